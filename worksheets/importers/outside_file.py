"""A file that someone else issued, opened no further than each importer needs."""

from __future__ import annotations

import csv
import gzip
import io
import zlib
from collections.abc import Callable, Iterator
from functools import cached_property, partial
from itertools import islice
from pathlib import Path
from typing import TypeAlias

from worksheet_engine.errors import FileError
from worksheet_engine.formats.csv_text import MAX_LINE, decode, rows, separator_of, unguarded
from worksheet_engine.formats.file_kinds import COMPOUND, ZIP, content_of
from worksheet_engine.formats.grid import Grid, RawCell
from worksheet_engine.formats.limits import MAX_UNPACKED_BYTES
from worksheet_engine.formats.safe_files import read_file

# A line's number and its fields. A plain tuple, since there may be millions.
Line: TypeAlias = tuple[int, list[str]]
# A text file or a tab. Each call gives its lines from the start.
Table: TypeAlias = Callable[[], Iterator[Line]]

MAX_PACKED_LINES = 5_000_000
_GZIP = b"\x1f\x8b"
# A gzip file that unpacks to more than this is never held whole.
_PIECE_BYTES = 8_000_000
_TOP_LINES = 100
_TOP_COLUMNS = 60
_SMALLER = "unpack it, and keep only the lines and columns that you need"


class OutsideFile:
    """Text, a workbook, or either packed with gzip."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._data = read_file(path)
        self._is_streamed = False
        if self._data.startswith(_GZIP):
            self._is_streamed = _unpacked_size(self._data) > _PIECE_BYTES
            if not self._is_streamed:
                self._data = b"".join(_pieces(self._data))
        self.is_text = not self._data.startswith((ZIP, COMPOUND))

    @cached_property
    def grids(self) -> list[Grid]:
        """Every cell of every tab."""
        if self._is_streamed:
            raise FileError("is too large to be read packed; unpack it")
        return content_of(self._data).grids

    @cached_property
    def tops(self) -> list[Grid]:
        """At least the top left of every tab, which is enough to tell what the file is."""
        if not self.is_text:
            return self.grids
        top = Grid("")
        for number, fields in islice(self.tables[0](), _TOP_LINES):
            for column, field in enumerate(fields[:_TOP_COLUMNS], 1):
                if field:
                    top.put(number, column, RawCell(unguarded(field)))
        return [top]

    @cached_property
    def tables(self) -> list[Table]:
        """For what is too long to hold as a grid."""
        if self._is_streamed:
            return [partial(_streamed_lines, self._data)]
        if self.is_text:
            return [partial(rows, decode(self._data))]
        return [partial(_grid_lines, grid) for grid in self.grids]


def unpacked_name(path: Path) -> Path:
    return path.with_suffix("") if path.suffix.lower() == ".gz" else path


def _grid_lines(grid: Grid) -> Iterator[Line]:
    for row in sorted(grid.rows):
        yield row, [grid.get(row, column).text for column in range(1, max(grid.rows[row]) + 1)]


def _pieces(packed: bytes) -> Iterator[bytes]:
    """The unpacked bytes, cut at the ends of lines."""
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(packed)) as file:
            while piece := file.read(_PIECE_BYTES):
                yield piece + file.readline(MAX_LINE)
    except (OSError, EOFError, zlib.error):
        raise FileError("is a damaged or unfinished gzip file; download it again") from None


def _unpacked_size(packed: bytes) -> int:
    """Counted, since the size that the file states can be false."""
    size = lines = 0
    for piece in _pieces(packed):
        size += len(piece)
        lines += max(piece.count(b"\n"), piece.count(b"\r"))
        if size > MAX_UNPACKED_BYTES:
            raise FileError(f"unpacks to over the limit of {MAX_UNPACKED_BYTES // 10**6} MB; {_SMALLER}")
        if lines > MAX_PACKED_LINES:
            raise FileError(f"unpacks to over the limit of {MAX_PACKED_LINES:,} lines; {_SMALLER}")
    return size


def _streamed_lines(packed: bytes) -> Iterator[Line]:
    separator = ""
    number = 0
    for piece in _pieces(packed):
        lines = io.StringIO(text := decode(piece), newline="").readlines()
        if max(map(len, lines), default=0) > MAX_LINE:
            raise FileError(f"has a line over the limit of {MAX_LINE:,} characters; check that it is a table")
        separator = separator or separator_of(text)
        reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
        try:
            for fields in reader:
                yield number + reader.line_num, fields
        except csv.Error:
            raise FileError(f"line {number + reader.line_num}: a quotation mark is open; close it") from None
        number += len(lines)
