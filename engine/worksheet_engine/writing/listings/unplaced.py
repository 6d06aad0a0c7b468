"""The Unplaced tab, on which the values that have no cell wait until they are given one."""

from __future__ import annotations

from collections.abc import Iterable

from ...calculation.book import Book
from ...calculation.inputs import TableLine
from ...core.values import Fault, plain_value
from ...formats.xlsx.stylesheet import Style
from ..sheet_writer import SheetWriter
from ..styles import FILLS
from .layout import FIRST_ROW, begin_listing


def unplaced_lines(book: Book) -> list[TableLine]:
    lines = list(book.inputs.unplaced)
    for address, value in book.calc.entered.items():
        if not book.placement.place(address) and value != Fault():
            lines.append(TableLine(*address, value.typed if isinstance(value, Fault) else plain_value(value)))
    return lines


def draw_unplaced(writer: SheetWriter, lines: Iterable[TableLine]) -> None:
    begin_listing(writer, "unplaced", ("worksheet", "table-row", "table-column", "value"))
    for row, line in enumerate(lines, FIRST_ROW):
        writer.put_row(row, line, Style(FILLS["error"], format="@"))
