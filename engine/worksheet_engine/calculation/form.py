"""The cells of one book: its worksheets, with as many spare rows as it has."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property, lru_cache

from ..core.text import NO_TEXT, Text, join, without_footnotes
from ..core.values import Address, Value, format_value
from ..declaration.catalog import Catalog
from ..declaration.model import COVER, SUMMARY, Check, Choice, Choices, Factor, Result, Row, Rule, Worksheet
from ..declaration.summary import summary_of
from ..formula.tree import Const, Ref

MAX_SPARE_ROWS = 20_000
_BLANK_ROWS = 3
_WORKSHEETS_REMEMBERED = 128
_NUMBERED_LABEL = re.compile(r"(?P<label>.*?)(?P<number>[0-9]{1,6})(?:[.,]0*)?")


def find_row(worksheet: Worksheet, text: str) -> Row | None:
    """The row that an id or a label names, even a spare row beyond those declared."""
    if row := worksheet.row_index.one(text):
        return row
    match = _NUMBERED_LABEL.fullmatch(without_footnotes(text).strip()[:200])
    if not match:
        return None
    pattern = worksheet.spare_index.one(match["label"]) if match["label"] else worksheet.open_list
    number = int(match["number"])
    if pattern and 1 <= number <= MAX_SPARE_ROWS:
        return pattern.numbered(number)
    return None


def row_number(row: str) -> int:
    return int(row.rpartition("-")[2])


class Form:
    """`used` has the rows that hold something. `lists` fixes the rows of open lists found in a workbook."""

    def __init__(
        self,
        catalog: Catalog,
        worksheets: Iterable[str],
        used: Iterable[Address] = (),
        lists: Mapping[str, Iterable[str]] | None = None,
    ) -> None:
        self.catalog = catalog
        self.names = catalog.with_links(worksheets)
        declared = [catalog.worksheets[name] for name in self.names]
        summary = _summary(tuple(declared), catalog)
        self.worksheets = {worksheet.id: worksheet for worksheet in (*declared, summary)}
        in_use: dict[str, set[str]] = {name: set() for name in self.worksheets}
        for address in used:
            in_use.setdefault(address.worksheet, set()).add(address.row)
        for worksheet in self.worksheets.values():
            in_use[COVER].update(_settings_in_formulas(worksheet))
        self.rows: dict[str, dict[str, Row]] = {}
        for name, worksheet in self.worksheets.items():
            fixed = lists.get(name) if lists else None
            self.rows[name] = {row.id: row for row in _rows(worksheet, in_use[name], fixed)}
        self._members: dict[tuple[str, str, tuple[str, ...]], list[Address]] = {}
        self._choices = dict(catalog.choices)

    def has_usual_rows(self, name: str) -> bool:
        """Whether a worksheet has just the rows that it has in a book with nothing in it."""
        return list(self.rows[name]) == _usual_rows(self.worksheets[name])

    def cells_of(self, name: str) -> Mapping[Address, Rule]:
        worksheet = self.worksheets[name]
        if self.has_usual_rows(name):
            return _usual_cells(worksheet)
        return _cells(worksheet, self.rows[name].values())

    @cached_property
    def rules(self) -> dict[Address, Rule]:
        """Every cell, in reading order."""
        rules: dict[Address, Rule] = {}
        for name in self.worksheets:
            rules.update(self.cells_of(name))
        return rules

    @cached_property
    def checks(self) -> dict[Address, tuple[Check, ...]]:
        return {address: rule.checks for address, rule in self.rules.items() if rule.checks}

    @cached_property
    def factors(self) -> dict[Address, Factor]:
        return self.catalog.factors_of(self.names)

    @cached_property
    def printed_factors(self) -> dict[Address, Factor]:
        """Those that have a row of their own on the Factors tab."""
        refs = (ref for worksheet in self.worksheets.values() for ref in worksheet.references)
        in_formulas = {(ref.scope, ref.column) for ref in refs}
        factors = self.factors.items()
        return {
            address: own for address, own in factors if not own.end_of or address.column_key in in_formulas
        }

    @cached_property
    def results(self) -> list[Result]:
        return [result for worksheet in self.worksheets.values() for result in worksheet.results]

    def row(self, address: Address) -> Row:
        return self.rows[address.worksheet][address.row]

    def note_address(self, address: Address) -> Address:
        """The "Source / note" cell on the same tab."""
        worksheet = self.worksheets[address.worksheet]
        return address.beside(worksheet.sheets[worksheet.sheet_of[address.column]].columns[-1])

    def members(self, worksheet: str, column: str, tags: tuple[str, ...]) -> list[Address]:
        """The cells of a column outside the total rows; with `tags`, in those rows alone."""
        key = (worksheet, column, tags)
        if key not in self._members:
            self._members[key] = [
                Address(worksheet, row.id, column)
                for row in self.rows.get(worksheet, {}).values()
                if column in row.rules
                and not row.is_total
                and (not tags or row.id in tags or row.family in tags or not row.tags.isdisjoint(tags))
            ]
        return self._members[key]

    def choices(self, name: str) -> Choices:
        """A declared list, or the rows of the worksheet of that name."""
        if name not in self._choices:
            rows = (row for row in self.rows.get(name, {}).values() if not row.is_total)
            self._choices[name] = Choices({row.id: Choice(row.label, row.aliases) for row in rows})
        return self._choices[name]

    def hierarchy(self, address: Address) -> Choices | None:
        """The choices of a cell, if some of them have parents."""
        rule = self.rules.get(address)
        choices = self.catalog.choices.get(rule.choices) if rule else None
        return choices if choices and choices.parents else None

    def display(self, address: Address, value: Value, lang: str, digits: int = 10) -> str:
        """A cell's value for people: a choice by its label."""
        declared = self.rules.get(address) or self.catalog.factors.get(address)
        if declared and declared.choices and isinstance(value, str):
            option = self.choices(declared.choices).everything.get(value)
            return option.label(lang) if option else value
        return format_value(value, digits, lang)

    def describe(self, address: Address, name: str = "") -> Text:
        """Such as "Crude oil, G (conversion factor)". `name` is what the user called a spare row."""
        if address.is_factor:
            factor = self.catalog.factors[address]
            return join([factor.label, factor.applies])
        row = self.row(address)
        if address.worksheet == COVER:
            return row.label
        if address.worksheet == SUMMARY:
            substance_id = next(iter(row.tags), row.id)
            substance = self.choices("substances").options[substance_id]
            return join([row.label, substance.label])
        column = self.worksheets[address.worksheet].columns[address.column]
        heading = column.label
        if column.letter:
            heading = Text(*(f"{column.letter} ({lowered(text)})" for text in heading))
        if name:
            return join([Text(name, name), heading])
        prefix = Text("Row", "Ligne") if row.family == "" else NO_TEXT
        return join([prefix, join([row.label, heading])], " ")


def lowered(text: str) -> str:
    """With a small first letter, unless it starts with an abbreviation or a chemical formula."""
    rest = text.partition(" ")[0][1:]
    return text[0].lower() + text[1:] if rest == rest.lower() else text


def _cells(worksheet: Worksheet, rows: Iterable[Row]) -> dict[Address, Rule]:
    return {
        Address(worksheet.id, row.id, column): row.rules[column]
        for row in rows
        for column in worksheet.sheet_of
        if column in row.rules
    }


# What follows from the declarations alone is worked out once for all the books of a series.
_summary = lru_cache(maxsize=16)(summary_of)


@lru_cache(maxsize=_WORKSHEETS_REMEMBERED)
def _usual_rows(worksheet: Worksheet) -> list[str]:
    return [row.id for row in _rows(worksheet, set(), None)]


@lru_cache(maxsize=_WORKSHEETS_REMEMBERED)
def _usual_cells(worksheet: Worksheet) -> dict[Address, Rule]:
    return _cells(worksheet, _rows(worksheet, set(), None))


@lru_cache(maxsize=_WORKSHEETS_REMEMBERED)
def _settings_in_formulas(worksheet: Worksheet) -> set[str]:
    on_cover = (ref for ref in worksheet.references if isinstance(ref, Ref) and ref.scope == COVER)
    return {str(ref.keys[0].value) for ref in on_cover if isinstance(ref.keys[0], Const)}


def _rows(worksheet: Worksheet, used: set[str], fixed: Iterable[str] | None) -> Iterator[Row]:
    for row in worksheet.rows:
        if row.spare:
            yield from map(row.numbered, _spare_numbers(row, used, fixed))
        elif not row.optional or row.id in used:
            yield row


def _spare_numbers(row: Row, used: set[str], fixed: Iterable[str] | None) -> Iterable[int]:
    """The numbers of the rows that a spare row stands for."""
    id_pattern = re.compile(f"{row.id}-[0-9]+".lstrip("-"))
    numbers = {row_number(name) for name in used if id_pattern.fullmatch(name)}
    is_open_list = not row.id
    if is_open_list and fixed is not None:
        return sorted(numbers.union(map(row_number, fixed)))
    last = max(numbers, default=0)
    if is_open_list:
        last += _BLANK_ROWS
    return range(1, max(row.spare, last) + 1)
