"""The figures of a comparison as people read them, in every form that it is written in."""

from __future__ import annotations

import math

from ...core.values import Value, format_value
from .changes import Change, Comparison, Move, Total


def digits_apart(move: Move) -> int:
    """Enough digits to show two significant digits of the difference."""
    if not move.difference or not isinstance(move.old, float) or not isinstance(move.new, float):
        return 8
    size = max(abs(move.old), abs(move.new))
    equal_digits = math.ceil(math.log10(size) - math.log10(abs(move.difference)))
    return min(17, max(8, equal_digits + 2))


def signed(number: float | None, lang: str, digits: int = 5) -> str:
    if number is None:
        return ""
    sign = "+" if number > 0 else ""
    return sign + format_value(number, digits, lang)


def percent(number: float | None, lang: str) -> str:
    if number is None:
        return ""
    symbol = "\u00a0%" if lang == "fr" else "%"
    return signed(number, lang, 3) + symbol


def sides(comparison: Comparison, move: Move, lang: str) -> tuple[str, str]:
    def written(value: Value) -> str:
        if isinstance(move, Change):
            form = comparison.new.form if move.key in comparison.new.form.rules else comparison.old.form
            return form.display(move.key, value, lang, digits_apart(move))
        return format_value(value, digits_apart(move), lang)

    return written(move.old), written(move.new)


def substance(comparison: Comparison, total: Total, lang: str) -> str:
    return comparison.new.form.choices("substances").options[total.substance].label(lang)


def effect_line(comparison: Comparison, total: Total, share: float, lang: str) -> str:
    """Such as "+18.016 Gg CO₂ (100%), National total"."""
    effect = f"{signed(share, lang)} {total.unit} {substance(comparison, total, lang)}"
    if total in comparison.moved:
        part_of_move = percent(100 * share / total.move, lang).lstrip("+")
        effect += f" ({part_of_move})"
    return f"{effect}, {total.label(lang)}"
