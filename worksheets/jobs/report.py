"""Writes the report on one country's year, or years."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import chosen_language, fold
from worksheet_engine.errors import InputError
from worksheet_engine.formats.safe_files import write_file

from ..pages.page import page_phrase
from ..pages.report import report_page
from ..pages.years import ReportYear
from ..results.series_findings import Series


def write_report(
    books: Iterable[Book], output: Path, lang: str | None, gwp: str, draws: int, seed: int
) -> None:
    """Only the latest book is kept whole, so that a long series needs little memory."""
    if output.suffix.lower() not in (".html", ".htm"):
        raise InputError(page_phrase("not-a-page", file=str(output)))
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
        files = {"file": str(book.path), "other_file": str(latest.path)}
        raise InputError(page_phrase("two-countries", country=book.country, other=latest.country, **files))
    if not book.year or not latest.year:
        undated = latest if book.year else book
        raise InputError(page_phrase("no-year", file=str(undated.path)))
    if book.year in years:
        files = {"file": str(years[book.year].path), "other_file": str(book.path)}
        raise InputError(page_phrase("same-year", year=book.year, **files))
    return book.year
