"""Finds the columns of a returned tab, and checks that their headings still say the same."""

from __future__ import annotations

from ...calculation.inputs import Inputs
from ...calculation.placement import Tab
from ...core.findings import Finding, finding
from ...core.places import Place
from ...core.text import Text, fold, phrase
from ...declaration.catalog import Catalog
from ...declaration.model import Worksheet
from ...formats.grid import Grid
from ..locate import find_headings, sheet_indexes


class ColumnReader:
    def __init__(
        self, grid: Grid, worksheet: Worksheet, index: int, inputs: Inputs, catalog: Catalog
    ) -> None:
        self.grid = grid
        self.worksheet = worksheet
        self.index = index
        self.inputs = inputs
        self.catalog = catalog
        self.tab = Tab(grid.name, 0, 1)
        self.own = worksheet.sheets[index].columns
        self.open = [
            c for c in self.own if any(c in r.rules and r.rules[c].enterable for r in worksheet.rows)
        ]

    def refuse(self, code: str, row: int, column: int, text: Text) -> None:
        where = str(Place(self.grid.name, row, column))
        self.inputs.findings.append(Finding("error", code, text, None, where))
        self.inputs.blocked.add(self.worksheet.id)
        self.tab.faulty = True

    def warn(self, code: str, row: int, column: int, **parts: Text | str) -> None:
        self.inputs.findings.append(
            finding("warning", code, None, str(Place(self.grid.name, row, column)), **parts)
        )

    def find_columns(self) -> None:
        by_heading, by_letter = sheet_indexes(self.worksheet, self.index)
        top = self.grid.top
        heading_row, headed = find_headings(top, by_heading)
        near = {row: texts for row, texts in top.items() if not headed or 0 < heading_row - row <= 3}
        letter_row, lettered = find_headings(near, by_letter)
        self.tab.heading_row = heading_row = heading_row or letter_row + 1
        claims: dict[str, list[tuple[int, int]]] = {}
        for column in sorted({*headed, *lettered}):
            names, letter = headed.get(column, []), lettered.get(column, [])
            if names and letter and letter[0] not in names:
                heading = top[heading_row][column]
                self.refuse(
                    "heading",
                    heading_row,
                    column,
                    phrase("letter-and-heading", letter=letter[0], heading=heading),
                )
            for name in letter or names:
                claims.setdefault(name, []).append((bool(names) + bool(letter), column))
        taken = set()
        for name in sorted(
            claims, key=lambda name: (-max(claims[name])[0], list(self.worksheet.columns).index(name))
        ):
            free = [(score, column) for score, column in claims[name] if column not in taken]
            best = [column for score, column in free if score == max(free)[0]]
            if len(best) > 1 and name in self.open[:-1] and len(headed.get(best[1], [name])) == 1:
                self.refuse("heading", heading_row, best[1], phrase("column-twice", heading=self.named(name)))
            if best:
                self.tab.columns[name] = best[0]
                taken.add(best[0])
        for name in self.open[:-1]:
            if name not in self.tab.columns:
                self.refuse(
                    "column-deleted", heading_row, 1, phrase("column-deleted", heading=self.named(name))
                )

    def named(self, name: str) -> Text:
        column = self.worksheet.columns[name]
        return Text(*(f"{column.letter} {label}".strip() for label in column.label))

    def check_headings(self) -> None:
        """An expert who changes a heading or its unit has typed figures to match."""
        row = self.tab.heading_row
        by_heading, _ = sheet_indexes(self.worksheet, self.index)
        for name, column in self.tab.columns.items():
            rule = self.worksheet.columns[name].rule
            if name not in self.open or not rule.numeric:
                continue
            if (heading := self.grid.get(row, column).text) and not by_heading.all(heading):
                self.warn("heading-changed", row, column, typed=heading, heading=self.named(name))
            unit, printed = self.catalog.units.label(rule.unit), self.grid.get(row + 1, column).text
            is_unit = printed and " = " not in printed and row + 1 < min(self.tab.rows.values(), default=0)
            if unit and is_unit and fold(printed) not in map(fold, unit):
                self.refuse("heading", row + 1, column, phrase("unit-changed", typed=printed, unit=unit))
        column = self.tab.label_column + 1
        if self.grid.get(row, column).text in phrase("unit") and column not in self.tab.columns.values():
            for own in (own for own in self.worksheet.rows if own.unit and own.id in self.tab.rows):
                printed = self.grid.get(at := self.tab.rows[own.id], column).text
                if printed and fold(printed) not in map(fold, own.basis):
                    self.refuse("heading", at, column, phrase("unit-changed", typed=printed, unit=own.basis))
