"""The largest sources by level and by trend: the 2006 Guidelines' key category assessment, Approach 1."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping
from typing import NamedTuple

from worksheet_engine.calculation.book import Book
from worksheet_engine.calculation.named_rows import row_keys
from worksheet_engine.core.text import Text, join
from worksheet_engine.declaration.summary import NATIONAL

from .totals import summary_lines

THRESHOLD = 0.95


class EmissionSource(NamedTuple):
    label: Text
    category: str
    substance: str
    tonnes: float


class Ranked(NamedTuple):
    key: Hashable
    share: float
    cumulative: float


def emission_sources(book: Book) -> dict[Hashable, EmissionSource]:
    """The rows beneath the national totals, under keys that hold from year to year."""
    calc, keys, found = book.calc, row_keys(book.calc), {}
    for line in summary_lines(book):
        if not line.result or line.scope != NATIONAL or not isinstance(line.tonnes, float):
            continue
        result, size = line.result.address, book.form.catalog.units.tonnes(line.unit)
        is_total = book.form.row(result).is_total
        for cell in calc.operands.get(result, ()) if is_total else [result]:
            if isinstance(value := calc[cell], float) and abs(value * size) > 1e-12 * abs(line.tonnes):
                name, row = calc.row_name(cell), book.form.row(cell)
                label = Text(name, name) if name else row.label if is_total else line.label
                if row.family == "":
                    label = join([book.form.worksheets[cell.worksheet].number, label])
                key: Hashable = (keys.get(cell.row_key, cell.row_key), cell.column)
                found[key] = EmissionSource(label, line.result.category, line.substance, value * size)
    return found


def by_level(now: Mapping[Hashable, float]) -> list[Ranked]:
    return list(_ranked({key: abs(value) for key, value in now.items()}))


def by_trend(base: Mapping[Hashable, float], now: Mapping[Hashable, float]) -> list[Ranked]:
    """How far each source departs from the trend of the whole, weighted by its size in the base year."""
    if not (whole := sum(base.values())):
        return []
    trend = (sum(now.values()) - whole) / abs(whole)
    moves = {key: now.get(key, 0.0) - base.get(key, 0.0) for key in {**base, **now}}
    weights = {key: abs(move - trend * abs(base.get(key, 0.0))) for key, move in moves.items()}
    return list(_ranked(weights)) if sum(weights.values()) > 1e-9 * abs(whole) else []


def _ranked(weights: Mapping[Hashable, float]) -> Iterator[Ranked]:
    whole, cumulative = sum(weights.values()), 0.0
    for key in sorted(weights, key=lambda key: -weights[key]):
        if whole and cumulative < THRESHOLD:
            cumulative += weights[key] / whole
            yield Ranked(key, weights[key] / whole, cumulative)
