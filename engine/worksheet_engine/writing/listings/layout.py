"""What the listings share: their widths, titles and headings."""

from __future__ import annotations

from collections.abc import Sequence

from ...calculation.book import Book
from ...calculation.placement import LISTING_HEADING_ROW
from ...core.text import phrase
from ...core.values import Address, Fault, Value, plain_value
from ..page_setup import keep_headings_in_view, protect, set_print_area
from ..sheet_writer import Content, SheetWriter
from ..styles import HEADING, TITLE

WIDTHS = {
    "summary": (20, 62, 13, 11, 20, 17, 15, 8),
    "checks": (14, 22, 42, 16, 16, 50),
    "factors": (40, 28, 40, 13, 13, 52, 13),
    "lists": (30,),
    "unplaced": (28, 40, 20, 30),
    "provenance": (42, 48, 24, 36, 22),
}
FIRST_ROW = LISTING_HEADING_ROW + 1


def begin_listing(writer: SheetWriter, kind: str, headings: Sequence[str] = ()) -> None:
    """`headings` are the names of phrases."""
    writer.put_line(1, len(WIDTHS[kind]), phrase(f"{kind}-title"), TITLE)
    writer.put_line(2, len(WIDTHS[kind]), phrase(f"{kind}-about"))
    if headings:
        writer.put_row(LISTING_HEADING_ROW, map(phrase, headings), HEADING)
        keep_headings_in_view(writer.sheet, range(LISTING_HEADING_ROW, FIRST_ROW))


def end_listing(writer: SheetWriter, kind: str, rows_beneath: int = 0, last_column: int = 0) -> None:
    set_print_area(writer.sheet, writer.last_row + rows_beneath, last_column or len(WIDTHS[kind]))
    protect(writer.sheet)


def listed_value(book: Book, address: Address, value: Value) -> Content:
    if isinstance(value, str):
        return book.form.display(address, value, book.inputs.lang)
    return value.typed if isinstance(value, Fault) else plain_value(value)
