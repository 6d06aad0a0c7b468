"""A year's national totals, and whether a change from one year to another is a change in emissions."""

from __future__ import annotations

from collections.abc import Container, Hashable, Iterable, Mapping
from typing import NamedTuple

from worksheet_engine.calculation.book import Book
from worksheet_engine.calculation.named_rows import row_keys
from worksheet_engine.core.text import Text
from worksheet_engine.core.values import Address, Fault, Keys, Value, number_or_zero
from worksheet_engine.declaration.summary import NATIONAL

from .totals import SummaryLine, category_name, cells_beneath, summary_lines

TONNES_PER_GG = 1000
# What a tonne of each substance counts for in a total. Other substances are no part of that total.
Weights = Mapping[str, float]


class Part(NamedTuple):
    """A result that counts in the national total. `name` is its category's, or else its worksheet's."""

    category: str
    name: Text
    substance: str
    worksheet: str
    method: Text
    tonnes: Value


class RowAmount(NamedTuple):
    tonnes: float
    has_gap: bool


class YearTotals(NamedTuple):
    """`gaps` has what each substance's total leaves out, and `rows` the rows that it adds up.

    Their keys hold from year to year. The `omitted` substances lack a source that is in no row.
    """

    lines: dict[Address, SummaryLine]
    parts: list[Part]
    gaps: dict[str, frozenset[Hashable]]
    rows: dict[tuple[str, Hashable], RowAmount]
    omitted: frozenset[str]

    @classmethod
    def of(cls, book: Book) -> YearTotals:
        lines = {line.address: line for line in summary_lines(book)}
        parts = []
        gaps = {}
        rows: dict[tuple[str, Hashable], RowAmount] = {}
        lasting_keys = row_keys(book.calc)
        for line in lines.values():
            if not line.result:
                gaps[line.substance] = _gaps(book, line)
            elif line.scope == NATIONAL:
                worksheet = book.form.worksheets[line.result.address.worksheet]
                name = category_name(line.result) or worksheet.title
                parts.append(
                    Part(
                        line.result.category, name, line.substance, worksheet.id, worksheet.title, line.tonnes
                    )
                )
                tonnes_per_unit = book.form.catalog.units.tonnes(line.unit)
                for cell in cells_beneath(book, line.result):
                    key = (line.substance, (lasting_keys.get(cell.row_key, cell.row_key), cell.column))
                    tonnes = number_or_zero(book.calc[cell]) * tonnes_per_unit
                    rows[key] = RowAmount(tonnes, bool(book.calc.gaps(cell)))
        return cls(lines, parts, gaps, rows, frozenset(book.calc.omissions))

    def parts_of(self, substances: Container[str]) -> list[Part]:
        return [part for part in self.parts if part.substance in substances]

    def total(self, weights: Weights) -> Value:
        lines = [line for line in self.lines.values() if not line.result and line.substance in weights]
        return weighted_sum(lines, weights)

    def gaps_of(self, weights: Weights) -> dict[str, frozenset[Hashable]]:
        return {substance: gaps for substance, gaps in self.gaps.items() if gaps and substance in weights}


def _gaps(book: Book, total: SummaryLine) -> frozenset[Hashable]:
    calc = book.calc
    cells = {*calc.gaps(total.address), *(cell for _, cell in calc.omissions.get(total.substance, ()))}
    lasting_keys = row_keys(calc) if cells else {}
    return frozenset((lasting_keys.get(cell.row_key, cell.row_key), cell.column) for cell in cells)


def equivalent_weights(potentials: Mapping[str, float]) -> dict[str, float]:
    """The weights that give Gg of CO2 equivalent."""
    return {gas: potential / TONNES_PER_GG for gas, potential in potentials.items()}


def weighted_sum(items: Iterable[Part | SummaryLine], weights: Weights) -> Value:
    """An error spoils the sum. Notation keys show only where there is no number."""
    amounts = [(item.tonnes, weights[item.substance]) for item in items]
    if any(isinstance(tonnes, Fault) for tonnes, _ in amounts):
        return Fault()
    numbers = [tonnes * weight for tonnes, weight in amounts if isinstance(tonnes, float)]
    if numbers:
        return sum(numbers)
    keys = {key for tonnes, _ in amounts if isinstance(tonnes, Keys) for key in tonnes}
    return Keys(keys) if keys else None


def change_without_gaps(old: YearTotals, new: YearTotals, weights: Weights) -> float | None:
    """As a fraction, with the rows that have a gap in either year left out of both."""
    if any(substance in weights for substance in old.omitted | new.omitted):
        return None
    left_out = {key for year in (old, new) for key, row in year.rows.items() if row.has_gap}
    before, after = (
        sum(row.tonnes * weights.get(key[0], 0.0) for key, row in year.rows.items() if key not in left_out)
        for year in (old, new)
    )
    return after / before - 1 if before > 0 else None


def changed_method(old: YearTotals, new: YearTotals, weights: Weights) -> tuple[Text, Text] | None:
    """The two worksheets' titles, if one takes over a category's substance from the other."""
    for before in _of_other_worksheets(old, new, weights):
        for after in _of_other_worksheets(new, old, weights):
            if before.substance == after.substance and _overlap(before.category, after.category):
                return before.method, after.method
    return None


def _of_other_worksheets(year: YearTotals, other: YearTotals, weights: Weights) -> list[Part]:
    """The year's estimates from worksheets that give the other year no figure for that substance."""
    used = {(part.worksheet, part.substance) for part in other.parts if not isinstance(part.tonnes, Keys)}
    return [
        part
        for part in year.parts_of(weights)
        if (part.worksheet, part.substance) not in used and not isinstance(part.tonnes, Keys)
    ]


def _overlap(one: str, other: str) -> bool:
    """Whether two codes are the same, or one is beneath the other, as 1.A.1 is beneath 1.A."""
    return f"{one}.".startswith(f"{other}.") or f"{other}.".startswith(f"{one}.")


def unmatched_parts(old: YearTotals, new: YearTotals, weights: Weights) -> list[Part]:
    """The emissions of either year for which the other has neither a figure nor a notation key."""
    unmatched = []
    for year, other in ((old, new), (new, old)):
        covered = {(part.worksheet, part.category, part.substance) for part in other.parts}
        unmatched += [
            part
            for part in year.parts_of(weights)
            if number_or_zero(part.tonnes) and (part.worksheet, part.category, part.substance) not in covered
        ]
    return unmatched
