"""Totals, intervals and findings as text for a terminal."""

from __future__ import annotations

import textwrap
from collections.abc import Container, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import TYPE_CHECKING

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import grouped
from worksheet_engine.core.values import Address, Fault, Value
from worksheet_engine.declaration.summary import NATIONAL

from ..wording.phrases import counted, list_separator, terminal_phrase
from .gwp_caveats import gwp_caveats
from .interval_table import IntervalWording, interval_cells
from .messages import Message
from .records import warming_potentials
from .totals import (
    SummaryLine,
    category_name,
    format_figure,
    national_equivalent,
    repeats_its_only_source,
    summary_lines,
)

if TYPE_CHECKING:
    from .intervals import Interval

_MOST_SHARES = 5
_MOST_CELLS = 8
_SOURCE_WIDTH = 36
# Methane's potential tells the sets apart. That of another gas is named where the book emits it.
_ALWAYS_NAMED = ("CO2", "CH4")
_TOTALS_HEADINGS = ("substance", "source", "category", "scope", "emissions", "unit", "gg-co2e")


def table(rows: Sequence[Sequence[str]], right: Container[int] = ()) -> str:
    """`right` has the columns that are aligned as numbers."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]

    def padded(text: str, column: int) -> str:
        return text.rjust(widths[column]) if column in right else text.ljust(widths[column])

    lines = ("  ".join(padded(text, column) for column, text in enumerate(row)) for row in rows)
    return "\n".join(line.rstrip() for line in lines)


def substance_name(book: Book, substance: str, lang: str) -> str:
    """Ids are English words, so English shows them, and French their labels."""
    option = book.form.choices("substances").options.get(substance)
    return option.label.fr if option and lang == "fr" else substance


def unit_name(book: Book, unit: str, lang: str) -> str:
    return book.form.catalog.units.label(unit).fr if lang == "fr" else unit


def _said(lang: str, *names: str) -> list[str]:
    return [terminal_phrase(name)(lang) for name in names]


def _source_name(book: Book, line: SummaryLine | None, lang: str) -> str:
    if not line or not line.result:
        return terminal_phrase("national-total")(lang)
    if name := category_name(line.result):
        return name(lang)
    if lang == "fr":
        return line.label.fr
    worksheet = line.result.address.worksheet
    return f"{worksheet} ({line.result.label.en})" if line.result.label else worksheet


def _sources_table(rows: list[list[str]], right: Container[int], lang: str) -> str:
    """French names a source by its title, where English has a short id. A long one goes on below."""
    if lang != "fr":
        return table(rows, right)
    wrapped = []
    for substance, source, *others in rows:
        first, *rest = textwrap.wrap(
            source, _SOURCE_WIDTH, subsequent_indent="  ", break_on_hyphens=False
        ) or [""]
        wrapped.append([substance, first, *others])
        wrapped += [["", line, *[""] * len(others)] for line in rest]
    return table(wrapped, right)


def totals_text(book: Book, gwp: str | None = None, lang: str = "en") -> str:
    potentials = warming_potentials(book.form.catalog, gwp) if gwp else {}
    lines = sorted(summary_lines(book), key=lambda line: line.scope != NATIONAL)
    if not lines:
        return terminal_phrase("no-emissions")(lang)
    shown = [line for line in lines if not repeats_its_only_source(line, lines)]
    blocks = [
        [_totals_row(book, line, potentials.get(line.substance), lang) for line in block]
        for _, block in groupby(shown, lambda line: line.substance if line.scope == NATIONAL else None)
    ]
    # Results by category make a long table, which is read more easily in blocks.
    is_in_blocks = any(line.result and category_name(line.result) for line in lines)
    national_total = national_equivalent(book, gwp) if gwp else None
    if national_total is not None:
        co2e, source, scope, incomplete = _said(
            lang, "co2e", "national-total", "scope-national", "incomplete"
        )
        total_row = [co2e, source, "", scope, "", "", _gg_equivalent(national_total, 1.0, lang), ""]
        if is_in_blocks and any(
            line.incomplete for line in lines if not line.result and line.substance in potentials
        ):
            total_row[-1] = incomplete
        goes_before_memo_items = is_in_blocks and shown[-1].scope != NATIONAL
        blocks.insert(-1 if goes_before_memo_items else len(blocks), [total_row])
    rows = [[*_said(lang, *_TOTALS_HEADINGS), ""]]
    for block in blocks:
        if is_in_blocks and block is not blocks[0]:
            rows.append([""] * len(rows[0]))
        rows += block
    if not gwp:
        for row in rows:
            del row[_TOTALS_HEADINGS.index("gg-co2e")]
        return _sources_table(rows, [4], lang)
    named = {*_ALWAYS_NAMED, *(line.substance for line in lines)}
    listed = list_separator(lang).join(
        f"{substance_name(book, gas, lang)} {_with_decimal_mark(f'{potential:g}', lang)}"
        for gas, potential in potentials.items()
        if gas in named
    )
    notes = [terminal_phrase("potentials", name=gwp, potentials=listed), *gwp_caveats(book, gwp)]
    return "\n".join([_sources_table(rows, [4, 6], lang), *(note(lang) for note in notes)])


def _totals_row(book: Book, line: SummaryLine, potential: float | None, lang: str) -> list[str]:
    if isinstance(line.tonnes, Fault):
        remark = terminal_phrase("no-total")(lang)
    elif line.incomplete:
        remark = terminal_phrase("incomplete")(lang)
    else:
        remark = ""
    scope = f"scope-{line.scope}"
    return [
        substance_name(book, line.substance, lang),
        _source_name(book, line, lang),
        line.result.category if line.result else "",
        terminal_phrase(scope)(lang) if scope in terminal_phrase else line.scope,
        format_figure(line.amount, lang),
        unit_name(book, line.unit, lang),
        _gg_equivalent(line.tonnes, potential, lang),
        remark,
    ]


def _gg_equivalent(tonnes: Value, potential: float | None, lang: str) -> str:
    if not potential:
        return ""
    return format_figure(tonnes * potential / 1000 if isinstance(tonnes, float) else tonnes, lang)


def _with_decimal_mark(number: str, lang: str) -> str:
    return number.replace(".", ",").replace("%", "\u00a0%") if lang == "fr" else number


def _interval_wording(lang: str) -> IntervalWording:
    return IntervalWording(
        figure=lambda amount: format_figure(amount, lang),
        percent=lambda percent: _with_decimal_mark(f"{percent:.1f}%", lang),
        share=lambda share: _with_decimal_mark(f"{share:.0%}", lang),
        between=lambda low, high: terminal_phrase("between", low=low, high=high)(lang),
        at_least=lambda interval: terminal_phrase("at-least", interval=interval)(lang),
        unknown=terminal_phrase("unknown")(lang),
    )


def intervals_text(book: Book, intervals: Sequence[Interval], draws: int, lang: str = "en") -> str:
    rows = [_said(lang, "substance", "source", "emissions", "unit", "approach-1", "approach-2", "unstated")]
    details: list[str] = []
    for interval in intervals:
        line = interval.line
        substance = substance_name(book, line.substance, lang) if line else terminal_phrase("co2e")(lang)
        source = _source_name(book, line, lang)
        cells = interval_cells(book, interval, _interval_wording(lang))
        rows.append([substance, source, *cells._replace(unit=unit_name(book, cells.unit, lang))])
        if line:
            details.append(f"\n{substance}, {source}")
            details += _share_lines(book, "drivers", interval.propagated.drivers, lang)
            details += _share_lines(book, "unstated-inputs", interval.propagated.unstated, lang)
    return "\n".join(
        [
            terminal_phrase("intervals", draws=grouped(draws))(lang),
            *_said(lang, "unstated-means", "unstated-cure"),
            "",
            _sources_table(rows, (2, 4, 5, 6), lang),
            *details,
        ]
    )


def _share_lines(book: Book, title: str, shares: list[tuple[Address, float]], lang: str) -> Iterator[str]:
    if not shares:
        return
    yield f"  {terminal_phrase(title)(lang)}"
    for address, share in shares[:_MOST_SHARES]:
        percent = _with_decimal_mark(f"{share:6.1%}", lang)
        yield f"    {percent}  {book.calc.describe(address)(lang)} [{str(address).lstrip('@')}]"
    if len(shares) > _MOST_SHARES:
        more = len(shares) - _MOST_SHARES
        yield " " * 12 + counted(more, "more-share", count=str(more))(lang)


def condensed(findings: Sequence[Message]) -> Iterator[Message]:
    """Factors with no source become one message for each tab; the Checks tab lists them all."""
    unsourced_by_tab: dict[str, list[Message]] = {}
    for finding in findings:
        if finding.code == "no-source":
            unsourced_by_tab.setdefault(finding.tab, []).append(finding)
    for finding in findings:
        group = unsourced_by_tab[finding.tab] if finding.code == "no-source" else [finding]
        if len(group) == 1:
            yield finding
        elif finding is group[0]:
            yield _unsourced_summary(group)


def _unsourced_summary(findings: Sequence[Message]) -> Message:
    cells = ", ".join(finding.cell for finding in findings[:_MOST_CELLS])
    if len(findings) > _MOST_CELLS:
        cells += "…"
    first = findings[0]
    text = terminal_phrase("unsourced", count=len(findings), cells=cells)(first.lang)
    quoted_tab, _, _ = first.where.rpartition("!")
    return replace(first, where=quoted_tab, about="", address="", line=None, message=text)
