"""The look of a workbook, and the one way in which anything is put in a cell."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.cell.cell import Cell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Protection, Side
from openpyxl.styles.cell_style import StyleArray
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.worksheet import Worksheet as Sheet

from ..core.places import Place, letters
from ..core.text import Text, storable
from ..core.values import Fault, Value, plain_value
from ..formats.xlsx.escapes import escaped
from ..formula.excel import marked
from .page_setup import set_page

FILLS = {
    "entered": "FFF8D6",
    "default": "E2F0D9",
    "linked": "DDEBF7",
    "computed": "",
    "estimated": "FAD3A8",
    "error": "F7A8A8",
}
DARK, BAND, SHADE, CLOSED = "1F3A56", "D3DDE8", "F0F3F7", "DEDEDE"
_BORDER = Border(*[Side("thin", "FF9AA5B1")] * 4)
_LONGEST_TEXT = 32_767
_LINE_HEIGHT, _USUAL_WIDTH = 13.5, 13


class Style(NamedTuple):
    fill: str = ""
    bold: bool = False
    italic: bool = False
    size: float = 10
    colour: str = "000000"
    align: str = "left"
    wrap: bool = True
    border: bool = True
    format: str = "General"
    locked: bool = True
    underline: bool = False


CELL = Style()
NUMBER = Style(align="right", wrap=False)
TITLE = Style(bold=True, size=15, colour=DARK, border=False)
SUBTITLE = Style(bold=True, size=12, colour=DARK, border=False)
PROSE = Style(border=False, colour="404040")
HEADING = Style(SHADE, bold=True, align="center")
LINK = Style(colour="0B57A4", underline=True)


def number_format(value: Value, digits: int) -> str:
    """`digits` decimals, or as many more as show that a small number is not zero."""
    if isinstance(value, float) and 0 < abs(value) < 10 ** (1 - digits):
        digits = max(digits, 2 - math.floor(math.log10(abs(value)))) if abs(value) < 1 else digits
    return "0.00E+00" if digits > 8 else "#,##0" + ("." + "0" * digits if digits else "")


class Pen:
    """`results` has the type and value to store with each formula."""

    def __init__(self, workbook: Workbook, lang: str) -> None:
        self.workbook = workbook
        self.lang = lang
        self.results: dict[Cell, tuple[str, Any]] = {}
        self._styles: dict[Style, StyleArray] = {}

    def ids(self, style: Style, sheet: Sheet) -> StyleArray:
        """A style as the workbook numbers it. Setting it part by part is slow, so that is done once."""
        if style not in self._styles:
            cell = Cell(sheet)
            underline = "single" if style.underline else None
            cell.font = Font(
                "Calibri", style.size, style.bold, style.italic, color=f"FF{style.colour}", u=underline
            )
            cell.alignment = Alignment(style.align, "center", 0, style.wrap, shrinkToFit=not style.wrap)
            cell.number_format = style.format
            cell.protection = Protection(style.locked)
            if style.fill:
                cell.fill = PatternFill("solid", f"FF{style.fill}")
            if style.border:
                cell.border = _BORDER
            self._styles[style] = cell._style
        return self._styles[style]

    def style(self, cell: Cell, style: Style) -> None:
        cell._style = StyleArray(self.ids(style, cell.parent))

    def write(self, cell: Cell, content: Text | str | float | None) -> None:
        if isinstance(content, Text):
            content = content(self.lang)
        if isinstance(content, str) and content:
            # Set as `value`, "=…" would be taken for a formula and "#N/A" for an error.
            cell._value, cell.data_type = escaped(storable(content)[:_LONGEST_TEXT]), "s"
        else:
            cell.value = None if content == "" else content

    def formula(self, cell: Cell, expression: str, result: Value) -> None:
        cell._value, cell.data_type = marked(expression), "f"
        stored = "" if result is None else plain_value(result)
        self.results[cell] = ("e", "#N/A") if isinstance(result, Fault) else ("n", stored)

    def put(
        self, sheet: Sheet, row: int, column: int, content: Text | str | float | None, style: Style
    ) -> Cell:
        cell = sheet.cell(row, column)
        self.write(cell, content)
        self.style(cell, style)
        if style.wrap and isinstance(cell._value, str) and " " in cell._value:
            self.fit(sheet, range(row, row + 1), range(column, column + 1), style)
        return cell

    def span(self, sheet: Sheet, rows: range, columns: range, content: Text | str, style: Style) -> Cell:
        for row in rows if style.border else ():
            for column in columns:
                self.style(sheet.cell(row, column), style)
        cell = sheet.cell(rows[0], columns[0])
        self.write(cell, content)
        self.style(cell, style)
        if len(rows) * len(columns) > 1:
            sheet.merged_cells.ranges.add(CellRange(None, columns[0], rows[0], columns[-1], rows[-1]))
        self.fit(sheet, rows, columns, style)
        return cell

    def fit(self, sheet: Sheet, rows: range, columns: range, style: Style) -> None:
        """Makes rows tall enough for their text, which not every spreadsheet does by itself."""
        known = (sheet.column_dimensions.get(letters(column)) for column in columns)
        width = sum(column.width if column else _USUAL_WIDTH for column in known)
        paragraphs = str(sheet.cell(rows[0], columns[0]).value or "").split("\n")
        lines = sum(_lines(text, width * (11.3 if style.bold else 12) / style.size) for text in paragraphs)
        height = min(400, (lines * _LINE_HEIGHT * style.size / 10 + 2) / len(rows))
        for row in rows if height > _LINE_HEIGHT + 2 else ():
            sheet.row_dimensions[row].height = max(height, sheet.row_dimensions[row].height or 0)

    def line(self, sheet: Sheet, row: int, width: int, content: Text | str, style: Style = PROSE) -> Cell:
        return self.span(sheet, range(row, row + 1), range(1, width + 1), content, style)

    def link(self, cell: Cell, place: Place) -> None:
        cell.hyperlink = Hyperlink(cell.coordinate, location=str(place))

    def new_sheet(self, name: str, widths: Sequence[float], position: int | None = None) -> Sheet:
        taken = {title.lower() for title in self.workbook.sheetnames}
        names = (name, *(f"{name[:26]} ({number})" for number in range(2, len(taken) + 3)))
        sheet = self.workbook.create_sheet(next(n for n in names if n.lower() not in taken), position)
        set_page(sheet, widths)
        return sheet


@lru_cache(maxsize=1024)
def _lines(text: str, width: float) -> int:
    lines, used = 1, 0.0
    for word in text.split(" "):
        length = len(word) + 0.4 * sum(map(str.isupper, word))
        if used and used + length > width:
            lines, used = lines + 1, 0.0
        used += length + 1
    return lines
