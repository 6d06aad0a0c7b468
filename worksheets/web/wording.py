"""What the page says, and how a message that was written for the terminal is fitted to it."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from worksheet_engine.core.text import LANGUAGES, Phrases, Text
from worksheet_engine.errors import WorksheetsError

web_phrase = Phrases(Path(__file__).with_name("phrases.yaml"))

_OPTIONS = "decimal|sectoral|unit|country|year|region|mapping|into"
# The page has one form for both `--write-mapping` and `--mapping`.
_OPTION = re.compile(rf"(?<![\w-])`?--(?:write-mapping (?:and|et) --|write-)?({_OPTIONS})\b`?")
_COMMAND = re.compile(r"`(?:worksheets )?(template|fill|check|diff|import|merge|report)`")
# An error's terminal line ends with the cell's address, which only commands take.
_ADDRESS = re.compile(r" \[[\w-]+/[^\[\]\n]+\]$", re.MULTILINE)
_UNIT_NAMES = {
    prefix + english: Text(prefix + english, prefix + french)
    for english, french in (("toe", "tep"), ("tce", "tec"))
    for prefix in ("", "k", "M")
}


class Refusal(WorksheetsError):
    """A request that the page does not carry out, with its HTTP status."""

    def __init__(self, status: int, name: str, /, **parts: Text | str | int) -> None:
        super().__init__(web_phrase(name, **parts))
        self.status = status


def error_text(error: WorksheetsError) -> Text:
    return Text(*map(error.message, LANGUAGES))


def choice_labels(choices: Iterable[str]) -> dict[str, Text | str]:
    """The answers to a question, by the value that the option takes."""
    return {choice: _UNIT_NAMES.get(choice, choice) for choice in choices}


def without_addresses(errors: Text) -> Text:
    return Text(*(_ADDRESS.sub("", text) for text in errors))


def cures_named(message: str) -> set[str]:
    """The options and the commands that a message tells its reader to use."""
    return {*_OPTION.findall(message), *_COMMAND.findall(message)}


class Rewording:
    """Gives files the names that their user knows, and options and commands their names on the page."""

    def __init__(self, root: Path, names: Mapping[Path, str]) -> None:
        self._names = {str(path): name for path, name in names.items()}
        known = map(re.escape, sorted(self._names, key=len, reverse=True))
        any_folder = rf"{re.escape(str(root))}(?:[\\/][\w-]+)*{re.escape(os.sep)}"
        self._paths = re.compile("|".join([*known, any_folder, re.escape(str(root))]))

    def __call__(self, text: Text) -> Text:
        return Text(*(self.line(text(lang), lang) for lang in LANGUAGES))

    def line(self, text: str, lang: str) -> str:
        def quoted(name: str) -> str:
            return web_phrase("quoted", name=web_phrase(name))(lang)

        text = text.replace("`worksheets template --from`", quoted("carry-over"))
        text = _OPTION.sub(lambda match: quoted(f"option-{match[1]}"), text)
        text = _COMMAND.sub(lambda match: quoted(f"short-{match[1].replace('check', 'fill')}"), text)
        return self._paths.sub(lambda match: self._names.get(match[0], ""), text)
