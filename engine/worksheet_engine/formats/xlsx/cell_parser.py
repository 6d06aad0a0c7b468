"""What a cell of any kind holds: openpyxl's parser, made to give a formula and its result in one pass."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from xml.etree.ElementTree import Element, fromstring

from openpyxl.formula.tokenizer import TokenizerError
from openpyxl.formula.translate import Translator, TranslatorError
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, to_excel
from openpyxl.worksheet._reader import FORMULA_TAG, INLINE_STRING, WorkSheetParser

from ...core.values import exact_text
from ..grid import RawCell, formatted_text, number_cell
from .shared_strings import Run, SharedStrings
from .stylesheet import Stylesheet, is_raised_or_struck
from .xml_text import MAIN, without_excel_escapes


@contextmanager
def _refusing_broken_formulas() -> Iterator[None]:
    try:
        yield
    except (TokenizerError, TranslatorError) as error:
        raise ValueError(error) from None


class _DateStyles:
    def __init__(self, styles: Stylesheet) -> None:
        self._styles = styles

    def __contains__(self, style: int) -> bool:
        return self._styles.look(style).is_date


class CellParser(WorkSheetParser):  # type: ignore[misc]
    row_counter: int

    def __init__(self, strings: SharedStrings, styles: Stylesheet, counts_from_1904: bool) -> None:
        epoch = MAC_EPOCH if counts_from_1904 else WINDOWS_EPOCH
        super().__init__(None, strings, data_only=True, epoch=epoch, date_formats=_DateStyles(styles))
        self._styles = styles

    def share(self, group: str, formula: str, cell: str) -> None:
        """Tells it of a shared formula whose first cell it will not be given."""
        with _refusing_broken_formulas():
            self.shared_formulae.setdefault(group, Translator(formula, cell))

    def cells(self, xml: bytes) -> Iterator[tuple[int, dict[int, RawCell]]]:
        """Each row of a `sheetData` that holds something, with its cells by column."""
        with warnings.catch_warnings(action="ignore"), _refusing_broken_formulas():
            for row in fromstring(xml):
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
