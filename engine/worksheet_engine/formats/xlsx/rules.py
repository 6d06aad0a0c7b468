"""A tab's conditional formats and data validations. Ours are replaced, and the expert's stay."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from itertools import groupby
from typing import NamedTuple

from ...core.places import letters
from ..excel_formulas.syntax import Area, areas_of
from .sheet import Sheet
from .xml_text import attributes_of, content_of, element, elements_named, escape, unescape


class FormatRule(NamedTuple):
    """`cells` has ranges with spaces between them. `format` is from `Stylesheet.rule_format`."""

    cells: str
    formula: str
    format: int


def column_ranges(column: int, rows: Sequence[int]) -> str:
    """Some rows of a column, in rising order, as the cells of a rule."""
    ranges = []
    for _, run in groupby(enumerate(rows), lambda pair: pair[1] - pair[0]):
        consecutive = [row for _, row in run]
        ranges.append(f"{letters(column)}{consecutive[0]}:{letters(column)}{consecutive[-1]}")
    return " ".join(ranges)


def replace_format_rules(sheet: Sheet, rules: Sequence[FormatRule], is_ours: Callable[[str], bool]) -> None:
    """`is_ours` is given a rule's formula."""
    groups = []
    for group in sheet.document.all("conditionalFormatting"):
        listed = elements_named("cfRule", group)
        ours = [rule for rule in listed if is_ours(unescape(content_of(content_of(rule).strip())))]
        if len(ours) < len(listed):
            for xml in ours:
                group = group.replace(xml, "")
            groups.append(group)
    priorities = re.findall(r'\spriority="([0-9]+)"', "".join(groups) + sheet.document.get("extLst"))
    for priority, rule in enumerate(rules, 1 + max(map(int, priorities), default=0)):
        formula = f"<formula>{escape(rule.formula)}</formula>"
        xml = f'<cfRule type="expression" dxfId="{rule.format}" priority="{priority}">{formula}</cfRule>'
        groups.append(f'<conditionalFormatting sqref="{rule.cells}">{xml}</conditionalFormatting>')
    sheet.document.put("conditionalFormatting", groups)


class Validations:
    """Starts from the expert's own. `our_titles` are those of the error messages of ours."""

    def __init__(self, sheet: Sheet, our_titles: Sequence[str]) -> None:
        self._sheet = sheet
        listed = elements_named("dataValidation", sheet.document.get("dataValidations"))
        others = (xml for xml in listed if not any(f'errorTitle="{title}"' in xml for title in our_titles))
        self._elements = [xml for xml in others if attributes_of(xml).get("errorTitle") not in our_titles]
        ranges = [attributes_of(xml).get("sqref", "") for xml in self._elements]
        for xml in elements_named(r"\w+:dataValidation", sheet.document.get("extLst")):
            ranges += map(content_of, elements_named(r"\w+:sqref", xml))
        self._taken: list[Area] = list(areas_of(" ".join(ranges), ""))

    def is_free(self, row: int, column: int) -> bool:
        """A cell can have only one."""
        return not any(
            own.top <= row <= own.bottom and own.left <= column <= own.right for own in self._taken
        )

    def add(self, cells: str, formula: str, **attributes: object) -> None:
        content = element("formula1", escape(formula))
        self._elements.append(element("dataValidation", content, **attributes, sqref=cells))

    def save(self) -> None:
        self._sheet.document.put_list("dataValidations", self._elements)
