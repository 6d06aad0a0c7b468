"""Charts as SVG. Position, hatching and labels carry the meaning, so that they can be printed in grey."""

from __future__ import annotations

import io
import math
import re
import textwrap
import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import accumulate
from typing import Any, NamedTuple

import matplotlib
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.ticker import Formatter, MaxNLocator

from worksheet_engine.core.text import storable

_DARK = "#1f3a56"
_PALE = "#c9d6e3"
# In inches: for a laptop or for paper, and for a phone.
_WIDTH = 9.6
_NARROW = 3.9
# Neighbours differ in lightness and in hatching, as well as in hue.
_LAYER_COLOURS = (_DARK, "#e9b44c", "#4f8fba", "#d9e4ee", "#a4452c", "#9cc5a1", "#6b5b95")
_LAYER_HATCHES = ("", "", "////", "", "....", "\\\\\\\\", "xxxx", "----")
_MOST_DECIMALS = 7
_STYLE: Any = {
    "svg.fonttype": "none",
    "hatch.linewidth": 0.4,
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


class YearMarks(NamedTuple):
    """All the years of a series, and those that a chart must point out."""

    years: Sequence[int]
    new_method: Sequence[int] = ()
    incomplete: Sequence[int] = ()
    in_error: Sequence[int] = ()


class Curve(NamedTuple):
    title: str
    points: Mapping[int, float]
    marks: YearMarks


def both_widths(draw: Callable[[float], str]) -> tuple[str, str]:
    """A wide chart that is shrunk to a phone cannot be read, so it is drawn again."""
    return draw(_WIDTH), draw(_NARROW)


class _Drawing:
    """`svg` is set when the `with` block of `_drawing` ends."""

    svg = ""

    def __init__(self, height: float, width: float) -> None:
        self.figure = Figure((width, height), layout="constrained")


@contextmanager
def _drawing(height: float, width: float) -> Iterator[_Drawing]:
    # The two widths must share no id: a browser does not paint with a pattern from a hidden chart.
    style = _STYLE | {"svg.hashsalt": f"worksheets {width}"}
    # The browser draws the text, so a warning that matplotlib's font lacks a glyph does not matter.
    with matplotlib.rc_context(style), warnings.catch_warnings(action="ignore"):
        drawing = _Drawing(height, width)
        yield drawing
        buffer = io.StringIO()
        no_metadata = dict.fromkeys(("Creator", "Date", "Format", "Type"))
        drawing.figure.savefig(buffer, format="svg", metadata=no_metadata)
    document = buffer.getvalue()
    svg_element = document[document.index("<svg") :]
    drawing.svg = re.sub(r' xmlns(:xlink)?="[^"]*"', "", svg_element, count=2)


def axis_numbers(values: Sequence[float], lang: str) -> list[str]:
    """All in one way: thousands set apart, and as many decimals as the finest needs."""
    tolerance = 1e-9 * max(map(abs, values), default=0)
    values = [value if abs(value) > tolerance else 0.0 for value in values]
    layouts = [f",.{decimals}f" for decimals in range(_MOST_DECIMALS + 1)]
    layouts += [f".{decimals}e" for decimals in range(10)]
    for layout in layouts:
        texts = [format(value, layout) for value in values]
        read_back = (float(text.replace(",", "")) for text in texts)
        if all(abs(read - value) <= tolerance for read, value in zip(read_back, values, strict=True)):
            break
    return [text.replace(",", "\u202f").replace(".", ",") for text in texts] if lang == "fr" else texts


class _AxisNumbers(Formatter):
    def __init__(self, lang: str) -> None:
        self.lang = lang

    def __call__(self, x: float, pos: int | None = None) -> str:
        return axis_numbers([x], self.lang)[0]

    def format_ticks(self, values: list[float]) -> list[str]:
        return axis_numbers(values, self.lang)


def _label_axes(axes: Axes, labels: Sequence[str], unit: str, lang: str, width: float = _WIDTH) -> None:
    is_wide = width == _WIDTH
    short = [
        textwrap.fill(storable(label), 62 if is_wide else 20, max_lines=1 if is_wide else 2, placeholder="…")
        for label in labels
    ]
    axes.set_yticks(range(len(labels)), short)
    axes.set_ylim(len(labels) - 0.4, -0.6)
    axes.set_xlabel(unit)
    axes.xaxis.set_major_locator(MaxNLocator(5 if is_wide else 3))
    axes.xaxis.set_major_formatter(_AxisNumbers(lang))
    axes.grid(axis="x")


def _draw_bar(axes: Axes, row: int, start: float, size: float, text: str) -> None:
    style: dict[str, Any] = {"color": _DARK} if size >= 0 else {"color": _PALE, "hatch": "////"}
    axes.barh(row, size, 0.68, start, edgecolor=_DARK, linewidth=0.6, **style)
    axes.annotate(text, (max(start, start + size), row), (4, 0), textcoords="offset points", va="center")


def bars(values: Sequence[LabelledValue], unit: str, lang: str, width: float = _WIDTH) -> str:
    is_wide = width == _WIDTH
    with _drawing(0.8 + (0.26 if is_wide else 0.34) * len(values), width) as drawing:
        axes = drawing.figure.subplots()
        for row, bar in enumerate(values):
            _draw_bar(axes, row, 0, bar.value, bar.text)
        _label_axes(axes, [bar.label for bar in values], unit, lang, width)
        axes.axvline(0, color=_DARK, linewidth=0.8)
        axes.margins(x=0.12 if is_wide else 0.35)
    return drawing.svg


def waterfall(
    old: LabelledValue, steps: Sequence[LabelledValue], new: LabelledValue, unit: str, lang: str
) -> str:
    """The totals are marks, not bars, because the axis need not reach zero."""
    levels = list(accumulate((step.value for step in steps), initial=old.value))
    with _drawing(1.0 + 0.36 * (len(steps) + 2), _WIDTH) as drawing:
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


def trends(curves: Sequence[Curve], lang: str, width: float = _WIDTH) -> str:
    """A panel for each curve. A year with no figure breaks the line."""
    column_count = min(len(curves), 2) if width == _WIDTH else 1
    row_count = math.ceil(len(curves) / column_count)
    with _drawing(3.2 if len(curves) == 1 else 2.3 * row_count, width) as drawing:
        for position, (title, points, marks) in enumerate(curves, 1):
            axes = drawing.figure.add_subplot(row_count, column_count, position)
            years = range(min(points), max(points) + 1)
            axes.plot(years, [points.get(year, math.nan) for year in years], "o-", color=_DARK, markersize=3)
            wrapped = textwrap.fill(storable(title), int(9 * width / column_count))
            axes.set_title(wrapped, loc="left", fontsize=10, weight="bold")
            bottom = min(0, *points.values()) * 1.15
            top = max(0, *points.values()) * 1.15
            axes.set_ylim(bottom, top or None)
            _label_years(axes, marks, points, lang, width)
    return drawing.svg


def stacked(
    layers: Mapping[str, Mapping[int, float]], marks: YearMarks, unit: str, lang: str, width: float = _WIDTH
) -> str:
    """A bar for each year, so that a missing year shows as a gap. What is negative hangs below zero."""
    is_wide = width == _WIDTH
    labels = [textwrap.fill(storable(label), 30 if is_wide else 44) for label in layers]
    legend_height = 0.2 * sum(label.count("\n") + 1 for label in labels)
    with _drawing(max(3.6, legend_height + 1) if is_wide else 2.8 + legend_height, width) as drawing:
        axes = drawing.figure.subplots()
        tops = dict.fromkeys(marks.years, 0.0)
        bottoms = dict(tops)
        handles: list[Any] = []
        for position, amounts in enumerate(layers.values()):
            outlines = []
            for year, amount in amounts.items():
                ends = tops if amount >= 0 else bottoms
                start, end = ends[year], ends[year] + amount
                left, right = year - 0.4, year + 0.4
                outlines.append([(left, start), (right, start), (right, end), (left, end)])
                ends[year] = end
            colour = _LAYER_COLOURS[position % len(_LAYER_COLOURS)]
            hatch = _LAYER_HATCHES[position % len(_LAYER_HATCHES)]
            # One collection is laid out much faster than a patch for each year.
            layer = PolyCollection(outlines, facecolor=colour, hatch=hatch, edgecolor=_DARK, linewidth=0.3)
            handles.append(axes.add_collection(layer))
        axes.set_ylim(1.1 * min(bottoms.values()), 1.1 * max(tops.values()) or None)
        axes.set_title(unit, loc="left", fontsize=9.5)
        _label_years(axes, marks, tops, lang, width)
        place: Any = "outside right center" if is_wide else "outside lower left"
        drawing.figure.legend(handles[::-1], labels[::-1], loc=place, frameon=False)
    return drawing.svg


def _label_years(axes: Axes, marks: YearMarks, heights: Mapping[int, float], lang: str, width: float) -> None:
    axes.set_xlim(min(marks.years) - 0.8, max(marks.years) + 0.8)
    tick_count = 8 if width == _WIDTH else 5
    axes.xaxis.set_major_locator(MaxNLocator(tick_count, integer=True, min_n_ticks=1, steps=[1, 2, 5, 10]))
    axes.xaxis.set_major_formatter("{x:.0f}")
    axes.yaxis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]))
    axes.yaxis.set_major_formatter(_AxisNumbers(lang))
    axes.grid(axis="y")
    for year in marks.new_method:
        axes.axvline(year - 0.5, color="black", linestyle="--", linewidth=1)
    for sign, years in (("*", marks.incomplete), ("×", marks.in_error)):
        for year in years:
            point = (year, heights.get(year, 0))
            axes.annotate(sign, point, (0, 2), textcoords="offset points", ha="center", in_layout=False)
