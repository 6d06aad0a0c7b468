"""The checks that a reviewer makes on a calculated book."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ..core.findings import LEVELS, Finding, finding
from ..core.text import NO_TEXT, Text, join, names_a_total, phrase
from ..core.values import Address, Fault, Value, number_or_zero, same
from ..declaration.model import SUMMARY, Check, Source
from ..declaration.summary import AMOUNT, TONNES, result_address
from ..formula.tree import Ref
from .calculator import Calculation
from .stated_uncertainty import stated_uncertainty

FAR = 2.5
_SLIP_TOLERANCE = 1.25


class Departure(NamedTuple):
    """A factor that the expert gave, or a link typed over, with the source that they gave for it."""

    address: Address
    value: float
    default: Value
    source: str


def departures(calc: Calculation) -> list[Departure]:
    found = []
    represented: set[Address] = set()
    for address, rule in calc.form.rules.items():
        if rule.enterable and isinstance(value := calc[address], float) and calc.is_own(address):
            national = calc.national_factors(address)
            is_factor = rule.role == "factor" or bool(national)
            if not (is_factor or rule.kind == "linked") or (national and address not in calc.used):
                continue
            represented.update(national)
            default = calc.published_default(address)
            default = None if isinstance(default, Fault) else default
            if not same(value, default) and (default is not None or is_factor):
                found.append(Departure(address, value, default, calc.note(address)))
    for factor, source in calc.inputs.national.items():
        if factor not in represented and isinstance(value := calc[factor], float):
            found.append(Departure(factor, value, calc.published_default(factor), source))
    return found


def _is_factor_in_use(calc: Calculation, address: Address) -> bool:
    if address not in calc.used:
        return False
    return address.is_factor or calc.form.rules[address].role == "factor" or address not in calc.entered


def errors(calc: Calculation) -> list[Finding]:
    """The errors alone, for a job that has no use for the rest."""
    return _in_order(calc, [*(f for f in calc.inputs.findings if f.level == "error"), *_failures(calc)])


def screen_warnings(calc: Calculation) -> list[Finding]:
    return _in_order(calc, [found for found in (*calc.inputs.findings, *_typed_over(calc)) if found.lasting])


def review(calc: Calculation) -> list[Finding]:
    """All the findings: errors first, then in the order of the cells."""
    declared = list(_declared(calc))
    flagged = {found.address for found in declared}
    general = [*_cancelled(calc), *_negatives(calc), *_factors(calc)]
    found = [
        *calc.inputs.findings,
        *_failures(calc),
        *declared,
        *(f for f in general if f.address not in flagged),
        *_unsourced(calc),
        *_typed_over(calc),
        *_negative_totals(calc),
        *_names(calc),
        *_incomplete(calc),
        *_defaults(calc),
        *stated_uncertainty(calc).findings,
    ]
    return _in_order(calc, found)


def _in_order(calc: Calculation, found: list[Finding]) -> list[Finding]:
    if not found:
        return []
    order = {address: position for position, address in enumerate(calc.form.rules)}
    return sorted(
        dict.fromkeys(found),
        key=lambda f: (LEVELS.index(f.level), order.get(f.address, -1) if f.address else -1),
    )


def _said(calc: Calculation, check: Check, at: Address) -> Text:
    def part(name: str) -> Text | Value:
        node = check.parts[name]
        value = calc.evaluate_untraced(node, at)
        target = calc.target(node, at) if isinstance(node, Ref) else None
        if isinstance(target, Address) and isinstance(value, str):
            return Text(*(calc.form.display(target, value, lang) for lang in Text._fields))
        return value

    return check.text.fill(**{name: part(name) for name in check.parts})


def _declared(calc: Calculation) -> Iterator[Finding]:
    for address, rule in calc.form.rules.items():
        for check in rule.checks:
            if check.when and calc.holds(check.when, address):
                yield Finding(
                    check.level, check.code, _said(calc, check, address), _shown_at(calc, check, address)
                )


def _shown_at(calc: Calculation, check: Check, address: Address) -> Address:
    at = calc.target(check.at, address) if isinstance(check.at, Ref) else None
    return at if isinstance(at, Address) and at in calc.form.rules else address


def _failures(calc: Calculation) -> Iterator[Finding]:
    for code, cell in list(calc.problems):
        if code == "impossible":
            yield finding("error", code, cell)
        elif code == "missing":
            address = calc.linked_from(cell)
            checks = calc.form.rules[address].missing
            check = next((c for c in checks if not c.when or calc.holds(c.when, address)), None)
            if check:
                yield Finding("error", code, _said(calc, check, address), _shown_at(calc, check, address))
            else:
                yield finding("error", code, address)


def _cancelled(calc: Calculation) -> Iterator[Finding]:
    seen = set()
    for (code, cell), quantity in calc.problems.items():
        address = calc.linked_from(cell)
        if code == "cancelled" and calc.is_own(address) and address not in seen:
            seen.add(address)
            if not isinstance(quantity, Fault):
                yield finding("warning", code, address, key=calc[address], quantity=quantity)


def _negatives(calc: Calculation) -> Iterator[Finding]:
    for address, value in calc.entered.items():
        if isinstance(value, float) and value < 0 and not calc.form.rules[address].signed:
            yield finding("warning", "negative", address, value=value)


def _factors(calc: Calculation) -> Iterator[Finding]:
    for address, value, default, _ in departures(calc):
        if not _is_factor_in_use(calc, address):
            continue
        if value < 0:
            if address not in calc.entered:
                yield finding("warning", "negative", address, value=value)
            continue
        ends = None if address.is_factor else calc.range(address)
        if ends and min(ends) <= value <= max(ends):
            continue
        ratio = value / default if isinstance(default, float) and default > 0 else 1.0
        is_far = not 1 / FAR < ratio < FAR
        slip = _slip(calc, ratio, calc.unit(address)) if is_far else None
        if ends and not slip:
            yield finding("warning", "outside-range", address, value=value, low=min(ends), high=max(ends))
        elif is_far:
            published = phrase("published-range", low=min(ends), high=max(ends)) if ends else NO_TEXT
            hint = join([published, slip or phrase("no-slip")], " ")
            yield finding("warning", "far-from-default", address, value=value, default=default, slip=hint)


def _slip(calc: Calculation, ratio: float, unit: str) -> Text | None:
    """The catalog's `slips` name the mistakes that put a factor out by a known ratio."""
    for size, slip in calc.form.choices("slips").options.items():
        fits = ratio and 1 / _SLIP_TOLERANCE < max(ratio, 1 / ratio) / float(size) < _SLIP_TOLERANCE
        if fits and unit in (slip.aliases or [unit]):
            return slip.label
    return None


def _unsourced(calc: Calculation) -> Iterator[Finding]:
    for address, value, default, source in departures(calc):
        if _is_factor_in_use(calc, address) and isinstance(default, float) and not source:
            yield finding("warning", "no-source", address, value=value, default=default)


def _typed_over(calc: Calculation) -> Iterator[Finding]:
    for address, typed in calc.typed_over.items():
        typed = typed.typed if isinstance(typed, Fault) else typed
        found = finding("warning", "typed-over", address, typed=typed, result=calc[address])
        yield replace(found, lasting=calc.inputs.was_seen)


def _negative_totals(calc: Calculation) -> Iterator[Finding]:
    results = {result_address(result): result.address for result in calc.form.results}
    for row in calc.form.rows[SUMMARY].values():
        total = Address(SUMMARY, row.id, TONNES)
        if not row.is_total or number_or_zero(calc[total]) >= 0:
            continue
        parts = [results[line] for line in calc.operands[total] if line in results]
        cells = [
            c for part in parts for c in (calc.operands[part] if calc.form.row(part).is_total else [part])
        ]
        negative = sorted(
            (cell for cell in cells if number_or_zero(calc[cell]) < 0), key=lambda c: number_or_zero(calc[c])
        )
        rows = (_with_value(calc, cell) for cell in negative[:5])
        yield finding(
            "warning",
            "negative-total",
            total,
            total=calc[total.beside(AMOUNT)],
            unit=row.rules[AMOUNT].unit,
            rows=join(rows, "; "),
        )


def _with_value(calc: Calculation, cell: Address) -> Text:
    unit = calc.form.catalog.units.label(calc.unit(cell))
    return phrase("with-value", what=calc.describe(cell), value=calc[cell], unit=unit)


def _names(calc: Calculation) -> Iterator[Finding]:
    identities = {w.id: w.identity if w.results else () for w in calc.form.worksheets.values()}
    for address, value in calc.entered.items():
        name = address.beside("name")
        if isinstance(value, float) and name in calc.form.rules and calc[name] is None:
            yield finding("warning", "unnamed", name)
        elif (
            isinstance(value, str)
            and names_a_total(value)
            and address.column in identities[address.worksheet]
        ):
            yield finding("warning", "named-total", address)


def _incomplete(calc: Calculation) -> Iterator[Finding]:
    for address in (result.address for result in calc.form.results):
        gaps = sorted(calc.gaps(address))
        if gaps and isinstance(calc[address], float):
            cells = join([*map(calc.describe, gaps[:3]), Text("…", "…") if gaps[3:] else NO_TEXT], "; ")
            yield finding("note", "incomplete", address, count=len(gaps), cells=cells)


def _defaults(calc: Calculation) -> Iterator[Finding]:
    unconfirmed: dict[tuple[str, Source], list[Address]] = {}
    for address in (a for a in calc.form.rules if a in calc.used):
        for source in calc.sources(address):
            if source.grade == "unconfirmed":
                unconfirmed.setdefault((address.worksheet, source), []).append(address)
        for factor in (a for a in calc.operands.get(address, ()) if a.is_factor):
            current = calc.form.catalog.factors.get(factor)
            if current and factor not in calc.inputs.national and not same(calc[factor], current.value):
                yield finding("note", "as-issued", address, issued=calc[factor], current=current.value)
    for (_, source), cells in unconfirmed.items():
        yield finding("note", "unconfirmed", cells[0], source=source.title, count=len(cells))
