"""Loads folders of YAML files into a catalog."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from functools import partial
from pathlib import Path

from ..core.text import Text
from ..core.values import Address
from ..errors import DeclarationError
from .catalog import Catalog, WorksheetSet
from .model import COVER, SUMMARY, Factor, Worksheet
from .rules import KnownNames, RuleLoader
from .shared_definitions import declare, load_choices, load_source, load_table, load_units, table_fields
from .worksheet import OPTIONAL, REQUIRED, column_fields, load_worksheet
from .yaml_items import YamlItem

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


def load_catalog(folders: Iterable[Path]) -> Catalog:
    """Any file may hold one worksheet, and any of the things that worksheets share.

    A worksheet or a table is loaded when it is first used; `verify_catalog` uses them all.
    """
    files = [_top_level_fields(YamlItem.load(path)) for folder in folders for path in _yaml_files(folder)]
    catalog = Catalog()

    def blocks(key: str) -> Iterator[YamlItem]:
        return (fields[key] for fields in files if key in fields)

    for block in blocks("units"):
        load_units(block, catalog)
    for block in blocks("unit-names"):
        declare(catalog.units.names, block, YamlItem.text)
    for block in blocks("sources"):
        declare(catalog.sources, block, load_source)
    for block in blocks("choices"):
        declare(catalog.choices, block, load_choices)
    for block in blocks("more-choices"):
        for name, item in block.mapping(catalog.choices).items():
            options = catalog.choices[name].options
            for option_id, option in load_choices(item).options.items():
                options.setdefault(option_id, option)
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
    for block in blocks("sets"):
        declare(catalog.sets, block, lambda item: _load_set(item, declared))
    catalog.always = [item.one_of(declared) for block in blocks("always") for item in block.items()]
    _add_worksheets(declared, names, catalog)
    return catalog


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
