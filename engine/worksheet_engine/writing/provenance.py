"""What a merged workbook adds: the experts' remarks, and a tab that says where each value came from."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from ..calculation.book import Book
from ..calculation.inputs import Remark
from ..core.findings import COMMENT_MARK
from ..core.text import phrase
from ..core.values import Address
from ..formats.xlsx.editor import WorkbookEditor
from ..formats.xlsx.sheet import Sheet
from .listings.layout import WIDTHS, begin_listing, listed_value
from .page_setup import protect
from .sheet_writer import SheetWriter
from .styles import PROSE

_REMARK_WIDTH = 44


def draw_provenance(
    editor: WorkbookEditor, book: Book, origins: Mapping[Address, Sequence[tuple[str, str]]]
) -> None:
    """`origins` has the files that gave each cell, and its place in them."""
    lang = book.inputs.lang
    writer = SheetWriter.new(editor, phrase("provenance")(lang), lang, WIDTHS["provenance"])
    begin_listing(writer, "provenance", ("id", "what", "value", "file", "cell"))
    for address in book.form.rules:
        for file, cell in origins.get(address, ()):
            value = listed_value(book, address, book.calc[address])
            writer.put_row(
                writer.last_row + 1, [str(address), book.calc.describe(address), value, file, cell]
            )
    protect(writer.sheet)


def draw_remarks(editor: WorkbookEditor, book: Book, remarks: Iterable[Remark]) -> None:
    """Comments go to their cells, and other remarks to the margin of their row, or of the headings."""
    for remark in remarks:
        tab = book.placement.tabs[remark.worksheet, remark.sheet]
        sheet = editor.sheet(tab.name)
        row = tab.rows.get(remark.row, tab.heading_row)
        text = f"{remark.text} [{remark.place}]"
        if remark.is_comment:
            _comment_before_ours(sheet, row, tab.columns.get(remark.column, tab.label_column), text)
            continue
        column = tab.last_column + 2
        while sheet.value(row, column).content is not None:
            column += 1
        sheet.set_width(column, _REMARK_WIDTH)
        SheetWriter(sheet, book.inputs.lang).put(row, column, text, PROSE._replace(size=9, italic=True))


def _comment_before_ours(sheet: Sheet, row: int, column: int, text: str) -> None:
    _, mark, ours = sheet.comments.text(row, column).partition(COMMENT_MARK)
    if mark:
        sheet.comments.cut_from(row, column, mark)
    sheet.comments.append(row, column, text)
    if mark:
        sheet.comments.append(row, column, mark + ours)
