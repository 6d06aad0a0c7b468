"""The findings that show only across years."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from worksheet_engine.analysis.across_years import Readings, across_years, readings
from worksheet_engine.calculation.book import Book
from worksheet_engine.core.findings import Finding
from worksheet_engine.core.text import NO_TEXT, fold
from worksheet_engine.core.values import Address

from .messages import Message, message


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
