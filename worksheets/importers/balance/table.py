"""One year's balance as numbers in one unit, on lines that know what they may be."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from worksheet_engine.core.text import NO_TEXT, Text
from worksheet_engine.core.values import Keys, exact_text
from worksheet_engine.errors import FileError, MissingOptionError
from worksheet_engine.formats.grid import RawCell
from worksheet_engine.reading.cell_values import Notation, Unreadable
from worksheet_engine.reading.numbers import decimal_marks

from .balances import Balance, Label, Written
from .declared import balance_phrase, layout, place_in_words
from .mapping_file import Labels
from .units import Unit, energy_units
from .vocabulary import FLOW, NO_FIGURES, PRODUCT, UNKNOWN, Entry, Meanings

_FLAGGED = re.compile(r"(?P<figure>:|.*[0-9])\s*[(@]?(?P<flags>[A-Za-z@ ]{1,4})?\)?")
_WHOLE = re.compile(r"[-−]?[1-9][0-9]{0,2}")
_GROUPED = re.compile(r"[-−]?[1-9][0-9]{0,2}(?:(?P<mark>[.,])[0-9]{3})+")
_LEAST_WHOLE_NUMBERS = 10
_MOST_DECIMALS = 9
# A file is taken to be rounded to the decimals that do for this share of its figures.
_USUAL_SHARE = 0.9
# A gap of this share of a figure is no fault of the balance.
_SLACK = 1e-5


@dataclass(eq=False)
class Line:
    """A flow or a product of the file. `values` are its figures but zeros, by the line that crosses it.

    A heading has no cells, not even a zero or a dash.
    `entry` is what it was taken to be. `total` and `parts` are the lines above and beneath it in the sums.
    """

    side: str
    label: Label
    meanings: Meanings
    is_mapped: bool = False
    stated_sign: int = 0
    values: dict[Line, float] = field(default_factory=dict)
    has_gaps: bool = False
    has_cells: bool = False
    entry: Entry | None = None
    is_repeat: bool = False
    total: Line | None = None
    parts: list[Line] = field(default_factory=list)
    name: Text = NO_TEXT

    @property
    def use(self) -> str:
        if self.is_repeat:
            return "repeated"
        return self.entry.use if self.entry else UNKNOWN

    @property
    def order(self) -> tuple[bool, int, str]:
        """Ours, so that the file's own order changes nothing in the workbook."""
        return self.entry is None, self.entry.order if self.entry else 0, self.name.en

    @property
    def totals(self) -> list[Line]:
        """Its total, the total of that, and so on."""
        return [self.total, *self.total.totals] if self.total else []

    def use_for(self, product: Line) -> str:
        return (
            self.entry.by_fuel.get(product.use, self.use) if self.entry and not self.is_repeat else self.use
        )


class Figure(NamedTuple):
    """`number` is in the file's own unit. `gap` is why there is none: a key, or what is unreadable."""

    written: Written
    number: float = 0.0
    flags: str = ""
    gap: Keys | Unreadable | None = None


class Table:
    """`figures` has all but the zeros."""

    def __init__(self, balance: Balance, labels: Labels, decimal: str | None) -> None:
        self.balance = balance
        self.vocabularies = labels.vocabularies
        self.flows = _lines(FLOW, balance.flows, labels)
        self.products = _lines(PRODUCT, balance.products, labels)
        self.figures: dict[tuple[Line, Line], Figure] = {}
        self.zeros = 0
        self.unit = energy_units()["TJ"]
        self._step = 0.0
        self._read(decimal)

    def _read(self, decimal: str | None) -> None:
        flows = {line.label: line for line in self.flows}
        products = {line.label: line for line in self.products}
        written = {
            (flows[flow], products[product]): figure
            for (flow, product), figure in self.balance.figures.items()
            if _holds_figures(flows[flow]) and _holds_figures(products[product])
        }
        texts = [figure.raw.text for figure in written.values() if isinstance(figure.raw.content, str)]
        notation = Notation(decimal_marks(texts) or _marks_of_whole_numbers(texts), decimal)
        for (flow, product), own in written.items():
            flow.has_cells = product.has_cells = True
            figure = _figure(own, notation)
            if figure.number:
                flow.values[product] = product.values[flow] = figure.number
            elif figure.gap is None:
                self.zeros += 1
                continue
            self.figures[flow, product] = figure
            flow.has_gaps |= not figure.number
            product.has_gaps |= not figure.number

    def convert(self, asked: Unit | None, kept_units: Iterable[str]) -> None:
        """Puts the lines' values in one unit: the file's if `kept_units` has it, and else TJ."""
        numbers = {key: figure for key, figure in self.figures.items() if figure.number}
        units = {key: figure.written.unit or asked for key, figure in numbers.items()}
        distinct = set(units.values())
        if None in distinct:
            choices = list(energy_units())
            raise MissingOptionError(
                balance_phrase("which-unit", units=", ".join(choices)), {"unit": choices}
            )
        if len(distinct) == 1 and (only := distinct.pop()) and only.name in kept_units and only.tj:
            self.unit = only
        for (flow, product), unit in units.items():
            figure = numbers[flow, product]
            if not unit or not unit.tj:
                place = place_in_words(figure.written.place)
                raise FileError(balance_phrase("not-energy", place=place, unit=unit and unit.name))
            flow.values[product] = product.values[flow] = tidy(figure.number * (unit.tj / self.unit.tj))
        for unit in filter(None, set(units.values())):
            counts = sorted(_decimals(numbers[key].number) for key, own in units.items() if own == unit)
            decimals = counts[int(_USUAL_SHARE * len(counts))]
            self._step = max(self._step, 10.0**-decimals * unit.tj / self.unit.tj)

    def is_fuel(self, product: Line) -> bool:
        return not product.is_repeat and self.vocabularies[PRODUCT].is_chosen(product.entry)

    def figure(self, line: Line, crossing: Line) -> Figure | None:
        """Of a flow and a product, in either order."""
        return self.figures.get((line, crossing) if line.side == FLOW else (crossing, line))

    def is_missing(self, line: Line, crossing: Line) -> bool:
        figure = self.figure(line, crossing)
        return figure is not None and figure.gap is not None

    def adds_up(self, total: float, parts: Iterable[float]) -> bool:
        """To within the rounding of the file's figures. A part that was rounded to zero may be left out."""
        terms = list(parts)
        rounding = self._step * (len(terms) + 2) / 2
        return abs(total - math.fsum(terms)) <= rounding + _SLACK * abs(total)

    def in_tj(self, amount: float) -> float:
        return tidy(amount * self.unit.tj)

    def lines(self) -> Iterator[Line]:
        """Those that have figures, or gaps in place of them."""
        return (line for line in (*self.flows, *self.products) if line.values or line.has_gaps)


def tidy(number: float) -> float:
    """Without the noise that binary arithmetic leaves in the last digits."""
    return float(f"{number:.15g}")


def _decimals(number: float) -> int:
    text = exact_text(number)
    return _MOST_DECIMALS if "e" in text else min(_MOST_DECIMALS, len(text.partition(".")[2]))


def _marks_of_whole_numbers(texts: list[str]) -> frozenset[str]:
    """Where most figures are whole and under 1,000, and none has decimals, `2,262` is in the thousands."""
    separators = [match["mark"] for match in map(_GROUPED.fullmatch, texts) if match]
    whole = sum(_WHOLE.fullmatch(text) is not None for text in texts)
    if whole < max(_LEAST_WHOLE_NUMBERS, len(separators)) or len(set(separators)) != 1:
        return frozenset()
    return frozenset(".,") - set(separators)


def _lines(side: str, found: Iterable[Label], labels: Labels) -> list[Line]:
    lines = []
    for label in found:
        stated = labels.stated(side, label.cells)
        lines.append(Line(side, label, labels.meanings(side, label.cells), bool(stated.entry), stated.sign))
    return lines


def _holds_figures(line: Line) -> bool:
    return not line.meanings.entries or line.meanings.entries[0].use != NO_FIGURES


def _without_flags(raw: RawCell) -> tuple[RawCell, str]:
    """Eurostat writes `12.5 e`, and the UN `*12.5`, for an estimate. `12.5*` has a footnote."""
    if not isinstance(raw.content, str) or raw.problem:
        return raw, ""
    if raw.text.startswith("*") and raw.text[-1].isdigit():
        return RawCell(raw.text[1:]), "e"
    if raw.text.endswith("*") and not raw.text.startswith("*"):
        return RawCell(raw.text.rstrip("* ")), ""
    flagged = _FLAGGED.fullmatch(raw.text)
    flags = re.sub("[@ ]", "", flagged["flags"] or "").lower() if flagged else ""
    if flagged and flags and set(flags) <= set(layout("flags")):
        return RawCell(flagged["figure"].strip()), flags
    return raw, ""


def _figure(written: Written, notation: Notation) -> Figure:
    if not written.place:  # A zero.
        return Figure(written)
    raw, own_flags = _without_flags(written.raw)
    flags = written.flag.strip().lower() + own_flags
    is_not_available = raw.text.lower() in layout("not-available")
    if raw.text.lower() in layout("not-applicable") or (is_not_available and "z" in flags):
        return Figure(written)
    if is_not_available:
        return Figure(written, flags=flags, gap=Keys({"C" if "c" in flags else "NE"}))
    if raw.formula and raw.content is None:
        raw = raw._replace(problem="no-result")
    try:
        value, suffix = notation.number(raw)
        if suffix:
            raise Unreadable("not-a-number", typed=raw.text[:60])
    except Unreadable as problem:
        return Figure(written, gap=problem)
    if isinstance(value, Keys):
        return Figure(written, flags=flags, gap=None if value <= {"NA", "NO"} else value)
    return Figure(written, value or 0.0, flags)
