"""The percentages that an expert gives on the Uncertainty tab, and the cells that they are for."""

from __future__ import annotations

from typing import NamedTuple

from ..core.findings import Finding, finding
from ..core.text import fold, phrase
from ..core.values import Address, Fault
from ..declaration.model import UNCERTAINTY
from .calculator import Calculation
from .form import find_row


class StatedUncertainty(NamedTuple):
    """`columns` has what holds for each cell of a column; `cells` goes before it."""

    cells: dict[Address, float]
    columns: dict[Address, float]
    findings: list[Finding]


def stated_uncertainty(calc: Calculation) -> StatedUncertainty:
    found = StatedUncertainty({}, {}, [])
    for line in calc.form.rows.get(UNCERTAINTY, ()):
        at = Address(UNCERTAINTY, line, "percent")
        worksheet, row, column = (str(calc[at.beside(name)] or "") for name in ("worksheet", "row", "column"))
        percent, why = calc[at], ""
        if worksheet.count("/") >= 2 and not row and not column:
            worksheet, _, rest = worksheet.partition("/")
            row, _, column = rest.rpartition("/")
        if isinstance(percent, Fault) or (percent is None and not (worksheet or row or column)):
            continue
        if not (worksheet and column and isinstance(percent, float)):
            why = "incomplete"
        elif not (cells := _cells(calc, worksheet, row, column)):
            why = "no-cell"
        elif not row:
            found.columns.update(dict.fromkeys(cells, percent))
        elif any(found.cells.setdefault(calc.linked_from(cell), percent) != percent for cell in cells):
            why = "twice"
        if why:
            found.findings.append(
                finding("warning", "uncertainty-unused", at, why=phrase(f"uncertainty-{why}"))
            )
    return found


def rows_by_name(calc: Calculation) -> dict[Address, str]:
    """For each line that gives a named row by its number, the name, which holds in any book."""
    names = {}
    for line in calc.form.rows.get(UNCERTAINTY, ()):
        at = Address(UNCERTAINTY, line, "row")
        worksheet, row, column = (str(calc[at.beside(name)] or "") for name in ("worksheet", "row", "column"))
        cells = _cells(calc, worksheet, row, column) if row else []
        if (
            cells
            and (name := calc.row_name(cells[0])) not in ("", row)
            and _cells(calc, worksheet, name, column) == cells
        ):
            names[at] = name
    return names


def _cells(calc: Calculation, worksheet: str, row: str, column: str) -> list[Address]:
    """Of the worksheets that share a printed number, the first that has such an input."""
    form = calc.form
    for name in [worksheet] if worksheet in form.names else form.catalog.index.all(worksheet):
        if name not in form.names:
            continue
        declared = form.worksheets[name]
        labelled = find_row(declared, row)
        cells = [
            Address(name, own.id, own_column)
            for own_column in ([column] if column in declared.columns else declared.column_index.all(column))
            for own in form.rows[name].values()
            if (rule := own.rules.get(own_column)) and rule.enterable and rule.numeric
        ]
        if row:
            named = [cell for cell in cells if fold(calc.row_name(cell)) == fold(row)]
            cells = named or [cell for cell in cells if labelled and cell.row == labelled.id]
        if cells:
            return cells
    return []
