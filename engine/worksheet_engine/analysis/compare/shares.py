"""Splits the move of a cell among the inputs that changed.

A sum passes on the shares of its terms. Other arithmetic gives each operand its Shapley value: its mean
effect over all the orders in which the operands could have changed. A switch (a unit, a region, a tier)
takes the whole of what it switches. So the shares add up to the move, follow no order of cells, and
change sign when old and new are swapped.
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


def _weighted(parts: Iterable[tuple[float, Shares]]) -> Shares:
    total: Shares = defaultdict(float)
    for weight, shares in parts:
        for address, share in shares.items():
            total[address] += weight * share
    return total


class Attribution:
    """The two calculations give the same id to the same row."""

    def __init__(self, old: Calculation, new: Calculation) -> None:
        self.sides = (old, new)
        self._shares: dict[Address, Shares] = {}
        self._causes: dict[Address, set[Address]] = {}

    def _formula(self, address: Address) -> Node | None:
        """The formula that gives a cell its value on both sides, if there is one."""
        if any(address in side.entered for side in self.sides):
            return None
        rule = self.sides[1].form.rules.get(address) or self.sides[0].form.rules.get(address)
        return rule.formula if rule else None

    def _lacking(self, address: Address) -> bool:
        return not address.is_factor and any(address not in side.form.rules for side in self.sides)

    def shares(self, address: Address) -> Shares:
        if address not in self._shares:
            old, new = (number_or_zero(side[address]) for side in self.sides)
            formula = self._formula(address)
            if self._lacking(address) and address.worksheet != SUMMARY:
                found = {whole_worksheet(address.worksheet): new - old}
            elif formula:
                found = _weighted(
                    (1, {self._shown_at(a, address): s}) for a, s in self._of(formula, address).items()
                )
            else:
                found = {address: new - old}
            self._shares[address] = {cause: share for cause, share in found.items() if share}
        return self._shares[address]

    def _shown_at(self, cause: Address, cell: Address) -> Address:
        """A default that was issued with another value shows in the cell that takes it."""
        rule = self.sides[1].form.rules.get(cell)
        return cell if cause.is_factor and rule and rule.kind == "default" else cause

    def _of(self, node: Node, at: Address) -> Shares:
        if isinstance(node, Ref):
            old, new = (side.target(node, at) for side in self.sides)
            if old == new:
                return self.shares(old) if isinstance(old, Address) else {}
            return self._switched(self._move(node, at), node.keys, at)
        if isinstance(node, If):
            was, now = (side.holds(node.test, at) for side in self.sides)
            if was == now:
                return self._of(node.then if now else node.otherwise, at)
            return self._switched(self._move(node, at), [node.test], at)
        if isinstance(node, Sum):
            return _weighted((sign, self._of(term, at)) for sign, term in node.terms)
        if isinstance(node, ColumnSum):
            return self._gathered(node, at)
        return self._algebra(node, at) if isinstance(node, Arithmetic) else {}

    def _move(self, node: Node, at: Address) -> float:
        old, new = (number_or_zero(side.evaluate_untraced(node, at)) for side in self.sides)
        return new - old

    def _members(self, node: ColumnSum, at: Address) -> list[set[Address]]:
        found = (side.members(node, at) for side in self.sides)
        return [set(members) if isinstance(members, Sequence) else set() for members in found]

    def _gathered(self, node: ColumnSum, at: Address) -> Shares:
        was, now = self._members(node, at)
        parts = []
        for member in sorted(was | now):
            old, new = (number_or_zero(side[member]) for side in self.sides)
            if (member in was or not old) and (member in now or not new):
                parts.append(self.shares(member))
            else:
                keys = [Ref(node.scope, OWN_ROW, column) for column, _ in node.where]
                causes = self._behind(keys, member) | self._behind(children(node), at)
                parts.append(_evenly(new if member in now else -old, causes or self._replacing(member)))
        return _weighted((1, part) for part in parts)

    def _replacing(self, member: Address) -> set[Address]:
        """A result that leaves the total with no change of its own was replaced by another worksheet's."""
        old, new = (side.form.worksheets for side in self.sides)
        others = ((old | new)[name] for name in old.keys() ^ new.keys())
        return {whole_worksheet(other.id) for other in others if other.replaces} or {member}

    def _algebra(self, node: Arithmetic, at: Address) -> Shares:
        old, new = ([side.evaluate_untraced(operand, at) for operand in node.operands] for side in self.sides)
        lacking = [
            n for n, pair in enumerate(zip(old, new, strict=True)) if not all(type(v) is float for v in pair)
        ]
        if lacking:
            move, step = self._move(node, at), number_or_zero(new[0]) - number_or_zero(old[0])
            if step and not (number_or_zero(old[0]) and number_or_zero(new[0])):  # The quantity came or went.
                return _weighted([(move / step, self._of(node.operands[0], at))])
            return self._switched(move, [node.operands[n] for n in lacking], at)
        beneath = {n: shares for n, operand in enumerate(node.operands) if (shares := self._of(operand, at))}
        try:
            slopes = _shapley(node, [*map(number_or_zero, old)], [*map(number_or_zero, new)], list(beneath))
        except (ArithmeticError, ValueError):
            return self._switched(self._move(node, at), node.operands, at)
        return _weighted(zip(slopes, beneath.values(), strict=True))

    def _switched(self, move: float, nodes: Sequence[Node], at: Address) -> Shares:
        return _evenly(move, self._behind(nodes, at) or {at}) if move else {}

    def _behind(self, nodes: Iterable[Node], at: Address) -> set[Address]:
        """The changed inputs that made these parts of a formula change."""
        causes: set[Address] = set()
        for node in nodes:
            old, new = (side.evaluate_untraced(node, at) for side in self.sides)
            if old == new:
                continue
            cells: set[Address] = set()
            if isinstance(node, Ref):
                cells = {cell for side in self.sides if isinstance(cell := side.target(node, at), Address)}
            elif isinstance(node, ColumnSum):
                cells = set.union(*self._members(node, at))
            causes |= self._behind(children(node), at).union(*map(self._changed, cells))
        return causes

    def _changed(self, address: Address) -> set[Address]:
        if address not in self._causes:
            formula, causes = self._formula(address), set()
            if self.sides[0][address] != self.sides[1][address]:
                causes = self._behind([formula], address) if formula else {address}
            self._causes[address] = {self._shown_at(cause, address) for cause in causes}
        return self._causes[address]


def _evenly(move: float, causes: set[Address]) -> Shares:
    return dict.fromkeys(sorted(causes), move / len(causes))


def _shapley(node: Arithmetic, old: list[float], new: list[float], changed: list[int]) -> list[float]:
    """For each changed operand, its Shapley value per unit of its own move."""
    if len(changed) > _MOST_OPERANDS:
        raise ValueError
    slopes = []
    for own in changed:
        others, total = [n for n in changed if n != own], 0.0
        step = new[own] - old[own]
        for size in range(len(changed)):
            for first in combinations(others, size):
                before = [new[n] if n in first else old[n] for n in range(len(old))]
                after = [*before[:own], new[own], *before[own + 1 :]]
                if abs(step) > 1e-7 * max(abs(old[own]), abs(new[own])):
                    rate = (compute(node.shape, after) - compute(node.shape, before)) / step
                else:  # Its own inputs cancel out, and each of them still has an effect.
                    rate = (slope(node.shape, before, own) + slope(node.shape, after, own)) / 2
                total += rate / (len(changed) * comb(len(others), size))
        if not isfinite(total):
            raise ValueError
        slopes.append(total)
    return slopes
