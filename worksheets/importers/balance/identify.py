"""Settles what each line is, where its label has several meanings, and which lines are totals of which."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from enum import IntEnum

from worksheet_engine.core.text import Text

from .declared import layout
from .table import Line, Table
from .vocabulary import FLOW, TOTAL, Entry, is_marked_as_part

_BARE_TOTAL = "Total"
_AFTER_ALL = 10_000
# The figures of these flows have either sign, so a part of them may be larger than its total.
_EITHER_SIGN = (
    "stock-change",
    "stock-build",
    "supply",
    "transfers",
    "statistical-difference",
    "transformation",
    TOTAL,
)


class Fit(IntEnum):
    """How well some lines would do as the parts of a total."""

    EXCEED_IT = -1
    NO_EVIDENCE = 0
    LEAVE_ROOM = 1
    ADD_UP = 2


def identify(table: Table) -> None:
    """Gives each line its `entry`, its `name`, its `total` and its `parts`."""
    for line in (*table.flows, *table.products):
        if line.meanings.entries and not line.meanings.is_loose:
            line.entry = line.meanings.entries[0]
    for lines in (table.products, table.flows):
        _name_bare_totals(table, lines)
        _choose_meanings(table, lines)
        present = [line for line in lines if line.entry and (line.values or line.has_gaps)]
        _mark_repeats(present)
        _nest(table, [line for line in present if not line.is_repeat])
    is_eurostats = any(line.meanings.is_eurostats for line in table.flows)
    for line in (*table.flows, *table.products):
        line.name = _name(line, is_eurostats)


def _name(line: Line, is_eurostats: bool) -> Text:
    """Eurostat's lines get one name in all its layouts. Any other is called as the file calls it."""
    entry = line.entry
    if is_eurostats and entry and entry.code and not entry.covers and not line.is_mapped:
        return Text(*(f"{name} ({entry.code})" for name in entry.name))
    return Text(str(line.label), str(line.label))


def _is_bare_total(line: Line) -> bool:
    return line.entry is not None and line.entry.name.en == _BARE_TOTAL and not line.entry.parent


def _name_bare_totals(table: Table, lines: Sequence[Line]) -> None:
    """`Total` at the end of a section is the total of that section."""
    heading: Entry | None = None
    previous: Entry | None = None
    present = {line.entry: line for line in lines if line.entry and line.values}
    is_only_total = sum(map(_is_bare_total, lines)) == 1 and lines[0].side != FLOW
    for line in lines:
        if _is_bare_total(line) and not line.is_mapped:
            if not (is_only_total and line.entry and _is_sum_of(table, line, line.entry, present)):
                groups = (own for own in (previous.lineage[1:] if previous else ()) if own not in present)
                proved = next((own for own in groups if _is_sum_of(table, line, own, present)), None)
                unchecked = Entry(TOTAL, Text.of(_BARE_TOTAL), TOTAL, order=_AFTER_ALL)
                line.entry = heading or proved or (line.entry if is_only_total else unchecked)
            heading = None
        elif (
            line.entry and not line.values and line.entry not in present and _heads_others(line.entry, lines)
        ):
            heading = line.entry
        previous = line.entry or previous


def _is_sum_of(table: Table, line: Line, entry: Entry, present: dict[Entry, Line]) -> bool:
    parts = _lines_beneath(entry, present)
    crossing = {other for own in (line, *parts) for other in own.values}
    return all(
        table.adds_up(line.values.get(own, 0.0), (part.values.get(own, 0.0) for part in parts))
        for own in crossing
    )


def _heads_others(entry: Entry, lines: Iterable[Line]) -> bool:
    return any(line.values and line.entry and entry in line.entry.lineage[1:] for line in lines)


def _choose_meanings(table: Table, lines: Sequence[Line]) -> None:
    """By the figures first, and then by the line before."""
    usual = Counter(line.entry for line in lines if line.values)
    previous: Entry | None = None
    for line in lines:
        if len(line.meanings.entries) > 1 or line.meanings.is_loose:
            is_in_doubt = line.meanings.is_loose or usual[line.entry] > 1
            line.entry = _best_meaning(table, lines, line, previous, is_in_doubt)
        previous = line.entry or previous


def _best_meaning(
    table: Table, lines: Sequence[Line], line: Line, previous: Entry | None, is_in_doubt: bool
) -> Entry | None:
    entries = line.meanings.entries
    fits = {entry: _fit_as(table, lines, line, entry) for entry in entries}
    if not is_in_doubt:
        better = (entry for entry in entries if fits[entry] > Fit.NO_EVIDENCE)
        return next(better, entries[0]) if fits[entries[0]] == Fit.EXCEED_IT else entries[0]

    def closeness(entry: Entry) -> int:
        return len(set(entry.lineage[1:]).intersection(previous.lineage)) if previous else 0

    def merit(entry: Entry) -> tuple[bool, bool, int, Fit]:
        return fits[entry] != Fit.EXCEED_IT, fits[entry] == Fit.ADD_UP, closeness(entry), fits[entry]

    best = max(entries, key=merit)
    has_evidence = fits[best] == Fit.ADD_UP or (closeness(best) and fits[best] != Fit.EXCEED_IT)
    return best if has_evidence or not line.meanings.is_loose else None


def _fit_as(table: Table, lines: Sequence[Line], line: Line, entry: Entry) -> Fit:
    """How the line would agree with the total above it and the parts beneath it, were it `entry`."""
    others = {
        other.entry: other for other in reversed(lines) if other.entry and other.values and other is not line
    }
    fits = [_fit(table, line, [], _lines_beneath(entry, others))]
    above = next((own for own in entry.lineage[1:] if own in others), None)
    if above:
        fits.append(_fit(table, others[above], [], [line]))
    for total in (own for own in others if _may_hold(own, entry) or (own is above and own.parent)):
        beside = [
            own for own in _lines_beneath(total, others) if own.entry and entry not in own.entry.lineage
        ]
        if _fit(table, others[total], beside, [line]) == Fit.ADD_UP:
            fits.append(Fit.ADD_UP)
    return Fit.EXCEED_IT if Fit.EXCEED_IT in fits else max(fits)


def _lines_beneath(entry: Entry, lines: dict[Entry, Line]) -> list[Line]:
    """Those whose nearest total would be `entry`."""

    def nearest(own: Entry) -> Entry | None:
        return next((above for above in own.lineage[1:] if above is entry or above in lines), None)

    return [line for own, line in lines.items() if nearest(own) is entry]


def _may_hold(total: Entry, entry: Entry) -> bool:
    return any(own.id in total.may_hold for own in entry.lineage)


def _fit(table: Table, total: Line, sure: Sequence[Line], doubtful: Sequence[Line]) -> Fit:
    """Judged where the doubtful parts have figures that matter, and the figures have one sign."""
    verdicts: Counter[Fit] = Counter()
    for other in {other for line in doubtful for other in line.values}:
        stated = abs(total.values.get(other, 0.0))
        added = _sizes(doubtful, other)
        parts = [*_sizes(sure, other), *added]
        if not _has_one_sign(table, other) or _is_missing(table, total, other) or table.adds_up(0.0, added):
            continue
        if table.adds_up(stated, parts) and not table.adds_up(stated, _sizes(sure, other)):
            verdicts[Fit.ADD_UP] += 1
        else:
            verdicts[Fit.EXCEED_IT if sum(parts) > stated else Fit.LEAVE_ROOM] += 1
    if verdicts[Fit.ADD_UP] > verdicts[Fit.EXCEED_IT]:
        return Fit.ADD_UP
    return min(+verdicts, default=Fit.NO_EVIDENCE)


def _sizes(lines: Iterable[Line], other: Line) -> list[float]:
    return [abs(line.values[other]) for line in lines if other in line.values]


def _is_missing(table: Table, line: Line, other: Line) -> bool:
    return table.is_missing(line, other) if line.side == FLOW else table.is_missing(other, line)


def _has_one_sign(table: Table, line: Line) -> bool:
    if line.side == FLOW:
        return line.entry is not None and line.entry.use not in _EITHER_SIGN
    return table.is_fuel(line)


def _mark_repeats(lines: Iterable[Line]) -> None:
    """Two lines with one meaning are the same figures twice, unless the user has said what they are."""
    seen = set()
    for line in sorted((line for line in lines if not line.is_mapped), key=lambda line: not line.values):
        if line.entry and not line.entry.covers:
            line.is_repeat = line.entry in seen
            seen.add(line.entry)


def _nest(table: Table, lines: Sequence[Line]) -> None:
    by_entry = {line.entry: line for line in reversed(lines) if line.entry}
    for line in lines:
        above = line.entry.lineage[1:] if line.entry else []
        line.total = next((by_entry[entry] for entry in above if entry in by_entry), None)
    # The smaller totals first, so that a line goes to the nearest that holds it.
    for entry in sorted(by_entry, key=lambda entry: (-len(entry.lineage), -entry.order)):
        if entry.may_hold:
            _take_doubtful_parts(table, by_entry[entry], entry, lines)
    for line in lines:
        if line.total:
            line.total.parts.append(line)


def _take_doubtful_parts(table: Table, total: Line, entry: Entry, lines: Sequence[Line]) -> None:
    possible = [line for line in lines if line.entry and _may_hold(entry, line.entry) and line is not total]
    outside = [line for line in possible if total not in line.totals and line not in total.totals]
    doubtful = [line for line in outside if line.total not in outside]
    sure = [line for line in lines if line.total is total]

    def sums_that_agree(parts: Iterable[Line]) -> int:
        parts = [*sure, *parts]
        return sum(table.adds_up(abs(value), _sizes(parts, other)) for other, value in total.values.items())

    # A balance may count only some of them in it: its coal may hold lignite, and not peat.
    taken = list(doubtful)
    for line in doubtful:
        without = [other for other in taken if other is not line]
        if (
            sums_that_agree(without) > sums_that_agree(taken)
            or _fit(table, total, [], [line]) == Fit.EXCEED_IT
        ):
            taken = without
    if _fit(table, total, sure, taken) != Fit.ADD_UP:
        taken = [line for line in taken if _is_listed_under(line, total, lines)]
    for line in taken:
        line.total = total


def _is_listed_under(line: Line, total: Line, lines: Sequence[Line]) -> bool:
    """By a label such as `of which lignite`; or, for a bunker, by standing among the parts of a total."""
    if is_marked_as_part(line.label.cells[-1]):
        return True
    position = lines.index(line)
    follows_a_part = position > 0 and total in (lines[position - 1], *lines[position - 1].totals)
    is_positive = sum(line.values.values()) > 0
    precedes_supply = any(other.use == "supply" for other in lines[position:])
    return (
        line.use in layout("reference")["bunkers"] and follows_a_part and is_positive and not precedes_supply
    )
