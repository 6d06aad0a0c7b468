"""Reads files of hourly station data: one line a station and hour."""

from __future__ import annotations

import re
from collections.abc import Iterator
from datetime import datetime
from functools import cache, partial
from itertools import islice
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
from .timestamps import hours_of

MAX_LINES = 2_000_000
_Line: TypeAlias = tuple[int, list[str]]


class Hourly:
    """`hours` has each station's readings, in the order of `measured`; None stands for a gap."""

    def __init__(self, reader: BookReader, progress: Progress) -> None:
        self.reader = reader
        self.progress = progress
        self.worksheet = reader.catalog.worksheets[layout("weather")["worksheet"]]
        self.measured = [name for name in layout("weather")["headings"] if name in self.worksheet.columns]
        self.measured.remove(layout("weather")["station"])
        self.sources: list[Path] = []
        self.hours: dict[str, dict[datetime, tuple[float, ...] | None]] = {}
        self.findings: list[Finding] = []

    def read(self, source: Path, lines: Iterator[_Line]) -> bool:
        """False if the lines are no weather."""
        start = list(islice(lines, 60))
        index = Index(layout("weather")["headings"].items())
        top, named = find_headings({number: dict(enumerate(fields)) for number, fields in start}, index)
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
        timed = [line for line in body if line[1][columns["time"]].strip() and line[1] != header]
        if not timed:
            raise FileError("has the headings of hourly weather, and no hour beneath them; export it again")
        self._warn(
            "weather-untimed", source, [(n, "") for n, own in body if not own[columns["time"]].strip()]
        )
        self._take(source, timed, columns, len(header))
        self.sources.append(source)
        return True

    def _warn(self, code: str, source: Path, lines: list[tuple[int, str]]) -> None:
        for number, typed in lines[:1]:
            where = f"{source.name}, line {number}"
            self.findings.append(finding("warning", code, where, count=len(lines), typed=typed[:40]))

    def _take(self, source: Path, body: list[_Line], columns: dict[str, int], width: int) -> None:
        clock = [columns[name] for name in ("time", "hour") if name in columns]
        stamps = {number: " ".join(fields[column].strip() for column in clock) for number, fields in body}
        first_lines = {stamp: number for number, stamp in reversed(stamps.items())}
        times = hours_of(dict(sorted(first_lines.items(), key=lambda pair: pair[1])))
        texts = {fields[columns[name]] for _, fields in body for name in self.measured}
        notation = Notation(decimal_marks(texts), self.reader.decimal)
        readers = [(columns[name], cache(partial(self._reading, name, notation))) for name in self.measured]
        spelt = {fold(station): station for station in self.hours}
        station_of = cache(lambda text: spelt.setdefault(fold(text), _station(text)))
        # A file that is refused halfway must leave nothing behind.
        read = {station: dict(own) for station, own in self.hours.items()}
        unreadable, repeated = [], []
        for count, (number, fields) in enumerate(body):
            if count % 50_000 == 0:
                self.progress(f"Reading {source.name}: {count:,} of {len(body):,} hours")
            station = station_of(fields[columns["station"]] if "station" in columns else source.stem)
            if not station:
                raise FileError(f"line {number} names no station; name it on every line")
            if any(map(str.strip, fields[width:])):
                raise FileError(f"line {number} has more fields than the header; put quotes around commas")
            found = [reading(fields[column]) for column, reading in readers]
            values = tuple(value for value in found if value is not None) if None not in found else None
            own, time = read.setdefault(station, {}), times[stamps[number]]
            if values is None:
                unreadable.append((number, fields[readers[found.index(None)][0]]))
            elif own.get(time) == values:
                repeated.append((number, ""))
            elif own.get(time):
                raise FileError(f"line {number}: {station} has other values for that hour; keep one line")
            own[time] = values or own.get(time)
        self.hours = read
        self._warn("weather-unreadable", source, unreadable)
        self._warn("weather-repeated", source, repeated)

    def _reading(self, name: str, notation: Notation, text: str) -> float | None:
        rule = self.worksheet.columns[name].rule
        try:
            number, suffix = notation.number(RawCell(text))
        except Unreadable:
            return None
        if not isinstance(number, float) or suffix not in ("", rule.unit):
            return None
        if float(layout("weather")["zero-from"].get(name, 0)) <= number < 0:
            return 0.0
        return number if rule.allows(number) else None


def _station(text: str) -> str:
    """Without what Excel would take for a wildcard."""
    return normalised(re.sub(r"[*?~\x00-\x1f]", " ", text))
