"""What the compiler must know of an imported balance: what was left out, and what was assumed."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from itertools import islice

from worksheet_engine.core.findings import Finding
from worksheet_engine.core.text import NO_TEXT, Text, join
from worksheet_engine.core.values import Keys
from worksheet_engine.reading.cell_values import Unreadable

from .allocation import NO_ROW, SECONDARY, USED, WRONG_SIGN, Allocation, Portion
from .declared import balance_phrase, finding, layout, place_in_words
from .signs import effect_on_supply, is_supply_term
from .table import Line, Table
from .vocabulary import FLOW, PRODUCT, TOTAL, UNKNOWN, Entry

_MOST_LISTED = 5
_NEGLIGIBLE_SHARE = 0.001
_ALWAYS_ASSUMED = ("autoproducers", "iron-and-steel", "non-energy")


def assumptions(allocation: Allocation) -> list[Text]:
    used = (portion.flow.entry for portion in allocation.portions if portion.fate == USED)
    names = dict.fromkeys((*_ALWAYS_ASSUMED, *(entry.assumes for entry in used if entry and entry.assumes)))
    return [balance_phrase(f"assumed-{name}") for name in names]


def review(allocation: Allocation) -> Iterator[Finding]:
    signs = allocation.signs
    yield from (signs.gaps[product] for product in sorted(signs.gaps, key=lambda line: line.order))
    yield from allocation.totals.findings()
    yield from _unknown_labels(allocation)
    yield from _repeats(allocation)
    yield from _stand_ins(allocation)
    yield from _totals_without_parts(allocation)
    yield from _left_out(allocation)
    if allocation.table.balance.is_gross:
        yield finding("warning", "gross-balance")
    if signs.is_assumed:
        yield finding("warning", "signs-assumed", signs=signs.explanation)
    elif not signs.supply_line:
        yield finding("note", "signs-assumed", signs=signs.explanation)
    yield from _rests(allocation)
    yield finding("note", "first-draft", tab=balance_phrase("account"))


def _place(line: Line, allocation: Allocation) -> str:
    """That of its first figure."""
    figures = allocation.table.figures
    return next(
        (figure.written.place for key, figure in figures.items() if line in key and figure.number), ""
    )


def _supply(allocation: Allocation) -> float:
    """Of all the products, fuels or not."""
    terms = (
        portion for portion in allocation.portions if is_supply_term(portion.flow) and portion.fate != TOTAL
    )
    return math.fsum(effect_on_supply(own.flow) * own.amount for own in terms)


def _energy(line: Line, allocation: Allocation) -> float:
    """The sum of a flow's products. For a product, its supply or its use, whichever is larger."""
    if line.side == FLOW:
        own = (value for product, value in line.values.items() if not product.parts and product.use != TOTAL)
        return math.fsum(map(abs, own)) or max(map(abs, line.values.values()))
    signs = allocation.signs.of
    amounts = {flow: signs[flow] * value for flow, value in line.values.items() if not flow.parts}
    supply = math.fsum(effect_on_supply(flow) * own for flow, own in amounts.items() if is_supply_term(flow))
    counted = (
        own
        for flow, own in amounts.items()
        if allocation.totals.is_counted(flow) and not is_supply_term(flow)
    )
    return max(abs(supply), math.fsum(counted)) or max(map(abs, line.values.values()))


def _unknown_labels(allocation: Allocation) -> Iterator[Finding]:
    table = allocation.table
    supply = _supply(allocation)
    unknown = {
        line: _energy(line, allocation) for line in table.lines() if line.use == UNKNOWN and line.values
    }
    nameless = [line for line in unknown if not line.label.is_named]
    for line, energy in sorted(unknown.items(), key=lambda item: (-item[1], item[0].order)):
        if line not in nameless:
            nearest = table.vocabularies[line.side].nearest(str(line.label))
            hint = balance_phrase("nearest-label", name=nearest) if nearest else NO_TEXT
            parts = {"label": line.name, "size": _size(energy, supply, table), "hint": hint}
            yield finding("warning", "unknown-label", _place(line, allocation), **parts)
    if nameless:
        energy = math.fsum(unknown[line] for line in nameless)
        level = "warning" if energy > _NEGLIGIBLE_SHARE * supply else "note"
        at = _place(max(nameless, key=unknown.__getitem__), allocation)
        yield finding(level, "no-label", at, count=len(nameless), size=_size(energy, supply, table))


def _size(energy: float, supply: float, table: Table) -> Text:
    if supply <= 0:
        return balance_phrase("energy", tj=table.in_tj(energy))
    percent = float(f"{100 * energy / supply:.3g}")
    return balance_phrase("energy-and-share", tj=table.in_tj(energy), percent=percent)


def _would_be_used(entry: Entry, side: str, table: Table) -> bool:
    return table.vocabularies[side].is_chosen(entry) or entry.use in layout("reference")["columns"]


def _repeats(allocation: Allocation) -> Iterator[Finding]:
    table = allocation.table
    for line in table.lines():
        if line.is_repeat and line.values and line.entry and _would_be_used(line.entry, line.side, table):
            at = _place(line, allocation)
            yield finding("warning", "label-twice", at, label=line.name, means=line.entry.name)
    if repeats := table.balance.repeats:
        flow, product, figure = repeats[0]
        yield finding(
            "warning", "figure-twice", figure.place, flow=str(flow), product=str(product), count=len(repeats)
        )


def _stand_ins(allocation: Allocation) -> Iterator[Finding]:
    fuels = allocation.table.vocabularies[PRODUCT].choices.options
    for product in dict.fromkeys(portion.product for portion in allocation.portions if portion.fate == USED):
        if product.entry and product.entry.is_stand_in and not product.is_mapped:
            code = "group-rest" if product.parts else "group-assumed"
            at = _place(product, allocation)
            yield finding("warning", code, at, label=product.name, fuel=fuels[product.use].label)


def _totals_without_parts(allocation: Allocation) -> Iterator[Finding]:
    """Such as `Renewables`, which may be hydro or wood."""
    for line in allocation.table.lines():
        if line.entry and line.entry.needs_parts and line.values and not (line.parts or line.is_repeat):
            size = _size(_energy(line, allocation), _supply(allocation), allocation.table)
            yield finding("warning", "no-parts", _place(line, allocation), label=line.name, size=size)


def _examples(portions: Iterable[Portion]) -> Text:
    names = (join([portion.flow.name, portion.product.name], " × ") for portion in portions)
    return join(islice(names, _MOST_LISTED), "; ")


def _left_out(allocation: Allocation) -> Iterator[Finding]:
    def at(portions: list[Portion]) -> str:
        return portions[0].figure.written.place if portions[0].figure else ""

    def energy(portions: list[Portion]) -> float:
        return allocation.table.in_tj(math.fsum(abs(portion.amount) for portion in portions))

    portions = allocation.portions
    if negative := [portion for portion in portions if portion.fate == WRONG_SIGN]:
        yield finding("warning", "wrong-sign", at(negative), tj=energy(negative), figures=_examples(negative))
    if made := [portion for portion in portions if portion.fate == SECONDARY]:
        yield finding("warning", "secondary-production", at(made), tj=energy(made), figures=_examples(made))
    if rowless := [portion for portion in portions if portion.fate == NO_ROW]:
        yield finding("note", "no-reference-row", at(rowless), tj=energy(rowless), figures=_examples(rowless))
    if missing := [
        portion for portion in portions if isinstance(portion.gap, Keys) and "IE" not in portion.gap
    ]:
        yield finding("warning", "not-available", at(missing), count=len(missing), figures=_examples(missing))


def _rests(allocation: Allocation) -> Iterator[Finding]:
    categories = allocation.table.vocabularies[FLOW].choices.options
    rests: dict[tuple[Line, str], list[float]] = {}
    for portion in allocation.portions:
        use = portion.flow.use_for(portion.product)
        if portion.fate == USED and portion.flow.parts and use in categories:
            rests.setdefault((portion.flow, use), []).append(portion.amount)
    for (flow, category), amounts in rests.items():
        tj = allocation.table.in_tj(math.fsum(amounts))
        yield finding("note", "rest-of-total", total=flow.name, tj=tj, category=categories[category].label)


def unreadable(portion: Portion) -> Text:
    """What is wrong with a figure that could not be read, and where it is."""
    figure = portion.figure
    if not figure or not isinstance(figure.gap, Unreadable):
        return NO_TEXT
    return balance_phrase(
        "unreadable-figure", place=place_in_words(figure.written.place), problem=figure.gap.text
    )
