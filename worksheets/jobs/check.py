"""The findings of several books: each one's own, and those that show only across years."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from worksheet_engine.calculation.book import Book

from ..results.messages import Message, messages
from ..results.series_findings import Series


def check_books(books: Iterable[Book], lang: str = "en") -> Iterator[Message]:
    series = Series(lang)
    for book in books:
        yield from messages(book, lang)
        series.add(book)
    yield from series.findings()
