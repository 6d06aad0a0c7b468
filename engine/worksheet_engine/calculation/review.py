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
from .repeats import once_a_worksheet, rows_listed_twice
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
    departed = []
    shown_in_cells: set[Address] = set()
    for address, rule in calc.form.rules.items():
        may_be_own = address in calc.entered or calc.inputs.national
        if not may_be_own or not rule.enterable:
            continue
        value = calc[address]
        if not isinstance(value, float) or not calc.is_own(address):
            continue
        national = calc.national_factors(address)
        is_factor = rule.role == "factor" or bool(national)
        if not is_factor and rule.kind != "linked":
            continue
        if national and address not in calc.used:
            continue
        shown_in_cells.update(national)
        default = calc.published_default(address)
        if isinstance(default, Fault):
            default = None
        if not same(value, default) and (default is not None or is_factor):
            departed.append(Departure(address, value, default, calc.note(address)))
    for factor, source in calc.inputs.national.items():
        value = calc[factor]
        if factor not in shown_in_cells and isinstance(value, float):
            departed.append(Departure(factor, value, calc.published_default(factor), source))
    return departed


def _is_factor_in_use(calc: Calculation, address: Address) -> bool:
    if address not in calc.used:
        return False
    return address.is_factor or calc.form.rules[address].role == "factor" or address not in calc.entered


def errors(calc: Calculation) -> list[Finding]:
    """The errors alone, for a job that has no use for the rest."""
    reading_errors = [found for found in calc.inputs.findings if found.level == "error"]
    return _in_order(calc, [*reading_errors, *_calculation_errors(calc)])


def screen_warnings(calc: Calculation) -> list[Finding]:
    """The warnings that a number which we count is not the one that the expert saw."""
    findings = [*calc.inputs.findings, *_typed_over(calc)]
    return _in_order(calc, [found for found in findings if found.lasting])


def review(calc: Calculation) -> list[Finding]:
    """All the findings: errors first, then in the order of the cells."""
    declared = list(once_a_worksheet(calc, _declared_checks(calc)))
    flagged = {found.address for found in declared}
    departed = departures(calc)
    general = [*_cancelled_by_keys(calc), *_negative_entries(calc), *_unusual_factors(calc, departed)]
    findings = [
        *calc.inputs.findings,
        *_calculation_errors(calc),
        *declared,
        *(found for found in general if found.address not in flagged),
        *_factors_without_source(calc, departed),
        *_typed_over(calc),
        *rows_listed_twice(calc),
        *_negative_totals(calc),
        *_doubtful_row_names(calc),
        *_incomplete_results(calc),
        *_totals_with_omissions(calc),
        *_notes_on_defaults(calc),
        *stated_uncertainty(calc).findings,
    ]
    return _in_order(calc, findings)


def _in_order(calc: Calculation, findings: list[Finding]) -> list[Finding]:
    if not findings:
        return []
    positions = {address: position for position, address in enumerate(calc.form.rules)}

    def level_and_position(found: Finding) -> tuple[int, int]:
        position = positions.get(found.address, -1) if found.address else -1
        return LEVELS.index(found.level), position

    return sorted(dict.fromkeys(findings), key=level_and_position)


def _check_message(calc: Calculation, check: Check, at: Address) -> Text:
    def part(name: str) -> Text | Value:
        node = check.parts[name]
        with calc.untraced():
            value = calc.evaluate(node, at)
            target = calc.target(node, at) if isinstance(node, Ref) else None
        if isinstance(target, Address) and isinstance(value, str):
            return Text(*(calc.form.display(target, value, lang) for lang in Text._fields))
        return value

    return check.text.fill(**{name: part(name) for name in check.parts})


def _declared_checks(calc: Calculation) -> Iterator[Finding]:
    for address, checks in calc.form.checks.items():
        for check in checks:
            if check.when and calc.is_true(check.when, address):
                message = _check_message(calc, check, address)
                yield Finding(check.level, check.code, message, _shown_at(calc, check, address))


def _shown_at(calc: Calculation, check: Check, address: Address) -> Address:
    at = calc.target_untraced(check.at, address) if isinstance(check.at, Ref) else None
    return at if isinstance(at, Address) and at in calc.form.rules else address


def _calculation_errors(calc: Calculation) -> Iterator[Finding]:
    for code, cell in list(calc.problems):
        if code == "impossible":
            yield finding("error", code, cell)
        elif code == "missing":
            yield _missing_value(calc, calc.linked_from(cell))


def _missing_value(calc: Calculation, address: Address) -> Finding:
    """The first declared message that applies, or else the general one."""
    for check in calc.form.rules[address].missing:
        if not check.when or calc.is_true(check.when, address):
            message = _check_message(calc, check, address)
            return Finding("error", "missing", message, _shown_at(calc, check, address))
    return finding("error", "missing", address)


def _cancelled_by_keys(calc: Calculation) -> Iterator[Finding]:
    seen = set()
    for (code, cell), quantity in calc.problems.items():
        address = calc.linked_from(cell)
        if code == "cancelled" and calc.is_own(address) and address not in seen:
            seen.add(address)
            if not isinstance(quantity, Fault):
                yield finding("warning", code, address, key=calc[address], quantity=quantity)


def _negative_entries(calc: Calculation) -> Iterator[Finding]:
    for address, value in calc.entered.items():
        if isinstance(value, float) and value < 0 and not calc.form.rules[address].signed:
            yield finding("warning", "negative", address, value=value)


def _unusual_factors(calc: Calculation, departed: list[Departure]) -> Iterator[Finding]:
    for address, value, default, _ in departed:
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
        slip = _likely_slip(calc, ratio, calc.unit(address)) if is_far else None
        if ends and not slip:
            yield finding("warning", "outside-range", address, value=value, low=min(ends), high=max(ends))
        elif is_far:
            published = phrase("published-range", low=min(ends), high=max(ends)) if ends else NO_TEXT
            hint = join([published, slip or phrase("no-slip")], " ")
            yield finding("warning", "far-from-default", address, value=value, default=default, slip=hint)


def _likely_slip(calc: Calculation, ratio: float, unit: str) -> Text | None:
    """The catalog's `slips` name the mistakes that make a factor wrong by a known ratio."""
    if not ratio:
        return None
    times_off = max(ratio, 1 / ratio)
    for size, slip in calc.form.choices("slips").options.items():
        fits_ratio = 1 / _SLIP_TOLERANCE < times_off / float(size) < _SLIP_TOLERANCE
        fits_unit = not slip.aliases or unit in slip.aliases
        if fits_ratio and fits_unit:
            return slip.label
    return None


def _factors_without_source(calc: Calculation, departed: list[Departure]) -> Iterator[Finding]:
    for address, value, default, source in departed:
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
        rows = (_with_value(calc, cell) for cell in _negative_cells(calc, parts)[:5])
        yield finding(
            "warning",
            "negative-total",
            total,
            total=calc[total.beside(AMOUNT)],
            unit=row.rules[AMOUNT].unit,
            rows=join(rows, "; "),
        )


def _negative_cells(calc: Calculation, results: list[Address]) -> list[Address]:
    """The negative rows behind some results, the most negative first."""
    cells = []
    for result in results:
        cells += calc.operands[result] if calc.form.row(result).is_total else [result]
    negative = [cell for cell in cells if number_or_zero(calc[cell]) < 0]
    return sorted(negative, key=lambda cell: number_or_zero(calc[cell]))


def _with_value(calc: Calculation, cell: Address) -> Text:
    unit = calc.form.catalog.units.label(calc.unit(cell))
    return phrase("with-value", what=calc.describe(cell), value=calc[cell], unit=unit)


def _doubtful_row_names(calc: Calculation) -> Iterator[Finding]:
    for address, value in calc.entered.items():
        name = address.beside("name")
        if isinstance(value, float) and name in calc.form.rules and calc[name] is None:
            yield finding("warning", "unnamed", name)
        elif isinstance(value, str) and names_a_total(value):
            worksheet = calc.form.worksheets[address.worksheet]
            if worksheet.results and address.column in worksheet.identity:
                yield finding("warning", "named-total", address)


def _incomplete_results(calc: Calculation) -> Iterator[Finding]:
    for address in (result.address for result in calc.form.results):
        gaps = sorted(calc.gaps(address))
        if gaps and isinstance(calc[address], float):
            listed = [calc.describe(gap) for gap in gaps[:3]]
            if len(gaps) > len(listed):
                listed.append(Text("…", "…"))
            cells = join(listed, "; ")
            yield finding("note", "incomplete", address, count=len(gaps), cells=cells)


def _totals_with_omissions(calc: Calculation) -> Iterator[Finding]:
    for substance, checks in calc.omissions.items():
        total = Address(SUMMARY, substance, TONNES)
        if total in calc.form.rules:
            cells = dict.fromkeys(calc.describe(_shown_at(calc, check, cell)) for check, cell in checks)
            yield Finding("note", "incomplete", phrase("source-omitted", cells=join(cells, "; ")), total)


def _notes_on_defaults(calc: Calculation) -> Iterator[Finding]:
    unconfirmed: dict[tuple[str, Source], list[Address]] = {}
    doubtful = {
        address
        for address, factor in calc.form.factors.items()
        if factor.source.grade == "unconfirmed" or not same(calc[address], factor.value)
    }
    for address, rule in calc.form.rules.items():
        if not rule.source and doubtful.isdisjoint(calc.operands.get(address, ())):
            continue
        if address not in calc.used:
            continue
        for source in calc.sources(address):
            if source.grade == "unconfirmed":
                unconfirmed.setdefault((address.worksheet, source), []).append(address)
        yield from _changed_since_issue(calc, address)
    for (_, source), cells in unconfirmed.items():
        yield finding("note", "unconfirmed", cells[0], source=source.title, count=len(cells))


def _changed_since_issue(calc: Calculation, address: Address) -> Iterator[Finding]:
    """A note for each default in a cell that the catalog has changed since the workbook was made."""
    for operand in calc.operands.get(address, ()):
        if not operand.is_factor or operand in calc.inputs.national:
            continue
        current = calc.form.catalog.factors.get(operand)
        if current and not same(calc[operand], current.value):
            yield finding("note", "as-issued", address, issued=calc[operand], current=current.value)
