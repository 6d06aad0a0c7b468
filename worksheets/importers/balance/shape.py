"""Finds the header of a matrix of flows by products, and which way round it is."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from worksheet_engine.core.text import fold
from worksheet_engine.formats.grid import Grid, RawCell
from worksheet_engine.reading.cell_values import is_number

from ..importer import Nearness
from ..layout import import_phrase
from .declared import layout
from .mapping_file import Labels
from .units import label_and_unit
from .vocabulary import FLOW, PRODUCT

# Labels stand in a tab's first columns.
LABEL_COLUMNS = range(1, 12)
_LEAST_FLOWS = 2


class Shape(NamedTuple):
    """`across` is the side whose labels head the columns. `known` counts the labels that we know, by side."""

    across: str
    header_row: int
    known: dict[str, int]

    @property
    def down(self) -> str:
        return PRODUCT if self.across == FLOW else FLOW

    @property
    def nearness(self) -> Nearness:
        lacks = [] if self.known[PRODUCT] else [import_phrase("lacks-fuels")]
        if self.known[FLOW] < _LEAST_FLOWS:
            lacks.append(import_phrase("lacks-flows"))
        return Nearness(min(self.known[FLOW], _LEAST_FLOWS) + min(self.known[PRODUCT], _LEAST_FLOWS), lacks)


def is_word(text: str) -> bool:
    """Or a code, such as `G3000`."""
    return sum(map(str.isalpha, text)) > 1 or (text[:1].isupper() and text[1:2].isdigit())


def is_figure(raw: RawCell) -> bool:
    """Or what stands for one: `:`, or a formula with no result."""
    is_uncalculated = bool(raw.formula) and raw.content is None
    is_not_available = raw.text.lower().partition(" ")[0] in layout("not-available")
    if is_uncalculated or is_not_available or raw.problem == "error-value":
        return True
    return is_number(RawCell(raw.text.strip("* ")) if "*" in raw.text else raw)


def count_known(texts: Iterable[str], side: str, labels: Labels) -> int:
    words = {label_and_unit(text)[0] for text in texts if is_word(text)}
    return sum(labels.is_telling(side, word) for word in words)


def find_shape(grid: Grid, labels: Labels) -> Shape:
    """From the first rows alone."""
    none_known = {FLOW: 0, PRODUCT: 0}
    if _is_worksheet(grid):
        return Shape(PRODUCT, 0, none_known)
    top = grid.top
    shapes = [Shape(PRODUCT, _first_row_of_words(grid), none_known)]
    for across, down in ((PRODUCT, FLOW), (FLOW, PRODUCT)):
        in_row = {row: count_known(texts.values(), across, labels) for row, texts in top.items()}
        header_row = max(in_row, key=in_row.__getitem__, default=0)
        beneath = [texts for row, texts in top.items() if row > header_row]
        columns = ([texts.get(column, "") for texts in beneath] for column in LABEL_COLUMNS)
        in_column = max(count_known(texts, down, labels) for texts in columns)
        if in_row.get(header_row) and _heads_figures(grid, header_row, across, labels):
            shapes.append(Shape(across, header_row, {across: in_row[header_row], down: in_column}))
    return max(shapes, key=lambda shape: (not shape.nearness.lacks, sum(shape.known.values())))


def _is_worksheet(grid: Grid) -> bool:
    marks = tuple(map(fold, layout("worksheet-words")))
    words = (text for texts in grid.top.values() for text in texts.values() if is_word(text))
    return any(fold(word).startswith(marks) for word in words)


def _heads_figures(grid: Grid, row: int, side: str, labels: Labels) -> bool:
    """In a list, the labels of both sides stand above other labels."""
    columns = [column for column, text in grid.top[row].items() if count_known([text], side, labels)]
    beneath = (grid.get(below, column) for below in grid.top if below > row for column in columns)
    return any(map(is_figure, beneath)) or len(columns) > 2


def _first_row_of_words(grid: Grid) -> int:
    """The header of a table whose labels are all unknown."""
    return next((row for row, texts in grid.top.items() if sum(map(is_word, texts.values())) > 2), 0)
