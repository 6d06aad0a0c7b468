"""Fills the gaps of a series where its table asks for it: hold, interpolate, mean, ratio."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from ...calculation.calculator import Calculation
from ...calculation.find_address import find_addresses
from ...calculation.inputs import Inputs, estimate_mark
from ...calculation.named_rows import RowId, RowKey, row_keys
from ...core.findings import finding
from ...core.text import Text, phrase
from ...core.values import Address, Fault
from ...declaration.catalog import Catalog
from ..cell_values import Unreadable
from ..numbers import possible_numbers

_FROM_FRENCH = {"maintenir": "hold", "interpoler": "interpolate", "moyenne": "mean"}
_REQUEST = re.compile(
    rf"(ratio|{'|'.join([*_FROM_FRENCH, *_FROM_FRENCH.values()])})\s*(?:\((.*)\))?", re.IGNORECASE
)


class _Estimate(NamedTuple):
    value: float
    method: Text


def is_request(text: str) -> bool:
    return _REQUEST.fullmatch(text) is not None


def fill_gaps(series: Sequence[Inputs], catalog: Catalog) -> None:
    # Ratios come second, since the cell that one follows may itself be filled in.
    for is_ratio_pass in (False, True):
        years = [_Year(inputs, catalog) for inputs in series]
        outcomes = [
            (year, address, _Gap(year, address, years).estimate(request))
            for year in years
            for address, request in year.inputs.requests.items()
            if request.lower().startswith("ratio") == is_ratio_pass
        ]
        for year, address, outcome in outcomes:
            if isinstance(outcome, _Estimate):
                year.record_estimate(address, outcome)
            else:
                year.record_failure(address, outcome)


class _Year:
    def __init__(self, inputs: Inputs, catalog: Catalog) -> None:
        self.inputs = inputs
        self.catalog = catalog
        self.number = inputs.year or 0

    @cached_property
    def calc(self) -> Calculation:
        return Calculation(self.inputs.form(self.catalog), self.inputs)

    @cached_property
    def keys(self) -> dict[RowId, RowKey]:
        return row_keys(self.calc)

    def counterpart(self, address: Address, other: _Year) -> Address:
        """This year's cell for one of `other`: a named row may have another number here."""
        key = other.keys.get(address.row_key)
        if not key:
            return address
        rows = (row for (_, row), row_key in self.keys.items() if row_key == key)
        return address._replace(row=next(rows, ""))

    def has_entered_number(self, address: Address) -> bool:
        return isinstance(self.inputs.entries.get(address), float) and address not in self.inputs.requests

    def record_failure(self, address: Address, reason: Text) -> None:
        request = self.inputs.requests[address]
        self.inputs.entries[address] = Fault(request)
        self.inputs.findings.append(finding("error", "gap", address, typed=request, why=reason))

    def record_estimate(self, address: Address, estimate: _Estimate) -> None:
        """Enters the value, and adds its method to the row's note."""
        entries = self.inputs.entries
        note_address = self.calc.form.note_address(address)
        entries[address] = estimate.value
        note = f"{estimate_mark(address.column, estimate.value)} {estimate.method(self.inputs.lang)}"
        if note_address in entries:
            note = f"{entries[note_address]}\n{note}"
        entries[note_address] = note


class _Gap:
    """One cell of one year, to be estimated from the other years of the same country."""

    def __init__(self, year: _Year, address: Address, series: list[_Year]) -> None:
        self.year = year
        self.address = address
        country = year.calc.setting("country")
        self.series = {other.number: other for other in series if other.calc.setting("country") == country}
        self.known_years = sorted(
            number
            for number, other in self.series.items()
            if other.has_entered_number(other.counterpart(address, year))
        )

    def estimate(self, request: str) -> _Estimate | Text:
        """The estimate, or the reason why there is none."""
        technique, arguments = _parse_request(request)
        try:
            if technique == "ratio":
                estimate = self._by_ratio(arguments)
            elif technique == "interpolate":
                estimate = self._by_interpolation(arguments)
            else:
                estimate = self._by_mean_or_hold(technique, arguments)
        except Unreadable as problem:
            return problem.text
        rule = self.year.calc.form.rules[self.address]
        if math.isfinite(estimate.value) and rule.allows(estimate.value):
            return estimate
        return phrase("gap-impossible")

    def _entered_value(self, year: int) -> float:
        """The figure that was entered for this cell in another year."""
        if year not in self.known_years:
            raise Unreadable("gap-no-value", cell=str(self.address), year=str(year))
        return self._value_of(self.address, year)

    def _value_of(self, cell: Address, year: int) -> float:
        other = self.series.get(year)
        if other is None:
            raise Unreadable("gap-no-value", cell=str(cell), year=str(year))
        counterpart = other.counterpart(cell, self.year)
        value = other.calc[counterpart]
        if not isinstance(value, float):
            raise Unreadable("gap-no-value", cell=str(cell), year=str(year))
        if other.calc.unit(counterpart) != self.year.calc.unit(cell):
            raise Unreadable("gap-unit", year=str(year))
        return value

    def _years(self, arguments: list[str]) -> list[int]:
        """The years named; with none, the nearest that has a figure."""
        if arguments:
            return _parse_years(arguments)
        if not self.known_years:
            raise Unreadable("gap-no-years")
        return [min(self.known_years, key=lambda year: abs(year - self.year.number))]

    def _by_interpolation(self, arguments: list[str]) -> _Estimate:
        gap_year = self.year.number
        years = _parse_years(arguments) if arguments else self.known_years
        before = [year for year in years if year < gap_year]
        after = [year for year in years if year > gap_year]
        if not before or not after:
            raise Unreadable("gap-no-years")
        first = max(before)
        last = min(after)
        start = self._entered_value(first)
        change = self._entered_value(last) - start
        value = start + change * (gap_year - first) / (last - first)
        return _Estimate(value, phrase("estimated-interpolate", first=first, last=last))

    def _by_mean_or_hold(self, technique: str, arguments: list[str]) -> _Estimate:
        """To hold a value is to take the mean of one year."""
        years = self._years(arguments)
        if (technique == "mean" and not arguments) or (technique == "hold" and len(years) > 1):
            raise Unreadable("gap-syntax")
        mean = sum(map(self._entered_value, years)) / len(years)
        return _Estimate(mean, phrase(f"estimated-{technique}", years=_listed(years)))

    def _by_ratio(self, arguments: list[str]) -> _Estimate:
        """The arguments are a cell, and then either a ratio or the years to take it from."""
        if not arguments:
            raise Unreadable("gap-syntax")
        first, *rest = arguments
        cell_name, _, after_comma = first.partition(",")
        if after_comma:
            rest.insert(0, after_comma)
        cell = self._cell_named(cell_name)
        base = self._value_of(cell, self.year.number)
        ratio = _parse_ratio("".join(rest))
        if ratio is not None:
            return _Estimate(ratio * base, phrase("estimated-given-ratio", ratio=ratio, cell=str(cell)))
        years = self._years(rest)
        base_total = sum(self._value_of(cell, year) for year in years)
        ratio = sum(map(self._entered_value, years)) / base_total if base_total else math.nan
        method = phrase("estimated-ratio", ratio=ratio, cell=str(cell), years=_listed(years))
        return _Estimate(ratio * base, method)

    def _cell_named(self, name: str) -> Address:
        """From `worksheet/row/column`."""
        parts = name.split("/")
        addresses = list(find_addresses(self.year.catalog, *parts)) if len(parts) == 3 else []
        if len(addresses) != 1:
            raise Unreadable("gap-syntax")
        return addresses[0]


def _parse_request(request: str) -> tuple[str, list[str]]:
    """The technique's English name, and the words in the brackets after it."""
    name, _, in_brackets = request.removesuffix(")").partition("(")
    name = name.strip().lower()
    # A range of years is one word.
    in_brackets = re.sub(r"\s*([-–])\s*", r"\1", in_brackets)
    arguments = in_brackets.replace(";", " ").replace(", ", " ").split()
    return _FROM_FRENCH.get(name, name), arguments


def _parse_years(arguments: list[str]) -> list[int]:
    """From single years and ranges, in order and without repeats."""
    years: set[int] = set()
    for word in ",".join(arguments).split(","):
        match = re.fullmatch(r"([12][0-9]{3})(?:[-–]([12][0-9]{3}))?", word)
        if not match:
            raise Unreadable("gap-syntax")
        ends = [int(year) for year in match.groups() if year]
        years.update(range(min(ends), max(ends) + 1))
    return sorted(years)


def _parse_ratio(text: str) -> float | None:
    """None for what is not one number, or looks like years."""
    numbers = possible_numbers(text.removesuffix("%"), frozenset())
    if len(numbers) != 1 or re.fullmatch(r"[12][0-9]{3}(,?[12][0-9]{3})*", text):
        return None
    return numbers[0] / 100 if text.endswith("%") else numbers[0]


def _listed(years: list[int]) -> str:
    return ", ".join(map(str, years))
