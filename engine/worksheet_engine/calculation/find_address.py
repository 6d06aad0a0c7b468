"""From the names that people type to the address of a cell."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..core.text import NO_TEXT, Index, T, Text, phrase
from ..core.values import Address
from ..declaration.catalog import Catalog
from ..declaration.model import Worksheet
from .form import find_row


def find_addresses(catalog: Catalog, worksheet: str, row: str, column: str) -> Iterator[Address]:
    """The cells that three names can mean: ids, printed numbers or labels."""
    for name in [worksheet] if worksheet in catalog.worksheets else catalog.index.all(worksheet):
        declared = catalog.worksheets[name]
        if found := find_row(declared, row):
            columns = [column] if column in declared.columns else declared.column_index.all(column)
            yield from (Address(name, found.id, c) for c in columns if c in found.rules)


def likeliest(catalog: Catalog, found: Iterable[Address]) -> list[Address]:
    """Of the cells that share a printed number, those that an expert fills in."""

    def rank(address: Address) -> int:
        row = find_row(catalog.worksheets[address.worksheet], address.row)
        return (
            ("entered", "default", "linked", "computed").index(row.rules[address.column].kind) if row else 0
        )

    ranked = [(rank(address), address) for address in found]
    return [address for place, address in ranked if place == min(ranked)[0]]


def why_unknown(catalog: Catalog, worksheet: str, row: str, column: str) -> Text:
    """Which of the three names is wrong, and the nearest right one."""
    names = [worksheet] if worksheet in catalog.worksheets else catalog.index.all(worksheet)
    if not names:
        return phrase("unknown-worksheet", typed=worksheet, nearest=nearest(catalog.index, worksheet))
    having = [w for w in map(catalog.worksheets.__getitem__, names) if find_row(w, row)]
    if not having:
        return unknown_row(catalog.worksheets[names[0]], row)
    index = having[0].column_index
    if index.all(column):
        return phrase("no-such-cell", row=row, column=column)
    return phrase(
        "unknown-column", typed=column, columns=", ".join(having[0].columns), nearest=nearest(index, column)
    )


def unknown_row(worksheet: Worksheet, label: str) -> Text:
    spare = [row.numbered(1).label for row in worksheet.rows if row.spare]
    hint = phrase("spare-rows", name=spare[0]) if spare else NO_TEXT
    return phrase("unknown-row", typed=label, nearest=nearest(worksheet.row_index, label), spare=hint)


def nearest(index: Index[T], text: str) -> Text:
    name = index.nearest(text)
    return phrase("nearest", name=name) if name else NO_TEXT
