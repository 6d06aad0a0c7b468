"""Reads a balance with a line for each flow and product, such as Eurostat's SDMX-CSV and TSV, as a stream."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from worksheet_engine.core.places import Place
from worksheet_engine.core.text import fold
from worksheet_engine.errors import FileError
from worksheet_engine.formats.csv_text import unguarded
from worksheet_engine.formats.grid import Grid, RawCell

from ..importer import Nearness
from ..layout import import_phrase
from ..outside_file import Line
from .balances import Balances, Label, Written
from .declared import balance_phrase, layout, place_in_words
from .units import Unit, label_and_unit, multiplied, unit_alone, units_in
from .vocabulary import FLOW, PRODUCT

_YEAR = re.compile(
    r"((?:19|20)[0-9]{2})(?:\.0|-01-01| ?\(?(?:p|e|provisional|provisoire)\)?|\*)?", re.IGNORECASE
)
# Nine in ten of the figures in a download.
_PLAIN_ZEROS = frozenset(("0", "0.0", "0.000"))
# Once it is clear that --country is needed, the file is read this much further, for the list of countries.
_LINES_TO_LIST_COUNTRIES = 50_000


class Header(NamedTuple):
    """`columns` go by what they hold, and count from 0. `years` has the columns that a year heads."""

    line: int
    columns: dict[str, int]
    years: dict[int, int]
    is_tsv: bool
    title: str

    @property
    def nearness(self) -> Nearness:
        has = {*self.columns, *(["value"] if self.years else [])}
        lacks = [
            import_phrase("lacks-column", name=layout("headings")[name][0])
            for name in (FLOW, PRODUCT, "value")
            if name not in has
        ]
        return Nearness(len(has & {FLOW, PRODUCT, "value"}), lacks)


@cache
def _headings() -> dict[str, str]:
    return {fold(spelling): name for name, spellings in layout("headings").items() for spelling in spellings}


def heading_of(text: str) -> str:
    """What a column holds, or nothing. Eurostat may add a label to a code, or `(Labels)` to a name."""
    name = re.split(r"[:\\]|\((?:Labels|Codes|Libellés)\)", text, maxsplit=1)[0]
    return _headings().get(fold(name), "")


@lru_cache(maxsize=256)
def year_in(text: str) -> int | None:
    """Of a text that is nothing but a year."""
    match = _YEAR.fullmatch(text.partition(":")[0].strip())
    return int(match[1]) if match else None


def _tsv_fields(fields: list[str]) -> list[str]:
    """Eurostat's TSV has commas between its keys and tabs between its years. Either may have been split."""
    if len(fields) < 2:
        return re.split("[,\t]", fields[0]) if fields else []
    return [*fields[0].split(","), *fields[1:-1], *fields[-1].split("\t")]


def find_header(top: Grid) -> Header:
    """The line among the first that is most like one."""
    headers = [Header(0, {}, {}, False, "")]
    title = top.name
    for line, texts in top.top.items():
        fields = [texts.get(column, "") for column in range(1, max(texts, default=0) + 1)]
        is_tsv = any(
            "\\" in field and heading_of(field.rpartition("\\")[2]) == "year" for field in _tsv_fields(fields)
        )
        headers.append(_header(line, _tsv_fields(fields) if is_tsv else fields, is_tsv, title))
        title += "\n" + " ".join(fields)
    return max(headers, key=lambda header: header.nearness.signs)


def _header(line: int, fields: list[str], is_tsv: bool, title: str) -> Header:
    columns: dict[str, int] = {}
    years = {}
    for column, field in enumerate(fields):
        if year := year_in(field):
            years[column] = year
        elif name := heading_of(field):
            columns.setdefault(name, column)
    return Header(line, columns, years, is_tsv, title)


@lru_cache(maxsize=4096)
def _label(text: str) -> tuple[Label, Unit | None]:
    label, unit = label_and_unit(unguarded(text))
    return Label((label or "?",)), unit


def read_long_table(lines: Iterable[Line], header: Header, tab: str, balances: Balances) -> None:
    """`tab` is empty for a text file."""
    body = _body(lines, header)
    fields_of_header = next(body, (0, []))[1]
    # The top of a file is cut short, so only now are all its years known.
    header = _header(header.line, fields_of_header, header.is_tsv, header.title)
    country_column = header.columns.get("country")
    lines_left = _LINES_TO_LIST_COUNTRIES
    for number, fields in body:
        if len(fields) < len(fields_of_header):
            fields = fields + [""] * (len(fields_of_header) - len(fields))
        country = "" if country_column is None else fields[country_column].strip()
        if fields == fields_of_header:
            continue
        if balances.wants(country):
            _read_line(number, fields, header, country, tab, balances)
        elif not balances.options.country and (lines_left := lines_left - 1) < 0:
            return


def _body(lines: Iterable[Line], header: Header) -> Iterator[Line]:
    """The header, and all that follows it."""
    for number, fields in lines:
        if number >= header.line:
            yield number, _tsv_fields(fields) if header.is_tsv else fields


def _read_line(
    number: int, fields: list[str], header: Header, country: str, tab: str, balances: Balances
) -> None:
    named = {name: fields[column].strip() for name, column in header.columns.items()}
    value_columns = [header.columns["value"]] if "value" in named else list(header.years)
    is_remark = not (named[FLOW] and named[PRODUCT]) and not any(fields[at].strip() for at in value_columns)
    if is_remark:
        return
    flow, flows_unit = _label(named[FLOW])
    product, products_unit = _label(named[PRODUCT])
    unit = products_unit or flows_unit or _unit(named.get("unit", ""), header.title)
    if unit and named.get("multiple", "") not in ("", "0"):
        unit = _multiplied(unit, named["multiple"])
    flag = (
        named.get("flag", "").partition(":")[0]
        + named.get("confidentiality", "")[:1].replace("F", "").lower()
    )
    for column in value_columns:
        place = str(Place(tab, number, column + 1)) if tab else f"line {number}"
        year = header.years.get(column) or _year_of_line(named.get("year", ""), place)
        balance = balances.of(country, year)
        text = fields[column].strip() or (":" if "value" in named else "")
        if balance and text in _PLAIN_ZEROS:
            balances.add(balance, flow, product, balances.zero(unit))
        elif balance and text:
            balances.add(balance, flow, product, Written(RawCell(unguarded(text)), unit, place, flag))


def _year_of_line(text: str, place: str) -> int | None:
    year = year_in(text)
    if text and not year:
        raise FileError(balance_phrase("not-a-year", place=place_in_words(place), typed=text[:40]))
    return year


def _multiplied(unit: Unit, power: str) -> Unit:
    """SDMX gives a power of ten in a column of its own."""
    return (
        multiplied(unit, 10 ** int(power))
        if re.fullmatch("[0-9]", power)
        else Unit(f"{power} {unit.name}", 0.0)
    )


@lru_cache(maxsize=64)
def _unit(text: str, title: str) -> Unit | None:
    """One that we do not know is no energy, so that its figures are never used."""
    if text:
        return unit_alone(text) or unit_alone(text.partition(":")[0]) or Unit(text, 0.0)
    units = units_in(title)
    return units.pop() if len(units) == 1 else None
