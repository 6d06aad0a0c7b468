"""Writes a tab's own cells: entries, live formulas with their results, and their colours."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Container

from ..calculation.placement import Tab
from ..core.findings import Finding, finding
from ..core.places import Place
from ..core.values import Address, Fault, Value, plain_value
from ..declaration.model import COVER, Rule, Worksheet
from ..formats.excel_formulas.syntax import Area
from ..formats.grid import RawCell
from ..formats.xlsx.sheet import Cell
from ..formula.excel import is_marked, marked
from .cell_formulas import CellFormulas
from .cell_look import cell_style, paint
from .marks import add_comment, remove_marks
from .sheet_writer import SheetWriter
from .styles import CELL

# Excel refuses a whole file for one formula that is too long or too deep; each range of a sum adds a level.
_LONGEST = 8100
_DEEPEST = 55


class CellWriter:
    """`findings` gains one for each formula that cannot be written."""

    def __init__(self, writer: SheetWriter, formulas: CellFormulas, in_error: Container[Place]) -> None:
        self.in_error = in_error
        self.writer = writer
        self.sheet = writer.sheet
        self.formulas = formulas
        self.calc = formulas.calc
        self.findings: list[Finding] = []

    def write(self, worksheet: Worksheet, index: int, tab: Tab) -> None:
        remove_marks(self.sheet, self.in_error)
        rows = self.calc.form.rows[worksheet.id]
        for name, row in tab.rows.items():
            rules = rows[name].rules
            for column, position in tab.columns.items():
                if column not in rules:
                    continue
                address = Address(worksheet.id, name, column)
                if worksheet.sheet_of[column] == index:
                    self._write_cell(row, position, address, rules[column], rows[name].is_total)
                else:
                    self._repeat(row, position, address)
        self._undo_hiding_merges(tab)

    def _repeat(self, row: int, column: int, address: Address) -> None:
        """The name of an added row, from the worksheet's first tab."""
        place = self.formulas.places.get(address)
        _set_formula(self.sheet.cell(row, column), f'{place}&""' if place else '""', self.calc[address])
        self.writer.style(row, column, CELL)

    def _write_cell(self, row: int, column: int, address: Address, rule: Rule, is_total: bool) -> None:
        calc = self.calc
        cell = self.sheet.cell(row, column)
        value = calc[address]
        if rule.choices and isinstance(value, str):
            value = calc.form.display(address, value, self.writer.lang)
        is_entered = address in calc.entered
        has_own_formula = bool(cell.value.formula) and not is_marked(cell.value.formula)
        if rule.formula and not is_entered:
            if has_own_formula:
                replaced = finding("note", "formula-replaced", formula=cell.value.formula)
                add_comment(self.sheet, row, column, replaced.text(self.writer.lang), stays=True)
                has_own_formula = False
            _set_formula(cell, self._formula(address), value)
        elif not has_own_formula:
            text = self.writer.write(
                row, column, value.typed if isinstance(value, Fault) else plain_value(value)
            )
            if text and rule.type == "text":
                self.writer.fit(row, text, self.sheet.width(column))
        kind = calc.origin(address) if calc.is_own(address) else rule.kind
        if (self.sheet.name, row, column) in self.in_error:
            kind = "error"
        style = cell_style(rule, kind, value, is_total, address.worksheet == COVER)
        paint(self.sheet.styles, cell, style, has_own_formula)

    def _formula(self, address: Address) -> str:
        formula = self.formulas.of(address)
        if len(formula) > _LONGEST or formula.count("IFERROR(") > _DEEPEST:
            self.findings.append(finding("warning", "formula-too-long", address))
            return "NA()"
        return formula

    def _undo_hiding_merges(self, tab: Tab) -> None:
        rows = sorted(tab.rows.values())
        columns = [tab.label_column, *tab.columns.values()]

        def hides_something(merge: Area) -> bool:
            covered_rows = rows[bisect_left(rows, merge.top) : bisect_right(rows, merge.bottom)]
            covered_columns = (column for column in columns if merge.left <= column <= merge.right)
            covered = {(row, column) for column in covered_columns for row in covered_rows}
            values = (self.sheet.value(*at) for at in covered - {(merge.top, merge.left)})
            return any(value.formula or value.content is not None for value in values)

        self.sheet.merges = [merge for merge in self.sheet.merges if not hides_something(merge)]


def _set_formula(cell: Cell, expression: str, result: Value) -> None:
    if isinstance(result, Fault):
        cell.set_formula(RawCell("#N/A", marked(expression), "error-value"))
    else:
        cell.set_formula(RawCell("" if result is None else plain_value(result), marked(expression)))
