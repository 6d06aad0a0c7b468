"""Cuts the lines of a submission into our categories, by their codes and their order."""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass, field

from worksheet_engine.declaration.model import Choices

from ..layout import starts_with
from .sectoral_lines import Line, sectoral_layout

_CODE = re.compile(
    r"1\.? ?A(?![a-z]{2})(?:\.? ?(?P<sector>[1-5])"
    r"(?:\.? ?(?P<letter>[a-z])\b(?P<finer>(?:\. ?(?:[ivx]+|[0-9]+)\b)*))?)?",
    re.IGNORECASE,
)
_LETTER = re.compile(r"(?P<letter>[a-h])[.)]", re.IGNORECASE)
_NUMERAL = re.compile(r"[ivx]+[.)]")


@dataclass
class Block:
    """A category's own line, which may be missing, and the lines from there to the next category."""

    head: Line | None = None
    lines: list[Line] = field(default_factory=list)


def depth_of(line: Line) -> int:
    """How far beneath a lettered category a line's code puts it; 0 if it has no such code."""
    if code := _CODE.match(line.label):
        return (code["finer"] or "").count(".")
    return 1 if _NUMERAL.match(line.label) else 0


def category_blocks(lines: Sequence[Line], categories: Choices) -> dict[str, Block]:
    """A bare name opens a category only if no code or letter does: countries reuse the names."""
    coded = _blocks(lines, categories, not_by_name=categories.everything)
    return _blocks(lines, categories, not_by_name=coded)


def _blocks(lines: Sequence[Line], categories: Choices, not_by_name: Container[str]) -> dict[str, Block]:
    blocks: dict[str, Block] = {}
    current = ""
    for line in lines:
        category = _category_of(line, current, categories, not_by_name)
        if category:
            current = category
        elif not current:
            continue
        is_head = bool(category) and category not in blocks and not depth_of(line)
        block = blocks.setdefault(current, Block())
        if is_head:
            block.head = line
        else:
            block.lines.append(line)
    return blocks


def bunker_blocks(lines: Iterable[Line]) -> dict[str, Block]:
    blocks: dict[str, Block] = {}
    labels = sectoral_layout()["bunkers"]
    block = Block()
    for line in lines:
        category = next((name for name in labels if starts_with(line.label, *labels[name])), "")
        if category and category not in blocks:
            block = blocks[category] = Block(line)
        else:
            block.lines.append(line)
    return blocks


def _category_of(line: Line, current: str, categories: Choices, not_by_name: Container[str]) -> str:
    """The category that a line opens or names, if any."""
    layout = sectoral_layout()
    if code := _CODE.match(line.label):
        parts = (layout["root"], code["sector"], (code["letter"] or "").lower())
        category, name = ".".join(filter(None, parts)), line.label[code.end() :]
    elif letter := _LETTER.match(line.label):
        name = line.label[letter.end() :]
        category = _lettered(letter["letter"].lower(), name, current, categories)
    else:
        named = _named(line.label, current, categories)
        return "" if named in not_by_name else named
    renamed = layout["renamed"].get(category)
    if renamed and (current == renamed["to"] if depth_of(line) else starts_with(name, *renamed["label"])):
        return str(renamed["to"])
    return category if category in categories.everything else categories.spellings.get(category, "")


def _lettered(letter: str, name: str, current: str, categories: Choices) -> str:
    """Letters rise within a sector. One that does not is a country's own, or its sector's line is missing."""
    named = categories.index.one(name) or ""
    if named.endswith(f".{letter}") and named > current:
        return named
    category = f"{_sector_of(current)}.{letter}"
    return category if category > current else ""


def _named(label: str, current: str, categories: Choices) -> str:
    """A name with no code counts only where that category is due."""
    named = categories.index.one(label) or ""
    is_due = named > current and _sector_of(named) == _sector_of(current)
    return named if is_due else ""


def _sector_of(category: str) -> str:
    return ".".join(category.split(".")[:3])
