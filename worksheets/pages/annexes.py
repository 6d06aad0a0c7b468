"""The parts of the report that a reviewer turns to: uncertainty, findings, keys and national factors."""

from __future__ import annotations

from collections.abc import Sequence

from worksheet_engine.calculation.book import Book
from worksheet_engine.calculation.review import departures
from worksheet_engine.core.findings import LEVELS
from worksheet_engine.core.text import Text, join, phrase
from worksheet_engine.core.values import Keys, Value, format_value

from ..results.intervals import headline, intervals
from ..results.messages import Message
from ..results.totals import SummaryLine, format_figure
from .page import Page, page_phrase

_MOST_SHARES, _MOST_FINDINGS = 8, 300


def number(value: Value, lang: str, decimals: int = 2) -> str:
    if value is None:
        return ""
    return format_figure(value, lang, decimals) if decimals else format_value(value, 8, lang)


def share(fraction: float, lang: str) -> str:
    text = f"{100 * fraction:.1f}"
    return text.replace(".", ",") + "\u00a0%" if lang == "fr" else text + "%"


def substance_name(book: Book, substance: str) -> Text:
    return book.form.choices("substances").options[substance].label


def with_substance(book: Book, label: Text, substance: str) -> Text:
    name = substance_name(book, substance)
    return label if label.en.startswith(f"{name.en} ") else join([label, name])


def line_name(book: Book, line: SummaryLine) -> Text:
    return with_substance(book, line.label, line.substance)


def uncertainty(page: Page, book: Book, gwp: str, draws: int, seed: int) -> None:
    lang = page.lang
    found = headline(intervals(book, draws, seed, gwp))
    if not found:
        return
    page.add("h2", page_phrase("uncertainty"))
    page.add("p", page_phrase("uncertainty-about", draws=float(draws), seed=seed))
    rows, names = [], []
    for own in found:
        names.append(line_name(book, own.line) if own.line else page_phrase("co2e"))
        unit = own.line.unit if own.line else "Gg"
        size = book.form.catalog.units.tonnes(unit)
        low, high = (number(end / size, lang) for end in own.simulated)
        first = page_phrase("unknown") if own.percent is None else f"± {share(own.percent / 100, lang)}"
        second = page_phrase("between", low=low, high=high) if own.is_stated else page_phrase("unknown")
        if own.is_stated and own.is_partial:
            first = first if own.percent is None else page_phrase("at-least", interval=first)
            second = page_phrase("at-least", interval=second)
        unstated = share(own.propagated.unstated_share, lang)
        rows.append([names[-1], number(own.tonnes / size, lang), unit, first, second, unstated])
    headings = [
        phrase("substance"),
        page_phrase("emissions"),
        phrase("unit"),
        *map(page_phrase, ("approach-1", "approach-2", "unstated-share")),
    ]
    page.table(headings, rows, (1, 3, 4, 5))
    for name, own in zip(names, found, strict=True):
        lists = (
            ("drivers", "variance-share", own.propagated.drivers),
            ("unstated", "total-share", own.propagated.unstated),
        )
        for title, heading, shares in (listed for listed in lists if listed[2] and own.line):
            page.add("h3", page_phrase(title, substance=name))
            lines = (
                [book.calc.describe(a), str(book.placement.place(a) or ""), share(s, lang)]
                for a, s in shares[:_MOST_SHARES]
            )
            page.table([phrase("what"), phrase("cell"), page_phrase(heading)], lines, [2])
            if rest := shares[_MOST_SHARES:]:
                page.add("p", page_phrase("others", count=len(rest)))


def findings(page: Page, found: Sequence[Message], with_years: bool) -> None:
    page.add("h2", page_phrase("findings"))
    if not found:
        page.add("p", phrase("no-findings"))
        return
    listed = sorted(found, key=lambda own: (LEVELS.index(own.level), -(own.year or 0)))[:_MOST_FINDINGS]
    rows = (
        [
            *[str(own.year)] * with_years,
            phrase(own.level),
            f"{own.about}\n{own.where}".strip(),
            own.message[:1].upper() + own.message[1:],
        ]
        for own in listed
    )
    page.table([*[page_phrase("year")] * with_years, *map(phrase, ("level", "what", "message"))], rows)
    if len(found) > len(listed):
        page.add("p", page_phrase("others", count=len(found) - len(listed)))


def entries(page: Page, book: Book) -> None:
    """The keys, the estimates and the national factors of the year."""
    calc, lang = book.calc, page.lang
    keyed: dict[str, dict[str, list[str]]] = {}
    for address in (address for address in book.form.rules if isinstance(calc.entered.get(address), Keys)):
        row = calc.row_name(address) or book.form.row(address).label(lang)
        worksheet = book.form.worksheets[address.worksheet]
        column = worksheet.columns[address.column]
        for key in str(calc[address]).split(","):
            own = keyed.setdefault(key, {}).setdefault(f"{worksheet.number(lang)} {row}", [])
            own.append(column.letter or column.label(lang))
    page.add("h2", page_phrase("keys"))
    if keyed:
        rows = (
            [
                f"{key} ({phrase(f'key-{key}')(lang)})",
                str(sum(map(len, own.values()))),
                " · ".join(f"{row} ({', '.join(columns)})" for row, columns in own.items()),
            ]
            for key, own in sorted(keyed.items())
        )
        page.table([page_phrase("key"), page_phrase("cells"), phrase("what")], rows, [1])
    else:
        page.add("p", page_phrase("no-keys"))
    if estimated := [address for address in calc.entered if calc.origin(address) == "estimated"]:
        page.add("h2", page_phrase("estimates"))
        lines = ([calc.describe(a), number(calc[a], lang, 0), calc.note(a)] for a in estimated)
        page.table([phrase("what"), phrase("value"), page_phrase("how")], lines, [1])
    page.add("h2", phrase("departures"))
    departed = [
        [
            calc.describe(address),
            number(value, lang, 0),
            number(default, lang, 0),
            book.form.catalog.units.label(calc.unit(address)),
            source or phrase("none-given"),
        ]
        for address, value, default, source in departures(calc)
    ]
    if departed:
        page.table(map(phrase, ("what", "value", "default-value", "unit", "given-source")), departed, (1, 2))
    else:
        page.add("p", phrase("no-departures"))
