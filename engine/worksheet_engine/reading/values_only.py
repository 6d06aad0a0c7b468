"""Where formulas were replaced by their results: tells what an expert typed from what a formula left."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..calculation.calculator import Calculation
from ..calculation.form import Form
from ..calculation.inputs import Inputs
from ..core.findings import finding
from ..core.values import Address, Fault, Value, is_result
from ..formula.tree import Ref, references


def find_entries_in_copy(form: Form, inputs: Inputs) -> None:
    """In a values-only copy, a value that follows from those beside it was a formula, even if out of date."""
    pasted = inputs.pasted
    if not any(form.rules[address].enterable for address in pasted):
        return
    saved = _as_saved(form, inputs, pasted)
    odd = {a: value for a, value in pasted.items() if not is_result(value, saved.default(a))}
    inputs.pasted = {a: value for a, value in odd.items() if not form.rules[a].enterable}
    for address in (address for address in odd if address not in inputs.pasted):
        value = inputs.entries[address] = odd[address]
        default = saved.default(address)
        if not isinstance(value, float) or not isinstance(default, float):
            continue
        if any(is_result(value, other) for other in _by_other_choices(saved, address)):
            inputs.findings.append(finding("warning", "stale", address, value=value, default=default))
        elif form.rules[address].role != "factor" or form.rules[address].kind == "linked":
            # Results that are out of date show that the copy was edited.
            level = "warning" if inputs.pasted else "note"
            inputs.findings.append(finding(level, "stale", address, value=value, default=default))


def find_entries_in_export(form: Form, inputs: Inputs) -> None:
    """A default that follows other cells goes out of date when an export is edited, so it never counts."""
    following = {}
    for address in [address for address in inputs.pasted if form.rules[address].enterable]:
        formula = form.rules[address].formula
        if formula and not all(ref.scope.startswith("@") for ref in references(formula)):
            following[address] = inputs.pasted.pop(address)
    find_entries_in_copy(form, inputs)
    now = _as_saved(form, inputs, {}) if following else None
    for address, value in following.items():
        default = now[address] if now else None
        if isinstance(value, float) and not isinstance(default, Fault) and not is_result(value, default):
            inputs.findings.append(finding("warning", "exported", address, value=value, default=default))


def _as_saved(form: Form, inputs: Inputs, pasted: dict[Address, Value]) -> Calculation:
    sound = {address: value for address, value in pasted.items() if not isinstance(value, Fault)}
    return Calculation(form, replace(inputs, entries=sound | inputs.entries, pasted={}, blocked=set()))


def _by_other_choices(calc: Calculation, address: Address) -> Iterator[Value]:
    """The defaults that a cell would have had with another unit, region or species."""
    formula = calc.form.rules[address].formula
    refs = (ref for ref in references(formula) if isinstance(ref, Ref)) if formula else ()
    for cell in dict.fromkeys(calc.target(ref, address) for ref in refs):
        if isinstance(cell, Address) and cell in calc.entered and (choices := calc.form.rules[cell].choices):
            chosen = calc.values[cell]
            others = []
            for option in calc.form.choices(choices).options:
                calc.values[cell] = option
                others.append(calc.default(address))
            calc.values[cell] = chosen
            yield from others
