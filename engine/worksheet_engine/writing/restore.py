"""Puts back the rows and the columns that a returned tab lacks."""

from __future__ import annotations

from collections.abc import Callable

from ..calculation.placement import Tab
from ..formats.excel_formulas.syntax import areas_of
from ..formats.xlsx.editor import WorkbookEditor
from ..formats.xlsx.references import TabChange
from ..formats.xlsx.sheet import Sheet
from ..formats.xlsx.xml_text import attributes_of
from .headings import Headings
from .insertion import insertion


def restore_tab(editor: WorkbookEditor, headings: Headings, fresh: Tab) -> None:
    """`headings.tab` is changed to match. `fresh` is the same tab in a new workbook."""
    tab = headings.tab
    sheet = headings.writer.sheet
    last_heading = sheet.cell(tab.heading_row, max(tab.columns.values(), default=1))
    if tab.rows and not last_heading.style:
        headings.add_styles()
    for name in tab.rows:
        if headings.rows[name].family == "":
            headings.number_row(name)
    if not tab.faulty:
        _restore_rows(editor, headings, fresh)
        _restore_columns(editor, headings, fresh)


def _restore_rows(editor: WorkbookEditor, headings: Headings, fresh: Tab) -> None:
    tab = headings.tab
    moved, added = insertion(fresh.rows, tab.rows, tab.heading_row + 3)
    if added:
        editor.follow(TabChange(tab.name, new_row=moved))
        tab.rows = {name: moved(row) for name, row in tab.rows.items()} | added
    for name in added:
        headings.draw_row_label(name)


def _restore_columns(editor: WorkbookEditor, headings: Headings, fresh: Tab) -> None:
    tab = headings.tab
    moved, added = insertion(fresh.columns, tab.columns, tab.label_column + 1)
    if not added:
        return
    sheet = headings.writer.sheet
    if _would_split_a_table(sheet, moved):
        last = max(column for _, column in sheet.filled())
        tab.columns |= {name: column for column, name in enumerate(added, last + 1)}
    else:
        editor.follow(TabChange(tab.name, new_column=moved))
        tab.columns = {name: moved(column) for name, column in tab.columns.items()} | added
        tab.helper_columns = list(map(moved, tab.helper_columns))
    for name in added:
        headings.draw_column_heading(name)
        for row in tab.rows:
            headings.shade_if_closed(row, name)


def _would_split_a_table(sheet: Sheet, moved: Callable[[int], int]) -> bool:
    """An Excel table, or a filter, describes each of its columns by position."""
    links = sheet.package.relationships(sheet.tab.part)
    tables = [sheet.package.text(link.part) for link in links if link.kind == "table" and link.part]
    if "filterColumn" in sheet.document.get("autoFilter"):
        tables.append(sheet.document.get("autoFilter"))
    areas = (area for xml in tables for area in areas_of(attributes_of(xml).get("ref", ""), ""))
    return any(moved(area.right) - moved(area.left) != area.right - area.left for area in areas)
