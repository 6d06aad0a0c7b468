"""What a command prints, and its exit status."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn

import click

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import LANGUAGES, Text
from worksheet_engine.errors import FileError

from ..paths.backups import save_text
from ..paths.output_names import refuse_overwriting
from ..paths.reader import Paths
from ..results.csv_and_json import as_csv, as_json
from ..results.messages import Message, alerts
from ..results.plain_text import condensed
from ..wording.phrases import colon, counted, level_name, refusal, with_level
from .language import said, terminal_language
from .options import reader, stored_value

if TYPE_CHECKING:
    from ..results.outcome import Outcome
    from ..results.records import Record

_COLOURS = {"error": "red", "warning": "yellow", "note": "cyan"}
# A file's text must not be able to move the cursor or recolour the terminal.
_CONTROLS_TO_SPACES = dict.fromkeys((*range(9), *range(11, 32), *range(127, 160)), " ")


def echo(text: str, err: bool = False) -> None:
    click.echo(text.translate(_CONTROLS_TO_SPACES), err=err)


def tell(level: str, text: Text | str) -> None:
    """An error, a warning or a note that is about no cell."""
    lang = terminal_language()
    echo(with_level(level, text(lang) if isinstance(text, Text) else text, lang), err=True)


def usage_error(name: str, **parts: str) -> click.UsageError:
    return click.UsageError(refusal(name, **parts)(terminal_language()))


def chosen_format(format: str | None, output: str | None, known: Sequence[str], files: Sequence[str]) -> str:
    refuse_overwriting(output, files)
    ending = Path(output or "").suffix.lower().lstrip(".")
    format = format or (ending if ending in known else known[0])
    if format == "xlsx" and ending != "xlsx":
        raise usage_error("table-needs-xlsx")
    if format != "xlsx" and ending == "xlsx":
        raise usage_error("table-is-text", format=format)
    if ending in ("xlsm", "xls", "ods"):
        raise usage_error("table-ending", ending=ending)
    return format


def emit_table(
    format: str, tab: str, columns: Sequence[str], records: Iterable[Record], output: str | None
) -> None:
    """`tab` is the table's name in a workbook."""
    if format == "xlsx" and output:
        from ..results.excel_table import write_excel_table

        for note in write_excel_table(Path(output), tab, columns, records):
            tell("note", note.text)
    else:
        emit(as_json(records) if format == "json" else as_csv(columns, records), output)


def emit(pieces: Iterable[str], output: str | None, is_data: bool = True) -> None:
    """Write to the file `output`, or to standard output. Data is always UTF-8, except on a terminal."""
    if output and output != "-":
        for note in save_text(Path(output), (piece.encode(errors="replace") for piece in pieces)):
            tell("note", note.text)
        return
    for piece in pieces:
        if is_data and not sys.stdout.isatty():
            click.echo(piece.encode(errors="replace"), nl=False)
        else:
            click.echo(piece.translate(_CONTROLS_TO_SPACES), nl=False)


class CommandRun:
    """Prints progress, findings and outcomes, and counts them for the exit status."""

    def __init__(self, strict: bool = False) -> None:
        self.strict = strict
        self.lang = terminal_language()
        self.levels: Counter[str] = Counter()
        self.failures: list[str] = []
        self.done = 0
        self._on_terminal = sys.stderr.isatty()
        self._shows_progress = stored_value("progress", default=self._on_terminal)
        self._progress_width = 0

    def progress(self, text: str) -> None:
        if self._shows_progress and not self._on_terminal:
            echo(text, err=True)
        elif self._shows_progress:
            click.echo(f"\r{text:<{self._progress_width}}", nl=False, err=True)
            self._progress_width = len(text)

    def _clear_progress(self) -> None:
        if self._progress_width:
            click.echo(f"\r{'':{self._progress_width}}\r", nl=False, err=True)
            self._progress_width = 0

    def books(self, files: Paths, errors_shown: bool = True) -> Iterator[Book]:
        """The books that can be read. If none can, the command stops before it has written anything."""
        errors: list[FileError] = []

        def failed(error: FileError) -> None:
            errors.append(error)
            self.failures.append(error.message(self.lang))

        for book in reader().books(files, failed):
            self.done += 1
            if errors_shown and book.alerts:
                self.print_findings(alerts(book, self.lang), title(book))
            yield book
        if not self.done:
            raise FileError(Text(*(_as_lines(errors, lang) for lang in LANGUAGES)))

    def print_findings(self, findings: Sequence[Message], heading: str = "", err: bool = True) -> None:
        self._clear_progress()
        self.levels.update(finding.level for finding in findings)
        if findings and heading:
            echo(heading, err)
        for finding in condensed(findings):
            name = level_name(finding.level, finding.lang)
            level = click.style(name, _COLOURS[finding.level], bold=True)
            rest = str(finding).removeprefix(name)
            click.echo(level + rest.translate(_CONTROLS_TO_SPACES).replace("\n", " "), err=err)

    def print_outcome(self, outcome: Outcome) -> None:
        self._clear_progress()
        outcome = outcome.in_language(self.lang)
        if outcome.failure:
            self.failures.append(outcome.failure)
            return
        heading = said("wrote", file=str(outcome.output))
        country_and_year = " ".join(filter(None, (outcome.country, str(outcome.year or ""))))
        if country_and_year:
            heading += f" ({country_and_year})"
        separator = "\n" if self.done else ""
        echo(f"{separator}{heading}\n{outcome.text}")
        self.print_findings(outcome.findings, said("findings-for", file=str(outcome.output)))
        self.done += 1

    @property
    def tally(self) -> str:
        return ", ".join(counted(self.levels[level], level)(self.lang) for level in _COLOURS)

    def finish(self, batch_errors: Sequence[str] = ()) -> NoReturn:
        """`batch_errors` has a line for each file of a batch that has errors."""
        self._clear_progress()
        for line in (*batch_errors, *self.failures):
            tell("error", line)
        click.get_current_context().exit(self._exit_status())

    def _exit_status(self) -> int:
        if self.failures:
            return 2
        if self.levels["error"] or (self.strict and self.levels["warning"]):
            return 1
        return 0


def _as_lines(errors: Sequence[FileError], lang: str) -> str:
    """As one refusal, whose first line gets its level when it is printed."""
    return f"\n{with_level('error', '', lang)}".join(error.message(lang) for error in errors)


def file_heading(file: object, about: object = "") -> str:
    return (f"{file} ({about})" if about else str(file)) + colon(terminal_language())


def title(book: Book) -> str:
    return file_heading(book.path, book.title)
