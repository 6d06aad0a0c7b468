"""The large tables of factors that a worksheet uses, as rows of text for `show` and the reference pages."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from worksheet_engine.core.values import Address, format_value
from worksheet_engine.declaration.fallback import ANY
from worksheet_engine.declaration.model import Factor, Source

Factors = Mapping[Address, Factor]


class FactorTable(NamedTuple):
    """Lines of one table that have the same sources. The first of `rows` has the headings."""

    name: str
    sources: list[str]
    rows: list[list[str]]


def needs_grid(factors: Factors) -> bool:
    """Whether a table has too much in a line to be written as a sentence: several keys, or ranges."""
    return any("/" in address.row or factor.end_of for address, factor in factors.items())


def factor_tables(name: str, keys: list[str], factors: Factors, lang: str) -> Iterator[FactorTable]:
    lines: dict[str, dict[str, Factor]] = {}
    for address, factor in factors.items():
        lines.setdefault(address.row, {})[address.column] = factor
    used = {address.column: factor for address, factor in factors.items()}
    columns = {column: factor for column, factor in used.items() if factor.end_of not in used}
    headings = [", ".join(filter(None, [factor.label(lang), factor.unit])) for factor in columns.values()]
    groups: dict[tuple[Source, ...], list[str]] = {}
    for row, line in lines.items():
        if any(factor.value is not None for factor in line.values()):
            groups.setdefault(tuple(factor.source for factor in line.values()), []).append(row)
    for rows in groups.values():
        cells = [[*_keys(row, keys), *(_cell(lines[row], column) for column in columns)] for row in rows]
        yield FactorTable(name, _sources([lines[row] for row in rows], lang), [[*keys, *headings], *cells])


def _keys(row: str, keys: list[str]) -> list[str]:
    return ["(any)" if key == ANY else key for key in row.split("/", len(keys) - 1)]


def _cell(line: dict[str, Factor], column: str) -> str:
    """Such as "3 (1 to 10)"."""
    if line[column].value is None:
        return ""
    ends = [
        format_value(end.value) for end in line.values() if end.end_of == column and end.value is not None
    ]
    value = format_value(line[column].value)
    return f"{value} ({' to '.join(ends)})" if ends else value


def _sources(lines: list[dict[str, Factor]], lang: str) -> list[str]:
    """Each source with its grade, after what it is the source of."""
    uses: dict[Source, dict[str, None]] = {}
    for line in lines:
        for column, factor in line.items():
            if factor.value is not None:
                uses.setdefault(factor.source, {})["the ranges" if factor.end_of else f"`{column}`"] = None
    return [f"Source of {', '.join(of)}: {own.title(lang)} ({own.grade})." for own, of in uses.items()]
