"""What writing a formula needs to know of the workbook that it goes in."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import NamedTuple, Protocol

from ...core.values import Address
from ..tree import ColumnSum, Node, Ref

# The kinds of hidden cell. Each stands in the row that it serves.
STATE = "state"  # Of an entry: a number if it is sound, else "", its keys or an error.
GUARD = "guard"  # Of a formula or a part of one: 0 if it has a value, else "", a key or an error.
FINDER = "finder"  # Where a lookup's row is. It is one too high, so that a deleted finder gives an error.
WEIGHT = "weight"  # Of a cell that is summed by name.
PATH = "path"  # Of a choice: its id and those of its parents, each between slashes.
ROW_ID = "row-id"  # Of a row that is looked up.


class Slot(NamedTuple):
    """One hidden column of a tab. `column` is the one that it serves, if there is one alone."""

    kind: str
    column: str = ""
    detail: Hashable = 0


class Lookup(NamedTuple):
    """Ranges with the same rows: `values`, their `states`, and the `ids` of the rows.

    An id is the keys, with slashes between, inside `id_pattern`. Where the rows' labels are just what the
    key cells would show, `labels` is their range. Lookups that can share a finder have the same `slot`.
    """

    values: str
    states: str
    holds_text: bool
    ids: str
    id_pattern: str
    labels: str
    slot: Slot


class LookupKeys(NamedTuple):
    """`attempts` has the ids to try in turn, each as it would stand inside a text in quotes.

    `needed` and `optional` have the hidden states of the cells that give the keys.
    """

    attempts: list[str]
    needed: list[str]
    optional: list[str]


class Layout(Protocol):
    """`at` is the cell whose formula is being written."""

    def cell(self, address: Address, at: Address) -> str:
        """A reference, or a stand-in for a cell that is not in the workbook."""

    def state(self, address: Address, at: Address) -> str | None:
        """A reference to the hidden state of a cell that has one."""

    def helper(self, slot: Slot, at: Address) -> str: ...

    def holds_text(self, address: Address) -> bool: ...

    def is_enterable(self, address: Address) -> bool: ...

    def is_always_a_number(self, address: Address) -> bool: ...

    def constant(self, node: Node, at: Address) -> str | None:
        """The id that a key always has, if it does not depend on what is typed."""

    def fixed_target(self, node: Node, at: Address) -> Address | None:
        """The one cell that a reference always points at."""

    def label(self, choice: str, address: Address) -> str:
        """How a choice reads in that cell."""

    def criterion(self, key_cell: Address, wanted: Node, at: Address) -> str | None:
        """Where a column's choices have parents: what the paths of the `wanted` one match."""

    def is_safe_criterion(self, address: Address) -> bool:
        """False if what the cell holds may start with a sign of comparison."""

    def lookup_keys(self, ref: Ref, at: Address) -> LookupKeys | None:
        """None if the cell of a key is not in the workbook."""

    def lookup(self, ref: Ref, at: Address) -> Lookup | None: ...

    def members(self, node: ColumnSum) -> Sequence[Address]: ...

    def member_ranges(self, node: ColumnSum, column: str, at: Address, kind: str = "") -> list[str]:
        """The ranges of a column in the rows that a sum goes over; with `kind`, of its hidden cells."""
