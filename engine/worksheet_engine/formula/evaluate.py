"""The value of a formula, with notation keys, empty cells and errors as values of their own."""

from __future__ import annotations

import math
import operator
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from ..core.values import Address, Fault, Keys, Value
from .tree import OWN_ROW, Arithmetic, ColumnSum, Condition, Const, If, Node, Op, OwnRow, Ref, Shape, Sum

# Spreadsheets round a difference to zero when it is this small beside its terms; so must we, to agree.
_CANCELLATION = 2.0**-48
_ORDER = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_LOGIC: dict[str, Callable[[list[bool | None]], bool]] = {
    "AND": all,
    "OR": any,
    "NOT": lambda held: not held[0],
}
OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "EXP": math.exp,
    "LN": math.log,
    "SQRT": math.sqrt,
    "ABS": abs,
    "MIN": min,
    "MAX": max,
    "AVERAGE": lambda *args: sum(args) / len(args),
    "INTERPOLATE": lambda x, x0, y0, x1, y1: y0 + (y1 - y0) * min(1.0, max(0.0, (x - x0) / (x1 - x0))),
}


def compute(
    shape: Shape, operands: Sequence[Any], using: Mapping[str, Callable[..., Any]] = OPERATIONS
) -> Any:
    if not isinstance(shape, Op):
        return operands[shape] if isinstance(shape, int) else shape
    args = []
    for arg in shape.args:  # Most are operands, which need no call.
        args.append(operands[arg] if isinstance(arg, int) else compute(arg, operands, using))
    return using[shape.name](*args)


def slope(shape: Shape, operands: Sequence[float], position: int) -> float:
    """The derivative with respect to one operand."""
    step = 1e-5 * (abs(operands[position]) or 1.0)

    def shifted(shift: float) -> Any:
        moved = list(operands)
        moved[position] += shift
        return compute(shape, moved)

    low = shifted(-step)
    high = shifted(step)
    return float(high - low) / (2 * step)


def has_fault(values: Iterable[Value]) -> bool:
    return Fault in map(type, values)


def _without_number(values: Sequence[Value]) -> Value:
    """A fault if there is one, else all the keys, else nothing."""
    kinds = set(map(type, values))
    if Fault in kinds:
        return Fault()
    if Keys not in kinds:
        return None
    return Keys(key for value in values if isinstance(value, Keys) for key in value) or None


class Evaluator(ABC):
    """Evaluates formulas over the cells that a subclass supplies. `at` is the cell being calculated."""

    @abstractmethod
    def read(self, address: Address) -> Value: ...

    @abstractmethod
    def is_entered(self, address: Address) -> bool: ...

    @abstractmethod
    def members(self, node: ColumnSum, at: Address) -> Sequence[Address] | Fault:
        """The cells that a sum takes."""

    @abstractmethod
    def report(self, code: str, address: Address, quantity: Value = None) -> None:
        """Called for a `missing` factor, a quantity `cancelled` by a key, or an `impossible` sum."""

    def evaluate(self, node: Node, at: Address) -> Value:
        if isinstance(node, Ref):
            if node.keys is OWN_ROW:  # By far the commonest case.
                return self.read(Address(node.scope, at.row, node.column))
            target = self.target(node, at)
            return self.read(target) if isinstance(target, Address) else target
        if isinstance(node, Arithmetic):
            return self._arithmetic(node, at)
        if isinstance(node, Const):
            return node.value
        if isinstance(node, OwnRow):
            return at.row
        if isinstance(node, If):
            held = self.holds(node.test, at)
            if held is None:
                return Fault()
            return self.evaluate(node.then if held else node.otherwise, at)
        if isinstance(node, Condition):
            held = self.holds(node, at)
            return Fault() if held is None else float(held)
        if isinstance(node, Sum):
            terms = []
            for sign, term in node.terms:
                value = self.evaluate(term, at)
                terms.append(-value if sign < 0 and isinstance(value, float) else value)
            return self._total(terms, at)
        members = self.members(node, at)
        if isinstance(members, Fault):
            return members
        return self._total(list(map(self.read, members)), at) if members else None

    def target(self, ref: Ref, at: Address) -> Address | Fault | None:
        """The cell that a reference points at; nothing, if one of its keys is empty."""
        if len(ref.keys) == 1 and isinstance(ref.keys[0], OwnRow):
            return Address(ref.scope, at.row, ref.column)
        keys = [self.evaluate(key, at) for key in ref.keys]
        if has_fault(keys):
            return Fault()
        row = self.row_for(ref.scope, [key if isinstance(key, str) else None for key in keys])
        return None if row is None else Address(ref.scope, row, ref.column)

    def row_for(self, scope: str, keys: Sequence[str | None]) -> str | None:
        return None if None in keys else "/".join(map(str, keys))

    def holds(self, test: Condition, at: Address) -> bool | None:
        """None where the test depends on a cell in error."""
        return self._holds(test, at)

    def _holds(self, test: Condition, at: Address) -> bool | None:
        if test.name in _LOGIC:
            held = [self._holds(arg, at) for arg in test.args if isinstance(arg, Condition)]
            return None if None in held else _LOGIC[test.name](held)
        first = test.args[0]
        if test.name == "ENTERED" and isinstance(first, Ref):
            target = self.target(first, at)
            return isinstance(target, Address) and self.is_entered(target)
        left = self.evaluate(first, at)
        if test.name == "ISNUMBER":
            return None if isinstance(left, Fault) else isinstance(left, float)
        right = self.evaluate(test.args[1], at)
        if isinstance(left, Fault) or isinstance(right, Fault):
            return None
        if test.name in _ORDER:
            return isinstance(left, float) and isinstance(right, float) and _ORDER[test.name](left, right)
        return left == right if test.name == "=" else left != right

    def _is_true(self, test: Condition, at: Address) -> bool:
        """Where an error is as good as false, an AND can stop at the first test that fails."""
        if test.name != "AND":
            return bool(self._holds(test, at))
        return all(self._is_true(arg, at) for arg in test.args if isinstance(arg, Condition))

    def _total(self, values: list[Value], at: Address) -> Value:
        numbers = [value for value in values if isinstance(value, float)]
        if not numbers or has_fault(values):
            return _without_number(values)
        total = sum(numbers)
        if not math.isfinite(total):
            self.report("impossible", at)
            return Fault()
        return 0.0 if abs(total) <= _CANCELLATION * max(map(abs, numbers)) else math.fsum(numbers)

    def _arithmetic(self, node: Arithmetic, at: Address) -> Value:
        values = [self.evaluate(operand, at) for operand in node.operands]
        if all(isinstance(value, float) for value in values):
            try:
                result = float(compute(node.shape, values))
            except (ArithmeticError, ValueError):
                result = math.nan
            if math.isfinite(result):
                return result + 0.0  # Turns -0.0 into 0.0.
            self.report("impossible", at)
            return Fault()
        quantity = values[0]
        outcome = _without_number(values)
        if quantity is None or isinstance(quantity, Keys):
            return outcome
        if quantity == 0 and node.proportional:
            return outcome or 0.0
        self._report_factors(node, values, at)
        return outcome or Fault()

    def _report_factors(self, node: Arithmetic, values: list[Value], at: Address) -> None:
        """Report each factor that is a notation key; if none is, each that is empty."""
        quantity, *factors = values
        has_keys = any(isinstance(value, Keys) for value in factors)
        for operand, value in zip(node.operands[1:], factors, strict=True):
            if isinstance(value, Keys):
                self.report("cancelled", self._cell_to_report(operand, at), quantity)
            elif value is None and not has_keys:
                self.report("missing", self._cell_to_report(operand, at), quantity)

    def _cell_to_report(self, operand: Node, at: Address) -> Address:
        """The operand's own cell, if it is a cell of a worksheet; or else the cell being calculated."""
        target = self.target(operand, at) if isinstance(operand, Ref) else None
        return target if isinstance(target, Address) and not target.is_factor else at
