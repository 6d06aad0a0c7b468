"""A book as plain records: its cells, its emissions and its findings. And records as CSV or JSON."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, TypeAlias

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import suggestion
from worksheet_engine.core.values import Fault, number_or_zero, plain_value, same
from worksheet_engine.declaration.catalog import Catalog
from worksheet_engine.declaration.model import SUMMARY
from worksheet_engine.declaration.summary import result_address
from worksheet_engine.errors import InputError
from worksheet_engine.reading.values_table.entries import ISSUED

Record: TypeAlias = dict[str, Any]

EXPORT = ("country", "year", "worksheet", "row", "column", "value", "unit", "origin", "tab", "cell")
EMISSIONS = ("country", "year", "worksheet", "category", "substance", "scope", "tonnes")
EQUIVALENTS = ("gwp_set", "gwp", "tonnes_co2e")
DEFAULT_GWP = "AR5"
DRAWS = 100_000


def cells(book: Book, empty_too: bool = False) -> Iterator[Record]:
    """What could not be read or placed is given as it was typed, so that an export keeps its errors."""
    calc, lead = book.calc, (book.country, book.year)
    for address in book.form.rules:
        value = calc[address]
        if address.worksheet != SUMMARY and (empty_too or value is not None):
            place = book.placement.place(address)
            content = value.typed if isinstance(value, Fault) else plain_value(value)
            own = (
                content,
                calc.unit(address),
                calc.origin(address),
                *((place.tab, place.cell) if place else ("", "")),
            )
            yield dict(zip(EXPORT, (*lead, *address, *own), strict=True))
    for address, value in book.inputs.issued.items():
        if not same(value, book.form.catalog.factors[address].value, 1e-14, 0):
            origin = "entered" if address in book.inputs.national else "default"
            names = (ISSUED, f"{address.worksheet[1:]}/{address.row}", address.column)
            yield dict(
                zip(
                    EXPORT,
                    (*lead, *names, plain_value(value), calc.unit(address), origin, "", ""),
                    strict=True,
                )
            )
    for line in book.inputs.unplaced:
        yield dict(zip(EXPORT, (*lead, *line, "", "entered", "", ""), strict=True))


def warming_potentials(catalog: Catalog, name: str) -> dict[str, float]:
    known = catalog.choices["gwp-sets"].options
    if name not in known:
        raise InputError(f"there is no set of warming potentials '{name}'. {suggestion(name, known)}")
    own = ((a.row.partition("/"), factor) for a, factor in catalog.factors.items() if a.worksheet == "@gwp")
    return {substance: number_or_zero(factor.value) for (among, _, substance), factor in own if among == name}


def emissions(book: Book, gwp: str | None = None) -> Iterator[Record]:
    """A result in error has a line with no figure; an empty one has no line."""
    potentials = warming_potentials(book.form.catalog, gwp) if gwp else {}
    for result in book.form.results:
        address = result_address(result)
        if (value := book.calc[address]) is not None:
            own = (
                result.category,
                result.substance,
                plain_value(book.calc[address.beside("scope")]),
                plain_value(value),
            )
            record = dict(
                zip(EMISSIONS, (book.country, book.year, result.address.worksheet, *own), strict=True)
            )
            yield record | equivalents(record, gwp, potentials)


def equivalents(record: Record, gwp: str | None, potentials: dict[str, float]) -> Record:
    potential, tonnes = potentials.get(record["substance"]), record["tonnes"]
    if potential and isinstance(tonnes, float):
        tonnes *= potential
    return dict(zip(EQUIVALENTS, (gwp, potential, tonnes if potential else None), strict=True)) if gwp else {}
