"""Tells a file's kind from its content, never from its name, and gives its tabs as grids."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from .csv_text import decode, read_delimited, separator_of
from .grid import Grid, Spreadsheet
from .xlsx.package import has_macros, unpack

ZIP = b"PK"
COMPOUND = b"\xd0\xcf\x11\xe0"


class Content(NamedTuple):
    """`kind` is `.xlsx`, `.ods`, `.xls`, or the separator of a text table. Only `.xlsx` has a `package`."""

    kind: str
    spreadsheet: Spreadsheet
    package: bytes | None = None
    has_macros: bool = False

    @property
    def grids(self) -> list[Grid]:
        return self.spreadsheet.grids


def content_of(data: bytes, only: Callable[[str], bool] | None = None) -> Content:
    """With `only`, a workbook gives no more than the stored values of the tabs that it picks."""
    if data.startswith(COMPOUND):
        from .xls import read_xls

        return Content(".xls", read_xls(data))
    if not data.startswith(ZIP):
        text = decode(data)
        return Content(separator_of(text), Spreadsheet([read_delimited(text)]))
    parts = unpack(data)
    if "content.xml" in parts:
        from .ods import read_ods

        return Content(".ods", read_ods(parts))
    from .xlsx.load import load, load_values

    if only:
        return Content(".xlsx", Spreadsheet(load_values(parts, only)))
    return Content(".xlsx", load(parts, editable=False).spreadsheet, data, has_macros(parts))
