"""From a file of any kind to books."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from ..calculation.book import Book
from ..calculation.inputs import Inputs
from ..core.findings import finding
from ..core.text import refusal
from ..declaration.catalog import Catalog
from ..declaration.model import SUMMARY
from ..errors import FileError
from ..formats.file_kinds import Content, content_of
from ..formats.safe_files import naming, read_file
from .values_table.entries import table_entries
from .values_table.years import read_table
from .workbook.tabs import read_workbook


class SourceFile(NamedTuple):
    """The workbook that a book was read from. `generated` names the tabs that each fill rewrites, by kind."""

    content: Content
    generated: Mapping[str, str]


class Opened(NamedTuple):
    """A book from a values table has no `source`."""

    book: Book
    source: SourceFile | None = None


def read_inputs(
    path: Path, catalog: Catalog, decimal: str | None = None, lang: str = "en"
) -> Opened | list[Inputs]:
    """The book in a workbook, or the inputs of each year in a values table, which has no language."""
    with naming(path):
        return inputs_in(content_of(read_file(path)), catalog, decimal, lang, path)


def inputs_in(
    content: Content, catalog: Catalog, decimal: str | None = None, lang: str = "en", path: Path | None = None
) -> Opened | list[Inputs]:
    is_workbook = content.kind.startswith(".")
    if is_workbook and (found := read_workbook(content.spreadsheet, catalog, decimal)):
        if not content.archive:
            found.inputs.findings.append(finding("note", "fresh-copy", kind=content.kind))
        book = Book(catalog, found.inputs, path, found.tabs, found.factors, found.calc)
        if found.summary and found.summary.rows:
            book.placement.tabs[SUMMARY, 0] = found.summary
        return Opened(book, SourceFile(content, found.generated))
    tables = [entries for grid in content.grids if (entries := table_entries(grid)) is not None]
    if not tables:
        raise FileError(refusal("not-ours"))
    entries = [entry for table in tables for entry in table]
    return read_table(entries, catalog, decimal, content.kind == ";", lang)
