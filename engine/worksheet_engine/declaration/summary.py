"""The summary, as one more worksheet: a row for each result, and the totals that count."""

from __future__ import annotations

from collections.abc import Sequence

from ..formula.tree import Algebra, Const, Gather, Node, Op, Ref
from ..text import join, say
from ..values import Address
from .catalog import Catalog
from .model import SUMMARY, Column, Result, Row, Rule, Sheet, Worksheet

TONNES = "tonnes"
NATIONAL, ALTERNATIVE = "national", "alternative"


def result_address(result: Result) -> Address:
    return Address(SUMMARY, ":".join(result.address), TONNES)


def total_address(substance: str) -> Address:
    return Address(SUMMARY, substance, TONNES)


def summary_of(worksheets: Sequence[Worksheet], catalog: Catalog) -> Worksheet:
    replaced = {name for worksheet in worksheets for name in worksheet.replaces}
    rows = []
    for worksheet in worksheets:
        for result in worksheet.results:
            _, row, column = result.address
            unit = next(r for r in worksheet.rows if r.id == row).rules[column].unit
            cell = Ref(worksheet.id, (Const(row),), column)
            tonnes = Algebra(Op("*", (0, catalog.units.ratio(unit, "t") or 0.0)), (cell,))
            scope = Const(ALTERNATIVE) if worksheet.id in replaced else result.scope
            rules = _rules(Const(result.substance), scope, tonnes)
            label = join([worksheet.title, result.label], ": ")
            rows.append(
                Row(result_address(result).row, label, tags=frozenset({result.substance}), rules=rules)
            )
    counted = {r.substance for w in worksheets for r in w.results if r.scope != Const("memo")}
    for substance in (name for name in catalog.choices["substances"].options if name in counted):
        total = Gather(SUMMARY, TONNES, (("scope", Const(NATIONAL)),), (substance,))
        rules = _rules(Const(substance), Const(NATIONAL), total)
        rows.append(Row(substance, say("national-total"), is_total=True, rules=rules))
    columns = {name: Column(name, say(name), Rule("computed")) for name in ("substance", "scope", TONNES)}
    sheet = Sheet(say("summary"), tuple(columns), say("sheet-of", sheet=1, sheets=1))
    return Worksheet(SUMMARY, say("summary"), columns, tuple(rows), (sheet,))


def _rules(substance: Node, scope: Node, tonnes: Node) -> dict[str, Rule]:
    return {
        "substance": Rule("computed", "choice", formula=substance, choices="substances"),
        "scope": Rule("computed", "choice", formula=scope, choices="scopes"),
        TONNES: Rule("computed", formula=tonnes, unit="t", empirical=True),
    }
