"""Carries what is the expert's own into the filled workbook, and says what cannot be carried."""

from __future__ import annotations

from collections.abc import Iterator

from openpyxl.worksheet.worksheet import Worksheet as Sheet

from ..calculation.book import Book
from ..calculation.placement import lay_out
from ..core.findings import Finding, finding
from ..core.places import Place, quoted
from ..core.text import join, phrase
from ..core.values import Fault
from ..formats.excel_formulas.solver import Solver
from ..formats.grid import RawCell
from ..formats.xlsx.load import Original, formula_of
from ..formula.excel import is_marked
from ..reading.screen.reconcile import screen_content
from .listings import HEADING_ROW, WIDTHS
from .styles import SUBTITLE, Pen

_MOST_SOLVED = 5000


def copy_values(pen: Pen, book: Book, original: Original) -> None:
    """From a file that cannot be edited: every tab but those that are still just as we drew them."""
    fresh, ours = lay_out(book.form, pen.lang).tabs, {tab.name: key for key, tab in book.tabs.items()}
    for grid in original.grids:
        if key := ours.get(grid.name):
            tab, new = book.tabs[key], fresh[key]
            last = max(column for cells in grid.rows.values() for column in cells)
            if (tab.rows, tab.columns, tab.faulty) == (new.rows, new.columns, False) and last <= max(
                new.columns.values()
            ):
                del book.tabs[key]
                continue
        if grid.name not in original.generated.values():
            sheet = pen.workbook.create_sheet(grid.name.translate(dict.fromkeys(b"\\/*?:[]", "_"))[:31])
            if key:
                book.tabs[key].name = sheet.title
            for row, cells in grid.rows.items():
                for column, raw in cells.items():
                    pen.write(sheet.cell(row, column), None if is_marked(raw.formula) else raw.content)
    original.generated.clear()


def keep_results(pen: Pen, book: Book, original: Original) -> Iterator[Finding]:
    """The stored results of the expert's formulas, worked out again where they rest on our cells."""
    if not original.formulas:
        return
    ours = {place: address for address in book.form.rules if (place := book.placement.place(address))}
    tabs = {place.tab for place in ours}

    def known(place: Place) -> RawCell | None:
        return screen_content(book.calc, ours[place]) if place in ours else None

    solver, without = Solver(original.spreadsheet, known), []
    for cell, (kind, value) in original.formulas.items():
        place, formula = Place(cell.parent.title, cell.row, cell.column), formula_of(cell)
        rests = place.tab in tabs or any(quoted(tab) in formula or f"{tab}!" in formula for tab in tabs)
        stale = value is None or rests
        if place in ours:  # The result to store is the one that was counted.
            stale = not isinstance(book.calc[ours[place]], Fault)
        if (
            stale
            and len(solver.solved) < _MOST_SOLVED
            and (solved := solver.result(place))
            and not solved.problem
        ):
            kind, value = "n", solved.content
        pen.results[cell] = (kind, value)
        if value is None and place not in ours:
            without.append(place)
    if without:
        yield finding("note", "no-stored-result", None, str(without[0]), count=len(without))


def losses(original: Original, keeps_macros: bool) -> Iterator[Finding]:
    sheets = original.workbook.worksheets if original.workbook else ()
    charts = any(sheet._charts for sheet in sheets if sheet.title not in original.generated.values())
    kinds = original.losses + ["own-charts"] * charts + ["macros"] * (original.macros and not keeps_macros)
    if kinds:
        yield finding("warning", "not-kept", things=join(map(phrase, kinds)))


def remove_or_keep_as_old_copy(pen: Pen, sheet: Sheet, kind: str) -> None:
    """Removes a tab that each fill rewrites. If the expert has added to it, it stays as an old copy."""
    cells = list(sheet._cells.values())
    has_record = sheet.cell(HEADING_ROW, len(WIDTHS[kind]) + 1).value in phrase("issued-value")
    beside = kind != "lists" and any(
        c.column > len(WIDTHS[kind]) + (kind == "factors" and has_record) and c.value is not None
        for c in cells
    )
    printed = Place.parse((sheet.print_area or "").rpartition(":")[2], sheet.title)
    beneath = printed and any(cell.row > printed.row and cell.value is not None for cell in cells)
    drawn = sheet._images or len(sheet._charts) > (kind == "summary")
    if not (beside or beneath or drawn or any(cell.comment for cell in cells)):
        pen.workbook.remove(sheet)
        return
    for cell in cells:
        if isinstance(cell.value, str) and cell.value in phrase(f"{kind}-title"):
            pen.put(sheet, cell.row, cell.column, phrase("superseded"), SUBTITLE)
    sheet.title = f"{sheet.title[:20]} ({phrase('old')(pen.lang)})"
