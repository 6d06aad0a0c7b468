"""Records as the text of a CSV or JSON file."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Iterator, Sequence

from worksheet_engine.core.values import exact_text
from worksheet_engine.formats.csv_text import guarded

from .records import Record

_PIECE_SIZE = 65_536


def as_csv(columns: Sequence[str], records: Iterable[Record]) -> Iterator[str]:
    """In pieces, so that hundreds of workbooks need no more memory than one."""
    buffer = io.StringIO()
    writer = csv.writer(buffer, lineterminator="\n")
    writer.writerow(columns)
    for record in records:
        writer.writerow([_csv_field(record.get(column)) for column in columns])
        if buffer.tell() > _PIECE_SIZE:
            yield buffer.getvalue()
            buffer.seek(0)
            buffer.truncate()
    yield buffer.getvalue()


def _csv_field(value: object) -> object:
    if isinstance(value, float):
        return exact_text(value)
    if isinstance(value, str):
        return guarded(value)
    return value


def as_json(records: Iterable[Record]) -> Iterator[str]:
    import json

    is_first = True
    for record in records:
        separator = "[\n" if is_first else ",\n"
        yield separator + json.dumps(record, ensure_ascii=False)
        is_first = False
    yield "[]\n" if is_first else "\n]\n"
