"""The page of a comparison: the totals, a waterfall for each, the changed inputs and their consequences."""

from __future__ import annotations

from pathlib import Path

from worksheet_engine.analysis.compare.changes import CONSEQUENCE, Change, Comparison, Move, Total
from worksheet_engine.analysis.compare.wording import effect_line, percent, sides, signed, substance
from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import Text, phrase
from worksheet_engine.core.values import number_or_zero

from .charts import LabelledValue, waterfall
from .page import Page, page_phrase

_MOST_STEPS = 12
_MOST_UNFOLDED = 20
_MOVE_HEADINGS = ("old-value", "new-value", "difference", "percent-change", "unit")


def comparison_page(comparison: Comparison, lang: str | None = None) -> str:
    old, new = comparison.books
    page = Page(lang or new.inputs.lang)
    page.add("p", phrase("recalculation-about", old=_book_name(old), new=_book_name(new)))
    for book in comparison.books:
        for alert in book.alerts:
            page.add("alert", f"{_file_name(book)}, {book.where(alert)}: {alert.text(page.lang)}")
    if comparison:
        _add_totals(page, comparison)
        _add_one_sided(page, comparison)
        _add_inputs(page, comparison)
        _add_consequences(page, comparison)
    else:
        page.add("p", phrase("no-differences", count=len(comparison.cells)))
    return page.html(phrase("recalculation-title"))


def _file_name(book: Book) -> str:
    return Path(book.path or "").name


def _book_name(book: Book) -> str:
    return " · ".join(filter(None, (_file_name(book), book.title)))


def _change_name(change: Change, lang: str) -> str:
    place = change.new_place or change.old_place or change.address
    return f"{change.label(lang)}\n{place}"


def _move_cells(comparison: Comparison, move: Move, lang: str) -> list[Text | str]:
    """The cells under `_MOVE_HEADINGS`."""
    old, new = sides(comparison, move, lang)
    difference = move.move if isinstance(move, Total) else move.difference
    unit = comparison.new.form.catalog.units.label(move.unit)
    return [old, new, signed(difference, lang), percent(move.percent, lang), unit]


def _add_totals(page: Page, comparison: Comparison) -> None:
    lang = page.lang
    page.add("h2", phrase("totals-moved"))
    if not comparison.moved:
        page.add("p", phrase("no-totals-moved"))
        return
    totals = [total for whole in comparison.moved for total in (whole, *whole.parts)]
    rows = [
        [substance(comparison, total, lang), total.label, *_move_cells(comparison, total, lang)]
        for total in totals
    ]
    national_rows = [position for position, total in enumerate(totals) if total.id == total.substance]
    headings = map(phrase, ("substance", "source", *_MOVE_HEADINGS))
    page.table(headings, rows, numbers=range(2, 6), strong=national_rows)
    for total in comparison.moved:
        _add_waterfall(page, comparison, total)
    page.add("p", page_phrase("waterfall-about"))


def _add_waterfall(page: Page, comparison: Comparison, total: Total) -> None:
    lang = page.lang
    causes = comparison.causes(total)
    remaining = causes[_MOST_STEPS:]
    if len(remaining) > 1:
        remaining_share = sum(share for _, share in remaining)
        causes = [*causes[:_MOST_STEPS], (phrase("other-changes"), remaining_share)]
    steps = [LabelledValue(label(lang), share, signed(share, lang)) for label, share in causes]
    old_text, new_text = sides(comparison, total, lang)
    old = LabelledValue(phrase("old-total")(lang), number_or_zero(total.old), old_text)
    new = LabelledValue(phrase("new-total")(lang), number_or_zero(total.new), new_text)
    name = substance(comparison, total, lang)
    title = page_phrase("waterfall", name=f"{name}, {total.label(lang)}")
    page.add("h3", title)
    page.chart(title, waterfall(old, steps, new, f"{total.unit} {name}", lang))


def _add_one_sided(page: Page, comparison: Comparison) -> None:
    if not comparison.extras:
        return
    page.add("h2", phrase("one-side"))
    rows = [[extra.label, extra.worksheet, phrase(f"only-{extra.side}")] for extra in comparison.extras]
    page.table(map(phrase, ("what", "worksheet", "change")), rows)


def _add_inputs(page: Page, comparison: Comparison) -> None:
    if not comparison.inputs:
        return
    lang = page.lang
    page.add("h2", phrase("changed-inputs"))
    rows = []
    for change in comparison.inputs:
        kind = phrase(f"kind-{change.kind}")
        effects = [effect_line(comparison, total, share, lang) for total, share in comparison.effects(change)]
        rows.append(
            [_change_name(change, lang), kind, *_move_cells(comparison, change, lang), "\n".join(effects)]
        )
    page.table(map(phrase, ("what", "change", *_MOVE_HEADINGS, "effect")), rows, numbers=(4, 5))


def _add_consequences(page: Page, comparison: Comparison) -> None:
    rows = [
        [_change_name(change, page.lang), *_move_cells(comparison, change, page.lang)]
        for change in comparison.changes
        if change.kind == CONSEQUENCE
    ]
    if rows:
        page.add("h2", phrase("consequences"))
        fold = page_phrase("show-cells", count=len(rows)) if len(rows) > _MOST_UNFOLDED else ""
        page.table(map(phrase, ("what", *_MOVE_HEADINGS)), rows, numbers=range(1, 5), folded_under=fold)
