"""IPCC Approach 1: first-order error propagation, which also tells what drives an interval."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import NamedTuple

from ...core.values import Address
from ...formula.evaluate import slope
from .terms import Term


class Propagated(NamedTuple):
    """`drivers` gives shares of the variance. `unstated` gives the share of the total on each input."""

    half_width: float
    drivers: list[tuple[Address, float]]
    unstated: list[tuple[Address, float]]
    unstated_share: float


def propagate(terms: Sequence[Term], total: Term) -> Propagated:
    effects: dict[Hashable, float] = defaultdict(float)
    named: dict[Hashable, Address] = {}
    unstated: list[tuple[Address, float]] = []
    rates: dict[Term, float] = defaultdict(float, {total: 1.0})
    # What lies beneath a cell with an uncertainty of its own is covered by that.
    uncovered = {total}
    for term in (term for term in reversed(terms) if rates.get(term)):
        rate = rates[term]
        if term.spread and term.address:
            effects[term.spread.variable] += rate * term.value * (term.spread.high - term.spread.low) / 2
            named[term.spread.variable] = term.address
        elif term in uncovered:
            uncovered.update(term.operands)
            if term.unstated and term.address:
                unstated.append((term.address, abs(rate * term.value / (total.value or math.inf))))
        for operand, own in zip(term.operands, _slopes(term), strict=True):
            rates[operand] += rate * own
    width = math.hypot(*effects.values())
    drivers = [(named[variable], (effect / width) ** 2) for variable, effect in effects.items() if effect]
    return Propagated(width, _largest_first(drivers), _largest_first(unstated), _resting(terms)[total])


def _slopes(term: Term) -> Sequence[float]:
    if term.shape is None:
        return term.weights
    values = [operand.value for operand in term.operands]
    try:
        return [slope(term.shape, values, position) for position in range(len(values))]
    except (ArithmeticError, ValueError):  # At the edge of its domain, such as the root of zero.
        return [0.0] * len(values)


def _largest_first(shares: list[tuple[Address, float]]) -> list[tuple[Address, float]]:
    return sorted(shares, key=lambda pair: (-round(pair[1], 8), pair[0]))


def _resting(terms: Sequence[Term]) -> dict[Term, float]:
    """The share of each term that has an input with no stated uncertainty in it."""
    share: dict[Term, float] = {}
    for term in terms:
        if term.spread or not term.operands:
            share[term] = float(term.unstated)
        elif term.shape is not None:
            share[term] = 1 - math.prod(1 - share[operand] for operand in term.operands)
        else:
            sizes = [(abs(w * o.value), share[o]) for w, o in zip(term.weights, term.operands, strict=True)]
            share[term] = sum(size * own for size, own in sizes) / (sum(size for size, _ in sizes) or 1)
    return share
