"""A tab of any kind of file, as the cells that hold something."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property, partial
from itertools import islice
from typing import NamedTuple, TypeAlias

from ..core.places import Place
from ..core.text import fold
from ..core.values import exact_text
from ..formula.excel.marks import is_calculation, is_marked
from .excel_formulas.syntax import Area
from .limits import MAX_CELLS


class RawCell(NamedTuple):
    """`content` is a constant, or the stored result of `formula`. `problem` names what can be no number.

    Where part of a text is raised or struck out, `unmarked` is the rest, with a line break for each gap.
    """

    content: str | float | None
    formula: str = ""
    problem: str = ""
    percent: bool = False
    unmarked: str | None = None

    @property
    def text(self) -> str:
        return exact_text(self.content) if isinstance(self.content, float) else (self.content or "").strip()


BLANK = RawCell(None)
Rows: TypeAlias = dict[int, dict[int, RawCell]]
TOP_ROWS = 60
_Fields: TypeAlias = tuple[str | float | None, str, str, bool, None]
# Makes a `RawCell` from all its fields in a third of the time, for the loops that make one for each cell.
raw_cell: Callable[[_Fields], RawCell] = partial(tuple.__new__, RawCell)


def number_cell(number: float, formula: str = "", percent: bool = False) -> RawCell:
    if not math.isfinite(number):
        return RawCell(str(number), formula)
    return raw_cell((number + 0.0, formula, "", percent, None))


def formatted_text(runs: list[tuple[str, bool]]) -> RawCell:
    """From the runs of a text, each with whether it is raised or struck out."""
    whole = "".join(text for text, _ in runs)
    if not any(aside and text.strip() for text, aside in runs):
        return RawCell(whole)
    return RawCell(whole, unmarked="".join("\n" if aside else text for text, aside in runs))


class Grid:
    """Rows and columns count from 1. `merged` maps each cell that a merge covers to the one above it."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.rows: Rows = {}
        self.merged: dict[tuple[int, int], tuple[int, int]] = {}
        self.comments: dict[tuple[int, int], str] = {}

    def put(self, row: int, column: int, raw: RawCell) -> None:
        self.rows.setdefault(row, {})[column] = raw

    def get(self, row: int, column: int) -> RawCell:
        return self.rows.get(row, {}).get(column, BLANK)

    def at(self, place: Place) -> RawCell:
        return self.get(place.row, place.column)

    def typed(self, row: int, column: int) -> RawCell:
        """What the expert put there: a formula of ours, wherever it was copied to, is nothing."""
        raw = self.get(row, column)
        return BLANK if is_marked(raw.formula) else raw

    def places(self, area: Area) -> Iterator[Place]:
        """Those of an area that hold something."""
        rows = range(area.top, min(area.bottom, self.last_row) + 1)
        cells = ((row, column) for row in rows for column in range(area.left, area.right + 1))
        for row, column in islice(cells, MAX_CELLS):
            if self.get(row, column) is not BLANK:
                yield Place(self.name, row, column)

    @property
    def last_row(self) -> int:
        return max(self.rows, default=0)

    def shown(self, row: int, column: int) -> RawCell:
        """What a reader sees there: a merged cell shows its content in all the rows that it covers."""
        own = self.get(row, column)
        return self.get(*self.merged.get((row, column), (row, column))) if own is BLANK else own

    @cached_property
    def is_live(self) -> bool:
        """Whether any formula of ours is left on it."""
        return any(is_calculation(raw.formula) for cells in self.rows.values() for raw in cells.values())

    @cached_property
    def words(self) -> set[str]:
        return {fold(text) for texts in self.top.values() for text in texts.values()}

    @cached_property
    def top(self) -> dict[int, dict[int, str]]:
        """The texts of the first rows that hold anything: where titles and headings are looked for."""
        rows = self._top_rows
        return {
            row: {column: text for column, raw in sorted(rows[row].items()) if (text := raw.text)}
            for row in sorted(rows)[:TOP_ROWS]
        }

    @cached_property
    def _top_rows(self) -> Rows:
        return self.first_rows()

    def first_rows(self) -> Rows:
        """At least those of `top`."""
        return self.rows


@dataclass
class Spreadsheet:
    """`names` has the formula of each defined name, by its tab, if it has one, and its name, in capitals."""

    grids: list[Grid]
    names: dict[tuple[str, str], str] = field(default_factory=dict)
    manual_calculation: bool = False

    @cached_property
    def _by_name(self) -> dict[str, Grid]:
        return {grid.name.lower(): grid for grid in self.grids}

    def tab(self, name: str) -> Grid | None:
        return self._by_name.get(name.lower())

    def get(self, place: Place) -> RawCell:
        grid = self.tab(place.tab)
        return grid.at(place) if grid else BLANK

    def defined(self, name: str, tab: str) -> str | None:
        return self.names.get((tab.upper(), name)) or self.names.get(("", name))
