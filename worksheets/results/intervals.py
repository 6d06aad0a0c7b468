"""95% intervals for a book's results and national totals, by both of the IPCC's approaches."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from worksheet_engine.analysis.uncertainty.propagation import Propagated, propagate
from worksheet_engine.analysis.uncertainty.simulation import interval, simulate
from worksheet_engine.analysis.uncertainty.terms import Graph
from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import grouped
from worksheet_engine.core.values import Address, plain_value
from worksheet_engine.declaration.summary import MEMO, NATIONAL
from worksheet_engine.errors import InputError

from ..wording.phrases import refusal
from .records import Record, equivalents, warming_potentials
from .totals import CO2E, SummaryLine, national_equivalent, summary_lines

COLUMNS = (
    "propagation_percent",
    "propagation_low",
    "propagation_high",
    "monte_carlo_low",
    "monte_carlo_high",
    "unstated_share",
)
MOST_DRAWS = 1_000_000


class Interval(NamedTuple):
    """In tonnes. If `line` is None, this is the national total in CO2 equivalent."""

    line: SummaryLine | None
    tonnes: float
    propagated: Propagated
    simulated: tuple[float, float]

    @property
    def is_stated(self) -> bool:
        """False if no input has an uncertainty. The interval is then unknown, not zero."""
        return bool(self.propagated.drivers) or not self.propagated.unstated

    @property
    def is_partial(self) -> bool:
        """Whether it leaves out inputs that have no stated uncertainty, so that the true one is wider."""
        return bool(self.propagated.unstated)

    @property
    def percent(self) -> float | None:
        if not self.tonnes or not self.is_stated:
            return None
        return 100 * self.propagated.half_width / abs(self.tonnes)


def intervals(book: Book, draws: int, seed: int, gwp: str | None = None) -> list[Interval]:
    if not 100 <= draws <= MOST_DRAWS or seed < 0:
        raise InputError(refusal("draws", most=grouped(MOST_DRAWS)))
    graph = Graph(book.calc)
    lines = [line for line in summary_lines(book) if isinstance(line.tonnes, float)]
    terms = [graph.cell(line.address) for line in lines]
    line_of_each_term: list[SummaryLine | None] = [*lines]
    if gwp and isinstance(national_equivalent(book, gwp), float):
        potentials = warming_potentials(book.form.catalog, gwp)
        gases = [line for line in lines if not line.result and line.substance in potentials]
        weighted = [(potentials[gas.substance], graph.cell(gas.address)) for gas in gases]
        terms.append(graph.total(weighted))
        line_of_each_term.append(None)
    samples = simulate(graph.terms, terms, draws, seed)
    return [
        Interval(line, term.value, propagate(graph.terms, term), interval(sample, term.value))
        for line, term, sample in zip(line_of_each_term, terms, samples, strict=True)
    ]


def headline(all_intervals: list[Interval]) -> list[Interval]:
    """The national totals, and then the memo items."""
    totals = [item for item in all_intervals if not item.line or not item.line.result]
    memo_items = [item for item in all_intervals if item.line and item.line.scope == MEMO]
    return totals + memo_items


def interval_records(
    book: Book, draws: int, seed: int, gwp: str | None = None, lang: str = "en"
) -> Iterator[Record]:
    """The summary's lines, then the national totals, whose `worksheet` and `scope` are `total`."""
    potentials = warming_potentials(book.form.catalog, gwp) if gwp else {}
    potentials[CO2E] = 1.0
    all_intervals = intervals(book, draws, seed, gwp)
    by_address = {item.line.address: item for item in all_intervals if item.line}
    national_total = {"country": book.country, "year": book.year, "worksheet": "total", "category": ""}

    def completed(record: Record, item: Interval | None) -> Record:
        return record | equivalents(record, gwp, potentials) | _interval_fields(book, item, lang)

    for line in sorted(summary_lines(book), key=lambda line: not line.result):
        record: Record = {
            **national_total,
            "substance": line.substance,
            "scope": line.scope,
            "tonnes": plain_value(line.tonnes),
        }
        if line.result:
            record["worksheet"] = line.result.address.worksheet
            record["category"] = line.result.category
        elif line.scope == NATIONAL:
            record["scope"] = "total"
        yield completed(record, by_address.get(line.address))
    for item in all_intervals:
        if not item.line:
            record = {**national_total, "substance": CO2E, "scope": "total", "tonnes": item.tonnes}
            yield completed(record, item)


def _interval_fields(book: Book, item: Interval | None, lang: str) -> Record:
    fields: Record = dict.fromkeys(COLUMNS)
    if not item:
        return fields
    propagated = item.propagated
    if item.is_stated:
        fields["propagation_percent"] = item.percent
        fields["propagation_low"] = item.tonnes - propagated.half_width
        fields["propagation_high"] = item.tonnes + propagated.half_width
        fields["monte_carlo_low"], fields["monte_carlo_high"] = item.simulated
    fields["unstated_share"] = propagated.unstated_share
    fields["drivers"] = _share_records(book, propagated.drivers, lang)
    fields["unstated"] = _share_records(book, propagated.unstated, lang)
    return fields


def _share_records(book: Book, shares: list[tuple[Address, float]], lang: str) -> list[Record]:
    return [
        {"address": str(address).lstrip("@"), "about": book.calc.describe(address)(lang), "share": share}
        for address, share in shares
    ]
