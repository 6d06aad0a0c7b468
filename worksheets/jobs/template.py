"""Blank templates, new or carried over from last year's workbook."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from worksheet_engine.calculation.book import Book
from worksheet_engine.calculation.inputs import Inputs
from worksheet_engine.core.text import chosen_language
from worksheet_engine.core.values import Address, Value
from worksheet_engine.declaration.model import COVER, UNITS
from worksheet_engine.errors import InputError
from worksheet_engine.formats.grid import RawCell
from worksheet_engine.reading.cell_values import Notation, Unreadable, read_cells, read_choice

from ..paths.backups import save_book
from ..paths.output_names import refuse_overwriting, workbook_name
from ..paths.reader import BookReader, StrPath
from ..results.messages import Message, error_messages, message, refuse_errors

_ESTIMATE = re.compile(r"^\[[\w-]+ ≈ [^\]]*\].*\n?", re.MULTILINE)


def write_template(
    output: StrPath,
    names: Iterable[str],
    reader: BookReader,
    lang: str | None,
    settings: Mapping[str, str | int | None],
    unit: str | None = None,
    last_year: StrPath | None = None,
) -> list[Message]:
    """`settings` are for the rows of the cover. Returns what the user must be told."""
    path, catalog = workbook_name(output), reader.catalog
    last = reader.one(last_year) if last_year else None
    refuse_overwriting(path, [last.path] if last else [])
    if last and any(found.code == "unknown-tab" for found in last.errors):
        refuse_errors([last], "carried over")
    named = [worksheet for name in names for worksheet in catalog.named(name)]
    usual = last.form.names if last else next(iter(catalog.sets.values())).worksheets
    inputs = Inputs(
        catalog.with_links(named or usual), chosen_language(lang, last.inputs.lang if last else "en")
    )
    if last:
        inputs.entries = {a: value for a, value in _carried(last).items() if a.worksheet in inputs.worksheets}
        inputs.findings = [found for found in last.errors if found.address in inputs.entries]
        inputs.national = dict(last.inputs.national)
        inputs.issued = {factor: last.calc[factor] for factor in inputs.national}
        settings = {**settings, "year": settings.get("year") or (last.year and last.year + 1)}
    typed = {
        Address(COVER, name, "value"): RawCell(str(value))
        for name, value in settings.items()
        if value is not None
    }
    inputs.rows = list(typed)
    form, given = inputs.form(catalog), Inputs()
    read_cells(form, given, typed, {}, Notation())
    for found in given.findings:
        raise InputError(f"--{found.address and found.address.row}: {found.text.en}")
    inputs.entries |= given.entries
    if unit:
        try:
            chosen = read_choice(unit, form.choices(UNITS))
        except Unreadable as problem:
            raise InputError(f"--unit: {problem.text.en}") from None
        for address, rule in form.rules.items():
            if rule.choices == UNITS and rule.enterable and form.row(address).family is None:
                inputs.entries.setdefault(address, chosen)
    book = save_book(Book(catalog, inputs), path)
    backups = [message(book, found) for found in book.findings if found.code == "backup"]
    screen = [message(last, found) for found in last.alerts if found.lasting] if last else []
    return [*error_messages(book), *screen, *backups]


def _carried(last: Book) -> dict[Address, Value]:
    """All but the activity data, estimates, and the notes of rows that keep no figure."""
    calc, rules = last.calc, last.form.rules
    kept = {
        address: value
        for address, value in calc.entered.items()
        if rules[address].role in ("factor", "setting") and calc.origin(address) != "estimated"
    }
    sourced = {address.row_key for address in kept if rules[address].numeric or address.worksheet == COVER}
    for address, value in calc.entered.items():
        if rules[address].role == "note" and address.row_key in sourced and isinstance(value, str):
            kept[address] = _ESTIMATE.sub("", value).strip() or None
    return {address: value for address, value in kept.items() if value is not None}
