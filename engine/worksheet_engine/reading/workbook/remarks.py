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
from ...formats.grid import Grid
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
    for row, cells in sorted(grid.rows.items()):
        is_outside_rows = row not in row_names and row > first_row and worksheet.id != COVER
        for column, raw in sorted(cells.items()):
            if column in helper_columns and (
                row < first_row or is_helper_content(raw, row_names.get(row, ""))
            ):
                continue
            is_in_added_column = row in row_names and column > first_column and column not in column_names
            is_outside_table = column > last_column or is_in_added_column or is_outside_rows
            if is_outside_table and raw.text and raw.text not in our_texts and not is_marked(raw.formula):
                yield remark(row, column, raw.text, is_comment=False)
