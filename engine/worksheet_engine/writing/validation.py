"""What a workbook checks by itself: drop-down lists, and the red of a cell that cannot be read."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from ..calculation.placement import Tab
from ..core.places import letters
from ..core.text import Text, phrase
from ..declaration.model import Row, Rule
from ..formats.xlsx.rules import FormatRule, Validations, column_ranges, replace_format_rules
from ..formats.xlsx.sheet import Sheet
from ..formula.excel.allowed_values import KEYS_NAME, AllowedValues
from .cell_references import allowed_values
from .list_names import list_name
from .look_rules import is_look_rule, look_rules
from .styles import FILLS

_DARK_RED = "8A0000"
_LONGEST_MESSAGE = 255


class _Guard(NamedTuple):
    allowed: AllowedValues
    hint: Text
    refusal: Text


def add_validation(sheet: Sheet, tab: Tab, rows: Mapping[str, Row], lang: str) -> None:
    """Replaces our rules, since rows may have moved or come in. The expert's own rules stay."""
    validations = Validations(sheet, phrase("invalid-title"))
    red = sheet.styles.rule_format(_DARK_RED, FILLS["error"], bold=True)
    format_rules = []
    for name, column in sorted(tab.columns.items(), key=lambda pair: pair[1]):
        for guard, covered in _rows_by_guard(tab, rows, name).items():
            first = f"{letters(column)}{covered[0]}"
            # An error that comes from another cell is that cell's to show in red.
            is_wrong = f"IF(ISNA({first}),FALSE,{guard.allowed.refuses(first)})"
            format_rules.append(FormatRule(column_ranges(column, covered), is_wrong, red))
            if free := [row for row in covered if validations.is_free(row, column)]:
                _validate(validations, guard, column, free, lang)
    format_rules += look_rules(sheet, tab, rows)
    replace_format_rules(sheet, format_rules, lambda formula: _is_our_rule(formula) or is_look_rule(formula))
    validations.save()


def _rows_by_guard(tab: Tab, rows: Mapping[str, Row], column: str) -> dict[_Guard, list[int]]:
    by_rule: dict[Rule, list[int]] = {}
    for name, row in tab.rows.items():
        if rule := rows[name].rules.get(column):
            by_rule.setdefault(rule, []).append(row)
    by_guard: dict[_Guard, list[int]] = {}
    for rule, covered in by_rule.items():
        if allowed := allowed_values(rule):
            by_guard.setdefault(_Guard(allowed, rule.hint, rule.refusal), []).extend(covered)
    return {guard: sorted(covered) for guard, covered in by_guard.items()}


def _validate(validations: Validations, guard: _Guard, column: int, rows: list[int], lang: str) -> None:
    allowed = guard.allowed
    message = (guard.refusal or _expected(allowed))(lang)
    validations.add(
        column_ranges(column, rows),
        allowed.choices or f"NOT({allowed.refuses(f'{letters(column)}{rows[0]}')})",
        type="list" if allowed.choices else "custom",
        errorStyle="stop" if allowed.choices else "warning",
        allowBlank=1,
        showInputMessage=1 if guard.hint else None,
        showErrorMessage=1,
        errorTitle=phrase("invalid-title")(lang),
        error=(message[0].upper() + message[1:])[:_LONGEST_MESSAGE],
        prompt=guard.hint(lang)[:_LONGEST_MESSAGE] or None,
    )


def _expected(allowed: AllowedValues) -> Text:
    if allowed.minimum is not None and allowed.maximum is not None:
        return phrase("invalid-limits", low=allowed.minimum, high=allowed.maximum)
    return phrase("invalid-choice" if allowed.choices else "invalid-number")


def _is_our_rule(formula: str) -> bool:
    formula = formula.upper()
    return formula.startswith("IF(ISNA(") and (
        KEYS_NAME.upper() in formula or list_name("").upper() in formula
    )
