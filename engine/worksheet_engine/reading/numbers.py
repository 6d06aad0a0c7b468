"""Numbers as people type them, in any locale."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable

_NUMBER_AND_UNIT = re.compile(
    r"(\(?[-+]? ?[0-9.,][0-9.,' ]*?(?:[eE][-+]?[0-9]{1,3})?\)?)\s*(%|[^\W\d_].*|10\^.*)?", re.DOTALL
)
# One space may separate thousands. A line break, a tab or a wider gap never does.
_TWO_NUMBERS = re.compile(r"\d[.,']?(?:\s{2,}|[^\S \u00a0\u2007-\u200a\u202f])[.,']?\d")
_LOOKALIKES = str.maketrans(
    {"−": "-", "–": "-", "‑": "-", "’": "'", "‘": "'", "´": "'", "．": ".", "，": ",", "٫": ".", "٬": "'"}
)


def _grammar(mark: str, other_mark: str) -> re.Pattern[str]:
    """Numbers whose decimal mark is `mark`. `other_mark` may separate their thousands."""
    grouped = rf"[1-9][0-9]{{0,2}}(?P<by>[{other_mark}' ])[0-9]{{3}}(?:(?P=by)[0-9]{{3}})*"
    indian = r"[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}" if mark == "." else grouped.replace("by", "again")
    fraction = r"(?:[0-9]{3} )+[0-9]{1,3}|[0-9]*"
    return re.compile(
        rf"(?P<sign>[-+]?) ?(?P<whole>[0-9]*|{grouped}|{indian})(?:[{mark}](?P<fraction>{fraction}))?"
        r"(?P<power>[eE][-+]?[0-9]+)?"
    )


_GRAMMARS = {".": _grammar(".", ","), ",": _grammar(",", ".")}


def normalised(text: str) -> str:
    """One kind of space, minus, apostrophe and digit; nothing invisible."""
    if not text.isascii():
        text = "".join(
            str(unicodedata.decimal(character, character))
            for character in text.translate(_LOOKALIKES)
            if unicodedata.category(character) != "Cf"
        )
    return " ".join(text.split())


def split_off_unit(text: str) -> tuple[str, str]:
    """The number at the start of a text, and the unit or percent sign after it."""
    if len(text) >= 100 or _TWO_NUMBERS.search(text):
        return "", text
    match = _NUMBER_AND_UNIT.fullmatch(normalised(text).removeprefix("'"))
    if not match:
        return "", text
    digits, unit = match.groups("")
    return digits.strip(), unit


def numbers_by_decimal_mark(digits: str) -> dict[str, float]:
    """The number that each decimal mark would make of `digits`, where it makes one."""
    # Accountants put a negative number in brackets.
    if digits.startswith("(") and digits.endswith(")") and digits[1] not in "+-":
        digits = "-" + digits[1:-1]
    by_mark = {}
    for mark, grammar in _GRAMMARS.items():
        match = grammar.fullmatch(digits)
        if not match or not (match["whole"] or match["fraction"]):
            continue
        # Nobody groups thousands before an exponent.
        if match["power"] and not (match["whole"] or "0").isdigit():
            continue
        whole = re.sub("[^0-9]", "", match["whole"] or "")
        fraction = re.sub("[^0-9]", "", match["fraction"] or "")
        number = float(f"{match['sign']}{whole or 0}.{fraction or 0}{match['power'] or ''}")
        if math.isfinite(number):
            by_mark[mark] = number + 0.0  # Turns -0.0 into 0.0.
    return by_mark


def decimal_marks(texts: Iterable[str]) -> frozenset[str]:
    """The decimal marks that these texts prove their writer to use."""
    marks: set[str] = set()
    for text in texts:
        may_prove_comma = "," in text and "," not in marks
        may_prove_point = "." in text and "." not in marks
        if may_prove_comma or may_prove_point:
            digits, _ = split_off_unit(text)
            by_mark = numbers_by_decimal_mark(digits)
            if len(by_mark) == 1:
                marks.update(by_mark)
    return frozenset(marks)


def possible_numbers(digits: str, marks: frozenset[str], forced: str | None = None) -> list[float]:
    """One number, or the two that `digits` could be, or none."""
    by_mark = numbers_by_decimal_mark(digits)
    numbers = list(by_mark.values())
    if len(set(numbers)) < 2:
        return numbers[:1]
    if forced:
        return [by_mark[forced]]
    if len(marks) == 1:
        (mark,) = marks
        return [by_mark[mark]]
    if "." in digits and not marks:
        return [by_mark["."]]
    return sorted(numbers, key=abs)
