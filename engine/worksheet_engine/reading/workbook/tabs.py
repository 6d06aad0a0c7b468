"""Reads a returned workbook, from the grids of its tabs."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

from ...calculation.calculator import Calculation
from ...calculation.form import Form
from ...calculation.inputs import Inputs, TableLine
from ...calculation.placement import FORMAT_VERSION, Placement, SheetKey, Tab
from ...core.findings import finding
from ...core.places import Place, quoted
from ...core.text import Text, fold, phrase, refusal
from ...core.values import Address
from ...declaration.catalog import Catalog
from ...declaration.model import COVER, SUMMARY, Rule
from ...errors import FileError
from ...formats.excel_formulas.syntax import areas_of
from ...formats.grid import BLANK, Grid, RawCell, Spreadsheet
from ...formula.excel.marks import is_marked
from ..cell_values import Notation, is_blank, notation_of, read_cells
from ..locate import format_version, has_text, identify_sheet, is_cover, locate_summary, text_after
from ..screen.own_formulas import solve_own_formulas
from ..screen.reconcile import reconcile
from ..screen.taken_entries import unseen_takings
from ..values_only import find_entries_in_copy
from ..values_table.entries import place_entries, table_entries
from .factors_tab import read_factors_tab
from .find_rows import SheetReader
from .helper_cells import find_helper_columns
from .kept_warnings import kept_warnings
from .remarks import remarks_on

GENERATED = ("summary", "checks", "factors", "lists", "unplaced")


@dataclass
class WorkbookContents:
    """A workbook's inputs and the tabs they were on. `generated` names the tabs that each fill rewrites."""

    inputs: Inputs
    tabs: dict[SheetKey, Tab] = field(default_factory=dict)
    generated: dict[str, str] = field(default_factory=dict)
    factors: dict[Address, Place] = field(default_factory=dict)
    summary: Tab | None = None
    calc: Calculation | None = None


def read_workbook(spreadsheet: Spreadsheet, catalog: Catalog, decimal: str | None) -> WorkbookContents | None:
    """None if no tab is one of ours."""
    found = WorkbookContents(Inputs())
    inputs = found.inputs
    sheets = _identify(spreadsheet.grids, catalog, found)
    if not sheets:
        return None
    listings = {kind: grid for kind, name in found.generated.items() if (grid := spreadsheet.tab(name))}
    inputs.lang = _language(sheets)
    inputs.worksheets = catalog.with_links(worksheet for worksheet, _ in sheets)
    own_formulas = solve_own_formulas(spreadsheet, filter(None, [*sheets.values(), listings.get("factors")]))
    for (name, index), grid in sheets.items():
        found.tabs[name, index] = SheetReader(grid, catalog.worksheets[name], index, inputs, catalog).locate()
    _report_deleted(found, catalog)
    form = _read_values(found, sheets, listings, catalog, decimal)

    placement = Placement(form, dict(found.tabs), found.factors)
    if summary := listings.get("summary"):
        found.summary = placement.tabs[SUMMARY, 0] = locate_summary(summary, form)
        found.summary.helper_columns = find_helper_columns(summary, found.summary)
    calc = found.calc = reconcile(form, inputs, placement, spreadsheet, own_formulas)
    if "lists" in listings:
        inputs.findings += kept_warnings(listings["lists"], calc, placement, spreadsheet)
    inputs.findings += unseen_takings(calc)
    _report_deleted_rows(form, found)
    for key, tab in found.tabs.items():
        inputs.remarks += remarks_on(sheets[key], form, key, tab)
    ours = {*(tab.name for tab in found.tabs.values()), *found.generated.values()}
    inputs.own_tabs = [grid.name for grid in spreadsheet.grids if grid.name not in ours and grid.top]
    return found


def _read_values(
    found: WorkbookContents,
    sheets: dict[SheetKey, Grid],
    listings: dict[str, Grid],
    catalog: Catalog,
    decimal: str | None,
) -> Form:
    """Puts what the tabs hold in `found.inputs`, and returns the form that they make."""
    inputs = found.inputs
    inputs.rows = [Address(name, row, "") for (name, _), tab in found.tabs.items() for row in tab.rows]
    waiting = _waiting_for_a_place(listings["unplaced"], catalog, inputs) if "unplaced" in listings else {}
    form = Form(catalog, inputs.worksheets, [*inputs.rows, *waiting], inputs.lists)
    waiting = {address: raw for address, raw in waiting.items() if form.rules[address].enterable}
    typed = dict(waiting)
    pasted: dict[Address, RawCell] = {}
    for key, tab in found.tabs.items():
        _gather(form, key, tab, sheets[key], typed, pasted)
    _report_clashes(waiting, typed, inputs)
    if "factors" in listings:
        found.factors = read_factors_tab(listings["factors"], form, inputs)
    else:
        inputs.findings.append(finding("note", "factors-restored"))
    marks = notation_of(form, {**pasted, **typed}, None).marks
    if not marks and inputs.lang == "fr":  # To those who work in French, `1.200` may well be twelve hundred.
        marks = frozenset(".,")
    read_cells(form, inputs, typed, pasted, Notation(marks, decimal))
    find_entries_in_copy(form, inputs)
    return form


def _waiting_for_a_place(unplaced: Grid, catalog: Catalog, inputs: Inputs) -> dict[Address, RawCell]:
    """The lines of the Unplaced tab that now name a cell."""
    placed = place_entries(table_entries(unplaced) or [], catalog, inputs)
    inputs.worksheets = catalog.with_links([*inputs.worksheets, *(address.worksheet for address in placed)])
    inputs.lines.clear()
    return {address: entry.raw for address, entry in placed.items()}


def _identify(grids: list[Grid], catalog: Catalog, found: WorkbookContents) -> dict[SheetKey, Grid]:
    sheets: dict[SheetKey, list[Grid]] = {}
    generated: dict[str, list[Grid]] = {}
    for grid in grids:
        if is_cover(grid, catalog):
            sheets.setdefault((COVER, 0), []).append(grid)
        elif kind := next((kind for kind in GENERATED if has_text(grid, phrase(f"{kind}-title"))), None):
            generated.setdefault(kind, []).append(grid)
        elif has_text(grid, phrase("superseded")):
            continue
        elif key := identify_sheet(grid, catalog):
            sheets.setdefault(key, []).append(grid)
        elif text_after(grid, phrase("module")) and (number := text_after(grid, phrase("worksheet"))):
            found.inputs.findings.append(
                finding("error", "unknown-tab", None, quoted(grid.name), number=number)
            )
            found.inputs.blocked.add(SUMMARY)
    for cover in sheets.get((COVER, 0), ()):
        if (version := format_version(cover)) > FORMAT_VERSION:
            raise FileError(refusal("newer-format", version=str(version), known=FORMAT_VERSION))
    ours = [grid for copies in (*sheets.values(), *generated.values()) for grid in copies]
    for kind, copies in generated.items():
        found.generated[kind] = (_in_use(copies, ours, phrase(kind)) or copies[0]).name
    chosen = {}
    for (name, index), copies in sheets.items():
        declared = catalog.worksheets[name].sheets[index].tab
        original = _in_use(copies, ours, declared)
        chosen[name, index] = original or copies[0]
        for copy in (grid for grid in copies if grid is not chosen[name, index]):
            level = "warning" if original else "error"
            found.inputs.findings.append(
                finding(level, "tab-twice", None, quoted(copy.name), tab=chosen[name, index].name)
            )
            found.inputs.blocked.update(() if original else [name])
    return chosen


def _in_use(copies: list[Grid], grids: list[Grid], declared: Text) -> Grid | None:
    """Of the copies of a tab, the one that our formulas on other tabs read; else the one with its name."""
    if len(copies) == 1:
        return copies[0]
    names = {grid.name.lower(): grid for grid in copies}
    others = (grid for grid in grids if grid.name.lower() not in names)
    formulas = (raw.formula for grid in others for cells in grid.rows.values() for raw in cells.values())
    read = Counter(area.tab.lower() for f in formulas if is_marked(f) for area in areas_of(f, ""))
    most = max(read[name] for name in names)
    candidates = [grid for name, grid in names.items() if read[name] == most]
    if most and len(candidates) == 1:
        return candidates[0]
    return next((grid for grid in candidates if grid.name in declared), None)


def _language(sheets: dict[SheetKey, Grid]) -> str:
    if (COVER, 0) in sheets and (stated := text_after(sheets[COVER, 0], phrase("language"))):
        return "fr" if fold(stated).startswith("fr") else "en"
    texts = (text for grid in sheets.values() for row in grid.top.values() for text in row.values())
    return "fr" if fold(phrase("submodule").fr) in map(fold, texts) else "en"


def _report_deleted(found: WorkbookContents, catalog: Catalog) -> None:
    inputs = found.inputs
    for name in inputs.worksheets:
        if catalog.worksheets[name].later:
            continue
        level = "note" if name != COVER and name in catalog.always else "warning"
        for index, sheet in enumerate(catalog.worksheets[name].sheets):
            if (name, index) not in found.tabs:
                inputs.findings.append(finding(level, "tab-restored", None, quoted(sheet.tab(inputs.lang))))


def _report_deleted_rows(form: Form, found: WorkbookContents) -> None:
    """Those that are in use on their worksheet's other tabs."""
    used = dict.fromkeys(address.row_key for address in found.inputs.entries)
    for (name, _), tab in found.tabs.items():
        lacking = (row for worksheet, row in used if worksheet == name and row not in tab.rows)
        for row in lacking if len(form.worksheets[name].sheets) > 1 else ():
            label = form.rows[name][row].label
            found.inputs.findings.append(
                finding("warning", "row-restored", None, quoted(tab.name), label=label)
            )


def _gather(
    form: Form,
    key: SheetKey,
    tab: Tab,
    grid: Grid,
    typed: dict[Address, RawCell],
    pasted: dict[Address, RawCell],
) -> None:
    """Sort a tab's cells into what the expert typed and the constants that stand in place of formulas."""
    worksheet = form.worksheets[key[0]]
    columns = worksheet.sheets[key[1]].columns
    deleted = [name for name in columns if name not in tab.columns and not worksheet.columns[name].later]
    for name, row in tab.rows.items():
        rules = form.rows[worksheet.id][name].rules
        is_in_use = False
        for column in columns:
            rule = rules.get(column)
            if not rule or column not in tab.columns:
                continue
            raw = _content(grid, row, tab.columns[column], rule)
            if raw:
                is_in_use = True
                is_typed = rule.enterable and (grid.is_live or not rule.formula)
                (typed if is_typed else pasted)[Address(worksheet.id, name, column)] = raw
        for column in deleted if is_in_use else ():
            if column in rules and rules[column].enterable and rules[column].role != "note":
                typed[Address(worksheet.id, name, column)] = RawCell(None, problem="deleted")


def _content(grid: Grid, row: int, column: int, rule: Rule) -> RawCell | None:
    """None for a cell that is empty, or that holds a formula of ours."""
    # A quantity in merged cells counts once; a unit, a name or a factor holds for all the rows.
    raw = grid.get(row, column) if rule.role == "activity" else grid.shown(row, column)
    if raw is BLANK or is_marked(raw.formula):
        return None
    is_empty = not raw.text if rule.role == "note" else is_blank(raw)
    return None if is_empty else raw


def _report_clashes(moved: dict[Address, RawCell], typed: dict[Address, RawCell], inputs: Inputs) -> None:
    """A line on the Unplaced tab waits there until its cell is empty or agrees with it."""
    for address, raw in moved.items():
        if typed[address].text != raw.text:
            inputs.findings.append(finding("error", "still-unplaced", address, value=raw.text))
            inputs.unplaced.append(TableLine(*address, raw.content))
            inputs.blocked.add(address.worksheet)
