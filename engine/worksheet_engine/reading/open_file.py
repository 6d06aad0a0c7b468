"""From a file of any kind to books. The kind is told from the content, never from the name."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ..calculation.book import Book
from ..calculation.inputs import Inputs
from ..core.findings import finding
from ..declaration.catalog import Catalog
from ..errors import FileError
from ..formats.csv_text import decode, read_delimited, separator_of
from ..formats.grid import Grid, Spreadsheet
from ..formats.safe_files import read_file
from ..formats.xlsx.package import unpack
from .values_table.entries import table_entries
from .values_table.years import read_table
from .workbook.tabs import Found, read_workbook

if TYPE_CHECKING:
    from ..formats.xlsx.load import Original

ZIP, COMPOUND = b"PK", b"\xd0\xcf\x11\xe0"


class Content(NamedTuple):
    """`kind` is `.xlsx`, `.ods`, `.xls`, or the separator of a text table."""

    kind: str
    spreadsheet: Spreadsheet
    original: Original | None = None

    @property
    def grids(self) -> list[Grid]:
        return self.spreadsheet.grids


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Puts the file's name before what is said of it."""
    try:
        yield
    except FileError as error:
        raise FileError(f"{path}: {error}") from None


def content_of(data: bytes, editable: bool = False, only: Callable[[str], bool] | None = None) -> Content:
    """With `only`, a workbook gives no more than the stored values of the tabs that it picks."""
    if data.startswith(COMPOUND):
        from ..formats.ods import read_xls

        return Content(".xls", read_xls(data))
    if not data.startswith(ZIP):
        text = decode(data)
        return Content(separator_of(text), Spreadsheet([read_delimited(text)]))
    parts = unpack(data)
    if "content.xml" in parts:
        from ..formats.ods import read_ods

        return Content(".ods", read_ods(parts))
    from ..formats.xlsx.load import load, load_values

    if only:
        return Content(".xlsx", Spreadsheet(load_values(parts, only)))
    original = load(parts, editable)
    return Content(".xlsx", original.spreadsheet, original)


def read_inputs(
    path: Path, catalog: Catalog, decimal: str | None = None, lang: str = "en", editable: bool = False
) -> Book | list[Inputs]:
    """The book in a workbook, or the inputs of each year in a values table, which has no language."""
    with naming(path):
        return inputs_in(content_of(read_file(path), editable), catalog, decimal, lang, path)


def inputs_in(
    content: Content, catalog: Catalog, decimal: str | None = None, lang: str = "en", path: Path | None = None
) -> Book | list[Inputs]:
    if content.kind.startswith(".") and (found := read_workbook(content.spreadsheet, catalog, decimal)):
        return _book(path, catalog, found, content)
    tables = [entries for grid in content.grids if (entries := table_entries(grid)) is not None]
    if not tables:
        raise FileError(
            "not one of our workbooks, nor a table with the columns worksheet, row, column and value; "
            "start from `worksheets template`, or use `worksheets import` for a CRF or CRT table"
        )
    entries = [entry for table in tables for entry in table]
    return read_table(entries, catalog, decimal, content.kind == ";", lang)


def _book(path: Path | None, catalog: Catalog, found: Found, content: Content) -> Book:
    from ..formats.xlsx.load import Original

    original = content.original or Original(None, content.spreadsheet)
    original.generated = found.generated
    if not content.original:
        found.inputs.findings.append(finding("note", "fresh-copy", kind=content.kind))
    book = Book(catalog, found.inputs, path, found.tabs, original)
    book.placement.factors.update(found.factors)
    return book
