"""Reads files of hourly station data: one line a station and hour."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from datetime import datetime
from functools import cache, partial
from itertools import chain, islice
from pathlib import Path
from typing import TypeAlias

from worksheet_engine.core.findings import Finding
from worksheet_engine.core.text import Index, fold
from worksheet_engine.errors import FileError
from worksheet_engine.formats.grid import RawCell
from worksheet_engine.reading.cell_values import Notation, Unreadable
from worksheet_engine.reading.locate import find_headings
from worksheet_engine.reading.numbers import decimal_marks, normalised

from ...paths.reader import BookReader, Progress
from ..layout import finding, layout
from .timestamps import parse_timestamps

MAX_LINES = 2_000_000
_HEADER_WITHIN_LINES = 60
_PROGRESS_EVERY_LINES = 50_000

# A line's number and its fields. A plain tuple, since there may be millions.
_Line: TypeAlias = tuple[int, list[str]]
# A line's number, and the text to quote from it.
_Quote: TypeAlias = tuple[int, str]


class Hourly:
    """`hours` has each station's readings, in the order of `measured`; None stands for a gap."""

    def __init__(self, reader: BookReader, progress: Progress) -> None:
        weather = layout("weather")
        self.reader = reader
        self.progress = progress
        self.worksheet = reader.catalog.worksheets[weather["worksheet"]]
        self.measured = [name for name in weather["headings"] if name in self.worksheet.columns]
        self.measured.remove(weather["station"])
        self.sources: list[Path] = []
        self.hours: dict[str, dict[datetime, tuple[float, ...] | None]] = {}
        self.findings: list[Finding] = []

    def read(self, source: Path, lines: Iterator[_Line]) -> bool:
        """False if the lines are not hourly weather."""
        first_lines = list(islice(lines, _HEADER_WITHIN_LINES))
        header_number, columns = _find_header(first_lines)
        if not {"time", *self.measured} <= set(columns):
            return False
        header = dict(first_lines)[header_number]

        width = max(columns.values()) + 1
        body = [
            (number, fields + [""] * (width - len(fields)))
            for number, fields in chain(first_lines, islice(lines, MAX_LINES))
            if number > header_number and any(map(str.strip, fields))
        ]
        if next(lines, None):
            raise FileError(f"over the limit of {MAX_LINES:,} lines; split it by year or by station")

        time_column = columns["time"]
        timed = [
            (number, fields) for number, fields in body if fields[time_column].strip() and fields != header
        ]
        untimed = [(number, "") for number, fields in body if not fields[time_column].strip()]
        if not timed:
            raise FileError("has the headings of hourly weather, and no hour beneath them; export it again")
        self._warn("weather-untimed", source, untimed)
        self._add_lines(source, timed, columns, len(header))
        self.sources.append(source)
        return True

    def _warn(self, code: str, source: Path, lines: list[_Quote]) -> None:
        """One warning for all the lines, if there are any. It names the first."""
        if not lines:
            return
        number, typed = lines[0]
        where = f"{source.name}, line {number}"
        self.findings.append(finding("warning", code, where, count=len(lines), typed=typed[:40]))

    def _add_lines(self, source: Path, body: list[_Line], columns: dict[str, int], header_width: int) -> None:
        times = _times(body, columns)
        measured_columns = [columns[name] for name in self.measured]
        texts = {fields[column] for _, fields in body for column in measured_columns}
        notation = Notation(decimal_marks(texts), self.reader.decimal)
        parsers = [
            (columns[name], cache(partial(self._parse_reading, name, notation))) for name in self.measured
        ]
        station_named = _station_namer(self.hours)

        # Works on a copy: a file that is refused halfway must leave nothing behind.
        all_hours = {station: dict(hours) for station, hours in self.hours.items()}
        unreadable: list[_Quote] = []
        repeated: list[_Quote] = []
        for count, (number, fields) in enumerate(body):
            if count % _PROGRESS_EVERY_LINES == 0:
                self.progress(f"Reading {source.name}: {count:,} of {len(body):,} hours")
            station = station_named(fields[columns["station"]] if "station" in columns else source.stem)
            if not station:
                raise FileError(f"line {number} names no station; name it on every line")
            if any(map(str.strip, fields[header_width:])):
                raise FileError(f"line {number} has more fields than the header; put quotes around commas")

            hours = all_hours.setdefault(station, {})
            time = times[count]
            parsed = [parse(fields[column]) for column, parse in parsers]
            if None in parsed:
                unreadable_column = measured_columns[parsed.index(None)]
                unreadable.append((number, fields[unreadable_column]))
                hours.setdefault(time, None)
                continue
            readings = tuple(value for value in parsed if value is not None)
            earlier = hours.get(time)
            if earlier == readings:
                repeated.append((number, ""))
            elif earlier:
                raise FileError(f"line {number}: {station} has other values for that hour; keep one line")
            hours[time] = readings

        self.hours = all_hours
        self._warn("weather-unreadable", source, unreadable)
        self._warn("weather-repeated", source, repeated)

    def _parse_reading(self, name: str, notation: Notation, text: str) -> float | None:
        """None if the text is no number, or one that column `name` does not allow."""
        rule = self.worksheet.columns[name].rule
        try:
            number, suffix = notation.number(RawCell(text))
        except Unreadable:
            return None
        if not isinstance(number, float) or suffix not in ("", rule.unit):
            return None
        zero_from = float(layout("weather")["zero-from"].get(name, 0))
        if zero_from <= number < 0:
            return 0.0
        return number if rule.allows(number) else None


def _find_header(lines: list[_Line]) -> tuple[int, dict[str, int]]:
    """The number of the header line, and the position of each column that it names."""
    index = Index(layout("weather")["headings"].items())
    texts = {number: dict(enumerate(fields)) for number, fields in lines}
    header_number, names_by_column = find_headings(texts, index)
    columns: dict[str, int] = {}
    for column, (name, *_) in names_by_column.items():
        if name == "time" and "time" in columns:  # With both `date` and `time`, the second is the hour.
            name = "hour"
        columns.setdefault(name, column)
    return header_number, columns


def _times(body: list[_Line], columns: dict[str, int]) -> list[datetime]:
    """The time of each line."""
    time_columns = [columns[name] for name in ("time", "hour") if name in columns]
    stamps = []
    first_line_numbers: dict[str, int] = {}
    for number, fields in body:
        stamp = " ".join(fields[column].strip() for column in time_columns)
        stamps.append(stamp)
        first_line_numbers.setdefault(stamp, number)
    times = parse_timestamps(first_line_numbers)
    return [times[stamp] for stamp in stamps]


def _station_namer(known_stations: Iterable[str]) -> Callable[[str], str]:
    """Gives a station the spelling that it had first, without what Excel would take for a wildcard."""
    spellings = {fold(station): station for station in known_stations}

    @cache
    def station_named(text: str) -> str:
        cleaned = normalised(re.sub(r"[*?~\x00-\x1f]", " ", text))
        return spellings.setdefault(fold(text), cleaned)

    return station_named
