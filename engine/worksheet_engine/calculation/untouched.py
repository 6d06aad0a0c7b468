"""A worksheet that nothing typed can reach has the same values in every book, so it is calculated once."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import NamedTuple
from weakref import WeakKeyDictionary

from ..core.values import Address, Value
from ..declaration.model import Worksheet
from .form import Form
from .inputs import Inputs


class Blank(NamedTuple):
    """The cells of an untouched worksheet, as a `Calculation` holds them."""

    values: dict[Address, Value]
    operands: dict[Address, list[Address]]


_BLANKS: WeakKeyDictionary[Worksheet, Blank] = WeakKeyDictionary()


def untouched_worksheets(form: Form, inputs: Inputs) -> list[Worksheet]:
    """Those with the rows of a new workbook and no entry, which read only their like and our defaults."""
    if inputs.blocked:
        return []
    touched = {address.worksheet for address in (*inputs.entries, *inputs.pasted)}
    touched.update(_changed_tables(form, inputs))
    touched.update(name for name in form.worksheets if not form.has_usual_rows(name))
    untouched = [worksheet for worksheet in form.worksheets.values() if worksheet.id not in touched]
    while reached := {own.id for own in untouched if not own.scopes_read.isdisjoint(touched)}:
        touched |= reached
        untouched = [worksheet for worksheet in untouched if worksheet.id not in reached]
    return untouched


def _changed_tables(form: Form, inputs: Inputs) -> Iterator[str]:
    for address, value in inputs.issued.items():
        factor = form.catalog.factors.get(address)
        if not factor or factor.value != value:
            yield address.worksheet


def known_blanks(untouched: Iterable[Worksheet]) -> list[Blank]:
    return [_BLANKS[worksheet] for worksheet in untouched if worksheet in _BLANKS]


def remember_blanks(
    untouched: Collection[Worksheet],
    form: Form,
    values: Mapping[Address, Value],
    operands: Mapping[Address, list[Address]],
) -> None:
    for worksheet in untouched:
        if worksheet not in _BLANKS:
            cells = form.cells_of(worksheet.id)
            _BLANKS[worksheet] = Blank(
                {cell: values[cell] for cell in cells},
                {cell: operands[cell] for cell in cells if cell in operands},
            )
