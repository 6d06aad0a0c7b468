"""The texts that a workbook keeps in one list, and to which its cells point by number."""

from __future__ import annotations

import re
from array import array
from collections.abc import Iterator
from typing import NamedTuple

from .package import Package
from .stylesheet import is_raised_or_struck
from .xml_text import content_of, elements_named, unescape, without_excel_escapes

_STRING_START = re.compile(rb"<si[\s/>]")
_PLAIN_STRING = re.compile(r"<si><t(?: [^>/]*)?>([^<]*)</t></si>")


class Run(NamedTuple):
    """Part of a text. `is_marked` says whether it is raised or struck out; None leaves that to the cell."""

    text: str
    is_marked: bool | None


def text_of(xml: str) -> str:
    """Of a string, of one of its runs, or of a comment."""
    texts = (unescape(content_of(text).replace("\r\n", "\n")) for text in elements_named("t", xml))
    return without_excel_escapes("".join(texts))


class SharedStrings:
    """Each string is parsed when a cell asks for it, since most may be those of the expert's own data."""

    def __init__(self, package: Package, part: str) -> None:
        self._package = package
        self._part = part
        self._xml = b""
        self._unseen: Iterator[re.Match[bytes]] | None = None
        self._starts = array("L")

    def __getitem__(self, number: int) -> str | list[Run]:
        xml = self._element(number).decode("utf-8", "replace")
        if plain := _PLAIN_STRING.match(xml):
            return unescape(plain[1].replace("\r\n", "\n"))
        xml = re.sub(r"<rPh\b.*?</rPh>", "", xml, flags=re.DOTALL)  # How a Japanese text is pronounced.
        runs = elements_named("r", xml) or [xml]
        return [
            Run(text_of(run), is_raised_or_struck(run.partition("</rPr>")[0]) if "</rPr>" in run else None)
            for run in runs
        ]

    def _element(self, number: int) -> bytes:
        if self._unseen is None:
            self._xml = self._package.read(self._part) if self._part else b""
            self._unseen = _STRING_START.finditer(self._xml)
        starts = self._starts
        if len(starts) < number + 2:
            for found in self._unseen:
                starts.append(found.start())
                if len(starts) > number + 1:
                    break
        end = starts[number + 1] if number + 1 < len(starts) else len(self._xml)
        return self._xml[starts[number] : end]
