"""IPCC Approach 2: Monte Carlo, with all the draws of a batch going through each formula at once."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...formula.evaluate import OPERATIONS, compute
from .terms import Spread, Term

Z95 = 1.959963984540054
# Beyond this, the Guidelines advise against a normal distribution: it would reach below zero.
_LOGNORMAL_FROM = 0.6
_NUMBERS_IN_MEMORY = 10_000_000
VECTORS: dict[str, Callable[..., Any]] = OPERATIONS | {
    "^": np.power,
    "MIN": lambda *args: reduce(np.minimum, args),
    "MAX": lambda *args: reduce(np.maximum, args),
    "EXP": np.exp,
    "LN": np.log,
    "SQRT": np.sqrt,
    "INTERPOLATE": lambda x, x0, y0, x1, y1: y0 + (y1 - y0) * np.clip((x - x0) / (x1 - x0), 0, 1),
}


def simulate(terms: Sequence[Term], wanted: Sequence[Term], draws: int, seed: int) -> NDArray[np.float64]:
    """A row of draws for each term wanted."""
    varying: dict[Term, None] = {}
    for term in terms:
        if term.spread or any(operand in varying for operand in term.operands):
            varying[term] = None
    generator = np.random.default_rng(seed)
    results = np.empty((len(wanted), draws))
    batch_size = max(200, _NUMBERS_IN_MEMORY // (len(varying) + 1))
    for start in range(0, draws, batch_size):
        size = min(batch_size, draws - start)
        with np.errstate(all="ignore"):
            values = _draw_batch(varying, generator, size)
        for row, term in enumerate(wanted):
            results[row, start : start + size] = values.get(term, term.value)
        del values  # Only one batch is in memory at a time.
    return results


def _draw_batch(terms: Iterable[Term], generator: np.random.Generator, size: int) -> dict[Term, Any]:
    normals: dict[Hashable, NDArray[np.float64]] = {}
    values: dict[Term, Any] = {}
    for term in terms:
        operands = [values.get(operand, operand.value) for operand in term.operands]
        value = _value(term, operands)
        if spread := term.spread:
            if spread.variable not in normals:
                normals[spread.variable] = generator.standard_normal(size)
            value = value * _ratios(spread, normals[spread.variable])
            if spread.least is not None or spread.most is not None:
                value = np.clip(value, spread.least, spread.most)
        values[term] = value
    return values


def _value(term: Term, operands: list[Any]) -> Any:
    if term.shape is not None:
        return compute(term.shape, operands, VECTORS)
    parts = [
        value if weight == 1 else weight * value for weight, value in zip(term.weights, operands, strict=True)
    ]
    return sum(parts[1:], parts[0]) if parts else term.value


def _ratios(spread: Spread, normals: NDArray[np.float64]) -> Any:
    """A range is normal on each side of its default, with its ends at 2.5% and 97.5%."""
    if spread.kind == "alternatives":
        normals = np.clip(normals, -Z95, Z95)
    if spread.kind == "percent" and spread.high - 1 > _LOGNORMAL_FROM:
        variance = np.log1p(((spread.high - 1) / Z95) ** 2)
        return np.exp(np.sqrt(variance) * normals - variance / 2)
    half_widths = np.where(normals > 0, spread.high - 1, 1 - spread.low)
    return np.maximum(0, 1 + normals / Z95 * half_widths)


def interval(draws: NDArray[np.float64], total: float) -> tuple[float, float]:
    """The 95% interval, widened to include the total: all the draws may fall on one side of it."""
    low, high = np.nanpercentile(draws, [2.5, 97.5])
    return min(float(low), total), max(float(high), total)
