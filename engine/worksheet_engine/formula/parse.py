"""From a line of text to a tree. Operators bind as they do in Excel."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from itertools import accumulate

from ..core.text import suggestion
from ..core.values import NOTATION_KEYS, Keys
from ..errors import FormulaError
from .tree import EMPTY, Arithmetic, ColumnSum, Condition, Const, If, Node, Op, OwnRow, Ref, Shape, Share, Sum

MAX_LENGTH = 2000
MAX_DEPTH = 32
MAX_OPERATORS = 100
COMPARISONS = ("=", "<>", "<", "<=", ">", ">=")
# The least and the most arguments that each function takes.
MATHS = {
    **dict.fromkeys(("EXP", "LN", "SQRT", "ABS"), (1, 1)),
    **dict.fromkeys(("AVERAGE", "MIN", "MAX"), (2, 8)),
    "INTERPOLATE": (5, 5),
}
TESTS = {"AND": (2, 8), "OR": (2, 8), "NOT": (1, 1), "ISNUMBER": (1, 1), "ENTERED": (1, 1)}
FUNCTIONS = {**MATHS, **TESTS, "IF": (2, 3), "SUM": (1, 4), "KEY": (1, 1)}
_DEPTH_CHANGE = {"(": 1, "[": 1, ")": -1, "]": -1}
_TOKEN = re.compile(
    r"""\s*( (?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)? | "[^"]*" | [a-z]\w*(?:-\w+)* | [A-Z]\w*
        | <> | <= | >= | [-+*/^%=<>(),.\[\]] )""",
    re.VERBOSE | re.ASCII,
)


def parse(text: str, qualify: Callable[[Ref], Ref] = lambda ref: ref) -> Node:
    """`qualify` gets each reference as written, and returns it with its scope and keys filled in."""
    if len(text) > MAX_LENGTH:
        raise FormulaError(f"the formula is longer than {MAX_LENGTH} characters; split it into columns")
    parser = _Parser(_tokens(text.strip()), qualify)
    node = parser.expression()
    parser.expect("")
    return node


def _tokens(text: str) -> list[str]:
    """The tokens as a stack: the first is on top, and "" at the bottom marks the end."""
    tokens = []
    position = 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if not match:
            raise FormulaError(f"cannot read the formula from '{text[position:].strip()[:20]}' on")
        tokens.append(match[1])
        position = match.end()
    if sum(token in "+-*/^" for token in tokens) > MAX_OPERATORS:
        raise FormulaError(f"the formula has more than {MAX_OPERATORS} operators; split it into columns")
    depths = accumulate(_DEPTH_CHANGE.get(token, 0) for token in tokens)
    if max(depths, default=0) > MAX_DEPTH:
        raise FormulaError(f"the formula is nested more than {MAX_DEPTH} deep; split it into columns")
    return ["", *reversed(tokens)]


def _is_literal(node: Node) -> bool:
    if isinstance(node, Arithmetic):
        return not node.operands
    return isinstance(node, Const) and isinstance(node.value, float)


def _numeric(node: Node) -> Node:
    if isinstance(node, Condition | OwnRow) or (isinstance(node, Const) and isinstance(node.value, str)):
        raise FormulaError("arithmetic needs numbers, and was given text or a comparison")
    return node


def _arithmetic(name: str, *args: Node) -> Arithmetic:
    """One operation on `args`. Arithmetic among them is merged in, so that each operand is listed once."""
    operands: list[Node] = []

    def position_of(node: Node) -> int:
        if node not in operands:
            operands.append(node)
        return operands.index(node)

    def renumbered(shape: Shape, inner: Arithmetic) -> Shape:
        if isinstance(shape, Op):
            return Op(shape.name, tuple(renumbered(arg, inner) for arg in shape.args))
        return position_of(inner.operands[shape]) if isinstance(shape, int) else shape

    def shape_of(node: Node) -> Shape:
        if isinstance(node, Arithmetic):
            return renumbered(node.shape, node)
        if isinstance(node, Const) and isinstance(node.value, float):
            return node.value
        return position_of(_numeric(node))

    return Arithmetic(Op(name, tuple(shape_of(arg) for arg in args)), tuple(operands))


class _Parser:
    def __init__(self, tokens: list[str], qualify: Callable[[Ref], Ref]) -> None:
        self.tokens = tokens
        self.qualify = qualify

    def peek(self) -> str:
        return self.tokens[-1]

    def take(self, *wanted: str) -> str:
        return self.tokens.pop() if self.peek() in wanted else ""

    def expect(self, wanted: str) -> None:
        if self.peek() != wanted:
            raise self.unexpected(f"'{wanted}'" if wanted else "the end")
        self.tokens.pop()

    def unexpected(self, wanted: str) -> FormulaError:
        found = f"'{self.peek()}'" if self.peek() else "the end"
        return FormulaError(f"expected {wanted} and found {found}")

    def name(self) -> str:
        if not self.peek()[:1].isalpha():
            raise self.unexpected("a name, a number or a bracket")
        return self.tokens.pop()

    def expression(self) -> Node:
        node = self.sum()
        if comparison := self.take(*COMPARISONS):
            node = Condition(comparison, (node, self.sum()))
        return node

    def sum(self) -> Node:
        first = self.product()
        terms = [("+", first)]
        while sign := self.take("+", "-"):
            terms.append((sign, self.product()))
        if len(terms) > 1 and not any(_is_literal(term) for _, term in terms):
            return Sum(tuple((1 if sign == "+" else -1, _numeric(term)) for sign, term in terms))
        # `1 - R` is no total: with R empty it must not quietly be 1.
        node = first
        for sign, term in terms[1:]:
            node = _arithmetic(sign, node, term)
        return node

    def product(self) -> Node:
        node = self.power()
        while operator := self.take("*", "/"):
            node = _arithmetic(operator, node, self.power())
        return node

    def power(self) -> Node:
        node = self.signed()
        while self.take("^"):
            node = _arithmetic("^", node, self.signed())
        return node

    def signed(self) -> Node:
        if sign := self.take("-", "+"):
            return _arithmetic("neg", self.signed()) if sign == "-" else self.signed()
        return self.atom()

    def atom(self) -> Node:
        token = self.peek()
        if self.take("("):
            node = self.expression()
            self.expect(")")
            return node
        if token.startswith('"'):
            return Const(self.tokens.pop()[1:-1] or None)
        if token.lstrip(".")[:1].isdigit():
            if math.isinf(float(token)):
                raise FormulaError(f"{token} is too large")
            number = float(self.tokens.pop())
            return Const(Share(f"{number / 100:.15g}") if self.take("%") else number)
        name = self.name()
        if self.take("("):
            return self.call(name)
        return OwnRow() if name == "row" else self.qualify(self.reference(name))

    def arguments(self, closing: str) -> tuple[Node, ...]:
        args = [self.expression()]
        while self.take(","):
            args.append(self.expression())
        self.expect(closing)
        return tuple(args)

    def reference(self, name: str) -> Ref:
        keys = self.arguments("]") if self.take("[") else ()
        if not keys and self.peek() != ".":
            return Ref("", (), name)
        self.expect(".")
        return Ref(name, keys, self.name())

    def column_sum(self) -> ColumnSum:
        summed = self.qualify(self.reference(self.name()))
        where = []
        while self.take(","):
            column = self.qualify(Ref(summed.scope, (), self.name())).column
            self.expect("=")
            where.append((column, self.atom()))
        self.expect(")")
        return ColumnSum(summed.scope, summed.column, tuple(where))

    def call(self, name: str) -> Node:
        if name not in FUNCTIONS:
            raise FormulaError(f"there is no function {name}. {suggestion(name, FUNCTIONS)}")
        if name == "SUM":
            return self.column_sum()
        args = self.arguments(")")
        least, most = FUNCTIONS[name]
        if not least <= len(args) <= most:
            count = str(least) if least == most else f"{least} to {most}"
            raise FormulaError(f"{name} takes {count} argument(s), and was given {len(args)}")
        first = args[0]
        if name in MATHS:
            return _arithmetic(name, *args)
        if name == "KEY":
            if isinstance(first, Const) and first.value in NOTATION_KEYS:
                return Const(Keys({str(first.value)}))
            raise FormulaError(f"KEY takes one of {', '.join(NOTATION_KEYS)}, in quotes")
        if name == "IF" and isinstance(first, Condition):
            return If(test=first, then=args[1], otherwise=args[2] if len(args) == 3 else EMPTY)
        all_conditions = all(isinstance(arg, Condition) for arg in args)
        if name == "IF" or (name in ("AND", "OR", "NOT") and not all_conditions):
            raise FormulaError(f"{name} needs a condition, such as A > 0")
        if name == "ENTERED" and not isinstance(first, Ref):
            raise FormulaError("ENTERED takes a cell")
        return Condition(name, args)
