"""The comments of a tab. Each has its text in one part, and its box in a legacy drawing."""

from __future__ import annotations

import re

from ...core.places import Place, letters
from .package import Package
from .shared_strings import text_of
from .xml_text import (
    DECLARATION,
    MAIN,
    Document,
    attributes_of,
    content_of,
    element,
    elements_named,
    relationship_id,
    text_element,
)

_AUTHOR = "<author>worksheets</author>"
_COMMENTS_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.comments+xml"
_DRAWING_TYPE = "application/vnd.openxmlformats-officedocument.vmlDrawing"
_NAMESPACES = (
    'xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office" '
    'xmlns:x="urn:schemas-microsoft-com:office:excel"'
)
_EMPTY_DRAWING = (
    '<xml {namespaces}><o:shapelayout v:ext="edit">'
    '<o:idmap v:ext="edit" data="{block}"/></o:shapelayout></xml>'
)
_BOX_TYPE = (
    '<v:shapetype {namespaces} id="_x0000_t202" coordsize="21600,21600" o:spt="202" '
    'path="m,l,21600r21600,l21600,xe"><v:stroke joinstyle="miter"/>'
    '<v:path gradientshapeok="t" o:connecttype="rect"/></v:shapetype>'
)
_BOX = (
    '<v:shape {namespaces} id="_x0000_s{number}" type="#_x0000_t202" fillcolor="#ffffe1" o:insetmode="auto" '
    'style="position:absolute;margin-left:60pt;margin-top:2pt;width:255pt;height:112pt;visibility:hidden">'
    '<v:fill color2="#ffffe1"/><v:shadow color="black" obscured="t"/><v:path o:connecttype="none"/>'
    '<v:textbox style="mso-direction-alt:auto"><div style="text-align:left"/></v:textbox>'
    '<x:ClientData ObjectType="Note"><x:MoveWithCells/><x:SizeWithCells/><x:AutoFill>False</x:AutoFill>'
    "<x:Row>{row}</x:Row><x:Column>{column}</x:Column></x:ClientData></v:shape>"
)
# Legacy drawings are not always well-formed XML, so they are only ever searched.
_SHAPE = re.compile(r"<(\w+):shape\s.*?</\1:shape>", re.DOTALL)
_SHAPES_IN_A_BLOCK = 1024


class Comments:
    def __init__(self, package: Package, sheet_part: str) -> None:
        self._package = package
        self._sheet_part = sheet_part
        self._part = package.related(sheet_part, "comments")
        xml = package.text(self._part) if self._part else DECLARATION + element("comments", xmlns=MAIN)
        self._document = Document(xml, ("authors", "commentList"))
        self._authors = elements_named("author", self._document.get("authors"))
        self._comments: dict[tuple[int, int], str] = {}
        for comment in elements_named("comment", self._document.get("commentList")):
            if place := Place.parse(attributes_of(comment).get("ref", "").partition(":")[0], "tab"):
                self._comments[place.row, place.column] = comment
        self._as_found = dict(self._comments)

    def texts(self) -> dict[tuple[int, int], str]:
        return {cell: text_of(comment) for cell, comment in self._comments.items()}

    def text(self, row: int, column: int) -> str:
        return text_of(self._comments.get((row, column), ""))

    def append(self, row: int, column: int, text: str) -> None:
        """After any comment that the cell has, which keeps its author and its look."""
        comment = self._comments.get((row, column))
        if comment:
            self._set_runs((row, column), [*_runs(comment), element("r", text_element(f"\n\n{text}"))])
            return
        if _AUTHOR not in self._authors:
            self._authors.append(_AUTHOR)
        content = element("text", element("r", text_element(text)))
        attributes = {"ref": f"{letters(column)}{row}", "authorId": self._authors.index(_AUTHOR)}
        self._comments[row, column] = element("comment", content, **attributes)

    def cut_from(self, row: int, column: int, mark: str) -> None:
        """Removes the end of a comment, from `mark` on, and the comment itself if nothing is left."""
        length = len(self.text(row, column).partition(mark)[0].rstrip())
        if not length:
            del self._comments[row, column]
            return
        kept = []
        for run in _runs(self._comments[row, column]):
            text = text_of(run)
            if len(text) <= length:
                kept.append(run)
            elif length > 0:
                kept.append(element("r", "".join(elements_named("rPr", run)) + text_element(text[:length])))
            length -= len(text)
        self._set_runs((row, column), kept)

    def _set_runs(self, cell: tuple[int, int], runs: list[str]) -> None:
        comment = self._comments[cell]
        others = "".join(content_of(comment).split("</text>")[1:])
        self._comments[cell] = element(
            "comment", element("text", "".join(runs)) + others, **attributes_of(comment)
        )

    def save(self, sheet: Document) -> None:
        """`sheet` is the tab's own part, which names the legacy drawing."""
        if self._comments == self._as_found:
            return
        self._save_boxes(sheet)
        package = self._package
        self._document.put_list("authors", self._authors, counted=False)
        self._document.put_list(
            "commentList", [xml for _, xml in sorted(self._comments.items())], counted=False
        )
        if not self._comments:
            links = package.relationships(self._sheet_part)
            package.unlink(self._sheet_part, [link.id for link in links if link.kind == "comments"])
        elif self._part:
            package.write(self._part, str(self._document))
        else:
            part = package.add("xl/comments{}.xml", str(self._document), _COMMENTS_TYPE)
            package.link(self._sheet_part, "comments", part)

    def _save_boxes(self, sheet: Document) -> None:
        package = self._package
        link_id = relationship_id(sheet.get("legacyDrawing"))
        part = package.linked(self._sheet_part, link_id)
        drawing = package.text(part) if part else self._new_drawing()
        removed = self._as_found.keys() - self._comments.keys()
        drawing = _SHAPE.sub(lambda shape: "" if _commented_cell(shape[0]) in removed else shape[0], drawing)
        drawing = _with_boxes(drawing, sorted(self._comments.keys() - self._as_found.keys()))
        if not re.search(r"<\w+:(?:shape|group|rect|oval|line)\s", drawing):
            package.unlink(self._sheet_part, [link_id])
            sheet.put("legacyDrawing", [])
        elif part:
            package.write(part, drawing)
        else:
            part = package.add("xl/drawings/vmlDrawing{}.vml", drawing, _DRAWING_TYPE)
            link = {f"{sheet.relationship_prefix()}:id": package.link(self._sheet_part, "vmlDrawing", part)}
            sheet.put("legacyDrawing", [element("legacyDrawing", **link)])

    def _new_drawing(self) -> str:
        """Its shapes take their numbers from a block that no other drawing uses."""
        others = (self._package.text(part) for part in self._package.parts if part.lower().endswith(".vml"))
        last = max(map(_last_shape_number, others), default=0)
        return _EMPTY_DRAWING.format(namespaces=_NAMESPACES, block=last // _SHAPES_IN_A_BLOCK + 1)


def _runs(comment: str) -> list[str]:
    return elements_named("r", comment) or [element("r", text_element(text_of(comment)))]


def _commented_cell(shape: str) -> tuple[int, int] | None:
    row = re.search(r":Row>\s*([0-9]+)", shape)
    column = re.search(r":Column>\s*([0-9]+)", shape)
    return (int(row[1]) + 1, int(column[1]) + 1) if row and column else None


def _last_shape_number(drawing: str) -> int:
    blocks = [int(block) * _SHAPES_IN_A_BLOCK for block in re.findall(r'idmap [^>]*data="([0-9]+)', drawing)]
    return max([*blocks, *map(int, re.findall(r"_x0000_s([0-9]+)", drawing))], default=_SHAPES_IN_A_BLOCK)


def _with_boxes(drawing: str, cells: list[tuple[int, int]]) -> str:
    if not cells:
        return drawing
    namespaces = "" if _NAMESPACES in drawing[:300] else _NAMESPACES
    added = "" if 'id="_x0000_t202"' in drawing else _BOX_TYPE.format(namespaces=namespaces)
    for number, (row, column) in enumerate(cells, _last_shape_number(drawing) + 1):
        added += _BOX.format(namespaces=namespaces, number=number, row=row - 1, column=column - 1)
    end = drawing.rindex("</")
    return drawing[:end] + added + drawing[end:]
