"""Values tables: `worksheet,row,column,value`, for one year or for a series."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from ..declaration.catalog import Catalog
from ..declaration.model import COVER
from ..errors import FileError
from ..findings import Finding, finding
from ..form import Form
from ..inputs import Inputs, Line
from ..placement import Place
from ..text import Index, Text, join, say
from ..values import Address
from .cells import Notation, is_blank, notation_of, read_cells, storable
from .gaps import fill_gaps, is_request
from .grid import Grid, Raw
from .locate import addresses, headings, likeliest, why_unknown

_HEADINGS = Index(
    [
        ("worksheet", ["worksheet", "feuille de calcul", "feuille"]),
        ("row", ["row", "ligne"]),
        ("column", ["column", "colonne"]),
        ("value", ["value", "valeur"]),
        ("year", ["year", "année"]),
        ("country", ["country", "pays"]),
        ("origin", ["origin", "origine"]),
    ]
)
_NAMES = ("worksheet", "row", "column")
YEAR = Address(COVER, "year", "value")


@dataclass(frozen=True)
class Entry:
    """One value of a table. `place` has no tab for a CSV file, where its row is the line."""

    names: tuple[str, str, str]
    raw: Raw
    place: Place
    year: int | None = None
    origin: str = ""
    country: str = ""
    spilled: bool = False

    @property
    def where(self) -> str:
        return str(self.place) if self.place.tab else f"line {self.place.row}"


def _year(text: str) -> int | None:
    match = re.fullmatch(r"([12])[ ,.\u00a0\u202f']?([0-9]{3})(?:[.,]0{1,2})?", text.strip())
    return int(match[1] + match[2]) if match else None


def table_entries(grid: Grid) -> list[Entry] | None:
    """None if the tab is no values table."""
    top, named = headings(grid.top, _HEADINGS)
    columns = {names[0]: column for column, names in reversed(named.items())}
    if not all(name in columns for name in _NAMES):
        return None
    if len(columns) < len(named):
        twice = next(names[0] for column, names in named.items() if columns[names[0]] != column)
        raise FileError(f"two columns are headed '{twice}'; remove or rename one")
    values = {columns["value"]: None} if "value" in columns else {}
    years = {column: year for column, text in grid.top[top].items() if (year := _year(text))}
    if not values and not years:
        raise FileError("the table has no column headed 'value', and none headed with a year; add one")
    last, entries = max(grid.top[top]), []
    for row in sorted(row for row in grid.rows if row > top):
        texts = {name: grid.shown(row, column).text for name, column in columns.items()}
        names = (texts["worksheet"], texts["row"], texts["column"])
        if all(_HEADINGS.one(texts[name]) == name for name in _NAMES) or names[0].startswith("#"):
            continue
        year = _year(texts.get("year", ""))
        if texts.get("year") and not year and any(names):
            raise FileError(f"line {row}: '{texts['year']}' is no year; write four digits, or leave it empty")
        spilled = not grid.name and any(column > last and raw.text for column, raw in grid.rows[row].items())
        origin, country = texts.get("origin", "").lower(), texts.get("country", "")
        for column, own_year in {**values, **years}.items():
            raw = grid.get(row, column)
            if all(names) or not is_blank(raw):
                place = Place(grid.name, row, column)
                entries.append(Entry(names, raw, place, own_year or year, origin, country, spilled))
    return entries


def read_table(
    entries: list[Entry], catalog: Catalog, decimal: str | None, semicolons: bool, lang: str
) -> list[Inputs]:
    """The inputs of each year, or of each country and year in an export of several."""
    known: dict[tuple[str, str, str], list[Address]] = {}
    for names in {entry.names for entry in entries}:
        known[names] = likeliest(catalog, addresses(catalog, *names))
    named = {found[0].worksheet for found in known.values() if len(found) == 1}
    if not any(entry.origin for entry in entries):
        named.update(w for name in list(named) if (group := catalog.set_of(name)) for w in group.worksheets)
    if named <= set(catalog.always):
        named.update(next(iter(catalog.sets.values())).worksheets)
    placed = [(known[e.names][0], e.raw) for e in entries if len(known[e.names]) == 1]
    whole = Form(catalog, named, [address for address, _ in placed])
    marks = frozenset().union(*(notation_of(whole, {a: raw}, None).marks for a, raw in placed))
    # A semicolon is the separator of those who write decimal commas, so `1.200` is in doubt there.
    notation = Notation(marks or frozenset(".," if semicolons else ""), decimal)
    books = []
    for year, own in _by_year(entries):
        inputs = Inputs(catalog.with_links(named), lang)
        typed, pasted = place_entries(own, catalog, inputs, known)
        if year and YEAR not in typed:
            typed[YEAR] = Raw(float(year))
        form = Form(catalog, named, [*typed, *pasted])
        for address in [a for a, raw in typed.items() if form.rules[a].numeric and is_request(raw.text)]:
            inputs.requests[address] = typed.pop(address).text
        read_cells(form, inputs, typed, pasted, notation)
        if year and isinstance(stated := inputs.entries.get(YEAR), float) and stated != year:
            inputs.findings.append(finding("warning", "other-year", YEAR, stated=stated, year=year))
            inputs.entries[YEAR] = float(year)
        books.append(inputs)
    fill_gaps(books, catalog)
    return books


def _by_year(entries: list[Entry]) -> Iterator[tuple[int | None, list[Entry]]]:
    countries = {entry.country for entry in entries if entry.country}
    if len(countries) < 2:
        entries = [replace(entry, country="") for entry in entries]
    groups: dict[tuple[str, int], list[Entry]] = {}
    for entry in entries:
        groups.setdefault((entry.country, entry.year or 0), []).append(entry)
    common = groups.pop(("", 0), [])
    for (_, year), own in sorted(groups.items()) or [(("", 0), [])]:
        yield year or None, common + own


def place_entries(
    entries: list[Entry],
    catalog: Catalog,
    inputs: Inputs,
    known: dict[tuple[str, str, str], list[Address]] | None = None,
) -> tuple[dict[Address, Raw], dict[Address, Raw]]:
    """The typed and the pasted cells among `entries`. What has no place is an error, and is kept."""
    placed: dict[Address, Entry] = {}

    def refuse(entry: Entry, code: str, text: Text) -> None:
        inputs.findings.append(Finding("error", code, text, None, entry.where))
        inputs.blocked.update(catalog.index.all(entry.names[0]) or catalog.worksheets)
        content = entry.raw.content
        worksheet, row, column = map(storable, entry.names)
        inputs.unplaced.append(
            Line(worksheet, row, column, storable(content) if isinstance(content, str) else content)
        )

    for entry in entries:
        if entry.origin in ("computed", "linked", "empty") and not (
            entry.origin == "empty" and entry.raw.text
        ):
            continue
        found = (known or {}).get(entry.names) or likeliest(catalog, addresses(catalog, *entry.names))
        earlier = placed.get(found[0]) if found else None
        if entry.spilled:
            refuse(entry, "spilled", say("spilled"))
        elif not entry.raw.text and not entry.raw.odd:
            continue
        elif not found:
            if not is_blank(entry.raw):
                refuse(entry, "unknown-cell", why_unknown(catalog, *entry.names))
        elif len(found) > 1:
            cells = join(Text(str(address), str(address)) for address in found)
            refuse(entry, "ambiguous-cell", say("ambiguous-cell", cells=cells))
        elif earlier and earlier.year == entry.year and earlier.raw.text != entry.raw.text:
            refuse(entry, "twice", say("given-twice", cell=str(found[0]), first=earlier.raw.text))
        else:
            placed[found[0]] = entry
    form = Form(catalog, {address.worksheet for address in placed}, placed)
    typed: dict[Address, Raw] = {}
    pasted: dict[Address, Raw] = {}
    for address, entry in placed.items():
        inputs.lines[address] = entry.place.row
        is_typed = form.rules[address].enterable and not (
            entry.origin == "default" and form.rules[address].formula
        )
        (typed if is_typed else pasted)[address] = entry.raw
    return typed, pasted
