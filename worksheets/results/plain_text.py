"""Totals, intervals and findings as text for a terminal."""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import TYPE_CHECKING

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.values import Address, Fault, Value
from worksheet_engine.declaration.summary import NATIONAL

from .gwp_caveats import gwp_caveats
from .interval_table import IntervalWording, interval_cells
from .messages import Message
from .records import warming_potentials
from .totals import (
    CO2E,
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
# Methane's potential tells the sets apart. That of another gas is named where the book emits it.
_ALWAYS_NAMED = ("CO2", "CH4")
_INTERVAL_WORDING = IntervalWording(
    figure=format_figure,
    percent=lambda percent: f"{percent:.1f}%",
    share=lambda share: f"{share:.0%}",
    between=lambda low, high: f"{low} to {high}",
    at_least=lambda interval: f"at least {interval}",
    unknown="unknown",
)


def table(rows: Sequence[Sequence[str]], right: Container[int] = ()) -> str:
    """`right` has the columns that are aligned as numbers."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]

    def padded(text: str, column: int) -> str:
        return text.rjust(widths[column]) if column in right else text.ljust(widths[column])

    lines = ("  ".join(padded(text, column) for column, text in enumerate(row)) for row in rows)
    return "\n".join(line.rstrip() for line in lines)


def counted(number: int, thing: str) -> str:
    return f"{number:,} {thing}{'' if number == 1 else 's'}"


def _source_name(line: SummaryLine) -> str:
    if not line.result:
        return "national total"
    if name := category_name(line.result):
        return name.en
    worksheet = line.result.address.worksheet
    return f"{worksheet} ({line.result.label.en})" if line.result.label else worksheet


def totals_text(book: Book, gwp: str | None = None) -> str:
    potentials = warming_potentials(book.form.catalog, gwp) if gwp else {}
    lines = sorted(summary_lines(book), key=lambda line: line.scope != NATIONAL)
    if not lines:
        return "No emissions to show."
    shown = [line for line in lines if not repeats_its_only_source(line, lines)]
    blocks = [
        [_totals_row(line, potentials.get(line.substance)) for line in block]
        for _, block in groupby(shown, lambda line: line.substance if line.scope == NATIONAL else None)
    ]
    # Results by category make a long table, which is read more easily in blocks.
    is_in_blocks = any(line.result and category_name(line.result) for line in lines)
    national_total = national_equivalent(book, gwp) if gwp else None
    if national_total is not None:
        total_row = [CO2E, "national total", "", NATIONAL, "", "", _gg_equivalent(national_total, 1.0), ""]
        if is_in_blocks and any(
            line.incomplete for line in lines if not line.result and line.substance in potentials
        ):
            total_row[-1] = "incomplete"
        goes_before_memo_items = is_in_blocks and shown[-1].scope != NATIONAL
        blocks.insert(-1 if goes_before_memo_items else len(blocks), [total_row])
    rows = [["substance", "source", "category", "scope", "emissions", "unit", f"Gg {CO2E}", ""]]
    for block in blocks:
        if is_in_blocks and block is not blocks[0]:
            rows.append([""] * len(rows[0]))
        rows += block
    if not gwp:
        equivalent_column = rows[0].index(f"Gg {CO2E}")
        for row in rows:
            del row[equivalent_column]
        return table(rows, right=[4])
    named = {*_ALWAYS_NAMED, *(line.substance for line in lines)}
    listed = ", ".join(f"{gas} {potential:g}" for gas, potential in potentials.items() if gas in named)
    notes = [f"Global warming potentials over 100 years: {gwp} ({listed})."]
    notes += [caveat.en for caveat in gwp_caveats(book, gwp)]
    return "\n".join([table(rows, right=[4, 6]), *notes])


def _totals_row(line: SummaryLine, potential: float | None) -> list[str]:
    if isinstance(line.tonnes, Fault):
        remark = "no total: see the errors"
    elif line.incomplete:
        remark = "incomplete"
    else:
        remark = ""
    return [
        line.substance,
        _source_name(line),
        line.result.category if line.result else "",
        line.scope,
        format_figure(line.amount),
        line.unit,
        _gg_equivalent(line.tonnes, potential),
        remark,
    ]


def _gg_equivalent(tonnes: Value, potential: float | None) -> str:
    if not potential:
        return ""
    return format_figure(tonnes * potential / 1000 if isinstance(tonnes, float) else tonnes)


def intervals_text(book: Book, intervals: Sequence[Interval], draws: int) -> str:
    rows = [["substance", "source", "emissions", "unit", "Approach 1", "Approach 2", "unstated"]]
    details: list[str] = []
    for interval in intervals:
        line = interval.line
        substance = line.substance if line else CO2E
        source = _source_name(line) if line else "national total"
        rows.append([substance, source, *interval_cells(book, interval, _INTERVAL_WORDING)])
        if line:
            propagated = interval.propagated
            details.append(f"\n{substance}, {source}")
            details += _share_lines(book, "Drive the interval (share of the variance)", propagated.drivers)
            details += _share_lines(
                book, "No stated uncertainty (share of the total on each)", propagated.unstated
            )
    return "\n".join(
        [
            f"95% intervals: by error propagation (Approach 1), and from {draws:,} draws (Approach 2).",
            "`unstated` is the share of a total that rests on inputs with no stated uncertainty. They are",
            "left out, so the true interval is wider. Give uncertainties on the Uncertainty tab.\n",
            table(rows, right=(2, 4, 5, 6)),
            *details,
        ]
    )


def _share_lines(book: Book, title: str, shares: list[tuple[Address, float]]) -> Iterator[str]:
    if not shares:
        return
    yield f"  {title}:"
    for address, share in shares[:_MOST_SHARES]:
        yield f"    {share:6.1%}  {book.calc.describe(address).en} [{str(address).lstrip('@')}]"
    if len(shares) > _MOST_SHARES:
        yield f"            and {len(shares) - _MOST_SHARES} more, which --format json lists"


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
    text = f"{len(findings)} factors replace defaults with no source ({cells}). Give each row one."
    first = findings[0]
    quoted_tab, _, _ = first.where.rpartition("!")
    return replace(first, where=quoted_tab, about="", address="", line=None, message=text)
