"""A book as plain records: its cells, its emissions and its findings. And records as CSV or JSON."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from worksheet_engine.calculation.book import Book
from worksheet_engine.calculation.placement import Place
from worksheet_engine.core.findings import Finding
from worksheet_engine.core.text import suggestion
from worksheet_engine.core.values import Fault, amount, exact, plain, same
from worksheet_engine.declaration.catalog import Catalog
from worksheet_engine.declaration.model import SUMMARY
from worksheet_engine.declaration.summary import result_address
from worksheet_engine.errors import InputError
from worksheet_engine.formats.csv_text import guarded
from worksheet_engine.reading.values_table.entries import ISSUED

Record: TypeAlias = dict[str, Any]

EXPORT = ("country", "year", "worksheet", "row", "column", "value", "unit", "origin", "tab", "cell")
EMISSIONS = ("country", "year", "worksheet", "category", "substance", "scope", "tonnes")
EQUIVALENTS = ("gwp_set", "gwp", "tonnes_co2e")
DEFAULT_GWP = "AR5"
DRAWS = 100_000


@dataclass(frozen=True)
class Message:
    """A finding. `level` is `error`, `warning` or `note`; `line` is that of a values table."""

    file: str
    year: int | None
    level: str
    code: str
    address: str
    tab: str
    cell: str
    line: int | None
    where: str
    about: str
    message: str

    def __str__(self) -> str:
        place = f"{self.where}, line {self.line}" if self.line and self.address else self.where
        lead = "  ".join(filter(None, (place, self.about and f"{self.about}:")))
        text = f"{self.level}: {lead}{' ' if self.about else '  ' * bool(lead)}{self.message}"
        return f"{text} [{self.address}]" if self.address else text


def message(book: Book, found: Finding, lang: str = "en") -> Message:
    where = book.where(found)
    place = Place.parse(where)
    line = book.inputs.lines.get(found.address) if found.address else None
    if where.startswith("line "):
        line = int(where.removeprefix("line "))
    tab, cell = (place.tab, place.cell) if place else ("", "")
    said = (book.about(found)(lang), found.text(lang))
    address = str(found.address or "")
    return Message(
        str(book.path or ""), book.year, found.level, found.code, address, tab, cell, line, where, *said
    )


def messages(book: Book, lang: str = "en") -> list[Message]:
    return [message(book, found, lang) for found in book.findings]


def error_messages(book: Book) -> list[Message]:
    return [message(book, found) for found in book.errors]


def alerts(book: Book) -> list[Message]:
    return [message(book, found) for found in book.alerts]


def cells(book: Book, empty_too: bool = False) -> Iterator[Record]:
    """What could not be read or placed is given as it was typed, so that an export keeps its errors."""
    calc, lead = book.calc, (book.country, book.year)
    for address in book.form.rules:
        value = calc[address]
        if address.worksheet != SUMMARY and (empty_too or value is not None):
            place = book.placement.place(address)
            content = value.typed if isinstance(value, Fault) else plain(value)
            own = (
                content,
                calc.unit(address),
                calc.origin(address),
                *((place.tab, place.cell) if place else ("", "")),
            )
            yield dict(zip(EXPORT, (*lead, *address, *own), strict=True))
    for address, value in book.inputs.issued.items():
        if not same(value, book.form.catalog.factors[address].value, 1e-14, 0):
            origin = "entered" if address in book.inputs.national else "default"
            names = (ISSUED, f"{address.worksheet[1:]}/{address.row}", address.column)
            yield dict(
                zip(EXPORT, (*lead, *names, plain(value), calc.unit(address), origin, "", ""), strict=True)
            )
    for line in book.inputs.unplaced:
        yield dict(zip(EXPORT, (*lead, *line, "", "entered", "", ""), strict=True))


def warming_potentials(catalog: Catalog, name: str) -> dict[str, float]:
    known = catalog.choices["gwp-sets"].options
    if name not in known:
        raise InputError(f"there is no set of warming potentials '{name}'. {suggestion(name, known)}")
    own = ((a.row.partition("/"), factor) for a, factor in catalog.factors.items() if a.worksheet == "@gwp")
    return {substance: amount(factor.value) for (among, _, substance), factor in own if among == name}


def emissions(book: Book, gwp: str | None = None) -> Iterator[Record]:
    """A result in error has a line with no figure; an empty one has no line."""
    potentials = warming_potentials(book.form.catalog, gwp) if gwp else {}
    for result in book.form.results:
        address = result_address(result)
        if (value := book.calc[address]) is not None:
            own = (result.category, result.substance, plain(book.calc[address.beside("scope")]), plain(value))
            record = dict(
                zip(EMISSIONS, (book.country, book.year, result.address.worksheet, *own), strict=True)
            )
            yield record | equivalents(record, gwp, potentials)


def equivalents(record: Record, gwp: str | None, potentials: dict[str, float]) -> Record:
    potential, tonnes = potentials.get(record["substance"]), record["tonnes"]
    if potential and isinstance(tonnes, float):
        tonnes *= potential
    return dict(zip(EQUIVALENTS, (gwp, potential, tonnes if potential else None), strict=True)) if gwp else {}


def as_csv(columns: Sequence[str], records: Iterable[Record]) -> Iterator[str]:
    """In pieces, so that hundreds of workbooks need no more memory than one."""
    buffer = io.StringIO()
    writer = csv.writer(buffer, lineterminator="\n")
    writer.writerow(columns)
    for record in records:
        values = map(record.get, columns)
        writer.writerow(
            exact(v) if isinstance(v, float) else guarded(v) if isinstance(v, str) else v for v in values
        )
        if buffer.tell() > 65_536:
            yield buffer.getvalue()
            buffer.seek(0)
            buffer.truncate()
    yield buffer.getvalue()


def as_json(records: Iterable[Record]) -> Iterator[str]:
    import json

    separator = "[\n"
    for record in records:
        yield separator + json.dumps(record, ensure_ascii=False)
        separator = ",\n"
    yield "[]\n" if separator == "[\n" else "\n]\n"
