"""Finds the rows of a returned tab, and the figures that stand in none."""

from __future__ import annotations

import re

from ...calculation.find_address import unknown_row
from ...calculation.form import MAX_SPARE_ROWS, find_row, row_number
from ...calculation.placement import Tab
from ...core.findings import finding
from ...core.places import Place, letters
from ...core.text import names_a_total, phrase
from ...declaration.model import COVER, Row
from ...formats.grid import RawCell
from ...formula.excel.marks import is_marked
from ..cell_values import is_blank, is_number
from ..numbers import split_off_unit
from .find_columns import ColumnReader
from .helper_cells import find_helper_columns


def _is_bare_figure(raw: RawCell) -> bool:
    """A number with at most a short unit: not a remark that starts with a number."""
    if not is_number(raw):
        return False
    _, suffix = split_off_unit(raw.text)
    return len(suffix) < 6


def _sums_column(formula: str, column: int) -> bool:
    pattern = rf"(SUM|SUBTOTAL)\((\d+,)?\$?{letters(column)}\$?\d+:"
    return re.search(pattern, formula, re.IGNORECASE) is not None


class SheetReader(ColumnReader):
    def locate(self) -> Tab:
        self.find_columns()
        self._find_rows()
        self.tab.helper_columns = find_helper_columns(self.grid, self.tab)
        self.check_headings()
        self._report_added_columns()
        return self.tab

    def _find_rows(self) -> None:
        tab = self.tab
        body = sorted(row for row in self.grid.rows if row > tab.heading_row)
        tab.label_column, declared_rows = self._find_labels(body)
        last_labelled = max(declared_rows, default=0)
        is_open_list = self.worksheet.open_list
        unnumbered = []
        for row in body:
            declared = declared_rows.get(row)
            is_our_total = declared and declared.is_total
            if is_open_list and not is_our_total and self._is_subtotal(row):
                self.warn("subtotal", row, tab.label_column)
            elif declared and declared.id not in tab.rows:
                tab.rows[declared.id] = row
                self._check_closed_cells(row, declared)
            elif is_open_list and (not declared or declared.family == ""):
                if self._holds_entries(row) and (row < last_labelled or self._columns_with_numbers(row)):
                    unnumbered.append(row)
            elif columns := self._columns_with_numbers(row):
                self._report_unplaced_row(row, columns[0], declared, is_below_table=row > last_labelled)
        if is_open_list:
            self._number_inserted_rows(unnumbered)

    def _find_labels(self, body: list[int]) -> tuple[int, dict[int, Row]]:
        """The column that holds the most labels, and the declared row that each of its labels names."""
        first_column = min(self.tab.columns.values(), default=2)
        labels: dict[int, dict[int, Row]] = {}
        for row in body:
            for column, raw in self.grid.rows[row].items():
                if column >= first_column:
                    continue
                declared = self._row_named(raw.unmarked or "") or self._row_named(raw.text)
                if declared:
                    labels.setdefault(column, {})[row] = declared
        if not labels:
            return max(1, first_column - 1), {}
        label_column = max(labels, key=lambda column: (len(labels[column]), column))
        return label_column, labels[label_column]

    def _report_added_columns(self) -> None:
        our_columns = {
            *range(1, self.tab.label_column + 1),
            *self.tab.columns.values(),
            *self.tab.helper_columns,
        }
        rows_with_figures: dict[int, list[int]] = {}
        for row in sorted(self.tab.rows.values()):
            cells = self.grid.rows[row]
            for column in cells.keys() - our_columns:
                if not is_marked(cells[column].formula) and _is_bare_figure(cells[column]):
                    rows_with_figures.setdefault(column, []).append(row)
        for column, rows in sorted(rows_with_figures.items()):
            where = str(Place(self.grid.name, rows[0], column))
            self.inputs.findings.append(finding("note", "added-column", None, where, count=len(rows)))

    def _row_named(self, text: str) -> Row | None:
        return find_row(self.worksheet, text) if len(text) < 200 else None

    def _is_subtotal(self, row: int) -> bool:
        """By a label where the row's number belongs, or by a formula that sums its own column."""
        columns = self._columns_with_numbers(row)
        if not columns:
            return False
        if names_a_total(self.grid.get(row, self.tab.label_column).text):
            return True
        formulas = ((self.grid.get(row, column).formula, column) for column in columns)
        return any(_sums_column(formula, column) for formula, column in formulas if formula)

    def _holds_entries(self, row: int) -> bool:
        cells = (self.grid.typed(row, self.tab.columns.get(name, 0)) for name in self.entry_columns)
        return any(not is_blank(raw) for raw in cells) and not self._is_heading(row)

    def _is_heading(self, row: int) -> bool:
        """The lines of units and of formulas under the headings."""
        if row > self.tab.heading_row + 2:
            return False
        texts = [raw.text for raw in self.grid.rows[row].values() if raw.text]
        return all(text.startswith("(") or " = " in text for text in texts)

    def _columns_with_numbers(self, row: int) -> list[int]:
        """The columns for figures in which the expert put one, or a formula with no stored result."""
        if self._is_heading(row):
            return []
        columns = []
        for name in self.entry_columns:
            if name in self.tab.columns and self.worksheet.columns[name].rule.numeric:
                column = self.tab.columns[name]
                raw = self.grid.typed(row, column)
                if is_number(raw) or raw.problem == "no-result":
                    columns.append(column)
        return columns

    def _report_unplaced_row(self, row: int, column: int, declared: Row | None, is_below_table: bool) -> None:
        """For a row with figures whose label is repeated, unknown or missing."""
        label = self.grid.get(row, self.tab.label_column).text
        if declared:
            self.refuse(
                "twice", row, column, phrase("row-twice", label=label, row=self.tab.rows[declared.id])
            )
        elif self.worksheet.id != COVER and (label or not is_below_table):
            label = label or self.grid.get(row, self.tab.columns.get("name", 0)).text
            text = unknown_row(self.worksheet, label) if label else phrase("no-label")
            self.refuse("unknown-row", row, column, text)
        else:
            self.warn("outside-table", row, column)

    def _check_closed_cells(self, row: int, declared: Row) -> None:
        """Reports figures in the columns that this row does not have."""
        for name in self.sheet_columns:
            if name in declared.rules:
                continue
            column = self.tab.columns.get(name, 0)
            raw = self.grid.typed(row, column)
            if not is_number(raw) or raw.content in (0, "0"):
                continue
            if declared.is_total:
                self.warn("outside-table", row, column)
            else:
                text = phrase("no-such-cell", row=declared.label, column=self.full_heading(name))
                self.refuse("unknown-cell", row, column, text)

    def _number_inserted_rows(self, unnumbered: list[int]) -> None:
        """Rows that an expert inserted in an open list take the next free numbers."""
        numbered = [name for name in self.tab.rows if name.isdigit()]
        first_free = max(map(row_number, numbered), default=0) + 1
        for number, row in enumerate(unnumbered, first_free):
            if number > MAX_SPARE_ROWS:
                self.refuse("too-many-rows", row, 1, phrase("too-many-rows", limit=MAX_SPARE_ROWS))
                break
            self.tab.rows[str(number)] = row
            numbered.append(str(number))
        if numbered:
            self.inputs.lists[self.worksheet.id] = numbered
