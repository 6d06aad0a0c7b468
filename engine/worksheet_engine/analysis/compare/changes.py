"""What changed between two books, and what each change did to the totals."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from ...calculation.book import Book
from ...calculation.calculator import Calculation
from ...calculation.named_rows import number_rows, renumbered, row_keys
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
        return (
            None if difference is None or not self.old else 100 * difference / abs(number_or_zero(self.old))
        )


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
    """`key` is the cell among the shares; `address` is what its own workbook, `side`, calls it."""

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
        self.rtol, self.atol = rtol, atol
        self._keys = (row_keys(old.calc), row_keys(new.calc))
        ids = number_rows(self._keys[0], {key: row for (_, row), key in self._keys[1].items()})
        self._old_ids = {(worksheet, common): own for (worksheet, own), common in ids.items()}
        self._new_rows = set(self._keys[1])
        rows = [Address(*row, "") for row in (*self._old_ids, *self._new_rows)]
        self.old, self.new = _aligned(old.calc, ids, rows), _aligned(new.calc, {}, rows)
        self._attribution = Attribution(self.old, self.new)

    def _same(self, old: Value, new: Value) -> bool:
        return same(old, new, self.rtol, self.atol)

    def __bool__(self) -> bool:
        """Whether the books differ."""
        return bool(self.changes or self.extras)

    @cached_property
    def cells(self) -> list[Address]:
        return [
            address for address in self.new.form.rules | self.old.form.rules if address.worksheet != SUMMARY
        ]

    @cached_property
    def extras(self) -> list[OneSided]:
        found = []
        for own, name in enumerate(("old", "new")):
            book, other = self.books[own], self.books[1 - own]
            lacking = [worksheet for worksheet in book.form.names if worksheet not in other.form.names]
            found += [OneSided(name, w, "", book.form.worksheets[w].title) for w in lacking]
            shared = set(self._keys[1 - own].values())
            for (worksheet, row), key in self._keys[own].items():
                if key not in shared and worksheet not in lacking:
                    label = book.calc.row_name(Address(worksheet, row, "")) or row
                    found.append(OneSided(name, worksheet, row, Text(label, label)))
        return found

    @cached_property
    def changes(self) -> list[Change]:
        """The changed inputs, the weightiest first, and then their consequences."""
        found = [change for address in self.cells for change in self._changes(address)]
        causes = dict.fromkeys(cause for total in self.totals for cause in total.shares)
        for factor in (cause for cause in causes if cause.is_factor):
            values = (self.old[factor], self.new[factor], self.new.unit(factor))
            address = factor._replace(worksheet=factor.worksheet[1:])
            is_national = self.old.is_own(factor) or self.new.is_own(factor)
            kind, origin = ("factor", "entered") if is_national else ("default-changed", "default")
            found.append(Change(*values, factor, address, kind, origin, self.new))
        return sorted(found, key=lambda change: (change.kind == CONSEQUENCE, -self._weight(change)))

    @property
    def inputs(self) -> list[Change]:
        return [change for change in self.changes if change.kind != CONSEQUENCE]

    def _weight(self, change: Change) -> float:
        sizes = (abs(share) / (total.size or abs(share)) for total, share in self.effects(change))
        return float(f"{max(sizes, default=0.0):.9g}")

    def effects(self, change: Change | OneSided) -> list[tuple[Total, float]]:
        """Its share of each total that it bears on."""
        if isinstance(change, OneSided):
            key = None if change.row else whole_worksheet(change.worksheet)
        else:
            key = None if change.kind in ("typed-over", CONSEQUENCE) else change.key
        return [(total, total.shares[key]) for total in self.totals if key and key in total.shares]

    def _changes(self, address: Address) -> Iterator[Change]:
        old, new = self.old[address], self.new[address]
        typed = [side.typed_over.get(address) for side in (self.old, self.new)]
        if not self._same(*typed):
            shown = [value.typed if isinstance(value, Fault) else value for value in typed]
            before, after = (
                own if text is None else text for text, own in zip(shown, (old, new), strict=True)
            )
            yield self._change(address, before, after, "typed-over")
        if not self._same(old, new):
            both = [side for side in (self.old, self.new) if address in side.form.rules]
            if len(both) == 2 or address in both[0].entered or address in both[0].used:
                yield self._change(address, old, new, self._kind(address, both[-1]))

    def _kind(self, address: Address, side: Calculation) -> str:
        rule = side.form.rules[address]
        was, now = self.old.is_own(address), self.new.is_own(address)
        if address not in self.old.entered and address not in self.new.entered and (was or now):
            factors = (*self.old.national_factors(address), *self.new.national_factors(address))
            if all(self.old[factor] == self.new[factor] for factor in factors):
                return CONSEQUENCE
        if not was and not now:
            defaults = (
                a for calc in (self.old, self.new) for a in calc.operands.get(address, ()) if a.is_factor
            )
            reissued = rule.kind == "default" and any(self.old[a] != self.new[a] for a in defaults)
            return "default-changed" if reissued else CONSEQUENCE
        if was != now and (self.old if now else self.new)[address] is not None:
            return f"{'link' if rule.kind == 'linked' else 'default'}-{'replaced' if now else 'restored'}"
        if rule.choices == UNITS:
            return "unit"
        return "name" if address.column in side.form.worksheets[address.worksheet].identity else rule.role

    def _change(self, key: Address, old: Value, new: Value, kind: str) -> Change:
        in_old, in_new = key.row_key in self._old_ids, key.row_key in self._new_rows
        own = key._replace(row=self._old_ids.get(key.row_key, key.row))
        old_place = None if in_new and not in_old else self.books[0].placement.place(own)
        gone = (in_old and not in_new) or key not in self.new.form.rules
        new_place = None if gone else self.books[1].placement.place(key)
        side = self.old if gone else self.new
        origins = (calc.origin(key) for calc in (self.new, self.old) if key in calc.form.rules)
        origin = next((origin for origin in origins if origin != "empty"), "empty")
        units = dict.fromkeys(calc.unit(key) for calc in (self.old, self.new) if isinstance(calc[key], float))
        return Change(
            old, new, " → ".join(units), key, own if gone else key, kind, origin, side, old_place, new_place
        )

    @cached_property
    def totals(self) -> list[Total]:
        """All that any change bears on, though changes may cancel out."""
        rows = self.new.form.rows[SUMMARY] | self.old.form.rows[SUMMARY]
        results = [self._total(name) for name, row in rows.items() if not row.is_total]
        totals = []
        for name in (name for name, row in rows.items() if row.is_total):
            parts = tuple(r for r in results if r.substance == name and r.scope == NATIONAL)
            moved = tuple(part for part in parts if not self._same(part.old, part.new))
            totals.append(self._total(name, moved if len(parts) > 1 else ()))
        totals += [result for result in results if result.scope != NATIONAL]
        return [total for total in totals if total.shares or not self._same(total.old, total.new)]

    @cached_property
    def moved(self) -> list[Total]:
        return [total for total in self.totals if not self._same(total.old, total.new)]

    def _total(self, row: str, parts: tuple[Total, ...] = ()) -> Total:
        tonnes = Address(SUMMARY, row, TONNES)
        side = self.new if tonnes in self.new.form.rules else self.old
        unit = side.form.rules[tonnes.beside(AMOUNT)].unit
        size = side.form.catalog.units.tonnes(unit)
        old, new = (v / size if isinstance(v := calc[tonnes], float) else v for calc in (self.old, self.new))
        shares = {cause: share / size for cause, share in self._netted(self._attribution.shares(tonnes))}
        substance = str(side[tonnes.beside("substance")])
        scopes = (calc[tonnes.beside("scope")] for calc in (self.new, self.old))
        scope = next((str(scope) for scope in scopes if scope not in (None, NATIONAL)), NATIONAL)
        label = side.form.row(tonnes).label
        if scope != NATIONAL:
            label = join([label, side.form.choices("scopes").options[scope].label], " – ")
        return Total(old, new, unit, row, label, substance, scope, shares, parts)

    def _netted(self, shares: dict[Address, float]) -> Iterator[tuple[Address, float]]:
        """A new unit and the figures retyped in it are one change, or their shares would dwarf the rest."""
        grouped: dict[Address, list[float]] = {}
        for cause, share in shares.items():
            unit, *others = {side.linked_from(cause.beside("unit")) for side in (self.old, self.new)}
            was, now = self.old[unit], self.new[unit]
            follows = (
                not others and cause in self.new.form.rules and "unit" in self.new.form.rules[cause].unit
            )
            grouped.setdefault(unit if follows and was and now and was != now else cause, []).append(share)
        for cause, own in grouped.items():
            if abs(net := math.fsum(own)) > 1e-13 * max(map(abs, own)):
                yield cause, net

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


def _aligned(calc: Calculation, ids: dict[tuple[str, str], str], rows: list[Address]) -> Calculation:
    """The same book, with room for the other's rows."""
    own = calc.form.rows
    if all(row[1] == common for row, common in ids.items()) and all(
        row.row in own.get(row.worksheet, [row.row]) for row in rows
    ):
        return calc
    inputs = renumbered(calc, ids, rows)
    return Calculation(inputs.form(calc.form.catalog), inputs)
