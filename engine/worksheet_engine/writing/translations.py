"""Translates each formula once for all the cells in which it reads alike."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import replace
from functools import lru_cache

from ..core.values import Address
from ..declaration.model import Rule, Worksheet
from ..formula.excel.guards import Helper, Translation, translate
from ..formula.excel.marks import HELD_BACK
from ..formula.excel.visible import LONGEST, TooLong
from ..formula.tree import OWN_ROW, ColumnSum, Const, Node, OwnRow, Ref, children
from .cell_references import OWN_ROW_NUMBER, CellReferences

_ROW_DIGITS = 7
# In the pattern of a sum, these stand for the choices that it goes by.
_BLANKS = "\1\2\3\4"


class Translations:
    def __init__(self, references: CellReferences) -> None:
        self.references = references
        self.form = references.form
        self._known: dict[Hashable, Translation] = {}
        self._local_columns: dict[Hashable, tuple[str, ...] | None] = {}

    def of(self, address: Address, rule: Rule, formula: Node) -> Translation:
        """Rows whose cells have like rules differ in their number alone."""
        if isinstance(formula, ColumnSum) and (choices := self._fixed_choices(formula)):
            return self._sum_by_choices(formula, choices, address)
        place = (rule, address.worksheet, address.column)
        if place not in self._local_columns:
            found = list(self._columns_of_own_row(formula, address))
            self._local_columns[place] = None if "" in found else tuple(dict.fromkeys(found))
        columns = self._local_columns[place]
        if columns is None:
            return self._translated(formula, address)
        row = self.form.row(address)
        neighbours = map(row.rules.get, columns)
        key = (place, row.is_total, *(neighbours if row.family == "" else map(_likeness, neighbours)))
        translation = self._known.get(key)
        if not translation:
            translation = self._known[key] = self._translated(formula, address)
        return translation

    def _fixed_choices(self, node: ColumnSum) -> list[str]:
        """The ids that a sum goes by, if they stand in its formula as they are, and nothing else varies."""
        choices = [
            wanted.value
            for column, wanted in node.where
            if isinstance(wanted, Const)
            and isinstance(wanted.value, str)
            and self.references.has_parents(node.scope, column)
        ]
        return choices if len(choices) == len(node.where) <= len(_BLANKS) else []

    def _sum_by_choices(self, node: ColumnSum, choices: list[str], at: Address) -> Translation:
        columns = [column for column, _ in node.where]
        key = (at.column_key, node.scope, node.column, node.tags, *columns)
        if key not in self._known:
            where = tuple(zip(columns, map(Const, _BLANKS), strict=False))
            self._known[key] = self._translated(replace(node, where=where), at)
        visible, helpers = self._known[key]

        def filled(text: str) -> str:
            for blank, choice in zip(_BLANKS, choices, strict=False):
                text = text.replace(blank, choice.replace('"', '""'))
            return text

        own_helpers = [Helper(helper.slot, filled(helper.formula), node) for helper in helpers]
        return _unless_too_long(Translation(filled(visible), tuple(own_helpers)))

    def _columns_of_own_row(self, node: Node, at: Address) -> Iterator[str]:
        """Those that a formula reads on its own tab; and "" for whatever else ties it to one row."""
        if isinstance(node, Ref) and node.scope == at.worksheet:
            sheet_of = self.form.worksheets[at.worksheet].sheet_of
            is_local = node.keys == OWN_ROW and sheet_of[node.column] == sheet_of[at.column]
            may_be_constant = node.column in _columns_of_computed_choices(self.form.worksheets[at.worksheet])
            is_listed = self.form.row(at).family == ""
            yield node.column if is_local and (is_listed or not may_be_constant) else ""
        elif isinstance(node, OwnRow):
            yield ""
        else:
            for child in children(node):
                yield from self._columns_of_own_row(child, at)

    def _translated(self, formula: Node, address: Address) -> Translation:
        try:
            return _unless_too_long(translate(formula, self.references, address))
        except TooLong:
            return Translation(HELD_BACK)


@lru_cache(maxsize=8)
def _columns_of_computed_choices(worksheet: Worksheet) -> set[str]:
    cells = ((column, rule) for row in worksheet.rows for column, rule in row.rules.items())
    return {column for column, rule in cells if rule.choices and not rule.enterable}


def _likeness(rule: Rule | None) -> Hashable:
    """A formula reads one cell that holds a figure as it reads another, if both or neither take entries."""
    return rule.enterable if rule and _holds_figures(rule) else rule


def _holds_figures(rule: Rule) -> bool:
    """False of one whose formula may give a fixed text, which a lookup would take as its key."""
    may_give_text = isinstance(rule.formula, Const | OwnRow | Ref) and not rule.enterable
    return rule.numeric and not rule.choices and not may_give_text


def _unless_too_long(translation: Translation) -> Translation:
    for text in (translation.visible, *[helper.formula for helper in translation.helpers]):
        if len(text) + _ROW_DIGITS * text.count(OWN_ROW_NUMBER) > LONGEST:
            return Translation(HELD_BACK)
    return translation
