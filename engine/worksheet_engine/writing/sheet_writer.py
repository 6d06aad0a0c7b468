"""The one way in which anything is put on a tab, in the workbook's language."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import TypeAlias

from ..core.places import Place, letters
from ..core.text import Text, storable
from ..formats.excel_formulas.syntax import Area
from ..formats.xlsx.editor import WorkbookEditor
from ..formats.xlsx.sheet import Sheet
from ..formats.xlsx.stylesheet import Style
from ..formats.xlsx.xml_text import element
from .page_setup import set_page
from .styles import CELL, LINK, NUMBER, PROSE, exact_format

Content: TypeAlias = Text | str | float | None

_LONGEST_TEXT = 32_767
_LINE_HEIGHT = 13.5
_TALLEST_ROW = 400


class SheetWriter:
    """`last_row` is the lowest that it has written in."""

    def __init__(self, sheet: Sheet, lang: str) -> None:
        self.sheet = sheet
        self.lang = lang
        self.last_row = 0

    @classmethod
    def new(
        cls,
        editor: WorkbookEditor,
        name: str,
        lang: str,
        widths: Sequence[float],
        position: int | None = None,
    ) -> SheetWriter:
        sheet = editor.add_sheet(name, position)
        set_page(sheet, widths)
        return cls(sheet, lang)

    def write(self, row: int, column: int, content: Content) -> str:
        """Text stays text, whatever it starts with. Returns the text that was written, if any."""
        if isinstance(content, Text):
            content = content(self.lang)
        if isinstance(content, str):
            text = (content if content.isprintable() else storable(content))[:_LONGEST_TEXT]
            self.sheet.cell(row, column).set_content(text or None)
            return text
        self.sheet.cell(row, column).set_content(content)
        return ""

    def style(self, row: int, column: int, style: Style) -> None:
        self.sheet.cell(row, column).style = self.sheet.styles.number_of(style)
        if row > self.last_row:
            self.last_row = row

    def put(self, row: int, column: int, content: Content, style: Style = CELL) -> None:
        text = self.write(row, column, content)
        self.style(row, column, style)
        if style.wrap and " " in text and (width := self.sheet.width(column)):
            self.fit(row, text, width, style)

    def put_link(self, row: int, column: int, text: str, target: Place) -> None:
        self.put(row, column, text, LINK)
        cell = f"{letters(column)}{row}"
        self.sheet.links[cell] = element("hyperlink", ref=cell, location=str(target))

    def put_row(
        self, row: int, contents: Iterable[Content | Place], style: Style = CELL, grouped: bool = False
    ) -> None:
        """With `grouped`, figures have thousands separators."""
        for column, content in enumerate(contents, 1):
            if isinstance(content, Place):
                self.put_link(row, column, str(content), content)
            elif grouped and isinstance(content, float):
                self.put(row, column, content, NUMBER._replace(format=exact_format(content)))
            else:
                self.put(row, column, content, NUMBER if isinstance(content, float) else style)

    def put_merged(self, rows: range, columns: range, content: Content, style: Style) -> None:
        for row in rows:
            for column in columns if style.border else columns[:1]:
                self.style(row, column, style)
        text = self.write(rows[0], columns[0], content)
        if len(rows) * len(columns) > 1:
            self.sheet.merges.append(Area("", rows[0], columns[0], rows[-1], columns[-1]))
        for row in rows:
            self.fit(row, text, sum(map(self.sheet.width, columns)), style, shared_by=len(rows))

    def put_across(self, row: int, columns: range, content: Content, style: Style) -> None:
        self.put_merged(range(row, row + 1), columns, content, style)

    def put_line(self, row: int, width: int, content: Content, style: Style = PROSE) -> None:
        """Across the first `width` columns."""
        self.put_across(row, range(1, width + 1), content, style)

    def fit(self, row: int, text: str, width: float, style: Style = CELL, shared_by: int = 1) -> None:
        """Makes a row tall enough for a text, which not every spreadsheet does by itself."""
        if height := _height(text, width, style, shared_by):
            self.sheet.raise_height(row, height)


@lru_cache(maxsize=4096)
def _height(text: str, width: float, style: Style, shared_by: int) -> float:
    """0 where one line is enough."""
    characters = (width - style.indent) * (11.3 if style.bold else 12) / style.size
    height = (_line_count(text, characters) * _LINE_HEIGHT * style.size / 10 + 2) / shared_by
    return min(height, _TALLEST_ROW) if height > _LINE_HEIGHT + 2 else 0


def _line_count(text: str, width: float) -> int:
    if 1.4 * len(text) <= width and "\n" not in text:
        return 1
    lines = 0
    for paragraph in text.split("\n"):
        lines += 1
        used = 0.0
        for word in paragraph.split(" "):
            length = len(word) + (0 if word.islower() else 0.4 * sum(map(str.isupper, word)))
            if used and used + length > width:
                lines += 1
                used = 0.0
            used += length + 1
    return lines
