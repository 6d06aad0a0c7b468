"""What the lines around a matrix say of its unit, its year and its country."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from worksheet_engine.core.text import fold
from worksheet_engine.declaration.model import Choices

from .declared import layout
from .long_table import heading_of
from .units import Unit, is_gross, plain_words, unit_alone, units_in

_YEAR = re.compile(r"(?<![0-9/.:-])(?:19|20)[0-9]{2}(?![0-9]|[/.-][0-9])|(?<=[^\W\d][ _-])(?:19|20)[0-9]{2}$")
# Such as "1 ktoe = 41.868 TJ".
_CONVERSION = re.compile(r"\b1 ?[A-Za-z]+ ?=")
_LONGEST_COUNTRY = 6


class Titles(NamedTuple):
    """`keyed_country` comes from a line such as `Country: Slovenia`, and `country` from any other."""

    unit: Unit | None
    year: int | None
    keyed_country: str
    country: str
    is_gross: bool


def read_titles(tab: str, above: Sequence[str], beneath: Sequence[str], countries: Choices) -> Titles:
    """The lines beneath are searched only for one that is headed `Unit`."""
    lines = [*above, tab]
    keyed = {
        heading_of(key): rest.strip(" :") for key, rest in map(_key_and_rest, reversed([*above, *beneath]))
    }
    return Titles(
        unit=unit_alone(keyed.get("unit", "")) or _unit([keyed.get("unit", "")]) or _unit(lines),
        year=_year([tab]) or _year([keyed.get("year", "")]) or _year(above),
        keyed_country=keyed.get("country", ""),
        country=_country(lines, countries),
        is_gross=any(map(is_gross, lines)),
    )


def _key_and_rest(line: str) -> tuple[str, str]:
    """The cells of a line have tabs between them."""
    key, *rest = re.split(r"[:=\t]", line, maxsplit=1)
    return key, " ".join("".join(rest).split())


def _unit(lines: Sequence[str]) -> Unit | None:
    """None where several are named: the unit is never guessed."""
    units = {unit for line in lines for unit in units_in(_CONVERSION.split(line)[0])}
    return units.pop() if len(units) == 1 else None


def _year(lines: Sequence[str]) -> int | None:
    for line in lines:
        for match in _YEAR.finditer(line):
            words_before = plain_words(line[: match.start()]).split()[-4:]
            if set(words_before).isdisjoint(layout("dating-words")):
                return int(match[0])
    return None


def _country(lines: Sequence[str], countries: Choices) -> str:
    """The one country that the titles name in full. The longest name wins, as in `Papua New Guinea`."""
    names = {fold(name): key for name, key in countries.spellings.items() if name != key and len(name) > 3}
    found = set()
    for line in lines:
        words = plain_words(line).split()
        while words:
            lengths = range(min(_LONGEST_COUNTRY, len(words)), 0, -1)
            length = next((count for count in lengths if "".join(words[:count]) in names), 0)
            if length:
                found.add(names["".join(words[:length])])
            del words[: length or 1]
    return found.pop() if len(found) == 1 else ""
