"""All that has been declared: worksheets, sets, choices, sources, factors and units."""

from __future__ import annotations

import csv
import zlib
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from ..core.text import Index, Text, refusal, suggested
from ..core.values import Address
from ..errors import InputError
from ..formula.tree import Ref, references
from .fallback import Fallback
from .model import Choices, Factor, Rule, Source, Worksheet
from .on_demand import Factors, OnDemand
from .units import Units


@dataclass(frozen=True)
class WorksheetSet:
    title: Text
    worksheets: tuple[str, ...]


@dataclass(eq=False)
class Catalog:
    """`always` has the worksheets that every workbook holds, such as the cover.

    `numbers` has each worksheet's printed number, which is known before the worksheet is loaded.
    """

    worksheets: OnDemand[Worksheet] = field(default_factory=OnDemand)
    numbers: dict[str, Text] = field(default_factory=dict)
    sets: dict[str, WorksheetSet] = field(default_factory=dict)
    built_in: set[str] = field(default_factory=set)
    always: list[str] = field(default_factory=list)
    choices: dict[str, Choices] = field(default_factory=dict)
    sources: dict[str, Source] = field(default_factory=dict)
    factors: Factors = field(default_factory=Factors)
    table_keys: dict[str, list[str]] = field(default_factory=dict)
    fallbacks: OnDemand[Fallback] = field(default_factory=OnDemand)
    units: Units = field(default_factory=Units)
    first_release_file: Path | None = None
    first_names_file: Path | None = None

    @cached_property
    def first_release(self) -> dict[Address, str]:
        """The defaults of the release whose workbooks keep no record of the values that they came with."""
        if not self.first_release_file:
            return {}
        lines = self.first_release_file.read_text(encoding="utf-8").splitlines()
        _, *rows = csv.reader(line for line in lines if not line.startswith("#"))
        return {Address(f"@{table}", row, column): value for table, row, column, value in rows}

    @cached_property
    def first_names(self) -> dict[str, set[str]]:
        """By kind, what the first release declared."""
        text = self.first_names_file.read_text(encoding="utf-8") if self.first_names_file else ""
        lines = (line.partition(": ") for line in text.splitlines() if not line.startswith("#"))
        return {kind: set(names.split()) for kind, _, names in lines}

    def was_printed_at_first(self, note: str) -> bool:
        return f"{zlib.crc32(note.encode(errors='replace')):08x}" in self.first_names.get("notes", ())

    @cached_property
    def index(self) -> Index[str]:
        return Index((worksheet.id, _names_of(worksheet)) for worksheet in self.worksheets.values())

    def row_for(self, scope: str, keys: Sequence[str | None]) -> str | None:
        """The row that a lookup takes. A key is None where its cell is empty."""
        if scope in self.fallbacks:
            return self.fallbacks[scope].row(keys)
        return None if None in keys else "/".join(map(str, keys))

    def named(self, name: str) -> list[str]:
        """The worksheets that a set's name, an id, a printed number or a title stands for."""
        if name.lower() in self.sets:
            return list(self.sets[name.lower()].worksheets)
        worksheets = [name] if name in self.worksheets else self.index.all(name)
        if not worksheets:
            hint = suggested(name, [*self.sets, *self.worksheets])
            raise InputError(refusal("no-worksheet", name=name, hint=hint))
        return worksheets

    def set_of(self, worksheet: str) -> WorksheetSet | None:
        return next((group for group in self.sets.values() if worksheet in group.worksheets), None)

    def with_links(self, worksheets: Iterable[str]) -> list[str]:
        """These worksheets and all that they need, in the catalog's order."""
        needed = set()
        waiting = [*worksheets, *self.always]
        while waiting:
            name = waiting.pop()
            if name not in needed and name in self.worksheets:
                needed.add(name)
                waiting += [*self.worksheets[name].scopes_read, *self.worksheets[name].brings]
        return [name for name in self.worksheets if name in needed]

    def factors_of(self, worksheets: Collection[str]) -> dict[Address, Factor]:
        """The factors that these worksheets' values and ranges can use."""
        rules = (rule for name in worksheets for rule in self.worksheets[name].rules)
        used = {column for rule in rules for column in _columns_looked_up(rule)}
        scopes = {scope for scope, _ in used}
        tables = (self.factors.tables[scope] for scope in self.factors.tables if scope in scopes)
        return {
            address: own for table in tables for address, own in table.items() if address.column_key in used
        }


def _names_of(worksheet: Worksheet) -> tuple[str, ...]:
    tabs = (tab for sheet in worksheet.sheets for tab in sheet.tab)
    return worksheet.id, *worksheet.number, *worksheet.title, *worksheet.aliases, *tabs


def _columns_looked_up(rule: Rule) -> Iterator[tuple[str, str]]:
    """The scope and column of each single cell that a rule's formula or range refers to."""
    for formula in (rule.formula, *(rule.range or ())):
        if formula:
            yield from ((ref.scope, ref.column) for ref in references(formula) if isinstance(ref, Ref))
