"""Reads OpenDocument spreadsheets (.ods), which we cannot edit."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError, iterparse

from ..core.text import refusal
from ..errors import FileError
from .grid import BLANK, Grid, RawCell, Spreadsheet, formatted_text, number_cell
from .limits import MAX_CELLS, MAX_ELEMENTS, too_many_cells

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}
_ODS_TOKEN = re.compile(r""""(?:[^"]|"")*"|;|\[\$?(?P<tab>'(?:[^']|'')+'|[^.\]]*)\.(?P<cells>[^\]]*)\]""")
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


def read_ods(parts: dict[str, bytes]) -> Spreadsheet:
    if b"encryption-data" in parts.get("META-INF/manifest.xml", b""):
        raise FileError(refusal("encrypted"))
    if parts.get("content.xml", b"").count(b"<") > 2 * MAX_ELEMENTS:
        raise too_many_cells()
    reader = _ContentReader()
    try:
        return reader.read(parts["content.xml"])
    except (ParseError, ValueError, KeyError):
        raise FileError(refusal("truncated")) from None


class _ContentReader:
    """Takes each element as it ends, so a table's rows come before the table itself."""

    def __init__(self) -> None:
        self.spreadsheet = Spreadsheet([])
        self.grid = Grid("")
        self.row = 1
        self.cell_count = 0
        # The styles that raise a text or strike it out.
        self.marked_styles: set[str] = set()

    def read(self, content: bytes) -> Spreadsheet:
        for _, element in iterparse(io.BytesIO(content)):
            if element.tag == f"{_TABLE}table-row":
                self._add_row(element)
                element.clear()
            elif element.tag == f"{_TABLE}table":
                self._finish_table(element)
            elif element.tag == f"{_STYLE}style" and any(map(_is_raised_or_struck, element)):
                self.marked_styles.add(element.get(f"{_STYLE}name", ""))
            elif element.tag == f"{_TABLE}named-range":
                name = element.get(f"{_TABLE}name", "").upper()
                cells = element.get(f"{_TABLE}cell-range-address", "")
                self.spreadsheet.names["", name] = _as_excel(f"[{cells}]")
        return self.spreadsheet

    def _add_row(self, element: Element) -> None:
        row = self.row
        repeats = int(element.get(f"{_TABLE}number-rows-repeated", 1))
        for column, raw, cell in _cells_in_row(element, self.marked_styles):
            height = int(cell.get(f"{_TABLE}number-rows-spanned", 1))
            width = int(cell.get(f"{_TABLE}number-columns-spanned", 1))
            self.cell_count += repeats * height * width
            if self.cell_count > MAX_CELLS:
                raise too_many_cells()
            for repeated_row in range(row, row + repeats):
                self.grid.put(repeated_row, column, raw)
            comment = cell.find(f"{_OFFICE}annotation")
            if comment is not None:
                self.grid.comments[row, column] = _read_text(comment, set()).text
            for covered_row in range(row + 1, row + height):
                self.grid.merged[covered_row, column] = (row, column)
        self.row += repeats

    def _finish_table(self, element: Element) -> None:
        self.grid.name = element.get(f"{_TABLE}name", "")
        self.spreadsheet.grids.append(self.grid)
        self.grid = Grid("")
        self.row = 1


def _is_raised_or_struck(properties: Element) -> bool:
    position = properties.get(f"{_STYLE}text-position", "0")
    lines = (properties.get(f"{_STYLE}text-line-through-{name}", "none") for name in ("style", "type"))
    is_struck = any(line != "none" for line in lines)
    return is_struck or not position.startswith(("0", "sub", "-"))


def _as_excel(formula: str) -> str:
    """OpenDocument writes `[$Tab.A1:.B2]` for `Tab!A1:B2`, and a semicolon between arguments."""

    def rewritten(token: re.Match[str]) -> str:
        if token["cells"] is None:
            return "," if token[0] == ";" else token[0]
        if "#REF!" in token[0]:
            return "#REF!"
        cells = token["cells"].replace(":.", ":")
        return f"{token['tab']}!{cells}" if token["tab"] else cells

    return _ODS_TOKEN.sub(rewritten, formula.removeprefix("of:"))


def _cells_in_row(row: Element, marked_styles: set[str]) -> Iterator[tuple[int, RawCell, Element]]:
    column = 1
    for cell in row:
        repeats = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        raw = _read_cell(cell, marked_styles) if cell.tag == f"{_TABLE}table-cell" else None
        if raw is not None:
            for repeated_column in range(column, column + repeats):
                yield repeated_column, raw, cell
        column += repeats


def _read_text(element: Element, marked_styles: set[str]) -> RawCell:
    def runs(part: Element, is_marked: bool) -> Iterator[tuple[str, bool]]:
        is_marked |= part.get(f"{_TEXT}style-name") in marked_styles
        yield _SPACES.get(part.tag, part.text or ""), is_marked
        for child in part:
            yield from runs(child, is_marked)
            yield child.tail or "", is_marked

    all_runs: list[tuple[str, bool]] = []
    for paragraph in element.findall(f"{_TEXT}p"):
        if all_runs:
            all_runs.append(("\n", False))
        all_runs.extend(runs(paragraph, is_marked=False))
    return formatted_text(all_runs)


def _read_cell(cell: Element, marked_styles: set[str]) -> RawCell | None:
    raw = _read_text(cell, marked_styles)
    kind = cell.get(f"{_OFFICE}value-type", "")
    if cell.get(_CALC_TYPE) == "error":
        raw = RawCell(raw.content, problem="error-value")
    elif kind in ("float", "percentage", "currency"):
        raw = number_cell(float(cell.get(f"{_OFFICE}value", "")), percent=kind == "percentage")
    elif kind in ("date", "time", "boolean"):
        problem = "boolean" if kind == "boolean" else "date"
        raw = RawCell(cell.get(f"{_OFFICE}date-value", raw.text), problem=problem)
    if formula := cell.get(f"{_TABLE}formula"):
        return raw._replace(formula=_as_excel(formula))
    if raw.content == "":
        return None if cell.find(f"{_OFFICE}annotation") is None else BLANK
    return raw
