"""The years of a report, and the changes between them in words."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import NO_TEXT, Text
from worksheet_engine.core.values import Fault, number_or_zero

from ..results.gwp_caveats import gwp_caveats
from ..results.key_categories import EmissionSource, emission_sources
from ..results.messages import Message, messages
from ..results.records import warming_potentials
from ..results.year_totals import (
    Weights,
    YearTotals,
    change_without_gaps,
    changed_method,
    equivalent_weights,
    unmatched_parts,
)
from .page import page_phrase

# Gaps that shift a change by less than one percentage point do not keep it from being given.
_NEGLIGIBLE_SHIFT = 0.01


class ReportYear(NamedTuple):
    """All that the report needs of a year before the latest."""

    path: Path | None
    totals: YearTotals
    sources: dict[Hashable, EmissionSource]
    findings: list[Message]
    caveats: list[Text]

    @classmethod
    def of(cls, book: Book, lang: str, gwp: str) -> ReportYear:
        totals = YearTotals.of(book)
        return cls(book.path, totals, emission_sources(book), messages(book, lang), gwp_caveats(book, gwp))


class Years:
    """`book` is that of the `last` year, which is 0 if it has none. `gases` gives Gg of CO2 equivalent."""

    def __init__(self, book: Book, years: Mapping[int, ReportYear], gwp: str) -> None:
        self.book = book
        self.all = dict(sorted(years.items()))
        self.totals = {year: data.totals for year, data in self.all.items()}
        self.first = min(years)
        self.last = max(years)
        self.is_series = len(years) > 1
        self.latest = self.totals[self.last]
        self.gwp = gwp
        self.potentials = warming_potentials(book.form.catalog, gwp)
        self.gases = equivalent_weights(self.potentials)

    @property
    def last_text(self) -> str:
        return str(self.last or "")

    def obstacle(self, base: int, weights: Weights) -> Text:
        """Why the change from `base` to the last year would mislead. Empty if it would not."""
        if other_basis := self.other_basis(base, weights):
            return other_basis
        other_gaps = self.other_gaps(base, weights)
        return other_gaps if other_gaps and self._gaps_matter(base, weights) else NO_TEXT

    def _gaps_matter(self, base: int, weights: Weights) -> bool:
        """Whether the change is much different without the rows that either year lacks."""
        old, new = (number_or_zero(self.totals[year].total(weights)) for year in (base, self.last))
        like_for_like = change_without_gaps(self.totals[base], self.latest, weights)
        return like_for_like is None or old <= 0 or abs(new / old - 1 - like_for_like) > _NEGLIGIBLE_SHIFT

    def other_basis(self, base: int, weights: Weights) -> Text:
        """The obstacles that leave nothing to compare."""
        for year in (self.last, base):
            total = self.totals[year].total(weights) if year in self.totals else None
            if isinstance(total, Fault):
                return page_phrase("year-in-error", year=year)
            if not isinstance(total, float):
                return page_phrase("year-missing", year=year)
        old = self.totals[base]
        if changed_method(old, self.latest, weights):
            return page_phrase("other-method", year=base)
        if unmatched := unmatched_parts(old, self.latest, weights):
            names = dict.fromkeys(part.category or part.worksheet for part in unmatched)
            return page_phrase("other-coverage", categories=", ".join(names))
        return NO_TEXT

    def other_gaps(self, base: int, weights: Weights) -> Text:
        old, new = self.totals[base].gaps_of(weights), self.latest.gaps_of(weights)
        if old == new:
            return NO_TEXT
        if old and new:
            return page_phrase("other-gaps")
        return page_phrase("year-incomplete", year=base if old else self.last)

    def earliest_comparable(self, weights: Weights) -> int | None:
        return next(
            (year for year in self.all if year != self.last and not self.obstacle(year, weights)), None
        )

    def method_changes(self, weights: Weights) -> dict[int, tuple[Text, Text]]:
        """For each year that starts a method, the titles of the old worksheet and of the new."""
        years = [year for year, totals in self.totals.items() if totals.parts_of(weights)]
        return {
            year: methods
            for before, year in pairwise(years)
            if (methods := changed_method(self.totals[before], self.totals[year], weights))
        }

    def in_error(self, weights: Weights) -> list[int]:
        return [year for year, totals in self.totals.items() if isinstance(totals.total(weights), Fault)]

    def incomplete(self, weights: Weights) -> list[int]:
        in_error = self.in_error(weights)
        return [
            year for year, totals in self.totals.items() if totals.gaps_of(weights) and year not in in_error
        ]


def year_ranges(years: list[int]) -> str:
    """Such as `1990–1994, 2001`."""
    starts = [year for year in years if year - 1 not in years]
    ends = [year for year in years if year + 1 not in years]
    ranges = zip(starts, ends, strict=True)
    return ", ".join(str(start) if start == end else f"{start}–{end}" for start, end in ranges)
