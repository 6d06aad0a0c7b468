"""The values that Excel's functions take, and how one kind is turned into another."""

from __future__ import annotations

import re
from typing import NamedTuple, TypeAlias

from .syntax import CellError, Unsupported

Scalar: TypeAlias = float | str | bool | CellError | None
PLAIN_NUMBER = re.compile(r"-?[0-9]+(E[-+]?[0-9]+)?", re.IGNORECASE)


class Table(NamedTuple):
    """The values of a range, row after row."""

    values: list[Scalar]
    width: int = 1


def unless_error(value: Scalar) -> float | str | bool | None:
    """The value itself. An error value is raised, so that it spreads as in a spreadsheet."""
    if isinstance(value, CellError):
        raise CellError(*value.args)
    return value


def number(value: Scalar) -> float:
    value = unless_error(value)
    if not isinstance(value, str):
        return float(value or 0)
    if re.search("[0-9]", value):  # Whether such a text is a number depends on the locale.
        raise Unsupported
    raise CellError("#VALUE!")


def as_text(value: Scalar) -> str:
    value = unless_error(value)
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return f"{value:.15G}"
    return value or ""


def as_number(value: Scalar) -> float | None:
    if isinstance(value, str) and PLAIN_NUMBER.fullmatch(value):
        return float(value)
    return value if type(value) is float else None


def as_table(value: Table | Scalar) -> Table:
    if isinstance(value, Table):
        return value
    return Table([unless_error(value)])


def single(value: Table | Scalar) -> Scalar:
    """The value of a range of one cell."""
    if not isinstance(value, Table):
        return value
    if len(value.values) != 1:
        raise Unsupported
    return value.values[0]
