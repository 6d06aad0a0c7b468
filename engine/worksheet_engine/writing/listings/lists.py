"""The hidden Lists tab: drop-down lists and notation keys, under their names, and the warnings kept."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from itertools import combinations, permutations

from ...calculation.book import Book
from ...core.places import letters, quoted
from ...core.text import phrase
from ...core.values import NOTATION_KEYS
from ...formats.excel_formulas.syntax import areas_of
from ...formats.grid import RawCell
from ...formats.xlsx.sheet import Sheet
from ...formula.excel.allowed_values import KEYS_NAME, OUTCOMES, OUTCOMES_NAME, SPELLINGS_NAME, spelling_entry
from ...formula.excel.marks import text_formula
from ...reading.cell_values import BLANK_SPELLINGS, key_spellings, notation_keys
from ...reading.workbook.kept_warnings import is_warning_record, warning_record
from ..list_names import choice_lists, list_name
from ..sheet_writer import Content, SheetWriter


def has_own_lists(sheet: Sheet) -> bool:
    """Whether it holds anything outside our named ranges. A copy that has lost the names cannot tell."""
    ours = (
        own.formula
        for own in sheet.workbook.names
        if own.name in (KEYS_NAME, SPELLINGS_NAME, OUTCOMES_NAME) or own.name.startswith(list_name(""))
    )
    columns = {area.left for formula in ours for area in areas_of(formula, "") if area.tab == sheet.name}
    others = (sheet.value(row, column).text for row, column in sheet.filled() if column not in columns)
    return bool(columns) and not all(map(is_warning_record, others))


@cache
def _key_lists() -> dict[str, Sequence[Content]]:
    """All that a workbook's formulas take for keys or for nothing, in the forms that they search."""
    sizes = range(1, len(NOTATION_KEYS) + 1)
    in_order = (keys for size in sizes for keys in combinations(NOTATION_KEYS, size))
    first_keys = dict.fromkeys(BLANK_SPELLINGS, "")
    first_keys.update({",".join(keys): keys[0] for keys in in_order})
    for pair in permutations(NOTATION_KEYS, 2):
        first_keys.update({separator.join(pair): min(pair) for separator in (",", ", ")})
    first_keys.update({spelling: min(notation_keys(spelling) or [""]) for spelling in key_spellings()})
    ranked = (spelling_entry(spelling, OUTCOMES.index(key)) for spelling, key in first_keys.items())
    return {
        KEYS_NAME: [f";{';'.join(first_keys)};"],
        SPELLINGS_NAME: ["".join(ranked)],
        OUTCOMES_NAME: OUTCOMES,
    }


def draw_lists(writer: SheetWriter, book: Book) -> None:
    sheet = writer.sheet
    writer.put(1, 1, phrase("lists-title"))
    lists = _key_lists() | choice_lists(book.form, writer.lang)
    for column, (name, contents) in enumerate(lists.items(), 1):
        for row, content in enumerate(contents, 2):
            if content == "":  # An empty cell would be read as 0.
                sheet.cell(row, column).set_formula(RawCell("", text_formula('""')))
            else:
                writer.write(row, column, content)
        ends = dict.fromkeys(f"${letters(column)}${row}" for row in (2, len(contents) + 1))
        sheet.workbook.define(name, f"{quoted(sheet.name)}!{':'.join(ends)}")
    for row, found in enumerate((found for found in book.findings if found.lasting), 2):
        writer.write(row, len(lists) + 1, warning_record(found, book.calc))
    sheet.tab.set_hidden(True)
