"""Warnings whose evidence a fill erases. Each is kept on the hidden tab, as one line of JSON.

It comes back for as long as its cell has our comment and the value that we counted.
"""

from __future__ import annotations

import json
from collections.abc import Iterator

from ...calculation.calculator import Calculation
from ...calculation.placement import Placement
from ...core.findings import COMMENT_MARK, Finding
from ...core.text import Text
from ...core.values import Address, plain_value, same
from ...formats.grid import Grid, Spreadsheet

_RECORD_START = '{"warning": '


def is_warning_record(text: str) -> bool:
    return text.startswith(_RECORD_START)


def warning_record(found: Finding, calc: Calculation) -> str:
    counted = plain_value(calc[found.address]) if found.address else None
    record = {"warning": found.code, "cell": found.address, "counted": counted, "text": found.text}
    return json.dumps(record, ensure_ascii=False)


def kept_warnings(
    lists: Grid, calc: Calculation, placement: Placement, spreadsheet: Spreadsheet
) -> Iterator[Finding]:
    texts = (raw.text for cells in lists.rows.values() for raw in cells.values())
    for line in (text for text in texts if text.startswith(_RECORD_START)):
        try:
            record = json.loads(line)
            address = Address(*map(str, record["cell"]))
            text = Text(*map(str, record["text"]))
            counted = record["counted"]
        except (ValueError, TypeError, KeyError):
            continue
        if address not in calc.form.rules or not _has_our_comment(address, placement, spreadsheet):
            continue
        if same(plain_value(calc[address]), counted):
            yield Finding("warning", str(record["warning"]), text, address, lasting=True)


def _has_our_comment(address: Address, placement: Placement, spreadsheet: Spreadsheet) -> bool:
    place = placement.place(address)
    if not place:
        return False
    grid = spreadsheet.tab(place.tab)
    return grid is not None and COMMENT_MARK in grid.comments.get((place.row, place.column), "")
