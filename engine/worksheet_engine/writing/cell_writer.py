"""Writes a tab's own cells: entries, live formulas with their results, colours and error marks."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Container

from openpyxl.cell.cell import Cell
from openpyxl.comments import Comment
from openpyxl.styles import PatternFill
from openpyxl.worksheet.worksheet import Worksheet as Sheet

from ..calculation.placement import Tab
from ..core.findings import COMMENT_MARK, Finding, finding
from ..core.places import Place
from ..core.values import Address, Fault, Value, plain_value
from ..declaration.model import COVER, Rule, Worksheet
from .cell_formulas import CellFormulas
from .styles import CLOSED, FILLS, NUMBER, SHADE, Pen, Style, number_format

_COMMENT_SIZE = 150, 340
# Excel refuses a whole file for one formula that is too long or too deep; each range of a sum adds a level.
_LONGEST, _DEEPEST = 8100, 55


class CellWriter:
    """`own` has the cells that hold a formula of the expert's."""

    def __init__(self, pen: Pen, formulas: CellFormulas, own: Container[Cell]) -> None:
        self.pen = pen
        self.formulas = formulas
        self.calc = formulas.calc
        self.own = own
        self.findings: list[Finding] = []
        self._fills: dict[int, bool] = {}

    def write(self, sheet: Sheet, worksheet: Worksheet, index: int, tab: Tab) -> None:
        self._unmark(sheet)
        rows = self.calc.form.rows[worksheet.id]
        for name, at in tab.rows.items():
            for column, position in tab.columns.items():
                if rule := rows[name].rules.get(column):
                    address, place = Address(worksheet.id, name, column), Place(tab.name, at, position)
                    if worksheet.sheet_of[column] == index:
                        self._cell(sheet, place, address, rule, rows[name].is_total)
                    else:
                        self._repeat(sheet.cell(at, position), address)
        _uncover(sheet, tab)

    def _repeat(self, cell: Cell, address: Address) -> None:
        """The name of an added row, from the worksheet's first tab."""
        self.pen.formula(cell, f'{self.formulas.places.get(address, "")}&""'.lstrip("&"), self.calc[address])
        self.pen.style(cell, Style())

    def _cell(self, sheet: Sheet, place: Place, address: Address, rule: Rule, is_total: bool) -> None:
        calc, cell = self.calc, sheet.cell(place.row, place.column)
        value, entered = calc[address], address in calc.entered
        if rule.choices and isinstance(value, str):
            value = calc.form.display(address, value, self.pen.lang)
        if cell in self.own and rule.enterable and (entered or not rule.formula):
            pass
        elif rule.formula and not entered:
            if cell in self.own:
                self.comment(cell, finding("note", "formula-replaced", formula=str(cell.value)), lasting=True)
            self.pen.formula(cell, self._formula(address), value)
        elif not (isinstance(value, str) and isinstance(cell.value, list) and str(cell.value) == value):
            self.pen.write(cell, value.typed if isinstance(value, Fault) else plain_value(value))
        if rule.type == "text" and entered:
            self.pen.fit(
                sheet, range(place.row, place.row + 1), range(place.column, place.column + 1), Style()
            )
        kind = calc.origin(address) if calc.is_own(address) else rule.kind
        self._paint(cell, _style(rule, kind, value, is_total, address.worksheet == COVER))

    def _formula(self, address: Address) -> str:
        formula = self.formulas.of(address)
        if len(formula) > _LONGEST or formula.count("IFERROR(") > _DEEPEST:
            self.findings.append(finding("warning", "formula-too-long", address))
            return "NA()"
        return formula

    def _paint(self, cell: Cell, style: Style) -> None:
        """A cell that has been drawn keeps its look, but for our own colour and the number format."""
        own, ids = cell._style, self.pen.ids(style, cell.parent)
        if not own or not own.borderId:
            self.pen.style(cell, style)
        elif own != ids:
            if own.fillId not in self._fills:
                colour = str(cell.fill.fgColor.rgb)[2:] if cell.fill.fill_type == "solid" else ""
                self._fills[own.fillId] = not cell.fill.fill_type or colour in FILLS.values()
            if self._fills[own.fillId]:
                own.fillId = ids.fillId
            if cell not in self.own or cell.is_date:
                own.numFmtId = ids.numFmtId

    def _unmark(self, sheet: Sheet) -> None:
        for cell in sheet._cells.values():
            if cell.comment and COMMENT_MARK in cell.comment.text:
                kept = cell.comment.text.partition(COMMENT_MARK)[0].rstrip()
                cell.comment = Comment(kept, cell.comment.author, *_COMMENT_SIZE) if kept else None
                if cell.fill.fgColor.rgb == f"FF{FILLS['error']}":
                    cell.fill = PatternFill()

    def mark(self, cell: Cell, found: Finding) -> None:
        cell.fill = PatternFill("solid", f"FF{FILLS['error']}")
        self.comment(cell, found)

    def comment(self, cell: Cell, found: Finding, lasting: bool = False) -> None:
        text = ("" if lasting else COMMENT_MARK) + found.text(self.pen.lang)
        earlier = cell.comment.text if cell.comment else ""
        if text not in earlier:
            author = cell.comment.author if cell.comment else "worksheets"
            parts = (text, earlier) if lasting and COMMENT_MARK in earlier else (earlier, text)
            cell.comment = Comment("\n\n".join(filter(None, parts)), author, *_COMMENT_SIZE)


def _uncover(sheet: Sheet, tab: Tab) -> None:
    """Undoes the merges that would hide a label or a figure."""
    rows, columns = sorted(tab.rows.values()), [tab.label_column, *tab.columns.values()]
    for merged in list(sheet.merged_cells.ranges):
        covered = rows[bisect_left(rows, merged.min_row) : bisect_right(rows, merged.max_row)]
        cells = {
            (row, column)
            for column in columns
            if merged.min_col <= column <= merged.max_col
            for row in covered
        }
        if any(sheet.cell(*at).value is not None for at in cells - {(merged.min_row, merged.min_col)}):
            sheet.merged_cells.ranges.remove(merged)


def _style(rule: Rule, kind: str, value: Value, is_total: bool, left: bool) -> Style:
    fill = CLOSED if rule.minimum == rule.maximum == 0 else FILLS[kind] or (SHADE if is_total else "")
    if not rule.numeric:
        # In a cell formatted as text, a formula would show as its own text once edited.
        text = "General" if rule.formula else "@"
        return Style(fill, is_total and not rule.enterable, format=text, locked=not rule.enterable)
    is_short = not isinstance(value, float) or float(f"{value:.7g}") == value
    as_typed = kind == "entered" or (rule.role == "factor" and rule.enterable and is_short)
    return NUMBER._replace(
        fill=fill,
        bold=is_total,
        align="left" if left else "right",
        format="General" if as_typed else number_format(value, rule.digits),
        locked=not rule.enterable,
    )
