"""Excel's operators, and those of its functions that our formulas and experts' plainer ones use.

Where the answer would depend on the locale or on the spreadsheet, they raise `Unsupported`.
"""

from __future__ import annotations

import math
import operator
import re
import statistics
from collections.abc import Callable, Iterable, Iterator
from decimal import ROUND_HALF_UP, Decimal
from typing import Any, NamedTuple, TypeAlias

from .syntax import CellError, Unsupported

Scalar: TypeAlias = float | str | bool | CellError | None
_COMPARISONS = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_CRITERION = re.compile(r"(<>|<=|>=|[=<>])?(.*)", re.DOTALL)
_PLAIN_NUMBER = re.compile(r"-?[0-9]+(E[-+]?[0-9]+)?", re.IGNORECASE)


class Table(NamedTuple):
    """The values of a range, row after row."""

    values: list[Scalar]
    width: int = 1


def sound(value: Scalar) -> float | str | bool | None:
    if isinstance(value, CellError):
        raise CellError(*value.args)
    return value


def number(value: Scalar) -> float:
    value = sound(value)
    if not isinstance(value, str):
        return float(value or 0)
    if re.search("[0-9]", value):
        raise Unsupported
    raise CellError("#VALUE!")


def text(value: Scalar) -> str:
    value = sound(value)
    if isinstance(value, bool):
        return str(value).upper()
    return f"{value:.15G}" if isinstance(value, float) else value or ""


def _rank(value: Scalar, other: Scalar) -> tuple[int, Any]:
    """Numbers come before text, and text before truth values. An empty cell is of the other's kind."""
    if value is None:
        value = type(other)() if other is not None else 0.0
    if isinstance(value, str):
        return 1, value.lower()
    return 2 if isinstance(value, bool) else 0, value


def _comparison(sign: str) -> Callable[[Scalar, Scalar], bool]:
    def compare(left: Scalar, right: Scalar) -> bool:
        left, right = sound(left), sound(right)
        return bool(_COMPARISONS[sign](_rank(left, right), _rank(right, left)))

    return compare


def _arithmetic(function: Callable[..., float]) -> Callable[..., float]:
    def calculate(*args: Scalar) -> float:
        try:
            result = float(function(*map(number, args)))
        except ZeroDivisionError:
            raise CellError("#DIV/0!") from None
        except (ArithmeticError, ValueError):
            raise CellError("#NUM!") from None
        if not math.isfinite(result):
            raise CellError("#NUM!")
        return result + 0.0

    return calculate


def _round(value: float, digits: float) -> float:
    step = Decimal(1).scaleb(-int(digits))
    return float(Decimal(f"{value:.15g}").quantize(step, ROUND_HALF_UP))


def _find(wanted: Scalar, within: Scalar) -> float:
    position = text(within).find(text(wanted))
    if position < 0:
        raise CellError("#VALUE!")
    return position + 1.0


def _equal_to(wanted: Scalar) -> Callable[[Scalar], bool]:
    """As a lookup matches: in any case, and with `*` and `?` as wildcards."""
    if not isinstance(wanted := sound(wanted), str):
        return lambda value: type(value) is type(wanted) and value == wanted and value is not None
    if "~" in wanted or wanted.count("*") > 3:
        raise Unsupported
    pattern = re.escape(wanted).replace(r"\*", ".*").replace(r"\?", ".")
    matches = re.compile(pattern, re.IGNORECASE | re.DOTALL).fullmatch
    return lambda value: isinstance(value, str) and matches(value) is not None


def _criterion(given: Scalar) -> Callable[[Scalar], bool]:
    """The test that SUMIFS makes of a value, or of a text such as `>0`."""
    if not isinstance(given := sound(given), str):
        given = f"={text(0.0 if given is None else given)}"
    sign, wanted = re.split(_CRITERION, given, maxsplit=1)[1:3]
    if _PLAIN_NUMBER.fullmatch(wanted.replace(".", "", 1)):
        limit, compare = float(wanted), _COMPARISONS[sign or "="]
        if sign in (None, "="):
            return lambda value: _as_number(value) == limit
        return lambda value: bool(compare(value, limit)) if type(value) is float else sign == "<>"
    if sign not in (None, "=", "<>"):
        raise Unsupported
    is_equal = _equal_to(wanted)
    return lambda value: is_equal("" if value is None else value) != (sign == "<>")


def _as_number(value: Scalar) -> float | None:
    if isinstance(value, str) and _PLAIN_NUMBER.fullmatch(value):
        return float(value)
    return value if type(value) is float else None


def _table(value: Table | Scalar) -> Table:
    if isinstance(value, Table):
        return value
    return Table([sound(value)])


def single(value: Table | Scalar) -> Scalar:
    if not isinstance(value, Table):
        return value
    if len(value.values) != 1:
        raise Unsupported
    return value.values[0]


def _numbers(args: Iterable[Table | Scalar]) -> Iterator[float]:
    """Text in a range is skipped, while a value given directly must be a number."""
    for arg in args:
        if isinstance(arg, Table):
            yield from (value for value in map(sound, arg.values) if type(value) is float)
        else:
            yield number(arg)


def _statistic(function: Callable[[list[float]], float], of_nothing: str = "") -> Callable[..., float]:
    def calculate(*args: Table | Scalar) -> float:
        numbers = list(_numbers(args))
        if not numbers and of_nothing:
            raise CellError(of_nothing)
        return function(numbers) if numbers else 0.0

    return calculate


def _values(args: Iterable[Table | Scalar]) -> Iterator[Scalar]:
    for arg in args:
        yield from arg.values if isinstance(arg, Table) else [arg]


def _truths(args: Iterable[Table | Scalar]) -> list[bool]:
    return [bool(value) for value in map(sound, _values(args)) if isinstance(value, float | bool)]


def _matching(*pairs: Table | Scalar) -> list[bool]:
    tests = (
        map(_criterion(single(criterion)), _table(cells).values)
        for cells, criterion in zip(pairs[::2], pairs[1::2], strict=True)
    )
    return [all(results) for results in zip(*tests, strict=True)]


def _sumifs(summed: Table | Scalar, *pairs: Table | Scalar) -> float:
    rows = zip(_table(summed).values, _matching(*pairs), strict=True)
    return math.fsum(_numbers([Table([value for value, matches in rows if matches])]))


def _sumproduct(*args: Table | Scalar) -> float:
    rows = zip(*(map(sound, _table(arg).values) for arg in args), strict=True)
    return math.fsum(math.prod(v if type(v) is float else 0.0 for v in row) for row in rows)


def _match(wanted: Table | Scalar, among: Table | Scalar, kind: Table | Scalar = 1.0) -> float:
    if number(single(kind)):
        raise Unsupported
    is_equal = _equal_to(single(wanted))
    for position, value in enumerate(_table(among).values, 1):
        if is_equal(value):
            return float(position)
    raise CellError("#N/A")


def _index(cells: Table | Scalar, *at: Table | Scalar) -> Table:
    values, width = _table(cells)
    row, *column = (int(number(single(position))) for position in at)
    if min(row, *column, 1) < 1 or (not column and 1 < width < len(values)):
        raise Unsupported
    position = (row - 1) * width + column[0] if column else row
    if position > len(values) or (column and column[0] > width):
        raise CellError("#REF!")
    return Table([values[position - 1]])


def _vlookup(
    wanted: Table | Scalar, cells: Table | Scalar, column: Table | Scalar, nearest: Table | Scalar = 1.0
) -> Table:
    values, width = _table(cells)
    return _index(cells, _match(wanted, Table(values[::width]), nearest), column)


def _lookup(wanted: Table | Scalar, among: Table | Scalar, results: Table | Scalar) -> Scalar:
    limit = number(single(wanted))
    numbers = [(v, at) for at, v in enumerate(_table(among).values) if type(v) is float]
    if numbers != sorted(numbers):
        raise Unsupported
    positions = [at for value, at in numbers if value <= limit]
    return _table(results).values[positions[-1]] if positions else CellError("#N/A")


# These take one value for each argument.
OF_VALUES: dict[str, Callable[..., Scalar]] = {
    **{sign: _comparison(sign) for sign in _COMPARISONS},
    "+": _arithmetic(operator.add),
    "-": _arithmetic(operator.sub),
    "*": _arithmetic(operator.mul),
    "/": _arithmetic(operator.truediv),
    "^": _arithmetic(math.pow),
    "&": lambda left, right: text(left) + text(right),
    "ABS": _arithmetic(abs),
    "EXP": _arithmetic(math.exp),
    "LN": _arithmetic(lambda value: math.log(value)),
    "POWER": _arithmetic(math.pow),
    "ROUND": _arithmetic(_round),
    "SQRT": _arithmetic(math.sqrt),
    "FIND": _find,
    "LEN": lambda value: float(len(text(value))),
    "TRIM": lambda value: re.sub(" +", " ", text(value)).strip(" "),
    "UPPER": lambda value: text(value).upper(),
    "N": lambda value: 0.0 if isinstance(value, str) else number(value),
    "T": lambda value: value if isinstance(sound(value), str) else "",
    "NOT": lambda value: not number(value),
    "ISBLANK": lambda value: value is None,
    "ISERROR": lambda value: isinstance(value, CellError),
    "ISNA": lambda value: isinstance(value, CellError) and value.args == ("#N/A",),
    "ISNUMBER": lambda value: type(value) is float,
    "ISTEXT": lambda value: isinstance(value, str),
    "NA": lambda: CellError("#N/A"),
    "TRUE": lambda: True,
    "FALSE": lambda: False,
}
# These take whole ranges.
OF_RANGES: dict[str, Callable[..., Table | Scalar]] = {
    "AND": lambda *args: all(_truths(args)),
    "OR": lambda *args: any(_truths(args)),
    "AVERAGE": _statistic(statistics.fmean, "#DIV/0!"),
    "MAX": _statistic(max),
    "MEDIAN": _statistic(statistics.median, "#NUM!"),
    "MIN": _statistic(min),
    "PRODUCT": _statistic(math.prod),
    "SUM": _statistic(math.fsum),
    "COUNT": lambda *args: float(sum(type(value) is float for value in _values(args))),
    "COUNTA": lambda *args: float(sum(value is not None for value in _values(args))),
    "COUNTIF": lambda cells, criterion: float(sum(_matching(cells, criterion))),
    "COUNTIFS": lambda *pairs: float(sum(_matching(*pairs))),
    "SUMIF": lambda cells, criterion, summed=None: _sumifs(summed or cells, cells, criterion),
    "SUMIFS": _sumifs,
    "SUMPRODUCT": _sumproduct,
    "INDEX": _index,
    "LOOKUP": _lookup,
    "MATCH": _match,
    "VLOOKUP": _vlookup,
}
