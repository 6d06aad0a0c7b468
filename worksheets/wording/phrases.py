"""The phrases of the terminal, and the product's refusals. Each file is read on first use."""

from __future__ import annotations

from pathlib import Path

from worksheet_engine.core.text import Phrases, Text, grouped

terminal_phrase = Phrases(Path(__file__).with_name("terminal.yaml"))
refusal = Phrases(Path(__file__).with_name("refusals.yaml"))


def counted(number: int, name: str, **parts: Text | str) -> Text:
    """The phrase `name` in the singular, or `names` in the plural. In French, zero is singular."""
    parts.setdefault("count", grouped(number))
    singular = terminal_phrase(name, **parts)
    plural = terminal_phrase(f"{name}s", **parts)
    return Text((singular if number == 1 else plural).en, (singular if number <= 1 else plural).fr)


def colon(lang: str) -> str:
    return "\u00a0:" if lang == "fr" else ":"


def list_separator(lang: str) -> str:
    """Between numbers, which in French have commas of their own."""
    return "\u00a0; " if lang == "fr" else ", "


def level_name(level: str, lang: str) -> str:
    """Of `error`, `warning` or `note`."""
    return terminal_phrase(f"level-{level}")(lang)


def with_level(level: str, text: str, lang: str) -> str:
    return f"{level_name(level, lang)}{colon(lang)} {text}"
