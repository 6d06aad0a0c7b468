"""What Excel would repair in a workbook, or refuse to open.

A fault reads `rule: part`. It names no cell, so that it is the same fault after rows have moved.
"""

import io
import re
import zipfile
from collections import Counter
from functools import lru_cache
from xml.etree import ElementTree
from xml.parsers import expat

from openpyxl.utils import coordinate_to_tuple

from tests.spreadsheet.parts import TYPES, Parts, link_id, links_part, local
from tests.spreadsheet.sheet_rules import inspect_sheet, is_in_order, list_faults, repeats

_SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml"
WORKBOOK_TYPES = {
    ".xlsx": f"{_SPREADSHEET}.sheet.main+xml",
    ".xltx": f"{_SPREADSHEET}.template.main+xml",
    ".xlsm": "application/vnd.ms-excel.sheet.macroEnabled.main+xml",
    ".xltm": "application/vnd.ms-excel.template.macroEnabled.main+xml",
}
_WORKBOOK_ORDER = """fileVersion fileSharing workbookPr workbookProtection bookViews sheets functionGroups
    externalReferences definedNames calcPr oleSize customWorkbookViews pivotCaches smartTagPr smartTagTypes
    webPublishing fileRecoveryPr webPublishObjects extLst"""
_STYLES_ORDER = "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors extLst"
_STYLE_LISTS = {"fontId": "fonts", "fillId": "fills", "borderId": "borders", "xfId": "cellStyleXfs"}
_FIRST_CUSTOM_FORMAT = 164
_TYPED_KINDS = {"worksheet", "chartsheet", "styles", "sharedStrings", "comments", "drawing", "chart", "table"}
_LINK_PREFIX = re.compile(rb"""xmlns:(\w+)=["'][^"']*officeDocument/(?:2006/)?relationships["']""")
_BLANK_RUN = re.compile(rb"<t>\s+</t>")
_NOTE = re.compile(rb"""ObjectType=["']Note["'].*?:Row>\s*(\d+).*?:Column>\s*(\d+)""", re.DOTALL)
_SHAPE_ID = re.compile(rb"""<\w+:shape\s(?:[^>]*?\s)?id=["']([^"']+)""")


def faults(data: bytes, ending: str | None = None) -> set[str]:
    """With the `ending` of the file's name, the content type must agree with it."""
    try:
        parts = Parts.of(data)
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = archive.namelist()
    except zipfile.BadZipFile:
        return {"not a zip: package"}
    found = {("part stored twice", name) for name in repeats(name.lower() for name in names)}
    xml = [name for name in parts if name.lower().endswith((".xml", ".rels"))]
    broken = {name for name in xml if not _is_well_formed(parts[name])}
    found |= {("broken XML", name) for name in broken}
    if not any(name.endswith(".rels") or name == TYPES for name in broken):
        found.update(_Checker(parts, broken).faults(ending))
    return {f"{rule}: {part}" for rule, part in found}


@lru_cache(maxsize=200)
def _is_well_formed(data):
    if b"<!DOCTYPE" in data[:1000]:
        return False
    try:
        expat.ParserCreate(namespace_separator="}").Parse(data, True)
    except (expat.ExpatError, LookupError):
        return False
    return True


@lru_cache(maxsize=200)
def _link_ids(data):
    attributes = [rb" %s:\w+" % prefix for prefix in set(_LINK_PREFIX.findall(data))] + [b"o:relid"]
    found = (re.findall(attribute + rb"""=["']([^"']+)""", data) for attribute in attributes)
    return {identifier.decode() for identifiers in found for identifier in identifiers}


def _has_undeclared_prefix(data):
    ignorable = re.search(rb':Ignorable="([^"]*)"', data[:4000])
    return ignorable and any(b"xmlns:%s=" % prefix not in data[:4000] for prefix in ignorable[1].split())


class _Checker:
    """Each check yields a rule and the part that breaks it."""

    def __init__(self, parts, broken):
        self.parts = parts
        self.readable = parts.keys() - broken
        self.workbook = parts.workbook

    def faults(self, ending):
        if TYPES not in self.parts or self.workbook not in self.parts:
            yield "no workbook", "package"
            return
        self.types = self.parts.content_types()
        yield from self._content_types()
        yield from self._ending(ending)
        for part in ("", *self.readable):
            yield from ((rule, part or "package") for rule in self._part(part))
        if self.workbook in self.readable:
            yield from self._contents()

    def _content_types(self):
        listed = self.parts.xml(TYPES)
        names = [each.get("PartName").lower() for each in listed.iterfind("{*}Override")]
        endings = [each.get("Extension").lower() for each in listed.iterfind("{*}Default")]
        for name in repeats(names + endings):
            yield "content type given twice", name
        for name in set(names) - {f"/{part.lower()}" for part in self.parts}:
            yield "content type with no part", name
        for part, content_type in self.types.items():
            if not content_type and part != TYPES:
                yield "part with no content type", part

    def _ending(self, ending):
        content_type = self.types[self.workbook] or ""
        allowed = [WORKBOOK_TYPES.get(ending.lower())] if ending else WORKBOOK_TYPES.values()
        if content_type not in allowed:
            yield "ending disagrees with content type", self.workbook
        if self.parts.related(self.workbook, "vbaProject") and "macroEnabled" not in content_type:
            yield "macros in a plain workbook", self.workbook

    def _part(self, part):
        links = self.parts.links(part)
        if repeats(link.id for link in links):
            yield "link id given twice"
        for link in links:
            if link.part and link.part.lower() not in map(str.lower, self.parts):
                yield "relationship with no part"
            elif link.kind in _TYPED_KINDS and self.types.get(link.part) == "application/xml":
                yield "link to a part of no particular type"
        if not part.endswith((".xml", ".vml")):
            return
        data = self.parts[part]
        if _link_ids(data) - {link.id for link in links}:
            yield "link id with no relationship"
        if _has_undeclared_prefix(data):
            yield "ignorable prefix not declared"
        if _BLANK_RUN.search(data):
            yield "run of spaces without xml:space"
        if part.endswith(".vml") and repeats(_SHAPE_ID.findall(data)):
            yield "shape id given twice"

    def _related(self, source, kind):
        """A part's name and its root. The root is empty if the part is absent or broken."""
        part = self.parts.related(source, kind)
        return part, self.parts.xml(part) if part in self.readable else ElementTree.Element("absent")

    def _contents(self):
        root = self.parts.xml(self.workbook)
        links = {link.id: link for link in self.parts.links(self.workbook)}
        tabs = [(tab, links.get(link_id(tab))) for tab in root.iterfind("{*}sheets/*")]
        tabs = [(tab, link.part if link else None) for tab, link in tabs]
        sheets = {part: inspect_sheet(self.parts[part]) for _, part in tabs if part in self.readable}
        selected = [index for index, (_, part) in enumerate(tabs) if part in sheets and sheets[part].selected]
        yield from ((rule, self.workbook) for rule in _workbook_faults(root, selected))

        styles_part, styles = self._related(self.workbook, "styles")
        yield from ((rule, styles_part) for rule in _style_faults(styles))
        strings_part, strings = self._related(self.workbook, "sharedStrings")
        _, metadata = self._related(self.workbook, "sheetMetadata")
        sizes = {
            "style": max(1, len(styles.findall("{*}cellXfs/*"))),
            "dxf": len(styles.findall("{*}dxfs/*")),
            "shared string": len(strings.findall("{*}si")),
            "cell metadata": len(metadata.findall("{*}cellMetadata/*")) + 1,
            "value metadata": len(metadata.findall("{*}valueMetadata/*")) + 1,
        }
        if int(strings.get("uniqueCount", sizes["shared string"])) != sizes["shared string"]:
            yield "count disagrees", strings_part
        for part, sheet in sheets.items():
            yield from ((rule, part) for rule in (*sheet.faults, *self._comments(part, sheet)))
            for kind, index in sheet.highest.items():
                if index >= sizes[kind]:
                    yield f"{kind} out of range", part
        yield from self._chain({tab.get("sheetId"): sheets.get(part) for tab, part in tabs})

    def _comments(self, part, sheet):
        if links_part(part) not in self.parts:
            return
        _, root = self._related(part, "comments")
        comments = root.findall("{*}commentList/*")
        cells = Counter(coordinate_to_tuple(comment.get("ref").partition(":")[0]) for comment in comments)
        drawing = next((link.part for link in self.parts.links(part) if link.id == sheet.legacy_drawing), "")
        boxes = {
            (int(row) + 1, int(column) + 1) for row, column in _NOTE.findall(self.parts.get(drawing, b""))
        }
        if cells.keys() - boxes:
            yield "comment with no box"
        if boxes - cells.keys():
            yield "box with no comment"
        if max(cells.values(), default=0) > 1:
            yield "two comments on a cell"
        if any(int(comment.get("authorId")) >= len(root.findall("{*}authors/*")) for comment in comments):
            yield "author out of range"
        _, threads = self._related(part, "threadedComment")
        if any(coordinate_to_tuple(each.get("ref")) not in cells for each in threads if each.get("ref")):
            yield "thread with no comment"

    def _chain(self, sheets):
        part, chain = self._related(self.workbook, "calcChain")
        sheet = None
        for cell in chain.iterfind("{*}c"):
            sheet = sheets.get(cell.get("i")) if cell.get("i") else sheet
            if not sheet or cell.get("r").encode() not in sheet.formula_cells:
                yield "chain names a cell with no formula", part


def _workbook_faults(root, selected):
    tabs = root.findall("{*}sheets/*")
    names = root.findall("{*}definedNames/*")
    if not is_in_order(root, _WORKBOOK_ORDER):
        yield "elements out of order"
    if repeats(tab.get("name").lower() for tab in tabs):
        yield "tab name given twice"
    if repeats(tab.get("sheetId") for tab in tabs) or repeats(map(link_id, tabs)):
        yield "tab id given twice"
    if not all(re.fullmatch(r"(?!')[^\\/*?:\[\]]{1,31}(?<!')", tab.get("name")) for tab in tabs):
        yield "tab name not allowed"
    if repeats((name.get("name").lower(), name.get("localSheetId")) for name in names):
        yield "name defined twice"
    for name in (name for name in names if name.get("localSheetId")):
        index = int(name.get("localSheetId"))
        if index >= len(tabs):
            yield "localSheetId out of range"
        elif name.get("name").startswith("_xlnm.Print_") and not _is_on(name.text, tabs[index].get("name")):
            yield "print range on another tab"
    yield from _view_faults(root.find("{*}bookViews/*"), tabs, selected)


def _is_on(formula, tab):
    named = re.match(r"'((?:[^']|'')+)'!|([\w.]+)!", formula or "")
    return not named or (named[2] or named[1].replace("''", "'")) == tab


def _view_faults(view, tabs, selected):
    view = {} if view is None else view.attrib
    active = int(view.get("activeTab", 0))
    if max(active, int(view.get("firstSheet", 0))) >= len(tabs):
        yield "activeTab out of range"
    elif tabs[active].get("state", "visible") != "visible":
        yield "active tab hidden"
    if len({active, *selected}) > 1:
        yield "several tabs selected"


def _style_faults(root):
    if not is_in_order(root, _STYLES_ORDER):
        yield "elements out of order"
    yield from list_faults(root)
    sizes = {local(child.tag): len(child) for child in root}
    formats = [int(each.get("numFmtId")) for each in root.iterfind("{*}numFmts/{*}numFmt")]
    if repeats(formats):
        yield "number format given twice"
    for style in (*root.iterfind("*/{*}xf"), *root.iterfind("*/{*}cellStyle")):
        for attribute, listing in _STYLE_LISTS.items():
            if int(style.get(attribute, 0)) >= max(1, sizes.get(listing, 0)):
                yield f"{attribute} out of range"
        number = int(style.get("numFmtId", 0))
        if number >= _FIRST_CUSTOM_FORMAT and number not in formats:
            yield "numFmtId out of range"
