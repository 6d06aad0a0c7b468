"""Outside files as workbooks of ours: which importer reads each, and where its workbooks go."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import Text, chosen_language, join
from worksheet_engine.errors import FileError, InputError, WorksheetsError
from worksheet_engine.formats.safe_files import naming
from worksheet_engine.reading.locate import is_cover
from worksheet_engine.reading.open_file import Opened

from ..importers.balance.importer import BalanceImporter
from ..importers.importer import Imported, ImportOptions, Made, Nearness
from ..importers.layout import import_phrase
from ..importers.outside_file import OutsideFile, unpacked_name
from ..importers.submission.reference_table import read_submission, submission_nearness
from ..importers.weather.hourly import Hourly
from ..importers.weather.providers import Provider, providers
from ..paths.backups import save_book, save_draft
from ..paths.folders import files_in
from ..paths.output_names import OutputNames, refuse_overwriting
from ..paths.reader import BookReader, Paths, Progress, StrPath, as_paths, silent
from ..results.outcome import Outcome
from ..wording.phrases import terminal_phrase
from .faults import unexpected_failure

_OUTSIDE_ENDINGS = (".csv.gz", ".tsv.gz", ".xlsb", ".epw", ".epw.gz")
# A file with fewer signs of a kind, or a smaller share of them, is not near it.
_LEAST_SIGNS = 2
_LEAST_SHARE = 0.25
# A file with so many signs of a kind is of no other: a submission that lacks a column is not a balance.
_SIGNS_OF_A_FAULTY_ONE = 8


class Importer(NamedTuple):
    """One kind of outside file. `nearness` looks only at the top of it; `read` is called if nothing lacks."""

    name: Text
    nearness: Callable[[OutsideFile], Nearness]
    read: Callable[[OutsideFile], list[Imported]]


def _importers(
    reader: BookReader, options: ImportOptions, hourly: Hourly, balances: BalanceImporter
) -> list[Importer]:
    """In the order in which they are tried."""

    def submission(file: OutsideFile) -> list[Imported]:
        if options.into:
            raise InputError(import_phrase("submission-into"))
        return [
            Imported.of(Book(reader.catalog, read_submission(file, reader, options), file.path), file.path)
        ]

    def weather(provider: Provider, file: OutsideFile) -> list[Imported]:
        hourly.read(file, provider)
        return []  # The books are made of all the weather files together.

    return [
        Importer(
            import_phrase("kind-submission"), partial(submission_nearness, catalog=reader.catalog), submission
        ),
        *(Importer(provider.name, provider.nearness, partial(weather, provider)) for provider in providers()),
        Importer(import_phrase("kind-balance"), balances.nearness, balances.read),
    ]


def import_all(
    files: Paths,
    output: StrPath | None,
    reader: BookReader,
    options: ImportOptions,
    progress: Progress = silent,
) -> Iterator[Outcome]:
    """A workbook for each submission, each year of a balance, and each year of all the weather together.

    With `write_mapping` and no `output`, a balance gives the draft of its mapping file alone.
    """
    sources = _sources(files, reader, options)
    refuse_overwriting(options.write_mapping, [*sources, options.into])
    target = reader.open_one(options.into) if options.into else None
    hourly = Hourly(reader, progress, options.year, target.book.year if target else None)
    balances = BalanceImporter(
        reader, options, target, only_labels=bool(options.write_mapping) and not output
    )
    importers = _importers(reader, options, hourly, balances)
    groups: list[list[Imported]] = []
    for source in sources:
        progress(terminal_phrase("reading", file=source.name)(reader.user_lang))
        try:
            with naming(source):
                groups.append(_read(OutsideFile(source), importers, reader))
        except FileError as error:
            yield Outcome.failed(source, error)
        except WorksheetsError:
            raise
        except Exception as error:
            yield unexpected_failure(source, error)
    if hourly.sources:
        from ..importers.weather.monthly_sums import weather_books

        books = list(weather_books(hourly, chosen_language(options.lang), target.book if target else None))
        groups.append([Imported.of(book, book.path or sources[0]) for book in books])
    groups = [group for group in groups if group]
    if target and len(groups) > 1:
        raise InputError(import_phrase("several-into"))
    if options.write_mapping and balances.draft_lines:
        yield from _write_mapping(Path(options.write_mapping), sources[0], balances)
    names = OutputNames([*sources, *as_paths(options.into or ())], output, ".imported.xlsx", len(groups) > 1)
    for group in groups:
        for imported in group:
            path = names.claim(unpacked_name(imported.source), imported.year, of_series=len(group) > 1)
            progress(terminal_phrase("writing", file=path.name)(reader.user_lang))
            yield _write(imported, path, target, reader, may_replace=not names.file)


def _write(
    imported: Imported, path: Path, target: Opened | None, reader: BookReader, may_replace: bool
) -> Outcome:
    try:
        made: Made = imported.make()
        written = save_book(made.book, path, target.source if target else None, may_replace, made.additions)
    except WorksheetsError as error:
        return Outcome.failed(imported.source, error)
    except Exception as error:
        return unexpected_failure(imported.source, error)
    reader.wrote(written, path)
    return Outcome.of(written, path)


def _write_mapping(path: Path, source: Path, balances: BalanceImporter) -> Iterator[Outcome]:
    """It has an outcome only where it is all that is written."""
    reader = balances.reader
    for note in save_draft(path, balances.draft()):
        reader.tell(note.text(reader.user_lang))
    if balances.only_labels:
        yield Outcome.described(source, path, balances.about_draft())
    else:
        reader.tell(join([Text(str(path), str(path)), balances.about_draft()], ": ")(reader.user_lang))


def _sources(files: Paths, reader: BookReader, options: ImportOptions) -> list[Path]:
    """A folder does not stand for the mapping file in it, nor for what an earlier import wrote there."""
    others = {
        os.path.realpath(path) for path in (options.mapping, options.write_mapping, options.into) if path
    }
    listed: list[Path] = []
    for path in as_paths(files):
        if os.path.isdir(path):
            found = files_in(path, False, reader.tell, _OUTSIDE_ENDINGS, lang=reader.user_lang)
            listed += (file for file in found if os.path.realpath(file) not in others)
        else:
            listed.append(path)
    sources = reader.files(listed)
    return [source for source in sources if not source.name.endswith(".imported.xlsx")] or sources


def _read(file: OutsideFile, importers: list[Importer], reader: BookReader) -> list[Imported]:
    # Its tabs look like those of a submission or a balance.
    if not file.is_text and any(is_cover(top, reader.catalog) for top in file.tops):
        raise FileError(import_phrase("already-ours"))
    near: dict[Text, Nearness] = {}
    for importer in importers:
        nearness = importer.nearness(file)
        if not nearness.lacks and all(own.signs < _SIGNS_OF_A_FAULTY_ONE for own in near.values()):
            return importer.read(file)
        near[importer.name] = nearness if nearness.lacks else Nearness(0, [])
    file.refuse_too_large()
    raise FileError(_refusal(near))


def _refusal(near: dict[Text, Nearness]) -> Text:
    name, nearest = max(near.items(), key=lambda item: item[1].share)
    verdict = import_phrase("no-kind")
    if nearest.signs >= _LEAST_SIGNS and nearest.share >= _LEAST_SHARE:
        lacks = Text(
            " and no ".join(own.en for own in nearest.lacks), " ni de ".join(own.fr for own in nearest.lacks)
        )
        verdict = import_phrase("nearest-kind", kind=name, lacks=lacks)
    return import_phrase("not-importable", verdict=verdict, kinds=join(near, "; "))
