"""Reads the Factors tab, and tells a default as it was issued from a figure that the expert changed."""

from __future__ import annotations

from ...calculation.form import Form
from ...calculation.inputs import Inputs
from ...calculation.placement import Place
from ...core.findings import finding
from ...core.text import Index, say
from ...core.values import Address, Value, same
from ...formats.grid import BLANK, Grid, Raw
from ..cell_values import Notation, Unreadable, choice, is_blank, storable
from ..locate import headings
from ..numbers import decimal_marks


def factor_address(name: str) -> Address:
    """From an id such as `fuels/lpg/carbon`."""
    table, _, rest = name.partition("/")
    row, _, column = rest.rpartition("/")
    return Address(f"@{table}", row, column)


def read_factors_tab(grid: Grid, form: Form, inputs: Inputs) -> dict[Address, Place]:
    """Returns where each factor's value stands."""
    index = Index((name, say(name)) for name in ("id", "value", "source", "issued-value"))
    top, named = headings(grid.top, index)
    columns = {names[0]: column for column, names in named.items()}
    if not {"id", "value"} <= set(columns):
        return {}
    contents = (cells.get(columns["value"], BLANK).content for cells in grid.rows.values())
    notation = Notation(decimal_marks(content for content in contents if isinstance(content, str)))
    places = {}
    for row in (row for row in grid.rows if row > top):
        cells = {name: grid.get(row, column) for name, column in columns.items()}
        if (address := factor_address(cells["id"].text)) not in form.factors:
            continue
        places[address] = Place(grid.name, row, columns["value"])
        read_issued(address, cells["value"], places[address], form, inputs, notation)
        if address in inputs.issued and not _is_default(address, cells.get("issued-value"), form, inputs):
            inputs.national[address] = _own_source(cells.get("source", BLANK).text, form)
    return places


def read_issued(
    address: Address, raw: Raw, where: Place | str, form: Form, inputs: Inputs, notation: Notation
) -> None:
    if address in form.factors:
        try:
            inputs.issued[address] = _value(address, raw, form, notation)
        except Unreadable:
            inputs.findings.append(finding("warning", "factor-unreadable", None, str(where), typed=raw.text))


def _value(address: Address, raw: Raw, form: Form, notation: Notation) -> Value:
    if (choices := form.factors[address].choices) and not is_blank(raw):
        return choice(raw.text, form.choices(choices))
    return notation.number(raw)[0]


def _is_default(address: Address, recorded: Raw | None, form: Form, inputs: Inputs) -> bool:
    """`recorded` is from the hidden column of values as issued, which the first release did not write."""
    value = inputs.issued[address]
    if same(value, form.factors[address].value, 1e-14, 0):
        return True
    if recorded is None:
        first = form.catalog.first_release.get(address)
        if first is None:
            return True
        recorded = Raw(first)
    try:
        return same(value, _value(address, recorded, form, Notation(forced=".")), 1e-14, 0)
    except Unreadable:
        return False


def _own_source(text: str, form: Form) -> str:
    ours = [say("issued-earlier"), say("national-factor"), *(s.title for s in form.catalog.sources.values())]
    return "" if any(text in title for title in ours) else storable(text)
