"""What the rows of a tab hold. Ordinary rows are read here, and any other is left to `cell_parser`.

That spares most runs the import of openpyxl, and is several times faster for each cell.
"""

from __future__ import annotations

import re
from functools import cached_property
from typing import TYPE_CHECKING

from ...core.places import column_number
from ..grid import RawCell, Rows, number_cell, raw_cell
from .shared_strings import SharedStrings
from .stylesheet import Stylesheet
from .xml_text import MAIN, unescape, without_excel_escapes

if TYPE_CHECKING:
    from .cell_parser import CellParser

_NAMESPACE = re.compile(rb"""(?=(xmlns[:\w]*)=)(\S+?["'][^"']*["'])""")
_ATTRIBUTES = r'(?: [\w:]++="[^"<]*+")*+'
_ROW_START = re.compile(rf'(?:<row r="[0-9]++"{_ATTRIBUTES} ?/>)*+<row r="([0-9]++)"{_ATTRIBUTES}>')
# The last group takes the rest of a row from the first thing that is not an ordinary cell.
_CELL = re.compile(
    r'(?:<c r="[A-Z]++[0-9]++"(?: s="[0-9]++")?(?: t="n")? ?/>)++'
    r'|<c r="([A-Z]{1,3})[0-9]++"(?: s="([0-9]++)")?(?: t="([a-zA-Z]++)")?>'
    r'(?:<f(?: (?:aca|ca)="\w++")*+>([^<]++)</f>)?'
    r'(?:<v>([^<]*+)</v>|<v ?/>|<is><t(?: xml:space="preserve")?>([^<]*+)</t></is>)?</c>'
    r"|(.+)",
    re.DOTALL,
)
_EMPTY_CELL = re.compile(rb'<c r="[^>]*/>(?=<c r=|</row>)')
_PLAIN_INLINE_TEXT = re.compile(rb't="inlineStr"><is><t(?: xml:space="preserve")?>([^<]*)</t></is>')
_UNKNOWN_ENTITY = re.compile(rb"&(?!amp;|lt;|gt;|quot;|apos;|#1[03];)")
_CONTROL_CHARACTERS = bytes(code for code in range(32) if code not in b"\t\n")
_IN_A_NUMBER = "0123456789.-+Ee"


class RowParser:
    """For the rows of one tab, in order. `before` is the XML before them, which declares the namespaces."""

    def __init__(self, before: bytes, strings: SharedStrings, styles: Stylesheet, from_1904: bool) -> None:
        self._before = before
        self._strings = strings
        self._styles = styles
        self._from_1904 = from_1904
        self._last_row = 0

    @cached_property
    def cell_parser(self) -> CellParser:
        from .cell_parser import CellParser

        return CellParser(self._strings, self._styles, self._from_1904)

    @cached_property
    def _root(self) -> bytes:
        namespaces = {b"xmlns": b'xmlns="%b"' % MAIN.encode()} | dict(_NAMESPACE.findall(self._before))
        return b"<sheetData %b>" % b" ".join(namespaces.values())

    def rows(self, xml: bytes) -> Rows:
        """Those that hold something."""
        if not _can_be_read_as_text(xml):
            return self._any_rows(xml)
        rows: Rows = {}
        *closed, rest = xml.decode().split("</row>")
        for row in closed:
            start = _ROW_START.match(row)
            cells = self._ordinary_cells(row, start.end()) if start else None
            if start and cells is not None:
                self._last_row = int(start[1])
                if cells:
                    rows[self._last_row] = cells
            else:
                rows.update(self._any_rows(f"{row}</row>".encode()))
        if rest and not _ROW_START.fullmatch(f'{rest}<row r="1">'):  # More than rows with no cell.
            rows.update(self._any_rows(rest.encode()))
        return rows

    def _any_rows(self, xml: bytes) -> Rows:
        parser = self.cell_parser
        parser.row_counter = self._last_row
        # The same text as a plain value, which openpyxl reads several times faster.
        xml = _PLAIN_INLINE_TEXT.sub(rb't="str"><v>\1</v>', _EMPTY_CELL.sub(b"", xml))
        rows = dict(parser.cells(self._root + xml + b"</sheetData>"))
        self._last_row = parser.row_counter
        return rows

    def _ordinary_cells(self, row: str, start: int) -> dict[int, RawCell] | None:
        """None if any cell of the row is not ordinary."""
        cells = {}
        for column, style, kind, formula, stored, inline, rest in _CELL.findall(row, start):
            if rest:
                return None
            if not column:
                continue
            if formula:
                formula = "=" + (unescape(formula) if "&" in formula else formula)
            value = inline if kind == "inlineStr" else stored
            if value:
                raw = self._ordinary_value(value, kind, style, formula)
                if raw is None:
                    return None
                cells[column_number(column)] = raw
            elif formula:
                is_empty_text = kind in ("str", "s", "inlineStr")
                cells[column_number(column)] = raw_cell(
                    ("" if is_empty_text else None, formula, "", False, None)
                )
        return cells

    def _ordinary_value(self, value: str, kind: str, style: str, formula: str) -> RawCell | None:
        if not kind or kind == "n":
            look = self._styles.look(int(style or 0))
            if look.is_date or value.strip(_IN_A_NUMBER):
                return None
            return number_cell(float(value), formula, look.is_percent)
        if kind in ("str", "inlineStr"):
            return raw_cell((without_excel_escapes(unescape(value)), formula, "", False, None))
        if kind == "s":
            text = self._strings[int(value)]
            return RawCell(without_excel_escapes(text), formula) if isinstance(text, str) else None
        if kind == "e":
            return RawCell(unescape(value), formula, "error-value")
        if kind == "b":
            return RawCell("TRUE" if int(value) else "FALSE", formula, "boolean")
        return None


def _can_be_read_as_text(xml: bytes) -> bool:
    """False where only an XML parser can say what it means, or that it is damaged."""
    has_control_character = len(xml.translate(None, _CONTROL_CHARACTERS)) < len(xml)
    return not (has_control_character or b"<!" in xml or _UNKNOWN_ENTITY.search(xml))
