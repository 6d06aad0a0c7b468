"""The summary, as one more worksheet: for each substance, a row for each result and the national total."""

from __future__ import annotations

from collections.abc import Sequence

from ..core.text import join, phrase
from ..core.values import Address
from ..formula.tree import OWN_ROW, Arithmetic, ColumnSum, Const, Node, Op, Ref
from .catalog import Catalog
from .model import SUMMARY, Column, Result, Row, Rule, Sheet, Worksheet

TONNES, AMOUNT = "tonnes", "amount"
NATIONAL, MEMO, ALTERNATIVE = "national", "memo", "alternative"


def result_address(result: Result) -> Address:
    return Address(SUMMARY, ":".join(result.address), TONNES)


def summary_of(worksheets: Sequence[Worksheet], catalog: Catalog) -> Worksheet:
    replaced = {name for worksheet in worksheets for name in worksheet.replaces}
    rows = []
    for substance in catalog.choices["substances"].options:
        rows += _substance_rows(substance, worksheets, replaced, catalog)
    columns = {
        name: Column(name, phrase(name), Rule("computed")) for name in ("substance", "scope", TONNES, AMOUNT)
    }
    sheet = Sheet(phrase("summary"), tuple(columns), phrase("sheet-of", sheet=1, sheets=1))
    return Worksheet(SUMMARY, phrase("summary"), columns, tuple(rows), (sheet,))


def _substance_rows(
    substance: str, worksheets: Sequence[Worksheet], replaced: set[str], catalog: Catalog
) -> list[Row]:
    """A row for each result, then the national total unless all the results are memo items."""
    rows = []
    national_units = []
    for worksheet in worksheets:
        for result in worksheet.results:
            if result.substance != substance:
                continue
            unit = _mass_unit(worksheet, result.address)
            size = catalog.units.tonnes(unit)
            cell = Ref(worksheet.id, (Const(result.address.row),), result.address.column)
            tonnes = Arithmetic(Op("*", (0, size)), (cell,))
            scope = Const(ALTERNATIVE) if worksheet.id in replaced else result.scope
            rules = _rules(substance, scope, tonnes, unit, size)
            label = join([worksheet.title, result.label], ": ")
            rows.append(Row(result_address(result).row, label, tags=frozenset({substance}), rules=rules))
            if result.scope != Const(MEMO):
                national_units.append(unit)
    if national_units:
        unit = national_units[0]
        total = ColumnSum(SUMMARY, TONNES, where=(("scope", Const(NATIONAL)),), tags=(substance,))
        rules = _rules(substance, Const(NATIONAL), total, unit, catalog.units.tonnes(unit))
        rows.append(Row(substance, phrase("national-total"), is_total=True, rules=rules))
    return rows


def _mass_unit(worksheet: Worksheet, cell: Address) -> str:
    """The unit of a result without its substance: `Gg` for `Gg CO2`."""
    row = next(row for row in worksheet.rows if row.id == cell.row)
    return row.rules[cell.column].unit.partition(" ")[0]


def _rules(substance: str, scope: Node, tonnes: Node, unit: str, size: float) -> dict[str, Rule]:
    amount = Arithmetic(Op("/", (0, size)), (Ref(SUMMARY, OWN_ROW, TONNES),))
    return {
        "substance": Rule("computed", "choice", formula=Const(substance), choices="substances"),
        "scope": Rule("computed", "choice", formula=scope, choices="scopes"),
        TONNES: Rule("computed", formula=tonnes, unit="t", empirical=True),
        AMOUNT: Rule("computed", formula=amount, unit=unit, empirical=True),
    }
