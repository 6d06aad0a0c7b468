"""The lines of a values table, and the cell that each one names."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ...calculation.find_address import find_addresses, likeliest, why_unknown
from ...calculation.inputs import Inputs, TableLine
from ...core.findings import Finding
from ...core.places import Place
from ...core.text import Index, Text, join, phrase, storable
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
_REMARK = re.compile("note|comment|remar|source", re.IGNORECASE)
_SWALLOWED = re.compile(r"\n[\w-]+([,;\t])[\w-]+\1[\w-]+\1")
_NAMES = ("worksheet", "row", "column")
# In an export, the worksheet of the defaults that were issued with other values than the catalog's.
ISSUED = "factors"


@dataclass(frozen=True)
class Entry:
    """One value of a table. `place` has no tab for a CSV file, where its row is the line."""

    names: tuple[str, str, str]
    raw: RawCell
    place: Place
    year: int | None = None
    origin: str = ""
    country: str = ""
    unit: str = ""
    spilled: bool = False

    @property
    def where(self) -> str:
        return str(self.place) if self.place.tab else f"line {self.place.row}"


def _year(text: str) -> int | None:
    match = re.fullmatch(r"([12])[ ,.\u00a0\u202f']?([0-9]{3})(?:[.,]0{1,2})?", text.strip())
    return int(match[1] + match[2]) if match else None


def table_entries(grid: Grid) -> list[Entry] | None:
    """None if the tab is no values table."""
    top, named = find_headings(grid.top, _HEADINGS)
    columns = {names[0]: column for column, names in reversed(named.items())}
    if not all(name in columns for name in _NAMES):
        return None
    if len(columns) < len(named):
        twice = next(names[0] for column, names in named.items() if columns[names[0]] != column)
        raise FileError(f"two columns are headed '{twice}'; remove or rename one")
    values = {columns["value"]: None} if "value" in columns else {}
    # Beside `value`, a heading such as "2021 source" is no year. Without it, "2021 (prov.)" is one.
    headed = {c: text if values else _YEAR_WITHIN.sub(r"\1", text) for c, text in grid.top[top].items()}
    years = {column: year for column, text in headed.items() if (year := _year(text))}
    if not values and not years:
        raise FileError("the table has no column headed 'value', and none headed with a year; add one")
    last, entries = max(grid.top[top]), []
    # A decimal comma pushes the end of a number into a column of remarks after it.
    remark = next((column + 1 for column in values if _REMARK.match(grid.get(top, column + 1).text)), 0)
    for row in sorted(row for row in grid.rows if row > top):
        texts = {name: grid.shown(row, column).text for name, column in columns.items()}
        names = (texts["worksheet"], texts["row"], texts["column"])
        if all(_HEADINGS.one(texts[name]) == name for name in _NAMES) or names[0].startswith("#"):
            continue
        year = _year(texts.get("year", ""))
        if texts.get("year") and not year and any(names):
            raise FileError(f"line {row}: '{texts['year']}' is no year; write four digits, or leave it empty")
        extra = [raw.text for column, raw in grid.rows[row].items() if column > last and raw.text]
        if remark and re.fullmatch(
            r"-?\d+,\d+", ",".join(grid.get(row, c).text for c in (remark - 1, remark))
        ):
            extra.insert(0, grid.get(row, remark).text)
        if not names[2] and len(fields := re.split("[,;\t]", names[0], maxsplit=3)) == 4:
            # A line with another separator than the rest.
            entries.append(
                Entry(
                    (fields[0], fields[1], fields[2]),
                    RawCell(fields[3]),
                    Place(grid.name, row, 1),
                    spilled=True,
                )
            )
        origin, country, unit = (
            texts.get("origin", "").lower(),
            texts.get("country", ""),
            texts.get("unit", ""),
        )
        for column, own_year in {**values, **years}.items():
            raw, spilled = grid.get(row, column), bool(extra) and not grid.name
            if _SWALLOWED.search(raw.text) and not grid.name:
                raise FileError(
                    f"line {row}: a quotation mark opens here and takes in the next lines; close it"
                )
            if spilled:
                raw = RawCell(",".join([raw.text, *extra]))
            if all(names) or not is_blank(raw):
                place = Place(grid.name, row, column)
                entries.append(Entry(names, raw, place, own_year or year, origin, country, unit, spilled))
    return entries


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
        inputs.blocked.update(catalog.index.all(entry.names[0]) or catalog.worksheets)
        content = f"{entry.raw.text}{DOUBT}" if entry.spilled else entry.raw.content
        worksheet, row, column = map(storable, entry.names)
        inputs.unplaced.append(
            TableLine(worksheet, row, column, storable(content) if isinstance(content, str) else content)
        )

    for entry in entries:
        if entry.origin in ("computed", "linked"):
            continue
        found = (known or {}).get(entry.names) or likeliest(catalog, find_addresses(catalog, *entry.names))
        earlier = placed.get(found[0]) if found else None
        if entry.spilled:
            refuse(entry, "spilled", phrase("spilled"))
        elif not entry.raw.text and not entry.raw.problem:
            continue
        elif not found:
            if not is_blank(entry.raw):
                refuse(entry, "unknown-cell", why_unknown(catalog, *entry.names))
        elif len(found) > 1:
            cells = join(Text(str(address), str(address)) for address in found)
            refuse(entry, "ambiguous-cell", phrase("ambiguous-cell", cells=cells))
        elif earlier and earlier.year == entry.year and earlier.raw.text != entry.raw.text:
            refuse(entry, "twice", phrase("given-twice", cell=str(found[0]), first=earlier.raw.text))
        else:
            placed[found[0]] = entry
    inputs.lines.update((address, entry.place.row) for address, entry in placed.items())
    return placed
