"""Matches the rows that users name across books, whatever number each has in its own."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import count
from typing import TypeAlias

from ..core.text import fold
from ..core.values import Address, Value
from .calculator import Calculation
from .inputs import Inputs

RowId: TypeAlias = tuple[str, str]
RowKey: TypeAlias = tuple[str, str, tuple[str, ...], int]


def row_keys(calc: Calculation, owner: str = "") -> dict[RowId, RowKey]:
    """What tells each spare row in use from the others. Rows of one name are told apart by their order.

    A row with no name goes by its number, among the books of the same `owner`.
    """
    used = {address.row_key for address in (*calc.entered, *calc.typed_over)}
    keys: dict[RowId, RowKey] = {}
    seen: Counter[tuple[str, str, tuple[str, ...]]] = Counter()
    for name, rows in calc.form.rows.items():
        for row in rows.values():
            if row.family is not None and (name, row.id) in used:
                cells = (Address(name, row.id, column) for column in calc.form.worksheets[name].identity)
                names = tuple(_key(calc, cell, keys) for cell in cells)
                key = (name, row.family, names if any(names) else ("", row.id, owner))
                keys[name, row.id] = (*key, seen[key])
                seen[key] += 1
    return keys


def _key(calc: Calculation, cell: Address, keys: Mapping[RowId, RowKey]) -> str:
    if not isinstance(value := calc[cell], str):
        return ""
    if picked := keys.get((calc.form.rules[cell].choices, value)):
        return str(picked)
    return (value.lstrip("0") or "0") if value.isdigit() else fold(value) or value


def number_rows(own: Mapping[RowId, RowKey], settled: dict[RowKey, str]) -> dict[RowId, str]:
    """The id of each of a book's rows among those of `settled`, which gains the rows that it lacked."""
    taken = {(key[0], row) for key, row in settled.items()}
    free = {key[:2]: count(1) for key in own.values()}
    new = [(row, key) for row, key in own.items() if key not in settled]
    for (worksheet, row), key in sorted(new, key=lambda pair: pair[0] in taken):
        while (worksheet, row) in taken:
            row = f"{key[1]}-{next(free[key[:2]])}".lstrip("-")
        settled[key] = row
        taken.add((worksheet, row))
    return {row: settled[key] for row, key in own.items()}


def renumbered(calc: Calculation, ids: Mapping[RowId, str], rows: Iterable[Address] = ()) -> Inputs:
    """A book's inputs with its rows under other ids, in the cells that pick a row too."""

    def moved(cells: Mapping[Address, Value]) -> dict[Address, Value]:
        return {
            address._replace(row=ids.get(address.row_key, address.row)): (
                ids.get((calc.form.rules[address].choices, value), value) if isinstance(value, str) else value
            )
            for address, value in cells.items()
        }

    return replace(
        calc.inputs, entries=moved(calc.entered), pasted=moved(calc.typed_over), rows=list(rows), lists={}
    )
