"""Makes a returned listing ready to be drawn anew, and keeps what the expert added to it."""

from __future__ import annotations

from itertools import chain, count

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
    return any(outside) or bool(sheet.comments.texts()) or _has_text_between_its_tables(sheet)


def _has_text_between_its_tables(sheet: Sheet) -> bool:
    """The cells of our tables have borders, unless the copy has lost its look."""
    cells = [sheet.cells[at] for at in sheet.filled()]
    has_borders = any(sheet.styles.look(cell.style).has_border for cell in cells)
    lines = ("no-findings", "more-findings", "departures", "no-departures")
    endings = tuple(text.rpartition("}")[2] for name in lines for text in phrase(name))
    bare = (
        cell.value.text
        for (row, _), cell in sheet.cells.items()
        if row > LISTING_HEADING_ROW and cell.body and not sheet.styles.look(cell.style).has_border
    )
    return has_borders and any(text and not text.endswith(endings) for text in bare)


def keep_as_old_copy(editor: WorkbookEditor, sheet: Sheet, kind: str, lang: str) -> None:
    for row, column in sheet.filled():
        if sheet.value(row, column).content in phrase(f"{kind}-title"):
            SheetWriter(sheet, lang).put(row, column, phrase("superseded"), SUBTITLE)
    old = phrase("old")(lang)
    marks = chain([old], (f"{old} {number}" for number in count(2)))
    names = (f"{sheet.name[:18]} ({mark})" for mark in marks)
    name = next(name for name in names if editor.free_name(name) == name)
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
