"""Proves a catalog sound: its units agree, its references exist, and no formula depends on itself."""

from __future__ import annotations

import graphlib
from collections.abc import Iterator

from ..core.text import suggestion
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
    tabs: dict[tuple[int, str], str] = {}
    for worksheet in form.worksheets.values():
        for tab in (pair for sheet in worksheet.sheets for pair in enumerate(map(str.lower, sheet.tab))):
            if tabs.setdefault(tab, worksheet.id) != worksheet.id:
                where = worksheet.rules[0].where
                raise DeclarationError(f"{where}: '{tabs[tab]}' has a tab '{tab[1]}' too; rename this one")
    needs: dict[Address, set[Address]] = {}
    for address, rule in form.rules.items():
        if not rule.formula:
            continue
        try:
            needs[address] = {a for ref in references(rule.formula) for a in reachable(ref, address, form)}
            _check_value(rule.formula, address, form)
        except FormulaError as error:
            raise DeclarationError(f"{rule.where}: {address}: {error}") from None
    try:
        graphlib.TopologicalSorter(needs).prepare()
    except graphlib.CycleError as error:
        cycle = error.args[1]
        raise DeclarationError(
            f"{form.rules[cycle[0]].where}: formulas depend on each other: {' → '.join(map(str, cycle))}"
        ) from None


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
        rows = [f"{row}/{name}".lstrip("/") for row in rows for name in _keys(key, at, form)]
    found = [Address(ref.scope, row, ref.column) for row in rows]
    found = [address for address in found if address in form.rules or address in form.catalog.factors]
    if not found and all(isinstance(key, Const) for key in ref.keys):
        known = [
            *form.rows.get(ref.scope, ()),
            *(a.row for a in form.catalog.factors if a.worksheet == ref.scope),
        ]
        raise FormulaError(
            f"there is no cell {ref.scope}/{rows[0]}/{ref.column}. {suggestion(rows[0], known)}"
        )
    yield from found


def _keys(key: Node, at: Address, form: Form) -> list[str]:
    if isinstance(key, OwnRow):
        return [at.row]
    if isinstance(key, Const) and isinstance(key.value, str):
        return [key.value]
    cells = list(reachable(key, at, form)) if isinstance(key, Ref) else None
    if cells is None or not all(cell in form.rules and form.rules[cell].choices for cell in cells):
        raise FormulaError("a lookup's key must be `row`, an id in quotes, or a cell that has choices")
    return [name for cell in cells[:1] for name in form.choices(form.rules[cell].choices).options]


def _check_value(node: Node, at: Address, form: Form) -> None:
    rule = form.rules[at]
    if isinstance(node, If):
        if "ENTERED" in _tests(node.test):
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
        given, declared = _unit(node, at, form), _unit_of(at, form)
        if given and not given.matches(declared):
            raise FormulaError(
                f"the formula gives units of {given}, and the column's unit, '{rule.unit}', is {declared}. "
                "Correct the unit or the power of ten; mark a fitted equation `empirical: true`."
            )


def _tests(test: Node) -> list[str]:
    return [test.name, *(n for arg in test.args for n in _tests(arg))] if isinstance(test, Condition) else []


def _unit_of(address: Address, form: Form) -> Unit:
    about = form.catalog.factors[address] if address.is_factor else form.rules[address]
    if about.choices or (not address.is_factor and not form.rules[address].numeric):
        raise FormulaError(f"{address} holds text, not a number")
    return form.catalog.units.parse(about.unit)


def _unit(node: Node, at: Address, form: Form) -> Unit | None:
    """The unit of a formula's value; None where any unit would do."""
    match node:
        case Ref():
            target = next(reachable(node, at, form), None)
            return target and _unit_of(target, form)
        case ColumnSum():
            members = form.members(node.scope, node.column, node.tags)
            return _common([_unit_of(member, form) for member in members])
        case Sum():
            return _common([_unit(term, at, form) for _, term in node.terms])
        case If():
            return _common([_unit(node.then, at, form), _unit(node.otherwise, at, form)])
        case Arithmetic():
            units = [_unit(operand, at, form) for operand in node.operands]
            known = [unit for unit in units if unit]
            return _shape_unit(node.shape, known) if known and len(known) == len(units) else None
    return None


def _common(units: list[Unit | None]) -> Unit | None:
    known = [unit for unit in units if unit]
    for unit in known:
        if not unit.matches(known[0]):
            raise FormulaError(f"the formula adds units of {known[0]} to units of {unit}")
    return known[0] if known else None


def _literal(shape: Shape) -> bool:
    return all(map(_literal, shape.args)) if isinstance(shape, Op) else isinstance(shape, float)


def _shape_unit(shape: Shape, operands: list[Unit]) -> Unit:
    """A number that multiplies is a conversion: dividing by 1000 gives a unit 1000 times as large."""
    if isinstance(shape, int):
        return operands[shape]
    try:
        if not isinstance(shape, Op) or _literal(shape):
            return Unit(1 / abs(compute(shape, ())))
    except (ArithmeticError, ValueError):
        raise FormulaError("a constant in the formula is zero, or cannot be calculated") from None
    args = shape.args[2::2] if shape.name == "INTERPOLATE" else shape.args
    if shape.name in "*/":
        left, right = (_shape_unit(arg, operands) for arg in args)
        return left.times(right, 1 if shape.name == "*" else -1)
    units: list[Unit | None] = [_shape_unit(arg, operands) for arg in args if not _literal(arg)]
    if shape.name == "SQRT" or (shape.name == "^" and isinstance(args[1], float)):
        return Unit().times(units[0] or Unit(), 0.5 if shape.name == "SQRT" else compute(args[1], ()))
    if shape.name in ("EXP", "LN", "^"):
        units.append(Unit())
    return _common(units) or Unit()
