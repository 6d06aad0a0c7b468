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
from ..core.text import fold, phrase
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
        return f"line {line}" if line else str(self.book.placement.place(self.address) or self.address)

    @property
    def text(self) -> str:
        value = self.value.typed if isinstance(self.value, Fault) else self.value
        return self.book.form.display(self.address, value, "en", 15) if value is not None else ""


class Merged(NamedTuple):
    book: Book
    origins: dict[Address, list[tuple[str, str]]]
    remarks: list[Remark]


def merge(books: Sequence[Book], lang: str | None = None) -> Merged:
    _refuse_others(books)
    books = [_with_names(book) for book in books]
    catalog = books[0].form.catalog
    inputs = Inputs(
        catalog.with_links(name for b in books for name in b.form.names), lang or books[0].inputs.lang
    )
    names = _file_names(books)
    settled: dict[RowKey, str] = {}
    offers: dict[Address, list[Contribution]] = {}
    remarks = []
    for number, book in enumerate(books):
        ids = number_rows(row_keys(book.calc, owner=str(number)), settled)
        entries = renumbered(book.calc, ids).entries
        remarks += [_carried(remark, book, ids, names[book]) for remark in book.inputs.remarks]
        inputs.findings += _screen_warnings(book, ids, names[book])
        for own, (address, value) in zip(book.calc.entered, entries.items(), strict=True):
            offers.setdefault(address, []).append(Contribution(book, own, value))
            unread = (f for f in book.inputs.findings if f.address == own) if isinstance(value, Fault) else ()
            inputs.findings += [Finding(f.level, f.code, f.text, address) for f in unread]
        inputs.findings += _own_tabs(book, names)
    origins = {}
    for address, offered in offers.items():
        offered = _meant(offered)
        inputs.entries[address] = _agreed(address, offered, inputs, names)
        origins[address] = [(names[offer.book], offer.cell) for offer in offered]
    _doubt_units(offers, inputs)
    _keep_issued(books, inputs, names)
    return Merged(Book(catalog, inputs), origins, list(dict.fromkeys(remarks)))


def _carried(remark: Remark, book: Book, ids: Mapping[RowId, str], file: str) -> Remark:
    """A remark by an unused spare row goes to the headings, since that row may now be another's."""
    row = book.form.rows[remark.worksheet].get(remark.row)
    own_id = remark.row if row and row.family is None else ids.get((remark.worksheet, remark.row), "")
    return remark._replace(row=own_id, place=f"{file} {remark.place}")


def _screen_warnings(book: Book, ids: Mapping[RowId, str], file: str) -> Iterator[Finding]:
    for found in screen_warnings(book.calc):
        if address := found.address:
            moved = address._replace(row=ids.get(address.row_key, address.row))
            yield replace(found, address=moved, text=phrase("in-file", file=file, text=found.text))


def _with_names(book: Book) -> Book:
    """With the lines of uncertainty by name, and with the national factors in use as entries."""
    calc = book.calc
    national = {address: calc[address] for address in calc.used if calc.national_factors(address)}
    sources = {calc.form.note_address(address): calc.note(address) for address in national}
    sources = {note: text for note, text in sources.items() if text and note not in calc.entered}
    if not (more := national | sources | rows_by_name(calc)):
        return book
    inputs = replace(book.inputs, entries=book.inputs.entries | more)
    return Book(book.form.catalog, inputs, book.path, book.tabs)


def _doubt_units(offers: dict[Address, list[Contribution]], inputs: Inputs) -> None:
    """While a row's unit is in conflict, an entered conversion factor must not give it a result."""
    for address, (offer, *_) in offers.items():
        rule, unit = offer.book.form.rules[offer.address], inputs.entries.get(address.beside("unit"))
        if isinstance(unit, Fault) and "/unit" in rule.unit and isinstance(inputs.entries[address], float):
            inputs.entries[address] = Fault(typed := f"{offer.text}{CONFLICT}?")
            inputs.findings.append(finding("error", "conflict-left", address, typed=typed))


def _file_names(books: Sequence[Book]) -> dict[Book, str]:
    short = {book: book.path.name if book.path else "" for book in books}
    return short if len(set(short.values())) == len(books) else {book: str(book.path) for book in books}


def _refuse_others(books: Sequence[Book]) -> None:
    for setting in ("country", "year"):
        stated = [(book, str(value)) for book in books if (value := getattr(book, setting))]
        for book, value in stated:
            if fold(value) != fold(stated[0][1]):
                raise InputError(
                    f"{stated[0][0].path} is for {stated[0][1]} and {book.path} is for {value}: "
                    f"merge takes one {setting} at a time; correct the cover, or fill a series first"
                )


def _own_tabs(book: Book, names: dict[Book, str]) -> Iterator[Finding]:
    if book.inputs.own_tabs:
        yield finding("note", "tabs-not-merged", file=names[book], tabs=", ".join(book.inputs.own_tabs))


def _meant(offers: list[Contribution]) -> list[Contribution]:
    """A unit that came with the template, and that no figure is in, gives way to one that was used."""
    if len(offers) == 1 or offers[0].book.form.rules[offers[0].address].choices != UNITS:
        return offers

    def used(offer: Contribution) -> bool:
        calc = offer.book.calc
        figures = (
            a
            for a, v in calc.entered.items()
            if isinstance(v, float | Fault) and "unit" in calc.form.rules[a].unit
        )
        return any(calc.linked_from(cell.beside("unit")) == offer.address for cell in figures)

    return [offer for offer in offers if used(offer)] or offers


def _agreed(address: Address, offers: list[Contribution], inputs: Inputs, names: dict[Book, str]) -> Value:
    first = offers[0]
    rule = first.book.form.rules[first.address]
    if rule.role == "note":
        return "\n".join(dict.fromkeys(line for offer in offers for line in offer.text.split("\n")))
    spelling_only = address.worksheet == COVER and rule.type == "text"
    if spelling_only or address.column in first.book.form.worksheets[address.worksheet].identity:
        return first.value
    others = [offer for offer in offers if not same(offer.value, first.value, 1e-14, 0)]
    for other in others:
        a, b = (f"{names[offer.book]} {offer.cell}" for offer in (first, other))
        inputs.findings.append(
            finding("error", "conflict", address, first=a, a=first.text, second=b, b=other.text)
        )
    return Fault(CONFLICT.join(dict.fromkeys(offer.text for offer in offers))) if others else first.value


def _keep_issued(books: Sequence[Book], inputs: Inputs, names: dict[Book, str]) -> None:
    """Each default stays as it was issued in the workbook that uses it."""
    users: dict[Address, Book] = {}
    national = {factor: book for book in reversed(books) for factor in book.inputs.national}
    for book in books:
        inputs.issued = book.inputs.issued | inputs.issued
        for factor in sorted(a for a in book.calc.used if a.is_factor and a not in national):
            user = users.setdefault(factor, book)
            inputs.issued[factor] = value = user.calc[factor]
            if not same(value, book.calc[factor]):
                both = {"first": names[user], "second": names[book], "factor": str(factor)[1:]}
                inputs.findings.append(finding("warning", "other-default", value=value, **both))
    for factor, first in national.items():
        inputs.issued[factor], inputs.national[factor] = first.calc[factor], first.inputs.national[factor]
        for book in books:
            if factor in book.inputs.national and not same(first.calc[factor], book.calc[factor]):
                both = {"first": names[first], "second": names[book], "factor": str(factor)[1:]}
                inputs.findings.append(finding("warning", "other-default", value=first.calc[factor], **both))
