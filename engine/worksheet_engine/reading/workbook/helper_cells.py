"""Finds the hidden columns that our formulas use, and tells what is ours in them."""

from __future__ import annotations

from collections import Counter

from ...calculation.placement import Tab
from ...core.text import phrase
from ...formats.grid import Grid, RawCell
from ...formula.excel.allowed_values import DIGITS_OF_A_RANK, ERROR_RANK
from ...formula.excel.marks import is_helper, is_marked
from ..cell_values import is_blank, notation_keys

_WEIGHTS = {float(f"1e{DIGITS_OF_A_RANK * rank}") for rank in range(ERROR_RANK + 1)}
# More than any list or table has rows.
_LAST_POSITION = 50_000


def find_helper_columns(grid: Grid, tab: Tab) -> list[int]:
    """By their heading; or where that is gone, by what most of their cells hold."""
    headings = grid.rows.get(tab.heading_row, {})
    found = {column for column, raw in headings.items() if raw.content in phrase("helper")}
    known = {*found, *range(tab.label_column + 1), *tab.columns.values()}
    lead: Counter[int] = Counter()
    for row in tab.rows.values():
        cells = grid.rows.get(row, {})
        for column in cells.keys() - known:
            lead[column] += 1 if is_helper(cells[column].formula) else -1
    found.update(column for column, count in lead.items() if count > 0 and column not in headings)
    return sorted(found.difference(tab.columns.values()))


def is_helper_content(raw: RawCell, row_id: str) -> bool:
    """Whether a hidden cell holds a formula of ours, or what one leaves in a values-only copy."""
    if raw.formula:
        return is_marked(raw.formula)
    if raw.text.startswith("/") and raw.text.endswith("/"):  # The path of a choice.
        return True
    if isinstance(raw.content, float):
        is_position = raw.content.is_integer() and 0 <= raw.content <= _LAST_POSITION
        return is_position or float(f"{raw.content:.12g}") in _WEIGHTS
    return (
        raw.problem == "error-value" or is_blank(raw) or raw.text == row_id or bool(notation_keys(raw.text))
    )
