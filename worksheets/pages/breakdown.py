"""Emissions by category and by gas: in the latest year, as trends, and year by year."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from operator import attrgetter
from typing import NamedTuple

from worksheet_engine.core.text import Text, join, phrase
from worksheet_engine.core.values import Value
from worksheet_engine.declaration.summary import MEMO

from ..results.totals import SummaryLine
from ..results.year_totals import Part, weighted_sum
from . import charts
from .annexes import line_name, number_text, share_text, substance_name
from .page import Page, Words, page_phrase
from .years import Years


class _Layer(NamedTuple):
    """A category or a gas, with its Gg of CO2 equivalent in each year."""

    id: str
    label: Text
    amounts: dict[int, Value]


def _layers(
    years: Years, id_of: Callable[[Part], str], label_of: Callable[[list[Part]], Text]
) -> list[_Layer]:
    parts: dict[str, dict[int, list[Part]]] = {}
    for year, totals in years.totals.items():
        for part in totals.parts_of(years.gases):
            parts.setdefault(id_of(part), {}).setdefault(year, []).append(part)
    return [
        _Layer(
            name,
            label_of(by_year[max(by_year)]),
            {year: weighted_sum(own, years.gases) for year, own in by_year.items()},
        )
        for name, by_year in parts.items()
    ]


def _categories(years: Years) -> list[_Layer]:
    def label(parts: list[Part]) -> Text:
        code = parts[0].category
        return join([Text(code, code), join(dict.fromkeys(part.name for part in parts), " / ")], " ")

    return sorted(_layers(years, attrgetter("category"), label), key=attrgetter("id"))


def _gases(years: Years) -> list[_Layer]:
    layers = _layers(
        years, attrgetter("substance"), lambda parts: substance_name(years.book, parts[0].substance)
    )
    return sorted(layers, key=lambda layer: list(years.gases).index(layer.id))


def add_categories_and_gases(page: Page, years: Years) -> None:
    """With one category and one gas, the opening has said it all."""
    categories = [layer for layer in _categories(years) if years.last in layer.amounts]
    gases = [layer for layer in _gases(years) if years.last in layer.amounts]
    if len(categories) * len(gases) < 2:
        return
    total = years.latest.total(years.gases)
    figure = partial(number_text, lang=page.lang)

    def share(amount: Value) -> str:
        if isinstance(amount, float) and isinstance(total, float) and total > 0:
            return share_text(amount / total, page.lang)
        return ""

    rows: list[list[Words]] = []
    for category in categories:
        own = [part for part in years.latest.parts if part.category == category.id]
        cells = [
            weighted_sum((part for part in own if part.substance == gas.id), years.gases) for gas in gases
        ]
        amount = category.amounts[years.last]
        rows.append([category.label, figure(amount), share(amount), *map(figure, cells)])
    by_gas = [gas.amounts[years.last] for gas in gases]
    rows.append([page_phrase("total"), figure(total), share(total), *map(figure, by_gas)])
    if share(total):
        rows.append([page_phrase("share"), "", "", *map(share, by_gas)])
    headings = [phrase("category"), page_phrase("total"), page_phrase("share"), *(gas.label for gas in gases)]
    page.add("h2", join([page_phrase("by-category-and-gas"), Text(years.last_text, years.last_text)]))
    page.add("p", page_phrase("in-co2e"))
    page.table(headings, rows, numbers=range(1, len(headings)), strong=[len(categories)])


def add_trends(page: Page, years: Years) -> None:
    stacks = {"trend-by-category": _stack(years, _categories(years), page.lang)}
    stacks["trend-by-gas"] = _stack(years, _gases(years), page.lang)
    stacks = {title: stack for title, stack in stacks.items() if len(stack) > 1}
    curves = _curves(years, page.lang)
    if not stacks and not curves:
        return
    page.add("h2", page_phrase("trends"))
    marks = charts.YearMarks(
        list(years.all),
        list(years.method_changes(years.gases)),
        years.incomplete(years.gases),
        years.in_error(years.gases),
    )
    unit = page_phrase("co2e-unit")(page.lang)
    for title, stack in stacks.items():
        page.add("h3", page_phrase(title))
        page.chart(
            page_phrase(title), *charts.both_widths(partial(charts.stacked, stack, marks, unit, page.lang))
        )
    if curves:
        if stacks:
            page.add("h3", page_phrase("trend-by-substance"))
        page.chart(page_phrase("trends"), *charts.both_widths(partial(charts.trends, curves, page.lang)))
    shown = [curve.marks for curve in curves] + ([marks] if stacks else [])
    for kind in ("new_method", "incomplete", "in_error"):
        if any(getattr(own, kind) for own in shown):
            page.add("p", page_phrase(f"mark-{kind}".replace("_", "-")))


def _stack(years: Years, layers: Sequence[_Layer], lang: str) -> dict[str, dict[int, float]]:
    """A year in error has no bar at all: what is left of it would pass for a fall."""
    in_error = years.in_error(years.gases)
    stack = {
        layer.label(lang): {
            year: amount
            for year, amount in layer.amounts.items()
            if isinstance(amount, float) and year not in in_error
        }
        for layer in layers
    }
    return {label: amounts for label, amounts in stack.items() if any(amounts.values())}


def _lines(years: Years) -> tuple[list[SummaryLine], list[SummaryLine]]:
    """The national totals and the memo items that any year has."""
    lines = {address: line for totals in years.totals.values() for address, line in totals.lines.items()}
    national = [line for line in lines.values() if not line.result]
    return national, [line for line in lines.values() if line.result and line.scope == MEMO]


def _title(years: Years, line: SummaryLine, lang: str) -> str:
    return f"{line_name(years.book, line)(lang)} ({line.unit})"


def _amounts(years: Years, line: SummaryLine) -> dict[int, Value]:
    address = line.address
    return {year: own.lines[address].amount for year, own in years.totals.items() if address in own.lines}


def _curves(years: Years, lang: str) -> list[charts.Curve]:
    """A memo item with several greenhouse gases is drawn for the first; the tables have them all."""
    national, memo_items = _lines(years)
    curves = {}
    for line in national + memo_items:
        points = {year: amount for year, amount in _amounts(years, line).items() if isinstance(amount, float)}
        if not points:
            continue
        weights = {} if line.result else {line.substance: 1.0}
        marks = charts.YearMarks(
            list(years.all),
            list(years.method_changes(weights)),
            years.incomplete(weights),
            years.in_error(weights),
        )
        key = line.result.address.row_key if line.result and line.substance in years.gases else line.address
        if key not in curves:
            curves[key] = charts.Curve(_title(years, line, lang), points, marks)
    return list(curves.values())


def add_year_tables(page: Page, years: Years) -> None:
    national, memo_items = _lines(years)
    if not national and not memo_items:
        return
    page.add("h2", page_phrase("year-by-year"))
    categories = _categories(years)
    if len(categories) > 1 or len(_gases(years)) > 1:
        totals = {year: own.total(years.gases) for year, own in years.totals.items()}
        columns = [(page_phrase("total")(page.lang), totals)]
        columns += [(layer.id or layer.label(page.lang), layer.amounts) for layer in categories]
        page.add("h3", join([page_phrase("trend-by-category"), page_phrase("co2e-unit")]))
        _add_year_table(page, years, columns, years.incomplete(years.gases))
    # A few columns are read best side by side, and many in two tables.
    is_wide = len(national + memo_items) > 4
    groups = {"trend-by-substance": national, "memo": memo_items}
    for title, lines in (groups if is_wide else {"trend-by-substance": national + memo_items}).items():
        if lines:
            page.add("h3", page_phrase(title))
            columns = [(_title(years, line, page.lang), _amounts(years, line)) for line in lines]
            incomplete = [
                year
                for year, own in years.totals.items()
                if any(own.lines[line.address].incomplete for line in lines if line.address in own.lines)
            ]
            _add_year_table(page, years, columns, incomplete)


def _add_year_table(
    page: Page, years: Years, columns: Sequence[tuple[str, dict[int, Value]]], incomplete: Sequence[int]
) -> None:
    rows = [
        [
            f"{year}\u00a0*" if year in incomplete else str(year),
            *(number_text(amounts.get(year), page.lang) for _, amounts in columns),
        ]
        for year in years.all
    ]
    page.table(
        [page_phrase("year"), *(title for title, _ in columns)], rows, numbers=range(1, len(columns) + 1)
    )
    if incomplete:
        page.add("p", page_phrase("mark-incomplete"))
