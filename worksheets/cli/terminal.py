"""What a command prints, and the exit status that it adds up to."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn

import click

from worksheet_engine.calculation.book import Book
from worksheet_engine.errors import FileError

from ..paths.backups import save_text
from ..paths.output_names import refuse_overwriting
from ..paths.reader import Paths
from ..results.messages import Message, alerts
from ..results.plain_text import condensed, counted
from .options import kept, reader

if TYPE_CHECKING:
    from ..results.outcome import Outcome

_COLOURS = {"error": "red", "warning": "yellow", "note": "cyan"}
# A file's text must not be able to move the cursor or recolour the terminal.
_HARMLESS = dict.fromkeys((*range(9), *range(11, 32), *range(127, 160)), " ")


def echo(text: str, err: bool = False) -> None:
    click.echo(text.translate(_HARMLESS), err=err)


def chosen_format(format: str | None, output: str | None, known: Sequence[str], files: Sequence[str]) -> str:
    refuse_overwriting(output, files)
    ending = Path(output or "").suffix.lower().lstrip(".")
    if ending in ("xlsx", "xlsm", "xls", "ods"):
        raise click.UsageError(
            f"this command writes text, not a workbook; end the output's name in .{known[-1]}"
        )
    return format or (ending if ending in known else known[0])


def emit(pieces: Iterable[str], output: str | None, is_data: bool = True) -> None:
    """Data is UTF-8 wherever it goes, but for a terminal."""
    if output and output != "-":
        for note in save_text(Path(output), (piece.encode(errors="replace") for piece in pieces)):
            echo(f"note: {note.text.en}", err=True)
        return
    for piece in pieces:
        if is_data and not sys.stdout.isatty():
            click.echo(piece.encode(errors="replace"), nl=False)
        else:
            click.echo(piece.translate(_HARMLESS), nl=False)


class CommandRun:
    def __init__(self, strict: bool = False) -> None:
        self.strict = strict
        self.levels: Counter[str] = Counter()
        self.failures: list[str] = []
        self.done = 0
        self._on_terminal = sys.stderr.isatty()
        self._shows_progress = next(iter(kept("progress")), self._on_terminal)
        self._shown = 0

    def progress(self, text: str) -> None:
        if self._shows_progress and not self._on_terminal:
            echo(text, err=True)
        elif self._shows_progress:
            click.echo(f"\r{text:<{self._shown}}", nl=False, err=True)
            self._shown = len(text)

    def _clear(self) -> None:
        if self._shown:
            click.echo(f"\r{'':{self._shown}}\r", nl=False, err=True)
            self._shown = 0

    def books(self, files: Paths, errors_shown: bool = True) -> Iterator[Book]:
        """Those that can be read. If none can, the command stops before it has written anything."""
        for book in reader().books(files, lambda error: self.failures.append(str(error))):
            self.done += 1
            if errors_shown and book.alerts:
                self.findings(alerts(book), title(book))
            yield book
        if not self.done:
            raise FileError("\nerror: ".join(self.failures))

    def findings(self, found: Sequence[Message], heading: str = "", err: bool = True) -> None:
        self._clear()
        self.levels.update(own.level for own in found)
        if found and heading:
            echo(heading, err)
        for own in condensed(found):
            rest = str(own).removeprefix(own.level).translate(_HARMLESS).replace("\n", " ")
            click.echo(click.style(own.level, _COLOURS[own.level], bold=True) + rest, err=err)

    def outcome(self, outcome: Outcome) -> None:
        self._clear()
        if outcome.failure:
            self.failures.append(outcome.failure)
            return
        named = " ".join(filter(None, (outcome.country, str(outcome.year or ""))))
        echo("\n" * bool(self.done) + f"Wrote {outcome.output}{named and f' ({named})'}\n{outcome.text}")
        self.findings(outcome.findings, f"Findings for {outcome.output}:")
        self.done += 1

    @property
    def tally(self) -> str:
        return ", ".join(counted(self.levels[level], level) for level in _COLOURS)

    def finish(self, faulty: Sequence[str] = ()) -> NoReturn:
        """`faulty` has a line for each file of a batch that has errors."""
        self._clear()
        for line in (*faulty, *self.failures):
            echo(f"error: {line}", err=True)
        failed = self.levels["error"] or (self.strict and self.levels["warning"])
        click.get_current_context().exit(2 if self.failures else 1 if failed else 0)


def title(book: Book) -> str:
    return f"{book.path}{book.title and f' ({book.title})'}:"
