"""The report on one country: its latest year in full, and the trends that lead to it."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from functools import partial
from typing import TypeAlias

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import Text, join, phrase
from worksheet_engine.declaration.summary import NATIONAL

from .. import __version__
from ..results.key_categories import Ranked, by_level, by_trend
from ..results.messages import Message
from ..results.totals import CO2E, SummaryLine, category_name, repeats_its_only_source
from ..results.year_totals import TONNES_PER_GG, Weights
from . import annexes, breakdown, charts
from .annexes import number_text, share_text, substance_name, with_substance
from .opening import add_opening
from .page import Page, page_phrase
from .years import ReportYear, Years

_COMBUSTION = "1.A"
_MOST_FILES_NAMED = 3
# The emissions of each source, under the keys of `emission_sources`.
_Amounts: TypeAlias = dict[Hashable, float]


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
        self.years = Years(book, years, gwp)
        self.lang = lang
        self.gwp = gwp
        self.page = Page(lang)
        self.first = years[self.years.first]
        self.latest = years[self.years.last]
        self.all_sources = self.first.sources | self.latest.sources

    def html(self, series_findings: Sequence[Message], draws: int, seed: int) -> str:
        findings = [*self.latest.findings, *self._earlier_findings(), *series_findings]
        add_opening(self.page, self.years)
        self._add_origin(findings)
        breakdown.add_categories_and_gases(self.page, self.years)
        if self.years.is_series:
            breakdown.add_trends(self.page, self.years)
        self._add_totals()
        self._add_memo_items()
        self._add_fuels()
        self._add_key_categories()
        if self.years.is_series:
            breakdown.add_year_tables(self.page, self.years)
        annexes.add_uncertainty(self.page, self.book, self.gwp, draws, seed)
        annexes.add_findings(self.page, findings, with_years=self.years.is_series)
        annexes.add_notation_keys(self.page, self.book)
        annexes.add_estimates(self.page, self.book)
        annexes.add_national_factors(self.page, self.book)
        return self.page.html(self._title())

    def _title(self) -> Text:
        period = (
            f"{self.years.first}–{self.years.last_text}" if self.years.is_series else self.years.last_text
        )
        subject = " ".join(filter(None, (self.book.country, period)))
        return join([page_phrase("report"), Text(subject, subject)], ": ")

    def _earlier_findings(self) -> list[Message]:
        earlier_years = [year for year in self.years.all.values() if year is not self.latest]
        return [finding for year in earlier_years for finding in year.findings if finding.level != "note"]

    def _add_origin(self, findings: Sequence[Message]) -> None:
        names = list(dict.fromkeys(year.path.name for year in self.years.all.values() if year.path))
        files: Text | str = ", ".join(names)
        if len(names) > _MOST_FILES_NAMED:
            files = page_phrase("many-files", count=len(names))
        self.page.add("p", page_phrase("made-from", files=files, version=__version__))
        error_count = sum(finding.level == "error" for finding in findings)
        if error_count:
            self.page.add("alert", page_phrase("has-errors", count=error_count))

    def _totals_row(self, line: SummaryLine, with_equivalent: bool) -> list[Text | str]:
        label = (category_name(line.result) if line.result else None) or line.label
        row: list[Text | str] = [
            substance_name(self.book, line.substance),
            line.result.category if line.result else "",
            join([label, page_phrase("incomplete")], " – ") if line.incomplete else label,
            number_text(line.amount, self.lang),
            line.unit,
        ]
        if with_equivalent:
            weight = self.years.gases.get(line.substance)
            equivalent = line.tonnes * weight if weight and isinstance(line.tonnes, float) else None
            row.append(number_text(equivalent, self.lang))
        return row

    def _add_totals(self) -> None:
        page = self.page
        # With no year, the heading would end in a comma.
        heading = page_phrase("totals", year=self.years.last_text)(self.lang).rstrip(",")
        page.add("h2", heading)
        national = [line for line in self.years.latest.lines.values() if line.scope == NATIONAL]
        lines = [line for line in national if not repeats_its_only_source(line, national)]
        if not lines:
            page.add("p", page_phrase("no-national" if self.years.latest.lines else "no-data"))
            return
        gases = {line.substance for line in lines if line.substance in self.years.gases}
        rows = [self._totals_row(line, bool(gases)) for line in lines]
        # A substance's last line is its total, or its only source.
        total_rows = list({line.substance: position for position, line in enumerate(lines)}.values())
        if len(gases) > 1:
            total_rows.append(len(rows))
            amount = number_text(self.years.latest.total(self.years.gases), self.lang)
            remarks = [page_phrase("incomplete")] if self.years.latest.gaps_of(self.years.gases) else []
            rows.append(
                [page_phrase("co2e"), "", join([phrase("national-total"), *remarks], " – "), "", "", amount]
            )
        page.table(_totals_headings(bool(gases)), rows, numbers=(3, 5), strong=total_rows)

    def _add_memo_items(self) -> None:
        lines = [line for line in self.years.latest.lines.values() if line.scope != NATIONAL]
        if not lines:
            return
        scopes = self.book.form.choices("scopes").options
        has_gases = any(line.substance in self.years.gases for line in lines)
        rows = [[*self._totals_row(line, has_gases), scopes[line.scope].label] for line in lines]
        self.page.add("h3", page_phrase("memo"))
        headings = [*_totals_headings(has_gases), phrase("scope")]
        self.page.table(headings, rows, numbers=(3, 5) if has_gases else (3,))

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
            gigagrams = fuel.tonnes / TONNES_PER_GG
            bars.append(
                charts.LabelledValue(fuel.label(self.lang), gigagrams, number_text(gigagrams, self.lang))
            )
        self.page.add("h2", page_phrase("by-fuel"))
        self.page.chart(
            page_phrase("by-fuel"), *charts.both_widths(partial(charts.bars, bars, "Gg CO₂", self.lang))
        )
        if any(fuel.tonnes < 0 for fuel in fuels):
            self.page.add("p", page_phrase("by-fuel-about"))

    def _weights(self, group: str) -> Weights:
        """For Gg of CO2 equivalent with the greenhouse gases together, else for tonnes."""
        return self.years.gases if group == CO2E else {group: 1.0}

    def _source_amounts(self, year: ReportYear, group: str) -> _Amounts:
        scales = self._weights(group)
        return {
            key: source.tonnes * scales[source.substance]
            for key, source in year.sources.items()
            if source.substance in scales
        }

    def _ranked_groups(self) -> list[str]:
        """The greenhouse gases together, and each other substance, if there are several sources to rank."""
        substances = (source.substance for source in self.all_sources.values())
        groups = dict.fromkeys(CO2E if name in self.years.gases else name for name in substances)
        return [group for group in groups if len(self._source_amounts(self.latest, group)) > 1]

    def _add_key_categories(self) -> None:
        groups = self._ranked_groups()
        if groups:
            self.page.add("h2", page_phrase("largest"))
            self.page.add("p", page_phrase("largest-about"))
        for group in groups:
            latest = self._source_amounts(self.latest, group)
            weights = self._weights(group)
            if self.years.last in self.years.in_error(weights):
                self.page.add("p", page_phrase("no-ranking", substance=self._group_name(group)))
                continue
            self._add_ranking("by-level", group, by_level(latest), {self.years.last_text: latest})
            if self.years.is_series:
                self._add_trend_ranking(group, latest)

    def _add_trend_ranking(self, group: str, latest: _Amounts) -> None:
        """From the first year, unless a change of method or of coverage would then rank as a trend."""
        weights = self._weights(group)
        year: int | None = self.years.first
        name = self._group_name(group)
        if why := self.years.other_basis(self.years.first, weights):
            self.page.add("p", page_phrase("no-trend", substance=name, year=self.years.first, why=why))
            year = self.years.earliest_comparable(weights)
        if year:
            base = self._source_amounts(self.years.all[year], group)
            self.all_sources = self.years.all[year].sources | self.all_sources
            both_years = {str(year): base, self.years.last_text: latest}
            self._add_ranking("by-trend", group, by_trend(base, latest), both_years)
            if why := self.years.other_gaps(year, weights):
                self.page.add("caution", page_phrase("gap-in-trend", why=why))

    def _group_name(self, group: str) -> Text:
        return page_phrase("co2e") if group == CO2E else substance_name(self.book, group)

    def _add_ranking(
        self,
        title_phrase: str,
        group: str,
        ranking: Sequence[Ranked],
        amounts_by_year: Mapping[str, _Amounts],
    ) -> None:
        if not ranking:
            return
        name = self._group_name(group)
        unit = "Gg" if group == CO2E else "t"
        title = page_phrase(
            title_phrase, substance=name, year=self.years.last_text or "…", first=next(iter(amounts_by_year))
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
            # A label may start with the category's code, or with a finer one.
            code, _, _ = label.en.partition(" ")
            category = source.category
            if category and f"{code}.".startswith(f"{category}."):
                category = code
                label = Text(*(text.removeprefix(f"{code} ") for text in label))
            rows.append([category, label, *figures, *shares])
        self.page.table(headings, rows, numbers=range(2, 6))


def _totals_headings(with_equivalent: bool) -> list[Text]:
    return [
        phrase("substance"),
        phrase("category"),
        phrase("source"),
        page_phrase("emissions"),
        phrase("unit"),
        *([page_phrase("co2e-unit")] if with_equivalent else []),
    ]
