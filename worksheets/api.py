"""The public Python API.

`files` is one path or several: workbooks, values tables or folders. `catalog` names folders of the user's
own declarations, and `decimal` the decimal mark, for an ambiguous number such as `1,200`.
`lang` is the language of the file that a function writes, or else of its findings and labels.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import fields
from pathlib import Path
from typing import TYPE_CHECKING

from worksheet_engine.analysis.compare.changes import ATOL, RTOL
from worksheet_engine.analysis.explain import Step, find_cell
from worksheet_engine.analysis.explain import explain as explain_cell
from worksheet_engine.core.text import chosen_language

from .jobs.check import check_books
from .jobs.diff import Diff, compare_files
from .jobs.fill import fill_files
from .jobs.template import write_template
from .paths.reader import BookReader, Paths, StrPath, as_paths
from .results import catalog_description, records
from .results.messages import Message
from .results.outcome import Outcome
from .results.records import DEFAULT_GWP, DRAWS, Record

if TYPE_CHECKING:
    from pandas import DataFrame


def _reader(catalog: Paths, decimal: str | None = None) -> BookReader:
    return BookReader(as_paths(catalog), decimal)


def _data_frame(columns: Sequence[str], rows: Iterable[Record]) -> DataFrame:
    from pandas import DataFrame

    frame = DataFrame(rows, columns=list(columns))
    return frame.astype({name: "Int64" for name in ("year", "line") if name in columns})


def list_worksheets(*, lang: str = "en", catalog: Paths = ()) -> DataFrame:
    """The catalog: set, worksheet, number, title."""
    return _data_frame(
        catalog_description.LISTED, catalog_description.listing(_reader(catalog).catalog, lang)
    )


def show(worksheet: str, *, lang: str = "en", catalog: Paths = ()) -> DataFrame:
    """A worksheet's columns, with their units, formulas and sources."""
    loaded = _reader(catalog).catalog
    worksheets = [loaded.worksheets[name] for name in loaded.named(worksheet)]
    rows = (record for each in worksheets for record in catalog_description.columns(each, lang))
    return _data_frame(catalog_description.COLUMNS, rows)


def template(
    output: StrPath,
    names: str | Iterable[str] = (),
    *,
    lang: str | None = None,
    country: str | None = None,
    year: int | None = None,
    region: str | None = None,
    unit: str | None = None,
    last_year: StrPath | None = None,
    decimal: str | None = None,
    catalog: Paths = (),
) -> Path:
    """Write a blank workbook of the sets or worksheets named, or one carried over from `last_year`."""
    settings = {"country": country, "year": year, "region": region}
    named = [names] if isinstance(names, str) else names
    write_template(output, named, _reader(catalog, decimal), lang, settings, unit, last_year)
    return Path(output)


def fill(
    files: Paths,
    output: StrPath | None = None,
    *,
    lang: str | None = None,
    jobs: int = 1,
    decimal: str | None = None,
    catalog: Paths = (),
) -> list[Outcome]:
    """Complete each workbook. A file that fails gives an outcome with a `failure`, and the rest go on."""
    return list(fill_files(files, output, _reader(catalog, decimal), jobs, lang))


def check(files: Paths, *, lang: str = "en", decimal: str | None = None, catalog: Paths = ()) -> DataFrame:
    """The findings, with those across years if there are several."""
    findings = check_books(_reader(catalog, decimal).books(files), chosen_language(lang))
    return _data_frame([field.name for field in fields(Message)], map(vars, findings))


def export(
    files: Paths, *, all: bool = False, lang: str = "en", decimal: str | None = None, catalog: Paths = ()
) -> DataFrame:
    """The cells that hold something, or `all` of them. They have only ids, whatever the `lang`."""
    chosen_language(lang)
    books = _reader(catalog, decimal).books(files)
    return _data_frame(records.EXPORT, (record for book in books for record in records.cells(book, all)))


def summary(
    files: Paths,
    *,
    gwp: str | bool | None = None,
    uncertainty: bool = False,
    draws: int = DRAWS,
    seed: int = 0,
    lang: str = "en",
    decimal: str | None = None,
    catalog: Paths = (),
) -> DataFrame:
    """Emissions by worksheet and substance. A result in error has no figure: `check` says why."""
    lang = chosen_language(lang)
    books = _reader(catalog, decimal).books(files)
    gwp_set = DEFAULT_GWP if gwp is True else (gwp or None)
    columns = records.emission_columns(gwp_set)
    if not uncertainty:
        return _data_frame(columns, (record for book in books for record in records.emissions(book, gwp_set)))
    from .results.intervals import COLUMNS, interval_records

    rows = (record for book in books for record in interval_records(book, draws, seed, gwp_set, lang))
    return _data_frame((*columns, *COLUMNS, "drivers", "unstated"), rows)


def diff(
    old: StrPath,
    new: StrPath,
    *,
    rtol: float = RTOL,
    atol: float = ATOL,
    year: int | None = None,
    lang: str | None = None,
    decimal: str | None = None,
    catalog: Paths = (),
) -> Diff:
    """What changed, and what it did to the totals. Raises `DataError` if either side has errors."""
    return compare_files(old, new, _reader(catalog, decimal), rtol, atol, year, lang)


def explain(
    file: StrPath,
    address: str,
    *,
    depth: int | None = None,
    lang: str = "en",
    year: int | None = None,
    decimal: str | None = None,
    catalog: Paths = (),
) -> Step:
    """One cell's calculation as a tree, down to entries and defaults."""
    book = _reader(catalog, decimal).one(file, year)
    return explain_cell(book, find_cell(book, address), depth, chosen_language(lang))


def merge(
    files: Paths, output: StrPath, *, lang: str | None = None, decimal: str | None = None, catalog: Paths = ()
) -> Outcome:
    """Make one workbook of several experts'. Conflicts are errors in the outcome, and marked cells."""
    from .jobs.merge import merge_files

    return merge_files(files, output, _reader(catalog, decimal), lang)


def import_files(
    files: Paths,
    output: StrPath | None = None,
    *,
    into: StrPath | None = None,
    year: int | None = None,
    sectoral: bool = False,
    unit: str | None = None,
    country: str | None = None,
    mapping: StrPath | None = None,
    write_mapping: StrPath | None = None,
    lang: str | None = None,
    decimal: str | None = None,
    catalog: Paths = (),
) -> list[Outcome]:
    """Make workbooks of energy balances, CRF or CRT tables, or hourly weather.

    A balance or the weather can go `into` a copy of a workbook.
    """
    from .importers.importer import ImportOptions
    from .jobs.import_files import import_all

    options = ImportOptions(
        lang=lang,
        into=into,
        year=year,
        sectoral=sectoral,
        unit=unit,
        country=country,
        mapping=mapping,
        write_mapping=write_mapping,
    )
    return list(import_all(files, output, _reader(catalog, decimal), options))


def report(
    files: Paths,
    output: StrPath,
    *,
    lang: str | None = None,
    gwp: str = DEFAULT_GWP,
    draws: int = DRAWS,
    seed: int = 0,
    decimal: str | None = None,
    catalog: Paths = (),
) -> Path:
    """Write one self-contained page on one country's year, or years."""
    from .jobs.report import write_report

    write_report(_reader(catalog, decimal).books(files), Path(output), lang, gwp, draws, seed)
    return Path(output)
