"""What changed between two books, and what each change did to the totals."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from ...calculation.book import Book
from ...calculation.calculator import Calculation
from ...calculation.named_rows import RowId, RowKey, number_rows, renumbered, row_keys
from ...core.places import Place
from ...core.text import Text, join, phrase
from ...core.values import Address, Fault, Value, number_or_zero, same
from ...declaration.model import SUMMARY, UNITS
from ...declaration.summary import AMOUNT, NATIONAL, TONNES
from .shares import Attribution, whole_worksheet

RTOL, ATOL = 1e-9, 1e-12
CONSEQUENCE = "consequence"


@dataclass(frozen=True, eq=False)
class Move:
    old: Value
    new: Value
    unit: str

    @property
    def difference(self) -> float | None:
        """None unless both sides are numbers: empty and the keys are not zero."""
        return self.new - self.old if isinstance(self.old, float) and isinstance(self.new, float) else None

    @property
    def percent(self) -> float | None:
        difference = self.difference
        if difference is None or not self.old:
            return None
        return 100 * difference / abs(number_or_zero(self.old))


@dataclass(frozen=True, eq=False)
class Total(Move):
    """A national total with the results that are its `parts`, or a result outside the national total."""

    id: str
    label: Text
    substance: str
    scope: str
    shares: dict[Address, float] = field(default_factory=dict)
    parts: tuple[Total, ...] = ()

    @property
    def move(self) -> float:
        return number_or_zero(self.new) - number_or_zero(self.old)

    @property
    def size(self) -> float:
        return max(abs(number_or_zero(self.old)), abs(number_or_zero(self.new)))


@dataclass(frozen=True, eq=False)
class Change(Move):
    """`key` is the cell's address in the shares. `address` is its address in its own workbook, `side`."""

    key: Address
    address: Address
    kind: str
    origin: str
    side: Calculation
    old_place: Place | None = None
    new_place: Place | None = None

    @cached_property
    def label(self) -> Text:
        return self.side.describe(self.key)

    @property
    def difference(self) -> float | None:
        return None if self.kind == "setting" else super().difference


@dataclass(frozen=True)
class OneSided:
    """A worksheet, or a row that a user named, on one side only."""

    side: str
    worksheet: str
    row: str
    label: Text


class Comparison:
    def __init__(self, old: Book, new: Book, rtol: float = RTOL, atol: float = ATOL) -> None:
        self.books = (old, new)
        self.rtol = rtol
        self.atol = atol
        self._old_keys = row_keys(old.calc)
        self._new_keys = row_keys(new.calc)
        # A row that a user named takes the id that it has in the new book.
        new_ids = {key: row for (_, row), key in self._new_keys.items()}
        common_ids = number_rows(self._old_keys, new_ids)
        self._old_ids = {(worksheet, common): row for (worksheet, row), common in common_ids.items()}
        rows = [Address(worksheet, row, "") for worksheet, row in (*self._old_ids, *self._new_keys)]
        self.old = _aligned(old.calc, common_ids, rows)
        self.new = _aligned(new.calc, {}, rows)
        self._attribution = Attribution(self.old, self.new)

    def _same(self, old: Value, new: Value) -> bool:
        return same(old, new, self.rtol, self.atol)

    def __bool__(self) -> bool:
        """Whether the books differ."""
        return bool(self.changes or self.extras)

    @cached_property
    def cells(self) -> list[Address]:
        addresses = self.new.form.rules | self.old.form.rules
        return [address for address in addresses if address.worksheet != SUMMARY]

    @cached_property
    def extras(self) -> list[OneSided]:
        old, new = self.books
        return [
            *_one_sided("old", old, self._old_keys, new, self._new_keys),
            *_one_sided("new", new, self._new_keys, old, self._old_keys),
        ]

    @cached_property
    def changes(self) -> list[Change]:
        """The changed inputs, the largest effect first, and then their consequences."""
        changes = [change for address in self.cells for change in self._cell_changes(address)]
        causes = dict.fromkeys(cause for total in self.totals for cause in total.shares)
        changes += [self._factor_change(cause) for cause in causes if cause.is_factor]
        return sorted(changes, key=lambda change: (change.kind == CONSEQUENCE, -self._weight(change)))

    def _factor_change(self, factor: Address) -> Change:
        is_national = self.old.is_own(factor) or self.new.is_own(factor)
        return Change(
            old=self.old[factor],
            new=self.new[factor],
            unit=self.new.unit(factor),
            key=factor,
            address=factor._replace(worksheet=factor.worksheet.removeprefix("@")),
            kind="factor" if is_national else "default-changed",
            origin="entered" if is_national else "default",
            side=self.new,
        )

    @property
    def inputs(self) -> list[Change]:
        return [change for change in self.changes if change.kind != CONSEQUENCE]

    def _weight(self, change: Change) -> float:
        sizes = (abs(share) / (total.size or abs(share)) for total, share in self.effects(change))
        return float(f"{max(sizes, default=0.0):.9g}")

    def effects(self, change: Change | OneSided) -> list[tuple[Total, float]]:
        """A change's share of each total that it affects."""
        if isinstance(change, OneSided):
            key = None if change.row else whole_worksheet(change.worksheet)
        else:
            key = None if change.kind in ("typed-over", CONSEQUENCE) else change.key
        return [(total, total.shares[key]) for total in self.totals if key and key in total.shares]

    def _cell_changes(self, address: Address) -> Iterator[Change]:
        old, new = self.old[address], self.new[address]
        old_typed = self.old.typed_over.get(address)
        new_typed = self.new.typed_over.get(address)
        if not self._same(old_typed, new_typed):
            yield self._change(address, _shown(old_typed, old), _shown(new_typed, new), "typed-over")
        if not self._same(old, new):
            sides = [side for side in (self.old, self.new) if address in side.form.rules]
            latest = sides[-1]
            if len(sides) == 2 or address in latest.entered or address in latest.used:
                yield self._change(address, old, new, self._kind(address, latest))

    def _kind(self, address: Address, side: Calculation) -> str:
        rule = side.form.rules[address]
        was_own = self.old.is_own(address)
        is_own = self.new.is_own(address)
        if not was_own and not is_own:
            is_reissued = rule.kind == "default" and self._reads_changed_factor(address)
            return "default-changed" if is_reissued else CONSEQUENCE
        if address not in self.old.entered and address not in self.new.entered:
            factors = (*self.old.national_factors(address), *self.new.national_factors(address))
            if all(self.old[factor] == self.new[factor] for factor in factors):
                return CONSEQUENCE
        supplied = "link" if rule.kind == "linked" else "default"
        if not was_own and self.old[address] is not None:
            return f"{supplied}-replaced"
        if not is_own and self.new[address] is not None:
            return f"{supplied}-restored"
        if rule.choices == UNITS:
            return "unit"
        return "name" if address.column in side.form.worksheets[address.worksheet].identity else rule.role

    def _reads_changed_factor(self, address: Address) -> bool:
        operands = (cell for side in (self.old, self.new) for cell in side.operands.get(address, ()))
        return any(cell.is_factor and self.old[cell] != self.new[cell] for cell in operands)

    def _change(self, key: Address, old: Value, new: Value, kind: str) -> Change:
        old_book, new_book = self.books
        in_old = key.row_key in self._old_ids
        in_new = key.row_key in self._new_keys
        is_added = in_new and not in_old
        is_removed = (in_old and not in_new) or key not in self.new.form.rules
        old_address = key._replace(row=self._old_ids.get(key.row_key, key.row))
        origins = (side.origin(key) for side in (self.new, self.old) if key in side.form.rules)
        origin = next((origin for origin in origins if origin != "empty"), "empty")
        units = dict.fromkeys(side.unit(key) for side in (self.old, self.new) if isinstance(side[key], float))
        return Change(
            old=old,
            new=new,
            unit=" → ".join(units),
            key=key,
            address=old_address if is_removed else key,
            kind=kind,
            origin=origin,
            side=self.old if is_removed else self.new,
            old_place=None if is_added else old_book.placement.place(old_address),
            new_place=None if is_removed else new_book.placement.place(key),
        )

    @cached_property
    def totals(self) -> list[Total]:
        """Each total that a change affects, even where the changes cancel out."""
        rows = self.new.form.rows[SUMMARY] | self.old.form.rows[SUMMARY]
        results = [self._total(name) for name, row in rows.items() if not row.is_total]
        totals = []
        for name in (name for name, row in rows.items() if row.is_total):
            parts = tuple(
                result for result in results if result.substance == name and result.scope == NATIONAL
            )
            moved = tuple(part for part in parts if not self._same(part.old, part.new))
            totals.append(self._total(name, moved if sum(map(self._is_source, parts)) > 1 else ()))
        totals += [result for result in results if result.scope != NATIONAL]
        return [total for total in totals if total.shares or not self._same(total.old, total.new)]

    def _is_source(self, result: Total) -> bool:
        """The empty result of a worksheet that came later does not count as one of a total's parts."""
        worksheet = self.new.form.catalog.worksheets[result.id.partition(":")[0]]
        return not worksheet.later or result.old is not None or result.new is not None

    @cached_property
    def moved(self) -> list[Total]:
        return [total for total in self.totals if not self._same(total.old, total.new)]

    def _total(self, row: str, parts: tuple[Total, ...] = ()) -> Total:
        tonnes = Address(SUMMARY, row, TONNES)
        side = self.new if tonnes in self.new.form.rules else self.old
        unit = side.form.rules[tonnes.beside(AMOUNT)].unit
        tonnes_per_unit = side.form.catalog.units.tonnes(unit)
        old = _divided(self.old[tonnes], tonnes_per_unit)
        new = _divided(self.new[tonnes], tonnes_per_unit)
        net_shares = self._net_shares(self._attribution.shares(tonnes))
        shares = {cause: share / tonnes_per_unit for cause, share in net_shares}
        substance = str(side[tonnes.beside("substance")])
        scopes = (calc[tonnes.beside("scope")] for calc in (self.new, self.old))
        scope = next((str(scope) for scope in scopes if scope not in (None, NATIONAL)), NATIONAL)
        label = side.form.row(tonnes).label
        if scope != NATIONAL:
            label = join([label, side.form.choices("scopes").options[scope].label], " – ")
        return Total(old, new, unit, row, label, substance, scope, shares, parts)

    def _net_shares(self, shares: dict[Address, float]) -> Iterator[tuple[Address, float]]:
        """A new unit and the figures retyped in it count as one change: apart, their shares would be huge."""
        groups: dict[Address, list[float]] = {}
        for cause, share in shares.items():
            groups.setdefault(self._changed_unit_cell(cause) or cause, []).append(share)
        for cause, group in groups.items():
            net = math.fsum(group)
            if abs(net) > 1e-13 * max(map(abs, group)):
                yield cause, net

    def _changed_unit_cell(self, figure: Address) -> Address | None:
        """The cell that gives a figure its unit, if another unit was chosen there."""
        unit_cell = self.old.linked_from(figure.beside("unit"))
        if unit_cell != self.new.linked_from(figure.beside("unit")):
            return None
        rule = self.new.form.rules.get(figure)
        if not rule or "unit" not in rule.unit:
            return None
        old_unit, new_unit = self.old[unit_cell], self.new[unit_cell]
        return unit_cell if old_unit and new_unit and old_unit != new_unit else None

    def causes(self, total: Total) -> list[tuple[Text, float]]:
        """The shares of a total, the largest first. They add up to its move."""
        labels = {change.key: change.label for change in self.inputs}
        for extra in (extra for extra in self.extras if not extra.row):
            labels[whole_worksheet(extra.worksheet)] = extra.label
        named = [(labels[cause], share) for cause, share in total.shares.items() if cause in labels]
        rest = sum(share for cause, share in total.shares.items() if cause not in labels)
        if abs(rest) > 1e-9 * total.size:
            named.append((phrase("within-tolerance"), rest))
        return sorted(named, key=lambda pair: -abs(pair[1]))


def _one_sided(
    side: str, book: Book, keys: dict[RowId, RowKey], other_book: Book, other_keys: dict[RowId, RowKey]
) -> Iterator[OneSided]:
    """The worksheets and named rows that a book has and the other book lacks."""
    worksheets = [name for name in book.form.names if name not in other_book.form.names]
    for worksheet in worksheets:
        yield OneSided(side, worksheet, "", book.form.worksheets[worksheet].title)
    other_rows = set(other_keys.values())
    for (worksheet, row), key in keys.items():
        if key not in other_rows and worksheet not in worksheets:
            label = book.calc.row_name(Address(worksheet, row, "")) or row
            yield OneSided(side, worksheet, row, Text(label, label))


def _shown(typed_over: Value, calculated: Value) -> Value:
    typed = typed_over.typed if isinstance(typed_over, Fault) else typed_over
    return calculated if typed is None else typed


def _divided(value: Value, divisor: float) -> Value:
    return value / divisor if isinstance(value, float) else value


def _aligned(calc: Calculation, ids: dict[RowId, str], rows: list[Address]) -> Calculation:
    """The same book, with its rows under the common `ids` and with room for the other book's rows."""
    existing = calc.form.rows
    keeps_ids = all(row == common for (_, row), common in ids.items())
    has_all_rows = all(row.row in existing[row.worksheet] for row in rows if row.worksheet in existing)
    if keeps_ids and has_all_rows:
        return calc
    inputs = renumbered(calc, ids, rows)
    return Calculation(inputs.form(calc.form.catalog), inputs)
