"""Proves a catalog sound: its units agree, its references exist, and no formula depends on itself."""

from __future__ import annotations

import graphlib
from collections.abc import Iterator
from itertools import product

from ..core.text import LANGUAGES, suggestion
from ..core.values import Address
from ..declaration.catalog import Catalog
from ..declaration.units import Unit
from ..errors import DeclarationError, FormulaError
from ..formula.evaluate import compute
from ..formula.tree import (
    Arithmetic,
    ColumnSum,
    Condition,
    Const,
    If,
    Node,
    Op,
    OwnRow,
    Ref,
    Shape,
    Sum,
    references,
)
from .form import Form


def verify_catalog(catalog: Catalog) -> None:
    form = Form(catalog, catalog.worksheets)
    len(catalog.factors)  # Loads the tables that no formula reads, too.
    _check_tab_names(form)
    _check_formulas(form)


def _check_tab_names(form: Form) -> None:
    owners: dict[tuple[str, str], str] = {}
    for worksheet in form.worksheets.values():
        for sheet, lang in product(worksheet.sheets, LANGUAGES):
            tab = sheet.tab(lang).lower()
            owner = owners.setdefault((lang, tab), worksheet.id)
            if owner != worksheet.id:
                where = worksheet.rules[0].where
                raise DeclarationError(f"{where}: '{owner}' has a tab '{tab}' too; rename this one")


def _check_formulas(form: Form) -> None:
    needs: dict[Address, set[Address]] = {}
    for address, rule in form.rules.items():
        if not rule.formula:
            continue
        try:
            refs = references(rule.formula)
            needs[address] = {cell for ref in refs for cell in reachable(ref, address, form)}
            _check_value(rule.formula, address, form)
        except FormulaError as error:
            raise DeclarationError(f"{rule.where}: {address}: {error}") from None
    try:
        graphlib.TopologicalSorter(needs).prepare()
    except graphlib.CycleError as error:
        cycle = error.args[1]
        where = form.rules[cycle[0]].where
        chain = " → ".join(map(str, cycle))
        raise DeclarationError(f"{where}: formulas depend on each other: {chain}") from None


def reachable(ref: Ref | ColumnSum, at: Address, form: Form) -> Iterator[Address]:
    """Every cell that a reference can reach."""
    if isinstance(ref, ColumnSum):
        if ref.scope not in form.worksheets:
            raise FormulaError("SUM takes a column of a worksheet, not of a table")
        sheet_of = form.worksheets[ref.scope].sheet_of
        for column in (ref.column, *(name for name, _ in ref.where)):
            if sheet_of[column] != sheet_of[ref.column]:
                raise FormulaError(f"SUM needs '{column}' and '{ref.column}' on the same sheet")
            yield from form.members(ref.scope, column, ref.tags)
        return
    if sum(isinstance(key, Ref) for key in ref.keys) > 1:
        raise FormulaError("only one key of a lookup may come from a cell")
    rows = [""]
    for key in ref.keys:
        rows = [f"{row}/{name}".lstrip("/") for row in rows for name in _possible_keys(key, at, form)]
    candidates = [Address(ref.scope, row, ref.column) for row in rows]
    cells = [cell for cell in candidates if cell in form.rules or cell in form.catalog.factors]
    if not cells and all(isinstance(key, Const) for key in ref.keys):
        factor_rows = [factor.row for factor in form.catalog.factors if factor.worksheet == ref.scope]
        hint = suggestion(rows[0], [*form.rows.get(ref.scope, ()), *factor_rows])
        raise FormulaError(f"there is no cell {ref.scope}/{rows[0]}/{ref.column}. {hint}")
    yield from cells


def _possible_keys(key: Node, at: Address, form: Form) -> list[str]:
    if isinstance(key, OwnRow):
        return [at.row]
    if isinstance(key, Const) and isinstance(key.value, str):
        return [key.value]
    cells = list(reachable(key, at, form)) if isinstance(key, Ref) else None
    if cells is None or not all(cell in form.rules and form.rules[cell].choices for cell in cells):
        raise FormulaError("a lookup's key must be `row`, an id in quotes, or a cell that has choices")
    if not cells:
        return []
    return list(form.choices(form.rules[cells[0]].choices).options)


def _check_value(node: Node, at: Address, form: Form) -> None:
    rule = form.rules[at]
    if isinstance(node, If):
        if "ENTERED" in _test_names(node.test):
            raise FormulaError("ENTERED is for checks: Excel cannot calculate it")
        _check_value(node.then, at, form)
        _check_value(node.otherwise, at, form)
    elif isinstance(node, Condition):
        raise FormulaError("a condition is no value; put it in IF")
    elif isinstance(node, Const) and isinstance(node.value, str):
        options = form.choices(rule.choices).options if rule.choices else {}
        if node.value not in options:
            raise FormulaError(f"the cell cannot hold '{node.value}'. {suggestion(node.value, options)}")
    elif rule.numeric and not rule.empirical:
        given = _formula_unit(node, at, form)
        declared = _cell_unit(at, form)
        if given and not given.matches(declared):
            raise FormulaError(
                f"the formula gives units of {given}, and the column's unit, '{rule.unit}', is {declared}. "
                "Correct the unit or the power of ten; mark a fitted equation `empirical: true`."
            )


def _test_names(test: Node) -> list[str]:
    if not isinstance(test, Condition):
        return []
    inner = [name for arg in test.args for name in _test_names(arg)]
    return [test.name, *inner]


def _cell_unit(address: Address, form: Form) -> Unit:
    declared = form.catalog.factors[address] if address.is_factor else form.rules[address]
    if declared.choices or (not address.is_factor and not form.rules[address].numeric):
        raise FormulaError(f"{address} holds text, not a number")
    return form.catalog.units.parse(declared.unit)


def _formula_unit(node: Node, at: Address, form: Form) -> Unit | None:
    """The unit of a formula's value; None where any unit would do."""
    match node:
        case Ref():
            target = next(reachable(node, at, form), None)
            return _cell_unit(target, form) if target else None
        case ColumnSum():
            members = form.members(node.scope, node.column, node.tags)
            return _common_unit([_cell_unit(member, form) for member in members])
        case Sum():
            return _common_unit([_formula_unit(term, at, form) for _, term in node.terms])
        case If():
            return _common_unit([_formula_unit(node.then, at, form), _formula_unit(node.otherwise, at, form)])
        case Arithmetic():
            units = [_formula_unit(operand, at, form) for operand in node.operands]
            known = [unit for unit in units if unit]
            return _shape_unit(node.shape, known) if known and len(known) == len(units) else None
    return None


def _common_unit(units: list[Unit | None]) -> Unit | None:
    known = [unit for unit in units if unit]
    for unit in known:
        if not unit.matches(known[0]):
            raise FormulaError(f"the formula adds units of {known[0]} to units of {unit}")
    return known[0] if known else None


def _is_constant(shape: Shape) -> bool:
    return all(map(_is_constant, shape.args)) if isinstance(shape, Op) else isinstance(shape, float)


def _shape_unit(shape: Shape, operands: list[Unit]) -> Unit:
    """A number that multiplies is a conversion: dividing by 1000 gives a unit 1000 times as large."""
    if isinstance(shape, int):
        return operands[shape]
    try:
        if not isinstance(shape, Op) or _is_constant(shape):
            return Unit(1 / abs(compute(shape, ())))
    except (ArithmeticError, ValueError):
        raise FormulaError("a constant in the formula is zero, or cannot be calculated") from None
    args = shape.args
    if shape.name == "INTERPOLATE":
        _x, _x0, y0, _x1, y1 = args
        args = (y0, y1)
    if shape.name in "*/":
        left, right = (_shape_unit(arg, operands) for arg in args)
        return left.times(right, 1 if shape.name == "*" else -1)
    units: list[Unit | None] = [_shape_unit(arg, operands) for arg in args if not _is_constant(arg)]
    if shape.name == "SQRT" or (shape.name == "^" and isinstance(args[1], float)):
        power = 0.5 if shape.name == "SQRT" else compute(args[1], ())
        return Unit().times(units[0] or Unit(), power)
    if shape.name in ("EXP", "LN", "^"):
        units.append(Unit())
    return _common_unit(units) or Unit()
