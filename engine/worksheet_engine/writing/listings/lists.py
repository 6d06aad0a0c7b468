"""The hidden Lists tab: drop-down lists and notation keys, under their names, and the warnings kept."""

from __future__ import annotations

from itertools import combinations, permutations

from ...calculation.book import Book
from ...core.places import letters, quoted
from ...core.text import phrase
from ...core.values import NOTATION_KEYS
from ...formats.excel_formulas.syntax import areas_of
from ...formats.xlsx.sheet import Sheet
from ...formula.excel import KEYS_NAME
from ...reading.cell_values import BLANK_SPELLINGS, key_spellings
from ...reading.workbook.kept_warnings import is_warning_record, warning_record
from ..cell_formulas import list_name
from ..sheet_writer import SheetWriter


def has_own_lists(sheet: Sheet) -> bool:
    """Whether it holds anything outside our named ranges. A copy that has lost the names cannot tell."""
    ours = (
        own.formula
        for own in sheet.workbook.names
        if own.name == KEYS_NAME or own.name.startswith(list_name(""))
    )
    columns = {area.left for formula in ours for area in areas_of(formula, "") if area.tab == sheet.name}
    others = (sheet.value(row, column).text for row, column in sheet.filled() if column not in columns)
    return bool(columns) and not all(map(is_warning_record, others))


def _accepted_texts() -> str:
    """All that a workbook's formulas take for keys or for nothing, with semicolons between."""
    sizes = range(1, len(NOTATION_KEYS) + 1)
    in_order = (",".join(keys) for size in sizes for keys in combinations(NOTATION_KEYS, size))
    pairs = (separator.join(pair) for pair in permutations(NOTATION_KEYS, 2) for separator in (",", ", "))
    spellings = dict.fromkeys([*BLANK_SPELLINGS, *in_order, *pairs, *key_spellings()])
    return f";{';'.join(spellings)};"


def draw_lists(writer: SheetWriter, book: Book) -> None:
    sheet = writer.sheet
    writer.put(1, 1, phrase("lists-title"))
    lists = {KEYS_NAME: [_accepted_texts()]}
    in_use = {rule.choices for worksheet in book.form.worksheets.values() for rule in worksheet.rules}
    for name in sorted(in_use - {""}):
        options = book.form.choices(name).options.values()
        lists[list_name(name)] = [option.label(writer.lang) for option in options]
    for column, (name, labels) in enumerate(lists.items(), 1):
        for row, label in enumerate(labels, 2):
            writer.write(row, column, label)
        ends = dict.fromkeys(f"${letters(column)}${row}" for row in (2, len(labels) + 1))
        sheet.workbook.define(name, f"{quoted(sheet.name)}!{':'.join(ends)}")
    for row, found in enumerate((found for found in book.findings if found.lasting), 2):
        writer.write(row, len(lists) + 1, warning_record(found, book.calc))
    sheet.tab.set_hidden(True)
