"""Settles what each line is, where its label has several meanings."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence

from worksheet_engine.core.text import Text

from .fit import Fit, fit_of_parts, is_sum_throughout
from .nesting import nest
from .table import Line, Table
from .vocabulary import FLOW, TOTAL, Entry, Meanings, is_marked_as_part

_AFTER_ALL = 10_000
_OUTPUT = "output"


def identify(table: Table) -> None:
    """Gives each line its `entry`, its `name`, its `total` and its `parts`."""
    _mark_outputs(table.flows)
    for line in (*table.flows, *table.products):
        line.entry = _usual_entry(line)
    for lines in (table.products, table.flows):
        _name_bare_totals(table, lines)
        _choose_meanings(table, lines)
        present = [line for line in lines if line.entry and (line.values or line.has_gaps)]
        _mark_repeats(present)
        nest(table, [line for line in present if not line.is_repeat])
    is_eurostats = any(line.meanings.is_eurostats for line in table.flows)
    for line in (*table.flows, *table.products):
        line.name = _name(line, is_eurostats)


def _usual_entry(line: Line) -> Entry | None:
    if not line.meanings.entries or line.meanings.is_loose:
        return None
    entry = line.meanings.entries[0]
    # Such as "of which renewables", which cuts across the other columns.
    is_memo = entry.use == TOTAL and is_marked_as_part(line.label.cells[-1])
    return _unchecked_total() if is_memo else entry


def _unchecked_total() -> Entry:
    return Entry(TOTAL, Text("Subtotal", "Sous-total"), TOTAL, order=_AFTER_ALL)


def _name(line: Line, is_eurostats: bool) -> Text:
    """Eurostat's lines get one name in all its layouts. Any other is called as the file calls it."""
    entry = line.entry
    if is_eurostats and entry and entry.code and not entry.covers and not line.is_mapped:
        return Text(*(f"{name} ({entry.code})" for name in entry.name))
    return Text(str(line.label), str(line.label))


def _mark_outputs(flows: Sequence[Line]) -> None:
    """Plants that are listed a second time, beneath a line of outputs, burn nothing there."""
    under_outputs = dict(_lines_under_outputs(flows))
    elsewhere = {line.meanings.entries[:1] for line in flows if line not in under_outputs}
    for line, output in under_outputs.items():
        is_output_too = any(entry.use == _OUTPUT for entry in line.meanings.entries)
        if (is_output_too or line.meanings.entries[:1] in elsewhere) and not line.is_mapped:
            line.meanings = Meanings((output,))


def _lines_under_outputs(flows: Sequence[Line]) -> Iterator[tuple[Line, Entry]]:
    """Up to the first line that can be neither a plant nor an output."""
    output: Entry | None = None
    for line in (line for line in flows if line.meanings.entries):
        entries = line.meanings.entries
        if entries[0].use == _OUTPUT:
            output = entries[0]
        elif output and any(entry.use == _OUTPUT or _is_plant(entry) for entry in entries):
            yield line, output
        else:
            output = None


def _is_plant(entry: Entry) -> bool:
    return entry.parent is not None and entry.lineage[-1].use == "transformation"


def _name_bare_totals(table: Table, lines: Sequence[Line]) -> None:
    """`Total` at the end of a section is the total of that section."""
    present = {line.entry: line for line in lines if line.entry and line.values}
    bare = [line for line in lines if line.entry and line.entry.is_bare_total and not line.is_mapped]
    heading: Entry | None = None
    previous: Entry | None = None
    for line in lines:
        if line in bare:
            may_be_grand_total = len(bare) == 1 and line.side != FLOW
            grand_total = line.entry if may_be_grand_total else None
            groups = [entry for entry in previous.lineage[1:] if entry not in present] if previous else []
            line.entry = (
                _summed_by(table, line, [grand_total] if grand_total else [], present)
                or heading
                or _summed_by(table, line, groups, present)
                or grand_total
                or _unchecked_total()
            )
            heading = None
        elif line.entry not in present and _is_heading(line, lines):
            heading = line.entry
        previous = line.entry or previous


def _summed_by(table: Table, line: Line, groups: list[Entry], present: Mapping[Entry, Line]) -> Entry | None:
    """The first of the groups whose parts add up to the line."""
    return next((own for own in groups if is_sum_throughout(table, line, _beneath(own, present))), None)


def _is_heading(line: Line, lines: Iterable[Line]) -> bool:
    """It has no figures, and its parts have."""
    filled = (other.entry for other in lines if other.entry and other.values)
    return not line.values and any(line.entry in entry.lineage[1:] for entry in filled)


def _choose_meanings(table: Table, lines: Sequence[Line]) -> None:
    claims = Counter(line.entry for line in lines if line.values)
    for line in lines:
        if len(line.meanings.entries) > 1 or line.meanings.is_loose:
            doubt = _Doubt(table, lines, line)
            if line.meanings.is_loose:
                line.entry = doubt.proved_meaning()
            elif claims[line.entry] > 1:
                line.entry = doubt.meaning_in_its_section()
            else:
                line.entry = doubt.usual_meaning_unless_disproved()


class _Doubt:
    """The evidence for each meaning of a line: `fits` from the figures, `kinship` from the line before."""

    def __init__(self, table: Table, lines: Sequence[Line], line: Line) -> None:
        self.entries = line.meanings.entries
        others = {own.entry: own for own in reversed(lines) if own.entry and own.values and own is not line}
        self.fits = {entry: _fit_as(table, line, entry, others) for entry in self.entries}
        self.possible = [entry for entry in self.entries if self.fits[entry] != Fit.EXCEED_IT]
        earlier = {own: own.entry for own in lines[: lines.index(line)] if own.entry}
        self.section = set([*earlier.values()][-1].lineage if earlier else ())
        self.headings = {entry for own, entry in earlier.items() if not own.has_cells} & self.section
        self.earlier_sections = {entry.lineage[-1] for entry in earlier.values()}
        self.kinship = {entry: len(self.section.intersection(entry.lineage[1:])) for entry in self.entries}

    def proved_meaning(self) -> Entry | None:
        """For a label such as `Other`, which means nothing by itself."""
        proved = [entry for entry in self.possible if self.fits[entry] == Fit.ADD_UP]
        akin = [entry for entry in self.possible if self.kinship[entry]]
        return max(proved or akin, key=self._merit, default=None)

    def meaning_in_its_section(self) -> Entry:
        """For a label that stands in several sections."""
        return max(self.possible or self.entries, key=self._merit)

    def _merit(self, entry: Entry) -> tuple[int, Fit]:
        return self.kinship[entry], self.fits[entry]

    def usual_meaning_unless_disproved(self) -> Entry:
        usual = self.entries[0]
        if self.fits[usual] == Fit.EXCEED_IT:
            fitting = (
                own for own in self.possible if self.fits[own] > Fit.NO_EVIDENCE or usual in own.lineage
            )
            return next(fitting, usual)
        if self.kinship[usual] or self.fits[usual] == Fit.ADD_UP:
            return usual
        return next((entry for entry in self.possible if self._is_in_this_section(entry, usual)), usual)

    def _is_in_this_section(self, entry: Entry, usual: Entry) -> bool:
        """`Refineries` are own use if they add up to it, or stand under its heading after transformation."""
        is_under_heading = not self.headings.isdisjoint(entry.lineage[1:])
        is_usual_section_past = usual.lineage[-1] in self.earlier_sections
        adds_up = self.kinship[entry] > 0 and self.fits[entry] == Fit.ADD_UP
        return adds_up or (is_under_heading and is_usual_section_past)


def _fit_as(table: Table, line: Line, entry: Entry, others: Mapping[Entry, Line]) -> Fit:
    """How the line would agree with the parts beneath it and the totals above it, were it `entry`."""
    fits = [fit_of_parts(table, line, _beneath(entry, others))]
    above = next((total for total in entry.lineage[1:] if total in others), None)
    if above:
        # To equal its total here and there proves nothing, without the lines beside it.
        fits.append(min(Fit.LEAVE_ROOM, fit_of_parts(table, others[above], [line])))
    for total in others:
        if total.can_hold(entry) or (total is above and not total.is_bare_total):
            beside = [own for own in _beneath(total, others) if own.entry and entry not in own.entry.lineage]
            if fit_of_parts(table, others[total], [line], beside) == Fit.ADD_UP:
                fits.append(Fit.ADD_UP)
    return Fit.EXCEED_IT if Fit.EXCEED_IT in fits else max(fits)


def _beneath(entry: Entry, lines: Mapping[Entry, Line]) -> list[Line]:
    """Those whose nearest total would be `entry`."""

    def nearest(own: Entry) -> Entry | None:
        return next((above for above in own.lineage[1:] if above is entry or above in lines), None)

    return [line for own, line in lines.items() if nearest(own) is entry]


def _mark_repeats(lines: Iterable[Line]) -> None:
    """Two lines with one meaning are the same figures twice, unless the user has said what they are."""
    seen = set()
    for line in sorted((line for line in lines if not line.is_mapped), key=lambda line: not line.values):
        if line.entry and not line.entry.covers:
            line.is_repeat = line.entry in seen
            seen.add(line.entry)
