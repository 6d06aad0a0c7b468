"""A book's findings as users get them: with file, place and wording."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.findings import Finding
from worksheet_engine.core.places import Place
from worksheet_engine.core.text import Text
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
        text = f"{self.level}: "
        if self.line and self.address:
            text += f"{self.where}, line {self.line}  "
        elif self.where:
            text += f"{self.where}  "
        if self.about:
            text += f"{self.about}: "
        text += self.message
        if self.address:
            text += f" [{self.address}]"
        return text


def message(book: Book, finding: Finding, lang: str = "en") -> Message:
    where = book.where(finding)
    line = book.inputs.lines.get(finding.address) if finding.address else None
    if where.startswith("line "):
        line = int(where.removeprefix("line "))
    return placed_message(
        finding, path=book.path, year=book.year, where=where, line=line, about=book.about(finding), lang=lang
    )


def placed_message(
    finding: Finding,
    *,
    path: Path | None,
    year: int | None,
    where: str,
    line: int | None,
    about: Text,
    lang: str,
) -> Message:
    """The same as `message`, for a caller that no longer has the book."""
    place = Place.parse(where)
    return Message(
        file=str(path or ""),
        year=year,
        level=finding.level,
        code=finding.code,
        address=str(finding.address or ""),
        tab=place.tab if place else "",
        cell=place.cell if place else "",
        line=line,
        where=where,
        about=about(lang),
        message=finding.text(lang),
    )


def messages(book: Book, lang: str = "en") -> list[Message]:
    return [message(book, finding, lang) for finding in book.findings]


def error_messages(book: Book) -> list[Message]:
    return [message(book, finding) for finding in book.errors]


def alerts(book: Book) -> list[Message]:
    return [message(book, finding) for finding in book.alerts]


def refuse_errors(books: Sequence[Book], done: str) -> None:
    """`done` completes "cannot be …", such as "merged"."""
    errors = [f"{book.path}: {error}" for book in books for error in error_messages(book)]
    if errors:
        heading = f"workbooks with these errors cannot be {done}; correct them first:"
        raise DataError("\n".join([heading, *errors]))
