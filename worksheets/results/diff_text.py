"""A comparison of two workbooks as text for a terminal."""

from __future__ import annotations

from collections.abc import Iterator

from worksheet_engine.analysis.compare.changes import CONSEQUENCE, Change, Comparison, OneSided, Total
from worksheet_engine.analysis.compare.wording import effect_line, percent, sides, signed
from worksheet_engine.core.text import grouped, phrase

from ..wording.phrases import colon, counted, list_separator, terminal_phrase
from .plain_text import substance_name, table, unit_name


def diff_text(comparison: Comparison, list_consequences: bool, lang: str = "en") -> str:
    if comparison:
        lines = [
            _totals_table(comparison, lang),
            *_one_sided_lines(comparison, lang),
            *_input_lines(comparison, lang),
            *_consequence_lines(comparison, list_consequences, lang),
        ]
    else:
        lines = list(_no_difference_lines(comparison, lang))
    return "\n".join(lines) + "\n"


def _no_difference_lines(comparison: Comparison, lang: str) -> Iterator[str]:
    old, new = comparison.books
    yield terminal_phrase("no-differences", old=str(old.path), new=str(new.path))(lang)
    yield terminal_phrase(
        "compared",
        count=grouped(len(comparison.cells)),
        rtol=f"{comparison.rtol:g}",
        atol=f"{comparison.atol:g}",
        worksheets=", ".join(new.form.names),
    )(lang)


def _totals_table(comparison: Comparison, lang: str) -> str:
    if not comparison.moved:
        return phrase("no-totals-moved")(lang)
    headings = (terminal_phrase(name)(lang) for name in ("old", "new", "difference", "percent"))
    rows = [[phrase("totals-moved")(lang), *headings, ""]]
    for total in comparison.moved:
        substance = substance_name(comparison.books[1], total.substance, lang)
        rows.append(_total_row(comparison, total, f"  {substance}, {total.label(lang)}", lang))
        rows += [_total_row(comparison, part, f"    {part.label(lang)}", lang) for part in total.parts]
    return table(rows, right=range(1, 5))


def _total_row(comparison: Comparison, total: Total, label: str, lang: str) -> list[str]:
    old, new = sides(comparison, total, lang)
    unit = unit_name(comparison.books[1], total.unit, lang)
    return [label, old, new, signed(total.move, lang), percent(total.percent, lang), unit]


def _one_sided_lines(comparison: Comparison, lang: str) -> Iterator[str]:
    if comparison.extras:
        yield "\n" + phrase("one-side")(lang)
    for extra in comparison.extras:
        kind = "extra-row" if extra.row else "extra-worksheet"
        name = terminal_phrase(kind, name=extra.label, worksheet=extra.worksheet)(lang)
        side = phrase(f"only-{extra.side}")(lang)
        yield f"  {name}{colon(lang)} {side}"
        yield from _effect_lines(comparison, extra, lang)


def _only_names_a_row(comparison: Comparison, change: Change) -> bool:
    """Whether it is one of the choices by which a row is already listed as being on one side only."""
    rule = change.side.form.rules.get(change.key)
    is_choice = change.kind == "name" and rule is not None and bool(rule.choices)
    side = "old" if change.side is comparison.old else "new"
    is_listed = any(
        (extra.side, extra.worksheet, extra.row) == (side, *change.address.row_key)
        for extra in comparison.extras
    )
    return is_choice and is_listed and not comparison.effects(change)


def _input_lines(comparison: Comparison, lang: str) -> Iterator[str]:
    changes = [change for change in comparison.inputs if not _only_names_a_row(comparison, change)]
    if changes:
        yield "\n" + counted(len(changes), "changed-input")(lang)
    for change in changes:
        place = change.new_place or change.old_place or ""
        kind = phrase(f"kind-{change.kind}")(lang)
        yield f"  {place}  {change.label(lang)} [{change.address}]"
        yield f"      {kind}{colon(lang)} {_old_to_new(comparison, change, lang)}"
        yield from _effect_lines(comparison, change, lang)


def _effect_lines(comparison: Comparison, cause: Change | OneSided, lang: str) -> Iterator[str]:
    for total, share in comparison.effects(cause):
        yield f"      {effect_line(comparison, total, share, lang)}"


def _consequence_lines(comparison: Comparison, list_each: bool, lang: str) -> Iterator[str]:
    consequences = [change for change in comparison.changes if change.kind == CONSEQUENCE]
    if not consequences:
        return
    heading = "\n" + counted(len(consequences), "consequence")(lang)
    if not list_each:
        yield f"{heading} {terminal_phrase('all-lists-them')(lang)}"
        return
    yield heading
    for change in consequences:
        yield f"  {change.address}{colon(lang)} {_old_to_new(comparison, change, lang)}"


def _old_to_new(comparison: Comparison, change: Change, lang: str) -> str:
    """Such as "100 → 120 kt (+20, +20%)", on one line."""
    old, new = (" ".join(side.split()) for side in sides(comparison, change, lang))
    text = f"{old} → {new}"
    if change.unit:
        text += f" {unit_name(comparison.books[1], change.unit, lang)}"
    sizes = (signed(change.difference, lang), percent(change.percent, lang))
    if any(sizes):
        text += f" ({list_separator(lang).join(filter(None, sizes))})"
    return text
