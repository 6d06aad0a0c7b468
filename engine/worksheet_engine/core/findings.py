"""What the engine has to say about the data."""

from __future__ import annotations

from dataclasses import dataclass

from .text import Text, phrase
from .values import Address, Value

LEVELS = ("error", "warning", "note")
# What follows this in a cell's comment is ours, and is removed when the cell is corrected.
COMMENT_MARK = "[worksheets] "


@dataclass(frozen=True)
class Finding:
    """`where` is a place that is no cell of the form: a line of a table, a stray cell, a tab.

    A `lasting` warning says that we do not count what the screen showed. It stays in a filled copy.
    """

    level: str
    code: str
    text: Text
    address: Address | None = None
    where: str = ""
    lasting: bool = False


def finding(
    level: str, code: str, address: Address | None = None, where: str = "", /, **parts: Text | Value | int
) -> Finding:
    return Finding(level, code, phrase(code, **parts), address, where)
