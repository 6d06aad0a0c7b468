"""Where a cell stands in a spreadsheet, and how Excel writes that."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple


@cache
def letters(column: int) -> str:
    rest, last = divmod(column - 1, 26)
    return (letters(rest) if rest else "") + chr(65 + last)


def column_number(text: str) -> int:
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(text.upper())))


def quoted(tab: str) -> str:
    return "'" + tab.replace("'", "''") + "'"


class Place(NamedTuple):
    tab: str
    row: int
    column: int

    @classmethod
    def parse(cls, text: str, tab: str = "") -> Place | None:
        """From an Excel reference such as `'1-1 s3'!H12`."""
        match = re.fullmatch(r"(?:'?(.+?)'?!)?\$?([A-Za-z]{1,3})\$?([0-9]{1,7})", text.strip())
        if not match or not (match[1] or tab):
            return None
        return cls((match[1] or "").replace("''", "'") or tab, int(match[3]), column_number(match[2]))

    @property
    def cell(self) -> str:
        return f"{letters(self.column)}{self.row}"

    def __str__(self) -> str:
        return f"{quoted(self.tab)}!{self.cell}"
