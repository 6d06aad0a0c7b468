"""A file that someone else issued, opened no further than each importer needs."""

from __future__ import annotations

import csv
import gzip
import io
import os
import zlib
from collections.abc import Callable, Iterator
from functools import cached_property, partial
from itertools import islice
from pathlib import Path
from typing import BinaryIO, TypeAlias

from worksheet_engine.core.text import grouped, refusal
from worksheet_engine.errors import FileError
from worksheet_engine.formats.csv_text import MAX_LINE, decode, rows, separator_of, unguarded
from worksheet_engine.formats.file_kinds import COMPOUND, ZIP, content_of
from worksheet_engine.formats.grid import Grid, RawCell
from worksheet_engine.formats.limits import MAX_FILE_BYTES, MAX_UNPACKED_BYTES
from worksheet_engine.formats.safe_files import read_file
from worksheet_engine.formats.xlsb import is_xlsb, read_xlsb

from .layout import import_phrase

# A line's number and its fields. A plain tuple, since there may be millions.
Line: TypeAlias = tuple[int, list[str]]
# A text file or a tab. Each call gives its lines from the start.
Table: TypeAlias = Callable[[], Iterator[Line]]

MAX_PACKED_LINES = 5_000_000
# For an importer that keeps only a part of what it reads.
MAX_STREAMED_BYTES = 10_000_000_000
_GZIP = b"\x1f\x8b"
# Text that is longer than this is not held whole unless an importer asks for it.
_LONG_BYTES = 8_000_000
_PIECE_BYTES = 1_000_000
_TOP_LINES = 100
_TOP_COLUMNS = 100
# No importer looks further than this for its headings.
_SEARCHED_LINES = 5_000


class OutsideFile:
    """Text, a workbook, or either packed with gzip."""

    def __init__(self, path: Path) -> None:
        self.path = path
        is_long_on_disk = (
            os.path.isfile(path) and os.access(path, os.R_OK) and path.stat().st_size > _LONG_BYTES
        )
        # A pipe can be read only once.
        self._held = None if is_long_on_disk else read_file(path)
        with self._open() as file:
            self._is_packed = file.read(len(_GZIP)) == _GZIP
        pieces = list(islice(self._pieces(), _LONG_BYTES // _PIECE_BYTES + 1))
        self._start = b"".join(pieces)
        self.is_text = not self._start.startswith((ZIP, COMPOUND))
        self._is_long = len(pieces) > _LONG_BYTES // _PIECE_BYTES
        # UTF-16 cannot be cut at the byte that ends a line.
        self._is_streamed = (
            self._is_long and self.is_text and (self._is_packed or b"\0" not in self._start[:400])
        )

    def _open(self) -> BinaryIO:
        return self.path.open("rb") if self._held is None else io.BytesIO(self._held)

    def _pieces(self) -> Iterator[bytes]:
        """The unpacked bytes, cut at the ends of lines."""
        try:
            with self._open() as stored, gzip.GzipFile(fileobj=stored) if self._is_packed else stored as file:
                while piece := file.read(_PIECE_BYTES):
                    yield piece + file.readline(MAX_LINE)
        except (OSError, EOFError, zlib.error):
            raise FileError(
                import_phrase("damaged-gzip") if self._is_packed else refusal("truncated")
            ) from None

    @cached_property
    def _data(self) -> bytes:
        if not self._is_long:
            return self._start
        if self._is_packed:
            self.refuse_too_large()
            raise FileError(import_phrase("too-large-packed"))
        return self._held or read_file(self.path)

    def refuse_too_large(self) -> None:
        """The size of a packed file is counted, since the one that it states can be false."""
        if self._held is None and not self._is_packed and self.path.stat().st_size > MAX_FILE_BYTES:
            raise FileError(refusal("large-file", megabytes=MAX_FILE_BYTES // 10**6))
        size = lines = 0
        for piece in self._pieces() if self._is_packed and self._is_long else ():
            size += len(piece)
            lines += max(piece.count(b"\n"), piece.count(b"\r"))
            if size > MAX_UNPACKED_BYTES:
                raise FileError(import_phrase("unpacks-to-bytes", megabytes=MAX_UNPACKED_BYTES // 10**6))
            if lines > MAX_PACKED_LINES:
                raise FileError(import_phrase("unpacks-to-lines", lines=grouped(MAX_PACKED_LINES)))

    @cached_property
    def grids(self) -> list[Grid]:
        """Every cell of every tab."""
        return read_xlsb(self._data) if is_xlsb(self._data) else content_of(self._data).grids

    @cached_property
    def tops(self) -> list[Grid]:
        """At least the top left of every tab, which is enough to tell what the file is."""
        if not self.is_text:
            return self.grids
        top = Grid("")
        try:
            for number, fields in islice(self.all_lines(0), _TOP_LINES):
                for column, field in enumerate(fields[:_TOP_COLUMNS], 1):
                    if field:
                        top.put(number, column, RawCell(unguarded(field)))
        except FileError:
            self.refuse_too_large()
            raise
        return [top]

    @cached_property
    def tables(self) -> list[Table]:
        """For what is too long to hold as a grid, and is still within the usual limits."""
        if self._is_streamed:
            return [self._lines_within_limits]
        if self.is_text:
            return [partial(rows, decode(self._data))]
        return [partial(_grid_lines, grid) for grid in self.grids]

    def _lines_within_limits(self) -> Iterator[Line]:
        """The top of a file of any size can be looked at, since it may be for another importer."""
        lines = self._streamed_lines()
        yield from islice(lines, _SEARCHED_LINES)
        self.refuse_too_large()
        yield from lines

    def all_lines(self, tab: int) -> Iterator[Line]:
        """Those of a table of nearly any length. `tab` counts from 0."""
        return self._streamed_lines() if self._is_streamed else self.tables[tab]()

    def _streamed_lines(self) -> Iterator[Line]:
        separator = ""
        number = size = 0
        for piece in self._pieces():
            if (size := size + len(piece)) > MAX_STREAMED_BYTES:
                raise FileError(
                    import_phrase("unpacks-to-bytes", megabytes=grouped(MAX_STREAMED_BYTES // 10**6))
                )
            lines = io.StringIO(text := decode(piece), newline="").readlines()
            if max(map(len, lines), default=0) > MAX_LINE:
                raise FileError(refusal("long-line", characters=grouped(MAX_LINE)))
            separator = separator or separator_of(text)
            reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
            try:
                for fields in reader:
                    yield number + reader.line_num, fields
            except csv.Error:
                raise FileError(import_phrase("open-quotation", line=number + reader.line_num)) from None
            number += len(lines)


def unpacked_name(path: Path) -> Path:
    return path.with_suffix("") if path.suffix.lower() == ".gz" else path


def _grid_lines(grid: Grid) -> Iterator[Line]:
    for row in sorted(grid.rows):
        yield row, [grid.get(row, column).text for column in range(1, max(grid.rows[row]) + 1)]
