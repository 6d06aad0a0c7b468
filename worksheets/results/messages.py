"""A book's findings as users get them: with file, place and wording."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.findings import Finding
from worksheet_engine.core.places import Place
from worksheet_engine.core.text import Text
from worksheet_engine.errors import DataError

from ..wording.phrases import colon, refusal, with_level

_LINE = re.compile(r"(^|, )line (?=[0-9]+$)")


@dataclass(frozen=True)
class Message:
    """A finding. `level` is `error`, `warning` or `note`; `line` is that of a values table.

    `about` and `message` are in the language `lang`. The other fields are the same in both.
    """

    lang: ClassVar[str] = "en"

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

    @property
    def place(self) -> str:
        """`where` as people read it, with the line of a values table."""
        place = f"{self.where}, line {self.line}" if self.line and self.address else self.where
        return _LINE.sub(r"\1ligne ", place) if self.lang == "fr" else place

    def __str__(self) -> str:
        text = f"{self.place}  " if self.place else ""
        if self.about:
            text += f"{self.about}{colon(self.lang)} "
        text += self.message
        if self.address:
            text += f" [{self.address}]"
        return with_level(self.level, text, self.lang)


class _FrenchMessage(Message):
    """The language is no field, because the fields are the columns of `check`."""

    lang = "fr"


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
    return (_FrenchMessage if lang == "fr" else Message)(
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


def error_messages(book: Book, lang: str = "en") -> list[Message]:
    return [message(book, finding, lang) for finding in book.errors]


def alerts(book: Book, lang: str = "en") -> list[Message]:
    return [message(book, finding, lang) for finding in book.alerts]


def refuse_errors(books: Sequence[Book], done: str) -> None:
    """`done` completes "cannot be …", as "merged", "compared" or "carried-over"."""

    def listed(lang: str) -> str:
        errors = (
            f"{book.path}{colon(lang)} {error}" for book in books for error in error_messages(book, lang)
        )
        return "\n".join([refusal(f"errors-{done}")(lang), *errors])

    if any(book.errors for book in books):
        raise DataError(Text(listed("en"), listed("fr")))
