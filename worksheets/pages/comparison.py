"""The page of a comparison: the totals, a waterfall for each, the changed inputs and their consequences."""

from __future__ import annotations

from pathlib import Path

from worksheet_engine.analysis.compare.changes import CONSEQUENCE, Change, Comparison, Move, Total
from worksheet_engine.analysis.compare.wording import effect_line, percent, sides, signed, substance
from worksheet_engine.core.text import Text, phrase
from worksheet_engine.core.values import number_or_zero

from .charts import waterfall
from .page import Page, page_phrase

_STEPS = 12
_MOVE = ("old-value", "new-value", "difference", "percent-change", "unit")


def comparison_page(comparison: Comparison) -> str:
    old, new = comparison.books
    page = Page(new.inputs.lang)
    names = [" · ".join(filter(None, (Path(book.path or "").name, book.title))) for book in (old, new)]
    page.add("p", phrase("recalculation-about", old=names[0], new=names[1]))
    for book in comparison.books:
        for found in book.alerts:
            page.add("alert", f"{Path(book.path or '').name}, {book.where(found)}: {found.text(page.lang)}")
    if not comparison:
        page.add("p", phrase("no-differences", count=len(comparison.cells)))
    else:
        _totals(page, comparison)
        _changes(page, comparison)
    return page.html(phrase("recalculation-title"))


def _figures(page: Page, comparison: Comparison, move: Move) -> list[Text | str]:
    difference = move.move if isinstance(move, Total) else move.difference
    moved = (signed(difference, page.lang), percent(move.percent, page.lang))
    return [*sides(comparison, move, page.lang), *moved, comparison.new.form.catalog.units.label(move.unit)]


def _totals(page: Page, comparison: Comparison) -> None:
    lang = page.lang
    page.add("h2", phrase("totals-moved"))
    if not comparison.moved:
        page.add("p", phrase("no-totals-moved"))
        return
    totals = [total for whole in comparison.moved for total in (whole, *whole.parts)]
    rows = [
        [substance(comparison, total, lang), total.label, *_figures(page, comparison, total)]
        for total in totals
    ]
    strong = [row for row, total in enumerate(totals) if total.id == total.substance]
    page.table(map(phrase, ("substance", "source", *_MOVE)), rows, range(2, 6), strong)
    for total in comparison.moved:
        causes = comparison.causes(total)
        if len(causes) > _STEPS + 1:
            causes[_STEPS:] = [(phrase("other-changes"), sum(share for _, share in causes[_STEPS:]))]
        steps = [(label(lang), share, signed(share, lang)) for label, share in causes]
        was, now = sides(comparison, total, lang)
        ends = (
            (phrase("old-total")(lang), number_or_zero(total.old), was),
            (phrase("new-total")(lang), number_or_zero(total.new), now),
        )
        name = substance(comparison, total, lang)
        page.add("h3", title := page_phrase("waterfall", name=f"{name}, {total.label(lang)}"))
        page.chart(title, waterfall(ends[0], steps, ends[1], f"{total.unit} {name}", lang))
    page.add("p", page_phrase("waterfall-about"))


def _changes(page: Page, comparison: Comparison) -> None:
    def named(change: Change) -> str:
        return f"{change.label(page.lang)}\n{change.new_place or change.old_place or change.address}"

    if comparison.extras:
        page.add("h2", phrase("one-side"))
        rows = ([extra.label, extra.worksheet, phrase(f"only-{extra.side}")] for extra in comparison.extras)
        page.table(map(phrase, ("what", "worksheet", "change")), rows)
    if comparison.inputs:
        page.add("h2", phrase("changed-inputs"))
        rows = (
            [
                named(change),
                phrase(f"kind-{change.kind}"),
                *_figures(page, comparison, change),
                "\n".join(
                    effect_line(comparison, *effect, page.lang) for effect in comparison.effects(change)
                ),
            ]
            for change in comparison.inputs
        )
        page.table(map(phrase, ("what", "change", *_MOVE, "effect")), rows, (4, 5))
    if following := [change for change in comparison.changes if change.kind == CONSEQUENCE]:
        page.add("h2", phrase("consequences"))
        rows = ([named(change), *_figures(page, comparison, change)] for change in following)
        page.table(map(phrase, ("what", *_MOVE)), rows, range(1, 5))
