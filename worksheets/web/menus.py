"""What the forms offer to choose from. It is read from the catalog once, before any job runs."""

from __future__ import annotations

from typing import NamedTuple

from worksheet_engine.core.text import Text, join
from worksheet_engine.declaration.catalog import Catalog
from worksheet_engine.declaration.model import UNITS

from .wording import web_phrase


class Menus(NamedTuple):
    """Each has the labels by id. `worksheets` has them by the title of their set."""

    sets: dict[str, Text]
    worksheets: dict[Text, dict[str, Text]]
    regions: dict[str, Text]
    units: dict[str, Text]
    gwp_sets: dict[str, Text]

    @classmethod
    def of(cls, catalog: Catalog) -> Menus:
        def options(name: str) -> dict[str, Text]:
            return {key: choice.label for key, choice in catalog.choices[name].options.items()}

        worksheets: dict[Text, dict[str, Text]] = {}
        for name, worksheet in catalog.worksheets.items():
            if name not in catalog.always:
                own_set = catalog.set_of(name)
                group = worksheets.setdefault(own_set.title if own_set else web_phrase("no-set"), {})
                group[name] = join([worksheet.number, worksheet.title], " – ")
        default, *others = catalog.sets
        sets = {name: catalog.sets[name].title for name in (default, *sorted(others))}
        return cls(sets, worksheets, options("regions"), options(UNITS), options("gwp-sets"))
