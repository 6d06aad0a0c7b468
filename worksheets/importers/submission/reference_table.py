"""Reads a CRF or CRT submission: the reference approach by its labels, and the sectoral one if asked."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from worksheet_engine.calculation.form import Form
from worksheet_engine.calculation.inputs import Inputs
from worksheet_engine.core.text import chosen_language, fold, storable
from worksheet_engine.core.values import Address
from worksheet_engine.declaration.catalog import Catalog
from worksheet_engine.declaration.model import COVER, UNITS
from worksheet_engine.errors import FileError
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
from ...wording.phrases import refusal
from ..importer import ImportOptions, Nearness
from ..layout import finding, layout, starts_with
from ..outside_file import OutsideFile
from .fuel_rows import FuelTable
from .published_totals import compare_published, published_number
from .sectoral_lines import ACTIVITY, columns_of, sectoral_layout, tabs_named
from .sectoral_table import read_sectoral, sectoral_tabs

_YEAR = re.compile(r"\D*?(?P<thousands>[12])[ ,.]?(?P<rest>[0-9]{3})(?:[.,]0+)?\)?")
_COUNTRY_CELL = Address(COVER, "country", "value")
_YEAR_CELL = Address(COVER, "year", "value")
# A column's heading is at most this many rows beneath the title of its approach.
_HEADING_DEPTH = 3


class _Label(NamedTuple):
    """A text in the first rows of a tab. Labels sort by column, then by text."""

    column: int
    text: str
    row: int


def submission_nearness(file: OutsideFile, catalog: Catalog) -> Nearness:
    nearness = _fuel_table(_wanted(file.tops), catalog).nearness()
    return nearness._replace(lacks=[]) if _has_sectoral(file.tops) else nearness


def _has_sectoral(grids: list[Grid]) -> bool:
    return bool(tabs_named(grids, sectoral_layout()["tabs"]))


def _wanted(grids: list[Grid]) -> list[Grid]:
    """The tabs that have the names of the tables, or else all."""
    names = {fold(layout(name)["tab"]) for name in ("submission", "comparison")}
    return [grid for grid in grids if fold(grid.name) in names] or grids


def _fuel_table(grids: list[Grid], catalog: Catalog) -> FuelTable:
    """The tab that is most like Table1.A(b)."""
    worksheet = catalog.worksheets[layout("submission")["worksheet"]]
    candidates = (FuelTable(grid, worksheet) for grid in grids or [Grid("")])
    return max(candidates, key=lambda table: table.nearness().signs)


def read_submission(file: OutsideFile, reader: BookReader, options: ImportOptions) -> Inputs:
    catalog = reader.catalog
    grids = _wanted(file.grids)
    table = _fuel_table(grids, catalog)
    worksheet = table.worksheet
    first_sectoral = sectoral_tabs(file.grids)[0] if options.sectoral else None
    has_reference = _read_if_filled(table, options)

    worksheet_set = catalog.set_of(worksheet.id)
    names = worksheet_set.worksheets if worksheet_set else [worksheet.id]
    if options.sectoral:
        names = [*names, sectoral_layout()["worksheet"]]
    inputs = Inputs(catalog.with_links(names), chosen_language(options.lang))
    cells: dict[Address, RawCell] = {}
    if first_sectoral:
        columns = columns_of(first_sectoral)
        cells.update(_cover_cells(first_sectoral, columns.row - 1, columns.figures[ACTIVITY]))
    if has_reference:
        cells.update(table.cells)
        cells.update(_cover_cells(table.grid, table.header_row, min(table.columns.values())))
    compared = {address: raw for grid in grids for address, raw in _sectoral_cells(grid, catalog)}
    if not options.sectoral:
        cells.update(compared)
    form = Form(catalog, inputs.worksheets, cells)
    cells = {address: raw for address, raw in cells.items() if address in form.rules}
    _drop_unknown_choices(form, cells, inputs)

    notation = Notation(decimal_marks(_numbers_as_text(form, cells)), reader.decimal)
    typed = {address: raw for address, raw in cells.items() if form.rules[address].enterable}
    read_cells(form, inputs, typed, {}, notation)
    _add_factor_sources(form, inputs)
    _complete_cover(inputs, options)
    if has_reference:
        inputs.findings += compare_published(form, inputs, cells, table, notation, rounded=file.is_text)
    else:
        inputs.findings.append(finding("note", "no-reference-table", layout("submission")["tab"]))
    if options.sectoral:
        published = {address: published_number(raw, notation) for address, raw in compared.items()}
        read_sectoral(file.grids, reader, inputs, published)
    elif _has_sectoral(file.grids):
        inputs.findings.append(finding("note", "sectoral-unread", sectoral_layout()["tabs"][0]))
    return inputs


def _complete_cover(inputs: Inputs, options: ImportOptions) -> None:
    """The options supply what the table does not state. A country has many spellings, and a year has one."""
    if options.year and inputs.entries.setdefault(_YEAR_CELL, float(options.year)) != options.year:
        raise FileError(refusal("other-year", year=options.year))
    if country := storable(options.country or "").strip():
        stated = str(inputs.entries.setdefault(_COUNTRY_CELL, country))
        if fold(stated) != fold(country):
            inputs.findings.append(
                finding("note", "country-stated", _COUNTRY_CELL, stated=stated, typed=country)
            )
    for address in (_COUNTRY_CELL, _YEAR_CELL):
        if address not in inputs.entries:
            inputs.findings.append(finding("warning", "not-stated", address, option=f"--{address.row}"))


def _read_if_filled(table: FuelTable, options: ImportOptions) -> bool:
    """Only the sectoral approach can do without Table1.A(b)."""
    if missing := table.missing_headings():
        if options.sectoral:
            return False
        tabs = {"tab": layout("submission")["tab"], "sectoral": sectoral_layout()["tabs"][0]}
        raise FileError(refusal("no-reference-table", heading=missing[0], **tabs))
    try:
        table.read()
    except FileError:
        if options.sectoral and not any(
            isinstance(raw.content, float) and raw.content for raw in table.cells.values()
        ):
            return False
        raise
    return True


def _labels(grid: Grid) -> list[_Label]:
    return [_Label(column, text, row) for row, texts in grid.top.items() for column, text in texts.items()]


def _cover_cells(grid: Grid, header_row: int, first_column: int) -> Iterator[tuple[Address, RawCell]]:
    """The year, the submission and the country stand at the top right."""
    top_right = sorted(
        label for label in _labels(grid) if label.row < header_row and label.column > first_column
    )
    year_column = 0
    for label in top_right:
        year = _YEAR.fullmatch(label.text)
        if year and not starts_with(label.text, "submission"):
            year_column = label.column
            yield _YEAR_CELL, RawCell(year["thousands"] + year["rest"])
            break
    for label in top_right:
        if label.column >= year_column and not re.search("[0-9]", label.text):
            yield _COUNTRY_CELL, RawCell(label.text)
            break


def _sectoral_cells(grid: Grid, catalog: Catalog) -> Iterator[tuple[Address, RawCell]]:
    """The emissions of the sectoral approach, if this tab is the one that compares both approaches."""
    comparison = layout("comparison")
    worksheet = catalog.worksheets[comparison["worksheet"]]
    labels = _labels(grid)
    titles = (label for label in labels if label.column > 1 and starts_with(label.text, comparison["under"]))
    title = next(titles, None)
    if not title:
        return
    below = [label for label in labels if label.row > title.row]
    emission_columns = [
        label.column
        for label in below
        if label.column >= title.column
        and label.row <= title.row + _HEADING_DEPTH
        and starts_with(label.text, comparison["heading"])
    ]
    if not emission_columns:
        return
    fuel_labels = [label for label in below if label.column < title.column]
    for row in worksheet.rows:
        grid_row = next((label.row for label in fuel_labels if starts_with(label.text, row.label.en)), 0)
        raw = grid.get(grid_row, min(emission_columns))
        if not is_blank(raw):
            yield Address(worksheet.id, row.id, comparison["column"]), raw


def _drop_unknown_choices(form: Form, cells: dict[Address, RawCell], inputs: Inputs) -> None:
    """A notation key in place of a choice is dropped. A unit that we do not list moves to the row's note."""
    for address, raw in list(cells.items()):
        choices = form.rules[address].choices
        if choices and notation_keys(raw.text):
            del cells[address]
        elif choices == UNITS:
            try:
                read_choice(raw.text, form.choices(UNITS))
            except Unreadable:
                cells[form.note_address(address)] = cells.pop(address)
                inputs.findings.append(finding("note", "other-unit", address, typed=raw.text))


def _numbers_as_text(form: Form, cells: dict[Address, RawCell]) -> Iterator[str]:
    for address, raw in cells.items():
        if form.rules[address].numeric and isinstance(raw.content, str):
            yield raw.content


def _add_factor_sources(form: Form, inputs: Inputs) -> None:
    for address, value in list(inputs.entries.items()):
        if isinstance(value, float) and form.rules[address].role == "factor":
            inputs.entries.setdefault(form.note_address(address), layout("submission")["source"])
