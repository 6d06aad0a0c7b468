"""A workbook's styles: what those of its cells mean, and ours added after them with none renumbered."""

from __future__ import annotations

import re
from functools import cached_property
from typing import NamedTuple

from ...core.text import refusal
from ...errors import FileError
from ..limits import MAX_STYLE_BYTES
from .number_formats import BUILTIN_FORMATS, is_date_format
from .package import Package
from .xml_text import (
    DECLARATION,
    MAIN,
    Document,
    attributes_of,
    content_of,
    element,
    elements_named,
    with_attributes,
)

_CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml"
# Each list of the part, in the schema's order, with the name of its items.
_LISTS = {
    "numFmts": "numFmt",
    "fonts": "font",
    "fills": "fill",
    "borders": "border",
    "cellStyleXfs": "xf",
    "cellXfs": "xf",
    "cellStyles": "cellStyle",
    "dxfs": "dxf",
}
# What Excel expects at the start of each list.
_FIRST_ITEMS = {
    "fonts": ['<font><sz val="11"/><name val="Calibri"/><family val="2"/></font>'],
    "fills": [f'<fill><patternFill patternType="{kind}"/></fill>' for kind in ("none", "gray125")],
    "borders": ["<border/>"],
    "cellStyleXfs": ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'],
    "cellXfs": ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'],
    "cellStyles": ['<cellStyle name="Normal" xfId="0" builtinId="0"/>'],
}
_FIRST_CUSTOM_FORMAT = 164
_BORDER_COLOUR = "9AA5B1"


class Style(NamedTuple):
    """Colours are written as `RRGGBB`."""

    fill: str = ""
    bold: bool = False
    italic: bool = False
    size: float = 10
    colour: str = "000000"
    align: str = "left"
    indent: int = 0
    wrap: bool = True
    border: bool = True
    format: str = "General"
    locked: bool = True
    underline: bool = False


class Look(NamedTuple):
    """What we need to know of a style in the file. `fill` is empty for none, and `?` for no plain colour."""

    fill: str
    format: str
    has_border: bool
    is_date: bool
    is_percent: bool


def is_raised_or_struck(font: str) -> bool:
    is_struck = re.search(r"""<strike(?![^>]*val=["'](?:0|false))""", font) is not None
    return is_struck or "superscript" in font


class Stylesheet:
    def __init__(self, package: Package, workbook_part: str) -> None:
        self._package = package
        self._workbook_part = workbook_part
        self._part = package.related(workbook_part, "styles")
        if self._part and package.size(self._part) > MAX_STYLE_BYTES:
            raise FileError(refusal("large-styles", megabytes=MAX_STYLE_BYTES // 10**6))
        text = package.text(self._part) if self._part else DECLARATION + element("styleSheet", xmlns=MAIN)
        self._document = Document(text, list(_LISTS))
        self._lists: dict[str, list[str]] = {}
        self._positions: dict[str, dict[str, int]] = {}
        self._grown: set[str] = set()
        self._looks: dict[int, Look] = {}
        self._numbers: dict[Style, int] = {}
        self._variants: dict[tuple[int, str | None, str | None], int] = {}
        self._indented: dict[int, int] = {}

    def _items(self, name: str) -> list[str]:
        if name not in self._lists:
            self._lists[name] = elements_named(_LISTS[name], content_of(self._document.get(name)))
            if not self._lists[name] and name in _FIRST_ITEMS:
                self._lists[name] = list(_FIRST_ITEMS[name])
                self._grown.add(name)
        return self._lists[name]

    def _item(self, name: str, position: int | str) -> str:
        items = self._items(name)
        return items[int(position)] if 0 <= int(position) < len(items) else items[0]

    def _position_of(self, name: str, xml: str) -> int:
        """The item is added unless the list has it, so that filling again adds nothing."""
        items = self._items(name)
        if name not in self._positions:
            self._positions[name] = {item: position for position, item in enumerate(items)}
        position = self._positions[name].setdefault(xml, len(items))
        if position == len(items):
            items.append(xml)
            self._grown.add(name)
        return position

    @cached_property
    def _formats(self) -> dict[int, str]:
        declared = map(attributes_of, self._items("numFmts"))
        return {**BUILTIN_FORMATS, **{int(own["numFmtId"]): own.get("formatCode", "") for own in declared}}

    def look(self, style: int) -> Look:
        if style not in self._looks:
            ids = attributes_of(self._item("cellXfs", style))
            code = self._formats.get(int(ids.get("numFmtId", 0)), "General")
            self._looks[style] = Look(
                fill=_colour_of(self._item("fills", ids.get("fillId", 0))),
                format=code,
                has_border="style=" in self._item("borders", ids.get("borderId", 0)),
                is_date=is_date_format(code),
                is_percent="%" in code.replace('"%"', ""),
            )
        return self._looks[style]

    def has_marked_font(self, style: int) -> bool:
        ids = attributes_of(self._item("cellXfs", style))
        return is_raised_or_struck(self._item("fonts", ids.get("fontId", 0)))

    def font_size(self, style: int) -> float:
        ids = attributes_of(self._item("cellXfs", style))
        sizes = elements_named("sz", self._item("fonts", ids.get("fontId", 0)))
        return float(attributes_of("".join(sizes)).get("val", 11))

    def resized(self, style: int, size: float) -> int:
        xml = self._item("cellXfs", style)
        font = self._item("fonts", attributes_of(xml).get("fontId", 0))
        font = re.sub(r"<sz\s[^>]*/>", element("sz", val=f"{size:g}"), font)
        return self._position_of("cellXfs", with_attributes(xml, fontId=self._position_of("fonts", font)))

    def indented(self, style: int) -> int:
        """Only a style that stands hard against the left edge changes."""
        if style not in self._indented:
            xml = self._item("cellXfs", style)
            alignment = "".join(elements_named("alignment", xml))
            own = attributes_of(alignment)
            self._indented[style] = style
            if own.get("horizontal") == "left" and own.get("indent", "0") == "0":
                xml = xml.replace(alignment, with_attributes(alignment, indent=1))
                self._indented[style] = self._position_of("cellXfs", xml)
        return self._indented[style]

    def number_of(self, style: Style) -> int:
        if style not in self._numbers:
            alignment = element(
                "alignment",
                horizontal=style.align,
                vertical="center",
                wrapText=1 if style.wrap else None,
                indent=style.indent or None,
                shrinkToFit=None if style.wrap else 1,
            )
            xml = element(
                "xf",
                alignment + element("protection", locked=int(style.locked)),
                numFmtId=self._format_id(style.format),
                fontId=self._position_of("fonts", _font(style)),
                fillId=self._fill_id(style.fill),
                borderId=self._position_of("borders", self._border()) if style.border else 0,
                xfId=0,
                **{
                    f"apply{what}": 1
                    for what in ["NumberFormat", "Font", "Fill", "Border", "Alignment", "Protection"]
                },
            )
            self._numbers[style] = self._position_of("cellXfs", xml)
        return self._numbers[style]

    def variant(self, style: int, fill: str | None = None, format: str | None = None) -> int:
        """A style of the file, with another colour or another number format."""
        key = (style, fill, format)
        if key not in self._variants:
            look = self.look(style)
            changes: dict[str, int] = {}
            if fill is not None and fill != look.fill:
                changes.update(fillId=self._fill_id(fill), applyFill=1)
            if format is not None and format != look.format:
                changes.update(numFmtId=self._format_id(format), applyNumberFormat=1)
            xml = with_attributes(self._item("cellXfs", style), **changes)
            self._variants[key] = self._position_of("cellXfs", xml) if changes else style
        return self._variants[key]

    def rule_format(self, colour: str = "", fill: str = "", bold: bool = False, format: str = "") -> int:
        """The number of a format for a conditional rule."""
        xml = (
            element("font", ("<b/>" if bold else "") + element("color", rgb=f"FF{colour}")) if colour else ""
        )
        if format:
            xml += element("numFmt", numFmtId=self._format_id(format), formatCode=format)
        if fill:
            xml += _solid_fill(fill)
        return self._position_of("dxfs", element("dxf", xml))

    def _format_id(self, code: str) -> int:
        for number, known in self._formats.items():
            if known == code:
                return number
        # The formats of rules have numbers too.
        in_rules = map(int, re.findall(r'numFmtId="([0-9]+)"', self._document.get("dxfs")))
        number = max(_FIRST_CUSTOM_FORMAT - 1, *self._formats, *in_rules) + 1
        self._formats[number] = code
        self._position_of("numFmts", element("numFmt", numFmtId=number, formatCode=code))
        return number

    def _fill_id(self, colour: str) -> int:
        if not colour:
            return 0
        if len(self._items("fills")) == 1:  # Excel takes the second for a grey pattern, whatever it says.
            self._position_of("fills", _FIRST_ITEMS["fills"][1])
        return self._position_of("fills", _solid_fill(colour))

    def _border(self) -> str:
        sides = ("start", "end") if self._package.is_strict else ("left", "right")
        colour = element("color", rgb=f"FF{_BORDER_COLOUR}")
        return element(
            "border", "".join(element(side, colour, style="thin") for side in (*sides, "top", "bottom"))
        )

    def save(self) -> None:
        for name in _FIRST_ITEMS:
            self._items(name)
        for name in (name for name in _LISTS if name in self._grown):
            self._document.put_list(name, self._lists[name])
        if not self._part:
            self._part = self._package.add("xl/styles.xml", str(self._document), _CONTENT_TYPE)
            self._package.link(self._workbook_part, "styles", self._part)
        elif self._grown:
            self._package.write(self._part, str(self._document))


def _font(style: Style) -> str:
    flags = {"<b/>": style.bold, "<i/>": style.italic, "<u/>": style.underline}
    content = "".join(xml for xml, is_set in flags.items() if is_set)
    content += element("sz", val=f"{style.size:g}") + element("color", rgb=f"FF{style.colour}")
    return element("font", content + '<name val="Calibri"/><family val="2"/>')


def _solid_fill(colour: str) -> str:
    colours = element("fgColor", rgb=f"FF{colour}") + element("bgColor", rgb=f"FF{colour}")
    return element("fill", element("patternFill", colours, patternType="solid"))


def _colour_of(fill: str) -> str:
    if "gradientFill" not in fill and attributes_of(content_of(fill)).get("patternType", "none") == "none":
        return ""
    colour = re.search(r"""<fgColor[^>]* rgb=["'][0-9A-Fa-f]{2}([0-9A-Fa-f]{6})""", fill)
    return colour[1].upper() if colour and "solid" in fill else "?"
