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
_SIMPLE: dict[str, tuple[str, Callable[[YamlItem], Any]]] = {
    "type": ("type", lambda item: item.one_of((*NUMERIC, "text", "name"))),
    "role": ("role", lambda item: item.one_of(("activity", "factor", "setting"))),
    "unit": ("unit", YamlItem.string),
    "min": ("minimum", YamlItem.number),
    "max": ("maximum", YamlItem.number),
    "refusal": ("refusal", YamlItem.text),
    "signed": ("signed", YamlItem.flag),
    "together": ("together", YamlItem.string),
    "empirical": ("empirical", YamlItem.flag),
    "digits": ("digits", YamlItem.count),
    "hint": ("hint", YamlItem.text),
}
RULE_KEYS = (*KINDS, *_SIMPLE, "choices", "source", "range", "missing", "checks")


@dataclass
class KnownNames:
    """What formulas may name: the columns of each worksheet and table, and the settings on the cover."""

    columns: dict[str, list[str]]
    settings: list[str]


@dataclass
class RuleLoader:
    catalog: Catalog
    names: KnownNames
    worksheet: str

    def formula(self, item: YamlItem, text: str | None = None) -> Node:
        text = item.string() if text is None else text
        try:
            return parse(text, self._qualify)
        except FormulaError as error:
            raise item.wrong(f"in `{text}`: {error}") from None

    def _qualify(self, ref: Ref) -> Ref:
        columns = self.names.columns
        scope = self.worksheet if ref.scope in ("", "this") else ref.scope
        if not ref.scope and ref.column not in columns[scope] and ref.column in self.names.settings:
            return Ref(COVER, (Const(ref.column),), "value")
        if scope not in columns and (scope := f"@{scope}") not in columns:
            known = [name.lstrip("@") for name in columns]
            raise FormulaError(
                f"there is no worksheet or table '{ref.scope}'. {suggestion(ref.scope, known)}"
            )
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
        changes = {name: read(fields[key]) for key, (name, read) in _SIMPLE.items() if key in fields}
        if "choices" in fields:
            listed = fields["choices"].one_of([*self.catalog.choices, *self.names.columns])
            changes |= {"type": "choice", "choices": listed}
        if changes.get("type") == "fraction":
            changes = {"minimum": 0.0, "maximum": 1.0, "role": "factor"} | changes
        elif changes.get("type", "number") != "number":
            changes.setdefault("role", "setting")
        elif "default" in fields and not base.where:
            changes.setdefault("role", "factor")
        if "source" in fields:
            changes["source"] = self.catalog.sources[fields["source"].one_of(self.catalog.sources)]
        if "range" in fields:
            if len(ends := fields["range"].items()) != 2:
                raise fields["range"].wrong("a range has two ends: low, then high")
            changes["range"] = (self.formula(ends[0]), self.formula(ends[1]))
        for key in ("missing", "checks"):
            if key in fields:
                changes[key] = tuple(self._check(item, key) for item in fields[key].items())
        where = next(iter(fields.values())).where if fields else base.where
        rule = replace(base, where=where, **changes)
        given = [key for key in KINDS if key in fields]
        if len(given) > 1:
            raise fields[given[1]].wrong("give only one of 'formula', 'default' and 'link'")
        if not given:
            return rule
        item = fields[given[0]]
        if item.string() == "none":
            return replace(rule, kind="entered", formula=None, source=None)
        value = literal(item.string())
        if given == ["default"] and value is not None:
            if not rule.source:
                raise item.wrong("a default needs a 'source'")
            self.catalog.factors[factor] = Factor(value, label, applies, rule.unit, rule.source)
            formula: Node = Ref(factor.worksheet, (Const(factor.row),), factor.column)
        else:
            formula = self.formula(item)
        return replace(rule, kind=KINDS[given[0]], formula=formula, where=item.where)

    def _check(self, item: YamlItem, key: str) -> Check:
        if key == "missing":
            fields = item.fields(("say",), ("when", "at"))
        else:
            fields = item.fields(("code", "when", "say"), ("level", "at"))
        when = self.formula(fields["when"]) if "when" in fields else None
        if when is not None and not isinstance(when, Condition):
            raise fields["when"].wrong("'when' needs a condition, such as A < 0")
        parts: dict[str, Node] = {}
        slots: dict[str, str] = {}

        def quoted(match: re.Match[str]) -> str:
            slot = slots.setdefault(match[1], f"p{len(slots)}")
            parts[slot] = self.formula(fields["say"], match[1])
            return f"{{{slot}}}"

        text = Text(*(re.sub(r"\{([^{}]*)\}", quoted, line) for line in fields["say"].text()))
        level = fields["level"].one_of(("warning", "note")) if "level" in fields else "warning"
        code = fields["code"].id() if "code" in fields else "missing"
        return Check(when, text, parts, level, code, self.formula(fields["at"]) if "at" in fields else None)
