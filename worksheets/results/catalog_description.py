"""Worksheets in words, from their declarations: for `list`, `show` and the reference pages."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Iterator

from worksheet_engine.core.values import Address, format_value
from worksheet_engine.declaration.catalog import Catalog
from worksheet_engine.declaration.model import Factor, Row, Rule, Source, Worksheet
from worksheet_engine.formula.caption import caption
from worksheet_engine.formula.tree import OWN_ROW, Const, Node, Ref

from .plain_text import table
from .records import Record

LISTED = ("set", "worksheet", "number", "title")
COLUMNS = ("worksheet", "column", "letter", "label", "unit", "kind", "formula", "rows", "source", "grade")
_LISTED_BELOW = "see the defaults"


def listing(catalog: Catalog, lang: str = "en") -> Iterator[Record]:
    for worksheet in catalog.worksheets.values():
        sets = (name for name, group in catalog.sets.items() if worksheet.id in group.worksheets)
        own = next(sets, "all" if worksheet.id in catalog.always else "")
        yield dict(
            zip(LISTED, (own, worksheet.id, worksheet.number(lang), worksheet.title(lang)), strict=True)
        )


def _row_id(row: Row) -> str:
    return f"{row.numbered(1).id}…" if row.spare else row.id


def _formula(worksheet: Worksheet, rule: Rule) -> str:
    def leaf(node: Node) -> str | None:
        if isinstance(node, Ref) and node.scope == f"@{worksheet.id}" and isinstance(node.keys[0], Const):
            return _LISTED_BELOW
        return (
            node.column
            if isinstance(node, Ref) and node.scope == worksheet.id and node.keys == OWN_ROW
            else None
        )

    return caption(rule.formula, leaf) if rule.formula else ""


def columns(worksheet: Worksheet, lang: str = "en") -> Iterator[Record]:
    """A record for each column, and one more for each other way in which some of its rows get a value."""
    ordinary = [row for row in worksheet.rows if not row.is_total]
    for name in worksheet.sheet_of:
        column = worksheet.columns[name]
        ways: dict[tuple[str, str, str, Source | None], list[str]] = {}
        for row in (row for row in ordinary if name in row.rules):
            rule = row.rules[name]
            way = (rule.unit, rule.kind, _formula(worksheet, rule), rule.source if rule.formula else None)
            ways.setdefault(way, []).append(_row_id(row))
        covered = sum(map(len, ways.values()))
        for position, (way, rows) in enumerate(sorted(ways.items(), key=lambda pair: len(pair[1])), 1):
            the_rest = position == len(ways) and covered == len(ordinary)
            which = ("the others" if position > 1 else "all") if the_rest else ", ".join(rows)
            cited = (way[3].title(lang), way[3].grade) if way[3] else ("", "")
            values = (worksheet.id, name, column.letter, column.label(lang), *way[:3], which, *cited)
            yield dict(zip(COLUMNS, values, strict=True))


def _defaults(catalog: Catalog, worksheet: Worksheet, lang: str) -> Iterator[str]:
    alike: dict[tuple[str, str, Source], list[tuple[Address, Factor]]] = {}
    for address, factor in catalog.factors_of([worksheet.id]).items():
        if factor.value is not None:
            name = f"{factor.label(lang)} (`{address.worksheet[1:]}.{address.column}`)"
            alike.setdefault((name, factor.unit, factor.source), []).append((address, factor))
    for (name, unit, source), own in alike.items():
        values = "; ".join(f"{a.row} {format_value(f.value)}".removeprefix("all ") for a, f in own)
        yield f"{name}{unit and ', ' + unit}: {values}. Source: {source.title(lang)} ({source.grade})."


def sources(catalog: Catalog, worksheet: Worksheet) -> list[Source]:
    cited = [rule.source for rule in worksheet.rules if rule.source and rule.formula]
    return list(
        dict.fromkeys(cited + [factor.source for factor in catalog.factors_of([worksheet.id]).values()])
    )


def _grid(records: list[Record], markdown: bool) -> str:
    rows = [["column", "label", "unit", "kind", "rows", "formula"]]
    for record in records:
        name, letter, formula = record["column"], record["letter"], record["formula"]
        name += f" ({letter})" if letter not in ("", name) else ""
        formula = f"`{formula}`" if markdown and formula not in ("", _LISTED_BELOW) else formula
        rows.append([name, record["label"], record["unit"], record["kind"], record["rows"], formula])
    if markdown:
        return "\n".join(f"| {' | '.join(row)} |" for row in [rows[0], ["---"] * len(rows[0]), *rows[1:]])
    return table(
        [[*row[:4], row[5] if row[4] == "all" else f"in {row[4]}: {row[5]}".rstrip(": ")] for row in rows[1:]]
    )


def _prose(text: str, first: str = "", rest: str = "") -> str:
    return textwrap.fill(text, 110, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)


def _bullets(title: str, items: Iterable[str]) -> list[str]:
    listed = "\n".join(_prose(item, "- ", "  ") for item in dict.fromkeys(items))
    return [f"{title}:", listed] if listed else []


def description(catalog: Catalog, worksheet: Worksheet, lang: str = "en", markdown: bool = False) -> str:
    records = list(columns(worksheet, lang))
    cited = (record for record in records if record["source"] and record["formula"] != _LISTED_BELOW)
    rules = (f"Column {record['column']}: {record['source']} ({record['grade']})." for record in cited)
    results = (f"{r.address}: {r.substance}, {r.category or 'no category'}" for r in worksheet.results)
    tabs = ", ".join(sheet.tab(lang) for sheet in worksheet.sheets)
    blocks = [
        f"{'## ' * markdown}{worksheet.id}: {worksheet.title(lang)}",
        _prose(f"Worksheet {worksheet.number(lang)}. Tabs: {tabs}. {worksheet.codes(lang)}"),
        _prose(worksheet.about(lang)),
        _prose(f"Rows: {', '.join(map(_row_id, worksheet.rows))}."),
        _grid(records, markdown),
        *_bullets("Defaults", [*_defaults(catalog, worksheet, lang), *rules]),
        *_bullets("In the summary", results),
        *_bullets("Departures from the source", worksheet.departures),
    ]
    return "\n\n".join(filter(None, blocks)) + "\n"
