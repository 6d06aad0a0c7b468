"""Excel's operators, and the functions that our formulas and experts' simple formulas use.

Where the answer would depend on the locale or on the spreadsheet, they raise `Unsupported`.
"""

from __future__ import annotations

import math
import operator
import re
import statistics
from collections.abc import Callable, Iterable, Iterator
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

from .criteria import COMPARISONS, criterion_test, equal_to
from .operands import Scalar, Table, as_number, as_table, as_text, number, single, unless_error
from .syntax import CellError, Unsupported


def _sort_key(value: Scalar, other: Scalar) -> tuple[int, Any]:
    """Numbers come before text, and text before truth values.

    An empty cell counts as 0, an empty text or FALSE, to match the type of `other`.
    """
    if value is None:
        value = 0.0 if other is None else type(other)()
    if isinstance(value, bool):
        return 2, value
    if isinstance(value, str):
        return 1, value.lower()
    return 0, value


def _comparison(sign: str) -> Callable[[Scalar, Scalar], bool]:
    def compare(left: Scalar, right: Scalar) -> bool:
        left = unless_error(left)
        right = unless_error(right)
        return bool(COMPARISONS[sign](_sort_key(left, right), _sort_key(right, left)))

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
        return result + 0.0  # Turns -0.0 into 0.0.

    return calculate


def _round(value: float, digits: float) -> float:
    step = Decimal(1).scaleb(-int(digits))
    return float(Decimal(f"{value:.15g}").quantize(step, ROUND_HALF_UP))


def _find(wanted: Scalar, within: Scalar) -> float:
    position = as_text(within).find(as_text(wanted))
    if position < 0:
        raise CellError("#VALUE!")
    return position + 1.0


def _mid(text: Scalar, start: Scalar, length: Scalar) -> str:
    whole = as_text(text)
    first = int(number(start)) - 1
    count = int(number(length))
    if first < 0 or count < 0:
        raise CellError("#VALUE!")
    return whole[first : first + count]


def _numbers(args: Iterable[Table | Scalar]) -> Iterator[float]:
    """Text in a range is skipped, while a value given directly must be a number."""
    for arg in args:
        if isinstance(arg, Table):
            yield from (value for value in map(unless_error, arg.values) if type(value) is float)
        else:
            yield number(arg)


def _statistic(function: Callable[[list[float]], float], error_if_empty: str = "") -> Callable[..., float]:
    def calculate(*args: Table | Scalar) -> float:
        numbers = list(_numbers(args))
        if not numbers and error_if_empty:
            raise CellError(error_if_empty)
        return function(numbers) if numbers else 0.0

    return calculate


def _values(args: Iterable[Table | Scalar]) -> Iterator[Scalar]:
    for arg in args:
        yield from arg.values if isinstance(arg, Table) else [arg]


def _truth_values(args: Iterable[Table | Scalar]) -> list[bool]:
    return [bool(value) for value in map(unless_error, _values(args)) if isinstance(value, float | bool)]


def _matching(*pairs: Table | Scalar) -> list[bool]:
    """Whether each row meets all the criteria. The arguments are a range, its criterion, and so on."""
    ranges = pairs[::2]
    criteria = pairs[1::2]
    results_by_range = (
        map(criterion_test(single(criterion)), as_table(cells).values)
        for cells, criterion in zip(ranges, criteria, strict=True)
    )
    return [all(results) for results in zip(*results_by_range, strict=True)]


def _sumifs(summed: Table | Scalar, *pairs: Table | Scalar) -> float:
    rows = zip(as_table(summed).values, _matching(*pairs), strict=True)
    selected = Table([value for value, matches in rows if matches])
    return math.fsum(_numbers([selected]))


def _sumproduct(*args: Table | Scalar) -> float:
    columns = (map(unless_error, as_table(arg).values) for arg in args)
    return math.fsum(map(_product, zip(*columns, strict=True)))


def _product(values: Iterable[Scalar]) -> float:
    """Anything but a number counts as 0."""
    return math.prod(value if type(value) is float else 0.0 for value in values)


def _match(wanted: Table | Scalar, among: Table | Scalar, match_type: Table | Scalar = 1.0) -> float:
    if number(single(match_type)):  # Only 0, the exact match, is supported.
        raise Unsupported
    is_equal = equal_to(single(wanted))
    for position, value in enumerate(as_table(among).values, 1):
        if is_equal(value):
            return float(position)
    raise CellError("#N/A")


def _index(cells: Table | Scalar, *coordinates: Table | Scalar) -> Table:
    """Takes a row and a column, or one position in a range that is a single row or column."""
    values, width = as_table(cells)
    row, *columns = (int(number(single(coordinate))) for coordinate in coordinates)
    if row < 0:
        raise CellError("#VALUE!")
    if row < 1 or any(column < 1 for column in columns):
        raise Unsupported
    if columns:
        column = columns[0]
        if column > width:
            raise CellError("#REF!")
        position = (row - 1) * width + column
    elif 1 < width < len(values):
        raise Unsupported
    else:
        position = row
    if position > len(values):
        raise CellError("#REF!")
    return Table([values[position - 1]])


def _vlookup(
    wanted: Table | Scalar, cells: Table | Scalar, column: Table | Scalar, nearest: Table | Scalar = 1.0
) -> Table:
    values, width = as_table(cells)
    first_column = Table(values[::width])
    row = _match(wanted, first_column, nearest)
    return _index(cells, row, column)


def _lookup(wanted: Table | Scalar, among: Table | Scalar, results: Table | Scalar) -> Scalar:
    """The result beside the last number that is not above `wanted`. The numbers must be in order."""
    limit = number(single(wanted))
    numbers = [
        (value, position) for position, value in enumerate(as_table(among).values) if type(value) is float
    ]
    if numbers != sorted(numbers):
        raise Unsupported
    positions = [position for value, position in numbers if value <= limit]
    if not positions:
        return CellError("#N/A")
    return as_table(results).values[positions[-1]]


# These take one value for each argument.
OF_VALUES: dict[str, Callable[..., Scalar]] = {
    **{sign: _comparison(sign) for sign in COMPARISONS},
    "+": _arithmetic(operator.add),
    "-": _arithmetic(operator.sub),
    "*": _arithmetic(operator.mul),
    "/": _arithmetic(operator.truediv),
    "^": _arithmetic(math.pow),
    "&": lambda left, right: as_text(left) + as_text(right),
    "ABS": _arithmetic(abs),
    "EXP": _arithmetic(math.exp),
    "INT": _arithmetic(math.floor),
    "LOG10": _arithmetic(math.log10),
    "LN": _arithmetic(lambda value: math.log(value)),
    "POWER": _arithmetic(math.pow),
    "ROUND": _arithmetic(_round),
    "SQRT": _arithmetic(math.sqrt),
    "FIND": _find,
    "LEFT": lambda text, length=1.0: _mid(text, 1.0, length),
    "MID": _mid,
    "VALUE": lambda value: number(as_number(value) if as_number(value) is not None else value),
    "LEN": lambda value: float(len(as_text(value))),
    "TRIM": lambda value: re.sub(" +", " ", as_text(value)).strip(" "),
    "UPPER": lambda value: as_text(value).upper(),
    "N": lambda value: 0.0 if isinstance(value, str) else number(value),
    "T": lambda value: value if isinstance(unless_error(value), str) else "",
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
    "AND": lambda *args: all(_truth_values(args)),
    "OR": lambda *args: any(_truth_values(args)),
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
