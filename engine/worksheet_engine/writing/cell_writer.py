"""Writes a tab's own cells: entries, live formulas with their results, and their colours."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Container, Mapping

from ..calculation.inputs import QUANTITY_SOURCE
from ..calculation.placement import Tab
from ..core.findings import finding
from ..core.places import Place, letters
from ..core.text import phrase
from ..core.values import Address, Fault, Value, plain_value
from ..declaration.model import COVER, Row, Rule, Worksheet
from ..formats.excel_formulas.syntax import Area
from ..formats.xlsx.sheet import Block
from ..formula.excel.layout import ROW_ID
from ..formula.excel.marks import is_marked, text_formula
from .cell_formulas import CellFormulas, with_result
from .cell_look import cell_style, paint
from .cell_references import tab_prefix
from .marks import add_comment, remove_marks
from .sheet_writer import SheetWriter
from .styles import CELL


def full_rows(tab: Tab, rows: Mapping[str, Row]) -> Block:
    """The rows of a tab in which every cell is written, hidden ones too."""
    full = {row for name, row in tab.rows.items() if tab.columns.keys() <= rows[name].rules.keys()}
    return Block(full, {*tab.columns.values(), *tab.helper_columns})


class CellWriter:
    """`index` is the position of the sheet in its worksheet."""

    def __init__(
        self,
        writer: SheetWriter,
        formulas: CellFormulas,
        worksheet: Worksheet,
        index: int,
        in_error: Container[Place],
    ) -> None:
        self.writer = writer
        self.sheet = writer.sheet
        self.formulas = formulas
        self.references = formulas.references
        self.calc = formulas.calc
        self.worksheet = worksheet
        self.index = index
        self.in_error = in_error
        self.helpers = self.references.helpers[worksheet.id, index]

    def write(self, tab: Tab) -> None:
        remove_marks(self.sheet, self.in_error)
        worksheet = self.worksheet
        # The declared order, so that the hidden columns are given out alike in every fill.
        columns = [name for name in worksheet.sheet_of if name in tab.columns]
        for declared in self.calc.form.rows[worksheet.id].values():
            row = tab.rows.get(declared.id)
            if not row:
                continue
            for column in columns:
                rule = declared.rules.get(column)
                if not rule:
                    continue
                address = Address(worksheet.id, declared.id, column)
                if worksheet.sheet_of[column] == self.index:
                    self._write_cell(row, tab.columns[column], address, rule, declared.is_bold)
                else:
                    self._repeat(row, tab.columns[column], address)
            if not declared.is_total:
                self._write_row_helpers(row, declared, tab)
        self._undo_hiding_merges(tab)

    def _write_row_helpers(self, row: int, declared: Row, tab: Tab) -> None:
        number = str(row)
        for slot in self.references.row_slots[self.worksheet.id, self.index]:
            if slot.kind == ROW_ID or (slot.column in declared.rules and slot.column in tab.columns):
                address = Address(self.worksheet.id, declared.id, slot.column)
                self.helpers.put(row, declared.id, slot, self.formulas.of_slot(slot, address, number))

    def _displayed(self, address: Address) -> Value:
        value = self.calc[address]
        return self.references.label(value, address) if isinstance(value, str) else value

    def _repeat(self, row: int, column: int, address: Address) -> None:
        """The name or the unit of a row, from an earlier tab."""
        cell = self.sheet.cell(row, column)
        value = self._displayed(address)
        value = str(value.typed or "") if isinstance(value, Fault) else value
        if cell.value.text not in ("", value) and not is_marked(cell.value.formula):
            record = phrase("repeated-typed-over", typed=cell.value.text)
            add_comment(self.sheet, row, column, record(self.writer.lang), stays=True)
        place = self.references.places.get(address)
        source = f"&{tab_prefix(place.tab)}${letters(place.column)}${place.row}" if place else ""
        cell.set_formula(with_result(text_formula(f'""{source}'), value))
        self.writer.style(row, column, CELL)

    def _write_cell(self, row: int, column: int, address: Address, rule: Rule, is_total: bool) -> None:
        calc = self.calc
        cell = self.sheet.cell(row, column)
        value = self._displayed(address) if rule.choices else calc[address]
        formula = ""
        if rule.formula:
            # A default that is typed over keeps its hidden cells, so that a neighbour's can be dragged back.
            formula, hidden = self.formulas.of(address, rule, str(row))
            for slot, result in hidden:
                self.helpers.put(row, address.row, slot, result)
        is_entered = address in calc.entered
        # It is kept on one line, so that an imported tab stays as compact as the form.
        is_imports_note = rule.role == "note" and isinstance(value, str) and QUANTITY_SOURCE.fullmatch(value)
        found = cell.value.formula
        has_own_formula = found not in ("", formula) and not is_marked(found)
        if formula and not is_entered:
            if has_own_formula:
                replaced = finding("note", "formula-replaced", formula=found)
                add_comment(self.sheet, row, column, replaced.text(self.writer.lang), stays=True)
                has_own_formula = False
            cell.set_formula(with_result(formula, value))
        elif not has_own_formula:
            text = self.writer.write(
                row, column, value.typed if isinstance(value, Fault) else plain_value(value)
            )
            if text and rule.type == "text" and not is_imports_note:
                self.writer.fit(row, text, self.sheet.width(column))
        may_be_own = is_entered or calc.inputs.national
        kind = calc.origin(address) if may_be_own and calc.is_own(address) else rule.kind
        if (self.sheet.name, row, column) in self.in_error:
            kind = "error"
        style = cell_style(rule, kind, value, is_total, address.worksheet == COVER)
        paint(
            self.sheet.styles, cell, style._replace(wrap=False) if is_imports_note else style, has_own_formula
        )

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
