"""What stands under a column's heading: its unit and its formula."""

from __future__ import annotations

import re
from collections import Counter

from ..calculation.calculator import Calculation
from ..calculation.form import lowered
from ..core.text import phrase
from ..core.values import Address, format_value
from ..declaration.model import COVER, Rule, Worksheet
from ..declaration.unit_lines import heading_unit
from ..formula.caption import caption
from ..formula.tree import EMPTY, ColumnSum, Const, If, Node, Ref

_LONGEST = 46


def usual_rule(worksheet: Worksheet, column: str) -> Rule:
    """The rule of most of a column's cells, among those of its commonest kind."""
    rules = [row.rules[column] for row in worksheet.rows if column in row.rules and not row.is_total]
    kinds, counts = Counter(rule.kind for rule in rules), Counter(rules)
    return max(
        rules, key=lambda rule: (kinds[rule.kind], counts[rule]), default=worksheet.columns[column].rule
    )


def unit_line(calc: Calculation, worksheet: Worksheet, column: str) -> str:
    unit = heading_unit(calc.form.catalog, worksheet, column)
    return f"({unit(calc.inputs.lang)})" if unit else ""


def formula_line(calc: Calculation, worksheet: Worksheet, column: str) -> str:
    """Such as "H = F × G". A formula too long for a heading is named by its kind."""
    lang, rule, letter = calc.inputs.lang, usual_rule(worksheet, column), worksheet.columns[column].letter
    if not rule.formula or not letter:
        return ""
    looked_up = False

    def leaf(node: Node) -> str | None:
        nonlocal looked_up
        if isinstance(node, If):
            looked_up |= node.otherwise != EMPTY
            return caption(node.then, leaf)
        if not isinstance(node, Ref | ColumnSum):
            return None
        if isinstance(node, Ref) and node.scope.startswith("@"):
            looked_up |= rule.enterable
            return _factor(calc, node)
        other = calc.form.worksheets[node.scope]
        name = other.columns[node.column].letter or lowered(other.columns[node.column].label(lang))
        if isinstance(node, ColumnSum) or other is not worksheet:
            looked_up |= other.id == COVER
            name += f" ({other.sheets[other.sheet_of[node.column]].tab(lang)})"
        return f"Σ {name}" if isinstance(node, ColumnSum) else name

    text = caption(rule.formula, leaf)
    if looked_up or len(text) > _LONGEST:
        return f"{letter} = {phrase(rule.kind)(lang)}"
    return f"{letter} = {_local(text, lang)}"


def _factor(calc: Calculation, node: Ref) -> str:
    """A factor by its value if it is the same in all rows, else by its name."""
    keys = [str(key.value) for key in node.keys if isinstance(key, Const)]
    if len(keys) == len(node.keys) and (row := calc.form.catalog.row_for(node.scope, keys)):
        return format_value(calc[Address(node.scope, row, node.column)])
    factors = calc.form.catalog.factors.tables[node.scope]
    label = next(f.label for a, f in factors.items() if a.column_key == (node.scope, node.column))
    return lowered(label(calc.inputs.lang))


def _local(text: str, lang: str) -> str:
    for power, digit in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹"):
        text = text.replace(f"10^{power}", f"10{digit}")
    return re.sub(r"(?<=[0-9])\.(?=[0-9])", ",", text) if lang == "fr" else text
