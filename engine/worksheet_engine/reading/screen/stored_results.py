"""What the expert's screen showed, from the results that a workbook stores, and where we differ."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from ...calculation.calculator import Calculation
from ...calculation.placement import Placement, Tab
from ...core.places import Place
from ...core.values import Address, Fault, Value, is_result, number_or_zero, same
from ...declaration.model import SUMMARY, cells_key
from ...formats.excel_formulas.solver import Solver
from ...formats.grid import RawCell, Spreadsheet
from ...formula.excel.marks import is_marked
from ...formula.tree import ColumnSum, Const, references
from ..cell_values import Unreadable, is_blank, notation_keys, read_choice
from .own_formulas import is_same_result


class Difference(NamedTuple):
    """A difference starts at `cell`, and `reaches` a total or another calculated cell."""

    cell: Address
    reaches: Address


class Screen:
    def __init__(self, calc: Calculation, placement: Placement, spreadsheet: Spreadsheet) -> None:
        self.calc = calc
        self.form = calc.form
        self.placement = placement
        self.spreadsheet = spreadsheet
        # The cells of the form that hold, or should hold, a formula of ours.
        self.formula_cells: dict[Address, RawCell] = {}
        self._operands_that_differ: dict[Hashable, list[Address]] = {}
        for (worksheet_id, sheet), tab in placement.tabs.items():
            self._add_formula_cells(worksheet_id, sheet, tab)

    def _add_formula_cells(self, worksheet_id: str, sheet: int, tab: Tab) -> None:
        grid = self.spreadsheet.tab(tab.name)
        if not grid:
            return
        sheet_of = self.form.worksheets[worksheet_id].sheet_of
        columns = {column: number for column, number in tab.columns.items() if sheet_of[column] == sheet}
        for row, row_number in tab.rows.items():
            rules = self.form.rows[worksheet_id][row].rules
            for column, column_number in columns.items():
                if column not in rules:
                    continue
                raw = grid.get(row_number, column_number)
                address = Address(worksheet_id, row, column)
                if address not in self.calc.entered and (rules[column].formula or is_marked(raw.formula)):
                    self.formula_cells[address] = raw

    @cached_property
    def has_results(self) -> bool:
        """False if a script saved the file without results, so that nobody has seen any."""
        return any(raw.content is not None and is_marked(raw.formula) for raw in self.formula_cells.values())

    @cached_property
    def shown_values(self) -> dict[Address, Value]:
        return {
            address: self.value_of(raw, address)
            for address, raw in self.formula_cells.items()
            if raw.content is not None or not raw.formula
        }

    @cached_property
    def differing(self) -> dict[Address, Value]:
        """The cells that showed something other than we calculate, where we have no error."""
        calc = self.calc
        return {
            address: shown
            for address, shown in self.shown_values.items()
            if not is_result(shown, calc[address]) and not isinstance(calc[address], Fault)
        }

    @cached_property
    def _as_shown(self) -> Calculation:
        """A calculation in which each cell has the value that it showed."""
        inputs = self.calc.inputs
        entries = inputs.entries | self.shown_values
        return Calculation(self.form, replace(inputs, entries=entries, pasted={}))

    @cached_property
    def _solver(self) -> Solver:
        return Solver(self.spreadsheet, deep=False)

    def value_of(self, raw: RawCell, address: Address) -> Value:
        rule = self.form.rules[address]
        if raw.problem:
            return Fault(raw.content)
        if rule.numeric and isinstance(raw.content, float):
            return raw.content
        if is_blank(raw):
            return None
        if rule.choices:
            with suppress(Unreadable):
                return read_choice(raw.text, self.form.choices(rule.choices))
        if rule.numeric and (keys := notation_keys(raw.text)):
            return keys
        return raw.text

    def place(self, address: Address) -> Place | None:
        return self.placement.place(address)

    def cells_read(self, address: Address) -> list[Address]:
        """The cells that a declared formula reads, including those that only choose a branch or a row."""
        formula = self.form.rules[address].formula
        if not formula:
            return []
        cells = []
        for node in references(formula):
            if isinstance(node, ColumnSum):
                members = self.form.members(node.scope, node.column, node.tags)
                columns = (node.column, *(column for column, _ in node.where))
                cells += [member.beside(column) for column in columns for member in members]
            else:
                target = self.calc.target_untraced(node, address)
                if isinstance(target, Address):
                    cells.append(target)
        return [cell for cell in dict.fromkeys(cells) if cell in self.form.rules or cell in self.form.factors]

    def follows_formula(self, value: Value, address: Address) -> bool:
        """Whether the declared formula gives this value from the values that the screen showed."""
        formula = self.form.rules[address].formula
        if not formula:
            return value is None
        with self._as_shown.untraced() as operands:
            expected = self._as_shown.evaluate(formula, address)
        if isinstance(value, Fault) or isinstance(expected, Fault):
            return isinstance(value, Fault) and isinstance(expected, Fault)
        # LibreOffice stores 15 digits, which shows where large terms cancel.
        largest = max((abs(number_or_zero(self._as_shown[cell])) for cell in operands), default=0.0)
        return is_result(value, expected) or same(value, expected, atol=1e-13 * largest)

    def recalculated(self, address: Address) -> RawCell | None:
        """What the cell's own formula gives, where that is not its stored result."""
        raw = self.formula_cells[address]
        place = self.place(address)
        result = self._solver.result(place) if raw.formula and place else None
        return result if result and not is_same_result(raw, result) else None

    def first_differences(self) -> Iterator[Difference]:
        """Each cell at which a difference starts. The search goes down from the results."""
        differing = self.differing
        if not differing:
            return
        results = [result.address for result in self.form.results]
        calculated = [address for address in differing if not self.form.rules[address].enterable]
        calculated.sort(key=lambda address: address.worksheet == SUMMARY)
        visited = set()
        for top in filter(self._matters, (*results, *calculated)):
            waiting = [top]
            while waiting:
                address = waiting.pop()
                if address in visited:
                    continue
                visited.add(address)
                waiting += self._differing_operands(address)
                if address in differing and not self.follows_formula(differing[address], address):
                    yield Difference(address, top)

    def _matters(self, address: Address) -> bool:
        """An error in place of an empty cell misleads nobody."""
        if address not in self.differing:
            return False
        return self.calc[address] is not None or not isinstance(self.differing[address], Fault)

    def _differing_operands(self, address: Address) -> list[Address]:
        """Hundreds of totals may go through the same long list, which is searched once."""
        formula = self.form.rules[address].formula
        key: Hashable = (address,)
        if isinstance(formula, ColumnSum) and all(isinstance(wanted, Const) for _, wanted in formula.where):
            key = cells_key(formula)
        if key not in self._operands_that_differ:
            self._operands_that_differ[key] = [
                cell
                for cell in self.cells_read(address)
                if cell in self.differing or self._differs_unseen(cell)
            ]
        return self._operands_that_differ[key]

    def _differs_unseen(self, cell: Address) -> bool:
        """Whether a cell that the screen lacks, such as one in a deleted column, carries a difference."""
        return cell not in self.shown_values and self._as_shown[cell] != self.calc[cell]
