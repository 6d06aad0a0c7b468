"""A workbook's tabs as grids, each read no further than it is asked for."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator
from contextlib import contextmanager, suppress
from functools import cached_property

from ...core.places import letters
from ...core.text import refusal
from ...errors import FileError
from ..excel_formulas.syntax import areas_of
from ..grid import BLANK, TOP_ROWS, Grid, RawCell, Rows, Spreadsheet
from ..limits import BYTES_OF_A_FORMULA, MAX_CELLS, MAX_ELEMENTS, MAX_FORMULAS, too_many_cells
from .archive import Archive
from .comments import Comments
from .package import Package
from .row_parser import RowParser
from .shared_strings import SharedStrings
from .sheet_text import SheetText, shared_formulas, split_sheet
from .stylesheet import Stylesheet
from .workbook_part import TabEntry, WorkbookPart

# A larger tab is parsed whole only once it is known to be ours.
_SMALL_TAB_BYTES = 400_000
_ALL_SMALL_TABS_BYTES = 3_000_000
_LARGE_TAB_BYTES = 40_000_000
_TAGS_OF_A_FORMULA = 6
_TOP_BYTES = 60_000
_ROWS_AT_A_TIME_BYTES = 1_000_000
_ROW_START = re.compile(rb"<row\b[^>]*>")
_ROW_NUMBER = re.compile(rb"""\sr=["']([0-9]+)""")
_PLAIN_NUMBER = re.compile(rb'<c r="\w+"(?: s="([0-9]+)")?(?: t="n")?><v>([-0-9.E+]{1,30})</v></c>')
_UNREADABLE = RawCell(None, problem="no-result")
# An error of the XML parser is a `SyntaxError`.
_DAMAGE = (SyntaxError, ValueError, LookupError, TypeError, OverflowError)


@contextmanager
def refusing_damage() -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        raise FileError(refusal("damaged", fault=type(error).__name__)) from None


class WorkbookReader:
    """What the tabs of one workbook share."""

    def __init__(self, workbook: WorkbookPart) -> None:
        self.workbook = workbook
        self.package = workbook.package
        self.styles = Stylesheet(self.package, workbook.part)
        self.strings = SharedStrings(self.package, self.package.related(workbook.part, "sharedStrings"))
        self.cells_read = 0
        self.formulas_read = 0
        self._counts_from_1904 = workbook.counts_from_1904
        self._small_bytes_left = _ALL_SMALL_TABS_BYTES

    def parser(self, before: bytes) -> RowParser:
        return RowParser(before, self.strings, self.styles, self._counts_from_1904)

    def counts_as_small(self, part: str) -> bool:
        """Many small tabs of the expert's cost as much as a large one, so only the first are small."""
        size = self.package.size(part)
        if size > min(_SMALL_TAB_BYTES, self._small_bytes_left):
            return False
        self._small_bytes_left -= size
        return True

    def spreadsheet(self) -> Spreadsheet:
        grids: list[Grid] = [SheetGrid(tab, self) for tab in self.workbook.worksheets]
        names = {
            (defined.tab.name.upper() if defined.tab else "", defined.name.upper()): defined.formula
            for defined in self.workbook.names
        }
        return Spreadsheet(grids, names, self.workbook.is_calculated_by_hand)


def read_xlsx(archive: Archive) -> tuple[Spreadsheet, bool]:
    """Its tabs, and whether it has macros."""
    with refusing_damage():
        workbook = WorkbookPart(Package(archive))
        return WorkbookReader(workbook).spreadsheet(), workbook.has_macros


def foreign_parts(archive: Archive, our_tabs: Container[str]) -> set[tuple[int, int]]:
    """The checksum and the size of each tab that is not ours, and of each picture or other such part."""
    with refusing_damage():
        tabs = WorkbookPart(Package(archive)).tabs
    parts = [tab.part for tab in tabs if tab.part and tab.name not in our_tabs]
    parts += [name for name in archive.members if not name.endswith((".xml", ".rels", ".vml"))]
    return {(archive.members[part].CRC, archive.members[part].file_size) for part in parts}


class SheetGrid(Grid):
    """Asking for `rows` parses the whole tab. `top` and `get` do not, unless it is small."""

    def __init__(self, tab: TabEntry, reader: WorkbookReader) -> None:
        self.name = tab.name
        self._part = tab.part
        self._reader = reader
        self._package = reader.package
        self._rows: Rows | None = None
        self._is_small = reader.counts_as_small(tab.part)

    @cached_property
    def _text(self) -> SheetText:
        return split_sheet(self._package.read(self._part))

    @cached_property
    def rows(self) -> Rows:  # type: ignore[override]
        with refusing_damage():
            if self._package.size(self._part) > _LARGE_TAB_BYTES:
                self._refuse_before_holding_it()
            xml = self._text.rows
            formulas = _count_formulas(xml)
            cells = xml.count(b"<c ") + xml.count(b"<c>") - formulas
            self._refuse_too_many(cells, formulas, xml.count(b"<"))
            self._rows = self._parsed(self._text.before, xml)
        if not self._is_small:
            self._reader.cells_read += cells
            self._reader.formulas_read += formulas
        return self._rows

    def _refuse_before_holding_it(self) -> None:
        values = formulas = tags = 0
        for chunk in self._package.archive.chunks(self._part):
            values += chunk.count(b"</v>") + chunk.count(b"</is>")
            formulas += _count_formulas(chunk)
            tags += chunk.count(b"<")
        self._refuse_too_many(values - formulas, formulas, tags)
        self._package.archive.allowances[self._part] = BYTES_OF_A_FORMULA * formulas

    def _refuse_too_many(self, cells: int, formulas: int, tags: int) -> None:
        reader = self._reader
        has_too_many = reader.cells_read + cells > MAX_CELLS or reader.formulas_read + formulas > MAX_FORMULAS
        if has_too_many or tags > 2 * MAX_ELEMENTS + _TAGS_OF_A_FORMULA * formulas:
            raise too_many_cells()

    def _parsed(self, before: bytes, xml: bytes) -> Rows:
        parser = self._reader.parser(before)
        rows: Rows = {}
        for batch in _batches(xml):
            rows.update(parser.rows(batch))
        return rows

    def first_rows(self) -> Rows:
        """Whatever is wrong with a tab, it is for `rows` to say, once the tab is known to be ours."""
        if self._is_small:
            with suppress(FileError):
                return self.rows
        size = _TOP_BYTES
        while True:
            start = self._package.start_of(self._part, size)
            before, _, xml = start.partition(b"<sheetData>")
            pieces = xml.split(b"</row>")[:-1]
            is_all = len(start) < size or size > 100 * _TOP_BYTES
            if is_all or len(pieces) >= TOP_ROWS:
                rows = self._sound_rows(before, pieces)
                if is_all or _fill_the_top(rows):
                    return rows
            size *= 4 if len(pieces) < TOP_ROWS // 4 else 2

    def _sound_rows(self, before: bytes, pieces: list[bytes]) -> Rows:
        parser = self._reader.parser(before)
        rows: Rows = {}
        for piece in pieces:
            with suppress(*_DAMAGE):
                for number, cells in parser.rows(piece + b"</row>").items():
                    rows[max(number, max(rows, default=0) + 1)] = cells
            if _fill_the_top(rows):
                break
        return rows

    def get(self, row: int, column: int) -> RawCell:
        if self._rows is not None:
            cells = self._rows.get(row)
            return cells.get(column, BLANK) if cells else BLANK
        if row in self._top_rows:
            return self._top_rows[row].get(column, BLANK)
        try:
            return self._one_cell(row, column)
        except (FileError, *_DAMAGE):
            return _UNREADABLE

    @property
    def last_row(self) -> int:
        if self._rows is not None:
            return max(self._rows, default=0)
        with suppress(FileError, *_DAMAGE):
            return max(self._row_starts, default=0)
        return 1

    @cached_property
    def _row_starts(self) -> dict[int, int]:
        starts = {}
        row = 0
        for tag in _ROW_START.finditer(self._text.rows):
            number = _ROW_NUMBER.search(tag[0])
            row = int(number[1]) if number else row + 1
            if not tag[0].endswith(b"/>"):
                starts[row] = tag.end()
        return starts

    def _one_cell(self, row: int, column: int) -> RawCell:
        if row not in self._row_starts:
            return BLANK
        start = self._row_starts[row]
        cells = self._text.rows[start : self._text.rows.index(b"</row>", start)]
        position = cells.find(b'<c r="%b%d"' % (letters(column).encode(), row))
        number = _PLAIN_NUMBER.match(cells, position) if position >= 0 else None
        if number and not self._reader.styles.look(int(number[1] or 0)).is_date:
            return RawCell(float(number[2]))
        parsed = self._row_parser.rows(b'<row r="%d">%b</row>' % (row, cells))
        return parsed.get(row, {}).get(column, BLANK)

    @cached_property
    def _row_parser(self) -> RowParser:
        parser = self._reader.parser(self._text.before)
        for group, (cell, formula) in shared_formulas(self._text.rows).items():
            parser.cell_parser.share(group, formula, cell)
        return parser

    @cached_property
    def merged(self) -> dict[tuple[int, int], tuple[int, int]]:  # type: ignore[override]
        merged: dict[tuple[int, int], tuple[int, int]] = {}
        last = max(self.rows, default=0)
        ranges = re.findall(rb"""<mergeCell\s+ref=["']([A-Z0-9:]+)""", self._text.after)
        for area in areas_of(b" ".join(ranges).decode(), self.name):
            beneath = range(area.top + 1, min(area.bottom, last) + 1)
            if len(merged) + len(beneath) < MAX_CELLS:
                merged.update({(row, area.left): (area.top, area.left) for row in beneath})
        return merged

    @cached_property
    def comments(self) -> dict[tuple[int, int], str]:  # type: ignore[override]
        with refusing_damage():
            return Comments(self._package, self._part).texts()


def _fill_the_top(rows: Rows) -> bool:
    return len(rows) >= TOP_ROWS or sum(map(len, rows.values())) > 50 * TOP_ROWS


def _count_formulas(xml: bytes) -> int:
    return xml.count(b"<f>") + xml.count(b"<f ")


def _batches(rows: bytes) -> Iterator[bytes]:
    """Whole rows, a few at a time, so that a long tab is never held twice."""
    start = 0
    while start < len(rows):
        end = rows.find(b"</row>", start + _ROWS_AT_A_TIME_BYTES)
        end = len(rows) if end < 0 else end + len(b"</row>")
        yield rows[start:end]
        start = end
