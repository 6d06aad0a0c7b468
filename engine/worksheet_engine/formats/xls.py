"""Reads Excel 97-2003 workbooks (.xls), which we cannot edit."""

from __future__ import annotations

import io
import re
import struct
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from ..core.text import refusal
from ..errors import FileError
from ..formula.excel.marks import UNREADABLE_FORMULA
from .grid import BLANK, Grid, RawCell, Spreadsheet, formatted_text, number_cell
from .limits import MAX_CELLS, too_many_cells

# What LibreOffice writes in place of a formula that this format has no room for.
_TOO_LONG = b"\x02\x00\x1c\x2a"
# Our marks, as tokens: the text "auto" or "helper" in one or two bytes a character, anywhere; or at the
# start, a comparison of 0 or "" with a cell; or the function T at the end.
_MARKED_ANYWHERE = re.compile(
    b"\x17\x04(\x00auto|\x01a\0u\0t\0o\0)|\x17\x06(\x00helper|\x01h\0e\0l\0p\0e\0r\0)"
)
_MARKED_FORM = re.compile(
    rb"(\x19\x01..)?(\x1e\0\0|\x17\0[\0\x01])(.{5}|.{7})\x0b\x19\x02|(\x17|\x41\x0a\0).*\x41\x82\0$",
    re.DOTALL,
)
# Types of record.
_FORMULA = 0x0006
_SHARED_FORMULA = 0x04BC
_END = 0x000A
_TOKENS_START = {_FORMULA: 22, _SHARED_FORMULA: 10}
# A record starts with its type and its length.
_HEADER = struct.Struct("<HH")


class _FormulaCell(NamedTuple):
    """`pointer` is the start of the formula. It is the same in all the cells that share one."""

    row: int
    column: int
    is_ours: bool
    has_result: bool
    pointer: bytes


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    """The type and the data of each record of the sheet that starts at `position`."""
    while position + _HEADER.size <= len(stream):
        record_type, length = _HEADER.unpack_from(stream, position)
        if record_type == _END:
            return
        start = position + _HEADER.size
        position = start + length
        yield record_type, stream[start:position]


def _our_formulas(stream: bytes, position: int) -> list[_FormulaCell]:
    """xlrd gives only results, so the sheet's records are searched for the mark of our formulas."""
    our_shared_formulas: set[bytes] = set()
    cells: list[_FormulaCell] = []
    for record_type, record in _records(stream, position):
        tokens = record[_TOKENS_START.get(record_type, len(record)) :]
        is_too_long = record.endswith(_TOO_LONG)
        is_ours = is_too_long or bool(_MARKED_ANYWHERE.search(tokens) or _MARKED_FORM.match(tokens))
        if record_type == _FORMULA:
            row, column = struct.unpack_from("<HH", record)
            cell = _FormulaCell(
                row + 1, column + 1, is_ours, has_result=not is_too_long, pointer=record[22:27]
            )
            cells.append(cell)
        elif record_type == _SHARED_FORMULA and is_ours and cells:
            our_shared_formulas.add(cells[-1].pointer)
    return [cell for cell in cells if cell.is_ours or cell.pointer in our_shared_formulas]


def _mark_our_formulas(grid: Grid, book: Any, sheet: Any) -> None:
    for cell in _our_formulas(book.mem, book._sh_abs_posn[sheet.number]):
        raw = grid.get(cell.row, cell.column)
        # LibreOffice stores 0 in place of any text.
        if not cell.has_result or raw.content == 0:
            raw = BLANK
        grid.put(cell.row, cell.column, raw._replace(formula=UNREADABLE_FORMULA))


def _read_text(book: Any, sheet: Any, row: int, column: int) -> RawCell:
    """`row` and `column` count from 0, as in xlrd."""
    text = sheet.cell_value(row, column)
    font_changes = sheet.rich_text_runlist_map.get((row, column))
    if not font_changes:
        return RawCell(text)
    cell_font = book.xf_list[sheet.cell_xf_index(row, column)].font_index
    boundaries = [(0, cell_font), *font_changes, (len(text), 0)]
    runs = []
    for (start, font_index), (end, _) in pairwise(boundaries):
        font = book.font_list[font_index]
        is_raised = font.escapement == 1
        runs.append((text[start:end], font.struck_out or is_raised))
    return formatted_text(runs)


def _read_row(grid: Grid, book: Any, sheet: Any, row: int) -> None:
    """`row` counts from 1, as in the grid."""
    import xlrd

    for column, cell in enumerate(sheet.row(row - 1), 1):
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            raw = number_cell(cell.value)
        elif cell.ctype == xlrd.XL_CELL_ERROR:
            raw = RawCell(xlrd.error_text_from_code[cell.value], problem="error-value")
        elif cell.ctype == xlrd.XL_CELL_DATE:
            day = xlrd.xldate_as_datetime(cell.value, book.datemode)
            raw = RawCell(day.isoformat(" "), problem="date")
        elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
            raw = RawCell("TRUE" if cell.value else "FALSE", problem="boolean")
        elif cell.value:
            raw = _read_text(book, sheet, row - 1, column - 1)
        else:
            continue
        grid.put(row, column, raw)


def read_xls(data: bytes) -> Spreadsheet:
    import xlrd

    if "EncryptedPackage".encode("utf-16-le") in data:
        raise FileError(refusal("encrypted"))
    grids = []
    cell_count = 0
    try:
        book = xlrd.open_workbook(
            file_contents=data, logfile=io.StringIO(), on_demand=True, ragged_rows=True, formatting_info=True
        )
        for sheet in map(book.sheet_by_index, range(book.nsheets)):
            grid = Grid(sheet.name)
            for row in range(1, sheet.nrows + 1):
                _read_row(grid, book, sheet, row)
                cell_count += sheet.row_len(row - 1)
                if cell_count > MAX_CELLS:
                    raise too_many_cells()
            _mark_our_formulas(grid, book, sheet)
            for (row, column), comment in sheet.cell_note_map.items():
                grid.comments[row + 1, column + 1] = comment.text
            grids.append(grid)
    except FileError:
        raise
    except Exception as error:  # xlrd raises whatever a damaged file leads it into.
        if "encrypted" in str(error):
            raise FileError(refusal("encrypted")) from None
        raise FileError(refusal("damaged-xls")) from None
    return Spreadsheet(grids)
