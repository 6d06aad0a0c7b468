"""Outside files as workbooks of ours: CRF and CRT submissions, and hourly weather."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import chosen_language
from worksheet_engine.errors import FileError, InputError, WorksheetsError
from worksheet_engine.formats.csv_text import decode, rows
from worksheet_engine.formats.file_kinds import COMPOUND, ZIP, content_of
from worksheet_engine.formats.grid import Grid
from worksheet_engine.formats.safe_files import naming, read_file

from ..importers.submission.reference_table import is_wanted, read_submission
from ..importers.weather.hourly import Hourly
from ..paths.backups import save_book
from ..paths.output_names import OutputNames
from ..paths.reader import BookReader, Paths, Progress, StrPath, silent
from ..results.outcome import Outcome


def import_all(
    files: Paths,
    output: StrPath | None,
    reader: BookReader,
    lang: str | None = None,
    into: StrPath | None = None,
    progress: Progress = silent,
) -> Iterator[Outcome]:
    """A workbook for each submission, and one for each year of all the weather files together."""
    sources, lang = reader.files(files), chosen_language(lang)
    sources = [source for source in sources if not source.name.endswith(".imported.xlsx")] or sources
    hourly = Hourly(reader, progress)
    books: list[Book] = []
    for source in sources:
        progress(f"Reading {source.name}")
        try:
            with naming(source):
                books += _read(source, reader, lang, hourly)
        except FileError as error:
            yield Outcome(source, failure=str(error))
    if into and books:
        raise InputError("--into is for weather files; import a submission alone, and `merge` it")
    submissions = len(books)
    target = reader.open_one(into) if into and hourly.sources else None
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
        path = names.claim(
            source, book.year, of_series=number >= submissions and len(books) > submissions + 1
        )
        progress(f"Writing {path.name}")
        try:
            written = save_book(book, path, target.source if target else None, may_replace=not names.file)
            yield Outcome.of(written, path)
        except WorksheetsError as error:
            yield Outcome(source, failure=str(error))


def _read(source: Path, reader: BookReader, lang: str, hourly: Hourly) -> list[Book]:
    data = read_file(source)
    # A year of many stations is too long to hold as a grid, so text is first tried line by line.
    if not data.startswith((ZIP, COMPOUND)) and hourly.read(source, rows(decode(data))):
        return []
    content = content_of(data)
    grids = [grid for grid in content.grids if is_wanted(grid.name)] or content.grids
    if inputs := read_submission(grids, reader, lang, rounded=not content.kind.startswith(".")):
        return [Book(reader.catalog, inputs, source)]
    if any(hourly.read(source, _lines(grid)) for grid in grids):
        return []
    raise FileError(
        "neither a CRF or CRT Table1.A(b), nor hourly weather with the columns station, time, temperature_c "
        "and global_radiation_w_m2; for a workbook of ours or a values table, use `worksheets fill`"
    )


def _lines(grid: Grid) -> Iterator[tuple[int, list[str]]]:
    for row in sorted(grid.rows):
        yield row, [grid.get(row, column).text for column in range(1, max(grid.rows[row]) + 1)]
