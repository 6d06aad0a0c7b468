"""Draws the cover: format version, settings, instructions, colours and links to the tabs."""

from __future__ import annotations

from openpyxl.worksheet.worksheet import Worksheet as Sheet

from ..calculation.form import Form
from ..calculation.placement import FORMAT_VERSION
from ..core.places import Place
from ..core.text import Text, join, phrase
from .headings import Headings
from .page_setup import protect
from .styles import CELL, FILLS, HEADING, LINK, PROSE, SUBTITLE, TITLE, Pen, Style

WIDTHS = (40, 46, 46)
_INSTRUCTIONS = 5


def draw_cover(sheet: Sheet, frame: Headings) -> None:
    pen, tab, form = frame.pen, frame.tab, frame.calc.form
    pen.line(sheet, 1, 3, frame.worksheet.title, TITLE)
    sets = dict.fromkeys(group.title for name in form.names if (group := form.catalog.set_of(name)))
    pen.line(sheet, 2, 3, join(sets, " · "))
    stated: dict[str, Text | int] = {"format-version": FORMAT_VERSION, "language": phrase("language-name")}
    for row, (name, value) in enumerate(stated.items(), 4):
        pen.put(sheet, row, 1, phrase(name), PROSE)
        pen.put(sheet, row, 2, value, PROSE)
    heading = HEADING._replace(align="left")
    pen.put(sheet, tab.heading_row, 1, frame.worksheet.stub, heading)
    for name, column in tab.columns.items():
        pen.put(sheet, tab.heading_row, column, frame.worksheet.columns[name].label, heading)
    for name in tab.rows:
        frame.row(sheet, name)
    pen.line(sheet, sheet.max_row + 2, 3, phrase("how-to"), SUBTITLE)
    for number in range(1, _INSTRUCTIONS + 1):
        pen.line(sheet, sheet.max_row + 1, 3, phrase(f"how-to-{number}"))
    pen.line(sheet, sheet.max_row + 2, 3, phrase("legend"), SUBTITLE)
    for kind, fill in FILLS.items():
        pen.line(sheet, sheet.max_row + 1, 3, phrase(f"legend-{kind}"), Style(fill))
    pen.line(sheet, sheet.max_row + 2, 3, phrase("contents"), SUBTITLE)
    sheet.page_setup.fitToHeight = 1
    protect(sheet)


def contents(form: Form, names: dict[tuple[str, int], str]) -> dict[Text, str]:
    """What each worksheet tab holds, with its name."""
    described = {}
    for (name, index), tab in names.items():
        if name in form.names[1:]:
            sheets = form.worksheets[name].sheets
            part = (sheets[index].title or sheets[index].number) if len(sheets) > 1 else Text("", "")
            described[join([form.worksheets[name].title, part])] = tab
    return described


def link_contents(pen: Pen, sheet: Sheet, tabs: dict[Text, str], new: bool) -> None:
    """On a returned cover the lines stay where they are, and follow tabs that were renamed."""
    for text in tabs if new else ():
        row = sheet.max_row + 1
        pen.span(sheet, range(row, row + 1), range(2, 4), text, CELL)
    names = {text(pen.lang): name for text, name in tabs.items()}
    for cell in list(sheet._cells.values()):
        if cell.column > 1 and isinstance(cell.value, str) and cell.value in names:
            beside = sheet.cell(cell.row, cell.column - 1)
            if beside.value is None or beside.hyperlink:
                name = names[cell.value]
                pen.link(pen.put(sheet, cell.row, cell.column - 1, name, LINK), Place(name, 1, 1))
