"""Merges experts' workbooks into one file, with a tab that says where each value came from."""

from __future__ import annotations

from worksheet_engine.analysis.merge import merge
from worksheet_engine.formats.xlsx.save import workbook_bytes
from worksheet_engine.writing.listings import draw_provenance, draw_remarks
from worksheet_engine.writing.workbook import compose

from ..paths.backups import save_workbook
from ..paths.output_names import workbook_name
from ..paths.reader import Paths, Reader, StrPath
from .check import refuse_errors
from .fill import Outcome
from .template import language


def merge_files(files: Paths, output: StrPath, reader: Reader, lang: str | None = None) -> Outcome:
    path = workbook_name(output)
    books = list(reader.books(reader.files(files, output=path)))
    # A figure that has no cell could not be carried into the merged workbook.
    refuse_errors([book for book in books if any(not found.address for found in book.errors)], "merged")
    book, origins, remarks = merge(books, language(lang, books[0].inputs.lang))
    pen = compose(book)
    draw_provenance(pen, book, origins)
    draw_remarks(pen, book, remarks)
    book.findings += save_workbook(path, workbook_bytes(pen), reader.catalog)
    return Outcome.of(book, path)
