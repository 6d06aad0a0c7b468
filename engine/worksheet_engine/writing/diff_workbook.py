"""A comparison as a workbook: a recalculation table, then the worksheets with their changes marked."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial

from ..analysis.compare.changes import CONSEQUENCE, Change, Comparison, Move
from ..analysis.compare.wording import digits_apart, effect_line
from ..calculation.book import Book
from ..calculation.calculator import Calculation
from ..core.places import Place
from ..core.text import phrase
from ..core.values import Value, plain_value
from ..formats.xlsx.editor import WorkbookEditor
from ..formats.xlsx.stylesheet import Style
from .cell_look import may_be_a_year
from .sheet_writer import Content, SheetWriter
from .styles import FILLS, HEADING, INDENTED, NUMBER, SUBTITLE, TITLE, number_format
from .workbook import write_workbook

_WIDTHS = (36, 16, 18, 15, 15, 14, 10, 12, 38, 26)
_OLD_VALUES_WIDTH = 44
_INPUT_COLOUR = "CDB4F0"
_CONSEQUENCE_COLOUR = "EFE7FB"
_MOVE_HEADINGS = ("old-value", "new-value", "difference", "percent-change", "unit")


def comparison_bytes(comparison: Comparison) -> bytes:
    _, new = comparison.books
    book = Book(new.form.catalog, new.inputs)
    return write_workbook(book, additions=partial(_draw_comparison, comparison)).data


def _draw_comparison(comparison: Comparison, editor: WorkbookEditor, book: Book) -> None:
    lang = book.inputs.lang
    places = {
        change: place
        for change in comparison.changes
        if change.new_place and (place := book.placement.place(change.key))
    }
    writer = SheetWriter.new(editor, phrase("recalculation")(lang), lang, _WIDTHS, position=0)
    old_name, new_name = (side.path.name if side.path else "" for side in comparison.books)
    writer.put_line(1, len(_WIDTHS), phrase("recalculation-title"), TITLE)
    writer.put_line(2, len(_WIDTHS), phrase("recalculation-about", old=old_name, new=new_name))
    if not comparison:
        writer.put_line(4, len(_WIDTHS), phrase("no-differences", count=len(comparison.cells)))
    if comparison.moved:
        _draw_totals(writer, comparison)
    if comparison.inputs:
        _draw_inputs(writer, comparison, places)
    if comparison.extras:
        _begin_table(writer, "one-side", ("what", "worksheet", "change"))
    for extra in comparison.extras:
        writer.put_row(writer.last_row + 1, [extra.label, extra.worksheet, phrase(f"only-{extra.side}")])
    writer.put_line(writer.last_row + 2, len(_WIDTHS), phrase("legend-changed"))
    _mark_changes(editor, book, comparison, places)
    editor.show(writer.sheet.tab)


def _begin_table(writer: SheetWriter, title: str, headings: Sequence[str]) -> None:
    writer.put_line(writer.last_row + 2, len(_WIDTHS), phrase(title), SUBTITLE)
    writer.put_row(writer.last_row + 1, map(phrase, headings), HEADING)


def _draw_totals(writer: SheetWriter, comparison: Comparison) -> None:
    form = comparison.new.form
    _begin_table(writer, "totals-moved", ("what", "substance", "scope", *_MOVE_HEADINGS))
    for whole in comparison.moved:
        for total in (whole, *whole.parts):
            substance = form.choices("substances").options[total.substance].label
            scope = form.choices("scopes").options[total.scope].label
            _add_move(
                writer, [total.label, substance, scope], total, plain_value(total.old), plain_value(total.new)
            )


def _draw_inputs(writer: SheetWriter, comparison: Comparison, places: Mapping[Change, Place]) -> None:
    def content(change: Change, side: Calculation, value: Value) -> Content:
        if value is None or isinstance(value, str):
            return side.form.display(change.key, value, writer.lang)
        return plain_value(value)

    _begin_table(writer, "changed-inputs", ("what", "cell", "change", *_MOVE_HEADINGS, "effect", "reason"))
    for change in comparison.inputs:
        old = content(change, comparison.old, change.old)
        new = content(change, comparison.new, change.new)
        lead = [change.label, places.get(change), phrase(f"kind-{change.kind}")]
        rule = comparison.new.form.rules.get(change.key)
        _add_move(writer, lead, change, old, new, is_year=bool(rule and may_be_a_year(rule)))
        effects = (effect_line(comparison, *effect, writer.lang) for effect in comparison.effects(change))
        writer.put(writer.last_row, len(_WIDTHS) - 1, "\n".join(effects))
        writer.put(writer.last_row, len(_WIDTHS), None, Style(FILLS["entered"]))


def _add_move(
    writer: SheetWriter,
    lead: Sequence[Content | Place],
    move: Move,
    old: Content,
    new: Content,
    is_year: bool = False,
) -> None:
    row = writer.last_row + 1
    writer.put_row(row, [*lead, old, new, move.difference, move.percent], grouped=not is_year)
    writer.put(row, len(lead) + len(_MOVE_HEADINGS), move.unit, INDENTED)
    if move.difference is None or is_year:
        return
    for column, value in enumerate((old, new), len(lead) + 1):
        if isinstance(value, float):
            writer.style(row, column, NUMBER._replace(format=number_format(move.difference or value, 3)))
    for column, step in enumerate((move.difference, move.percent), len(lead) + 3):
        unsigned = number_format(step, 3)
        writer.style(row, column, NUMBER._replace(format=f"+{unsigned};-{unsigned};0"))


def _mark_changes(
    editor: WorkbookEditor, book: Book, comparison: Comparison, places: Mapping[Change, Place]
) -> None:
    """Old values go in a comment, and beside the row so that they print."""
    lang = book.inputs.lang
    old_values: dict[str, dict[int, list[str]]] = {}
    for change, place in sorted(places.items(), key=lambda pair: pair[1]):
        sheet = editor.sheet(place.tab)
        cell = sheet.cell(place.row, place.column)
        colour = _CONSEQUENCE_COLOUR if change.kind == CONSEQUENCE else _INPUT_COLOUR
        cell.style = sheet.styles.variant(cell.style, fill=colour)
        old = comparison.old.form.display(change.key, change.old, lang, digits_apart(change))
        sheet.comments.append(place.row, place.column, phrase("was", value=old)(lang))
        if not change.key.is_factor:
            column = book.form.worksheets[change.key.worksheet].columns[change.key.column]
            name = column.letter or column.label(lang)
            old_values.setdefault(place.tab, {}).setdefault(place.row, []).append(f"{name}\u00a0=\u00a0{old}")
    for tab in (tab for tab in book.placement.tabs.values() if tab.name in old_values):
        writer = SheetWriter(editor.sheet(tab.name), lang)
        margin = tab.last_column + 1
        writer.sheet.set_width(margin, _OLD_VALUES_WIDTH)
        writer.put(tab.heading_row, margin, phrase("old-values"), HEADING)
        for row, texts in old_values[tab.name].items():
            writer.put(row, margin, "; ".join(texts), Style(_CONSEQUENCE_COLOUR, indent=1))
