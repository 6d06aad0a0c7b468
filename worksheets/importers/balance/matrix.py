"""Reads a balance laid out as flows by products, either way round."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from worksheet_engine.core.places import Place, letters
from worksheet_engine.core.text import fold
from worksheet_engine.formats.grid import Grid, RawCell
from worksheet_engine.reading.cell_values import is_blank, is_number

from ..importer import Nearness
from ..layout import import_phrase
from .balances import Balances, Label, Written
from .declared import layout
from .long_table import heading_of, year_in
from .mapping_file import Labels
from .titles import Titles, read_titles
from .units import Unit, unit_alone
from .vocabulary import FLOW, PRODUCT

_LEAST_FLOWS = 2
# Labels stand in a tab's first columns.
_LABEL_COLUMNS = 12
_HEADER_ROWS = 4
_UNIT_IN_LABEL = re.compile(
    r"(?P<label>.+?)\s*(?:[(\[](?P<bracketed>[^()\[\]]+)[)\]]|[,\n](?P<after>[^,\n]+))\s*", re.DOTALL
)
_FLAGS = re.compile(r"\(?[a-z]{1,3}\)?")


class Shape(NamedTuple):
    """`across` is the side whose labels head the columns. `known` counts the labels that we know, by side."""

    across: str
    header_row: int
    known: dict[str, int]

    @property
    def down(self) -> str:
        return PRODUCT if self.across == FLOW else FLOW

    @property
    def nearness(self) -> Nearness:
        lacks = [] if self.known[PRODUCT] else [import_phrase("lacks-fuels")]
        if self.known[FLOW] < _LEAST_FLOWS:
            lacks.append(import_phrase("lacks-flows"))
        return Nearness(min(self.known[FLOW], _LEAST_FLOWS) + min(self.known[PRODUCT], _LEAST_FLOWS), lacks)


def _without_unit(text: str) -> tuple[str, Unit | None]:
    """`Natural gas (TJ)` is a label and a unit, and `TJ` is a unit alone."""
    if unit := unit_alone(text):
        return "", unit
    match = _UNIT_IN_LABEL.fullmatch(text[:300])
    if match and (unit := unit_alone(match["bracketed"] or match["after"])):
        return match["label"], unit
    return text, None


def _is_word(text: str) -> bool:
    return sum(map(str.isalpha, text)) > 1 or (text[:1].isupper() and text[1:2].isdigit())


def _count_known(texts: Iterable[str], side: str, labels: Labels) -> int:
    words = {_without_unit(text)[0] for text in texts if _is_word(text)}
    return sum(labels.is_telling(side, word) for word in words)


def find_shape(grid: Grid, labels: Labels) -> Shape:
    """From the first rows alone."""
    top = grid.top
    marks = tuple(map(fold, layout("worksheet-words")))
    shapes = [Shape(PRODUCT, _first_row_of_words(top), {FLOW: 0, PRODUCT: 0})]
    if any(
        fold(text).startswith(marks) for texts in top.values() for text in texts.values() if _is_word(text)
    ):
        return shapes[0]._replace(header_row=0)
    for across, down in ((PRODUCT, FLOW), (FLOW, PRODUCT)):
        in_row = {row: _count_known(texts.values(), across, labels) for row, texts in top.items()}
        header_row = max(in_row, key=in_row.__getitem__, default=0)
        beneath = [texts for row, texts in top.items() if row > header_row]
        columns = ([texts.get(column, "") for texts in beneath] for column in range(1, _LABEL_COLUMNS))
        in_column = max(_count_known(texts, down, labels) for texts in columns)
        if in_row.get(header_row) and _heads_figures(grid, header_row, across, labels):
            shapes.append(Shape(across, header_row, {across: in_row[header_row], down: in_column}))
    return max(shapes, key=lambda shape: (not shape.nearness.lacks, sum(shape.known.values())))


def _heads_figures(grid: Grid, row: int, side: str, labels: Labels) -> bool:
    """In a list, the labels of both sides stand above other labels."""
    columns = [column for column, text in grid.top[row].items() if _count_known([text], side, labels)]
    beneath = (grid.get(below, column) for below in grid.top if below > row for column in columns)
    return any(map(is_number, beneath)) or len(columns) > 2


def _first_row_of_words(top: Mapping[int, Mapping[int, str]]) -> int:
    """The header of a table whose labels are all unknown."""
    return next((row for row, texts in top.items() if sum(map(_is_word, texts.values())) > 2), 0)


class _Heading(NamedTuple):
    """Of a row or a column. `holds` names what it has in place of figures: units, years or countries."""

    label: Label
    unit: Unit | None
    holds: str


def read_matrix(grid: Grid, shape: Shape, labels: Labels, balances: Balances) -> None:
    """A tab may have several matrices, one beneath the other, each with its titles."""
    rows = sorted(grid.rows)

    def is_header(row: int) -> bool:
        texts = [raw.text for raw in grid.rows[row].values() if isinstance(raw.content, str)]
        enough = max(2, shape.known[shape.across] // 2)
        return row == shape.header_row or _count_known(texts, shape.across, labels) >= enough

    headers = [row for row in rows if is_header(row)]
    # Codes beneath labels, or fuels beneath their groups, are one header.
    starts = [row for row in headers if row - 1 not in headers and row - 2 not in headers]
    titles_from = 0
    inherited = None
    for start, end in zip(starts, [*starts[1:], rows[-1] + 1], strict=True):
        matrix = _Matrix(grid, shape, labels, [row for row in rows if start <= row < end])
        above = [row for row in rows if titles_from < row < start]
        titles = matrix.titles(above, balances, is_last=start == starts[-1])
        inherited = titles.unit or inherited
        matrix.read(titles._replace(unit=inherited), balances)
        titles_from = matrix.last_row


class _Matrix:
    """`rows` run from its header to the next one."""

    def __init__(self, grid: Grid, shape: Shape, labels: Labels, rows: list[int]) -> None:
        self.grid = grid
        self.shape = shape
        self.rows = rows
        self.label_columns = self._label_columns(labels)
        count = next((at for at, row in enumerate(rows[:_HEADER_ROWS]) if at and self._ends_header(row)), 1)
        self.header, self.body = rows[:count], rows[count:]
        with_figures = (row for row in self.body if any(map(is_number, self._beside_labels(row))))
        self.last_row = max(with_figures, default=rows[0])

    def _label_columns(self, labels: Labels) -> list[int]:
        """Those with labels that we know, and all before the first column that is headed by one."""
        grid = self.grid
        headed = (
            at
            for at, raw in grid.rows[self.rows[0]].items()
            if _count_known([raw.text], self.shape.across, labels)
        )
        first_headed = min(headed, default=_LABEL_COLUMNS)
        texts = {
            column: [grid.get(row, column).text for row in self.rows[1:]]
            for column in range(1, _LABEL_COLUMNS)
        }
        known = [column for column in texts if _count_known(texts[column], self.shape.down, labels)]
        worded = [column for column in texts if column < first_headed and any(map(_is_word, texts[column]))]
        unheaded = [column for column in worded if known and not grid.get(self.rows[0], column).text]
        return sorted({*known, *unheaded}) or worded[:1] or [1]

    def _beside_labels(self, row: int) -> list[RawCell]:
        return [raw for column, raw in self.grid.rows[row].items() if column not in self.label_columns]

    def _ends_header(self, row: int) -> bool:
        beside = [raw for raw in self._beside_labels(row) if raw.text]
        return not beside or not all(_is_word(raw.text) or unit_alone(raw.text) for raw in beside)

    def titles(self, above: list[int], balances: Balances, is_last: bool) -> Titles:
        def line(row: int, columns: Iterable[int] = ()) -> str:
            cells = (self.grid.get(row, column) for column in columns or sorted(self.grid.rows[row]))
            return "\t".join(raw.text for raw in cells if raw.text)

        corner = [line(row, range(1, max(self.label_columns) + 1)) for row in self.header]
        beneath = [line(row) for row in self.body if is_last and row > self.last_row]
        return read_titles(self.grid.name, [*map(line, above), *corner], beneath, balances.countries)

    def _headings(self, texts: Mapping[int, list[str]], unnamed: Callable[[int], str]) -> dict[int, _Heading]:
        occurrences: Counter[tuple[str, ...]] = Counter()
        headings = {}
        for position, own in texts.items():
            split = [_without_unit(text) for text in own]
            cells = tuple(" ".join(label.split()) for label, _ in split if fold(label))
            holds = heading_of(cells[-1]) if cells else ""
            cells = cells or (unnamed(position),)
            unit = next((unit for _, unit in split if unit), None)
            label = Label(cells, occurrences[cells])
            headings[position] = _Heading(label, unit, holds if holds in ("unit", "year", "country") else "")
            occurrences[cells] += 1
        return headings

    def _column_headings(self) -> dict[int, _Heading]:
        used = sorted({column for row in self.rows for column in self.grid.rows[row]})
        texts = {
            column: [self.grid.get(row, column).text for row in self.header]
            for column in used
            if column not in self.label_columns and not self._holds_flags(column)
        }
        # What stands among the labels with no heading is their numbering.
        first_headed = min((column for column, own in texts.items() if any(own)), default=0)
        among_labels = min(first_headed, max(self.label_columns))
        texts = {column: own for column, own in texts.items() if column >= among_labels}
        return self._headings(texts, lambda column: f"[{letters(column)}]")

    def _holds_flags(self, column: int) -> bool:
        """Eurostat's workbooks have a column with no heading after each column of figures."""
        if any(self.grid.get(row, column).text for row in self.header):
            return False
        return all(_FLAGS.fullmatch(text) for row in self.body if (text := self.grid.get(row, column).text))

    def _rows_by_balance(
        self, columns: Mapping[int, _Heading], titles: Titles
    ) -> Iterator[tuple[str, int | None, list[int]]]:
        """A country or a year in a column of its own makes several balances of one matrix."""
        holding = {heading.holds: column for column, heading in columns.items() if heading.holds}
        rows: dict[tuple[str, int | None], list[int]] = {}
        country, year = titles.keyed_country, titles.year
        for row in (row for row in self.body if row <= self.last_row):
            country = self.grid.get(row, holding.get("country", 0)).text or country
            year = year_in(self.grid.get(row, holding.get("year", 0)).text) or year
            rows.setdefault((country, year), []).append(row)
        return ((*key, own) for key, own in rows.items())

    def read(self, titles: Titles, balances: Balances) -> None:
        grid = self.grid
        columns = self._column_headings()
        unit_column = next((column for column, heading in columns.items() if heading.holds == "unit"), 0)
        for country, year, rows in self._rows_by_balance(columns, titles):
            balance = balances.of(country, year)
            if not balance:
                continue
            if year is None and grid.name:
                balances.undated_tabs.append(grid.name)
            balance.country = balance.country or titles.country
            balance.is_gross |= titles.is_gross
            texts = {
                row: [grid.get(row, at).text for at in (*self.label_columns, unit_column)] for row in rows
            }
            down = self._headings(texts, lambda row: f"[{row}]")
            across = {column: heading for column, heading in columns.items() if not heading.holds}
            flows, products = (down, across) if self.shape.across == PRODUCT else (across, down)
            balance.flows.update(dict.fromkeys(heading.label for heading in flows.values()))
            balance.products.update(dict.fromkeys(heading.label for heading in products.values()))
            for row, column, raw in self._figures(down, across):
                flow, product = (row, column) if self.shape.across == PRODUCT else (column, row)
                unit = products[product].unit or flows[flow].unit or titles.unit
                place = str(Place(grid.name, row, column)) if grid.name else f"{letters(column)}{row}"
                flag = "" if column + 1 in columns else grid.get(row, column + 1).text.strip("()")
                figure = Written(raw, unit, place, flag if _FLAGS.fullmatch(flag) else "")
                balances.add(balance, flows[flow].label, products[product].label, figure)

    def _figures(
        self, rows: Mapping[int, _Heading], columns: Mapping[int, _Heading]
    ) -> Iterator[tuple[int, int, RawCell]]:
        for row in rows:
            for column, raw in self.grid.rows[row].items():
                if column in columns and (not is_blank(raw) or (raw.formula and raw.content is None)):
                    yield row, column, raw
