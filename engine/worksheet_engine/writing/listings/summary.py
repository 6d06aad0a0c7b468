"""The Summary tab. Its figures are cells of the form, which are written with all the others."""

from __future__ import annotations

import re

from openpyxl.chart import BarChart
from openpyxl.chart.data_source import AxDataSource, NumDataSource, NumRef, StrRef
from openpyxl.chart.series import Series
from openpyxl.drawing.text import CharacterProperties

from ...calculation.book import Book
from ...core.places import letters, quoted
from ...core.text import Index, phrase
from ...core.values import Address
from ...declaration.model import SUMMARY
from ...declaration.summary import AMOUNT, TONNES, result_address
from ...formats.excel_formulas.syntax import Area
from ...formats.grid import Grid
from ...formats.xlsx.charts import add_chart, chart_xml, find_chart
from ...formats.xlsx.xml_text import unescape
from ...formula.excel import is_marked
from ...reading.locate import find_headings, locate_summary
from ..page_setup import fit_on_one_page
from ..sheet_writer import SheetWriter
from ..styles import CELL, DARK, TOTAL
from .layout import FIRST_ROW, begin_listing, end_listing
from .reuse import Arrangement, heading_rows

_HEADINGS = ("worksheet", "source", "category", "substance", "scope", TONNES, AMOUNT, "unit")
_MOST_ROWS_BESIDE_CHART = 30
_CHART_ROWS = 22


def summary_arrangement(grid: Grid, book: Book) -> Arrangement:
    found = locate_summary(grid, book.form)
    wanted = book.placement.tabs[SUMMARY, 0].rows
    rows = heading_rows(found.heading_row) | {row: wanted[name] for name, row in found.rows.items()}
    _, headed = find_headings(grid.top, Index((name, phrase(name)) for name in _HEADINGS))
    by_name = {names[0]: column for column, names in reversed(headed.items())}
    columns = {column: _HEADINGS.index(name) + 1 for name, column in by_name.items()}
    substances = book.form.choices("substances").index
    obsolete = [
        row
        for row, cells in grid.rows.items()
        if row not in rows
        and (
            any(is_marked(raw.formula) for raw in cells.values())
            or substances.one(grid.get(row, by_name.get("substance", 0)).text)
        )
    ]
    return Arrangement(rows, columns, obsolete, Area("", 1, 1, FIRST_ROW - 1 + len(wanted), len(_HEADINGS)))


def draw_summary(writer: SheetWriter, book: Book) -> None:
    begin_listing(writer, "summary", _HEADINGS)
    form = book.form
    tab = book.placement.tabs[SUMMARY, 0]
    results = {result_address(result).row: result for result in form.results}
    for name, position in tab.rows.items():
        row = form.rows[SUMMARY][name]
        result = results.get(name)
        style = TOTAL if row.is_total else CELL
        writer.put_row(position, [None, row.label, result.category if result else None], style)
        writer.put(position, len(_HEADINGS), row.rules[AMOUNT].unit, style)
        if result and (place := book.placement.place(result.address)):
            writer.put_link(position, 1, place.tab, place)
    if results:
        _draw_chart(writer, book)
    fit_on_one_page(writer.sheet, len(tab.rows) <= _MOST_ROWS_BESIDE_CHART)
    end_listing(writer, "summary", _CHART_ROWS if results else 0)


def _draw_chart(writer: SheetWriter, book: Book) -> None:
    """The sources of the first substance that has a figure. A chart that shows them already stays."""
    sheet = writer.sheet
    tab = book.placement.tabs[SUMMARY, 0]
    sources = [row for row in book.form.rows[SUMMARY].values() if row.tags]
    with_figures = (row for row in sources if isinstance(book.calc[Address(SUMMARY, row.id, TONNES)], float))
    tags = next(with_figures, sources[0]).tags
    rows = [tab.rows[row.id] for row in sources if row.tags == tags]
    labels, figures = (
        f"{quoted(sheet.name)}!${letters(column)}${rows[0]}:${letters(column)}${rows[-1]}"
        for column in (tab.label_column, tab.columns[TONNES])
    )
    substance = book.form.choices("substances").options[min(tags)].label
    title = phrase("chart-title", substance=substance)(writer.lang)
    endings = tuple(text.partition("}")[2] for text in phrase("chart-title"))
    part = find_chart(sheet, lambda text: text.endswith(endings))
    if not part:
        add_chart(sheet, _chart(title, labels, figures), max(tab.rows.values()) + 2)
    elif not _shows(sheet.package.text(part), title, figures):
        sheet.package.write(part, chart_xml(_chart(title, labels, figures)))


def _shows(chart: str, title: str, figures: str) -> bool:
    ranges = {unescape(cells).replace("'", "") for cells in re.findall(r"[<:]f>([^<]+)", chart)}
    return title in unescape(chart) and figures.replace("'", "") in ranges


def _chart(title: str, labels: str, figures: str) -> BarChart:
    series = Series(cat=AxDataSource(strRef=StrRef(labels)), val=NumDataSource(NumRef(figures)))
    series.graphicalProperties.solidFill = DARK
    chart = BarChart(barDir="bar", varyColors=False, gapWidth=60, ser=[series])
    chart.title = title
    chart.title.overlay = False
    chart.title.tx.rich.p[0].r[0].rPr = CharacterProperties(sz=1200, b=True)
    chart.legend = None
    chart.x_axis.delete = chart.y_axis.delete = False
    chart.x_axis.scaling.orientation = "maxMin"
    chart.x_axis.tickLblPos = "low"
    chart.y_axis.crosses = "max"
    chart.y_axis.number_format = "#,##0"
    chart.width = 27
    chart.height = 9
    return chart
