"""Loads what worksheets share: units, sources, choices and factor tables."""

from __future__ import annotations

import csv
from collections.abc import Callable, Iterator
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
    return Source(fields["title"].text(), grade, "exact" in fields and fields["exact"].flag())


def load_choices(item: YamlItem) -> Choices:
    fields = item.fields((), ("options", "file", "ambiguous"))
    options = {}
    if "file" in fields:
        for _, line in _lines(item, fields, ("id", "en", "fr")):
            aliases = tuple(filter(None, line.get("aliases", "").split(";")))
            options[line["id"]] = Choice(Text(line["en"], line["fr"]), aliases)
    for name, option in fields["options"].mapping().items() if "options" in fields else ():
        label, *others = option.items()
        options[name] = Choice(label.text(), tuple(other.string() for other in others))
    if not options:
        raise item.wrong("give the choices as 'options', or in a 'file'")
    return Choices(options, fields["ambiguous"].strings() if "ambiguous" in fields else ())


def load_table(name: str, item: YamlItem, catalog: Catalog) -> None:
    """CSV, in a file or in `lines`, whose first columns are keys, each one of a list of choices."""
    fields = item.fields(("keys", "columns"), ("file", "lines"))
    keys = {key: catalog.choices[c.one_of(catalog.choices)] for key, c in fields["keys"].mapping().items()}
    columns = fields["columns"].mapping()
    lines = list(_lines(item, fields, (*keys, *columns)))
    for column, declared in columns.items():
        about = declared.fields(("label", "source"), ("unit", "choices"))
        label, source = about["label"].text(), catalog.sources[about["source"].one_of(catalog.sources)]
        unit = about["unit"].string() if "unit" in about else ""
        choices = about["choices"].one_of(catalog.choices) if "choices" in about else ""
        for where, line in lines:
            address = Address(f"@{name}", "/".join(line[key] for key in keys), column)
            if address in catalog.factors:
                raise DeclarationError(f"{where}: '{address.row}' is given twice; remove one")
            applies = join(_option(listed, line[key], where).label for key, listed in keys.items())
            value: Value = line[column] or None
            if value and choices:
                _option(catalog.choices[choices], line[column], where)
            elif value and (value := literal(line[column])) is None:
                raise DeclarationError(f"{where}: '{line[column]}' is neither a number nor a notation key")
            if (own := line.get("source")) and own not in catalog.sources:
                raise DeclarationError(f"{where}: no source '{own}'. {suggestion(own, catalog.sources)}")
            cited = catalog.sources[own] if own else source
            catalog.factors[address] = Factor(value, label, applies, unit, cited, choices)


def literal(text: str) -> Value:
    return Keys({text}) if text in NOTATION_KEYS else as_number(text)


def _option(choices: Choices, name: str, where: str) -> Choice:
    if name not in choices.options:
        raise DeclarationError(f"{where}: '{name}' is not known here. {suggestion(name, choices.options)}")
    return choices.options[name]


def _lines(
    item: YamlItem, fields: dict[str, YamlItem], needed: tuple[str, ...]
) -> Iterator[tuple[str, dict[str, str]]]:
    """Each line of a table, with its place. Lines that start with `#` give its provenance."""
    if ("file" in fields) == ("lines" in fields):
        raise item.wrong("give the table as a 'file' or as 'lines'")
    given = fields.get("file") or fields["lines"]
    path, text, first = given.path, given.string(), given.node.start_mark.line + 2
    if "file" in fields:
        path, first = path.parent / text, 1
        try:
            text = path.read_text(encoding="utf-8-sig")
        except (OSError, UnicodeError):
            raise given.wrong(f"cannot read {path}: it must be a UTF-8 file beside this one") from None
    numbered = [
        (n, line) for n, line in enumerate(text.splitlines(), first) if line.strip() and line[0] != "#"
    ]
    header, *rows = [[cell.strip() for cell in next(csv.reader([line]))] for _, line in numbered] or [[]]
    for column in needed:
        if column not in header:
            raise given.wrong(f"the table has no column '{column}'. {suggestion(column, header)}")
    for (number, _), row in zip(numbered[1:], rows, strict=True):
        if len(row) != len(header):
            raise DeclarationError(f"{path}:{number}: {len(row)} values under {len(header)} headings")
        yield f"{path}:{number}", dict(zip(header, row, strict=True))
