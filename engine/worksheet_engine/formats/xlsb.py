"""Reads the values of a binary workbook (.xlsb). It serves `import` alone: formulas and errors are lost."""

from __future__ import annotations

import io
import struct
from datetime import date, time, timedelta

from ..core.text import refusal
from ..errors import FileError
from .file_kinds import ZIP
from .grid import Grid, RawCell, number_cell
from .limits import MAX_CELLS, too_many_cells
from .xlsx.archive import Archive

# The record BrtWsDim: its type, its length, and the first and last row and column in use.
_DIMENSION_START = b"\x94\x01\x10"
_DIMENSION = struct.Struct("<4I")
_DIMENSION_WITHIN_BYTES = 1000
# calamine holds every cell between a tab's corners, empty or not.
_MOST_SPANNED = 10 * MAX_CELLS


def is_xlsb(data: bytes) -> bool:
    return data.startswith(ZIP) and b"workbook.bin" in data and "xl/workbook.bin" in Archive(data).members


def read_xlsb(data: bytes) -> list[Grid]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum

    _refuse_wide_tabs(Archive(data))
    grids = []
    count = 0
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for tab in (tab for tab in workbook.sheets_metadata if tab.typ == SheetTypeEnum.WorkSheet):
            grids.append(grid := Grid(tab.name))
            for row, values in enumerate(
                workbook.get_sheet_by_name(tab.name).to_python(skip_empty_area=False), 1
            ):
                for column, value in enumerate(values, 1):
                    if value != "":
                        grid.put(row, column, _raw_cell(value))
                        count += 1
            if count > MAX_CELLS:
                raise too_many_cells()
    except CalamineError:
        raise FileError(refusal("damaged-xls")) from None
    return grids


def _refuse_wide_tabs(archive: Archive) -> None:
    for name in (
        name for name in archive.members if name.startswith("xl/worksheets/") and name.endswith(".bin")
    ):
        dimension = archive.start_of(name, _DIMENSION_WITHIN_BYTES).partition(_DIMENSION_START)[2]
        if len(dimension) >= _DIMENSION.size:
            _, last_row, _, last_column = _DIMENSION.unpack_from(dimension)
            if (last_row + 1) * (last_column + 1) > _MOST_SPANNED:
                raise too_many_cells()


def _raw_cell(value: str | float | date | time | timedelta) -> RawCell:
    if isinstance(value, bool):
        return RawCell(str(value).upper(), problem="boolean")
    if isinstance(value, int | float):
        return number_cell(float(value))
    return RawCell(value) if isinstance(value, str) else RawCell(str(value), problem="date")
