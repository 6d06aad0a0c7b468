"""Edits XML as text, so that all that we do not touch stays as it was, prefixes and unknown elements too."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterable, Mapping, Sequence

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_TAG = re.compile(r"""<!--.*?-->|<(/?)([\w:.-]+)((?:[^'">]+|"[^"]*"|'[^']*')*+)>""", re.DOTALL)
_ATTRIBUTE = re.compile(r"""([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_ENTITY = re.compile(r"&(?:#x([0-9A-Fa-f]{1,6})|#([0-9]{1,7})|(lt|gt|amp|quot|apos));|<!\[CDATA\[(.*?)\]\]>")
_ENTITIES = {"lt": "<", "gt": ">", "amp": "&", "quot": '"', "apos": "'"}
_EXCEL_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_NEEDS_EXCEL_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)|\r")
_PREFIXED_ROOT = re.compile(rb"<(\w+):\w+\s[^>]*?xmlns:\1=[\"']" + re.escape(MAIN.encode()))
_STRICT_NAMESPACES = {
    b"purl.oclc.org/ooxml/officeDocument/relationships": RELATIONSHIPS.removeprefix("http://").encode(),
    b"purl.oclc.org/ooxml/spreadsheetml/main": MAIN.removeprefix("http://").encode(),
    b"purl.oclc.org/ooxml/drawingml/": b"schemas.openxmlformats.org/drawingml/2006/",
}


def escape(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def unescape(xml: str) -> str:
    if "<" in xml or "&#" in xml:
        return _ENTITY.sub(_character, xml)
    if "&" not in xml:
        return xml
    text = xml.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", '"').replace("&apos;", "'")
    return text.replace("&amp;", "&")


def _character(entity: re.Match[str]) -> str:
    hexadecimal, decimal, name, section = entity.groups()
    if hexadecimal or decimal:
        return chr(min(0x10FFFF, int(hexadecimal, 16) if hexadecimal else int(decimal)))
    return _ENTITIES[name] if name else section


def without_excel_escapes(text: str) -> str:
    """In a cell's text, `_x000D_` is a carriage return, and `_x005F_` the underscore that starts one."""
    if "_x" not in text:
        return text
    return _EXCEL_ESCAPE.sub(lambda found: chr(int(found[1], 16)), text).replace("\r\n", "\n")


def text_element(text: str) -> str:
    """The text of a cell or of a comment."""
    if "_x" in text or "\r" in text:
        text = _NEEDS_EXCEL_ESCAPE.sub(lambda letter: f"_x{ord(letter[0]):04X}_", text)
    return f'<t xml:space="preserve">{escape(text)}</t>'


def attributes_in(text: str) -> dict[str, str]:
    return {name: unescape(double or single) for name, double, single in _ATTRIBUTE.findall(text)}


def attributes_of(xml: str) -> dict[str, str]:
    """Those of an element's own tag."""
    tag = _TAG.search(xml)
    return attributes_in(tag[3] or "") if tag else {}


def attribute_text(attributes: Mapping[str, object]) -> str:
    """An attribute whose value is None is left out."""
    text = ""
    for name, value in attributes.items():
        if value is not None:
            written = escape(str(value)).replace('"', "&quot;").replace("\n", "&#10;")
            text += f' {name}="{written}"'
    return text


def element(name: str, content: str = "", /, **attributes: object) -> str:
    start = f"<{name}{attribute_text(attributes)}"
    return f"{start}>{content}</{name}>" if content else f"{start}/>"


def name_of(xml: str) -> str:
    tag = _TAG.match(xml)
    return tag[2] if tag else ""


def content_of(xml: str) -> str:
    """What stands between an element's tags."""
    tag = _TAG.match(xml)
    return xml[tag.end() : xml.rindex("<")] if tag and tag.end() < len(xml) else ""


def with_attributes(xml: str, **changes: object) -> str:
    return element(name_of(xml), content_of(xml), **(attributes_of(xml) | changes))


def elements_named(name: str, xml: str) -> list[str]:
    """For elements that never hold another of the same name. `name` is a regular expression."""
    pattern = rf"""<({name})(?:\s(?:[^'">/]+|"[^"]*"|'[^']*')*+)?(?:/>|>.*?</\1\s*>)"""
    return [found[0] for found in re.finditer(pattern, xml, re.DOTALL)]


def children_of(xml: str) -> list[str]:
    """The outermost elements of an element's content."""
    children = []
    position = 0
    while tag := _TAG.search(xml, position):
        position = tag.end()
        if tag[2] and not tag[1]:
            position = _end_of_element(xml, tag)
            children.append(xml[tag.start() : position])
    return children


def _end_of_element(xml: str, start: re.Match[str]) -> int:
    if start[3].endswith("/"):
        return start.end()
    depth = 1
    same_name = re.compile(rf"<(/?){re.escape(start[2])}(?=[\s/>])")
    for found in same_name.finditer(xml, start.end()):
        tag = _TAG.match(xml, found.start())
        if tag and not tag[3].endswith("/"):
            depth += -1 if tag[1] else 1
            if not depth:
                return tag.end()
    raise ValueError(f"<{start[2]}> is not closed")


class Document:
    """A part as the list of its root's children. `order` has their names as the schema orders them."""

    def __init__(self, xml: str, order: Sequence[str]) -> None:
        root = next((tag for tag in _TAG.finditer(xml) if tag[2]), None)
        if not root:
            raise ValueError("no root element")
        self.start = xml[: root.end() - 1].removesuffix("/") + ">"
        self.end = f"</{root[2]}>"
        self.children = children_of(xml[root.end() :])
        self._order = order

    def __str__(self) -> str:
        return self.start + "".join(self.children) + self.end

    def all(self, name: str) -> list[str]:
        starts = (f"<{name}>", f"<{name} ", f"<{name}/", f"<{name}\n", f"<{name}\r", f"<{name}\t")
        return [child for child in self.children if child.startswith(starts)]

    def get(self, name: str) -> str:
        return next(iter(self.all(name)), "")

    def put(self, name: str, elements: Iterable[str]) -> None:
        """Replaces all the children of that name."""
        old = self.all(name)
        position = self.children.index(old[0]) if old else self._position_for(name)
        kept = [child for child in self.children if child not in old]
        self.children = [*kept[:position], *elements, *kept[position:]]

    def _position_for(self, name: str) -> int:
        earlier = self._order[: self._order.index(name)]
        positions = (at for at, child in enumerate(self.children, 1) if name_of(child) in earlier)
        return max(positions, default=0)

    def put_list(self, name: str, items: Sequence[str], counted: bool = True) -> None:
        """An empty list is left out, as the schema asks."""
        attributes = attributes_of(self.get(name)) | ({"count": str(len(items))} if counted else {})
        self.put(name, [element(name, "".join(items), **attributes)] if items else [])

    def update(self, name: str, **attributes: object) -> None:
        """Sets attributes of a child, which is added if it is absent."""
        self.put(name, [with_attributes(self.get(name) or element(name), **attributes)])

    def relationship_prefix(self) -> str:
        """The prefix for the `id` of a relationship, which is declared if it was not."""
        declared = re.search(rf"xmlns:(\w+)=[\"']{re.escape(RELATIONSHIPS)}[\"']", self.start)
        if declared:
            return declared[1]
        self.start = f'{self.start[:-1]} xmlns:r="{RELATIONSHIPS}">'
        return "r"


def relationship_id(xml: str) -> str:
    return next((value for name, value in attributes_of(xml).items() if name.endswith(":id")), "")


def is_strict(part: bytes) -> bool:
    return b"purl.oclc.org/ooxml/" in part[:3000]


def in_usual_form(part: bytes) -> bytes:
    """The same XML in UTF-8, with the usual namespaces and with no prefix for the main one."""
    if part.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = part.decode("utf-16", "replace")
        part = re.sub(r"^<\?xml[^>]*>\s*", DECLARATION, text).encode()
    if is_strict(part):
        for strict, usual in _STRICT_NAMESPACES.items():
            part = part.replace(strict, usual)
    root = re.search(rb"<[^?!]", part[:3000])
    if root and (prefixed := _PREFIXED_ROOT.match(part, root.start())):
        prefix = prefixed[1]
        part = part.replace(b"<%b:" % prefix, b"<").replace(b"</%b:" % prefix, b"</")
        part = part.replace(b"xmlns:%b=" % prefix, b'xmlns="%b" xmlns:%b=' % (MAIN.encode(), prefix), 1)
    return part


def in_strict_form(part: bytes) -> bytes:
    for strict, usual in _STRICT_NAMESPACES.items():
        # Strict has no name of its own for the link to a legacy drawing.
        part = re.sub(re.escape(usual) + rb"(?!/vmlDrawing)", strict, part)
    return part
