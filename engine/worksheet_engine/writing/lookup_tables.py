"""Where the rows stand that a lookup chooses among: on the Factors tab, or on a worksheet's own."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import NamedTuple

from ..calculation.form import Form
from ..calculation.placement import Placement
from ..core.places import Place
from ..core.values import Address

_WILDCARDS = frozenset("*?~")
_LONGEST_MATCH = 255


class FactorColumns(NamedTuple):
    """Where the Factors tab has each factor's id, and what it applies to."""

    ids: int
    labels: int


class LookupTable(NamedTuple):
    """`values`, `ids` and `labels` are columns; `labels` is 0 if they are not what the key cells show.

    `span` has the first and the last row. The ids may be those of another column whose rows are alike,
    in `id_span`, so that both share a finder. In `id_pattern` a star stands for the keys.
    """

    tab: str
    span: tuple[int, int]
    rows: Mapping[str, int]
    values: int
    holds_text: bool
    ids: int
    id_span: tuple[int, int]
    id_pattern: str
    labels: int


def _span(rows: Mapping[str, int]) -> tuple[int, int]:
    return min(rows.values()), max(rows.values())


def _offsets(rows: Mapping[str, int]) -> dict[str, int]:
    first = min(rows.values())
    return {name: row - first for name, row in rows.items()}


class LookupTables:
    """`printed` gives the text that stands at a place."""

    def __init__(
        self,
        form: Form,
        lang: str,
        placement: Placement,
        factors: FactorColumns,
        printed: Callable[[Place], str],
    ) -> None:
        self.form = form
        self.lang = lang
        self.placement = placement
        self.factors = factors
        self.printed = printed
        self._tables: dict[tuple[str, str, tuple[str, ...]], LookupTable | None] = {}

    @cached_property
    def _factor_rows(self) -> dict[tuple[str, str], dict[str, int]]:
        rows: dict[tuple[str, str], dict[str, int]] = {}
        for address, place in self.placement.factors.items():
            rows.setdefault(address.column_key, {})[address.row] = place.row
        return rows

    def table(self, scope: str, column: str, lists: tuple[str, ...] = ()) -> LookupTable | None:
        """`lists` names the choices of each key's cell; a key that never changes has none."""
        key = (scope, column, lists)
        if key not in self._tables:
            found = (
                self._worksheet(scope, column)
                if scope in self.form.worksheets
                else self._factors(scope, column)
            )
            self._tables[key] = found and (
                found
                if scope not in self.form.catalog.fallbacks and self._has_labels(found, lists)
                else found._replace(labels=0)
            )
        return self._tables[key]

    def _worksheet(self, scope: str, column: str) -> LookupTable | None:
        worksheet = self.form.worksheets[scope]
        tab = self.placement.tabs[scope, worksheet.sheet_of[column]]
        rows = {name: row for name, row in tab.rows.items() if not self.form.rows[scope][name].is_total}
        if not rows or column not in tab.columns:
            return None
        holds_text = not worksheet.columns[column].rule.numeric
        span = _span(rows)
        return LookupTable(
            tab.name, span, rows, tab.columns[column], holds_text, 0, span, "*", tab.label_column
        )

    def _factors(self, scope: str, column: str) -> LookupTable | None:
        rows = self._factor_rows.get((scope, column))
        if not rows:
            return None
        offsets = _offsets(rows)
        (_, first_alike), its_rows = next(
            (key, own)
            for key, own in self._factor_rows.items()
            if key[0] == scope and _offsets(own) == offsets
        )
        first = Address(scope, next(iter(rows)), column)
        place = self.placement.factors[first]
        return LookupTable(
            tab=place.tab,
            span=_span(rows),
            rows=rows,
            values=place.column,
            holds_text=bool(self.form.factors[first].choices),
            ids=self.factors.ids,
            id_span=_span(its_rows),
            id_pattern=f"{scope.removeprefix('@')}/*/{first_alike}",
            labels=self.factors.labels,
        )

    def _has_labels(self, table: LookupTable, lists: tuple[str, ...]) -> bool:
        """Whether matching the keys' labels against the printed ones finds each row."""
        if not lists or not all(lists):
            return False
        first_rows: dict[str, int] = {}
        for row in range(table.span[0], table.span[1] + 1):
            first_rows.setdefault(self.printed(Place(table.tab, row, table.labels)).lower(), row)
        options = [self.form.choices(name).options for name in lists]
        for name, row in table.rows.items():
            keys = name.split("/") if len(lists) > 1 else [name]
            if len(keys) != len(lists):
                return False
            if all(key in own for key, own in zip(keys, options, strict=True)):
                label = ", ".join(own[key].label(self.lang) for key, own in zip(keys, options, strict=True))
                is_plain = _WILDCARDS.isdisjoint(label) and len(label) <= _LONGEST_MATCH
                if not is_plain or label.isdigit() or first_rows.get(label.lower()) != row:
                    return False
        return True
