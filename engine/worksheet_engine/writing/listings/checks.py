"""The Checks tab: the findings, and the factors that depart from the defaults."""

from __future__ import annotations

from collections.abc import Sequence

from ...calculation.book import Book
from ...calculation.placement import LISTING_HEADING_ROW
from ...calculation.review import departures
from ...core.places import Place
from ...core.text import Text, phrase
from ...core.values import plain_value
from ...formats.xlsx.stylesheet import Style
from ..sheet_writer import Content, SheetWriter
from ..styles import CELL, FILLS, HEADING, INDENTED, SHADE, SUBTITLE
from .layout import FIRST_ROW, WIDTHS, begin_listing, end_listing

_MOST_FINDINGS = 2000
_COLOURS = {"error": FILLS["error"], "warning": FILLS["estimated"], "note": SHADE}
_WIDTH = len(WIDTHS["checks"])


def draw_checks(writer: SheetWriter, book: Book) -> None:
    begin_listing(writer, "checks")
    _draw_findings(writer, book)
    _draw_departures(writer, book)
    end_listing(writer, "checks")


def _draw_findings(writer: SheetWriter, book: Book) -> None:
    def put(row: int, lead: Sequence[Content | Place], message: Text, style: Style) -> None:
        writer.put_row(row, lead, style)
        writer.put_across(row, range(len(lead) + 1, _WIDTH + 1), message, style)

    put(LISTING_HEADING_ROW, [phrase("level"), phrase("cell"), phrase("what")], phrase("message"), HEADING)
    for row, found in enumerate(book.findings[:_MOST_FINDINGS], FIRST_ROW):
        where = book.where(found)
        message = Text(*(line[:1].upper() + line[1:] for line in found.text))
        put(row, [None, Place.parse(where) or where, book.about(found)], message, CELL)
        writer.put(row, 1, phrase(found.level), Style(_COLOURS[found.level]))
    if not book.findings:
        writer.put_line(FIRST_ROW, _WIDTH, phrase("no-findings"))
    elif (unlisted := len(book.findings) - _MOST_FINDINGS) > 0:
        writer.put_line(writer.last_row + 1, _WIDTH, phrase("more-findings", count=unlisted))


def _draw_departures(writer: SheetWriter, book: Book) -> None:
    writer.put_line(writer.last_row + 2, _WIDTH, phrase("departures"), SUBTITLE)
    headings = ("unit", "cell", "what", "value", "default-value", "given-source")
    writer.put_row(writer.last_row + 1, map(phrase, headings), HEADING)
    departed = departures(book.calc)
    for address, value, default, source in departed:
        contents = [
            book.form.catalog.units.label(book.calc.unit(address)),
            book.placement.place(address),
            book.calc.describe(address),
            value,
            float(f"{default:.8g}") if isinstance(default, float) else plain_value(default),
        ]
        writer.put_row(writer.last_row + 1, contents, grouped=True)
        writer.put(writer.last_row, _WIDTH, source or phrase("none-given"), INDENTED)
    if not departed:
        writer.put_line(writer.last_row + 1, _WIDTH, phrase("no-departures"))
