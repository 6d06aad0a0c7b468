"""What the lines around a matrix say of its unit, its year and its country."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from worksheet_engine.core.text import fold
from worksheet_engine.declaration.model import Choices

from .declared import layout
from .long_table import heading_of
from .units import Unit, is_gross, physical_unit_in, plain_words, unit_alone, units_in

_YEAR = re.compile(r"(?<![0-9/.:-])(?:19|20)[0-9]{2}(?![0-9]|[/.-][0-9])|(?<=[^\W\d][ _-])(?:19|20)[0-9]{2}$")
_TWO_YEARS = re.compile(r"\b((?:19|20)[0-9]{2}) ?[/–-] ?((?:19|20)?[0-9]{2})\b(?![/.-][0-9])")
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
    stated_unit = keyed.get("unit", "")
    return Titles(
        unit=unit_alone(stated_unit) or _unit([stated_unit]) or _unit(lines) or _physical_unit(lines),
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


def _physical_unit(lines: Sequence[str]) -> Unit | None:
    if any(map(units_in, lines)):
        return None
    return next(filter(None, map(physical_unit_in, lines)), None)


def _year(lines: Sequence[str]) -> int | None:
    """Of several, that in the line which says `balance`. None where that does not settle it."""
    naming = [
        line for line in lines if not set(plain_words(line).split()).isdisjoint(layout("balance-words"))
    ]
    for chosen in (lines, naming):
        years = {year for line in chosen for year in _years_in(line)}
        if len(years) == 1:
            return years.pop()
    return None


def _years_in(line: str) -> Iterator[int]:
    """But those of an edition or an update."""
    line = _TWO_YEARS.sub(_start_of_fiscal_year, line)
    for match in _YEAR.finditer(line):
        before = plain_words(line[: match.start()]).split()[-4:]
        is_edition = plain_words(line[match.end() :]).split()[:1] == ["edition"]
        if set(before).isdisjoint(layout("dating-words")) and not is_edition:
            yield int(match[0])


def _start_of_fiscal_year(years: re.Match[str]) -> str:
    is_fiscal = str(int(years[1]) + 1).endswith(years[2])
    return years[1] if is_fiscal else years[0]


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
