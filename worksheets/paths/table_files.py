"""The workbooks that `export` and `summary` write, which are known by the names of their tabs."""

from __future__ import annotations

import re
from pathlib import Path

from worksheet_engine.core.text import phrase
from worksheet_engine.formats.xlsx.tab_names import tab_names

EXPORT_TAB = "worksheets export"
SUMMARY_TAB = "worksheets summary"
_TABLE_TAB = re.compile(rf"({EXPORT_TAB}|{SUMMARY_TAB})( \([0-9]+\))?")


def table_in(path: Path) -> str:
    """`EXPORT_TAB` or `SUMMARY_TAB`, even once a spreadsheet has saved the file. Empty for any other file."""
    names = tab_names(path)
    # An inventory's workbook stays one when a table is copied into it.
    if any(name in phrase(tab) for name in names for tab in ("checks", "factors", "lists")):
        return ""
    tables = {found[1] for name in names if (found := _TABLE_TAB.fullmatch(name))}
    return next((table for table in (EXPORT_TAB, SUMMARY_TAB) if table in tables), "")
