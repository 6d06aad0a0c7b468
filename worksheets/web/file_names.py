"""The names that browsers send, as names to show and as names that any disk can hold."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from itertools import count

_ENDING = re.compile(r"(?:\.(?:filled|imported))?(?:\.[a-z0-9]{1,5})?(?:\.gz)?$", re.IGNORECASE)
_UNSAFE = re.compile(r"[^\w ().,+&'’-]")
_WINDOWS_DEVICE = re.compile(r"(CON|PRN|AUX|NUL|COM[0-9¹²³]|LPT[0-9¹²³]) *(\.|$)", re.IGNORECASE)
_LONGEST_SHOWN = 200
# Windows allows 260 characters for a whole path, and an output's name is longer than its input's.
_MOST_STEM_BYTES = 80


def shown_name(sent: str) -> str:
    """Without the folders, which some browsers send too, and without invisible characters."""
    name = unicodedata.normalize("NFC", re.split(r"[\\/]", sent)[-1][-_LONGEST_SHOWN:])
    return "".join(letter for letter in name if unicodedata.category(letter)[0] != "C").strip() or "file"


def stored_name(name: str) -> str:
    """Keeps accents, since workbooks, reports and stations are named after their files."""
    stem, ending = _split(_UNSAFE.sub("_", name).strip(". "))
    stem = stem.encode()[:_MOST_STEM_BYTES].decode(errors="ignore").strip(". ") or "file"
    return f"_{stem}{ending}" if _WINDOWS_DEVICE.match(stem) else stem + ending


def distinct_name(name: str, taken: Iterable[str]) -> str:
    """`a.xlsx`, or else `a (2).xlsx`. Names that differ only in case are the same on Windows."""
    used = {other.casefold() for other in taken}
    stem, ending = _split(name)
    names = (f"{stem} ({number}){ending}" if number > 1 else name for number in count(1))
    return next(name for name in names if name.casefold() not in used)


def _split(name: str) -> tuple[str, str]:
    match = _ENDING.search(name)
    start = match.start() if match else len(name)
    return name[:start], name[start:]
