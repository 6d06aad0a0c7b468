"""How a tab is shown and printed, and how it is protected."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from ..core.places import column_number, letters, quoted
from ..formats.excel_formulas.syntax import areas_of
from ..formats.xlsx.sheet import Sheet
from ..formats.xlsx.stylesheet import Style
from ..formats.xlsx.workbook_part import DefinedName
from ..formats.xlsx.xml_text import attributes_of, children_of, content_of, element, elements_named, name_of

PRINT_AREA = "_xlnm.Print_Area"
_PRINT_TITLES = "_xlnm.Print_Titles"
_TITLE_ROWS = re.compile(r"!\$([0-9]+):\$([0-9]+)")
_TITLE_COLUMNS = re.compile(r"!\$([A-Z]+):\$([A-Z]+)")
# The name under which a tab keeps the setup that we gave it, so that a change of the expert's shows.
_AS_ISSUED = "PagesAsIssued"
# What `set_page` leaves, which is also all that format 1 had.
_UNMEASURED = ("9 landscape 1x0 0.45 0.45 0.45", "9 landscape 1x1 0.45 0.45 0.45")
_TRUE = ("1", "true")
_A4 = 9
_MARGIN = 0.3  # At the sides, in inches.
_MOST_ROWS_BENEATH = 100
# With no limit at all, LibreOffice shrinks the print by 2% more where that saves a page.
_MANY_PAGES = 999

# All in points. A column's width counts digits of Calibri 11, which print 5.58 wide.
SMALLEST_PRINT = 7
_POINTS_A_CHARACTER = 5.6
_USUAL_HEIGHT = 15
_ROOM = {"landscape": (798, 515), "portrait": (552, 762)}
# In the unit of column widths, for text of the usual size.
WIDEST_PAGE = _ROOM["landscape"][0] / (SMALLEST_PRINT / Style().size) / _POINTS_A_CHARACTER

_FOOTER = "<oddFooter>&amp;C&amp;A – &amp;P / &amp;N</oddFooter>"
_ALLOWED = ("formatCells", "formatColumns", "formatRows", "insertColumns", "insertRows", "autoFilter")


def set_page(sheet: Sheet, widths: Sequence[float]) -> None:
    """Landscape A4, until `choose_pages` has measured the tab. A width of 0 leaves that column as it is."""
    for column, width in enumerate(widths, 1):
        if width:
            sheet.set_width(column, width)
    document = sheet.document
    _set_view(sheet, None, showGridLines=0)
    properties = document.get("sheetPr")
    others = [child for child in children_of(content_of(properties)) if name_of(child) != "pageSetUpPr"]
    content = "".join(others) + element("pageSetUpPr", fitToPage=1)
    document.put("sheetPr", [element("sheetPr", content, **attributes_of(properties))])
    document.update("printOptions", horizontalCentered=1)
    document.update("pageMargins", left=0.45, right=0.45, top=0.45, bottom=0.6, header=0.3, footer=0.3)
    document.update("pageSetup", paperSize=_A4, orientation="landscape", fitToWidth=None, fitToHeight=0)
    if not content_of(document.get("headerFooter")):
        document.put("headerFooter", [element("headerFooter", _FOOTER)])


def _setup(sheet: Sheet) -> str:
    """What decides the pages, in the same words whichever spreadsheet has saved it."""
    document = sheet.document
    page = attributes_of(document.get("pageSetup"))
    margins = attributes_of(document.get("pageMargins"))
    fits = attributes_of("".join(elements_named("pageSetUpPr", document.get("sheetPr")))).get("fitToPage")
    has_breaks = "<brk" in document.get("rowBreaks") + document.get("colBreaks")
    words = [
        page.get("paperSize", "1"),
        page.get("orientation", "portrait"),
        f"{page.get('fitToWidth', 1)}x{page.get('fitToHeight', 1)}" if fits in _TRUE else "scaled",
        *(f"{float(margins.get(side, 0)):.2f}" for side in ("left", "right", "top")),
    ]
    return " ".join(words + ["breaks"] * has_breaks)


def is_unmeasured(sheet: Sheet) -> bool:
    return _setup(sheet) in _UNMEASURED


def has_our_pages(sheet: Sheet) -> bool:
    """False once the expert has changed the paper, its orientation, the scaling, a margin or a break."""
    return is_unmeasured(sheet) or f'"{_setup(sheet)}"' == sheet.workbook.defined(_AS_ISSUED, sheet.tab)


class _Pages(NamedTuple):
    """Of two, the lesser is the better. `shrinking` is 0 at full size."""

    across: int
    down: int
    shrinking: float
    orientation: str


class Printed(NamedTuple):
    """The part of a tab that prints, and the least scale at which all its text can be read."""

    rows: range
    columns: range
    scale: float

    @classmethod
    def of(cls, sheet: Sheet) -> Printed:
        written = {(column, cell.style) for (_, column), cell in sheet.cells.items() if cell.body}
        shown = [(column, style) for column, style in written if sheet.width(column)]
        right = max([1, *(column for column, _ in shown), *(merge.right for merge in sheet.merges)])
        bottom = max((row for (row, _), cell in sheet.cells.items() if cell.body), default=1)
        rows, columns = range(1, bottom + 1), range(1, right + 1)
        for area in areas_of(sheet.workbook.defined(PRINT_AREA, sheet.tab), sheet.name):
            rows = range(area.top, min(area.bottom, bottom + _MOST_ROWS_BENEATH) + 1)
            columns = range(area.left, min(area.right, right) + 1)
        styles = {style for column, style in shown if column in columns}
        smallest = max(min(map(sheet.styles.font_size, styles), default=0), SMALLEST_PRINT)
        # Spreadsheets scale by whole percents.
        return cls(rows, columns, math.ceil(100 * SMALLEST_PRINT / smallest) / 100)

    def excess_width(self, sheet: Sheet) -> float:
        """How much too wide the tab is for one page across, in the unit of column widths."""
        return sum(map(sheet.width, self.columns)) - _ROOM["landscape"][0] / self.scale / _POINTS_A_CHARACTER


def choose_pages(sheet: Sheet, printed: Printed, label_columns: Sequence[int]) -> None:
    """The fewest A4 pages on which no text is under `SMALLEST_PRINT`.

    `label_columns` are the columns up to which the labels may be repeated on each page: the last that
    leaves half of the page to the figures is taken.
    """
    widths = {column: sheet.width(column) * _POINTS_A_CHARACTER for column in printed.columns}
    heights = {row: _height(sheet, row) for row in printed.rows}
    titles = sheet.workbook.defined(_PRINT_TITLES, sheet.tab)
    title_rows = _span(_TITLE_ROWS, titles, int)
    title_columns = _span(_TITLE_COLUMNS, titles, column_number)
    half_a_page = _ROOM["landscape"][0] / printed.scale / 2
    fitting = (n for n in label_columns if sum(widths.get(at + 1, 0) for at in range(n)) <= half_a_page)
    repeated = title_columns or range(1, max(fitting, default=0) + 1)

    def pages_in(orientation: str) -> _Pages:
        width, height = _ROOM[orientation]
        across = _page_count(widths, repeated, width / printed.scale)
        down = _page_count(heights, title_rows, height / printed.scale)
        scales = (across * width / (sum(widths.values()) or 1), down * height / (sum(heights.values()) or 1))
        return _Pages(across, down, 1 - min(1, *scales), orientation)

    pages = min(map(pages_in, _ROOM))
    document = sheet.document
    document.update("pageMargins", left=_MARGIN, right=_MARGIN)
    # With pages to spare, the rows that an expert adds make more pages, and not smaller print.
    down = 1 if pages.down == 1 else max(_MANY_PAGES, pages.down)
    document.update("pageSetup", orientation=pages.orientation, fitToWidth=pages.across, fitToHeight=down)
    if pages.across > 1 and repeated and not title_columns:
        labels = f"{quoted(sheet.name)}!$A:${letters(repeated[-1])}"
        sheet.workbook.define(_PRINT_TITLES, ",".join(filter(None, [labels, titles])), sheet.tab)
    sheet.workbook.define(_AS_ISSUED, f'"{_setup(sheet)}"', sheet.tab)


def _span(pattern: re.Pattern[str], titles: str, number: Callable[[str], int]) -> range:
    found = pattern.search(titles)
    return range(number(found[1]), number(found[2]) + 1) if found else range(0)


def _height(sheet: Sheet, row: int) -> float:
    attributes = sheet.row_attributes.get(row, {})
    return 0.0 if attributes.get("hidden") in _TRUE else float(attributes.get("ht", _USUAL_HEIGHT))


def _page_count(sizes: Mapping[int, float], repeated: range, room: float) -> int:
    """No row or column is cut in two, and each page after the first starts with the repeated ones."""
    start = sum(size for position, size in sizes.items() if position in repeated)
    pages, used = 1, 0.0
    for size in sizes.values():
        if size and used and used + size > room:
            pages += 1
            used = start
        used += size
    return pages


def _set_view(sheet: Sheet, content: str | None, **attributes: object) -> None:
    views = elements_named("sheetView", sheet.document.get("sheetViews"))
    first = views[0] if views else element("sheetView", workbookViewId=0)
    view = element("sheetView", content or content_of(first), **(attributes_of(first) | attributes))
    sheet.document.put_list("sheetViews", [view, *views[1:]], counted=False)


def keep_headings_in_view(sheet: Sheet, heading_rows: range, label_columns: int = 0) -> None:
    """On the screen, and on each printed page."""
    corner = f"{letters(label_columns + 1)}{heading_rows.stop}"
    active = "bottomRight" if label_columns else "bottomLeft"
    splits = {"xSplit": label_columns or None, "ySplit": heading_rows[-1]}
    pane = element("pane", **splits, topLeftCell=corner, activePane=active, state="frozen")
    _set_view(sheet, pane + element("selection", pane=active), topLeftCell=None)
    rows = f"{quoted(sheet.name)}!${heading_rows[0]}:${heading_rows[-1]}"
    sheet.workbook.define(_PRINT_TITLES, rows, sheet.tab)


def set_print_area(sheet: Sheet, last_row: int, last_column: int) -> None:
    area = f"{quoted(sheet.name)}!$A$1:${letters(last_column)}${last_row}"
    sheet.workbook.define(PRINT_AREA, area, sheet.tab)


def add_filter(sheet: Sheet, rows: range, last_column: int) -> None:
    """`rows` start with the headings."""
    sheet.document.update("autoFilter", ref=f"A{rows[0]}:{letters(last_column)}{rows[-1]}")
    area = f"{quoted(sheet.name)}!$A${rows[0]}:${letters(last_column)}${rows[-1]}"
    sheet.workbook.names.append(DefinedName("_xlnm._FilterDatabase", area, sheet.tab, {"hidden": "1"}))


def protect(sheet: Sheet) -> None:
    """Against slips only: there is no password, and rows can be inserted and formatted."""
    if attributes_of(sheet.document.get("sheetProtection")).get("sheet") not in ("1", "true"):
        sheet.document.put(
            "sheetProtection", [element("sheetProtection", sheet=1, **dict.fromkeys(_ALLOWED, 0))]
        )
