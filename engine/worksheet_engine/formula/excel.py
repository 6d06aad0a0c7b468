"""A formula as Excel needs it, with the same care for keys, empty cells and errors as `evaluate`.

Where Python gives several keys, Excel gives the first. Only functions of Excel 2010 are used.
"""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..core.values import Address, Value, exact_text
from .caption import infix
from .tree import Arithmetic, ColumnSum, Condition, Const, If, Node, OwnRow, Ref, Sum

KEYS_NAME = "NotationKeys"
_SIGNS = {sign: sign for sign in "+-*/^"} | {
    "INTERPOLATE": "(({2})+(({4})-({2}))*MEDIAN(0,1,(({0})-({1}))/(({3})-({1}))))"
}
_OURS = re.compile(r'=\s*IF\(\s*1\s*,.*,\s*"auto"\s*\)\s*', re.DOTALL | re.IGNORECASE)
_NOTHING = '""'


def marked(expression: str) -> str:
    """The wrapping tells our formulas from an expert's, however a spreadsheet has rewritten them."""
    return f'=IF(1,{expression},"auto")'


# One of ours, in a file whose formulas we cannot read.
UNREADABLE_FORMULA = marked("?")


def is_marked(formula: str) -> bool:
    return _OURS.fullmatch(formula) is not None


def literal(value: Value) -> str:
    if isinstance(value, float):
        return exact_text(value)
    return '"' + str(value or "").replace('"', '""') + '"'


def not_a_key(cells: str) -> str:
    # FIND, unlike MATCH, does not take a typed "?" for a wildcard.
    return f'ISERROR(FIND(";"&UPPER({cells})&";",{KEYS_NAME}))'


class AllowedValues(NamedTuple):
    """What may be typed in a cell: a choice from a named list, or keys and numbers within limits."""

    choices: str = ""
    minimum: float | None = None
    maximum: float | None = None

    @property
    def limits(self) -> list[tuple[str, str]]:
        ends = (("<", self.minimum), (">", self.maximum))
        return [(sign, exact_text(end)) for sign, end in ends if end is not None]

    def refuses(self, cell: str) -> str:
        if self.choices:
            return f'AND({cell}<>"",ISNA(MATCH({cell}&"",{self.choices},0)))'
        if not self.limits:
            return f"{not_a_key(cell)}>ISNUMBER({cell})"
        outside = _any(f"{cell}{sign}{end}" for sign, end in self.limits)
        return f"IF(ISNUMBER({cell}),{outside},{not_a_key(cell)})"

    def refuses_any(self, cells: str) -> str:
        if ":" not in cells:
            return self.refuses(cells)
        if self.choices:
            return f'SUMPRODUCT(({cells}<>"")*ISNA(MATCH({cells}&"",{self.choices},0)))'
        outside = [f'COUNTIF({cells},"{sign}"&{end})' for sign, end in self.limits]
        return ",".join([f"SUMPRODUCT(--{not_a_key(cells)})>COUNT({cells})", *outside])


def _any(conditions: Iterable[str]) -> str:
    return f"OR({','.join(dict.fromkeys(conditions))})"


def _first(texts: Sequence[str], test: str = '{}<>""') -> str:
    return (
        texts[0] if len(texts) == 1 else f"IF({test.format(texts[0])},{texts[0]},{_first(texts[1:], test)})"
    )


def _chosen(position: str, cells: Sequence[str], passed: int = 0) -> str:
    """LibreOffice takes no more than 30 values in one CHOOSE."""
    own = f"CHOOSE({position}{-passed or ''},{','.join(cells[passed : passed + 30])})"
    if len(cells) <= passed + 30:
        return own
    return f"IF({position}>{passed + 30},{_chosen(position, cells, passed + 30)},{own})"


class Guards(NamedTuple):
    """What must be sound for a formula to have a value: cells that experts type in, and other tests."""

    cells: list[Address]
    tests: list[str]


class ExcelTranslator(ABC):
    """Writes formulas over the places that a subclass supplies. `at` is the cell being written."""

    @abstractmethod
    def cell(self, address: Address, at: Address) -> str:
        """A reference, or a stand-in for a cell that is not in the workbook."""

    @abstractmethod
    def ranges(self, cells: Sequence[Address], at: Address, in_order: bool = False) -> list[str]:
        """As few ranges as cover the cells."""

    @abstractmethod
    def domain(self, address: Address) -> AllowedValues | None:
        """None for a cell where nothing wrong can be typed."""

    @abstractmethod
    def constant(self, node: Node, at: Address) -> str | None:
        """The id that a key always has, if it does not depend on what is typed."""

    @abstractmethod
    def options(self, address: Address) -> tuple[str, Sequence[str]]:
        """The name of a cell's list of choices, and their ids."""

    @abstractmethod
    def label(self, choice: str, address: Address) -> str:
        """How a choice reads in that cell."""

    @abstractmethod
    def members(self, node: ColumnSum) -> Sequence[Address]: ...

    @abstractmethod
    def member_ranges(self, node: ColumnSum, column: str, at: Address) -> list[str]:
        """The ranges of one column in the rows that a sum goes over."""

    def value(self, node: Node, at: Address) -> str:
        guards = Guards([], [])
        text = self._value(node, at, guards)
        by_domain: dict[AllowedValues, list[Address]] = {}
        for address in dict.fromkeys(guards.cells):
            if domain := self.domain(address):
                by_domain.setdefault(domain, []).append(address)
        tests = [d.refuses_any(cells) for d, group in by_domain.items() for cells in self.ranges(group, at)]
        return f"IF({_any(tests + guards.tests)},NA(),{text})" if tests or guards.tests else text

    def _value(self, node: Node, at: Address, guards: Guards) -> str:
        match node:
            case Const(str(choice)):
                return literal(self.label(choice, at))
            case Const(value):
                return literal(value)
            case OwnRow():
                return literal(self.label(at.row, at))
            case Ref():
                return self._lookup(node, at, guards, as_value=True)
            case Condition():
                return self._test(node, at, guards)
            case If(test, then, otherwise):
                return (
                    f"IF({self._test(test, at, guards)},{self.value(then, at)},{self.value(otherwise, at)})"
                )
            case Sum(terms):
                xs = [self._operand(term, at, guards) for _, term in terms]
                total = "".join(
                    f"{'+' if sign > 0 else '-'}N({x})" for (sign, _), x in zip(terms, xs, strict=True)
                )
                # Joining all the terms passes on an error in any of them.
                keys = f'IF({"&".join(xs)}="","",{_first(xs)})'
                return f"IF(COUNT({','.join(xs)}),{total.removeprefix('+')},{keys})"
            case Arithmetic():
                return self._algebra(node, [self._operand(operand, at, guards) for operand in node.operands])
            case ColumnSum():
                return self._keyed_sum(node, at, guards) if node.where else self._sum(node, at, guards)

    def _operand(self, node: Node, at: Address, guards: Guards) -> str:
        return self._lookup(node, at, guards) if isinstance(node, Ref) else self._value(node, at, guards)

    def _algebra(self, node: Arithmetic, xs: list[str]) -> str:
        result = infix(node.shape, xs, _SIGNS)
        if not xs:
            return result
        if len(xs) == 1:
            return f'IF(ISNUMBER({xs[0]}),{result},{xs[0]}&"")'
        missing = f"IF({xs[0]}=0,0,NA())" if node.proportional else "NA()"
        texts = "&".join(f"T({x})" for x in xs)
        key = _first(xs, 'T({})<>""')
        otherwise = f'IF({texts}="",IF({xs[0]}="","",{missing}),{key})'
        return f"IF(COUNT({','.join(xs)})={len(xs)},{result},{otherwise})"

    def fixed_target(self, node: Node, at: Address) -> Address | None:
        """The one cell that a reference always points at."""
        if not isinstance(node, Ref):
            return None
        keys = [self.constant(key, at) for key in node.keys]
        return None if None in keys else Address(node.scope, "/".join(map(str, keys)), node.column)

    def _lookup(self, ref: Ref, at: Address, guards: Guards, as_value: bool = False) -> str:
        if target := self.fixed_target(ref, at):
            guards.cells.append(target)
            cell = self.cell(target, at)
            # A bare reference to an empty cell would show 0.
            return f'IF({cell}="","",{cell})' if as_value else cell
        keys = [self.constant(key, at) for key in ref.keys]
        key = ref.keys[keys.index(None)]
        chooser = self.fixed_target(key, at)
        if not chooser or self.cell(chooser, at) == _NOTHING:
            return _NOTHING
        name, options = self.options(chooser)
        targets = [Address(ref.scope, "/".join(k or option for k in keys), ref.column) for option in options]
        chosen = self.cell(chooser, at)
        position = f'MATCH({chosen}&"",{name},0)'
        cells = [self.cell(target, at) for target in targets]
        if set(cells) == {_NOTHING}:
            return f'IF({chosen}="","",IF({position},""))'
        if (
            targets[0].is_factor
            and _NOTHING not in cells
            and len(run := self.ranges(targets, at, in_order=True)) == 1
        ):
            picked = f"INDEX({run[0]},{position})"
        else:
            picked = _chosen(position, cells)
        value = f'IF({picked}="","",{picked})'
        if domain := self.domain(targets[0]):
            value = f"IF({domain.refuses(picked)},NA(),{value})"
        return f'IF({chosen}="","",{value})'

    def _compared(self, node: Node, other: Address | None, at: Address, guards: Guards) -> str:
        """One side of a comparison. An id is written as the label that the other side would hold."""
        if other and not isinstance(node, Ref) and (choice := self.constant(node, at)):
            return literal(self.label(choice, other))
        return self._operand(node, at, guards)

    def _test(self, test: Condition, at: Address, guards: Guards) -> str:
        if test.name.isalpha():
            xs = [self._operand(arg, at, guards) for arg in test.args]
            # The second condition passes an error on, as ISNUMBER alone would not.
            return (
                f'AND(ISNUMBER({xs[0]}),{xs[0]}<>"")'
                if test.name == "ISNUMBER"
                else f"{test.name}({','.join(xs)})"
            )
        left, right = test.args
        a = self._compared(left, self.fixed_target(right, at), at, guards)
        b = self._compared(right, self.fixed_target(left, at), at, guards)
        if test.name in ("=", "<>"):
            return f'{a}&""{test.name}{b}&""'
        return f"AND(COUNT({a},{b})=2,{a}{test.name}{b})"

    def _sum(self, node: ColumnSum, at: Address, guards: Guards) -> str:
        members = self.members(node)
        guards.cells.extend(members)
        ranges = self.ranges(members, at)
        key = _NOTHING
        for cells in reversed(ranges):
            key = f'IFERROR(VLOOKUP("?*",{cells},1,0),{key})'
        listed = ",".join(ranges)
        return f"IF(OR(COUNT({listed}),SUM({listed})),SUM({listed}),{key})" if ranges else _NOTHING

    def _keyed_sum(self, node: ColumnSum, at: Address, guards: Guards) -> str:
        members = self.members(node)
        if not members:
            return _NOTHING
        beside = [members[-1].beside(column) for column, _ in node.where]
        wanted = [
            self._compared(w, cell, at, guards) for (_, w), cell in zip(node.where, beside, strict=True)
        ]
        columns = (self.member_ranges(node, cell.column, at) for cell in (members[-1], *beside))
        domain = self.domain(members[-1])
        totals, counts, key = [], [], _NOTHING
        for cells, *keys in zip(*columns, strict=False):
            criteria = ",".join(f'{k},"="&{w}' for k, w in zip(keys, wanted, strict=True))
            matching = "*".join(f'({k}&""={w}&"")' for k, w in zip(keys, wanted, strict=True))
            totals.append(f"SUMIFS({cells},{criteria})")
            counts.append(f'COUNTIFS({cells},">-1E+300",{criteria})')
            key = f'IFERROR(LOOKUP(2,1/({matching}*ISTEXT({cells})*({cells}<>"")),{cells}),{key})'
            for cell, k in zip(beside, keys, strict=True):
                listed = self.domain(cell)
                guards.tests.append(listed.refuses_any(k) if listed else f"SUMPRODUCT(--ISERROR({k}))")
            if domain:
                guards.tests.append(f"SUMPRODUCT({matching}*{not_a_key(cells)}*(1-ISNUMBER({cells})))")
                guards.tests.extend(
                    f'COUNTIFS({cells},"{sign}"&{end},{criteria})' for sign, end in domain.limits
                )
        if not totals:
            return _NOTHING
        total = "+".join(totals)
        text = f"IF(OR({','.join(counts)},{total}),{total},{key})"
        typed = [f'{w}=""' for w in wanted if not w.startswith('"')]
        return f'IF({_any(typed)},"",{text})' if typed else text
