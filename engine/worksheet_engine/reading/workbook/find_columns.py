"""Finds the columns of a returned tab, and checks that their headings still say the same."""

from __future__ import annotations

from typing import NamedTuple

from ...calculation.inputs import Inputs
from ...calculation.placement import Tab
from ...core.findings import Finding, finding
from ...core.places import Place
from ...core.text import Text, fold, phrase
from ...declaration.catalog import Catalog
from ...declaration.model import Worksheet
from ...declaration.unit_lines import heading_unit
from ...formats.grid import Grid
from ..locate import find_headings, sheet_indexes


class _Candidate(NamedTuple):
    """A column of the tab that may be a declared one. It scores 1 for a heading, and 1 for a letter."""

    score: int
    column: int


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
        self.sheet_columns = worksheet.sheets[index].columns
        self.entry_columns = [name for name in self.sheet_columns if _takes_entries(worksheet, name)]

    def refuse(self, code: str, row: int, column: int, text: Text) -> None:
        where = str(Place(self.grid.name, row, column))
        self.inputs.findings.append(Finding("error", code, text, None, where))
        self.inputs.blocked.add(self.worksheet.id)
        self.tab.faulty = True

    def warn(self, code: str, row: int, column: int, **parts: Text | str) -> None:
        where = str(Place(self.grid.name, row, column))
        self.inputs.findings.append(finding("warning", code, None, where, **parts))

    def full_heading(self, name: str) -> Text:
        """A column's letter and label."""
        column = self.worksheet.columns[name]
        return Text(*(f"{column.letter} {label}".strip() for label in column.label))

    def find_columns(self) -> None:
        by_heading, by_letter = sheet_indexes(self.worksheet, self.index)
        top = self.grid.top
        heading_row, names_by_heading = find_headings(top, by_heading)
        # The letters stand just above the headings.
        if names_by_heading:
            top = {row: texts for row, texts in top.items() if 0 < heading_row - row <= 3}
        letter_row, names_by_letter = find_headings(top, by_letter)
        self.tab.heading_row = heading_row or letter_row + 1
        candidates = self._candidates(names_by_heading, names_by_letter)
        self._assign_columns(candidates, names_by_heading)
        for name in self._required_columns():
            if name not in self.tab.columns:
                text = phrase("column-deleted", heading=self.full_heading(name))
                self.refuse("column-deleted", self.tab.heading_row, 1, text)

    def _required_columns(self) -> list[str]:
        """The columns for entries, except the last: that of notes."""
        return [name for name in self.entry_columns[:-1] if not self.worksheet.columns[name].later]

    def _candidates(
        self, names_by_heading: dict[int, list[str]], names_by_letter: dict[int, list[str]]
    ) -> dict[str, list[_Candidate]]:
        """Where each declared column may be. A letter that contradicts its heading is an error."""
        row = self.tab.heading_row
        candidates: dict[str, list[_Candidate]] = {}
        for column in sorted({*names_by_heading, *names_by_letter}):
            from_heading = names_by_heading.get(column, [])
            from_letter = names_by_letter.get(column, [])
            has_both = bool(from_heading and from_letter)
            if has_both and from_letter[0] not in from_heading:
                text = phrase("letter-and-heading", letter=from_letter[0], heading=self.grid.top[row][column])
                self.refuse("heading", row, column, text)
            score = 2 if has_both else 1
            for name in from_letter or from_heading:
                candidates.setdefault(name, []).append(_Candidate(score, column))
        return candidates

    def _assign_columns(
        self, candidates: dict[str, list[_Candidate]], names_by_heading: dict[int, list[str]]
    ) -> None:
        """Each declared column takes its best free candidate. Those with the highest score choose first."""
        declared_order = list(self.worksheet.columns)

        def priority(name: str) -> tuple[int, int]:
            return -max(candidates[name]).score, declared_order.index(name)

        taken: set[int] = set()
        for name in sorted(candidates, key=priority):
            free = [candidate for candidate in candidates[name] if candidate.column not in taken]
            if not free:
                continue
            best_score = max(free).score
            chosen, *equals = [candidate.column for candidate in free if candidate.score == best_score]
            if equals and name in self._required_columns():
                second = equals[0]
                may_be_another_column = len(names_by_heading.get(second, [])) > 1
                if not may_be_another_column:
                    text = phrase("column-twice", heading=self.full_heading(name))
                    self.refuse("heading", self.tab.heading_row, second, text)
            self.tab.columns[name] = chosen
            taken.add(chosen)

    def check_headings(self) -> None:
        """An expert who changes a heading or its unit has typed figures to match."""
        for name, column in self.tab.columns.items():
            if name in self.entry_columns and self.worksheet.columns[name].rule.numeric:
                self._check_heading(name, column)
                self._check_column_unit(name, column)
        self._check_row_units()

    def _check_heading(self, name: str, column: int) -> None:
        row = self.tab.heading_row
        by_heading, _ = sheet_indexes(self.worksheet, self.index)
        heading = self.grid.get(row, column).text
        if heading and not by_heading.all(heading):
            self.warn("heading-changed", row, column, typed=heading, heading=self.full_heading(name))

    def _check_column_unit(self, name: str, column: int) -> None:
        row = self.tab.heading_row + 1
        unit = heading_unit(self.catalog, self.worksheet, name)
        # Format 1 printed the column's unit alone, whatever its rows had.
        accepted = (*unit, *self.catalog.units.label(self.worksheet.columns[name].rule.unit))
        printed = self.grid.get(row, column).text
        is_above_rows = row < min(self.tab.rows.values(), default=0)
        is_unit = printed and " = " not in printed and is_above_rows
        if unit and is_unit and fold(printed) not in map(fold, accepted):
            self.refuse("heading", row, column, phrase("unit-changed", typed=printed, unit=unit))

    def _check_row_units(self) -> None:
        """Some sheets print each row's unit beside its label."""
        column = self.tab.label_column + 1
        heading = self.grid.get(self.tab.heading_row, column).text
        if heading not in phrase("unit") or column in self.tab.columns.values():
            return
        for declared in self.worksheet.rows:
            if not declared.unit or declared.id not in self.tab.rows:
                continue
            row = self.tab.rows[declared.id]
            printed = self.grid.get(row, column).text
            if printed and fold(printed) not in map(fold, declared.basis):
                self.refuse(
                    "heading", row, column, phrase("unit-changed", typed=printed, unit=declared.basis)
                )


def _takes_entries(worksheet: Worksheet, column: str) -> bool:
    return any(column in row.rules and row.rules[column].enterable for row in worksheet.rows)
