"""Loads what worksheets share: units, sources, choices and factor tables."""

from __future__ import annotations

import csv
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TypeVar

from ..core.text import Text, join, suggestion
from ..core.values import NOTATION_KEYS, Address, Keys, Value
from ..errors import DeclarationError
from .catalog import Catalog
from .model import Choice, Choices, Factor, Source
from .yaml_items import YamlItem, as_number

T = TypeVar("T")


def declare(into: dict[str, T], block: YamlItem, load: Callable[[YamlItem], T]) -> None:
    for name, item in block.mapping().items():
        if name in into:
            raise item.wrong(f"'{name}' is declared already; give this one another name")
        into[name] = load(item)


def load_units(block: YamlItem, catalog: Catalog) -> None:
    declare(catalog.units.definitions, block, lambda item: catalog.units.parse(item.string()))


def load_source(item: YamlItem) -> Source:
    fields = item.fields(("title", "grade"), ["exact"])
    grade = fields["grade"].one_of(("checked", "unconfirmed"))
    return Source(fields["title"].text(), grade, exact="exact" in fields and fields["exact"].flag())


def load_choices(item: YamlItem) -> Choices:
    fields = item.fields((), ("options", "file", "ambiguous"))
    options = {}
    if "file" in fields:
        for _, line in _table_lines(item, fields, ("id", "en", "fr")):
            aliases = tuple(filter(None, line.get("aliases", "").split(";")))
            options[line["id"]] = Choice(Text(line["en"], line["fr"]), aliases)
    if "options" in fields:
        for name, option in fields["options"].mapping().items():
            label, *others = option.items()
            options[name] = Choice(label.text(), tuple(other.string() for other in others))
    if not options:
        raise item.wrong("give the choices as 'options', or in a 'file'")
    return Choices(options, fields["ambiguous"].strings() if "ambiguous" in fields else ())


def table_fields(item: YamlItem) -> dict[str, YamlItem]:
    return item.fields(("keys", "columns"), ("file", "lines"))


def load_table(name: str, items: list[YamlItem], catalog: Catalog) -> dict[Address, Factor]:
    """`items` are the table's declaration, and those that add lines to it."""
    factors: dict[Address, Factor] = {}
    for item in items:
        _add_lines(name, item, catalog, factors)
    return factors


def _add_lines(name: str, item: YamlItem, catalog: Catalog, factors: dict[Address, Factor]) -> None:
    """CSV, in a file or in `lines`, whose first columns are keys, each one of a list of choices."""
    fields = table_fields(item)
    keys = {}
    for key, list_name in fields["keys"].mapping().items():
        keys[key] = catalog.choices[list_name.one_of(catalog.choices)]
    columns = fields["columns"].mapping()
    lines = list(_table_lines(item, fields, (*keys, *columns)))
    for column, declared in columns.items():
        column_fields = declared.fields(("label", "source"), ("unit", "choices"))
        label = column_fields["label"].text()
        column_source = catalog.sources[column_fields["source"].one_of(catalog.sources)]
        unit = column_fields["unit"].string() if "unit" in column_fields else ""
        choices = column_fields["choices"].one_of(catalog.choices) if "choices" in column_fields else ""
        for where, line in lines:
            address = Address(f"@{name}", "/".join(line[key] for key in keys), column)
            if address in factors:
                raise DeclarationError(f"{where}: '{address.row}' is given twice; remove one")
            applies = join(_option(listed, line[key], where).label for key, listed in keys.items())
            value = _table_value(line[column], catalog.choices[choices] if choices else None, where)
            source = _line_source(line, catalog, where) or column_source
            factors[address] = Factor(value, label, applies, unit, source, choices)


def _table_value(text: str, choices: Choices | None, where: str) -> Value:
    if not text:
        return None
    if choices:
        _option(choices, text, where)  # Refuses a name that is not in the list.
        return text
    value = literal(text)
    if value is None:
        raise DeclarationError(f"{where}: '{text}' is neither a number nor a notation key")
    return value


def _line_source(line: dict[str, str], catalog: Catalog, where: str) -> Source | None:
    name = line.get("source")
    if not name:
        return None
    if name not in catalog.sources:
        raise DeclarationError(f"{where}: no source '{name}'. {suggestion(name, catalog.sources)}")
    return catalog.sources[name]


def literal(text: str) -> Value:
    return Keys({text}) if text in NOTATION_KEYS else as_number(text)


def _option(choices: Choices, name: str, where: str) -> Choice:
    if name not in choices.options:
        raise DeclarationError(f"{where}: '{name}' is not known here. {suggestion(name, choices.options)}")
    return choices.options[name]


def _table_lines(
    item: YamlItem, fields: dict[str, YamlItem], needed: tuple[str, ...]
) -> Iterator[tuple[str, dict[str, str]]]:
    """Each line of a table, with its place. Lines that start with `#` give its provenance."""
    if ("file" in fields) == ("lines" in fields):
        raise item.wrong("give the table as a 'file' or as 'lines'")
    given = fields.get("file") or fields["lines"]
    if "file" in fields:
        path = given.path.parent / given.string()
        text = _read_table_file(path, given)
        first_number = 1
    else:
        path = given.path
        text = given.string()
        # YAML counts lines from 0, and the table starts on the line after `lines: |`.
        first_number = given.node.start_mark.line + 2
    rows = [
        (f"{path}:{number}", _csv_cells(line))
        for number, line in enumerate(text.splitlines(), first_number)
        if line.strip() and not line.startswith("#")
    ]
    header: list[str] = []
    if rows:
        _, header = rows.pop(0)
    for column in needed:
        if column not in header:
            raise given.wrong(f"the table has no column '{column}'. {suggestion(column, header)}")
    for where, cells in rows:
        if len(cells) != len(header):
            raise DeclarationError(f"{where}: {len(cells)} values under {len(header)} headings")
        yield where, dict(zip(header, cells, strict=True))


def _read_table_file(path: Path, named_at: YamlItem) -> str:
    try:
        return path.read_text(encoding="utf-8-sig")
    except (OSError, UnicodeError):
        raise named_at.wrong(f"cannot read {path}: it must be a UTF-8 file beside this one") from None


def _csv_cells(line: str) -> list[str]:
    return [cell.strip() for cell in next(csv.reader([line]))]
