"""The tabs that we write from scratch: Summary, Checks, Factors, Lists, Unplaced and Provenance."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import combinations, permutations

from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.drawing.text import CharacterProperties
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.worksheet import Worksheet as Sheet

from ..calculation.book import Book
from ..calculation.inputs import Remark, TableLine
from ..calculation.placement import LISTING_HEADING_ROW
from ..calculation.review import departures
from ..core.places import Place, letters, quoted
from ..core.text import NO_TEXT, Text, phrase
from ..core.values import NOTATION_KEYS, Address, Fault, Value, plain_value, same
from ..declaration.model import SUMMARY
from ..declaration.summary import AMOUNT, TONNES, result_address
from ..formula.excel import KEYS_NAME
from ..reading.cell_values import BLANK_SPELLINGS, key_spellings
from ..reading.workbook.kept_warnings import warning_record
from .cell_formulas import list_name
from .page_setup import protect
from .styles import CELL, DARK, FILLS, HEADING, LINK, NUMBER, PROSE, SHADE, SUBTITLE, TITLE, Pen, Style

WIDTHS = {
    "summary": (20, 62, 13, 11, 20, 17, 15, 8),
    "checks": (14, 22, 42, 16, 16, 50),
    "factors": (44, 32, 48, 11, 11, 62, 12),
    "lists": (30,),
    "unplaced": (28, 40, 20, 30),
    "provenance": (42, 48, 24, 36, 22),
}
HEADING_ROW = LISTING_HEADING_ROW
_MOST_FINDINGS, _ROWS_WITH_CHART = 2000, 30
_LEVELS = {"error": FILLS["error"], "warning": FILLS["estimated"], "note": SHADE}
Content = Text | str | float | None


def begin(pen: Pen, sheet: Sheet, kind: str, headings: Sequence[str] = ()) -> None:
    pen.line(sheet, 1, len(WIDTHS[kind]), phrase(f"{kind}-title"), TITLE)
    pen.line(sheet, 2, len(WIDTHS[kind]), phrase(f"{kind}-about"))
    if headings:
        put_row(pen, sheet, HEADING_ROW, [phrase(name) if name else None for name in headings], HEADING)
        sheet.freeze_panes = f"A{HEADING_ROW + 1}"
        sheet.print_title_rows = f"{HEADING_ROW}:{HEADING_ROW}"


def put_row(
    pen: Pen, sheet: Sheet, row: int, contents: Iterable[Content | Place], style: Style = CELL
) -> None:
    for column, content in enumerate(contents, 1):
        if isinstance(content, Place):
            pen.link(pen.put(sheet, row, column, str(content), LINK), content)
        else:
            pen.put(sheet, row, column, content, NUMBER if isinstance(content, float) else style)


def _content(book: Book, address: Address, value: Value) -> Content:
    if isinstance(value, str):
        return book.form.display(address, value, book.inputs.lang)
    return value.typed if isinstance(value, Fault) else plain_value(value)


def _rounded(value: Value) -> Content:
    return float(f"{value:.8g}") if isinstance(value, float) else plain_value(value)


def draw_summary(pen: Pen, sheet: Sheet, book: Book) -> None:
    """Its figures are cells of the form, which are written with all the others."""
    headings = ("worksheet", "source", "category", "substance", "scope", TONNES, AMOUNT, "unit")
    begin(pen, sheet, "summary", headings)
    form, tab = book.form, book.placement.tabs[SUMMARY, 0]
    results = {result_address(result).row: result for result in form.results}
    for name, at in tab.rows.items():
        row, result = form.rows[SUMMARY][name], results.get(name)
        style = Style(SHADE, bold=True) if row.is_total else CELL
        put_row(pen, sheet, at, [None, row.label, result.category if result else None], style)
        pen.put(sheet, at, len(headings), row.rules[AMOUNT].unit, style)
        if result and (place := book.placement.place(result.address)):
            pen.link(pen.put(sheet, at, 1, place.tab, LINK), place)
    if results:
        _chart(pen, sheet, book)
    sheet.page_setup.fitToHeight = int(len(tab.rows) <= _ROWS_WITH_CHART)


def _chart(pen: Pen, sheet: Sheet, book: Book) -> None:
    """The sources of the first substance that has a figure."""
    tab, rows = book.placement.tabs[SUMMARY, 0], book.form.rows[SUMMARY].values()
    filled = (row for row in rows if isinstance(book.calc[Address(SUMMARY, row.id, TONNES)], float))
    tags = next(row for row in (*filled, *rows) if row.tags).tags
    drawn = [tab.rows[row.id] for row in rows if row.tags == tags]
    substance = book.form.choices("substances").options[min(tags)].label
    chart = BarChart(barDir="bar", varyColors=False, gapWidth=60)
    chart.title = phrase("chart-title", substance=substance)(pen.lang)
    chart.title.overlay = False
    chart.title.tx.rich.p[0].r[0].rPr = CharacterProperties(sz=1200, b=True)
    chart.add_data(Reference(sheet, tab.columns[TONNES], drawn[0], tab.columns[TONNES], drawn[-1]))
    chart.set_categories(Reference(sheet, tab.label_column, drawn[0], tab.label_column, drawn[-1]))
    chart.series[0].graphicalProperties.solidFill = DARK
    chart.legend, chart.x_axis.delete, chart.y_axis.delete = None, False, False
    chart.x_axis.scaling.orientation, chart.x_axis.tickLblPos = "maxMin", "low"
    chart.y_axis.crosses, chart.y_axis.number_format = "max", "#,##0"
    chart.width, chart.height = 27, 9
    sheet.add_chart(chart, f"A{max(tab.rows.values()) + 2}")


def draw_checks(pen: Pen, sheet: Sheet, book: Book) -> None:
    begin(pen, sheet, "checks")
    width = len(WIDTHS["checks"])

    def lead(row: int, contents: Sequence[Content | Place], last: Text, style: Style = CELL) -> None:
        put_row(pen, sheet, row, contents, style)
        pen.span(sheet, range(row, row + 1), range(len(contents) + 1, width + 1), last, style)
        pen.fit(sheet, range(row, row + 1), range(3, 4), style)

    row = HEADING_ROW
    lead(row, [phrase("level"), phrase("cell"), phrase("what")], phrase("message"), HEADING)
    for row, found in enumerate(book.findings[:_MOST_FINDINGS], HEADING_ROW + 1):
        where = book.where(found)
        text = Text(*(line[:1].upper() + line[1:] for line in found.text))
        lead(row, [None, Place.parse(where) or where, book.about(found)], text)
        pen.put(sheet, row, 1, phrase(found.level), Style(_LEVELS[found.level]))
    if not 0 < (count := len(book.findings)) <= _MOST_FINDINGS:
        more = phrase("more-findings", count=count - _MOST_FINDINGS) if count else phrase("no-findings")
        pen.line(sheet, row := row + 1, width, more)
    pen.line(sheet, row + 2, width, phrase("departures"), SUBTITLE)
    headings = ("unit", "cell", "what", "value", "default-value", "given-source")
    put_row(pen, sheet, row + 3, map(phrase, headings), HEADING)
    departed = departures(book.calc)
    for at, (address, value, default, source) in enumerate(departed, row + 4):
        unit = book.form.catalog.units.label(book.calc.unit(address))
        place, what = book.placement.place(address), book.calc.describe(address)
        put_row(pen, sheet, at, [unit, place, what, value, _rounded(default), source or phrase("none-given")])
    if not departed:
        pen.line(sheet, row + 4, width, phrase("no-departures"))


def draw_factors(pen: Pen, sheet: Sheet, book: Book) -> None:
    headings = ("id", "factor", "applies", "value", "unit", "source", "grade")
    begin(pen, sheet, "factors", headings)
    # A changed figure is told from a default by this hidden copy, whatever the catalog has by then.
    pen.put(sheet, HEADING_ROW, len(headings) + 1, phrase("issued-value"), HEADING)
    sheet.column_dimensions[letters(len(headings) + 1)].hidden = True
    small = CELL._replace(size=9)
    for row, (address, factor) in enumerate(book.form.factors.items(), HEADING_ROW + 1):
        value, unit = _content(book, address, book.calc[address]), book.form.catalog.units.label(factor.unit)
        cited: tuple[Text | str, Text] = (factor.source.title, phrase(f"grade-{factor.source.grade}"))
        issued = value
        if address in book.inputs.national:
            cited = (book.inputs.national[address] or phrase("national-factor"), phrase("grade-national"))
            issued = _content(book, address, factor.value)
        elif not same(book.calc[address], factor.value, 1e-14, 0):
            cited = (phrase("issued-earlier"), NO_TEXT)
        pen.write(sheet.cell(row, len(headings) + 1), issued)
        put_row(pen, sheet, row, [str(address)[1:], factor.label, factor.applies, value, unit, *cited], small)
        if value is None and issued is None:
            sheet.row_dimensions[row].hidden = True
        book.placement.factors[address] = Place(sheet.title, row, headings.index("value") + 1)


def draw_lists(pen: Pen, sheet: Sheet, book: Book) -> None:
    """The drop-down lists and the notation keys, under the names that formulas know them by."""
    pen.put(sheet, 1, 1, phrase("lists-title"), CELL)
    sorted_keys = (
        keys for size in range(1, len(NOTATION_KEYS) + 1) for keys in combinations(NOTATION_KEYS, size)
    )
    pairs = (separator.join(pair) for pair in permutations(NOTATION_KEYS, 2) for separator in (",", ", "))
    spellings = dict.fromkeys([*BLANK_SPELLINGS, *map(",".join, sorted_keys), *pairs, *key_spellings()])
    lists = {KEYS_NAME: [f";{';'.join(spellings)};"]}
    for name in sorted({rule.choices for w in book.form.worksheets.values() for rule in w.rules} - {""}):
        lists[list_name(name)] = [
            option.label(pen.lang) for option in book.form.choices(name).options.values()
        ]
    for column, (name, labels) in enumerate(lists.items(), 1):
        for row, label in enumerate(labels, 2):
            pen.write(sheet.cell(row, column), label)
        ends = dict.fromkeys(f"${letters(column)}${row}" for row in (2, len(labels) + 1))
        pen.workbook.defined_names[name] = DefinedName(
            name, attr_text=f"{quoted(sheet.title)}!{':'.join(ends)}"
        )
        for other in pen.workbook.worksheets:
            other.defined_names.pop(name, None)  # Copying a tab gives it a copy of each name.
    sheet.sheet_state = "hidden"


def keep_warnings(pen: Pen, sheet: Sheet, book: Book) -> None:
    column = sheet.max_column + 1
    for row, found in enumerate((found for found in book.findings if found.lasting), 2):
        pen.write(sheet.cell(row, column), warning_record(found, book.calc))


def draw_remarks(pen: Pen, book: Book, remarks: Iterable[Remark]) -> None:
    """Comments go to their cells, and other remarks to the margin of their row, or of the headings."""
    for remark in remarks:
        tab = book.placement.tabs[remark.worksheet, remark.sheet]
        sheet, row = pen.workbook[tab.name], tab.rows.get(remark.row, tab.heading_row)
        text = f"{remark.text} [{remark.place}]"
        if remark.is_comment:
            cell = sheet.cell(row, tab.columns.get(remark.column, tab.label_column))
            earlier = [cell.comment.text] if cell.comment else []
            cell.comment = Comment("\n\n".join([text, *earlier]), "worksheets", 150, 340)
            continue
        column = max(tab.columns.values()) + 2
        while sheet.cell(row, column).value is not None:
            column += 1
        sheet.column_dimensions[letters(column)].width = 44
        pen.put(sheet, row, column, text, PROSE._replace(size=9, italic=True))


def draw_unplaced(pen: Pen, sheet: Sheet, lines: Iterable[TableLine]) -> None:
    begin(pen, sheet, "unplaced", ("worksheet", "table-row", "table-column", "value"))
    for row, line in enumerate(lines, HEADING_ROW + 1):
        put_row(pen, sheet, row, line, Style(FILLS["error"], format="@"))


def draw_provenance(pen: Pen, book: Book, origins: Mapping[Address, Sequence[tuple[str, str]]]) -> None:
    """`origins` has the files that gave each cell, and its place in them."""
    sheet = pen.new_sheet(phrase("provenance")(pen.lang), WIDTHS["provenance"])
    begin(pen, sheet, "provenance", ("id", "what", "value", "file", "cell"))
    lines = ((address, *origin) for address in book.form.rules for origin in origins.get(address, ()))
    for row, (address, file, cell) in enumerate(lines, HEADING_ROW + 1):
        value = _content(book, address, book.calc[address])
        put_row(pen, sheet, row, [str(address), book.calc.describe(address), value, file, cell])
    protect(sheet)
