"""Parses a formula as a workbook stores it, and lists the cells that it points at."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from ...core.places import Place, column_number, letters

LAST_ROW, LAST_COLUMN = 1_048_576, 16_384
MAX_LENGTH, MAX_DEPTH = 8192, 64
_CELL = r"\$?[A-Za-z]{1,3}\$?[0-9]{1,7}"
_TOKEN = re.compile(
    rf"""\s*(?:
      (?P<text>"(?:[^"]|"")*")
    | (?:(?P<tab>'(?:[^']|'')+'|[\w.]+)!|(?P<lost>\#REF!))?
      (?: (?P<area>{_CELL}(?::{_CELL})?|\$?[A-Za-z]{{1,3}}:\$?[A-Za-z]{{1,3}}|\$?[0-9]+:\$?[0-9]+)(?![\w.(])
        | (?P<error>\#(?:N/A|[A-Z/0]+[!?])) )
    | (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
    | (?P<name>[^\W\d][\w.]*\(?)
    | (?P<sign><>|<=|>=|\S)
    )""",
    re.VERBOSE,
)
_OPERATORS = (("=", "<>", "<", "<=", ">", ">="), ("&",), ("+", "-"), ("*", "/"), ("^",))


class Unsupported(Exception):
    """The formula uses something that we cannot work out, or not surely as a spreadsheet would."""


class CellError(Exception):
    """A spreadsheet's error value, such as #N/A. It is raised in a function and is a value outside."""


class Area(NamedTuple):
    """A cell or a range. With no `tab`, it is on the formula's own."""

    tab: str
    top: int
    left: int
    bottom: int
    right: int

    @property
    def is_one_cell(self) -> bool:
        return self.top == self.bottom and self.left == self.right

    @property
    def corner(self) -> Place:
        return Place(self.tab, self.top, self.left)

    @property
    def cells(self) -> str:
        """Such as `B2:C5`."""
        return f"{letters(self.left)}{self.top}:{letters(self.right)}{self.bottom}"

    def holds(self, place: Place) -> bool:
        inside = self.top <= place.row <= self.bottom and self.left <= place.column <= self.right
        return inside and place.tab.lower() == self.tab.lower()


class Name(NamedTuple):
    name: str


class Call(NamedTuple):
    """A function, or an operator under its sign."""

    name: str
    args: tuple[Expression, ...]


Expression: TypeAlias = Call | Area | Name | CellError | float | str | bool | None


def _area(token: re.Match[str]) -> Area:
    tab = token["tab"] or ""
    if tab.startswith("'"):
        tab = tab[1:-1].replace("''", "'")
    ends = token["area"].replace("$", "").split(":")
    columns = [column_number(letters) for end in ends if (letters := end.rstrip("0123456789"))]
    rows = [int(digits) for end in ends if (digits := re.sub("[A-Za-z]", "", end))]
    rows, columns = rows or [1, LAST_ROW], columns or [1, LAST_COLUMN]
    return Area(tab, min(rows), min(columns), max(rows), max(columns))


def areas_of(formula: str, own_tab: str) -> Iterator[Area]:
    """All that a formula points at, even one that we cannot parse."""
    for token in _TOKEN.finditer(formula):
        if token["area"] and not token["lost"]:
            area = _area(token)
            yield area if area.tab else area._replace(tab=own_tab)


@lru_cache(maxsize=4096)
def parse_excel(formula: str) -> Expression:
    if len(formula) > MAX_LENGTH:
        raise Unsupported
    parser = _Parser(formula.strip().removeprefix("="))
    expression = parser.expression()
    if parser.tokens:
        raise Unsupported
    return expression


class _Parser:
    def __init__(self, formula: str) -> None:
        self.tokens = list(_TOKEN.finditer(formula))[::-1]
        self.depth = 0

    def take(self, *signs: str) -> str:
        return self.tokens.pop()["sign"] if self.is_next(*signs) else ""

    def is_next(self, *signs: str) -> bool:
        return bool(self.tokens) and self.tokens[-1]["sign"] in signs

    def expression(self, level: int = 0) -> Expression:
        if level == len(_OPERATORS):
            return self.signed()
        left = self.expression(level + 1)
        while sign := self.take(*_OPERATORS[level]):
            left = Call(sign, (left, self.expression(level + 1)))
        return left

    def signed(self) -> Expression:
        minuses = 0
        while sign := self.take("-", "+"):
            minuses += sign == "-"
        operand = self.operand()
        while self.take("%"):
            operand = Call("/", (operand, 100.0))
        return Call("*", (operand, (-1.0) ** minuses)) if minuses else operand

    def operand(self) -> Expression:
        if not self.tokens:
            raise Unsupported
        token = self.tokens.pop()
        if token["error"] or token["lost"]:
            return CellError(token["error"] or token["lost"])
        if token["area"]:
            return _area(token)
        if token["text"]:
            return token["text"][1:-1].replace('""', '"')
        if token["number"]:
            return float(token["number"])
        if name := (token["name"] or "").upper():
            if name.endswith("("):
                return Call(name[:-1], self.arguments())
            return name == "TRUE" if name in ("TRUE", "FALSE") else Name(name)
        if token["sign"] == "(" and len(inner := self.arguments()) == 1:
            return inner[0]
        raise Unsupported

    def arguments(self) -> tuple[Expression, ...]:
        """Up to the closing bracket. An argument may be left out."""
        if self.take(")"):
            return ()
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise Unsupported
        args: list[Expression] = []
        while not args or self.take(","):
            args.append(None if self.is_next(",", ")") else self.expression())
        if not self.take(")"):
            raise Unsupported
        self.depth -= 1
        return tuple(args)
