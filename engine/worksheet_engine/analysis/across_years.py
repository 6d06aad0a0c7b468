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
# An activity counts if it is this large beside the largest of its worksheet and unit.
_MATERIAL = 0.02
# A year is taken for a copy of another where this share of its activity data is the same.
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
    calc, keys = book.calc, row_keys(book.calc)
    found = [Reading("result", r.address, calc[r.address], "") for r in book.form.results]
    found = [reading for reading in found if isinstance(reading.value, float)]
    busy = {address.row_key for address in calc.used if address in calc.entered}
    largest: dict[tuple[str, str], float] = {}
    for address, value in calc.entered.items():
        if isinstance(value, float) and book.form.rules[address].role == "activity":
            group = (address.worksheet, calc.unit(address))
            largest[group] = max(largest.get(group, 0.0), abs(value))
    for address, rule in book.form.rules.items():
        value = calc[address]
        if not rule.enterable or address.row_key not in busy or calc.origin(address) == "linked":
            continue
        if rule.choices == UNITS and value:
            found.append(Reading("unit", address, value, ""))
        elif isinstance(value, float) and rule.role == "factor":
            found.append(Reading("factor", address, value, calc.unit(address)))
        elif (
            isinstance(value, float)
            and address in calc.entered
            and rule.role == "activity"
            and not rule.signed
        ):
            unit = calc.unit(address)
            material = value >= _MATERIAL * largest[address.worksheet, unit]
            by_rule = calc.origin(address) == "estimated" or address in book.inputs.every_year
            found.append(Reading("activity", address, value, unit, material, by_rule))
    return {(r.kind, keys.get(r.address.row_key, r.address.row_key), r.address.column): r for r in found}


def across_years(years: Sequence[tuple[int, Readings]]) -> Iterator[tuple[int, Finding]]:
    """`years` are one country's, in order. Each finding comes with its year."""
    for position, (year, own) in enumerate(years):
        if copied := _copied(year, own, years[:position]):
            yield year, copied
        for key, reading in own.items():
            if reading.kind in ("unit", "factor"):
                found = _alone(key, reading, position, years)
            elif position and (before := years[position - 1][1].get(key)):
                found = _jump(reading, year, before, years[position - 1][0])
            else:
                continue
            if found:
                yield year, found


def _copied(year: int, own: Readings, earlier: Sequence[tuple[int, Readings]]) -> Finding | None:
    typed = {key: r for key, r in own.items() if r.kind == "activity" and r.value and not r.by_rule}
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
    if large and (now.material or before.material) and not 1 / limit <= small / large:
        return finding(
            "warning", "jump", now.address, value=now.value, year=year, before=before.value, earlier=earlier
        )
    return None


def _alone(
    key: tuple[object, ...], now: Reading, position: int, years: Sequence[tuple[int, Readings]]
) -> Finding | None:
    """Against the years on either side; at an end of the series, against the next two."""
    start = max(0, min(position - 1, len(years) - 3))
    around = [years[other] for other in range(start, min(start + 3, len(years))) if other != position]
    others = [reading for _, own in around if (reading := own.get(key)) and reading.unit == now.unit]
    if (
        len(others) == 2
        and same(others[0].value, others[1].value)
        and not same(others[0].value, now.value, 1e-4)
    ):
        named = {"year": years[position][0], "first": around[0][0], "second": around[1][0]}
        return finding(
            "warning", "one-year-alone", now.address, value=now.value, usual=others[0].value, **named
        )
    return None
