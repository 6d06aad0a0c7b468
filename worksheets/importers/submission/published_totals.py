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
from worksheet_engine.core.values import Address, Fault, Value, format_value, number_or_zero
from worksheet_engine.formats.grid import RawCell
from worksheet_engine.reading.cell_values import Notation, Unreadable

from ..layout import finding, import_phrase, layout
from .fuel_rows import Subtotal

_RELATIVE, _ABSOLUTE = 1e-9, 1e-7


def _read(raw: RawCell, notation: Notation) -> Value:
    try:
        return notation.number(raw)[0]
    except Unreadable:
        return None


def compare_published(
    form: Form,
    inputs: Inputs,
    cells: Mapping[Address, RawCell],
    subtotals: list[Subtotal],
    notation: Notation,
    rounded: bool,
) -> Iterator[Finding]:
    calc = Calculation(form, inputs)
    values = {
        a: _read(raw, notation)
        for a, raw in cells.items()
        if form.rules[a].numeric and form.rules[a].role != "setting"
    }
    steps = _roundings(values) if rounded else {}
    slack = _slack(calc, steps)

    def differs(published: Value, computed: Value, allowed: float) -> bool:
        limit = allowed + _ABSOLUTE + _RELATIVE * abs(number_or_zero(published))
        return (
            published is not None
            and not isinstance(computed, Fault)
            and abs(number_or_zero(published) - number_or_zero(computed)) > limit
        )

    wrong: dict[tuple[str, str], list[Address]] = {}
    for address, value in values.items():
        if not form.rules[address].enterable and differs(
            value, calc[address], slack[address] + steps.get(address, 0)
        ):
            wrong.setdefault(address.row_key, []).append(address)
    for own in wrong.values():
        figures = (
            import_phrase("published-figure", column=a.column, **_both(values[a], calc[a])) for a in own
        )
        yield finding("warning", "published-differs", own[-1], figures=join(figures, "; "))
    result = form.worksheets[layout("submission")["worksheet"]].results[0].address
    step = steps.get(result, 0.0)
    if result not in values:
        yield finding("warning", "no-published-total", result)
    for label, own_cells, rows in subtotals:
        beneath = [result._replace(row=row) for row in rows]
        published, computed = (
            _read(own_cells.get(result.column, RawCell(None)), notation),
            sum(number_or_zero(calc[a]) for a in beneath),
        )
        if differs(published, float(computed), step + sum(slack[a] for a in beneath)):
            yield finding(
                "warning", "subtotal-differs", result, label=label, **_both(published, float(computed))
            )
    if result[:2] not in wrong and differs(values.get(result), calc[result], step):
        yield finding("note", "rounded-inputs", result, **_both(values[result], calc[result]))


def _both(published: Value, computed: Value) -> dict[str, Text]:
    pair = {"published": published, "computed": computed}
    return {
        name: Text(format_value(value, 10), format_value(value, 10, "fr")) for name, value in pair.items()
    }


def _roundings(values: Mapping[Address, Value]) -> dict[Address, float]:
    """How far each figure may be from the one that it was rounded from, to decimals or to digits.

    A bare `1` may be exact, so each figure is taken to have the most decimals that its column shows.
    """
    numbers = {a: Decimal(repr(value)).normalize() for a, value in values.items() if isinstance(value, float)}
    decimals: dict[str, int] = defaultdict(int)
    for address, number in numbers.items():
        decimals[address.column] = max(decimals[address.column], -int(number.as_tuple().exponent))
    digits = max([6, *(len(number.as_tuple().digits) for number in numbers.values())])
    steps = {}
    for address, number in numbers.items():
        own = decimals[address.column] if decimals[address.column] > 1 else max(decimals.values())
        steps[address] = 0.5 * 10.0 ** max(-own, number.adjusted() + 1 - digits)
    return steps


def _slack(calc: Calculation, steps: Mapping[Address, float]) -> dict[Address, float]:
    """How far the rounding of the inputs could move each result: one column at a time, then summed."""
    slack: dict[Address, float] = defaultdict(float)
    entries = calc.inputs.entries
    for column in dict.fromkeys(address.column for address in steps if address in entries):
        moved = {
            a: number_or_zero(entries[a]) + step
            for a, step in steps.items()
            if a.column == column and isinstance(entries.get(a), float)
        }
        other = Calculation(calc.form, replace(calc.inputs, entries=entries | moved))
        for address in calc.form.rules:
            slack[address] += 1.01 * abs(number_or_zero(other[address]) - number_or_zero(calc[address]))
    for address in calc.form.rules:
        if calc.form.row(address).is_total:
            slack[address] = sum(slack[member] for member in calc.operands.get(address, ()))
    return slack
