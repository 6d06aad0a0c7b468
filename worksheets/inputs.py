"""Turns the paths that a user gives into books: the catalog, folders, and files of any kind."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TypeAlias

from worksheet_engine.book import Book
from worksheet_engine.declaration.catalog import Catalog
from worksheet_engine.declaration.loader import load_catalog
from worksheet_engine.errors import FileError, InputError
from worksheet_engine.opening import read_inputs

StrPath: TypeAlias = str | os.PathLike[str]
Paths: TypeAlias = StrPath | Iterable[StrPath]
Progress: TypeAlias = Callable[[str], None]

BUNDLED = Path(__file__).with_name("catalog")
_READABLE = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv")
_FILLED = re.compile(r"(.*)\.filled\.xls[xm]", re.IGNORECASE)
_OUR_TABLES = (b"country,year,worksheet,", b"worksheet,row,column,origin,old,")


def as_paths(paths: Paths) -> tuple[Path, ...]:
    return (Path(paths),) if isinstance(paths, str | os.PathLike) else tuple(map(Path, paths))


def silent(message: str) -> None:
    """The progress of a job that nobody watches."""


@dataclass(frozen=True)
class Reader:
    """`folders` hold the user's own declarations; `decimal` settles numbers such as `1,200`."""

    folders: tuple[Path, ...] = ()
    decimal: str | None = None
    editable: bool = False

    def __post_init__(self) -> None:
        if self.decimal not in (None, ",", "."):
            raise InputError(f"the decimal mark is ',' or '.', not '{self.decimal}'")

    @property
    def catalog(self) -> Catalog:
        changed = tuple(
            f.stat().st_mtime_ns for folder in self.folders for f in folder.rglob("*") if f.is_file()
        )
        return _catalog(self.folders, changed)

    def books(self, paths: Paths, failed: Callable[[FileError], None] | None = None) -> Iterator[Book]:
        """One at a time. With `failed`, a file that cannot be read goes to it, and the rest still come."""
        catalog = self.catalog
        for path in expand(paths):
            try:
                read = read_inputs(path, catalog, self.decimal, editable=self.editable)
            except FileError as error:
                if not failed:
                    raise
                failed(error)
            else:
                yield from [read] if isinstance(read, Book) else (Book(catalog, own, path) for own in read)

    def one(self, path: StrPath, year: int | None = None) -> Book:
        """The only book in a file or a folder, or that of `year` in a series."""
        books = [book for book in self.books(path) if year is None or book.year == year]
        if len(books) != 1:
            found = f"{len(books)} workbooks or years" if books else f"nothing for {year}"
            raise InputError(f"{path}: holds {found}; name one file, and for a series one --year")
        return books[0]


@cache
def _catalog(folders: tuple[Path, ...], changed: tuple[int, ...]) -> Catalog:
    catalog = load_catalog([BUNDLED, *dict.fromkeys(folder.resolve() for folder in folders)])
    if folders:  # The bundled declarations are verified by the tests.
        from worksheet_engine.verify import verify

        verify(catalog)
    return catalog


def expand(paths: Paths, to_fill: bool = False) -> list[Path]:
    """Each file once, with a folder standing for the workbooks and tables in it."""
    found: dict[str, Path] = {}
    for path in as_paths(paths):
        for file in _in_folder(path, to_fill) if os.path.isdir(path) else [path]:
            found.setdefault(os.path.realpath(file), file)
    if not found:
        raise InputError("no file was named; give a workbook, a values table or a folder")
    return list(found.values())


def _in_folder(folder: Path, to_fill: bool) -> list[Path]:
    try:
        files = sorted(
            file for file in folder.iterdir() if file.suffix.lower() in _READABLE and file.is_file()
        )
    except OSError as error:
        raise FileError(f"{folder}: cannot be read ({error.strerror}); check its permissions") from None
    files = [file for file in files if not file.name.startswith(("~$", "."))]
    files = [file for file in files if not _is_our_table(file)] or files
    stems = {file.stem for file in files}

    def is_repeat(file: Path) -> bool:
        """A filled copy counts only where what it was made from is not there."""
        filled = _FILLED.fullmatch(file.name)
        return bool(filled and (to_fill or {filled[1], re.sub(r"(-[0-9]+)+$", "", filled[1])} & stems))

    if kept := [file for file in files if not is_repeat(file)]:
        return kept
    raise FileError(
        f"{folder}: no workbook or table here{' but filled ones' if files else ''}; name the files"
    )


def _is_our_table(file: Path) -> bool:
    try:
        with file.open("rb") as opened:
            start = opened.read(80)
    except OSError:
        return False
    return start.startswith(_OUR_TABLES) and (b",origin," in start or b",tonnes" in start)
