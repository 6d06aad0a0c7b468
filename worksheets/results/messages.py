"""A book's findings as users get them: with file, place and wording."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.findings import Finding
from worksheet_engine.core.places import Place
from worksheet_engine.errors import DataError


@dataclass(frozen=True)
class Message:
    """A finding. `level` is `error`, `warning` or `note`; `line` is that of a values table."""

    file: str
    year: int | None
    level: str
    code: str
    address: str
    tab: str
    cell: str
    line: int | None
    where: str
    about: str
    message: str

    def __str__(self) -> str:
        place = f"{self.where}, line {self.line}" if self.line and self.address else self.where
        lead = "  ".join(filter(None, (place, self.about and f"{self.about}:")))
        text = f"{self.level}: {lead}{' ' if self.about else '  ' * bool(lead)}{self.message}"
        return f"{text} [{self.address}]" if self.address else text


def message(book: Book, found: Finding, lang: str = "en") -> Message:
    where = book.where(found)
    place = Place.parse(where)
    line = book.inputs.lines.get(found.address) if found.address else None
    if where.startswith("line "):
        line = int(where.removeprefix("line "))
    tab, cell = (place.tab, place.cell) if place else ("", "")
    said = (book.about(found)(lang), found.text(lang))
    address = str(found.address or "")
    return Message(
        str(book.path or ""), book.year, found.level, found.code, address, tab, cell, line, where, *said
    )


def messages(book: Book, lang: str = "en") -> list[Message]:
    return [message(book, found, lang) for found in book.findings]


def error_messages(book: Book) -> list[Message]:
    return [message(book, found) for found in book.errors]


def alerts(book: Book) -> list[Message]:
    return [message(book, found) for found in book.alerts]


def refuse_errors(books: Sequence[Book], done: str) -> None:
    faults = [f"{book.path}: {found}" for book in books for found in error_messages(book)]
    if faults:
        raise DataError(
            "\n".join([f"workbooks with these errors cannot be {done}; correct them first:", *faults])
        )
