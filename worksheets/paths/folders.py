"""Which files a folder stands for: not lock files, and not what we wrote there ourselves."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path

from worksheet_engine.errors import FileError
from worksheet_engine.formats.file_kinds import ZIP
from worksheet_engine.formats.safe_files import is_saved_by_others, system_reason

from ..wording.phrases import refusal, terminal_phrase
from .table_files import EXPORT_TAB, SUMMARY_TAB, table_in

BACKUP = re.compile(r".*\.backup(-[0-9]+)?\.\w+", re.IGNORECASE)
_READABLE = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv")
_FILLED = re.compile(r"(?P<stem>.*)\.filled\.xls[xm]", re.IGNORECASE)
# How the CSV files that we write begin.
_EXPORT_HEADER = b"country,year,worksheet,row,column,value,unit,origin,tab,cell"
_RESULT_HEADERS = (b"country,year,worksheet,category,", b"worksheet,row,column,origin,old,")
_EXPORT, _RESULTS = "export", "results"


def files_in(
    folder: Path, to_fill: bool, tell: Callable[[str], None], also: tuple[str, ...] = (), lang: str = "en"
) -> list[Path]:
    """`tell` hears, in `lang`, of each skipped file that may hold work. `also` has further endings."""
    kinds = {file: _kind_of_table(file) for file in _readable_files(folder, _READABLE + also)}
    files = [file for file, kind in kinds.items() if kind != _RESULTS]
    exports = [file for file in files if kinds[file] == _EXPORT]
    has_only_exports = len(exports) == len(files)
    stems = {file.stem for file in files}
    chosen = []
    for file in files:
        filled_name = _FILLED.fullmatch(file.name)
        if file in exports and not has_only_exports:
            tell(terminal_phrase("passed-over-export", file=str(file))(lang))
        elif not filled_name:
            chosen.append(file)
        elif _has_source(filled_name["stem"], stems):
            if is_saved_by_others(file):
                tell(terminal_phrase("passed-over-edited", file=str(file))(lang))
        elif not to_fill or is_saved_by_others(file):
            chosen.append(file)
    if not chosen:
        raise FileError(refusal("only-filled" if files else "empty-folder", folder=str(folder)))
    return chosen


def _readable_files(folder: Path, endings: tuple[str, ...]) -> list[Path]:
    """Without Excel's lock files, hidden files and our backups."""
    try:
        files = sorted(
            file for file in folder.iterdir() if file.name.lower().endswith(endings) and file.is_file()
        )
    except OSError as error:
        raise FileError(
            refusal("unreadable-folder", folder=str(folder), reason=system_reason(error))
        ) from None
    return [
        file for file in files if not file.name.startswith(("~$", ".")) and not BACKUP.fullmatch(file.name)
    ]


def _has_source(filled_stem: str, stems: set[str]) -> bool:
    """A filled copy has the name of its source, to which a year or a number may have been added."""
    without_numbers = re.sub(r"(-[0-9]+)+$", "", filled_stem)
    return filled_stem in stems or without_numbers in stems


def _kind_of_table(file: Path) -> str:
    """Empty unless it is a table that we wrote."""
    start = _first_bytes(file)
    if start.startswith(ZIP):
        return {EXPORT_TAB: _EXPORT, SUMMARY_TAB: _RESULTS}.get(table_in(file), "")
    if start.startswith(_EXPORT_HEADER):
        return _EXPORT
    return _RESULTS if start.startswith(_RESULT_HEADERS) else ""


def _first_bytes(file: Path) -> bytes:
    try:
        with file.open("rb") as opened:
            return opened.read(80)
    except OSError:
        return b""
