"""Merges experts' workbooks into one file, with a tab that says where each value came from."""

from __future__ import annotations

from worksheet_engine.analysis.merge import merge
from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import chosen_language
from worksheet_engine.formats.xlsx.editor import WorkbookEditor
from worksheet_engine.writing.provenance import draw_provenance, draw_remarks
from worksheet_engine.writing.workbook import write_workbook

from ..paths.backups import save_workbook
from ..paths.output_names import workbook_name
from ..paths.reader import BookReader, Paths, StrPath
from ..results.messages import refuse_errors
from ..results.outcome import Outcome


def merge_files(files: Paths, output: StrPath, reader: BookReader, lang: str | None = None) -> Outcome:
    path = workbook_name(output)
    books = list(reader.books(reader.files(files, output=path)))
    # A figure that has no cell could not be carried into the merged workbook.
    refuse_errors([book for book in books if any(not found.address for found in book.errors)], "merged")
    merged = merge(books, chosen_language(lang, books[0].inputs.lang))

    def draw_additions(editor: WorkbookEditor, book: Book) -> None:
        draw_provenance(editor, book, merged.origins)
        draw_remarks(editor, book, merged.remarks)

    data, book = write_workbook(merged.book, additions=draw_additions)
    book.findings += save_workbook(path, data, reader.catalog)
    reader.wrote(book, path)
    return Outcome.of(book, path)
