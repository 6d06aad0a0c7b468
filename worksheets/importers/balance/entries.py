"""Puts an allocated balance into the entries of a new workbook, or of one that it revises."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import count

from worksheet_engine.calculation.book import Book
from worksheet_engine.calculation.inputs import Inputs
from worksheet_engine.core.findings import Finding
from worksheet_engine.core.values import Address, Fault, Value, number_or_zero, same
from worksheet_engine.declaration.catalog import Catalog
from worksheet_engine.formula.excel.marks import is_marked
from worksheet_engine.reading.open_file import Opened

from .allocation import Allocation, Target
from .declared import finding, layout
from .notes import imported_columns, source_note, with_source
from .review import unreadable
from .table import tidy
from .vocabulary import FLOW, PRODUCT

_UNIT = "unit"


class Entries:
    """`addresses` has the cell of each target. `inputs` start as a copy of those of `earlier`, if any."""

    def __init__(self, allocation: Allocation, catalog: Catalog, lang: str, earlier: Opened | None) -> None:
        self.allocation = allocation
        self.catalog = catalog
        self.earlier = earlier
        self.inputs = _starting_inputs(catalog, lang, earlier.book if earlier else None)
        self.addresses: dict[Target, Address] = {}
        self.findings: list[Finding] = []
        self._list = catalog.worksheets[layout("sectoral")["worksheet"]]
        self._naming_columns = self._list.identity[:2]
        imported = set(self._imported_cells())
        self._place_targets()
        self._remove(imported - set(self.addresses.values()))
        self._enter_all(imported)
        self._write_notes(imported)
        self._drop_emptied_rows(imported)

    def _note_address(self, address: Address) -> Address:
        worksheet = self.catalog.worksheets[address.worksheet]
        return address.beside(worksheet.sheets[worksheet.sheet_of[address.column]].columns[-1])

    def _is_quantity(self, address: Address) -> bool:
        reference, sectoral = layout("reference"), layout("sectoral")
        in_reference = (
            address.worksheet == reference["worksheet"] and address.column in reference["columns"].values()
        )
        return in_reference or address.column_key == (sectoral["worksheet"], sectoral["quantity"])

    def _imported_cells(self) -> Iterator[Address]:
        entries = self.inputs.entries
        for address in filter(self._is_quantity, entries):
            if address.column in imported_columns(str(entries.get(self._note_address(address), ""))):
                yield address

    def _rows_of_the_list(self) -> dict[tuple[Value, ...], list[str]]:
        """By category and fuel, whatever their technology."""
        entries = self.inputs.entries
        rows: dict[tuple[Value, ...], list[str]] = {}
        for row in dict.fromkeys(address.row for address in entries if address.worksheet == self._list.id):
            names = tuple(entries.get(Address(self._list.id, row, column)) for column in self._naming_columns)
            rows.setdefault(names, []).append(row)
        return rows

    def _place_targets(self) -> None:
        existing = self._rows_of_the_list()
        taken = {row for rows in existing.values() for row in rows}
        free_rows = (row for row in map(str, count(1)) if row not in taken)
        vocabularies = self.allocation.table.vocabularies
        order = [*vocabularies[FLOW].choices.options, *vocabularies[PRODUCT].choices.options]

        def position(target: Target) -> tuple[str, list[int], str]:
            names = target.names if target.worksheet == self._list.id else ()
            return target.worksheet, [order.index(name) for name in names], target.column

        for target in sorted(self.allocation.cells, key=position):
            row = target.names[0]
            if target.worksheet == self._list.id:
                row = existing[target.names][0] if target.names in existing else next(free_rows)
                for column, name in zip(self._naming_columns, target.names, strict=True):
                    self.inputs.entries[Address(target.worksheet, row, column)] = name
            self.addresses[target] = Address(target.worksheet, row, target.column)

    def _remove(self, addresses: set[Address]) -> None:
        for address in sorted(addresses):
            if not self._has_own_formula(address):
                self._forget(address)

    def _forget(self, address: Address) -> None:
        self.inputs.entries.pop(address, None)
        self.inputs.findings = [found for found in self.inputs.findings if found.address != address]

    def _has_own_formula(self, address: Address) -> bool:
        if not self.earlier or not self.earlier.source:
            return False
        place = (
            self.earlier.book.placement.place(address) if address in self.earlier.book.calc.entered else None
        )
        formula = self.earlier.source.content.spreadsheet.get(place).formula if place else ""
        return bool(formula) and not is_marked(formula)

    def _enter_all(self, imported: set[Address]) -> None:
        siblings = self._rows_of_the_list()
        for target, address in self.addresses.items():
            rows = siblings[target.names] if target.worksheet == self._list.id else [address.row]
            cells = [address._replace(row=row) for row in rows]
            if len(cells) > 1 or self._has_own_formula(address):
                self._compare_only(target, cells)
            else:
                self._enter(target, address, is_typed=address not in imported)
        given = {
            address._replace(row=row)
            for target, address in self.addresses.items()
            for row in siblings.get(target.names, [address.row])
        }
        kept = [
            own
            for own, value in self.inputs.entries.items()
            if self._is_quantity(own) and own not in given and number_or_zero(value)
        ]
        if kept:
            self.findings.append(finding("note", "own-figures-kept", kept[0], count=len(kept)))

    def _tj_per_unit(self, address: Address) -> float:
        """The earlier workbook's, national or not. 0 where it has none."""
        if not self.earlier or address not in self.earlier.book.form.rules:
            return 0.0
        is_listed = address.worksheet == self._list.id
        conversion = layout("sectoral" if is_listed else "reference")["conversion"]
        return number_or_zero(self.earlier.book.calc[address.beside(conversion)])

    def _enter(self, target: Target, address: Address, is_typed: bool) -> None:
        """A row keeps its unit and conversion factor, and gets the quantity that has the balance's energy."""
        entries = self.inputs.entries
        unit = self.allocation.table.unit
        value = self.allocation.value(target)
        tj_per_unit = self._tj_per_unit(address)
        if not tj_per_unit:
            entries[address.beside(_UNIT)] = unit.name
        elif isinstance(value, float) and not same(tj_per_unit, unit.tj):
            value = tidy(value * unit.tj / tj_per_unit)
        earlier = entries.get(address)
        self._forget(address)
        entries[address] = value
        if is_typed and earlier is not None and not same(earlier, value):
            self.findings.append(finding("warning", "figure-replaced", address, old=earlier, new=value))
        if isinstance(value, Fault):
            texts = (unreadable(portion) for portion in self.allocation.cells[target])
            self.findings.append(Finding("error", "unreadable-figure", next(filter(None, texts)), address))

    def _compare_only(self, target: Target, cells: list[Address]) -> None:
        """The expert's own formula, or their split of a fuel among several rows, is not ours to change."""
        entries = self.inputs.entries
        own = math.fsum(number_or_zero(entries.get(cell)) * self._tj_per_unit(cell) for cell in cells)
        balance = self.allocation.table.in_tj(number_or_zero(self.allocation.value(target)))
        if not same(own, balance, rtol=1e-6):
            self.findings.append(finding("warning", "not-updated", cells[0], own=own, balance=balance))

    def _write_notes(self, imported: set[Address]) -> None:
        entries = self.inputs.entries
        by_note: dict[Address, dict[str, Target]] = {
            self._note_address(address): {} for address in sorted(imported)
        }
        for target, address in self.addresses.items():
            by_note.setdefault(self._note_address(address), {})[target.column] = target
        for note, targets in by_note.items():
            cells = {column: self.allocation.cells[target] for column, target in targets.items()}
            source = source_note(cells, self.inputs.lang) if cells else ""
            if text := with_source(str(entries.pop(note, "")), source):
                entries[note] = text

    def _drop_emptied_rows(self, imported: set[Address]) -> None:
        """A row of the list that has lost its figure goes, unless it holds something of the expert's."""
        entries = self.inputs.entries
        for gone in (address for address in imported if address.worksheet == self._list.id):
            cells = [address for address in entries if address.row_key == gone.row_key]
            if all(cell.column in (*self._naming_columns, _UNIT) for cell in cells):
                for cell in cells:
                    del entries[cell]


def _starting_inputs(catalog: Catalog, lang: str, earlier: Book | None) -> Inputs:
    worksheet_set = catalog.set_of(layout("reference")["worksheet"])
    names = [*(worksheet_set.worksheets if worksheet_set else ()), layout("sectoral")["worksheet"]]
    if not earlier:
        return Inputs(catalog.with_links(names), lang)
    inputs = earlier.inputs
    return replace(
        inputs,
        worksheets=catalog.with_links([*inputs.worksheets, *names]),
        entries=dict(inputs.entries),
        # The results that a values-only copy holds are of the earlier figures.
        pasted=dict(earlier.calc.typed_over),
        findings=list(inputs.findings),
    )
