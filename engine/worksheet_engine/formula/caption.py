"""A formula as people read it: in a column's header, or with the numbers in it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

from ..core.values import exact_text, format_value
from .tree import (
    EMPTY,
    OWN_ROW,
    Arithmetic,
    ColumnSum,
    Condition,
    Const,
    If,
    Node,
    Op,
    OwnRow,
    Ref,
    Shape,
    Sum,
)

_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3, "neg": 4}
_PRINTED = {"+": " + ", "-": " − ", "*": " × ", "/": " / ", "^": "^", ",": ", "}
# Beside a decimal comma, arguments are set apart by semicolons.
_PRINTED_IN_FRENCH = _PRINTED | {",": "\u00a0; ", ".": ","}


def infix(shape: Shape, operands: Sequence[str], signs: Mapping[str, str], least: int = 0) -> str:
    """Arithmetic written out with `signs`, and with no more brackets than it needs."""
    if not isinstance(shape, Op):
        if isinstance(shape, int):
            return operands[shape]
        return exact_text(shape).replace(".", signs.get(".", "."))
    if shape.name not in _BINDING:
        if shape.name in signs:
            return signs[shape.name].format(
                *(infix(arg, operands, signs, _BINDING["^"]) for arg in shape.args)
            )
        arguments = (infix(arg, operands, signs) for arg in shape.args)
        return f"{shape.name}({signs.get(',', ',').join(arguments)})"
    binding = _BINDING[shape.name]
    text = infix(shape.args[0], operands, signs, binding)
    if shape.name == "neg":
        return signs["-"].strip() + text
    text += signs[shape.name] + infix(shape.args[1], operands, signs, binding + 1)
    return f"({text})" if binding < least else text


def caption(node: Node, leaf: Callable[[Node], str | None] = lambda node: None, lang: str = "en") -> str:
    """`leaf` may give its own text for any node: a column's letter, say, or a value."""
    signs = _PRINTED_IN_FRENCH if lang == "fr" else _PRINTED
    listed = signs[","].join

    def written(node: Node) -> str:
        return caption(node, leaf, lang)

    def bracketed(node: Node) -> str:
        text = written(node)
        return f"({text})" if isinstance(node, Sum) or text.startswith("-") else text

    if (text := leaf(node)) is not None:
        return text
    match node:
        case OwnRow():
            return "row"
        case Const(value):
            return f'"{value or ""}"' if isinstance(value, str | None) else format_value(value, lang=lang)
        case Ref(scope, keys, column):
            row = "" if keys == OWN_ROW else f"[{listed(map(written, keys))}]"
            return f"{scope.lstrip('@')}{row}.{column}"
        case Sum(terms):
            parts = (_PRINTED["+" if sign > 0 else "-"] + bracketed(term) for sign, term in terms)
            return "".join(parts).removeprefix(_PRINTED["+"])
        case Arithmetic(shape, operands):
            return infix(shape, [bracketed(operand) for operand in operands], signs)
        case Condition(name, args) if not name.isalpha():
            return f" {name} ".join(map(written, args))
        case Condition(name, args):
            return f"{name}({listed(map(written, args))})"
        case If(test, then, otherwise):
            branches = (then,) if otherwise == EMPTY else (then, otherwise)
            return f"IF({listed(map(written, (test, *branches)))})"
        case ColumnSum(scope, column, where, tags):
            conditions = [*tags, *(f"{name} = {written(wanted)}" for name, wanted in where)]
            arguments = [f"{scope}.{column}", *conditions]
            return f"SUM({listed(arguments)})"
