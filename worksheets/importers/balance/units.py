"""Finds the unit of energy that a text names."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from .declared import layout

_LONGEST_TEXT = 500
# In brackets, or after a comma or a line break.
_UNITS_IN_LABEL = (
    re.compile(r"(?P<label>.+)[(\[](?P<unit>[^()\[\]]+)[)\]]\s*", re.DOTALL),
    re.compile(r"(?P<label>.+)[,\n](?P<unit>[^,\n]+)", re.DOTALL),
)
# Stands in a text for a unit that was taken out of it.
_GAP = "_"
_POWER_OF_TEN = r"(?:10+|0{3,}|10 ?[0-9]{1,2}|1e ?[0-9]{1,2})"


class Unit(NamedTuple):
    """`tj` is the energy in one of it. It is 0 for a unit of mass or volume."""

    name: str
    tj: float


def plain_words(text: str) -> str:
    """In small letters, without accents, and with one space in place of all that is no letter or digit."""
    bare = unicodedata.normalize("NFKD", text[:_LONGEST_TEXT]).casefold()
    return " ".join(re.findall(r"[^\W_]+", "".join(c for c in bare if not unicodedata.combining(c))))


@cache
def energy_units() -> dict[str, Unit]:
    return {name: Unit(name, float(unit["tj"])) for name, unit in layout("units").items()}


def _pattern(spellings: Iterable[str]) -> str:
    """Any word may be in the plural."""
    return _pattern_of(tuple(spellings))


@cache
def _pattern_of(spellings: tuple[str, ...]) -> str:
    longest_first = sorted(map(plain_words, spellings), key=len, reverse=True)
    return "|".join(spelling.replace(" ", "s? ") + "s?" for spelling in longest_first)


@cache
def _patterns() -> tuple[re.Pattern[str], re.Pattern[str]]:
    """Each has a group for every unit, or every multiple, in the declared order."""
    units = "|".join(f"({_pattern([name, *unit['also']])})" for name, unit in layout("units").items())
    multiples = "|".join(f"({_pattern(words)})" for words in layout("multiples").values())
    return re.compile(rf"(?<![a-z])(?:{units})\b"), re.compile(rf"\b(?:{multiples})(?: (?:of|de|d))? ?$")


def _named(text: str) -> tuple[set[Unit], str]:
    """The units of energy in a text, and its other words, with a gap for each unit."""
    unit_pattern, multiple_pattern = _patterns()
    rest = plain_words(text)
    units = set()
    others = []
    while match := unit_pattern.search(rest):
        unit = list(energy_units().values())[(match.lastindex or 1) - 1]
        before = rest[: match.start()]
        if multiple := multiple_pattern.search(before):
            unit = multiplied(unit, int(list(layout("multiples"))[(multiple.lastindex or 1) - 1]))
            before = before[: multiple.start()]
        units.add(unit)
        others += [before, _GAP]
        rest = rest[match.end() :]
    return units, " ".join(" ".join([*others, rest]).split())


def multiplied(unit: Unit, times: int) -> Unit:
    tj = float(f"{unit.tj * times:.12g}")
    return next(
        (known for known in energy_units().values() if known.tj == tj), Unit(f"{times} {unit.name}", tj)
    )


def units_in(title: str) -> set[Unit]:
    """A multiple that we cannot tie to its unit, as in `toe (thousands)`, leaves the unit in doubt."""
    units, others = _named(title)
    multiples = [word for words in layout("multiples").values() for word in words]
    anywhere = _pattern([word for word in multiples if len(word) > 3])
    beside = f"(?:{_pattern([*multiples, *layout('doubtful-multiples')])}|{_POWER_OF_TEN})"
    doubt = rf"\b(?:{anywhere}|{beside}(?: (?:of|de|d))? {_GAP}|{_GAP} (?:(?:x|in|en) ?)?{beside})\b"
    return set() if re.search(doubt, others) else units


def physical_unit_in(title: str) -> Unit | None:
    """Of a title with no unit of energy, that ends in one of mass or volume or says `physical units`."""
    words = plain_words(title)
    if _named(title)[0]:
        return None
    if re.search(rf"\b(?:{_pattern(layout('physical-words'))})\b", words):
        return Unit(title.strip(), 0.0)
    return label_and_unit(title)[1]


@lru_cache(maxsize=4096)
def label_and_unit(text: str) -> tuple[str, Unit | None]:
    """`Natural gas (TJ)` is a label and a unit, and `TJ` is a unit alone."""
    if unit := unit_alone(text):
        return "", unit
    for pattern in _UNITS_IN_LABEL:
        match = pattern.fullmatch(text[:_LONGEST_TEXT])
        if match and (unit := unit_alone(match["unit"])):
            return match["label"].strip(), unit
    return text, None


@lru_cache(maxsize=1024)
def unit_alone(text: str) -> Unit | None:
    """The unit, if the text is nothing else. `TJ: Terajoule` names one twice."""
    units, others = _named(text)
    others = re.sub(rf"\b(?:in|en|ncv|pci|{_GAP})\b", "", others).strip()
    if len(units) == 1 and not others:
        return units.pop()
    physical = _pattern(layout("physical-units"))
    multiples = _pattern([word for words in layout("multiples").values() for word in words])
    is_physical = not units and re.fullmatch(rf"(?:(?:{multiples}) (?:of |de )?)?(?:{physical})", others)
    return Unit(text.strip(), 0.0) if is_physical else None


def is_gross(text: str) -> bool:
    return re.search(rf"\b(?:{_pattern(layout('gross-words'))})\b", plain_words(text)) is not None
