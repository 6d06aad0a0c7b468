"""The largest sources by level and by trend: the 2006 Guidelines' key category assessment, Approach 1."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping
from typing import NamedTuple

from worksheet_engine.calculation.book import Book
from worksheet_engine.calculation.named_rows import row_keys
from worksheet_engine.core.text import NO_TEXT, Text, join
from worksheet_engine.core.values import Address
from worksheet_engine.declaration.summary import NATIONAL

from .totals import SummaryLine, cells_beneath, summary_lines

# The key categories are the largest sources that together make up this share.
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
    calc = book.calc
    lasting_keys = row_keys(calc)
    sources: dict[Hashable, EmissionSource] = {}
    for line in summary_lines(book):
        if not line.result or line.scope != NATIONAL or not isinstance(line.tonnes, float):
            continue
        tonnes_per_unit = book.form.catalog.units.tonnes(line.unit)
        is_total = book.form.row(line.result.address).is_total
        for cell in cells_beneath(book, line.result):
            value = calc[cell]
            if not isinstance(value, float):
                continue
            tonnes = value * tonnes_per_unit
            if abs(tonnes) > 1e-12 * abs(line.tonnes):
                row_key, label = _declared_group(book, cell) or (
                    lasting_keys.get(cell.row_key, cell.row_key),
                    _source_label(book, cell, line, is_total),
                )
                key = (row_key, cell.column)
                tonnes += sources[key].tonnes if key in sources else 0.0
                sources[key] = EmissionSource(label, line.result.category, line.substance, tonnes)
    return sources


def _declared_group(book: Book, cell: Address) -> tuple[Hashable, Text] | None:
    """Where a worksheet declares the level of its key categories: the one that a row is in, and its label."""
    levels = book.form.worksheets[cell.worksheet].key_categories
    names = []
    labels = []
    for column, level in levels:
        choices = book.form.choices(book.form.rules[cell.beside(column)].choices)
        lineage = choices.lineage(str(book.calc[cell.beside(column)]))
        name = next((name for name in lineage if name in level), lineage[0])
        names.append(name)
        labels.append(choices.everything[name].label if name in choices.everything else NO_TEXT)
    return ((cell.worksheet, *names), join(labels)) if levels else None


def _source_label(book: Book, cell: Address, line: SummaryLine, is_part_of_total: bool) -> Text:
    row = book.form.row(cell)
    if name := book.calc.row_name(cell):
        label = Text(name, name)
    elif is_part_of_total:
        label = row.label
    else:
        label = line.label
    is_in_open_list = row.family == ""
    return join([book.form.worksheets[cell.worksheet].number, label]) if is_in_open_list else label


def by_level(now: Mapping[Hashable, float]) -> list[Ranked]:
    return list(_ranked({key: abs(value) for key, value in now.items()}))


def by_trend(base: Mapping[Hashable, float], now: Mapping[Hashable, float]) -> list[Ranked]:
    """How far each source departs from the trend of the whole, weighted by its size in the base year."""
    base_total = sum(base.values())
    if not base_total:
        return []
    overall_trend = (sum(now.values()) - base_total) / abs(base_total)
    weights = {}
    for key in {**base, **now}:
        base_value = base.get(key, 0.0)
        change = now.get(key, 0.0) - base_value
        weights[key] = abs(change - overall_trend * abs(base_value))
    exceeds_rounding = sum(weights.values()) > 1e-9 * abs(base_total)
    return list(_ranked(weights)) if exceeds_rounding else []


def _ranked(weights: Mapping[Hashable, float]) -> Iterator[Ranked]:
    """The largest first, until they reach the threshold."""
    total = sum(weights.values())
    cumulative = 0.0
    for key in sorted(weights, key=lambda key: -weights[key]):
        if total and cumulative < THRESHOLD:
            share = weights[key] / total
            cumulative += share
            yield Ranked(key, share, cumulative)
