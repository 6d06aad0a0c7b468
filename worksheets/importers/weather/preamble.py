"""What a weather file says above its hours: where they were taken, in which units and by which clock."""

from __future__ import annotations

import re
from typing import NamedTuple

from worksheet_engine.core.text import fold
from worksheet_engine.errors import FileError

from ...wording.phrases import refusal
from .providers import MEASURED, Header, Provider
from .units import Unit, units_of


class Place(NamedTuple):
    """`name` may be empty. `offset` is the minutes by which its clock is ahead of UTC."""

    name: str
    offset: int
    clock: str


class Preamble(NamedTuple):
    """`places` are by the id that their lines have, which is empty in a file of one place."""

    places: dict[str, Place]
    units: dict[str, Unit]


def read_preamble(provider: Provider, header: Header) -> Preamble:
    text = "\n".join("\t".join(field.strip() for field in fields) for _, fields in header.above)
    said = {"clock": provider.layout.get("clock", "")}
    for name, pattern in provider.layout.get("above", {}).items():
        if match := re.search(pattern, text, re.IGNORECASE | re.MULTILINE):
            said[name] = match[1]
    places = {"": _place(said)}
    for listed in _listed_places(provider.layout.get("places", {}), header):
        places[listed.get("id", "")] = _place(said | listed)
    unit_names = provider.layout["units"] | said | header.units
    return Preamble(places, {column: _unit(column, unit_names[column]) for column in MEASURED})


def _listed_places(headings: dict[str, str], header: Header) -> list[dict[str, str]]:
    """The rows of the table of locations, which ends at the next line of headings."""
    names = {fold(heading): name for name, heading in headings.items()}
    columns: list[str | None] = []
    places = []
    for _, fields in header.above:
        if not any(fields):
            continue
        if not any(field[:1].isdigit() for field in fields):
            columns = [names.get(fold(field)) for field in fields]
        elif "latitude" in columns:
            places.append({name: field.strip() for name, field in zip(columns, fields, strict=False) if name})
    return places


def _place(said: dict[str, str]) -> Place:
    latitude, longitude, offset = (
        _number(said.get(name, "")) for name in ("latitude", "longitude", "offset")
    )
    name = said.get("station", "")
    if not name and latitude is not None and longitude is not None:
        # Letters and fixed decimals, because names are matched without signs or points.
        north, east = "S" if latitude < 0 else "N", "W" if longitude < 0 else "E"
        name = f"{abs(latitude):.3f}{north} {abs(longitude):.3f}{east}"
    return Place(name, int(offset or 0) // 60, said["clock"])


def _number(text: str) -> float | None:
    is_number = re.fullmatch(r"[-+]?[0-9]{1,5}(?:[.,][0-9]+)?", text)
    return float(text.replace(",", ".")) if is_number else None


def _unit(column: str, name: str) -> Unit:
    units = units_of(column)
    if fold(name) not in units:
        known = ", ".join(dict.fromkeys(unit.name for unit in units.values()))
        raise FileError(refusal("weather-unit", unit=name[:40], known=known))
    return units[fold(name)]
