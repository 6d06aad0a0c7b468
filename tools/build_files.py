"""Writes the files that are made from the catalog: templates, sample workbooks and reference pages.

Run `python tools/build_files.py` after changing a declaration or the look of a workbook.
"""

from __future__ import annotations

import sys
import textwrap
from pathlib import Path

import worksheets
from worksheet_engine.core.text import LANGUAGES
from worksheet_engine.declaration.catalog import Catalog
from worksheets.paths.reader import BookReader
from worksheets.results.catalog_description import description, sources

ROOT = Path(__file__).resolve().parent.parent
# Each sample workbook, with its values table and its language.
SAMPLES = {
    "slovenia-2019": ("slovenia-2019", "en"),
    "slovenia-2021-submitted-2023": ("slovenia-2021-submitted-2023", "en"),
    "slovenia-2021-submitted-2024": ("slovenia-2021-submitted-2024", "en"),
    "example-sectoral": ("example-sectoral", "en"),
    "exemple-ipcc1996": ("exemple-ipcc1996", "fr"),
    "example-ominea": ("example-ominea", "en"),
    "exemple-ominea": ("example-ominea", "fr"),
}


def reference_page(catalog: Catalog, name: str) -> str:
    group = catalog.sets[name]
    own = [catalog.worksheets[worksheet] for worksheet in group.worksheets]
    unconfirmed = [
        textwrap.fill(f"- `{worksheet.id}`: {source.title.en}.", 110, subsequent_indent="  ")
        for worksheet in own
        for source in sources(catalog, worksheet)
        if source.grade == "unconfirmed"
    ]
    blocks = [
        f"# {name}: {group.title.en}",
        "Made from the declarations by `tools/build_files.py`. Each worksheet ends with its departures\n"
        "from the source. [Declaring a worksheet](../new-worksheet.md) explains the formulas.",
        "## Unconfirmed defaults",
        "These were not compared with their publication. Using one gives a note that asks you to confirm it.",
        "\n".join(unconfirmed),
        *(description(catalog, worksheet, markdown=True).rstrip() for worksheet in own),
    ]
    return "\n\n".join(blocks) + "\n"


def build(into: Path) -> None:
    catalog = BookReader().catalog
    (into / "docs/sets").mkdir(parents=True, exist_ok=True)
    for earlier in (*into.glob("templates/*.xlsx"), *(into / f"samples/{name}.xlsx" for name in SAMPLES)):
        earlier.unlink(missing_ok=True)  # Or each would be kept as a backup.
    for name in catalog.sets:
        (into / f"docs/sets/{name}.md").write_text(reference_page(catalog, name), "utf-8", newline="\n")
        for lang in LANGUAGES:
            worksheets.template(into / f"templates/{name}-{lang}.xlsx", name, lang=lang)
    for name, (table, lang) in SAMPLES.items():
        [outcome] = worksheets.fill(
            ROOT / f"samples/values/{table}.csv", into / f"samples/{name}.xlsx", lang=lang
        )
        if not outcome.ok:
            sys.exit("\n".join([f"{name}: {outcome.failure}", *map(str, outcome.errors)]))


if __name__ == "__main__":
    build(ROOT)
