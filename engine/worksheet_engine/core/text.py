"""Text in two languages, and the loose matching of what users type against it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache
from pathlib import Path
from typing import Generic, NamedTuple, TypeVar

import yaml

from ..errors import InputError
from .values import Value, format_value

LANGUAGES = ("en", "fr")
YamlLoader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_FOOTNOTE = re.compile(r"\s*(?:[(\[]\s*(?:[a-f]|\d{1,2})(?:\s*,\s*\w{1,2})*\s*[)\]]|[*†⁽⁾¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉ]+)")
_TOTAL = re.compile(r"\s*(sub|sous|grand)?[- ]?(totals?|totaux|sum|somme|ensemble)\b", re.IGNORECASE)
_FRENCH_SPACE = re.compile(r" (?=[:;?!»%])|(?<=«) ")
_PLACEHOLDER = re.compile(r"(?P<space> ?)\{(?P<name>[\w-]+)\}")
T = TypeVar("T")


class Text(NamedTuple):
    en: str
    fr: str

    @classmethod
    def of(cls, line: str) -> Text:
        """From `English | Français`. With no bar, the line serves both languages."""
        en, _, fr = line.partition(" | ")
        return cls(en.strip(), _FRENCH_SPACE.sub("\u00a0", (fr or en).strip()))

    def __call__(self, lang: str) -> str:
        return self.fr if lang == "fr" else self.en

    def __bool__(self) -> bool:
        return bool(self.en)

    def fill(self, **parts: Text | Value | int) -> Text:
        """Replace each `{name}`; numbers are written in each language's own way."""

        def written(lang: str) -> str:
            def replacement(match: re.Match[str]) -> str:
                text = _part_text(parts[match["name"]], lang)
                # An empty part takes the space before it away too.
                return match["space"] + text if text else ""

            return _PLACEHOLDER.sub(replacement, self(lang))

        return Text(written("en"), written("fr"))


NO_TEXT = Text("", "")


def _part_text(part: Text | Value | int, lang: str) -> str:
    if isinstance(part, Text):
        return part(lang)
    return str(part) if isinstance(part, int) else format_value(part, 6, lang)


def join(texts: Iterable[Text], separator: str = ", ") -> Text:
    kept = [text for text in texts if text]
    english = separator.join([text.en for text in kept])
    return Text(english, _in_french(separator).join([text.fr for text in kept]))


@cache
def _in_french(separator: str) -> str:
    """French puts a no-break space before a colon or a semicolon."""
    return _FRENCH_SPACE.sub("\u00a0", f" {separator}" if separator.startswith((":", ";")) else separator)


class Phrases:
    """A file of `name: English | Français` lines, read on first use."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def __call__(self, name: str, /, **parts: Text | Value | int) -> Text:
        text = _phrases(self.path)[name]
        return text.fill(**parts) if parts else text

    def __contains__(self, name: str) -> bool:
        return name in _phrases(self.path)


@cache
def _phrases(path: Path) -> dict[str, Text]:
    lines = yaml.load(path.read_text(encoding="utf-8"), YamlLoader)
    return {name: Text.of(line) for name, line in lines.items()}


phrase = Phrases(Path(__file__).with_name("phrases.yaml"))
refusal = Phrases(Path(__file__).with_name("refusals.yaml"))


def grouped(number: int) -> Text:
    """A count, with its thousands set apart."""
    return Text(f"{number:,}", f"{number:,}".replace(",", "\u202f"))


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """Letters and digits alone, with no case or accents."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).casefold()))


def names_a_total(label: str) -> bool:
    return _TOTAL.match(label) is not None


@lru_cache(maxsize=8192)
def without_footnotes(text: str) -> str:
    return _FOOTNOTE.sub("", text)


class Index(Generic[T]):
    """Finds things by any of their names, however they are spelt."""

    def __init__(self, named: Iterable[tuple[T, Iterable[str]]]) -> None:
        self._things: dict[str, list[T]] = {}
        self._names: dict[str, str] = {}
        for thing, names in named:
            for name in names:
                key = fold(name)
                if not key:
                    continue
                things = self._things.setdefault(key, [])
                if thing not in things:
                    things.append(thing)
                    self._names.setdefault(key, name)

    def all(self, text: str) -> list[T]:
        return self._things.get(fold(text)) or self._things.get(fold(without_footnotes(text)), [])

    def one(self, text: str) -> T | None:
        things = self.all(text)
        return things[0] if len(things) == 1 else None

    def nearest(self, text: str) -> str:
        """The name most like `text`, or nothing if none is like it."""
        import difflib

        close = difflib.get_close_matches(fold(text[:200]), self._names, n=1, cutoff=0.6)
        return self._names[close[0]] if close else ""


def suggested(text: str, names: Iterable[str]) -> Text:
    """The end of an error message about an unknown name."""
    known = list(names)
    close = Index((name, [name]) for name in known).nearest(text)
    if close:
        return refusal("did-you-mean", name=close)
    return refusal("known", names=", ".join(known) or refusal("none"))


def suggestion(text: str, names: Iterable[str]) -> str:
    """The same for the author of a declaration, whose errors are in English."""
    return suggested(text, names).en


_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def storable(text: str) -> str:
    """Text that a workbook can hold: control characters become their visible symbols."""
    return _CONTROL.sub(_visible_symbol, text)


def _visible_symbol(match: re.Match[str]) -> str:
    character = match[0]
    if character < " ":
        return chr(0x2400 + ord(character))  # Unicode's "Control Pictures" start at U+2400.
    return "\ufffd"


def chosen_language(lang: str | None, usual: str = "en") -> str:
    if lang not in (None, *LANGUAGES):
        raise InputError(refusal("no-language", name=str(lang)))
    return lang or usual
