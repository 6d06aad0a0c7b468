"""The summary, as one more worksheet: for each substance, a row for each result and the national total."""

from __future__ import annotations

from collections.abc import Sequence

from ..core.text import join, say
from ..core.values import Address
from ..formula.tree import HERE, Algebra, Const, Gather, Node, Op, Ref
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
            tonnes = Algebra(Op("*", (0, size)), (Ref(worksheet.id, (Const(row),), column),))
            scope = Const(ALTERNATIVE) if worksheet.id in replaced else result.scope
            rules = _rules(substance, scope, tonnes, unit, size)
            label = join([worksheet.title, result.label], ": ")
            rows.append(Row(result_address(result).row, label, tags=frozenset({substance}), rules=rules))
            national += [] if result.scope == Const(MEMO) else [(unit, size)]
        if national:
            total = Gather(SUMMARY, TONNES, (("scope", Const(NATIONAL)),), (substance,))
            rules = _rules(substance, Const(NATIONAL), total, *national[0])
            rows.append(Row(substance, say("national-total"), is_total=True, rules=rules))
    columns = {
        name: Column(name, say(name), Rule("computed")) for name in ("substance", "scope", TONNES, AMOUNT)
    }
    sheet = Sheet(say("summary"), tuple(columns), say("sheet-of", sheet=1, sheets=1))
    return Worksheet(SUMMARY, say("summary"), columns, tuple(rows), (sheet,))


def _rules(substance: str, scope: Node, tonnes: Node, unit: str, size: float) -> dict[str, Rule]:
    amount = Algebra(Op("/", (0, size)), (Ref(SUMMARY, HERE, TONNES),))
    return {
        "substance": Rule("computed", "choice", formula=Const(substance), choices="substances"),
        "scope": Rule("computed", "choice", formula=scope, choices="scopes"),
        TONNES: Rule("computed", formula=tonnes, unit="t", empirical=True),
        AMOUNT: Rule("computed", formula=amount, unit=unit, empirical=True),
    }
