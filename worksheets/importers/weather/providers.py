"""The layouts of `providers.yaml`, and where each finds its fields in a file."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from worksheet_engine.core.text import Index, Text, YamlLoader, fold

from ..importer import Nearness
from ..layout import import_phrase, starts_with
from ..outside_file import Line, OutsideFile, Table
from .units import units_of

MEASURED = ("B", "C")
DATE_FIELDS = ("year", "month", "day", "hour")
_HEADER_WITHIN_LINES = 60
_WITH_UNIT = re.compile(r"(?P<name>.+?)\s*[(\[](?P<unit>[^()\[\]]+)[)\]]\s*")


class Header(NamedTuple):
    """The line that the hours follow. `columns` count from 0; `units` are those that it names."""

    table: Table
    above: list[Line]
    line: Line
    columns: dict[str, int]
    units: dict[str, str]
    nearness: Nearness


@dataclass(frozen=True)
class Provider:
    id: str
    layout: dict[str, Any]

    @property
    def name(self) -> Text:
        return Text.of(self.layout["name"])

    def says(self, key: str) -> bool:
        return bool(self.layout.get(key) == "true")

    def nearness(self, file: OutsideFile) -> Nearness:
        return self.header_in(file).nearness

    def header_in(self, file: OutsideFile) -> Header:
        """The line that is most like this layout's header, in any tab."""
        best = Header(lambda: iter(()), [], (0, []), {}, {}, Nearness(0, self._lacks({})))
        for table in file.tables:
            for header in self._candidates(table):
                if _rank(header) > _rank(best):
                    best = header
        return best

    def _candidates(self, table: Table) -> Iterator[Header]:
        lines = list(islice(table(), int(self.layout.get("within", _HEADER_WITHIN_LINES))))
        opens = self.layout.get("opens", [])
        openings = [opens] if isinstance(opens, str) else opens
        first_field = next((fields[0] for _, fields in lines if fields and fields[0]), "")
        opens_so = starts_with(first_field, *openings)
        for position, line in enumerate(lines):
            columns, units = self._columns(line[1])
            if columns or position == 0:
                signs = opens_so + len(columns.keys() & self._needed)
                nearness = Nearness(signs + (opens_so and "after" in self.layout), self._lacks(columns))
                yield Header(table, lines[:position], line, columns, units, nearness)

    @cached_property
    def _needed(self) -> list[str]:
        fields = self.layout.get("headings") or self.layout["positions"]
        return [*(["time"] if "time" in fields else DATE_FIELDS), *MEASURED]

    def _lacks(self, columns: dict[str, int]) -> list[Text]:
        if "after" in self.layout:
            return [] if columns else [import_phrase("lacks-line", name=self.layout["after"])]
        lacking = (self.layout["headings"][name][0] for name in self._needed if name not in columns)
        return [import_phrase("lacks-column", name=heading) for heading in lacking]

    @cached_property
    def _index(self) -> Index[str]:
        return Index(self.layout["headings"].items())

    def _columns(self, fields: list[str]) -> tuple[dict[str, int], dict[str, str]]:
        if "after" in self.layout:
            is_header = bool(fields) and fold(fields[0]) == fold(self.layout["after"])
            positions = self.layout["positions"] if is_header else {}
            return {name: int(position) - 1 for name, position in positions.items()}, {}
        columns: dict[str, int] = {}
        units: dict[str, str] = {}
        for column, heading in enumerate(fields):
            if not heading or heading[0].isdigit():
                continue
            name, unit = self._field(heading)
            if name == "time" and "time" in columns:  # With both `date` and `time`, the second is the hour.
                name = "hour"
            if name and name not in columns:
                columns[name] = column
                if unit:
                    units[name] = unit
        return columns, units

    def _field(self, heading: str) -> tuple[str | None, str]:
        """The field that a heading names, and the unit that it has in brackets."""
        if split := _WITH_UNIT.fullmatch(heading[:200]):
            name = self._index.one(split["name"])
            if name in MEASURED and fold(split["unit"]) in units_of(name):
                return name, split["unit"]
        return self._index.one(heading), ""


def _rank(header: Header) -> tuple[bool, int, int]:
    return not header.nearness.lacks, header.nearness.signs, len(header.columns)


@cache
def providers() -> list[Provider]:
    text = Path(__file__).with_name("providers.yaml").read_text(encoding="utf-8")
    return [Provider(name, layout) for name, layout in yaml.load(text, YamlLoader).items()]
