"""The stored results that rest on cells which we changed: each is worked out again, or removed."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...core.places import Place
from ...core.values import same
from ...errors import FileError
from ...formula.excel.marks import is_marked
from ..excel_formulas.solver import Solver
from ..excel_formulas.syntax import LAST_COLUMN, LAST_ROW, Area, areas_of
from ..grid import BLANK, RawCell, Spreadsheet
from .editor import WorkbookEditor
from .load import WorkbookReader
from .package import plain_word
from .references import unshared
from .sheet import Cell, Sheet
from .workbook_part import TabEntry
from .xml_text import attribute_text, attributes_in, unescape

_MOST_SOLVED = 5000
_FORMULA_CELL = re.compile(r"<c\s([^>]*)>\s*<f\b([^>]*)(?<!/)>([^<]*)</f>")
_ANY_CELL = re.compile(r"<c(\s[^>]*)(?<!/)>(.*?)</c>", re.DOTALL)
_WORD = re.compile(r"[^\W\d][\w.]*")
# A reference through several tabs at once, such as `North:South!A1`.
_STACK_OF_TABS = re.compile(r"'((?:[^':]|'')+):((?:[^':]|'')+)'!|([\w.]+):([\w.]+)!")
_CHART_CACHE = re.compile(
    r"(<(?:\w+:)?f>([^<]*)</(?:\w+:)?f>\s*)<((?:\w+:)?(?:num|str)Cache)>.*?</\3>", re.DOTALL
)


class _Formula(NamedTuple):
    """`spill` is the range that an array formula fills."""

    place: Place
    text: str
    spill: Area | None


def refresh_results(editor: WorkbookEditor) -> list[Place]:
    """Returns the formulas that are left with no stored result."""
    search = _Search(editor)
    if not search.has_candidates():
        return []
    stale = search.stale_formulas()
    results = _worked_out(editor, stale)
    _store(editor, results)
    search.empty_chart_caches()
    return [formula.place for formula in stale if results[formula.place].content is None]


class _Search:
    """`changed` has the cells whose value is not the stored one, by the name of their tab in lower case."""

    def __init__(self, editor: WorkbookEditor) -> None:
        self.editor = editor
        self.package = editor.package
        self.waiting = [formula for sheet in editor.sheets.values() for formula in _own_formulas(sheet)]
        self.unread = [tab for tab in editor.workbook.worksheets if tab not in editor.sheets]
        self.charts = [part for part in self.package.parts if re.search(r"charts/[^/]*\.xml$", part)]
        self.changed: dict[str, set[tuple[int, int]]] = {}
        self.names = self._names()
        self._formulas: dict[TabEntry, bytes] = {}

    def has_candidates(self) -> bool:
        return bool(self.waiting or self.unread) or any("Cache>" in self.package.text(c) for c in self.charts)

    def _names(self) -> dict[str, list[str]]:
        """What each defined name or table stands for."""
        names: dict[str, list[str]] = {}
        for defined in self.editor.workbook.names:
            if not defined.name.startswith("_xlnm"):
                names.setdefault(defined.name.lower(), []).append(defined.formula)
        for tab in self.editor.workbook.worksheets:
            for link in self.package.relationships(tab.part):
                if link.kind == "table" and link.part:
                    table = attributes_in(self.package.text(link.part).partition("<autoFilter")[0])
                    corner = Place(tab.name, 1, 1)
                    cells = str(corner).removesuffix(corner.cell) + table.get("ref", "A1")
                    names[table.get("displayName", "").lower()] = [cells]
        return names

    def stale_formulas(self) -> list[_Formula]:
        for sheet in self.editor.sheets.values():
            if cells := _changed_cells(sheet):
                self.changed[sheet.name.lower()] = cells
        stale = [formula for formula in self.waiting if self._is_stored_wrongly(formula)]
        for formula in stale:
            self._mark(formula)
        self.waiting = [formula for formula in self.waiting if formula not in stale]
        count = -1
        while count < len(stale):
            count = len(stale)
            self._read_tabs_that_may_rest()
            still_waiting = []
            for formula in self.waiting:
                if self.rests_on_a_change(formula.text, formula.place.tab):
                    self._mark(formula)
                    stale.append(formula)
                else:
                    still_waiting.append(formula)
            self.waiting = still_waiting
        return stale

    def _is_stored_wrongly(self, formula: _Formula) -> bool:
        """On our own tabs, reading has already worked out the results that were missing or out of date."""
        place = formula.place
        cell = self.editor.sheet(place.tab).cell(place.row, place.column)
        stored = re.search(r"<v(?:\s[^>]*)?>([^<]+)</v>", cell.body)
        content = cell.value.content
        if not stored:
            return content != "" or ' t="str"' not in cell.attributes
        if isinstance(content, float):
            return "t=" in cell.attributes.replace('t="n"', "") or not same(float(stored[1]), content)
        return cell.value.problem not in ("date", "boolean") and unescape(stored[1]) != content

    def _mark(self, formula: _Formula) -> None:
        self.changed.setdefault(formula.place.tab.lower(), set()).update(_cells_of(formula))

    def _read_tabs_that_may_rest(self) -> None:
        """A tab's formulas are all listed only if one of them points at a changed cell on another tab."""
        if not self.changed:
            return
        words = [*self.changed, *(name for name in self.names if self.rests_on_a_change(name, ""))]
        words += (f"{tab.name.lower()}:" for tab in self.editor.workbook.worksheets)
        for tab in list(self.unread):
            try:
                if not self._formulas_mention(tab, words):
                    continue
                xml = self.package.text(tab.part)
            except FileError:  # Too large to read. A spreadsheet recalculates it on opening.
                continue
            spelt = [word.replace("'", "''") for word in words]

            def is_near(text: str, spelt: list[str] = spelt) -> bool:
                return any(word in text.lower() for word in spelt)

            near = (formula for formula in _formulas_in(tab, unshared(xml, is_near)) if is_near(formula.text))
            if any(self.rests_on_a_change(formula.text, tab.name) for formula in near):
                self.unread.remove(tab)
                self.waiting += _formulas_in(tab, unshared(xml, lambda text: True))

    def _formulas_mention(self, tab: TabEntry, words: list[str]) -> bool:
        if tab not in self._formulas:
            self._formulas[tab] = self.package.formulas_of(tab.part)
        formulas = self._formulas[tab]
        return bool(formulas) and any(plain_word(word) in formulas for word in words)

    def rests_on_a_change(self, formula: str, tab: str, depth: int = 0) -> bool:
        words = {word.lower() for word in _WORD.findall(formula)}
        if "indirect" in words and self.changed:
            return True
        if any(map(self._stack_holds_a_change, _STACK_OF_TABS.findall(formula))):
            return True
        for area in areas_of(formula, tab):
            reach = Area(area.tab, 1, 1, LAST_ROW, LAST_COLUMN) if "offset" in words else area
            if self._holds_a_change(reach):
                return True
        meanings = (meaning for word in words for meaning in self.names.get(word, ()))
        return depth < 8 and any(self.rests_on_a_change(meaning, tab, depth + 1) for meaning in meanings)

    def _stack_holds_a_change(self, ends: tuple[str, ...]) -> bool:
        tabs = [tab.name.lower() for tab in self.editor.workbook.worksheets]
        names = [end.replace("''", "'").lower() for end in ends if end]
        if not set(names) <= set(tabs):
            return False
        first, last = sorted(map(tabs.index, names))
        return not self.changed.keys().isdisjoint(tabs[first : last + 1])

    def _holds_a_change(self, area: Area) -> bool:
        cells = self.changed.get(area.tab.lower(), set())
        if area.is_one_cell:
            return (area.top, area.left) in cells
        return any(
            area.top <= row <= area.bottom and area.left <= column <= area.right for row, column in cells
        )

    def empty_chart_caches(self) -> None:
        def emptied(series: re.Match[str]) -> str:
            return series[1] if self.rests_on_a_change(unescape(series[2]), "") else series[0]

        for part in self.charts:
            xml = self.package.text(part)
            if (new := _CHART_CACHE.sub(emptied, xml)) != xml:
                self.package.write(part, new)


def _changed_cells(sheet: Sheet) -> set[tuple[int, int]]:
    def shown(value: RawCell) -> str | float | None:
        return None if value.content == "" else value.content

    changed = set()
    for at in sheet.as_found.keys() | sheet.cells.keys():
        old = sheet.as_found.get(at, BLANK)
        had_no_result = old.formula and old.content is None
        if had_no_result or not same(shown(old), shown(sheet.value(*at)), rtol=1e-13, atol=0):
            changed.add(at)
    return changed


def _spill(attributes: str) -> Area | None:
    found = attributes_in(attributes)
    return next(areas_of(found.get("ref", ""), ""), None) if found.get("t") == "array" else None


def _own_formulas(sheet: Sheet) -> Iterator[_Formula]:
    for (row, column), cell in sheet.cells.items():
        if cell.value.formula and not is_marked(cell.value.formula):
            yield _Formula(
                Place(sheet.name, row, column), cell.value.formula, _spill(cell.body.partition(">")[0])
            )


def _formulas_in(tab: TabEntry, xml: str) -> Iterator[_Formula]:
    for cell, attributes, text in _FORMULA_CELL.findall(xml):
        if place := Place.parse(attributes_in(cell).get("r", ""), tab.name):
            yield _Formula(place, unescape(text), _spill(attributes))


def _cells_of(formula: _Formula) -> list[tuple[int, int]]:
    area = formula.spill
    if not area:
        return [(formula.place.row, formula.place.column)]
    return [
        (row, column)
        for row in range(area.top, area.bottom + 1)
        for column in range(area.left, area.right + 1)
    ]


def _worked_out(editor: WorkbookEditor, stale: list[_Formula]) -> dict[Place, RawCell]:
    """The new result of each stale cell: `BLANK` where the formula is beyond us."""
    if not stale:
        return {}
    found = WorkbookReader(editor.workbook).spreadsheet()
    edited = {sheet.name: sheet.grid() for sheet in editor.sheets.values()}
    spreadsheet = Spreadsheet([edited.get(grid.name, grid) for grid in found.grids], found.names)
    results = {Place(formula.place.tab, *at): BLANK for formula in stale for at in _cells_of(formula)}
    in_arrays = {Place(f.place.tab, *at) for f in stale if f.spill for at in _cells_of(f)}

    def known(place: Place) -> RawCell | None:
        if place in in_arrays:
            return RawCell(None, problem="no-result")
        raw = spreadsheet.get(place)
        return raw._replace(content=None, problem="") if place in results else raw

    solver = Solver(spreadsheet, known, deep=False)
    for formula in stale[:_MOST_SOLVED]:
        if not formula.spill:
            results[formula.place] = solver.result(formula.place) or BLANK
    return results


def _store(editor: WorkbookEditor, results: dict[Place, RawCell]) -> None:
    for name in {place.tab for place in results}:
        tab = editor.workbook.tab(name)
        own = {place: result for place, result in results.items() if place.tab == name}
        if tab in editor.sheets:
            for place, result in own.items():
                editor.sheets[tab].cell(place.row, place.column).set_result(result)
        else:
            by_cell = {place.cell: result for place, result in own.items()}
            editor.package.write(tab.part, _with_results(editor.package.text(tab.part), by_cell))


def _with_results(sheet: str, results: dict[str, RawCell]) -> str:
    def rewritten(found: re.Match[str]) -> str:
        name = found[1].partition(' r="')[2].partition('"')[0]
        if name not in results:
            return found[0]
        cell = Cell(0, attribute_text(attributes_in(found[1])), found[2])
        cell.set_result(results[name])
        return f"<c{cell.attributes}>{cell.body}</c>"

    return _ANY_CELL.sub(rewritten, sheet)
