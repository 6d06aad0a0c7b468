"""Names a job's outputs, so that none replaces another, an input, or a copy that was edited."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from itertools import count
from pathlib import Path

from worksheet_engine.errors import InputError
from worksheet_engine.formats.safe_files import is_saved_by_others

from ..wording.phrases import refusal
from .reader import StrPath

WORKBOOKS = (".xlsx", ".xlsm")
_NOT_WORKBOOKS = (".csv", ".tsv", ".txt", ".xls", ".ods", ".json", ".html", ".pdf")


def workbook_name(output: StrPath) -> Path:
    path = Path(output)
    if path.suffix.lower() != ".xlsx":
        raise InputError(refusal("not-xlsx", file=str(path)))
    return path


def refuse_overwriting(output: StrPath | None, inputs: Iterable[StrPath | None]) -> None:
    """For a job whose output does not hold all that its input did."""
    if not output:
        return
    real_output = os.path.realpath(output)
    if any(os.path.realpath(path) == real_output for path in inputs if path):
        raise InputError(refusal("output-is-input", file=str(output)))


def _comparable_name(path: Path) -> str:
    """The same for names that differ only in case, as on Windows and macOS, or in a workbook's ending."""
    if path.suffix.lower() in WORKBOOKS:
        path = path.with_suffix("")
    return os.path.realpath(path).casefold()


class OutputNames:
    """`output` is a file for one input, a folder, or nothing for beside each input."""

    def __init__(self, inputs: Sequence[Path], output: StrPath | None, ending: str, several: bool) -> None:
        self.ending = ending
        self.output = None if output is None else Path(output)
        suffix = self.output.suffix.lower() if self.output and not os.path.isdir(self.output) else ""
        if suffix in _NOT_WORKBOOKS:
            raise InputError(refusal("not-xlsx", file=str(output)))
        self.file = self.output if suffix in WORKBOOKS else None
        if self.file and several:
            raise InputError(refusal("one-output", file=str(output), count=len(inputs)))
        self._taken = {_comparable_name(path) for path in inputs}

    def claim(self, source: Path, year: int | None = None, of_series: bool = False) -> Path:
        """A free name for the output of `source`. Each year of a series gets its own file."""
        if self.file and not of_series:
            return self.file
        if self.file:
            folder = self.file.parent
            stem = self.file.stem
            ending = ".xlsx"
        else:
            folder = self.output or source.parent
            stem = source.stem
            ending = self.ending
        if of_series and year:
            stem += f"-{year}"
        path = folder / f"{stem}{ending}"
        numbers = count(2)
        while _comparable_name(path) in self._taken or is_saved_by_others(path):
            path = folder / f"{stem}-{next(numbers)}{ending}"
        self._taken.add(_comparable_name(path))
        return path
