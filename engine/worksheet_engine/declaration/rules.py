"""Loads the rule of a cell: its formula, limits, source and checks."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from ..core.text import Text, suggestion
from ..core.values import Address
from ..errors import FormulaError
from ..formula.parse import parse
from ..formula.tree import OWN_ROW, Condition, Const, Node, Ref
from .catalog import Catalog
from .model import COVER, NUMERIC, Check, Factor, Rule
from .shared_definitions import literal
from .yaml_items import YamlItem

KINDS = {"formula": "computed", "default": "default", "link": "linked"}
# For each key of a declaration: the attribute of `Rule` that it sets, and how to read it.
_SIMPLE_KEYS: dict[str, tuple[str, Callable[[YamlItem], Any]]] = {
    "type": ("type", lambda item: item.one_of((*NUMERIC, "text", "name"))),
    "role": ("role", lambda item: item.one_of(("activity", "factor", "setting"))),
    "unit": ("unit", YamlItem.string),
    "min": ("minimum", YamlItem.number),
    "max": ("maximum", YamlItem.number),
    "refusal": ("refusal", YamlItem.text),
    "signed": ("signed", YamlItem.flag),
    "together": ("together", YamlItem.string),
    "empirical": ("empirical", YamlItem.flag),
    "overridable": ("overridable", YamlItem.flag),
    "informative": ("informative", YamlItem.flag),
    "digits": ("digits", YamlItem.count),
    "hint": ("hint", YamlItem.text),
}
RULE_KEYS = (
    *KINDS,
    *_SIMPLE_KEYS,
    "choices",
    "recognises",
    "source",
    "range",
    "missing",
    "checks",
    "needed-by",
)


@dataclass
class KnownNames:
    """What formulas may name: the columns of each worksheet and table, and the settings on the cover."""

    columns: dict[str, list[str]]
    settings: list[str]
    # The name of a column's list of choices, as it is declared.
    choices_of: Callable[[str, str], str] = lambda worksheet, column: ""


@dataclass
class RuleLoader:
    """`factors` gains the defaults that are declared as plain numbers."""

    catalog: Catalog
    names: KnownNames
    worksheet: str
    factors: dict[Address, Factor]

    def formula(self, item: YamlItem, text: str | None = None) -> Node:
        text = item.string() if text is None else text
        try:
            return parse(
                text, lambda ref: self._qualify(replace(ref, scope=item.renames.get(ref.scope, ref.scope)))
            )
        except FormulaError as error:
            raise item.wrong(f"in `{text}`: {error}") from None

    def _qualify(self, ref: Ref) -> Ref:
        columns = self.names.columns
        scope = self.worksheet if ref.scope in ("", "this") else ref.scope
        if not ref.scope and ref.column not in columns[scope] and ref.column in self.names.settings:
            return Ref(COVER, (Const(ref.column),), "value")
        if scope not in columns:
            scope = f"@{scope}"
        if scope not in columns:
            hint = suggestion(ref.scope, [name.lstrip("@") for name in columns])
            raise FormulaError(f"there is no worksheet or table '{ref.scope}'. {hint}")
        if ref.column not in columns[scope]:
            hint = suggestion(ref.column, columns[scope])
            if "-" in ref.column:
                hint += " A minus sign needs a space on each side."
            raise FormulaError(f"'{scope.lstrip('@')}' has no column '{ref.column}'. {hint}")
        return Ref(scope, ref.keys or OWN_ROW, ref.column)

    def rule(
        self, base: Rule, fields: dict[str, YamlItem], factor: Address, label: Text, applies: Text
    ) -> Rule:
        """`base` with what `fields` say. A default that is a plain number becomes the factor `factor`."""
        changes = self._attributes(base, fields)
        where = next(iter(fields.values())).where if fields else base.where
        rule = replace(base, where=where, **changes)
        kind_keys = [key for key in KINDS if key in fields]
        if len(kind_keys) > 1:
            raise fields[kind_keys[1]].wrong("give only one of 'formula', 'default' and 'link'")
        if not kind_keys:
            return rule
        item = fields[kind_keys[0]]
        if item.string() == "none":
            return replace(rule, kind="entered", formula=None, source=None)
        value = literal(item.string())
        if kind_keys == ["default"] and value is not None:
            if not rule.source:
                raise item.wrong("a default needs a 'source'")
            self.factors[factor] = Factor(value, label, applies, rule.unit, rule.source)
            formula: Node = Ref(factor.worksheet, (Const(factor.row),), factor.column)
        else:
            formula = self.formula(item)
        return replace(rule, kind=KINDS[kind_keys[0]], formula=formula, where=item.where)

    def _attributes(self, base: Rule, fields: dict[str, YamlItem]) -> dict[str, Any]:
        """The attributes of a rule that `fields` set, apart from its kind and formula."""
        changes = {name: read(fields[key]) for key, (name, read) in _SIMPLE_KEYS.items() if key in fields}
        if "choices" in fields:
            listed = fields["choices"].one_of([*self.catalog.choices, *self.names.columns])
            changes |= {"type": "choice", "choices": listed}
        if "recognises" in fields:
            changes["recognises"] = fields["recognises"].one_of(self.catalog.choices)
        if changes.get("type") == "fraction":
            changes = {"minimum": 0.0, "maximum": 1.0, "role": "factor"} | changes
        elif changes.get("type", "number") != "number":
            changes.setdefault("role", "setting")
        elif "default" in fields and not base.where:
            changes.setdefault("role", "factor")
        if "source" in fields:
            changes["source"] = self.catalog.sources[fields["source"].one_of(self.catalog.sources)]
        if "needed-by" in fields:
            columns = self.names.columns[self.worksheet]
            changes["needed_by"] = tuple(item.one_of(columns) for item in fields["needed-by"].items())
        if "range" in fields:
            ends = fields["range"].items()
            if len(ends) != 2:
                raise fields["range"].wrong("a range has two ends: low, then high")
            low, high = ends
            changes["range"] = (self.formula(low), self.formula(high))
        for key in ("missing", "checks"):
            if key in fields:
                changes[key] = tuple(self._check(item, key) for item in fields[key].items())
        return changes

    def _check(self, item: YamlItem, key: str) -> Check:
        if key == "missing":
            fields = item.fields(("say",), ("when", "at"))
        else:
            fields = item.fields(("code", "when", "say"), ("level", "at", "omits", "once"))
        when = self.formula(fields["when"]) if "when" in fields else None
        if when is not None and not isinstance(when, Condition):
            raise fields["when"].wrong("'when' needs a condition, such as A < 0")
        parts: dict[str, Node] = {}
        slots: dict[str, str] = {}

        def to_slot(match: re.Match[str]) -> str:
            slot = slots.setdefault(match[1], f"p{len(slots)}")
            parts[slot] = self.formula(fields["say"], match[1])
            return f"{{{slot}}}"

        text = Text(*(re.sub(r"\{([^{}]*)\}", to_slot, line) for line in fields["say"].text()))
        level = fields["level"].one_of(("warning", "note")) if "level" in fields else "warning"
        code = fields["code"].id() if "code" in fields else "missing"
        at = self.formula(fields["at"]) if "at" in fields else None
        omitted = fields["omits"].items() if "omits" in fields else []
        omits = tuple(name.one_of(self.catalog.choices["substances"].options) for name in omitted)
        return Check(
            when, text, parts, level, code, at, omits, once="once" in fields and fields["once"].flag()
        )
