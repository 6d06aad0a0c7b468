"""Matches the rows that users name across books, whatever number each has in its own."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import count
from typing import NamedTuple, TypeAlias

from ..core.text import fold
from ..core.values import Address, Value
from .calculator import Calculation
from .inputs import Inputs

# A worksheet, and the id that a row has in one book.
RowId: TypeAlias = tuple[str, str]


class RowKey(NamedTuple):
    """What identifies a spare row in any book. `occurrence` counts the earlier rows with the same names."""

    worksheet: str
    family: str
    names: tuple[str, ...]
    occurrence: int


def row_keys(calc: Calculation, owner: str = "") -> dict[RowId, RowKey]:
    """The key of each spare row in use.

    A row with no name is identified by its number, among the books of the same `owner`.
    """
    used = {address.row_key for address in (*calc.entered, *calc.typed_over)}
    keys: dict[RowId, RowKey] = {}
    occurrences: Counter[RowKey] = Counter()
    for worksheet, rows in calc.form.rows.items():
        identity = calc.form.worksheets[worksheet].identity
        for row in rows.values():
            if row.family is None or (worksheet, row.id) not in used:
                continue
            cells = (Address(worksheet, row.id, column) for column in identity)
            names = tuple(_comparable_name(calc, cell, keys) for cell in cells)
            if not any(names):
                names = ("", row.id, owner)
            first = RowKey(worksheet, row.family, names, occurrence=0)
            keys[worksheet, row.id] = first._replace(occurrence=occurrences[first])
            occurrences[first] += 1
    return keys


def _comparable_name(calc: Calculation, cell: Address, keys: Mapping[RowId, RowKey]) -> str:
    """The name in a cell, without differences of spelling. A cell that picks a row gives that row's key."""
    name = calc[cell]
    if not isinstance(name, str):
        return ""
    choices = calc.form.rules[cell].choices
    if choices and name in calc.form.choices(choices).same_as_empty:
        return ""
    if picked := keys.get((choices, name)):
        return str(tuple(picked))
    if name.isdigit():
        return name.lstrip("0") or "0"
    return fold(name) or name


def number_rows(keys: Mapping[RowId, RowKey], settled: dict[RowKey, str]) -> dict[RowId, str]:
    """The id of each of a book's rows among those of `settled`, which gains the rows that it lacked."""
    taken = {(key.worksheet, row) for key, row in settled.items()}
    counters = {(key.worksheet, key.family): count(1) for key in keys.values()}
    new_rows = [row_id for row_id, key in keys.items() if key not in settled]
    # Rows whose id is free come first, so that they keep it.
    new_rows.sort(key=lambda row_id: row_id in taken)
    for worksheet, row in new_rows:
        key = keys[worksheet, row]
        while (worksheet, row) in taken:
            number = next(counters[key.worksheet, key.family])
            row = f"{key.family}-{number}".lstrip("-")
        settled[key] = row
        taken.add((worksheet, row))
    return {row_id: settled[key] for row_id, key in keys.items()}


def renumbered(calc: Calculation, ids: Mapping[RowId, str], rows: Iterable[Address] = ()) -> Inputs:
    """A book's inputs with its rows under other ids, also in the cells that pick a row."""

    def moved(cells: Mapping[Address, Value]) -> dict[Address, Value]:
        moved_cells = {}
        for address, value in cells.items():
            if isinstance(value, str):
                picked_from = calc.form.rules[address].choices
                value = ids.get((picked_from, value), value)
            row = ids.get(address.row_key, address.row)
            moved_cells[address._replace(row=row)] = value
        return moved_cells

    return replace(
        calc.inputs, entries=moved(calc.entered), pasted=moved(calc.typed_over), rows=list(rows), lists={}
    )
