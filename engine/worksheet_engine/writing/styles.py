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
# Text that follows a figure must not touch it.
INDENTED = Style(indent=1)
NUMBER = Style(align="right", wrap=False)
TITLE = Style(bold=True, size=15, colour=DARK, border=False)
SUBTITLE = Style(bold=True, size=12, colour=DARK, border=False)
PROSE = Style(border=False, colour="404040")
HEADING = Style(SHADE, bold=True, align="center")
TOTAL = Style(SHADE, bold=True)
LINK = Style(colour="0B57A4", underline=True)

# No one format groups thousands, shows all decimals and leaves a whole number bare: a rule adds `WHOLE`.
AS_TYPED = "#,##0.0##############"
WHOLE = "#,##0"

_MOST_DECIMALS = 8
_MOST_TYPED_DECIMALS = 15
_SCIENTIFIC = "0.0#############E+00"


def _decimals_of(number: float) -> int:
    digits, _, exponent = f"{number:.14e}".partition("e")
    return max(0, len(digits.partition(".")[2].rstrip("0")) - int(exponent or 0))


def typed_format(value: object) -> str:
    """Shows every digit of a figure, and of the one that is typed in its place."""
    is_tiny = isinstance(value, float) and abs(value) < 0.1 and _decimals_of(value) > _MOST_TYPED_DECIMALS
    return _SCIENTIFIC if is_tiny else AS_TYPED


def exact_format(number: float) -> str:
    """Shows every digit of a figure that nobody types over."""
    return typed_format(number) if _decimals_of(number) else WHOLE


def number_format(value: Value, decimals: int) -> str:
    """With more decimals than asked, if they are needed to show that a small number is not zero."""
    if isinstance(value, float) and 0 < abs(value) < min(1, 10 ** (1 - decimals)):
        decimals = max(decimals, 2 - math.floor(math.log10(abs(value))))
    if decimals > _MOST_DECIMALS:
        return "0.00E+00"
    return f"#,##0.{'0' * decimals}" if decimals else "#,##0"
