"""Reduces hourly weather to a row for each station and month, through the worksheet's own formulas."""

from __future__ import annotations

import calendar
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, timedelta
from itertools import count
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from worksheet_engine.analysis.uncertainty.simulation import VECTORS
from worksheet_engine.calculation.book import Book
from worksheet_engine.calculation.inputs import Inputs, estimate_mark, name_key
from worksheet_engine.core.findings import Finding
from worksheet_engine.core.values import Address, Keys, Value
from worksheet_engine.declaration.model import Worksheet
from worksheet_engine.errors import DeclarationError, InputError
from worksheet_engine.formula.evaluate import compute
from worksheet_engine.formula.tree import Arithmetic, Node, Ref
from worksheet_engine.reading.values_table.years import YEAR

from ...wording.phrases import refusal
from ..layout import finding, layout
from .hourly import Hourly
from .providers import MEASURED
from .sky import unreal_skies
from .timestamps import hour_number, hours_of, year_of_day

# The gaps of a month are estimated only if at least this share of its hours is there.
_LEAST_COVERAGE = 0.5


class _MonthRow(NamedTuple):
    """A row's values by column, and the warning about it, which has no address yet."""

    cells: dict[str, Value]
    warning: Finding | None = None


def weather_books(hourly: Hourly, lang: str, into: Book | None) -> Iterator[Book]:
    """A book for each year, or else `into` with the weather of its year."""
    catalog = hourly.reader.catalog
    lines_by_year: Counter[int] = Counter()
    for day, lines in Counter(hour // 24 for hours in hourly.hours.values() for hour in hours).items():
        if hourly.year in (None, year_of_day(day)):
            lines_by_year[year_of_day(day)] += lines
    # A year with less than a day for each station is left out, unless all years are so.
    least_lines = 24 * len(hourly.hours)
    years = sorted(year for year, lines in lines_by_year.items() if lines >= least_lines)
    years = years or sorted(lines_by_year)
    stray_years = [
        finding("warning", "weather-stray", "", count=lines, year=year)
        for year, lines in lines_by_year.items()
        if year not in years
    ]
    if into and len(years) > 1:
        if into.year not in years:
            raise InputError(refusal("weather-other-years", file=str(into.path)))
        years = [into.year]

    for year in years:
        inputs = into.inputs if into else Inputs(lang=lang)
        inputs.worksheets = catalog.with_links([*inputs.worksheets, hourly.worksheet.id])
        stations, skipped = _stations(hourly, year)
        inputs.findings += [*hourly.findings, *stray_years, *skipped, *unreal_skies(hourly)]
        cover_year = inputs.entries.setdefault(YEAR, float(year))
        if cover_year != year:
            inputs.findings.append(finding("warning", "weather-year", YEAR, year=year))
        _remove_station_rows(hourly, stations, inputs)
        _add_station_rows(hourly, stations, year, inputs)
        if into:
            yield Book(catalog, inputs, into.path, into.tabs, into.placement.factors)
        else:
            yield Book(catalog, inputs, hourly.sources[0])


def _stations(hourly: Hourly, year: int) -> tuple[list[str], list[Finding]]:
    """Those that get rows for the year, and the warning about those that have no radiation in it."""
    span = hours_of(year)
    present = {name for name, hours in hourly.hours.items() if any(hour in hours for hour in span)}
    skipped = [name for name in hourly.without_radiation.get(year, ()) if name not in present]
    stations = [name for name in hourly.hours if name in present or not (hourly.year or name in skipped)]
    if not skipped:
        return stations, []
    parts = {"count": len(skipped), "year": year}
    return stations, [finding("warning", "weather-no-radiation", "", stations=", ".join(skipped), **parts)]


def _remove_station_rows(hourly: Hourly, stations: list[str], inputs: Inputs) -> None:
    """Removes the rows that the book already has for the imported stations."""
    station_column = (hourly.worksheet.id, layout("weather")["station"])
    names = set(map(name_key, stations))
    old_rows = {
        address.row_key
        for address, value in inputs.entries.items()
        if address.column_key == station_column and name_key(value) in names
    }

    def without_old_rows(cells: dict[Address, Value]) -> dict[Address, Value]:
        return {address: value for address, value in cells.items() if address.row_key not in old_rows}

    inputs.entries = without_old_rows(inputs.entries)
    inputs.pasted = without_old_rows(inputs.pasted)


def _add_station_rows(hourly: Hourly, stations: list[str], year: int, inputs: Inputs) -> None:
    weather = layout("weather")
    worksheet = hourly.worksheet
    taken_rows = {address.row for address in inputs.entries if address.worksheet == worksheet.id}
    free_rows = (str(number) for number in count(1) if str(number) not in taken_rows)
    month_choices = worksheet.columns[weather["month"]].rule.choices
    months = hourly.reader.catalog.choices[month_choices].options
    for station in stations:
        hourly.tell("summing", station=station)
        for month_number, month in enumerate(months, 1):
            for row in _month_rows(hourly, station, datetime(year, month_number, 1), inputs.lang):
                first_sum = Address(worksheet.id, next(free_rows), weather["summed"][0])
                cells = {weather["station"]: station, weather["month"]: month, **row.cells}
                for column, value in cells.items():
                    inputs.entries[first_sum.beside(column)] = value
                if row.warning:
                    inputs.findings.append(replace(row.warning, address=first_sum))


def _month_rows(hourly: Hourly, station: str, start: datetime, lang: str) -> Iterator[_MonthRow]:
    """One row; or, where too many hours are missing, one for the known hours and one for the others."""
    hours_column = layout("weather")["hours"]
    readings = _month_readings(hourly, station, start)
    terms = _terms_by_day(hourly, readings)
    is_gap = np.isnan(readings[:, 0])
    hours = len(readings)
    missing = int(is_gap.sum())

    if missing and _can_be_estimated(is_gap):
        sums = {column: float(np.nanmean(days, axis=0).sum() * len(days)) for column, days in terms.items()}
        first_gap = start + timedelta(hours=int(is_gap.argmax()))
        warning = finding(
            "warning", "weather-gap", "", first=f"{first_gap:%Y-%m-%d %H:%M}", missing=missing, hours=hours
        )
        marks = [estimate_mark(column, value) for column, value in sums.items()]
        note = " ".join([*marks, warning.text(lang)])
        yield _MonthRow({hours_column: float(hours), **sums, "note": note}, warning)
        return
    if missing < hours:
        sums = {column: float(np.nansum(days)) for column, days in terms.items()}
        yield _MonthRow({hours_column: float(hours - missing), **sums})
    if missing:
        warning = finding("warning", "weather-missing", "", missing=missing, hours=hours)
        not_estimated = dict.fromkeys(terms, Keys({"NE"}))
        yield _MonthRow({**not_estimated, "note": warning.text(lang)}, warning)


def _month_readings(hourly: Hourly, station: str, start: datetime) -> NDArray[np.float64]:
    """A row for each hour of the month, and a column for each measured quantity. A gap is NaN."""
    _, days = calendar.monthrange(start.year, start.month)
    first = hour_number(start)
    hours = hourly.hours[station]
    gap = (np.nan,) * len(MEASURED)
    return np.array([hours.get(hour) or gap for hour in range(first, first + 24 * days)])


def _can_be_estimated(is_gap: NDArray[np.bool_]) -> bool:
    """Enough hours are there, and each hour of the day is there on some day."""
    is_always_missing = is_gap.reshape(-1, 24).all(axis=0)
    return bool(is_gap.sum() <= len(is_gap) * (1 - _LEAST_COVERAGE) and not is_always_missing.any())


def _terms_by_day(hourly: Hourly, readings: NDArray[np.float64]) -> dict[str, NDArray[np.float64]]:
    """For each summed column, what each hour adds to it: a row for each day."""
    weather = layout("weather")
    known: dict[str, Any] = dict(zip(MEASURED, readings.T, strict=True))
    known[weather["hours"]] = 1.0
    return {
        column: _evaluate_hourly(hourly.worksheet, Ref("", (), column), known).reshape(-1, 24)
        for column in weather["summed"]
    }


def _evaluate_hourly(worksheet: Worksheet, node: Node | None, known: dict[str, Any]) -> Any:
    """A formula's value for all hours at once. `known` has the input columns, and gains each step."""
    if isinstance(node, Arithmetic):
        operands = [_evaluate_hourly(worksheet, operand, known) for operand in node.operands]
        return compute(node.shape, operands, VECTORS)
    if not isinstance(node, Ref):
        raise DeclarationError(f"{worksheet.id}: hourly sums need plain arithmetic on the row's own cells")
    if node.column not in known:
        known[node.column] = _evaluate_hourly(worksheet, worksheet.columns[node.column].rule.formula, known)
    return known[node.column]
