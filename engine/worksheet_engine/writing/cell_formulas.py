"""The formulas of a book's cells, visible and hidden, with the results that the hidden ones have."""

from __future__ import annotations

from collections.abc import Hashable

from ..core.values import Address, Fault, Keys, Value
from ..declaration.model import Rule
from ..formats.grid import RawCell, raw_cell
from ..formula.excel.allowed_values import (
    DIGITS_OF_A_RANK,
    ERROR_RANK,
    NUMBER_RANK,
    OUTCOMES,
    AllowedValues,
    text_state,
    weight,
)
from ..formula.excel.guards import Helper
from ..formula.excel.layout import FINDER, PATH, ROW_ID, WEIGHT, Slot
from ..formula.excel.marks import HELD_BACK, helper_formula
from ..formula.excel.visible import literal
from ..formula.tree import Ref
from .cell_references import OWN_ROW_NUMBER, CellReferences, allowed_values
from .list_names import list_name, path_of, paths_name
from .translations import Translations

_WEIGHTS = [float(f"1e{DIGITS_OF_A_RANK * rank}") for rank in range(ERROR_RANK + 1)]


def with_result(formula: str, value: Value) -> RawCell:
    if isinstance(value, float):
        return raw_cell((value, formula, "", False, None))
    if isinstance(value, Fault):
        return RawCell("#N/A", formula, "error-value")
    return raw_cell(("" if value is None else str(value), formula, "", False, None))


def _state_of(value: Value) -> Value:
    return 0.0 if isinstance(value, (float, str)) else value


def _weight_of(value: Value) -> float:
    if isinstance(value, Keys):
        rank = OUTCOMES.index(min(value))
    else:
        rank = 0 if value is None else ERROR_RANK if isinstance(value, Fault) else NUMBER_RANK
    return _WEIGHTS[rank]


class CellFormulas:
    """`too_long` gains the cells whose formula Excel would refuse."""

    def __init__(self, references: CellReferences) -> None:
        self.references = references
        self.calc = references.calc
        self.form = references.form
        self.too_long: set[Address] = set()
        self._translations = Translations(references)
        self._states: dict[Hashable, str] = {}
        self._positions: dict[str, dict[str, float]] = {}

    def of(self, address: Address, rule: Rule, row: str) -> tuple[str, list[tuple[Slot, RawCell]]]:
        """The visible formula of a cell, and its hidden ones. `row` is the number of its row."""
        if not rule.formula or address in self.calc.blocked:
            return HELD_BACK, []
        visible, helpers = self._translations.of(address, rule, rule.formula)
        if visible == HELD_BACK:
            self.too_long.add(address)
        hidden = []
        for helper in helpers:
            text = helper.formula.replace(OWN_ROW_NUMBER, row)
            hidden.append((helper.slot, with_result(text, self._result(helper, address, rule))))
        return visible.replace(OWN_ROW_NUMBER, row), hidden

    def _result(self, helper: Helper, address: Address, rule: Rule) -> Value:
        calc = self.calc
        if helper.slot.kind == FINDER and isinstance(helper.node, Ref):
            return self._position_found(helper.node, address)
        if helper.node is rule.formula and address not in calc.entered:
            return _state_of(calc.values[address])
        return _state_of(calc.evaluate_untraced(helper.node, address))

    def _position_found(self, ref: Ref, at: Address) -> Value:
        target = self.calc.target_untraced(ref, at)
        if not isinstance(target, Address):
            return target
        table = self.references.tables.table(ref.scope, ref.column)
        return table.rows[target.row] - table.span[0] + 2.0 if table and target.row in table.rows else None

    def of_slot(self, slot: Slot, address: Address, row: str) -> RawCell:
        """One of the hidden cells that other formulas read. `address` is the cell that it is about."""
        if slot.kind == ROW_ID:
            return RawCell(address.row, helper_formula(literal(address.row)))
        rule = self.form.rules[address]
        key = (slot, rule, address.worksheet)
        formula = self._states.get(key)
        if not formula:
            formula = self._states[key] = helper_formula(self._expression(slot, address, rule))
        value = self.calc.values[address]
        if slot.kind == WEIGHT:
            result: Value = _weight_of(value)
        elif slot.kind == PATH:
            result = path_of(self.form, rule.choices, value) if isinstance(value, str) else None
        elif rule.choices and isinstance(value, str):
            result = self._position_in_list(rule.choices, value)
        else:
            result = _state_of(value)
        return with_result(formula.replace(OWN_ROW_NUMBER, row), result)

    def _expression(self, slot: Slot, address: Address, rule: Rule) -> str:
        cell = self.references.cell(address, address)
        state = self.references.state(address, address) or cell
        if slot.kind == WEIGHT:
            return weight(state)
        if slot.kind == PATH:
            return f'IF(ISNUMBER({state}),INDEX({paths_name(rule.choices)},{state}),"")'
        if rule.choices:
            figures = ",".join(self.references.cell(address.beside(own), address) for own in rule.needed_by)
            if_empty = f'IF(COUNT({figures}),NA(),"")' if figures else '""'
            return AllowedValues(list_name(rule.choices)).state(cell, if_empty)
        return (allowed_values(rule) or AllowedValues()).state(cell) if rule.numeric else text_state(cell)

    def _position_in_list(self, choices: str, choice: str) -> Value:
        if choices not in self._positions:
            options = self.form.choices(choices).options
            self._positions[choices] = {name: float(position) for position, name in enumerate(options, 1)}
        return self._positions[choices].get(choice, Fault())
