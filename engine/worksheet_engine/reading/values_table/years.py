"""Values tables: `worksheet,row,column,value`, for one year or for a series."""

from __future__ import annotations

from collections.abc import Iterator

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

YEAR, COUNTRY = Address(COVER, "year", "value"), Address(COVER, "country", "value")


def read_table(
    entries: list[Entry], catalog: Catalog, decimal: str | None, semicolons: bool, lang: str
) -> list[Inputs]:
    """The inputs of each year, or of each country and year in an export of several."""
    known: dict[tuple[str, str, str], list[Address]] = {}
    for names in {entry.names for entry in entries}:
        known[names] = likeliest(catalog, find_addresses(catalog, *names))
    named = {found[0].worksheet for found in known.values() if len(found) == 1}
    if not any(entry.origin for entry in entries):
        named.update(w for name in list(named) if (group := catalog.set_of(name)) for w in group.worksheets)
    if named <= set(catalog.always):
        named.update(next(iter(catalog.sets.values())).worksheets)
    placed = [(known[e.names][0], e.raw) for e in entries if len(known[e.names]) == 1]
    whole = Form(catalog, named, [address for address, _ in placed])
    marks = frozenset().union(*(notation_of(whole, {a: raw}, None).marks for a, raw in placed))
    # A semicolon is the separator of those who write decimal commas, so `1.200` is in doubt there.
    notation = Notation(marks or frozenset(".," if semicolons else ""), decimal)
    books = []
    for country, year, own in _by_year(entries):
        books.append(inputs := Inputs(catalog.with_links(named), lang))
        placed_here = place_entries([e for e in own if e.names[0] != ISSUED], catalog, inputs, known)
        typed = {address: entry.raw for address, entry in placed_here.items()}
        typed = {COUNTRY: RawCell(country), YEAR: RawCell(float(year) if year else None)} | typed
        form = Form(catalog, named, typed)
        for entry in (entry for entry in own if entry.names[0] == ISSUED):
            factor = factor_address("/".join(entry.names[1:]))
            read_issued(factor, entry.raw, entry.where, form, inputs, notation)
            if factor in inputs.issued and entry.origin == "entered":
                inputs.national[factor] = ""
        inputs.every_year = {address for address, entry in placed_here.items() if year and not entry.year}
        _read(form, inputs, typed, placed_here, notation)
        if year and inputs.year not in (None, year):
            inputs.findings.append(finding("warning", "other-year", YEAR, stated=inputs.year, year=year))
            inputs.entries[YEAR] = float(year)
    fill_gaps(books, catalog)
    return books


def _read(
    form: Form, inputs: Inputs, typed: dict[Address, RawCell], lines: dict[Address, Entry], notation: Notation
) -> None:
    pasted = {}
    for address, entry in lines.items():
        rule = form.rules[address]
        if rule.numeric and is_request(entry.raw.text):
            inputs.requests[address] = typed.pop(address).text
        elif not rule.enterable or (entry.origin == "default" and rule.formula):
            pasted[address] = typed.pop(address)
    read_cells(form, inputs, typed, pasted, notation)
    for address, entry in lines.items():
        unit = (
            entry.unit and isinstance(inputs.entries.get(address), float) and row_unit(form, inputs, address)
        )
        if unit and not same_unit(entry.unit, unit, form):
            own = form.catalog.units.label(unit)
            # In an export, the line's unit is only out of date once the row's unit has been edited.
            if entry.origin or not as_unit(entry.unit, form):
                inputs.findings.append(finding("warning", "line-unit", address, typed=entry.unit, unit=own))
            else:
                inputs.entries[address] = Fault(text := f"{entry.raw.text} {entry.unit}")
                inputs.findings.append(finding("error", "wrong-unit", address, typed=text, unit=own))
    find_entries_in_export(form, inputs)


def _by_year(entries: list[Entry]) -> Iterator[tuple[str, int, list[Entry]]]:
    """Each country's lines for each year, after those that hold for all its years."""
    countries = sorted({entry.country for entry in entries} - {""})
    for country in countries or [""]:
        own = [entry for entry in entries if entry.country in ("", country)]
        years: dict[int, list[Entry]] = {}
        for entry in own:
            years.setdefault(entry.year or 0, []).append(entry)
        common = years.pop(0, [])
        for year, dated in sorted(years.items()) or [(0, [])]:
            yield country, year, common + dated
