"""Where formulas were replaced by their results: tells what an expert typed from what a formula left."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..calculation.calculator import Calculation
from ..calculation.form import Form
from ..calculation.inputs import Inputs
from ..core.findings import finding
from ..core.values import Address, Fault, Value, is_result
from ..declaration.model import Rule
from ..formula.tree import Ref, references


def find_entries_in_copy(form: Form, inputs: Inputs) -> None:
    """In a values-only copy, a value that follows from those beside it was a formula, even if out of date."""
    pasted = inputs.pasted
    if not any(form.rules[address].enterable for address in pasted):
        return
    saved = _calculation_as_saved(form, inputs, pasted)
    differing = {
        address: value for address, value in pasted.items() if not is_result(value, saved.default(address))
    }
    inputs.pasted = {
        address: value for address, value in differing.items() if not form.rules[address].enterable
    }
    for address, value in differing.items():
        rule = form.rules[address]
        if not rule.enterable:
            continue
        inputs.entries[address] = value
        default = saved.default(address)
        if not isinstance(value, float) or not isinstance(default, float):
            continue
        if any(is_result(value, other) for other in _defaults_with_other_choices(saved, address)):
            inputs.findings.append(finding("warning", "stale", address, value=value, default=default))
        elif rule.role != "factor" or rule.kind == "linked":
            # Results that are out of date show that the copy was edited.
            level = "warning" if inputs.pasted else "note"
            inputs.findings.append(finding(level, "stale", address, value=value, default=default))


def find_entries_in_export(form: Form, inputs: Inputs) -> None:
    """A default that depends on other cells goes out of date when an export is edited, so it is ignored."""
    ignored = {}
    for address in list(inputs.pasted):
        rule = form.rules[address]
        if rule.enterable and _depends_on_other_cells(rule):
            ignored[address] = inputs.pasted.pop(address)
    find_entries_in_copy(form, inputs)
    if not ignored:
        return
    current = _calculation_as_saved(form, inputs, {})
    for address, value in ignored.items():
        default = current[address]
        if isinstance(value, float) and not isinstance(default, Fault) and not is_result(value, default):
            inputs.findings.append(finding("warning", "exported", address, value=value, default=default))


def _depends_on_other_cells(rule: Rule) -> bool:
    """Whether its formula refers to anything but tables of factors."""
    if not rule.formula:
        return False
    return any(not ref.scope.startswith("@") for ref in references(rule.formula))


def _calculation_as_saved(form: Form, inputs: Inputs, pasted: dict[Address, Value]) -> Calculation:
    """Takes the pasted values as entries."""
    valid = {address: value for address, value in pasted.items() if not isinstance(value, Fault)}
    return Calculation(form, replace(inputs, entries=valid | inputs.entries, pasted={}, blocked=set()))


def _defaults_with_other_choices(calc: Calculation, address: Address) -> Iterator[Value]:
    """The defaults that a cell would have had with another unit, region or species."""
    formula = calc.form.rules[address].formula
    if not formula:
        return
    targets = (calc.target(ref, address) for ref in references(formula) if isinstance(ref, Ref))
    for cell in dict.fromkeys(targets):
        if not isinstance(cell, Address) or cell not in calc.entered:
            continue
        choices = calc.form.rules[cell].choices
        if not choices:
            continue
        chosen = calc.values[cell]
        defaults = []
        for option in calc.form.choices(choices).options:
            calc.values[cell] = option
            defaults.append(calc.default(address))
        calc.values[cell] = chosen
        yield from defaults
