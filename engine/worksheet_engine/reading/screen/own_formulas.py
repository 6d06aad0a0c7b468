"""The expert's own formulas on our tabs: a stored result counts only if it is not out of date."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from ...core.places import Place
from ...core.values import same
from ...formats.excel_formulas.solver import Solver
from ...formats.grid import Grid, RawCell, Spreadsheet
from ...formula.excel import is_marked


@dataclass
class OwnFormulas:
    """`out_of_date` has the stored results that were replaced; `unverified`, those beyond us."""

    out_of_date: dict[Place, RawCell] = field(default_factory=dict)
    unverified: set[Place] = field(default_factory=set)


def is_same_result(stored: RawCell, worked_out: RawCell) -> bool:
    if "error-value" in (stored.problem, worked_out.problem):
        return stored.problem == worked_out.problem
    return stored.problem == "date" or same(stored.content, worked_out.content, atol=1e-10)


def solve_own_formulas(spreadsheet: Spreadsheet, ours: Iterable[Grid]) -> OwnFormulas:
    """Gives each of them its true result in the grid, or marks it as having none."""
    solver, found = Solver(spreadsheet), OwnFormulas()
    for grid in ours:
        for row, cells in grid.rows.items():
            for column, raw in cells.items():
                if not raw.formula or is_marked(raw.formula):
                    continue
                place = Place(grid.name, row, column)
                result = solver.result(place)
                if result is None or place in solver.unverified:
                    found.unverified.add(place)
                if raw.content is None:
                    is_value = result is not None and not result.problem
                    content = result.content if result and is_value else None
                    cells[column] = raw._replace(content=content, problem="" if is_value else "no-result")
                elif result and not is_same_result(raw, result):
                    found.out_of_date[place] = raw
                    cells[column] = raw._replace(content=result.content, problem=result.problem)
    return found
