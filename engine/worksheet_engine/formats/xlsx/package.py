"""The parts of a workbook, with their relationships and content types, and the changes made to them."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Collection, Iterable
from functools import cached_property
from itertools import count
from typing import NamedTuple

from .archive import Archive
from .xml_text import (
    DECLARATION,
    RELATIONSHIPS,
    attributes_of,
    element,
    elements_named,
    in_strict_form,
    in_usual_form,
    is_strict,
)

_CONTENT_TYPES = "[Content_Types].xml"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_FORMULA = re.compile(rb"<f(?:\s[^>]*+)?>([^<]++)")
_START_BYTES = 4000
_LONGEST_FORMULA_BYTES = 100_000
_PERCENT_CODES = re.compile(r"(?:%[0-9A-Fa-f]{2})+")


class Relationship(NamedTuple):
    """`kind` is the end of its type, such as `worksheet`. `part` is empty for a link to another file."""

    id: str
    kind: str
    part: str
    xml: str


def _relationships_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def _comparable(name: str) -> str:
    """The names of parts match in any case, and may have `%20` for a space."""
    decoded = _PERCENT_CODES.sub(
        lambda codes: bytes.fromhex(codes[0].replace("%", "")).decode("latin-1"), name
    )
    return decoded.lstrip("/").lower()


def plain_word(name: str) -> bytes:
    """The longest piece of a name that XML spells in only one way, in lower case."""
    return max(re.split(r"""[&<>'"]|[^ -~]""", name), key=len).lower().encode()


def _without_prefixes(xml: str) -> str:
    return re.sub(r"<(/?)\w+:", r"<\1", xml)


class Package:
    """Changes are held here, and never reach the archive. The package itself is the part named ""."""

    def __init__(self, archive: Archive) -> None:
        self.archive = archive
        self._changes: dict[str, bytes | None] = {}
        self._names = {_comparable(name): name for name in archive.members}

    @property
    def parts(self) -> list[str]:
        return list(self._names.values())

    def find(self, name: str) -> str:
        """A part's name as the package spells it, or nothing."""
        return self._names.get(_comparable(name), "")

    def size(self, part: str) -> int:
        changed = self._changes.get(part)
        return self.archive.members[part].file_size if changed is None else len(changed)

    def read(self, part: str) -> bytes:
        return self._changes.get(part) or in_usual_form(self.archive.read(part))

    def start_of(self, part: str, size: int) -> bytes:
        changed = self._changes.get(part)
        return changed[:size] if changed else in_usual_form(self.archive.start_of(part, size))

    def text(self, part: str) -> str:
        return self.read(part).decode("utf-8", "surrogateescape")

    def mentions(self, part: str, names: Iterable[str]) -> bool:
        """False only if a part cannot hold any of these names, however they are escaped."""
        words = set(map(plain_word, names))
        if changed := self._changes.get(part):
            lowered = changed.lower()
            return any(word in lowered for word in words)
        return self.archive.mentions(part, words)

    def formulas_of(self, part: str) -> bytes:
        """Each different formula of a tab, as XML in lower case. The tab is never held whole."""
        start = self.archive.start_of(part, _START_BYTES) if part not in self._changes else b""
        is_usual = bool(start) and in_usual_form(start) == start
        formulas: set[bytes] = set()
        unfinished = b""
        for chunk in self.archive.chunks(part) if is_usual else [self.read(part)]:
            whole, bracket, rest = (unfinished + chunk).rpartition(b"<")
            formulas.update(_FORMULA.findall(whole))
            unfinished = (bracket + rest)[:_LONGEST_FORMULA_BYTES]
        return b"<".join(formulas).lower()

    def write(self, part: str, text: str) -> None:
        self._changes[part] = text.encode("utf-8", "surrogateescape")
        self._names[_comparable(part)] = part

    def add(self, pattern: str, text: str, content_type: str) -> str:
        """A new part, whose name is `pattern` with the first free number in it."""
        part = next(name for number in count(1) if not self.find(name := pattern.format(number)))
        self.write(part, text)
        self.set_content_type(part, content_type)
        return part

    def relationships(self, part: str) -> list[Relationship]:
        listing = self.find(_relationships_part(part))
        if not listing:
            return []
        found = []
        for xml in elements_named("Relationship", _without_prefixes(self.text(listing))):
            attributes = attributes_of(xml)
            target = posixpath.join(
                "/", posixpath.dirname(part), attributes.get("Target", "").replace("\\", "/")
            )
            is_external = attributes.get("TargetMode") == "External"
            linked = "" if is_external else self.find(posixpath.normpath(target))
            kind = attributes.get("Type", "").rpartition("/")[2]
            found.append(Relationship(attributes.get("Id", ""), kind, linked, xml))
        return found

    def related(self, part: str, kind: str) -> str:
        """The first part of a kind that hangs on this one, or nothing."""
        return next((link.part for link in self.relationships(part) if link.kind == kind and link.part), "")

    def linked(self, part: str, link_id: str) -> str:
        return next((link.part for link in self.relationships(part) if link.id == link_id), "")

    def link(self, part: str, kind: str, target: str) -> str:
        """Returns the id of the new relationship."""
        links = self.relationships(part)
        taken = {link.id for link in links}
        link_id = next(name for number in count(1) if (name := f"rId{number}") not in taken)
        relative = posixpath.relpath(f"/{target}", f"/{posixpath.dirname(part)}")
        xml = element("Relationship", Id=link_id, Type=f"{RELATIONSHIPS}/{kind}", Target=relative)
        self._write_relationships(part, [*(link.xml for link in links), xml])
        return link_id

    def unlink(self, part: str, link_ids: Collection[str]) -> None:
        """The parts that nothing else points at go too."""
        links = self.relationships(part)
        dropped = [link for link in links if link.id in link_ids]
        if dropped:
            self._write_relationships(part, [link.xml for link in links if link not in dropped])
        for link in dropped:
            if self.find(link.part) and not self._is_pointed_at(link.part):
                self.remove(link.part)

    def _is_pointed_at(self, part: str) -> bool:
        listings = (name for name in self.parts if name.endswith(".rels"))
        owners = (re.sub(r"_rels/([^/]*)\.rels$", r"\1", listing) for listing in listings)
        return any(link.part == part for owner in owners for link in self.relationships(owner))

    def remove(self, part: str) -> None:
        self.unlink(part, [link.id for link in self.relationships(part)])
        self._delete(part)

    def _delete(self, part: str) -> None:
        """LibreOffice declares a content type for a part's relationships too."""
        self.set_content_type(part, None)
        if name := self._names.pop(_comparable(part), ""):
            self._changes[name] = None

    def _write_relationships(self, part: str, links: list[str]) -> None:
        listing = self.find(_relationships_part(part)) or _relationships_part(part)
        if links:
            root = element("Relationships", "".join(links), xmlns=f"{_PACKAGE}/relationships")
            self.write(listing, DECLARATION + root)
        else:
            self._delete(listing)

    @cached_property
    def _content_types(self) -> dict[str, str]:
        """The declarations, by the ending or the name of the part that each is for."""
        listing = self.find(_CONTENT_TYPES)
        declared = elements_named(
            "Default|Override", _without_prefixes(self.text(listing)) if listing else ""
        )
        by_subject = {}
        for xml in declared:
            attributes = attributes_of(xml)
            by_subject[_comparable(attributes.get("PartName") or f"*.{attributes.get('Extension')}")] = xml
        return by_subject

    def set_content_type(self, part: str, content_type: str | None) -> None:
        types = self._content_types
        if content_type is None:
            types.pop(_comparable(part), None)
        else:
            types[_comparable(part)] = element("Override", PartName=f"/{part}", ContentType=content_type)

    def drop_unused_default(self, ending: str) -> None:
        if not any(part.lower().endswith(f".{ending}") for part in self.parts):
            self._content_types.pop(f"*.{ending}", None)

    @cached_property
    def is_strict(self) -> bool:
        listing = self.find(_relationships_part(""))
        return bool(listing) and is_strict(self.archive.read(listing))

    def to_bytes(self) -> bytes:
        root = element("Types", "".join(self._content_types.values()), xmlns=f"{_PACKAGE}/content-types")
        self.write(self.find(_CONTENT_TYPES) or _CONTENT_TYPES, DECLARATION + root)
        changes = {}
        for name, part in self._changes.items():
            written = in_strict_form(part) if part and self.is_strict else part
            if written is None or name not in self.archive.members or written != self.archive.read(name):
                changes[name] = written
        return self.archive.rewritten(changes)
