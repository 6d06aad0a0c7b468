"""A table of records as a workbook of its own: headings that stay in view, and a row for each record."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ..core.places import letters
from ..formats.excel_formulas.syntax import LAST_ROW
from ..formats.xlsx.appended_rows import AppendedRows, PlainValue, with_rows
from ..formats.xlsx.editor import WorkbookEditor
from ..formats.xlsx.sheet import Sheet
from ..formats.xlsx.xml_text import element
from .page_setup import add_filter, keep_headings_in_view
from .sheet_writer import SheetWriter
from .styles import HEADING

# In characters. Excel shows a number in up to 11, and a sign, however many digits the cell holds.
_WIDEST_NUMBER = 12
_WIDEST_TEXT = 40
_FILTER_BUTTON = 3
_PADDING = 2


class TableWorkbook(NamedTuple):
    data: bytes
    tabs: int


def table_workbook(
    name: str, columns: Sequence[str], records: Iterable[Mapping[str, PlainValue]]
) -> TableWorkbook:
    """What is too long for one tab goes on in `name (2)` and so on, under the same headings."""
    tabs = [AppendedRows(last_row=1)]
    lengths = [len(column) + _FILTER_BUTTON for column in columns]
    for record in records:
        if tabs[-1].last_row == LAST_ROW:
            tabs.append(AppendedRows(last_row=1))
        values = [record.get(column) for column in columns]
        tabs[-1].append(values)
        lengths = list(map(max, lengths, map(_shown_length, values)))
    widths = [length + _PADDING for length in lengths]

    editor = WorkbookEditor.new()
    rows_by_part = {}
    for rows in tabs:
        writer = SheetWriter.new(editor, name, "en", widths)
        writer.put_row(1, columns, HEADING._replace(align="left", wrap=False))
        _lay_out_as_list(writer.sheet, rows.last_row, len(columns))
        rows_by_part[writer.sheet.tab.part] = rows
    editor.show(editor.workbook.tabs[0])
    return TableWorkbook(with_rows(editor.to_bytes(), rows_by_part), len(tabs))


def _shown_length(value: PlainValue) -> int:
    if value is None:
        return 0
    return min(len(str(value)), _WIDEST_TEXT if isinstance(value, str) else _WIDEST_NUMBER)


def _lay_out_as_list(sheet: Sheet, last_row: int, last_column: int) -> None:
    area = f"A1:{letters(last_column)}{last_row}"
    document = sheet.document
    # In place of the view with no grid lines, since these cells have no borders.
    document.put_list("sheetViews", [element("sheetView", workbookViewId=0)], counted=False)
    keep_headings_in_view(sheet, range(1, 2))
    add_filter(sheet, range(1, last_row + 1), last_column)
    # The id of a list's row is text, which Excel would flag in each line.
    ignored = element("ignoredError", sqref=area, numberStoredAsText=1)
    document.put_list("ignoredErrors", [ignored], counted=False)
