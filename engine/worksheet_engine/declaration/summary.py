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
        own = [(w, result) for w in worksheets for result in w.results if result.substance == substance]
        national = []
        for worksheet, result in own:
            _, row, column = result.address
            unit = next(r for r in worksheet.rows if r.id == row).rules[column].unit.partition(" ")[0]
            size = catalog.units.tonnes(unit)
            tonnes = Arithmetic(Op("*", (0, size)), (Ref(worksheet.id, (Const(row),), column),))
            scope = Const(ALTERNATIVE) if worksheet.id in replaced else result.scope
            rules = _rules(substance, scope, tonnes, unit, size)
            label = join([worksheet.title, result.label], ": ")
            rows.append(Row(result_address(result).row, label, tags=frozenset({substance}), rules=rules))
            national += [] if result.scope == Const(MEMO) else [(unit, size)]
        if national:
            total = ColumnSum(SUMMARY, TONNES, (("scope", Const(NATIONAL)),), (substance,))
            rules = _rules(substance, Const(NATIONAL), total, *national[0])
            rows.append(Row(substance, phrase("national-total"), is_total=True, rules=rules))
    columns = {
        name: Column(name, phrase(name), Rule("computed")) for name in ("substance", "scope", TONNES, AMOUNT)
    }
    sheet = Sheet(phrase("summary"), tuple(columns), phrase("sheet-of", sheet=1, sheets=1))
    return Worksheet(SUMMARY, phrase("summary"), columns, tuple(rows), (sheet,))


def _rules(substance: str, scope: Node, tonnes: Node, unit: str, size: float) -> dict[str, Rule]:
    amount = Arithmetic(Op("/", (0, size)), (Ref(SUMMARY, OWN_ROW, TONNES),))
    return {
        "substance": Rule("computed", "choice", formula=Const(substance), choices="substances"),
        "scope": Rule("computed", "choice", formula=scope, choices="scopes"),
        TONNES: Rule("computed", formula=tonnes, unit="t", empirical=True),
        AMOUNT: Rule("computed", formula=amount, unit=unit, empirical=True),
    }
