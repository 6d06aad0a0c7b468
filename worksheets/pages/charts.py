"""Charts as SVG. Position, hatching and labels carry the meaning, so that they can be printed in grey."""

from __future__ import annotations

import io
import math
import re
import textwrap
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import accumulate
from typing import Any, NamedTuple

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from worksheet_engine.core.text import storable
from worksheet_engine.core.values import format_value

_DARK = "#1f3a56"
_PALE = "#c9d6e3"
_WIDTH = 9.6
_STYLE: Any = {
    "svg.fonttype": "none",
    "svg.hashsalt": "worksheets",
    "text.parse_math": False,
    "font.size": 9.5,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "grid.color": "#e2e6eb",
}


class LabelledValue(NamedTuple):
    """`text` is the value as it is written on the chart."""

    label: str
    value: float
    text: str


class _Drawing:
    """`svg` is set when the `with` block of `_drawing` ends."""

    svg = ""

    def __init__(self, height: float) -> None:
        self.figure = Figure((_WIDTH, height), layout="constrained")


@contextmanager
def _drawing(height: float) -> Iterator[_Drawing]:
    # The browser draws the text, so a warning that matplotlib's font lacks a glyph does not matter.
    with matplotlib.rc_context(_STYLE), warnings.catch_warnings(action="ignore"):
        drawing = _Drawing(height)
        yield drawing
        buffer = io.StringIO()
        no_metadata = dict.fromkeys(("Creator", "Date", "Format", "Type"))
        drawing.figure.savefig(buffer, format="svg", metadata=no_metadata)
    document = buffer.getvalue()
    svg_element = document[document.index("<svg") :]
    drawing.svg = re.sub(r' xmlns(:xlink)?="[^"]*"', "", svg_element, count=2)


def _number_formatter(lang: str) -> FuncFormatter:
    return FuncFormatter(lambda value, _: format_value(float(f"{value:.12g}"), 12, lang))


def _label_axes(axes: Axes, labels: Sequence[str], unit: str, lang: str) -> None:
    short = [textwrap.shorten(storable(label), 62, placeholder="…") for label in labels]
    axes.set_yticks(range(len(labels)), short)
    axes.set_ylim(len(labels) - 0.4, -0.6)
    axes.set_xlabel(unit)
    axes.xaxis.set_major_locator(MaxNLocator(5))
    axes.xaxis.set_major_formatter(_number_formatter(lang))
    axes.grid(axis="x")


def _draw_bar(axes: Axes, row: int, start: float, size: float, text: str) -> None:
    style: dict[str, Any] = {"color": _DARK} if size >= 0 else {"color": _PALE, "hatch": "////"}
    axes.barh(row, size, 0.68, start, edgecolor=_DARK, linewidth=0.6, **style)
    axes.annotate(text, (max(start, start + size), row), (4, 0), textcoords="offset points", va="center")


def bars(values: Sequence[LabelledValue], unit: str, lang: str) -> str:
    with _drawing(0.8 + 0.26 * len(values)) as drawing:
        axes = drawing.figure.subplots()
        for row, bar in enumerate(values):
            _draw_bar(axes, row, 0, bar.value, bar.text)
        _label_axes(axes, [bar.label for bar in values], unit, lang)
        axes.axvline(0, color=_DARK, linewidth=0.8)
        axes.margins(x=0.12)
    return drawing.svg


def waterfall(
    old: LabelledValue, steps: Sequence[LabelledValue], new: LabelledValue, unit: str, lang: str
) -> str:
    """The totals are marks, not bars, because the axis need not reach zero."""
    levels = list(accumulate((step.value for step in steps), initial=old.value))
    with _drawing(1.0 + 0.36 * (len(steps) + 2)) as drawing:
        axes = drawing.figure.subplots()
        for row, step in enumerate(steps, 1):
            _draw_bar(axes, row, levels[row - 1], step.value, step.text)
        for row, level in enumerate(levels):
            axes.plot([level, level], [row, row + 1], color="#667380", linewidth=0.8, zorder=0)
        _draw_total(axes, 0, old)
        _draw_total(axes, len(steps) + 1, new)
        _label_axes(axes, [item.label for item in (old, *steps, new)], unit, lang)
        span = (max(levels) - min(levels)) or abs(old.value) or 1
        axes.set_xlim(min(levels) - 0.06 * span, max(levels) + 0.25 * span)
    return drawing.svg


def _draw_total(axes: Axes, row: int, total: LabelledValue) -> None:
    axes.plot(total.value, row, "D", color="black")
    axes.annotate(
        total.text, (total.value, row), (8, 0), textcoords="offset points", va="center", weight="bold"
    )


def trends(series: Mapping[str, Mapping[int, float]], lang: str) -> str:
    """A panel for each series. A year with no figure breaks the line."""
    column_count = min(len(series), 2)
    row_count = math.ceil(len(series) / column_count)
    with _drawing(3.4 if len(series) == 1 else 2.5 * row_count) as drawing:
        for position, (title, values) in enumerate(series.items(), 1):
            axes = drawing.figure.add_subplot(row_count, column_count, position)
            years = range(min(values), max(values) + 1)
            heights = [values.get(year, math.nan) for year in years]
            axes.plot(years, heights, "o-", color=_DARK, markersize=3.5)
            axes.set_title(textwrap.fill(title, 110 // column_count), loc="left", fontsize=10, weight="bold")
            bottom = min(0, *values.values()) * 1.1
            top = max(0, *values.values()) * 1.1
            axes.set_ylim(bottom, top or None)
            axes.xaxis.set_major_locator(MaxNLocator(8, integer=True, min_n_ticks=1, steps=[1, 2, 5, 10]))
            axes.xaxis.set_major_formatter("{x:.0f}")
            axes.yaxis.set_major_formatter(_number_formatter(lang))
            axes.grid(axis="y")
    return drawing.svg
