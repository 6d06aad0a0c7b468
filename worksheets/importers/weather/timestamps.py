"""Dates and hours as weather files write them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from datetime import datetime, timedelta
from typing import NamedTuple

from worksheet_engine.errors import FileError

_CLOCK = (
    r"(?:[T ]+(?P<hour>\d\d?)"
    r"(?:[:hH](?:\d\d)?(?::\d\d(?:\.\d+)?)?)?"  # minutes and seconds
    r" ?(?P<half_day>[AaPp])?[Mm]?"
    r" ?(?:Z|UTC|[-+]\d\d:?\d\d)?)?"  # time zone
)
_WRITTEN = re.compile(r"(?P<first>\d{1,4})[-/.](?P<second>\d\d?)[-/.](?P<third>\d{1,4})" + _CLOCK)
_COMPACT = re.compile(r"(?P<first>\d{4})(?P<second>\d\d)(?P<third>\d\d)[T ]?(?P<hour>\d\d)(?:\d\d){0,2}")
_SERIAL = re.compile(r"\d{5}(?:[.,]\d+)?")
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)
_CURE = "write it as 2001-01-31 13:00"


class _Parts(NamedTuple):
    """A date's three numbers, in the order written, and its hour."""

    first: int
    second: int
    third: int
    hour: int

    @property
    def is_year_first(self) -> bool:
        return self.first >= 100

    def midnight(self, day_first: bool) -> datetime:
        if self.is_year_first:
            return datetime(year=self.first, month=self.second, day=self.third)
        if day_first:
            return datetime(day=self.first, month=self.second, year=self.third)
        return datetime(month=self.first, day=self.second, year=self.third)


def parse_timestamps(line_numbers: Mapping[str, int]) -> dict[str, datetime]:
    """The hour that each text stands for. `line_numbers` has the texts, each with its first line.

    The whole file decides whether the day comes before the month, and whether hours run from 1 to 24.
    """
    parts_by_stamp = {stamp: _split(stamp, line) for stamp, line in line_numbers.items()}
    day_first = _is_day_first([parts for parts in parts_by_stamp.values() if not parts.is_year_first])
    hours = {parts.hour for parts in parts_by_stamp.values()}
    first_hour = 1 if 24 in hours and 0 not in hours else 0
    times = {}
    for stamp, parts in parts_by_stamp.items():
        try:
            times[stamp] = _time(parts, day_first, first_hour)
        except (ValueError, OverflowError):
            line = line_numbers[stamp]
            raise FileError(f"line {line}: there is no such time as '{stamp}'; correct it") from None
    return times


def _time(parts: _Parts, day_first: bool, first_hour: int) -> datetime:
    if parts.hour > 24:
        raise ValueError
    return parts.midnight(day_first) + timedelta(hours=parts.hour - first_hour)


def _split(stamp: str, line: int) -> _Parts:
    if _SERIAL.fullmatch(stamp):
        # The added minute keeps a rounded 12:59:59 in the right hour.
        time = _SPREADSHEET_EPOCH + timedelta(days=float(stamp.replace(",", ".")), minutes=1)
        return _Parts(time.year, time.month, time.day, time.hour)
    match = _COMPACT.fullmatch(stamp) or _WRITTEN.fullmatch(stamp)
    if not match or 4 not in (len(match["first"]), len(match["third"])):
        raise FileError(f"line {line}: '{stamp[:40]}' is no date and hour; {_CURE}")
    hour = int(match["hour"] or 0)
    if half_day := match.groupdict().get("half_day"):
        hour %= 12
        if half_day in "Pp":
            hour += 12
    return _Parts(int(match["first"]), int(match["second"]), int(match["third"]), hour)


def _is_day_first(dates: list[_Parts]) -> bool:
    first_is_day = any(date.first > 12 for date in dates)
    second_is_day = any(date.second > 12 for date in dates)
    if first_is_day == second_is_day and any(date.first != date.second for date in dates):
        raise FileError(f"a date could be day/month or month/day; {_CURE}")
    return first_is_day
