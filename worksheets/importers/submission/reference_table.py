"""Reads the reference approach from a CRF or CRT submission, finding everything by its label."""

from __future__ import annotations

import re
from collections.abc import Iterator

from worksheet_engine.calculation.form import Form
from worksheet_engine.calculation.inputs import Inputs
from worksheet_engine.core.text import fold
from worksheet_engine.core.values import Address
from worksheet_engine.declaration.model import COVER, UNITS
from worksheet_engine.formats.grid import Grid, RawCell
from worksheet_engine.reading.cell_values import (
    Notation,
    Unreadable,
    is_blank,
    notation_keys,
    read_cells,
    read_choice,
)
from worksheet_engine.reading.numbers import decimal_marks

from ...paths.reader import BookReader
from ..layout import finding, layout, starts
from .fuel_rows import FuelTable
from .published_totals import compare_published

_YEAR = re.compile(r"\D*?([12])[ ,.]?([0-9]{3})(?:[.,]0+)?\)?")


def is_wanted(tab: str) -> bool:
    return any(fold(layout(name)["tab"]) == fold(tab) for name in ("submission", "comparison"))


def read_submission(grids: list[Grid], reader: BookReader, lang: str, rounded: bool) -> Inputs | None:
    """None if no tab is such a table."""
    catalog = reader.catalog
    tables = (FuelTable(grid, catalog.worksheets[layout("submission")["worksheet"]]) for grid in grids)
    if not (table := next(filter(FuelTable.is_one, tables), None)):
        return None
    group = catalog.set_of(table.worksheet.id)
    inputs = Inputs(catalog.with_links(group.worksheets if group else [table.worksheet.id]), lang)
    table.read()
    cells = (
        table.cells | dict(_cover(table)) | dict(pair for grid in grids for pair in _sectoral(grid, reader))
    )
    form = Form(catalog, inputs.worksheets, cells)
    cells = {address: raw for address, raw in cells.items() if address in form.rules}
    _settle_choices(form, cells, inputs)
    texts = (
        raw.content for a, raw in cells.items() if form.rules[a].numeric and isinstance(raw.content, str)
    )
    notation = Notation(decimal_marks(texts), reader.decimal)
    typed = {address: raw for address, raw in cells.items() if form.rules[address].enterable}
    read_cells(form, inputs, typed, {}, notation)
    for address, value in list(inputs.entries.items()):
        if isinstance(value, float) and form.rules[address].role == "factor":
            inputs.entries.setdefault(form.note_address(address), layout("submission")["source"])
    for address in (Address(COVER, name, "value") for name in ("country", "year")):
        if address not in inputs.entries:
            inputs.findings.append(finding("warning", "not-stated", address))
    inputs.findings += compare_published(form, inputs, cells, table.subtotals, notation, rounded)
    return inputs


def _cover(table: FuelTable) -> Iterator[tuple[Address, RawCell]]:
    """The year, the submission and the country stand at the top right."""
    above = (texts for row, texts in table.grid.top.items() if row < table.top)
    texts = sorted(pair for own in above for pair in own.items() if pair[0] > min(table.columns.values()))
    dated = ((column, _YEAR.fullmatch(text)) for column, text in texts if not starts(text, "submission"))
    corner, year = next(((column, match) for column, match in dated if match), (0, None))
    if year:
        yield Address(COVER, "year", "value"), RawCell(year[1] + year[2])
    names = (text for column, text in texts if column >= corner and not re.search("[0-9]", text))
    if country := next(names, None):
        yield Address(COVER, "country", "value"), RawCell(country)


def _sectoral(grid: Grid, reader: BookReader) -> Iterator[tuple[Address, RawCell]]:
    own = layout("comparison")
    worksheet = reader.catalog.worksheets[own["worksheet"]]
    texts = [(column, row, text) for row, found in grid.top.items() for column, text in found.items()]
    left, top = next(((c, r) for c, r, text in texts if starts(text, own["under"]) and c > 1), (0, 0))
    under = [
        c for c, r, text in texts if left and c >= left and 0 < r - top < 4 and starts(text, own["heading"])
    ]
    for row in worksheet.rows if under else ():
        at = next((r for c, r, text in texts if r > top and c < left and starts(text, row.label.en)), 0)
        if not is_blank(raw := grid.get(at, min(under))):
            yield Address(worksheet.id, row.id, own["column"]), raw


def _settle_choices(form: Form, cells: dict[Address, RawCell], inputs: Inputs) -> None:
    """A key in place of a choice is no choice. A unit that we do not list does not stop the import."""
    for address, raw in list(cells.items()):
        if (choices := form.rules[address].choices) and notation_keys(raw.text):
            del cells[address]
        elif choices == UNITS:
            try:
                read_choice(raw.text, form.choices(UNITS))
            except Unreadable:
                cells[form.note_address(address)] = cells.pop(address)
                inputs.findings.append(finding("note", "other-unit", address, typed=raw.text))
