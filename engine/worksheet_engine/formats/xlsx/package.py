"""A zipped workbook, opened within limits and mended so that a strict reader accepts it."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Mapping

from ...errors import FileError
from ..limits import MAX_CELLS, MAX_ELEMENTS, MAX_PARTS, MAX_STYLE_BYTES, MAX_UNPACKED_BYTES, too_many_cells

_STRICT = {
    b"officeDocument/relationships": b"officeDocument/2006/relationships",
    b"spreadsheetml/main": b"spreadsheetml/2006/main",
    b"drawingml/": b"drawingml/2006/",
}
_ROW = re.compile(rb"<(?:\w+:)?row[ >/]")
_MERGES = re.compile(rb"<((?:\w+:)?mergeCells)[ >].*</\1>", re.DOTALL)
_WIDE_LINK = re.compile(rb'(<(?:\w+:)?hyperlink [^>]*?ref="[A-Z]+[0-9]+):[A-Z]+[0-9]+"')
_EMPTY_CELL = re.compile(rb'<c r="[^>]*/>(?=<c r=|</row>)')
_EMPTY_CELLS = re.compile(rb"(?:<c [^>]*/>){50,}")
_INLINE_TEXT = re.compile(rb't="inlineStr"><is><t(?: xml:space="preserve")?>([^<]*)</t></is>')
_MANY = 20_000


def unpack(data: bytes) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
            if len(members) > MAX_PARTS or sum(m.file_size for m in members) > MAX_UNPACKED_BYTES:
                raise FileError(
                    f"over the limit of {MAX_UNPACKED_BYTES // 10**6} MB and {MAX_PARTS:,} parts unpacked; "
                    "remove the tabs and pictures that the inventory does not need"
                )
            # Reading no more than the stated size defeats a header that understates it.
            parts = {m.filename.replace("\\", "/"): archive.open(m).read(m.file_size) for m in members}
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OSError):
        raise FileError("truncated or damaged; ask its author to send it again") from None
    except RuntimeError:
        raise FileError("encrypted; save a copy without a password") from None
    entities = ["<!ENTITY".encode(encoding) for encoding in ("ascii", "utf-16-le")]
    if any(entity in parts[name] for name in _xml_parts(parts) for entity in entities):
        raise FileError("declares XML entities, which no workbook needs; save it again from Excel")
    return parts


def _xml_parts(parts: Mapping[str, bytes]) -> list[str]:
    """Told by their content, since a part may have any name. A vector picture is never parsed."""
    starts = {name: part[:200].lstrip(b"\xef\xbb\xbf\xfe\xff\0 \t\r\n") for name, part in parts.items()}
    return [name for name, start in starts.items() if start[:1] in (b"<", b"") and not name.endswith(".svg")]


def pack(parts: Mapping[str, bytes]) -> io.BytesIO:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return buffer


def mend(parts: dict[str, bytes]) -> None:
    """Undo what other applications write and openpyxl refuses, or would take minutes over."""
    cells = elements = 0
    for name in _xml_parts(parts):
        part = parts[name]
        if b"purl.oclc.org" in part[:2000]:
            for strict, usual in _STRICT.items():
                part = part.replace(b"purl.oclc.org/ooxml/" + strict, b"schemas.openxmlformats.org/" + usual)
            part = part.replace(b' conformance="strict"', b"")
        if name.endswith("styles.xml"):
            part = _mend_styles(part)
        elif b"sheetData>" in part:
            # The same text as a plain value, which openpyxl reads several times faster.
            part = _INLINE_TEXT.sub(rb't="str"><v>\1</v>', _trim(part))
            cells += part.count(b"<c ") + part.count(b"<c>") + part.count(b":c ")
        elements += part.count(b"<") - part.count(b"</")
        parts[name] = part
    if cells > MAX_CELLS or elements > MAX_ELEMENTS:
        raise too_many_cells()


def _mend_styles(part: bytes) -> bytes:
    if len(part) > MAX_STYLE_BYTES:
        raise FileError(
            f"over the limit of {MAX_STYLE_BYTES // 10**6} MB of styles; clear the unused formats"
        )
    part = re.sub(rb"<((?:\w+:)?)fill\s*(?:/>|>\s*</\1fill>)", rb"<\1fill><\1patternFill/></\1fill>", part)
    return re.sub(rb'(<(?:\w+:)?family val=")(?:1[5-9]|[2-9]\d|\d{3,})"', rb'\g<1>2"', part)


def _end_of_cells(part: bytes) -> int:
    end = part.rfind(b"sheetData>")
    return part.rfind(b"<", 0, end) if end > 0 else 0


def take_merges(parts: dict[str, bytes]) -> dict[str, list[str]]:
    """Takes the merged ranges out of each tab, or openpyxl would drop the values that they cover."""
    taken = {}
    for name, part in parts.items():
        if (end := _end_of_cells(part)) and (found := _MERGES.search(part, end)):
            taken[name] = re.findall(r'ref="([A-Z]+[0-9]+:[A-Z]+[0-9]+)"', found[0].decode("latin-1"))
            parts[name] = part[: found.start()] + part[found.end() :]
    return taken


def keep_cells_alone(parts: dict[str, bytes]) -> None:
    """For a workbook that is only read: its rules, charts and empty cells would take a third of the time."""
    for name, part in list(parts.items()):
        if "worksheets/_rels/" in name:
            parts[name] = re.sub(rb'<Relationship (?![^>]*/comments")[^>]*>(?:</Relationship>)?', b"", part)
        elif (end := _end_of_cells(part)) and part[end + 1 : end + 2] == b"/":
            cells = _EMPTY_CELL.sub(b"", part[: part.index(b">", end) + 1])
            parts[name] = cells + part[part.rindex(b"</") :]


def _trim(part: bytes) -> bytes:
    """Drop formatting that runs on far beyond the last cell with anything in it."""
    end = _end_of_cells(part)
    # openpyxl makes a cell of each one that a link covers.
    tail = _WIDE_LINK.sub(rb'\1"', part[end:])
    if end > 50 * _MANY:
        last = max(part.rfind(closing, 0, end) for closing in (b"v>", b"is>", b"</f>", b":f>"))
        spare = _ROW.search(part, max(last, 0), end)
        if spare and part.count(b"<", spare.start(), end) > _MANY:
            end = spare.start()
        if part.count(b'"/><c ', 0, end) > 5 * _MANY:
            return _EMPTY_CELLS.sub(b"", part[:end]) + tail
    return part[:end] + tail


def cannot_be_kept(parts: Mapping[str, bytes]) -> list[str]:
    """The kinds of thing in a workbook that openpyxl drops or simplifies when it saves."""
    by_name = {
        "threaded-comments": "threadedComment",
        "slicers": "slicer",
        "embedded-objects": "embeddings/",
        "controls": "ctrlProp",
        "queries": "connections.xml",
        "diagrams": "diagrams/",
        "charts": "charts/chartEx",
        "cell-pictures": "richData/",
        "vector-pictures": r"media/.*\.(emf|wmf|svg)",
    }
    found = [kind for kind, pattern in by_name.items() if any(re.search(pattern, name) for name in parts)]
    by_content = {
        "text-boxes": ("drawings/drawing", rb"<(?:\w+:)?(?:sp|cxnSp|grpSp)[ >]"),
        "sparklines": ("worksheets/", rb"sparklineGroup"),
        "extended-rules": ("worksheets/", rb"x14:(?:cfRule|dataValidation)"),
        "header-pictures": ("worksheets/", rb"legacyDrawingHF"),
    }
    for kind, (folder, pattern) in by_content.items():
        tails = (part[max(0, part.rfind(b"sheetData>")) :] for name, part in parts.items() if folder in name)
        if any(re.search(pattern, tail) for tail in tails):
            found.append(kind)
    return found


def has_macros(parts: Mapping[str, bytes]) -> bool:
    return any(name.endswith("vbaProject.bin") for name in parts)
