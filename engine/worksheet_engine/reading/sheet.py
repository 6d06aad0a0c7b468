"""Reads one tab of a returned workbook: which column is which, which row is which."""

from __future__ import annotations

from collections import Counter

from ..declaration.catalog import Catalog
from ..declaration.model import COVER, Row, Worksheet
from ..findings import Finding, finding
from ..form import MAX_SPARE_ROWS, find_row, row_number
from ..inputs import Inputs
from ..placement import Place, Tab
from ..text import Text, fold, say
from .cells import is_blank, is_number
from .grid import Grid
from .locate import headings, sheet_indexes, unknown_row


class SheetReader:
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

    def locate(self) -> Tab:
        self._columns()
        self._units()
        self._rows()
        return self.tab

    def refuse(self, code: str, row: int, column: int, text: Text) -> None:
        where = str(Place(self.grid.name, row, column))
        self.inputs.findings.append(Finding("error", code, text, None, where))
        self.inputs.blocked.add(self.worksheet.id)
        self.tab.faulty = True

    def _columns(self) -> None:
        by_heading, by_letter = sheet_indexes(self.worksheet, self.index)
        top = self.grid.top
        heading_row, headed = headings(top, by_heading)
        near = {row: texts for row, texts in top.items() if not headed or 0 < heading_row - row <= 3}
        letter_row, lettered = headings(near, by_letter)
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
                    say("letter-and-heading", letter=letter[0], heading=heading),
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
                self.refuse("heading", heading_row, best[1], say("column-twice", heading=self._named(name)))
            if best:
                self.tab.columns[name] = best[0]
                taken.add(best[0])
        for name in self.open[:-1]:
            if name not in self.tab.columns:
                self.refuse(
                    "column-deleted", heading_row, 1, say("column-deleted", heading=self._named(name))
                )

    def _named(self, name: str) -> Text:
        column = self.worksheet.columns[name]
        return Text(*(f"{column.letter} {label}".strip() for label in column.label))

    def _units(self) -> None:
        """An expert who changes the unit under a heading has typed figures in that unit."""
        for name in (name for name in self.open if name in self.tab.columns):
            unit = self.catalog.units.label(self.worksheet.columns[name].rule.unit)
            place = Place(self.grid.name, self.tab.heading_row + 1, self.tab.columns[name])
            printed = self.grid.get(place.row, place.column).text
            if unit and printed.startswith("(") and fold(printed) not in map(fold, unit):
                self.refuse("heading", place.row, place.column, say("unit-changed", typed=printed, unit=unit))

    def _rows(self) -> None:
        tab, grid = self.tab, self.grid
        body = sorted(row for row in grid.rows if row > tab.heading_row)
        first = min(tab.columns.values(), default=2)
        labels = {
            (row, column): found
            for row in body
            for column, raw in grid.rows[row].items()
            if column < first and (found := self._row_named(raw.text))
        }
        votes = Counter(column for _, column in labels)
        tab.label_column = max(votes, key=lambda column: (votes[column], column), default=max(1, first - 1))
        last = max((row for row, column in labels if column == tab.label_column), default=0)
        unnumbered = []
        for row in body:
            found = labels.get((row, tab.label_column))
            if found and found.id not in tab.rows:
                tab.rows[found.id] = row
                self._closed_cells(row, found)
            elif self.worksheet.open_list and (not found or found.family == ""):
                if self._holds_entries(row) and (row < last or self._numbers(row)):
                    unnumbered.append(row)
            elif numbers := self._numbers(row):
                self._stray(row, numbers[0], found, beneath=row > last)
        self._number(unnumbered)

    def _row_named(self, text: str) -> Row | None:
        return find_row(self.worksheet, text) if len(text) < 200 else None

    def _holds_entries(self, row: int) -> bool:
        cells = (self.grid.get(row, self.tab.columns.get(name, 0)) for name in self.open)
        return any(not is_blank(raw) for raw in cells) and not self._is_heading(row)

    def _is_heading(self, row: int) -> bool:
        """The lines of units and of formulas under the headings."""
        texts = [raw.text for raw in self.grid.rows[row].values() if raw.text]
        return row <= self.tab.heading_row + 2 and all(text[0] == "(" or " = " in text for text in texts)

    def _numbers(self, row: int) -> list[int]:
        numeric = (name for name in self.open if self.worksheet.columns[name].rule.numeric)
        columns = (self.tab.columns[name] for name in numeric if name in self.tab.columns)
        cells = {column: self.grid.get(row, column) for column in columns}
        return [
            c
            for c, raw in cells.items()
            if (is_number(raw) or raw.odd == "no-result") and not self._is_heading(row)
        ]

    def _stray(self, row: int, column: int, found: Row | None, beneath: bool) -> None:
        label = self.grid.get(row, self.tab.label_column).text
        if found:
            self.refuse("twice", row, column, say("row-twice", label=label, row=self.tab.rows[found.id]))
        elif self.worksheet.id != COVER and (label or not beneath):
            label = label or self.grid.get(row, self.tab.columns.get("name", 0)).text
            self.refuse("unknown-row", row, column, unknown_row(self.worksheet, label))
        else:
            where = str(Place(self.grid.name, row, column))
            self.inputs.findings.append(finding("warning", "outside-table", None, where))

    def _closed_cells(self, row: int, found: Row) -> None:
        for name in self.own:
            column = self.tab.columns.get(name, 0)
            raw = self.grid.get(row, column)
            if name not in found.rules and is_number(raw) and raw.content not in (0, "0"):
                if found.is_total:
                    where = str(Place(self.grid.name, row, column))
                    self.inputs.findings.append(finding("warning", "outside-table", None, where))
                else:
                    self.refuse(
                        "unknown-cell", row, column, say("no-such-cell", row=found.label, column=name)
                    )

    def _number(self, unnumbered: list[int]) -> None:
        """Rows that an expert inserted in an open list take the next free numbers."""
        if not self.worksheet.open_list:
            return
        numbered = [name for name in self.tab.rows if name.isdigit()]
        for number, row in enumerate(unnumbered, max(map(row_number, numbered), default=0) + 1):
            if number > MAX_SPARE_ROWS:
                self.refuse("too-many-rows", row, 1, say("too-many-rows", limit=MAX_SPARE_ROWS))
                break
            self.tab.rows[str(number)] = row
            numbered.append(str(number))
        if numbered:
            self.inputs.lists[self.worksheet.id] = numbered
