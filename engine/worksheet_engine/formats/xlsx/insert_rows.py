"""Inserts rows as a spreadsheet does: what points at the cells beneath follows them."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Callable, Iterable

from openpyxl.cell.cell import Cell
from openpyxl.formatting.formatting import ConditionalFormattingList
from openpyxl.worksheet.cell_range import MultiCellRange
from openpyxl.worksheet.worksheet import Worksheet as Sheet

_LAST_ROW = 1_048_576
_END = r"\$?[A-Z]{0,3}\$?[0-9]+"
_TEXT_OR_RANGE = re.compile(
    rf"""("(?:[^"]|"")*")|(?<![\w.$\]])(?:('(?:[^']|'')+'|[\w.]+)!)?({_END}:{_END}|\$?[A-Z]{{1,3}}\$?[0-9]+)(?![\w(!])"""
)


def insert_rows(sheet: Sheet, before: list[int], formulas: Iterable[Cell]) -> Callable[[int], int]:
    """One row before each of `before`, which is sorted. Returns what becomes of a row's number."""

    def moved(row: int) -> int:
        return min(_LAST_ROW, row + bisect_right(before, row))

    def followed(text: str, on_sheet: bool = True) -> str:
        def reference(match: re.Match[str]) -> str:
            tab = (match[2] or "").strip("'").replace("''", "'")
            if match[1] or not (tab.lower() == sheet.title.lower() if tab else on_sheet):
                return match[0]
            return match[0].removesuffix(match[3]) + re.sub(
                "[0-9]+", lambda m: str(moved(int(m[0]))), match[3]
            )

        return _TEXT_OR_RANGE.sub(reference, text)

    _move_cells(sheet, moved)
    _move_ranges(sheet, followed)
    for cell in formulas:
        if isinstance(cell.value, str):
            cell.value = followed(cell.value, cell.parent is sheet)
        elif getattr(cell.value, "text", None):
            cell.value.text = followed(cell.value.text, cell.parent is sheet)
            cell.value.ref = followed(cell.value.ref, cell.parent is sheet)
    for other in (sheet.parent, *sheet.parent.worksheets):
        for name in other.defined_names.values():
            name.attr_text = followed(name.attr_text, False)
        for link in filter(None, (cell.hyperlink for cell in getattr(other, "_cells", {}).values())):
            link.location = link.location and followed(link.location, other is sheet)
        for series in (s for chart in getattr(other, "_charts", ()) for s in chart.series):
            for source in filter(None, (series.val, series.cat, series.xVal, series.yVal)):
                if data := source.numRef or getattr(source, "strRef", None):
                    data.f = followed(data.f, False)
    return moved


def _move_cells(sheet: Sheet, moved: Callable[[int], int]) -> None:
    cells = list(sheet._cells.values())
    for cell in cells:
        cell.row = moved(cell.row)
        if cell.hyperlink:
            cell.hyperlink.ref = cell.coordinate
    sheet._cells = {(cell.row, cell.column): cell for cell in cells}
    heights = list(sheet.row_dimensions.items())
    sheet.row_dimensions.clear()
    for row, height in heights:
        height.index = moved(row)
        sheet.row_dimensions[height.index] = height
    merges = list(sheet.merged_cells.ranges)
    for merged in merges:
        merged.min_row, merged.max_row = moved(merged.min_row), moved(merged.max_row)
    sheet.merged_cells.ranges = set(merges)
    for picture in (*sheet._images, *sheet._charts):
        for corner in filter(None, (getattr(picture.anchor, end, None) for end in ("_from", "to"))):
            corner.row = moved(corner.row + 1) - 1


def _move_ranges(sheet: Sheet, followed: Callable[[str], str]) -> None:
    for validation in sheet.data_validations.dataValidation:
        validation.sqref = MultiCellRange(followed(str(validation.sqref)))
        validation.formula1 = validation.formula1 and followed(validation.formula1)
    earlier, sheet.conditional_formatting = sheet.conditional_formatting, ConditionalFormattingList()
    for cells in earlier:
        for rule in cells.rules:
            rule.formula = [followed(formula) for formula in rule.formula]
            sheet.conditional_formatting.add(followed(str(cells.sqref)), rule)
    tables = sheet.tables.values()
    for ranged in filter(None, (sheet.auto_filter, *tables, *(table.autoFilter for table in tables))):
        if ranged.ref:
            ranged.ref = followed(ranged.ref)
    if sheet.print_area:
        sheet.print_area = followed(sheet.print_area)
