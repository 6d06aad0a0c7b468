"""What the expert's screen showed, from the results that a workbook stores, and where it parts from ours."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from ...calculation.calculator import Calculation
from ...calculation.placement import Placement
from ...core.places import Place
from ...core.values import Address, Fault, Value, is_result, number_or_zero, same
from ...declaration.model import SUMMARY
from ...formats.excel_formulas.solver import Solver
from ...formats.grid import RawCell, Spreadsheet
from ...formula.excel import is_marked
from ...formula.tree import ColumnSum, references
from ..cell_values import Unreadable, is_blank, notation_keys, read_choice
from .own_formulas import is_same_result


class Screen:
    def __init__(self, calc: Calculation, placement: Placement, spreadsheet: Spreadsheet) -> None:
        self.calc = calc
        self.form = calc.form
        self.placement = placement
        self.spreadsheet = spreadsheet
        # The cells of the form that hold, or should hold, a formula of ours.
        self.raws: dict[Address, RawCell] = {}
        for key, tab in placement.tabs.items():
            grid, worksheet = spreadsheet.tab(tab.name), self.form.worksheets[key[0]]
            columns = [(name, at) for name, at in tab.columns.items() if worksheet.sheet_of[name] == key[1]]
            for name, row in tab.rows.items():
                rules = self.form.rows[worksheet.id][name].rules
                for column, at in columns:
                    if grid and column in rules:
                        raw, address = grid.get(row, at), Address(worksheet.id, name, column)
                        if address not in calc.entered and (rules[column].formula or is_marked(raw.formula)):
                            self.raws[address] = raw

    @cached_property
    def has_results(self) -> bool:
        """False of a file that a script saved without them: nobody has seen it."""
        return any(raw.content is not None and is_marked(raw.formula) for raw in self.raws.values())

    @cached_property
    def values(self) -> dict[Address, Value]:
        stored = ((a, raw) for a, raw in self.raws.items() if raw.content is not None or not raw.formula)
        return {address: self.value_of(raw, address) for address, raw in stored}

    @cached_property
    def differing(self) -> dict[Address, Value]:
        """The cells that showed something other than we calculate, where we have no error."""
        calc = self.calc
        return {
            address: shown
            for address, shown in self.values.items()
            if not is_result(shown, calc[address]) and not isinstance(calc[address], Fault)
        }

    @cached_property
    def saved(self) -> Calculation:
        """A calculation in which each cell has the value that it showed."""
        inputs = self.calc.inputs
        return Calculation(self.form, replace(inputs, entries=inputs.entries | self.values, pasted={}))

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
        return (rule.numeric and notation_keys(raw.text)) or raw.text

    def place(self, address: Address) -> Place | None:
        return self.placement.place(address)

    def reads(self, address: Address) -> list[Address]:
        """The cells that a declared formula rests on, with those that only choose a branch or a row."""
        formula, cells = self.form.rules[address].formula, []
        for node in references(formula) if formula else ():
            if isinstance(node, ColumnSum):
                members = self.form.members(node.scope, node.column, node.tags)
                columns = (node.column, *(column for column, _ in node.where))
                cells += [member.beside(column) for column in columns for member in members]
            else:
                with self.calc.untraced():
                    target = self.calc.target(node, address)
                cells += [target] if isinstance(target, Address) else []
        return [cell for cell in dict.fromkeys(cells) if cell in self.form.rules or cell in self.form.factors]

    def follows(self, value: Value, address: Address) -> bool:
        """Whether a value is what the declared formula makes of the cells that the screen showed."""
        if not (formula := self.form.rules[address].formula):
            return value is None
        with self.saved.untraced() as operands:
            expected = self.saved.evaluate(formula, address)
        if isinstance(value, Fault) or isinstance(expected, Fault):
            return isinstance(value, Fault) and isinstance(expected, Fault)
        # LibreOffice stores 15 digits, which shows where large terms cancel.
        largest = max((abs(number_or_zero(self.saved[cell])) for cell in operands), default=0.0)
        return is_result(value, expected) or same(value, expected, atol=1e-13 * largest)

    def recalculated(self, address: Address) -> RawCell | None:
        """What the cell's own formula gives, where that is not its stored result."""
        raw, place = self.raws[address], self.place(address)
        result = self._solver.result(place) if raw.formula and place else None
        return result if result and not is_same_result(raw, result) else None

    def partings(self) -> Iterator[tuple[Address, Address]]:
        """Each cell at which a difference starts, with a total or another calculated cell that it reaches."""
        differing, seen = self.differing, set()
        if not differing:
            return
        results = [result.address for result in self.form.results]
        computed = [a for a in differing if not self.form.rules[a].enterable]
        computed.sort(key=lambda address: address.worksheet == SUMMARY)
        for top in (address for address in (*results, *computed) if self._matters(address)):
            waiting = [top]
            while waiting:
                if (address := waiting.pop()) not in seen:
                    seen.add(address)
                    waiting += self._differing_beneath(address)
                    if address in differing and not self.follows(differing[address], address):
                        yield address, top

    def _matters(self, address: Address) -> bool:
        """An error in place of an empty cell misleads nobody."""
        if address not in self.differing:
            return False
        return self.calc[address] is not None or not isinstance(self.differing[address], Fault)

    def _differing_beneath(self, address: Address) -> Sequence[Address]:
        """With the cells that the screen lacks, such as those of a deleted column."""
        return [
            cell
            for cell in self.reads(address)
            if cell in self.differing or (cell not in self.values and self.saved[cell] != self.calc[cell])
        ]
