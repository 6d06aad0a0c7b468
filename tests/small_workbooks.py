"""Workbooks without the rest of their set, which are several times quicker to write and to read."""

from dataclasses import replace
from functools import lru_cache

from tests.support import CATALOG, TWO_FUELS, book, lines_of
from worksheet_engine.calculation.book import Book
from worksheet_engine.writing.workbook import write_workbook


def small_workbook(path, cells=TWO_FUELS, lang="en"):
    """As `workbook`, with only the worksheets that `cells` names and those that they need."""
    path.write_bytes(_small_bytes(cells, lang))
    return path


@lru_cache(maxsize=32)
def _small_bytes(cells, lang):
    needed = CATALOG.with_links(worksheet for worksheet, *_ in lines_of(cells))
    inputs = replace(book(cells, lang).inputs, worksheets=needed)
    return write_workbook(Book(CATALOG, inputs)).data
