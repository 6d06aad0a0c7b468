"""Finds the choice that free text names, such as the country on a cover."""

from __future__ import annotations

import re
from functools import lru_cache

from ..core.text import fold
from ..declaration.model import Choices

_SMALL_WORDS = frozenset({"the", "of", "and", "le", "la", "les", "l", "de", "du", "des", "d", "et"})
_BRACKETS = re.compile(r"\([^()]*\)")
_MISSPELT = 0.85
_LONGEST_NAME = 200


def name_words(name: str) -> tuple[str, ...]:
    """The words that tell a name from others: no case, accents, articles or figures."""
    words = map(fold, re.split(r"[\s'’,/()&–-]+", name))
    return tuple(word for word in words if word and word not in _SMALL_WORDS and not word.isdigit())


def _spellings(name: str) -> tuple[str, str]:
    """Its words run together, as in "Viet Nam"; and in any order, as in "Korea, Republic of"."""
    words = name_words(name)
    return "".join(words), " ".join(sorted(words))


@lru_cache(maxsize=16)
def _options_by_spelling(choices: Choices) -> dict[str, str]:
    return {spelling: option for name, option in choices.spellings.items() for spelling in _spellings(name)}


@lru_cache(maxsize=256)
def recognise(text: str, choices: Choices) -> str | None:
    """The id of the choice. A misspelling that is near two of them names neither."""
    options = _options_by_spelling(choices)
    text = text[:_LONGEST_NAME]
    typed = (*_spellings(text), *_spellings(_BRACKETS.sub(" ", text)))
    for spelling in filter(None, typed):
        if spelling in options:
            return options[spelling]
    import difflib

    near = {options[name] for name in difflib.get_close_matches(typed[0], options, 10, _MISSPELT)}
    return near.pop() if len(near) == 1 else None
