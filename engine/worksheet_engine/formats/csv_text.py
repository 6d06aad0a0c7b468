"""CSV files, whatever their encoding and separator."""

from __future__ import annotations

import codecs
import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import accumulate

from ..core.text import grouped, refusal
from ..errors import FileError
from .grid import Grid, RawCell
from .limits import MAX_CELLS

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
MAX_LINE = 100_000
MAX_FIELDS = 2 * MAX_CELLS
_SEPARATORS = ",;\t|"
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
# What "surrogateescape" makes of a byte that is not UTF-8.
_INVALID_BYTE = re.compile("[\udc80-\udcff]")
_FORMULA_START = re.compile(r"'*[=+\-@\t\r]")


def decode(data: bytes) -> str:
    encoding = _wide_encoding(data)
    with suppress(UnicodeDecodeError):
        text = data.decode(encoding) if encoding else _decode_eight_bit(data)
        text = text.lstrip("\ufeff").rstrip("\x1a\x00")
        if text[:400].count("\x00") < 3:
            return text
    raise FileError(refusal("not-text"))


def _wide_encoding(data: bytes) -> str | None:
    """UTF-16 or UTF-32, known by a byte order mark or by many zero bytes."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    if head.count(0) <= len(head) // 4:
        return None
    zeros_at_odd = head[1::2].count(0)
    zeros_at_even = head[::2].count(0)
    return "utf-16-le" if zeros_at_odd > zeros_at_even else "utf-16-be"


def _decode_eight_bit(data: bytes) -> str:
    """UTF-8, even with a few lines pasted in from Windows-1252; else Windows-1252 throughout."""
    text = data.decode("utf-8", "surrogateescape")
    invalid_count = len(_INVALID_BYTE.findall(text))
    if not invalid_count:
        return text
    non_ascii_count = len(text) - len(text.encode("ascii", "ignore"))
    valid_count = non_ascii_count - invalid_count
    if invalid_count > valid_count:
        return data.decode("cp1252")
    return _INVALID_BYTE.sub(_as_windows_1252, text)


def _as_windows_1252(invalid_byte: re.Match[str]) -> str:
    return invalid_byte[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace")


def separator_of(text: str) -> str:
    """The separator that cuts the most lines into the same number of fields."""
    if declared := re.match(r'"?sep=(.)"?\s*[\r\n]', text, re.IGNORECASE):
        return declared[1]

    def regularity(separator: str) -> tuple[int, int]:
        widths = [len(row) for _, row in _rows(text[:20_000], separator, strict=False) if len(row) > 2]
        return max(((widths.count(width), width) for width in set(widths)), default=(0, 0))

    return max(_SEPARATORS, key=regularity)


def _lines(text: str) -> Iterator[str]:
    for match in _LINE.finditer(text):
        if match.end() - match.start() > MAX_LINE:
            raise FileError(refusal("long-line", characters=grouped(MAX_LINE)))
        yield match[0]


def _rows(text: str, separator: str, strict: bool) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(_lines(text), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            yield line, row
            line = reader.line_num + 1
    except csv.Error:
        if strict:
            raise FileError(refusal("long-field", line=line)) from None


def rows(text: str) -> Iterator[tuple[int, list[str]]]:
    """Each row, with the number of the line on which it starts."""
    return _rows(text, separator_of(text), strict=True)


def read_delimited(text: str) -> Grid:
    counts = accumulate(sum(map(bool, row)) for _, row in rows(text))
    if len(text) > 2 * MAX_FIELDS and any(count > MAX_FIELDS for count in counts):
        raise FileError(refusal("many-fields", fields=grouped(MAX_FIELDS)))
    grid = Grid("")
    for line, row in rows(text):
        for column, field in enumerate(row, 1):
            if field:
                grid.put(line, column, RawCell(unguarded(field)))
    return grid


def guarded(text: str) -> str:
    """Text that a spreadsheet will not run as a formula when it opens a CSV file."""
    return "'" + text if _FORMULA_START.match(text) else text


def unguarded(field: str) -> str:
    return field[1:] if field.startswith("'") and _FORMULA_START.match(field) else field
