"""Gathers the hours of every station, from files in any provider's layout."""

from __future__ import annotations

from collections import defaultdict
from pathlib import Path
from typing import TypeAlias

from worksheet_engine.core.findings import Finding
from worksheet_engine.core.text import Text, fold, grouped
from worksheet_engine.errors import FileError, MissingOptionError
from worksheet_engine.reading.cell_values import Notation
from worksheet_engine.reading.numbers import decimal_marks

from ...paths.reader import BookReader, Progress
from ...wording.phrases import refusal, terminal_phrase
from ..layout import finding, layout
from ..outside_file import OutsideFile, unpacked_name
from .preamble import Preamble, read_preamble
from .providers import MEASURED, Provider
from .readings import Readings
from .station_lines import Reading, Station, StationLines
from .timestamps import Moment, Timestamps, hours_of, new_year_clock, whole_hours, year_of_day

# By the hour's number, its readings in the order of `MEASURED`; None stands for a gap.
Hours: TypeAlias = dict[int, tuple[float, float] | None]
# A line's number, and the text to quote from it.
_Quote: TypeAlias = tuple[int, str]


class Hourly:
    """`year` is the one that the user asked for. Without it, a typical year is dated `usual_year`."""

    def __init__(
        self, reader: BookReader, progress: Progress, year: int | None, usual_year: int | None
    ) -> None:
        self.reader = reader
        self.progress = progress
        self.year = year
        self.usual_year = usual_year
        self.worksheet = reader.catalog.worksheets[layout("weather")["worksheet"]]
        self.sources: list[Path] = []
        self.hours: dict[str, Hours] = {}
        # Of the stations whose times have offsets: see `new_year_clock`.
        self.clocks: dict[str, tuple[int, int]] = {}
        self.too_high: dict[str, set[float]] = defaultdict(set)
        self.without_radiation: dict[int, dict[str, None]] = defaultdict(dict)
        self.findings: list[Finding] = []

    def tell(self, name: str, **parts: Text | str) -> None:
        self.progress(terminal_phrase(name, **parts)(self.reader.user_lang))

    def read(self, file: OutsideFile, provider: Provider) -> None:
        """A file that is refused halfway leaves nothing behind."""
        read = _WeatherFile(self, file, provider)
        self.hours |= read.hours
        self.clocks |= read.clocks
        for station, values in read.too_high.items():
            self.too_high[station] |= values
        for year, station in read.without_radiation:
            self.without_radiation[year][station] = None
        self.findings += read.findings
        self.sources.append(file.path)


class _WeatherFile:
    """What one file adds. `hours` includes those that its stations had from earlier files."""

    def __init__(self, known: Hourly, file: OutsideFile, provider: Provider) -> None:
        self.known = known
        self.provider = provider
        self.name = file.path.name
        self.hours: dict[str, Hours] = {}
        self.clocks: dict[str, tuple[int, int]] = {}
        self.too_high: dict[str, set[float]] = {}
        self.without_radiation: list[tuple[int, str]] = []
        self.findings: list[Finding] = []
        self._unreadable: list[_Quote] = []
        self._repeated: list[_Quote] = []

        header = provider.header_in(file)
        preamble = read_preamble(provider, header)
        # Any other file may be a typical year, of which no line can be dropped for its date.
        is_series = "clock" in provider.layout and not provider.says("typical")
        lines = StationLines(provider, header, known.year if is_series else None)
        lines.read(lambda number: known.tell("reading-line", file=self.name, line=grouped(number)))
        stations = lines.stations(preamble.places, unpacked_name(file.path).stem)
        first_lines = {
            stamp: number for each in stations[::-1] for number, stamp, _, _ in each.readings[::-1]
        }
        first_hour = provider.layout.get("first-hour")
        in_order = dict(sorted(first_lines.items(), key=lambda item: item[1]))
        self._times = Timestamps(in_order, first_hour and int(first_hour), provider.says("unix-time"))
        moments = self._times.moments(self._year_to_date(is_series))
        self._temperatures, self._radiations = self._readings(stations, preamble)

        spellings = {fold(name): name for name in known.hours}
        for station in stations:
            self._add(station._replace(name=spellings.get(fold(station.name), station.name)), moments)
        self._refuse_if_empty(lines.other_years)
        self._warn("weather-untimed", [(number, "") for number in lines.untimed])
        self._warn("weather-unreadable", self._unreadable)
        self._warn("weather-repeated", self._repeated)
        if "clock" in provider.layout:
            self._say_how_read(stations, preamble)

    def _year_to_date(self, is_series: bool) -> int | None:
        """The year that a typical year is to stand for. None for hours that keep their dates."""
        times, year = self._times, self.known.year
        if not self.provider.says("typical"):
            year = year if times.has_months_of_mixed_years and not is_series else None
        elif not times.has_each_month_once:
            year = None
        elif times.has_months_of_mixed_years and not (year := year or self.known.usual_year):
            raise MissingOptionError(refusal("typical-year"), {"year": ()})
        if year and times.years != [year]:
            years = ", ".join(map(str, times.years))
            self.findings.append(finding("note", "weather-dated", self.name, years=years, year=year))
        return year

    def _readings(self, stations: list[Station], preamble: Preamble) -> list[Readings]:
        temperatures = {text for station in stations for _, _, text, _ in station.readings}
        radiations = {text for station in stations for _, _, _, text in station.readings}
        notation = Notation(decimal_marks(temperatures | radiations), self.known.reader.decimal)
        return [
            Readings(texts, self.known.worksheet, column, self.provider, preamble.units[column], notation)
            for column, texts in zip(MEASURED, (temperatures, radiations), strict=True)
        ]

    def _add(self, station: Station, moments: dict[str, Moment]) -> None:
        readings = [reading for reading in station.readings if reading[1] in moments]
        times = [moments[reading[1]] for reading in readings]
        hours, clock = self._earlier_hours(station, times)
        by_year: dict[int, list[tuple[int, Reading]]] = defaultdict(list)
        numbers = whole_hours(times, clock)
        years = {day: year_of_day(day) for day in {number // 24 for number in numbers}}
        for number, reading in zip(numbers, readings, strict=True):
            by_year[years[number // 24]].append((number, reading))

        radiations = self._radiations
        for year, timed in by_year.items():
            if self.known.year not in (None, year):
                # A later file may set the station's clock, and move the hours next to the year into it.
                span = hours_of(self.known.year or year)
                timed = [pair for pair in timed if clock and span.start - 2 <= pair[0] < span.stop + 2]
            texts = {reading[3] for _, reading in timed}
            if too_high := {radiations.too_high[text] for text in texts & radiations.too_high.keys()}:
                self.too_high.setdefault(station.name, set()).update(too_high)
            if not texts.isdisjoint(radiations.values):
                self._put(station.name, timed, hours)
                self.hours[station.name] = hours
            elif timed:
                self.without_radiation.append((year, station.name))
                unreadable = {text for text in texts - radiations.marks if text.strip()}
                self._unreadable += [(line, text) for _, (line, _, _, text) in timed if text in unreadable]

    def _earlier_hours(self, station: Station, times: list[Moment]) -> tuple[Hours, int]:
        """A copy of what earlier files gave, and the offset of the clock that all the hours go by."""
        hours = dict(self.known.hours.get(station.name, {}))
        if self._times.are_unix:
            return hours, station.place.offset
        earlier = self.known.clocks.get(station.name)
        clock = min(filter(None, (earlier, new_year_clock(times))), default=None)
        if not clock:
            return hours, 0
        self.clocks[station.name] = clock
        shift = (clock[1] - earlier[1]) // 60 if earlier else 0
        return {hour + shift: readings for hour, readings in hours.items()}, clock[1]

    def _put(self, station: str, timed: list[tuple[int, Reading]], hours: Hours) -> None:
        temperatures, radiations = self._temperatures.values, self._radiations.values
        for hour, (number, _, temperature, radiation) in timed:
            if temperature not in temperatures or radiation not in radiations:
                hours.setdefault(hour, None)
                for column, text in ((self._temperatures, temperature), (self._radiations, radiation)):
                    if text not in column.values and text not in column.marks:
                        self._unreadable.append((number, text))
                        break
                continue
            readings = (temperatures[temperature], radiations[radiation])
            earlier = hours.get(hour)
            if earlier == readings:
                self._repeated.append((number, ""))
            elif earlier:
                raise FileError(refusal("hour-twice", line=number, station=station))
            hours[hour] = readings

    def _refuse_if_empty(self, other_years: set[int]) -> None:
        year = self.known.year
        span = hours_of(year) if year else None
        if any(not span or any(hour in hours for hour in span) for hours in self.hours.values()):
            return
        if self._unreadable and not self.hours:
            number, typed = min(self._unreadable)
            raise FileError(refusal("impossible-radiation", line=number, typed=typed[:40]))
        if skipped := dict.fromkeys(name for of, name in self.without_radiation if year in (None, of)):
            when = refusal("in-year", year=year) if year else ""
            raise FileError(refusal("no-radiation", when=when, stations=", ".join(skipped)))
        years = ", ".join(map(str, sorted({*other_years, *self._times.years})))
        raise FileError(refusal("no-hour-of-year", year=str(year), years=years))

    def _warn(self, code: str, lines: list[_Quote]) -> None:
        """One warning for all the lines, if there are any. It names the first."""
        if lines:
            number, typed = min(lines)
            where = f"{self.name}, line {number}"
            self.findings.append(finding("warning", code, where, count=len(lines), typed=typed[:40]))

    def _say_how_read(self, stations: list[Station], preamble: Preamble) -> None:
        temperature, radiation = (preamble.units[column].name for column in MEASURED)
        clocks = list(dict.fromkeys(station.place.clock[:60] for station in stations))
        self.findings.append(
            finding(
                "note",
                "weather-read",
                self.name,
                temperature=temperature,
                radiation=radiation,
                clock=Text.of(", ".join(clocks)),
                stations=", ".join(self.hours),
            )
        )
