"""Writes a book: into the workbook that it came from if there is one, else into a new one."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple, TypeAlias

from ..calculation.book import Book
from ..calculation.placement import SheetKey, Tab, new_tab
from ..core.findings import LEVELS, Finding, finding
from ..core.places import Place
from ..core.text import Text, phrase
from ..declaration.model import COVER, SUMMARY
from ..formats.grid import Grid
from ..formats.xlsx.dependents import refresh_results
from ..formats.xlsx.editor import WorkbookEditor
from ..formats.xlsx.load import refusing_damage
from ..formats.xlsx.references import TabChange
from ..formats.xlsx.sheet import Sheet
from ..reading.open_file import SourceFile
from .cell_formulas import CellFormulas
from .cell_references import CellReferences
from .cell_writer import CellWriter, full_rows
from .copied_values import copy_values
from .cover import draw_cover, link_contents, update_cover
from .finish import finish_tabs
from .headings import Headings
from .helper_columns import HelperColumns
from .listings import factors, reuse, summary
from .listings.checks import draw_checks
from .listings.factors import draw_factors, factor_ids, find_factors
from .listings.layout import WIDTHS
from .listings.lists import draw_lists, has_own_lists
from .listings.summary import draw_summary, find_summary
from .listings.table import Table, completed_table, new_table
from .listings.unplaced import draw_unplaced, unplaced_lines
from .lookup_tables import FactorColumns, LookupTables
from .marks import mark_findings, places_in_error
from .restore import restore_tab
from .sheet_writer import SheetWriter
from .title_block import write_owner
from .validation import add_validation

# Draws what a job adds to the usual tabs.
Additions: TypeAlias = Callable[[WorkbookEditor, Book], None]


class Written(NamedTuple):
    """A workbook's bytes, and its book with the places and the findings of this new file."""

    data: bytes
    book: Book


def write_workbook(
    book: Book,
    source: SourceFile | None = None,
    as_xlsm: bool = False,
    additions: Additions | None = None,
) -> Written:
    """Changes neither the book nor its source."""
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
        for (name, _), tab in book.tabs.items():
            editor.sheet(tab.name).to_be_rewritten = partial(full_rows, tab, book.form.rows[name])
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
        summary_writer, summary_table = self._table(
            "summary", summary.HEADINGS, book.form.rows[SUMMARY], find_summary
        )
        checks_writer = self._listing("checks")
        factors_writer, factors_table = self._table(
            "factors", factors.HEADINGS, factor_ids(book), find_factors
        )
        listings = {
            "summary": summary_writer,
            "checks": checks_writer,
            "factors": factors_writer,
            "lists": self._listing("lists"),
        }
        draw_summary(summary_writer, book, summary_table)
        book.placement.factors = draw_factors(factors_writer, book, factors_table)
        book.findings = [_following(found, editor.changes) for found in book.findings]
        self._draw_unplaced()
        self._write_cells(FactorColumns(factors_table.columns["id"], factors_table.columns["applies"]))
        draw_lists(listings["lists"], book)
        cover = editor.sheet(book.placement.tabs[COVER, 0].name)
        names = {kind: writer.sheet.name for kind, writer in listings.items()}
        link_contents(SheetWriter(cover, self.lang), book, names, is_new=(COVER, 0) not in book.tabs)
        update_cover(SheetWriter(cover, self.lang))
        mark_findings(editor, book, is_returned=bool(book.tabs))
        book.findings.sort(key=lambda found: LEVELS.index(found.level))
        draw_checks(checks_writer, book)
        self._refresh_experts_results()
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
        has_additions = has_own_lists(sheet) if kind == "lists" else reuse.is_written_on(sheet, kind)
        return reuse.emptied(self.editor, sheet, kind, self.lang, has_additions)

    def _table(
        self,
        kind: str,
        headings: Sequence[str],
        rows: Iterable[str],
        find: Callable[[Grid, Book], tuple[Table, list[int]]],
    ) -> tuple[SheetWriter, Table]:
        sheet = self.returned.get(kind)
        if not sheet:
            writer = self._listing(kind)
            return writer, new_table(writer, kind, headings, rows)
        found, obsolete = find(sheet.grid(), self.book)
        if not found.rows and len(found.columns) < len(headings) - 1:
            writer = reuse.emptied(self.editor, sheet, kind, self.lang, has_additions=True)
            return writer, new_table(writer, kind, headings, rows)
        writer = SheetWriter(sheet, self.lang)
        return writer, completed_table(self.editor, writer, kind, found, headings, rows, obsolete)

    def _draw_unplaced(self) -> None:
        sheet = self.returned.get("unplaced")
        if lines := unplaced_lines(self.book):
            draw_unplaced(self._listing("unplaced"), lines)
        elif sheet and (reuse.is_written_on(sheet, "unplaced") or sheet.document.get("drawing")):
            reuse.keep_as_old_copy(self.editor, sheet, "unplaced", self.lang)
        elif sheet:
            self.editor.remove_sheet(sheet)

    def _write_cells(self, factor_columns: FactorColumns) -> None:
        book = self.book
        tabs = book.placement.tabs
        sheets = {key: self.editor.sheet(tab.name) for key, tab in tabs.items()}
        formulas = CellFormulas(self._references(sheets, factor_columns))
        in_error = places_in_error(book)
        for (name, index), tab in tabs.items():
            worksheet = book.form.worksheets[name]
            writer = SheetWriter(sheets[name, index], self.lang)
            CellWriter(writer, formulas, worksheet, index, in_error).write(tab)
            write_owner(writer, formulas.references, worksheet, tab)
        for (name, _), helpers in formulas.references.helpers.items():
            helpers.finish(book.form.worksheets[name], self.lang)
        for (name, index), tab in tabs.items():
            sheet = sheets[name, index]
            add_validation(sheet, tab, book.form.rows[name], self.lang)
        book.findings += (finding("warning", "formula-too-long", cell) for cell in sorted(formulas.too_long))

    def _references(self, sheets: Mapping[SheetKey, Sheet], factor_columns: FactorColumns) -> CellReferences:
        def printed(place: Place) -> str:
            return str(self.editor.sheet(place.tab).value(place.row, place.column).content)

        book = self.book
        tabs = book.placement.tabs
        helpers = {key: HelperColumns(sheets[key], tab) for key, tab in tabs.items()}
        tables = LookupTables(book.form, self.lang, book.placement, factor_columns, printed)
        vacant = {key: _vacant_rows(sheets[key], tab) for key, tab in tabs.items()}
        references = CellReferences(book.calc, book.placement, helpers, tables, vacant)
        for key, slots in references.row_slots.items():
            for slot in slots:
                helpers[key].column(slot)
        return references

    def _refresh_experts_results(self) -> None:
        """Comes last, since their formulas may read the Checks tab. The note is of this fill alone."""
        unsolved = [place for place in refresh_results(self.editor) if not self.book.placement.address(place)]
        if unsolved:
            note = finding("note", "no-stored-result", None, str(unsolved[0]), count=len(unsolved))
            self.book.findings.append(note)


def _following(found: Finding, changes: Iterable[TabChange]) -> Finding:
    """The cells that a finding names follow the rows and the columns that were put back."""
    for change in changes:
        text = Text(*map(change.in_prose, found.text))
        found = replace(found, text=text, where=change.in_prose(found.where))
    return found


def _vacant_rows(sheet: Sheet, tab: Tab) -> set[int]:
    """The rows between ours that have nothing in our columns."""
    ours = set(tab.rows.values())
    between = set(range(min(ours, default=0), max(ours, default=0))) - ours
    if not between:
        return between
    columns = set(tab.columns.values())
    return between - {row for row, column in sheet.filled() if column in columns}
