"""Lets a user's catalog keep a name that a later release has come to use too."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from .yaml_items import YamlItem

# Formulas cannot tell these apart, so one name serves only one of them.
_SCOPES = ("worksheet", "tables", "choices")
_RENAMED = (*_SCOPES, "sources", "sets")
_REPLACED = ("units", "unit-names")
File = Mapping[str, YamlItem]


def _declared(files: Iterable[File], kinds: Iterable[str]) -> Iterator[str]:
    for fields in files:
        for kind in kinds:
            if kind in fields:
                yield from [fields[kind].string()] if kind == "worksheet" else fields[kind].mapping()


def settle_clashes(
    built_in: list[File], users: list[File], first: Mapping[str, set[str]]
) -> set[tuple[str, str]]:
    """The built-in thing takes another name. Returns the units, by kind, that the user's are to replace."""
    renames = {}
    for kinds in (_SCOPES, *([kind] for kind in _RENAMED if kind not in _SCOPES)):
        later = {name for kind in kinds for name in _declared(built_in, [kind]) if name not in first[kind]}
        renames.update({name: f"{name}-built-in" for name in later.intersection(_declared(users, kinds))})
    for fields in built_in:
        for item in fields.values():
            item.renames.update(renames)
    return {
        (kind, name) for kind in _REPLACED for name in _declared(users, [kind]) if name not in first[kind]
    }
