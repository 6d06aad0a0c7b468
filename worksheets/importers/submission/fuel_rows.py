"""Table1.A(b) of a submission: which column is which, and which row, told from their labels."""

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

from ..layout import layout, starts


class Subtotal(NamedTuple):
    """An "Other … fossil" line, with the rows beneath it."""

    label: str
    cells: dict[str, RawCell]
    rows: list[str]


class FuelTable:
    def __init__(self, grid: Grid, worksheet: Worksheet) -> None:
        self.grid = grid
        self.worksheet = worksheet
        self.layout = layout("submission")
        found = map(self._headings, grid.top)
        self.top, self.columns = max(found, key=lambda headed: len(headed[1]), default=(0, {}))
        self.cells: dict[Address, RawCell] = {}
        self.subtotals: list[Subtotal] = []
        self._added: Counter[str] = Counter()
        self._seen: set[str] = set()

    def _headings(self, top: int) -> tuple[int, dict[str, int]]:
        """A heading may be split over three rows."""
        columns: dict[str, int] = {}
        for column in self.grid.top[top]:
            heading = " ".join(self.grid.get(row, column).text for row in range(top, top + 3))
            named = (name for name, words in self.layout["columns"].items() if starts(heading, *words))
            if name := next((name for name in named if name not in columns), None):
                columns[name] = column
        return top, columns

    def is_one(self) -> bool:
        wanted = self.layout["columns"]
        lacking = [name for name in wanted if name not in (*self.columns, *self.layout["optional"])]
        if lacking and len(self.columns) > len(wanted) // 2 + 1:
            raise FileError(f"{self.layout['tab']} has no column “{wanted[lacking[0]][0]}…”; put it back")
        return not lacking

    def read(self) -> None:
        groups, first = self.layout["groups"], min(self.columns.values())
        openings = Index((name, group["opens"]) for name, group in groups.items())
        totals = Index(self.layout["totals"].items())
        family, subtotal = next(iter(groups)), None
        for at in sorted(row for row in self.grid.rows if row > self.top):
            labels = [raw.text for column, raw in sorted(self.grid.rows[at].items()) if column < first]
            label = next((text for text in reversed(labels) if text), "")
            cells = {name: self.grid.get(at, column) for name, column in self.columns.items()}
            cells = {name: raw for name, raw in cells.items() if not is_blank(raw)}
            for opened in filter(None, map(openings.one, labels)):
                family, subtotal = opened, None
            if total := totals.one(label):
                self._put(total, cells)
                subtotal = None
            elif self._has_supply(cells) or not (heads := self._heads(label)):
                if any(is_number(raw) or (label and notation_keys(raw.text)) for raw in cells.values()):
                    self._fuel(label, cells, family if subtotal else self._heads(label) or family, subtotal)
            else:
                family, subtotal = heads, Subtotal(label, cells, [])
                self.subtotals.append(subtotal)
        if len(self._seen) == self._added.total():
            raise FileError(
                f"{self.layout['tab']} has no known fuel to the left of a figure; is it filled in?"
            )

    def _heads(self, label: str) -> str:
        """The family of added fuels whose subtotal has this label."""
        groups = self.layout["groups"].items()
        return next((name for name, group in groups if starts(label, group["subtotal"])), "")

    def _has_supply(self, cells: dict[str, RawCell]) -> bool:
        supply = (name for name in cells if self.worksheet.columns[name].rule.unit == "unit")
        return any(is_number(cells[name]) for name in supply)

    def _fuel(self, label: str, cells: dict[str, RawCell], family: str, subtotal: Subtotal | None) -> None:
        name = self._declared(label, cells, family if subtotal else "")
        if not name:
            self._added[family] += 1
            name, cells["name"] = f"{family}-{self._added[family]}", RawCell(" ".join(label.split()))
        self._seen.add(name)
        self._put(name, cells)
        if subtotal:
            subtotal.rows.append(name)

    def _declared(self, label: str, cells: dict[str, RawCell], family: str) -> str:
        """The label's own row, if it is free, can take the figures, and is in the subtotal's group."""
        index = self.worksheet.row_index
        row = index.one(label) or index.one(label.rstrip("0123456789, "))
        if not row or row.is_total or row.id in self._seen:
            return ""
        figures = (name for name, raw in cells.items() if is_number(raw) and re.search("[1-9]", raw.text))
        refused = any(row.rules[name].refusal for name in figures if name in row.rules)
        groups = (spare.groups[:1] for spare in self.worksheet.rows if spare.id == family)
        return row.id if not refused and all(own == row.groups[:1] for own in groups) else ""

    def _put(self, row: str, cells: dict[str, RawCell]) -> None:
        self.cells.update((Address(self.worksheet.id, row, name), raw) for name, raw in cells.items())
