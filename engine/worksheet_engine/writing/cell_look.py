"""The look of a worksheet's own cells: their colours, number formats and alignment."""

from __future__ import annotations

from functools import cache

from ..core.values import Value
from ..declaration.model import Rule
from ..formats.xlsx.sheet import Cell
from ..formats.xlsx.stylesheet import Style, Stylesheet
from .styles import CLOSED, FILLS, SHADE, number_format, typed_format

_LAST_YEAR = 9999
# Thousands of cells share a few dozen styles.
_style = cache(Style)


def may_be_a_year(rule: Rule) -> bool:
    """A whole number with no unit, unless its limits say that it is a count."""
    is_count = (rule.maximum or 0) > _LAST_YEAR
    return rule.type == "integer" and not rule.unit and not is_count


def cell_style(rule: Rule, kind: str, value: Value, is_total: bool, is_on_cover: bool) -> Style:
    fill = FILLS[kind] or (SHADE if is_total else "")
    if rule.minimum == rule.maximum == 0:
        fill = CLOSED
    locked = not rule.enterable
    if not rule.numeric:
        # In a cell formatted as text, a formula would show as its own text once edited.
        format = "General" if rule.formula else "@"
        indent = int(rule.role == "note")
        return _style(fill, is_total and locked, indent=indent, format=format, locked=locked)
    is_as_typed = kind in ("entered", "error") or (
        rule.role == "factor" and rule.enterable and _is_short(value)
    )
    format = typed_format(value) if is_as_typed else number_format(value, rule.digits)
    if may_be_a_year(rule):
        format = "General"
    return _style(
        fill, is_total, align="left" if is_on_cover else "right", wrap=False, format=format, locked=locked
    )


def _is_short(value: Value) -> bool:
    return not isinstance(value, float) or float(f"{value:.7g}") == value


def paint(styles: Stylesheet, cell: Cell, style: Style, has_own_formula: bool) -> None:
    """A cell that has been drawn keeps its look, but for our own colour, the number format and an indent."""
    look = styles.look(cell.style)
    if not cell.style or not look.has_border:
        cell.style = styles.number_of(style)
        return
    is_our_colour = look.fill in FILLS.values()
    keeps_format = has_own_formula and not look.is_date
    cell.style = styles.variant(
        cell.style, style.fill if is_our_colour else None, None if keeps_format else style.format
    )
    if style.indent:
        cell.style = styles.indented(cell.style)
