"""A book as plain records: its cells and its emissions."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, TypeAlias

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.places import Place
from worksheet_engine.core.text import suggested
from worksheet_engine.core.values import Address, Fault, number_or_zero, plain_value, same
from worksheet_engine.declaration.catalog import Catalog
from worksheet_engine.declaration.model import SUMMARY
from worksheet_engine.declaration.summary import result_address
from worksheet_engine.errors import InputError
from worksheet_engine.reading.values_table.entries import ISSUED

from ..wording.phrases import refusal

Record: TypeAlias = dict[str, Any]

EXPORT = ("country", "year", "worksheet", "row", "column", "value", "unit", "origin", "tab", "cell")
EMISSIONS = ("country", "year", "worksheet", "category", "substance", "scope", "tonnes")
EQUIVALENTS = ("gwp_set", "gwp", "tonnes_co2e")
DEFAULT_GWP = "AR5"
DRAWS = 100_000


def cells(book: Book, empty_too: bool = False) -> Iterator[Record]:
    """What could not be read or placed is given as it was typed, so that an export keeps its errors."""
    calc = book.calc
    country = book.country
    year = book.year

    def record(address: Address, value: object, unit: str, origin: str, place: Place | None = None) -> Record:
        return {
            "country": country,
            "year": year,
            "worksheet": address.worksheet,
            "row": address.row,
            "column": address.column,
            "value": value,
            "unit": unit,
            "origin": origin,
            "tab": place.tab if place else "",
            "cell": place.cell if place else "",
        }

    for address in book.form.rules:
        value = calc[address]
        if address.worksheet != SUMMARY and (empty_too or value is not None):
            content = value.typed if isinstance(value, Fault) else plain_value(value)
            place = book.placement.place(address)
            yield record(address, content, calc.unit(address), calc.origin(address), place)
    for address, value in book.inputs.issued.items():
        current_default = book.form.catalog.factors[address].value
        if not same(value, current_default, 1e-14, 0):
            origin = "entered" if address in book.inputs.national else "default"
            factor_table = address.worksheet.removeprefix("@")
            exported = Address(ISSUED, f"{factor_table}/{address.row}", address.column)
            yield record(exported, plain_value(value), calc.unit(address), origin)
    for line in book.inputs.unplaced:
        yield record(Address(line.worksheet, line.row, line.column), line.value, unit="", origin="entered")


def warming_potentials(catalog: Catalog, name: str) -> dict[str, float]:
    """The potential of each substance in the set `name`."""
    known_sets = catalog.choices["gwp-sets"].options
    if name not in known_sets:
        raise InputError(refusal("no-potentials", name=name, hint=suggested(name, known_sets)))
    potentials = {}
    for address, factor in catalog.factors.tables["@gwp"].items():
        set_name, _, substance = address.row.partition("/")
        if set_name == name:
            potentials[substance] = number_or_zero(factor.value)
    return potentials


def emission_columns(gwp: str | None) -> tuple[str, ...]:
    return EMISSIONS + EQUIVALENTS if gwp else EMISSIONS


def emissions(book: Book, gwp: str | None = None) -> Iterator[Record]:
    """A result in error has a line with no figure; an empty one has no line."""
    potentials = warming_potentials(book.form.catalog, gwp) if gwp else {}
    for result in book.form.results:
        address = result_address(result)
        tonnes = book.calc[address]
        if tonnes is None:
            continue
        record = {
            "country": book.country,
            "year": book.year,
            "worksheet": result.address.worksheet,
            "category": result.category,
            "substance": result.substance,
            "scope": plain_value(book.calc[address.beside("scope")]),
            "tonnes": plain_value(tonnes),
        }
        yield record | equivalents(record, gwp, potentials)


def equivalents(record: Record, gwp: str | None, potentials: dict[str, float]) -> Record:
    """The columns that a set of warming potentials adds to a record. A notation key stays as it is."""
    if not gwp:
        return {}
    potential = potentials.get(record["substance"])
    tonnes = record["tonnes"]
    if not potential:
        equivalent = None
    elif isinstance(tonnes, float):
        equivalent = tonnes * potential
    else:
        equivalent = tonnes
    return {"gwp_set": gwp, "gwp": potential, "tonnes_co2e": equivalent}
