"""Which cells a lookup or a criterion such as `>0` picks."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable

from .operands import PLAIN_NUMBER, Scalar, as_number, as_text, unless_error
from .syntax import Unsupported

COMPARISONS = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_CRITERION_SIGN = re.compile(r"<>|<=|>=|[=<>]")
# More than this could make a match very slow.
_MAX_WILDCARDS = 3


def equal_to(wanted: Scalar) -> Callable[[Scalar], bool]:
    """The test that a lookup makes: text matches in upper or lower case, with `*` and `?` as wildcards."""
    wanted = unless_error(wanted)
    if not isinstance(wanted, str):
        return lambda value: type(value) is type(wanted) and value == wanted and value is not None
    if "~" in wanted or wanted.count("*") > _MAX_WILDCARDS:
        raise Unsupported
    pattern = re.escape(wanted).replace(r"\*", ".*").replace(r"\?", ".")
    matches = re.compile(pattern, re.IGNORECASE | re.DOTALL).fullmatch
    return lambda value: isinstance(value, str) and matches(value) is not None


def criterion_test(criterion: Scalar) -> Callable[[Scalar], bool]:
    """The test that SUMIFS makes for a criterion, which is a value or a text such as `>0`."""
    criterion = unless_error(criterion)
    if criterion is None:
        criterion = 0.0
    operand = as_text(criterion)
    sign = "="
    if match := _CRITERION_SIGN.match(operand):
        sign = match.group()
        operand = operand.removeprefix(sign)
    if PLAIN_NUMBER.fullmatch(operand.replace(".", "", 1)):
        return _number_criterion(sign, float(operand))
    return _text_criterion(sign, operand)


def _number_criterion(sign: str, limit: float) -> Callable[[Scalar], bool]:
    if sign == "=":
        return lambda value: as_number(value) == limit
    compare = COMPARISONS[sign]

    def matches(value: Scalar) -> bool:
        if type(value) is float:
            return bool(compare(value, limit))
        return sign == "<>"

    return matches


def _text_criterion(sign: str, wanted: str) -> Callable[[Scalar], bool]:
    if sign not in ("=", "<>"):
        raise Unsupported
    is_equal = equal_to(wanted)
    must_be_equal = sign == "="
    return lambda value: is_equal("" if value is None else value) == must_be_equal
