"""Names a job's outputs, so that none replaces another, an input, or a copy that was edited."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from itertools import count
from pathlib import Path

from worksheet_engine.errors import InputError
from worksheet_engine.formats.safe_files import is_saved_by_others

from .reader import StrPath

WORKBOOKS = (".xlsx", ".xlsm")
_NOT_WORKBOOKS = (".csv", ".tsv", ".txt", ".xls", ".ods", ".json", ".html", ".pdf")


def workbook_name(output: StrPath) -> Path:
    path = Path(output)
    if path.suffix.lower() != ".xlsx":
        raise InputError(f"{path}: workbooks are written as .xlsx; give the output that ending")
    return path


def refuse_overwriting(output: StrPath | None, inputs: Iterable[StrPath | None]) -> None:
    """For a job whose output does not hold all that its input did."""
    if output and any(own and os.path.realpath(own) == os.path.realpath(output) for own in inputs):
        raise InputError(f"{output} is an input, and would lose its figures; give the output another name")


def _key(path: Path) -> str:
    """Windows and macOS take names in any case for the same."""
    return os.path.realpath(path.with_suffix("") if path.suffix.lower() in WORKBOOKS else path).casefold()


class OutputNames:
    """`output` is a file for one input, a folder, or nothing for beside each input."""

    def __init__(self, inputs: Sequence[Path], output: StrPath | None, ending: str, several: bool) -> None:
        self.ending = ending
        self.output = None if output is None else Path(output)
        suffix = self.output.suffix.lower() if self.output and not os.path.isdir(self.output) else ""
        if suffix in _NOT_WORKBOOKS:
            raise InputError(f"{output}: workbooks are written as .xlsx; give the output that ending")
        self.file = self.output if suffix in WORKBOOKS else None
        if self.file and several:
            raise InputError(f"{output} is one file, and there are {len(inputs)} inputs; give -o a folder")
        self._taken = {_key(path) for path in inputs}

    def claim(self, source: Path, year: int | None = None, of_series: bool = False) -> Path:
        if self.file and not of_series:
            return self.file
        folder = self.file.parent if self.file else self.output or source.parent
        stem = (self.file or source).stem + (f"-{year}" if of_series and year else "")
        ending = ".xlsx" if self.file else self.ending
        names = (folder / f"{stem}{f'-{number}' if number > 1 else ''}{ending}" for number in count(1))
        path = next(name for name in names if _key(name) not in self._taken and not is_saved_by_others(name))
        self._taken.add(_key(path))
        return path
