"""The line of a title block that says whose worksheet it is. It follows the cover."""

from __future__ import annotations

from ..calculation.placement import Tab
from ..core.places import letters
from ..core.text import phrase
from ..core.values import Address, Fault, Value, exact_text
from ..declaration.model import COVER, Worksheet
from ..formats.excel_formulas.syntax import Area
from ..formats.xlsx.sheet import Sheet
from ..formats.xlsx.stylesheet import Style
from ..formula.excel.marks import is_marked, text_formula
from ..formula.excel.visible import literal
from ..formula.tree import Const, Ref
from .cell_formulas import with_result
from .cell_references import CellReferences, tab_prefix
from .sheet_writer import SheetWriter

_STYLE = Style(bold=True)
_MODULE_WIDTH = 18
_SEPARATOR = "  ·  "


def write_owner(writer: SheetWriter, references: CellReferences, worksheet: Worksheet, tab: Tab) -> None:
    """Beside the name of the module, so that no row of an older workbook has to move."""
    sheet = writer.sheet
    labels = _setting_labels(references, worksheet, writer.lang)
    row, filled = _module_row(sheet, tab)
    if len(filled) < 2 or not labels:
        return
    first_label = next(iter(labels.values()))
    values = {column: sheet.value(row, column) for column in filled[2:]}
    ours = [
        column for column, raw in values.items() if is_marked(raw.formula) or raw.text.startswith(first_label)
    ]
    column = ours[0] if ours else _make_room(writer, row, filled)
    if not column:
        return
    pieces: list[str] = []
    for address, label in labels.items():
        place = references.places[address]
        lead = literal(_SEPARATOR + label if pieces else label)
        pieces.append(f"{lead}&{tab_prefix(place.tab)}${letters(place.column)}${place.row}")
    text = _text(references, labels)
    sheet.cell(row, column).set_formula(with_result(text_formula("&".join(pieces)), text))
    if isinstance(text, str):
        merge = next((own for own in sheet.merges if (own.top, own.left) == (row, column)), None)
        width = sum(map(sheet.width, range(column, (merge.right if merge else column) + 1)))
        writer.fit(row, text, width, _STYLE)


def _setting_labels(references: CellReferences, worksheet: Worksheet, lang: str) -> dict[Address, str]:
    """The settings that every cover has, and those that this worksheet's cells go by."""
    read = {
        ref.keys[0].value
        for ref in worksheet.references
        if isinstance(ref, Ref) and ref.scope == COVER and isinstance(ref.keys[0], Const)
    }
    labels = {}
    for row in references.form.rows[COVER].values():
        address = Address(COVER, row.id, "value")
        if address in references.places and (not row.optional or row.id in read):
            labels[address] = phrase("setting-label", name=row.label(lang).partition(" (")[0])(lang) + " "
    return labels


def _text(references: CellReferences, labels: dict[Address, str]) -> Value:
    def shown(address: Address) -> str:
        value = references.calc[address]
        value = value.typed if isinstance(value, Fault) else value
        if isinstance(value, float):
            return exact_text(value)
        return references.label(value, address) if isinstance(value, str) else ""

    return _SEPARATOR.join(label + shown(address) for address, label in labels.items())


def _module_row(sheet: Sheet, tab: Tab) -> tuple[int, list[int]]:
    """With the columns in which it holds something."""
    columns = range(1, max(tab.columns.values(), default=0) + 2)
    for row in range(1, tab.heading_row):
        filled = [
            column for column in columns if sheet.value(row, column).text or sheet.value(row, column).formula
        ]
        if filled and sheet.value(row, filled[0]).text in phrase("module"):
            return row, filled
    return 0, []


def _make_room(writer: SheetWriter, row: int, filled: list[int]) -> int:
    """Splits the module's cell, and returns the first column of the new part; 0 if there is no room."""
    sheet = writer.sheet
    module = filled[1]
    merge = next((own for own in sheet.merges if (own.top, own.bottom, own.left) == (row, row, module)), None)
    if not merge or merge.right == module:
        return 0
    split = module + 1
    while split < merge.right and sum(map(sheet.width, range(module, split))) < _MODULE_WIDTH:
        split += 1
    sheet.merges.remove(merge)
    if split - module > 1:
        sheet.merges.append(Area("", row, module, row, split - 1))
    writer.put_across(row, range(split, merge.right + 1), None, _STYLE)
    return split
