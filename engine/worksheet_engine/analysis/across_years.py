"""Checks across years: jumps, and a unit or a factor that changes in one year alone."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeAlias

from ..calculation.book import Book
from ..calculation.named_rows import row_keys
from ..core.findings import Finding, finding
from ..core.values import Address, Value, same
from ..declaration.model import UNITS

TOTAL_JUMP = 1.25
ACTIVITY_JUMP = 5.0
# An activity is material if it is at least this share of the largest in its worksheet and unit.
_MATERIAL = 0.02
# A year counts as a copy of another where this share of its activity data is the same.
COPIED_SHARE = 0.8


class Reading(NamedTuple):
    """`kind` is `result`, `activity`, `factor` or `unit`."""

    kind: str
    address: Address
    value: Value
    unit: str
    material: bool = True
    by_rule: bool = False


Readings: TypeAlias = dict[tuple[object, ...], Reading]


def readings(book: Book) -> Readings:
    """What the checks need of a book, so that the book itself need not be kept."""
    named_rows = row_keys(book.calc)
    by_key: Readings = {}
    for reading in (*_result_readings(book), *_input_readings(book)):
        address = reading.address
        row = named_rows.get(address.row_key, address.row_key)
        by_key[reading.kind, row, address.column] = reading
    return by_key


def _result_readings(book: Book) -> Iterator[Reading]:
    for result in book.form.results:
        value = book.calc[result.address]
        if isinstance(value, float):
            yield Reading("result", result.address, value, "")


def _input_readings(book: Book) -> Iterator[Reading]:
    calc = book.calc
    rows_in_use = {address.row_key for address in calc.used if address in calc.entered}
    largest = _largest_activities(book)
    for address, rule in book.form.rules.items():
        value = calc[address]
        if not rule.enterable or address.row_key not in rows_in_use or calc.origin(address) == "linked":
            continue
        if rule.choices == UNITS and value:
            yield Reading("unit", address, value, "")
        elif not isinstance(value, float):
            continue
        elif rule.role == "factor":
            yield Reading("factor", address, value, calc.unit(address))
        elif rule.role == "activity" and address in calc.entered and not rule.signed:
            unit = calc.unit(address)
            material = value >= _MATERIAL * largest[address.worksheet, unit]
            by_rule = calc.origin(address) == "estimated" or address in book.inputs.every_year
            yield Reading("activity", address, value, unit, material, by_rule)


def _largest_activities(book: Book) -> dict[tuple[str, str], float]:
    """By worksheet and unit."""
    largest: dict[tuple[str, str], float] = {}
    for address, value in book.calc.entered.items():
        if isinstance(value, float) and book.form.rules[address].role == "activity":
            group = (address.worksheet, book.calc.unit(address))
            largest[group] = max(largest.get(group, 0.0), abs(value))
    return largest


def across_years(years: Sequence[tuple[int, Readings]]) -> Iterator[tuple[int, Finding]]:
    """`years` are one country's, in order. Each finding comes with its year."""
    for position, (year, current) in enumerate(years):
        if copied := _copied_year(year, current, years[:position]):
            yield year, copied
        for key, reading in current.items():
            warning = None
            if reading.kind in ("unit", "factor"):
                warning = _one_year_alone(key, reading, position, years)
            elif position > 0:
                previous_year, previous = years[position - 1]
                if key in previous:
                    warning = _jump(reading, year, previous[key], previous_year)
            if warning:
                yield year, warning


def _copied_year(year: int, current: Readings, earlier: Sequence[tuple[int, Readings]]) -> Finding | None:
    typed = {
        key: reading
        for key, reading in current.items()
        if reading.kind == "activity" and reading.value and not reading.by_rule
    }
    for other_year, other in reversed(earlier):
        alike = [
            reading
            for key, reading in typed.items()
            if key in other and not other[key].by_rule and same(reading.value, other[key].value)
        ]
        if len(alike) > 1 and len(alike) >= COPIED_SHARE * len(typed):
            counts = {"alike": len(alike), "count": len(typed), "year": year, "earlier": other_year}
            return finding("warning", "same-as-other-year", alike[0].address, **counts)
    return None


def _jump(now: Reading, year: int, before: Reading, earlier: int) -> Finding | None:
    if not isinstance(now.value, float) or not isinstance(before.value, float) or now.unit != before.unit:
        return None
    small, large = sorted((now.value, before.value), key=abs)
    # Years far apart may differ by more.
    limit = 1 + (TOTAL_JUMP - 1) * (year - earlier) if now.kind == "result" else ACTIVITY_JUMP
    is_material = now.material or before.material
    if large and is_material and not 1 / limit <= small / large:
        return finding(
            "warning", "jump", now.address, value=now.value, year=year, before=before.value, earlier=earlier
        )
    return None


def _one_year_alone(
    key: tuple[object, ...], now: Reading, position: int, years: Sequence[tuple[int, Readings]]
) -> Finding | None:
    """Compares with the year on each side, or at an end of the series with the two nearest years."""
    if len(years) < 3:
        return None
    start = max(0, min(position - 1, len(years) - 3))
    neighbours = [years[other] for other in range(start, start + 3) if other != position]
    (first_year, first_readings), (second_year, second_readings) = neighbours
    first = first_readings.get(key)
    second = second_readings.get(key)
    if not first or not second or not first.unit == second.unit == now.unit:
        return None
    if not same(first.value, second.value) or same(first.value, now.value, rtol=1e-4):
        return None
    year, _ = years[position]
    return finding(
        "warning",
        "one-year-alone",
        now.address,
        value=now.value,
        usual=first.value,
        year=year,
        first=first_year,
        second=second_year,
    )
