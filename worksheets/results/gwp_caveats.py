"""What must be said of a set of warming potentials, given what a book emits. The rules are in YAML."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import Text, YamlLoader
from worksheet_engine.core.values import Address, number_or_zero
from worksheet_engine.declaration.summary import ALTERNATIVE

from .totals import cells_beneath, summary_lines


class _Caveat(NamedTuple):
    gwp: str
    substance: str
    rows: str
    text: Text


@cache
def _declared() -> list[_Caveat]:
    items = yaml.load(Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8"), YamlLoader)
    return [_Caveat(item["set"], item["substance"], item["rows"], Text.of(item["say"])) for item in items]


def gwp_caveats(book: Book, gwp: str) -> list[Text]:
    return [caveat.text for caveat in _declared() if caveat.gwp == gwp and _applies(caveat, book)]


def _applies(caveat: _Caveat, book: Book) -> bool:
    return any(
        number_or_zero(book.calc[cell]) and caveat.rows in _kinds_of_row(book, cell)
        for line in summary_lines(book)
        if line.result and line.substance == caveat.substance and line.scope != ALTERNATIVE
        for cell in cells_beneath(book, line.result)
    )


def _kinds_of_row(book: Book, cell: Address) -> set[str]:
    """The tags of the cell's row, its choices, and all their parents."""
    row = book.form.row(cell)
    kinds = set(row.tags)
    for column, rule in row.rules.items():
        if rule.choices:
            kinds.update(book.form.choices(rule.choices).lineage(str(book.calc[cell.beside(column)])))
    return kinds
