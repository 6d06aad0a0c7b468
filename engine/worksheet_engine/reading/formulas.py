"""Works out an expert's own formula where the file stores no result: arithmetic, references and SUM."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence

from ..errors import FormulaError
from ..formula.evaluate import compute
from ..formula.parse import MAX_DEPTH, parse
from ..formula.tree import Algebra, Const, Node, Sum
from ..placement import Place
from .grid import Grid, Raw

_CELL = r"(?:(?:'(?:[^']|'')+'|[\w.]+)!)?\$?[A-Za-z]{1,3}\$?[0-9]{1,7}"
_REFERENCE = re.compile(rf"(?<![\w.])({_CELL})(?::(\$?[A-Za-z]{{1,3}}\$?[0-9]{{1,7}}))?(?![\w(])")
_SUM = re.compile(r"\bSUM\(([^()]*)\)", re.IGNORECASE)


class _Unknown(Exception):
    pass


class Solver:
    """`known` may give the content of a cell, such as one of ours that has just been calculated."""

    def __init__(
        self, grids: Sequence[Grid], known: Callable[[Place], Raw | None] = lambda place: None
    ) -> None:
        self.grids = {grid.name.lower(): grid for grid in grids}
        self.known = known
        self.solved: dict[Place, str | float | None] = {}

    def result(self, place: Place, depth: int = 0) -> str | float | None:
        """None where the formula is beyond us."""
        if place not in self.solved:
            self.solved[place] = None
            formula = self.grids[place.tab.lower()].get(place.row, place.column).formula
            try:
                if depth < MAX_DEPTH and len(formula) < 2000:
                    self.solved[place] = self._solve(formula.removeprefix("=").strip(), place.tab, depth)
            except (_Unknown, FormulaError, ArithmeticError, ValueError):
                pass
        return self.solved[place]

    def _content(self, place: Place | None, depth: int) -> str | float | None:
        grid = self.grids.get(place.tab.lower()) if place else None
        if not place or not grid:
            raise _Unknown
        place = place._replace(tab=grid.name)
        known = self.known(place)
        raw = grid.get(place.row, place.column) if known is None else known
        if raw.formula:
            result = self.result(place, depth + 1)
            if result is not None or raw.content is None:
                raw = Raw(result, odd="no-result" if result is None else "")
        if raw.odd:
            raise _Unknown
        return raw.content

    def _solve(self, formula: str, tab: str, depth: int) -> str | float:
        def number(match: re.Match[str]) -> str:
            content = self._content(Place.parse(match[1], tab), depth)
            if match[2] or isinstance(content, str):
                raise _Unknown
            return f"({content or 0.0!r})"

        def total(match: re.Match[str]) -> str:
            terms = [self._range(term.strip(), tab, depth) for term in match[1].split(",")]
            return f"({'+'.join(terms)})"

        if re.fullmatch(_CELL, formula):
            content = self._content(Place.parse(formula, tab), depth)
            return 0.0 if content is None else content
        arithmetic = _REFERENCE.sub(number, _SUM.sub(total, formula))
        result = _number(parse(re.sub(r"([0-9.]+)%", r"(\1/100)", arithmetic)))
        if not math.isfinite(result):
            raise _Unknown
        return result

    def _range(self, term: str, tab: str, depth: int) -> str:
        match = _REFERENCE.fullmatch(term)
        start = Place.parse(match[1], tab) if match else None
        if not match or not start:
            return f"({term})"
        end = Place.parse(match[2] or start.cell, start.tab)
        grid = self.grids.get(start.tab.lower())
        if not end or not grid:
            raise _Unknown
        rows, columns = sorted((start.row, end.row)), sorted((start.column, end.column))
        contents = (
            self._content(Place(grid.name, row, column), depth)
            for row, cells in grid.rows.items()
            if rows[0] <= row <= rows[1]
            for column in cells
            if columns[0] <= column <= columns[1]
        )
        return f"({math.fsum(content for content in contents if isinstance(content, float))!r})"


def _number(node: Node) -> float:
    if isinstance(node, Const) and isinstance(node.value, float):
        return node.value
    if isinstance(node, Algebra):
        return float(compute(node.shape, [_number(operand) for operand in node.operands]))
    if isinstance(node, Sum):
        return sum(sign * _number(term) for sign, term in node.terms)
    raise _Unknown
