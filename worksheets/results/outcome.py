"""The outcome for one workbook that a job wrote."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import Text, chosen_language
from worksheet_engine.errors import WorksheetsError

from .messages import Message, messages
from .plain_text import totals_text
from .records import Record, emissions


class _Words(NamedTuple):
    """The fields of an outcome that depend on the language."""

    findings: list[Message]
    text: str = ""
    failure: str = ""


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
    _french: _Words | None = field(default=None, repr=False, compare=False)

    @property
    def errors(self) -> list[Message]:
        return [finding for finding in self.findings if finding.level == "error"]

    @property
    def ok(self) -> bool:
        return not self.failure and not self.errors

    def in_language(self, lang: str) -> Outcome:
        """An outcome comes in English. This gives its `findings`, `text` and `failure` in `lang`."""
        if chosen_language(lang) == "en" or not self._french:
            return self
        return replace(self, **self._french._asdict())

    @classmethod
    def failed(cls, source: Path | None, cause: WorksheetsError | Text) -> Outcome:
        """A `Text` tells of a fault of our own, which is not kept as the `cause`."""
        if isinstance(cause, Text):
            return cls(source, failure=cause.en, _french=_Words([], failure=cause.fr))
        return cls(source, failure=str(cause), cause=cause, _french=_Words([], failure=cause.message("fr")))

    @classmethod
    def described(cls, source: Path, output: Path, text: Text) -> Outcome:
        """For an output that is no workbook."""
        return cls(source, output, text=text.en, _french=_Words([], text.fr))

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
            _french=_Words(messages(book, "fr"), totals_text(book, lang="fr")),
        )
