"""The flows and the products that we know, and what a balance's label may mean."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cache
from typing import Any, NamedTuple

from worksheet_engine.core.text import Text, fold, without_footnotes
from worksheet_engine.declaration.catalog import Catalog
from worksheet_engine.declaration.model import Choices

from .declared import declared, layout

FLOW, PRODUCT = "flow", "product"
# The uses that the code itself gives.
TOTAL, UNKNOWN, IGNORED, NO_FIGURES = "total", "unknown", "ignored", "no-figures"

_CODE = re.compile(r"[A-Z][A-Z0-9_-]+")
_NUMBERING = re.compile(r"^\W*(?:[0-9]{1,2}(?:\.[0-9]{1,2})*[.)]?|[A-Za-z][.)]|[IVX]+\.)\s+")
# Such as "(+/-)", or "(+ = draw)".
_ABOUT_SIGNS = re.compile(r"\([^()]*[+=][^()]*\)")
_NOTE = re.compile(r"[(\[]notes? ?[0-9][0-9, ]*[)\]]", re.IGNORECASE)
_BETWEEN_STEPS = re.compile(r"\s[-–—>]\s|[:()]")
_LONGEST_LABEL = 300
_LEAST_LIKENESS = 0.72


@dataclass(eq=False)
class Entry:
    """One flow or product. The head of flows.yaml explains the fields. `code` is Eurostat's."""

    id: str
    name: Text
    use: str
    parent: Entry | None = None
    code: str = ""
    may_hold: tuple[str, ...] = ()
    by_fuel: Mapping[str, str] = field(default_factory=dict)
    deducts: tuple[str, ...] = ()
    assumes: str = ""
    is_stand_in: bool = False
    covers: bool = False
    needs_parts: bool = False
    is_secondary: bool = False
    order: int = 0

    @property
    def lineage(self) -> list[Entry]:
        """Itself, its total, and so on."""
        return [self, *self.parent.lineage] if self.parent else [self]

    @property
    def is_bare_total(self) -> bool:
        return self.name.en == "Total" and not self.parent

    def can_hold(self, other: Entry) -> bool:
        """Whether some balances count the other in this one, though it is no declared part of it."""
        return any(own.id in self.may_hold for own in other.lineage)


class Meanings(NamedTuple):
    """What a label may mean, the usual meaning first. If it `is_loose`, it has no usual one."""

    entries: tuple[Entry, ...] = ()
    is_loose: bool = False
    is_eurostats: bool = False


def key_of(label: str) -> str:
    """The same for the spellings of one label."""
    label = _NUMBERING.sub("", _without_asides(label[:_LONGEST_LABEL]))
    key = fold(re.sub(r"&|\b(?:and|et)\b", "", label, flags=re.IGNORECASE))
    return _trimmed(key, "openings", "endings")


def _without_asides(label: str) -> str:
    return _ABOUT_SIGNS.sub("", _NOTE.sub("", without_footnotes(label)))


def _trimmed(key: str, openings: str, endings: str) -> str:
    """Without the words that two lists of layout.yaml have."""
    key = next((key.removeprefix(word) for word in _folded(openings) if key.startswith(word)), key)
    return next((key.removesuffix(word) for word in _folded(endings) if key.endswith(word)), key)


def is_marked_as_part(label: str) -> bool:
    return fold(label).startswith(_folded("openings"))


@cache
def _folded(words: str) -> tuple[str, ...]:
    """The longest first."""
    return tuple(sorted(map(fold, layout(words)), key=len, reverse=True))


@cache
def _empty_steps() -> list[str]:
    return [key_of(step) for step in layout("empty-steps")]


def _listed(names: str) -> list[str]:
    return [name.strip() for name in names.split(";") if name.strip()]


class Vocabulary:
    """One side of a balance. `choices` are the categories, or the fuels, that its entries go to."""

    def __init__(self, side: str, choices: Choices) -> None:
        self.side = side
        self.choices = choices
        self.entries: dict[str, Entry] = {}
        self._named: dict[str, list[Entry]] = {}
        self._loose: dict[str, list[Entry]] = {}
        self._spellings: dict[str, str] = {}
        for name, fields in declared(f"{side}s").items():
            self._declare(name, fields)
        self._accept_names_of_choices()

    def _declare(self, name: str, fields: Mapping[str, Any]) -> None:
        label, *aliases = _listed(fields["names"])
        parent = self.entries[fields["in"]] if "in" in fields else None
        entry = Entry(
            name,
            Text.of(label),
            fields.get("use") or (parent.use if parent else ""),
            parent,
            code=name if _CODE.fullmatch(name) else "",
            may_hold=tuple(fields.get("may-hold", ())),
            by_fuel=fields.get("by-fuel", {}),
            deducts=tuple(fields.get("deducts", ())),
            assumes=fields.get("assumes", ""),
            is_stand_in="stand-in" in fields,
            covers="covers" in fields,
            is_secondary="secondary" in fields or bool(parent and parent.is_secondary),
            needs_parts="needs-parts" in fields,
        )
        self._add(entry, [*entry.name, *aliases, entry.code])
        for loose in _listed(fields.get("loose", "")):
            self._loose.setdefault(key_of(loose), []).append(entry)
        for part in _listed(fields.get("parts", "")):
            spellings = part.split(" | ")
            label = next(own for own in spellings if "_" not in own)
            self._add(
                Entry(spellings[0], Text(label, label), entry.use, entry, is_secondary=entry.is_secondary),
                spellings,
            )

    def _add(self, entry: Entry, names: Iterable[str]) -> None:
        entry.order = len(self.entries)
        self.entries[entry.id] = entry
        for name in filter(None, names):
            if entry.use != NO_FIGURES and not _CODE.fullmatch(name):
                self._spellings.setdefault(key_of(name), name)
            named = self._named.setdefault(key_of(name), [])
            if entry not in named:
                named.append(entry)

    def _accept_names_of_choices(self) -> None:
        for spelling, choice in self.choices.spellings.items():
            if entry := self.standing_for(choice):
                self._named.setdefault(key_of(spelling), [entry])

    def standing_for(self, choice: str) -> Entry | None:
        """The entry that is most plainly this category or fuel."""
        users = [entry for entry in self.entries.values() if entry.use == choice and not entry.is_stand_in]
        alike = {fold(name) for name, own in self.choices.spellings.items() if own == choice}
        return min(users, key=lambda entry: (fold(entry.name.en) not in alike, not entry.code), default=None)

    def is_chosen(self, entry: Entry | None) -> bool:
        """Whether its use is a category, or a fuel."""
        return entry is not None and entry.use in self.choices.options

    def meanings(self, cells: tuple[str, ...]) -> Meanings:
        """Of a label that stands in one cell or several. Nothing is matched by likeness."""
        for cell in cells:
            if coded := self._by_code(cell.partition(":")[0].strip()):
                return Meanings((coded,), is_eurostats=True)
        whole = self._by_name(key_of(" ".join(cells)))
        is_eurostats = any(step in fold(cell) for cell in cells for step in _folded("eurostats-steps"))
        is_eurostats &= not any("nonenergy" in fold(cell) for cell in cells)
        found = whole if whole.entries else self._by_steps(list(self._steps(cells)))
        found = found if found.entries else self._said_twice(cells[-1])
        if not found.entries and len(cells) > 1:
            # A heading above a label may be one that we do not know, or may belong to its neighbour.
            found = self.meanings(cells[-1:])
        return found._replace(is_eurostats=is_eurostats and bool(found.entries))

    def _by_code(self, text: str) -> Entry | None:
        text = text.upper() if "_" in text else text
        if not _CODE.fullmatch(text) or text.lower() == TOTAL:
            return None
        if text in self.entries:
            return self.entries[text]
        covering = (entry for entry in self.entries.values() if entry.covers)
        return next((own for own in covering if text.startswith(own.code.removesuffix("_E") + "_")), None)

    def _by_name(self, key: str) -> Meanings:
        if key not in self._named and key not in self._loose:
            key = _trimmed(key, "group-openings", "group-endings")
        named = self._named.get(key, [])
        loose = self._loose.get(key, [])
        return Meanings((*named, *loose), is_loose=bool(loose) and not named)

    def _said_twice(self, label: str) -> Meanings:
        """Such as `Imports / Importations`."""
        first, *others = (self._by_name(key_of(half)) for half in label.split("/"))
        shared = tuple(own for own in first.entries if others and all(own in half.entries for half in others))
        return Meanings(shared, first.is_loose and bool(shared))

    def _steps(self, cells: tuple[str, ...]) -> Iterator[str]:
        """A label such as `Industry - Iron and steel` is a path. Brackets may be a part of one step."""
        for cell in cells:
            for piece in re.split(r"\s[-–—>]\s", _without_asides(cell)):
                is_known = self._by_name(key_of(piece)).entries
                for step in [piece] if is_known else _BETWEEN_STEPS.split(piece):
                    if (key := key_of(step)) and key not in _empty_steps():
                        yield key

    def _by_steps(self, steps: list[str]) -> Meanings:
        """The entries that one step names, while each other step names them or a total above them."""
        named = [self._by_name(step) for step in steps]
        if len(named) == 1:
            return named[0]
        candidates = dict.fromkeys(entry for meanings in named for entry in meanings.entries)

        def fits(entry: Entry, meanings: Iterable[Meanings]) -> bool:
            return all(not set(step.entries).isdisjoint(entry.lineage) for step in meanings)

        if fitting := tuple(entry for entry in candidates if fits(entry, named)):
            return Meanings(fitting)
        known = [meanings for meanings in named if meanings.entries]
        covering = [entry for entry in candidates if entry.covers]
        covering = [
            entry for entry in covering if not entry.parent or (len(known) > 1 and fits(entry, known[:2]))
        ]
        return Meanings(tuple(sorted(covering, key=lambda entry: len(entry.lineage))[:1]))

    def nearest(self, label: str) -> str:
        """For a suggestion alone: the name most like the label, or else the longest that is a part of it."""
        key = key_of(label)
        contained = sorted(
            (own for own in self._spellings if len(own) > 3 and own in key), key=len, reverse=True
        )
        close = get_close_matches(key, self._spellings, n=1, cutoff=_LEAST_LIKENESS) or contained
        return self._spellings[close[0]] if close else ""


def vocabularies(catalog: Catalog) -> dict[str, Vocabulary]:
    columns = catalog.worksheets[layout("sectoral")["worksheet"]].columns
    return {
        side: Vocabulary(side, catalog.choices[columns[column].rule.choices])
        for side, column in ((FLOW, "category"), (PRODUCT, "fuel"))
    }
