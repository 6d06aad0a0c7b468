"""The hidden columns of a tab, whose cells take care of keys, empty cells and errors for the visible ones."""

from __future__ import annotations

import re
from functools import cached_property

from ..calculation.placement import Tab
from ..core.text import Text, phrase
from ..declaration.model import Worksheet
from ..formats.excel_formulas.syntax import areas_of
from ..formats.grid import RawCell
from ..formats.xlsx.sheet import Cell, Sheet
from ..formula.excel.layout import Slot
from ..formula.excel.marks import is_marked
from ..reading.workbook.helper_cells import is_helper_content
from .sheet_writer import SheetWriter

_WIDTH = 12
# A rule or a merge that reaches further is for whole rows.
_FAR_COLUMN = 1000


class HelperColumns:
    """Each slot takes the next of the columns that the tab came with, and then one beyond all in use."""

    def __init__(self, sheet: Sheet, tab: Tab) -> None:
        self.sheet = sheet
        self.tab = tab
        self._columns: dict[Slot, int] = {}
        self._written: set[tuple[int, int]] = set()
        self._displaced: list[tuple[int, Cell]] = []

    @cached_property
    def _last_column(self) -> int:
        return max(_last_column_in_use(self.sheet), *self.tab.columns.values(), *self.tab.helper_columns, 1)

    def _new_column(self) -> int:
        self._last_column += 1
        return self._last_column

    def column(self, slot: Slot) -> int:
        if slot not in self._columns:
            at_hand = self.tab.helper_columns
            if len(at_hand) == len(self._columns):
                at_hand.append(self._new_column())
            self._columns[slot] = at_hand[len(self._columns)]
        return self._columns[slot]

    def put(self, row: int, row_id: str, slot: Slot, result: RawCell) -> None:
        column = self._columns.get(slot) or self.column(slot)
        at = (row, column)
        cell = self.sheet.cell(row, column)
        if cell.body and cell.value != result and not is_helper_content(cell.value, row_id):
            self._displaced.append((row, self.sheet.cells.pop(at)))
            cell = self.sheet.cell(row, column)
        cell.set_formula(result)
        self._written.add(at)

    def finish(self, worksheet: Worksheet, lang: str) -> None:
        self._clear_leftovers()
        writer = SheetWriter(self.sheet, lang)
        heading_row = self.tab.heading_row
        has_room = heading_row + 1 < min(self.tab.rows.values(), default=0)
        captions = {column: _caption(slot, worksheet) for slot, column in self._columns.items()}
        for column in self.tab.helper_columns:
            self.sheet.set_width(column, _WIDTH, hidden=True)
            writer.write(heading_row, column, phrase("helper"))
            if has_room:
                writer.write(heading_row + 1, column, captions.get(column))
        self._move_displaced_to_the_margin()

    def _clear_leftovers(self) -> None:
        """Those of a slot that a row does not use, and those that came with a copy of a row."""
        columns = set(self.tab.helper_columns)
        row_ids = {row: name for name, row in self.tab.rows.items()}
        for at in [at for at in self.sheet.cells if at[1] in columns and at not in self._written]:
            row, _ = at
            cell = self.sheet.cells[at]
            if row in row_ids and cell.body and not is_helper_content(cell.value, row_ids[row]):
                self._displaced.append((row, self.sheet.cells.pop(at)))
            elif row in row_ids or is_marked(cell.value.formula):
                cell.set_content(None)

    def _move_displaced_to_the_margin(self) -> None:
        """What an expert put in a hidden cell is not lost."""
        first = self._new_column() if self._displaced else 0
        for row, cell in self._displaced:
            column = first
            while (row, column) in self.sheet.cells and self.sheet.cells[row, column].body:
                column += 1
            self.sheet.cells[row, column] = cell


def _caption(slot: Slot, worksheet: Worksheet) -> Text:
    column = worksheet.columns.get(slot.column)
    return phrase(f"helper-{slot.kind}", column=(column.letter or column.label) if column else "")


def _last_column_in_use(sheet: Sheet) -> int:
    """Hiding a column would hide a comment, a drop-down or a part of a picture in it too."""
    columns = [column for _, column in (*sheet.filled(), *sheet.comments.texts())]
    sheet.store_lists()
    xml = "".join(sheet.document.children)
    ranges = " ".join(re.findall(r'(?:\s(?:ref|sqref)="|<xm:sqref>)([A-Z0-9: ]+)', xml))
    is_dimension = "".join(re.findall(r'ref="([^"]*)', sheet.document.get("dimension")))
    columns += (area.right for area in areas_of(ranges.replace(is_dimension, "", 1), ""))
    for link in sheet.package.relationships(sheet.tab.part):
        if link.kind in ("drawing", "table") and link.part:
            part = sheet.package.text(link.part)
            xml += part
            columns += (
                area.right for cells in re.findall(r'\sref="([^"]*)', part) for area in areas_of(cells, "")
            )
    columns += (int(column) + 1 for column in re.findall(r"<(?:\w+:)?col>\s*([0-9]+)", xml))
    filled = {column for _, column in sheet.filled()}
    return max((column for column in columns if column < _FAR_COLUMN or column in filled), default=1)
