"""All that has been declared: worksheets, sets, choices, sources, factors and units."""

from __future__ import annotations

import csv
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from ..core.text import Index, Text, suggestion
from ..core.values import Address
from ..errors import InputError
from ..formula.tree import Ref, references
from .model import Choices, Factor, Source, Worksheet
from .units import Units


@dataclass(frozen=True)
class WorksheetSet:
    title: Text
    worksheets: tuple[str, ...]


@dataclass(eq=False)
class Catalog:
    """`always` has the worksheets that every workbook holds, such as the cover."""

    worksheets: dict[str, Worksheet] = field(default_factory=dict)
    sets: dict[str, WorksheetSet] = field(default_factory=dict)
    always: list[str] = field(default_factory=list)
    choices: dict[str, Choices] = field(default_factory=dict)
    sources: dict[str, Source] = field(default_factory=dict)
    factors: dict[Address, Factor] = field(default_factory=dict)
    units: Units = field(default_factory=Units)
    first_release_file: Path | None = None

    @cached_property
    def first_release(self) -> dict[Address, str]:
        """The defaults of the release whose workbooks keep no record of the values that they came with."""
        if not self.first_release_file:
            return {}
        lines = self.first_release_file.read_text(encoding="utf-8").splitlines()
        _, *rows = csv.reader(line for line in lines if not line.startswith("#"))
        return {Address(f"@{table}", row, column): value for table, row, column, value in rows}

    @cached_property
    def index(self) -> Index[str]:
        return Index(
            (w.id, (w.id, *w.number, *w.title, *w.aliases, *(tab for s in w.sheets for tab in s.tab)))
            for w in self.worksheets.values()
        )

    @cached_property
    def _links(self) -> dict[str, set[str]]:
        return {
            w.id: {ref.scope for rule in w.rules if rule.formula for ref in references(rule.formula)}
            for w in self.worksheets.values()
        }

    def named(self, name: str) -> list[str]:
        """The worksheets that a set's name, an id, a printed number or a title stands for."""
        if name.lower() in self.sets:
            return list(self.sets[name.lower()].worksheets)
        found = [name] if name in self.worksheets else self.index.all(name)
        if not found:
            hint = suggestion(name, [*self.sets, *self.worksheets])
            raise InputError(f"there is no set or worksheet '{name}'. {hint}")
        return found

    def set_of(self, worksheet: str) -> WorksheetSet | None:
        return next((s for s in self.sets.values() if worksheet in s.worksheets), None)

    def with_links(self, worksheets: Iterable[str]) -> list[str]:
        """These worksheets and all that they need, in the catalog's order."""
        needed, waiting = set(), [*worksheets, *self.always]
        while waiting:
            name = waiting.pop()
            if name not in needed and name in self.worksheets:
                needed.add(name)
                waiting += [*self._links[name], *self.worksheets[name].brings]
        return [name for name in self.worksheets if name in needed]

    def factors_of(self, worksheets: Iterable[str]) -> dict[Address, Factor]:
        """The factors that these worksheets' values and ranges can use."""
        used = {
            (ref.scope, ref.column)
            for name in worksheets
            for rule in self.worksheets[name].rules
            for node in (rule.formula, *(rule.range or ()))
            if node
            for ref in references(node)
            if isinstance(ref, Ref)
        }
        return {a: factor for a, factor in self.factors.items() if a.column_key in used}
