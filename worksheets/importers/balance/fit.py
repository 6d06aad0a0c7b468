"""What the figures say of whether some lines are the parts of another."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from enum import IntEnum

from .table import Line, Table
from .vocabulary import FLOW, TOTAL

# The figures of these flows have either sign, so a part of them may be larger than its total.
_EITHER_SIGN = (
    "stock-change",
    "stock-build",
    "supply",
    "transfers",
    "statistical-difference",
    "transformation",
)


class Fit(IntEnum):
    """How well some lines would do as the parts of a total."""

    EXCEED_IT = -1
    NO_EVIDENCE = 0
    LEAVE_ROOM = 1
    ADD_UP = 2


def fit_of_parts(table: Table, total: Line, doubtful: Sequence[Line], sure: Sequence[Line] = ()) -> Fit:
    """Each line that crosses the doubtful parts has a say, if their figures there are not negligible."""
    if total.side == FLOW and total.use in _EITHER_SIGN:
        return Fit.NO_EVIDENCE
    verdicts: Counter[Fit] = Counter()
    for crossing in {crossing for line in doubtful for crossing in line.values}:
        if _has_one_sign(table, crossing) and not table.is_missing(total, crossing):
            stated = abs(total.values.get(crossing, 0.0))
            verdicts[_verdict(table, stated, _sizes(doubtful, crossing), _sizes(sure, crossing))] += 1
    del verdicts[Fit.NO_EVIDENCE]
    if verdicts[Fit.ADD_UP] > verdicts[Fit.EXCEED_IT]:
        return Fit.ADD_UP
    return min(verdicts, default=Fit.NO_EVIDENCE)


def _verdict(table: Table, total: float, doubtful: list[float], sure: list[float]) -> Fit:
    if table.adds_up(0.0, doubtful):
        return Fit.NO_EVIDENCE
    if table.adds_up(total, [*sure, *doubtful]):
        return Fit.NO_EVIDENCE if table.adds_up(total, sure) else Fit.ADD_UP
    return Fit.EXCEED_IT if sum(sure) + sum(doubtful) > total else Fit.LEAVE_ROOM


def sums_that_agree(table: Table, total: Line, parts: Sequence[Line]) -> int:
    """How many of the total's figures are the sum of these parts, with their signs or without."""
    return sum(
        table.adds_up(value, (part.values[crossing] for part in parts if crossing in part.values))
        or table.adds_up(abs(value), _sizes(parts, crossing))
        for crossing, value in total.values.items()
    )


def is_sum_throughout(table: Table, total: Line, parts: Sequence[Line]) -> bool:
    crossings = {crossing for line in (total, *parts) for crossing in line.values}
    return all(
        table.adds_up(total.values.get(crossing, 0.0), (part.values.get(crossing, 0.0) for part in parts))
        for crossing in crossings
    )


def _sizes(lines: Iterable[Line], crossing: Line) -> list[float]:
    return [abs(line.values[crossing]) for line in lines if crossing in line.values]


def _has_one_sign(table: Table, line: Line) -> bool:
    if line.side == FLOW:
        return line.entry is not None and line.entry.use not in (*_EITHER_SIGN, TOTAL)
    return table.is_fuel(line)
