"""A tab of any kind of file, as the cells that hold something."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from ..formula.excel import is_marked
from ..text import fold
from ..values import exact

MAX_FILE_BYTES = 100_000_000
MAX_CELLS = 600_000


class Raw(NamedTuple):
    """`content` is a constant, or the stored result of `formula`. `odd` names what can be no number."""

    content: str | float | None
    formula: str = ""
    odd: str = ""
    percent: bool = False

    @property
    def text(self) -> str:
        return exact(self.content) if isinstance(self.content, float) else (self.content or "").strip()


BLANK = Raw(None)


def number_cell(number: float, formula: str = "", percent: bool = False) -> Raw:
    return Raw(number + 0.0, formula, percent=percent) if math.isfinite(number) else Raw(str(number), formula)


@dataclass
class Grid:
    """Rows and columns count from 1. `merged` maps each cell that a merge covers to the one above it."""

    name: str
    rows: dict[int, dict[int, Raw]] = field(default_factory=dict)
    merged: dict[tuple[int, int], tuple[int, int]] = field(default_factory=dict)

    def put(self, row: int, column: int, raw: Raw) -> None:
        self.rows.setdefault(row, {})[column] = raw

    def get(self, row: int, column: int) -> Raw:
        return self.rows.get(row, {}).get(column, BLANK)

    def shown(self, row: int, column: int) -> Raw:
        """What a reader sees there: a merged cell shows its content in all the rows that it covers."""
        own = self.get(row, column)
        return self.get(*self.merged.get((row, column), (row, column))) if own is BLANK else own

    @cached_property
    def is_live(self) -> bool:
        """Whether any formula of ours is left on it."""
        return any(is_marked(raw.formula) for cells in self.rows.values() for raw in cells.values())

    @cached_property
    def words(self) -> set[str]:
        return {fold(text) for texts in self.top.values() for text in texts.values()}

    @cached_property
    def top(self) -> dict[int, dict[int, str]]:
        """The texts of the first rows that hold anything: where titles and headings are looked for."""
        return {
            row: {column: raw.text for column, raw in sorted(self.rows[row].items()) if raw.text}
            for row in sorted(self.rows)[:60]
        }
