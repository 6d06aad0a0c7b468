"""A user's own labels: the table that `--mapping` reads, and the draft that `--write-mapping` writes."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from worksheet_engine.core.text import Index, Text, fold
from worksheet_engine.declaration.catalog import Catalog
from worksheet_engine.errors import InputError
from worksheet_engine.formats.csv_text import guarded
from worksheet_engine.formats.file_kinds import content_of
from worksheet_engine.formats.safe_files import naming, read_file
from worksheet_engine.reading.locate import find_headings

from .declared import balance_phrase
from .vocabulary import FLOW, IGNORED, NO_FIGURES, PRODUCT, TOTAL, Entry, Meanings, Vocabulary, vocabularies

_READ = ("kind", "label", "means", "sign")
_COLUMNS = (*_READ, "suggestion", "read-as")
# What multiplies a figure to give it our sign.
_SIGNS = {"1": 1, "+1": 1, "+": 1, "-1": -1, "−1": -1, "-": -1, "1.0": 1, "-1.0": -1, "1,0": 1, "-1,0": -1}


class Stated(NamedTuple):
    """What the user says of one label. `means` is as they typed it."""

    entry: Entry | None = None
    sign: int = 0
    means: str = ""


class DraftLine(NamedTuple):
    """`read_as` is None for a label that is not known."""

    side: str
    label: str
    read_as: Text | None


class Labels:
    """Our labels of both sides, and the user's, which take precedence."""

    def __init__(self, catalog: Catalog, mapping: Path | None = None) -> None:
        self.vocabularies = vocabularies(catalog)
        self._stated: dict[tuple[str, str], Stated] = {}
        self._meanings: dict[tuple[str, tuple[str, ...]], Meanings] = {}
        if mapping:
            self._read(mapping)

    def stated(self, side: str, cells: tuple[str, ...]) -> Stated:
        whole = self._stated.get((side, fold("".join(cells))))
        return whole or self._stated.get((side, fold(cells[-1])), Stated())

    def meanings(self, side: str, cells: tuple[str, ...]) -> Meanings:
        if (side, cells) not in self._meanings:
            entry = self.stated(side, cells).entry
            self._meanings[side, cells] = (
                Meanings((entry,)) if entry else self.vocabularies[side].meanings(cells)
            )
        return self._meanings[side, cells]

    def is_telling(self, side: str, label: str) -> bool:
        """Whether it shows which side of a balance it is on, as `Total` and `Other` do not."""
        meanings = self.meanings(side, (label,))
        if not meanings.entries or meanings.is_loose:
            return False
        return meanings.entries[0].use != NO_FIGURES and not meanings.entries[0].is_bare_total

    def _read(self, path: Path) -> None:
        with naming(path):
            grids = content_of(read_file(path)).grids
        index = Index((name, [name, *balance_phrase(f"mapping-{name}")]) for name in _READ)
        for grid in grids:
            heading_row, headed = find_headings(grid.top, index)
            columns = {names[0]: column for column, names in headed.items()}
            if "label" in columns and len(columns.keys() & {"means", "sign"}):
                for row in sorted(row for row in grid.rows if row > heading_row):
                    texts = {name: grid.get(row, columns.get(name, 0)).text for name in _READ}
                    self._read_line(texts, balance_phrase("mapping-line", path=str(path), line=row))
                return
        raise InputError(balance_phrase("mapping-columns", path=str(path)))

    def _read_line(self, texts: Mapping[str, str], place: Text) -> None:
        label, means, sign = texts["label"], texts["means"], texts["sign"]
        if not label or not (means or sign):
            return
        if sign and sign not in _SIGNS:
            raise InputError(balance_phrase("mapping-bad-sign", place=place, typed=sign))
        kinds = Index((side, balance_phrase(f"side-{side}")) for side in (FLOW, PRODUCT))
        sides = kinds.all(texts["kind"]) or [FLOW, PRODUCT]
        entries = {side: _entry_meant(means, label, self.vocabularies[side]) for side in sides}
        if means and not any(entries.values()):
            nearest = next(filter(None, (self.vocabularies[side].nearest(means) for side in sides)), "")
            hint = balance_phrase("nearest-label", name=nearest) if nearest else ""
            raise InputError(balance_phrase("mapping-unknown", place=place, typed=means, hint=hint))
        for side in (side for side in sides if entries[side] or not means):
            if (side, fold(label)) in self._stated:
                raise InputError(balance_phrase("mapping-twice", place=place, label=label))
            self._stated[side, fold(label)] = Stated(entries[side], _SIGNS.get(sign, 0), means)

    def draft(self, lines: Iterable[DraftLine], lang: str) -> bytes:
        """A CSV that Excel opens in columns, in that language. What the user has stated stays."""
        text = io.StringIO()
        writer = csv.writer(text, delimiter=";" if lang == "fr" else ",")
        writer.writerow(balance_phrase(f"mapping-{name}")(lang) for name in _COLUMNS)
        for side, label, read_as in sorted(lines, key=lambda line: line.read_as is not None):
            stated = self.stated(side, (label,))
            suggestion = "" if read_as else self.vocabularies[side].nearest(label)
            reading = (read_as or balance_phrase("reason-unknown"))(lang)
            kind = balance_phrase(f"side-{side}")(lang)
            writer.writerow(
                [kind, guarded(label), guarded(stated.means), stated.sign or "", suggestion, reading]
            )
        return text.getvalue().encode("utf-8-sig")


def _entry_meant(means: str, label: str, vocabulary: Vocabulary) -> Entry | None:
    """A label or a code of ours; a category or a fuel; or a reason to leave the figures out."""
    name = Text(label, label)
    order = len(vocabulary.entries)
    for reason in (IGNORED, TOTAL, "not-a-fuel"):
        if fold(means) in map(fold, balance_phrase(f"means-{reason}")):
            return Entry(label, name, reason, order=order)
    choice = vocabulary.choices.index.one(means)
    if choice and means[:1].isdigit():
        like = vocabulary.standing_for(choice)
        if like and like.use.startswith("1.D"):
            return like
        return Entry(label, name, choice, _total_for(like), order=order)
    known = vocabulary.meanings((means,)) if means else Meanings()
    if known.entries and not known.is_loose:
        return known.entries[0]
    return Entry(label, name, choice, order=order) if choice else None


def _total_for(like: Entry | None) -> Entry | None:
    """The sector that a new line of the same category is a part of."""
    if not like:
        return None
    is_sector = like.parent is not None and like.parent.use[:5] != like.use[:5]
    return like if is_sector else like.parent
