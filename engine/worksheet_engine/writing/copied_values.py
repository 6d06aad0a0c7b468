"""For a file that cannot be edited in place: the values of its tabs, on those of a new workbook."""

from __future__ import annotations

from ..calculation.book import Book
from ..calculation.placement import Tab, lay_out
from ..formats.grid import Grid
from ..formats.xlsx.editor import WorkbookEditor
from ..formula.excel.marks import is_marked
from ..reading.open_file import SourceFile
from .sheet_writer import SheetWriter

_NOT_IN_A_NAME = dict.fromkeys(map(ord, "\\/*?:[]"), "_")
_LONGEST_NAME = 31


def copy_values(editor: WorkbookEditor, book: Book, source: SourceFile) -> None:
    """A tab of ours that is still just as we drew it is left to be drawn anew, and leaves `book.tabs`."""
    fresh = lay_out(book.form, book.inputs.lang).tabs
    keys = {tab.name: key for key, tab in book.tabs.items()}
    for grid in source.content.grids:
        key = keys.get(grid.name)
        if key and _is_as_drawn(grid, book.tabs[key], fresh[key]):
            del book.tabs[key]
        elif grid.name not in source.generated.values():
            sheet = editor.add_sheet(grid.name.translate(_NOT_IN_A_NAME)[:_LONGEST_NAME])
            if key:
                book.tabs[key].name = sheet.name
            writer = SheetWriter(sheet, book.inputs.lang)
            for row, cells in grid.rows.items():
                for column, raw in cells.items():
                    writer.write(row, column, None if is_marked(raw.formula) else raw.content)


def _is_as_drawn(grid: Grid, tab: Tab, fresh: Tab) -> bool:
    """The columns that a later format version added may be missing."""
    used = {column for cells in grid.rows.values() for column in cells}
    ours = {*range(1, min(fresh.columns.values())), *tab.columns.values(), *tab.helper_columns}
    return (
        tab.rows == fresh.rows and tab.label_column == fresh.label_column and used <= ours and not tab.faulty
    )
