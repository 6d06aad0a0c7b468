"""The part of a row's note that leads back to the balance."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from worksheet_engine.calculation.inputs import QUANTITY_SOURCE
from worksheet_engine.core.text import Text, join

from .allocation import Portion
from .declared import balance_phrase, layout

_BRACKETS = str.maketrans("[]", "()")


def source_note(cells: Mapping[str, Sequence[Portion]], lang: str) -> str:
    """`cells` are those of one row on one tab, by column."""
    columns = [join([Text(column, column), _origin(portions)], " = ") for column, portions in cells.items()]
    text = join([balance_phrase("note-opening"), join(columns, "; ")], ": ")
    return f"[{text(lang).translate(_BRACKETS)}]"


def _origin(portions: Sequence[Portion]) -> Text:
    """Each product once, after its flows."""
    flows: dict[Text, list[Text]] = {}
    for portion in portions:
        flows.setdefault(portion.product.name, []).append(_flow(portion))
    return join((join([join(names, " + "), product], " × ") for product, names in flows.items()), ", ")


def _flow(portion: Portion) -> Text:
    name = balance_phrase("rest-of", total=portion.flow.name) if portion.is_rest else portion.flow.name
    flags = portion.figure.flags if portion.figure else ""
    return balance_phrase("flagged", flow=name, flags=flags_in_words(flags)) if flags else name


def flags_in_words(flags: str) -> Text:
    meanings = layout("flags")
    return join(join([Text(flag, flag), Text.of(meanings.get(flag, ""))], ": ") for flag in flags)


def imported_columns(note: str) -> set[str]:
    """Those that an earlier import filled."""
    mark = QUANTITY_SOURCE.search(note)
    return set(re.findall(r"[:;] ([\w-]+) = ", mark[0])) if mark else set()


def with_source(note: str, source: str) -> str:
    """`source` in place of the earlier one, or else after the expert's words."""
    replaced, count = QUANTITY_SOURCE.subn(lambda _: source, note, count=1)
    return (replaced if count else f"{note} {source}").strip()
