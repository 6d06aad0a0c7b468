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
from ...formula.excel import is_marked


def remarks_on(grid: Grid, form: Form, key: tuple[str, int], tab: Tab) -> Iterator[Remark]:
    rows = {at: name for name, at in tab.rows.items()}
    columns = {at: name for name, at in tab.columns.items()}

    def remark(row: int, column: int, text: str, is_comment: bool) -> Remark:
        place = str(Place(grid.name, row, column))
        return Remark(*key, rows.get(row, ""), columns.get(column, ""), storable(text), is_comment, place)

    for (row, column), comment in sorted(grid.comments.items()):
        if text := comment.partition(COMMENT_MARK)[0].strip():
            yield remark(row, column, text, True)
    worksheet = form.worksheets[key[0]]
    printed = (worksheet.about, *worksheet.sheets[key[1]].footnotes, phrase("open-list"))
    ours = {text for both in printed for text in both}
    first, last = min(columns, default=1), max(columns, default=1)
    first_row = min(rows, default=tab.heading_row)
    for row, cells in sorted(grid.rows.items()):
        for column, raw in sorted(cells.items()):
            is_beside = column > last or (row in rows and column > first and column not in columns)
            is_outside_rows = row not in rows and row > first_row and worksheet.id != COVER
            if (is_beside or is_outside_rows) and raw.text not in ("", *ours) and not is_marked(raw.formula):
                yield remark(row, column, raw.text, False)
