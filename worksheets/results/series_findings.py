"""The findings that show only across years."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property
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
    place: Place | None
    line: int | None
    row_name: str


class Series:
    """Keeps little of each book that it is given, so that it can take hundreds."""

    def __init__(self, lang: str = "en") -> None:
        self.lang = lang
        self._readings: dict[str, dict[int, Readings]] = {}
        self._origins: dict[tuple[str, int], dict[Address, _CellOrigin]] = {}

    def add(self, book: Book) -> None:
        if book.year is None:
            return
        country = fold(book.country)
        book_readings = readings(book)
        # Several experts' workbooks for one year make up that year together.
        years = self._readings.setdefault(country, {})
        years.setdefault(book.year, {}).update(book_readings)

        addresses = [reading.address for reading in book_readings.values()]
        outline = _BookOutline(book, addresses)
        origins = self._origins.setdefault((country, book.year), {})
        for address in addresses:
            origins[address] = _CellOrigin(
                book=outline,
                place=book.placement.place(address),
                line=book.inputs.lines.get(address),
                row_name=book.calc.row_name(address),
            )

    def findings(self) -> Iterator[Message]:
        for country, years in self._readings.items():
            for year, finding in across_years(sorted(years.items())):
                if finding.address:
                    yield self._message(finding, finding.address, country, year)

    def _message(self, finding: Finding, address: Address, country: str, year: int) -> Message:
        origin = self._origins[country, year][address]
        return placed_message(
            finding,
            path=origin.book.path,
            year=year,
            where=str(origin.place or ""),
            line=origin.line,
            about=origin.book.form.describe(address, origin.row_name),
            lang=self.lang,
        )
