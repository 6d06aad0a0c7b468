"""The expert's own formulas on our tabs: a stored result counts only if it is not out of date."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from ...core.places import Place
from ...core.values import same
from ...formats.excel_formulas.solver import Solver
from ...formats.grid import Grid, RawCell, Spreadsheet
from ...formula.excel.marks import is_marked


@dataclass
class OwnFormulas:
    """`out_of_date` has the stored results that we replaced. `unverified` has those that we cannot check."""

    out_of_date: dict[Place, RawCell] = field(default_factory=dict)
    unverified: set[Place] = field(default_factory=set)


def is_same_result(stored: RawCell, calculated: RawCell) -> bool:
    if "error-value" in (stored.problem, calculated.problem):
        return stored.problem == calculated.problem
    return stored.problem == "date" or same(stored.content, calculated.content, atol=1e-10)


def solve_own_formulas(spreadsheet: Spreadsheet, our_tabs: Iterable[Grid]) -> OwnFormulas:
    """Puts the true result of each of the expert's formulas in its grid, or marks it as having none."""
    solver = Solver(spreadsheet)
    outcome = OwnFormulas()
    for grid in our_tabs:
        for row, cells in grid.rows.items():
            for column, raw in cells.items():
                if not raw.formula or is_marked(raw.formula):
                    continue
                place = Place(grid.name, row, column)
                result = solver.result(place)
                if result is None or place in solver.unverified:
                    outcome.unverified.add(place)
                if raw.content is None:
                    cells[column] = _with_result(raw, result)
                elif result and not is_same_result(raw, result):
                    outcome.out_of_date[place] = raw
                    cells[column] = raw._replace(content=result.content, problem=result.problem)
    return outcome


def _with_result(raw: RawCell, result: RawCell | None) -> RawCell:
    """Completes a formula that was saved without a result."""
    if result is None or result.problem:
        return raw._replace(problem="no-result")
    return raw._replace(content=result.content, problem="")
