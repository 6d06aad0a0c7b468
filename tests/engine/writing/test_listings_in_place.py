"""What an expert adds to Summary, Factors and Checks, or points at there, keeps its place and its meaning."""

import openpyxl
import pytest

import worksheets
from tests.support import GAS, GASOLINE, Opened, at, editing, read
from worksheet_engine.core.places import Place

NATIONAL = "summary/CO2/tonnes"


def filled(path, **options):
    return Opened(worksheets.fill(path)[0].output, **options)


def test_with_no_stored_results_a_reference_to_summary_stays(small_returned):
    with editing(small_returned) as opened:
        formula = f"=Summary!{opened[NATIONAL].coordinate}/1000"
        opened.workbook.create_sheet("Mine")["A1"] = formula
    assert filled(small_returned).workbook["Mine"]["A1"].value == formula
    stored = openpyxl.load_workbook(small_returned.with_suffix(".filled.xlsx"), data_only=True)
    assert stored["Mine"]["A1"].value == pytest.approx(GASOLINE + GAS)


@pytest.mark.parametrize("tab", ["Summary", "Factors"])
def test_an_inserted_row_stays_and_a_range_over_it_keeps_its_meaning(office, small_returned, tmp_path, tab):
    column = {"Summary": "F", "Factors": "D"}[tab]
    edits = [
        ["insert_row", tab, 6],
        ["type", tab, "B6", "My own line"],
        ["type", tab, f"{column}6", 1234.0],
        ["type", "Mine", "A1", f"=SUM($'{tab}'.{column}5:{column}7)"],
    ]
    office.edit(small_returned, path := tmp_path / "edited.xlsx", edits)
    before = openpyxl.load_workbook(path, data_only=True)
    after = filled(path, data_only=True).workbook
    for cell in (f"{own}{row}" for own in ("B", column) for row in (5, 6, 7)):
        assert after[tab][cell].value == pytest.approx(before[tab][cell].value)
    assert after["Mine"]["A1"].value == pytest.approx(before["Mine"]["A1"].value)
    assert filled(path).workbook["Mine"]["A1"].value == f"=SUM({tab}!{column}5:{column}7)"


def test_an_experts_row_on_summary_that_names_a_substance_is_kept(small_returned):
    line = [None, "Cement, from my own model", "2.A.1", "CO₂", "National total", 5000]
    with editing(small_returned) as opened:
        row = opened.workbook["Summary"].max_row + 1
        for column, content in enumerate(line, 1):
            opened.workbook["Summary"].cell(row, column, content)
    after = filled(small_returned, data_only=True)
    assert [cell.value for cell in after.workbook["Summary"][row][:6]] == line
    assert after[NATIONAL].value == pytest.approx((GASOLINE + GAS) * 1000)


def test_the_cells_that_a_finding_names_follow_a_row_that_is_put_back(office, small_returned, tmp_path):
    placement = read(small_returned).placement
    figure = placement.place(at("reference/gasoline/B"))
    moved_up = Place(figure.tab, figure.row - 1, figure.column)
    edits = [
        ["type", figure.tab, figure.cell, "1 234,5"],
        ["delete_row", figure.tab, placement.place(at("reference/orimulsion/B")).row],
    ]
    office.edit(small_returned, path := tmp_path / "edited.xlsx", edits)
    assert any(str(moved_up) in found.text.en for found in read(path).findings)
    said = " ".join(str(row[3]) for row in filled(path).workbook["Checks"].values)
    assert str(figure) in said
    assert str(moved_up) not in said


def test_text_between_the_tables_of_checks_is_kept_on_an_old_copy(small_returned):
    assert "Checks (old)" not in filled(small_returned).workbook.sheetnames
    with editing(small_returned) as opened:
        sheet = opened.workbook["Checks"]
        row = next(row for row in range(5, sheet.max_row) if not any(cell.value for cell in sheet[row]))
        sheet.cell(row, 4, "Answered by the ministry")
    assert filled(small_returned).workbook["Checks (old)"].cell(row, 4).value == "Answered by the ministry"
