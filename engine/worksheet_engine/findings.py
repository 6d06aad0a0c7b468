"""What the engine has to say about the data."""

from __future__ import annotations

from dataclasses import dataclass

from .text import Text, say
from .values import Address, Value

LEVELS = ("error", "warning", "note")


@dataclass(frozen=True)
class Finding:
    """`where` is a place that is no cell of the form: a line of a table, a stray cell, a tab."""

    level: str
    code: str
    text: Text
    address: Address | None = None
    where: str = ""


def finding(
    level: str, code: str, address: Address | None = None, where: str = "", /, **parts: Text | Value | int
) -> Finding:
    return Finding(level, code, say(code, **parts), address, where)
