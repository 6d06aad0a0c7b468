"""Reduces hourly weather to a row for each station and month, through the worksheet's own formulas."""

from __future__ import annotations

import calendar
from collections import Counter
from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import count
from typing import Any

import numpy as np

from worksheet_engine.analysis.uncertainty.simulation import VECTORS
from worksheet_engine.calculation.book import Book
from worksheet_engine.calculation.inputs import Inputs, estimate_mark, name_key
from worksheet_engine.core.findings import Finding
from worksheet_engine.core.values import Address, Keys, Value
from worksheet_engine.errors import DeclarationError, InputError
from worksheet_engine.formula.evaluate import compute
from worksheet_engine.formula.tree import Arithmetic, Node, Ref
from worksheet_engine.reading.values_table.years import YEAR

from ..layout import finding, layout
from .hourly import Hourly

_LEAST_COVERAGE = 0.5


def weather_books(hourly: Hourly, lang: str, into: Book | None) -> Iterator[Book]:
    catalog, name = hourly.reader.catalog, hourly.worksheet.id
    lines = Counter(time.year for own in hourly.hours.values() for time in own)
    years = sorted(year for year in lines if lines[year] >= 24 * len(hourly.hours)) or sorted(lines)
    strays = [
        finding("warning", "weather-stray", "", count=lines[y], year=y) for y in lines if y not in years
    ]
    if into and len(years) > 1:
        if into.year not in years:
            raise InputError(
                f"the weather covers several years, and {into.path} is for none of them; give one year"
            )
        years = [into.year]
    for year in years:
        inputs = into.inputs if into else Inputs(lang=lang)
        inputs.worksheets = catalog.with_links([*inputs.worksheets, name])
        inputs.findings += [*hourly.findings, *strays, *_too_low(hourly)]
        if inputs.entries.setdefault(YEAR, float(year)) != year:
            inputs.findings.append(finding("warning", "weather-year", YEAR, year=year))
        _add(hourly, year, inputs)
        if into:
            yield Book(catalog, inputs, into.path, into.tabs, into.placement.factors)
        else:
            yield Book(catalog, inputs, hourly.sources[0])


def _too_low(hourly: Hourly) -> Iterator[Finding]:
    for name, least in layout("weather")["least-peak"].items():
        position, unit = hourly.measured.index(name), hourly.worksheet.columns[name].rule.unit
        for station, hours in hourly.hours.items():
            peak = max((own[position] for own in hours.values() if own), default=0.0)
            if peak < float(least):
                yield finding(
                    "warning", "weather-low", "", station=station, peak=peak, column=name, unit=unit
                )


def _add(hourly: Hourly, year: int, inputs: Inputs) -> None:
    """The stations' rows take the place of any that they had."""
    own, name = layout("weather"), hourly.worksheet.id
    stations = set(map(name_key, hourly.hours))
    old = {
        a.row_key
        for a, v in inputs.entries.items()
        if a.column_key == (name, own["station"]) and name_key(v) in stations
    }
    inputs.entries, inputs.pasted = (
        {a: v for a, v in c.items() if a.row_key not in old} for c in (inputs.entries, inputs.pasted)
    )
    taken = {address.row for address in inputs.entries if address.worksheet == name}
    rows = (str(number) for number in count(1) if str(number) not in taken)
    months = hourly.reader.catalog.choices[hourly.worksheet.columns[own["month"]].rule.choices].options
    for station in hourly.hours:
        hourly.progress(f"Summing {station}")
        for number, month in enumerate(months, 1):
            for cells, found in _month(hourly, station, datetime(year, number, 1), inputs.lang):
                at = Address(name, next(rows), own["summed"][0])
                named = {own["station"]: station, own["month"]: month, **cells}
                inputs.entries.update((at.beside(column), value) for column, value in named.items())
                inputs.findings += [Finding(found.level, found.code, found.text, at)] if found else []


def _month(
    hourly: Hourly, station: str, start: datetime, lang: str
) -> Iterator[tuple[dict[str, Value], Finding | None]]:
    own, hours = layout("weather"), 24 * calendar.monthrange(start.year, start.month)[1]
    blank = (np.nan,) * len(hourly.measured)
    readings = np.array(
        [hourly.hours[station].get(start + timedelta(hours=hour)) or blank for hour in range(hours)]
    )
    known = {own["hours"]: 1.0, **dict(zip(hourly.measured, readings.T, strict=True))}
    by_day = {name: _hour_by_hour(hourly, Ref("", (), name), known).reshape(-1, 24) for name in own["summed"]}
    gaps = np.isnan(readings[:, 0])
    missing = int(gaps.sum())
    counts: dict[str, Any] = {"missing": missing, "hours": hours}
    if missing and missing <= hours * (1 - _LEAST_COVERAGE) and not gaps.reshape(-1, 24).all(axis=0).any():
        sums = {name: float(np.nanmean(days, axis=0).sum() * len(days)) for name, days in by_day.items()}
        first = f"{start + timedelta(hours=int(gaps.argmax())):%Y-%m-%d %H:%M}"
        found = finding("warning", "weather-gap", "", first=first, **counts)
        note = " ".join([*(estimate_mark(name, value) for name, value in sums.items()), found.text(lang)])
        yield {own["hours"]: float(hours), **sums, "note": note}, found
        return
    if missing < hours:
        yield (
            {
                own["hours"]: float(hours - missing),
                **{n: float(np.nansum(days)) for n, days in by_day.items()},
            },
            None,
        )
    if missing:
        found = finding("warning", "weather-missing", "", **counts)
        yield {**dict.fromkeys(by_day, Keys({"NE"})), "note": found.text(lang)}, found


def _hour_by_hour(hourly: Hourly, node: Node | None, known: dict[str, Any]) -> Any:
    if isinstance(node, Arithmetic):
        return compute(
            node.shape, [_hour_by_hour(hourly, operand, known) for operand in node.operands], VECTORS
        )
    if not isinstance(node, Ref):
        raise DeclarationError(
            f"{hourly.worksheet.id}: hourly sums need plain arithmetic on the row's own cells"
        )
    if node.column in known:
        return known[node.column]
    return _hour_by_hour(hourly, hourly.worksheet.columns[node.column].rule.formula, known)
