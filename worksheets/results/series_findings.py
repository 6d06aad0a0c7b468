"""The findings that show only across years."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import count
from typing import NamedTuple

from worksheet_engine.analysis.across_years import Readings, across_years, readings
from worksheet_engine.calculation.book import Book
from worksheet_engine.calculation.form import Form
from worksheet_engine.core.findings import Finding
from worksheet_engine.core.places import Place
from worksheet_engine.core.text import fold
from worksheet_engine.core.values import Address

from .messages import Message, placed_message


class _BookOutline:
    """What the cells of one book share. Its form is large, so it is made again only for a finding."""

    def __init__(self, book: Book, addresses: Iterable[Address]) -> None:
        self.path = book.path
        self._catalog = book.form.catalog
        self._worksheets = book.form.names
        self._addresses = tuple(addresses)

    @cached_property
    def form(self) -> Form:
        return Form(self._catalog, self._worksheets, self._addresses)


class _CellOrigin(NamedTuple):
    """Where a reading came from. `line` is that of a values table; `row_name` is the user's own."""

    book: _BookOutline
    address: Address
    place: Place | None
    line: int | None
    row_name: str


class Series:
    """Keeps little of each book that it is given, so that it can take hundreds."""

    def __init__(self, lang: str = "en") -> None:
        self.lang = lang
        self._readings: dict[str, dict[int, Readings]] = {}
        self._origins: dict[Address, _CellOrigin] = {}
        self._book_numbers = count()

    def add(self, book: Book) -> None:
        if book.year is None:
            return
        book_readings = readings(book)
        outline = _BookOutline(book, (reading.address for reading in book_readings.values()))
        book_number = next(self._book_numbers)
        # Several experts' workbooks for one year make up that year together.
        years = self._readings.setdefault(fold(book.country), {})
        year_readings = years.setdefault(book.year, {})
        for key, reading in book_readings.items():
            address = reading.address
            unique_address = _unique_address(address, book_number)
            year_readings[key] = reading._replace(address=unique_address)
            self._origins[unique_address] = _CellOrigin(
                book=outline,
                address=address,
                place=book.placement.place(address),
                line=book.inputs.lines.get(address),
                row_name=book.calc.row_name(address),
            )

    def findings(self) -> Iterator[Message]:
        for years in self._readings.values():
            for year, finding in across_years(sorted(years.items())):
                if finding.address:
                    yield self._message(finding, self._origins[finding.address], year)

    def _message(self, finding: Finding, origin: _CellOrigin, year: int) -> Message:
        return placed_message(
            replace(finding, address=origin.address),
            path=origin.book.path,
            year=year,
            where=str(origin.place or ""),
            line=origin.line,
            about=origin.book.form.describe(origin.address, origin.row_name),
            lang=self.lang,
        )


def _unique_address(address: Address, book_number: int) -> Address:
    """An address that also tells its book, since two books may use one spare row for different plants."""
    return address._replace(worksheet=f"{book_number}:{address.worksheet}")
