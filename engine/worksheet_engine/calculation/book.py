"""One country's worksheets for one year: inputs, results, findings, and where each cell stands."""

from __future__ import annotations

from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from ..core.findings import Finding
from ..core.text import NO_TEXT, Text
from ..declaration.catalog import Catalog
from .calculator import Calculation
from .inputs import Inputs, collect_rows
from .placement import Tab, lay_out
from .review import errors, review, screen_warnings

if TYPE_CHECKING:
    from ..formats.xlsx.load import Original


class Book:
    """`tabs` are those found in the file. `original` is the workbook to write back on, if there is one."""

    def __init__(
        self,
        catalog: Catalog,
        inputs: Inputs,
        path: Path | None = None,
        tabs: dict[tuple[str, int], Tab] | None = None,
        original: Original | None = None,
    ) -> None:
        collect_rows(inputs, catalog)
        self.inputs = inputs
        self.path = path
        self.tabs = tabs or {}
        self.original = original
        self.form = inputs.form(catalog)
        self.calc = Calculation(self.form, inputs)
        self.placement = lay_out(self.form, inputs.lang)
        self.placement.tabs.update(self.tabs)

    @cached_property
    def findings(self) -> list[Finding]:
        return review(self.calc)

    @cached_property
    def errors(self) -> list[Finding]:
        return errors(self.calc)

    @cached_property
    def alerts(self) -> list[Finding]:
        """What every command that reads the book must say: errors, and totals that are not the screen's."""
        return self.errors + screen_warnings(self.calc)

    @property
    def country(self) -> str:
        country = self.calc.setting("country")
        return country if isinstance(country, str) else ""

    @property
    def year(self) -> int | None:
        return self.inputs.year

    @property
    def title(self) -> str:
        return " ".join(filter(None, (self.country, str(self.year or ""))))

    def where(self, found: Finding) -> str:
        place = self.placement.place(found.address) if found.address else None
        return str(place) if place else found.where

    def about(self, found: Finding) -> Text:
        return self.calc.describe(found.address) if found.address else NO_TEXT
