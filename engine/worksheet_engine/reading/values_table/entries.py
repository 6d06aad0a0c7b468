"""The lines of a values table, and the cell that each one names."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ...calculation.find_address import find_addresses, likeliest, why_unknown
from ...calculation.inputs import Inputs, TableLine
from ...core.findings import Finding
from ...core.places import Place
from ...core.text import Index, Text, join, phrase, refusal, storable
from ...core.values import Address
from ...declaration.catalog import Catalog
from ...errors import FileError
from ...formats.grid import Grid, RawCell
from ..cell_values import DOUBT, is_blank
from ..locate import find_headings

_HEADINGS = Index(
    [
        ("worksheet", ["worksheet", "feuille de calcul", "feuille"]),
        ("row", ["row", "ligne"]),
        ("column", ["column", "colonne"]),
        ("value", ["value", "valeur"]),
        ("year", ["year", "année"]),
        ("country", ["country", "pays"]),
        ("origin", ["origin", "origine"]),
        ("unit", ["unit", "units", "unité"]),
    ]
)
_YEAR_WITHIN = re.compile(r"^\D*([12][0-9]{3})(?![0-9.,]).*$", re.DOTALL)
_REMARK_HEADING = re.compile("note|comment|remar|source", re.IGNORECASE)
# The start of a further line of the table, inside a field whose quotation mark was not closed.
_LINE_IN_FIELD = re.compile(r"\n[\w-]+([,;\t])[\w-]+\1[\w-]+\1")
_NAMES = ("worksheet", "row", "column")
# In an export, the worksheet of the defaults that were issued with other values than the catalog's.
ISSUED = "factors"


@dataclass(frozen=True)
class Entry:
    """One value of a table. `place` has no tab for a CSV file, where its row is the line.

    `names` are the worksheet, row and column as typed. `spilled` marks a line that was split wrongly.
    """

    names: tuple[str, str, str]
    raw: RawCell
    place: Place
    year: int | None = None
    origin: str = ""
    country: str = ""
    unit: str = ""
    spilled: bool = False

    @property
    def worksheet(self) -> str:
        worksheet, _, _ = self.names
        return worksheet

    @property
    def where(self) -> str:
        return str(self.place) if self.place.tab else f"line {self.place.row}"


def _year(text: str) -> int | None:
    match = re.fullmatch(r"([12])[ ,.\u00a0\u202f']?([0-9]{3})(?:[.,]0{1,2})?", text.strip())
    return int(match[1] + match[2]) if match else None


def table_entries(grid: Grid) -> list[Entry] | None:
    """None if the tab is no values table."""
    heading_row, names_by_column = find_headings(grid.top, _HEADINGS)
    # Reversed, so that the first of two columns with the same heading is kept.
    columns = {names[0]: column for column, names in reversed(names_by_column.items())}
    if not all(name in columns for name in _NAMES):
        return None
    for column, (name, *_) in names_by_column.items():
        if columns[name] != column:
            raise FileError(refusal("heading-twice", name=name))
    table = _Table(grid, heading_row, columns)
    rows = sorted(row for row in grid.rows if row > heading_row)
    return [entry for row in rows for entry in table.entries_in(row)]


def _value_columns(headings: dict[int, str], value_column: int | None) -> dict[int, int | None]:
    """The columns that hold values, each with the year in its heading, if any."""
    years: dict[int, int | None] = {}
    if value_column is not None:
        years[value_column] = None
    for column, heading in headings.items():
        # Beside `value`, a heading such as "2021 source" is no year. Without it, "2021 (prov.)" is one.
        text = _YEAR_WITHIN.sub(r"\1", heading) if value_column is None else heading
        if year := _year(text):
            years[column] = year
    if not years:
        raise FileError(refusal("no-values"))
    return years


class _Table:
    """A values table whose headings have been found."""

    def __init__(self, grid: Grid, heading_row: int, columns: dict[str, int]) -> None:
        headings = grid.top[heading_row]
        value_column = columns.get("value")
        self.grid = grid
        self.columns = columns
        self.is_csv = not grid.name
        self.last_column = max(headings)
        self.value_columns = _value_columns(headings, value_column)
        self.remark_column: int | None = None
        if value_column is not None and _REMARK_HEADING.match(headings.get(value_column + 1, "")):
            self.remark_column = value_column + 1

    def entries_in(self, row: int) -> Iterator[Entry]:
        grid = self.grid
        texts = {name: grid.shown(row, column).text for name, column in self.columns.items()}
        names = (texts["worksheet"], texts["row"], texts["column"])
        repeats_headings = all(_HEADINGS.one(texts[name]) == name for name in _NAMES)
        if repeats_headings or texts["worksheet"].startswith("#"):
            return
        row_year = _year(texts.get("year", ""))
        if texts.get("year") and not row_year and any(names):
            raise FileError(refusal("not-a-year", line=row, typed=texts["year"]))
        if not texts["column"]:
            yield from self._entry_with_other_separator(row, texts["worksheet"])
        spilled_fields = self._spilled_fields(row) if self.is_csv else []
        for column, column_year in self.value_columns.items():
            raw = grid.get(row, column)
            if self.is_csv and _LINE_IN_FIELD.search(raw.text):
                raise FileError(refusal("open-quote", line=row))
            if spilled_fields:
                raw = RawCell(",".join([raw.text, *spilled_fields]))
            if all(names) or not is_blank(raw):
                yield Entry(
                    names,
                    raw,
                    Place(grid.name, row, column),
                    year=column_year or row_year,
                    origin=texts.get("origin", "").lower(),
                    country=texts.get("country", ""),
                    unit=texts.get("unit", ""),
                    spilled=bool(spilled_fields),
                )

    def _entry_with_other_separator(self, row: int, text: str) -> Iterator[Entry]:
        """A line with another separator than the rest stands whole in one field."""
        fields = re.split("[,;\t]", text, maxsplit=3)
        if len(fields) == 4:
            worksheet, row_name, column_name, value = fields
            place = Place(self.grid.name, row, 1)
            yield Entry((worksheet, row_name, column_name), RawCell(value), place, spilled=True)

    def _spilled_fields(self, row: int) -> list[str]:
        """What a decimal comma pushed past the last column, or into a column of remarks after the value."""
        cells = self.grid.rows[row]
        fields = [raw.text for column, raw in cells.items() if column > self.last_column and raw.text]
        if self.remark_column:
            value = self.grid.get(row, self.remark_column - 1).text
            remark = self.grid.get(row, self.remark_column).text
            if re.fullmatch(r"-?\d+,\d+", f"{value},{remark}"):
                fields.insert(0, remark)
        return fields


def place_entries(
    entries: list[Entry],
    catalog: Catalog,
    inputs: Inputs,
    known: dict[tuple[str, str, str], list[Address]] | None = None,
) -> dict[Address, Entry]:
    """The entry for each cell. What has no place is an error, and is kept."""
    placed: dict[Address, Entry] = {}

    def refuse(entry: Entry, code: str, text: Text) -> None:
        inputs.findings.append(Finding("error", code, text, None, entry.where))
        inputs.blocked.update(catalog.index.all(entry.worksheet) or catalog.worksheets)
        content = f"{entry.raw.text}{DOUBT}" if entry.spilled else entry.raw.content
        if isinstance(content, str):
            content = storable(content)
        worksheet, row, column = map(storable, entry.names)
        inputs.unplaced.append(TableLine(worksheet, row, column, content))

    known = known or {}
    for entry in entries:
        if entry.origin in ("computed", "linked"):
            continue
        addresses = known.get(entry.names) or likeliest(catalog, find_addresses(catalog, *entry.names))
        earlier = placed.get(addresses[0]) if addresses else None
        if entry.spilled:
            refuse(entry, "spilled", phrase("spilled"))
        elif not entry.raw.text and not entry.raw.problem:
            continue
        elif not addresses:
            if not is_blank(entry.raw):
                refuse(entry, "unknown-cell", why_unknown(catalog, *entry.names))
        elif len(addresses) > 1:
            cells = join(Text(str(address), str(address)) for address in addresses)
            refuse(entry, "ambiguous-cell", phrase("ambiguous-cell", cells=cells))
        elif earlier and earlier.year == entry.year and earlier.raw.text != entry.raw.text:
            refuse(entry, "twice", phrase("given-twice", cell=str(addresses[0]), first=earlier.raw.text))
        else:
            placed[addresses[0]] = entry
    inputs.lines.update((address, entry.place.row) for address, entry in placed.items())
    return placed
