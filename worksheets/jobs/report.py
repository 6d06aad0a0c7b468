"""Writes the report on one country's year, or years."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import chosen_language, fold
from worksheet_engine.errors import InputError
from worksheet_engine.formats.safe_files import write_file

from ..pages.report import report_page
from ..pages.years import ReportYear
from ..results.series_findings import Series


def write_report(
    books: Iterable[Book], output: Path, lang: str | None, gwp: str, draws: int, seed: int
) -> None:
    """Only the latest book is kept whole, so that a long series needs little memory."""
    if output.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"{output}: a report is a web page; end its name in .html")
    remaining = iter(books)
    latest = next(remaining, None)
    if latest is None:
        return
    lang = chosen_language(lang, latest.inputs.lang)
    series = Series(lang)
    series.add(latest)
    years = {latest.year or 0: ReportYear.of(latest, lang, gwp)}
    for book in remaining:
        year = _year_in_series(book, latest, years)
        series.add(book)
        years[year] = ReportYear.of(book, lang, gwp)
        if year == max(years):
            latest = book
    html = report_page(latest, years, list(series.findings()), lang, gwp, draws, seed)
    write_file(output, html.encode())


def _year_in_series(book: Book, latest: Book, years: Mapping[int, ReportYear]) -> int:
    """The book's year. Refuses another country, a missing year, and a year that is already there."""
    if book.country and latest.country and fold(book.country) != fold(latest.country):
        raise InputError(
            f"{book.path} is for {book.country} and {latest.path} for {latest.country}; report on each alone"
        )
    if not book.year or not latest.year:
        undated = latest if book.year else book
        raise InputError(f"{undated.path} has no year; type it on the cover")
    if book.year in years:
        raise InputError(
            f"{years[book.year].path} and {book.path} are both for {book.year}; `merge` them, or name one"
        )
    return book.year
