"""The report on one country: its latest year in full, and the trends that lead to it."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, TypeAlias

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import Text, join, phrase
from worksheet_engine.core.values import Address, Value
from worksheet_engine.declaration.summary import MEMO, NATIONAL

from .. import __version__
from ..results.key_categories import EmissionSource, Ranked, by_level, by_trend, emission_sources
from ..results.messages import Message, messages
from ..results.records import warming_potentials
from ..results.totals import CO2E, SummaryLine, national_equivalent, summary_lines
from . import annexes, charts
from .annexes import line_name, number_text, share_text, substance_name, with_substance
from .page import Page, page_phrase

_COMBUSTION = "1.A"
_MOST_FILES_NAMED = 3
_TONNES_PER_GG = 1000
# The emissions of each source, under the keys of `emission_sources`.
_Amounts: TypeAlias = dict[Hashable, float]


class ReportYear(NamedTuple):
    """All that the report needs of a year before the latest."""

    path: Path | None
    lines: dict[Address, SummaryLine]
    sources: dict[Hashable, EmissionSource]
    findings: list[Message]

    @classmethod
    def of(cls, book: Book, lang: str) -> ReportYear:
        lines = {line.address: line for line in summary_lines(book)}
        return cls(book.path, lines, emission_sources(book), messages(book, lang))


def report_page(
    latest: Book,
    years: Mapping[int, ReportYear],
    series_findings: Sequence[Message],
    lang: str,
    gwp: str,
    draws: int,
    seed: int,
) -> str:
    """`years` includes that of `latest`."""
    return _Report(latest, years, lang, gwp).html(series_findings, draws, seed)


class _Report:
    def __init__(self, book: Book, years: Mapping[int, ReportYear], lang: str, gwp: str) -> None:
        self.book = book
        self.years = dict(sorted(years.items()))
        self.lang = lang
        self.gwp = gwp
        self.page = Page(lang)
        self.is_series = len(years) > 1
        self.first_year = min(years)
        self.first = years[self.first_year]
        self.latest = years[max(years)]
        self.latest_year_text = str(book.year or "")
        self.potentials = warming_potentials(book.form.catalog, gwp)
        self.all_sources = self.first.sources | self.latest.sources

    def html(self, series_findings: Sequence[Message], draws: int, seed: int) -> str:
        findings = [*self.latest.findings, *self._earlier_findings(), *series_findings]
        self._add_introduction(findings)
        self._add_totals()
        self._add_memo_items()
        self._add_fuels()
        self._add_trends()
        self._add_key_categories()
        annexes.add_uncertainty(self.page, self.book, self.gwp, draws, seed)
        annexes.add_findings(self.page, findings, with_years=self.is_series)
        annexes.add_notation_keys(self.page, self.book)
        annexes.add_estimates(self.page, self.book)
        annexes.add_national_factors(self.page, self.book)
        return self.page.html(self._title())

    def _title(self) -> Text:
        period = f"{self.first_year}–{self.latest_year_text}" if self.is_series else self.latest_year_text
        subject = " ".join(filter(None, (self.book.country, period)))
        return join([page_phrase("report"), Text(subject, subject)], ": ")

    def _earlier_findings(self) -> list[Message]:
        earlier_years = [year for year in self.years.values() if year is not self.latest]
        return [finding for year in earlier_years for finding in year.findings if finding.level != "note"]

    def _add_introduction(self, findings: Sequence[Message]) -> None:
        names = list(dict.fromkeys(year.path.name for year in self.years.values() if year.path))
        files: Text | str = ", ".join(names)
        if len(names) > _MOST_FILES_NAMED:
            files = page_phrase("many-files", count=len(names))
        self.page.add("p", page_phrase("made-from", files=files, version=__version__))
        error_count = sum(finding.level == "error" for finding in findings)
        if error_count:
            self.page.add("alert", page_phrase("has-errors", count=error_count))

    def _totals_row(self, line: SummaryLine) -> list[Text | str]:
        potential = self.potentials.get(line.substance)
        equivalent = None
        if potential and isinstance(line.tonnes, float):
            equivalent = line.tonnes * potential / _TONNES_PER_GG
        label = join([line.label, page_phrase("incomplete")], " – ") if line.incomplete else line.label
        return [
            substance_name(self.book, line.substance),
            line.result.category if line.result else "",
            label,
            number_text(line.amount, self.lang),
            line.unit,
            number_text(equivalent, self.lang),
        ]

    def _add_totals(self) -> None:
        page = self.page
        # With no year, the heading would end in a comma.
        heading = page_phrase("totals", year=self.latest_year_text)(self.lang).rstrip(",")
        page.add("h2", heading)
        lines = [line for line in self.latest.lines.values() if line.scope == NATIONAL]
        rows = [self._totals_row(line) for line in lines]
        total_rows = [position for position, line in enumerate(lines) if not line.result]
        equivalent = national_equivalent(self.book, self.gwp)
        if equivalent is not None:
            if isinstance(equivalent, float):
                equivalent /= _TONNES_PER_GG
            total_rows.append(len(rows))
            amount = number_text(equivalent, self.lang)
            rows.append([page_phrase("co2e"), "", phrase("national-total"), "", "", amount])
        if not rows:
            page.add("p", page_phrase("no-data"))
            return
        page.table(_totals_headings(), rows, numbers=(3, 5), strong=total_rows)
        potentials = ", ".join(
            f"{substance_name(self.book, substance)(self.lang)} {number_text(potential, self.lang, 0)}"
            for substance, potential in self.potentials.items()
        )
        page.add("p", page_phrase("gwp", name=self.gwp, potentials=potentials))

    def _add_memo_items(self) -> None:
        lines = [line for line in self.latest.lines.values() if line.scope != NATIONAL]
        if not lines:
            return
        scopes = self.book.form.choices("scopes").options
        rows = [[*self._totals_row(line), scopes[line.scope].label] for line in lines]
        self.page.add("h3", page_phrase("memo"))
        self.page.table([*_totals_headings(), phrase("scope")], rows, numbers=(3, 5))

    def _add_fuels(self) -> None:
        fuels = [
            source
            for source in self.latest.sources.values()
            if source.category == _COMBUSTION and source.substance == "CO2"
        ]
        if not fuels:
            return
        bars = []
        for fuel in sorted(fuels, key=lambda fuel: -fuel.tonnes):
            gigagrams = fuel.tonnes / _TONNES_PER_GG
            bars.append(
                charts.LabelledValue(fuel.label(self.lang), gigagrams, number_text(gigagrams, self.lang))
            )
        self.page.add("h2", page_phrase("by-fuel"))
        self.page.chart(page_phrase("by-fuel"), charts.bars(bars, "Gg CO₂", self.lang))
        if any(fuel.tonnes < 0 for fuel in fuels):
            self.page.add("p", page_phrase("by-fuel-about"))

    def _trend_lines(self) -> list[SummaryLine]:
        """The national totals, then the memo items, that any year has."""
        lines = {address: line for year in self.years.values() for address, line in year.lines.items()}
        totals = [line for line in lines.values() if not line.result]
        memo_items = [line for line in lines.values() if line.result and line.scope == MEMO]
        return totals + memo_items

    def _amounts_by_year(self, address: Address) -> dict[int, Value]:
        return {
            year: data.lines[address].amount for year, data in self.years.items() if address in data.lines
        }

    def _add_trends(self) -> None:
        if not self.is_series:
            return
        lines = self._trend_lines()
        titles = [f"{line_name(self.book, line)(self.lang)} ({line.unit})" for line in lines]
        columns = [self._amounts_by_year(line.address) for line in lines]
        curves = {}
        for title, amounts in zip(titles, columns, strict=True):
            curves[title] = {year: amount for year, amount in amounts.items() if isinstance(amount, float)}
        curves = {title: points for title, points in curves.items() if points}
        if not curves:
            return
        self.page.add("h2", page_phrase("trends"))
        self.page.chart(page_phrase("trends"), charts.trends(curves, self.lang))
        rows = []
        for year in self.years:
            figures = [number_text(amounts.get(year), self.lang) for amounts in columns]
            rows.append([str(year), *figures])
        self.page.table([page_phrase("year"), *titles], rows, numbers=range(1, len(lines) + 1))

    def _source_amounts(self, year: ReportYear, group: str) -> _Amounts:
        """In Gg of CO2 equivalent for the greenhouse gases together, else in tonnes."""
        if group == CO2E:
            scales = {gas: potential / _TONNES_PER_GG for gas, potential in self.potentials.items()}
        else:
            scales = {group: 1.0}
        return {
            key: source.tonnes * scales[source.substance]
            for key, source in year.sources.items()
            if source.substance in scales
        }

    def _ranked_groups(self) -> list[str]:
        """The greenhouse gases together, and each other substance, if there are several sources to rank."""
        substances = (source.substance for source in self.all_sources.values())
        groups = dict.fromkeys(CO2E if name in self.potentials else name for name in substances)
        return [group for group in groups if len(self._source_amounts(self.latest, group)) > 1]

    def _add_key_categories(self) -> None:
        groups = self._ranked_groups()
        if groups:
            self.page.add("h2", page_phrase("largest"))
            self.page.add("p", page_phrase("largest-about"))
        for group in groups:
            latest = self._source_amounts(self.latest, group)
            self._add_ranking("by-level", group, by_level(latest), {self.latest_year_text: latest})
            if self.is_series:
                base = self._source_amounts(self.first, group)
                both_years = {str(self.first_year): base, self.latest_year_text: latest}
                self._add_ranking("by-trend", group, by_trend(base, latest), both_years)

    def _add_ranking(
        self,
        title_phrase: str,
        group: str,
        ranking: Sequence[Ranked],
        amounts_by_year: Mapping[str, _Amounts],
    ) -> None:
        if not ranking:
            return
        name = page_phrase("co2e") if group == CO2E else substance_name(self.book, group)
        unit = "Gg" if group == CO2E else "t"
        title = page_phrase(
            title_phrase, substance=name, year=self.latest_year_text or "…", first=self.first_year
        )
        self.page.add("h3", title)
        headings = [
            phrase("category"),
            phrase("source"),
            *(f"{year} ({unit})" for year in amounts_by_year),
            page_phrase("share"),
            page_phrase("cumulative"),
        ]
        rows = []
        for ranked in ranking:
            source = self.all_sources[ranked.key]
            label = with_substance(self.book, source.label, source.substance)
            figures = [
                number_text(amounts.get(ranked.key), self.lang) for amounts in amounts_by_year.values()
            ]
            shares = [share_text(ranked.share, self.lang), share_text(ranked.cumulative, self.lang)]
            rows.append([source.category, label, *figures, *shares])
        self.page.table(headings, rows, numbers=range(2, 6))


def _totals_headings() -> list[Text]:
    return [
        phrase("substance"),
        phrase("category"),
        phrase("source"),
        page_phrase("emissions"),
        phrase("unit"),
        page_phrase("co2e-unit"),
    ]
