"""A spreadsheet cannot copy a typed figure to the column that `takes-entry-of` it, so its totals may lag."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...calculation.calculator import Calculation
from ...calculation.inputs import take_entries, taken_entries
from ...core.findings import Finding, finding
from ...core.values import Fault, same


def unseen_takings(seen: Calculation) -> Iterator[Finding]:
    """Warns at each result that the copies change. `seen` is the calculation without them."""
    form = seen.form
    taken = taken_entries(seen.inputs, form.catalog)
    if not taken or not seen.inputs.was_seen:
        return
    inputs = replace(seen.inputs, entries=dict(seen.inputs.entries))
    take_entries(inputs, form.catalog)
    counted = Calculation(form, inputs)
    for address in (result.address for result in form.results):
        if isinstance(counted[address], Fault) or same(seen[address], counted[address]):
            continue
        shown = "#N/A" if isinstance(seen[address], Fault) else seen[address]
        columns = ", ".join(sorted({cell.column for cell in taken.values()}))
        found = finding(
            "warning", "screen-taken", address, shown=shown, counted=counted[address], columns=columns
        )
        yield replace(found, lasting=True)
