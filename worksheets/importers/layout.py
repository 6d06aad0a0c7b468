"""The importers' declarations and phrases."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import Any

import yaml

from worksheet_engine.core.findings import Finding
from worksheet_engine.core.text import Phrases, Text, YamlLoader, fold, without_footnotes
from worksheet_engine.core.values import Address, Value

import_phrase = Phrases(Path(__file__).with_name("phrases.yaml"))


@cache
def layout(name: str) -> Any:
    """One section of `layouts.yaml`."""
    text = Path(__file__).with_name("layouts.yaml").read_text(encoding="utf-8")
    return yaml.load(text, YamlLoader)[name]


def finding(level: str, code: str, at: Address | str, /, **parts: Text | Value | int) -> Finding:
    """`at` is a cell, or a place in words, such as a line of a file."""
    text = import_phrase(code, **parts)
    if isinstance(at, Address):
        return Finding(level, code, text, address=at)
    return Finding(level, code, text, where=at)


def starts_with(text: str, *beginnings: str) -> bool:
    """Ignores case, accents, spaces, punctuation and footnote marks."""
    return fold(without_footnotes(text)).startswith(tuple(map(fold, beginnings)))
