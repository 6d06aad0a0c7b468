"""Saves a workbook with a stored result for each formula, which openpyxl alone cannot do."""

from __future__ import annotations

import io
import re
import zipfile
from functools import partial
from html import escape
from pathlib import Path
from typing import Any

from openpyxl.utils.datetime import to_excel
from openpyxl.writer.excel import ExcelWriter

from ..files import unwritable, write_file
from ..reading.package import pack
from .pen import Pen

_CELL = re.compile(
    rb'<c r="([A-Z]+[0-9]+)"((?: s="[0-9]+")?)(?: t="n")?>(<f[^>]*/>|<f[^<]*</f>)?<v ?(?:/>|>[^<]*</v>)'
)


def save(pen: Pen, path: Path) -> None:
    workbook, buffer = pen.workbook, io.BytesIO()
    workbook.calculation.fullCalcOnLoad = True
    workbook.calculation.calcMode = "auto"
    try:
        ExcelWriter(workbook, zipfile.ZipFile(buffer, "w")).save()
    except OSError as error:  # openpyxl goes through temporary files.
        raise unwritable(path, error) from None
    with zipfile.ZipFile(buffer) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    for sheet in workbook.worksheets:
        stored = {}
        for cell in sheet._cells.values():
            if cell.data_type == "f" and cell in pen.results:
                stored[cell.coordinate.encode()] = _stored(*pen.results[cell], workbook.epoch)
            elif type(cell.value) is float:  # openpyxl writes 16 digits, and a number may need 17.
                stored[cell.coordinate.encode()] = _stored("n", cell.value, None)
        name = sheet.path.lstrip("/")
        parts[name] = _CELL.sub(partial(_with_result, stored), parts[name])
    write_file(path, pack(parts, zipfile.ZIP_DEFLATED).getvalue())


def _stored(kind: str, value: Any, epoch: Any) -> tuple[bytes, bytes] | None:
    """The attribute and the text that a result has in the file."""
    if value is None:
        return None
    if isinstance(value, str):
        return b' t="e"' if kind == "e" else b' t="str"', escape(value, quote=False).encode()
    if isinstance(value, bool):
        return b' t="b"', b"%d" % value
    return b"", repr(value if isinstance(value, int | float) else to_excel(value, epoch)).encode()


def _with_result(stored: dict[bytes, tuple[bytes, bytes] | None], match: re.Match[bytes]) -> bytes:
    if not (result := stored.get(match[1])):
        return match[0]
    return b'<c r="%b"%b%b>%b<v>%b</v>' % (match[1], match[2], result[0], match[3] or b"", result[1])
