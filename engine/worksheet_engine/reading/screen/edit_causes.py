"""Tells which edit made a cell's screen part from our calculation, from what its formula now points at."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from functools import cached_property
from typing import NamedTuple

from ...calculation.verify_catalog import reachable
from ...core.places import Place
from ...core.text import Text, join, phrase
from ...core.values import Address, Fault, Keys, Value, plain_value
from ...formats.excel_formulas.syntax import Area, areas_of
from ...formula.excel import UNREADABLE_FORMULA, is_marked, marked
from ...formula.tree import Const, OwnRow, Ref, references
from ..cell_values import is_blank
from .stored_results import Screen


class Cause(NamedTuple):
    """Cells whose causes have the same `code` and `edit` are reported together, at the first one's `cell`."""

    code: str
    edit: Hashable
    cell: Address
    why: Text
    # The tabs that cells were moved from and to.
    tabs: frozenset[str] = frozenset()


class Detour(NamedTuple):
    """A formula reads `instead` where it should read `missed`. Either may be unknown."""

    missed: Address | None
    instead: Place | None


class Edits:
    def __init__(self, screen: Screen) -> None:
        self.screen = screen
        self.calc = screen.calc
        self.form = screen.form

    @cached_property
    def _addresses(self) -> dict[Place, Address]:
        cells = (*self.form.rules, *self.form.factors)
        return {place: address for address in cells if (place := self.screen.place(address))}

    def _areas(self, address: Address) -> list[Area]:
        place = self.screen.place(address)
        return list(dict.fromkeys(areas_of(self.screen.raws[address].formula, place.tab if place else "")))

    def _within_reach(self, address: Address) -> Iterator[Address]:
        """The cells that a formula reads, or would read after another choice in a drop-down."""
        yield from self.screen.reads(address)
        formula = self.form.rules[address].formula
        for node in references(formula) if formula else ():
            keys = [key for key in node.keys if isinstance(key, Ref)] if isinstance(node, Ref) else []
            if any(self._can_change(cell) for key in keys for cell in reachable(key, address, self.form)):
                yield from reachable(node, address, self.form)

    def _can_change(self, cell: Address) -> bool:
        rule = self.form.rules[cell]
        return rule.enterable or not isinstance(rule.formula, OwnRow | Const)

    def _strays(self, address: Address, areas: list[Area]) -> Iterator[Place]:
        """The cells that a formula points at and has no reason to. In a range, only figures count."""
        allowed = {self.screen.place(cell) for cell in self._within_reach(address)}
        for area in areas:
            if not (grid := self.screen.spreadsheet.tab(area.tab)):
                continue
            if area.is_one_cell:
                places = [area.corner._replace(tab=grid.name)]
            else:
                places = [place for place in grid.places(area) if type(grid.at(place).content) is float]
            yield from (place for place in places if place not in allowed)

    def detours(self, address: Address) -> list[Detour]:
        if self.screen.raws[address].formula == UNREADABLE_FORMULA:
            return []
        areas = self._areas(address)
        cells = {area.corner._replace(tab=area.tab.lower()) for area in areas if area.is_one_cell}
        ranges = [area for area in areas if not area.is_one_cell]
        places = {cell: place for cell in self.screen.reads(address) if (place := self.screen.place(cell))}
        typed = [
            c for c in places if c.is_factor or self.form.rules[c].enterable or self.form.rules[c].numeric
        ]
        unnamed = [cell for cell in typed if places[cell]._replace(tab=places[cell].tab.lower()) not in cells]
        missed = [cell for cell in unnamed if not any(area.holds(places[cell]) for area in ranges)]
        strays = list(dict.fromkeys(self._strays(address, areas)))
        # A range that checks a row's cells still covers the one that was cut out of it.
        if len(missed) < len(strays) and len(unnamed) <= len(strays):
            missed = unnamed
        if not strays:
            return [Detour(cell, None) for cell in missed if self.calc[cell] is not None]
        return [Detour(missed[n] if n < len(missed) else None, stray) for n, stray in enumerate(strays)]

    @cached_property
    def _moved_rows(self) -> set[tuple[str, int]]:
        """The rows that calculated cells now look for elsewhere: they were cut and pasted, or sorted."""
        moved = set()
        for address, raw in self.screen.raws.items():
            if is_marked(raw.formula) and not self.form.rules[address].enterable:
                for missed, instead in [] if self.form.row(address).is_total else self.detours(address):
                    if missed and instead and (place := self.screen.place(missed)):
                        moved.add((place.tab, place.row))
        return moved

    def is_experts_own(self, address: Address) -> bool:
        """Whether a default or a link was itself changed, and does not just follow a cell that was moved."""
        if self.screen.raws[address].formula == UNREADABLE_FORMULA:
            return self.form.rules[address].kind != "linked"
        if self._deleted(address, any_value=False) or self._typed_text(address):
            return False
        for missed, instead in self.detours(address):
            if missed and not instead and not missed.is_factor and self.form.row(missed).family == "":
                return False  # A row was added beyond the end of a list.
            if missed and instead and instead not in self._addresses and self.calc[missed] is None:
                return False
        places = (self.screen.place(cell) for cell in self.screen.reads(address))
        return not any(place and (place.tab, place.row) in self._moved_rows for place in places)

    def cause(self, address: Address) -> Cause:
        raw = self.screen.raws[address]
        tab = (address.worksheet, self.form.worksheets[address.worksheet].sheet_of[address.column])
        if is_blank(raw) and not raw.formula:
            return Cause("screen-cleared", tab, address, phrase("screen-cleared"))
        if not is_marked(raw.formula):
            return Cause("screen-formula", (*tab, "typed"), address, phrase("screen-overwritten"))
        if raw.formula == marked("NA()"):
            return Cause("screen-stale", "held", address, phrase("screen-held"))
        is_broken = "#REF!" in raw.formula or raw.content == "#REF!"
        cause = self._deleted(address, is_broken) or self.moved(address) or self._typed_text(address)
        return cause or Cause(
            "screen-formula", tab, address, phrase("screen-broken" if is_broken else "screen-formula")
        )

    def _deleted(self, address: Address, any_value: bool) -> Cause | None:
        for cell in self.screen.reads(address):
            if self.screen.place(cell) or not (any_value or self.calc[cell] is not None):
                continue
            if cell.is_factor:
                return Cause("screen-deleted", "factors", address, phrase("screen-deleted-factor"))
            worksheet = self.form.worksheets[cell.worksheet]
            index = worksheet.sheet_of[cell.column]
            tab = self.screen.placement.tabs.get((worksheet.id, index))
            if not tab:
                what = phrase("deleted-tab", name=worksheet.sheets[index].tab(self.calc.inputs.lang))
            elif cell.row not in tab.rows:
                what = phrase("deleted-row", name=self.form.row(cell).label, tab=tab.name)
            else:
                what = phrase("deleted-column", name=worksheet.columns[cell.column].label, tab=tab.name)
            return Cause("screen-deleted", what, address, phrase("screen-deleted", what=what))
        return None

    def moved(self, address: Address) -> Cause | None:
        detours = self.detours(address)
        if not detours:
            return None
        missed, instead = next((d for d in detours if self._content(d.instead) is not None), detours[0])
        expected = self.screen.place(missed) if missed else None
        found = {"found": self._named(instead), "content": self._content(instead)}
        if not instead:
            why = phrase("screen-left-out", cell=self._named(expected))
        elif not expected:
            why = phrase("screen-also-reads", **found)
        else:
            why = phrase("screen-moved", expected=self._named(expected), **found)
        tabs = frozenset(place.tab for place in (expected, instead) if place)
        return Cause("screen-moved", tabs, address, why, tabs)

    def _content(self, place: Place | None) -> Value:
        raw = self.screen.spreadsheet.get(place) if place else None
        if not raw or is_blank(raw):
            return None
        return raw.content if isinstance(raw.content, float) else raw.text[:60]

    def _named(self, place: Place | None) -> Text:
        reference = Text(str(place), str(place))
        if place not in self._addresses:
            return reference
        return join(
            [reference, Text(*(f"({text})" for text in self.calc.describe(self._addresses[place])))], " "
        )

    def _typed_text(self, address: Address) -> Cause | None:
        """An entry that we read, and that the spreadsheet took for something else."""
        found = []
        for cell in self.screen.reads(address):
            place, value = self.screen.place(cell), self.calc[cell]
            if not place or cell in self.screen.raws or isinstance(value, Fault):
                continue
            raw = self.screen.spreadsheet.get(place)
            written = (
                self.form.display(cell, value, self.calc.inputs.lang)
                if type(value) is str
                else plain_value(value)
            )
            if raw.content is None and value is not None:
                why = phrase("screen-merged", cell=self._named(place), value=value)
            elif isinstance(raw.content, str) and raw.content.lower() != str(written or "").lower():
                why = phrase("screen-text", cell=self._named(place), typed=raw.text[:60], value=written)
            elif isinstance(raw.content, float) and isinstance(value, float) and raw.content != value:
                why = phrase("screen-percent", cell=self._named(place), typed=raw.content, value=value)
            else:
                continue
            is_figure = value is not None and not isinstance(value, Keys)
            found.append(Cause("screen-text" if is_figure else "screen-dash", place.tab, address, why))
        return max(found, key=lambda cause: cause.code == "screen-text", default=None)
