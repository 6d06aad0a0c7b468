"""Totals, intervals and findings as text for a terminal."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.values import Address, Fault, Value
from worksheet_engine.declaration.summary import NATIONAL

from .messages import Message
from .records import warming_potentials
from .totals import CO2E, SummaryLine, format_figure, national_equivalent, summary_lines

if TYPE_CHECKING:
    from .intervals import Interval

_LISTED = 5


def table(rows: Sequence[Sequence[str]], right: Iterable[int] = ()) -> str:
    """`right` has the columns that are aligned as numbers."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    signs = [">" if column in right else "<" for column in range(len(widths))]
    aligned = ((f"{text:{s}{w}}" for text, s, w in zip(row, signs, widths, strict=True)) for row in rows)
    return "\n".join("  ".join(row).rstrip() for row in aligned)


def counted(number: int, thing: str) -> str:
    return f"{number:,} {thing}{'' if number == 1 else 's'}"


def _source(line: SummaryLine) -> str:
    if not line.result:
        return "national total"
    return line.result.address.worksheet + (f" ({line.result.label.en})" if line.result.label else "")


def totals_text(book: Book, gwp: str | None = None) -> str:
    potentials = warming_potentials(book.form.catalog, gwp) if gwp else {}

    def equivalent(tonnes: Value, potential: float | None) -> list[str]:
        value = tonnes * potential / 1000 if potential and isinstance(tonnes, float) else tonnes
        return [format_figure(value) if potential else ""] if gwp else []

    own = sorted(summary_lines(book), key=lambda line: line.scope != NATIONAL)
    rows = [
        [
            "substance",
            "source",
            "category",
            "scope",
            "emissions",
            "unit",
            *([f"Gg {CO2E}"] if gwp else []),
            "",
        ]
    ]
    for line in own:
        alone = sum(other.substance == line.substance and other.scope == NATIONAL for other in own) == 2
        if line.result or not alone:
            lead = [line.substance, _source(line), line.result.category if line.result else "", line.scope]
            remark = (
                "no total: see the errors"
                if isinstance(line.tonnes, Fault)
                else "incomplete" * line.incomplete
            )
            more = equivalent(line.tonnes, potentials.get(line.substance))
            rows.append([*lead, format_figure(line.amount), line.unit, *more, remark])
    if gwp and (whole := national_equivalent(book, gwp)) is not None:
        rows.append([CO2E, "national total", "", NATIONAL, "", "", *equivalent(whole, 1.0), ""])
    used = ", ".join(f"{substance} {potential:g}" for substance, potential in potentials.items())
    footer = f"\nGlobal warming potentials over 100 years: {gwp} ({used})." if gwp else ""
    return table(rows, (4, 6) if gwp else (4,)) + footer if own else "No emissions to show."


def intervals_text(book: Book, found: Sequence[Interval], draws: int) -> str:
    rows = [["substance", "source", "emissions", "unit", "Approach 1", "Approach 2", "unstated"]]
    details: list[str] = []
    for own in found:
        name, source = (own.line.substance, _source(own.line)) if own.line else (CO2E, "national total")
        unit = own.line.unit if own.line else "Gg"
        size = book.form.catalog.units.tonnes(unit)
        first = f"± {own.percent:.1f}%" if own.percent is not None else "unknown"
        second = (
            " to ".join(format_figure(end / size) for end in own.simulated) if own.is_stated else "unknown"
        )
        if own.is_stated and own.is_partial:
            first, second = (f"at least {text}" if text != "unknown" else text for text in (first, second))
        rows.append(
            [
                name,
                source,
                format_figure(own.tonnes / size),
                unit,
                first,
                second,
                f"{own.propagated.unstated_share:.0%}",
            ]
        )
        if own.line:
            details.append(f"\n{name}, {source}")
            details += _shares(book, "Drive the interval (share of the variance)", own.propagated.drivers)
            details += _shares(
                book, "No stated uncertainty (share of the total on each)", own.propagated.unstated
            )
    return "\n".join(
        [
            f"95% intervals: by error propagation (Approach 1), and from {draws:,} draws (Approach 2).",
            "`unstated` is the share of a total that rests on inputs with no stated uncertainty. They are",
            "left out, so the true interval is wider. Give uncertainties on the Uncertainty tab.\n",
            table(rows, (2, 4, 5, 6)),
            *details,
        ]
    )


def _shares(book: Book, title: str, shares: list[tuple[Address, float]]) -> Iterator[str]:
    if shares:
        yield f"  {title}:"
        for address, share in shares[:_LISTED]:
            yield f"    {share:6.1%}  {book.calc.describe(address).en} [{str(address).lstrip('@')}]"
        if len(shares) > _LISTED:
            yield f"            and {len(shares) - _LISTED} more, which --format json lists"


def condensed(found: Sequence[Message]) -> Iterator[Message]:
    """Factors with no source are summed up once a sheet; the Checks tab lists each."""
    unsourced: dict[str, list[Message]] = {}
    for own in (own for own in found if own.code == "no-source"):
        unsourced.setdefault(own.tab, []).append(own)
    for own in found:
        alike = unsourced[own.tab] if own.code == "no-source" else [own]
        if len(alike) == 1:
            yield own
        elif own is alike[0]:
            cells = ", ".join(other.cell for other in alike[:8]) + ("…" if alike[8:] else "")
            text = f"{len(alike)} factors replace defaults with no source ({cells}). Give each row one."
            yield replace(
                own, where=own.where.rpartition("!")[0], about="", address="", line=None, message=text
            )
