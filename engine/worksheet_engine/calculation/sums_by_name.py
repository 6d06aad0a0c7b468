"""The cells that a sum by name takes. A list is sorted into groups once, for all the sums over it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import product
from typing import TypeAlias

from ..core.values import Address, Fault, Value
from ..formula.evaluate import has_fault
from ..formula.tree import ColumnSum
from .form import Form
from .inputs import name_key

_Names: TypeAlias = tuple[str | None, ...]
_Groups: TypeAlias = dict[_Names, list[Address]]
_Read: TypeAlias = Callable[[Address], Value]


class SumsByName:
    def __init__(self, form: Form) -> None:
        self.form = form
        self._groups: dict[tuple[object, ...], _Groups | Fault] = {}
        self._groups_of_rows: dict[tuple[object, ...], list[_Names] | Fault] = {}

    def members(self, node: ColumnSum, wanted: list[Value], read: _Read) -> Sequence[Address] | Fault:
        """`wanted` has the value of each of the sum's conditions."""
        columns = tuple([column for column, _ in node.where])
        key = (node.scope, node.column, node.tags, columns)
        groups = self._groups.get(key)
        if groups is None:
            members = self.form.members(node.scope, node.column, node.tags)
            groups = self._groups[key] = self._grouped(members, columns, read)
        if isinstance(groups, Fault) or has_fault(wanted):
            return Fault()
        if None in wanted:
            return []
        return groups.get(tuple(map(name_key, wanted)), [])

    def _grouped(self, members: list[Address], columns: tuple[str, ...], read: _Read) -> _Groups | Fault:
        groups: _Groups = {}
        for member in members:
            key = (member.worksheet, member.row, columns)
            if key not in self._groups_of_rows:
                self._groups_of_rows[key] = self._groups_of([member.beside(own) for own in columns], read)
            own_groups = self._groups_of_rows[key]
            if isinstance(own_groups, Fault):
                return own_groups
            for group in own_groups:
                groups.setdefault(group, []).append(member)
        return groups

    def _groups_of(self, cells: list[Address], read: _Read) -> list[_Names] | Fault:
        """Those of the row whose names stand in `cells`."""
        names = list(map(read, cells))
        return Fault() if has_fault(names) else list(product(*map(self._names_summed_under, cells, names)))

    def _names_summed_under(self, cell: Address, name: Value) -> list[str | None]:
        """A choice counts for its parents too."""
        choices = self.form.hierarchy(cell)
        return list(map(name_key, choices.lineage(name) if choices and isinstance(name, str) else [name]))
