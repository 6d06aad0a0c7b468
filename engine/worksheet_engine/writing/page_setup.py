"""How a tab is shown and printed, and how it is protected."""

from __future__ import annotations

from collections.abc import Sequence

from ..core.places import letters, quoted
from ..formats.xlsx.sheet import Sheet
from ..formats.xlsx.xml_text import attributes_of, children_of, content_of, element, elements_named, name_of

PRINT_AREA = "_xlnm.Print_Area"
_PRINT_TITLES = "_xlnm.Print_Titles"
_A4 = 9
_FOOTER = "<oddFooter>&amp;C&amp;A – &amp;P / &amp;N</oddFooter>"
_ALLOWED = ("formatCells", "formatColumns", "formatRows", "insertColumns", "insertRows", "autoFilter")


def set_page(sheet: Sheet, widths: Sequence[float]) -> None:
    """Landscape A4, one page wide. A width of 0 leaves that column as it is."""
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
    document.update("pageSetup", paperSize=_A4, orientation="landscape", fitToHeight=0)
    if not content_of(document.get("headerFooter")):
        document.put("headerFooter", [element("headerFooter", _FOOTER)])


def fit_on_one_page(sheet: Sheet, fits: bool = True) -> None:
    sheet.document.update("pageSetup", fitToHeight=int(fits))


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


def protect(sheet: Sheet) -> None:
    """Against slips only: there is no password, and rows can be inserted and formatted."""
    if attributes_of(sheet.document.get("sheetProtection")).get("sheet") not in ("1", "true"):
        sheet.document.put(
            "sheetProtection", [element("sheetProtection", sheet=1, **dict.fromkeys(_ALLOWED, 0))]
        )
