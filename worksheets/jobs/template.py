"""Blank templates, new or carried over from last year's workbook."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from worksheet_engine.calculation.book import Book
from worksheet_engine.calculation.form import Form
from worksheet_engine.calculation.inputs import QUANTITY_SOURCE, Inputs
from worksheet_engine.core.text import chosen_language
from worksheet_engine.core.values import Address, Value
from worksheet_engine.declaration.catalog import Catalog
from worksheet_engine.declaration.model import COVER, UNITS
from worksheet_engine.errors import InputError
from worksheet_engine.formats.grid import RawCell
from worksheet_engine.reading.cell_values import Notation, Unreadable, read_cells, read_choice

from ..paths.backups import save_book
from ..paths.output_names import refuse_overwriting, workbook_name
from ..paths.reader import BookReader, StrPath
from ..results.messages import Message, error_messages, message, refuse_errors
from ..wording.phrases import refusal

# The line that gap filling adds to a note.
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
    path = workbook_name(output)
    catalog = reader.catalog
    last = reader.one(last_year) if last_year else None
    if last:
        refuse_overwriting(path, [last.path])
        if any(error.code == "unknown-tab" for error in last.errors):
            refuse_errors([last], "carried-over")
    worksheets = _chosen_worksheets(catalog, names, last)
    inputs = Inputs(worksheets, chosen_language(lang, last.inputs.lang if last else "en"))
    if last:
        _carry_over(last, inputs)
        if not settings.get("year"):
            settings = {**settings, "year": last.year + 1 if last.year else last.year}
    cover_cells = {
        Address(COVER, name, "value"): RawCell(str(value))
        for name, value in settings.items()
        if value is not None
    }
    inputs.rows = list(cover_cells)
    form = inputs.form(catalog)
    inputs.entries |= _read_settings(form, cover_cells)
    if unit:
        _fill_empty_units(form, inputs, unit)
    book = save_book(Book(catalog, inputs), path)
    reader.wrote(book, path)
    backups = [
        message(book, finding, reader.user_lang) for finding in book.findings if finding.code == "backup"
    ]
    screen_warnings = (
        [message(last, alert, reader.user_lang) for alert in last.alerts if alert.lasting] if last else []
    )
    return [*error_messages(book, reader.user_lang), *screen_warnings, *backups]


def _chosen_worksheets(catalog: Catalog, names: Iterable[str], last: Book | None) -> list[str]:
    """Those named, or else last year's, or else the first set; with the worksheets that they link to."""
    named = [worksheet for name in names for worksheet in catalog.named(name)]
    default = last.form.names if last else next(iter(catalog.sets.values())).worksheets
    return catalog.with_links(named or default)


def _read_settings(form: Form, cover_cells: dict[Address, RawCell]) -> dict[Address, Value]:
    """Options are read as if they had been typed on the cover."""
    settings = Inputs()
    read_cells(form, settings, cover_cells, {}, Notation())
    if settings.findings:
        problem = settings.findings[0]
        option = problem.address.row if problem.address else None
        raise InputError(refusal("option", option=str(option), problem=problem.text))
    return settings.entries


def _fill_empty_units(form: Form, inputs: Inputs, unit: str) -> None:
    try:
        chosen = read_choice(unit, form.choices(UNITS))
    except Unreadable as problem:
        raise InputError(refusal("option", option="unit", problem=problem.text)) from None
    for address, rule in form.rules.items():
        if rule.choices == UNITS and rule.enterable and form.row(address).family is None:
            inputs.entries.setdefault(address, chosen)


def _carry_over(last: Book, inputs: Inputs) -> None:
    entries = _lasting_entries(last)
    inputs.entries = {
        address: value for address, value in entries.items() if address.worksheet in inputs.worksheets
    }
    inputs.findings = [error for error in last.errors if error.address in inputs.entries]
    inputs.national = dict(last.inputs.national)
    inputs.issued = {factor: last.calc[factor] for factor in inputs.national}


def _lasting_entries(last: Book) -> dict[Address, Value]:
    """All but the activity data, estimates, and the notes of rows that keep no figure."""
    calc = last.calc
    rules = last.form.rules
    kept = {
        address: value
        for address, value in calc.entered.items()
        if rules[address].role in ("factor", "setting") and calc.origin(address) != "estimated"
    }
    rows_with_figures = {
        address.row_key for address in kept if rules[address].numeric or address.worksheet == COVER
    }
    for address, value in calc.entered.items():
        if rules[address].role == "note" and address.row_key in rows_with_figures and isinstance(value, str):
            kept[address] = QUANTITY_SOURCE.sub("", _ESTIMATE.sub("", value)).strip() or None
    return {address: value for address, value in kept.items() if value is not None}
