"""Shows findings at their cells: errors in red, and comments that go again once the cell is mended."""

from __future__ import annotations

from collections.abc import Container

from ..calculation.book import Book
from ..core.findings import COMMENT_MARK
from ..core.places import Place
from ..core.text import join, phrase
from ..formats.xlsx.editor import WorkbookEditor
from ..formats.xlsx.sheet import Sheet
from .styles import FILLS

# These record what a fill overwrites, so their comments stay for good.
_ON_RECORD = ("typed-over", "marks-ignored")


def places_in_error(book: Book) -> set[Place]:
    places = (Place.parse(book.where(found)) for found in book.findings if found.level == "error")
    return set(filter(None, places))


def remove_marks(sheet: Sheet, in_error: Container[Place]) -> None:
    """A cell that is still `in_error` stays red."""
    for (row, column), text in sheet.comments.texts().items():
        if COMMENT_MARK in text:
            sheet.comments.cut_from(row, column, COMMENT_MARK)
            cell = sheet.cell(row, column)
            is_red = sheet.styles.look(cell.style).fill == FILLS["error"]
            if is_red and Place(sheet.name, row, column) not in in_error:
                cell.style = sheet.styles.variant(cell.style, fill="")


def add_comment(sheet: Sheet, row: int, column: int, text: str, stays: bool = False) -> None:
    """The next fill removes it, unless it `stays`."""
    if not stays:
        text = COMMENT_MARK + text
    if text not in sheet.comments.text(row, column):
        sheet.comments.append(row, column, text)


def mark_findings(editor: WorkbookEditor, book: Book, is_returned: bool) -> None:
    """A finding that names no cell of the form has a place only in a workbook that `is_returned`."""
    lang = book.inputs.lang
    tabs = {tab.name for tab in book.placement.tabs.values()}
    placed = []
    for found in book.findings:
        place = Place.parse(book.where(found))
        if place and place.tab in tabs and (found.address or is_returned):
            placed.append((found, place))
    # Those that stay come first, since a fill cuts a comment at the first of the others.
    for found, place in placed:
        if found.code in _ON_RECORD:
            add_comment(editor.sheet(place.tab), place.row, place.column, found.text(lang), stays=True)
    for found, place in placed:
        sheet = editor.sheet(place.tab)
        if found.level == "error":
            cell = sheet.cell(place.row, place.column)
            cell.style = sheet.styles.variant(cell.style, fill=FILLS["error"])
            add_comment(sheet, place.row, place.column, found.text(lang))
        if found.lasting:
            add_comment(sheet, place.row, place.column, join([found.text, phrase("kept-warning")], " ")(lang))
