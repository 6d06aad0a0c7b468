"""Excel formulas for the cells of a book, pointing at the places that they really have."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..calculation.calculator import Calculation
from ..calculation.placement import Placement
from ..core.places import Place, letters, quoted
from ..core.values import Address, Fault
from ..declaration.model import Rule
from ..formula.excel import AllowedValues, ExcelTranslator
from ..formula.tree import OWN_ROW, ColumnSum, Const, Node, OwnRow, Ref, children

_OWN_ROW = "\0"


def list_name(choices: str) -> str:
    return "List_" + re.sub(r"\W", "_", choices)


def allowed_values(rule: Rule) -> AllowedValues | None:
    if rule.enterable and rule.choices:
        return AllowedValues(list_name(rule.choices))
    return AllowedValues("", rule.minimum, rule.maximum) if rule.enterable and rule.numeric else None


def _names_its_row(node: Node, worksheet: str) -> bool:
    """Whether a formula may differ from one row to the next in more than the row's number."""
    if isinstance(node, Ref) and node.scope == worksheet:
        return node.keys != OWN_ROW
    return isinstance(node, OwnRow) or any(_names_its_row(child, worksheet) for child in children(node))


class CellFormulas(ExcelTranslator):
    """`vacant` has the empty rows of each tab, which a range may run across."""

    def __init__(self, calc: Calculation, placement: Placement, vacant: dict[str, set[int]]) -> None:
        self.calc = calc
        self.form = calc.form
        self.lang = calc.inputs.lang
        self.vacant = vacant
        cells = (*self.form.rules, *placement.factors)
        self.places = {address: place for address in cells if (place := placement.place(address))}
        self._patterns: dict[tuple[str, str, Rule], str] = {}
        self._columns: dict[tuple[object, ...], list[str]] = {}

    def of(self, address: Address) -> str:
        rule = self.form.rules[address]
        if not rule.formula or address in self.calc.blocked:
            return "NA()"
        # The thousands of rows of an open list differ in their number alone.
        key = (address.worksheet, address.column, rule)
        listed = self.form.row(address).family == ""
        if not listed or (pattern := self._patterns.get(key)) is None:
            pattern = self.value(rule.formula, address)
            if listed and not _names_its_row(rule.formula, address.worksheet):
                self._patterns[key] = pattern
        return pattern.replace(_OWN_ROW, str(self.places[address].row))

    def _written(self, first: Place, last: Place, at: Address) -> str:
        """Relative within the cell's own row and absolute elsewhere, so that a row can be copied."""
        here = self.places[at]
        own = first.tab == here.tab and first.row == last.row == here.row
        ends = dict.fromkeys(
            f"{letters(end.column)}{_OWN_ROW}" if own else f"${letters(end.column)}${end.row}"
            for end in (first, last)
        )
        return ("" if first.tab == here.tab else f"{quoted(first.tab)}!") + ":".join(ends)

    def cell(self, address: Address, at: Address) -> str:
        if place := self.places.get(address):
            return self._written(place, place, at)
        return "NA()" if isinstance(self.calc[address], Fault) else '""'

    def ranges(self, cells: Sequence[Address], at: Address, in_order: bool = False) -> list[str]:
        places = [self.places[cell] for cell in cells if cell in self.places]
        runs: list[list[Place]] = []
        for place in places if in_order else sorted(places, key=lambda p: (p.tab, p.column, p.row)):
            if runs and self._continues(runs[-1][0], runs[-1][1], place):
                runs[-1][1] = place
            else:
                runs.append([place, place])
        return [self._written(first, last, at) for first, last in runs]

    def _continues(self, first: Place, last: Place, place: Place) -> bool:
        if place.tab != first.tab:
            return False
        if place.row == first.row == last.row:
            return place.column == last.column + 1
        between = range(last.row + 1, place.row)
        below = place.column == first.column == last.column and place.row > last.row
        return below and (not between or self.vacant.get(place.tab, set()).issuperset(between))

    def domain(self, address: Address) -> AllowedValues | None:
        return allowed_values(self.form.rules[address]) if address in self.form.rules else None

    def constant(self, node: Node, at: Address) -> str | None:
        if isinstance(node, OwnRow):
            return at.row
        if isinstance(node, Const):
            return node.value if isinstance(node.value, str) else None
        target = self.fixed_target(node, at)
        rule = self.form.rules.get(target) if target else None
        if target and rule and rule.formula and not rule.enterable:
            return self.constant(rule.formula, target)
        return None

    def options(self, address: Address) -> tuple[str, Sequence[str]]:
        choices = self.form.rules[address].choices
        return list_name(choices), list(self.form.choices(choices).options)

    def label(self, choice: str, address: Address) -> str:
        return self.form.display(address, choice, self.lang)

    def members(self, node: ColumnSum) -> Sequence[Address]:
        return self.form.members(node.scope, node.column, node.tags)

    def member_ranges(self, node: ColumnSum, column: str, at: Address) -> list[str]:
        here = self.places[at]
        key = (node.scope, node.column, node.tags, column, here.tab)
        if key not in self._columns:
            ranges = self.ranges([member.beside(column) for member in self.members(node)], at)
            self._columns[key] = [cells.replace(_OWN_ROW, f"${here.row}") for cells in ranges]
        return self._columns[key]
