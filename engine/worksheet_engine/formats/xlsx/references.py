"""When a tab's rows or columns move, or it is renamed, all that points at it follows, as in a spreadsheet."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

from ...core.places import column_number, letters, quoted
from ..excel_formulas.syntax import LAST_COLUMN, LAST_ROW
from .sheet_text import shared_formulas
from .xml_text import attributes_in, element, escape, unescape

_CELL = r"\$?[A-Z]{1,3}\$?[0-9]+"
_RANGE = rf"{_CELL}(?::{_CELL})?|\$?[A-Z]{{1,3}}:\$?[A-Z]{{1,3}}|\$?[0-9]+:\$?[0-9]+"
# Texts, the columns of tables and the tabs of other files are matched only so as to skip them.
_REFERENCE = re.compile(
    rf""""(?:[^"]|"")*"|\[[^\]]*\](?:[\w.]+![\w$:]+)?
    |(?<![\w.$!])(?:(?P<tab>'(?:[^']|'')+'|[\w.]+)!)?(?P<cells>{_RANGE})(?![\w(!.\[])
    |'(?:[^']|'')+'""",
    re.VERBOSE,
)
_END = re.compile(r"(\$?)([A-Z]*)(\$?)([0-9]*)")
_FORMULA_ELEMENTS = re.compile(
    r"(<(?:\w+:)?(?:f|formula[12]?|calculatedColumnFormula|totalsRowFormula|FmlaLink|FmlaRange)"
    r"(?:\s[^>]*)?(?<!/)>)([^<]+)"
)
_FORMULA_ATTRIBUTES = re.compile(
    r'(\s(?:location|fmlaLink|fmlaRange|textlink|linkedCell|listFillRange)="'
    r'|\sTarget="#|<cfvo [^>]*?val=")([^"]+)'
)
_RANGES = re.compile(r'(\s(?:ref|sqref|activeCell|r1|r2)="|<xm:sqref>)([A-Z0-9:$ ]+)(?=["<])')
_PIVOT_SOURCE = re.compile(r"<worksheetSource\s[^>]*>")
# These count from 0.
_ANCHOR_ROW = re.compile(r"(<(?:\w+:)?(?:row|Row)>)\s*([0-9]+)\s*(?=<)")
_ANCHOR_COLUMN = re.compile(r"(<(?:\w+:)?(?:col|Column)>)\s*([0-9]+)\s*(?=<)")
_LEGACY_ANCHOR = re.compile(r"(<\w+:Anchor>)([-0-9,\s]+)(?=<)")
_BREAKS = re.compile(r"<(rowBreaks|colBreaks)\b[^>/]*>.*?</\1>", re.DOTALL)
_SHARING_CELL = re.compile(r"(<c\s([^>]*)>\s*)<f\s([^>]*?\bsi=[^>]*?)(?:/>|>[^<]*</f>)")


def unmoved(position: int) -> int:
    return position


class TabChange(NamedTuple):
    """`new_row` and `new_column` say what becomes of each position on `tab`."""

    tab: str
    new_row: Callable[[int], int] = unmoved
    new_column: Callable[[int], int] = unmoved
    new_name: str = ""

    def in_formula(self, formula: str, is_on_tab: bool) -> str:
        """`is_on_tab` says whether a reference that names no tab is to this one."""

        def followed(reference: re.Match[str]) -> str:
            tab = reference["tab"] or ""
            name = tab[1:-1].replace("''", "'") if tab.startswith("'") else tab
            if not reference["cells"] or not (name.lower() == self.tab.lower() if tab else is_on_tab):
                return reference[0]
            if tab and self.new_name:
                tab = quoted(self.new_name)
            return (f"{tab}!" if tab else "") + self._range(reference["cells"])

        return _REFERENCE.sub(followed, formula)

    def in_prose(self, text: str) -> str:
        cells = re.escape(quoted(self.tab)) + f"!{_CELL}"
        return re.sub(cells, lambda found: self.in_formula(found[0], is_on_tab=False), text)

    def _range(self, cells: str) -> str:
        ends = [found.groups() for end in cells.split(":") if (found := _END.fullmatch(end))]
        columns = sorted(min(LAST_COLUMN, self.new_column(column_number(end[1]))) for end in ends if end[1])
        rows = sorted(min(LAST_ROW, self.new_row(int(end[3]))) for end in ends if end[3])
        written = []
        for position, (first_dollar, _, second_dollar, _) in enumerate(ends):
            column = letters(columns[position]) if columns else ""
            row = rows[position] if rows else ""
            written.append(f"{first_dollar}{column}{second_dollar}{row}")
        return ":".join(written)

    def in_part(self, xml: str, is_on_tab: bool) -> str:
        """A part that `is_on_tab` is the tab's own, or hangs on it: its comments, drawings and tables."""

        def formula(found: re.Match[str]) -> str:
            old = unescape(found[2])
            new = self.in_formula(old, is_on_tab)
            if new == old:
                return found[0]
            return found[1] + (escape(new) if found[1].endswith(">") else escape(new).replace('"', "&quot;"))

        xml = _FORMULA_ATTRIBUTES.sub(formula, _FORMULA_ELEMENTS.sub(formula, xml))
        xml = _PIVOT_SOURCE.sub(self._pivot_source, xml)
        return self._positions(xml) if is_on_tab else xml

    def _pivot_source(self, source: re.Match[str]) -> str:
        attributes = attributes_in(source[0])
        if attributes.get("sheet", "").lower() != self.tab.lower() or "r:id" in attributes:
            return source[0]
        attributes["sheet"] = self.new_name or self.tab
        if "ref" in attributes:
            attributes["ref"] = self._range(attributes["ref"])
        tag = element("worksheetSource", **attributes)
        return tag if source[0].endswith("/>") else tag.removesuffix("/>") + ">"

    def _positions(self, xml: str) -> str:
        xml = _RANGES.sub(lambda found: found[1] + " ".join(map(self._range, found[2].split())), xml)
        xml = _ANCHOR_ROW.sub(lambda found: f"{found[1]}{self.new_row(int(found[2]) + 1) - 1}", xml)
        xml = _ANCHOR_COLUMN.sub(lambda found: f"{found[1]}{self.new_column(int(found[2]) + 1) - 1}", xml)
        return _BREAKS.sub(self._page_breaks, _LEGACY_ANCHOR.sub(self._legacy_anchor, xml))

    def _legacy_anchor(self, anchor: re.Match[str]) -> str:
        """Column, offset, row and offset, for each of two corners."""
        numbers = [int(number) for number in anchor[2].split(",")]
        for position in range(0, len(numbers), 2):
            moved = self.new_row if position % 4 else self.new_column
            numbers[position] = moved(numbers[position] + 1) - 1
        return anchor[1] + ", ".join(map(str, numbers))

    def _page_breaks(self, breaks: re.Match[str]) -> str:
        moved = self.new_row if breaks[1] == "rowBreaks" else self.new_column
        return re.sub(r'(?<= id=")[0-9]+', lambda found: str(moved(int(found[0]) + 1) - 1), breaks[0])


def unshared(sheet: str, is_wanted: Callable[[str], bool]) -> str:
    """Gives each cell of the dragged formulas that are wanted a formula of its own."""
    groups = shared_formulas(sheet.encode("utf-8", "surrogateescape"))
    wanted = {group: shared for group, shared in groups.items() if is_wanted(shared.formula)}
    if not wanted:
        return sheet
    from openpyxl.formula.translate import Translator

    translators = {group: Translator(formula, cell) for group, (cell, formula) in wanted.items()}

    def own_formula(cell: re.Match[str]) -> str:
        translator = translators.get(attributes_in(cell[3])["si"])
        if not translator:
            return cell[0]
        formula = translator.translate_formula(attributes_in(cell[2]).get("r"))
        return cell[1] + element("f", escape(formula[1:]))

    return _SHARING_CELL.sub(own_formula, sheet)
