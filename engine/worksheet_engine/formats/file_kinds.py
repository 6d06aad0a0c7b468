"""Tells a file's kind from its content, never from its name, and gives its tabs as grids."""

from __future__ import annotations

from typing import NamedTuple

from .csv_text import decode, read_delimited, separator_of
from .grid import Grid, Spreadsheet
from .xlsx.archive import Archive

ZIP = b"PK"
COMPOUND = b"\xd0\xcf\x11\xe0"


class Content(NamedTuple):
    """`kind` is `.xlsx`, `.ods`, `.xls`, or the separator of a text table. Only `.xlsx` has an `archive`."""

    kind: str
    spreadsheet: Spreadsheet
    archive: Archive | None = None
    has_macros: bool = False

    @property
    def grids(self) -> list[Grid]:
        return self.spreadsheet.grids


def content_of(data: bytes) -> Content:
    if data.startswith(COMPOUND):
        from .xls import read_xls

        return Content(".xls", read_xls(data))
    if not data.startswith(ZIP):
        text = decode(data)
        return Content(separator_of(text), Spreadsheet([read_delimited(text)]))
    archive = Archive(data)
    if "content.xml" in archive.members:
        from .ods import read_ods

        needed = archive.members.keys() & {"content.xml", "META-INF/manifest.xml"}
        return Content(".ods", read_ods({name: archive.read(name) for name in needed}))
    from .xlsx.load import read_xlsx

    spreadsheet, has_macros = read_xlsx(archive)
    return Content(".xlsx", spreadsheet, archive, has_macros)
