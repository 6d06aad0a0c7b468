"""Workbooks that we read but cannot edit: OpenDocument (.ods) and Excel 97-2003 (.xls)."""

from __future__ import annotations

import io
import struct
from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError, iterparse

from ..errors import FileError
from ..formula.excel import marked
from .grid import MAX_CELLS, Grid, Raw, number_cell
from .package import MAX_ELEMENTS, too_many_cells

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
# What LibreOffice writes in place of a formula that this format has no room for.
_TOO_LONG = b"\x02\x00\x1c\x2a"
_FORMULA, _SHARED_FORMULA, _END = 0x0006, 0x04BC, 0x000A


def read_ods(parts: dict[str, bytes]) -> list[Grid]:
    if b"encryption-data" in parts.get("META-INF/manifest.xml", b""):
        raise FileError("encrypted; save a copy without a password")
    if parts.get("content.xml", b"").count(b"<") > 2 * MAX_ELEMENTS:
        raise too_many_cells()
    grids, grid, row, count = [], Grid(""), 1, 0
    try:
        for _, element in iterparse(io.BytesIO(parts["content.xml"])):
            if element.tag == f"{_TABLE}table-row":
                repeats = int(element.get(f"{_TABLE}number-rows-repeated", 1))
                for column, raw, cell in _ods_cells(element):
                    height, width = (
                        int(cell.get(f"{_TABLE}number-{w}-spanned", 1)) for w in ("rows", "columns")
                    )
                    if (count := count + repeats * height * width) > MAX_CELLS:
                        raise too_many_cells()
                    for own in range(row, row + repeats):
                        grid.put(own, column, raw)
                    grid.merged.update({(row + down, column): (row, column) for down in range(1, height)})
                row += repeats
                element.clear()
            elif element.tag == f"{_TABLE}table":
                grid.name = element.get(f"{_TABLE}name", "")
                grids.append(grid)
                grid, row = Grid(""), 1
    except (ParseError, ValueError, KeyError):
        raise FileError("truncated or damaged; ask its author to send it again") from None
    return grids


def _ods_cells(row: Element) -> Iterator[tuple[int, Raw, Element]]:
    column = 1
    for cell in row:
        repeats = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        if cell.tag == f"{_TABLE}table-cell" and (raw := _ods_raw(cell)):
            yield from ((own, raw, cell) for own in range(column, column + repeats))
        column += repeats


def _ods_raw(cell: Element) -> Raw | None:
    for space in cell.iter(f"{_TEXT}s"):
        space.text = " "
    text = "\n".join("".join(paragraph.itertext()) for paragraph in cell.findall(f"{_TEXT}p"))
    kind = cell.get(f"{_OFFICE}value-type", "")
    if cell.get(f"{_TABLE}formula", "").endswith(';"auto")'):
        return Raw(None, marked(""))
    if cell.get(_CALC_TYPE) == "error":
        return Raw(text, odd="error-value")
    if kind in ("float", "percentage", "currency"):
        return number_cell(float(cell.get(f"{_OFFICE}value", "")), percent=kind == "percentage")
    if kind in ("date", "time", "boolean"):
        return Raw(cell.get(f"{_OFFICE}date-value", text), odd="boolean" if kind == "boolean" else "date")
    return Raw(text) if text else None


def _our_formulas(stream: bytes, position: int) -> Iterator[tuple[int, int]]:
    """xlrd gives only results, so the sheet's records are searched for the mark of our formulas."""
    shared: set[bytes] = set()
    cells = []
    while position + 4 <= len(stream) and (head := struct.unpack_from("<HH", stream, position))[0] != _END:
        record = stream[position + 4 : (position := position + 4 + head[1])]
        is_ours = any(mark in record for mark in (b"\x17\x04\x00auto", b"\x17\x04\x01a\0u\0t\0o\0"))
        is_ours |= record.endswith(_TOO_LONG)
        if head[0] == _FORMULA:
            cells.append((record[:4], is_ours, record[22:27]))
        elif head[0] == _SHARED_FORMULA and is_ours and cells:
            shared.add(cells[-1][2])
    for cell, is_ours, pointer in cells:
        if is_ours or pointer in shared:
            row, column = struct.unpack("<HH", cell)
            yield row + 1, column + 1


def read_xls(data: bytes) -> list[Grid]:
    import xlrd

    if "EncryptedPackage".encode("utf-16-le") in data:
        raise FileError("encrypted; save a copy without a password")
    grids, count = [], 0
    try:
        book = xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), on_demand=True, ragged_rows=True)
        for sheet in map(book.sheet_by_index, range(book.nsheets)):
            grids.append(grid := Grid(sheet.name))
            for row, cells in enumerate(sheet.get_rows(), 1):
                for column, cell in enumerate(cells, 1):
                    if cell.ctype == xlrd.XL_CELL_NUMBER:
                        grid.put(row, column, number_cell(cell.value))
                    elif cell.ctype == xlrd.XL_CELL_ERROR:
                        grid.put(row, column, Raw(xlrd.error_text_from_code[cell.value], odd="error-value"))
                    elif cell.ctype == xlrd.XL_CELL_DATE:
                        day = xlrd.xldate_as_datetime(cell.value, book.datemode)
                        grid.put(row, column, Raw(day.isoformat(" "), odd="date"))
                    elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
                        grid.put(row, column, Raw(str(bool(cell.value)).upper(), odd="boolean"))
                    elif cell.value:
                        grid.put(row, column, Raw(cell.value))
                if (count := count + len(cells)) > MAX_CELLS:
                    raise too_many_cells()
            for row, column in _our_formulas(book.mem, book._sh_abs_posn[sheet.number]):
                grid.put(row, column, Raw(None, marked("")))
    except FileError:
        raise
    except Exception as error:  # xlrd raises whatever a damaged file leads it into.
        if "encrypted" in str(error):
            raise FileError("encrypted; save a copy without a password") from None
        raise FileError("damaged, or not a workbook; open it in Excel and save it as .xlsx") from None
    return grids
