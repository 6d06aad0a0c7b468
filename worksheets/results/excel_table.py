"""Records as an .xlsx file, for those whose Excel would open a CSV file in one column."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

from worksheet_engine.core.findings import Finding, finding
from worksheet_engine.writing.table_workbook import table_workbook

from ..paths.backups import save_table
from .records import Record


def write_excel_table(
    path: Path, tab: str, columns: Sequence[str], records: Iterable[Record]
) -> list[Finding]:
    """Returns the notes for the user."""
    table = table_workbook(tab, columns, records)
    notes = save_table(path, table.data)
    if table.tabs > 1:
        notes.append(finding("note", "several-tabs", output=path.name, tabs=table.tabs))
    return notes
