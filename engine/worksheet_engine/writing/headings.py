"""Draws what stands around a worksheet's cells: title block, headings, row labels and footnotes."""

from __future__ import annotations

import re
from itertools import accumulate, groupby

from openpyxl.worksheet.worksheet import Worksheet as Sheet

from ..calculation.calculator import Calculation
from ..calculation.placement import Tab
from ..core.places import letters
from ..core.text import Text, join, phrase
from ..declaration.model import Worksheet
from .column_captions import formula_line, unit_line
from .page_setup import protect, set_page
from .styles import BAND, CELL, CLOSED, DARK, HEADING, PROSE, SHADE, Pen, Style

_GROUP_WIDTH, _BASIS_WIDTH, _TITLE_WIDTH = 13, 20, 17
_ROWS_ON_A_PAGE = 50
_SMALL = Style(SHADE, size=9, align="center")


class Headings:
    def __init__(self, pen: Pen, calc: Calculation, worksheet: Worksheet, index: int, tab: Tab) -> None:
        self.pen = pen
        self.calc = calc
        self.worksheet = worksheet
        self.index = index
        self.tab = tab
        self.rows = calc.form.rows[worksheet.id]
        self.has_basis = any(row.basis for row in worksheet.rows)

    def width(self, name: str) -> float:
        column = self.worksheet.columns[name]
        longest = max(map(len, re.split("[ -]", column.label(self.pen.lang))))
        return max(column.width or (22 if column.rule.type == "text" else 14), longest + 1.5)

    def widths(self) -> list[float]:
        """A column that is not ours has the width 0."""
        tab, lang = self.tab, self.pen.lang
        labels = (self.worksheet.stub, *(row.label for row in self.rows.values()))
        widths: dict[int, float] = dict.fromkeys(range(1, tab.label_column), _GROUP_WIDTH)
        widths[tab.label_column] = min(44, max(7, *(len(label(lang)) + 1 for label in labels)))
        if self.has_basis:
            widths[tab.label_column + 1] = _BASIS_WIDTH
        widths.update({column: self.width(name) for name, column in tab.columns.items()})
        return [widths.get(column, 0) for column in range(1, max(widths) + 1)]

    def draw(self, sheet: Sheet) -> None:
        tab, widths = self.tab, self.widths()
        self._title_block(sheet, widths)
        self._head(sheet)
        self._groups(sheet)
        for name in tab.rows:
            self.row(sheet, name)
        own = self.worksheet.sheets[self.index]
        notes = [self.worksheet.about] if self.index == 0 and self.worksheet.about else []
        notes += [*own.footnotes, *([phrase("open-list")] if self.worksheet.open_list else [])]
        for row, note in enumerate(notes, max(tab.rows.values()) + 2):
            self.pen.line(sheet, row, len(widths), note, PROSE._replace(size=9))
        self._pages(sheet)
        protect(sheet)

    def add_styles(self, sheet: Sheet) -> None:
        """Gives a values-only copy its look back, without touching its text."""
        tab = self.tab
        set_page(sheet, self.widths())
        for row in range(tab.heading_row, min(tab.heading_row + 3, *tab.rows.values())):
            for column in (tab.label_column, *tab.columns.values()):
                self.pen.style(sheet.cell(row, column), HEADING if row == tab.heading_row else _SMALL)
        for name, row in tab.rows.items():
            self.pen.style(sheet.cell(row, tab.label_column), self._label_style(name))
        self._pages(sheet)

    def _pages(self, sheet: Sheet) -> None:
        first = min(self.tab.rows.values())
        sheet.freeze_panes = f"{letters(self.tab.label_column + 1)}{first}"
        sheet.print_title_rows = f"{self.tab.heading_row}:{first - 1}"
        sheet.page_setup.fitToHeight = int(len(self.tab.rows) <= _ROWS_ON_A_PAGE)

    def _title_block(self, sheet: Sheet, widths: list[float]) -> None:
        worksheet, own = self.worksheet, self.worksheet.sheets[self.index]
        lines = {
            "module": worksheet.module,
            "submodule": worksheet.title,
            "worksheet": worksheet.number,
            "sheet": join([own.number, own.title], ": "),
        } | ({"codes": worksheet.codes} if worksheet.codes else {})
        split = next(column for column, total in enumerate(accumulate(widths), 2) if total >= _TITLE_WIDTH)
        for row, (name, text) in enumerate(lines.items(), 1):
            rows = range(row, row + 1)
            self.pen.span(sheet, rows, range(1, split), phrase(name), Style(DARK, bold=True, colour="FFFFFF"))
            self.pen.span(sheet, rows, range(split, len(widths) + 1), text, Style(bold=name == "submodule"))

    def _head(self, sheet: Sheet) -> None:
        tab, columns = self.tab, self.worksheet.columns
        top = tab.heading_row - any(columns[name].letter for name in tab.columns)
        stub = {tab.label_column: self.worksheet.stub}
        if self.has_basis:
            stub[tab.label_column + 1] = phrase(
                "unit" if any(r.unit for r in self.rows.values()) else "basis"
            )
        for column in range(1, min(tab.columns.values())):
            for row in range(top, tab.heading_row + 3):
                text = stub.get(column) if row == tab.heading_row else None
                self.pen.put(sheet, row, column, text, HEADING._replace(align="left", border=False))
        for name in tab.columns:
            self.column(sheet, name)
        if any(columns[name].step for name in tab.columns):
            steps = {at: columns[name].step for name, at in tab.columns.items()}
            for step, run in groupby(range(1, max(steps) + 1), lambda at: steps.get(at) or Text("", "")):
                covered = list(run)
                span = range(covered[0], covered[-1] + 1)
                self.pen.span(sheet, range(top - 1, top), span, step, HEADING._replace(fill=BAND))

    def column(self, sheet: Sheet, name: str) -> None:
        tab, column = self.tab, self.worksheet.columns[name]
        row, at = tab.heading_row, tab.columns[name]
        sheet.column_dimensions[letters(at)].width = self.width(name)
        if row > 1 and any(self.worksheet.columns[other].letter for other in tab.columns):
            self.pen.put(sheet, row - 1, at, column.letter, HEADING)
        self.pen.put(sheet, row, at, column.label, HEADING)
        for below, line in enumerate((unit_line, formula_line), row + 1):
            if below < min(tab.rows.values(), default=below + 1):
                self.pen.put(sheet, below, at, line(self.calc, self.worksheet, name), _SMALL)

    def _label_style(self, name: str) -> Style:
        return CELL._replace(bold=True, fill=SHADE) if self.rows[name].is_total else CELL

    def row(self, sheet: Sheet, name: str) -> None:
        tab, row = self.tab, self.rows[name]
        at, style = tab.rows[name], self._label_style(name)
        self.pen.put(sheet, at, tab.label_column, row.label, style)
        if self.has_basis and tab.label_column + 1 not in tab.columns.values():
            self.pen.put(sheet, at, tab.label_column + 1, row.basis, style._replace(size=9))
        for column in (column for column in tab.columns if column not in row.rules):
            self.pen.put(sheet, at, tab.columns[column], None, Style(SHADE if row.is_total else CLOSED))

    def number(self, sheet: Sheet, name: str) -> None:
        """Labels a row that an expert inserted in an open list. A word of theirs in its place stays."""
        cell = sheet.cell(self.tab.rows[name], self.tab.label_column)
        if cell.value is None or str(cell.value).strip().isdigit():
            self.pen.put(sheet, cell.row, cell.column, name, CELL)

    def _groups(self, sheet: Sheet) -> None:
        depth = self.tab.label_column - 1
        for level in range(depth):
            grouped = ((row.groups[: level + 1], row) for row in self.rows.values())
            for groups, run in groupby(grouped, lambda pair: pair[0]):
                members = [row for _, row in run]
                rows = range(self.tab.rows[members[0].id], self.tab.rows[members[-1].id] + 1)
                last = level + 1 if len(members[0].groups) > level + 1 else depth
                if len(groups) > level:
                    self.pen.span(
                        sheet, rows, range(level + 1, last + 1), groups[level], CELL._replace(size=9)
                    )
                elif not groups:
                    for at in rows:
                        self.pen.style(sheet.cell(at, level + 1), Style(SHADE, border=False))
