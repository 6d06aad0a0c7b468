"""The look of a worksheet's own cells: their colours, number formats and alignment."""

from __future__ import annotations

from ..core.values import Value
from ..declaration.model import Rule
from ..formats.xlsx.sheet import Cell
from ..formats.xlsx.stylesheet import Style, Stylesheet
from .styles import CLOSED, FILLS, SHADE, number_format


def cell_style(rule: Rule, kind: str, value: Value, is_total: bool, is_on_cover: bool) -> Style:
    fill = FILLS[kind] or (SHADE if is_total else "")
    if rule.minimum == rule.maximum == 0:
        fill = CLOSED
    locked = not rule.enterable
    if not rule.numeric:
        # In a cell formatted as text, a formula would show as its own text once edited.
        return Style(fill, is_total and locked, format="General" if rule.formula else "@", locked=locked)
    is_short = not isinstance(value, float) or float(f"{value:.7g}") == value
    is_as_typed = kind in ("entered", "error") or (rule.role == "factor" and rule.enterable and is_short)
    format = "General" if is_as_typed else number_format(value, rule.digits)
    return Style(
        fill, is_total, align="left" if is_on_cover else "right", wrap=False, format=format, locked=locked
    )


def paint(styles: Stylesheet, cell: Cell, style: Style, has_own_formula: bool) -> None:
    """A cell that has been drawn keeps its look, but for our own colour and the number format."""
    look = styles.look(cell.style)
    if not cell.style or not look.has_border:
        cell.style = styles.number_of(style)
        return
    is_our_colour = look.fill in FILLS.values()
    keeps_format = has_own_formula and not look.is_date
    cell.style = styles.variant(
        cell.style, style.fill if is_our_colour else None, None if keeps_format else style.format
    )
