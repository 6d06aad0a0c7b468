"""The outcome for one workbook that a job wrote."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from worksheet_engine.calculation.book import Book
from worksheet_engine.errors import WorksheetsError

from .messages import Message, messages
from .plain_text import totals_text
from .records import Record, emissions


@dataclass
class Outcome:
    """What became of one workbook. With a `failure`, nothing was written. `text` shows its totals."""

    source: Path | None
    output: Path | None = None
    country: str = ""
    year: int | None = None
    findings: list[Message] = field(default_factory=list)
    emissions: list[Record] = field(default_factory=list)
    text: str = field(default="", repr=False)
    failure: str = ""
    cause: WorksheetsError | None = field(default=None, repr=False, compare=False)

    @property
    def errors(self) -> list[Message]:
        return [finding for finding in self.findings if finding.level == "error"]

    @property
    def ok(self) -> bool:
        return not self.failure and not self.errors

    @classmethod
    def failed(cls, source: Path | None, cause: WorksheetsError) -> Outcome:
        return cls(source, failure=str(cause), cause=cause)

    @classmethod
    def of(cls, book: Book, output: Path) -> Outcome:
        return cls(
            source=book.path,
            output=output,
            country=book.country,
            year=book.year,
            findings=messages(book),
            emissions=list(emissions(book)),
            text=totals_text(book),
        )
