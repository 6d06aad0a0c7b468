"""Loads what worksheets share: units, sources and choices."""

from __future__ import annotations

import csv
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TypeVar

from ..core.text import Text, suggestion
from ..core.values import NOTATION_KEYS, Keys, Value
from ..errors import DeclarationError
from .catalog import Catalog
from .model import Choice, Choices, Source
from .yaml_items import YamlItem, as_number

T = TypeVar("T")
_CHOICE_KEYS = ("options", "file", "ambiguous", "parents", "headings", "same-as-empty")


def declare(into: dict[str, T], block: YamlItem, load: Callable[[YamlItem], T]) -> None:
    for written, item in block.mapping().items():
        name = block.renames.get(written, written)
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
    fields = item.fields((), _CHOICE_KEYS)
    choices = Choices({}, fields["ambiguous"].strings() if "ambiguous" in fields else ())
    add_choices(item, choices)
    for name in fields["same-as-empty"].strings() if "same-as-empty" in fields else ():
        if name not in choices.options:
            raise fields["same-as-empty"].wrong(f"'{name}' is not one of the options")
        choices.same_as_empty.add(name)
    return choices


def add_choices(item: YamlItem, choices: Choices) -> None:
    """An option that the list has already stays as it is."""
    fields = item.fields((), _CHOICE_KEYS)
    options = {}
    parents = {}
    if "file" in fields:
        for where, line in table_lines(item, fields, ("id", "en", "fr")):
            aliases = tuple(filter(None, line.get("aliases", "").split(";")))
            options[line["id"]] = Choice(Text(line["en"], line["fr"]), aliases)
            if line.get("parent"):
                parents[line["id"]] = (line["parent"], where)
    if "options" in fields:
        for name, option in fields["options"].mapping().items():
            label, *others = option.items()
            options[name] = Choice(label.text(), tuple(other.string() for other in others))
    if not options:
        raise item.wrong("give the choices as 'options', or in a 'file'")
    for name, parent in (fields["parents"].mapping(options) if "parents" in fields else {}).items():
        parents[name] = (parent.string(), parent.where)
    headings = [own.one_of(options) for own in fields["headings"].items()] if "headings" in fields else []
    for name, choice in options.items():
        if name not in choices.everything:
            (choices.headings if name in headings else choices.options)[name] = choice
            choices.order.append(name)
    _add_parents(parents, choices)


def _add_parents(parents: dict[str, tuple[str, str]], choices: Choices) -> None:
    """Each comes with its place in the declaration."""
    for name, (parent, where) in parents.items():
        if parent not in choices.everything:
            raise DeclarationError(f"{where}: no parent '{parent}'. {suggestion(parent, choices.everything)}")
        if name in choices.lineage(parent):
            raise DeclarationError(f"{where}: '{name}' would be its own ancestor; correct its parent")
        choices.parents.setdefault(name, parent)


def literal(text: str) -> Value:
    return Keys({text}) if text in NOTATION_KEYS else as_number(text)


def table_lines(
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
