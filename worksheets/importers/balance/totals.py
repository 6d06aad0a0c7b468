"""Checks a balance's totals against their parts, and finds what each figure adds to them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from worksheet_engine.core.findings import Finding

from .declared import finding
from .signs import is_supply_term
from .table import Line, Table
from .vocabulary import FLOW, UNKNOWN

_DECIMALS_OF_A_REST = 9


class _Gap(NamedTuple):
    """Where a total is not the sum of its parts. `other` is the line that crosses it."""

    other: Line
    stated: float
    parts: float


class Totals:
    """`own` has, for each flow and fuel, what is in no finer line: a whole figure, or the rest of a total.

    It has our signs. `gaps` are by the total's line.
    """

    def __init__(self, table: Table, signs: Mapping[Line, int]) -> None:
        self.table = table
        self.signs = signs
        self.own: dict[tuple[Line, Line], float] = {}
        self.gaps: dict[Line, list[_Gap]] = {}
        self._unknown = {
            side: [line for line in table.lines() if line.side == side and line.use == UNKNOWN]
            for side in table.vocabularies
        }
        self._flows = [
            line for line in table.flows if self.is_counted(line) or any(map(self.is_counted, line.parts))
        ]
        by_product = self._of_products()
        for product in filter(table.is_fuel, table.products):
            amounts = {
                flow: signs.get(flow, 1) * by_product[flow, product]
                for flow in self._flows
                if (flow, product) in by_product
            }
            for flow in (line for line in table.flows if not line.total):
                self._split_flow(flow, product, amounts)

    def is_counted(self, flow: Line) -> bool:
        """Whether its fuels go into the workbook."""
        is_category = not flow.is_repeat and self.table.vocabularies[FLOW].is_chosen(flow.entry)
        return is_category or is_supply_term(flow) or flow.use == "non-energy"

    def _of_products(self) -> dict[tuple[Line, Line], float]:
        """The figures of the fuels that have no parts, and the rests of those whose parts are only some."""
        amounts = {}
        for product in self.table.products:
            if not product.parts:
                amounts.update({(flow, product): value for flow, value in product.values.items()})
                continue
            gaps = list(self._product_gaps(product))
            if self._has_only_some_parts(product, gaps):
                amounts.update({(gap.other, product): _rest(gap.stated, gap.parts) for gap in gaps})
            elif gaps := [gap for gap in gaps if not self._is_explained(product, gap)]:
                self.gaps[product] = gaps
        return amounts

    def _product_gaps(self, product: Line) -> Iterator[_Gap]:
        for flow in self._flows:
            parts = [_stated_or_summed(self.table, flow, part) for part in product.parts]
            stated = product.values.get(flow, 0.0)
            if not self.table.is_missing(flow, product) and not self.table.adds_up(stated, parts):
                yield _Gap(flow, stated, math.fsum(parts))

    def _has_only_some_parts(self, product: Line, gaps: list[_Gap]) -> bool:
        """A total that is mostly right is only faulty. An unknown label may be the part that it lacks."""
        checked = [flow for flow in self._flows if flow in product.values]
        is_often_larger = 2 * sum(abs(gap.stated) > abs(gap.parts) for gap in gaps) > len(checked)
        return self.table.is_fuel(product) and is_often_larger and not self._unknown[product.side]

    def _is_explained(self, total: Line, gap: _Gap) -> bool:
        """By the unknown labels, which have a warning of their own."""
        sign = self.signs.get(total, 1)
        unknown = [
            sign * line.values[gap.other] for line in self._unknown[total.side] if gap.other in line.values
        ]
        trials = [unknown, *([value] for value in unknown)]
        return any(self.table.adds_up(gap.stated, [gap.parts, *trial]) for trial in trials)

    def _split_flow(self, flow: Line, product: Line, amounts: Mapping[Line, float]) -> float:
        """Returns what the flow adds to the total above it, with the sign that our totals have."""
        parts = [self._split_flow(part, product, amounts) for part in flow.parts]
        stated = amounts.get(flow, 0.0)
        if not self.is_counted(flow):
            return self._check_uncounted(flow, product, parts)
        if not parts:
            if stated:
                self.own[flow, product] = stated
            return stated
        summed = math.fsum(parts)
        if self.table.is_missing(flow, product) or self.table.adds_up(stated, parts):
            return summed
        if stated > summed and not (product.parts and flow not in amounts):
            self.own[flow, product] = _rest(stated, summed)
            return stated
        if not product.parts:
            self.gaps.setdefault(flow, []).append(_Gap(product, stated, summed))
        return summed

    def _check_uncounted(self, flow: Line, product: Line, parts: list[float]) -> float:
        """Such as losses within own use, or the total of final consumption, whose rest has no category."""
        stated = flow.values.get(product, 0.0)
        is_summed_with_counted = flow.total is not None and self.is_counted(flow.total)
        if flow.use == "total" and parts and not product.parts and not self.table.is_missing(flow, product):
            gap = _Gap(product, stated, math.fsum(parts))
            if not self.table.adds_up(stated, parts) and not self._is_explained(flow, gap):
                self.gaps.setdefault(flow, []).append(gap)
        if is_summed_with_counted and flow.total:
            return self.signs.get(flow.total, 1) * stated if stated else math.fsum(parts)
        return math.fsum(parts)

    def findings(self) -> Iterator[Finding]:
        """One for each total, with its largest gap."""
        for total in sorted(self.gaps, key=lambda line: (line.side, line.order)):
            gaps = self.gaps[total]
            worst = max(gaps, key=lambda gap: (abs(gap.stated - gap.parts), gap.other.order))
            key = (total, worst.other) if total.side == FLOW else (worst.other, total)
            figure = self.table.figures.get(key)
            yield finding(
                "warning",
                "parts-differ",
                figure.written.place if figure else "",
                total=total.name,
                other=worst.other.name,
                stated=worst.stated,
                parts=worst.parts,
                unit=self.table.unit.name,
                count=len(gaps),
            )


def _stated_or_summed(table: Table, flow: Line, product: Line) -> float:
    if flow in product.values:
        return product.values[flow]
    return math.fsum(_stated_or_summed(table, flow, part) for part in product.parts)


def _rest(total: float, parts: float) -> float:
    return round(total - parts, _DECIMALS_OF_A_REST)
