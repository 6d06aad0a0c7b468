"""The table of 95% intervals, for the terminal and for the report. Each brings its own wording."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from worksheet_engine.calculation.book import Book

if TYPE_CHECKING:  # That module loads numpy, which `fill` must not wait for.
    from .intervals import Interval


class IntervalWording(NamedTuple):
    """`percent` is given a percentage, and `share` a fraction of one."""

    figure: Callable[[float], str]
    percent: Callable[[float], str]
    share: Callable[[float], str]
    between: Callable[[str, str], str]
    at_least: Callable[[str], str]
    unknown: str


class IntervalCells(NamedTuple):
    """The columns that follow the name of the total."""

    emissions: str
    unit: str
    approach_1: str
    approach_2: str
    unstated_share: str


def interval_cells(book: Book, interval: Interval, wording: IntervalWording) -> IntervalCells:
    unit = interval.line.unit if interval.line else "Gg"
    tonnes_per_unit = book.form.catalog.units.tonnes(unit)

    def figure(tonnes: float) -> str:
        return wording.figure(tonnes / tonnes_per_unit)

    def qualified(text: str) -> str:
        return wording.at_least(text) if interval.is_partial else text

    approach_1 = approach_2 = wording.unknown
    if interval.percent is not None:
        approach_1 = qualified(f"± {wording.percent(interval.percent)}")
    if interval.is_stated:
        low, high = interval.simulated
        approach_2 = qualified(wording.between(figure(low), figure(high)))
    return IntervalCells(
        emissions=figure(interval.tonnes),
        unit=unit,
        approach_1=approach_1,
        approach_2=approach_2,
        unstated_share=wording.share(interval.propagated.unstated_share),
    )
