"""Reads a balance laid out as flows by products, either way round."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from worksheet_engine.core.places import Place, letters
from worksheet_engine.core.text import fold
from worksheet_engine.formats.grid import Grid, RawCell

from .balances import Balance, Balances, Label, Written
from .long_table import heading_of, year_in
from .mapping_file import Labels
from .shape import LABEL_COLUMNS, Shape, count_known, is_figure, is_word
from .titles import Titles, read_titles
from .units import Unit, label_and_unit, unit_alone
from .vocabulary import PRODUCT

_MOST_HEADER_ROWS = 4
_FLAGS = re.compile(r"\(?[a-z]{1,3}\)?")


class _Heading(NamedTuple):
    """Of a row or a column. `holds` names what it has in place of figures: units, years or countries."""

    label: Label
    unit: Unit | None
    holds: str


def read_matrices(tabs: Iterable[tuple[Grid, Shape]], labels: Labels, balances: Balances) -> None:
    """A matrix in tonnes is skipped where another is in a unit of energy."""
    titled = [own for grid, shape in tabs for own in _titled_matrices(grid, shape, labels, balances)]
    in_energy = [(matrix, titles) for matrix, titles in titled if not titles.unit or titles.unit.tj]
    for matrix, titles in in_energy or titled:
        matrix.read(titles, balances)


def _titled_matrices(
    grid: Grid, shape: Shape, labels: Labels, balances: Balances
) -> Iterator[tuple[_Matrix, Titles]]:
    """A tab may have several, one beneath the other. One that states no unit has that of the one above."""
    rows = sorted(grid.rows)
    starts = _first_header_rows(grid, shape, labels)
    end_of_previous = 0
    unit = None
    for start, end in zip(starts, [*starts[1:], rows[-1] + 1], strict=True):
        matrix = _Matrix(grid, shape, labels, [row for row in rows if start <= row < end])
        above = [row for row in rows if end_of_previous < row < start]
        titles = matrix.titles(above, balances, is_last=start == starts[-1])
        unit = titles.unit or unit
        yield matrix, titles._replace(unit=unit)
        end_of_previous = matrix.last_row


def _first_header_rows(grid: Grid, shape: Shape, labels: Labels) -> list[int]:
    enough = max(2, shape.known[shape.across] // 2)

    def is_header(row: int) -> bool:
        texts = [raw.text for raw in grid.rows[row].values() if isinstance(raw.content, str)]
        return row == shape.header_row or count_known(texts, shape.across, labels) >= enough

    headers = list(filter(is_header, sorted(grid.rows)))
    # Codes beneath labels, or fuels beneath their groups, are one header.
    return [row for row in headers if row - 1 not in headers and row - 2 not in headers]


class _Matrix:
    """`rows` run from its header to the next one."""

    def __init__(self, grid: Grid, shape: Shape, labels: Labels, rows: list[int]) -> None:
        self.grid = grid
        self.shape = shape
        self.rows = rows
        self.label_columns = self._label_columns(labels)
        ends = (at for at, row in enumerate(rows[:_MOST_HEADER_ROWS]) if at and self._ends_header(row))
        header_height = next(ends, 1)
        self.header, self.body = rows[:header_height], rows[header_height:]
        with_figures = (row for row in self.body if any(map(is_figure, self._beside_labels(row))))
        self.last_row = max(with_figures, default=rows[0])

    def _label_columns(self, labels: Labels) -> list[int]:
        """Those with labels that we know, and all before the first column that is headed by one."""
        header, *beneath = self.rows
        headings = {column: raw.text for column, raw in self.grid.rows[header].items() if raw.text}
        headed = (column for column in headings if count_known([headings[column]], self.shape.across, labels))
        first_headed = min(headed, default=LABEL_COLUMNS.stop)
        texts = {column: [self.grid.get(row, column).text for row in beneath] for column in LABEL_COLUMNS}
        known = [column for column in texts if count_known(texts[column], self.shape.down, labels)]
        worded = [column for column in texts if column < first_headed and any(map(is_word, texts[column]))]
        if not known:
            return worded[:1] or [1]
        return sorted({*known, *(column for column in worded if column not in headings)})

    def _beside_labels(self, row: int) -> list[RawCell]:
        return [raw for column, raw in self.grid.rows[row].items() if column not in self.label_columns]

    def _ends_header(self, row: int) -> bool:
        beside = [raw for raw in self._beside_labels(row) if raw.text]
        return not beside or not all(is_word(raw.text) or unit_alone(raw.text) for raw in beside)

    def titles(self, above: list[int], balances: Balances, is_last: bool) -> Titles:
        def line(row: int, columns: Iterable[int] = ()) -> str:
            cells = (self.grid.get(row, column) for column in columns or sorted(self.grid.rows[row]))
            return "\t".join(raw.text for raw in cells if raw.text)

        corner = [line(row, range(1, max(self.label_columns) + 1)) for row in self.header]
        beneath = [line(row) for row in self.body if is_last and row > self.last_row]
        return read_titles(self.grid.name, [*map(line, above), *corner], beneath, balances.countries)

    def _headings(self, texts: Mapping[int, list[str]], unnamed: Callable[[int], str]) -> dict[int, _Heading]:
        occurrences: Counter[tuple[tuple[str, ...], Unit | None]] = Counter()
        headings = {}
        for position, own in texts.items():
            split = [label_and_unit(text) for text in own]
            cells = tuple(" ".join(label.split()) for label, _ in split if fold(label))
            holds = heading_of(cells[-1]) if cells else ""
            cells = cells or (unnamed(position),)
            unit = next((unit for _, unit in split if unit), None)
            label = Label(cells, occurrences[cells, unit])
            headings[position] = _Heading(label, unit, holds if holds in ("unit", "year", "country") else "")
            occurrences[cells, unit] += 1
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
        """A column of countries or of years, or a year alone in a row, makes several balances of a matrix."""
        holding = {heading.holds: column for column, heading in columns.items() if heading.holds}
        rows: dict[tuple[str, int | None], list[int]] = {}
        country, year = titles.keyed_country, titles.year
        for row in (row for row in self.body if row <= self.last_row):
            country = self.grid.get(row, holding.get("country", 0)).text or country
            year = year_in(self.grid.get(row, holding.get("year", 0)).text) or year
            texts = [raw.text for raw in self.grid.rows[row].values() if raw.text]
            if len(texts) == 1 and year_in(texts[0]):
                year = year_in(texts[0])
                continue
            rows.setdefault((country, year), []).append(row)
        return ((*key, own) for key, own in rows.items())

    def read(self, titles: Titles, balances: Balances) -> None:
        columns = self._column_headings()
        for country, year, rows in self._rows_by_balance(columns, titles):
            if balance := balances.of(country, year):
                if year is None and self.grid.name:
                    balances.undated_tabs.append(self.grid.name)
                balance.country = balance.country or titles.country
                balance.is_gross |= titles.is_gross
                self._add_figures(self._row_headings(rows, columns), columns, titles.unit, balance, balances)

    def _row_headings(self, rows: list[int], columns: Mapping[int, _Heading]) -> dict[int, _Heading]:
        unit_columns = [column for column, heading in columns.items() if heading.holds == "unit"]
        naming = [*self.label_columns, *unit_columns[:1]]
        texts = {row: [self.grid.get(row, column).text for column in naming] for row in rows}
        return self._headings(texts, lambda row: f"[{row}]")

    def _add_figures(
        self,
        rows: Mapping[int, _Heading],
        columns: Mapping[int, _Heading],
        titled_unit: Unit | None,
        balance: Balance,
        balances: Balances,
    ) -> None:
        of_figures = {column: heading for column, heading in columns.items() if not heading.holds}
        is_flow_a_row = self.shape.across == PRODUCT
        flows, products = (rows, of_figures) if is_flow_a_row else (of_figures, rows)
        balance.flows.update(dict.fromkeys(heading.label for heading in flows.values()))
        balance.products.update(dict.fromkeys(heading.label for heading in products.values()))
        for row, column, raw in self._figures(rows, of_figures):
            flow, product = (
                (flows[row], products[column]) if is_flow_a_row else (flows[column], products[row])
            )
            unit = product.unit or flow.unit or titled_unit
            flag = "" if column + 1 in columns else self._flag(row, column + 1)
            balances.add(
                balance, flow.label, product.label, Written(raw, unit, self._place(row, column), flag)
            )

    def _flag(self, row: int, column: int) -> str:
        text = self.grid.get(row, column).text
        return text.strip("()") if _FLAGS.fullmatch(text) else ""

    def _place(self, row: int, column: int) -> str:
        place = Place(self.grid.name, row, column)
        return str(place) if place.tab else place.cell

    def _figures(
        self, rows: Mapping[int, _Heading], columns: Mapping[int, _Heading]
    ) -> Iterator[tuple[int, int, RawCell]]:
        for row in rows:
            for column, raw in self.grid.rows[row].items():
                if column in columns and (raw.text or raw.problem or (raw.formula and raw.content is None)):
                    yield row, column, raw
