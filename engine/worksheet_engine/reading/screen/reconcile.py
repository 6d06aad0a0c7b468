"""Counts what the expert saw, or says at which cell we do not, with both numbers and the likely cause."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import replace
from typing import NamedTuple

from ...calculation.calculator import Calculation
from ...calculation.form import Form
from ...calculation.inputs import Inputs
from ...calculation.placement import Placement
from ...core.findings import Finding, finding
from ...core.places import Place
from ...core.text import NO_TEXT, Text, join, phrase
from ...core.values import Address, Fault, Value, format_value, is_result, plain_value
from ...formats.excel_formulas.solver import Solver
from ...formats.grid import RawCell, Spreadsheet
from ...formula.excel.marks import is_marked
from ..cell_values import Notation, read_cells
from .edit_causes import Cause, Edits
from .own_formulas import OwnFormulas
from .stored_results import Screen

# These leave every figure as the expert meant it.
_HARMLESS_CODES = ("screen-dash", "screen-stale")
_MOST_CELLS_LISTED = 8


class _Explained(NamedTuple):
    """The cause of a difference, and the total or other calculated cell that it `reaches`."""

    cause: Cause
    reaches: Address


def reconcile(
    form: Form, inputs: Inputs, placement: Placement, spreadsheet: Spreadsheet, own: OwnFormulas
) -> Calculation:
    """Adds to `inputs` the defaults and links that the expert changed, and the findings."""
    screen = Screen(Calculation(form, inputs), placement, spreadsheet)
    is_stale = spreadsheet.manual_calculation or bool(own.out_of_date)
    inputs.was_seen = screen.has_results
    if screen.has_results:
        while changed := dict(_changed_defaults(screen)):
            _add_as_entries(changed, screen, inputs)
            screen = Screen(Calculation(form, inputs), placement, spreadsheet)
        differences = list(_differences(screen))
        is_stale |= any(difference.code == "screen-stale" for difference in differences)
        inputs.findings += differences
    else:
        inputs.findings += _unseen_changes(screen)
    inputs.findings += _doubtful_results(screen, own, is_stale)
    return screen.calc


def _changed_defaults(screen: Screen) -> Iterator[tuple[Address, RawCell]]:
    """The formulas of ours that were dragged, copied or edited in cells where the expert may type."""
    edits = Edits(screen)
    for address, shown in screen.differing.items():
        stored = screen.formula_cells[address]
        if not screen.form.rules[address].enterable or not is_marked(stored.formula):
            continue
        if screen.follows_formula(shown, address):
            continue
        result = screen.recalculated(address) or stored
        value = screen.value_of(result, address)
        if value is None or isinstance(value, Fault):
            continue
        if not screen.follows_formula(value, address) and edits.was_edited_directly(address):
            yield address, RawCell(result.content)


def _add_as_entries(changed: dict[Address, RawCell], screen: Screen, inputs: Inputs) -> None:
    read_cells(screen.form, inputs, changed, {}, Notation())
    by_tab: dict[str, list[Address]] = {}
    for address in changed:
        if place := screen.place(address):
            by_tab.setdefault(place.tab, []).append(address)
    for first, *others in by_tab.values():
        text = phrase("formula-entered", value=changed[first].content, more=_other_cells_text(screen, others))
        inputs.findings.append(Finding("note", "formula-entered", text, first))


def _differences(screen: Screen) -> Iterator[Finding]:
    """One finding for each edit that made the screen differ from our calculation."""
    edits = Edits(screen)
    order = {address: position for position, address in enumerate(screen.form.rules)}
    explained = []
    for difference in sorted(screen.first_differences(), key=lambda difference: order[difference.cell]):
        if difference.cell in screen.calc.typed_over:  # That has a warning of its own.
            continue
        cause = _stale_cause(screen, edits, difference.cell) or edits.cause(difference.cell)
        explained.append(_Explained(cause, difference.reaches))
    for (code, _), group in _group_by_edit(screen, explained).items():
        yield _group_finding(screen, code, group)


def _group_by_edit(
    screen: Screen, explained: list[_Explained]
) -> dict[tuple[str, Hashable], list[_Explained]]:
    """By the `code` and `edit` of the cause. Moves come first."""
    moves = [item.cause for item in explained if item.cause.tabs]
    groups: dict[tuple[str, Hashable], list[_Explained]] = {}
    for item in sorted(explained, key=lambda item: not item.cause.tabs):
        cause = _move_behind(screen, item.cause, moves) or item.cause
        groups.setdefault((cause.code, cause.edit), []).append(item)
    return groups


def _move_behind(screen: Screen, cause: Cause, moves: list[Cause]) -> Cause | None:
    """A move also leaves cells empty, and overwrites others. These are reported with the move."""
    place = screen.place(cause.cell)
    if not place or cause.code not in ("screen-cleared", "screen-formula"):
        return None
    return next((move for move in moves if place.tab in move.tabs), None)


def _group_finding(screen: Screen, code: str, group: list[_Explained]) -> Finding:
    first, *others = (item.cause for item in group)
    parts = [
        phrase("screen-differs", **_shown_and_counted(screen, first.cell)),
        first.why,
        _other_cells_text(screen, [other.cell for other in others]),
    ]
    reached = {item.reaches for item in group}
    total = next((result.address for result in screen.form.results if result.address in reached), None)
    if total and total != first.cell:
        parts.append(_total_text(screen, total))
    level = "note" if code in _HARMLESS_CODES else "warning"
    return Finding(level, code, join(parts, " "), first.cell, lasting=level == "warning")


def _stale_cause(screen: Screen, edits: Edits, address: Address) -> Cause | None:
    """A result that its own formula no longer gives was left by a script, or by manual calculation."""
    result = screen.recalculated(address)
    if not result:
        return None
    value = screen.value_of(result, address)
    if not screen.follows_formula(value, address) and edits.moved(address):
        return None
    return Cause("screen-stale", None, address, phrase("screen-stale"))


def _shown_and_counted(screen: Screen, address: Address) -> dict[str, Text]:
    """Both values of a cell, with enough digits to tell them apart."""
    shown = _error_as_text(screen.differing[address])
    counted = _error_as_text(screen.calc[address])
    digits = next(
        (count for count in (7, 10) if format_value(shown, count) != format_value(counted, count)), 15
    )

    def as_text(value: Value) -> Text:
        return Text(*(screen.form.display(address, value, lang, digits) for lang in Text._fields))

    return {"shown": as_text(shown), "counted": as_text(counted)}


def _error_as_text(value: Value) -> Value:
    if isinstance(value, Fault):
        return value.typed or "#N/A"
    return value


def _total_text(screen: Screen, total: Address) -> Text:
    unit = screen.form.catalog.units.label(screen.calc.unit(total))
    return phrase(
        "screen-total", cell=str(screen.place(total)), unit=unit, **_shown_and_counted(screen, total)
    )


def _other_cells_text(screen: Screen, others: list[Address]) -> Text:
    if not others:
        return NO_TEXT
    cells = [str(screen.place(address)) for address in others[:_MOST_CELLS_LISTED]]
    if len(others) > _MOST_CELLS_LISTED:
        cells.append("…")
    return phrase("screen-more", count=len(others), cells=", ".join(cells))


def _unseen_changes(screen: Screen) -> Iterator[Finding]:
    """With no stored results, the defaults in use that will show something else once the file is opened.

    Only an unchanged layout is checked: a script that inserts rows leaves every reference wrong.
    """
    calc = screen.calc
    placement = screen.placement
    if placement.has_gaps:
        return

    def known_content(place: Place) -> RawCell | None:
        address = placement.address(place)
        return screen_content(calc, address) if address else None

    solver = Solver(screen.spreadsheet, known_content)
    for address, raw in screen.formula_cells.items():
        place = screen.place(address)
        is_default_in_use = address in calc.used and screen.form.rules[address].enterable
        if not place or not is_default_in_use or not is_marked(raw.formula):
            continue
        result = solver.result(place)
        if result and isinstance(result.content, float) and not is_result(result.content, calc[address]):
            yield _lasting_warning("screen-unseen", address, shown=result.content, counted=calc[address])


def screen_content(calc: Calculation, address: Address) -> RawCell:
    """What a spreadsheet holds in a cell once we have written it."""
    value = calc[address]
    if isinstance(value, Fault):
        return RawCell("#N/A", problem="error-value")
    if isinstance(value, str):
        return RawCell(calc.form.display(address, value, calc.inputs.lang))
    if value is None and address in calc.operands:  # A formula with no result shows an empty text.
        return RawCell("")
    return RawCell(plain_value(value))


def _doubtful_results(screen: Screen, own_formulas: OwnFormulas, is_stale: bool) -> Iterator[Finding]:
    """Warns of the expert's formulas whose stored result is, or may be, out of date."""
    if not own_formulas.out_of_date and not (is_stale and own_formulas.unverified):
        return
    for address, value in screen.calc.entered.items():
        place = screen.place(address)
        if not place or isinstance(value, Fault) or screen.form.rules[address].role == "note":
            continue
        if place in own_formulas.out_of_date:
            stored = own_formulas.out_of_date[place].content
            yield _lasting_warning("stale-result", address, stored=stored, value=value)
        elif is_stale and place in own_formulas.unverified:
            yield _lasting_warning("unverified-result", address, value=value)


def _lasting_warning(code: str, address: Address, **parts: Value) -> Finding:
    return replace(finding("warning", code, address, **parts), lasting=True)
