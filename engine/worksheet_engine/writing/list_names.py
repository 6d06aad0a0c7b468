"""The named lists on the hidden tab: the labels of a drop-down, and what goes with each of them."""

from __future__ import annotations

import re

from ..calculation.form import Form
from ..declaration.fallback import ANY
from ..formula.tree import Ref


def list_name(choices: str) -> str:
    return "List_" + re.sub(r"\W", "_", choices)


def ids_name(choices: str) -> str:
    return f"{list_name(choices)}.ids"


def paths_name(choices: str) -> str:
    return f"{list_name(choices)}.paths"


def path_of(form: Form, choices: str, choice: str) -> str:
    return f"/{'/'.join(form.choices(choices).lineage(choice))}/"


def fallback_lists(form: Form, table: str, position: int, choices: str) -> dict[str, list[str]]:
    """For each step of a key's fallback, the value to try: first for an empty cell, then for each choice."""
    fallback = form.catalog.fallbacks[table]
    chains = [fallback.chain(position, value) or [ANY] for value in (None, *form.choices(choices).options)]
    stem = f"{list_name(choices)}.{list_name(table[1:])[5:]}.key{position + 1}"
    steps = range(max(map(len, chains)))
    return {f"{stem}.try{step + 1}": [chain[min(step, len(chain) - 1)] for chain in chains] for step in steps}


def choice_lists(form: Form, lang: str) -> dict[str, list[str]]:
    worksheets = form.worksheets.values()
    refs = dict.fromkeys(ref for worksheet in worksheets for ref in worksheet.references)
    lists = {}
    for name in sorted({rule.choices for worksheet in worksheets for rule in worksheet.rules} - {""}):
        choices = form.choices(name)
        lists[list_name(name)] = [option.label(lang) for option in choices.options.values()]
        lists[ids_name(name)] = list(choices.options)
        if choices.parents:
            lists[paths_name(name)] = [path_of(form, name, choice) for choice in choices.options]
    for ref in refs:
        if isinstance(ref, Ref) and ref.scope in form.catalog.fallbacks:
            for position in form.catalog.fallbacks[ref.scope].relaxed:
                for name in _lists_of_key(form, ref, position):
                    lists |= fallback_lists(form, ref.scope, position, name)
    return lists


def _lists_of_key(form: Form, ref: Ref, position: int) -> list[str]:
    key = ref.keys[position]
    if not isinstance(key, Ref):
        return []
    rules = (row.rules.get(key.column) for row in form.worksheets[key.scope].rows)
    return sorted({rule.choices for rule in rules if rule and rule.choices})
