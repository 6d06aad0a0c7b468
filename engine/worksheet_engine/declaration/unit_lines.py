"""The unit that a heading prints, which must be true of every row beneath it."""

from __future__ import annotations

from ..core.text import Text, join, phrase
from .catalog import Catalog
from .model import Worksheet

_MOST_ROWS_NAMED = 3


def heading_unit(catalog: Catalog, worksheet: Worksheet, column: str) -> Text:
    """Such as "PJ; Exploration: well". Where many rows have another unit, "PJ or well, by row"."""
    label = catalog.units.label
    usual = worksheet.columns[column].rule.unit
    units = ((row, row.rules[column].unit) for row in worksheet.rows if column in row.rules)
    others = [(row, unit) for row, unit in units if unit != usual]
    if not usual or not others:
        return label(usual)
    named = [(row.label, label(unit) if unit else phrase("no-unit")) for row, unit in others]
    if len(named) > _MOST_ROWS_NAMED or not all(row for row, _ in named):
        listed = join(dict.fromkeys(unit for _, unit in named), ", ")
        return phrase("units-by-row", usual=label(usual), others=listed)
    line = label(usual)
    for row, unit in named:
        line = phrase("unit-except", usual=line, row=row, unit=unit)
    return line
