"""A book's totals as people read them: by substance, with what stands outside the national total apart."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import NO_TEXT, Text
from worksheet_engine.core.values import Address, Fault, Keys, Value, format_value
from worksheet_engine.declaration.model import SUMMARY, Result
from worksheet_engine.declaration.summary import AMOUNT, NATIONAL, TONNES, result_address

from .records import warming_potentials

CO2E = "CO2e"
NOT_ESTIMATED = Keys({"NE"})


class SummaryLine(NamedTuple):
    """A result, or a national total if `result` is None. `amount` is in `unit`, which suits the source."""

    address: Address
    result: Result | None
    label: Text
    substance: str
    scope: str
    tonnes: Value
    amount: Value
    unit: str
    incomplete: bool


def summary_lines(book: Book) -> Iterator[SummaryLine]:
    """The lines of the Summary tab that hold anything. A total whose sources were all left out is NE."""
    calc = book.calc
    results = {result_address(result): result for result in book.form.results}
    for row in book.form.rows[SUMMARY].values():
        address = Address(SUMMARY, row.id, TONNES)
        tonnes = calc[address]
        amount = calc[address.beside(AMOUNT)]
        lacks_a_source = row.is_total and row.id in calc.omissions
        if tonnes is None and lacks_a_source:
            tonnes = amount = NOT_ESTIMATED
        if tonnes is None:
            continue
        scope = calc[address.beside("scope")]
        yield SummaryLine(
            address=address,
            result=results.get(address),
            label=row.label,
            substance=str(calc[address.beside("substance")]),
            scope=scope if isinstance(scope, str) else NATIONAL,
            tonnes=tonnes,
            amount=amount,
            unit=row.rules[AMOUNT].unit,
            incomplete=lacks_a_source or (isinstance(tonnes, float) and bool(calc.gaps(address))),
        )


def cells_beneath(book: Book, result: Result) -> Iterable[Address]:
    """The cells that a result adds up, or its own cell if it is no total."""
    is_total = book.form.row(result.address).is_total
    return book.calc.operands.get(result.address, ()) if is_total else [result.address]


def category_name(result: Result) -> Text:
    """`Transport`, for a result of 1.A.3 whose label is `1.A.3 Transport`. Empty for any other label."""
    code = f"{result.category} "
    if not result.label.en.startswith(code):
        return NO_TEXT
    return Text(*(text.removeprefix(code) for text in result.label))


def repeats_its_only_source(line: SummaryLine, lines: Iterable[SummaryLine]) -> bool:
    """Whether the line is a total, and its substance has just one other national line, which says as much."""
    if line.result:
        return False
    national = [other for other in lines if other.substance == line.substance and other.scope == NATIONAL]
    return len(national) == 2 and national[0].incomplete == line.incomplete


def national_equivalent(book: Book, gwp: str) -> Value:
    """The national total in tonnes of CO2 equivalent."""
    potentials = warming_potentials(book.form.catalog, gwp)
    gases = [line for line in summary_lines(book) if not line.result and line.substance in potentials]
    if any(isinstance(line.tonnes, Fault) for line in gases):
        return Fault()
    numbers = [line.tonnes * potentials[line.substance] for line in gases if isinstance(line.tonnes, float)]
    return sum(numbers) if numbers else None


def format_figure(value: Value, lang: str = "en", decimals: int = 3) -> str:
    """With the same decimals as its neighbours, unless it is too small to show in them."""
    if not isinstance(value, float) or 0 < abs(value) < 10 ** (2 - decimals):
        return format_value(value, 3, lang)
    text = f"{value + 0.0:,.{decimals}f}"  # Adding zero turns -0.0 into 0.0.
    return text.replace(",", "\u202f").replace(".", ",") if lang == "fr" else text
