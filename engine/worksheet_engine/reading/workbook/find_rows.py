"""Finds the rows of a returned tab, and the figures that stand in none."""

from __future__ import annotations

import re
from collections import Counter

from ...calculation.find_address import unknown_row
from ...calculation.form import MAX_SPARE_ROWS, find_row, row_number
from ...calculation.placement import Tab
from ...core.findings import finding
from ...core.places import Place, letters
from ...core.text import names_a_total, phrase
from ...declaration.model import COVER, Row
from ...formats.grid import RawCell
from ...formula.excel import is_marked
from ..cell_values import is_blank, is_number
from ..numbers import split_off_unit
from .find_columns import ColumnReader


def _is_bare_figure(raw: RawCell) -> bool:
    """Not a remark that starts with one."""
    return is_number(raw) and len(split_off_unit(raw.text)[1]) < 6


class SheetReader(ColumnReader):
    def locate(self) -> Tab:
        self.find_columns()
        self._find_rows()
        self.check_headings()
        self._added_columns()
        return self.tab

    def _find_rows(self) -> None:
        tab, grid = self.tab, self.grid
        body = sorted(row for row in grid.rows if row > tab.heading_row)
        first = min(tab.columns.values(), default=2)
        labels = {
            (row, column): found
            for row in body
            for column, raw in grid.rows[row].items()
            if column < first and (found := self._row_named(raw.unmarked or "") or self._row_named(raw.text))
        }
        votes = Counter(column for _, column in labels)
        tab.label_column = max(votes, key=lambda column: (votes[column], column), default=max(1, first - 1))
        last = max((row for row, column in labels if column == tab.label_column), default=0)
        unnumbered = []
        for row in body:
            found = labels.get((row, tab.label_column))
            if self.worksheet.open_list and not (found and found.is_total) and self._is_subtotal(row):
                self.warn("subtotal", row, tab.label_column)
            elif found and found.id not in tab.rows:
                tab.rows[found.id] = row
                self._closed_cells(row, found)
            elif self.worksheet.open_list and (not found or found.family == ""):
                if self._holds_entries(row) and (row < last or self._numbers(row)):
                    unnumbered.append(row)
            elif numbers := self._numbers(row):
                self._stray(row, numbers[0], found, beneath=row > last)
        self._number(unnumbered)

    def _added_columns(self) -> None:
        ours = {*range(1, self.tab.label_column + 1), *self.tab.columns.values()}
        figures: dict[int, list[int]] = {}
        for row in sorted(self.tab.rows.values()):
            for column, raw in self.grid.rows[row].items():
                if column not in ours and not is_marked(raw.formula) and _is_bare_figure(raw):
                    figures.setdefault(column, []).append(row)
        for column, rows in sorted(figures.items()):
            where = str(Place(self.grid.name, rows[0], column))
            self.inputs.findings.append(finding("note", "added-column", None, where, count=len(rows)))

    def _row_named(self, text: str) -> Row | None:
        return find_row(self.worksheet, text) if len(text) < 200 else None

    def _is_subtotal(self, row: int) -> bool:
        """By a label where the row's number belongs, or by a formula that sums its own column."""
        if not (columns := self._numbers(row)):
            return False
        sums = (
            re.search(
                rf"(SUM|SUBTOTAL)\((\d+,)?\$?{letters(column)}\$?\d+:",
                self.grid.get(row, column).formula,
                re.I,
            )
            for column in columns
        )
        return names_a_total(self.grid.get(row, self.tab.label_column).text) or any(sums)

    def _holds_entries(self, row: int) -> bool:
        cells = (self.grid.typed(row, self.tab.columns.get(name, 0)) for name in self.open)
        return any(not is_blank(raw) for raw in cells) and not self._is_heading(row)

    def _is_heading(self, row: int) -> bool:
        """The lines of units and of formulas under the headings."""
        texts = [raw.text for raw in self.grid.rows[row].values() if raw.text]
        return row <= self.tab.heading_row + 2 and all(text[0] == "(" or " = " in text for text in texts)

    def _numbers(self, row: int) -> list[int]:
        numeric = (name for name in self.open if self.worksheet.columns[name].rule.numeric)
        columns = (self.tab.columns[name] for name in numeric if name in self.tab.columns)
        cells = {column: self.grid.typed(row, column) for column in columns}
        return [
            c
            for c, raw in cells.items()
            if (is_number(raw) or raw.problem == "no-result") and not self._is_heading(row)
        ]

    def _stray(self, row: int, column: int, found: Row | None, beneath: bool) -> None:
        label = self.grid.get(row, self.tab.label_column).text
        if found:
            self.refuse("twice", row, column, phrase("row-twice", label=label, row=self.tab.rows[found.id]))
        elif self.worksheet.id != COVER and (label or not beneath):
            label = label or self.grid.get(row, self.tab.columns.get("name", 0)).text
            self.refuse(
                "unknown-row",
                row,
                column,
                unknown_row(self.worksheet, label) if label else phrase("no-label"),
            )
        else:
            self.warn("outside-table", row, column)

    def _closed_cells(self, row: int, found: Row) -> None:
        for name in self.own:
            column = self.tab.columns.get(name, 0)
            raw = self.grid.typed(row, column)
            if name not in found.rules and is_number(raw) and raw.content not in (0, "0"):
                if found.is_total:
                    self.warn("outside-table", row, column)
                else:
                    self.refuse(
                        "unknown-cell",
                        row,
                        column,
                        phrase("no-such-cell", row=found.label, column=self.named(name)),
                    )

    def _number(self, unnumbered: list[int]) -> None:
        """Rows that an expert inserted in an open list take the next free numbers."""
        if not self.worksheet.open_list:
            return
        numbered = [name for name in self.tab.rows if name.isdigit()]
        for number, row in enumerate(unnumbered, max(map(row_number, numbered), default=0) + 1):
            if number > MAX_SPARE_ROWS:
                self.refuse("too-many-rows", row, 1, phrase("too-many-rows", limit=MAX_SPARE_ROWS))
                break
            self.tab.rows[str(number)] = row
            numbered.append(str(number))
        if numbered:
            self.inputs.lists[self.worksheet.id] = numbered
