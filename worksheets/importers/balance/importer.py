"""Tells whether a file is an energy balance, and makes a workbook's inputs of each of its years."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property, partial
from pathlib import Path

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.findings import Finding
from worksheet_engine.core.text import Text, chosen_language
from worksheet_engine.core.values import Address
from worksheet_engine.declaration.model import COVER, UNITS
from worksheet_engine.errors import FileError, InputError
from worksheet_engine.reading.open_file import Opened

from ...paths.reader import BookReader
from ..importer import Imported, ImportOptions, Made, Nearness
from ..layout import import_phrase
from ..outside_file import OutsideFile
from .account import Account, earlier_account
from .allocation import USED, Allocation
from .balances import Balances
from .declared import balance_phrase, finding, layout, placed_in_the_balance
from .entries import Entries
from .identify import identify
from .long_table import find_header, read_long_table
from .mapping_file import DraftLine, Labels
from .matrix import read_matrices
from .review import review
from .shape import find_shape
from .signs import find_signs
from .table import Line, Table

_COUNTRY = Address(COVER, "country", "value")
_YEAR = Address(COVER, "year", "value")


class BalanceImporter:
    """`into` is the workbook to revise. `draft_lines` gathers the labels of all the files that were read."""

    def __init__(
        self, reader: BookReader, options: ImportOptions, into: Opened | None, only_labels: bool
    ) -> None:
        if options.write_mapping and Path(options.write_mapping).suffix.lower() not in (".csv", ".txt"):
            raise InputError(balance_phrase("mapping-is-text", path=str(options.write_mapping)))
        self.only_labels = only_labels
        self.reader = reader
        self.catalog = reader.catalog
        self.options = options
        self.into = into
        self.lang = into.book.inputs.lang if into else chosen_language(options.lang)
        self.draft_lines: dict[tuple[str, str], DraftLine] = {}

    @cached_property
    def labels(self) -> Labels:
        return Labels(self.catalog, Path(self.options.mapping) if self.options.mapping else None)

    def nearness(self, file: OutsideFile) -> Nearness:
        """Any table will do for --write-mapping, whose labels may all be unknown."""
        nearest = Nearness(0, [import_phrase("lacks-table")])
        for top in file.tops:
            shape = find_shape(top, self.labels)
            for near in (find_header(top).nearness, shape.nearness):
                if not near.lacks or (self.options.write_mapping and shape.header_row):
                    return near._replace(lacks=[])
                nearest = max(nearest, near, key=lambda own: own.signs)
        return nearest

    def read(self, file: OutsideFile) -> list[Imported]:
        balances = self._balances(file)
        tables = [Table(balance, self.labels, self.reader.decimal) for balance in balances.chosen(self.lang)]
        tables = self._with_figures(tables, file.path)
        if self.into and not self.only_labels:
            tables = [self._of_the_workbooks_year(tables, balances)]
        try:
            for table in () if self.only_labels else tables:
                balances.check_asked_unit()
                table.convert(balances.asked_unit, self.catalog.choices[UNITS].options)
        finally:
            # The labels can be listed even where the unit is not known.
            for table in tables:
                identify(table)
                self._add_to_draft(table)
        return [
            Imported(
                file.path,
                table.balance.year or self.options.year,
                partial(self._make, table, balances, file.path),
            )
            for table in (() if self.only_labels else tables)
        ]

    def draft(self) -> bytes:
        return self.labels.draft(self.draft_lines.values(), self.options.lang or self.reader.user_lang)

    def about_draft(self) -> Text:
        unknown = sum(line.read_as is None for line in self.draft_lines.values())
        return balance_phrase("mapping-written", count=len(self.draft_lines), unknown=unknown)

    def _balances(self, file: OutsideFile) -> Balances:
        balances = Balances(self.catalog, self.options)
        headers = [find_header(top) for top in file.tops]
        shapes = [find_shape(top, self.labels) for top in file.tops]
        is_any_known = any(not header.nearness.lacks for header in headers)
        is_any_known |= any(not shape.nearness.lacks for shape in shapes)
        matrices = []
        for number, (top, header, shape) in enumerate(zip(file.tops, headers, shapes, strict=True)):
            if not header.nearness.lacks:
                read_long_table(file.all_lines(number), header, top.name, balances)
            elif not shape.nearness.lacks or (shape.header_row and not is_any_known):
                matrices.append((file.grids[number], shape))
        read_matrices(matrices, self.labels, balances)
        if balances.years_seen and balances.undated_tabs:
            self.reader.tell(
                balance_phrase("undated-tabs", tabs=", ".join(dict.fromkeys(balances.undated_tabs)))(
                    self.reader.user_lang
                )
            )
        return balances

    def _with_figures(self, tables: list[Table], path: Path) -> list[Table]:
        filled = [table for table in tables if any(line.values for line in table.flows)]
        if not filled:
            raise FileError(balance_phrase("no-figures"))
        if empty := [str(table.balance.year) for table in tables if table not in filled]:
            self.reader.tell(
                balance_phrase("empty-years", path=str(path), years=", ".join(empty))(self.reader.user_lang)
            )
        return filled

    def _of_the_workbooks_year(self, tables: list[Table], balances: Balances) -> Table:
        book = self.into.book if self.into else None
        year = book.year if book else None
        years = [table.balance.year or self.options.year for table in tables]
        if len(tables) > 1 and not year:
            raise FileError(balance_phrase("into-which-year"))
        if year and years != [None] and year not in years:
            raise FileError(balance_phrase("into-other-year", year=year, years=", ".join(map(str, years))))
        table = tables[years.index(year)] if year in years else tables[0]
        named = (book.country if book else "", self.options.country or table.balance.country)
        own, balance = map(balances.country_id, named)
        if own != balance and {own, balance} <= balances.countries.options.keys():
            raise FileError(
                balance_phrase(
                    "into-other-country", own=named[0], balance=balances.country_name(named[1], self.lang)
                )
            )
        return table

    def _add_to_draft(self, table: Table) -> None:
        for line in table.lines():
            label = str(line.label)
            self.draft_lines.setdefault(
                (line.side, label), DraftLine(line.side, label, _read_as(line, table))
            )

    def _make(self, table: Table, balances: Balances, path: Path) -> Made:
        allocation = Allocation(table, find_signs(table), self.catalog)
        if all(portion.fate != USED for portion in allocation.portions):
            raise FileError(balance_phrase("nothing-used", path=str(path)))
        entries = Entries(allocation, self.catalog, self.lang, self.into)
        inputs = entries.inputs
        findings = [*entries.findings, *review(allocation)]
        inputs.findings += [placed_in_the_balance(found, self.lang) for found in findings]
        inputs.findings += self._fill_cover(entries, table, balances)
        earlier = earlier_account(self.into.source if self.into else None)
        account = Account(allocation, entries.addresses, findings, path.name, earlier)
        if not self.into:
            return Made(Book(self.catalog, inputs, path), account.draw)
        book = self.into.book
        return Made(Book(self.catalog, inputs, book.path, book.tabs, book.placement.factors), account.draw)

    def _fill_cover(self, entries: Entries, table: Table, balances: Balances) -> Iterator[Finding]:
        cover = entries.inputs.entries
        if country := self.options.country or table.balance.country:
            is_a_code = country.isupper() and len(country) <= 3
            is_as_typed = self.options.country and not is_a_code and not balances.countries_seen.keys() - {""}
            cover.setdefault(_COUNTRY, country if is_as_typed else balances.country_name(country, self.lang))
        if year := table.balance.year or self.options.year:
            cover.setdefault(_YEAR, float(year))
        for address in (_COUNTRY, _YEAR):
            if address not in cover:
                yield finding("warning", "not-stated", address, option=address.row)


def _read_as(line: Line, table: Table) -> Text | None:
    if not line.entry:
        return None
    options = table.vocabularies[line.side].choices.options
    if line.parts:
        use = balance_phrase("reason-total")
    elif line.use in options:
        use = options[line.use].label
    else:
        use = balance_phrase(
            f"use-{line.use}" if line.use in layout("reference")["columns"] else f"reason-{line.use}"
        )
    return balance_phrase("read-as", name=line.entry.name, use=use)
