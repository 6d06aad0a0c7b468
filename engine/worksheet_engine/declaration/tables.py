"""Loads tables of factors, and the order in which their lookups fall back."""

from __future__ import annotations

from ..core.text import Text, join, suggestion
from ..core.values import Address, Value
from ..errors import DeclarationError
from .catalog import Catalog
from .fallback import ANY, Fallback
from .model import Choice, Choices, Factor, Source
from .shared_definitions import literal, table_lines
from .yaml_items import YamlItem


def table_fields(item: YamlItem) -> dict[str, YamlItem]:
    return item.fields(("keys", "columns"), ("file", "lines", "fallback", "same-as"))


def _keys(fields: dict[str, YamlItem], catalog: Catalog) -> dict[str, Choices]:
    lists = fields["keys"].mapping()
    return {key: catalog.choices[name.one_of(catalog.choices)] for key, name in lists.items()}


def _relaxed_keys(fields: dict[str, YamlItem]) -> list[str]:
    items = fields["fallback"].items() if "fallback" in fields else []
    return [item.one_of(fields["keys"].mapping()) for item in items]


def load_table(name: str, items: list[YamlItem], catalog: Catalog) -> dict[Address, Factor]:
    """`items` are the table's declaration, and those that add lines to it or replace some."""
    relaxed = _relaxed_keys(table_fields(items[0]))
    factors: dict[Address, Factor] = {}
    for item in items:
        factors |= _factors(name, item, relaxed, catalog)
    return factors


def _factors(name: str, item: YamlItem, relaxed: list[str], catalog: Catalog) -> dict[Address, Factor]:
    """CSV, in a file or in `lines`, whose first columns are keys, each one of a list of choices."""
    fields = table_fields(item)
    keys = _keys(fields, catalog)
    columns = fields["columns"].mapping()
    lines = _keyed_lines(item, fields, keys, relaxed)
    factors = {}
    for column, declared in columns.items():
        own = declared.fields(("label", "source"), ("unit", "choices", "end-of"))
        label = own["label"].text()
        column_source = catalog.sources[own["source"].one_of(catalog.sources)]
        unit = own["unit"].string() if "unit" in own else ""
        choices = own["choices"].one_of(catalog.choices) if "choices" in own else ""
        end_of = own["end-of"].one_of(columns) if "end-of" in own else ""
        for row, (where, line, applies) in lines.items():
            value = _table_value(line[column], catalog.choices[choices] if choices else None, where)
            source = column_source if end_of else _line_source(line, catalog, where) or column_source
            factors[Address(f"@{name}", row, column)] = Factor(
                value, label, applies, unit, source, choices, end_of
            )
    return factors


def _keyed_lines(
    item: YamlItem, fields: dict[str, YamlItem], keys: dict[str, Choices], relaxed: list[str]
) -> dict[str, tuple[str, dict[str, str], Text]]:
    """Each line by its id, with its place and what it applies to."""
    lines = {}
    for where, line in table_lines(item, fields, (*keys, *fields["columns"].mapping())):
        given = [key for key in keys if line[key] or key not in relaxed]
        row = "/".join(line[key] if key in given else ANY for key in keys)
        if row in lines:
            raise DeclarationError(f"{where}: '{row}' is given twice; remove one")
        lines[row] = (where, line, join(_option(keys[key], line[key], where).label for key in given))
    return lines


def load_fallback(name: str, item: YamlItem, catalog: Catalog) -> Fallback:
    fields = table_fields(item)
    keys = _keys(fields, catalog)
    relaxed = _relaxed_keys(fields)
    if any(option == ANY or "/" in option for choices in keys.values() for option in choices.everything):
        raise fields["fallback"].wrong(f"no key of this table may be '{ANY}' or hold a slash; rename it")
    declared = fields["same-as"].mapping(relaxed) if "same-as" in fields else {}
    same_as = []
    for key, choices in keys.items():
        pairs = declared[key].mapping(choices.everything) if key in declared else {}
        same_as.append({value: other.one_of(choices.everything) for value, other in pairs.items()})
    lines = {tuple(address.row.split("/")) for address in catalog.factors.tables[f"@{name}"]}
    return Fallback(list(keys.values()), list(map(list(keys).index, relaxed)), same_as, lines)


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


def _option(choices: Choices, name: str, where: str) -> Choice:
    if name not in choices.everything:
        raise DeclarationError(f"{where}: '{name}' is not known here. {suggestion(name, choices.everything)}")
    return choices.everything[name]
