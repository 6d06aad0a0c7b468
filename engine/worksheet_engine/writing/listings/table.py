"""A listing whose rows keep their meaning from fill to fill, so that each stays where it stands."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass

from ...calculation.placement import LISTING_HEADING_ROW
from ...core.text import Index, phrase
from ...formats.grid import Grid
from ...formats.xlsx.editor import WorkbookEditor
from ...formats.xlsx.references import TabChange
from ...formats.xlsx.stylesheet import Style
from ...reading.locate import find_headings
from ..insertion import insertion
from ..page_setup import keep_headings_in_view, set_page
from ..sheet_writer import Content, SheetWriter
from ..styles import CELL, HEADING, TITLE
from .layout import FIRST_ROW, WIDTHS, begin_listing


@dataclass
class Table:
    """`columns` go by the names of their headings' phrases."""

    heading_row: int
    columns: dict[str, int]
    rows: dict[str, int]

    @classmethod
    def found_in(cls, grid: Grid, headings: Iterable[str]) -> Table:
        """With no rows yet."""
        heading_row, headed = find_headings(grid.top, Index((name, phrase(name)) for name in headings))
        return cls(heading_row, {names[0]: column for column, names in reversed(headed.items())}, {})

    def put(
        self, writer: SheetWriter, row: str, contents: Mapping[str, Content], style: Style = CELL
    ) -> None:
        for name, content in contents.items():
            writer.put(self.rows[row], self.columns[name], content, style)


def new_table(writer: SheetWriter, kind: str, headings: Sequence[str], rows: Iterable[str]) -> Table:
    begin_listing(writer, kind, headings)
    columns = {name: column for column, name in enumerate(headings, 1)}
    return Table(LISTING_HEADING_ROW, columns, {name: row for row, name in enumerate(rows, FIRST_ROW)})


def completed_table(
    editor: WorkbookEditor,
    writer: SheetWriter,
    kind: str,
    found: Table,
    headings: Sequence[str],
    rows: Iterable[str],
    obsolete: Collection[int],
) -> Table:
    """Puts back what a returned table lacks, and empties the `obsolete` rows of ours."""
    sheet = writer.sheet
    has_lost_its_look = not sheet.cell(found.heading_row, min(found.columns.values())).style
    for row in obsolete:
        for column in found.columns.values():
            sheet.cells.pop((row, column), None)
    new_rows = insertion(rows, found.rows, found.heading_row + 1)
    new_columns = insertion(headings, found.columns, 1)
    if new_rows.added or new_columns.added:
        editor.follow(TabChange(sheet.name, new_rows.moved, new_columns.moved))
    table = Table(found.heading_row, new_columns.applied_to(found.columns), new_rows.applied_to(found.rows))
    for name, width in zip(headings, WIDTHS[kind], strict=False):
        if has_lost_its_look or name in new_columns.added:
            sheet.set_width(table.columns[name], width)
    for name in headings:
        writer.put(table.heading_row, table.columns[name], phrase(name), HEADING)
    if has_lost_its_look:
        _give_back_the_look(writer, kind, table)
    return table


def _give_back_the_look(writer: SheetWriter, kind: str, table: Table) -> None:
    sheet = writer.sheet
    set_page(sheet, ())
    keep_headings_in_view(sheet, range(table.heading_row, table.heading_row + 1))
    for row, column in sheet.filled():
        if sheet.value(row, column).content in phrase(f"{kind}-title"):
            writer.style(row, column, TITLE._replace(wrap=False))
