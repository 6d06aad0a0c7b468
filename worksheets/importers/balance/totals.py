"""Checks a balance's totals against their parts, and finds what each figure adds to them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from worksheet_engine.core.findings import Finding

from .declared import finding
from .signs import is_supply_term
from .table import Line, Table
from .vocabulary import FLOW, TOTAL, UNKNOWN

_DECIMALS_OF_A_REST = 9


class _Gap(NamedTuple):
    """Where a total is not the sum of its parts. `crossing` is the product, or the flow, where it is not."""

    crossing: Line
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
        by_product = self._split_products()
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

    def adds_up(self, total: Line, crossing: Line) -> bool:
        return all(gap.crossing is not crossing for gap in self.gaps.get(total, ()))

    def _split_products(self) -> dict[tuple[Line, Line], float]:
        """The figures of the fuels that have no parts, and the rests of those whose parts are only some."""
        amounts = {}
        for product in self.table.products:
            if not product.parts:
                amounts.update({(flow, product): value for flow, value in product.values.items()})
                continue
            gaps = list(self._product_gaps(product))
            if self._has_only_some_parts(product, gaps):
                amounts.update({(gap.crossing, product): _rest(gap.stated, gap.parts) for gap in gaps})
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
            sign * line.values[gap.crossing]
            for line in self._unknown[total.side]
            if gap.crossing in line.values
        ]
        trials = [unknown, *([value] for value in unknown)]
        return any(self.table.adds_up(gap.stated, [gap.parts, *trial]) for trial in trials)

    def _split_flow(self, flow: Line, product: Line, amounts: Mapping[Line, float]) -> float:
        """Returns what the flow adds to the total above it, with the sign that our totals have."""
        parts = [self._split_flow(part, product, amounts) for part in flow.parts]
        stated = amounts.get(flow, 0.0)
        if not self.is_counted(flow):
            return self._pass_through_uncounted(flow, product, parts)
        if not parts:
            if stated:
                self.own[flow, product] = stated
            return stated
        summed = math.fsum(parts)
        if self.table.is_missing(flow, product) or self.table.adds_up(stated, parts):
            return summed
        gap = _Gap(product, stated, summed)
        is_stated = flow in amounts or not product.parts
        if stated > summed and is_stated and self._may_have_a_rest(flow, gap):
            self.own[flow, product] = _rest(stated, summed)
            return stated
        if not product.parts:
            self.gaps.setdefault(flow, []).append(gap)
        return summed

    def _may_have_a_rest(self, flow: Line, gap: _Gap) -> bool:
        """Not if the balance lists all its parts, and breaks this fuel down among them: then it is faulty."""
        is_broken_down = bool(gap.parts) and not gap.crossing.parts
        lacks_a_figure = any(self.table.is_missing(part, gap.crossing) for part in flow.parts)
        if not is_broken_down or lacks_a_figure or self._is_explained(flow, gap):
            return True
        return not self._lists_all_parts(flow)

    def _lists_all_parts(self, total: Line) -> bool:
        """Each of Eurostat's finest flows beneath it is in the file, or within a line that is."""
        declared = self.table.vocabularies[FLOW].entries.values()
        beneath = [entry for entry in declared if entry.code and total.entry in entry.lineage[1:]]
        groups = {group for entry in beneath for group in entry.lineage[1:]}
        finest = [entry for entry in beneath if entry not in groups and entry.use != "transformation"]
        listed = {
            line.entry for line in self.table.flows if line.entry and total.entry in line.entry.lineage[1:]
        }
        return bool(finest) and all(listed.intersection(entry.lineage) for entry in finest)

    def _pass_through_uncounted(self, flow: Line, product: Line, parts: list[float]) -> float:
        """Such as losses within own use, or the total of final consumption, whose rest has no category."""
        stated = flow.values.get(product, 0.0)
        if flow.use == TOTAL and parts and not product.parts and not self.table.is_missing(flow, product):
            gap = _Gap(product, stated, math.fsum(parts))
            if not self.table.adds_up(stated, parts) and not self._is_explained(flow, gap):
                self.gaps.setdefault(flow, []).append(gap)
        if stated and flow.total and self.is_counted(flow.total):
            return self.signs.get(flow.total, 1) * stated
        return math.fsum(parts)

    def findings(self) -> Iterator[Finding]:
        """One for each total, with its largest gap."""
        for total in sorted(self.gaps, key=lambda line: (line.side, line.order)):
            gaps = self.gaps[total]
            worst = max(gaps, key=lambda gap: (abs(gap.stated - gap.parts), gap.crossing.order))
            figure = self.table.figure(total, worst.crossing)
            yield finding(
                "warning",
                "parts-differ",
                figure.written.place if figure else "",
                total=total.name,
                other=worst.crossing.name,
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
