"""Finds the sign with which a balance writes each flow, and proves it by the balance's own supply line."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product as combinations

from worksheet_engine.core.findings import Finding
from worksheet_engine.core.text import Text, join

from .declared import balance_phrase, finding, layout
from .table import Line, Table
from .vocabulary import FLOW

_ADDED = ("production", "imports")
_STOCKS = {"stock-change": -1, "stock-build": 1}
# More lines of stocks than this are taken to have one sign.
_MOST_STOCK_LINES = 4


@dataclass
class Signs:
    """`of` multiplies a line's figures to give them our signs. `gaps` are by the fuel whose supply is off."""

    of: dict[Line, int]
    explanation: Text
    is_assumed: bool
    gaps: dict[Line, Finding]
    supply_line: Line | None


def is_bunker(line: Line) -> bool:
    return line.use in layout("reference")["bunkers"]


def is_supply_term(line: Line) -> bool:
    return line.use in (*_ADDED, "exports", *_STOCKS) or is_bunker(line)


def find_signs(table: Table) -> Signs:
    flows = [line for line in table.flows if line.values]
    signs = {line: line.stated_sign or _plain_sign(table, line, flows) for line in flows}
    supply_lines = sorted((line for line in flows if line.use == "supply"), key=lambda line: line.order)
    stocks = [line for line in flows if line.use in _STOCKS and not line.stated_sign]
    is_proved = bool(supply_lines) and _prove_stocks(table, supply_lines[0], stocks, signs)
    gaps: dict[Line, Finding] = {}
    for line in reversed(supply_lines):
        gaps.update(_gaps(table, line, signs))
    is_assumed = any(table.is_fuel(product) for line in stocks for product in line.values) and not is_proved
    if is_proved:
        why = balance_phrase("signs-proved", supply=supply_lines[0].name)
    else:
        why = balance_phrase("signs-unproved" if supply_lines else "signs-no-supply")
    explanation = join([join(_in_words(signs), "; "), why], ". ")
    return Signs(signs, explanation, is_assumed, gaps, next(iter(supply_lines), None))


def _plain_sign(table: Table, line: Line, flows: list[Line]) -> int:
    """Fuel that is exported or burnt cannot be negative, so the sign of most of it is the balance's way.

    The flows of one section have one sign, so that a single negative line is not taken for a convention.
    """
    if line.use in _STOCKS:
        has_both_lines = {other.use for other in flows} >= _STOCKS.keys()
        is_negative = has_both_lines and all(value < 0 for value in line.values.values())
        return -_STOCKS[line.use] if is_negative and line.entry and not line.entry.code else _STOCKS[line.use]
    if line.use != "exports" and not _is_burnt_or_excluded(table, line):
        return 1
    alike = [other for other in flows if _section(other) == _section(line) and not other.stated_sign]
    counted = (other for other in alike if other.use == "exports" or _is_burnt_or_excluded(table, other))
    amounts = (
        value for other in counted for product, value in other.values.items() if table.is_fuel(product)
    )
    return -1 if math.fsum(amounts) < 0 else 1


def _is_burnt_or_excluded(table: Table, line: Line) -> bool:
    return line.use == "non-energy" or (not line.is_repeat and table.vocabularies[FLOW].is_chosen(line.entry))


def _section(line: Line) -> object:
    """A line that the user has mapped may have a sign of its own."""
    return line if line.is_mapped or not line.entry else line.entry.lineage[-1]


def _prove_stocks(table: Table, supply: Line, stocks: list[Line], signs: dict[Line, int]) -> bool:
    """Sets the stocks' signs under which most fuels add up. Says whether no others do as well."""
    usual = tuple(signs[line] for line in stocks)
    if len(stocks) > _MOST_STOCK_LINES:
        trials = [usual, tuple(-sign for sign in usual)]
    else:
        trials = list(combinations((1, -1), repeat=len(stocks)))
    scores = {}
    for trial in trials:
        sums = _best_sums(table, supply, {**signs, **dict(zip(stocks, trial, strict=True))})
        scores[trial] = sum(
            table.adds_up(supply.values.get(product, 0.0), terms) for product, terms in sums.items()
        )
    best = max(scores.values())
    winners = [trial for trial in trials if scores[trial] == best]
    signs.update(zip(stocks, usual if usual in winners else winners[0], strict=True))
    return best > 0 and len(winners) == 1


def _best_sums(table: Table, supply: Line, signs: Mapping[Line, int]) -> dict[Line, list[float]]:
    """The terms of each product's supply, with or without bunkers and transfers, as adds up better."""
    flows = [line for line in signs if (is_supply_term(line) or line.use == "transfers")]
    flows = [line for line in flows if line.total not in flows]
    optional = [line for line in flows if is_bunker(line) or line.use == "transfers"][:_MOST_STOCK_LINES]
    usually = tuple(supply.entry is not None and line.use in supply.entry.deducts for line in optional)
    products = [line for line in table.products if line.values and not table.is_missing(supply, line)]

    def sums(counted: tuple[bool, ...]) -> dict[Line, list[float]]:
        left_out = [line for line, is_counted in zip(optional, counted, strict=True) if not is_counted]
        terms = [line for line in flows if line not in left_out]
        return {
            own: [effect_on_supply(line) * signs[line] * line.values.get(own, 0.0) for line in terms]
            for own in products
        }

    def score(counted: tuple[bool, ...]) -> tuple[int, bool]:
        agreeing = (table.adds_up(supply.values.get(own, 0.0), terms) for own, terms in sums(counted).items())
        return sum(agreeing), counted == usually

    return sums(max(combinations((True, False), repeat=len(optional)), key=score))


def effect_on_supply(line: Line) -> int:
    """Of a flow with our sign."""
    return 1 if line.use in (*_ADDED, "transfers") else -1


def _gaps(table: Table, supply: Line, signs: Mapping[Line, int]) -> Iterator[tuple[Line, Finding]]:
    for product, terms in _best_sums(table, supply, signs).items():
        stated = supply.values.get(product, 0.0)
        is_summed_up = any(table.is_fuel(part) for part in product.parts)
        if table.is_fuel(product) and not is_summed_up and not table.adds_up(stated, terms):
            computed = math.fsum(terms)
            figure = table.figures.get((supply, product))
            yield (
                product,
                finding(
                    "warning",
                    "supply-differs",
                    figure.written.place if figure else "",
                    fuel=product.name,
                    supply=supply.name,
                    stated=stated,
                    computed=computed,
                    gap=stated - computed,
                    unit=table.unit.name,
                ),
            )


def _in_words(signs: Mapping[Line, int]) -> list[Text]:
    """Each sign that was taken, once."""
    said = []
    for line in sorted(signs, key=lambda line: line.order):
        is_negative = signs[line] < 0
        if line.use in _STOCKS:
            phrase = balance_phrase("sign-draw" if is_negative else "sign-build")
        elif subject := layout("signs-to-explain").get(line.use):
            what = balance_phrase(f"sign-of-{subject}")
            phrase = balance_phrase("sign-negative" if is_negative else "sign-positive", what=what)
        else:
            continue
        said.append(join([phrase, balance_phrase("sign-stated")], " ") if line.stated_sign else phrase)
    return list(dict.fromkeys(said))
