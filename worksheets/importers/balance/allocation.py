"""Decides what becomes of every figure of a balance: the cells that it goes to, or why it is left out."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

from worksheet_engine.core.values import Fault, Keys, Value
from worksheet_engine.declaration.catalog import Catalog
from worksheet_engine.reading.cell_values import Unreadable

from .declared import layout
from .signs import Signs, effect_on_supply, is_supply_term
from .table import Figure, Line, Table, tidy
from .totals import Totals
from .vocabulary import FLOW, PRODUCT, TOTAL, UNKNOWN

USED, NOT_AVAILABLE, WRONG_SIGN, NO_ROW = "used", "not-available", "wrong-sign", "no-row"
SECONDARY = "secondary"


class Target(NamedTuple):
    """A cell, by what names its row: a fuel of the reference approach, or a category and a fuel."""

    worksheet: str
    names: tuple[str, ...]
    column: str


@dataclass
class Portion:
    """A figure, or a part of a total's figure. `amount` has our sign and the table's unit.

    A portion with a `gap` has no amount: the gap is what its cells show if nothing else goes to them.
    """

    flow: Line
    product: Line
    figure: Figure | None
    amount: float
    fate: str
    targets: tuple[Target, ...] = ()
    is_rest: bool = False
    gap: Keys | Fault | None = None


class Allocation:
    """`portions` are in our order. `cells` has those that go to each cell."""

    def __init__(self, table: Table, signs: Signs, catalog: Catalog) -> None:
        self.table = table
        self.signs = signs
        self.totals = Totals(table, signs.of)
        self._reference_rows = {
            row.id: row for row in catalog.worksheets[layout("reference")["worksheet"]].rows
        }
        crossings = sorted({*table.figures, *self.totals.own}, key=lambda key: (key[0].order, key[1].order))
        self.portions = [portion for flow, product in crossings for portion in self._portions(flow, product)]
        self._leave_out_negative_cells()
        self.cells = self._by_cell()

    def value(self, target: Target) -> Value:
        portions = self.cells[target]
        gaps = [portion.gap for portion in portions if portion.gap]
        if fault := next((gap for gap in gaps if isinstance(gap, Fault)), None):
            return fault
        if len(gaps) < len(portions):
            return tidy(math.fsum(portion.amount for portion in portions))
        return Keys(key for gap in gaps if isinstance(gap, Keys) for key in gap)

    def _portions(self, flow: Line, product: Line) -> Iterator[Portion]:
        figure = self.table.figures.get((flow, product))
        whole = self.signs.of.get(flow, 1) * flow.values.get(product, 0.0)
        own = self.totals.own.get((flow, product), 0.0)
        if own and self._is_made_from_other_fuels(flow, product):
            yield Portion(flow, product, figure, own, SECONDARY)
        elif own:
            targets = self._targets(flow, product)
            is_rest = bool(flow.parts or product.parts) and own != whole
            yield Portion(flow, product, figure, own, USED if targets else NO_ROW, targets, is_rest)
        if figure and figure.gap:
            yield self._gap(flow, product, figure)
        elif own != whole:
            yield Portion(
                flow, product, None if own else figure, tidy(whole - own), self._reason(flow, product)
            )

    def _is_made_from_other_fuels(self, flow: Line, product: Line) -> bool:
        """Some balances print the output of refineries as production. Its carbon is in the crude oil."""
        is_production = flow.entry is not None and flow.entry.id == "PPRD"
        if not (is_production and product.entry and product.entry.is_secondary):
            return False
        family = product.entry.lineage[-2]
        primaries = [
            line
            for line in self.table.products
            if line.entry and not line.entry.is_secondary and family in line.entry.lineage
        ]
        # What is supplied of them, and is neither burnt nor used otherwise, is what could be transformed.
        left = math.fsum(
            effect_on_supply(use) * amount
            for (use, fuel), amount in self.totals.own.items()
            if fuel in primaries
        )
        return left > self.totals.own[flow, product] / 2

    def _reason(self, flow: Line, product: Line) -> str:
        """Totals come first, so that no energy is given two reasons."""
        if TOTAL in (flow.use, product.use) or flow.use == "supply" or product.parts or flow.parts:
            return TOTAL
        if UNKNOWN in (flow.use, product.use):
            return UNKNOWN
        if not self.table.is_fuel(product):
            return product.use
        return flow.use

    def _gap(self, flow: Line, product: Line, figure: Figure) -> Portion:
        portion = Portion(flow, product, figure, 0.0, NOT_AVAILABLE)
        if flow.parts or product.parts or not self.table.is_fuel(product) or not self.totals.is_counted(flow):
            return portion
        if isinstance(figure.gap, Unreadable):
            portion.gap = Fault(figure.written.raw.text or figure.written.raw.formula.lstrip("=") or "?")
        elif any((total, product) in self.totals.own for total in flow.totals):
            portion.gap = Keys({"IE"})
        elif not self._is_proved_nil(flow, product):
            portion.gap = figure.gap
        if portion.gap:
            portion.targets = self._targets(flow, product)
        return portion

    def _is_proved_nil(self, flow: Line, product: Line) -> bool:
        """By a total that adds up without it, or by a total of it that is proved nil."""
        table = self.table
        supply = self.signs.supply_line
        if is_supply_term(flow) and supply and not table.is_missing(supply, product):
            return product not in self.signs.gaps
        flow_totals = [total for total in flow.totals if self.totals.is_counted(total) or total.use == TOTAL]
        for total in flow_totals:
            if not table.is_missing(total, product):
                return self.totals.adds_up(total, product)
        for own in (flow, *flow_totals):
            for total in product.totals:
                if not table.is_missing(own, total):
                    return self.totals.adds_up(total, own)
        # A fuel that the country does not use has no figure at all.
        filled_totals = [total for total in product.totals if total.values]
        return not product.values and any(total not in self.totals.gaps for total in filled_totals)

    def _targets(self, flow: Line, product: Line) -> tuple[Target, ...]:
        reference, sectoral = layout("reference"), layout("sectoral")
        use = flow.use_for(product)
        targets = []
        lineage = self.table.vocabularies[PRODUCT].choices.lineage(product.use)
        row = next((self._reference_rows[name] for name in lineage if name in self._reference_rows), None)
        if row and (column := reference["columns"].get(use)):
            targets.append(Target(reference["worksheet"], (row.id,), column))
        if use in self.table.vocabularies[FLOW].choices.options:
            targets.append(Target(sectoral["worksheet"], (use, product.use), sectoral["quantity"]))
        return tuple(targets)

    def _by_cell(self) -> dict[Target, list[Portion]]:
        cells: dict[Target, list[Portion]] = {}
        for portion in self.portions:
            for target in portion.targets:
                cells.setdefault(target, []).append(portion)
        return cells

    def _leave_out_negative_cells(self) -> None:
        """Only a stock change can be negative. A correction is kept if its cell and flow stay positive."""
        stocks = (layout("reference")["worksheet"], layout("reference")["columns"]["stock-change"])
        cells = [
            own for target, own in self._by_cell().items() if (target.worksheet, target.column) != stocks
        ]
        flows: dict[Line, list[Portion]] = {}
        for portion in chain.from_iterable(cells):
            flows.setdefault(portion.flow, []).append(portion)
        for portions in (*flows.values(), *cells):
            if math.fsum(portion.amount for portion in portions if portion.targets) < 0:
                for portion in (portion for portion in portions if portion.amount < 0):
                    portion.fate = WRONG_SIGN
                    portion.targets = ()
