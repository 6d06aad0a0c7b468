"""Loads total rows that go by the choices in a list's columns."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..core.text import Text
from .model import Choices, Row
from .rules import RuleLoader
from .yaml_items import YamlItem


def choices_in(column: str, item: YamlItem, worksheet: str, loader: RuleLoader) -> Choices:
    name = loader.names.choices_of(worksheet, column)
    if name not in loader.catalog.choices:
        raise item.wrong(f"column '{column}' of '{worksheet}' has no declared list of choices to go by")
    return loader.catalog.choices[name]


def conditions(item: YamlItem, summed: str, loader: RuleLoader) -> tuple[tuple[str, str], ...]:
    wanted = item.mapping(loader.names.columns[summed])
    return tuple((column, value.string()) for column, value in wanted.items())


def totals_by(pattern: Row, item: YamlItem, summed: str, loader: RuleLoader) -> Iterator[Row]:
    """A total for each choice of the first column; beneath each, one for each choice of the second."""
    levels = []
    for column, listed in item.mapping(loader.names.columns[summed]).items():
        choices = choices_in(column, item, summed, loader)
        is_all = listed.strings() == ("all",)
        names = choices.order if is_all else [own.one_of(choices.everything) for own in listed.items()]
        levels.append((column, choices, names))
    if not 1 <= len(levels) <= 2:
        raise item.wrong("totals go by one column, or by two")
    (column, choices, names), *finer = levels
    above = {parent for name in names for parent in choices.lineage(name)[1:]}
    for name in names:
        label = pattern.label.fill(id=name) if pattern.label else choices.everything[name].label
        row = replace(
            pattern,
            id="-".join(filter(None, [pattern.id, name])),
            label=label,
            tags=pattern.tags | {column},
            where=(*pattern.where, (column, name)),
            is_detail=not finer and bool(above.intersection(names)) and name not in above,
            rules={},
        )
        yield row
        for finer_column, finer_choices, finer_names in finer:
            for part in finer_names:
                yield replace(
                    row,
                    id=f"{row.id}-{part}",
                    label=Text(*(f"{text} ({name})" for text in finer_choices.everything[part].label)),
                    tags=pattern.tags | {finer_column},
                    where=(*row.where, (finer_column, part)),
                    is_detail=True,
                    rules={},
                )
