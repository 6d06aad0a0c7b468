"""Numbers as people type them, in any locale."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable

_SPLIT = re.compile(
    r"(\(?[-+]? ?[0-9.,][0-9.,' ]*?(?:[eE][-+]?[0-9]{1,3})?\)?)\s*(%|[^\W\d_].*|10\^.*)?", re.DOTALL
)
# One space may separate thousands. A line break, a tab or a wider gap never does.
_TWO_NUMBERS = re.compile(r"\d[.,']?(?:\s{2,}|[^\S \u00a0\u2007-\u200a\u202f])[.,']?\d")
_LOOKALIKES = str.maketrans(
    {"−": "-", "–": "-", "‑": "-", "’": "'", "‘": "'", "´": "'", "．": ".", "，": ",", "٫": ".", "٬": "'"}
)


def _grammar(mark: str, other: str) -> re.Pattern[str]:
    grouped = rf"[1-9][0-9]{{0,2}}(?P<by>[{other}' ])[0-9]{{3}}(?:(?P=by)[0-9]{{3}})*"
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
            str(unicodedata.decimal(c, c))
            for c in text.translate(_LOOKALIKES)
            if unicodedata.category(c) != "Cf"
        )
    return " ".join(text.split())


def split_off_unit(text: str) -> tuple[str, str]:
    """The number at the start of a text, and the unit or percent sign after it."""
    if len(text) >= 100 or _TWO_NUMBERS.search(text):
        return "", text
    match = _SPLIT.fullmatch(normalised(text).removeprefix("'"))
    return (match[1].strip(), match[2] or "") if match else ("", text)


def numbers_by_decimal_mark(digits: str) -> dict[str, float]:
    """The number that each decimal mark would make of `digits`, where it makes one."""
    if digits[:1] == "(" and digits[-1:] == ")" and digits[1] not in "+-":
        digits = "-" + digits[1:-1]
    found = {}
    for mark, grammar in _GRAMMARS.items():
        match = grammar.fullmatch(digits)
        if not match or not (match["whole"] or match["fraction"]):
            continue
        # Nobody groups thousands before an exponent.
        if match["power"] and not (match["whole"] or "0").isdigit():
            continue
        whole, fraction = (re.sub("[^0-9]", "", match[part] or "") for part in ("whole", "fraction"))
        number = float(f"{match['sign']}{whole or 0}.{fraction or 0}{match['power'] or ''}")
        if math.isfinite(number):
            found[mark] = number + 0.0
    return found


def decimal_marks(texts: Iterable[str]) -> frozenset[str]:
    """The decimal marks that these texts prove their writer to use."""
    marks: set[str] = set()
    for text in texts:
        if ("," in text and "," not in marks) or ("." in text and len(marks) < 2 and marks != {"."}):
            found = numbers_by_decimal_mark(split_off_unit(text)[0])
            if len(found) == 1:
                marks.update(found)
    return frozenset(marks)


def possible_numbers(digits: str, marks: frozenset[str], forced: str | None = None) -> list[float]:
    """One number, or the two that `digits` could be, or none."""
    found = numbers_by_decimal_mark(digits)
    if len(set(found.values())) < 2:
        return list(found.values())[:1]
    if forced or len(marks) == 1:
        return [found[forced or min(marks)]]
    return [found["."]] if "." in digits and not marks else sorted(found.values(), key=abs)
