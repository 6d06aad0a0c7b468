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
    addresses: dict[Hashable, Address] = {}
    unstated: list[tuple[Address, float]] = []
    # How far the total moves per unit of each term.
    rates: dict[Term, float] = defaultdict(float, {total: 1.0})
    # A cell's own uncertainty covers all the cells that it is calculated from.
    uncovered = {total}
    for term in reversed(terms):
        rate = rates.get(term)
        if not rate:
            continue
        spread = term.spread
        if spread and term.address:
            effects[spread.variable] += rate * term.value * (spread.high - spread.low) / 2
            # A default that several cells take is named itself: no one of them has the whole share.
            is_shared = spread.variable in addresses
            addresses[spread.variable] = spread.factor if is_shared and spread.factor else term.address
        elif term in uncovered:
            uncovered.update(term.operands)
            if term.unstated and term.address:
                share = abs(rate * term.value / (total.value or math.inf))
                unstated.append((term.address, share))
        for operand, operand_slope in zip(term.operands, _slopes(term), strict=True):
            rates[operand] += rate * operand_slope
    width = math.hypot(*effects.values())
    drivers = [(addresses[variable], (effect / width) ** 2) for variable, effect in effects.items() if effect]
    return Propagated(
        width, _largest_first(drivers), _largest_first(unstated), _unstated_shares(terms)[total]
    )


def _slopes(term: Term) -> Sequence[float]:
    if term.shape is None:
        return term.weights
    values = [operand.value for operand in term.operands]
    try:
        return [slope(term.shape, values, position) for position in range(len(values))]
    except (ArithmeticError, ValueError):  # At the edge of its domain, such as the root of zero.
        return [0.0] * len(values)


def _largest_first(shares: list[tuple[Address, float]]) -> list[tuple[Address, float]]:
    def order(item: tuple[Address, float]) -> tuple[float, Address]:
        address, share = item
        return -round(share, 8), address

    return sorted(shares, key=order)


def _unstated_shares(terms: Sequence[Term]) -> dict[Term, float]:
    """The share of each term that depends on an input with no stated uncertainty."""
    share: dict[Term, float] = {}
    for term in terms:
        if term.spread or not term.operands:
            share[term] = float(term.unstated)
        elif term.shape is not None:
            share[term] = 1 - math.prod(1 - share[operand] for operand in term.operands)
        else:
            parts = zip(term.weights, term.operands, strict=True)
            sizes = [(operand, abs(weight * operand.value)) for weight, operand in parts]
            unstated_size = sum(size * share[operand] for operand, size in sizes)
            total_size = sum(size for _, size in sizes)
            share[term] = unstated_size / (total_size or 1)
    return share
