"""Settles which lines of a balance are totals of which."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import chain, combinations, islice, product

from .declared import layout
from .fit import Fit, fit_of_parts, sums_that_agree
from .table import Line, Table
from .vocabulary import Entry, is_marked_as_part

_MOST_TRIALS = 1000


def nest(table: Table, lines: Sequence[Line]) -> None:
    """Gives the lines their `total` and `parts`: as declared, unless the figures say otherwise."""
    by_entry = {line.entry: line for line in reversed(lines) if line.entry}
    for line in lines:
        above = line.entry.lineage[1:] if line.entry else []
        line.total = next((by_entry[entry] for entry in above if entry in by_entry), None)
    # The smaller totals first, so that a line goes to the nearest that holds it.
    smallest_first = sorted(by_entry, key=lambda entry: (-len(entry.lineage), -entry.order))
    for entry in smallest_first:
        if entry.may_hold:
            _take_doubtful_parts(table, by_entry[entry], entry, lines)
    for entry in smallest_first:
        _take_parts_of_false_totals(table, by_entry[entry], lines)
    for line in lines:
        line.parts = _parts_of(line, lines)


def _parts_of(total: Line, lines: Sequence[Line]) -> list[Line]:
    return [line for line in lines if line.total is total]


def _take_doubtful_parts(table: Table, total: Line, entry: Entry, lines: Sequence[Line]) -> None:
    """A balance may count only some of them in it: its coal may hold lignite, and not peat."""
    possible = [line for line in lines if line.entry and entry.can_hold(line.entry) and line is not total]
    outside = [line for line in possible if total not in line.totals and line not in total.totals]
    doubtful = [line for line in outside if line.total not in outside]
    sure = _parts_of(total, lines)

    def agreement(parts: list[Line]) -> int:
        return sums_that_agree(table, total, [*sure, *parts])

    taken = [line for line in doubtful if fit_of_parts(table, total, [line]) != Fit.EXCEED_IT]
    for line in taken:
        without = [other for other in taken if other is not line]
        if agreement(without) > agreement(taken):
            taken = without
    if fit_of_parts(table, total, taken, sure) != Fit.ADD_UP:
        taken = [line for line in taken if _is_listed_under(line, total, lines)]
    for line in taken:
        line.total = total


def _is_listed_under(line: Line, total: Line, lines: Sequence[Line]) -> bool:
    """By a label such as `of which lignite`; or, for a bunker, by standing among the parts of a total."""
    if is_marked_as_part(line.label.cells[-1]):
        return True
    position = lines.index(line)
    is_bunker = line.use in layout("reference")["bunkers"]
    follows_a_part = position > 0 and total in (lines[position - 1], *lines[position - 1].totals)
    is_positive = sum(line.values.values()) > 0
    precedes_supply = any(other.use == "supply" for other in lines[position:])
    return is_bunker and follows_a_part and is_positive and not precedes_supply


def _take_parts_of_false_totals(table: Table, total: Line, lines: Sequence[Line]) -> None:
    """Construction may stand beside industry, or LNG beside natural gas. The total of both shows it."""
    parts = _parts_of(total, lines)
    if not parts or sums_that_agree(table, total, parts) == len(total.values):
        return
    suspects = [part for part in parts if not _mostly_adds_up(table, part, lines)]
    choices = product(*(_subsets(_parts_of(suspect, lines)) for suspect in suspects))
    trials = (list(chain(*choice)) for choice in islice(choices, _MOST_TRIALS))
    for line in max(trials, key=lambda taken: sums_that_agree(table, total, [*parts, *taken])):
        line.total = total


def _mostly_adds_up(table: Table, total: Line, lines: Sequence[Line]) -> bool:
    return 2 * sums_that_agree(table, total, _parts_of(total, lines)) > len(total.values)


def _subsets(lines: list[Line]) -> list[tuple[Line, ...]]:
    """The likely ones: none, all, one or two."""
    return list(dict.fromkeys([(), tuple(lines), *combinations(lines, 1), *combinations(lines, 2)]))
