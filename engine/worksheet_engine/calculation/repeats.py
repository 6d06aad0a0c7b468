"""Rows that a list has twice, and findings that would come once for each of its rows."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from ..core.findings import Finding, finding
from ..core.text import join, phrase
from ..core.values import Address
from .calculator import Calculation
from .named_rows import row_keys

_MOST_ROWS_LISTED = 12


def rows_listed_twice(calc: Calculation) -> Iterator[Finding]:
    worksheets = calc.form.worksheets
    if not any(worksheet.unique for worksheet in worksheets.values()):
        return
    with_figures = {address.row_key for address, value in calc.entered.items() if isinstance(value, float)}
    first_rows: dict[tuple[object, ...], str] = {}
    for (name, row), key in row_keys(calc).items():
        if worksheets[name].unique and (name, row) in with_figures:
            first = first_rows.setdefault((name, key.family, key.names), row)
            if first != row:
                cell = Address(name, row, worksheets[name].identity[0])
                yield finding("warning", "listed-twice", cell, row=calc.form.rows[name][first].label)


def once_a_worksheet(calc: Calculation, findings: Iterable[Finding]) -> Iterator[Finding]:
    """Of the findings of a check that is given `once`, the first names the rows of the others."""
    rules = (rule for worksheet in calc.form.worksheets.values() for rule in worksheet.rules)
    codes = {check.code for rule in rules for check in rule.checks if check.once}
    groups: dict[tuple[str, str], list[Finding]] = {}
    for found in findings:
        if found.address and found.code in codes:
            groups.setdefault((found.address.worksheet, found.code), []).append(found)
        else:
            yield found
    for first, *others in groups.values():
        rows = list(
            dict.fromkeys(calc.form.row(own.address).label for own in (first, *others) if own.address)
        )[1:]
        more = phrase(
            "other-rows",
            count=len(rows),
            rows=join(rows[:_MOST_ROWS_LISTED]),
            more="…" * (len(rows) > _MOST_ROWS_LISTED),
        )
        yield replace(first, text=join([first.text, more], " ")) if rows else first
