"""The one place that finds tabs, headings, rows and columns by what they say, not where they are."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache
from itertools import pairwise

from ..calculation.form import Form
from ..calculation.placement import Tab
from ..core.text import Index, Text, fold, phrase
from ..declaration.catalog import Catalog
from ..declaration.model import COVER, SUMMARY, Worksheet
from ..formats.grid import Grid


def labelled(grid: Grid, label: Text) -> tuple[int, int] | None:
    """The row and column of the first text to the right of a label, near the top of a tab."""
    wanted = {fold(text) for text in label}
    for row, texts in grid.top.items():
        columns = list(texts)
        for column, following in pairwise(columns[:4]):
            if fold(texts[column]) in wanted:
                return row, following
    return None


def text_after(grid: Grid, label: Text) -> str:
    found = labelled(grid, label)
    return grid.get(*found).text if found else ""


def has_text(grid: Grid, text: Text) -> bool:
    return not grid.words.isdisjoint(map(fold, text))


def find_headings(
    top: Mapping[int, Mapping[int, str]], index: Index[str]
) -> tuple[int, dict[int, list[str]]]:
    """The row that names the most of the things in `index`, with what each of its cells may name."""
    best: tuple[int, dict[int, list[str]]] = (0, {})
    for row, texts in top.items():
        found = {column: named for column, text in texts.items() if (named := index.all(text))}
        if len({tuple(n) for n in found.values()}) > len({tuple(n) for n in best[1].values()}):
            best = row, found
    return best


@cache
def sheet_indexes(worksheet: Worksheet, sheet: int) -> tuple[Index[str], Index[str]]:
    """A sheet's columns by heading, and by letter."""
    ids = {*worksheet.sheets[sheet].columns, *({"name"} & worksheet.columns.keys())}
    columns = [column for column in worksheet.columns.values() if column.id in ids]
    return Index((c.id, c.label) for c in columns), Index((c.id, [c.letter]) for c in columns)


def _printed(number: str) -> str:
    """The printed forms write 1 as I, and "2 of 5" in two languages."""
    return fold(re.sub(r"\bI\b", "1", number))


def is_cover(grid: Grid, catalog: Catalog) -> bool:
    """By its format version, or where that was deleted, by its table of settings."""
    cover = catalog.worksheets[COVER]
    headed = grid.name in cover.sheets[0].tab or has_text(grid, cover.stub)
    settings = (has_text(grid, row.label) for row in cover.rows if not row.optional)
    return bool(text_after(grid, phrase("format-version"))) or (headed and all(settings))


def format_version(cover: Grid) -> int:
    """0 where it is not stated. A spreadsheet may have given the number a date's format."""
    stated = text_after(cover, phrase("format-version")).rpartition(" = ")[2]
    number = re.fullmatch(r"\D*([0-9]{1,3})(?:[.,][0-9]+)?\D*", stated)
    return int(number[1]) if number else 0


def locate_summary(grid: Grid, form: Form) -> Tab:
    """Its rows are known by their label and their substance."""
    worksheet = form.worksheets[SUMMARY]
    named = {**{name: column.label for name, column in worksheet.columns.items()}, "label": phrase("source")}
    top, found = find_headings(grid.top, Index(named.items()))
    columns = {names[0]: column for column, names in reversed(found.items())}
    tab = Tab(grid.name, top, columns.pop("label", 0), columns=columns)
    substances = form.choices("substances").index
    lines: dict[tuple[str, str | None], list[int]] = {}
    for at in sorted(row for row in grid.rows if row > top):
        substance = substances.one(grid.get(at, columns.get("substance", 0)).text)
        lines.setdefault((fold(grid.get(at, tab.label_column).text), substance), []).append(at)
    for row in worksheet.rows:
        for label in row.label:
            if row.id not in tab.rows and (free := lines.get((fold(label), next(iter(row.tags), row.id)))):
                tab.rows[row.id] = free.pop(0)
    return tab


def identify_sheet(grid: Grid, catalog: Catalog) -> tuple[str, int] | None:
    """Which sheet of which worksheet a tab is: by its title block, or failing that, its headings."""
    sheets = [(w, i) for w in catalog.worksheets.values() if w.id != COVER for i in range(len(w.sheets))]
    number = _printed(text_after(grid, phrase("worksheet")).partition(":")[0])
    position = re.match(r"\w+", text_after(grid, phrase("sheet")))
    for worksheet, index in sheets if number and position else ():
        own = worksheet.sheets[index].number.en.split()[0]
        if number in map(_printed, worksheet.number) and position and _printed(position[0]) == own:
            return worksheet.id, index
    alike = []
    for worksheet, index in sheets:
        by_heading, _ = sheet_indexes(worksheet, index)
        named = {name for names in find_headings(grid.top, by_heading)[1].values() for name in names}
        # With the column of notes, or an official table of the same headings would pass for ours.
        wanted = set(worksheet.sheets[index].columns)
        has_its_name = fold(grid.name) in map(fold, worksheet.sheets[index].tab)
        if (wanted <= named and len(wanted) > 3) or (has_its_name and (len(named) > 1 or grid.is_live)):
            alike.append((has_its_name, len(wanted), worksheet.id, index))
    alike.sort(reverse=True)
    return alike[0][2:] if alike and [a[:2] for a in alike].count(alike[0][:2]) == 1 else None
