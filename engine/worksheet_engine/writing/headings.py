"""Draws what stands around a worksheet's cells: title block, headings, row labels and footnotes."""

from __future__ import annotations

import re
from itertools import accumulate, groupby

from ..calculation.calculator import Calculation
from ..calculation.placement import Tab
from ..core.text import NO_TEXT, join, phrase
from ..declaration.model import Worksheet
from ..formats.xlsx.stylesheet import Style
from .column_captions import formula_line, unit_line
from .page_setup import WIDEST_PAGE, keep_headings_in_view, protect, set_page
from .sheet_writer import SheetWriter
from .styles import BAND, CELL, CLOSED, DARK, HEADING, PROSE, SHADE, TOTAL

_GROUP_WIDTH = 13
_BASIS_WIDTH = 20
_TITLE_LABEL_WIDTH = 17
_LONGEST_UNBROKEN_FORMULA = 21
_MOST_NARROWING = 1.15
_FIRST_PAGE_SHARE = 0.7
_TITLE_LABEL = Style(DARK, bold=True, colour="FFFFFF")
_CAPTION = Style(SHADE, align="center")
_STEP = HEADING._replace(fill=BAND)
_STUB = HEADING._replace(align="left", border=False)


def _columns_for_prose(widths: list[float]) -> int:
    """A line of text must not run over the edge of a tab's first printed page."""
    if sum(widths) <= WIDEST_PAGE * _MOST_NARROWING:
        return len(widths)
    return max(1, sum(end <= WIDEST_PAGE * _FIRST_PAGE_SHARE for end in accumulate(widths)))


class Headings:
    """`index` is the position of the sheet in its worksheet."""

    def __init__(
        self, writer: SheetWriter, calc: Calculation, worksheet: Worksheet, index: int, tab: Tab
    ) -> None:
        self.writer = writer
        self.calc = calc
        self.worksheet = worksheet
        self.index = index
        self.tab = tab
        self.rows = calc.form.rows[worksheet.id]
        self.has_basis = any(row.basis for row in worksheet.rows)

    @property
    def _has_letters(self) -> bool:
        return any(self.worksheet.columns[name].letter for name in self.tab.columns)

    def _width(self, name: str) -> float:
        column = self.worksheet.columns[name]
        usual = 22 if column.rule.type == "text" else 14
        formula = formula_line(self.calc, self.worksheet, name)
        if len(formula) <= _LONGEST_UNBROKEN_FORMULA:
            usual = max(usual, round(0.8 * len(formula)))
        longest_word = max(map(len, re.split("[ -]", column.label(self.writer.lang))))
        return max(column.width or usual, longest_word + 1.5)

    def widths(self) -> list[float]:
        """A column that is not ours has the width 0."""
        tab = self.tab
        labels = (self.worksheet.stub, *(row.label for row in self.rows.values()))
        longest_label = max(len(label(self.writer.lang)) for label in labels)
        widths: dict[int, float] = dict.fromkeys(range(1, tab.label_column), _GROUP_WIDTH)
        widths[tab.label_column] = min(44, max(7, longest_label + 1))
        if self.has_basis:
            widths[tab.label_column + 1] = _BASIS_WIDTH
        widths.update({column: self._width(name) for name, column in tab.columns.items()})
        return [widths.get(column, 0) for column in range(1, max(widths) + 1)]

    def draw(self) -> None:
        widths = self.widths()
        set_page(self.writer.sheet, widths)
        self._draw_title_block(widths)
        self._draw_stub()
        for name in self.tab.columns:
            self.draw_column_heading(name)
        self._draw_steps()
        self._draw_groups()
        for name in self.tab.rows:
            self.draw_row_label(name)
        self._draw_footnotes(_columns_for_prose(widths))
        self._set_pages()
        protect(self.writer.sheet)

    def add_styles(self) -> None:
        """Gives a values-only copy its look back, without touching its text."""
        tab = self.tab
        set_page(self.writer.sheet, self.widths())
        for row in range(tab.heading_row, min(tab.heading_row + 3, *tab.rows.values())):
            for column in (tab.label_column, *tab.columns.values()):
                self.writer.style(row, column, HEADING if row == tab.heading_row else _CAPTION)
        for name, row in tab.rows.items():
            self.writer.style(row, tab.label_column, self._label_style(name))
        self._set_pages()

    def renew(self) -> None:
        """Brings up to date the headings of a returned tab that still read as we drew them."""
        sheet = self.writer.sheet
        row = self.tab.heading_row + 1
        for name, column in self.tab.columns.items():
            unit = self.calc.form.catalog.units.label(self.worksheet.columns[name].rule.unit)
            line = unit_line(self.calc, self.worksheet, name)
            if sheet.value(row, column).text == f"({unit(self.writer.lang)})" != line:
                self.writer.write(row, column, line)
                self.writer.fit(row, line, sheet.width(column))
        self._draw_missing_steps()

    def _draw_missing_steps(self) -> None:
        """Over the columns that were put into a tab whose other columns have their steps."""
        sheet = self.writer.sheet
        row = self.tab.heading_row - (2 if self._has_letters else 1)
        steps = {column: self.worksheet.columns[name].step for name, column in self.tab.columns.items()}
        if not any(step and sheet.value(row, column).text in step for column, step in steps.items()):
            return
        merges = [merge for merge in sheet.merges if merge.top <= row <= merge.bottom]
        merged = {column for merge in merges for column in range(merge.left, merge.right + 1)}
        bare = {at: step for at, step in steps.items() if at not in merged and not sheet.cell(row, at).body}
        for step, run in groupby(range(1, max(steps) + 1), bare.get):
            columns = list(run)
            if step is not None:
                self.writer.put_across(row, range(columns[0], columns[-1] + 1), step, _STEP)

    def _set_pages(self) -> None:
        tab = self.tab
        heading_rows = range(tab.heading_row, min(tab.rows.values()))
        keep_headings_in_view(self.writer.sheet, heading_rows, tab.label_column)

    def _draw_title_block(self, widths: list[float]) -> None:
        worksheet = self.worksheet
        sheet = worksheet.sheets[self.index]
        lines = {
            "module": worksheet.module,
            "submodule": worksheet.title,
            "worksheet": worksheet.number,
            "sheet": join([sheet.number, sheet.title], ": "),
        }
        if worksheet.codes:
            lines["codes"] = worksheet.codes
        starts = enumerate(accumulate(widths), 2)
        first_text_column = next(column for column, start in starts if start >= _TITLE_LABEL_WIDTH)
        # The first line has two texts: the module, and whose worksheet it is.
        first_text_column = max(2, min(first_text_column, len(widths) - 1))
        for row, (name, text) in enumerate(lines.items(), 1):
            self.writer.put_across(row, range(1, first_text_column), phrase(name), _TITLE_LABEL)
            style = Style(bold=name == "submodule")
            self.writer.put_across(row, range(first_text_column, len(widths) + 1), text, style)

    def _draw_stub(self) -> None:
        """The headings over the row labels."""
        tab = self.tab
        texts = {tab.label_column: self.worksheet.stub}
        if self.has_basis:
            has_units = any(row.unit for row in self.rows.values())
            texts[tab.label_column + 1] = phrase("unit" if has_units else "basis")
        top = tab.heading_row - 1 if self._has_letters else tab.heading_row
        for column in range(1, min(tab.columns.values())):
            for row in range(top, tab.heading_row + 3):
                self.writer.put(row, column, texts.get(column) if row == tab.heading_row else None, _STUB)

    def _draw_steps(self) -> None:
        steps = {column: self.worksheet.columns[name].step for name, column in self.tab.columns.items()}
        if not any(steps.values()):
            return
        row = self.tab.heading_row - (2 if self._has_letters else 1)
        for step, run in groupby(range(1, max(steps) + 1), lambda column: steps.get(column, NO_TEXT)):
            columns = list(run)
            self.writer.put_across(row, range(columns[0], columns[-1] + 1), step, _STEP)

    def draw_column_heading(self, name: str) -> None:
        tab = self.tab
        declared = self.worksheet.columns[name]
        column = tab.columns[name]
        self.writer.sheet.set_width(column, self._width(name))
        if tab.heading_row > 1 and self._has_letters:
            self.writer.put(tab.heading_row - 1, column, declared.letter, HEADING)
        self.writer.put(tab.heading_row, column, declared.label, HEADING)
        for row, caption in enumerate((unit_line, formula_line), tab.heading_row + 1):
            if row < min(tab.rows.values(), default=row + 1):
                self.writer.put(row, column, caption(self.calc, self.worksheet, name), _CAPTION)

    def _label_style(self, name: str) -> Style:
        return TOTAL if self.rows[name].is_bold else CELL

    def draw_row_label(self, name: str) -> None:
        tab = self.tab
        row = self.rows[name]
        style = self._label_style(name)
        self.writer.put(tab.rows[name], tab.label_column, row.label, style)
        if self.has_basis and tab.label_column + 1 not in tab.columns.values():
            self.writer.put(tab.rows[name], tab.label_column + 1, row.basis, style)
        for column in tab.columns:
            self.shade_if_closed(name, column)

    def shade_if_closed(self, name: str, column: str) -> None:
        row = self.rows[name]
        if column not in row.rules:
            style = Style(SHADE if row.is_total else CLOSED)
            self.writer.put(self.tab.rows[name], self.tab.columns[column], None, style)

    def number_row(self, name: str) -> None:
        """Labels a row that an expert inserted in an open list. A word of theirs in its place stays."""
        row = self.tab.rows[name]
        label = self.writer.sheet.value(row, self.tab.label_column)
        if label.content != name and (not label.text or label.text.isdigit()):
            self.writer.put(row, self.tab.label_column, name)

    def _draw_groups(self) -> None:
        depth = self.tab.label_column - 1
        for level in range(1, depth + 1):
            for groups, run in groupby(self.rows.values(), lambda row, n=level: row.groups[:n]):  # type: ignore[misc]
                members = list(run)
                rows = range(self.tab.rows[members[0].id], self.tab.rows[members[-1].id] + 1)
                if len(groups) == level:
                    last_column = level if len(members[0].groups) > level else depth
                    self.writer.put_merged(rows, range(level, last_column + 1), groups[-1], CELL)
                elif not groups:
                    for row in rows:
                        self.writer.style(row, level, Style(SHADE, border=False))

    def _draw_footnotes(self, width: int) -> None:
        worksheet = self.worksheet
        notes = [worksheet.about] if self.index == 0 and worksheet.about else []
        notes += worksheet.sheets[self.index].footnotes
        if worksheet.open_list:
            notes.append(phrase("open-list"))
        for row, note in enumerate(notes, max(self.tab.rows.values()) + 2):
            self.writer.put_line(row, width, note, PROSE)
