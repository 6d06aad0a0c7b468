"""Records as the text of a CSV or JSON file."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Iterator, Sequence

from worksheet_engine.core.values import exact_text
from worksheet_engine.formats.csv_text import guarded

from .records import Record


def as_csv(columns: Sequence[str], records: Iterable[Record]) -> Iterator[str]:
    """In pieces, so that hundreds of workbooks need no more memory than one."""
    buffer = io.StringIO()
    writer = csv.writer(buffer, lineterminator="\n")
    writer.writerow(columns)
    for record in records:
        values = map(record.get, columns)
        writer.writerow(
            exact_text(v) if isinstance(v, float) else guarded(v) if isinstance(v, str) else v for v in values
        )
        if buffer.tell() > 65_536:
            yield buffer.getvalue()
            buffer.seek(0)
            buffer.truncate()
    yield buffer.getvalue()


def as_json(records: Iterable[Record]) -> Iterator[str]:
    import json

    separator = "[\n"
    for record in records:
        yield separator + json.dumps(record, ensure_ascii=False)
        separator = ",\n"
    yield "[]\n" if separator == "[\n" else "\n]\n"
