"""Takes the few fields that we need from each line of a weather file, station by station."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Callable
from functools import cache
from operator import itemgetter
from typing import NamedTuple, TypeAlias

from worksheet_engine.core.text import fold, grouped
from worksheet_engine.errors import FileError
from worksheet_engine.reading.numbers import normalised

from ...wording.phrases import refusal
from .preamble import Place
from .providers import DATE_FIELDS, MEASURED, Header, Provider

MAX_LINES = 2_000_000
_PROGRESS_EVERY_LINES = 50_000
_YEAR_FIRST = re.compile(r"(?:19|20)\d\d(?=\d{4}|[-/.])")
# A whole number, as a data frame writes it.
_POINT_ZERO = re.compile(r"^(\d+)\.0$")

# A line's number, and the texts of its time, temperature and radiation.
Reading: TypeAlias = tuple[int, str, str, str]


class Station(NamedTuple):
    name: str
    place: Place
    readings: list[Reading]


class StationLines:
    """With `only_year`, lines that are plainly of a distant year are not kept; `other_years` has those."""

    def __init__(self, provider: Provider, header: Header, only_year: int | None) -> None:
        self.provider = provider
        self.header = header
        self.only_year = only_year
        self.other_years: set[int] = set()
        self.untimed: list[int] = []
        self._by_station: dict[tuple[str, str], list[Reading]] = defaultdict(list)

    def read(self, progress: Callable[[int], None]) -> None:
        header_number, headings = self.header.line
        columns, layout = self.header.columns, self.provider.layout
        width = max(columns.values()) + 1
        most_fields = len(headings) if "headings" in layout else None
        stamp_of = self._stamp_reader()
        id_at, name_at = columns.get("id"), columns.get("station")
        temperature_at, radiation_at = (columns[name] for name in MEASURED)
        doubtful = layout.get("doubtful", ())
        qualities = [(columns[f"{n}-quality"], columns[n]) for n in MEASURED if f"{n}-quality" in columns]
        has_footer = self.provider.says("footer")
        is_in_footer = False
        shared = cache(str)  # Millions of lines have a few thousand different texts.
        kept = 0
        for number, fields in self.header.table():
            if number % _PROGRESS_EVERY_LINES == 0:
                progress(number)
            if number <= header_number:
                continue
            if fields == headings:
                is_in_footer = False
                continue
            if len(fields) < width:
                fields += [""] * (width - len(fields))
            stamp = stamp_of(fields)
            if stamp is None or is_in_footer:
                continue
            if has_footer and (stamp or fields[0])[:1].isalpha():
                is_in_footer = True
                continue
            if not stamp:
                if any(map(str.strip, fields)):
                    self.untimed.append(number)
                continue
            if most_fields and len(fields) > most_fields and any(map(str.strip, fields[most_fields:])):
                raise FileError(refusal("extra-fields", line=number))
            for quality_at, value_at in qualities:
                if fields[quality_at] in doubtful:
                    fields[value_at] = ""
            station = ("" if id_at is None else fields[id_at], "" if name_at is None else fields[name_at])
            reading = (number, stamp, shared(fields[temperature_at]), shared(fields[radiation_at]))
            self._by_station[station].append(reading)
            kept += 1
            if kept > MAX_LINES:
                raise FileError(refusal("many-hours", lines=grouped(MAX_LINES)))
        if not kept and not self.other_years:
            raise FileError(refusal("no-hours"))

    def _stamp_reader(self) -> Callable[[list[str]], str | None]:
        """Gives a line's time as one text, which is empty if it has none, and None in a distant year."""
        columns = self.header.columns
        names = [name for name in ("time", "hour") if name in columns] if "time" in columns else DATE_FIELDS
        pick = itemgetter(*(columns[name] for name in names))

        @cache
        def stamp(picked: str | tuple[str, ...]) -> str | None:
            texts = [picked] if isinstance(picked, str) else picked
            parts = [_POINT_ZERO.sub(r"\1", text.strip()) for text in texts]
            if not parts[0]:
                return ""
            text = " ".join(parts) if "time" in columns else "{}-{}-{} {}".format(*parts)
            could_be_seconds = self.provider.says("unix-time") and text.isdigit()
            year = _YEAR_FIRST.match(text)
            if self.only_year and year and not could_be_seconds and abs(int(year[0]) - self.only_year) > 1:
                self.other_years.add(int(year[0]))
                return None
            return text

        return lambda fields: stamp(pick(fields))

    def stations(self, places: dict[str, Place], file_name: str) -> list[Station]:
        """Lines with one id are one station, and two stations of one name are told apart by their ids."""
        named: dict[tuple[str, str], Station] = {}
        for (id_text, name), readings in self._by_station.items():
            station_id = id_text.strip()
            place = places.get(station_id, places[""])
            if "station" not in self.header.columns:
                name = place.name or (station_id if "id" in self.header.columns else file_name)
            # Without what Excel would take for a wildcard.
            name = normalised(re.sub(r"[*?~\x00-\x1f]", " ", name)) or station_id
            if not name:
                raise FileError(refusal("no-station", line=readings[0][0]))
            key = (station_id, "" if station_id else fold(name))
            named.setdefault(key, Station(name, place, [])).readings.extend(readings)
        uses = Counter(fold(station.name) for station in named.values())
        return [
            station._replace(name=f"{station.name} {station_id}") if uses[fold(station.name)] > 1 else station
            for (station_id, _), station in named.items()
        ]
