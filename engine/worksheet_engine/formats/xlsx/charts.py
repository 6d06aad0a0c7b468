"""Puts a chart that openpyxl has drawn on a tab, beside the pictures and charts that it already has."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from .sheet import Sheet
from .xml_text import DECLARATION, RELATIONSHIPS, Document, element, relationship_id, unescape

_DRAWINGML = "http://schemas.openxmlformats.org/drawingml/2006"
_CHART_TYPE = "application/vnd.openxmlformats-officedocument.drawingml.chart+xml"
_DRAWING_TYPE = "application/vnd.openxmlformats-officedocument.drawing+xml"
_EMU_PER_CM = 360_000
_ANCHOR = (
    f'<oneCellAnchor xmlns="{_DRAWINGML}/spreadsheetDrawing" xmlns:a="{_DRAWINGML}/main">'
    "<from><col>0</col><colOff>0</colOff><row>{row}</row><rowOff>0</rowOff></from>"
    '<ext cx="{width}" cy="{height}"/><graphicFrame>'
    '<nvGraphicFramePr><cNvPr id="{number}" name="Chart {number}"/>'
    '<cNvGraphicFramePr/></nvGraphicFramePr><xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xfrm>'
    f'<a:graphic><a:graphicData uri="{_DRAWINGML}/chart">'
    f'<chart xmlns="{_DRAWINGML}/chart" xmlns:r="{RELATIONSHIPS}" r:id="{{link}}"/>'
    "</a:graphicData></a:graphic></graphicFrame><clientData/></oneCellAnchor>"
)


def _drawing_part(sheet: Sheet) -> str:
    return sheet.package.linked(sheet.tab.part, relationship_id(sheet.document.get("drawing")))


def find_chart(sheet: Sheet, has_title: Callable[[str], bool]) -> str:
    """The part of the first chart whose title passes the test, or nothing."""
    drawing = _drawing_part(sheet)
    for link in sheet.package.relationships(drawing) if drawing else ():
        if link.kind == "chart" and link.part:
            title = sheet.package.text(link.part).partition("plotArea")[0]
            if has_title(unescape("".join(re.findall(r"<\w+:t>([^<]*)", title)))):
                return link.part
    return ""


def chart_xml(chart: Any) -> str:
    from openpyxl.xml.functions import tostring

    return DECLARATION + str(tostring(chart._write()).decode())


def add_chart(sheet: Sheet, chart: Any, row: int) -> None:
    package = sheet.package
    part = _drawing_part(sheet)
    if not part:
        empty = DECLARATION + element("wsDr", xmlns=f"{_DRAWINGML}/spreadsheetDrawing")
        part = package.add("xl/drawings/drawing{}.xml", empty, _DRAWING_TYPE)
        link = {f"{sheet.document.relationship_prefix()}:id": package.link(sheet.tab.part, "drawing", part)}
        sheet.document.put("drawing", [element("drawing", **link)])
    xml = package.text(part)
    drawing = Document(xml, ())
    anchor = _ANCHOR.format(
        row=row - 1,
        width=chart.width * _EMU_PER_CM,
        height=chart.height * _EMU_PER_CM,
        number=1 + max(map(int, re.findall(r'cNvPr [^>]*?\bid="([0-9]+)"', xml)), default=1),
        link=package.link(part, "chart", package.add("xl/charts/chart{}.xml", chart_xml(chart), _CHART_TYPE)),
    )
    drawing.children.append(anchor)
    package.write(part, str(drawing))
