"""A comparison of two workbooks as text for a terminal."""

from __future__ import annotations

from collections.abc import Iterator

from worksheet_engine.analysis.compare.changes import CONSEQUENCE, Change, Comparison, OneSided, Total
from worksheet_engine.analysis.compare.wording import effect_line, percent, sides, signed
from worksheet_engine.core.text import phrase

from .plain_text import counted, table


def diff_text(comparison: Comparison, list_consequences: bool) -> str:
    if comparison:
        lines = [
            _totals_table(comparison),
            *_one_sided_lines(comparison),
            *_input_lines(comparison),
            *_consequence_lines(comparison, list_consequences),
        ]
    else:
        lines = list(_no_difference_lines(comparison))
    return "\n".join(lines) + "\n"


def _no_difference_lines(comparison: Comparison) -> Iterator[str]:
    old, new = comparison.books
    tolerance = f"rtol {comparison.rtol:g}, atol {comparison.atol:g}"
    yield f"No differences between {old.path} and {new.path}."
    yield f"Compared {len(comparison.cells):,} cells ({tolerance}) of: {', '.join(new.form.names)}."


def _totals_table(comparison: Comparison) -> str:
    if not comparison.moved:
        return "No total moved."
    rows = [["Totals that moved", "old", "new", "difference", "percent", ""]]
    for total in comparison.moved:
        rows.append(_total_row(comparison, total, f"  {total.substance}, {total.label.en}"))
        rows += [_total_row(comparison, part, f"    {part.label.en}") for part in total.parts]
    return table(rows, right=range(1, 5))


def _total_row(comparison: Comparison, total: Total, label: str) -> list[str]:
    old, new = sides(comparison, total, "en")
    return [label, old, new, signed(total.move, "en"), percent(total.percent, "en"), total.unit]


def _one_sided_lines(comparison: Comparison) -> Iterator[str]:
    if comparison.extras:
        yield "\nOn one side only"
    for extra in comparison.extras:
        name = f"row “{extra.label.en}” of {extra.worksheet}" if extra.row else f"worksheet {extra.worksheet}"
        side = phrase(f"only-{extra.side}").en
        yield f"  {name}: {side}"
        yield from _effect_lines(comparison, extra)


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


def _input_lines(comparison: Comparison) -> Iterator[str]:
    changes = [change for change in comparison.inputs if not _only_names_a_row(comparison, change)]
    if changes:
        yield "\n" + counted(len(changes), "changed input")
    for change in changes:
        place = change.new_place or change.old_place or ""
        kind = phrase(f"kind-{change.kind}").en
        yield f"  {place}  {change.label.en} [{change.address}]"
        yield f"      {kind}: {_old_to_new(comparison, change)}"
        yield from _effect_lines(comparison, change)


def _effect_lines(comparison: Comparison, cause: Change | OneSided) -> Iterator[str]:
    for total, share in comparison.effects(cause):
        yield f"      {effect_line(comparison, total, share, 'en')}"


def _consequence_lines(comparison: Comparison, list_each: bool) -> Iterator[str]:
    consequences = [change for change in comparison.changes if change.kind == CONSEQUENCE]
    if not consequences:
        return
    heading = "\n" + counted(len(consequences), "consequence")
    if not list_each:
        yield f"{heading} (--all lists them)"
        return
    yield heading
    for change in consequences:
        yield f"  {change.address}: {_old_to_new(comparison, change)}"


def _old_to_new(comparison: Comparison, change: Change) -> str:
    """Such as "100 → 120 kt (+20, +20%)", on one line."""
    old, new = (" ".join(side.split()) for side in sides(comparison, change, "en"))
    text = f"{old} → {new}"
    if change.unit:
        text += f" {change.unit}"
    sizes = (signed(change.difference, "en"), percent(change.percent, "en"))
    if any(sizes):
        text += f" ({', '.join(filter(None, sizes))})"
    return text
