"""Table1.A(b) of a submission: recognises its columns and rows by their labels."""

from __future__ import annotations

import re
from collections import Counter
from typing import NamedTuple

from worksheet_engine.core.text import Index
from worksheet_engine.core.values import Address
from worksheet_engine.declaration.model import Worksheet
from worksheet_engine.errors import FileError
from worksheet_engine.formats.grid import Grid, RawCell
from worksheet_engine.reading.cell_values import is_blank, is_number, notation_keys

from ...wording.phrases import refusal
from ..importer import Nearness
from ..layout import import_phrase, layout, starts_with

# A heading may be split over this many rows.
_HEADING_ROWS = 3


class Subtotal(NamedTuple):
    """An "Other … fossil" line, with the rows beneath it."""

    label: str
    cells: dict[str, RawCell]
    rows: list[str]


class _Header(NamedTuple):
    """`columns` has the position in the tab of each column of ours."""

    row: int
    columns: dict[str, int]


class FuelTable:
    """A tab that may be the table. `read` fills `cells`, `subtotals` and `also_counted`."""

    def __init__(self, grid: Grid, worksheet: Worksheet) -> None:
        self.grid = grid
        self.worksheet = worksheet
        self.layout = layout("submission")
        candidates = map(self._header_at, grid.top)
        header = max(candidates, key=lambda candidate: len(candidate.columns), default=_Header(0, {}))
        self.header_row = header.row
        self.columns = header.columns
        self.cells: dict[Address, RawCell] = {}
        self.subtotals: list[Subtotal] = []
        # The rows that a published total counts, and ours does not.
        self.also_counted: dict[str, list[str]] = {}
        self._spare_rows_taken: Counter[str] = Counter()
        self._rows_taken: set[str] = set()

    def _header_at(self, top: int) -> _Header:
        columns: dict[str, int] = {}
        for column in self.grid.top[top]:
            heading = " ".join(self.grid.get(row, column).text for row in range(top, top + _HEADING_ROWS))
            for name, beginnings in self.layout["columns"].items():
                if name not in columns and starts_with(heading, *beginnings):
                    columns[name] = column
                    break
        return _Header(top, columns)

    def _needed_columns(self) -> list[str]:
        return [name for name in self.layout["columns"] if name not in self.layout["optional"]]

    def missing_headings(self) -> list[str]:
        return [
            self.layout["columns"][name][0] for name in self._needed_columns() if name not in self.columns
        ]

    def nearness(self) -> Nearness:
        lacks = [import_phrase("lacks-column", name=f"{heading}…") for heading in self.missing_headings()]
        return Nearness(len(self._needed_columns()) - len(lacks), lacks)

    def read(self) -> None:
        groups = self.layout["groups"]
        family_by_heading = Index((name, group["opens"]) for name, group in groups.items())
        total_by_label = Index(self.layout["totals"].items())
        # The family of spare rows, and the subtotal, that the current line stands under.
        family = next(iter(groups))
        subtotal = None
        totals_passed = set()
        for row in sorted(row for row in self.grid.rows if row > self.header_row):
            labels = self._labels(row)
            label = next((text for text in reversed(labels) if text), "")
            declared = self.worksheet.row_index.one(label)
            once = self.layout["once-within"].get(declared.id) if declared else None
            if declared and once and once["group"] == family and once["total"] not in totals_passed:
                labels = []  # Here its label opens no group.
                if not subtotal:
                    self.also_counted[once["total"]] = [declared.id]
            for opened_family in filter(None, map(family_by_heading.one, labels)):
                family = opened_family
                subtotal = None

            cells = self._filled_cells(row)
            labelled_family = self._family_of_subtotal(label)
            if total := total_by_label.one(label):
                self._put(total, cells)
                totals_passed.add(total)
                subtotal = None
            elif labelled_family and not self._has_supply(cells):
                family = labelled_family
                subtotal = Subtotal(label, cells, rows=[])
                self.subtotals.append(subtotal)
            elif _is_fuel(label, cells):
                fuel_family = labelled_family if labelled_family and not subtotal else family
                self._add_fuel(label, cells, fuel_family, subtotal)

        if len(self._rows_taken) == self._spare_rows_taken.total():
            raise FileError(refusal("no-known-fuel", tab=self.layout["tab"]))

    def _labels(self, row: int) -> list[str]:
        """The texts to the left of the figures."""
        first_column = min(self.columns.values())
        return [raw.text for column, raw in sorted(self.grid.rows[row].items()) if column < first_column]

    def _filled_cells(self, row: int) -> dict[str, RawCell]:
        cells = {name: self.grid.get(row, column) for name, column in self.columns.items()}
        return {name: raw for name, raw in cells.items() if not is_blank(raw)}

    def _family_of_subtotal(self, label: str) -> str:
        """The family of added fuels whose subtotal has this label, or an empty text."""
        groups = self.layout["groups"].items()
        return next((name for name, group in groups if starts_with(label, group["subtotal"])), "")

    def _has_supply(self, cells: dict[str, RawCell]) -> bool:
        """Whether there is a quantity in the row's own unit, which a subtotal cannot have."""
        supply_columns = (name for name in cells if self.worksheet.columns[name].rule.unit == "unit")
        return any(is_number(cells[name]) for name in supply_columns)

    def _add_fuel(
        self, label: str, cells: dict[str, RawCell], family: str, subtotal: Subtotal | None
    ) -> None:
        row_id = self._declared_row(label, cells, family if subtotal else "")
        if not row_id:
            self._spare_rows_taken[family] += 1
            row_id = f"{family}-{self._spare_rows_taken[family]}"
            cells["name"] = RawCell(" ".join(label.split()))
        self._rows_taken.add(row_id)
        self._put(row_id, cells)
        if subtotal:
            subtotal.rows.append(row_id)

    def _declared_row(self, label: str, cells: dict[str, RawCell], family: str) -> str:
        """The row with this label, if it is free, can take the figures, and is in the group of `family`."""
        index = self.worksheet.row_index
        row = index.one(label) or index.one(label.rstrip("0123456789, "))
        if not row or row.is_total or row.id in self._rows_taken:
            return ""
        non_zero = (name for name, raw in cells.items() if is_number(raw) and re.search("[1-9]", raw.text))
        if any(row.rules[name].refusal for name in non_zero if name in row.rules):
            return ""
        spare_rows = (spare for spare in self.worksheet.rows if spare.id == family)
        is_in_group = all(spare.groups[:1] == row.groups[:1] for spare in spare_rows)
        return row.id if is_in_group else ""

    def _put(self, row_id: str, cells: dict[str, RawCell]) -> None:
        for column, raw in cells.items():
            self.cells[Address(self.worksheet.id, row_id, column)] = raw


def _is_fuel(label: str, cells: dict[str, RawCell]) -> bool:
    """A line with a figure, or with a label and a notation key."""
    return any(is_number(raw) or (label and notation_keys(raw.text)) for raw in cells.values())
