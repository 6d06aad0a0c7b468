"""Turns the entries of a values table into the inputs of each year."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ...calculation.find_address import find_addresses, likeliest
from ...calculation.form import Form
from ...calculation.inputs import Inputs
from ...core.findings import finding
from ...core.values import Address, Fault
from ...declaration.catalog import Catalog
from ...declaration.model import COVER
from ...formats.grid import RawCell
from ..cell_values import Notation, as_unit, notation_of, read_cells, row_unit, same_unit
from ..issued_factors import factor_address, read_issued
from ..values_only import find_entries_in_export
from .entries import ISSUED, Entry, place_entries
from .gap_filling import fill_gaps, is_request

YEAR = Address(COVER, "year", "value")
COUNTRY = Address(COVER, "country", "value")


def read_table(
    entries: list[Entry], catalog: Catalog, decimal: str | None, semicolons: bool, lang: str
) -> list[Inputs]:
    """The inputs of each year, or of each country and year in an export of several."""
    addresses: dict[tuple[str, str, str], list[Address]] = {}
    for names in {entry.names for entry in entries}:
        addresses[names] = likeliest(catalog, find_addresses(catalog, *names))
    unambiguous = {names: cells[0] for names, cells in addresses.items() if len(cells) == 1}
    is_export = any(entry.origin for entry in entries)
    worksheets = _worksheets_to_read(unambiguous.values(), catalog, is_export)
    cells = [(unambiguous[entry.names], entry.raw) for entry in entries if entry.names in unambiguous]
    marks = _decimal_marks_in(cells, worksheets, catalog)
    if semicolons and not marks:
        # A semicolon is the separator of those who write decimal commas, so `1.200` is in doubt there.
        marks = frozenset(".,")
    notation = Notation(marks, decimal)

    series = []
    for country, year, year_entries in _by_year(entries):
        inputs = Inputs(catalog.with_links(worksheets), lang)
        cell_entries = [entry for entry in year_entries if entry.worksheet != ISSUED]
        factor_entries = [entry for entry in year_entries if entry.worksheet == ISSUED]
        placed = place_entries(cell_entries, catalog, inputs, addresses)
        typed = {COUNTRY: RawCell(country), YEAR: RawCell(float(year) if year else None)}
        typed.update((address, entry.raw) for address, entry in placed.items())
        form = Form(catalog, worksheets, typed)
        _read_factors(factor_entries, form, inputs, notation)
        inputs.every_year = {address for address, entry in placed.items() if year and not entry.year}
        _read_values(form, inputs, typed, placed, notation)
        if year and inputs.year not in (None, year):
            inputs.findings.append(finding("warning", "other-year", YEAR, stated=inputs.year, year=year))
            inputs.entries[YEAR] = float(year)
        series.append(inputs)
    fill_gaps(series, catalog)
    return series


def _worksheets_to_read(addresses: Iterable[Address], catalog: Catalog, is_export: bool) -> set[str]:
    """Those that the table names, with the rest of their sets unless it is an export."""
    worksheets = {address.worksheet for address in addresses}
    if not is_export:
        for name in list(worksheets):
            if worksheet_set := catalog.set_of(name):
                worksheets.update(worksheet_set.worksheets)
    if worksheets <= set(catalog.always):
        first_set = next(iter(catalog.sets.values()))
        worksheets.update(first_set.worksheets)
    return worksheets


def _decimal_marks_in(
    cells: list[tuple[Address, RawCell]], worksheets: set[str], catalog: Catalog
) -> frozenset[str]:
    """Over all years, so an address may come more than once."""
    form = Form(catalog, worksheets, [address for address, _ in cells])
    marks: set[str] = set()
    for address, raw in cells:
        marks |= notation_of(form, {address: raw}, None).marks
    return frozenset(marks)


def _read_factors(entries: list[Entry], form: Form, inputs: Inputs, notation: Notation) -> None:
    for entry in entries:
        _, row, column = entry.names
        factor = factor_address(f"{row}/{column}")
        read_issued(factor, entry.raw, entry.where, form, inputs, notation)
        if factor in inputs.issued and entry.origin == "entered":
            inputs.national[factor] = ""


def _read_values(
    form: Form,
    inputs: Inputs,
    typed: dict[Address, RawCell],
    placed: dict[Address, Entry],
    notation: Notation,
) -> None:
    pasted = {}
    for address, entry in placed.items():
        rule = form.rules[address]
        if rule.numeric and is_request(entry.raw.text):
            inputs.requests[address] = typed.pop(address).text
        elif not rule.enterable or (entry.origin == "default" and rule.formula):
            pasted[address] = typed.pop(address)
    read_cells(form, inputs, typed, pasted, notation)
    for address, entry in placed.items():
        if entry.unit and isinstance(inputs.entries.get(address), float):
            _check_unit(address, entry, form, inputs)
    find_entries_in_export(form, inputs)


def _check_unit(address: Address, entry: Entry, form: Form, inputs: Inputs) -> None:
    """Compares the unit on a line with that of its cell."""
    unit = row_unit(form, inputs, address)
    if not unit or same_unit(entry.unit, unit, form):
        return
    expected = form.catalog.units.label(unit)
    # In an export, the line's unit is only out of date once the row's unit has been edited.
    if entry.origin or not as_unit(entry.unit, form):
        inputs.findings.append(finding("warning", "line-unit", address, typed=entry.unit, unit=expected))
    else:
        typed = f"{entry.raw.text} {entry.unit}"
        inputs.entries[address] = Fault(typed)
        inputs.findings.append(finding("error", "wrong-unit", address, typed=typed, unit=expected))


def _by_year(entries: list[Entry]) -> Iterator[tuple[str, int, list[Entry]]]:
    """Each country's lines for each year, after those that hold for all its years."""
    countries = sorted({entry.country for entry in entries} - {""})
    for country in countries or [""]:
        years: dict[int, list[Entry]] = {}
        for entry in entries:
            if entry.country in ("", country):
                years.setdefault(entry.year or 0, []).append(entry)
        undated = years.pop(0, [])
        if not years:
            yield country, 0, undated
        for year, dated in sorted(years.items()):
            yield country, year, undated + dated
