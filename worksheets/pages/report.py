"""The report on one country: its latest year in full, and the trends that lead to it."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import Text, chosen_language, fold, join, phrase
from worksheet_engine.core.values import Address
from worksheet_engine.declaration.summary import MEMO, NATIONAL
from worksheet_engine.errors import InputError
from worksheet_engine.formats.safe_files import write_file

from .. import __version__
from ..results.key_categories import EmissionSource, by_level, by_trend, emission_sources
from ..results.messages import Message, messages
from ..results.records import warming_potentials
from ..results.series_findings import Series
from ..results.totals import CO2E, SummaryLine, national_equivalent, summary_lines
from . import annexes, charts
from .annexes import line_name, number, share, substance_name, with_substance
from .page import Page, page_phrase

_COMBUSTION = "1.A"


class _Year(NamedTuple):
    """All that is kept of the years before the last."""

    path: Path | None
    lines: dict[Address, SummaryLine]
    sources: dict[Hashable, EmissionSource]
    findings: list[Message]


def write_report(
    books: Iterable[Book], output: Path, lang: str | None, gwp: str, draws: int, seed: int
) -> None:
    if output.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"{output}: a report is a web page; end its name in .html")
    years: dict[int, _Year] = {}
    last: Book | None = None
    for book in books:
        if last:
            _refuse_strangers(book, last, years)
        else:
            series = Series(lang := chosen_language(lang, book.inputs.lang))
        series.add(book)
        own = {line.address: line for line in summary_lines(book)}
        years[book.year or 0] = _Year(book.path, own, emission_sources(book), messages(book, series.lang))
        last = book if not last or (book.year or 0) > (last.year or 0) else last
    if last:
        report = _Report(last, dict(sorted(years.items())), series.lang, gwp)
        write_file(output, report.html(list(series.findings()), draws, seed).encode())


def _refuse_strangers(book: Book, last: Book, years: Mapping[int, _Year]) -> None:
    if book.country and last.country and fold(book.country) != fold(last.country):
        raise InputError(
            f"{book.path} is for {book.country} and {last.path} for {last.country}; report on each alone"
        )
    if not book.year or not last.year:
        raise InputError(f"{(last if book.year else book).path} has no year; type it on the cover")
    if book.year in years:
        raise InputError(
            f"{years[book.year].path} and {book.path} are both for {book.year}; `merge` them, or name one"
        )


class _Report:
    def __init__(self, book: Book, years: dict[int, _Year], lang: str, gwp: str) -> None:
        self.book, self.years, self.lang, self.gwp = book, years, lang, gwp
        self.page = Page(lang)
        self.first, self.now = years[min(years)], years[max(years)]
        self.year = str(book.year or "")
        self.potentials = warming_potentials(book.form.catalog, gwp)

    def html(self, across_years: list[Message], draws: int, seed: int) -> str:
        page, book = self.page, self.book
        files = list(dict.fromkeys(year.path.name for year in self.years.values() if year.path))
        named = ", ".join(files) if len(files) < 4 else page_phrase("many-files", count=len(files))
        page.add("p", page_phrase("made-from", files=named, version=__version__))
        earlier = [
            m
            for year in self.years.values()
            if year is not self.now
            for m in year.findings
            if m.level != "note"
        ]
        findings = [*self.now.findings, *earlier, *across_years]
        if errors := sum(found.level == "error" for found in findings):
            page.add("alert", page_phrase("has-errors", count=errors))
        self._totals()
        self._fuels()
        self._trends()
        self._largest()
        annexes.uncertainty(page, book, self.gwp, draws, seed)
        annexes.findings(page, findings, len(self.years) > 1)
        annexes.entries(page, book)
        span = f"{min(self.years)}–{self.year}" if len(self.years) > 1 else self.year
        whose = " ".join(filter(None, (book.country, span)))
        return page.html(join([page_phrase("report"), Text(whose, whose)], ": "))

    def _line(self, line: SummaryLine) -> list[Text | str]:
        potential = self.potentials.get(line.substance) if isinstance(line.tonnes, float) else None
        equivalent = line.tonnes * potential / 1000 if potential and isinstance(line.tonnes, float) else None
        label = join([line.label, page_phrase("incomplete")], " – ") if line.incomplete else line.label
        category = line.result.category if line.result else ""
        figures = (number(line.amount, self.lang), line.unit, number(equivalent, self.lang))
        return [substance_name(self.book, line.substance), category, label, *figures]

    def _totals(self) -> None:
        page, own = self.page, list(self.now.lines.values())
        headings = [
            *map(phrase, ("substance", "category", "source")),
            page_phrase("emissions"),
            phrase("unit"),
            page_phrase("co2e-unit"),
        ]
        page.add("h2", page_phrase("totals", year=self.year)(self.lang).rstrip(","))
        national = [line for line in own if line.scope == NATIONAL]
        rows = [self._line(line) for line in national]
        strong = [row for row, line in enumerate(national) if not line.result]
        if (whole := national_equivalent(self.book, self.gwp)) is not None:
            strong.append(len(rows))
            amount = number(whole / 1000 if isinstance(whole, float) else whole, self.lang)
            rows.append([page_phrase("co2e"), "", phrase("national-total"), "", "", amount])
        if rows:
            page.table(headings, rows, (3, 5), strong)
            used = (
                f"{substance_name(self.book, s)(self.lang)} {number(p, self.lang, 0)}"
                for s, p in self.potentials.items()
            )
            page.add("p", page_phrase("gwp", name=self.gwp, potentials=", ".join(used)))
        else:
            page.add("p", page_phrase("no-data"))
        if apart := [line for line in own if line.scope != NATIONAL]:
            scopes = self.book.form.choices("scopes").options
            page.add("h3", page_phrase("memo"))
            page.table(
                [*headings, phrase("scope")], ([*self._line(a), scopes[a.scope].label] for a in apart), (3, 5)
            )

    def _fuels(self) -> None:
        fuels = [s for s in self.now.sources.values() if (s.category, s.substance) == (_COMBUSTION, "CO2")]
        fuels.sort(key=lambda fuel: -fuel.tonnes)
        if fuels:
            values = [
                (f.label(self.lang), f.tonnes / 1000, number(f.tonnes / 1000, self.lang)) for f in fuels
            ]
            self.page.add("h2", page_phrase("by-fuel"))
            self.page.chart(page_phrase("by-fuel"), charts.bars(values, "Gg CO₂", self.lang))
            if fuels[-1].tonnes < 0:
                self.page.add("p", page_phrase("by-fuel-about"))

    def _trends(self) -> None:
        if len(self.years) < 2:
            return
        known = {address: line for year in self.years.values() for address, line in year.lines.items()}
        shown = sorted(
            (a for a, line in known.items() if not line.result or line.scope == MEMO),
            key=lambda a: bool(known[a].result),
        )
        titles = {a: f"{line_name(self.book, known[a])(self.lang)} ({known[a].unit})" for a in shown}
        amounts = {
            a: {y: own.lines[a].amount for y, own in self.years.items() if a in own.lines} for a in shown
        }
        series = {titles[a]: {y: v for y, v in amounts[a].items() if isinstance(v, float)} for a in shown}
        if series := {title: values for title, values in series.items() if values}:
            self.page.add("h2", page_phrase("trends"))
            self.page.chart(page_phrase("trends"), charts.trends(series, self.lang))
            rows = (
                [str(year), *(number(amounts[a].get(year), self.lang) for a in shown)] for year in self.years
            )
            self.page.table([page_phrase("year"), *titles.values()], rows, range(1, len(shown) + 1))

    def _weights(self, year: _Year, group: str) -> dict[Hashable, float]:
        """In Gg of CO2 equivalent for the greenhouse gases together, else in tonnes."""
        scale = {name: p / 1000 for name, p in self.potentials.items()} if group == CO2E else {group: 1.0}
        return {key: s.tonnes * scale[s.substance] for key, s in year.sources.items() if s.substance in scale}

    def _largest(self) -> None:
        page, lang, known = self.page, self.lang, self.first.sources | self.now.sources
        groups = dict.fromkeys(
            CO2E if s.substance in self.potentials else s.substance for s in known.values()
        )
        groups = {group: None for group in groups if len(self._weights(self.now, group)) > 1}
        if groups:
            page.add("h2", page_phrase("largest"))
            page.add("p", page_phrase("largest-about"))
        for group in groups:
            name, unit = (
                (page_phrase("co2e"), "Gg") if group == CO2E else (substance_name(self.book, group), "t")
            )
            base, now = self._weights(self.first, group), self._weights(self.now, group)
            tables = [("by-level", by_level(now), {self.year: now})]
            if len(self.years) > 1:
                tables.append(("by-trend", by_trend(base, now), {str(min(self.years)): base, self.year: now}))
            for title, ranked, columns in (table for table in tables if table[1]):
                page.add(
                    "h3", page_phrase(title, substance=name, year=self.year or "…", first=min(self.years))
                )
                rows = (
                    [
                        known[key].category,
                        with_substance(self.book, known[key].label, known[key].substance),
                        *(number(values.get(key), lang) for values in columns.values()),
                        share(own, lang),
                        share(cumulative, lang),
                    ]
                    for key, own, cumulative in ranked
                )
                headings = (phrase("category"), phrase("source"), *(f"{year} ({unit})" for year in columns))
                page.table((*headings, page_phrase("share"), page_phrase("cumulative")), rows, range(2, 6))
