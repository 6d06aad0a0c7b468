"""The one place that finds tabs, headings, rows and columns by what they say, not where they are."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from ..calculation.form import Form
from ..calculation.placement import Tab
from ..core.text import Index, Text, fold, phrase
from ..declaration.catalog import Catalog
from ..declaration.model import COVER, SUMMARY, Worksheet
from ..formats.grid import Grid, RawCell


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
    position = labelled(grid, label)
    return grid.get(*position).text if position else ""


def has_text(grid: Grid, text: Text) -> bool:
    return not grid.words.isdisjoint(map(fold, text))


def find_headings(
    top: Mapping[int, Mapping[int, str]], index: Index[str]
) -> tuple[int, dict[int, list[str]]]:
    """The row that names the most of the things in `index`, with what each of its cells may name."""
    best_row = 0
    best_names: dict[int, list[str]] = {}
    best_count = 0
    for row, texts in top.items():
        names_by_column = {}
        for column, text in texts.items():
            if names := index.all(text):
                names_by_column[column] = names
        count = len({tuple(names) for names in names_by_column.values()})
        if count > best_count:
            best_row = row
            best_names = names_by_column
            best_count = count
    return best_row, best_names


@cache
def sheet_indexes(worksheet: Worksheet, sheet: int) -> tuple[Index[str], Index[str]]:
    """A sheet's columns by heading, and by letter."""
    ids = {*worksheet.sheets[sheet].columns, *worksheet.repeated_columns(sheet)}
    columns = [column for column in worksheet.columns.values() if column.id in ids]
    by_heading = Index((column.id, column.names) for column in columns)
    by_letter = Index((column.id, [column.letter]) for column in columns)
    return by_heading, by_letter


def _folded_number(number: str) -> str:
    """The printed forms write 1 as I, and "2 of 5" in two languages."""
    return fold(re.sub(r"\bI\b", "1", number))


def is_cover(grid: Grid, catalog: Catalog) -> bool:
    """By its format version, or where that was deleted, by its table of settings."""
    cover = catalog.worksheets[COVER]
    if text_after(grid, phrase("format-version")):
        return True
    has_name_or_heading = grid.name in cover.sheets[0].tab or has_text(grid, cover.stub)
    return has_name_or_heading and all(has_text(grid, row.label) for row in cover.rows if not row.optional)


def format_version(cover: Grid) -> int:
    """0 where it is not stated. A spreadsheet may have given the number a date's format."""
    stated = text_after(cover, phrase("format-version")).rpartition(" = ")[2]
    number = re.fullmatch(r"\D*([0-9]{1,3})(?:[.,][0-9]+)?\D*", stated)
    return int(number[1]) if number else 0


def locate_summary(grid: Grid, form: Form) -> Tab:
    """Finds the rows of the summary by their label and their substance."""
    worksheet = form.worksheets[SUMMARY]
    headings = {name: column.label for name, column in worksheet.columns.items()}
    headings["label"] = phrase("source")
    heading_row, names_by_column = find_headings(grid.top, Index(headings.items()))
    # Reversed, so that the first of two columns with the same heading is kept.
    columns = {names[0]: column for column, names in reversed(names_by_column.items())}
    label_column = columns.pop("label", 0)
    tab = Tab(grid.name, heading_row, label_column, columns=columns)

    substances = form.choices("substances").index
    free_rows: dict[tuple[str, str | None], list[int]] = {}
    for number in sorted(number for number in grid.rows if number > heading_row):
        typed_label = fold(grid.get(number, label_column).text)
        substance = substances.one(_text_shown(grid.get(number, columns.get("substance", 0))))
        free_rows.setdefault((typed_label, substance), []).append(number)
    for row in worksheet.rows:
        substance = next(iter(row.tags), row.id)
        for label in row.label:
            matching = free_rows.get((fold(label), substance))
            if matching and row.id not in tab.rows:
                tab.rows[row.id] = matching.pop(0)
    return tab


def _text_shown(raw: RawCell) -> str:
    """A formula that gives a constant text may have been saved with no result."""
    return raw.text or raw.formula.partition('"')[2].partition('"')[0]


def identify_sheet(grid: Grid, catalog: Catalog) -> tuple[str, int] | None:
    """Which sheet of which worksheet a tab is: by its title block, or else by its headings."""
    return _sheet_by_title_block(grid, catalog) or _sheet_by_headings(grid, catalog)


def _sheet_by_title_block(grid: Grid, catalog: Catalog) -> tuple[str, int] | None:
    title = text_after(grid, phrase("worksheet"))
    worksheet_number = _folded_number(title.partition(":")[0])
    first_word = re.match(r"\w+", text_after(grid, phrase("sheet")))
    if not worksheet_number or not first_word:
        return None
    sheet_number = _folded_number(first_word[0])
    for name, number in catalog.numbers.items():
        if name != COVER and worksheet_number in map(_folded_number, number):
            for index, sheet in enumerate(catalog.worksheets[name].sheets):
                if sheet_number == sheet.number.en.split()[0]:
                    return name, index
    return None


class _Likeness(NamedTuple):
    """How well a sheet fits a tab. The name counts first."""

    has_same_name: bool
    column_count: int


def _sheet_by_headings(grid: Grid, catalog: Catalog) -> tuple[str, int] | None:
    """None if no sheet fits, or if two fit equally well."""
    candidates: dict[_Likeness, list[tuple[str, int]]] = {}
    has_notes = any(word.startswith(tuple(map(fold, phrase("source-note")))) for word in grid.words)
    worksheets = (worksheet for name, worksheet in catalog.worksheets.items() if name != COVER)
    for worksheet, index in ((own, index) for own in worksheets for index in range(len(own.sheets))):
        sheet = worksheet.sheets[index]
        has_same_name = fold(grid.name) in map(fold, sheet.tab)
        if not has_same_name and not has_notes:
            continue
        by_heading, _ = sheet_indexes(worksheet, index)
        _, names_by_column = find_headings(grid.top, by_heading)
        present = {name for names in names_by_column.values() for name in names}
        # The column of notes is required too, or an official table with the same headings would fit.
        required = {name for name in sheet.columns if not worksheet.columns[name].later}
        has_all_headings = required <= present and len(required) > 3
        if has_all_headings or (has_same_name and (len(present) > 1 or grid.is_live)):
            likeness = _Likeness(has_same_name, len(required))
            candidates.setdefault(likeness, []).append((worksheet.id, index))
    if not candidates:
        return None
    best = candidates[max(candidates)]
    return best[0] if len(best) == 1 else None
