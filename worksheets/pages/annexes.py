"""The parts of the report that a reviewer turns to: uncertainty, findings, keys and national factors."""

from __future__ import annotations

from collections.abc import Sequence

from worksheet_engine.calculation.book import Book
from worksheet_engine.calculation.review import departures
from worksheet_engine.core.findings import LEVELS
from worksheet_engine.core.text import Text, join, say
from worksheet_engine.core.values import Keys, Value, shown

from ..results.intervals import headline, intervals
from ..results.messages import Message
from ..results.totals import Line, figure
from .page import Page, tell

_MOST_SHARES, _MOST_FINDINGS = 8, 300


def number(value: Value, lang: str, decimals: int = 2) -> str:
    if value is None:
        return ""
    return figure(value, lang, decimals) if decimals else shown(value, 8, lang)


def share(fraction: float, lang: str) -> str:
    text = f"{100 * fraction:.1f}"
    return text.replace(".", ",") + "\u00a0%" if lang == "fr" else text + "%"


def substance_name(book: Book, substance: str) -> Text:
    return book.form.choices("substances").options[substance].label


def with_substance(book: Book, label: Text, substance: str) -> Text:
    name = substance_name(book, substance)
    return label if label.en.startswith(f"{name.en} ") else join([label, name])


def line_name(book: Book, line: Line) -> Text:
    return with_substance(book, line.label, line.substance)


def uncertainty(page: Page, book: Book, gwp: str, draws: int, seed: int) -> None:
    lang = page.lang
    found = headline(intervals(book, draws, seed, gwp))
    if not found:
        return
    page.add("h2", tell("uncertainty"))
    page.add("p", tell("uncertainty-about", draws=float(draws), seed=seed))
    rows, names = [], []
    for own in found:
        names.append(line_name(book, own.line) if own.line else tell("co2e"))
        unit = own.line.unit if own.line else "Gg"
        size = book.form.catalog.units.tonnes(unit)
        low, high = (number(end / size, lang) for end in own.simulated)
        first = tell("unknown") if own.percent is None else f"± {share(own.percent / 100, lang)}"
        second = tell("between", low=low, high=high) if own.is_stated else tell("unknown")
        if own.is_stated and own.is_partial:
            first = first if own.percent is None else tell("at-least", interval=first)
            second = tell("at-least", interval=second)
        unstated = share(own.propagated.unstated_share, lang)
        rows.append([names[-1], number(own.tonnes / size, lang), unit, first, second, unstated])
    headings = [
        say("substance"),
        tell("emissions"),
        say("unit"),
        *map(tell, ("approach-1", "approach-2", "unstated-share")),
    ]
    page.table(headings, rows, (1, 3, 4, 5))
    for name, own in zip(names, found, strict=True):
        lists = (
            ("drivers", "variance-share", own.propagated.drivers),
            ("unstated", "total-share", own.propagated.unstated),
        )
        for title, heading, shares in (listed for listed in lists if listed[2] and own.line):
            page.add("h3", tell(title, substance=name))
            lines = (
                [book.calc.describe(a), str(book.placement.place(a) or ""), share(s, lang)]
                for a, s in shares[:_MOST_SHARES]
            )
            page.table([say("what"), say("cell"), tell(heading)], lines, [2])
            if rest := shares[_MOST_SHARES:]:
                page.add("p", tell("others", count=len(rest)))


def findings(page: Page, found: Sequence[Message], with_years: bool) -> None:
    page.add("h2", tell("findings"))
    if not found:
        page.add("p", say("no-findings"))
        return
    listed = sorted(found, key=lambda own: (LEVELS.index(own.level), -(own.year or 0)))[:_MOST_FINDINGS]
    rows = (
        [
            *[str(own.year)] * with_years,
            say(own.level),
            f"{own.about}\n{own.where}".strip(),
            own.message[:1].upper() + own.message[1:],
        ]
        for own in listed
    )
    page.table([*[tell("year")] * with_years, *map(say, ("level", "what", "message"))], rows)
    if len(found) > len(listed):
        page.add("p", tell("others", count=len(found) - len(listed)))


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
    page.add("h2", tell("keys"))
    if keyed:
        rows = (
            [
                f"{key} ({say(f'key-{key}')(lang)})",
                str(sum(map(len, own.values()))),
                " · ".join(f"{row} ({', '.join(columns)})" for row, columns in own.items()),
            ]
            for key, own in sorted(keyed.items())
        )
        page.table([tell("key"), tell("cells"), say("what")], rows, [1])
    else:
        page.add("p", tell("no-keys"))
    if estimated := [address for address in calc.entered if calc.origin(address) == "estimated"]:
        page.add("h2", tell("estimates"))
        lines = ([calc.describe(a), number(calc[a], lang, 0), calc.note(a)] for a in estimated)
        page.table([say("what"), say("value"), tell("how")], lines, [1])
    page.add("h2", say("departures"))
    departed = [
        [
            calc.describe(address),
            number(value, lang, 0),
            number(default, lang, 0),
            book.form.catalog.units.label(calc.unit(address)),
            source or say("none-given"),
        ]
        for address, value, default, source in departures(calc)
    ]
    if departed:
        page.table(map(say, ("what", "value", "default-value", "unit", "given-source")), departed, (1, 2))
    else:
        page.add("p", say("no-departures"))
