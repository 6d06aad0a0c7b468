"""The XML of a tab, cut into its rows and what stands before and after them."""

from __future__ import annotations

import re
from typing import NamedTuple

from .xml_text import attributes_in, unescape

_ROWS_START = re.compile(rb"<sheetData\s*(/?)>")
_EMPTY_CELLS = re.compile(rb"(?:<c [^>]*/>){50,}")
_SHARED_FORMULA = re.compile(rb"""<f\s([^>]*\bsi=[^>/]*)>([^<]+)</f>""")
_MANY = 20_000


class SheetText(NamedTuple):
    before: bytes
    rows: bytes
    after: bytes


class SharedFormula(NamedTuple):
    """Excel stores a dragged formula once, in its first `cell`."""

    cell: str
    formula: str


def split_sheet(xml: bytes) -> SheetText:
    start = _ROWS_START.search(xml)
    if not start:
        raise ValueError("no sheetData")
    if start[1]:
        return SheetText(xml[: start.start()], b"", xml[start.end() :])
    end = xml.rindex(b"</sheetData")
    rows = _without_runaway_formats(xml[start.end() : end])
    return SheetText(xml[: start.start()], rows, xml[xml.index(b">", end) + 1 :])


def _without_runaway_formats(rows: bytes) -> bytes:
    """Drops formatting that runs on far beyond the last cell with anything in it."""
    if len(rows) < 50 * _MANY:
        return rows
    last_content = max(0, *(rows.rfind(closing) for closing in (b"</v>", b"</is>", b"</f>")))
    spare = rows.find(b"<row", last_content)
    if spare >= 0 and rows.count(b"<", spare) > _MANY:
        rows = rows[:spare]
    return _EMPTY_CELLS.sub(b"", rows) if rows.count(b'"/><c ') > 5 * _MANY else rows


def shared_formulas(rows: bytes) -> dict[str, SharedFormula]:
    """By the number of their group."""
    groups = {}
    for found in _SHARED_FORMULA.finditer(rows):
        cell = attributes_in(rows[rows.rfind(b"<c ", 0, found.start()) : found.start()].decode())
        group = attributes_in(found[1].decode())["si"]
        groups[group] = SharedFormula(
            cell.get("r", "A1"), "=" + unescape(found[2].decode("utf-8", "replace"))
        )
    return groups
