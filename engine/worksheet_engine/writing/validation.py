"""What a workbook checks by itself: drop-down lists, and the red of a cell that cannot be read."""

from __future__ import annotations

from itertools import groupby

from openpyxl.formatting.formatting import ConditionalFormattingList
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font, PatternFill
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet as Sheet

from ..calculation.placement import Tab
from ..core.places import letters
from ..core.text import Text, phrase
from ..declaration.model import Row
from ..formula.excel import KEYS_NAME, AllowedValues
from .cell_formulas import allowed_values, list_name
from .styles import FILLS

_RED = PatternFill("solid", f"FF{FILLS['error']}", f"FF{FILLS['error']}")
_DARK_RED = Font(color="FF8A0000", bold=True)


def validate(sheet: Sheet, tab: Tab, rows: dict[str, Row], lang: str) -> None:
    """Replaces our rules, since rows may have moved or come in. The expert's own rules stay."""
    _clear(sheet)
    for column, position in tab.columns.items():
        alike: dict[tuple[AllowedValues, Text, Text], list[int]] = {}
        for name, at in tab.rows.items():
            rule = rows[name].rules.get(column)
            if rule and (domain := allowed_values(rule)):
                alike.setdefault((domain, rule.hint, rule.refusal), []).append(at)
        for (domain, hint, refusal), covered in alike.items():
            cells, first = _ranges(letters(position), sorted(covered)), f"{letters(position)}{min(covered)}"
            refused = domain.refuses(first)
            # An error that comes from another cell is that cell's to show in red.
            red = FormulaRule([f"IF(ISNA({first}),FALSE,{refused})"], font=_DARK_RED, fill=_RED)
            sheet.conditional_formatting.add(cells, red)
            message = (refusal or _expected(domain))(lang)
            sheet.add_data_validation(
                DataValidation(
                    "list" if domain.choices else "custom",
                    domain.choices or f"NOT({refused})",
                    sqref=cells,
                    allow_blank=True,
                    showErrorMessage=True,
                    errorStyle="stop" if domain.choices else "warning",
                    errorTitle=phrase("invalid-title")(lang),
                    error=(message[0].upper() + message[1:])[:255],
                    showInputMessage=bool(hint),
                    prompt=hint(lang)[:255] or None,
                )
            )


def _expected(domain: AllowedValues) -> Text:
    if domain.minimum is not None and domain.maximum is not None:
        return phrase("invalid-limits", low=domain.minimum, high=domain.maximum)
    return phrase("invalid-choice" if domain.choices else "invalid-number")


def _ranges(column: str, rows: list[int]) -> str:
    runs = ([row for _, row in run] for _, run in groupby(enumerate(rows), lambda pair: pair[1] - pair[0]))
    return " ".join(f"{column}{run[0]}:{column}{run[-1]}" for run in runs)


def _clear(sheet: Sheet) -> None:
    validations = sheet.data_validations
    validations.dataValidation = [
        v for v in validations.dataValidation if v.errorTitle not in phrase("invalid-title")
    ]
    earlier, sheet.conditional_formatting = sheet.conditional_formatting, ConditionalFormattingList()
    for cells in earlier:
        for rule in cells.rules:
            if not any(name.lower() in "".join(rule.formula).lower() for name in (KEYS_NAME, list_name(""))):
                rule.priority = 0
                sheet.conditional_formatting.add(str(cells.sqref), rule)
