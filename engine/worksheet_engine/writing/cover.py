"""Draws the cover: format version, settings, instructions, colours and links to the tabs."""

from __future__ import annotations

from collections.abc import Mapping

from ..calculation.book import Book
from ..calculation.placement import FORMAT_VERSION
from ..core.places import Place
from ..core.text import Text, join, phrase
from ..declaration.model import COVER, SUMMARY
from ..formats.xlsx.stylesheet import Style
from ..reading.locate import labelled
from .headings import Headings
from .page_setup import protect, set_page
from .sheet_writer import SheetWriter
from .styles import CELL, FILLS, HEADING, PROSE, SUBTITLE, TITLE

_WIDTHS = (40, 46, 46)
_INSTRUCTIONS = 5


def draw_cover(headings: Headings) -> None:
    writer = headings.writer
    form = headings.calc.form
    set_page(writer.sheet, _WIDTHS)

    def add_line(text: Text, style: Style = PROSE, gap: int = 0) -> None:
        writer.put_line(writer.last_row + 1 + gap, len(_WIDTHS), text, style)

    sets = dict.fromkeys(group.title for name in form.names if (group := form.catalog.set_of(name)))
    add_line(headings.worksheet.title, TITLE)
    add_line(join(sets, " · "))
    writer.put(4, 1, phrase("format-version"), PROSE)
    writer.put(4, 2, float(FORMAT_VERSION), PROSE)
    writer.put_row(5, [phrase("language"), phrase("language-name")], PROSE)
    _draw_settings(headings)
    add_line(phrase("how-to"), SUBTITLE, gap=1)
    for number in range(1, _INSTRUCTIONS + 1):
        add_line(phrase(f"how-to-{number}"))
    add_line(phrase("hidden-parts"))
    add_line(phrase("legend"), SUBTITLE, gap=1)
    for kind, fill in FILLS.items():
        add_line(phrase(f"legend-{kind}"), Style(fill))
    add_line(phrase("contents"), SUBTITLE, gap=1)
    protect(writer.sheet)


def update_cover(writer: SheetWriter) -> None:
    """Brings the cover of an earlier format version up to this one."""
    grid = writer.sheet.grid()
    if position := labelled(grid, phrase("format-version")):
        cell = writer.sheet.cell(*position)
        cell.set_content(float(FORMAT_VERSION))
        cell.style = writer.sheet.styles.variant(cell.style, format="General")
    texts = (raw.content for cells in grid.rows.values() for raw in cells.values())
    if not any(text in phrase("hidden-parts") for text in texts):
        writer.put_line(grid.last_row + 2, len(_WIDTHS), phrase("hidden-parts"))


def _draw_settings(headings: Headings) -> None:
    tab = headings.tab
    labels = [headings.worksheet.stub, *(headings.worksheet.columns[name].label for name in tab.columns)]
    headings.writer.put_row(tab.heading_row, labels, HEADING._replace(align="left"))
    for name in tab.rows:
        headings.draw_row_label(name)


def _contents(book: Book) -> dict[Text, str]:
    """What each worksheet tab holds, with its name."""
    contents = {}
    for (name, index), tab in book.placement.tabs.items():
        if name not in (COVER, SUMMARY):
            worksheet = book.form.worksheets[name]
            sheet = worksheet.sheets[index]
            parts = [sheet.title or sheet.number] if len(worksheet.sheets) > 1 else []
            contents[join([worksheet.title, *parts])] = tab.name
    return contents


def link_contents(writer: SheetWriter, book: Book, listings: Mapping[str, str], is_new: bool) -> None:
    """`listings` names the tabs that each fill rewrites, by kind.

    On a returned cover the lines stay where they are, and follow the tabs that were renamed.
    """
    sheet = writer.sheet
    contents = _contents(book)
    contents.update({phrase(f"{kind}-title"): listings[kind] for kind in ("summary", "checks", "factors")})
    if is_new:
        for row, text in enumerate(contents, max(row for row, _ in sheet.filled()) + 1):
            writer.put_across(row, range(2, len(_WIDTHS) + 1), text, CELL)
    names = {text(writer.lang): name for text, name in contents.items()}
    for row, column in sheet.filled():
        name = names.get(sheet.value(row, column).text)
        if name and column > 1:
            beside = Place(sheet.name, row, column - 1)
            if beside.cell in sheet.links or not sheet.value(row, beside.column).text:
                writer.put_link(row, beside.column, name, Place(name, 1, 1))
