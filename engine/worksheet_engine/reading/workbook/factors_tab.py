"""Reads the Factors tab, and tells a default as it was issued from a figure that the expert changed."""

from __future__ import annotations

from ...calculation.form import Form
from ...calculation.inputs import Inputs
from ...core.places import Place
from ...core.text import Index, phrase, storable
from ...core.values import Address, Value, same
from ...formats.grid import BLANK, Grid, RawCell
from ..cell_values import Notation, Unreadable
from ..issued_factors import factor_address, factor_value, read_issued
from ..locate import find_headings
from ..numbers import decimal_marks


def read_factors_tab(grid: Grid, form: Form, inputs: Inputs) -> dict[Address, Place]:
    """Returns where each factor's value stands."""
    index = Index((name, phrase(name)) for name in ("id", "value", "source", "issued-value"))
    heading_row, names_by_column = find_headings(grid.top, index)
    columns = {names[0]: column for column, names in names_by_column.items()}
    if not {"id", "value"} <= set(columns):
        return {}
    contents = (cells.get(columns["value"], BLANK).content for cells in grid.rows.values())
    notation = Notation(decimal_marks(content for content in contents if isinstance(content, str)))
    places = {}
    for row in (row for row in grid.rows if row > heading_row):
        cells = {name: grid.get(row, column) for name, column in columns.items()}
        address = factor_address(cells["id"].text)
        if address not in form.factors:
            continue
        places[address] = Place(grid.name, row, columns["value"])
        read_issued(address, cells["value"], places[address], form, inputs, notation)
        if address in inputs.issued and not _is_default(address, cells.get("issued-value"), form, inputs):
            inputs.national[address] = _national_source(cells.get("source", BLANK).text, form)
    return places


def _is_default(address: Address, recorded: RawCell | None, form: Form, inputs: Inputs) -> bool:
    """`recorded` is from the hidden column of values as issued, which the first release did not write."""
    value = inputs.issued[address]
    if _is_unchanged(value, form.factors[address].value):
        return True
    if recorded is None:
        in_first_release = form.catalog.first_release.get(address)
        if in_first_release is None:
            return True
        recorded = RawCell(in_first_release)
    try:
        return _is_unchanged(value, factor_value(address, recorded, form, Notation(forced=".")))
    except Unreadable:
        return False


def _is_unchanged(value: Value, original: Value) -> bool:
    """Allows only for the digits that a spreadsheet drops when it saves a number."""
    return same(value, original, rtol=1e-14, atol=0)


def _national_source(text: str, form: Form) -> str:
    """The source that the expert gave: empty if the cell still has a text of ours."""
    our_titles = [
        phrase("issued-earlier"),
        phrase("national-factor"),
        *(source.title for source in form.catalog.sources.values()),
    ]
    return "" if any(text in title for title in our_titles) else storable(text)
