"""Opens a workbook with openpyxl, and gives its tabs as grids."""

from __future__ import annotations

import io
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from openpyxl import Workbook, load_workbook
from openpyxl.cell.cell import Cell
from openpyxl.cell.rich_text import CellRichText
from openpyxl.reader.excel import ExcelReader
from openpyxl.utils.datetime import to_excel
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.worksheet import Worksheet as Sheet

from ...core.values import exact_text
from ...errors import FileError
from ...formula.excel import is_marked
from ..grid import Grid, RawCell, Spreadsheet, formatted_text, number_cell
from ..limits import MAX_CELLS
from .escapes import unescaped
from .package import cannot_be_kept, has_macros, keep_cells_alone, mend, pack, take_merges

# Styles tell dates from numbers, but the thousands in an official table take a second to read.
_FEW_STYLES = 100_000


@dataclass
class Original:
    """A file as its author left it. With no `workbook`, it cannot be edited in place."""

    workbook: Workbook | None
    spreadsheet: Spreadsheet
    # The author's own formulas, each with the type and the value of its stored result.
    formulas: dict[Cell, tuple[str, Any]] = field(default_factory=dict)
    losses: list[str] = field(default_factory=list)
    macros: bool = False
    generated: dict[str, str] = field(default_factory=dict)

    @property
    def grids(self) -> list[Grid]:
        return self.spreadsheet.grids


@contextmanager
def _opening(parts: dict[str, bytes]) -> Iterator[None]:
    if "xl/workbook.bin" in parts:
        raise FileError("a binary workbook (.xlsb); open it in Excel and save it as .xlsx")
    if not any(b"spreadsheetml" in part[:4000] for name, part in parts.items() if name.endswith(".xml")):
        raise FileError("a zip file, but not a workbook; unpack it, or save the table as .xlsx")
    mend(parts)
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except Exception as error:  # openpyxl raises whatever a damaged file leads it into.
        raise FileError(f"damaged ({type(error).__name__}); open it in Excel and save it again") from None


def load(parts: dict[str, bytes], editable: bool) -> Original:
    macros = has_macros(parts)
    with _opening(parts):
        merges = take_merges(parts)
        if not editable:
            keep_cells_alone(parts)
        reader = ExcelReader(package := pack(parts), keep_vba=macros, rich_text=True)
        reader.read()
        workbook = reader.wb
        for sheet, link in reader.parser.find_sheets():
            if link.target in merges:
                workbook[sheet.name].merged_cells.ranges = set(map(CellRange, merges[link.target]))
        original = Original(
            workbook, _spreadsheet(workbook), losses=cannot_be_kept(parts) if editable else [], macros=macros
        )
        original.spreadsheet.grids = [_grid(sheet, original) for sheet in workbook.worksheets]
        _read_results(package, original)
    return original if editable else Original(None, original.spreadsheet)


def _spreadsheet(workbook: Workbook) -> Spreadsheet:
    scopes = {"": workbook, **{sheet.title.upper(): sheet for sheet in workbook.worksheets}}
    names = {
        (tab, name.upper()): defined.attr_text
        for tab, scope in scopes.items()
        for name, defined in scope.defined_names.items()
    }
    is_manual = workbook.calculation is not None and workbook.calculation.calcMode == "manual"
    return Spreadsheet([], names, is_manual)


def load_values(parts: dict[str, bytes], wanted: Callable[[str], bool]) -> list[Grid]:
    """The stored values of the tabs wanted, or of all if none is. Much quicker on a large workbook."""
    with _opening(parts):
        if len(parts.get("xl/styles.xml", b"")) > _FEW_STYLES:
            del parts["xl/styles.xml"]
        workbook = load_workbook(pack(parts), read_only=True, data_only=True, keep_links=False)
        grids = []
        for sheet in [sheet for sheet in workbook.worksheets if wanted(sheet.title)] or workbook.worksheets:
            grids.append(grid := Grid(sheet.title))
            sheet.reset_dimensions()
            for row, values in enumerate(sheet.values, 1):
                for column, value in ((c, value) for c, value in enumerate(values, 1) if value is not None):
                    number = isinstance(value, int | float) and not isinstance(value, bool)
                    grid.put(
                        row, column, number_cell(float(value)) if number else RawCell(unescaped(str(value)))
                    )
    return grids


def formula_of(cell: Cell) -> str:
    if cell.data_type != "f":
        return ""
    return cell.value if isinstance(cell.value, str) else getattr(cell.value, "text", None) or "=TABLE()"


def raw_of(cell: Any, formula: str = "") -> RawCell:
    value = cell.value
    if value is None:
        return RawCell("" if cell.data_type in ("s", "str") else None, formula)
    if cell.data_type == "e":
        return RawCell(value, formula, "error-value")
    if isinstance(value, bool):
        return RawCell(str(value).upper(), formula, "boolean")
    if isinstance(value, int | float):
        return number_cell(float(str(value)), formula, "%" in cell.number_format.replace('"%"', ""))
    if cell.data_type == "d":
        # It may be a number that only has a date's format, so that is given too.
        return RawCell(
            f"{str(value).removesuffix(' 00:00:00')} = {exact_text(round(float(to_excel(value)), 7))}",
            formula,
            "date",
        )
    if isinstance(value, CellRichText):
        return formatted_text(
            [(unescaped(str(run)), _is_raised_or_struck(getattr(run, "font", cell.font))) for run in value]
        )
    return RawCell(unescaped(value), formula)


def _is_raised_or_struck(font: Any) -> bool:
    return bool(font.strike or font.vertAlign == "superscript")


def _grid(sheet: Sheet, original: Original) -> Grid:
    grid = Grid(sheet.title)
    # Unlike `iter_rows`, this makes no cells of its own out to a stray one in the last row.
    for (row, column), cell in sheet._cells.items():
        if cell.comment:
            grid.comments[row, column] = unescaped(cell.comment.text)
        if formula := formula_of(cell):
            grid.put(row, column, RawCell(None, formula))
            if not is_marked(formula):
                original.formulas[cell] = ("n", None)
        elif cell.value is not None:
            grid.put(row, column, raw_of(cell))
    last = max(grid.rows, default=0)
    for merged in sheet.merged_cells.ranges:
        beneath = range(merged.min_row + 1, min(merged.max_row, last) + 1)
        if len(grid.merged) + len(beneath) < MAX_CELLS:
            grid.merged.update({(row, merged.min_col): (merged.min_row, merged.min_col) for row in beneath})
    return grid


def _read_results(package: io.BytesIO, original: Original) -> None:
    """openpyxl gives formulas or their results, so tabs with formulas are read twice."""
    own = {(cell.parent.title, cell.row, cell.column): cell for cell in original.formulas}
    workbook = load_workbook(package, read_only=True, data_only=True)
    for grid in original.grids:
        rows = [row for row, cells in grid.rows.items() if any(raw.formula for raw in cells.values())]
        sheet = workbook[grid.name]
        sheet.reset_dimensions()
        for stored in (cell for row in (sheet.iter_rows(max_row=max(rows)) if rows else ()) for cell in row):
            if hasattr(stored, "row") and (formula := grid.get(stored.row, stored.column).formula):
                grid.put(stored.row, stored.column, raw := raw_of(stored, formula))
                if (cell := own.get((grid.name, stored.row, stored.column))) is not None:
                    original.formulas[cell] = (
                        stored.data_type,
                        raw.content if stored.value is None else stored.value,
                    )
