"""Which language the terminal speaks: that of `--lang`, or else of WORKSHEETS_LANG, or else English."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from typing import TYPE_CHECKING

import click

from .options import F, stored_value

if TYPE_CHECKING:
    from worksheet_engine.core.text import Text

VARIABLE = "WORKSHEETS_LANG"
# How the name of a locale begins: `fr_FR.UTF-8`, `fr-CA`, or on Windows `French_France.1252`.
_NAMES = {"en": ("en", "english", "c", "posix"), "fr": ("fr", "french", "français", "francais")}


def _variable() -> str:
    # `set NAME="fr"` keeps its quotes on Windows.
    return os.environ.get(VARIABLE, "").strip(" \t\"'")


def _language_of(locale: str) -> str | None:
    name = re.split(r"[-_.@]", locale.casefold())[0]
    return next((lang for lang, names in _NAMES.items() if name in names), None)


def terminal_language() -> str:
    return stored_value("spoken") or _language_of(_variable()) or "en"


def said(name: str, /, **parts: Text | str | int) -> str:
    """A phrase of the terminal, in its language."""
    from ..wording.phrases import terminal_phrase

    return terminal_phrase(name, **parts)(terminal_language())


def refuse_unknown_language() -> None:
    """The refusal is in both languages, since we cannot tell which was meant."""
    if _variable() and not _language_of(_variable()) and not stored_value("spoken"):
        from worksheet_engine.errors import InputError

        from ..wording.phrases import refusal

        both = "\n".join(refusal("language-variable", variable=VARIABLE, value=_variable()))
        raise InputError((both, both))


def _option(help: str, is_spoken: Callable[[], bool]) -> Callable[[F], F]:
    def store(context: click.Context, option: click.Parameter, lang: str | None) -> str | None:
        if lang and is_spoken():
            context.meta["worksheets.spoken"] = [lang]
        return lang

    choices = click.Choice(list(_NAMES), case_sensitive=False)
    return click.option("--lang", type=choices, callback=store, help=help)


def lang_option(help: str = "The language of findings and labels.") -> Callable[[F], F]:
    return _option(f"{help} The default is {VARIABLE}, or English.", lambda: True)


def file_lang_option(help: str) -> Callable[[F], F]:
    """The language of the file to write. Scripts rely on its leaving the terminal in English, so it
    reaches the terminal only where it has the variable to overrule.
    """
    return _option(help, lambda: bool(_variable()))
