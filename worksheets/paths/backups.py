"""Writes an output without destroying anyone's work: what would be lost is kept as NAME.backup.xlsx."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from itertools import count
from pathlib import Path

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.findings import Finding, finding
from worksheet_engine.core.text import phrase
from worksheet_engine.declaration.catalog import Catalog
from worksheet_engine.declaration.model import COVER, UNITS
from worksheet_engine.errors import WorksheetsError
from worksheet_engine.formats.file_kinds import ZIP, content_of
from worksheet_engine.formats.grid import RawCell
from worksheet_engine.formats.safe_files import copy_file, is_saved_by_others, read_file, write_file
from worksheet_engine.formats.xlsx.load import foreign_parts
from worksheet_engine.formula.excel.marks import is_marked
from worksheet_engine.reading.open_file import Opened, SourceFile, inputs_in
from worksheet_engine.reading.values_table.entries import table_entries
from worksheet_engine.writing.workbook import Additions, write_workbook

from .table_files import table_in


def save_book(
    book: Book,
    path: Path,
    source: SourceFile | None = None,
    may_replace: bool = False,
    additions: Additions | None = None,
) -> Book:
    """Returns the book with the places and the findings of the new file.

    `may_replace` is true of an output that holds all of the earlier file, or whose name is our own.
    """
    data, written = write_workbook(book, source, path.suffix.lower() == ".xlsm", additions)
    if may_replace:
        write_file(path, data)
    else:
        written.findings += save_workbook(path, data, book.form.catalog)
    return written


def save_workbook(path: Path, data: bytes, catalog: Catalog) -> list[Finding]:
    """Returns the note on the backup, if one was needed."""
    return _save(path, [data], path.is_file() and _would_lose_work(path, data, catalog))


def save_text(path: Path, pieces: Iterable[bytes]) -> list[Finding]:
    return _save(path, pieces, path.is_file() and _holds_entries(path))


def save_draft(path: Path, data: bytes) -> list[Finding]:
    """For a file that the user is to edit, and may have."""
    is_other = path.is_file() and path.stat().st_size > 0
    return _save(path, [data], is_other and (path.stat().st_size != len(data) or read_file(path) != data))


def save_table(path: Path, data: bytes) -> list[Finding]:
    """For a table as a workbook. Only an earlier one that nobody has saved since needs no backup."""
    if not path.is_file() or (table_in(path) and not is_saved_by_others(path)):
        return _save(path, [data], needs_backup=False)
    return _save(path, [data], needs_backup=path.stat().st_size > 0)


def _save(path: Path, pieces: Iterable[bytes], needs_backup: bool) -> list[Finding]:
    if not needs_backup:
        write_file(path, pieces)
        return []
    marks = (f"backup-{number}" if number > 1 else "backup" for number in count(1))
    backup = copy_file(path, (path.with_name(f"{path.stem}.{mark}{path.suffix}") for mark in marks))
    try:
        write_file(path, pieces)
    except BaseException:
        backup.unlink()
        raise
    return [finding("note", "backup", output=path.name, backup=backup.name)]


def _holds_entries(path: Path) -> bool:
    """True of a workbook, and of a values table that is no export of ours."""
    try:
        data = read_file(path)
        if data.startswith(ZIP):
            return True
        grids = content_of(data).grids
        return any(not entry.origin for grid in grids for entry in table_entries(grid) or ())
    except WorksheetsError:
        return False


def _would_lose_work(path: Path, data: bytes, catalog: Catalog) -> bool:
    if is_saved_by_others(path):
        return True
    try:
        work = _work_in(read_file(path), catalog)
        return bool(work) and not work <= _work_in(data, catalog)
    except WorksheetsError:
        return path.stat().st_size > 0


def _work_in(data: bytes, catalog: Catalog) -> set[Hashable]:
    """All that people put in a workbook. The settings and units of a blank template are not work."""
    opened = inputs_in(content_of(data), catalog)
    if not isinstance(opened, Opened) or not opened.source:
        return {data}
    book, source = opened.book, opened.source
    work: set[Hashable] = {
        (address, value)
        for address, value in book.calc.entered.items()
        if (address.worksheet != COVER or address.column != "value")
        and book.form.rules[address].choices != UNITS
    }
    work.update((factor, book.calc[factor]) for factor in book.inputs.national)
    work.update(book.inputs.unplaced, (remark.text for remark in book.inputs.remarks))
    ours = {*(tab.name for tab in book.tabs.values()), *source.generated.values(), *phrase("provenance")}
    for grid in (grid for grid in source.content.grids if grid.name in ours):
        for row, cells in grid.rows.items():
            formulas = ((column, raw.formula) for column, raw in cells.items() if _is_experts_formula(raw))
            work.update((grid.name, row, column, formula) for column, formula in formulas)
    if source.content.archive:
        work.update(foreign_parts(source.content.archive, ours))
    return work


def _is_experts_formula(raw: RawCell) -> bool:
    return bool(raw.formula) and not is_marked(raw.formula)
