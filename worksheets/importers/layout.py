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
    return yaml.load(Path(__file__).with_name("layouts.yaml").read_text(encoding="utf-8"), YamlLoader)[name]


def finding(level: str, code: str, at: Address | str, /, **parts: Text | Value | int) -> Finding:
    return Finding(
        level, code, import_phrase(code, **parts), *((at, "") if isinstance(at, Address) else (None, at))
    )


def starts(text: str, *beginnings: str) -> bool:
    return fold(without_footnotes(text)).startswith(tuple(map(fold, beginnings)))
