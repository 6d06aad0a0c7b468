"""The temperatures and radiations of one file, as numbers in the worksheet's units."""

from __future__ import annotations

from collections.abc import Iterable

from worksheet_engine.declaration.model import Worksheet
from worksheet_engine.formats.grid import RawCell
from worksheet_engine.reading.cell_values import Notation, Unreadable

from ..layout import layout
from .providers import Provider
from .units import Unit


class Readings:
    """What each text of one column stands for.

    `values` has the possible ones, `marks` those that the provider writes for a missing value,
    and `too_high` those above the worksheet's limit. Any other is unreadable.
    """

    def __init__(
        self,
        texts: Iterable[str],
        worksheet: Worksheet,
        column: str,
        provider: Provider,
        unit: Unit,
        notation: Notation,
    ) -> None:
        self.values: dict[str, float] = {}
        self.marks: set[str] = set()
        self.too_high: dict[str, float] = {}
        rule = worksheet.columns[column].rule
        marks = [mark.casefold() for mark in provider.layout.get("missing", {}).get(column, ())]
        marked_numbers = {float(mark) for mark in marks if mark[-1:].isdigit()}
        zero_from = float(layout("weather")["zero-from"].get(column, 0))
        for text in texts:
            number = _number(text, notation, unit)
            if text.strip().casefold() in marks or number in marked_numbers:
                self.marks.add(text)
            elif number is not None:
                value = unit.converted(number)
                if zero_from <= value <= 0:
                    self.values[text] = 0.0
                elif rule.allows(value):
                    self.values[text] = value
                elif value > 0:
                    self.too_high[text] = value


def _number(text: str, notation: Notation, unit: Unit) -> float | None:
    try:
        number, suffix = notation.number(RawCell(text))
    except Unreadable:
        return None
    return number if isinstance(number, float) and suffix in ("", unit.name) else None
