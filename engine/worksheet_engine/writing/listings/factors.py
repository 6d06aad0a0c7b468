"""The Factors tab: each default with its source, where the worksheets' formulas look it up."""

from __future__ import annotations

from functools import cache

from ...calculation.book import Book
from ...core.places import Place
from ...core.text import NO_TEXT, Text, phrase
from ...core.values import Address, same
from ...formats.grid import Grid
from ...formats.xlsx.rules import replace_format_rules
from ...formats.xlsx.stylesheet import Style
from ..look_rules import column_rules, is_look_rule
from ..sheet_writer import Content, SheetWriter
from ..styles import CELL, INDENTED, NUMBER, typed_format
from .layout import end_listing, listed_value
from .table import Table

# The last column is hidden. It tells a changed figure from a default, whatever the catalog has by then.
HEADINGS = ("id", "factor", "applies", "value", "unit", "source", "grade", "issued-value")


def factor_ids(book: Book) -> dict[str, Address]:
    return {str(address).removeprefix("@"): address for address in book.form.printed_factors}


def find_factors(grid: Grid, book: Book) -> tuple[Table, list[int]]:
    """With the rows of the factors that the book no longer has."""
    table = Table.found_in(grid, HEADINGS)
    wanted = factor_ids(book)
    obsolete = []
    for row in sorted(row for row in grid.rows if row > table.heading_row):
        name = grid.get(row, table.columns.get("id", 0)).text
        if name in table.rows:  # Of two copies, the last was read.
            obsolete.append(table.rows[name])
        if name in wanted:
            table.rows[name] = row
        elif name.count("/") > 1 and " " not in name:
            obsolete.append(row)
    return table, obsolete


def draw_factors(writer: SheetWriter, book: Book, table: Table) -> dict[Address, Place]:
    """Returns where each factor's value stands."""
    sheet = writer.sheet
    value_column = table.columns["value"]
    sheet.set_width(table.columns["issued-value"], 13, hidden=True)
    units = book.form.catalog.units
    ends = _ends_of_ranges(book)
    places = {}
    for name, address in factor_ids(book).items():
        factor = book.form.factors[address]
        row = table.rows[name]
        value = listed_value(book, address, book.calc[address])
        issued = listed_value(book, address, factor.value) if address in book.inputs.national else value
        source, grade = _citation(book, address)
        texts: dict[str, Content] = {
            "id": name,
            "factor": _label(book, address, ends),
            "applies": factor.applies,
        }
        table.put(writer, name, texts | {"source": source, "grade": grade})
        style = CELL if isinstance(value, str) else _number_style(typed_format(value))
        writer.put(row, value_column, value, style)
        writer.put(row, table.columns["unit"], units.label(factor.unit), INDENTED)
        writer.write(row, table.columns["issued-value"], issued)
        sheet.set_row_hidden(row, value is None and issued is None)
        places[address] = Place(sheet.name, row, value_column)
    if rows := sorted(table.rows.values()):
        replace_format_rules(sheet, list(column_rules(sheet, value_column, rows)), is_look_rule)
    end_listing(writer, "factors", last_column=table.columns["grade"])
    return places


@cache
def _number_style(format: str) -> Style:
    return NUMBER._replace(format=format)


def _ends_of_ranges(book: Book) -> dict[Address, list[float]]:
    ends: dict[Address, list[float]] = {}
    for address, factor in book.form.factors.items():
        if factor.end_of and isinstance(factor.value, float):
            ends.setdefault(address.beside(factor.end_of), []).append(factor.value)
    return ends


def _label(book: Book, address: Address, ends: dict[Address, list[float]]) -> Text:
    label = book.form.factors[address].label
    if address not in ends:
        return label
    return _with_range(label, min(ends[address]), max(ends[address]))


@cache
def _with_range(label: Text, low: float, high: float) -> Text:
    return phrase("with-range", name=label, low=low, high=high)


def _citation(book: Book, address: Address) -> tuple[Text | str, Text]:
    """The source of a factor, and its grade."""
    factor = book.form.factors[address]
    if address in book.inputs.national:
        return book.inputs.national[address] or phrase("national-factor"), phrase("grade-national")
    if not same(book.calc[address], factor.value, 1e-14, 0):
        return phrase("issued-earlier"), NO_TEXT
    return factor.source.title, phrase(f"grade-{factor.source.grade}")
