"""The part of a formula that an expert sees: its arithmetic, which is right wherever it has a value."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from typing import TypeAlias

from ...core.values import Address, Value, exact_text
from ..caption import infix
from ..tree import Arithmetic, ColumnSum, Condition, Const, If, Node, Op, OwnRow, Ref, Shape, Sum
from .layout import PATH, Layout, Lookup

# The nodes that an enclosing condition has shown to be numbers.
Known: TypeAlias = frozenset[Node]

NOTHING = '""'
# Excel refuses a whole file for one formula that is too long, or that has too many arguments.
LONGEST = 8100
_SIGNS = {sign: sign for sign in "+-*/^"} | {"INTERPOLATE": "({2}+({4}-{2})*MEDIAN(0,1,({0}-{1})/({3}-{1})))"}
_ORDERS = ("<", "<=", ">", ">=")
_QUOTED = re.compile(r""""[^"]*"|'[^']*'""")
_INNERMOST_BRACKETS = re.compile(r"\([^()]*\)")


class TooLong(Exception):
    """Excel would refuse the formula."""


def literal(value: Value) -> str:
    if isinstance(value, float):
        return exact_text(value)
    return '"' + str(value or "").replace('"', '""') + '"'


def _terms_written(shape: Shape) -> int:
    """INTERPOLATE repeats two of its arguments, so nesting it doubles them at each level."""
    if not isinstance(shape, Op):
        return 1
    pattern = _SIGNS.get(shape.name, "")
    return sum((pattern.count(f"{{{n}}}") or 1) * _terms_written(arg) for n, arg in enumerate(shape.args))


def _infix(shape: Shape, operands: list[str]) -> str:
    if _terms_written(shape) > LONGEST:
        raise TooLong
    return infix(shape, operands, _SIGNS)


def _bracketed(text: str, signs: str = "+-*/^") -> str:
    """In brackets, if it has one of `signs` outside any."""
    outer = _QUOTED.sub("", text)
    while "(" in outer:
        outer = _INNERMOST_BRACKETS.sub("", outer)
    return f"({text})" if any(sign in outer for sign in signs) else text


def can_have_value(node: Node) -> bool:
    """False of a notation key, and of an empty result."""
    if isinstance(node, If):
        return can_have_value(node.then) or can_have_value(node.otherwise)
    return not isinstance(node, Const) or isinstance(node.value, float | str)


def known_if_true(test: Node) -> Known:
    if not isinstance(test, Condition):
        return frozenset()
    if test.name == "AND":
        return frozenset().union(*map(known_if_true, test.args))
    return frozenset(test.args if test.name in ("ISNUMBER", *_ORDERS) else ())


def _operands_in(shape: Shape) -> set[int]:
    if isinstance(shape, Op):
        return set().union(*map(_operands_in, shape.args))
    return {shape} if isinstance(shape, int) else set()


def _operands_that_cannot_be_zero(shape: Shape) -> set[int]:
    """Those in a divisor, a power or a function."""
    if not isinstance(shape, Op):
        return set()
    if shape.name == "/":
        return _operands_that_cannot_be_zero(shape.args[0]) | _operands_in(shape.args[1])
    if shape.name in ("+", "-", "*", "neg"):
        return set().union(*map(_operands_that_cannot_be_zero, shape.args))
    return _operands_in(shape)


def _is_product(shape: Shape) -> bool:
    """Whether it is 0 as soon as any of its operands is."""
    if not isinstance(shape, Op) or not _operands_in(shape):
        return True
    if shape.name == "/":
        return _is_product(shape.args[0]) and not _operands_in(shape.args[1])
    return shape.name in ("*", "neg") and all(map(_is_product, shape.args))


class VisibleWriter(ABC):
    """Writes for the cell `at`. With `shows_keys`, a lookup has its MATCH in full where it can."""

    def __init__(self, layout: Layout, at: Address) -> None:
        self.layout = layout
        self.at = at
        self.shows_keys = False

    @abstractmethod
    def guard_cell(self, node: Node) -> str:
        """A hidden cell that is 0 where this part of the formula has a value."""

    @abstractmethod
    def finder_cell(self, ref: Ref, lookup: Lookup) -> str: ...

    def value(self, node: Node, known: Known = frozenset()) -> str:
        """A comparison repeats its sides, so the text can double at each level. It is given up early."""
        text = self._value(node, known)
        if len(text) > LONGEST:
            raise TooLong
        return text

    def _value(self, node: Node, known: Known) -> str:
        match node:
            case Const(str(choice)):
                return literal(self.layout.label(choice, self.at))
            case Const(value):
                return literal(value)
            case OwnRow():
                return literal(self.layout.label(self.at.row, self.at))
            case Ref():
                return self._reference(node)
            case Condition():
                return self.condition(node)
            case If():
                return self._branches(node, known)
            case Sum(terms):
                signed = (
                    ("+" if sign > 0 else "-") + _bracketed(self._value_or_zero(term, known), "+-")
                    for sign, term in terms
                )
                return "".join(signed).removeprefix("+")
            case Arithmetic():
                return self._arithmetic(node, known)
            case ColumnSum():
                return self.column_sum(node)

    def _branches(self, node: If, known: Known) -> str:
        """A branch that has no value is for the guard to give."""
        then = self.value(node.then, known | known_if_true(node.test))
        otherwise = self.value(node.otherwise, known)
        if can_have_value(node.then) == can_have_value(node.otherwise):
            return f"IF({self.condition(node.test)},{then},{otherwise})"
        return then if can_have_value(node.then) else otherwise

    def plain_arithmetic(self, node: Arithmetic, known: Known = frozenset()) -> str:
        """Right where all its operands are numbers."""
        return _infix(node.shape, [_bracketed(self.value(own, known)) for own in node.operands])

    def _arithmetic(self, node: Arithmetic, known: Known) -> str:
        """A quantity of 0 gives 0 even if a factor is empty, which a spreadsheet holds as a text."""
        if not node.proportional:
            return self.plain_arithmetic(node, known)
        quantity = _bracketed(self.value(node.operands[0], known))
        if self.needs_zero_test(node, known):
            return f"IF({quantity}=0,0,{self.plain_arithmetic(node, known)})"
        factors = (_bracketed(self._value_or_zero(factor, known)) for factor in node.operands[1:])
        return _infix(node.shape, [quantity, *factors])

    def needs_zero_test(self, node: Arithmetic, known: Known) -> bool:
        if not node.proportional:
            return False
        fragile = _operands_that_cannot_be_zero(node.shape)
        return any(
            position in fragile or self._plain_value_or_zero(factor, known) is None
            for position, factor in enumerate(node.operands[1:], 1)
            if not self._is_number(factor, known)
        )

    def _is_number(self, node: Node, known: Known) -> bool:
        target = self.layout.fixed_target(node, self.at)
        return node in known or bool(target and self.layout.is_always_a_number(target))

    def _value_or_zero(self, node: Node, known: Known) -> str:
        plain = self._plain_value_or_zero(node, known)
        return plain or f"IF(0={self.guard_cell(node)},{self.value(node, known)},0)"

    def _plain_value_or_zero(self, node: Node, known: Known) -> str | None:
        """None where that takes a hidden cell."""
        if self._is_number(node, known) or isinstance(node, Sum):
            return self.value(node, known)
        if isinstance(node, ColumnSum):
            return None if node.where else self.value(node, known)
        if isinstance(node, Const) or self.layout.fixed_target(node, self.at):
            return f"N({self.value(node)})"
        if isinstance(node, Arithmetic) and _is_product(node.shape):
            operands = [self._plain_value_or_zero(operand, known) for operand in node.operands]
            if all(operands):
                return _infix(node.shape, [_bracketed(own) for own in operands if own])
        return None

    def _reference(self, ref: Ref) -> str:
        if target := self.layout.fixed_target(ref, self.at):
            return self.layout.cell(target, self.at)
        lookup = self.layout.lookup(ref, self.at)
        if not lookup:
            return NOTHING
        if self.shows_keys and lookup.labels:
            keys = '&", "&'.join(self._reference(key) for key in ref.keys if isinstance(key, Ref))
            return f"INDEX({lookup.values},MATCH({keys},{lookup.labels},0))"
        return f"INDEX({lookup.values},{self.finder_cell(ref, lookup)}-1)"

    def column_sum(self, node: ColumnSum, kind: str = "") -> str:
        """With `kind`, the sum of the members' hidden cells."""
        layout = self.layout
        ranges = layout.member_ranges(node, node.column, self.at, kind)
        if not ranges:
            return "0"
        if not node.where:
            return f"SUM({','.join(ranges)})"
        arguments = [[cells] for cells in ranges]
        for column, wanted in node.where:
            key_cell = layout.members(node)[-1].beside(column)
            by_path = layout.criterion(key_cell, wanted, self.at)
            criterion = by_path or self.compared(wanted, key_cell)
            if not by_path and not layout.is_safe_criterion(key_cell):
                criterion = f'"="&{criterion}'
            keys = layout.member_ranges(node, column, self.at, PATH if by_path else "")
            for own, cells in zip(arguments, keys, strict=True):
                own += [cells, criterion]
        return "+".join(f"SUMIFS({','.join(own)})" for own in arguments)

    def compared(self, node: Node, other: Address | None) -> str:
        """One side of a comparison. An id is written as the label that the `other` side would hold."""
        if other and not isinstance(node, Ref) and (choice := self.layout.constant(node, self.at)):
            return literal(self.layout.label(choice, other))
        if isinstance(node, Const | OwnRow) or self.layout.fixed_target(node, self.at):
            return self.value(node)
        guard = self.guard_cell(node)
        return f"IF(0={guard},{self.value(node)},{guard})"

    def condition(self, test: Condition, by_state: bool = False) -> str:
        """With `by_state`, a dash counts as empty; that takes hidden cells."""
        if test.name == "ISNUMBER":
            [operand] = test.args
            tested = self.value(operand) if isinstance(operand, Ref) else self.compared(operand, None)
            return f"ISNUMBER({tested})"
        if test.name.isalpha():
            inner = [self.condition(arg, by_state) for arg in test.args if isinstance(arg, Condition)]
            if test.name == "AND":
                inner = [own[4:-1] if own.startswith("AND(") else own for own in inner]
            return f"{test.name}({','.join(inner)})"
        left, right = test.args
        sides = [self._side(left, right, by_state), self._side(right, left, by_state)]
        if test.name in _ORDERS:
            unsure = (side for side, node in zip(sides, test.args, strict=True) if not _is_figure(node))
            return f"AND({','.join([*(f'ISNUMBER({side})' for side in unsure), test.name.join(sides)])})"
        if any(isinstance(node, Const | OwnRow) and not _is_figure(node) for node in test.args):
            return test.name.join(sides)
        return test.name.join(f'{side}&""' for side in sides)  # Or an empty cell would equal 0.

    def _side(self, node: Node, other: Node, by_state: bool) -> str:
        target = self.layout.fixed_target(node, self.at)
        if by_state and target and not can_have_value(other):
            return self.layout.state(target, self.at) or self.value(node)
        return self.compared(node, self.layout.fixed_target(other, self.at))


def _is_figure(node: Node) -> bool:
    return isinstance(node, Const) and isinstance(node.value, float)
