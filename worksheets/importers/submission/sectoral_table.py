"""Reads the sectoral approach from a CRF or CRT submission, as a row for each category and fuel."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from worksheet_engine.calculation.inputs import Inputs
from worksheet_engine.core.findings import Finding
from worksheet_engine.core.text import Text, join
from worksheet_engine.core.values import Address, Keys, Value, number_or_zero
from worksheet_engine.errors import FileError
from worksheet_engine.formats.grid import Grid

from ...paths.reader import BookReader
from ...wording.phrases import refusal
from ..layout import finding, import_phrase
from .published_totals import both_figures
from .sectoral_categories import bunker_blocks, category_blocks
from .sectoral_lines import (
    ACTIVITY,
    CAPTURED,
    CO2,
    Figure,
    added,
    agree,
    has_columns,
    lines_of,
    sectoral_layout,
    tabs_titled,
)
from .sectoral_nesting import Burnt, Nesting
from .sectoral_proof import prove
from .sectoral_remainders import add_remainders, beneath, of_group, place_of, row_category

_KG_IN_KT = 1e6
_NOT_ESTIMATED = Keys(["NE"])
_MOST_LINES_NAMED = 40


def sectoral_tabs(grids: Sequence[Grid]) -> list[Grid]:
    names = sectoral_layout()["tabs"]
    if tabs := tabs_titled(grids, names):
        return tabs
    raise FileError(refusal("no-sectoral-table", tab=names[0]))


def read_sectoral(
    grids: Sequence[Grid], reader: BookReader, inputs: Inputs, compared: Mapping[Address, Figure]
) -> None:
    """`compared` has the CO2 of each fuel group as the table that compares the two approaches gives it."""
    layout = sectoral_layout()
    catalog = reader.catalog
    worksheet = catalog.worksheets[layout["worksheet"]]
    categories, fuels = (
        catalog.choices[worksheet.columns[name].rule.choices] for name in ("category", "fuel")
    )

    lines = [line for grid in sectoral_tabs(grids) for line in lines_of(grid, reader.decimal)]
    blocks = category_blocks(lines, categories)
    bunker_tabs = tabs_titled(grids, layout["bunker-tabs"])
    if bunker_tab := next(filter(has_columns, bunker_tabs), None):
        blocks |= bunker_blocks(lines_of(bunker_tab, reader.decimal))
    elif bunker_tabs:
        inputs.findings.append(finding("warning", "bunkers-unread", bunker_tabs[-1].name))
    trees = {name: Nesting(fuels).tree(block) for name, block in blocks.items()}
    # A sector that is not broken down stands for its categories, if it can be chosen.
    parents = {categories.parents.get(name) for name in trees}
    counted = {
        name: list(trees[name].counted())
        for name in trees
        if name in categories.options and name not in parents
    }
    inputs.findings += add_remainders(trees, counted, categories)
    national = beneath(layout["root"], counted, categories)
    if not national:
        raise FileError(refusal("no-sectoral-fuel", tab=layout["tabs"][0]))

    rows: dict[tuple[str, str], list[Burnt]] = {}
    for category, burnt_there in counted.items():
        for burnt in burnt_there:
            rows.setdefault((row_category(category), burnt.fuel), []).append(burnt)
    gross = []
    for number, ((category, fuel), parts) in enumerate(rows.items(), 1):
        at = Address(worksheet.id, str(number), layout["activity"]["column"])
        cells = {"category": category, "fuel": fuel, "unit": layout["unit"], **_figures(parts)}
        cells[worksheet.sheets[0].columns[-1]] = _note(parts)(inputs.lang)
        inputs.entries.update(
            {at.beside(column): value for column, value in cells.items() if value is not None}
        )
        inputs.findings += _row_findings(at, parts)
        gross += [at] if _is_gross(parts) else []
    if gross:
        inputs.findings.append(finding("note", "gross-energy", gross[0], count=len(gross)))
    inputs.findings += prove(trees, counted, categories)
    inputs.findings += _against_comparison(compared, national)


def _sum(parts: Sequence[Burnt], measure: str) -> Figure:
    return added(burnt.line.figures[measure] for burnt in parts)


def _is_gross(parts: Sequence[Burnt]) -> bool:
    return any(burnt.line.is_gross and burnt.line.has_numbers for burnt in parts)


def _figures(parts: Sequence[Burnt]) -> dict[str, Value]:
    """Factors are emissions ÷ activity, not the printed ones, which are rounded or gross of capture."""
    layout = sectoral_layout()
    activity = _sum(parts, ACTIVITY)
    cells: dict[str, Value] = {layout["activity"]["column"]: activity}
    for gas, columns in layout["gases"].items():
        emission = _sum(parts, gas)
        if isinstance(activity, float) and activity and isinstance(emission, float):
            cells[columns["factor"]] = emission / activity * _KG_IN_KT
        elif isinstance(activity, float):
            # An empty cell would take the default, and add an emission that the country did not report.
            cells[columns["emission"]] = _NOT_ESTIMATED if emission is None else emission
            cells[columns["factor"]] = None if isinstance(emission, float) else cells[columns["emission"]]
        elif emission != activity:
            cells[columns["emission"]] = emission
    return cells


def _note(parts: Sequence[Burnt]) -> Text:
    """The source of the row's factors: the lines that it came from."""
    sources = [
        import_phrase(
            "from-remainder" if burnt.is_remainder else "from-line",
            tab=burnt.line.tab,
            row=burnt.line.row,
            label=burnt.line.label,
        )
        for burnt in parts[:_MOST_LINES_NAMED]
    ]
    sources += [Text("…", "…")] if len(parts) > _MOST_LINES_NAMED else []
    sentences = [import_phrase("from-submission", lines=join(sources, " + "))]
    if _is_gross(parts):
        sentences.append(import_phrase("gross-mark"))
    if captured := number_or_zero(_sum(parts, CAPTURED)):
        sentences.append(import_phrase("captured-mark", amount=abs(captured)))
    if number_or_zero(_sum(parts, ACTIVITY)) and any(burnt.line.hides_activity for burnt in parts):
        sentences.append(import_phrase("partial-activity"))
    return join(sentences, " ")


def _row_findings(at: Address, parts: Sequence[Burnt]) -> Iterator[Finding]:
    if captured := number_or_zero(_sum(parts, CAPTURED)):
        column = sectoral_layout()["gases"][CO2]["emission"]
        yield finding("note", "net-of-capture", at.beside(column), amount=abs(captured))
    for burnt in parts:
        if burnt.is_guess and burnt.line.has_numbers:
            yield finding(
                "warning",
                "unknown-fuel",
                at.beside("fuel"),
                label=burnt.line.label,
                place=place_of(burnt.line),
            )


def _against_comparison(compared: Mapping[Address, Figure], fuels: Sequence[Burnt]) -> Iterator[Finding]:
    for address, published in compared.items():
        computed = of_group(fuels, address.row, CO2)
        if (
            address.row in sectoral_layout()["groups"]
            and isinstance(published, float)
            and not agree(published, computed)
        ):
            yield finding("warning", "comparison-differs", address, **both_figures(published, computed))
