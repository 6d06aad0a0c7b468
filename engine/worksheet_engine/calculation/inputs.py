"""All that a file says, as plain data: what a calculation starts from."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple

from ..core.findings import Finding
from ..core.values import Address, Value
from ..declaration.catalog import Catalog
from ..declaration.model import COVER, Worksheet
from .form import Form

# The part of a note in which an import says where it took quantities from: `[Balance: A = Imports × Coal]`.
# It is no source for the row's factors.
QUANTITY_SOURCE = re.compile(r"\[\w+\s?: [\w-]+ = [^\[\]]*\]")


class TableLine(NamedTuple):
    """A line of a values table, as typed."""

    worksheet: str
    row: str
    column: str
    value: str | float | None


class Remark(NamedTuple):
    """A comment, or what was written beside or beneath a table. `row` and `column` may be empty."""

    worksheet: str
    sheet: int
    row: str
    column: str
    text: str
    is_comment: bool
    place: str


@dataclass
class Inputs:
    worksheets: list[str] = field(default_factory=list)
    lang: str = "en"
    entries: dict[Address, Value] = field(default_factory=dict)
    # Constants that stand in computed cells. One that differs from the result was typed over it.
    pasted: dict[Address, Value] = field(default_factory=dict)
    # The default factors as they were printed in the workbook.
    issued: dict[Address, Value] = field(default_factory=dict)
    # Those among them that the expert changed, each with the source that they gave beside it.
    national: dict[Address, str] = field(default_factory=dict)
    # The rows that a workbook has, even empty ones, and those of its open lists.
    rows: list[Address] = field(default_factory=list)
    lists: dict[str, list[str]] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    # Worksheets with numbers that could not be placed: their totals would be wrong.
    blocked: set[str] = field(default_factory=set)
    unplaced: list[TableLine] = field(default_factory=list)
    lines: dict[Address, int] = field(default_factory=dict)
    # Gaps that a values table asks to have filled, such as `hold(1989)`.
    requests: dict[Address, str] = field(default_factory=dict)
    # The cells that a series gives once for all its years.
    every_year: set[Address] = field(default_factory=set)
    # Whether the file stores the results that a screen showed.
    was_seen: bool = False
    remarks: list[Remark] = field(default_factory=list)
    # The names of the tabs that the expert added and wrote on.
    own_tabs: list[str] = field(default_factory=list)

    @property
    def year(self) -> int | None:
        year = self.entries.get(Address(COVER, "year", "value"))
        return int(year) if isinstance(year, float) else None

    def form(self, catalog: Catalog) -> Form:
        used = [*self.rows, *self.entries, *self.pasted, *self.requests]
        return Form(catalog, self.worksheets, used, self.lists)


def name_key(value: Value) -> str | None:
    """A name as Excel's SUMIFS matches it: in any case, and `01` the same as `1`."""
    if not isinstance(value, str):
        return None
    if value.isdigit():
        return value.lstrip("0") or "0"
    return value.lower()


def estimate_mark(column: str, value: float) -> str:
    """The mark of an estimate in a row's note. It quotes the value, so typing another value cancels it."""
    return f"[{column} ≈ {value:.6g}]"


def taken_entries(inputs: Inputs, catalog: Catalog) -> dict[Address, Address]:
    """Each empty cell that `takes-entry-of` a cell in which a number was typed, with that cell."""
    takers = {
        (name, column.takes_entry_of): column.id
        for name in catalog.with_links(inputs.worksheets)
        for column in catalog.worksheets[name].columns.values()
        if column.takes_entry_of
    }
    taken = {
        cell.beside(takers[cell.column_key]): cell
        for cell, value in inputs.entries.items()
        if cell.column_key in takers and isinstance(value, float)
    }
    return {taker: cell for taker, cell in taken.items() if taker not in inputs.entries}


def take_entries(inputs: Inputs, catalog: Catalog) -> None:
    for taker, cell in taken_entries(inputs, catalog).items():
        inputs.entries[taker] = inputs.entries[cell]


def collect_rows(inputs: Inputs, catalog: Catalog) -> None:
    """Give each list that collects names from another worksheet a row for each of them."""
    for name in catalog.with_links(inputs.worksheets):
        worksheet = catalog.worksheets[name]
        if worksheet.collects:
            _add_collected_rows(inputs.entries, worksheet)


def _add_collected_rows(entries: dict[Address, Value], worksheet: Worksheet) -> None:
    column = worksheet.identity[0]
    listed = {cell.row: name for cell, name in entries.items() if cell.column_key == (worksheet.id, column)}
    known = {name_key(name) for name in listed.values()}
    free_rows = (row for row in map(str, count(1)) if row not in listed)
    collected = [name for cell, name in entries.items() if cell.column_key == worksheet.collects]
    for name in collected:
        key = name_key(name)
        if key is not None and key not in known:
            entries[Address(worksheet.id, next(free_rows), column)] = name
            known.add(key)
