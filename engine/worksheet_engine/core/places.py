"""Where a cell stands in a spreadsheet, and how Excel writes that."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from typing import NamedTuple

_REFERENCE = re.compile(r"(?:'?(?P<tab>.+?)'?!)?\$?(?P<column>[A-Za-z]{1,3})\$?(?P<row>[0-9]{1,7})")


@cache
def letters(column: int) -> str:
    rest, last = divmod(column - 1, 26)
    return (letters(rest) if rest else "") + chr(ord("A") + last)


@lru_cache(maxsize=1024)
def column_number(text: str) -> int:
    number = 0
    for letter in text.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number


def quoted(tab: str) -> str:
    return "'" + tab.replace("'", "''") + "'"


class Place(NamedTuple):
    tab: str
    row: int
    column: int

    @classmethod
    def parse(cls, text: str, tab: str = "") -> Place | None:
        """From an Excel reference such as `'1-1 s3'!H12`."""
        match = _REFERENCE.fullmatch(text.strip())
        if not match:
            return None
        if match["tab"]:
            tab = match["tab"].replace("''", "'")
        if not tab:
            return None
        return cls(tab, int(match["row"]), column_number(match["column"]))

    @property
    def cell(self) -> str:
        return f"{letters(self.column)}{self.row}"

    def __str__(self) -> str:
        return f"{quoted(self.tab)}!{self.cell}"
