"""Our own working-out of the formulas in a file, against LibreOffice's."""

import random

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import ROOT, libreoffice, source_of
from worksheet_engine.core.places import Place
from worksheet_engine.formats.excel_formulas.solver import Solver
from worksheet_engine.formats.file_kinds import content_of
from worksheet_engine.formats.grid import Grid, RawCell, Spreadsheet
from worksheet_engine.reading.screen.own_formulas import is_same_result

FUNCTIONS = [
    "ROUND({},1)",
    "ABS({})",
    "MIN({},A1:A4)",
    "MAX({},{})",
    "SUM(A1:A5,{})",
    "AVERAGE(A:A,{})",
    "IF({}>{},{},7)",
    "IFERROR({}/A4,{})",
    "({}+{})",
    "{}-{}",
    "{}*{}",
    "-{}",
    "({})^2",
    "({})%",
    'SUMIF(B1:B5,"n*",A1:A5)*{}',
    'COUNTIF(A1:A5,">1")+{}',
    'VLOOKUP("south",B1:C5,2,FALSE)*{}',
    'INDEX(A1:A5,MATCH("East",B1:B5,0))+{}',
    "SUMPRODUCT(A1:A3,C1:C3)/{}",
]


def formula(draw, depth):
    if not depth:
        return draw.choice(["A1", "$A$2", "'Data'!A3", "A5", "2.45", "12", "0.05"])
    pattern = draw.choice(FUNCTIONS)
    return pattern.format(*(formula(draw, depth - 1) for _ in range(pattern.count("{}"))))


def solved(spreadsheet):
    solver = Solver(spreadsheet)
    for grid in spreadsheet.grids:
        for row, cells in grid.rows.items():
            for column, raw in cells.items():
                if raw.formula:
                    yield raw, solver.result(Place(grid.name, row, column))


def test_random_formulas(tmp_path):
    own, draw = openpyxl.Workbook(), random.Random(0)
    own.active.title = "Data"
    for row in [(1.5, "North", 3), (-20, "South", 4), (300, "East", 5), (0, "north-east", 6)]:
        own.active.append(row)
    for row in range(1, 301):
        own.active.cell(row, 5, "=" + formula(draw, draw.randint(1, 3)))
    own.save(tmp_path / "a.xlsx")
    [saved] = libreoffice([tmp_path / "a.xlsx"], tmp_path / "saved")
    results = list(solved(content_of(saved.read_bytes()).spreadsheet))
    assert len(results) == 300
    assert [(raw, ours) for raw, ours in results if not ours or not is_same_result(raw, ours)] == []


@pytest.mark.parametrize("name", ["ipcc1996", "ominea"])
def test_every_formula_of_format_1(name):
    results = list(solved(source_of(ROOT / f"tests/frozen/1/{name}.xlsx").content.spreadsheet))
    assert len(results) > 500
    assert [(raw, ours) for raw, ours in results if not ours or not is_same_result(raw, ours)] == []


@given(st.text("AB12$:!'\"(),+-*/&<>=%#. ", max_size=20), st.sampled_from(["", "SUM(", "IF(", "INDEX("]))
def test_any_text_gives_a_result_or_none(text, start):
    grid = Grid("A")
    grid.rows = {1: {1: RawCell(2.0), 2: RawCell("x")}, 3: {3: RawCell(None, f"={start}{text}")}}
    assert isinstance(Solver(Spreadsheet([grid])).result(Place("A", 3, 3)), RawCell | None)
