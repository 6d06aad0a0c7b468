"""Outside files as workbooks of ours: which importer reads each, and where its workbooks go."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import chosen_language
from worksheet_engine.errors import FileError, InputError, WorksheetsError
from worksheet_engine.formats.safe_files import naming

from ..importers.importer import ImportOptions, Nearness
from ..importers.outside_file import OutsideFile, unpacked_name
from ..importers.submission.reference_table import read_submission, submission_nearness
from ..importers.weather.hourly import Hourly
from ..importers.weather.providers import Provider, providers
from ..paths.backups import save_book
from ..paths.folders import files_in
from ..paths.output_names import OutputNames
from ..paths.reader import BookReader, Paths, Progress, StrPath, as_paths, silent
from ..results.outcome import Outcome

_OUTSIDE_ENDINGS = (".csv.gz", ".epw", ".epw.gz")
# A file with fewer signs of a kind, or a smaller share of them, is not near it.
_LEAST_SIGNS = 2
_LEAST_SHARE = 0.25


class Importer(NamedTuple):
    """One kind of outside file. `nearness` looks only at the top of it; `read` is called if nothing lacks."""

    name: str
    nearness: Callable[[OutsideFile], Nearness]
    read: Callable[[OutsideFile], list[Book]]


def _importers(reader: BookReader, options: ImportOptions, hourly: Hourly) -> list[Importer]:
    """In the order in which they are tried."""

    def submission(file: OutsideFile) -> list[Book]:
        return [Book(reader.catalog, read_submission(file, reader, options), file.path)]

    def weather(provider: Provider, file: OutsideFile) -> list[Book]:
        hourly.read(file, provider)
        return []  # The books are made of all the weather files together.

    return [
        Importer(
            "a CRF or CRT Table1.A(b)", partial(submission_nearness, catalog=reader.catalog), submission
        ),
        *(Importer(provider.name, provider.nearness, partial(weather, provider)) for provider in providers()),
    ]


def import_all(
    files: Paths,
    output: StrPath | None,
    reader: BookReader,
    options: ImportOptions,
    progress: Progress = silent,
) -> Iterator[Outcome]:
    """A workbook for each submission, and one for each year of all the weather files together."""
    sources, lang, into = _sources(files, reader), chosen_language(options.lang), options.into
    target = reader.open_one(into) if into else None
    hourly = Hourly(reader, progress, options.year, target.book.year if target else None)
    importers = _importers(reader, options, hourly)
    books: list[Book] = []
    for source in sources:
        progress(f"Reading {source.name}")
        try:
            with naming(source):
                books += _read(OutsideFile(source), importers)
        except FileError as error:
            yield Outcome.failed(source, error)
    if into and books:
        raise InputError("--into is for weather files; import a submission alone, and `merge` it")
    submissions = len(books)
    if hourly.sources:
        from ..importers.weather.monthly_sums import weather_books

        books += weather_books(hourly, lang, target.book if target else None)
    names = OutputNames(
        [*sources, *([Path(into)] if into else [])],
        output,
        ".imported.xlsx",
        len(books) > 1 and submissions > 0,
    )
    for number, book in enumerate(books):
        source = book.path or sources[0]
        of_series = number >= submissions and len(books) > submissions + 1
        path = names.claim(unpacked_name(source), book.year, of_series)
        progress(f"Writing {path.name}")
        try:
            written = save_book(book, path, target.source if target else None, may_replace=not names.file)
            reader.wrote(written, path)
            yield Outcome.of(written, path)
        except WorksheetsError as error:
            yield Outcome.failed(source, error)


def _sources(files: Paths, reader: BookReader) -> list[Path]:
    listed: list[Path] = []
    for path in as_paths(files):
        listed += files_in(path, False, reader.tell, _OUTSIDE_ENDINGS) if os.path.isdir(path) else [path]
    sources = reader.files(listed)
    return [source for source in sources if not source.name.endswith(".imported.xlsx")] or sources


def _read(file: OutsideFile, importers: list[Importer]) -> list[Book]:
    near: dict[str, Nearness] = {}
    for importer in importers:
        near[importer.name] = importer.nearness(file)
        if not near[importer.name].lacks:
            return importer.read(file)
    raise FileError(_refusal(near))


def _refusal(near: dict[str, Nearness]) -> str:
    name, nearest = max(near.items(), key=lambda item: item[1].share)
    verdict = "is not a file that can be imported"
    if nearest.signs >= _LEAST_SIGNS and nearest.share >= _LEAST_SHARE:
        lacks = " and no ".join(nearest.lacks)
        verdict = f"is nearest to {name}, but has no {lacks}; get the file with what it lacks"
    return (
        f"{verdict}. `import` reads: {'; '.join(near)}. "
        "For a workbook of ours or a values table, use `worksheets fill`"
    )
