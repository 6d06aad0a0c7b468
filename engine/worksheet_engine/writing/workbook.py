"""Writes a book: into the workbook that it came from if there is one, else into a new one."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import NamedTuple

from ..calculation.book import Book
from ..calculation.placement import Tab, new_tab
from ..core.findings import LEVELS, finding
from ..core.text import phrase
from ..declaration.model import COVER, SUMMARY
from ..formats.xlsx.dependents import refresh_results
from ..formats.xlsx.editor import WorkbookEditor
from ..formats.xlsx.load import refusing_damage
from ..formats.xlsx.sheet import Sheet
from ..reading.open_file import SourceFile
from .cell_formulas import CellFormulas
from .cell_writer import CellWriter
from .copied_values import copy_values
from .cover import draw_cover, link_contents
from .finish import finish_tabs
from .headings import Headings
from .listings import reuse
from .listings.checks import draw_checks
from .listings.factors import draw_factors, factors_arrangement
from .listings.layout import WIDTHS
from .listings.lists import draw_lists, has_own_lists
from .listings.summary import draw_summary, summary_arrangement
from .listings.unplaced import draw_unplaced, unplaced_lines
from .marks import mark_findings, places_in_error
from .restore import restore_tab
from .sheet_writer import SheetWriter
from .validation import add_validation

_ARRANGEMENTS = {"summary": summary_arrangement, "factors": factors_arrangement}


class Written(NamedTuple):
    """A workbook's bytes, and its book with the places and the findings of this new file."""

    data: bytes
    book: Book


def write_workbook(
    book: Book,
    source: SourceFile | None = None,
    as_xlsm: bool = False,
    additions: Callable[[WorkbookEditor, Book], None] | None = None,
) -> Written:
    """Changes neither the book nor its source. `additions` draws what a job adds to the usual tabs."""
    book = book.copy()
    if source and source.content.archive:
        editor = WorkbookEditor(source.content.archive, source.content.spreadsheet)
        listings = _open_our_tabs(editor, book, source.generated)
        if source.content.has_macros and not as_xlsm:
            book.findings.append(finding("warning", "not-kept"))
    else:
        editor = WorkbookEditor.new()
        listings = {}
        if source:
            copy_values(editor, book, source)
    _Drawing(editor, book, listings).draw()
    if additions:
        additions(editor, book)
    finish_tabs(editor, book)
    return Written(editor.to_bytes(as_xlsm), book)


def _open_our_tabs(editor: WorkbookEditor, book: Book, generated: Mapping[str, str]) -> dict[str, Sheet]:
    """Returns the listings, by kind."""
    with refusing_damage():
        for tab in book.tabs.values():
            editor.sheet(tab.name)
        return {kind: editor.sheet(name) for kind, name in generated.items()}


class _Drawing:
    """`returned` has the listings that the workbook came with, by kind."""

    def __init__(self, editor: WorkbookEditor, book: Book, returned: Mapping[str, Sheet]) -> None:
        self.editor = editor
        self.book = book
        self.lang = book.inputs.lang
        self.returned = returned

    def draw(self) -> None:
        editor = self.editor
        book = self.book
        self._draw_headings()
        listings = {kind: self._listing(kind) for kind in ("summary", "checks", "factors", "lists")}
        book.placement.tabs[SUMMARY, 0].name = listings["summary"].sheet.name
        draw_summary(listings["summary"], book)
        book.placement.factors = draw_factors(listings["factors"], book)
        self._draw_unplaced()
        self._write_cells()
        draw_lists(listings["lists"], book)
        cover = editor.sheet(book.placement.tabs[COVER, 0].name)
        names = {kind: writer.sheet.name for kind, writer in listings.items()}
        link_contents(SheetWriter(cover, self.lang), book, names, is_new=(COVER, 0) not in book.tabs)
        mark_findings(editor, book, is_returned=bool(book.tabs))
        self._draw_checks(listings["checks"])
        active = editor.workbook.active
        editor.show(active if active and active is not listings["lists"].sheet.tab else cover.tab)

    def _draw_headings(self) -> None:
        """A tab that the workbook lacks goes after the one that comes before it in a new workbook."""
        book = self.book
        position = 0
        for name in book.form.names:
            worksheet = book.form.worksheets[name]
            for index in range(len(worksheet.sheets)):
                fresh = new_tab(book.form, worksheet, index, self.lang)
                found = book.tabs.get((name, index))
                sheet = (
                    self.editor.sheet(found.name) if found else self.editor.add_sheet(fresh.name, position)
                )
                tab = book.placement.tabs[name, index] = found or fresh
                tab.name = sheet.name
                headings = Headings(SheetWriter(sheet, self.lang), book.calc, worksheet, index, tab)
                if found:
                    restore_tab(self.editor, headings, fresh)
                elif name == COVER:
                    draw_cover(headings)
                else:
                    headings.draw()
                position = self.editor.position(sheet) + 1

    def _listing(self, kind: str) -> SheetWriter:
        sheet = self.returned.get(kind)
        if not sheet:
            return SheetWriter.new(self.editor, phrase(kind)(self.lang), self.lang, WIDTHS[kind])
        if kind in _ARRANGEMENTS:
            arrangement = _ARRANGEMENTS[kind](sheet.grid(), self.book)
            return reuse.rearranged(self.editor, sheet, kind, arrangement, self.lang)
        has_additions = has_own_lists(sheet) if kind == "lists" else reuse.is_written_on(sheet, kind)
        return reuse.emptied(self.editor, sheet, kind, self.lang, has_additions)

    def _draw_unplaced(self) -> None:
        sheet = self.returned.get("unplaced")
        if lines := unplaced_lines(self.book):
            draw_unplaced(self._listing("unplaced"), lines)
        elif sheet and (reuse.is_written_on(sheet, "unplaced") or sheet.document.get("drawing")):
            reuse.keep_as_old_copy(self.editor, sheet, "unplaced", self.lang)
        elif sheet:
            self.editor.remove_sheet(sheet)

    def _write_cells(self) -> None:
        book = self.book
        tabs = book.placement.tabs
        vacant = {tab.name: _vacant_rows(self.editor.sheet(tab.name), tab) for tab in tabs.values()}
        formulas = CellFormulas(book.calc, book.placement, vacant)
        in_error = places_in_error(book)
        for (name, index), tab in tabs.items():
            sheet = self.editor.sheet(tab.name)
            cells = CellWriter(SheetWriter(sheet, self.lang), formulas, in_error)
            cells.write(book.form.worksheets[name], index, tab)
            add_validation(sheet, tab, book.form.rows[name], self.lang)
            book.findings += cells.findings

    def _draw_checks(self, writer: SheetWriter) -> None:
        """The expert's formulas may read the Checks tab, and may give it one more finding."""
        findings = self.book.findings
        findings.sort(key=lambda found: LEVELS.index(found.level))
        draw_checks(writer, self.book)
        unsolved = refresh_results(self.editor)
        beyond_inputs = [place for place in unsolved if not self.book.placement.address(place)]
        if beyond_inputs:
            findings.append(
                finding("note", "no-stored-result", None, str(beyond_inputs[0]), count=len(beyond_inputs))
            )
            draw_checks(reuse.emptied(self.editor, writer.sheet, "checks", self.lang, False), self.book)


def _vacant_rows(sheet: Sheet, tab: Tab) -> set[int]:
    """The rows between ours that have nothing in our columns."""
    ours = set(tab.rows.values())
    between = set(range(min(ours, default=0), max(ours, default=0))) - ours
    if not between:
        return between
    columns = set(tab.columns.values())
    return between - {row for row, column in sheet.filled() if column in columns}
