"""The look of a workbook: its colours, its usual styles and its number formats."""

from __future__ import annotations

import math

from ..core.values import Value
from ..formats.xlsx.stylesheet import Style

# A cell's colour, by where its value comes from.
FILLS = {
    "entered": "FFF8D6",
    "default": "E2F0D9",
    "linked": "DDEBF7",
    "computed": "",
    "estimated": "FAD3A8",
    "error": "F7A8A8",
}
DARK = "1F3A56"
BAND = "D3DDE8"
SHADE = "F0F3F7"
CLOSED = "DEDEDE"

CELL = Style()
SMALL = Style(size=9)
NUMBER = Style(align="right", wrap=False)
TITLE = Style(bold=True, size=15, colour=DARK, border=False)
SUBTITLE = Style(bold=True, size=12, colour=DARK, border=False)
PROSE = Style(border=False, colour="404040")
HEADING = Style(SHADE, bold=True, align="center")
TOTAL = Style(SHADE, bold=True)
LINK = Style(colour="0B57A4", underline=True)

_MOST_DECIMALS = 8


def number_format(value: Value, decimals: int) -> str:
    """With more decimals than asked, if they are needed to show that a small number is not zero."""
    if isinstance(value, float) and 0 < abs(value) < min(1, 10 ** (1 - decimals)):
        decimals = max(decimals, 2 - math.floor(math.log10(abs(value))))
    if decimals > _MOST_DECIMALS:
        return "0.00E+00"
    return f"#,##0.{'0' * decimals}" if decimals else "#,##0"
