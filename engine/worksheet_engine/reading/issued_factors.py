"""The values that the default factors had in a workbook, or in an export of one."""

from __future__ import annotations

from ..calculation.form import Form
from ..calculation.inputs import Inputs
from ..core.findings import finding
from ..core.places import Place
from ..core.values import Address, Value
from ..formats.grid import RawCell
from .cell_values import Notation, Unreadable, is_blank, read_choice


def factor_address(name: str) -> Address:
    """From an id such as `fuels/lpg/carbon`."""
    table, _, rest = name.partition("/")
    row, _, column = rest.rpartition("/")
    return Address(f"@{table}", row, column)


def read_issued(
    address: Address, raw: RawCell, where: Place | str, form: Form, inputs: Inputs, notation: Notation
) -> None:
    if address in form.factors:
        try:
            inputs.issued[address] = factor_value(address, raw, form, notation)
        except Unreadable:
            inputs.findings.append(finding("warning", "factor-unreadable", None, str(where), typed=raw.text))


def factor_value(address: Address, raw: RawCell, form: Form, notation: Notation) -> Value:
    choices = form.factors[address].choices
    if choices and not is_blank(raw):
        return read_choice(raw.text, form.choices(choices))
    value, _ = notation.number(raw)
    return value
