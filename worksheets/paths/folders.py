"""Which files a folder stands for: not lock files, and not what we wrote there ourselves."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path

from worksheet_engine.errors import FileError
from worksheet_engine.formats.safe_files import is_saved_by_others

BACKUP = re.compile(r".*\.backup(-[0-9]+)?\.\w+", re.IGNORECASE)
_READABLE = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv")
_FILLED = re.compile(r"(.*)\.filled\.xls[xm]", re.IGNORECASE)
_EXPORT = b"country,year,worksheet,row,column,value,unit,origin,tab,cell"
_RESULTS = (b"country,year,worksheet,category,", b"worksheet,row,column,origin,old,")


def files_in(folder: Path, to_fill: bool, tell: Callable[[str], None]) -> list[Path]:
    """`tell` hears of each file that is passed over though it may hold someone's work."""
    try:
        files = sorted(
            file for file in folder.iterdir() if file.suffix.lower() in _READABLE and file.is_file()
        )
    except OSError as error:
        raise FileError(f"{folder}: cannot be read ({error.strerror}); check its permissions") from None
    starts = {
        file: _start(file)
        for file in files
        if not file.name.startswith(("~$", ".")) and not BACKUP.fullmatch(file.name)
    }
    files = [file for file, start in starts.items() if not start.startswith(_RESULTS)]
    exports = [file for file in files if starts[file].startswith(_EXPORT)]
    stems, kept = {file.stem for file in files}, []
    for file in files:
        filled = _FILLED.fullmatch(file.name)
        has_source = filled and {filled[1], re.sub(r"(-[0-9]+)+$", "", filled[1])} & stems
        edited = filled and is_saved_by_others(file)
        if file in exports and len(exports) < len(files):
            tell(f"{file} was passed over, as an export; name it to have it read")
        elif edited and has_source:
            tell(f"{file} was edited, but was passed over for its source; name it to have it read")
        elif not has_source and (edited or not (filled and to_fill)):
            kept.append(file)
    if not kept:
        raise FileError(
            f"{folder}: no workbook or table here{' but filled ones' if files else ''}; name the files"
        )
    return kept


def _start(file: Path) -> bytes:
    try:
        with file.open("rb") as opened:
            return opened.read(80)
    except OSError:
        return b""
