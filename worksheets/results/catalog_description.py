"""Worksheets in words, from their declarations: for `list`, `show` and the reference pages."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from worksheet_engine.core.values import Address, format_value
from worksheet_engine.declaration.catalog import Catalog
from worksheet_engine.declaration.model import Factor, Row, Rule, Source, Worksheet
from worksheet_engine.formula.caption import caption
from worksheet_engine.formula.tree import OWN_ROW, ColumnSum, Const, Node, Ref

from .factor_tables import Factors, factor_tables, needs_grid
from .plain_text import table
from .records import Record

LISTED = ("set", "worksheet", "number", "title")
COLUMNS = ("worksheet", "column", "letter", "label", "unit", "kind", "formula", "rows", "source", "grade")
_LISTED_BELOW = "see the defaults"
# Longer lists of rows are cut: those of a worksheet, and those beside a formula.
_MOST_ROWS = 60
_MOST_ROWS_OF_FORMULA = 20
_FIRST_ROWS = 4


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


def _row_list(ids: list[str], most: int = _MOST_ROWS) -> str:
    if len(ids) <= most:
        return ", ".join(ids)
    return f"{', '.join(ids[:_FIRST_ROWS])} and {len(ids) - _FIRST_ROWS} more"


def _sum_caption(total: ColumnSum, row: Row) -> str:
    """Leaves out the row's own choices, so that all the totals of a column read alike."""
    own = dict(row.where)
    others = tuple((column, wanted) for column, wanted in total.where if column not in own)
    text = caption(replace(total, where=others), lambda node: None)
    return f"{text} for the row’s choices" if own else text


def _formula(worksheet: Worksheet, row: Row, rule: Rule) -> str:
    def short_name(node: Node) -> str | None:
        if isinstance(node, ColumnSum) and row.is_total:
            return _sum_caption(node, row)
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
    ordinary_rows = [row for row in worksheet.rows if not row.is_total] or worksheet.rows
    rows_by_method: dict[_Method, list[str]] = {}
    for row in ordinary_rows:
        if column in row.rules:
            rule = row.rules[column]
            source = rule.source if rule.formula else None
            method = _Method(rule.unit, rule.kind, _formula(worksheet, row, rule), source)
            rows_by_method.setdefault(method, []).append(_row_id(row))
    is_in_every_row = all(column in row.rules for row in ordinary_rows)
    methods = sorted(rows_by_method, key=lambda method: len(rows_by_method[method]))
    for method in methods:
        if is_in_every_row and method is methods[-1]:
            yield method, "all" if len(methods) == 1 else "the others"
        else:
            yield method, _row_list(rows_by_method[method], _MOST_ROWS_OF_FORMULA)


def _factors_by_table(catalog: Catalog, worksheet: Worksheet) -> dict[str, dict[Address, Factor]]:
    tables: dict[str, dict[Address, Factor]] = {}
    for address, factor in catalog.factors_of([worksheet.id]).items():
        tables.setdefault(address.worksheet, {})[address] = factor
    return tables


def _grids(catalog: Catalog, scope: str, factors: Factors, lang: str, markdown: bool) -> Iterator[str]:
    for own in factor_tables(scope.removeprefix("@"), catalog.table_keys[scope], factors, lang):
        yield _wrapped(f"Table `{own.name}`. {' '.join(own.sources)}")
        yield _markdown_rows(own.rows) if markdown else table(own.rows)


def _defaults(factors: Factors, lang: str) -> Iterator[str]:
    """A line for each group of factors with the same name, unit and source."""
    groups: dict[tuple[str, str, Source], list[str]] = {}
    for address, factor in factors.items():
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
    rows = [["column", "label", "unit", "kind", "rows", "formula"]]
    for record in records:
        formula = record["formula"]
        if formula not in ("", _LISTED_BELOW):
            formula = f"`{formula}`"
        rows.append([*_column_cells(record), record["rows"], formula])
    return _markdown_rows(rows)


def _markdown_rows(rows: list[list[str]]) -> str:
    headings, *body = rows
    return "\n".join(f"| {' | '.join(row)} |" for row in (headings, ["---" for _ in headings], *body))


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
    defaults: list[str] = []
    grids: list[str] = []
    for scope, factors in _factors_by_table(catalog, worksheet).items():
        if needs_grid(factors):
            grids += _grids(catalog, scope, factors, lang, markdown)
        else:
            defaults += _defaults(factors, lang)
    title = f"{worksheet.id}: {worksheet.title(lang)}"
    tabs = ", ".join(sheet.tab(lang) for sheet in worksheet.sheets)
    blocks = [
        f"## {title}" if markdown else title,
        _wrapped(f"Worksheet {worksheet.number(lang)}. Tabs: {tabs}. {worksheet.codes(lang)}"),
        _wrapped(worksheet.about(lang)),
        _wrapped(f"Rows: {_row_list([_row_id(row) for row in worksheet.rows])}."),
        _markdown_table(records) if markdown else _plain_table(records),
        *_bullets("Defaults", [*defaults, *formula_sources]),
        *grids,
        *_bullets("In the summary", results),
        *_bullets("Departures from the source", worksheet.departures),
    ]
    return "\n\n".join(filter(None, blocks)) + "\n"
