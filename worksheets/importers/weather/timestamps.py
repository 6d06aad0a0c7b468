"""Dates and hours as weather files write them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from datetime import datetime, timedelta
from typing import NamedTuple

from worksheet_engine.errors import FileError

_CLOCK = (
    r"(?:[T ]+(\d\d?)(?:[:hH](?:\d\d)?(?::\d\d(?:\.\d+)?)?)? ?([AaPp])?[Mm]? ?(?:Z|UTC|[-+]\d\d:?\d\d)?)?"
)
_WRITTEN = re.compile(r"(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})" + _CLOCK)
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)[T ]?(\d\d)()(?:\d\d){0,2}")
_SERIAL = re.compile(r"\d{5}(?:[.,]\d+)?")
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)
_CURE = "write it as 2001-01-31 13:00"


class _Parts(NamedTuple):
    """A date's three numbers, in the order written."""

    first: int
    second: int
    third: int
    hour: int


def hours_of(stamps: Mapping[str, int]) -> dict[str, datetime]:
    """`stamps` gives each text's line. The whole file settles day and month, and hours from 1 to 24."""
    parts = {stamp: _parts(stamp, line) for stamp, line in stamps.items()}
    day_first = _is_day_first(own for own in parts.values() if own.first < 100)
    hours = {own.hour for own in parts.values()}
    shift = 24 in hours and 0 not in hours
    times = {}
    for stamp, (first, second, third, hour) in parts.items():
        year_last = (third, second, first) if day_first else (third, first, second)
        try:
            start = datetime(
                *((first, second, third) if first >= 100 else year_last), 0 if hour == 24 else hour
            )
            times[stamp] = start + timedelta(hours=24 * (hour == 24) - shift)
        except (ValueError, OverflowError):
            raise FileError(f"line {stamps[stamp]}: there is no such time as '{stamp}'; correct it") from None
    return times


def _parts(stamp: str, line: int) -> _Parts:
    if _SERIAL.fullmatch(stamp):
        time = _SPREADSHEET_EPOCH + timedelta(float(stamp.replace(",", ".")), minutes=1)
        return _Parts(time.year, time.month, time.day, time.hour)
    match = _COMPACT.fullmatch(stamp) or _WRITTEN.fullmatch(stamp)
    if not match or 4 not in (len(match[1]), len(match[3])):
        raise FileError(f"line {line}: '{stamp[:40]}' is no date and hour; {_CURE}")
    hour = int(match[4] or 0)
    hour = hour % 12 + 12 * (match[5] in "Pp") if match[5] else hour
    return _Parts(int(match[1]), int(match[2]), int(match[3]), hour)


def _is_day_first(dates: Iterable[_Parts]) -> bool:
    pairs = {date[:2] for date in dates}
    days_first, months_first = (any(pair[side] > 12 for pair in pairs) for side in (0, 1))
    if days_first == months_first and any(first != second for first, second in pairs):
        raise FileError(f"a date could be day/month or month/day; {_CURE}")
    return days_first
