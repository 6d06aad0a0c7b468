"""The report's opening: the total in CO2 equivalent, how it has changed, and what it covers."""

from __future__ import annotations

from collections.abc import Iterable

from worksheet_engine.core.text import Text, join, phrase
from worksheet_engine.core.values import Fault, number_or_zero

from ..results.year_totals import Weights, change_without_gaps
from .annexes import number_text, share_text, substance_name
from .page import KeyFigure, Page, page_phrase
from .years import Years, year_ranges


def add_opening(page: Page, years: Years) -> None:
    if any(totals.total(years.gases) is not None for totals in years.totals.values()):
        changes = [_change(years, base, years.gases, page.lang) for base in _base_years(years)]
        page.key_figures([_total(years, page.lang), *changes])
        _add_coverage(page, years)
        _add_cautions(page, years)
        _add_potentials(page, years)
    elif years.latest.lines:
        page.add("lead", page_phrase("no-gases"))
    _add_other_substances(page, years)


def _total(years: Years, lang: str) -> KeyFigure:
    total = years.latest.total(years.gases)
    label = join([page_phrase("headline"), Text(years.last_text, years.last_text)])
    if isinstance(total, Fault):
        return KeyFigure(label, page_phrase("no-total"), page_phrase("see-errors"), is_given=False)
    if not isinstance(total, float):
        return KeyFigure(label, page_phrase("no-total"), number_text(total, lang), is_given=False)
    remarks = [page_phrase("incomplete")] if years.latest.gaps_of(years.gases) else []
    return KeyFigure(label, number_text(total, lang), join([page_phrase("co2e-unit"), *remarks], " – "))


def _usual_base_years(years: Years) -> list[int]:
    return list(dict.fromkeys((years.last - 1, years.first))) if years.is_series else []


def _base_years(years: Years) -> list[int]:
    """The year before and the first year; and where the first cannot be compared, the earliest that can."""
    earliest = years.earliest_comparable(years.gases)
    return list(dict.fromkeys(_usual_base_years(years) + ([earliest] if earliest else [])))


def _sign(move: float) -> str:
    return "+" if move > 0 else "−" if move < 0 else ""


def _change(years: Years, base: int, weights: Weights, lang: str) -> KeyFigure:
    label = page_phrase("change-on", year=base)
    if obstacle := years.obstacle(base, weights):
        if not years.other_basis(base, weights):
            obstacle = _about_gaps(years, base, weights, lang)
        return KeyFigure(label, page_phrase("not-comparable"), obstacle, is_given=False)
    old = number_or_zero(years.totals[base].total(weights))
    move = number_or_zero(years.latest.total(weights)) - old
    if abs(move) <= 1e-12 * abs(old):
        move = 0.0
    sign = _sign(move)
    amount = sign + number_text(abs(move), lang)
    detail = page_phrase("change-from", change=amount, old=number_text(old, lang))
    if years.other_gaps(base, weights):
        detail = join([detail, _about_gaps(years, base, weights, lang)], "; ")
    elif years.latest.gaps_of(weights):
        detail = join([detail, page_phrase("same-gaps")], "; ")
    # A percentage of nothing, or of a net removal, has no meaning.
    return KeyFigure(label, sign + share_text(abs(move) / old, lang) if old > 0 else amount, detail)


def _about_gaps(years: Years, base: int, weights: Weights, lang: str) -> Text:
    """How the two years' gaps differ, and the change without them."""
    texts = [years.other_gaps(base, weights)]
    rest = change_without_gaps(years.totals[base], years.latest, weights)
    if rest is not None:
        texts.append(page_phrase("without-gaps", change=_sign(rest) + share_text(abs(rest), lang)))
    return join(texts, "; ")


def _substances(years: Years, names: Iterable[str]) -> Text:
    return join(substance_name(years.book, name) for name in dict.fromkeys(names))


def _add_coverage(page: Page, years: Years) -> None:
    """Categories that have the same gases are named together."""
    parts = years.latest.parts_of(years.gases)
    estimated = [part for part in parts if isinstance(part.tonnes, float | Fault)]
    names_by_gases: dict[Text, list[Text]] = {}
    for category in sorted({part.category for part in estimated}):
        own = [part for part in estimated if part.category == category]
        names = join(dict.fromkeys(part.name for part in own), " / ")
        gases = _substances(years, (part.substance for part in own))
        names_by_gases.setdefault(gases, []).append(join([Text(category, category), names], " "))
    for gases, categories in names_by_gases.items():
        page.add("lead", page_phrase("covers", gases=gases, categories=join(categories, "; ")))
    keys_alone: dict[str, set[str]] = {}
    for part in parts:
        if all(part.category != other.category for other in estimated):
            keys_alone.setdefault(part.category, set()).update(str(part.tonnes).split(","))
    for category, keys in sorted(keys_alone.items()):
        meanings = join(phrase(f"key-{key}") for key in sorted(keys))
        page.add(
            "p", page_phrase("only-keys", category=category, keys=", ".join(sorted(keys)), meanings=meanings)
        )
    if estimated:
        page.add("p", page_phrase("covers-no-more"))


def _add_cautions(page: Page, years: Years) -> None:
    _add_method_changes(page, years, years.gases)
    incomplete = years.incomplete(years.gases)
    if years.last in incomplete:
        gases = _substances(years, years.latest.gaps_of(years.gases))
        page.add("caution", page_phrase("total-incomplete", gases=gases))
    for name, listed in (("years-incomplete", incomplete), ("years-in-error", years.in_error(years.gases))):
        if listed and listed != [years.last]:
            page.add("caution", page_phrase(name, years=year_ranges(listed)))


def _add_method_changes(page: Page, years: Years, weights: Weights) -> None:
    for year, (old, new) in years.method_changes(weights).items():
        page.add("caution", page_phrase("method-changes", year=year, old=old, new=new))


def _add_potentials(page: Page, years: Years) -> None:
    # French has the comma for its decimals.
    separator = "\u00a0; " if page.lang == "fr" else ", "
    potentials = separator.join(
        f"{substance_name(years.book, substance)(page.lang)}\u00a0{number_text(potential, page.lang, 0)}"
        for substance, potential in years.potentials.items()
    )
    page.add("p", page_phrase("gwp", name=years.gwp, potentials=potentials))
    for caveat in dict.fromkeys(caveat for year in years.all.values() for caveat in year.caveats):
        page.add("caution", caveat)


def _add_other_substances(page: Page, years: Years) -> None:
    """Those with no warming potential. In a series, each has its own changes."""
    totals = [line for line in years.latest.lines.values() if not line.result]
    others = [line for line in totals if line.substance not in years.gases]
    if not others:
        return
    names = _substances(years, (line.substance for line in others))
    page.add("p", page_phrase("no-potential", substances=names))
    if not years.is_series:
        return
    _add_method_changes(page, years, {line.substance: 1.0 for line in others})
    bases = _usual_base_years(years)
    rows = []
    for line in others:
        weights = {line.substance: 1 / years.book.form.catalog.units.tonnes(line.unit)}
        changes = [_change(years, base, weights, page.lang) for base in bases]
        remarks = [page_phrase("incomplete")] if line.incomplete else []
        name = join([substance_name(years.book, line.substance), *remarks], " – ")
        texts = [change.figure if change.is_given else change.detail for change in changes]
        rows.append([name, number_text(line.amount, page.lang), line.unit, *texts])
    headings = [phrase("substance"), years.last_text, phrase("unit")]
    page.table([*headings, *(page_phrase("change-on", year=base) for base in bases)], rows, numbers=(1, 3, 4))
