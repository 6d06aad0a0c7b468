"""Reads Excel 97-2003 workbooks (.xls), which we cannot edit."""

from __future__ import annotations

import io
import struct
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from ..errors import FileError
from ..formula.excel import UNREADABLE_FORMULA
from .grid import BLANK, Grid, RawCell, Spreadsheet, formatted_text, number_cell
from .limits import MAX_CELLS, too_many_cells

# What LibreOffice writes in place of a formula that this format has no room for.
_TOO_LONG = b"\x02\x00\x1c\x2a"
_FORMULA, _SHARED_FORMULA, _END = 0x0006, 0x04BC, 0x000A


def _our_formulas(stream: bytes, position: int) -> Iterator[tuple[int, int, bool]]:
    """xlrd gives only results, so the sheet's records are searched for the mark of our formulas.

    Each comes with whether its result can be used.
    """
    shared: set[bytes] = set()
    cells = []
    while position + 4 <= len(stream) and (head := struct.unpack_from("<HH", stream, position))[0] != _END:
        record = stream[position + 4 : (position := position + 4 + head[1])]
        is_ours = any(mark in record for mark in (b"\x17\x04\x00auto", b"\x17\x04\x01a\0u\0t\0o\0"))
        is_ours |= record.endswith(_TOO_LONG)
        if head[0] == _FORMULA:
            cells.append((record[:4], is_ours, record[22:27], not record.endswith(_TOO_LONG)))
        elif head[0] == _SHARED_FORMULA and is_ours and cells:
            shared.add(cells[-1][2])
    for cell, is_ours, pointer, has_result in cells:
        if is_ours or pointer in shared:
            row, column = struct.unpack("<HH", cell)
            yield row + 1, column + 1, has_result


def _xls_text(book: Any, sheet: Any, row: int, column: int) -> RawCell:
    text = sheet.cell_value(row, column)
    runs = sheet.rich_text_runlist_map.get((row, column))
    if not runs:
        return RawCell(text)
    runs = [(0, book.xf_list[sheet.cell_xf_index(row, column)].font_index), *runs, (len(text), 0)]
    fonts = ((text[start:end], book.font_list[font]) for (start, font), (end, _) in pairwise(runs))
    return formatted_text([(run, font.struck_out or font.escapement == 1) for run, font in fonts])


def read_xls(data: bytes) -> Spreadsheet:
    import xlrd

    if "EncryptedPackage".encode("utf-16-le") in data:
        raise FileError("encrypted; save a copy without a password")
    grids, count = [], 0
    try:
        book = xlrd.open_workbook(
            file_contents=data, logfile=io.StringIO(), on_demand=True, ragged_rows=True, formatting_info=True
        )
        for sheet in map(book.sheet_by_index, range(book.nsheets)):
            grids.append(grid := Grid(sheet.name))
            for row, cells in enumerate(sheet.get_rows(), 1):
                for column, cell in enumerate(cells, 1):
                    if cell.ctype == xlrd.XL_CELL_NUMBER:
                        grid.put(row, column, number_cell(cell.value))
                    elif cell.ctype == xlrd.XL_CELL_ERROR:
                        grid.put(
                            row, column, RawCell(xlrd.error_text_from_code[cell.value], problem="error-value")
                        )
                    elif cell.ctype == xlrd.XL_CELL_DATE:
                        day = xlrd.xldate_as_datetime(cell.value, book.datemode)
                        grid.put(row, column, RawCell(day.isoformat(" "), problem="date"))
                    elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
                        grid.put(row, column, RawCell(str(bool(cell.value)).upper(), problem="boolean"))
                    elif cell.value:
                        grid.put(row, column, _xls_text(book, sheet, row - 1, column - 1))
                if (count := count + len(cells)) > MAX_CELLS:
                    raise too_many_cells()
            for row, column, has_result in _our_formulas(book.mem, book._sh_abs_posn[sheet.number]):
                raw = grid.get(row, column)
                # LibreOffice stores 0 in place of any text.
                raw = raw if has_result and raw.content != 0 else BLANK
                grid.put(row, column, raw._replace(formula=UNREADABLE_FORMULA))
            grid.comments = {
                (row + 1, column + 1): n.text for (row, column), n in sheet.cell_note_map.items()
            }
    except FileError:
        raise
    except Exception as error:  # xlrd raises whatever a damaged file leads it into.
        if "encrypted" in str(error):
            raise FileError("encrypted; save a copy without a password") from None
        raise FileError("damaged, or not a workbook; open it in Excel and save it as .xlsx") from None
    return Spreadsheet(grids)
