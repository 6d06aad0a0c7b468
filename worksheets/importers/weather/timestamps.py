"""Dates and hours as weather files write them."""

from __future__ import annotations

import calendar
import re
from collections import Counter
from collections.abc import Collection, Mapping
from datetime import date, datetime, timedelta
from typing import NamedTuple

from worksheet_engine.errors import FileError

from ...wording.phrases import refusal

_CLOCK = (
    r"(?:[T ]+(?P<hour>\d\d?)"
    r"(?:[:hH](?P<minute>\d\d)?(?::\d\d(?:\.\d+)?)?)?"
    r" ?(?P<half_day>[AaPp])?[Mm]?"
    r" ?(?P<zone>Z|UTC|GMT)?(?P<offset>[-+]\d\d(?::?\d\d)?)?)?"
)
_WRITTEN = re.compile(r"(?P<first>\d{1,4})[-/.](?P<second>\d\d?)[-/.](?P<third>\d{1,4})" + _CLOCK)
_COMPACT = re.compile(
    r"(?P<first>\d{4})(?P<second>\d\d)(?P<third>\d\d)[T :]?(?P<hour>\d\d)(?P<minute>\d\d)?(?:\d\d)?"
)
_SECONDS = re.compile(r"-?[0-9]{1,10}")
_SERIAL = re.compile(r"\d{5}(?:[.,]\d+)?")
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)


class _Parts(NamedTuple):
    """A date's three numbers, in the order written, its time, and the minutes that it is ahead of UTC."""

    first: int
    second: int
    third: int
    hour: int
    minute: int
    offset: int | None = None

    @property
    def is_year_first(self) -> bool:
        return self.first >= 100

    def year_month_day(self, day_first: bool) -> tuple[int, int, int]:
        if self.is_year_first:
            return self.first, self.second, self.third
        return (self.third, self.second, self.first) if day_first else (self.third, self.first, self.second)


class Moment(NamedTuple):
    """Minutes since the calendar began, by a clock that is `offset` minutes ahead of UTC, if known."""

    minutes: int
    offset: int | None


class Timestamps:
    """The times of one file. `line_numbers` has their texts, each with its first line.

    The whole file decides whether the day comes before the month, and whether hours run from 1 to 24.
    """

    def __init__(self, line_numbers: Mapping[str, int], first_hour: int | None, may_be_unix: bool) -> None:
        self._line_numbers = line_numbers
        is_whole = may_be_unix and all(map(_SECONDS.fullmatch, line_numbers))
        self.are_unix = is_whole and any(len(stamp) > 5 for stamp in line_numbers)
        self._parts = {
            stamp: _from_seconds(stamp) if self.are_unix else _split(stamp, line)
            for stamp, line in line_numbers.items()
        }
        if _are_spans(self._parts.values()):
            self._parts = {stamp: parts._replace(offset=None) for stamp, parts in self._parts.items()}
        self._day_first = _is_day_first([parts for parts in self._parts.values() if not parts.is_year_first])
        hours = {parts.hour for parts in self._parts.values()}
        self._first_hour = int(24 in hours and 0 not in hours) if first_hour is None else first_hour
        months = {parts.year_month_day(self._day_first)[:2] for parts in self._parts.values()}
        self.years = sorted({year for year, _ in months})
        self.has_each_month_once = len(months) == len({month for _, month in months})
        in_order = sorted(12 * year + month for year, month in months)
        self.has_months_of_mixed_years = (
            self.has_each_month_once and bool(in_order) and in_order[-1] - in_order[0] >= 12
        )

    def moments(self, dated: int | None = None) -> dict[str, Moment]:
        """With `dated`, all are put in that year, and a 29 February that it lacks is left out."""
        moments = {}
        for stamp, parts in self._parts.items():
            year, month, day = parts.year_month_day(self._day_first)
            if dated and (month, day) == (2, 29) and not calendar.isleap(dated):
                continue
            try:
                if not self._first_hour <= parts.hour <= 24 or parts.minute > 60:
                    raise ValueError
                hour = hour_number(date(dated or year, month, day)) + parts.hour - self._first_hour
            except ValueError:
                line = self._line_numbers[stamp]
                raise FileError(refusal("no-such-time", line=line, typed=stamp)) from None
            moments[stamp] = Moment(60 * hour + parts.minute, parts.offset)
        return moments


def hour_number(day: date) -> int:
    """The number of a day's first hour."""
    return 24 * day.toordinal()


def hours_of(year: int) -> range:
    return range(hour_number(date(year, 1, 1)), hour_number(date(year, 12, 31)) + 24)


def year_of_day(day: int) -> int:
    return date.fromordinal(min(max(day, 1), date.max.toordinal())).year


def whole_hours(moments: list[Moment], clock: int) -> list[int]:
    """One station's hours by one clock. Each is the nearest to the minute at which the station reports."""
    minutes = [minute if offset is None else minute + clock - offset for minute, offset in moments]
    counts = Counter(minute % 60 for minute in minutes)
    usual = min(counts, key=lambda minute: (-counts[minute], minute), default=0)
    return [(minute - usual + 29) // 60 for minute in minutes]


def new_year_clock(moments: list[Moment]) -> tuple[int, int] | None:
    """The days from a New Year of the nearest time with an offset, and that offset.

    By that clock a calendar year is whole, in either hemisphere.
    """
    days = {(minutes // 1440, offset) for minutes, offset in moments if offset is not None}
    return min(((_days_from_new_year(day), offset) for day, offset in days), default=None)


def _days_from_new_year(day: int) -> int:
    hours = hours_of(year_of_day(day))
    return min(day - hours.start // 24, hours.stop // 24 - day)


def _parts_of(time: datetime) -> _Parts:
    return _Parts(time.year, time.month, time.day, time.hour, time.minute)


def _from_seconds(stamp: str) -> _Parts:
    return _parts_of(datetime(1970, 1, 1) + timedelta(seconds=int(stamp)))._replace(offset=0)


def _offset(match: re.Match[str]) -> int | None:
    written = match.groupdict()
    if not written.get("offset"):
        return 0 if written.get("zone") else None
    digits = match["offset"][1:].replace(":", "")
    minutes = 60 * int(digits[:2]) + int(digits[2:] or 0)
    return -minutes if match["offset"][0] == "-" else minutes


def _split(stamp: str, line: int) -> _Parts:
    if _SERIAL.fullmatch(stamp):
        # The added minute keeps a rounded 12:59:59 in the right hour.
        return _parts_of(_SPREADSHEET_EPOCH + timedelta(days=float(stamp.replace(",", ".")), minutes=1))
    match = _COMPACT.fullmatch(stamp) or _WRITTEN.fullmatch(stamp)
    if not match or 4 not in (len(match["first"]), len(match["third"])):
        raise FileError(refusal("not-a-time", line=line, typed=stamp[:40]))
    hour = int(match["hour"] or 0)
    if half_day := match.groupdict().get("half_day"):
        hour %= 12
        if half_day in "Pp":
            hour += 12
    return _Parts(
        int(match["first"]),
        int(match["second"]),
        int(match["third"]),
        hour,
        int(match["minute"] or 0),
        _offset(match),
    )


def _are_spans(times: Collection[_Parts]) -> bool:
    """Whether what looks like an offset is the end of the hour, as in 13:00-14:00."""
    ends_the_hour = (
        parts.offset is not None and (parts.hour + 1 + parts.offset // 60) % 24 == 0 for parts in times
    )
    return all(ends_the_hour)


def _is_day_first(dates: list[_Parts]) -> bool:
    first_is_day = any(parts.first > 12 for parts in dates)
    second_is_day = any(parts.second > 12 for parts in dates)
    if first_is_day == second_is_day and any(parts.first != parts.second for parts in dates):
        raise FileError(refusal("ambiguous-date"))
    return first_is_day
