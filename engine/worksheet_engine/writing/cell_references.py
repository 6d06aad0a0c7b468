"""The references that formulas are written with: to the places that cells really have in a workbook."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import product

from ..calculation.calculator import Calculation
from ..calculation.placement import Placement, SheetKey, Tab
from ..core.places import Place, letters, quoted
from ..core.values import Address, Fault
from ..declaration.model import Rule
from ..formula.excel.allowed_values import AllowedValues
from ..formula.excel.layout import FINDER, PATH, ROW_ID, STATE, WEIGHT, Lookup, LookupKeys, Slot
from ..formula.excel.visible import literal
from ..formula.tree import ColumnSum, Const, Node, OwnRow, Ref
from .helper_columns import HelperColumns
from .list_names import fallback_lists, ids_name, list_name
from .lookup_tables import LookupTables

# Stands for the number of a formula's own row.
OWN_ROW_NUMBER = "\0"
# A name such as `Food1` or `R2` would be taken for a cell.
_NEEDS_NO_QUOTES = re.compile(r"[A-Za-z]{4,}")


def allowed_values(rule: Rule) -> AllowedValues | None:
    if rule.enterable and rule.choices:
        return AllowedValues(list_name(rule.choices))
    return AllowedValues("", rule.minimum, rule.maximum) if rule.enterable and rule.numeric else None


@lru_cache(maxsize=256)
def tab_prefix(tab: str) -> str:
    is_plain = _NEEDS_NO_QUOTES.fullmatch(tab) and tab.upper() not in ("TRUE", "FALSE")
    return f"{tab if is_plain else quoted(tab)}!"


class CellReferences:
    """The `Layout` of a book. `vacant` has the empty rows of each tab, which a range may run across."""

    def __init__(
        self,
        calc: Calculation,
        placement: Placement,
        helpers: Mapping[SheetKey, HelperColumns],
        tables: LookupTables,
        vacant: Mapping[SheetKey, set[int]],
    ) -> None:
        self.calc = calc
        self.form = calc.form
        self.placement = placement
        self.helpers = helpers
        self.tables = tables
        self.vacant = vacant
        cells = (*self.form.rules, *placement.factors)
        self.places = {address: place for address in cells if (place := placement.place(address))}
        self._runs: dict[tuple[object, ...], list[tuple[int, int]]] = {}

    def sheet_key(self, worksheet: str, column: str) -> SheetKey:
        return worksheet, self.form.worksheets[worksheet].sheet_of[column]

    @cached_property
    def row_slots(self) -> dict[SheetKey, dict[Slot, None]]:
        """The hidden cells that other cells' formulas read. Each row has them, but for the totals."""
        slots: dict[SheetKey, dict[Slot, None]] = {key: {} for key in self.placement.tabs}
        for worksheet in self.form.worksheets.values():
            for ref in worksheet.references:
                for scope, column, slot in self._slots_read_by(ref):
                    slots[self.sheet_key(scope, column)][slot] = None
        return slots

    def _slots_read_by(self, ref: Ref | ColumnSum) -> Iterator[tuple[str, str, Slot]]:
        """Each with the worksheet and a column of the tab that it stands on."""
        keys = [key for key in ref.keys if isinstance(key, Ref)] if isinstance(ref, Ref) else []
        for key in keys:
            yield key.scope, key.column, Slot(STATE, key.column)
        if ref.scope not in self.form.worksheets:
            return
        if ref.column in self.form.worksheets[ref.scope].checked_columns:
            yield ref.scope, ref.column, Slot(STATE, ref.column)
        if keys:
            yield ref.scope, ref.column, Slot(ROW_ID)
        if isinstance(ref, ColumnSum) and ref.where:
            yield ref.scope, ref.column, Slot(WEIGHT, ref.column)
            for column, wanted in ref.where:
                yield ref.scope, column, Slot(STATE, column)
                if self.has_parents(ref.scope, column):
                    yield ref.scope, column, Slot(PATH, column)
                    if isinstance(wanted, Ref) and wanted.scope in self.form.worksheets:
                        yield wanted.scope, wanted.column, Slot(STATE, wanted.column)

    def has_parents(self, worksheet: str, column: str) -> bool:
        choices = self.form.catalog.choices.get(self.form.worksheets[worksheet].columns[column].rule.choices)
        return bool(choices and choices.parents)

    def _written(self, place: Place, at: Address) -> str:
        """Relative within the cell's own row and absolute elsewhere, so that a row can be copied."""
        here = self.places[at]
        if place.tab != here.tab:
            return f"{tab_prefix(place.tab)}${letters(place.column)}${place.row}"
        if place.row == here.row:
            return f"{letters(place.column)}{OWN_ROW_NUMBER}"
        return f"${letters(place.column)}${place.row}"

    def range(self, tab: str, column: int, rows: tuple[int, int], at: Address) -> str:
        prefix = "" if tab == self.places[at].tab else tab_prefix(tab)
        return f"{prefix}${letters(column)}${rows[0]}:${letters(column)}${rows[1]}"

    def cell(self, address: Address, at: Address) -> str:
        if place := self.places.get(address):
            return self._written(place, at)
        return "NA()" if isinstance(self.calc[address], Fault) else '""'

    def column_of(self, worksheet: str, column: str, kind: str = "") -> int:
        """That of the cells themselves, where they have no hidden ones of that kind."""
        key = self.sheet_key(worksheet, column)
        slot = Slot(kind, column)
        if slot in self.row_slots[key]:
            return self.helpers[key].column(slot)
        return self.placement.tabs[key].columns[column]

    def state(self, address: Address, at: Address) -> str | None:
        place = self.places.get(address)
        if not place or address.is_factor or self.form.row(address).is_total:
            return None
        column = self.column_of(address.worksheet, address.column, STATE)
        return None if column == place.column else self._written(place._replace(column=column), at)

    def helper(self, slot: Slot, at: Address) -> str:
        column = self.helpers[self.sheet_key(at.worksheet, at.column)].column(slot)
        return f"{letters(column)}{OWN_ROW_NUMBER}"

    def holds_text(self, address: Address) -> bool:
        if factor := self.form.factors.get(address):
            return bool(factor.choices)
        return address in self.form.rules and not self.form.rules[address].numeric

    def is_enterable(self, address: Address) -> bool:
        return address in self.form.rules and self.form.rules[address].enterable

    def is_always_a_number(self, address: Address) -> bool:
        return address.is_factor and isinstance(self.calc[address], float)

    def constant(self, node: Node, at: Address) -> str | None:
        if isinstance(node, OwnRow):
            return at.row
        if isinstance(node, Const):
            return node.value if isinstance(node.value, str) else None
        target = self.fixed_target(node, at)
        rule = self.form.rules.get(target) if target else None
        if target and rule and rule.formula and not rule.enterable:
            return self.constant(rule.formula, target)
        return None

    def fixed_target(self, node: Node, at: Address) -> Address | None:
        if not isinstance(node, Ref):
            return None
        if len(node.keys) == 1 and isinstance(node.keys[0], OwnRow):
            return Address(node.scope, at.row, node.column)
        keys = [self.constant(key, at) for key in node.keys]
        if None in keys:
            return None
        return Address(node.scope, self.form.catalog.row_for(node.scope, keys) or "", node.column)

    def label(self, choice: str, address: Address) -> str:
        return self.form.display(address, choice, self.calc.inputs.lang)

    def _choice_of(self, node: Node, at: Address) -> tuple[str, str] | None:
        """The list of the cell that a node points at, and the hidden cell that has its place in that list."""
        cell = self.fixed_target(node, at)
        state = self.state(cell, at) if cell else None
        return (self.form.rules[cell].choices, state) if cell and state else None

    def criterion(self, key_cell: Address, wanted: Node, at: Address) -> str | None:
        if not self.has_parents(*key_cell.column_key):
            return None
        if (constant := self.constant(wanted, at)) is not None:
            return literal(f"*/{constant}/*")
        choice = self._choice_of(wanted, at)
        return f'"*/"&INDEX({ids_name(choice[0])},{choice[1]})&"/*"' if choice and choice[0] else "NA()"

    def lookup_keys(self, ref: Ref, at: Address) -> LookupKeys | None:
        fallback = self.form.catalog.fallbacks.get(ref.scope)
        keys = LookupKeys([], [], [])
        chains = []
        for position, key in enumerate(ref.keys):
            if (constant := self.constant(key, at)) is not None:
                chain = fallback.chain(position, constant) if fallback else [constant]
                chains.append([name.replace('"', '""') for name in chain])
                continue
            choice = self._choice_of(key, at)
            if not choice:
                return None
            choices, state = choice
            if fallback and position in fallback.relaxed:
                names = fallback_lists(self.form, ref.scope, position, choices)
                chains.append([f'"&INDEX({name},1+N({state}))&"' for name in names])
                keys.optional.append(state)
            else:
                chains.append([f'"&INDEX({ids_name(choices)},{state})&"'])
                keys.needed.append(state)
        keys.attempts.extend(map("/".join, fallback.in_order(chains) if fallback else product(*chains)))
        return keys

    def is_safe_criterion(self, address: Address) -> bool:
        choices = self.form.rules[address].choices
        options = self.form.choices(choices).options.values() if choices else ()
        labels = (label for option in options for label in option.label)
        return bool(choices) and not any(label.startswith(("<", ">", "=")) for label in labels)

    def lookup(self, ref: Ref, at: Address) -> Lookup | None:
        choosers = (None if self.constant(key, at) else self.fixed_target(key, at) for key in ref.keys)
        lists = tuple(self.form.rules[cell].choices if cell in self.form.rules else "" for cell in choosers)
        table = self.tables.table(ref.scope, ref.column, lists)
        if not table:
            return None

        def cells(column: int) -> str:
            return self.range(table.tab, column, table.span, at)

        states, ids = table.values, table.ids
        if ref.scope in self.form.worksheets:
            states = self.column_of(ref.scope, ref.column, STATE)
            ids = self.helpers[self.sheet_key(ref.scope, ref.column)].column(Slot(ROW_ID))
        return Lookup(
            values=cells(table.values),
            states=cells(states),
            holds_text=table.holds_text and states == table.values,
            ids=self.range(table.tab, ids, table.id_span, at),
            id_pattern=table.id_pattern,
            labels=cells(table.labels) if table.labels else "",
            slot=Slot(FINDER, detail=(str(ref.keys), table.tab, table.id_pattern, table.id_span)),
        )

    def members(self, node: ColumnSum) -> Sequence[Address]:
        return self.form.members(node.scope, node.column, node.tags)

    def member_ranges(self, node: ColumnSum, column: str, at: Address, kind: str = "") -> list[str]:
        key = self.sheet_key(node.scope, node.column)
        tab = self.placement.tabs[key]
        if not tab.columns.keys() >= {node.column, *(name for name, _ in node.where)}:
            return []
        position = self.column_of(node.scope, column, kind)
        return [self.range(tab.name, position, rows, at) for rows in self._member_runs(node, key, tab)]

    def _member_runs(self, node: ColumnSum, key: SheetKey, tab: Tab) -> list[tuple[int, int]]:
        """The first and the last row of as few ranges as cover the members of a sum."""
        name = (node.scope, node.column, node.tags)
        if name not in self._runs:
            runs = self._runs[name] = []
            for row in sorted(tab.rows[cell.row] for cell in self.members(node) if cell.row in tab.rows):
                if runs and self.vacant[key].issuperset(range(runs[-1][1] + 1, row)):
                    runs[-1] = (runs[-1][0], row)
                else:
                    runs.append((row, row))
        return self._runs[name]
