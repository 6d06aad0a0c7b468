"""Charts as SVG. Position, hatching and labels carry the meaning, so that they read in grey."""

from __future__ import annotations

import io
import math
import re
import textwrap
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import accumulate
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from worksheet_engine.core.text import storable
from worksheet_engine.core.values import format_value

_DARK, _PALE, _WIDTH = "#1f3a56", "#c9d6e3", 9.6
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


class _Drawing:
    svg = ""

    def __init__(self, height: float) -> None:
        self.figure = Figure((_WIDTH, height), layout="constrained")


@contextmanager
def _drawing(height: float) -> Iterator[_Drawing]:
    # A glyph that matplotlib's font lacks is no matter: the browser draws the text.
    with matplotlib.rc_context(_STYLE), warnings.catch_warnings(action="ignore"):
        yield (drawing := _Drawing(height))
        buffer = io.StringIO()
        drawing.figure.savefig(
            buffer, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type"))
        )
    svg = buffer.getvalue()
    drawing.svg = re.sub(r' xmlns(:xlink)?="[^"]*"', "", svg[svg.index("<svg") :], count=2)


def _numbers(lang: str) -> FuncFormatter:
    return FuncFormatter(lambda value, _: format_value(float(f"{value:.12g}"), 12, lang))


def _rows(axes: Axes, labels: Sequence[str], unit: str, lang: str) -> None:
    short = [textwrap.shorten(storable(label), 62, placeholder="…") for label in labels]
    axes.set_yticks(range(len(labels)), short)
    axes.set_ylim(len(labels) - 0.4, -0.6)
    axes.set_xlabel(unit)
    axes.xaxis.set_major_locator(MaxNLocator(5))
    axes.xaxis.set_major_formatter(_numbers(lang))
    axes.grid(axis="x")


def _bar(axes: Axes, row: int, start: float, size: float, text: str) -> None:
    look: dict[str, Any] = {"color": _DARK} if size >= 0 else {"color": _PALE, "hatch": "////"}
    axes.barh(row, size, 0.68, start, edgecolor=_DARK, linewidth=0.6, **look)
    axes.annotate(text, (max(start, start + size), row), (4, 0), textcoords="offset points", va="center")


def bars(values: Sequence[tuple[str, float, str]], unit: str, lang: str) -> str:
    """Each value comes with its label and its written form."""
    with _drawing(0.8 + 0.26 * len(values)) as drawing:
        axes = drawing.figure.subplots()
        for row, (_, value, text) in enumerate(values):
            _bar(axes, row, 0, value, text)
        _rows(axes, [label for label, *_ in values], unit, lang)
        axes.axvline(0, color=_DARK, linewidth=0.8)
        axes.margins(x=0.12)
    return drawing.svg


def waterfall(
    old: tuple[str, float, str],
    steps: Sequence[tuple[str, float, str]],
    new: tuple[str, float, str],
    unit: str,
    lang: str,
) -> str:
    """The totals are marks, not bars, because the axis need not reach zero."""
    levels = list(accumulate((size for _, size, _ in steps), initial=old[1]))
    with _drawing(1.0 + 0.36 * (len(steps) + 2)) as drawing:
        axes = drawing.figure.subplots()
        for row, (_, size, text) in enumerate(steps, 1):
            _bar(axes, row, levels[row - 1], size, text)
        for row, level in enumerate(levels):
            axes.plot([level, level], [row, row + 1], color="#667380", linewidth=0.8, zorder=0)
        for row, (_, level, text) in ((0, old), (len(steps) + 1, new)):
            axes.plot(level, row, "D", color="black")
            axes.annotate(text, (level, row), (8, 0), textcoords="offset points", va="center", weight="bold")
        _rows(axes, [label for label, *_ in (old, *steps, new)], unit, lang)
        span = (max(levels) - min(levels)) or abs(old[1]) or 1
        axes.set_xlim(min(levels) - 0.06 * span, max(levels) + 0.25 * span)
    return drawing.svg


def trends(series: Mapping[str, Mapping[int, float]], lang: str) -> str:
    """A panel for each series. A year with no figure breaks the line."""
    across = min(len(series), 2)
    down = math.ceil(len(series) / across)
    with _drawing(3.4 if len(series) == 1 else 2.5 * down) as drawing:
        for position, (title, values) in enumerate(series.items(), 1):
            axes = drawing.figure.add_subplot(down, across, position)
            years = range(min(values), max(values) + 1)
            axes.plot(
                years, [values.get(year, math.nan) for year in years], "o-", color=_DARK, markersize=3.5
            )
            axes.set_title(textwrap.fill(title, 110 // across), loc="left", fontsize=10, weight="bold")
            axes.set_ylim(min(0, *values.values()) * 1.1, max(0, *values.values()) * 1.1 or None)
            axes.xaxis.set_major_locator(MaxNLocator(8, integer=True, min_n_ticks=1, steps=[1, 2, 5, 10]))
            axes.xaxis.set_major_formatter("{x:.0f}")
            axes.yaxis.set_major_formatter(_numbers(lang))
            axes.grid(axis="y")
    return drawing.svg
