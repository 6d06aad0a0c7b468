"""The annexes of the report: uncertainty, findings, keys and national factors."""

from __future__ import annotations

from collections.abc import Sequence

from worksheet_engine.calculation.book import Book
from worksheet_engine.calculation.review import departures
from worksheet_engine.core.findings import LEVELS
from worksheet_engine.core.text import Text, join, phrase
from worksheet_engine.core.values import Address, Keys, Value, format_value

from ..results.interval_table import IntervalWording, interval_cells
from ..results.intervals import Interval, headline, intervals
from ..results.messages import Message
from ..results.totals import SummaryLine, category_name, format_figure
from .page import Page, page_phrase
from .years import year_ranges

_MOST_SHARES = 8
_MOST_FINDINGS = 300


def number_text(value: Value, lang: str, decimals: int = 2) -> str:
    """With `decimals` of 0, the value is written to eight significant digits."""
    if value is None:
        return ""
    return format_figure(value, lang, decimals) if decimals else format_value(value, 8, lang)


def share_text(fraction: float, lang: str) -> str:
    text = f"{100 * fraction:.1f}"
    return text.replace(".", ",") + "\u00a0%" if lang == "fr" else text + "%"


def substance_name(book: Book, substance: str) -> Text:
    return book.form.choices("substances").options[substance].label


def with_substance(book: Book, label: Text, substance: str) -> Text:
    name = substance_name(book, substance)
    return label if label.en.startswith(f"{name.en} ") else join([label, name])


def line_name(book: Book, line: SummaryLine) -> Text:
    """A category's code and name are enough, without the worksheet's title."""
    label = line.result.label if line.result and category_name(line.result) else line.label
    return with_substance(book, label, line.substance)


def _interval_wording(lang: str) -> IntervalWording:
    return IntervalWording(
        figure=lambda amount: number_text(amount, lang),
        percent=lambda percent: share_text(percent / 100, lang),
        share=lambda share: share_text(share, lang),
        between=lambda low, high: page_phrase("between", low=low, high=high)(lang),
        at_least=lambda interval: page_phrase("at-least", interval=interval)(lang),
        unknown=page_phrase("unknown")(lang),
    )


def _interval_name(book: Book, interval: Interval) -> Text:
    return line_name(book, interval.line) if interval.line else page_phrase("co2e")


def add_uncertainty(page: Page, book: Book, gwp: str, draws: int, seed: int) -> None:
    shown = headline(intervals(book, draws, seed, gwp))
    if not shown:
        return
    page.add("h2", page_phrase("uncertainty"))
    page.add("p", page_phrase("uncertainty-about", draws=float(draws), seed=seed))
    headings = [
        phrase("substance"),
        page_phrase("emissions"),
        phrase("unit"),
        page_phrase("approach-1"),
        page_phrase("approach-2"),
        page_phrase("unstated-share"),
    ]
    wording = _interval_wording(page.lang)
    rows = [[_interval_name(book, interval), *interval_cells(book, interval, wording)] for interval in shown]
    page.table(headings, rows, numbers=(1, 3, 4, 5))
    for interval in shown:
        if interval.line and not interval.line.result:
            name = _interval_name(book, interval)
            title = page_phrase("drivers", substance=name)
            _add_shares(page, book, title, page_phrase("variance-share"), interval.propagated.drivers)
            title = page_phrase("unstated", substance=name)
            _add_shares(page, book, title, page_phrase("total-share"), interval.propagated.unstated)


def _add_shares(
    page: Page, book: Book, title: Text, share_heading: Text, shares: Sequence[tuple[Address, float]]
) -> None:
    if not shares:
        return
    page.add("h3", title)
    rows = [
        [book.calc.describe(address), str(book.placement.place(address) or ""), share_text(share, page.lang)]
        for address, share in shares[:_MOST_SHARES]
    ]
    page.table([phrase("what"), phrase("cell"), share_heading], rows, numbers=[2])
    if len(shares) > _MOST_SHARES:
        page.add("p", page_phrase("others", count=len(shares) - _MOST_SHARES))


def add_findings(page: Page, findings: Sequence[Message], with_years: bool) -> None:
    """The most serious first, and within a level the latest year first. One that recurs has one line."""
    page.add("h2", page_phrase("findings"))
    if not findings:
        page.add("p", phrase("no-findings"))
        return
    ordered = sorted(findings, key=lambda finding: (LEVELS.index(finding.level), -(finding.year or 0)))
    headings = [phrase("level"), phrase("what"), phrase("message")]
    if with_years:
        headings.insert(0, page_phrase("year"))
    years_by_row: dict[tuple[Text, str, str], set[int]] = {}
    for finding in ordered:
        subject = f"{finding.about}\n{finding.where}".strip()
        sentence = finding.message[:1].upper() + finding.message[1:]
        years_by_row.setdefault((phrase(finding.level), subject, sentence), set()).add(finding.year or 0)
    rows = [[year_ranges(sorted(years)), *row] if with_years else row for row, years in years_by_row.items()]
    page.table(headings, rows[:_MOST_FINDINGS])
    if len(rows) > _MOST_FINDINGS:
        page.add("p", page_phrase("others", count=len(rows) - _MOST_FINDINGS))


def _notation_key_cells(book: Book, lang: str) -> dict[str, dict[str, list[str]]]:
    """For each notation key, the rows where it was typed, each with its columns."""
    calc = book.calc
    cells: dict[str, dict[str, list[str]]] = {}
    for address in book.form.rules:
        if not isinstance(calc.entered.get(address), Keys):
            continue
        worksheet = book.form.worksheets[address.worksheet]
        row_label = calc.row_name(address) or book.form.row(address).label(lang)
        row = f"{worksheet.number(lang)} {row_label}"
        column = worksheet.columns[address.column]
        for key in str(calc[address]).split(","):
            columns_by_row = cells.setdefault(key, {})
            columns_by_row.setdefault(row, []).append(column.letter or column.label(lang))
    return cells


def add_notation_keys(page: Page, book: Book) -> None:
    page.add("h2", page_phrase("keys"))
    rows = []
    for key, columns_by_row in sorted(_notation_key_cells(book, page.lang).items()):
        meaning = phrase(f"key-{key}")(page.lang)
        cell_count = sum(len(columns) for columns in columns_by_row.values())
        places = " · ".join(f"{row} ({', '.join(columns)})" for row, columns in columns_by_row.items())
        rows.append([f"{key} ({meaning})", str(cell_count), places])
    if rows:
        page.table([page_phrase("key"), page_phrase("cells"), phrase("what")], rows, numbers=[1])
    else:
        page.add("p", page_phrase("no-keys"))


def add_estimates(page: Page, book: Book) -> None:
    calc = book.calc
    rows = [
        [calc.describe(address), number_text(calc[address], page.lang, 0), calc.note(address)]
        for address in calc.entered
        if calc.origin(address) == "estimated"
    ]
    if rows:
        page.add("h2", page_phrase("estimates"))
        page.table([phrase("what"), phrase("value"), page_phrase("how")], rows, numbers=[1])


def add_national_factors(page: Page, book: Book) -> None:
    calc = book.calc
    page.add("h2", phrase("departures"))
    rows = [
        [
            calc.describe(address),
            number_text(value, page.lang, 0),
            number_text(default, page.lang, 0),
            book.form.catalog.units.label(calc.unit(address)),
            source or phrase("none-given"),
        ]
        for address, value, default, source in departures(calc)
    ]
    if rows:
        headings = map(phrase, ("what", "value", "default-value", "unit", "given-source"))
        page.table(headings, rows, numbers=(1, 2))
    else:
        page.add("p", phrase("no-departures"))
