"""Counts what the expert saw, or says at which cell we do not, with both numbers and the likely cause."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import replace

from ...calculation.calculator import Calculation
from ...calculation.form import Form
from ...calculation.inputs import Inputs
from ...calculation.placement import Placement, lay_out
from ...core.findings import Finding, finding
from ...core.places import Place
from ...core.text import NO_TEXT, Text, join, phrase
from ...core.values import Address, Fault, Value, format_value, is_result, plain_value
from ...formats.excel_formulas.solver import Solver
from ...formats.grid import RawCell, Spreadsheet
from ...formula.excel import is_marked
from ..cell_values import Notation, read_cells
from .edit_causes import Cause, Edits
from .own_formulas import OwnFormulas
from .stored_results import Screen

# These leave every figure as the expert meant it.
_NOTES = ("screen-dash", "screen-stale")
_LISTED = 8


def reconcile(
    form: Form, inputs: Inputs, placement: Placement, spreadsheet: Spreadsheet, own: OwnFormulas
) -> Calculation:
    """Adds to `inputs` the defaults and links that the expert changed, and the findings."""
    screen = Screen(Calculation(form, inputs), placement, spreadsheet)
    is_stale = spreadsheet.manual_calculation or bool(own.out_of_date)
    inputs.was_seen = screen.has_results
    if screen.has_results:
        while changed := dict(_changed_defaults(screen)):
            _enter(changed, screen, inputs)
            screen = Screen(Calculation(form, inputs), placement, spreadsheet)
        found = list(_differences(screen))
        is_stale |= any(own.code == "screen-stale" for own in found)
        inputs.findings += found
    else:
        inputs.findings += _unseen_changes(screen)
    inputs.findings += _doubtful_results(screen, own, is_stale)
    return screen.calc


def _changed_defaults(screen: Screen) -> Iterator[tuple[Address, RawCell]]:
    """The formulas of ours that were dragged, copied or edited in cells where the expert may type."""
    edits = Edits(screen)
    for address, value in screen.differing.items():
        raw = screen.raws[address]
        if (
            screen.form.rules[address].enterable
            and is_marked(raw.formula)
            and not screen.follows(value, address)
        ):
            raw = screen.recalculated(address) or raw
            value = screen.value_of(raw, address)
            is_value = value is not None and not isinstance(value, Fault)
            if is_value and not screen.follows(value, address) and edits.is_experts_own(address):
                yield address, RawCell(raw.content)


def _enter(changed: dict[Address, RawCell], screen: Screen, inputs: Inputs) -> None:
    read_cells(screen.form, inputs, changed, {}, Notation())
    by_tab: dict[str, list[Address]] = {}
    for address in changed:
        if place := screen.place(address):
            by_tab.setdefault(place.tab, []).append(address)
    for first, *others in by_tab.values():
        text = phrase("formula-entered", value=changed[first].content, more=_more(screen, others))
        inputs.findings.append(Finding("note", "formula-entered", text, first))


def _differences(screen: Screen) -> Iterator[Finding]:
    edits = Edits(screen)
    order = {address: position for position, address in enumerate(screen.form.rules)}
    causes = [
        (_stale(screen, edits, address) or edits.cause(address), total)
        for address, total in sorted(screen.partings(), key=lambda pair: order[pair[0]])
        if address not in screen.calc.typed_over  # That has a warning of its own.
    ]
    moves = [cause for cause, _ in causes if cause.tabs]
    alike: dict[tuple[str, Hashable], list[tuple[Cause, Address]]] = {}
    for cause, total in sorted(causes, key=lambda pair: not pair[0].tabs):
        # A move also leaves cells empty, and overwrites others.
        place = screen.place(cause.cell)
        is_part = cause.code in ("screen-cleared", "screen-formula") and place
        edit = next((move for move in moves if is_part and place and place.tab in move.tabs), cause)
        alike.setdefault((edit.code, edit.edit), []).append((cause, total))
    results = [result.address for result in screen.form.results]
    for (code, _), cells in alike.items():
        cause = cells[0][0]
        reached = next((result for result in results if result in (top for _, top in cells)), None)
        parts = (
            phrase("screen-differs", **_both(screen, cause.cell)),
            cause.why,
            _more(screen, [other.cell for other, _ in cells[1:]]),
            _total(screen, reached) if reached and reached != cause.cell else NO_TEXT,
        )
        level = "note" if code in _NOTES else "warning"
        yield Finding(level, code, join(parts, " "), cause.cell, lasting=level == "warning")


def _stale(screen: Screen, edits: Edits, address: Address) -> Cause | None:
    """A result that its own formula no longer gives was left by a script, or by manual calculation."""
    result = screen.recalculated(address)
    if not result or (not screen.follows(screen.value_of(result, address), address) and edits.moved(address)):
        return None
    return Cause("screen-stale", None, address, phrase("screen-stale"))


def _both(screen: Screen, address: Address) -> dict[str, Text]:
    """With as many digits as tell the two apart."""
    values: list[Value] = [screen.differing[address], screen.calc[address]]
    values = [value.typed or "#N/A" if isinstance(value, Fault) else value for value in values]
    digits = next((n for n in (7, 10) if format_value(values[0], n) != format_value(values[1], n)), 15)
    written = (
        Text(*(screen.form.display(address, v, lang, digits) for lang in Text._fields)) for v in values
    )
    return dict(zip(("shown", "counted"), written, strict=True))


def _total(screen: Screen, total: Address) -> Text:
    unit = screen.form.catalog.units.label(screen.calc.unit(total))
    return phrase("screen-total", cell=str(screen.place(total)), unit=unit, **_both(screen, total))


def _more(screen: Screen, others: list[Address]) -> Text:
    cells = [str(screen.place(address)) for address in others[:_LISTED]] + ["…"] * (len(others) > _LISTED)
    return phrase("screen-more", count=len(others), cells=", ".join(cells)) if others else NO_TEXT


def _unseen_changes(screen: Screen) -> Iterator[Finding]:
    """With no stored results, the defaults in use that will show something else once the file is opened.

    A script that inserts rows leaves every formula pointing astray, so only an unchanged layout is judged.
    """
    calc, placement = screen.calc, screen.placement
    if not placement.is_as_drawn(lay_out(screen.form, calc.inputs.lang)):
        return

    def known(place: Place) -> RawCell | None:
        address = placement.address(place)
        return screen_content(calc, address) if address else None

    solver = Solver(screen.spreadsheet, known)
    for address, raw in screen.raws.items():
        place = screen.place(address)
        if place and address in calc.used and screen.form.rules[address].enterable and is_marked(raw.formula):
            result = solver.result(place)
            if result and isinstance(result.content, float) and not is_result(result.content, calc[address]):
                found = finding(
                    "warning", "screen-unseen", address, shown=result.content, counted=calc[address]
                )
                yield replace(found, lasting=True)


def screen_content(calc: Calculation, address: Address) -> RawCell:
    """What a spreadsheet holds in a cell once we have written it."""
    value = calc[address]
    if isinstance(value, Fault):
        return RawCell("#N/A", problem="error-value")
    if isinstance(value, str):
        return RawCell(calc.form.display(address, value, calc.inputs.lang))
    is_formula = address in calc.operands
    return RawCell("" if value is None and is_formula else plain_value(value))


def _doubtful_results(screen: Screen, own: OwnFormulas, is_stale: bool) -> Iterator[Finding]:
    if not own.out_of_date and not (is_stale and own.unverified):
        return
    for address, value in screen.calc.entered.items():
        place = screen.place(address)
        if not place or isinstance(value, Fault) or screen.form.rules[address].role == "note":
            continue
        if place in own.out_of_date:
            found = finding(
                "warning", "stale-result", address, stored=own.out_of_date[place].content, value=value
            )
            yield replace(found, lasting=True)
        elif is_stale and place in own.unverified:
            yield replace(finding("warning", "unverified-result", address, value=value), lasting=True)
