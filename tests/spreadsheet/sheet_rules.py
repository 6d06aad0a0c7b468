"""The rules of `package_rules` that one tab's XML can break by itself."""

import re
from collections import Counter
from functools import lru_cache
from html import unescape
from itertools import pairwise
from typing import NamedTuple
from xml.etree import ElementTree

from openpyxl.utils import range_boundaries, rows_from_range

from tests.spreadsheet.parts import link_id, local

SHEET_ORDER = """sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection
    protectedRanges scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr
    conditionalFormatting dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks
    colBreaks customProperties cellWatches ignoredErrors smartTags drawing legacyDrawing legacyDrawingHF
    drawingHF picture oleObjects controls webPublishItems tableParts extLst"""
_REPEATABLE = {"cols", "conditionalFormatting"}
_NEVER_EMPTY = {"sheetViews", "cols", "mergeCells", "conditionalFormatting", "dataValidations", "hyperlinks"}
_LONGEST_FORMULA = 8192

# Cells are many, so they are searched as text.
_DATA_START = re.compile(rb"<(\w+:|)sheetData\s*>")
_ROW_OR_CELL = re.compile(rb'<(?:row|c)\s(?:[^>]*?\s)??r="([A-Z]*)(\d+)"')
_FORMULA_CELL = re.compile(rb'<c\s(?:[^>]*?\s)??r="(\w+)"[^>]*(?<!/)>\s*<f\b')
_ARRAY = re.compile(rb'<f\s[^>]*t="(?:array|dataTable)"[^>]*>')
_SHARED = re.compile(rb'<f\s([^>]*t="shared"[^>]*)>([^<]?)')
_LONG_FORMULA = re.compile(rb"<f\b[^>]*>([^<]{%d,})" % _LONGEST_FORMULA)
_NOT_A_NUMBER = re.compile(
    rb"<c((?:\s[^>]*)?)(?<!/)>(?:<f[^>]*/>|<f[^>]*>[^<]*</f>)?<v>(?![-+]?[\d.]+(?:[eE][-+]?\d+)?<)[^<]"
)
_INDEXES = {
    "style": re.compile(rb' s="(\d+)"'),
    "shared string": re.compile(rb' t="s"[^>]*>\s*<v>(\d+)'),
    "cell metadata": re.compile(rb' cm="(\d+)"'),
    "value metadata": re.compile(rb' vm="(\d+)"'),
}


class Inspected(NamedTuple):
    """`highest` is the highest index that the tab uses in each of the workbook's lists."""

    faults: set
    highest: dict
    selected: bool
    legacy_drawing: str | None
    formula_cells: set


def repeats(items):
    return [item for item, count in Counter(items).items() if count > 1]


def is_in_order(root, order):
    names = order.split()
    found = [names.index(local(child.tag)) for child in root if local(child.tag) in names]
    return all(a < b or (a == b and names[a] in _REPEATABLE) for a, b in pairwise(found))


def list_faults(root):
    for child in root:
        if int(child.get("count", len(child))) != len(child):
            yield "count disagrees"
        if local(child.tag) in _NEVER_EMPTY and not len(child):
            yield "empty list"


@lru_cache(maxsize=200)
def inspect_sheet(data):
    cells, root = _split(data)
    indexes = {kind: set(pattern.findall(cells)) for kind, pattern in _INDEXES.items()}
    indexes["style"] |= {column.get("style", 0) for column in root.iterfind("{*}cols/*")}
    indexes["dxf"] = {each.get("dxfId") for each in root.iterfind(".//*[@dxfId]")}
    drawing = root.find("{*}legacyDrawing")
    return Inspected(
        faults={*_cell_faults(cells), *_layout_faults(root)},
        highest={kind: max(map(int, found)) for kind, found in indexes.items() if found},
        selected=any(view.get("tabSelected") in ("1", "true") for view in root.iterfind("{*}sheetViews/*")),
        legacy_drawing=None if drawing is None else link_id(drawing),
        formula_cells=_formula_cells(cells) if b"<f" in cells else set(),
    )


def _formula_cells(cells):
    arrays = (re.search(rb'ref="([^"]+)', tag) for tag in _ARRAY.findall(cells))
    rows = (row for array in arrays if array for row in rows_from_range(array[1].decode()))
    return {*_FORMULA_CELL.findall(cells), *(cell.encode() for row in rows for cell in row)}


def _split(data):
    """The text of the rows, and the tree of all the rest."""
    start = _DATA_START.search(data)
    if not start:
        return b"", ElementTree.fromstring(data)
    prefix = start[1]
    end = data.rindex(b"</%ssheetData" % prefix)
    cells = data[start.end() : end].replace(b"<" + prefix, b"<").replace(b"</" + prefix, b"</")
    return cells, ElementTree.fromstring(data[: start.end()] + data[end:])


def _cell_faults(cells):
    last_row = b""
    last_column = b""
    for column, row in _ROW_OR_CELL.findall(cells):
        if not column:
            if int(row) <= int(last_row or 0):
                yield "rows out of order"
            last_row = row
        elif last_row and row != last_row:
            yield "cell in another row"
        elif last_row and (len(column), column) <= (len(last_column), last_column):
            yield "cells out of order"
        last_column = column
    if any(not re.search(rb'\st="(?!n")', attributes) for attributes in _NOT_A_NUMBER.findall(cells)):
        yield "text stored as a number"
    if any(len(unescape(text.decode())) > _LONGEST_FORMULA for text in _LONG_FORMULA.findall(cells)):
        yield "formula too long"
    shared = [
        (re.search(rb'si="(\d+)"', tag), b'ref="' in tag and text) for tag, text in _SHARED.findall(cells)
    ]
    masters = [group[1] for group, is_master in shared if group and is_master]
    if {group and group[1] for group, _ in shared} - set(masters):
        yield "shared formula with no master"
    if repeats(masters):
        yield "shared formula with two masters"


def _layout_faults(root):
    if local(root.tag) != "worksheet":
        return
    if not is_in_order(root, SHEET_ORDER):
        yield "elements out of order"
    yield from list_faults(root)
    columns = sorted((int(each.get("min")), int(each.get("max"))) for each in root.iterfind("{*}cols/*"))
    if any(first[1] >= second[0] for first, second in pairwise(columns)):
        yield "overlapping columns"
    for view in root.iterfind("{*}sheetViews/*"):
        if repeats(selection.get("pane", "topLeft") for selection in view.iterfind("{*}selection")):
            yield "pane selected twice"
    if _overlap([range_boundaries(merge.get("ref")) for merge in root.iterfind("{*}mergeCells/*")]):
        yield "overlapping merges"
    if repeats(rule.get("priority") for rule in root.iterfind(".//{*}cfRule[@priority]")):
        yield "rule priority given twice"
    ruled = (*root.iterfind("{*}conditionalFormatting"), *root.iterfind("{*}dataValidations/*"))
    if not all(each.get("sqref") for each in ruled):
        yield "rule with no cells"


def _overlap(ranges):
    reaching = []
    for left, top, right, bottom in sorted(ranges, key=lambda bounds: bounds[1]):
        reaching = [other for other in reaching if other[2] >= top]
        if any(left <= other_right and other_left <= right for other_left, other_right, _ in reaching):
            return True
        reaching.append((left, right, bottom))
    return False
