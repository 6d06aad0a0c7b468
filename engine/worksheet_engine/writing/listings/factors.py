"""The Factors tab: each default with its source, where the worksheets' formulas look it up."""

from __future__ import annotations

from ...calculation.book import Book
from ...calculation.placement import LISTING_HEADING_ROW
from ...core.places import Place
from ...core.text import NO_TEXT, Index, Text, phrase
from ...core.values import Address, same
from ...formats.excel_formulas.syntax import Area
from ...formats.grid import Grid
from ...formats.xlsx.rules import replace_format_rules
from ...reading.issued_factors import factor_address
from ...reading.locate import find_headings
from ..look_rules import column_rules, is_look_rule
from ..sheet_writer import SheetWriter
from ..styles import HEADING, INDENTED, NUMBER, typed_format
from .layout import FIRST_ROW, begin_listing, end_listing, listed_value
from .reuse import Arrangement, heading_rows

_SHOWN = ("id", "factor", "applies", "value", "unit", "source", "grade")
# A changed figure is told from a default by this hidden copy, whatever the catalog has by then.
_HEADINGS = (*_SHOWN, "issued-value")
_VALUE_COLUMN = _HEADINGS.index("value") + 1
_ISSUED_COLUMN = len(_HEADINGS)


def factors_arrangement(grid: Grid, book: Book) -> Arrangement:
    heading_row, headed = find_headings(grid.top, Index((name, phrase(name)) for name in _HEADINGS))
    by_name = {names[0]: column for column, names in reversed(headed.items())}
    columns = {column: _HEADINGS.index(name) + 1 for name, column in by_name.items()}
    free = {address: row for row, address in enumerate(book.form.factors, FIRST_ROW)}
    area = Area("", 1, 1, LISTING_HEADING_ROW + len(free), len(_HEADINGS))
    rows = heading_rows(heading_row)
    obsolete = []
    for row in (row for row in grid.rows if row > heading_row):
        name = grid.get(row, by_name.get("id", 1)).text
        if (address := factor_address(name)) in free:
            rows[row] = free.pop(address)
        elif name.count("/") > 1 and " " not in name:
            obsolete.append(row)
    return Arrangement(rows, columns, obsolete, area)


def draw_factors(writer: SheetWriter, book: Book) -> dict[Address, Place]:
    """Returns where each factor's value stands."""
    begin_listing(writer, "factors", _SHOWN)
    sheet = writer.sheet
    writer.put(LISTING_HEADING_ROW, _ISSUED_COLUMN, phrase("issued-value"), HEADING)
    sheet.set_width(_ISSUED_COLUMN, 13, hidden=True)
    units = book.form.catalog.units
    places = {}
    for row, (address, factor) in enumerate(book.form.factors.items(), FIRST_ROW):
        value = listed_value(book, address, book.calc[address])
        issued = listed_value(book, address, factor.value) if address in book.inputs.national else value
        name = str(address).removeprefix("@")
        contents = [
            name,
            factor.label,
            factor.applies,
            value,
            units.label(factor.unit),
            *_citation(book, address),
        ]
        writer.put_row(row, contents)
        writer.put(row, _VALUE_COLUMN + 1, units.label(factor.unit), INDENTED)
        if not isinstance(value, str):
            writer.style(row, _VALUE_COLUMN, NUMBER._replace(format=typed_format(value)))
        writer.write(row, _ISSUED_COLUMN, issued)
        sheet.set_row_hidden(row, value is None and issued is None)
        places[address] = Place(sheet.name, row, _VALUE_COLUMN)
    if rows := [place.row for place in places.values()]:
        replace_format_rules(sheet, list(column_rules(sheet, _VALUE_COLUMN, rows)), is_look_rule)
    end_listing(writer, "factors")
    return places


def _citation(book: Book, address: Address) -> tuple[Text | str, Text]:
    """The source of a factor, and its grade."""
    factor = book.form.factors[address]
    if address in book.inputs.national:
        return book.inputs.national[address] or phrase("national-factor"), phrase("grade-national")
    if not same(book.calc[address], factor.value, 1e-14, 0):
        return phrase("issued-earlier"), NO_TEXT
    return factor.source.title, phrase(f"grade-{factor.source.grade}")
