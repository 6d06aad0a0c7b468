"""Fills the gaps of a series where its table asks for it: hold, interpolate, mean, ratio."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from functools import cached_property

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

_TECHNIQUES = {"maintenir": "hold", "interpoler": "interpolate", "moyenne": "mean"}
_REQUEST = re.compile(
    rf"(ratio|{'|'.join([*_TECHNIQUES, *_TECHNIQUES.values()])})\s*(?:\((.*)\))?", re.IGNORECASE
)


def is_request(text: str) -> bool:
    return _REQUEST.fullmatch(text) is not None


def fill_gaps(series: Sequence[Inputs], catalog: Catalog) -> None:
    # Ratios come second, since the cell that one follows may itself be filled in.
    for ratios in (False, True):
        years = [_Year(inputs, catalog) for inputs in series]
        made = [
            (year, address, _Estimate(year, address, years).outcome(request))
            for year in years
            for address, request in year.inputs.requests.items()
            if request.lower().startswith("ratio") == ratios
        ]
        for year, address, outcome in made:
            year.record(address, outcome)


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
        rows = (row for (_, row), own in self.keys.items() if own == key)
        return address._replace(row=next(rows, "")) if key else address

    def entered(self, address: Address) -> bool:
        return isinstance(self.inputs.entries.get(address), float) and address not in self.inputs.requests

    def record(self, address: Address, outcome: tuple[float, Text] | Text) -> None:
        entries = self.inputs.entries
        if isinstance(outcome, Text):
            entries[address] = Fault(typed := self.inputs.requests[address])
            self.inputs.findings.append(finding("error", "gap", address, typed=typed, why=outcome))
            return
        entries[address], note = outcome[0], self.calc.form.note_address(address)
        said = f"{estimate_mark(address.column, outcome[0])} {outcome[1](self.inputs.lang)}"
        entries[note] = f"{entries[note]}\n{said}" if note in entries else said


class _Estimate:
    def __init__(self, year: _Year, address: Address, series: list[_Year]) -> None:
        self.year = year
        self.address = address
        country = year.calc.setting("country")
        self.series = {other.number: other for other in series if other.calc.setting("country") == country}
        self.known = sorted(
            n for n, other in self.series.items() if other.entered(other.counterpart(address, year))
        )

    def outcome(self, request: str) -> tuple[float, Text] | Text:
        """The value and how it was made, or why there is none."""
        name, _, rest = request.removesuffix(")").partition("(")
        technique = _TECHNIQUES.get(name := name.strip().lower(), name)
        words = re.sub(r"\s*([-–])\s*", r"\1", rest).replace(";", " ").replace(", ", " ").split()
        try:
            value, how = self._ratio(words) if technique == "ratio" else self._from_years(technique, words)
        except Unreadable as problem:
            return problem.text
        allowed = math.isfinite(value) and self.year.calc.form.rules[self.address].allows(value)
        return (value, how) if allowed else phrase("gap-impossible")

    def _value(self, year: int, address: Address | None = None) -> float:
        cell, other = address or self.address, self.series.get(year)
        theirs = other.counterpart(cell, self.year) if other else cell
        value = other.calc[theirs] if other and (address or year in self.known) else None
        if not other or not isinstance(value, float):
            raise Unreadable("gap-no-value", cell=str(cell), year=str(year))
        if other.calc.unit(theirs) != self.year.calc.unit(cell):
            raise Unreadable("gap-unit", year=str(year))
        return value

    def _years(self, words: list[str]) -> list[int]:
        """The years named; with none, the nearest that has a figure."""
        years: list[int] = []
        for word in ",".join(words).split(",") if words else ():
            if not (match := re.fullmatch(r"([12][0-9]{3})(?:[-–]([12][0-9]{3}))?", word)):
                raise Unreadable("gap-syntax")
            first, last = sorted((int(match[1]), int(match[2] or match[1])))
            years += range(first, last + 1)
        if not years and not self.known:
            raise Unreadable("gap-no-years")
        return sorted(set(years)) or [min(self.known, key=lambda known: abs(known - self.year.number))]

    def _from_years(self, technique: str, words: list[str]) -> tuple[float, Text]:
        now = self.year.number
        if technique == "interpolate":
            among = self._years(words) if words else self.known
            before, after = [year for year in among if year < now], [year for year in among if year > now]
            if not before or not after:
                raise Unreadable("gap-no-years")
            first, last = before[-1], after[0]
            value = self._value(first) + (self._value(last) - self._value(first)) * (now - first) / (
                last - first
            )
            return value, phrase("estimated-interpolate", first=first, last=last)
        years = self._years(words)
        if (technique == "mean" and not words) or (technique == "hold" and len(years) > 1):
            raise Unreadable("gap-syntax")
        return sum(map(self._value, years)) / len(years), phrase(
            f"estimated-{technique}", years=_listed(years)
        )

    def _ratio(self, words: list[str]) -> tuple[float, Text]:
        name, _, more = words[0].partition(",") if words else ("", "", "")
        rest = [more, *words[1:]] if more else words[1:]
        found = list(find_addresses(self.year.catalog, *name.split("/"))) if name.count("/") == 2 else []
        if len(found) != 1:
            raise Unreadable("gap-syntax")
        cell, text = found[0], "".join(rest)
        base = self._value(self.year.number, cell)
        given = possible_numbers(text.removesuffix("%"), frozenset())
        if len(given) == 1 and not re.fullmatch(r"[12][0-9]{3}(,?[12][0-9]{3})*", text):
            ratio = given[0] / (100 if text.endswith("%") else 1)
            return ratio * base, phrase("estimated-given-ratio", ratio=ratio, cell=str(cell))
        years = self._years(rest)
        bases = sum(self._value(year, cell) for year in years)
        ratio = sum(map(self._value, years)) / bases if bases else math.nan
        return ratio * base, phrase("estimated-ratio", ratio=ratio, cell=str(cell), years=_listed(years))


def _listed(years: list[int]) -> str:
    return ", ".join(map(str, years))
