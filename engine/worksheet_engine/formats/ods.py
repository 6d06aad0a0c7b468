"""Reads OpenDocument spreadsheets (.ods), which we cannot edit."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError, iterparse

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
        raise FileError("encrypted; save a copy without a password")
    if parts.get("content.xml", b"").count(b"<") > 2 * MAX_ELEMENTS:
        raise too_many_cells()
    found, grid, row, count = Spreadsheet([]), Grid(""), 1, 0
    marked_styles: set[str] = set()
    try:
        for _, element in iterparse(io.BytesIO(parts["content.xml"])):
            if element.tag == f"{_TABLE}table-row":
                repeats = int(element.get(f"{_TABLE}number-rows-repeated", 1))
                for column, raw, cell in _ods_cells(element, marked_styles):
                    height, width = (
                        int(cell.get(f"{_TABLE}number-{w}-spanned", 1)) for w in ("rows", "columns")
                    )
                    if (count := count + repeats * height * width) > MAX_CELLS:
                        raise too_many_cells()
                    for own in range(row, row + repeats):
                        grid.put(own, column, raw)
                    if (note := cell.find(f"{_OFFICE}annotation")) is not None:
                        grid.comments[row, column] = _ods_text(note, set()).text
                    grid.merged.update({(row + down, column): (row, column) for down in range(1, height)})
                row += repeats
                element.clear()
            elif element.tag == f"{_TABLE}table":
                grid.name = element.get(f"{_TABLE}name", "")
                found.grids.append(grid)
                grid, row = Grid(""), 1
            elif element.tag == f"{_STYLE}style" and any(map(_is_raised_or_struck, element)):
                marked_styles.add(element.get(f"{_STYLE}name", ""))
            elif element.tag == f"{_TABLE}named-range":
                cells = element.get(f"{_TABLE}cell-range-address", "")
                found.names["", element.get(f"{_TABLE}name", "").upper()] = _as_excel(f"[{cells}]")
    except (ParseError, ValueError, KeyError):
        raise FileError("truncated or damaged; ask its author to send it again") from None
    return found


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
        return (f"{token['tab']}!" if token["tab"] else "") + token["cells"].replace(":.", ":")

    return _ODS_TOKEN.sub(rewritten, formula.removeprefix("of:"))


def _ods_cells(row: Element, marked_styles: set[str]) -> Iterator[tuple[int, RawCell, Element]]:
    column = 1
    for cell in row:
        repeats = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        if cell.tag == f"{_TABLE}table-cell" and (raw := _ods_raw(cell, marked_styles)):
            yield from ((own, raw, cell) for own in range(column, column + repeats))
        column += repeats


def _ods_text(element: Element, marked_styles: set[str]) -> RawCell:
    def runs(part: Element, is_marked: bool) -> Iterator[tuple[str, bool]]:
        is_marked |= part.get(f"{_TEXT}style-name") in marked_styles
        yield _SPACES.get(part.tag, part.text or ""), is_marked
        for child in part:
            yield from runs(child, is_marked)
            yield child.tail or "", is_marked

    paragraphs = element.findall(f"{_TEXT}p")
    return formatted_text([run for own in paragraphs for run in (("\n", False), *runs(own, False))][1:])


def _ods_raw(cell: Element, marked_styles: set[str]) -> RawCell | None:
    raw, kind = _ods_text(cell, marked_styles), cell.get(f"{_OFFICE}value-type", "")
    if cell.get(_CALC_TYPE) == "error":
        raw = RawCell(raw.content, problem="error-value")
    elif kind in ("float", "percentage", "currency"):
        raw = number_cell(float(cell.get(f"{_OFFICE}value", "")), percent=kind == "percentage")
    elif kind in ("date", "time", "boolean"):
        raw = RawCell(
            cell.get(f"{_OFFICE}date-value", raw.text), problem="boolean" if kind == "boolean" else "date"
        )
    if formula := cell.get(f"{_TABLE}formula"):
        return raw._replace(formula=_as_excel(formula))
    if raw.content == "":
        return None if cell.find(f"{_OFFICE}annotation") is None else BLANK
    return raw
