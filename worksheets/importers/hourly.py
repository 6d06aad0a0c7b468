"""Reads files of hourly station data: one line a station and hour."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from datetime import datetime, timedelta
from functools import cache, partial
from itertools import islice
from pathlib import Path

from worksheet_engine.errors import FileError
from worksheet_engine.findings import Finding
from worksheet_engine.reading.cells import Notation, Unreadable
from worksheet_engine.reading.grid import Raw
from worksheet_engine.reading.locate import headings
from worksheet_engine.reading.numbers import decimal_marks, tidy
from worksheet_engine.text import Index

from ..inputs import Progress, Reader
from .layout import finding, layout

MAX_LINES = 2_000_000
_CLOCK = r"(?:[T ]+(\d\d?)(?:[:hH](\d\d)?(?::\d\d(?:\.\d+)?)?)? ?([AaPp][Mm])? ?(?:Z|UTC|[-+]\d\d:?\d\d)?)?"
_TIME = re.compile(r"(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})" + _CLOCK)
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)[T ]?(\d\d)(\d\d)?()(?:\d\d)?")


class Hourly:
    """`hours` has each station's readings, in the order of `measured`; None stands for a gap."""

    def __init__(self, reader: Reader, progress: Progress) -> None:
        self.reader = reader
        self.progress = progress
        self.worksheet = reader.catalog.worksheets[layout("weather")["worksheet"]]
        self.measured = [name for name in layout("weather")["headings"] if name in self.worksheet.columns]
        self.measured.remove(layout("weather")["station"])
        self.sources: list[Path] = []
        self.hours: dict[str, dict[datetime, tuple[float, ...] | None]] = {}
        self.findings: list[Finding] = []

    def read(self, source: Path, lines: Iterator[tuple[int, list[str]]]) -> bool:
        """False if the lines are no weather."""
        start = list(islice(lines, 60))
        index = Index(layout("weather")["headings"].items())
        top, named = headings({number: dict(enumerate(fields)) for number, fields in start}, index)
        columns: dict[str, int] = {}
        for column, (name, *_) in named.items():  # With both `date` and `time`, the second is the hour.
            columns.setdefault("hour" if name == "time" and name in columns else name, column)
        if not {"time", *self.measured} <= set(columns):
            return False
        width = max(columns.values()) + 1
        rest = (line for part in (start, islice(lines, MAX_LINES)) for line in part if line[0] > top)
        body = [
            (n, fields + [""] * (width - len(fields))) for n, fields in rest if any(map(str.strip, fields))
        ]
        if next(lines, None):
            raise FileError(f"over the limit of {MAX_LINES:,} lines; split it by year or by station")
        header = next(fields for number, fields in start if number == top)
        self._take(source, [line for line in body if line[1] != header], columns, len(header))
        self.sources.append(source)
        return True

    def _take(
        self, source: Path, body: list[tuple[int, list[str]]], columns: dict[str, int], width: int
    ) -> None:
        if not body:
            raise FileError("has the headings of hourly weather, and no line beneath them; export it again")
        stamps = [
            " ".join(fields[columns[c]].strip() for c in ("time", "hour") if c in columns)
            for _, fields in body
        ]
        times = _times(
            {stamp: number for stamp, (number, _) in zip(reversed(stamps), reversed(body), strict=True)}
        )
        texts = {fields[columns[name]] for _, fields in body for name in self.measured}
        notation = Notation(decimal_marks(texts), self.reader.decimal)
        readers = [(columns[name], cache(partial(self._reading, name, notation))) for name in self.measured]
        spelt = {station.lower(): station for station in self.hours}
        station_of = cache(lambda text: spelt.setdefault(_station(text).lower(), _station(text)))
        read = {station: dict(own) for station, own in self.hours.items()}
        odd: dict[str, list[tuple[int, str]]] = {"weather-unreadable": [], "weather-repeated": []}
        for count, ((number, fields), stamp) in enumerate(zip(body, stamps, strict=True)):
            if count % 50_000 == 0:
                self.progress(f"Reading {source.name}: {count:,} of {len(body):,} hours")
            station = station_of(fields[columns["station"]] if "station" in columns else source.stem)
            if not station or any(map(str.strip, fields[width:])):
                cure = "has more fields than the header; put quotes around decimal commas"
                raise FileError(
                    f"line {number} {cure if station else 'names no station; name it on every line'}"
                )
            found = [reading(fields[column]) for column, reading in readers]
            values = tuple(value for value in found if value is not None) if None not in found else None
            own, time = read.setdefault(station, {}), times[stamp]
            if values is None:
                odd["weather-unreadable"].append((number, fields[readers[found.index(None)][0]]))
            elif own.get(time) == values:
                odd["weather-repeated"].append((number, ""))
            elif own.get(time):
                raise FileError(
                    f"line {number}: {station} has other values for {time:%Y-%m-%d %H}:00; keep one an hour"
                )
            own[time] = values or own.get(time)
        self.hours = read
        for code, own_lines in ((code, lines) for code, lines in odd.items() if lines):
            where = f"{source.name}, line {own_lines[0][0]}"
            self.findings.append(
                finding("warning", code, where, count=len(own_lines), typed=own_lines[0][1][:40])
            )

    def _reading(self, name: str, notation: Notation, text: str) -> float | None:
        rule = self.worksheet.columns[name].rule
        try:
            number, suffix = notation.number(Raw(text))
        except Unreadable:
            return None
        if not isinstance(number, float) or suffix not in ("", rule.unit):
            return None
        if float(layout("weather")["zero-from"].get(name, 0)) <= number < 0:
            return 0.0
        return number if rule.allows(number) else None


def _station(text: str) -> str:
    return tidy(re.sub(r"[*?~]", " ", text))


def _times(lines: dict[str, int]) -> dict[str, datetime]:
    """Each stamp's hour. The file as a whole settles day and month, and whether hours run from 1 to 24."""
    parts = {}
    for stamp, line in sorted(lines.items(), key=lambda pair: pair[1]):
        match = _COMPACT.fullmatch(stamp) or _TIME.fullmatch(stamp)
        if not match or 4 not in (len(match[1]), len(match[3])):
            raise FileError(f"line {line}: '{stamp[:40]}' is no date and hour; write it as 2001-01-31 13:00")
        hour = int(match[4] or 0)
        parts[stamp] = (
            *map(int, match.group(1, 2, 3)),
            hour % 12 + 12 * (match[6][0] in "Pp") if match[6] else hour,
        )
    day_first = _is_day_first(own for own in parts.values() if own[0] < 100)
    hours = {own[3] for own in parts.values()}
    shift = 24 in hours and 0 not in hours
    times = {}
    for stamp, (first, second, third, hour) in parts.items():
        date = (
            (first, second, third)
            if first >= 100
            else (third, second, first)
            if day_first
            else (third, first, second)
        )
        try:
            times[stamp] = datetime(*date, 0 if hour == 24 else hour) + timedelta(
                hours=24 * (hour == 24) - shift
            )
        except (ValueError, OverflowError):
            raise FileError(f"line {lines[stamp]}: there is no such time as '{stamp}'; correct it") from None
    return times


def _is_day_first(dates: Iterable[tuple[int, ...]]) -> bool:
    pairs = {date[:2] for date in dates}
    days_first, months_first = (any(pair[side] > 12 for pair in pairs) for side in (0, 1))
    if days_first == months_first and any(first != second for first, second in pairs):
        raise FileError("its dates could be day/month or month/day; write them as 2001-01-31 13:00")
    return days_first
