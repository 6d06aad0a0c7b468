"""The names of a workbook's tabs, at the same small cost however large the file."""

from __future__ import annotations

import zipfile
import zlib
from pathlib import Path

from .xml_text import attributes_of, elements_named, in_usual_form

_MOST_BYTES = 100_000
_UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, ValueError, OSError, RuntimeError)


def tab_names(path: Path) -> list[str]:
    """Empty for a file that is no such workbook: it is for its reader to say what is wrong."""
    try:
        with zipfile.ZipFile(path) as archive, archive.open("xl/workbook.xml") as part:
            xml = in_usual_form(part.read(_MOST_BYTES)).decode("utf-8", "replace")
    except _UNREADABLE:
        return []
    return [attributes_of(tab).get("name", "") for tab in elements_named("sheet", xml)]
