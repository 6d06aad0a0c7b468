"""Splits the move of a cell among the inputs that changed.

A sum passes on the shares of its terms. Other arithmetic gives each operand its Shapley value: its mean
effect over all the orders in which the operands could have changed. A switch (a unit, a region, a tier)
takes the whole of what it switches. So the shares add up to the move, do not depend on the order of
cells, and change sign when old and new are swapped.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import combinations
from math import comb, isfinite
from typing import TypeAlias

from ...calculation.calculator import Calculation
from ...core.values import Address, number_or_zero
from ...declaration.model import SUMMARY
from ...formula.evaluate import compute, slope
from ...formula.tree import OWN_ROW, Arithmetic, ColumnSum, If, Node, Ref, Sum, children

Shares: TypeAlias = dict[Address, float]
_MOST_OPERANDS = 10


def whole_worksheet(name: str) -> Address:
    """Stands for all the inputs of a worksheet that only one side has."""
    return Address(name, "", "")


def _weighted_sum(parts: Iterable[tuple[float, Shares]]) -> Shares:
    total: Shares = defaultdict(float)
    for weight, shares in parts:
        for address, share in shares.items():
            total[address] += weight * share
    return total


class Attribution:
    """The two calculations give the same id to the same row."""

    def __init__(self, old: Calculation, new: Calculation) -> None:
        self.old = old
        self.new = new
        self.sides = (old, new)
        self._shares: dict[Address, Shares] = {}
        self._causes: dict[Address, set[Address]] = {}

    def _formula(self, address: Address) -> Node | None:
        """The formula that gives a cell its value on both sides, if there is one."""
        if any(address in side.entered for side in self.sides):
            return None
        rule = self.new.form.rules.get(address) or self.old.form.rules.get(address)
        return rule.formula if rule else None

    def _is_one_sided(self, address: Address) -> bool:
        return not address.is_factor and any(address not in side.form.rules for side in self.sides)

    def shares(self, address: Address) -> Shares:
        if address not in self._shares:
            shares = self._cell_shares(address)
            self._shares[address] = {cause: share for cause, share in shares.items() if share}
        return self._shares[address]

    def _cell_shares(self, address: Address) -> Shares:
        old, new = (number_or_zero(side[address]) for side in self.sides)
        if self._is_one_sided(address) and address.worksheet != SUMMARY:
            return {whole_worksheet(address.worksheet): new - old}
        formula = self._formula(address)
        if not formula:
            return {address: new - old}
        shares: Shares = defaultdict(float)
        for cause, share in self._node_shares(formula, address).items():
            shares[self._reported_at(cause, address)] += share
        return shares

    def _reported_at(self, cause: Address, cell: Address) -> Address:
        """A default that was issued with another value is reported at the cell that uses it."""
        rule = self.new.form.rules.get(cell)
        return cell if cause.is_factor and rule and rule.kind == "default" else cause

    def _node_shares(self, node: Node, at: Address) -> Shares:
        if isinstance(node, Ref):
            old, new = (side.target(node, at) for side in self.sides)
            if old == new:
                return self.shares(old) if isinstance(old, Address) else {}
            return self._switch_shares(self._move(node, at), node.keys, at)
        if isinstance(node, If):
            was, now = (side.holds(node.test, at) for side in self.sides)
            if was == now:
                return self._node_shares(node.then if now else node.otherwise, at)
            return self._switch_shares(self._move(node, at), [node.test], at)
        if isinstance(node, Sum):
            return _weighted_sum((sign, self._node_shares(term, at)) for sign, term in node.terms)
        if isinstance(node, ColumnSum):
            return self._column_sum_shares(node, at)
        return self._arithmetic_shares(node, at) if isinstance(node, Arithmetic) else {}

    def _move(self, node: Node, at: Address) -> float:
        old, new = (number_or_zero(side.evaluate_untraced(node, at)) for side in self.sides)
        return new - old

    def _members(self, node: ColumnSum, at: Address) -> list[set[Address]]:
        on_each_side = (side.members(node, at) for side in self.sides)
        return [set(members) if isinstance(members, Sequence) else set() for members in on_each_side]

    def _column_sum_shares(self, node: ColumnSum, at: Address) -> Shares:
        old_members, new_members = self._members(node, at)
        parts = []
        for member in sorted(old_members | new_members):
            old, new = (number_or_zero(side[member]) for side in self.sides)
            was_left_out = member not in old_members and old != 0
            is_left_out = member not in new_members and new != 0
            if was_left_out or is_left_out:
                keys = [Ref(node.scope, OWN_ROW, column) for column, _ in node.where]
                causes = self._node_causes(keys, member) | self._node_causes(children(node), at)
                move = new if member in new_members else -old
                parts.append(_split_evenly(move, causes or self._replacing_worksheets(member)))
            else:
                parts.append(self.shares(member))
        return _weighted_sum((1, part) for part in parts)

    def _replacing_worksheets(self, member: Address) -> set[Address]:
        """A result that leaves the total with no change of its own was replaced by another worksheet's."""
        old, new = (side.form.worksheets for side in self.sides)
        worksheets = old | new
        one_sided = (worksheets[name] for name in old.keys() ^ new.keys())
        return {whole_worksheet(worksheet.id) for worksheet in one_sided if worksheet.replaces} or {member}

    def _arithmetic_shares(self, node: Arithmetic, at: Address) -> Shares:
        old_values = [self.old.evaluate_untraced(operand, at) for operand in node.operands]
        new_values = [self.new.evaluate_untraced(operand, at) for operand in node.operands]
        old_numbers = [number_or_zero(value) for value in old_values]
        new_numbers = [number_or_zero(value) for value in new_values]
        not_numbers = [
            operand
            for operand, old, new in zip(node.operands, old_values, new_values, strict=True)
            if type(old) is not float or type(new) is not float
        ]
        if not_numbers:
            move = self._move(node, at)
            # The first operand is the quantity. If it appeared or disappeared, it takes the whole move.
            old_quantity, new_quantity = old_numbers[0], new_numbers[0]
            step = new_quantity - old_quantity
            if step and not (old_quantity and new_quantity):
                return _weighted_sum([(move / step, self._node_shares(node.operands[0], at))])
            return self._switch_shares(move, not_numbers, at)
        operand_shares = [self._node_shares(operand, at) for operand in node.operands]
        changed = [position for position, shares in enumerate(operand_shares) if shares]
        try:
            slopes = _shapley(node, old_numbers, new_numbers, changed)
        except (ArithmeticError, ValueError):
            return self._switch_shares(self._move(node, at), node.operands, at)
        return _weighted_sum(zip(slopes, filter(None, operand_shares), strict=True))

    def _switch_shares(self, move: float, nodes: Sequence[Node], at: Address) -> Shares:
        """Splits a move evenly among the inputs that made `nodes` change."""
        if not move:
            return {}
        return _split_evenly(move, self._node_causes(nodes, at) or {at})

    def _node_causes(self, nodes: Iterable[Node], at: Address) -> set[Address]:
        """The changed inputs that made these parts of a formula change."""
        causes: set[Address] = set()
        for node in nodes:
            old, new = (side.evaluate_untraced(node, at) for side in self.sides)
            if old == new:
                continue
            causes |= self._node_causes(children(node), at)
            for cell in self._cells_read(node, at):
                causes |= self._cell_causes(cell)
        return causes

    def _cells_read(self, node: Node, at: Address) -> set[Address]:
        """The cells that a reference or a column sum reads, on either side."""
        if isinstance(node, Ref):
            targets = (side.target(node, at) for side in self.sides)
            return {target for target in targets if isinstance(target, Address)}
        if isinstance(node, ColumnSum):
            old_members, new_members = self._members(node, at)
            return old_members | new_members
        return set()

    def _cell_causes(self, address: Address) -> set[Address]:
        if address not in self._causes:
            formula = self._formula(address)
            causes = set()
            if self.old[address] != self.new[address]:
                causes = self._node_causes([formula], address) if formula else {address}
            self._causes[address] = {self._reported_at(cause, address) for cause in causes}
        return self._causes[address]


def _split_evenly(move: float, causes: set[Address]) -> Shares:
    return dict.fromkeys(sorted(causes), move / len(causes))


def _shapley(node: Arithmetic, old: list[float], new: list[float], changed: list[int]) -> list[float]:
    """For the position of each `changed` operand, its Shapley value per unit of its own move."""
    if len(changed) > _MOST_OPERANDS:
        raise ValueError
    slopes = []
    for position in changed:
        others = [other for other in changed if other != position]
        total = 0.0
        for count in range(len(changed)):
            for changed_first in combinations(others, count):
                before = [new[index] if index in changed_first else old[index] for index in range(len(old))]
                rate = _rate_of_change(node, before, position, new[position])
                total += rate / (len(changed) * comb(len(others), count))
        if not isfinite(total):
            raise ValueError
        slopes.append(total)
    return slopes


def _rate_of_change(node: Arithmetic, before: list[float], position: int, new_value: float) -> float:
    """How far the result moves per unit of one operand, as that operand takes its new value."""
    old_value = before[position]
    after = before.copy()
    after[position] = new_value
    step = new_value - old_value
    if abs(step) > 1e-7 * max(abs(old_value), abs(new_value)):
        move: float = compute(node.shape, after) - compute(node.shape, before)
        return move / step
    # The operand's own inputs cancel out, and each of them still has an effect.
    return (slope(node.shape, before, position) + slope(node.shape, after, position)) / 2
