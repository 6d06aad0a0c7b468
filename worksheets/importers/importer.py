"""What every importer is given, and what it answers."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import Text
from worksheet_engine.errors import InputError
from worksheet_engine.writing.workbook import Additions

from ..paths.reader import StrPath
from ..wording.phrases import refusal

_YEARS = range(1900, 2101)


@dataclass(frozen=True)
class ImportOptions:
    """The options of `import`. Each importer takes those that concern it."""

    lang: str | None = None
    into: StrPath | None = None
    year: int | None = None
    sectoral: bool = False
    unit: str | None = None
    country: str | None = None
    mapping: StrPath | None = None
    write_mapping: StrPath | None = None

    def __post_init__(self) -> None:
        if self.year is not None and not (isinstance(self.year, int) and self.year in _YEARS):
            raise InputError(refusal("year-range", first=_YEARS[0], last=_YEARS[-1], given=repr(self.year)))


class Nearness(NamedTuple):
    """How many of a kind's signs a file has, and the columns that it lacks to be read as that kind."""

    signs: int
    lacks: Sequence[Text]

    @property
    def share(self) -> float:
        return self.signs / ((self.signs + len(self.lacks)) or 1)


class Made(NamedTuple):
    book: Book
    additions: Additions | None = None


class Imported(NamedTuple):
    """One workbook to be. It is made only when it is written, so that many years take the room of one."""

    source: Path
    year: int | None
    make: Callable[[], Made]

    @classmethod
    def of(cls, book: Book, source: Path) -> Imported:
        return cls(source, book.year, lambda: Made(book))
