"""From the names that people type to the address of a cell."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..core.text import NO_TEXT, Index, T, Text, phrase
from ..core.values import Address
from ..declaration.catalog import Catalog
from ..declaration.model import Worksheet
from .form import find_row

_KINDS_BY_LIKELIHOOD = ("entered", "default", "linked", "computed")


def _worksheets_named(catalog: Catalog, typed: str) -> list[Worksheet]:
    names = [typed] if typed in catalog.worksheets else catalog.index.all(typed)
    return [catalog.worksheets[name] for name in names]


def find_addresses(catalog: Catalog, worksheet: str, row: str, column: str) -> Iterator[Address]:
    """The cells that three names can mean: ids, printed numbers or labels."""
    for declared in _worksheets_named(catalog, worksheet):
        declared_row = find_row(declared, row)
        if not declared_row:
            continue
        column_ids = [column] if column in declared.columns else declared.column_index.all(column)
        for column_id in column_ids:
            if column_id in declared_row.rules:
                yield Address(declared.id, declared_row.id, column_id)


def likeliest(catalog: Catalog, found: Iterable[Address]) -> list[Address]:
    """Of the cells that share a printed number, those that an expert fills in."""

    def rank(address: Address) -> int:
        row = find_row(catalog.worksheets[address.worksheet], address.row)
        return _KINDS_BY_LIKELIHOOD.index(row.rules[address.column].kind) if row else 0

    cells = list(found)
    best = min(map(rank, cells), default=0)
    return [cell for cell in cells if rank(cell) == best]


def why_unknown(catalog: Catalog, worksheet: str, row: str, column: str) -> Text:
    """Which of the three names is wrong, and the nearest right one."""
    candidates = _worksheets_named(catalog, worksheet)
    if not candidates:
        return phrase("unknown-worksheet", typed=worksheet, nearest=nearest(catalog.index, worksheet))
    with_row = next((declared for declared in candidates if find_row(declared, row)), None)
    if not with_row:
        return unknown_row(candidates[0], row)
    if with_row.column_index.all(column):
        return phrase("no-such-cell", row=row, column=column)
    hint = nearest(with_row.column_index, column)
    return phrase("unknown-column", typed=column, columns=", ".join(with_row.columns), nearest=hint)


def unknown_row(worksheet: Worksheet, label: str) -> Text:
    spare = [row.numbered(1).label for row in worksheet.rows if row.spare]
    hint = phrase("spare-rows", name=spare[0]) if spare else NO_TEXT
    return phrase("unknown-row", typed=label, nearest=nearest(worksheet.row_index, label), spare=hint)


def nearest(index: Index[T], text: str) -> Text:
    name = index.nearest(text)
    return phrase("nearest", name=name) if name else NO_TEXT
