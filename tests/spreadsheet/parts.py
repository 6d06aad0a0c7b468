"""A workbook as the parts of its zip, read and edited without the product's code."""

import io
import posixpath
import re
import zipfile
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree import ElementTree

from openpyxl.formula.translate import Translator

TYPES = "[Content_Types].xml"
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
NO_LINKS = (
    b'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"></Relationships>'
)


class Link(NamedTuple):
    """`part` is empty if the target is outside the package."""

    id: str
    kind: str
    part: str
    target: str


class Cell(NamedTuple):
    formula: str | None
    value: str | float | None
    attributes: dict


def local(name):
    return name.rpartition("}")[2]


def links_part(part):
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def link_id(element):
    return next((value for name, value in element.items() if name.endswith("}id")), None)


def canonical(element):
    """Equal for elements that differ only in how they are spelt."""
    return element.tag, dict(element.attrib), element.text or "", [canonical(child) for child in element]


class Parts(dict):
    @classmethod
    def of(cls, source):
        """`source` is a path, or a file's bytes."""
        with zipfile.ZipFile(io.BytesIO(source) if isinstance(source, bytes) else source) as archive:
            return cls({name: archive.read(name) for name in archive.namelist() if not name.endswith("/")})

    def to_bytes(self):
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            for name, data in self.items():
                archive.writestr(name, data)
        return buffer.getvalue()

    def save(self, path):
        path.write_bytes(self.to_bytes())
        return path

    def text(self, part):
        return self[part].decode()

    def xml(self, part):
        return ElementTree.fromstring(self[part])

    def links(self, part):
        """The links of the package itself are those of the part `""`."""
        if links_part(part) not in self:
            return []
        return [_link(part, element) for element in self.xml(links_part(part))]

    def related(self, part, kind):
        return next((link.part for link in self.links(part) if link.kind == kind), None)

    def hanging_on(self, part):
        """The parts that are reached from this one."""
        found, waiting = set(), [part]
        while waiting:
            new = {link.part for link in self.links(waiting.pop()) if link.part} - found
            found |= new
            waiting += new
        return found

    @property
    def workbook(self):
        return self.related("", "officeDocument")

    @property
    def tabs(self):
        """The part of each tab, by name."""
        parts = {link.id: link.part for link in self.links(self.workbook)}
        sheets = self.xml(self.workbook).iterfind("{*}sheets/*")
        return {sheet.get("name"): parts.get(link_id(sheet)) for sheet in sheets}

    @property
    def names(self):
        """The formula of each defined name, by its name and the tab that it belongs to."""
        tabs = dict(enumerate(self.tabs))
        defined = self.xml(self.workbook).iterfind("{*}definedNames/*")
        return {
            (name.get("name"), tabs.get(int(name.get("localSheetId", -1)))): name.text for name in defined
        }

    def content_types(self):
        """The content type of each part, or None."""
        listed = self.xml(TYPES)
        by_name = {each.get("PartName", "").lower(): each.get("ContentType") for each in listed}
        by_ending = {each.get("Extension", "").lower(): each.get("ContentType") for each in listed}
        return {
            part: by_name.get(f"/{part.lower()}") or by_ending.get(part.lower().rpartition(".")[2])
            for part in self
        }

    def strings(self):
        part = self.related(self.workbook, "sharedStrings")
        return self.xml(part).findall("{*}si") if part else []

    def cells(self, tab):
        """A shared formula is spelt out for each of its cells."""
        strings = self.strings()
        masters = {}
        cells = {}
        for cell in self.xml(self.tabs[tab]).iterfind("{*}sheetData/*/{*}c"):
            cells[cell.get("r")] = Cell(_formula(cell, masters), _value(cell, strings), cell.attrib)
        return cells

    def comments(self, tab):
        part = self.related(self.tabs[tab], "comments")
        comments = self.xml(part).iterfind(".//{*}comment") if part else ()
        return {comment.get("ref"): "".join(comment.itertext()) for comment in comments}

    def replace(self, part, pattern, new):
        """Replaces the first match, of which there must be one."""
        text, count = re.subn(pattern, new, self.text(part), count=1, flags=re.DOTALL)
        assert count, f"{pattern} is not in {part}"
        self[part] = text.encode()

    def insert(self, part, before, text):
        self.replace(part, f"(?={before})", lambda _: text)

    def add(self, part, data, content_type):
        self[part] = data.encode() if isinstance(data, str) else data
        self.insert(TYPES, "</Types>", f'<Override PartName="/{part}" ContentType="{content_type}"/>')

    def link(self, source, kind, part):
        """Returns the id of the new link. `kind` is a whole address, or the end of a usual one."""
        self.setdefault(links_part(source), NO_LINKS)
        identifier = f"rId{1000 + len(self.links(source))}"
        address = kind if ":" in kind else f"{RELATIONSHIPS}/{kind}"
        target = posixpath.relpath(f"/{part}", f"/{posixpath.dirname(source)}")
        link = f'<Relationship Id="{identifier}" Type="{address}" Target="{target}"/>'
        self.insert(links_part(source), "</Relationships>", link)
        return identifier

    def add_tab(self, name, xml):
        number = 100 + len(self.tabs)
        part = f"xl/worksheets/sheet{number}.xml"
        self.add(part, xml, "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml")
        identifier = self.link(self.workbook, "worksheet", part)
        sheet = f'<sheet name="{name}" sheetId="{number}" xmlns:r="{RELATIONSHIPS}" r:id="{identifier}"/>'
        self.insert(self.workbook, "</sheets>", sheet)
        return part


def _link(source, element):
    target = element.get("Target", "")
    path = posixpath.normpath(posixpath.join("/", posixpath.dirname(source), unquote(target)))
    is_outside = element.get("TargetMode") == "External" or target.startswith("#")
    kind = element.get("Type", "").rpartition("/")[2]
    return Link(element.get("Id"), kind, "" if is_outside else path.lstrip("/"), target)


def _formula(cell, masters):
    formula = cell.find("{*}f")
    if formula is None:
        return None
    if formula.get("t") != "shared":
        return formula.text
    if formula.text:
        masters[formula.get("si")] = (f"={formula.text}", cell.get("r"))
        return formula.text
    return Translator(*masters[formula.get("si")]).translate_formula(cell.get("r"))[1:]


def _value(cell, strings):
    kind = cell.get("t", "n")
    stored = cell.findtext("{*}v")
    if kind == "inlineStr":
        return "".join(cell.itertext())
    if not stored:
        return None
    if kind == "s":
        return "".join(strings[int(stored)].itertext())
    return float(stored) if kind == "n" else stored
