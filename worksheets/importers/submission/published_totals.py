"""Checks a submission's published results against what its published inputs give."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal

from worksheet_engine.calculation.calculator import Calculation
from worksheet_engine.calculation.form import Form
from worksheet_engine.calculation.inputs import Inputs
from worksheet_engine.core.findings import Finding
from worksheet_engine.core.text import Text, join
from worksheet_engine.core.values import Address, Fault, Keys, Value, format_value, number_or_zero
from worksheet_engine.formats.grid import BLANK, RawCell
from worksheet_engine.reading.cell_values import Notation, Unreadable

from ..layout import finding, import_phrase, layout
from .fuel_rows import FuelTable

_RELATIVE_TOLERANCE = 1e-9
_ABSOLUTE_TOLERANCE = 1e-7
# A figure is never taken to be rounded to fewer significant digits than this.
_LEAST_DIGITS = 6


def compare_published(
    form: Form,
    inputs: Inputs,
    cells: Mapping[Address, RawCell],
    table: FuelTable,
    notation: Notation,
    rounded: bool,
) -> Iterator[Finding]:
    """`rounded` is true of a text file, whose figures may have lost digits."""
    calc = Calculation(form, inputs)
    total = form.worksheets[layout("submission")["worksheet"]].results[0].address
    published = {
        address: published_number(raw, notation)
        for address, raw in cells.items()
        if form.rules[address].numeric and form.rules[address].role != "setting"
    }
    rounding = _rounding_errors(published) if rounded else {}
    propagated = _propagated_errors(calc, rounding)

    computed_as_published = {address: calc[address] for address in published}
    for address in published:
        for row in table.also_counted.get(address.row, ()):
            member = address._replace(row=row)
            if member in form.rules and (amount := number_or_zero(calc[member])):
                if not isinstance(calc[address], Fault):
                    computed_as_published[address] = number_or_zero(calc[address]) + amount
                propagated[address] += propagated[member]
                if address.column == total.column:
                    yield finding("note", "counted-apart", address, label=form.row(member).label)

    differing_by_row: dict[tuple[str, str], list[Address]] = {}
    for address, value in published.items():
        allowed = propagated[address] + rounding.get(address, 0)
        if not form.rules[address].enterable and _differs(value, computed_as_published[address], allowed):
            differing_by_row.setdefault(address.row_key, []).append(address)
    for addresses in differing_by_row.values():
        yield _row_finding(addresses, published, computed_as_published)

    total_rounding = rounding.get(total, 0.0)
    if total not in published:
        yield finding("warning", "no-published-total", total)

    for subtotal in table.subtotals:
        members = [total._replace(row=row) for row in subtotal.rows]
        stated = published_number(subtotal.cells.get(total.column, BLANK), notation)
        computed = float(sum(number_or_zero(calc[member]) for member in members))
        allowed = total_rounding + sum(propagated[member] for member in members)
        if _differs(stated, computed, allowed):
            yield finding(
                "warning", "subtotal-differs", total, label=subtotal.label, **both_figures(stated, computed)
            )

    if total.row_key not in differing_by_row and _differs(published.get(total), calc[total], total_rounding):
        yield finding("note", "rounded-inputs", total, **both_figures(published[total], calc[total]))


def published_number(raw: RawCell, notation: Notation) -> float | Keys | None:
    try:
        number, _suffix = notation.number(raw)
    except Unreadable:
        return None
    return number


def _differs(published: Value, computed: Value, allowed: float) -> bool:
    if published is None or isinstance(computed, Fault):
        return False
    limit = allowed + _ABSOLUTE_TOLERANCE + _RELATIVE_TOLERANCE * abs(number_or_zero(published))
    return abs(number_or_zero(published) - number_or_zero(computed)) > limit


def _row_finding(
    addresses: list[Address], published: Mapping[Address, Value], computed: Mapping[Address, Value]
) -> Finding:
    """One finding for all the cells of a row that differ. It stands at the last of them."""
    phrases = (
        import_phrase(
            "published-figure", column=address.column, **both_figures(published[address], computed[address])
        )
        for address in addresses
    )
    return finding("warning", "published-differs", addresses[-1], figures=join(phrases, "; "))


def both_figures(published: Value, computed: Value) -> dict[str, Text]:
    return {"published": _formatted(published), "computed": _formatted(computed)}


def _formatted(value: Value) -> Text:
    return Text(format_value(value, 10), format_value(value, 10, "fr"))


def _rounding_errors(values: Mapping[Address, Value]) -> dict[Address, float]:
    """How far each figure may be from the one that it was rounded from, to decimals or to digits.

    A bare `1` may be exact, so each figure is taken to have the most decimals that its column shows.
    """
    numbers = {
        address: Decimal(repr(value)).normalize()
        for address, value in values.items()
        if isinstance(value, float)
    }
    column_decimals: dict[str, int] = defaultdict(int)
    digits = _LEAST_DIGITS
    for address, number in numbers.items():
        written = number.as_tuple()
        column_decimals[address.column] = max(column_decimals[address.column], -int(written.exponent))
        digits = max(digits, len(written.digits))

    errors = {}
    for address, number in numbers.items():
        decimals = column_decimals[address.column]
        if decimals <= 1:
            decimals = max(column_decimals.values())
        last_place = max(-decimals, number.adjusted() + 1 - digits)
        errors[address] = 0.5 * 10.0**last_place
    return errors


def _propagated_errors(calc: Calculation, rounding: Mapping[Address, float]) -> dict[Address, float]:
    """How far the rounding of the inputs could move each result: one column at a time, then summed."""
    errors: dict[Address, float] = defaultdict(float)
    entries = calc.inputs.entries
    input_columns = dict.fromkeys(address.column for address in rounding if address in entries)
    for column in input_columns:
        raised_entries = {
            address: number_or_zero(entries[address]) + error
            for address, error in rounding.items()
            if address.column == column and isinstance(entries.get(address), float)
        }
        raised = Calculation(calc.form, replace(calc.inputs, entries=entries | raised_entries))
        for address in calc.form.rules:
            errors[address] += 1.01 * abs(number_or_zero(raised[address]) - number_or_zero(calc[address]))
    # The errors of different rows may cancel out above, so a total takes their sum.
    for address in calc.form.rules:
        if calc.form.row(address).is_total:
            errors[address] = sum(errors[member] for member in calc.operands.get(address, ()))
    return errors
