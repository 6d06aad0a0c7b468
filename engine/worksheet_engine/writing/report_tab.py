"""A tab of headings, paragraphs and tables that a job adds to a workbook, and that `fill` leaves as it is."""

from __future__ import annotations

import re
import zlib
from collections.abc import Sequence
from typing import TypeAlias

from ..core.places import Place
from ..core.text import Text, phrase
from ..formats.xlsx.editor import WorkbookEditor
from ..formats.xlsx.references import TabChange
from ..formats.xlsx.sheet import Sheet
from .page_setup import add_filter, set_print_area
from .sheet_writer import Content, SheetWriter
from .styles import HEADING, INDENTED, NUMBER, PROSE, SUBTITLE, TITLE, TOTAL

Row: TypeAlias = Sequence[Content | Place]

_AFTER_THE_COVER = 1
_PARAGRAPH_COLUMNS = 6
_FIGURE = "#,##0.000"
_SEAL = re.compile(r"#[0-9a-f]{8}")


class ReportTab:
    """It replaces the tab named `earlier`, which stays as an old copy if anyone has written on it."""

    def __init__(
        self, editor: WorkbookEditor, name: Text, lang: str, widths: Sequence[float], earlier: str = ""
    ) -> None:
        position = _AFTER_THE_COVER
        if earlier:
            position = editor.position(editor.sheet(earlier))
            _put_away(editor, editor.sheet(earlier), lang)
        self.writer = SheetWriter.new(editor, name(lang), lang, widths, position)
        self._width = len(widths)

    def title(self, text: Text) -> None:
        self.writer.put_line(1, _PARAGRAPH_COLUMNS, text, TITLE)

    def heading(self, text: Text) -> None:
        self.writer.put_line(self.writer.last_row + 2, _PARAGRAPH_COLUMNS, text, SUBTITLE)

    def paragraph(self, text: Text) -> None:
        self.writer.put_line(self.writer.last_row + 1, _PARAGRAPH_COLUMNS, text)

    def table(
        self,
        headings: Sequence[Text],
        rows: Sequence[Row],
        totals: Sequence[Row] = (),
        is_filtered: bool = False,
    ) -> None:
        writer = self.writer
        top = writer.last_row + 1
        writer.put_row(top, headings, HEADING)
        is_whole = [all(_is_whole(row[at]) for row in (*rows, *totals)) for at in range(len(headings))]
        for number, row in enumerate((*rows, *totals), 1):
            is_total = number > len(rows)
            for column, content in enumerate(row, 1):
                if isinstance(content, Place):
                    writer.put_link(top + number, column, str(content), content)
                elif isinstance(content, float):
                    style = NUMBER._replace(
                        format="#,##0" if is_whole[column - 1] else _FIGURE, bold=is_total
                    )
                    writer.put(
                        top + number, column, content, style._replace(fill=TOTAL.fill) if is_total else style
                    )
                elif is_total:
                    writer.put(top + number, column, content, TOTAL._replace(indent=1))
                else:
                    writer.put(top + number, column, content, INDENTED)
        if is_filtered:
            add_filter(writer.sheet, range(top, writer.last_row + 1), len(headings))

    def finish(self) -> None:
        """Adds a checksum, by which a later job can tell that the tab holds nothing of the expert's."""
        writer = self.writer
        set_print_area(writer.sheet, writer.last_row, self._width)
        writer.put(writer.last_row + 2, 1, _checksum(writer.sheet), PROSE._replace(size=8, colour="808080"))


def _is_whole(content: Content | Place) -> bool:
    return not isinstance(content, float) or content.is_integer()


def _checksum(sheet: Sheet) -> str:
    """Of what the cells hold, wherever they were sorted to, and to the digits that any spreadsheet keeps."""
    contents = (sheet.value(*at).formula or sheet.value(*at).content for at in sheet.filled())
    texts = (
        f"{content:.9g}" if isinstance(content, float) else " ".join((content or "").split())
        for content in contents
    )
    kept = sorted(text for text in texts if text and not _SEAL.fullmatch(text))
    return f"#{zlib.crc32(chr(10).join(kept).encode(errors='replace')):08x}"


def _put_away(editor: WorkbookEditor, sheet: Sheet, lang: str) -> None:
    is_sealed = _checksum(sheet) in (sheet.value(*at).content for at in sheet.filled())
    # LibreOffice gives a tab with links a drawing that holds nothing.
    drawing = editor.package.related(sheet.tab.part, "drawing")
    has_pictures = bool(drawing) and "Anchor" in editor.package.text(drawing)
    if is_sealed and not sheet.comments.texts() and not has_pictures:
        editor.remove_sheet(sheet)
        return
    SheetWriter(sheet, lang).put(1, 1, phrase("superseded"), SUBTITLE)
    editor.follow(
        TabChange(sheet.name, new_name=editor.free_name(f"{sheet.name[:18]} ({phrase('old')(lang)})"))
    )
