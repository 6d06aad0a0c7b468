"""Makes one book of several experts' books for the same country and year."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..calculation.book import Book
from ..calculation.inputs import Inputs, Remark
from ..calculation.named_rows import RowId, RowKey, number_rows, renumbered, row_keys
from ..calculation.review import screen_warnings
from ..calculation.stated_uncertainty import rows_by_name
from ..core.findings import Finding, finding
from ..core.text import fold, phrase, refusal
from ..core.values import Address, Fault, Value, same
from ..declaration.model import COVER, UNITS
from ..errors import InputError
from ..reading.cell_values import CONFLICT


class Contribution(NamedTuple):
    """What one book has for a cell. `address` is the cell's in that book."""

    book: Book
    address: Address
    value: Value

    @property
    def cell(self) -> str:
        line = self.book.inputs.lines.get(self.address)
        if line:
            return f"line {line}"
        return str(self.book.placement.place(self.address) or self.address)

    @property
    def text(self) -> str:
        value = self.value.typed if isinstance(self.value, Fault) else self.value
        return self.book.form.display(self.address, value, "en", 15) if value is not None else ""


class Merged(NamedTuple):
    book: Book
    origins: dict[Address, list[tuple[str, str]]]
    remarks: list[Remark]


def merge(books: Sequence[Book], lang: str | None = None) -> Merged:
    _require_one_country_and_year(books)
    books = [_with_explicit_entries(book) for book in books]
    catalog = books[0].form.catalog
    worksheets = catalog.with_links(name for book in books for name in book.form.names)
    inputs = Inputs(worksheets, lang or books[0].inputs.lang)
    file_names = _file_names(books)
    merged_rows: dict[RowKey, str] = {}
    contributions: dict[Address, list[Contribution]] = {}
    remarks = []
    for number, book in enumerate(books):
        file = file_names[book]
        ids = number_rows(row_keys(book.calc, owner=str(number)), merged_rows)
        entries = renumbered(book.calc, ids).entries
        remarks += [_moved_remark(remark, book, ids, file) for remark in book.inputs.remarks]
        inputs.findings += _screen_warnings(book, ids, file)
        for address_in_book, (address, value) in zip(book.calc.entered, entries.items(), strict=True):
            contribution = Contribution(book, address_in_book, value)
            contributions.setdefault(address, []).append(contribution)
            if isinstance(value, Fault):
                inputs.findings += _reading_findings(contribution, address)
        if book.inputs.own_tabs:
            tabs = ", ".join(book.inputs.own_tabs)
            inputs.findings.append(finding("note", "tabs-not-merged", file=file, tabs=tabs))
    origins = {}
    for address, candidates in contributions.items():
        kept = _without_unused_units(candidates)
        inputs.entries[address] = _merged_value(address, kept, inputs, file_names)
        origins[address] = [(file_names[contribution.book], contribution.cell) for contribution in kept]
    _block_conversion_factors(contributions, inputs)
    _keep_issued(books, inputs, file_names)
    return Merged(Book(catalog, inputs), origins, list(dict.fromkeys(remarks)))


def _reading_findings(contribution: Contribution, merged_address: Address) -> Iterator[Finding]:
    """Why a cell could not be read, now at its address in the merged book."""
    for original in contribution.book.inputs.findings:
        if original.address == contribution.address:
            yield Finding(original.level, original.code, original.text, merged_address)


def _moved_remark(remark: Remark, book: Book, ids: Mapping[RowId, str], file: str) -> Remark:
    """A remark beside an unused spare row goes to the headings, since another book may now use that row."""
    row = book.form.rows[remark.worksheet].get(remark.row)
    is_fixed_row = row is not None and row.family is None
    merged_row = remark.row if is_fixed_row else ids.get((remark.worksheet, remark.row), "")
    return remark._replace(row=merged_row, place=f"{file} {remark.place}")


def _screen_warnings(book: Book, ids: Mapping[RowId, str], file: str) -> Iterator[Finding]:
    for warning in screen_warnings(book.calc):
        if address := warning.address:
            moved = address._replace(row=ids.get(address.row_key, address.row))
            yield replace(warning, address=moved, text=phrase("in-file", file=file, text=warning.text))


def _with_explicit_entries(book: Book) -> Book:
    """The book with more entries: the national factors in use, and the lines of uncertainty by name."""
    calc = book.calc
    national = {address: calc[address] for address in calc.used if calc.national_factors(address)}
    sources = {calc.form.note_address(address): calc.note(address) for address in national}
    sources = {note: text for note, text in sources.items() if text and note not in calc.entered}
    added = national | sources | rows_by_name(calc)
    if not added:
        return book
    inputs = replace(book.inputs, entries=book.inputs.entries | added)
    return Book(book.form.catalog, inputs, book.path, book.tabs)


def _block_conversion_factors(contributions: dict[Address, list[Contribution]], inputs: Inputs) -> None:
    """While a row's unit is in conflict, an entered conversion factor must not give it a result."""
    for address, (first, *_) in contributions.items():
        unit = inputs.entries.get(address.beside("unit"))
        is_per_unit = "/unit" in first.book.form.rules[first.address].unit
        if isinstance(unit, Fault) and is_per_unit and isinstance(inputs.entries[address], float):
            typed = f"{first.text}{CONFLICT}?"
            inputs.entries[address] = Fault(typed)
            inputs.findings.append(finding("error", "conflict-left", address, typed=typed))


def _file_names(books: Sequence[Book]) -> dict[Book, str]:
    short = {book: book.path.name if book.path else "" for book in books}
    if len(set(short.values())) == len(books):
        return short
    return {book: str(book.path) for book in books}


def _require_one_country_and_year(books: Sequence[Book]) -> None:
    for setting in ("country", "year"):
        stated = [(book, str(getattr(book, setting))) for book in books if getattr(book, setting)]
        if not stated:
            continue
        first_book, first_value = stated[0]
        for book, value in stated:
            if fold(value) != fold(first_value):
                files = {"first": str(first_book.path), "file": str(book.path)}
                raise InputError(refusal(f"other-{setting}", first_value=first_value, value=value, **files))


def _without_unused_units(contributions: list[Contribution]) -> list[Contribution]:
    """A unit that has figures takes precedence over one that only came with the template."""
    first = contributions[0]
    if len(contributions) == 1 or first.book.form.rules[first.address].choices != UNITS:
        return contributions
    return [unit for unit in contributions if _has_figures(unit)] or contributions


def _has_figures(unit: Contribution) -> bool:
    calc = unit.book.calc
    figures = (
        address
        for address, value in calc.entered.items()
        if isinstance(value, float | Fault) and "unit" in calc.form.rules[address].unit
    )
    return any(calc.linked_from(figure.beside("unit")) == unit.address for figure in figures)


def _merged_value(
    address: Address, contributions: list[Contribution], inputs: Inputs, file_names: dict[Book, str]
) -> Value:
    """Where the books disagree, the cell is in error and `inputs` gains a finding."""
    first = contributions[0]
    form = first.book.form
    rule = form.rules[first.address]
    texts = (contribution.text for contribution in contributions)
    if rule.role == "note":
        return "\n".join(dict.fromkeys(line for text in texts for line in text.split("\n")))
    is_cover_text = address.worksheet == COVER and rule.type == "text"
    is_row_name = address.column in form.worksheets[address.worksheet].identity
    if is_cover_text or is_row_name:  # The first book's spelling is kept.
        return first.value
    conflicting = [other for other in contributions if not same(other.value, first.value, rtol=1e-14, atol=0)]
    if not conflicting:
        return first.value
    first_cell = f"{file_names[first.book]} {first.cell}"
    for other in conflicting:
        other_cell = f"{file_names[other.book]} {other.cell}"
        inputs.findings.append(
            finding(
                "error", "conflict", address, first=first_cell, a=first.text, second=other_cell, b=other.text
            )
        )
    return Fault(CONFLICT.join(dict.fromkeys(texts)))


def _keep_issued(books: Sequence[Book], inputs: Inputs, file_names: dict[Book, str]) -> None:
    """Each default stays as it was issued in the first workbook that uses it."""

    def warn_if_different(factor: Address, first: Book, second: Book) -> None:
        value = first.calc[factor]
        if not same(value, second.calc[factor]):
            files = {"first": file_names[first], "second": file_names[second]}
            name = str(factor).removeprefix("@")
            inputs.findings.append(finding("warning", "other-default", value=value, factor=name, **files))

    first_users: dict[Address, Book] = {}
    national = {factor: book for book in reversed(books) for factor in book.inputs.national}
    for book in books:
        inputs.issued = book.inputs.issued | inputs.issued
        defaults = (address for address in book.calc.used if address.is_factor and address not in national)
        for factor in sorted(defaults):
            first = first_users.setdefault(factor, book)
            inputs.issued[factor] = first.calc[factor]
            warn_if_different(factor, first, book)
    for factor, first in national.items():
        inputs.issued[factor] = first.calc[factor]
        inputs.national[factor] = first.inputs.national[factor]
        for book in books:
            if factor in book.inputs.national:
                warn_if_different(factor, first, book)
