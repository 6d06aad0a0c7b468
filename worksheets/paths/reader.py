"""Turns the paths that a user gives into books: the catalog, folders, and files of any kind."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TypeAlias

from worksheet_engine.calculation.book import Book
from worksheet_engine.declaration.catalog import Catalog
from worksheet_engine.declaration.loader import load_catalog
from worksheet_engine.errors import FileError, InputError
from worksheet_engine.reading.open_file import Opened, read_inputs

from ..wording.phrases import refusal
from .folders import files_in

StrPath: TypeAlias = str | os.PathLike[str]
Paths: TypeAlias = StrPath | Iterable[StrPath]
Progress: TypeAlias = Callable[[str], None]

BUNDLED = Path(__file__).parent.with_name("catalog")


def as_paths(paths: Paths) -> tuple[Path, ...]:
    try:
        return (Path(paths),) if isinstance(paths, str | os.PathLike) else tuple(map(Path, paths))
    except TypeError:
        raise InputError(refusal("not-a-path", given=repr(paths))) from None


def silent(message: str) -> None:
    """The progress of a job that nobody watches."""


def _unwatched(book: Book, path: Path) -> None:
    """For a caller that needs no more of a written workbook than its outcome."""


@dataclass(frozen=True)
class BookReader:
    """`folders` hold declarations; `decimal` settles `1,200`; `tell` hears of skipped files.

    `user_lang` is the language of what `tell` hears and of a job's progress. It is never a workbook's.
    """

    folders: tuple[Path, ...] = ()
    decimal: str | None = None
    tell: Progress = silent
    user_lang: str = "en"
    # Is given each book that a job has written, and its file, in the process that wrote it.
    wrote: Callable[[Book, Path], None] = _unwatched

    def __post_init__(self) -> None:
        if self.decimal not in (None, ",", "."):
            raise InputError(refusal("decimal-mark", given=str(self.decimal)))

    @property
    def catalog(self) -> Catalog:
        changed = tuple(
            f.stat().st_mtime_ns for folder in self.folders for f in folder.rglob("*") if f.is_file()
        )
        return _catalog(self.folders, changed)

    def files(self, paths: Paths, to_fill: bool = False, output: Path | None = None) -> list[Path]:
        """Each file once. A folder stands for the workbooks and tables in it, but for the job's `output`."""
        found: dict[str, Path] = {}
        for path in as_paths(paths):
            listed = files_in(path, to_fill, self.tell, lang=self.user_lang) if os.path.isdir(path) else None
            for file in [path] if listed is None else listed:
                if listed is None or not output or os.path.realpath(file) != os.path.realpath(output):
                    found.setdefault(os.path.realpath(file), file)
        if not found:
            raise InputError(refusal("no-file"))
        return list(found.values())

    def open_all(self, paths: Paths, failed: Callable[[FileError], None] | None = None) -> Iterator[Opened]:
        """One at a time. With `failed`, a file that cannot be read goes to it, and the rest still come."""
        catalog = self.catalog
        for path in self.files(paths):
            try:
                read = read_inputs(path, catalog, self.decimal)
            except FileError as error:
                if not failed:
                    raise
                failed(error)
                continue
            if isinstance(read, Opened):
                yield read
            else:
                yield from (Opened(Book(catalog, inputs, path)) for inputs in read)

    def open_one(self, path: StrPath, year: int | None = None) -> Opened:
        """The only book in a file or a folder, or that of `year` in a series."""
        matching = [opened for opened in self.open_all(path) if year is None or opened.book.year == year]
        if not matching:
            raise InputError(refusal("no-such-year", file=str(path), year=str(year)))
        if len(matching) > 1:
            raise InputError(refusal("several-books", file=str(path), count=len(matching)))
        return matching[0]

    def books(self, paths: Paths, failed: Callable[[FileError], None] | None = None) -> Iterator[Book]:
        return (opened.book for opened in self.open_all(paths, failed))

    def one(self, path: StrPath, year: int | None = None) -> Book:
        return self.open_one(path, year).book


@cache
def _catalog(folders: tuple[Path, ...], changed: tuple[int, ...]) -> Catalog:
    catalog = load_catalog([BUNDLED, *dict.fromkeys(folder.resolve() for folder in folders)])
    catalog.first_release_file = BUNDLED / "defaults-1.0.csv"
    if folders:  # The bundled declarations are verified by the tests.
        from worksheet_engine.calculation.verify_catalog import verify_catalog

        verify_catalog(catalog, skipped=catalog.built_in)
    return catalog
