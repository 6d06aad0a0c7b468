"""Workbooks without the rest of their set, which are several times quicker to write and to read."""

from dataclasses import replace

from tests.support import CATALOG, TWO_FUELS, book, lines_of, write_book
from worksheet_engine.calculation.book import Book


def small_workbook(path, cells=TWO_FUELS, lang="en"):
    """As `workbook`, with only the worksheets that `cells` names and those that they need."""
    needed = CATALOG.with_links(worksheet for worksheet, *_ in lines_of(cells))
    inputs = replace(book(cells, lang).inputs, worksheets=needed)
    write_book(Book(CATALOG, inputs), path)
    return path
