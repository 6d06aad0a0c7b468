"""A tab that is being edited. A cell that is not written to keeps its XML, whatever that holds."""

from __future__ import annotations

import re
from collections.abc import Callable, Container
from functools import cached_property
from typing import NamedTuple

from ...core.places import column_number, letters
from ..excel_formulas.syntax import LAST_COLUMN, LAST_ROW, Area, areas_of
from ..grid import BLANK, Grid, RawCell
from .comments import Comments
from .sheet_text import split_sheet
from .stylesheet import Stylesheet
from .workbook_part import TabEntry, WorkbookPart
from .xml_text import (
    Document,
    attribute_text,
    attributes_in,
    attributes_of,
    element,
    elements_named,
    escape,
    text_element,
)

_ORDER = """sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection
protectedRanges scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr
conditionalFormatting dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks
colBreaks customProperties cellWatches ignoredErrors smartTags drawing legacyDrawing""".split()  # noqa: SIM905
_NO_ROWS = "<sheetData/>"
_ROW_START = re.compile(r"<row\b([^>]*+)>")
# `_BODY` is `.*?` before `</c>`, but leaps from tag to tag.
_BODY = r"[^<]*+(?:<(?!/c>)[^<]*+)*+"
_CELL = re.compile(
    rf'<c(?: r="([A-Z]++)[0-9]++")?(?: s="([0-9]++)")?((?:\s(?:[^>/]++|/(?!>))*+)?)(?:/>|>({_BODY})</c>)'
)
_USUAL_TYPES = frozenset(["", *(f' t="{kind}"' for kind in ("str", "inlineStr", "s", "n", "e", "b"))])
_PLACE_OR_STYLE = re.compile(r"\s[rs]\s*=")
_FORMULA = re.compile(r"<f\b[^>]*?(?:/>|>.*?</f>)", re.DOTALL)
_TYPE = re.compile(r"""\s(?:t|vm)=["']\w*["']""")
_USUAL_WIDTH = 13.0


class Cell:
    """`attributes` and `body` are XML. `value` is what they mean."""

    __slots__ = ("attributes", "body", "style", "value")

    def __init__(self, style: int = 0, attributes: str = "", body: str = "", value: RawCell = BLANK) -> None:
        self.style = style
        self.attributes = attributes
        self.body = body
        self.value = value

    def set_content(self, content: str | float | None) -> None:
        value = self.value
        if content == value.content and not value.formula and not value.problem:
            return
        self.value = RawCell(content)
        if content is None:
            self.attributes = self.body = ""
        elif isinstance(content, str):
            self.attributes = ' t="inlineStr"'
            self.body = f"<is>{text_element(content)}</is>"
        else:
            self.attributes = ""
            self.body = f"<v>{content!r}</v>".replace(".0<", "<")

    def set_formula(self, result: RawCell) -> None:
        """`result` has the formula too."""
        if result != self.value or self.attributes.count("=") > 1:
            self.value = result
            self.attributes, stored = stored_result(result)
            self.body = f"<f>{escape(result.formula[1:])}</f>{stored}"

    def set_result(self, result: RawCell) -> None:
        """The formula stays as it was written."""
        formula = _FORMULA.search(self.body)
        kind, stored = stored_result(result)
        self.value = result._replace(formula=self.value.formula)
        self.attributes = _TYPE.sub("", self.attributes) + kind
        self.body = (formula[0] if formula else "") + stored


def stored_result(result: RawCell) -> tuple[str, str]:
    """The attribute and the element that a formula's result has in the file."""
    content = result.content
    if content is None:
        return "", ""
    if not isinstance(content, str):
        return "", f"<v>{content!r}</v>".replace(".0<", "<")
    if result.problem == "boolean":
        return ' t="b"', f"<v>{content == 'TRUE':d}</v>"
    return ' t="e"' if result.problem else ' t="str"', f"<v>{escape(content)}</v>"


class Block(NamedTuple):
    """The cells at which some rows and some columns cross."""

    rows: Container[int] = ()
    columns: Container[int] = ()


class Sheet:
    """`document` has all but the rows, the columns and the comments. Rows and columns count from 1."""

    def __init__(self, tab: TabEntry, workbook: WorkbookPart, styles: Stylesheet, grid: Grid | None) -> None:
        self.tab = tab
        self.workbook = workbook
        self.package = package = workbook.package
        self.styles = styles
        before, rows, after = (xml.decode("utf-8", "replace") for xml in split_sheet(package.read(tab.part)))
        self.document = Document(before + _NO_ROWS + after, _ORDER)
        self.cells: dict[tuple[int, int], Cell] = {}
        self.row_attributes: dict[int, dict[str, str]] = {}
        self._read_rows(rows, grid.rows if grid else {})
        # What each cell showed in the file as it came.
        self.as_found = {at: cell.value for at, cell in self.cells.items() if cell.body}
        # Where our own formulas are going to be written anew, as the rows and columns stand when it is asked.
        self.to_be_rewritten: Callable[[], Block] = Block

    @property
    def name(self) -> str:
        return self.tab.name

    def _read_rows(self, xml: str, values: dict[int, dict[int, RawCell]]) -> None:
        row = 0
        cells = self.cells
        has_shared = "shared" in xml
        _, *pieces = _ROW_START.split(xml)
        for tag, row_xml in zip(pieces[::2], pieces[1::2], strict=True):
            attributes = attributes_in(tag)
            row = int(float(attributes.pop("r", row + 1)))
            attributes.pop("spans", None)
            if attributes:
                self.row_attributes[row] = attributes
            row_values = values.get(row, {})
            column = 0
            for name, style, others, body in _CELL.findall(row_xml):
                if others not in _USUAL_TYPES and _PLACE_OR_STYLE.search(others):
                    found = attributes_in(others)
                    name = found.pop("r", name).rstrip("0123456789")
                    style = found.pop("s", style)
                    others = attribute_text(found)
                column = column_number(name) if name else column + 1
                value = row_values.get(column, BLANK)
                if has_shared and body.startswith("<f ") and "shared" in body.partition(">")[0]:
                    # Or overwriting the first cell of a dragged formula would take it from all the others.
                    body = element("f", escape(value.formula[1:])) + _FORMULA.sub("", body)
                cells[row, column] = Cell(int(style or 0), others.rstrip(), body, value)

    def cell(self, row: int, column: int) -> Cell:
        cell = self.cells.get((row, column))
        if cell is None:
            cell = self.cells[row, column] = Cell()
        return cell

    def value(self, row: int, column: int) -> RawCell:
        cell = self.cells.get((row, column))
        return cell.value if cell else BLANK

    def filled(self) -> list[tuple[int, int]]:
        """The row and the column of each cell that holds something."""
        return [at for at, cell in self.cells.items() if cell.value.formula or cell.value.content is not None]

    def grid(self) -> Grid:
        grid = Grid(self.name)
        for at in self.filled():
            grid.put(*at, self.cells[at].value)
        return grid

    @cached_property
    def comments(self) -> Comments:
        """Rows and columns must have been moved before this is first used."""
        return Comments(self.package, self.tab.part)

    @cached_property
    def columns(self) -> dict[int, dict[str, str]]:
        """The attributes of each column. Neighbours that are alike share one dictionary."""
        columns = {}
        for xml in elements_named("col", "".join(self.document.all("cols"))):
            attributes = attributes_of(xml)
            first = int(attributes.pop("min"))
            last = min(int(attributes.pop("max")), LAST_COLUMN)
            columns.update(dict.fromkeys(range(first, last + 1), attributes))
        return columns

    def width(self, column: int) -> float:
        attributes = self.columns.get(column, {})
        return (
            0.0 if attributes.get("hidden") in ("1", "true") else float(attributes.get("width", _USUAL_WIDTH))
        )

    def set_width(self, column: int, width: float, hidden: bool = False) -> None:
        attributes = self.columns.get(column, {}) | {"width": f"{width:g}", "customWidth": "1", "hidden": "1"}
        if not hidden:
            del attributes["hidden"]
        self.columns[column] = attributes

    def raise_height(self, row: int, height: float) -> None:
        attributes = self.row_attributes.setdefault(row, {})
        if float(attributes.get("ht", 0)) < height - 0.75:  # Spreadsheets round a height to whole pixels.
            attributes.update(ht=f"{height:.5g}", customHeight="1")

    def set_row_hidden(self, row: int, hidden: bool) -> None:
        if hidden:
            self.row_attributes.setdefault(row, {})["hidden"] = "1"
        elif row in self.row_attributes:
            self.row_attributes[row].pop("hidden", None)

    @cached_property
    def merges(self) -> list[Area]:
        cells = (
            attributes_of(xml)["ref"] for xml in elements_named("mergeCell", self.document.get("mergeCells"))
        )
        return list(areas_of(" ".join(cells), ""))

    @cached_property
    def links(self) -> dict[str, str]:
        """The element of each hyperlink, by its cell."""
        listed = elements_named("hyperlink", self.document.get("hyperlinks"))
        return {attributes_of(xml).get("ref", ""): xml for xml in listed}

    def move(self, new_row: Callable[[int], int], new_column: Callable[[int], int]) -> None:
        """Moves the cells, heights and widths. What points at them is for `references` to follow."""

        def moved(at: tuple[int, int]) -> tuple[int, int]:
            return new_row(at[0]), new_column(at[1])

        self.cells = {moved(at): cell for at, cell in self.cells.items()}
        self.as_found = {moved(at): value for at, value in self.as_found.items()}
        self.row_attributes = {new_row(row): own for row, own in self.row_attributes.items()}
        self.columns = {new_column(column): own for column, own in self.columns.items()}

    def store_lists(self) -> None:
        """Puts the merges and the links back in `document`."""
        if "merges" in vars(self):
            merges = [element("mergeCell", ref=area.cells) for area in vars(self).pop("merges")]
            self.document.put_list("mergeCells", merges)
        if "links" in vars(self):
            self.document.put_list("hyperlinks", list(vars(self).pop("links").values()), counted=False)

    def save(self) -> None:
        self.store_lists()
        if "comments" in vars(self):
            self.comments.save(self.document)
        if "columns" in vars(self):
            self.document.put_list("cols", self._column_elements(), counted=False)
        rows, last_row, last_column = self._rows_xml()
        self.document.put("dimension", [element("dimension", ref=f"A1:{letters(last_column)}{last_row}")])
        before, _, after = str(self.document).partition(_NO_ROWS)
        data = ["<sheetData>", *rows, "</sheetData>"] if rows else [_NO_ROWS]
        self.package.write(self.tab.part, "".join([before, *data, after]))

    def _column_elements(self) -> list[str]:
        runs: list[list[int]] = []
        for column in sorted(column for column in self.columns if column <= LAST_COLUMN):
            if runs and runs[-1][1] == column - 1 and self.columns[column] is self.columns[column - 1]:
                runs[-1][1] = column
            else:
                runs.append([column, column])
        return [element("col", min=first, max=last, **self.columns[first]) for first, last in runs]

    def _rows_xml(self) -> tuple[list[str], int, int]:
        """With the last row and the last column."""
        rows: dict[int, list[str]] = {
            row: [] for row, attributes in self.row_attributes.items() if attributes
        }
        last_column = 1
        current_row = 0
        written: list[str] = []
        cells = self.cells
        for at in sorted(cells):
            row, column = at
            cell = cells[at]
            if (cell.body or cell.style) and column <= LAST_COLUMN:
                if row != current_row:
                    current_row, written = row, rows.setdefault(row, [])
                style = f' s="{cell.style}"' if cell.style else ""
                start = f'<c r="{letters(column)}{row}"{style}{cell.attributes}'
                written.append(f"{start}>{cell.body}</c>" if cell.body else f"{start}/>")
                if column > last_column:
                    last_column = column
        numbers = sorted(row for row in rows if row <= LAST_ROW)
        xml = [
            f'<row r="{row}"{attribute_text(self.row_attributes.get(row, {}))}>{"".join(rows.pop(row))}</row>'
            for row in numbers
        ]
        return xml, max(numbers, default=1), last_column
