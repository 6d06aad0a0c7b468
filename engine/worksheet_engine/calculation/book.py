"""One country's worksheets for one year: inputs, results, findings, and where each cell stands."""

from __future__ import annotations

from collections.abc import Mapping
from copy import copy
from functools import cached_property
from pathlib import Path

from ..core.findings import Finding
from ..core.places import Place
from ..core.text import NO_TEXT, Text
from ..core.values import Address
from ..declaration.catalog import Catalog
from .calculator import Calculation
from .inputs import Inputs, collect_rows, take_entries
from .placement import SheetKey, Tab, lay_out
from .review import errors, review, screen_warnings


class Book:
    """`tabs` and `factor_places` say where the cells were found, in a book that was read from a workbook.

    `calc` is a calculation that reading has made already. It serves if no entry has been added since.
    """

    def __init__(
        self,
        catalog: Catalog,
        inputs: Inputs,
        path: Path | None = None,
        tabs: Mapping[SheetKey, Tab] | None = None,
        factor_places: Mapping[Address, Place] | None = None,
        calc: Calculation | None = None,
    ) -> None:
        collect_rows(inputs, catalog)
        take_entries(inputs, catalog)
        self.inputs = inputs
        self.path = path
        self.tabs = dict(tabs or {})
        if not calc or calc.entered != inputs.entries:
            calc = Calculation(inputs.form(catalog), inputs)
        self.calc = calc
        self.form = calc.form
        self.placement = lay_out(self.form, inputs.lang)
        self.placement.tabs.update(self.tabs)
        self.placement.factors.update(factor_places or {})

    def copy(self) -> Book:
        """The same calculation, with places and findings that can change without touching this book's."""
        other = copy(self)
        other.tabs = {key: tab.copy() for key, tab in self.tabs.items()}
        other.placement = lay_out(self.form, self.inputs.lang)
        other.placement.tabs.update(other.tabs)
        other.placement.factors.update(self.placement.factors)
        other.findings = list(self.findings)
        return other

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
