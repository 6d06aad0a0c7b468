"""Loads one worksheet: its rows, columns, sheets and results."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from ..core.text import NO_TEXT, Text, join, phrase, suggestion
from ..core.values import Address
from ..formula.tree import ColumnSum, Const
from .model import Column, Result, Row, Rule, Sheet, Worksheet
from .rules import RULE_KEYS, RuleLoader
from .yaml_items import YamlItem

_PLAIN: dict[str, Callable[[YamlItem], Any]] = {
    "number": YamlItem.text,
    "module": YamlItem.text,
    "stub": YamlItem.text,
    "codes": YamlItem.text,
    "about": YamlItem.text,
    "aliases": YamlItem.strings,
    "departures": YamlItem.strings,
}
REQUIRED = ("worksheet", "title", "rows", "columns")
OPTIONAL = (*_PLAIN, "extends", "sheets", "identity", "collects", "brings", "replaces", "results")
_COLUMN_KEYS = (*RULE_KEYS, "label", "letter", "step", "width", "total", "only", "rows")
_ROW_KEYS = (
    "id",
    "ids",
    "from",
    "label",
    "group",
    "tags",
    "basis",
    "unit",
    "spare",
    "total",
    "where",
    "optional",
)
_NOTE = Rule(type="text", role="note")


def column_fields(fields: dict[str, YamlItem], base: dict[str, YamlItem]) -> dict[str, dict[str, YamlItem]]:
    """The columns as declared, on top of those of the worksheet that this one extends."""
    columns = column_fields(base, {}) if base else {}
    for name, item in fields["columns"].mapping().items():
        if not re.fullmatch(r"[A-Z]{1,2}|[a-z][a-z0-9]*(-[a-z0-9]+)*", name) or name.startswith("note"):
            raise item.wrong(f"'{name}' cannot name a column: use a capital letter, or a lower-case word")
        columns[name] = columns.get(name, {}) | item.fields(
            () if name in columns else ["label"], _COLUMN_KEYS
        )
    return columns


def load_worksheet(
    fields: dict[str, YamlItem], declared: dict[str, dict[str, YamlItem]], loader: RuleLoader
) -> Worksheet:
    listed = [pair for item in fields["rows"].items() for pair in _rows(item, loader)]
    rows = [row for row, _ in listed]
    for position, (row, about) in enumerate(listed):
        if row.id in (earlier.id for earlier in rows[:position]):
            raise next(iter(about.values())).wrong(f"row '{row.id}' is declared twice; remove one")
    columns = {name: _column(name, about, listed, loader) for name, about in declared.items()}
    sheets = _sheets(fields, columns, rows)
    worksheets = [name for name in loader.names.columns if not name.startswith("@")]
    more = {key: read(fields[key]) for key, read in _PLAIN.items() if key in fields}
    for key, known in (("identity", list(columns)), ("brings", worksheets), ("replaces", worksheets)):
        if key in fields:
            more[key] = tuple(item.one_of(known) for item in fields[key].items())
    more.setdefault("identity", ("name",) if "name" in columns else ())
    more.setdefault("number", Text.of(loader.worksheet))
    more.setdefault("stub", phrase("row"))
    if "collects" in fields:
        cells = [f"{w}.{column}" for w in worksheets for column in loader.names.columns[w]]
        more["collects"] = tuple(fields["collects"].one_of(cells).split("."))
    if "results" in fields:
        more["results"] = tuple(_result(item, rows, loader) for item in fields["results"].items())
    return Worksheet(loader.worksheet, fields["title"].text(), columns, tuple(rows), sheets, **more)


def _rows(item: YamlItem, loader: RuleLoader) -> Iterator[tuple[Row, dict[str, YamlItem]]]:
    fields = item.fields((), _ROW_KEYS)
    row = Row(
        fields["id"].id() if "id" in fields else "",
        fields["label"].text() if "label" in fields else NO_TEXT,
        groups=fields["group"].texts() if "group" in fields else (),
        tags=frozenset(fields["tags"].strings() if "tags" in fields else ()),
        basis=fields["basis"].text() if "basis" in fields else NO_TEXT,
        unit=fields["unit"].string() if "unit" in fields else "",
        spare=fields["spare"].count() if "spare" in fields else 0,
        is_total="total" in fields,
        optional="optional" in fields and fields["optional"].flag(),
    )
    if "from" in fields:
        options = loader.catalog.choices[fields["from"].one_of(loader.catalog.choices)].options
        for name in [i.one_of(options) for i in fields["ids"].items()] if "ids" in fields else options:
            yield (
                replace(row, id=name, label=options[name].label, aliases=options[name].aliases, rules={}),
                fields,
            )
    elif (row.id and row.label) or (row.spare and not row.id):
        yield row, fields
    else:
        raise item.wrong("a row needs an 'id' and a 'label', or 'from' a list of choices, or 'spare' alone")


def _selected(selector: str, rows: list[Row], item: YamlItem) -> list[Row]:
    """The rows that a list of ids and tags names."""
    names = {name.strip() for name in selector.split(",")}
    known = sorted({name for row in rows for name in (row.id, *row.tags) if name})
    for name in names.difference(known):
        raise item.wrong(f"there is no row or tag '{name}'. {suggestion(name, known)}")
    return [row for row in rows if row.id in names or names & row.tags]


def _column(
    name: str, fields: dict[str, YamlItem], listed: list[tuple[Row, dict[str, YamlItem]]], loader: RuleLoader
) -> Column:
    label, rows = fields["label"].text(), [row for row, _ in listed]
    table = f"@{loader.worksheet}"
    rule = loader.rule(Rule(), fields, Address(table, "all", name), label, NO_TEXT)
    having = [row for row in rows if not row.is_total]
    if "only" in fields:
        having = _selected(",".join(fields["only"].strings()), rows, fields["only"])
    for row in having:
        row.rules[name] = rule
    if "total" in fields and fields["total"].flag():
        for row, about in listed:
            if row.is_total:
                formula = _total(name, about, rows, loader)
                row.rules[name] = Rule(
                    "computed", formula=formula, unit=rule.unit, digits=rule.digits, where=rule.where
                )
    for selector, item in fields["rows"].mapping().items() if "rows" in fields else ():
        changes = {"default": item} if item.is_scalar else item.fields((), RULE_KEYS)
        for row in _selected(selector, rows, item):
            factor = Address(table, row.id, name)
            row.rules[name] = loader.rule(row.rules.get(name, rule), changes, factor, label, row.label)
    return Column(
        name,
        label,
        rule,
        letter=fields["letter"].string() if "letter" in fields else name if name.isupper() else "",
        step=fields["step"].text() if "step" in fields else NO_TEXT,
        width=fields["width"].count() if "width" in fields else 0,
    )


def _total(column: str, about: dict[str, YamlItem], rows: list[Row], loader: RuleLoader) -> ColumnSum:
    tags = about["total"].strings()
    if tags == ("all",):
        tags = ()
    else:
        _selected(",".join(tags), rows, about["total"])
    where = about["where"].mapping(loader.names.columns[loader.worksheet]) if "where" in about else {}
    return ColumnSum(loader.worksheet, column, tuple((k, Const(v.string())) for k, v in where.items()), tags)


def _sheets(fields: dict[str, YamlItem], columns: dict[str, Column], rows: list[Row]) -> tuple[Sheet, ...]:
    """The tabs. Each gains a last column for the expert's source or note."""
    sheets = []
    items = fields["sheets"].items() if "sheets" in fields else []
    waiting = list(columns)
    for position, item in enumerate(items or [None], 1):
        about = item.fields(["tab"], ("columns", "number", "title", "footnotes")) if item else {}
        own = [c.one_of(waiting) for c in about["columns"].items()] if "columns" in about else waiting
        waiting = [column for column in waiting if column not in own]
        tab = about["tab"].text() if about else Text.of(fields["worksheet"].string()[:31])
        if any(re.search(r"[\\/*?:\[\]]|^'|'$|^.{32}|^$", name) for name in tab):
            raise about["tab"].wrong("Excel needs a tab name of 1 to 31 characters, without \\ / * ? : [ ]")
        note = "note" if position == 1 else f"note-{position}"
        columns[note] = Column(note, phrase("source-note"), _NOTE, width=30)
        for row in rows:
            row.rules[note] = _NOTE
        number = phrase("sheet-of", sheet=position, sheets=len(items) or 1)
        sheets.append(
            Sheet(
                tab,
                (*own, note),
                about["number"].text() if "number" in about else number,
                about["title"].text() if "title" in about else NO_TEXT,
                about["footnotes"].texts() if "footnotes" in about else (),
            )
        )
    if waiting:
        raise fields["sheets"].wrong(f"column '{waiting[0]}' is on no sheet; add it to one")
    if len(sheets) > 1 and any(row.spare and not row.id for row in rows):
        raise fields["sheets"].wrong("an open list must fit one sheet, so that experts can insert rows")
    return tuple(sheets)


def _result(item: YamlItem, rows: list[Row], loader: RuleLoader) -> Result:
    fields = item.fields(("cell", "substance"), ("category", "scope", "label"))
    cells = {f"{r.id}/{column}": rule for r in rows if not r.spare for column, rule in r.rules.items()}
    row, _, column = (cell := fields["cell"].string()).partition("/")
    if cell not in cells and column in loader.names.columns[loader.worksheet] and row in (r.id for r in rows):
        raise fields["cell"].wrong(
            f"row '{row}' has no {column}; for a total, give that column `total: true`"
        )
    fields["cell"].one_of(cells)
    substances = loader.catalog.choices["substances"].options
    if (substance := fields["substance"].string()) not in substances:
        cure = f"Add it under `more-choices`, or use one of: {', '.join(substances)}."
        raise fields["substance"].wrong(f"there is no substance '{substance}'. {cure}")
    if loader.catalog.units.ratio(cells[cell].unit, "t") is None:
        raise fields["cell"].wrong(f"a result must be a mass, and the unit of {cell} is '{cells[cell].unit}'")
    scopes = loader.catalog.choices["scopes"].options
    scope = fields["scope"].string() if "scope" in fields else next(iter(scopes))
    return Result(
        Address(loader.worksheet, *cell.split("/")),
        substance,
        fields["category"].string() if "category" in fields else "",
        Const(scope) if scope in scopes else loader.formula(fields["scope"]),
        join([fields["label"].text()] if "label" in fields else []),
    )
