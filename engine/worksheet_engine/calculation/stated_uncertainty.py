"""The percentages that an expert gives on the Uncertainty tab, and the cells that they are for."""

from __future__ import annotations

from typing import NamedTuple

from ..core.findings import Finding, finding
from ..core.text import fold, phrase
from ..core.values import Address, Fault, Value
from ..declaration.model import UNCERTAINTY
from .calculator import Calculation
from .form import Form, find_row


class StatedUncertainty(NamedTuple):
    """`columns` has the percentages given for a whole column; those in `cells` take precedence."""

    cells: dict[Address, float]
    columns: dict[Address, float]
    findings: list[Finding]


class _Line(NamedTuple):
    """The names that a line of the tab gives. `is_joined` if they are one address in the worksheet cell."""

    worksheet: str
    row: str
    column: str
    is_joined: bool = False


def _read_line(calc: Calculation, line_id: str) -> _Line:
    def typed(column: str) -> str:
        return str(calc[Address(UNCERTAINTY, line_id, column)] or "")

    line = _Line(typed("worksheet"), typed("row"), typed("column"))
    if line.row or line.column or line.worksheet.count("/") < 2:
        return line
    # The name of a row may itself have slashes.
    worksheet, _, rest = line.worksheet.partition("/")
    row, _, column = rest.rpartition("/")
    return _Line(worksheet, row, column, is_joined=True)


def stated_uncertainty(calc: Calculation) -> StatedUncertainty:
    stated = StatedUncertainty({}, {}, [])
    for line_id in calc.form.rows.get(UNCERTAINTY, ()):
        line = _read_line(calc, line_id)
        at = Address(UNCERTAINTY, line_id, "percent")
        percent = calc[at]
        is_blank = percent is None and not (line.worksheet or line.row or line.column)
        if is_blank or isinstance(percent, Fault):
            continue
        if problem := _add_line(stated, calc, line, percent):
            why = phrase(f"uncertainty-{problem}")
            stated.findings.append(finding("warning", "uncertainty-unused", at, why=why))
    return stated


def _add_line(stated: StatedUncertainty, calc: Calculation, line: _Line, percent: Value) -> str | None:
    """Record the percentage for the line's cells, or return the reason why it cannot be used."""
    if not (line.worksheet and line.column and isinstance(percent, float)):
        return "incomplete"
    cells = _cells(calc, line)
    if not cells:
        return "no-cell"
    if not line.row:
        stated.columns.update(dict.fromkeys(cells, percent))
        return None
    for cell in cells:
        first_given = stated.cells.setdefault(calc.linked_from(cell), percent)
        if first_given != percent:
            return "twice"
    return None


def rows_by_name(calc: Calculation) -> dict[Address, str]:
    """Entries that replace a row's number on the tab by the row's name, which holds in any book."""
    entries = {}
    for line_id in calc.form.rows.get(UNCERTAINTY, ()):
        line = _read_line(calc, line_id)
        cells = _cells(calc, line) if line.row else []
        if not cells:
            continue
        name = calc.row_name(cells[0])
        if name in ("", line.row) or _cells(calc, line._replace(row=name)) != cells:
            continue
        if line.is_joined:
            entries[Address(UNCERTAINTY, line_id, "worksheet")] = f"{line.worksheet}/{name}/{line.column}"
        else:
            entries[Address(UNCERTAINTY, line_id, "row")] = name
    return entries


def _cells(calc: Calculation, line: _Line) -> list[Address]:
    """The inputs that a line names. Of worksheets that share a printed number, the first that has any."""
    form = calc.form
    names = [line.worksheet] if line.worksheet in form.names else form.catalog.index.all(line.worksheet)
    for name in names:
        if name not in form.names:
            continue
        cells = _numeric_inputs(form, name, line.column)
        if line.row:
            cells = _in_row(calc, cells, name, line.row)
        if cells:
            return cells
    return []


def _numeric_inputs(form: Form, worksheet: str, typed_column: str) -> list[Address]:
    declared = form.worksheets[worksheet]
    columns = [typed_column] if typed_column in declared.columns else declared.column_index.all(typed_column)
    cells = []
    for column in columns:
        for row in form.rows[worksheet].values():
            rule = row.rules.get(column)
            if rule and rule.enterable and rule.numeric:
                cells.append(Address(worksheet, row.id, column))
    return cells


def _in_row(calc: Calculation, cells: list[Address], worksheet: str, typed_row: str) -> list[Address]:
    """A name that the user gave to a row takes precedence over an id or a printed label."""
    named = [cell for cell in cells if fold(calc.row_name(cell)) == fold(typed_row)]
    if named:
        return named
    row = find_row(calc.form.worksheets[worksheet], typed_row)
    return [cell for cell in cells if row and cell.row == row.id]
