"""Finds the edit that made a cell differ from our calculation, from the cells that its formula now reads."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from ...calculation.verify_catalog import reachable
from ...core.places import Place
from ...core.text import Text, join, phrase
from ...core.values import Address, Fault, Keys, Value, plain_value
from ...formats.excel_formulas.syntax import Area, areas_of
from ...formula.excel.marks import UNREADABLE_FORMULA, is_held_back, is_helper, is_marked
from ...formula.tree import Const, OwnRow, Ref, references
from ..cell_values import is_blank
from .stored_results import Screen

_QUOTED_LENGTH = 60
_MOST_HELPER_COLUMNS = 200


class Cause(NamedTuple):
    """Cells whose causes have the same `code` and `edit` are reported together, at the first one's `cell`."""

    code: str
    edit: Hashable
    cell: Address
    why: Text
    # The tabs that cells were moved from and to.
    tabs: frozenset[str] = frozenset()


class WrongReference(NamedTuple):
    """A formula reads `actual` where it should read `expected`. Either may be unknown."""

    expected: Address | None
    actual: Place | None


class _References(NamedTuple):
    """What a formula refers to, itself or through hidden cells; and those of them that hold no formula."""

    areas: list[Area]
    lost_helpers: list[Place]
    helper_formulas: list[str]


class Edits:
    def __init__(self, screen: Screen) -> None:
        self.screen = screen
        self.calc = screen.calc
        self.form = screen.form
        self._found: dict[Address, _References] = {}

    @cached_property
    def _addresses(self) -> dict[Place, Address]:
        cells = (*self.form.rules, *self.form.factors)
        return {place: address for address in cells if (place := self.screen.place(address))}

    @cached_property
    def _helper_columns(self) -> set[tuple[str, int]]:
        tabs = self.screen.placement.tabs.values()
        columns = {(tab.name.lower(), column) for tab in tabs for column in tab.helper_columns}
        if columns:
            # A tab that has none where others do was cleared of them, headings and all.
            for tab in (tab for tab in tabs if not tab.helper_columns):
                margin = range(tab.last_column + 1, tab.last_column + _MOST_HELPER_COLUMNS)
                columns.update((tab.name.lower(), column) for column in margin)
        return columns

    def _references(self, address: Address) -> _References:
        if address not in self._found:
            found = self._found[address] = _References([], [], [])
            place = self.screen.place(address)
            waiting = list(areas_of(self.screen.formula_cells[address].formula, place.tab if place else ""))
            seen = set()
            while waiting:
                area = waiting.pop(0)
                if area not in seen:
                    seen.add(area)
                    waiting += self._follow(area, found)
        return self._found[address]

    def _follow(self, area: Area, found: _References) -> Iterable[Area]:
        """Adds a reference to those found. For one to a hidden cell, returns that cell's own."""
        formula = self.screen.spreadsheet.get(area.corner).formula if area.is_one_cell else ""
        if is_helper(formula):
            found.helper_formulas.append(formula)
            return areas_of(formula, area.tab)
        if (area.tab.lower(), area.left) not in self._helper_columns:
            found.areas.append(area)
        elif area.is_one_cell and formula != UNREADABLE_FORMULA:
            found.lost_helpers.append(area.corner)
        return ()

    def _readable_cells(self, address: Address) -> Iterator[Address]:
        """The cells that a formula reads, or would read after another choice in a drop-down."""
        yield from self.screen.cells_read(address)
        formula = self.form.rules[address].formula
        if not formula:
            return
        for node in references(formula):
            if not isinstance(node, Ref):
                continue
            keys = [key for key in node.keys if isinstance(key, Ref)]
            key_cells = (cell for key in keys for cell in reachable(key, address, self.form))
            if any(self._can_change(cell) for cell in key_cells):
                yield from self._column_cells.get((node.scope, node.column), ())

    @cached_property
    def _column_cells(self) -> dict[tuple[str, str], list[Address]]:
        cells: dict[tuple[str, str], list[Address]] = {}
        for address in self._addresses.values():
            cells.setdefault(address.column_key, []).append(address)
        return cells

    def _can_change(self, cell: Address) -> bool:
        rule = self.form.rules[cell]
        return rule.enterable or not isinstance(rule.formula, OwnRow | Const)

    def _unexpected_places(self, address: Address, areas: list[Area]) -> Iterator[Place]:
        """The cells that a formula refers to and should not. In a range, only numbers count."""
        allowed = {self.screen.place(cell) for cell in self._readable_cells(address)}
        for area in areas:
            grid = self.screen.spreadsheet.tab(area.tab)
            if not grid:
                continue
            if area.is_one_cell:
                places = [area.corner._replace(tab=grid.name)]
            else:
                places = [place for place in grid.places(area) if type(grid.at(place).content) is float]
            yield from (place for place in places if place not in allowed)

    def _required_places(self, address: Address) -> dict[Address, Place]:
        """Where the factors, inputs and numbers are that a formula must refer to."""
        places = {}
        for cell in self.screen.cells_read(address):
            place = self.screen.place(cell)
            if place and (cell.is_factor or self.form.rules[cell].enterable or self.form.rules[cell].numeric):
                places[cell] = place
        return places

    def _wrong_references(self, address: Address) -> list[WrongReference]:
        if self.screen.formula_cells[address].formula == UNREADABLE_FORMULA:
            return []
        areas = self._references(address).areas
        single_cells = {area.corner._replace(tab=area.tab.lower()) for area in areas if area.is_one_cell}
        ranges = [area for area in areas if not area.is_one_cell]
        required = self._required_places(address)
        not_named = [
            cell
            for cell, place in required.items()
            if place._replace(tab=place.tab.lower()) not in single_cells
        ]
        missing = [cell for cell in not_named if not any(area.holds(required[cell]) for area in ranges)]
        unexpected = list(dict.fromkeys(self._unexpected_places(address, areas)))
        if not unexpected and self._references(address).lost_helpers:
            return []  # It read the missing cells through those.
        if not unexpected:
            return [WrongReference(cell, None) for cell in missing if self.calc[cell] is not None]
        # A range that checks a row's cells still covers the one that was cut out of it.
        if len(missing) < len(unexpected) and len(not_named) <= len(unexpected):
            missing = not_named
        return [
            WrongReference(missing[position] if position < len(missing) else None, place)
            for position, place in enumerate(unexpected)
        ]

    @cached_property
    def _moved_rows(self) -> set[tuple[str, int]]:
        """The rows that calculated cells now look for elsewhere: they were cut and pasted, or sorted."""
        moved = set()
        for address, raw in self.screen.formula_cells.items():
            if not is_marked(raw.formula) or self.form.rules[address].enterable:
                continue
            if self.form.row(address).is_total:
                continue
            for expected, actual in self._wrong_references(address):
                place = self.screen.place(expected) if expected and actual else None
                if actual and not expected:
                    place = self._required_in_column(address, actual)
                if place:
                    moved.add((place.tab, place.row))
        return moved

    def _required_in_column(self, address: Address, actual: Place) -> Place | None:
        """Sorted without its hidden cells, a formula reads its own row and they read another."""
        places = self._required_places(address).values()
        return next((own for own in places if (own.tab, own.column) == (actual.tab, actual.column)), None)

    def was_edited_directly(self, address: Address) -> bool:
        """Whether a default or a link was itself changed, and does not just follow a cell that was moved."""
        if self.screen.formula_cells[address].formula == UNREADABLE_FORMULA:
            return self.form.rules[address].kind != "linked"
        if self._deleted(address, include_empty=False) or self._misread_entry(address):
            return False
        if self._references(address).lost_helpers:
            return False
        for expected, actual in self._wrong_references(address):
            if not expected:
                continue
            if not actual and not expected.is_factor and self.form.row(expected).family == "":
                return False  # A row was added beyond the end of a list.
            if actual and actual not in self._addresses and self.calc[expected] is None:
                return False
        places = (self.screen.place(cell) for cell in self.screen.cells_read(address))
        return not any(place and (place.tab, place.row) in self._moved_rows for place in places)

    def cause(self, address: Address) -> Cause:
        raw = self.screen.formula_cells[address]
        tab = (address.worksheet, self.form.worksheets[address.worksheet].sheet_of[address.column])
        if is_blank(raw) and not raw.formula:
            return Cause("screen-cleared", tab, address, phrase("screen-cleared"))
        if not is_marked(raw.formula):
            return Cause("screen-formula", (*tab, "typed"), address, phrase("screen-overwritten"))
        if is_held_back(raw.formula):
            return Cause("screen-stale", "held", address, phrase("screen-held"))
        formulas = (raw.formula, *self._references(address).helper_formulas)
        is_broken = any("#REF!" in formula for formula in formulas) or raw.content == "#REF!"
        cause = (
            self._deleted(address, include_empty=is_broken)
            or self.moved(address)
            or self._misread_entry(address)
            or self._lost_helper(address)
        )
        if cause:
            return cause
        why = phrase("screen-broken" if is_broken else "screen-formula")
        return Cause("screen-formula", tab, address, why)

    def _lost_helper(self, address: Address) -> Cause | None:
        lost = self._references(address).lost_helpers
        if not lost:
            return None
        return Cause("screen-formula", lost[0].tab, address, phrase("screen-helper", cell=str(lost[0])))

    def _deleted(self, address: Address, include_empty: bool) -> Cause | None:
        """A cell that the formula should read is no longer in the workbook."""
        for cell in self.screen.cells_read(address):
            if self.screen.place(cell):
                continue
            if not include_empty and self.calc[cell] is None:
                continue
            if cell.is_factor:
                return Cause("screen-deleted", "factors", address, phrase("screen-deleted-factor"))
            worksheet = self.form.worksheets[cell.worksheet]
            sheet = worksheet.sheet_of[cell.column]
            tab = self.screen.placement.tabs.get((worksheet.id, sheet))
            if not tab:
                deleted = phrase("deleted-tab", name=worksheet.sheets[sheet].tab(self.calc.inputs.lang))
            elif cell.row not in tab.rows:
                deleted = phrase("deleted-row", name=self.form.row(cell).label, tab=tab.name)
            else:
                deleted = phrase("deleted-column", name=worksheet.columns[cell.column].label, tab=tab.name)
            return Cause("screen-deleted", deleted, address, phrase("screen-deleted", what=deleted))
        return None

    def moved(self, address: Address) -> Cause | None:
        """The formula reads other cells than it should."""
        wrong = self._wrong_references(address)
        if not wrong:
            return None
        with_content = (reference for reference in wrong if self._content(reference.actual) is not None)
        reference = next(with_content, wrong[0])
        expected = self.screen.place(reference.expected) if reference.expected else None
        actual = reference.actual
        actual_name = self._describe(actual)
        content = self._content(actual)
        if not actual:
            why = phrase("screen-left-out", cell=self._describe(expected))
        elif not expected:
            why = phrase("screen-also-reads", found=actual_name, content=content)
        else:
            why = phrase(
                "screen-moved", expected=self._describe(expected), found=actual_name, content=content
            )
        tabs = frozenset(place.tab for place in (expected, actual) if place)
        return Cause("screen-moved", tabs, address, why, tabs)

    def _content(self, place: Place | None) -> Value:
        raw = self.screen.spreadsheet.get(place) if place else None
        if not raw or is_blank(raw):
            return None
        return raw.content if isinstance(raw.content, float) else raw.text[:_QUOTED_LENGTH]

    def _describe(self, place: Place | None) -> Text:
        """The Excel reference, with the cell's label if it is a cell of the form."""
        reference = Text(str(place), str(place))
        if place not in self._addresses:
            return reference
        label = self.calc.describe(self._addresses[place])
        return join([reference, Text(f"({label.en})", f"({label.fr})")], " ")

    def _misread_entry(self, address: Address) -> Cause | None:
        """The formula reads an entry that the spreadsheet understood differently from us."""
        causes = []
        for cell in self.screen.cells_read(address):
            place = self.screen.place(cell)
            value = self.calc[cell]
            if not place or cell in self.screen.formula_cells or isinstance(value, Fault):
                continue
            why = self._why_misread(cell, place, value)
            if why is not None:
                is_figure = value is not None and not isinstance(value, Keys)
                code = "screen-text" if is_figure else "screen-dash"
                causes.append(Cause(code, place.tab, address, why))
        return max(causes, key=lambda cause: cause.code == "screen-text", default=None)

    def _why_misread(self, cell: Address, place: Place, value: Value) -> Text | None:
        raw = self.screen.spreadsheet.get(place)
        written = (
            self.form.display(cell, value, self.calc.inputs.lang)
            if type(value) is str
            else plain_value(value)
        )
        if raw.content is None and value is not None:
            return phrase("screen-merged", cell=self._describe(place), value=value)
        if isinstance(raw.content, str) and raw.content.lower() != str(written or "").lower():
            return phrase(
                "screen-text", cell=self._describe(place), typed=raw.text[:_QUOTED_LENGTH], value=written
            )
        if isinstance(raw.content, float) and isinstance(value, float) and raw.content != value:
            return phrase("screen-percent", cell=self._describe(place), typed=raw.content, value=value)
        return None
