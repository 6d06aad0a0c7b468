"""Loads folders of YAML files into a catalog."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from ..core.text import Text
from ..core.values import Address
from ..errors import DeclarationError
from .catalog import Catalog, WorksheetSet
from .model import COVER, SUMMARY, Factor, Worksheet
from .name_clashes import File, settle_clashes
from .rules import KnownNames, RuleLoader
from .shared_definitions import add_choices, declare, load_choices, load_source, load_units
from .tables import load_fallback, load_table, table_fields
from .worksheet import OPTIONAL, REQUIRED, column_fields, load_worksheet
from .yaml_items import YamlItem

_FIRST_NAMES = "names-1.0.txt"
_SHARED = (
    "units",
    "unit-names",
    "sources",
    "choices",
    "more-choices",
    "tables",
    "more-tables",
    "sets",
    "always",
)


def load_catalog(folders: Sequence[Path]) -> Catalog:
    """Any file may hold one worksheet, and any of the things that worksheets share.

    A worksheet or a table is loaded when it is first used; `verify_catalog` uses them all.
    """
    built_in, *others = (
        [_top_level_fields(YamlItem.load(path)) for path in _yaml_files(folder)] for folder in folders
    )
    users: list[File] = [fields for folder in others for fields in folder]
    files = [*built_in, *(fields for folder in others for fields in folder)]
    first_names = folders[0] / _FIRST_NAMES
    catalog = Catalog(first_names_file=first_names if first_names.exists() else None)
    replaced = (
        settle_clashes([*built_in], users, catalog.first_names) if users and catalog.first_names else set()
    )

    def blocks(key: str) -> Iterator[YamlItem]:
        return (fields[key] for fields in files if key in fields)

    for block in blocks("units"):
        _make_room(catalog.units.definitions, block, "units", replaced)
        load_units(block, catalog)
    for block in blocks("unit-names"):
        _make_room(catalog.units.names, block, "unit-names", replaced)
        declare(catalog.units.names, block, YamlItem.text)
    for block in blocks("sources"):
        declare(catalog.sources, block, load_source)
    for block in blocks("choices"):
        declare(catalog.choices, block, load_choices)
    for block in blocks("more-choices"):
        for name, item in block.mapping(catalog.choices).items():
            add_choices(item, catalog.choices[name])
    tables: dict[str, YamlItem] = {}
    for block in blocks("tables"):
        declare(tables, block, lambda item: item)
    table_items = {name: [item] for name, item in tables.items()}
    for block in blocks("more-tables"):
        for name, item in block.mapping(tables).items():
            table_items[name].append(item)
    names = KnownNames(columns={}, settings=[])
    for name, items in table_items.items():
        catalog.factors.tables.loaders[f"@{name}"] = partial(load_table, name, items, catalog)
        catalog.table_keys[f"@{name}"] = list(table_fields(items[0])["keys"].mapping())
        if "fallback" in table_fields(items[0]):
            catalog.fallbacks.loaders[f"@{name}"] = partial(load_fallback, name, items[0], catalog)
        columns = (column for item in items for column in table_fields(item)["columns"].mapping())
        names.columns[f"@{name}"] = list(dict.fromkeys(columns))

    declared: dict[str, dict[str, YamlItem]] = {}
    for fields in files:
        if "worksheet" not in fields:
            continue
        name = fields["worksheet"].id()
        if name in (*declared, *tables, *catalog.choices, SUMMARY, "this"):
            raise fields["worksheet"].wrong(f"the name '{name}' is taken; choose another")
        declared[name] = fields
    catalog.built_in = {fields["worksheet"].id() for fields in built_in if "worksheet" in fields}
    for block in blocks("sets"):
        declare(catalog.sets, block, lambda item: _load_set(item, declared))
    catalog.always = [item.one_of(declared) for block in blocks("always") for item in block.items()]
    _add_worksheets(declared, names, catalog)
    return catalog


def _make_room(declared: dict[str, Any], block: YamlItem, kind: str, replaced: set[tuple[str, str]]) -> None:
    for name in block.mapping() if replaced else ():
        if (kind, name) in replaced and name in declared:
            del declared[name]
            replaced.remove((kind, name))


def _yaml_files(folder: Path) -> list[Path]:
    paths = sorted(path for path in folder.rglob("*.y*ml") if not path.name.startswith("."))
    if not paths:
        raise DeclarationError(f"{folder}: no .yaml file here; name the folder that holds the declarations")
    return paths


def _top_level_fields(item: YamlItem) -> dict[str, YamlItem]:
    fields = item.fields((), (*_SHARED, *REQUIRED, *OPTIONAL))
    if set(fields) <= set(_SHARED):
        return fields
    return item.fields(REQUIRED, (*_SHARED, *OPTIONAL))


def _load_set(item: YamlItem, worksheets: Collection[str]) -> WorksheetSet:
    fields = item.fields(("title", "worksheets"))
    title = fields["title"].text()
    members = tuple(member.one_of(worksheets) for member in fields["worksheets"].items())
    return WorksheetSet(title, members)


def _add_worksheets(declared: dict[str, dict[str, YamlItem]], names: KnownNames, catalog: Catalog) -> None:
    bases = {
        name: declared[fields["extends"].one_of(declared)] if "extends" in fields else {}
        for name, fields in declared.items()
    }
    for name, fields in declared.items():
        inherited = bases[name]["columns"].mapping() if bases[name] else {}
        names.columns[name] = list({**inherited, **fields["columns"].mapping()})

    def choices_of(worksheet: str, column: str) -> str:
        listed = column_fields(declared[worksheet], bases[worksheet]).get(column, {}).get("choices")
        return listed.one_of([*catalog.choices, *declared]) if listed else ""

    names.choices_of = choices_of
    own_factors: dict[str, dict[Address, Factor]] = {name: {} for name in declared}

    def load(name: str) -> Worksheet:
        loader = RuleLoader(catalog, names, name, own_factors[name])
        return load_worksheet(declared[name], column_fields(declared[name], bases[name]), loader)

    def load_own_factors(name: str) -> dict[Address, Factor]:
        return own_factors[catalog.worksheets[name].id]

    in_sets = [name for group in catalog.sets.values() for name in group.worksheets]
    others = [name for name in declared if name not in catalog.always]
    for name in dict.fromkeys([COVER, *in_sets, *others, *catalog.always]):
        catalog.worksheets.loaders[name] = partial(load, name)
        catalog.factors.tables.loaders[f"@{name}"] = partial(load_own_factors, name)
        catalog.numbers[name] = (
            declared[name]["number"].text() if "number" in declared[name] else Text.of(name)
        )
    names.settings = [row.id for row in catalog.worksheets[COVER].rows]
