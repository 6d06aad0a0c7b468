"""Worksheets in words, from their declarations: for `list`, `show` and the reference pages."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from worksheet_engine.core.values import format_value
from worksheet_engine.declaration.catalog import Catalog
from worksheet_engine.declaration.model import Row, Rule, Source, Worksheet
from worksheet_engine.formula.caption import caption
from worksheet_engine.formula.tree import OWN_ROW, Const, Node, Ref

from .plain_text import table
from .records import Record

LISTED = ("set", "worksheet", "number", "title")
COLUMNS = ("worksheet", "column", "letter", "label", "unit", "kind", "formula", "rows", "source", "grade")
_LISTED_BELOW = "see the defaults"


class _Method(NamedTuple):
    """How some rows of a column get their value."""

    unit: str
    kind: str
    formula: str
    source: Source | None


def listing(catalog: Catalog, lang: str = "en") -> Iterator[Record]:
    for worksheet in catalog.worksheets.values():
        yield {
            "set": _set_name(catalog, worksheet),
            "worksheet": worksheet.id,
            "number": worksheet.number(lang),
            "title": worksheet.title(lang),
        }


def _set_name(catalog: Catalog, worksheet: Worksheet) -> str:
    for name, worksheet_set in catalog.sets.items():
        if worksheet.id in worksheet_set.worksheets:
            return name
    return "all" if worksheet.id in catalog.always else ""


def _row_id(row: Row) -> str:
    return f"{row.numbered(1).id}…" if row.spare else row.id


def _formula(worksheet: Worksheet, rule: Rule) -> str:
    def short_name(node: Node) -> str | None:
        if not isinstance(node, Ref):
            return None
        if node.scope == f"@{worksheet.id}" and isinstance(node.keys[0], Const):
            return _LISTED_BELOW
        if node.scope == worksheet.id and node.keys == OWN_ROW:
            return node.column
        return None

    return caption(rule.formula, short_name) if rule.formula else ""


def columns(worksheet: Worksheet, lang: str = "en") -> Iterator[Record]:
    """A record for each column, and one more for each other way in which some of its rows get a value."""
    for name in worksheet.sheet_of:
        column = worksheet.columns[name]
        for method, rows in _methods(worksheet, name):
            yield {
                "worksheet": worksheet.id,
                "column": name,
                "letter": column.letter,
                "label": column.label(lang),
                "unit": method.unit,
                "kind": method.kind,
                "formula": method.formula,
                "rows": rows,
                "source": method.source.title(lang) if method.source else "",
                "grade": method.source.grade if method.source else "",
            }


def _methods(worksheet: Worksheet, column: str) -> Iterator[tuple[_Method, str]]:
    """Each method of a column, with its rows in words. The most common comes last."""
    ordinary_rows = [row for row in worksheet.rows if not row.is_total]
    rows_by_method: dict[_Method, list[str]] = {}
    for row in ordinary_rows:
        if column in row.rules:
            rule = row.rules[column]
            source = rule.source if rule.formula else None
            method = _Method(rule.unit, rule.kind, _formula(worksheet, rule), source)
            rows_by_method.setdefault(method, []).append(_row_id(row))
    is_in_every_row = all(column in row.rules for row in ordinary_rows)
    methods = sorted(rows_by_method, key=lambda method: len(rows_by_method[method]))
    for method in methods:
        if is_in_every_row and method is methods[-1]:
            yield method, "all" if len(methods) == 1 else "the others"
        else:
            yield method, ", ".join(rows_by_method[method])


def _defaults(catalog: Catalog, worksheet: Worksheet, lang: str) -> Iterator[str]:
    """A line for each group of factors with the same name, unit and source."""
    groups: dict[tuple[str, str, Source], list[str]] = {}
    for address, factor in catalog.factors_of([worksheet.id]).items():
        if factor.value is not None:
            factor_table = address.worksheet.removeprefix("@")
            name = f"{factor.label(lang)} (`{factor_table}.{address.column}`)"
            value = f"{address.row} {format_value(factor.value)}".removeprefix("all ")
            groups.setdefault((name, factor.unit, factor.source), []).append(value)
    for (name, unit, source), values in groups.items():
        heading = f"{name}, {unit}" if unit else name
        yield f"{heading}: {'; '.join(values)}. Source: {source.title(lang)} ({source.grade})."


def sources(catalog: Catalog, worksheet: Worksheet) -> list[Source]:
    of_formulas = [rule.source for rule in worksheet.rules if rule.source and rule.formula]
    of_factors = [factor.source for factor in catalog.factors_of([worksheet.id]).values()]
    return list(dict.fromkeys(of_formulas + of_factors))


def _column_cells(record: Record) -> list[str]:
    """The cells that both forms of the table start with."""
    name = record["column"]
    if record["letter"] not in ("", name):
        name += f" ({record['letter']})"
    return [name, record["label"], record["unit"], record["kind"]]


def _markdown_table(records: list[Record]) -> str:
    headings = ["column", "label", "unit", "kind", "rows", "formula"]
    rows = [headings, ["---" for _ in headings]]
    for record in records:
        formula = record["formula"]
        if formula not in ("", _LISTED_BELOW):
            formula = f"`{formula}`"
        rows.append([*_column_cells(record), record["rows"], formula])
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def _plain_table(records: list[Record]) -> str:
    rows = []
    for record in records:
        formula = record["formula"]
        if record["rows"] != "all":
            formula = f"in {record['rows']}: {formula}".rstrip(": ")
        rows.append([*_column_cells(record), formula])
    return table(rows)


def _wrapped(text: str, first_indent: str = "", indent: str = "") -> str:
    return textwrap.fill(
        text, 110, initial_indent=first_indent, subsequent_indent=indent, break_on_hyphens=False
    )


def _bullets(title: str, items: Iterable[str]) -> list[str]:
    listed = "\n".join(_wrapped(item, "- ", "  ") for item in dict.fromkeys(items))
    return [f"{title}:", listed] if listed else []


def description(catalog: Catalog, worksheet: Worksheet, lang: str = "en", markdown: bool = False) -> str:
    records = list(columns(worksheet, lang))
    formula_sources = [
        f"Column {record['column']}: {record['source']} ({record['grade']})."
        for record in records
        if record["source"] and record["formula"] != _LISTED_BELOW
    ]
    results = [
        f"{result.address}: {result.substance}, {result.category or 'no category'}"
        for result in worksheet.results
    ]
    title = f"{worksheet.id}: {worksheet.title(lang)}"
    tabs = ", ".join(sheet.tab(lang) for sheet in worksheet.sheets)
    blocks = [
        f"## {title}" if markdown else title,
        _wrapped(f"Worksheet {worksheet.number(lang)}. Tabs: {tabs}. {worksheet.codes(lang)}"),
        _wrapped(worksheet.about(lang)),
        _wrapped(f"Rows: {', '.join(map(_row_id, worksheet.rows))}."),
        _markdown_table(records) if markdown else _plain_table(records),
        *_bullets("Defaults", [*_defaults(catalog, worksheet, lang), *formula_sources]),
        *_bullets("In the summary", results),
        *_bullets("Departures from the source", worksheet.departures),
    ]
    return "\n\n".join(filter(None, blocks)) + "\n"
