"""The hidden cells of a formula, which have the same care for keys, empty cells and errors as `evaluate`.

Where Python gives several keys, Excel gives those of one operand.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...core.values import Address
from ..tree import Arithmetic, ColumnSum, Condition, Const, If, Node, OwnRow, Ref, Sum
from .allowed_values import outcome
from .layout import GUARD, STATE, WEIGHT, Layout, Lookup, Slot
from .marks import copied, guarded, helper_formula, text_formula
from .visible import NOTHING, Known, VisibleWriter, can_have_value, known_if_true

# Beyond this, a formula reads better with its lookups' MATCH in a hidden cell.
_LONGEST_WITH_KEYS = 160
# A deeper IF takes a hidden cell of its own, since Excel limits nesting.
_DEEPEST_IF = 8


class Helper(NamedTuple):
    """A hidden cell, and the part of the declared formula that it is for."""

    slot: Slot
    formula: str
    node: Node


class Translation(NamedTuple):
    visible: str
    helpers: tuple[Helper, ...] = ()


class _Probe(NamedTuple):
    """How to ask what an operand holds. `text` gives its keys, "" if it has none, or its error."""

    has_value: str
    text: str


def translate(node: Node, layout: Layout, at: Address) -> Translation:
    if isinstance(node, OwnRow) or (isinstance(node, Const) and not isinstance(node.value, float)):
        return Translation(text_formula(_GuardWriter(layout, at).value(node)))
    target = layout.fixed_target(node, at)
    if target and not layout.is_enterable(target):
        cell = layout.cell(target, at)
        return Translation(text_formula(NOTHING) if cell == NOTHING else copied(cell))
    writer = _GuardWriter(layout, at)
    guard = writer.guard_cell(node)
    writer.shows_keys = True
    arithmetic = writer.value(node)
    if len(arithmetic) > _LONGEST_WITH_KEYS:
        writer.shows_keys = False
        arithmetic = writer.value(node)
    return Translation(guarded(arithmetic, guard), tuple(writer.helpers.values()))


def _first_text(texts: Sequence[str]) -> str:
    """Halving the list keeps the nesting within Excel's limit."""
    if len(texts) == 1:
        return texts[0]
    first, second = texts[: len(texts) // 2], texts[len(texts) // 2 :]
    return f'IF({"&".join(first)}="",{_first_text(second)},{_first_text(first)})'


def _first_sound(attempts: Sequence[str]) -> str:
    """The first that is no error."""
    if len(attempts) == 1:
        return attempts[0]
    first, second = attempts[: len(attempts) // 2], attempts[len(attempts) // 2 :]
    return f"IFERROR({_first_sound(first)},{_first_sound(second)})"


def _combined(function: str, conditions: Sequence[str]) -> str:
    return conditions[0] if len(conditions) == 1 else f"{function}({','.join(conditions)})"


def _operands_of(test: Node) -> Iterator[Node]:
    if isinstance(test, Condition):
        for arg in test.args:
            yield from _operands_of(arg)
    elif not isinstance(test, Const | OwnRow):
        yield test


class _GuardWriter(VisibleWriter):
    def __init__(self, layout: Layout, at: Address) -> None:
        super().__init__(layout, at)
        self.helpers: dict[Slot, Helper] = {}
        self._guards: dict[Node, Slot] = {}

    def guard_cell(self, node: Node) -> str:
        if node not in self._guards:
            slot = self._guards[node] = Slot(GUARD, self.at.column, len(self._guards))
            self.layout.helper(slot, self.at)  # It takes its column before its parts do.
            shows_keys = self.shows_keys
            self.shows_keys = False
            self.helpers[slot] = Helper(slot, helper_formula(self._guard(node, frozenset())), node)
            self.shows_keys = shows_keys
        return self.layout.helper(self._guards[node], self.at)

    def finder_cell(self, ref: Ref, lookup: Lookup) -> str:
        if lookup.slot not in self.helpers:
            self.helpers[lookup.slot] = Helper(lookup.slot, helper_formula(self._finder(ref, lookup)), ref)
        return self.layout.helper(lookup.slot, self.at)

    def _finder(self, ref: Ref, lookup: Lookup) -> str:
        keys = self.layout.lookup_keys(ref, self.at)
        if not keys:
            return NOTHING
        rows = [f'MATCH("{lookup.id_pattern.replace("*", own)}",{lookup.ids},0)' for own in keys.attempts]
        found = f'IFERROR(1+{_first_sound(rows)},"")' if rows else NOTHING
        if keys.needed:
            is_empty = _combined("OR", [f'{state}=""' for state in keys.needed])
            found = f'IF({is_empty},"",{found})'
        return f"IF(ISERROR({'&'.join(keys.optional)}),NA(),{found})" if keys.optional else found

    def _probe(self, node: Node) -> _Probe:
        layout = self.layout
        if isinstance(node, Const | OwnRow):
            return _Probe("TRUE", NOTHING) if can_have_value(node) else _Probe("FALSE", self.value(node))
        if not isinstance(node, Ref):
            return _probe_of(self.guard_cell(node))
        if target := layout.fixed_target(node, self.at):
            state = layout.state(target, self.at)
            return _probe_of(state or layout.cell(target, self.at), not state and layout.holds_text(target))
        lookup = layout.lookup(node, self.at)
        if not lookup:
            return _Probe("FALSE", NOTHING)
        finder = self.finder_cell(node, lookup)
        found = _probe_of(f"INDEX({lookup.states},{finder}-1)", lookup.holds_text)
        return _Probe(f'IF({finder}="",FALSE,{found.has_value})', f'IF({finder}="","",{found.text})')

    def _guard(self, node: Node, known: Known, depth: int = 0) -> str:
        match node:
            case Const() | OwnRow():
                return "0" if can_have_value(node) else self.value(node)
            case If():
                return (
                    self._guard_of_branches(node, known, depth)
                    if depth < _DEEPEST_IF
                    else self.guard_cell(node)
                )
            case Sum(terms):
                probes = [self._probe(term) for _, term in terms]
                texts = [probe.text for probe in probes]
                has_number = _combined("OR", [probe.has_value for probe in probes])
                return f"IF(ISERROR({'&'.join(texts)}),NA(),IF({has_number},0,{_first_text(texts)}))"
            case Arithmetic():
                return self._guard_of_arithmetic(node, known)
            case ColumnSum():
                return self._guard_of_sum_by_name(node) if node.where else self._guard_of_sum(node)
        probe = self._probe(node)
        return f"IF({probe.has_value},0,{probe.text})"

    def _guard_of_branches(self, node: If, known: Known, depth: int) -> str:
        # Where the visible formula has the test too, both must take the same branch.
        is_tested_here_alone = can_have_value(node.then) != can_have_value(node.otherwise)
        test = self.condition(node.test, by_state=is_tested_here_alone)
        then = self._guard(node.then, known | known_if_true(node.test), depth + 1)
        branches = f"IF({test},{then},{self._guard(node.otherwise, known, depth + 1)})"
        texts = dict.fromkeys(self._probe(operand).text for operand in _operands_of(node.test))
        return f"IF(ISERROR({'&'.join(texts)}),NA(),{branches})" if texts else branches

    def _guard_of_arithmetic(self, node: Arithmetic, known: Known) -> str:
        probes = [self._probe(operand) for operand in node.operands]
        if not probes:
            return "0"
        if len(probes) == 1:
            return f"IF({probes[0].has_value},0,{probes[0].text})"
        # The test for a quantity of 0 must not hide a division by 0.
        sound = f"0*({self.plain_arithmetic(node)})" if self.needs_zero_test(node, known) else "0"
        missing = f"IF(({self.value(node.operands[0])})=0,0,NA())" if node.proportional else "NA()"
        texts = [probe.text for probe in probes]
        without_keys = f'IF({probes[0].has_value},{missing},"")'
        otherwise = f'IF({"&".join(texts)}="",{without_keys},{_first_text(texts)})'
        return f"IF({_combined('AND', [probe.has_value for probe in probes])},{sound},{otherwise})"

    def _guard_of_sum(self, node: ColumnSum) -> str:
        ranges = self.layout.member_ranges(node, node.column, self.at, STATE)
        if not ranges:
            return NOTHING
        listed = ",".join(ranges)
        first_key = _first_sound([f'VLOOKUP("?*",{cells},1,0)' for cells in ranges])
        # The sum is there to pass on an error.
        return f'IF(COUNT({listed})+0*SUM({listed})>0,0,IFERROR({first_key},""))'

    def _guard_of_sum_by_name(self, node: ColumnSum) -> str:
        layout = self.layout
        if not layout.member_ranges(node, node.column, self.at):
            return NOTHING
        may_be_errors = []
        have_values = []
        for column, wanted in node.where:
            may_be_errors.append(f"SUM({','.join(layout.member_ranges(node, column, self.at, STATE))})")
            if layout.constant(wanted, self.at) is None:
                probe = self._probe(wanted)
                may_be_errors.append(probe.text)
                have_values.append(probe.has_value)
        state = outcome(self.column_sum(node, WEIGHT))
        if have_values:
            state = f'IF({_combined("AND", have_values)},{state},"")'
        return f"IF(ISERROR({'&'.join(may_be_errors)}),NA(),{state})"


def _probe_of(cell: str, holds_text: bool = False) -> _Probe:
    if holds_text:
        return _Probe(f'{cell}<>""', f"LEFT({cell},0)")
    return _Probe(f"ISNUMBER({cell})", f"T({cell})")
