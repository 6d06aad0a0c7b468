"""Saves a workbook with a stored result for each formula.

openpyxl writes a formula or a value, never both, and rounds numbers to 16 digits where some need 17. So
the cells are written here, and openpyxl writes all the rest.
"""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator, Mapping
from html import escape
from types import SimpleNamespace
from typing import Any

from openpyxl import Workbook
from openpyxl.cell._writer import etree_write_cell
from openpyxl.cell.cell import Cell
from openpyxl.comments.comment_sheet import CommentRecord
from openpyxl.drawing.spreadsheet_drawing import SpreadsheetDrawing
from openpyxl.utils.datetime import to_excel
from openpyxl.workbook.properties import CalcProperties
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.worksheet.worksheet import Worksheet as Sheet
from openpyxl.writer.excel import ExcelWriter
from openpyxl.xml.functions import Element, tostring

from ...core.places import letters
from ..safe_files import SIGNATURE


def workbook_bytes(workbook: Workbook, results: Mapping[Cell, tuple[str, Any]]) -> bytes:
    """`results` has the type and the value to store with each formula."""
    settings = workbook.calculation = workbook.calculation or CalcProperties()
    settings.fullCalcOnLoad, settings.calcMode = True, "auto"
    buffer = io.BytesIO()
    archive = zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=4)
    archive.comment = SIGNATURE
    _Writer(workbook, results, archive).save()
    return buffer.getvalue()


class _Writer(ExcelWriter):  # type: ignore[misc]
    def __init__(
        self, workbook: Workbook, results: Mapping[Cell, tuple[str, Any]], archive: zipfile.ZipFile
    ) -> None:
        super().__init__(workbook, archive)
        self.results = results
        self._styles: dict[bytes, str] = {}

    def write_worksheet(self, sheet: Sheet) -> None:
        sheet._drawing = SpreadsheetDrawing()
        sheet._drawing.charts, sheet._drawing.images = sheet._charts, sheet._images
        writer = WorksheetWriter(sheet, io.BytesIO())
        rows = "".join(self._rows(sheet, writer)).encode()
        writer.write_top()
        writer.xf.send(Element("sheetData"))
        writer.write_tail()
        before, after = re.split(rb"<sheetData ?/>", writer.read(), maxsplit=1)
        sheet._rels = writer._rels
        self._archive.writestr(sheet.path[1:], b"%b<sheetData>%b</sheetData>%b" % (before, rows, after))
        self.manifest.append(sheet)

    def _rows(self, sheet: Sheet, writer: WorksheetWriter) -> Iterator[str]:
        for number, cells in writer.rows():
            about = dict(sheet.row_dimensions.get(number, {}))
            yield f'<row r="{number}"' + "".join(f' {name}="{value}"' for name, value in about.items()) + ">"
            for cell in cells:
                if cell._comment:
                    sheet._comments.append(CommentRecord.from_cell(cell))
                yield self._cell(cell)
            yield "</row>"

    def _cell(self, cell: Cell) -> str:
        value, style = cell._value, cell._style.tobytes() if cell._style else b""
        if style not in self._styles:
            self._styles[style] = f' s="{cell.style_id}"' if cell.has_style else ""
        start = f'<c r="{letters(cell.column)}{cell.row}"{self._styles[style]}'
        if type(value) not in (str, int, float, type(None)):
            return self._unusual(cell, start)
        if cell._hyperlink:
            cell.parent._hyperlinks.append(cell._hyperlink)
        if value is None or value == "":
            return f"{start}/>" if self._styles[style] else ""
        if cell.data_type == "f":
            return self._with_result(cell, start, f"<f>{escape(value[1:], False)}</f>")
        if cell.data_type == "s":
            return f'{start} t="inlineStr"><is><t xml:space="preserve">{escape(value, False)}</t></is></c>'
        kind, stored = _stored(cell.data_type, value, None)
        return f"{start}{kind}>{stored}</c>"

    def _unusual(self, cell: Cell, start: str) -> str:
        """Dates, rich text and array formulas, as openpyxl writes them."""
        written: list[Any] = []
        etree_write_cell(SimpleNamespace(write=written.append), cell.parent, cell, cell.has_style)
        if cell.data_type == "f":
            return self._with_result(cell, start, tostring(written[0][0]).decode())
        return str(tostring(written[0]).decode())

    def _with_result(self, cell: Cell, start: str, formula: str) -> str:
        kind, value = self.results.get(cell, ("n", None))
        kind, stored = _stored(kind, value, self.workbook.epoch)
        return f"{start}{kind}>{formula}{stored}</c>"


def _stored(kind: str, value: Any, epoch: Any) -> tuple[str, str]:
    """The attribute and the element that a value has in the file."""
    if value is None:
        return "", ""
    if isinstance(value, str):
        return ' t="e"' if kind == "e" else ' t="str"', f"<v>{escape(value, False)}</v>"
    if isinstance(value, bool):
        return ' t="b"', f"<v>{value:d}</v>"
    return "", f"<v>{value if isinstance(value, int | float) else to_excel(value, epoch)!r}</v>"
