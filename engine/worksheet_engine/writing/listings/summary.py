"""The Summary tab. Its figures are cells of the form, which are written with all the others."""

from __future__ import annotations

import re
from typing import Any

from ...calculation.book import Book
from ...calculation.placement import Tab
from ...core.places import letters, quoted
from ...core.text import phrase
from ...core.values import Address
from ...declaration.model import SUMMARY
from ...declaration.summary import AMOUNT, TONNES, result_address
from ...formats.grid import Grid
from ...formats.xlsx.charts import add_chart, chart_xml, find_chart
from ...formats.xlsx.xml_text import unescape
from ...formula.excel.marks import is_marked
from ...reading.locate import locate_summary
from ...reading.workbook.helper_cells import find_helper_columns
from ..sheet_writer import SheetWriter
from ..styles import CELL, DARK, TOTAL
from .layout import end_listing
from .table import Table

HEADINGS = ("worksheet", "source", "category", "substance", "scope", TONNES, AMOUNT, "unit")
_CHART_ROWS = 22


def find_summary(grid: Grid, book: Book) -> tuple[Table, list[int]]:
    """With the rows of the results that the book no longer has."""
    table = Table.found_in(grid, HEADINGS)
    table.rows = locate_summary(grid, book.form).rows
    ours = set(table.rows.values())
    figures = table.columns.get(TONNES, 0)
    others = (row for row in grid.rows if row > table.heading_row and row not in ours)
    return table, [row for row in others if is_marked(grid.get(row, figures).formula)]


def draw_summary(writer: SheetWriter, book: Book, table: Table) -> None:
    form = book.form
    columns = {name: table.columns[name] for name in form.worksheets[SUMMARY].columns}
    rows = {name: table.rows[name] for name in form.rows[SUMMARY]}
    tab = Tab(writer.sheet.name, table.heading_row, table.columns["source"], rows, columns)
    tab.helper_columns = find_helper_columns(writer.sheet.grid(), tab)
    book.placement.tabs[SUMMARY, 0] = tab
    results = {result_address(result).row: result for result in form.results}
    for name, row in form.rows[SUMMARY].items():
        result = results.get(name)
        category = result.category if result else None
        style = TOTAL if row.is_total else CELL
        table.put(writer, name, {"worksheet": None, "source": row.label, "category": category}, style)
        table.put(writer, name, {"unit": row.rules[AMOUNT].unit}, style._replace(indent=1))
        if result and (place := book.placement.place(result.address)):
            writer.put_link(tab.rows[name], table.columns["worksheet"], place.tab, place)
    if results:
        _draw_chart(writer, book)
    end_listing(writer, "summary", _CHART_ROWS if results else 0, max(table.columns.values()))


def _draw_chart(writer: SheetWriter, book: Book) -> None:
    """The sources of the first substance that has a figure. A chart that shows them already stays."""
    sheet = writer.sheet
    tab = book.placement.tabs[SUMMARY, 0]
    sources = [row for row in book.form.rows[SUMMARY].values() if row.tags]
    with_figures = (row for row in sources if isinstance(book.calc[Address(SUMMARY, row.id, TONNES)], float))
    tags = next(with_figures, sources[0]).tags
    rows = sorted(tab.rows[row.id] for row in sources if row.tags == tags)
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


def _chart(title: str, labels: str, figures: str) -> Any:
    # Importing openpyxl takes a fifth of a fill, and most fills keep the chart that they find.
    from openpyxl.chart import BarChart
    from openpyxl.chart.data_source import AxDataSource, NumDataSource, NumRef, StrRef
    from openpyxl.chart.series import Series
    from openpyxl.drawing.text import CharacterProperties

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
