"""The nodes of a parsed formula."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from ..core.values import Value


class Share(float):
    """A number written as a percentage. It is never taken for a conversion of units."""


@dataclass(frozen=True)
class Const:
    value: Value


@dataclass(frozen=True)
class OwnRow:
    """`row`: the id of the row that is being calculated."""


@dataclass(frozen=True)
class Ref:
    """`scope[keys].column`: a cell of a worksheet, or a factor of a table."""

    scope: str
    keys: tuple[Node, ...]
    column: str


@dataclass(frozen=True)
class Sum:
    """Signed terms, of which only the numeric ones count."""

    terms: tuple[tuple[int, Node], ...]


class Op(NamedTuple):
    name: str
    args: tuple[Shape, ...]


@dataclass(frozen=True)
class Arithmetic:
    """Arithmetic that needs all its operands. The first is the quantity; the others are factors."""

    shape: Shape
    operands: tuple[Node, ...]

    @property
    def proportional(self) -> bool:
        """Whether a quantity of zero gives zero, whatever the factors are."""
        shape = self.shape
        while isinstance(shape, Op) and shape.name in "*/":
            shape = shape.args[0]
        return isinstance(shape, int)


@dataclass(frozen=True)
class Condition:
    """A comparison, or AND, OR, NOT, ISNUMBER, ENTERED."""

    name: str
    args: tuple[Node, ...]


@dataclass(frozen=True)
class If:
    test: Condition
    then: Node
    otherwise: Node


@dataclass(frozen=True)
class ColumnSum:
    """The sum of a column over the rows that have one of `tags` and whose cells match `where`."""

    scope: str
    column: str
    where: tuple[tuple[str, Node], ...] = ()
    tags: tuple[str, ...] = ()


# In a shape, a float is a literal and an int is the position of an operand.
Shape: TypeAlias = Op | float | int
Node: TypeAlias = Const | OwnRow | Ref | Sum | Arithmetic | Condition | If | ColumnSum

OWN_ROW = (OwnRow(),)
EMPTY = Const(None)


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Ref():
            return node.keys
        case Sum():
            return tuple(term for _, term in node.terms)
        case Arithmetic():
            return node.operands
        case Condition():
            return node.args
        case If():
            return node.test, node.then, node.otherwise
        case ColumnSum():
            return tuple(wanted for _, wanted in node.where)
    return ()


def references(node: Node) -> Iterator[Ref | ColumnSum]:
    if isinstance(node, Ref | ColumnSum):
        yield node
    for child in children(node):
        yield from references(child)
