"""Rows of plain values for the end of a tab. They are kept packed, so that a million need little memory."""

from __future__ import annotations

import io
import math
import re
import zipfile
import zlib
from collections.abc import Iterator, Mapping, Sequence
from typing import TypeAlias

from ...core.places import letters
from ...core.text import storable
from ...core.values import exact_text
from .xml_text import text_element

PlainValue: TypeAlias = str | float | None

_LONGEST_TEXT = 32_767
_END_OF_ROWS = b"</sheetData>"
_LAST_ROW_OF_DIMENSION = re.compile(rb'(<dimension ref="A1:[A-Z]+)[0-9]+')
_PIECE_BYTES = 20_000


class AppendedRows:
    """They follow `last_row`, which grows with them."""

    def __init__(self, last_row: int) -> None:
        self.last_row = last_row
        self.size = 0  # Of their XML, in bytes.
        self._packer = zlib.compressobj(1)
        self._packed = bytearray()

    def append(self, values: Sequence[PlainValue]) -> None:
        self.last_row += 1
        row = self.last_row
        cells = "".join(_cell(f"{letters(column)}{row}", value) for column, value in enumerate(values, 1))
        xml = f'<row r="{row}">{cells}</row>'.encode(errors="replace")
        self.size += len(xml)
        self._packed += self._packer.compress(xml)

    def xml(self) -> Iterator[bytes]:
        """In pieces. No row can be added afterwards."""
        self._packed += self._packer.flush()
        unpacker = zlib.decompressobj()
        for start in range(0, len(self._packed), _PIECE_BYTES):
            yield unpacker.decompress(self._packed[start : start + _PIECE_BYTES])


def _cell(name: str, value: PlainValue) -> str:
    """Text stays text, whatever it starts with. So does infinity, which no cell can hold as a number."""
    if value is None or value == "":
        return ""
    if isinstance(value, str) or not math.isfinite(value):
        text = storable(str(value))[:_LONGEST_TEXT]
        return f'<c r="{name}" t="inlineStr"><is>{text_element(text)}</is></c>'
    return f'<c r="{name}"><v>{exact_text(float(value))}</v></c>'


def with_rows(workbook: bytes, rows_by_part: Mapping[str, AppendedRows]) -> bytes:
    """`workbook` is one that we have just made, and each of those tabs has a row already."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook)) as source, zipfile.ZipFile(buffer, "w") as output:
        output.comment = source.comment
        for member in source.infolist():
            xml = source.read(member)
            entry = zipfile.ZipInfo(member.filename, member.date_time)
            entry.compress_type = zipfile.ZIP_DEFLATED
            rows = rows_by_part.get(member.filename)
            if rows is None:
                output.writestr(entry, xml)
                continue
            xml = _LAST_ROW_OF_DIMENSION.sub(rb"\g<1>%d" % rows.last_row, xml)
            before, end, after = xml.partition(_END_OF_ROWS)
            entry.file_size = len(xml) + rows.size  # By which `zipfile` knows if it needs its 64-bit form.
            with output.open(entry, "w") as part:
                part.write(before)
                part.writelines(rows.xml())
                part.write(end + after)
    return buffer.getvalue()
