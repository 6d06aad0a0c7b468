"""Proves a catalog sound: its units agree, its references exist, and no formula depends on itself."""

from __future__ import annotations

import graphlib
import math
from collections.abc import Container, Iterator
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
    Share,
    Sum,
    references,
)
from .form import Form


def verify_catalog(catalog: Catalog, skipped: Container[str] = ()) -> None:
    """The formulas of the `skipped` worksheets are known to be sound."""
    form = Form(catalog, catalog.worksheets)
    len(catalog.factors)  # Loads the tables that no formula reads, too.
    list(catalog.fallbacks.values())
    _check_tab_names(form)
    _check_formulas(form, skipped)


def _check_tab_names(form: Form) -> None:
    owners: dict[tuple[str, str], str] = {}
    for worksheet in form.worksheets.values():
        for sheet, lang in product(worksheet.sheets, LANGUAGES):
            tab = sheet.tab(lang).lower()
            owner = owners.setdefault((lang, tab), worksheet.id)
            if owner != worksheet.id:
                where = worksheet.rules[0].where
                raise DeclarationError(f"{where}: '{owner}' has a tab '{tab}' too; rename this one")


def _check_formulas(form: Form, skipped: Container[str]) -> None:
    needs: dict[Address, set[Address]] = {}
    for address, rule in form.rules.items():
        if not rule.formula or address.worksheet in skipped:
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
        for column, wanted in ref.where:
            choices = form.catalog.choices.get(form.worksheets[ref.scope].columns[column].rule.choices)
            name = wanted.value if isinstance(wanted, Const) else None
            if choices and choices.parents and isinstance(name, str) and name not in choices.everything:
                raise FormulaError(f"'{column}' cannot be '{name}'. {suggestion(name, choices.everything)}")
        return
    keys = [_possible_keys(key, at, form) for key in ref.keys]
    if ref.scope in form.catalog.fallbacks or sum(isinstance(key, Ref) for key in ref.keys) > 1:
        yield from _lines_of_table(ref, form)
        return
    rows = ["/".join(names) for names in product(*keys)]
    candidates = [Address(ref.scope, row, ref.column) for row in rows]
    cells = [cell for cell in candidates if cell in form.rules or cell in form.catalog.factors]
    if not cells and all(isinstance(key, Const) for key in ref.keys):
        factor_rows = [factor.row for factor in form.catalog.factors if factor.worksheet == ref.scope]
        hint = suggestion(rows[0], [*form.rows.get(ref.scope, ()), *factor_rows])
        raise FormulaError(f"there is no cell {ref.scope}/{rows[0]}/{ref.column}. {hint}")
    yield from cells


def _lines_of_table(ref: Ref, form: Form) -> list[Address]:
    if ref.scope in form.worksheets:
        raise FormulaError("a worksheet's rows have one key; several are for a table")
    cells = [cell for cell in form.catalog.factors.tables[ref.scope] if cell.column == ref.column]
    if cells and min(cell.row.count("/") for cell in cells) + 1 != len(ref.keys):
        raise FormulaError(f"'{ref.scope[1:]}' has other keys; give one for each, in the order of its `keys`")
    return cells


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
        declared = _cell_unit(at, form)
        if _fits(_with_shares(node), at, form):
            return
        given = _formula_unit(node, at, form)
        if given and not given.matches(declared):
            raise FormulaError(
                f"the formula gives units of {given}, and the column's unit, '{rule.unit}', is {declared}. "
                "Correct the unit or the power of ten; write a share such as 0.1 as 10%; "
                "mark a fitted equation `empirical: true`."
            )


def _fits(node: Node, at: Address, form: Form) -> bool:
    try:
        given = _formula_unit(node, at, form)
    except FormulaError:
        return False
    return not given or given.matches(_cell_unit(at, form))


def _with_shares(node: Node) -> Node:
    """The same formula, with each multiplier below 1 taken for a share, unless it is a power of ten."""
    match node:
        case Arithmetic(shape, operands):
            return Arithmetic(_shape_with_shares(shape), tuple(map(_with_shares, operands)))
        case Sum(terms):
            return Sum(tuple((sign, _with_shares(term)) for sign, term in terms))
        case If(test, then, otherwise):
            return If(test, _with_shares(then), _with_shares(otherwise))
    return node


def _shape_with_shares(shape: Shape) -> Shape:
    if not isinstance(shape, Op):
        return shape
    args = list(map(_shape_with_shares, shape.args))
    for position, arg in enumerate(args):
        if shape.name in "*/" and isinstance(arg, float) and arg > 0 and math.log10(arg) % 1:
            is_divisor = shape.name == "/" and position == 1
            args[position] = Share(arg) if (arg > 1) == is_divisor else arg
    return Op(shape.name, tuple(args))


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


def _has_share(shape: Shape) -> bool:
    return any(map(_has_share, shape.args)) if isinstance(shape, Op) else isinstance(shape, Share)


def _shape_unit(shape: Shape, operands: list[Unit]) -> Unit:
    """A number that multiplies is a conversion: dividing by 1000 gives a unit 1000 times as large."""
    if isinstance(shape, int):
        return operands[shape]
    if isinstance(shape, Share):
        return Unit()
    try:
        if not isinstance(shape, Op) or (_is_constant(shape) and not _has_share(shape)):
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
