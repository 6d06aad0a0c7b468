"""Makes a returned listing ready to be drawn again, and keeps what the expert added to it."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from ...calculation.placement import LISTING_HEADING_ROW
from ...core.places import Place
from ...core.text import phrase
from ...formats.excel_formulas.syntax import Area, areas_of
from ...formats.xlsx.editor import WorkbookEditor
from ...formats.xlsx.references import TabChange
from ...formats.xlsx.sheet import Sheet
from ..page_setup import PRINT_AREA, set_page
from ..sheet_writer import SheetWriter
from ..styles import SUBTITLE
from .layout import WIDTHS


class Arrangement(NamedTuple):
    """`rows` and `columns` map each position of ours in a returned listing to its place in the new one.

    `obsolete` has the rows of ours that the new one lacks. `area` is the whole of the new one.
    """

    rows: Mapping[int, int]
    columns: Mapping[int, int]
    obsolete: Iterable[int]
    area: Area


def heading_rows(heading_row: int) -> dict[int, int]:
    """Where the title and the headings go, given the row in which the headings were found."""
    offset = heading_row - LISTING_HEADING_ROW
    return {row + offset: row for row in range(1, LISTING_HEADING_ROW + 1) if row + offset > 0}


def rearranged(
    editor: WorkbookEditor, sheet: Sheet, kind: str, arrangement: Arrangement, lang: str
) -> SheetWriter:
    """For a listing whose rows keep their meaning. What is beside a row, or points at it, follows it."""
    rows, columns, obsolete, area = arrangement
    for row in obsolete:
        for column in columns:
            sheet.cells.pop((row, column), None)
    if not _is_in_place(rows, area.bottom) or not _is_in_place(columns, area.right):
        editor.follow(TabChange(sheet.name, _moving(rows, area.bottom), _moving(columns, area.right)))
    return _ready(sheet, kind, area, lang)


def _is_in_place(positions: Mapping[int, int], size: int) -> bool:
    return len(positions) == size and all(old == new for old, new in positions.items())


def _moving(ours: Mapping[int, int], size: int) -> Callable[[int], int]:
    """All other positions come after ours, in the order that they had."""
    taken = sorted(ours)
    return lambda position: ours.get(position) or size + position - bisect_right(taken, position)


def emptied(editor: WorkbookEditor, sheet: Sheet, kind: str, lang: str, has_additions: bool) -> SheetWriter:
    """For a listing whose rows change their meaning. If it `has_additions`, it stays as an old copy."""
    if has_additions:
        name = sheet.name
        keep_as_old_copy(editor, sheet, kind, lang)
        return SheetWriter.new(editor, name, lang, WIDTHS[kind], editor.position(sheet))
    last_row = max((row for row, _ in sheet.cells), default=1)
    sheet.cells.clear()
    sheet.row_attributes.clear()
    return _ready(sheet, kind, Area("", 1, 1, last_row, len(WIDTHS[kind])), lang)


def is_written_on(sheet: Sheet, kind: str) -> bool:
    """Whether the expert wrote beside or beneath a listing, or commented on it."""
    printed = areas_of(sheet.workbook.defined(PRINT_AREA, sheet.tab), sheet.name)
    last_row = max((area.bottom for area in printed), default=None)
    outside = (column > len(WIDTHS[kind]) or (last_row and row > last_row) for row, column in sheet.filled())
    return any(outside) or bool(sheet.comments.texts())


def keep_as_old_copy(editor: WorkbookEditor, sheet: Sheet, kind: str, lang: str) -> None:
    for row, column in sheet.filled():
        if sheet.value(row, column).content in phrase(f"{kind}-title"):
            SheetWriter(sheet, lang).put(row, column, phrase("superseded"), SUBTITLE)
    name = editor.free_name(f"{sheet.name[:20]} ({phrase('old')(lang)})")
    editor.follow(TabChange(sheet.name, new_name=name))


def _ready(sheet: Sheet, kind: str, area: Area, lang: str) -> SheetWriter:
    """Without the merges and the links of the last drawing. A page that was set up stays as it is."""
    sheet.merges = [merge for merge in sheet.merges if merge.top > area.bottom or merge.left > area.right]
    for cell, link in list(sheet.links.items()):
        place = Place.parse(cell, sheet.name)
        if place and area._replace(tab=sheet.name).holds(place) and ":id=" not in link:
            del sheet.links[cell]
    if not sheet.document.get("pageSetup") or any(
        n not in sheet.columns for n in range(1, len(WIDTHS[kind]))
    ):
        set_page(sheet, WIDTHS[kind])
    return SheetWriter(sheet, lang)
