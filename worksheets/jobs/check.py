"""The findings of several books: each one's own, and those that show only across years."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from worksheet_engine.analysis.across_years import Readings, across_years, readings
from worksheet_engine.calculation.book import Book
from worksheet_engine.core.findings import Finding
from worksheet_engine.core.text import NO_TEXT, fold
from worksheet_engine.core.values import Address
from worksheet_engine.errors import DataError

from ..results.records import Message, error_messages, message, messages


class Series:
    """Keeps little of each book that it is given, so that it can take hundreds."""

    def __init__(self, lang: str = "en") -> None:
        self.lang = lang
        self._years: dict[str, dict[int, Readings]] = {}
        self._places: dict[tuple[str, int], dict[Address, Message]] = {}

    def add(self, book: Book) -> None:
        if book.year is None:
            return
        country, own = fold(book.country), readings(book)
        # Several experts' workbooks for one year make up that year together.
        self._years.setdefault(country, {}).setdefault(book.year, {}).update(own)
        blanks = (Finding("", "", NO_TEXT, reading.address) for reading in own.values())
        places = self._places.setdefault((country, book.year), {})
        places.update((blank.address, message(book, blank, self.lang)) for blank in blanks if blank.address)

    def findings(self) -> Iterator[Message]:
        for country, years in self._years.items():
            for year, found in across_years(sorted(years.items())):
                if found.address:
                    place = self._places[country, year][found.address]
                    yield replace(place, level=found.level, code=found.code, message=found.text(self.lang))


def check_books(books: Iterable[Book]) -> Iterator[Message]:
    series = Series()
    for book in books:
        yield from messages(book)
        series.add(book)
    yield from series.findings()


def refuse_errors(books: Sequence[Book], done: str) -> None:
    faults = [f"{book.path}: {found}" for book in books for found in error_messages(book)]
    if faults:
        raise DataError(
            "\n".join([f"workbooks with these errors cannot be {done}; correct them first:", *faults])
        )
