"""What an expert wrote on one of our tabs outside its cells: comments, and remarks in the margin."""

from __future__ import annotations

from collections.abc import Iterator

from ...calculation.form import Form
from ...calculation.inputs import Remark
from ...calculation.placement import Tab
from ...core.findings import COMMENT_MARK
from ...core.places import Place
from ...core.text import phrase, storable
from ...declaration.model import COVER
from ...formats.grid import Grid, RawCell
from ...formula.excel.marks import is_marked
from .helper_cells import is_helper_content


def remarks_on(grid: Grid, form: Form, key: tuple[str, int], tab: Tab) -> Iterator[Remark]:
    worksheet_id, sheet = key
    row_names = {row: name for name, row in tab.rows.items()}
    column_names = {column: name for name, column in tab.columns.items()}

    def remark(row: int, column: int, text: str, is_comment: bool) -> Remark:
        return Remark(
            worksheet=worksheet_id,
            sheet=sheet,
            row=row_names.get(row, ""),
            column=column_names.get(column, ""),
            text=storable(text),
            is_comment=is_comment,
            place=str(Place(grid.name, row, column)),
        )

    for (row, column), comment in sorted(grid.comments.items()):
        if text := comment.partition(COMMENT_MARK)[0].strip():
            yield remark(row, column, text, is_comment=True)

    worksheet = form.worksheets[worksheet_id]
    printed = (worksheet.about, *worksheet.sheets[sheet].footnotes, phrase("open-list"))
    our_texts = {text for translations in printed for text in translations}
    first_column = min(column_names, default=1)
    last_column = max(column_names, default=1)
    first_row = min(row_names, default=tab.heading_row)
    helper_columns = set(tab.helper_columns)
    in_the_table = {*range(1, first_column), *column_names}

    def is_remark(row: int, column: int, raw: RawCell) -> bool:
        if is_marked(raw.formula) or not raw.text or raw.text in our_texts:
            return False
        if column in helper_columns:
            return row >= first_row and not is_helper_content(raw, row_names.get(row, ""))
        if row in row_names or column > last_column:
            return True
        return row > first_row and worksheet.id != COVER and not form.catalog.was_printed_at_first(raw.text)

    for row, cells in sorted(grid.rows.items()):
        for column in sorted(cells.keys() - in_the_table if row in row_names else cells):
            if is_remark(row, column, cells[column]):
                yield remark(row, column, cells[column].text, is_comment=False)
