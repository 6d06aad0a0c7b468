"""Works out the formulas that stand in a file, as a spreadsheet would."""

from __future__ import annotations

from collections.abc import Callable
from itertools import repeat

from ...core.places import Place
from ...formula.excel.marks import is_helper
from ..grid import RawCell, Spreadsheet
from ..limits import MAX_CELLS
from .functions import OF_RANGES, OF_VALUES
from .operands import Scalar, Table, number, single
from .syntax import LAST_COLUMN, LAST_ROW, Area, Call, CellError, Expression, Name, Unsupported, parse_excel

_LONGEST_CHAIN = 64
_TAKE_ARRAYS = ("SUMPRODUCT", "LOOKUP")


class Solver:
    """With `deep`, the cells that a formula reads are worked out too; otherwise their stored results count.

    Our hidden cells are always worked out, as parts of the visible ones.
    `known` may give the content of a cell, such as one of ours that has just been calculated.
    """

    def __init__(
        self,
        spreadsheet: Spreadsheet,
        known: Callable[[Place], RawCell | None] = lambda place: None,
        deep: bool = True,
    ) -> None:
        self.spreadsheet = spreadsheet
        self.known = known
        self.deep = deep
        self.solved: dict[Place, RawCell | None] = {}
        # The formulas whose result rests on a stored one that could not be worked out.
        self.unverified: set[Place] = set()
        self._chain: list[Place] = []
        self._tables: dict[Area, Table] = {}
        self._cells_read = 0

    def result(self, place: Place) -> RawCell | None:
        """None where the formula is beyond us."""
        if place not in self.solved and len(self._chain) < _LONGEST_CHAIN:
            self.solved[place] = None  # Which is also the answer to a circular reference.
            self._chain.append(place)
            try:
                formula = parse_excel(self.spreadsheet.get(place).formula)
                self.solved[place] = _raw(single(self._value(formula, place.tab, arrays=False)))
            except (Unsupported, RecursionError):
                pass
            finally:
                self._chain.pop()
        return self.solved.get(place)

    def _cell(self, place: Place) -> Scalar:
        raw = self.known(place) or self.spreadsheet.get(place)
        if raw.formula and (self.deep or raw.content is None or is_helper(raw.formula)):
            result = self.result(place)
            if result is None or place in self.unverified:
                self.unverified.update(self._chain)
            raw = result or raw
            if raw.content is None:
                raise Unsupported
        if raw.problem == "error-value":
            return CellError(raw.content)
        if raw.problem == "boolean":
            return raw.content == "TRUE"
        if raw.problem:
            raise Unsupported
        return raw.content

    def _table(self, area: Area, tab: str) -> Table:
        grid = self.spreadsheet.tab(area.tab or tab)
        if not grid:
            raise Unsupported
        if area.bottom == LAST_ROW:
            area = area._replace(bottom=max(grid.last_row, area.top))
        area = area._replace(tab=grid.name)
        if area in self._tables:
            return self._tables[area]
        rows, columns = range(area.top, area.bottom + 1), range(area.left, area.right + 1)
        self._cells_read += len(rows) * len(columns)
        if self._cells_read > MAX_CELLS or area.right == LAST_COLUMN:
            raise Unsupported
        values = [self._cell(Place(grid.name, row, column)) for row in rows for column in columns]
        table = Table(values, len(columns))
        if not self.unverified.intersection(self._chain):
            self._tables[area] = table
        return table

    def _value(self, expression: Expression, tab: str, arrays: bool) -> Table | Scalar:
        if isinstance(expression, Area):
            return self._table(expression, tab)
        if isinstance(expression, Name):
            defined = self.spreadsheet.defined(expression.name, tab)
            if not defined or "$" not in defined:  # A relative name depends on the cell that uses it.
                raise Unsupported
            return self._value(parse_excel(defined), tab, arrays)
        if not isinstance(expression, Call):
            return expression
        try:
            return self._call(expression, tab, arrays)
        except CellError as error:
            return error
        except (TypeError, ValueError, IndexError, OverflowError):  # Arguments of the wrong number or size.
            raise Unsupported from None

    def _call(self, call: Call, tab: str, arrays: bool) -> Table | Scalar:
        def argument(position: int) -> Table | Scalar:
            return self._value(call.args[position], tab, arrays or call.name in _TAKE_ARRAYS)

        if call.name == "IF":
            branch = 1 if number(single(argument(0))) else 2
            return argument(branch) if branch < len(call.args) else False
        if call.name == "IFERROR":
            first = argument(0)
            return argument(1) if isinstance(single(first), CellError) else first
        if call.name == "CHOOSE":
            position = int(number(single(argument(0))))
            return argument(position) if 0 < position < len(call.args) else CellError("#VALUE!")
        if call.name not in OF_VALUES and call.name not in OF_RANGES:
            raise Unsupported
        args = [argument(position) for position in range(len(call.args))]
        if arrays and call.name == "MATCH":
            return _for_each(lambda wanted: single(OF_RANGES["MATCH"](wanted, *args[1:])), args[:1])
        if call.name in OF_RANGES:
            return OF_RANGES[call.name](*args)
        if arrays:
            return _for_each(OF_VALUES[call.name], args)
        return OF_VALUES[call.name](*map(single, args))


def _for_each(function: Callable[..., Scalar], args: list[Table | Scalar]) -> Table:
    """Array evaluation: a function of single values, applied to each cell of its ranges."""

    def apply(*values: Scalar) -> Scalar:
        try:
            return function(*values)
        except CellError as error:
            return error

    ranges = [arg for arg in args if isinstance(arg, Table) and len(arg.values) != 1]
    if not ranges:
        return Table([apply(*map(single, args))])
    if len({(len(own.values), own.width) for own in ranges}) > 1:
        raise Unsupported
    columns = (
        arg.values if isinstance(arg, Table) and arg in ranges else repeat(single(arg)) for arg in args
    )
    return Table(list(map(apply, *columns)), ranges[0].width)


def _raw(value: Scalar) -> RawCell:
    if isinstance(value, CellError):
        return RawCell(str(value), problem="error-value")
    if isinstance(value, bool):
        return RawCell(str(value).upper(), problem="boolean")
    return RawCell(0.0 if value is None else value)
