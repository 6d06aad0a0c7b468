"""95% intervals for a book's results and national totals, by both of the IPCC's approaches."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from worksheet_engine.analysis.uncertainty.propagation import Propagated, propagate
from worksheet_engine.analysis.uncertainty.simulation import interval, simulate
from worksheet_engine.analysis.uncertainty.terms import Graph
from worksheet_engine.calculation.book import Book
from worksheet_engine.core.values import Address, plain_value
from worksheet_engine.declaration.summary import MEMO, NATIONAL
from worksheet_engine.errors import InputError

from .records import EMISSIONS, Record, equivalents, warming_potentials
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
    """In tonnes. With no `line`, it is that of the national total in CO2 equivalent."""

    line: SummaryLine | None
    tonnes: float
    propagated: Propagated
    simulated: tuple[float, float]

    @property
    def is_stated(self) -> bool:
        """Where no input has an uncertainty there is no interval, which is not one of zero."""
        return bool(self.propagated.drivers) or not self.propagated.unstated

    @property
    def is_partial(self) -> bool:
        """Whether it leaves out inputs that have no stated uncertainty, so that the true one is wider."""
        return bool(self.propagated.unstated)

    @property
    def percent(self) -> float | None:
        return 100 * self.propagated.half_width / abs(self.tonnes) if self.tonnes and self.is_stated else None


def intervals(book: Book, draws: int, seed: int, gwp: str | None = None) -> list[Interval]:
    if not 100 <= draws <= MOST_DRAWS or seed < 0:
        raise InputError(f"give 100 to {MOST_DRAWS:,} draws, and a seed of 0 or more")
    graph = Graph(book.calc)
    own = [line for line in summary_lines(book) if isinstance(line.tonnes, float)]
    wanted: list[SummaryLine | None] = [*own]
    terms = [graph.cell(line.address) for line in own]
    if gwp and isinstance(national_equivalent(book, gwp), float):
        potentials = warming_potentials(book.form.catalog, gwp)
        gases = [line for line in own if not line.result and line.substance in potentials]
        terms.append(graph.total([(potentials[line.substance], graph.cell(line.address)) for line in gases]))
        wanted.append(None)
    drawn = simulate(graph.terms, terms, draws, seed)
    return [
        Interval(line, term.value, propagate(graph.terms, term), interval(row, term.value))
        for line, term, row in zip(wanted, terms, drawn, strict=True)
    ]


def headline(found: list[Interval]) -> list[Interval]:
    """The national totals, and then the memo items."""
    totals = [own for own in found if not own.line or not own.line.result]
    return totals + [own for own in found if own.line and own.line.scope == MEMO]


def interval_records(book: Book, draws: int, seed: int, gwp: str | None = None) -> Iterator[Record]:
    """The summary's lines, then the national totals, whose `worksheet` and `scope` are `total`."""
    potentials = warming_potentials(book.form.catalog, gwp) if gwp else {}
    found = {own.line and own.line.address: own for own in intervals(book, draws, seed, gwp)}
    lead = (book.country, book.year)

    def listed(shares: list[tuple[Address, float]]) -> list[Record]:
        return [
            {"address": str(a).lstrip("@"), "about": book.calc.describe(a).en, "share": s} for a, s in shares
        ]

    def record(values: tuple[object, ...], own: Interval | None) -> Record:
        made = dict(zip(EMISSIONS, (*lead, *values), strict=True))
        made |= equivalents(made, gwp, potentials | {CO2E: 1.0}) | dict.fromkeys(COLUMNS)
        if own:
            width = own.propagated.half_width
            if own.is_stated:
                made |= zip(
                    COLUMNS,
                    (own.percent, own.tonnes - width, own.tonnes + width, *own.simulated),
                    strict=False,
                )
            made["unstated_share"] = own.propagated.unstated_share
            made |= {"drivers": listed(own.propagated.drivers), "unstated": listed(own.propagated.unstated)}
        return made

    for line in sorted(summary_lines(book), key=lambda line: not line.result):
        name, category = (
            (line.result.address.worksheet, line.result.category) if line.result else ("total", "")
        )
        scope = "total" if not line.result and line.scope == NATIONAL else line.scope
        yield record(
            (name, category, line.substance, scope, plain_value(line.tonnes)), found.get(line.address)
        )
    if whole := found.get(None):
        yield record(("total", "", CO2E, "total", whole.tonnes), whole)
