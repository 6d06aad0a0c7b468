"""Loads one worksheet: its rows, columns, sheets and results."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from ..core.text import NO_TEXT, Text, phrase, suggestion
from ..core.values import Address
from ..formula.tree import ColumnSum, Const
from .model import Column, Row, Rule, Sheet, Worksheet
from .results import load_results
from .rules import RULE_KEYS, RuleLoader
from .totals import choices_in, conditions, totals_by
from .yaml_items import YamlItem

_SIMPLE_KEYS: dict[str, Callable[[YamlItem], Any]] = {
    "module": YamlItem.text,
    "stub": YamlItem.text,
    "codes": YamlItem.text,
    "about": YamlItem.text,
    "aliases": YamlItem.strings,
    "departures": YamlItem.strings,
    "later": YamlItem.flag,
    "unique": YamlItem.flag,
}
REQUIRED = ("worksheet", "title", "rows", "columns")
OPTIONAL = (
    *_SIMPLE_KEYS,
    "number",
    "extends",
    "sheets",
    "identity",
    "collects",
    "brings",
    "replaces",
    "key-categories",
    "totals-of",
    "results",
)
_COLUMN_KEYS = (
    *RULE_KEYS,
    "label",
    "aliases",
    "later",
    "letter",
    "step",
    "width",
    "total",
    "total-where",
    "only",
    "rows",
    "takes-entry-of",
)
_ROW_KEYS = (
    "id",
    "ids",
    "from",
    "label",
    "aliases",
    "group",
    "tags",
    "basis",
    "unit",
    "spare",
    "total",
    "where",
    "by",
    "optional",
)
_NOTE = Rule(type="text", role="note")
_BAD_TAB_NAME = re.compile(r"[\\/*?:\[\]]|^'|'$|^.{32}|^$")


class _DeclaredRow(NamedTuple):
    row: Row
    fields: dict[str, YamlItem]


def column_fields(fields: dict[str, YamlItem], base: dict[str, YamlItem]) -> dict[str, dict[str, YamlItem]]:
    """The columns as declared, on top of those of the worksheet that this one extends."""
    columns = column_fields(base, {}) if base else {}
    for name, item in fields["columns"].mapping().items():
        if not re.fullmatch(r"[A-Z]{1,2}|[a-z][a-z0-9]*(-[a-z0-9]+)*", name) or name.startswith("note"):
            raise item.wrong(f"'{name}' cannot name a column: use a capital letter, or a lower-case word")
        required = () if name in columns else ("label",)
        columns[name] = columns.get(name, {}) | item.fields(required, _COLUMN_KEYS)
    return columns


def load_worksheet(
    fields: dict[str, YamlItem], declared: dict[str, dict[str, YamlItem]], loader: RuleLoader
) -> Worksheet:
    worksheets = [name for name in loader.names.columns if not name.startswith("@")]
    summed = fields["totals-of"].one_of(worksheets) if "totals-of" in fields else loader.worksheet
    declared_rows = [row for item in fields["rows"].items() for row in _rows(item, summed, loader)]
    _refuse_repeated_rows(declared_rows)
    rows = [row for row, _ in declared_rows]
    columns = {name: _column(name, declared[name], declared_rows, summed, loader) for name in declared}
    sheets = _sheets(fields, columns, rows)
    attributes = {key: read(fields[key]) for key, read in _SIMPLE_KEYS.items() if key in fields}
    for key, known in (("identity", list(columns)), ("brings", worksheets), ("replaces", worksheets)):
        if key in fields:
            attributes[key] = tuple(item.one_of(known) for item in fields[key].items())
    attributes.setdefault("identity", ("name",) if "name" in columns else ())
    attributes["number"] = loader.catalog.numbers[loader.worksheet]
    attributes.setdefault("stub", phrase("row"))
    if "collects" in fields:
        cells = [f"{name}.{column}" for name in worksheets for column in loader.names.columns[name]]
        attributes["collects"] = tuple(fields["collects"].one_of(cells).split("."))
    if "results" in fields:
        attributes["results"] = tuple(
            own for item in fields["results"].items() for own in load_results(item, rows, loader)
        )
    if "key-categories" in fields:
        attributes["key_categories"] = tuple(
            (
                column,
                tuple(
                    own.one_of(choices_in(column, item, loader.worksheet, loader).everything)
                    for own in item.items()
                ),
            )
            for column, item in fields["key-categories"].mapping(columns).items()
        )
    return Worksheet(loader.worksheet, fields["title"].text(), columns, tuple(rows), sheets, **attributes)


def _refuse_repeated_rows(declared_rows: list[_DeclaredRow]) -> None:
    seen = set()
    for row, fields in declared_rows:
        if row.id in seen:
            first_field = next(iter(fields.values()))
            raise first_field.wrong(f"row '{row.id}' is declared twice; remove one")
        seen.add(row.id)


def _rows(item: YamlItem, summed: str, loader: RuleLoader) -> Iterator[_DeclaredRow]:
    fields = item.fields((), _ROW_KEYS)
    row = Row(
        fields["id"].id() if "id" in fields else "",
        fields["label"].text() if "label" in fields else NO_TEXT,
        aliases=fields["aliases"].strings() if "aliases" in fields else (),
        groups=fields["group"].texts() if "group" in fields else (),
        tags=frozenset(fields["tags"].strings() if "tags" in fields else ()),
        basis=fields["basis"].text() if "basis" in fields else NO_TEXT,
        unit=fields["unit"].string() if "unit" in fields else "",
        spare=fields["spare"].count() if "spare" in fields else 0,
        is_total="total" in fields or "by" in fields,
        where=conditions(fields["where"], summed, loader) if "where" in fields else (),
        optional="optional" in fields and fields["optional"].flag(),
    )
    if "by" in fields:
        yield from (_DeclaredRow(own, fields) for own in totals_by(row, fields["by"], summed, loader))
    elif "from" in fields:
        options = loader.catalog.choices[fields["from"].one_of(loader.catalog.choices)].options
        names = list(options)
        if "ids" in fields:
            names = [id_item.one_of(options) for id_item in fields["ids"].items()]
        for name in names:
            option = options[name]
            option_row = replace(row, id=name, label=option.label, aliases=option.aliases, rules={})
            yield _DeclaredRow(option_row, fields)
    elif (row.id and row.label) or (row.spare and not row.id):
        yield _DeclaredRow(row, fields)
    else:
        raise item.wrong("a row needs an 'id' and a 'label', or 'from' a list of choices, or 'spare' alone")


def _selected_rows(selector: str, rows: list[Row], item: YamlItem) -> list[Row]:
    """The rows that a list of ids and tags names."""
    names = {name.strip() for name in selector.split(",")}
    known = sorted({name for row in rows for name in (row.id, *row.tags) if name})
    for name in names.difference(known):
        raise item.wrong(f"there is no row or tag '{name}'. {suggestion(name, known)}")
    return [row for row in rows if row.id in names or names & row.tags]


def _column(
    name: str, fields: dict[str, YamlItem], declared_rows: list[_DeclaredRow], summed: str, loader: RuleLoader
) -> Column:
    """Load a column, and give each row that has a cell in it the rule of that cell."""
    label = fields["label"].text()
    rows = [row for row, _ in declared_rows]
    table = f"@{loader.worksheet}"
    rule = loader.rule(Rule(), fields, Address(table, "all", name), label, NO_TEXT)
    rows_with_cell = [row for row in rows if not row.is_total]
    if "only" in fields:
        rows_with_cell = _selected_rows(",".join(fields["only"].strings()), rows, fields["only"])
    for row in rows_with_cell:
        row.rules[name] = rule
    if column := _summed_column(name, fields, summed, loader):
        usual = conditions(fields["total-where"], summed, loader) if "total-where" in fields else ()
        for row, row_fields in declared_rows:
            if row.is_total and (summed == loader.worksheet or "only" not in fields or name in row.rules):
                where = tuple((key, Const(wanted)) for key, wanted in dict((*usual, *row.where)).items())
                formula = ColumnSum(summed, column, where, _tags(row_fields, rows))
                row.rules[name] = Rule(
                    "computed", formula=formula, unit=rule.unit, digits=rule.digits, where=rule.where
                )
    exceptions = fields["rows"].mapping() if "rows" in fields else {}
    for selector, item in exceptions.items():
        changes = {"default": item} if item.is_scalar else item.fields((), RULE_KEYS)
        for row in _selected_rows(selector, rows, item):
            factor = Address(table, row.id, name)
            row.rules[name] = loader.rule(row.rules.get(name, rule), changes, factor, label, row.label)
    default_letter = name if name.isupper() else ""
    return Column(
        name,
        label,
        rule,
        letter=fields["letter"].string() if "letter" in fields else default_letter,
        step=fields["step"].text() if "step" in fields else NO_TEXT,
        width=fields["width"].count() if "width" in fields else 0,
        aliases=fields["aliases"].strings() if "aliases" in fields else (),
        later="later" in fields and fields["later"].flag(),
        takes_entry_of=_taken_column(name, fields, rule, loader),
    )


def _taken_column(name: str, fields: dict[str, YamlItem], rule: Rule, loader: RuleLoader) -> str:
    item = fields.get("takes-entry-of")
    if not item:
        return ""
    if rule.formula or not rule.numeric:
        raise item.wrong("only a column of entered numbers can take another's entries")
    return item.one_of([other for other in loader.names.columns[loader.worksheet] if other != name])


def _summed_column(name: str, fields: dict[str, YamlItem], summed: str, loader: RuleLoader) -> str:
    """`total` is true for the column of the same name, or names another."""
    given = (
        fields["total"].one_of(("true", "false", *loader.names.columns[summed]))
        if "total" in fields
        else "false"
    )
    if given == "true" and name not in loader.names.columns[summed]:
        raise fields["total"].wrong(f"'{summed}' has no column '{name}'; name the one to sum")
    return {"true": name, "false": ""}.get(given, given)


def _tags(row_fields: dict[str, YamlItem], rows: list[Row]) -> tuple[str, ...]:
    tags = row_fields["total"].strings() if "total" in row_fields else ("all",)
    if tags == ("all",):
        return ()
    _selected_rows(",".join(tags), rows, row_fields["total"])  # Refuses an unknown id or tag.
    return tags


def _sheets(fields: dict[str, YamlItem], columns: dict[str, Column], rows: list[Row]) -> tuple[Sheet, ...]:
    """The tabs. Each gains a last column for the expert's source or note."""
    sheets = []
    items = fields["sheets"].items() if "sheets" in fields else []
    unplaced = list(columns)
    for position, item in enumerate(items or [None], 1):
        sheet_fields = item.fields(["tab"], ("columns", "number", "title", "footnotes")) if item else {}
        on_sheet = unplaced
        if "columns" in sheet_fields:
            on_sheet = [column.one_of(unplaced) for column in sheet_fields["columns"].items()]
        unplaced = [column for column in unplaced if column not in on_sheet]
        tab = sheet_fields["tab"].text() if sheet_fields else Text.of(fields["worksheet"].string()[:31])
        if any(_BAD_TAB_NAME.search(name) for name in tab):
            message = "Excel needs a tab name of 1 to 31 characters, without \\ / * ? : [ ]"
            raise sheet_fields["tab"].wrong(message)
        note = "note" if position == 1 else f"note-{position}"
        columns[note] = Column(note, phrase("source-note"), _NOTE, width=30)
        for row in rows:
            row.rules[note] = _NOTE
        number = phrase("sheet-of", sheet=position, sheets=len(items) or 1)
        sheets.append(
            Sheet(
                tab=tab,
                columns=(*on_sheet, note),
                number=sheet_fields["number"].text() if "number" in sheet_fields else number,
                title=sheet_fields["title"].text() if "title" in sheet_fields else NO_TEXT,
                footnotes=sheet_fields["footnotes"].texts() if "footnotes" in sheet_fields else (),
            )
        )
    if unplaced:
        raise fields["sheets"].wrong(f"column '{unplaced[0]}' is on no sheet; add it to one")
    if len(sheets) > 1 and any(row.spare and not row.id for row in rows):
        raise fields["sheets"].wrong("an open list must fit one sheet, so that experts can insert rows")
    return tuple(sheets)
