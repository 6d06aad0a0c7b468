"""The last step of writing, once all rows and columns stand: makes each of our tabs ready to print."""

from __future__ import annotations

import math
import re
from collections.abc import Container, Mapping
from itertools import takewhile

from ..calculation.book import Book
from ..calculation.placement import Tab
from ..declaration.model import COVER, SUMMARY, Worksheet
from ..formats.xlsx.editor import WorkbookEditor
from ..formats.xlsx.sheet import Cell, Sheet
from ..formats.xlsx.xml_text import attributes_of
from .headings import Headings
from .page_setup import Printed, choose_pages, has_our_pages, is_unmeasured
from .sheet_writer import SheetWriter
from .styles import AS_TYPED, CELL, HEADING

# Format 1 had captions, groups and footnotes in this size, which would keep a wide tab off one page.
_OLD_SMALL_SIZE = 9
# A column keeps at least this width, and this share of its own.
_NARROWEST = 11.5
_LEAST_SHARE = 0.65
# Spreadsheets round a width to whole pixels.
_WIDTH_TOLERANCE = 0.3


def finish_tabs(editor: WorkbookEditor, book: Book) -> None:
    """A tab whose page setup is the expert's keeps it, with its widths and its sizes of text."""
    keys = {tab.name: key for key, tab in book.placement.tabs.items() if key[0] not in (COVER, SUMMARY)}
    for sheet in editor.sheets.values():
        writer = SheetWriter(sheet, book.inputs.lang)
        if key := keys.get(sheet.name):
            worksheet = book.form.worksheets[key[0]]
            headings = Headings(writer, book.calc, worksheet, key[1], book.placement.tabs[key])
            _finish_worksheet(headings, is_returned=key in book.tabs)
        elif has_our_pages(sheet) and attributes_of(sheet.tab.xml).get("state", "visible") == "visible":
            printed = Printed.of(sheet)
            if is_unmeasured(sheet):
                _narrow(writer, printed, printed.columns)
            choose_pages(sheet, printed, [1, 2])


def _finish_worksheet(headings: Headings, is_returned: bool) -> None:
    writer = headings.writer
    sheet = writer.sheet
    if is_returned and not headings.tab.faulty:
        headings.renew()
    if not has_our_pages(sheet):
        return
    drawn = {column: width for column, width in enumerate(headings.widths(), 1) if width}
    if is_returned and is_unmeasured(sheet):
        _enlarge_small_text(writer, drawn)
    printed = Printed.of(sheet)
    as_drawn = {at for at, width in drawn.items() if abs(sheet.width(at) - width) < _WIDTH_TOLERANCE}
    _narrow(writer, printed, as_drawn)
    choose_pages(sheet, printed, _label_columns(headings.worksheet, headings.tab))


def _label_columns(worksheet: Worksheet, tab: Tab) -> list[int]:
    """The row labels, and the columns that name the rows of an open list if those come first."""
    from_the_left = sorted(tab.columns, key=tab.columns.__getitem__)
    naming = takewhile(lambda name: name in worksheet.identity, from_the_left)
    return [tab.label_column, *(tab.columns[name] for name in naming)]


def _enlarge_small_text(writer: SheetWriter, columns: Container[int]) -> None:
    sheet = writer.sheet
    styles = sheet.styles
    cells = {at: cell for at, cell in sheet.cells.items() if at[1] in columns}
    used = sorted({cell.style for cell in cells.values()})
    larger = {old: styles.resized(old, CELL.size) for old in used if styles.font_size(old) == _OLD_SMALL_SIZE}
    small = {at: cell for at, cell in cells.items() if cell.style in larger}
    for cell in small.values():
        cell.style = larger[cell.style]
    _fit_rows(writer, small)


def _narrow(writer: SheetWriter, printed: Printed, columns: Container[int]) -> None:
    """Takes from those columns what keeps the tab off one page across, if they have that much to spare."""
    sheet = writer.sheet
    excess = printed.excess_width(sheet)
    widths = {column: sheet.width(column) for column in printed.columns if column in columns}
    least = {column: max(_NARROWEST, width * _LEAST_SHARE) for column, width in widths.items()}
    if not 0 < excess <= sum(max(0, widths[column] - least[column]) for column in widths):
        return
    cells = {at: cell for at, cell in sheet.cells.items() if at[1] in widths and cell.body}
    merged = {(merge.top, merge.left) for merge in sheet.merges if merge.right > merge.left}
    for (row, column), cell in cells.items():
        if (row, column) not in merged:
            least[column] = max(least[column], _least_width(sheet, cell))
    spare = {column: width - least[column] for column, width in widths.items() if width > least[column]}
    if excess > sum(spare.values()):
        return
    share = excess / sum(spare.values())
    for column, room in spare.items():
        sheet.set_width(column, math.floor(10 * (widths[column] - share * room)) / 10)
    _fit_rows(writer, cells)


def _least_width(sheet: Sheet, cell: Cell) -> float:
    """At which a figure does not shrink, and no word is broken."""
    content = cell.value.content
    if isinstance(content, float):
        is_as_typed = sheet.styles.look(cell.style).format == AS_TYPED
        return 0.9 * len(f"{content:,.15g}" if is_as_typed else f"{content:,.3f}")
    return max(map(len, re.split(r"[\s/-]", cell.value.text))) + 0.5


def _fit_rows(writer: SheetWriter, cells: Mapping[tuple[int, int], Cell]) -> None:
    sheet = writer.sheet
    merges = {(merge.top, merge.left): merge for merge in sheet.merges}
    for (row, column), cell in cells.items():
        text = cell.value.content
        if not isinstance(text, str) or " " not in text:
            continue
        merge = merges.get((row, column))
        rows = range(row, (merge.bottom if merge else row) + 1)
        width = sum(map(sheet.width, range(column, (merge.right if merge else column) + 1)))
        for covered in rows if width else ():
            writer.fit(covered, text, width, HEADING, shared_by=len(rows))
