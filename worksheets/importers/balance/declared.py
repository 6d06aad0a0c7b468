"""The data files of this folder, and the findings and refusals that they word."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from worksheet_engine.core.findings import Finding
from worksheet_engine.core.places import Place
from worksheet_engine.core.text import Phrases, Text, YamlLoader
from worksheet_engine.core.values import Address, Value

balance_phrase = Phrases(Path(__file__).with_name("phrases.yaml"))


@cache
def declared(name: str) -> Any:
    """Every scalar in it is a text."""
    return yaml.load(Path(__file__).with_name(f"{name}.yaml").read_text(encoding="utf-8"), YamlLoader)


def layout(section: str) -> Any:
    return declared("layout")[section]


def place_in_words(place: str) -> Text:
    """A finding's place is a cell, or `line 12` in any language."""
    number = place.removeprefix("line ")
    return balance_phrase("line", number=number) if number.isdigit() else Text(place, place)


def placed_in_the_balance(found: Finding, lang: str) -> Finding:
    """So that the Checks tab does not take its place for a cell of the workbook."""
    if not found.where:
        return found
    cell = Place.parse(found.where)
    place = balance_phrase("cell", tab=cell.tab, cell=cell.cell) if cell else place_in_words(found.where)
    return replace(found, where=balance_phrase("in-the-balance", place=place)(lang))


def finding(level: str, code: str, at: Address | str = "", /, **parts: Text | Value | int) -> Finding:
    """`at` is a cell of the workbook, or a place in the balance."""
    text = balance_phrase(code, **parts)
    return Finding(level, code, text, at) if isinstance(at, Address) else Finding(level, code, text, where=at)
