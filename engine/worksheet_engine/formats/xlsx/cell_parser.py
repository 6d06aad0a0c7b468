"""What each cell of a tab holds: openpyxl's parser, made to give a formula and its result in one pass."""

from __future__ import annotations

import re
import warnings
from array import array
from collections.abc import Iterator
from datetime import datetime
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from openpyxl.formula.translate import Translator
from openpyxl.utils.datetime import to_excel
from openpyxl.worksheet._reader import FORMULA_TAG, INLINE_STRING, WorkSheetParser

from ...core.values import exact_text
from ..grid import RawCell, formatted_text, number_cell
from .package import Package
from .stylesheet import Stylesheet, is_raised_or_struck
from .xml_text import MAIN, content_of, elements_named, unescape, without_excel_escapes

_STRING_START = re.compile(rb"<si[\s/>]")
_PLAIN_STRING = re.compile(r"<si><t(?: [^>/]*)?>([^<]*)</t></si>")


class Run(NamedTuple):
    """Part of a text. `is_marked` says whether it is raised or struck out; None leaves that to the cell."""

    text: str
    is_marked: bool | None


def text_of(xml: str) -> str:
    """Of a string, of one of its runs, or of a comment."""
    texts = (unescape(content_of(text).replace("\r\n", "\n")) for text in elements_named("t", xml))
    return without_excel_escapes("".join(texts))


class SharedStrings:
    """Each string is parsed when a cell asks for it, since most may be those of the expert's own data."""

    def __init__(self, package: Package, part: str) -> None:
        self._package = package
        self._part = part
        self._xml = b""
        self._unseen: Iterator[re.Match[bytes]] | None = None
        self._starts = array("L")

    def __getitem__(self, number: int) -> str | list[Run]:
        xml = self._element(number).decode("utf-8", "replace")
        if plain := _PLAIN_STRING.match(xml):
            return unescape(plain[1].replace("\r\n", "\n"))
        xml = re.sub(r"<rPh\b.*?</rPh>", "", xml, flags=re.DOTALL)  # How a Japanese text is pronounced.
        runs = elements_named("r", xml) or [xml]
        return [
            Run(text_of(run), is_raised_or_struck(run.partition("</rPr>")[0]) if "</rPr>" in run else None)
            for run in runs
        ]

    def _element(self, number: int) -> bytes:
        if self._unseen is None:
            self._xml = self._package.read(self._part) if self._part else b""
            self._unseen = _STRING_START.finditer(self._xml)
        starts = self._starts
        if len(starts) < number + 2:
            for found in self._unseen:
                starts.append(found.start())
                if len(starts) > number + 1:
                    break
        end = starts[number + 1] if number + 1 < len(starts) else len(self._xml)
        return self._xml[starts[number] : end]


class _DateStyles:
    def __init__(self, styles: Stylesheet) -> None:
        self._styles = styles

    def __contains__(self, style: int) -> bool:
        return self._styles.look(style).is_date


class CellParser(WorkSheetParser):  # type: ignore[misc]
    row_counter: int

    def __init__(self, strings: SharedStrings, styles: Stylesheet, epoch: datetime) -> None:
        super().__init__(None, strings, data_only=True, epoch=epoch, date_formats=_DateStyles(styles))
        self._styles = styles

    def share(self, group: str, formula: str, cell: str) -> None:
        """Tells it of a shared formula whose first cell it will not be given."""
        self.shared_formulae.setdefault(group, Translator(formula, cell))

    def cells(self, rows: Element) -> Iterator[tuple[int, dict[int, RawCell]]]:
        """Each row that holds something, with its cells by column."""
        with warnings.catch_warnings(action="ignore"):
            for row in rows:
                self.row_counter = int(float(row.get("r") or self.row_counter + 1))
                self.col_counter = 0
                cells = {}
                for cell in row:
                    raw = self.raw_cell(cell)
                    if raw.content is not None or raw.formula:
                        cells[self.col_counter] = raw
                if cells:
                    yield self.row_counter, cells

    def raw_cell(self, cell: Element) -> RawCell:
        parsed = self.parse_cell(cell)
        formula = "" if cell.find(FORMULA_TAG) is None else self._formula(cell)
        value = parsed["value"]
        if type(value) is str and parsed["data_type"] == "s" and cell.get("t") != "inlineStr":
            return RawCell(without_excel_escapes(value), formula)
        if type(value) is float or type(value) is int:
            is_percent = self._styles.look(parsed["style_id"] or 0).is_percent
            return number_cell(float(str(value)) if type(value) is int else value, formula, is_percent)
        return self._rarer_cell(cell, parsed, formula)

    def _rarer_cell(self, cell: Element, parsed: dict[str, Any], formula: str) -> RawCell:
        value = parsed["value"]
        if value is None:
            is_empty_text = formula and parsed["data_type"] in ("s", "str")
            return RawCell("" if is_empty_text else None, formula)
        if parsed["data_type"] == "e":
            return RawCell(value, formula, "error-value")
        if isinstance(value, bool):
            return RawCell(str(value).upper(), formula, "boolean")
        if parsed["data_type"] == "d":
            # It may be a number that only has a date's format, so that is given too.
            number = exact_text(round(float(to_excel(value, self.epoch)), 7))
            return RawCell(f"{str(value).removesuffix(' 00:00:00')} = {number}", formula, "date")
        runs = value if isinstance(value, list) else _inline_runs(cell)
        runs = runs or [Run(without_excel_escapes(str(value)), False)]
        by_cell = len(runs) > 1 and self._styles.has_marked_font(parsed["style_id"] or 0)
        text = formatted_text(
            [(run.text, by_cell if run.is_marked is None else run.is_marked) for run in runs]
        )
        return text._replace(formula=formula)

    def _formula(self, cell: Element) -> str:
        formula = self.parse_formula(cell)
        return formula if isinstance(formula, str) else getattr(formula, "text", None) or "=TABLE()"


def _inline_runs(cell: Element) -> list[Run]:
    runs = []
    for run in cell.iterfind(f"{INLINE_STRING}/{{{MAIN}}}r"):
        font = run.find(f"{{{MAIN}}}rPr")
        settings = [
            f'<{own.tag.partition("}")[2]} val="{own.get("val")}"/>' for own in ([] if font is None else font)
        ]
        text = without_excel_escapes(run.findtext(f"{{{MAIN}}}t") or "")
        runs.append(Run(text, None if font is None else is_raised_or_struck("".join(settings))))
    return runs
