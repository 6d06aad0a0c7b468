"""A comparison as a workbook: a recalculation table, then the worksheets with their changes marked."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from openpyxl.comments import Comment
from openpyxl.styles import PatternFill
from openpyxl.worksheet.worksheet import Worksheet as Sheet

from ..analysis.compare.changes import CONSEQUENCE, Change, Comparison, Move
from ..analysis.compare.wording import digits_apart, effect_line
from ..calculation.book import Book
from ..core.places import Place, letters
from ..core.text import Text, phrase
from ..core.values import plain_value
from .listings import Content, put_row
from .styles import CELL, FILLS, HEADING, NUMBER, SUBTITLE, TITLE, Pen, Style, number_format
from .workbook import show, write_workbook

_WIDTHS = (44, 16, 20, 15, 15, 13, 9, 11, 44, 40)
_INPUT, _FOLLOWING = "CDB4F0", "EFE7FB"
_MOVE = ("old-value", "new-value", "difference", "percent-change", "unit")


def comparison_bytes(comparison: Comparison) -> bytes:
    new = comparison.books[1]
    book = Book(new.form.catalog, new.inputs)
    return write_workbook(book, additions=partial(_draw_comparison, comparison)).data


def _draw_comparison(comparison: Comparison, pen: Pen, book: Book) -> None:
    changes = comparison.changes
    old, new = comparison.books
    sheet = pen.new_sheet(phrase("recalculation")(pen.lang), _WIDTHS, 0)
    names = {side: own.path.name if own.path else "" for side, own in (("old", old), ("new", new))}
    pen.line(sheet, 1, len(_WIDTHS), phrase("recalculation-title"), TITLE)
    pen.line(sheet, 2, len(_WIDTHS), phrase("recalculation-about", **names))
    if not comparison:
        pen.line(sheet, 4, len(_WIDTHS), phrase("no-differences", count=len(comparison.cells)))
    places = {change: book.placement.place(change.key) if change.new_place else None for change in changes}
    if comparison.moved:
        _begin(pen, sheet, "totals-moved", ("what", "substance", "scope", *_MOVE))
    for total in (own for whole in comparison.moved for own in (whole, *whole.parts)):
        labels = (
            book.form.choices(n).options[o].label
            for n, o in (("substances", total.substance), ("scopes", total.scope))
        )
        _line(pen, sheet, [total.label, *labels], total, (plain_value(total.old), plain_value(total.new)))
    if comparison.inputs:
        _begin(pen, sheet, "changed-inputs", ("what", "cell", "change", *_MOVE, "effect", "reason"))
    for change in comparison.inputs:
        values = [_content(comparison, change, side, pen.lang) for side in (0, 1)]
        row = _line(pen, sheet, [change.label, places[change], phrase(f"kind-{change.kind}")], change, values)
        effects = (effect_line(comparison, *effect, pen.lang) for effect in comparison.effects(change))
        pen.put(sheet, row, len(_WIDTHS) - 1, "\n".join(effects), CELL)
        pen.put(sheet, row, len(_WIDTHS), None, Style(FILLS["entered"]))
    if comparison.extras:
        _begin(pen, sheet, "one-side", ("what", "worksheet", "change"))
    for extra in comparison.extras:
        put_row(pen, sheet, sheet.max_row + 1, [extra.label, extra.worksheet, phrase(f"only-{extra.side}")])
    pen.line(sheet, sheet.max_row + 2, len(_WIDTHS), phrase("legend-changed"))
    _mark(pen, book, comparison, {change: place for change, place in places.items() if place})
    show(pen, sheet.title)


def _begin(pen: Pen, sheet: Sheet, title: str, headings: Sequence[str]) -> None:
    pen.line(sheet, sheet.max_row + 2, len(_WIDTHS), phrase(title), SUBTITLE)
    put_row(pen, sheet, sheet.max_row + 1, map(phrase, headings), HEADING)


def _content(comparison: Comparison, change: Change, side: int, lang: str) -> Content:
    value = (change.old, change.new)[side]
    form = (comparison.old, comparison.new)[side].form
    return (
        form.display(change.key, value, lang)
        if value is None or isinstance(value, str)
        else plain_value(value)
    )


def _line(
    pen: Pen, sheet: Sheet, lead: Sequence[Content | Place], move: Move, values: Sequence[Content]
) -> int:
    row = int(sheet.max_row) + 1
    put_row(pen, sheet, row, [*lead, *values, move.difference, move.percent, move.unit])
    for column, value in enumerate((*values, move.difference, move.percent), len(lead) + 1):
        if isinstance(value, float) and move.difference is not None:
            signed = column > len(lead) + 2
            shown = number_format(value if signed else move.difference or value, 3)
            pen.style(
                sheet.cell(row, column), NUMBER._replace(format=f"+{shown};-{shown};0" if signed else shown)
            )
    return row


def _mark(pen: Pen, book: Book, comparison: Comparison, places: dict[Change, Place]) -> None:
    """Old values go in a comment, and beside the row so that they print."""
    beside: dict[tuple[str, int], list[str]] = {}
    for change, place in sorted(places.items(), key=lambda pair: pair[1]):
        cell = pen.workbook[place.tab].cell(place.row, place.column)
        cell.fill = PatternFill("solid", f"FF{_FOLLOWING if change.kind == CONSEQUENCE else _INPUT}")
        was = comparison.old.form.display(change.key, change.old, pen.lang, digits_apart(change))
        cell.comment = Comment(phrase("was", value=was)(pen.lang), "worksheets")
        column = book.form.worksheets[change.key.worksheet].columns[change.key.column]
        beside.setdefault(place[:2], []).append(
            f"{column.letter or column.label(pen.lang)}\u00a0=\u00a0{was}"
        )
    for tab in (tab for tab in book.placement.tabs.values() if any(name == tab.name for name, _ in beside)):
        sheet, last = pen.workbook[tab.name], max(tab.columns.values()) + 1
        sheet.column_dimensions[letters(last)].width = 52
        pen.put(sheet, tab.heading_row, last, phrase("old-values"), HEADING)
        for row in (row for row in tab.rows.values() if (tab.name, row) in beside):
            text = "; ".join(beside[tab.name, row])
            pen.put(sheet, row, last, Text(text, text), Style(_FOLLOWING, size=9))
