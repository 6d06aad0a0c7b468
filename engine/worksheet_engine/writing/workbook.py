"""Writes a book: on the workbook that it came from if there is one, else on a new one."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from openpyxl import Workbook
from openpyxl.worksheet.worksheet import Worksheet as Sheet

from ..calculation.book import Book
from ..calculation.inputs import TableLine
from ..calculation.placement import Tab, new_tab
from ..core.findings import LEVELS
from ..core.places import Place, letters
from ..core.text import join, phrase
from ..core.values import Fault, plain_value
from ..declaration.model import COVER, SUMMARY
from ..formats.grid import Spreadsheet
from ..formats.xlsx.insert_rows import insert_rows
from ..formats.xlsx.load import Original, load
from ..formats.xlsx.package import unpack
from ..formats.xlsx.save import workbook_bytes
from ..reading.open_file import SourceFile
from . import cover, listings
from .cell_formulas import CellFormulas
from .cell_writer import CellWriter
from .experts_content import copy_values, keep_results, losses, remove_or_keep_as_old_copy
from .headings import Headings
from .page_setup import protect
from .styles import Pen
from .validation import validate

_CHART_ROWS = 22


class Written(NamedTuple):
    """A workbook's bytes, and its book with the places and the findings of this new file."""

    data: bytes
    book: Book


def write_workbook(
    book: Book,
    source: SourceFile | None = None,
    keeps_macros: bool = False,
    additions: Callable[[Pen, Book], None] | None = None,
) -> Written:
    """Changes neither the book nor its source. `additions` draws what a job adds to the usual tabs."""
    book = book.copy()
    pen = _compose(book, _editable(source), keeps_macros)
    if additions:
        additions(pen, book)
    return Written(workbook_bytes(pen.workbook, pen.results), book)


def _editable(source: SourceFile | None) -> Original:
    if not source:
        return Original(None, Spreadsheet([]))
    package = source.content.package
    original = load(unpack(package), editable=True) if package else Original(None, Spreadsheet([]))
    original.spreadsheet = source.content.spreadsheet
    original.generated = dict(source.generated)
    return original


def _compose(book: Book, original: Original, keeps_macros: bool) -> Pen:
    pen = Pen(original.workbook or Workbook(), book.inputs.lang)
    if not original.workbook:
        pen.workbook.remove(pen.workbook.active)
        pen.workbook.properties.creator = "worksheets"
        copy_values(pen, book, original)
    pen.workbook.template = False
    if not keeps_macros:
        pen.workbook.vba_archive = None
    book.findings += [*losses(original, keeps_macros), *keep_results(pen, book, original)]
    active = pen.workbook.active.title if original.workbook and pen.workbook.active else ""
    new_cover = (COVER, 0) not in book.tabs
    _frames(pen, book, original)
    sheets = _listings(pen, book, original)
    writer = _cells(pen, book, original)
    book.findings = sorted(book.findings + writer.findings, key=lambda found: LEVELS.index(found.level))
    _marks(pen, book, writer)
    listings.keep_warnings(pen, sheets["lists"], book)
    listings.draw_checks(pen, sheets["checks"], book)
    for kind, sheet in sheets.items():
        if kind not in ("unplaced", "lists"):
            last = sheet.max_row + _CHART_ROWS * len(sheet._charts)
            sheet.print_area = f"A1:{letters(len(listings.WIDTHS[kind]))}{last}"
            protect(sheet)
    names = {key: tab.name for key, tab in book.placement.tabs.items()}
    listed = {phrase(f"{kind}-title"): sheets[kind].title for kind in ("summary", "checks", "factors")}
    cover.link_contents(
        pen, pen.workbook[names[COVER, 0]], cover.contents(book.form, names) | listed, new_cover
    )
    show(pen, active if active in pen.workbook.sheetnames else names[COVER, 0])
    return pen


def show(pen: Pen, tab: str) -> None:
    """With two tabs selected, Excel would type into both."""
    pen.workbook[tab].sheet_state = "visible"
    pen.workbook.active = pen.workbook[tab]
    for sheet in pen.workbook.worksheets:
        sheet.sheet_view.tabSelected = sheet.title == tab


def _frames(pen: Pen, book: Book, original: Original) -> None:
    position = 0
    for name in book.form.names:
        worksheet = book.form.worksheets[name]
        for index in range(len(worksheet.sheets)):
            fresh = new_tab(book.form, worksheet, index, pen.lang)
            tab = book.placement.tabs[name, index] = book.tabs.get((name, index), fresh)
            frame = Headings(pen, book.calc, worksheet, index, tab)
            if tab is not fresh:
                _restore(pen.workbook[tab.name], frame, fresh, original)
            else:
                sheet = pen.new_sheet(tab.name, cover.WIDTHS if name == COVER else frame.widths(), position)
                tab.name = sheet.title
                cover.draw_cover(sheet, frame) if name == COVER else frame.draw(sheet)
            position = pen.workbook.sheetnames.index(tab.name) + 1


def _restore(sheet: Sheet, frame: Headings, fresh: Tab, original: Original) -> None:
    """Adds the rows and columns that a returned tab lacks."""
    tab = frame.tab
    if tab.rows and not sheet.cell(tab.heading_row, max(tab.columns.values(), default=1)).has_style:
        frame.add_styles(sheet)
    for name, row in tab.rows.items():
        if frame.rows[name].family == "" and sheet.cell(row, tab.label_column).value != name:
            frame.number(sheet, name)
    if tab.faulty:
        return
    wanted: list[tuple[int, str]] = []
    before = min(tab.rows.values(), default=tab.heading_row + 3)
    for name in fresh.rows:
        if name in tab.rows:
            before = tab.rows[name] + 1
        else:
            wanted.append((before, name))
    if wanted:
        wanted.sort(key=lambda pair: pair[0])
        moved = insert_rows(sheet, [before for before, _ in wanted], original.formulas)
        tab.rows = {name: moved(row) for name, row in tab.rows.items()}
        tab.rows.update({name: before + count for count, (before, name) in enumerate(wanted)})
        for _, name in wanted:
            frame.row(sheet, name)
    for name in frame.worksheet.sheets[frame.index].columns:
        if name not in tab.columns:
            tab.columns[name] = 1 + max(c for (_, c), cell in sheet._cells.items() if cell.value is not None)
            frame.column(sheet, name)


def _listings(pen: Pen, book: Book, original: Original) -> dict[str, Sheet]:
    """All but the Checks tab are drawn here: that one waits for the last finding."""
    without_place = [
        TableLine(*address, value.typed if isinstance(value, Fault) else plain_value(value))
        for address, value in book.calc.entered.items()
        if not book.placement.place(address) and value != Fault()
    ]
    unplaced, sheets = book.inputs.unplaced + without_place, {}
    for kind in ("summary", "checks", "factors", "lists", "unplaced"):
        name, position = original.generated.get(kind), None
        if name:
            position = pen.workbook.sheetnames.index(name)
            remove_or_keep_as_old_copy(pen, pen.workbook[name], kind)
        if kind != "unplaced" or unplaced:
            sheets[kind] = pen.new_sheet(name or phrase(kind)(pen.lang), listings.WIDTHS[kind], position)
    book.placement.tabs[SUMMARY, 0].name = sheets["summary"].title
    book.placement.factors.clear()
    listings.draw_summary(pen, sheets["summary"], book)
    listings.draw_factors(pen, sheets["factors"], book)
    listings.draw_lists(pen, sheets["lists"], book)
    if unplaced:
        listings.draw_unplaced(pen, sheets["unplaced"], unplaced)
    return sheets


def _cells(pen: Pen, book: Book, original: Original) -> CellWriter:
    vacant = {tab.name: _vacant(pen.workbook[tab.name], tab) for tab in book.placement.tabs.values()}
    writer = CellWriter(pen, CellFormulas(book.calc, book.placement, vacant), original.formulas)
    for (name, index), tab in book.placement.tabs.items():
        sheet = pen.workbook[tab.name]
        writer.write(sheet, book.form.worksheets[name], index, tab)
        validate(sheet, tab, book.form.rows[name], pen.lang)
    return writer


def _vacant(sheet: Sheet, tab: Tab) -> set[int]:
    ours, columns = set(tab.rows.values()), set(tab.columns.values())
    between = set(range(min(ours, default=0), max(ours, default=0))) - ours
    cells = sheet._cells.items() if between else ()
    return between - {row for (row, column), cell in cells if column in columns and cell.value is not None}


def _marks(pen: Pen, book: Book, writer: CellWriter) -> None:
    tabs = {tab.name for tab in book.placement.tabs.values()}
    for found in book.findings:
        place = Place.parse(book.where(found))
        if place and place.tab in tabs and (found.address or book.tabs):
            cell = pen.workbook[place.tab].cell(place.row, place.column)
            if found.level == "error":
                writer.mark(cell, found)
            elif found.code in ("typed-over", "marks-ignored"):
                writer.comment(cell, found, lasting=True)
            if found.lasting:
                writer.comment(cell, replace(found, text=join([found.text, phrase("kept-warning")], " ")))
