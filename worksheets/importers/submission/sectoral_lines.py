"""The lines of Table1.A(a) and Table1.D, as labels and figures."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import yaml

from worksheet_engine.core.places import Place
from worksheet_engine.core.text import YamlLoader, fold, storable, without_footnotes
from worksheet_engine.core.values import Keys, number_or_zero
from worksheet_engine.errors import FileError
from worksheet_engine.formats.grid import Grid
from worksheet_engine.reading.cell_values import Notation, Unreadable, is_blank
from worksheet_engine.reading.numbers import decimal_marks

from ...wording.phrases import refusal
from ..layout import starts_with

Figure: TypeAlias = float | Keys | None
Figures: TypeAlias = dict[str, Figure]

ACTIVITY = "TJ"
CO2 = "CO2"
GASES = (CO2, "CH4", "N2O")
MEASURES = (ACTIVITY, *GASES)
CAPTURED = "captured"
_RELATIVE_TOLERANCE = 1e-7
_ABSOLUTE_TOLERANCE = 1e-10
# The units stand at most this many rows beneath the gases.
_HEADING_DEPTH = 2
_INVITATION = re.compile(r"\((?:please specify|(?:à |veuillez )?préciser|précisez)[^)]*\)", re.IGNORECASE)


@cache
def sectoral_layout() -> Any:
    return yaml.load(Path(__file__).with_name("sectoral_layout.yaml").read_text(encoding="utf-8"), YamlLoader)


@dataclass(frozen=True, eq=False)
class Line:
    """The forms give implied factors to fuels, and none to the lines that add fuels up."""

    tab: str
    row: int
    label: str
    figures: Figures
    has_factors: bool = False
    is_gross: bool = False

    @property
    def has_numbers(self) -> bool:
        return any(number_or_zero(self.figures[measure]) for measure in MEASURES)

    @property
    def hides_activity(self) -> bool:
        return self.has_numbers and not isinstance(self.figures[ACTIVITY], float)

    @property
    def is_blank(self) -> bool:
        return all(self.figures[measure] is None for measure in MEASURES)


def added(figures: Iterable[Figure]) -> Figure:
    """The sum of the numbers; with none, the keys; or nothing."""
    terms = list(figures)
    if numbers := [term for term in terms if isinstance(term, float)]:
        return sum(numbers)
    return Keys(key for term in terms if isinstance(term, Keys) for key in term) or None


def is_withheld(figure: Figure) -> bool:
    return isinstance(figure, Keys) and "C" in figure


def agree(one: Figure, other: Figure) -> bool:
    first, second = number_or_zero(one), number_or_zero(other)
    return abs(first - second) <= _ABSOLUTE_TOLERANCE + _RELATIVE_TOLERANCE * max(abs(first), abs(second))


def fits(measure: str, total: Figure, lines: Sequence[Line]) -> bool:
    """Whether the lines make the total. It may count a consumption that one of them hides."""
    listed = added(line.figures[measure] for line in lines)
    if measure == ACTIVITY and any(line.hides_activity for line in lines):
        return agree(total, listed) or number_or_zero(total) > number_or_zero(listed)
    return agree(total, listed)


def _is_named(text: str, names: Sequence[str]) -> bool:
    """Here “(a)” is no footnote mark."""
    return fold(text).startswith(tuple(map(fold, names)))


def tabs_named(grids: Sequence[Grid], names: Sequence[str]) -> list[Grid]:
    return [grid for grid in grids if _is_named(grid.name, names)]


def tabs_titled(grids: Sequence[Grid], names: Sequence[str]) -> list[Grid]:
    """By their names, or else by their titles, which takes longer."""

    def title(grid: Grid) -> str:
        return next((text for texts in grid.top.values() for text in texts.values()), "")

    return tabs_named(grids, names) or [grid for grid in grids if _is_named(title(grid), names)]


class Columns(NamedTuple):
    """`row` is that of the gases' headings."""

    row: int
    figures: dict[str, int]
    factors: list[int]
    calorific: int


def columns_of(grid: Grid) -> Columns:
    if columns := _columns(grid):
        return columns
    raise FileError(refusal("no-sectoral-headings", tab=grid.name))


def has_columns(grid: Grid) -> bool:
    return _columns(grid) is not None


def _columns(grid: Grid) -> Columns | None:
    layout = sectoral_layout()
    for row, texts in grid.top.items():
        of_gas = {gas: [column for column, text in texts.items() if starts_with(text, gas)] for gas in GASES}
        activity = _column_headed(grid, row, layout["activity"]["heading"]) if all(of_gas.values()) else 0
        if not activity:
            continue
        count = min(map(len, of_gas.values()))
        figures = {ACTIVITY: activity} | {gas: columns[count - 1] for gas, columns in of_gas.items()}
        if len(of_gas[CO2]) > count:
            figures[CAPTURED] = of_gas[CO2][count]
        factors = [columns[0] for columns in of_gas.values() if count > 1]
        return Columns(row, figures, factors, _column_headed(grid, row, layout["calorific"]["heading"]))
    return None


def _column_headed(grid: Grid, row: int, beginnings: Sequence[str]) -> int:
    rows = (grid.top.get(near, {}) for near in range(row - 1, row + _HEADING_DEPTH + 1))
    return min(
        (at for texts in rows for at, text in texts.items() if starts_with(text, *beginnings)), default=0
    )


def lines_of(grid: Grid, decimal: str | None) -> Iterator[Line]:
    """Those between the headings and the information items."""
    layout = sectoral_layout()
    columns = columns_of(grid)
    rows = sorted(row for row in grid.rows if row > columns.row)
    contents = (grid.get(row, column).content for row in rows for column in columns.figures.values())
    notation = Notation(decimal_marks(text for text in contents if isinstance(text, str)), decimal)
    for row in rows:
        label = _label(grid, row, columns.figures[ACTIVITY])
        if starts_with(label, *layout["ends"]):
            return
        cells = {name: grid.get(row, column) for name, column in columns.figures.items()}
        is_heading = (
            row <= columns.row + _HEADING_DEPTH and cells[ACTIVITY].text.strip("()") == layout["unit"]
        )
        if is_heading or not (label or any(isinstance(raw.content, float) for raw in cells.values())):
            continue
        figures: Figures = {CAPTURED: None}
        for name, column in columns.figures.items():
            figures[name] = _figure(grid, Place(grid.name, row, column), notation)
        mark = grid.get(row, columns.calorific).text.upper()
        yield Line(
            grid.name,
            row,
            label,
            figures,
            has_factors=any(not is_blank(grid.get(row, column)) for column in columns.factors),
            is_gross=any(gross in mark for gross in layout["calorific"]["gross"]),
        )


def _label(grid: Grid, row: int, first_figure: int) -> str:
    texts = (raw.text for column, raw in sorted(grid.rows[row].items()) if column < first_figure)
    return storable(" ".join(_INVITATION.sub("", without_footnotes(" ".join(texts))).split()))[:200]


def _figure(grid: Grid, place: Place, notation: Notation) -> Figure:
    try:
        number, suffix = notation.number(grid.at(place))
        if suffix:
            raise Unreadable("not-a-number", typed=grid.at(place).text[:60])
    except Unreadable as problem:
        raise FileError(refusal("unreadable-cell", place=str(place), problem=problem.text)) from None
    return number
