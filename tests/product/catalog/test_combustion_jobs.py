"""The daily jobs on the sectoral approach. The quantities are made up."""

import math

import openpyxl
import pytest

import worksheets
from tests.support import codes, csv_of, lines_of, read, run, table, value, workbook

GAS = "category=1.A.2.c; fuel=natural-gas; unit=TJ"
ROAD = "category=1.A.3.b; fuel=gasoline; unit=TJ"
FIRST = f"combustion 1 {GAS}; A=1000\ncombustion 2 {ROAD}; A=2000\n"


def tables(folder, *texts):
    return [table(folder / f"{number}.csv", text) for number, text in enumerate(texts)]


def test_next_year_keeps_rows_and_factors_and_drops_quantities_and_emissions(tmp_path):
    (last,) = tables(tmp_path, f"combustion 1 {GAS}; A=1000; D=56000; G=0.001; note=Lab")
    run("template", "--from", last, "-o", tmp_path / "next.xlsx")
    kept = {address.column: own for address, own in read(tmp_path / "next.xlsx").calc.entered.items()}
    assert kept == {"category": "1.A.2.c", "fuel": "natural-gas", "unit": "TJ", "D": 56000, "note": "Lab"}


@pytest.mark.parametrize(
    ("second", "terajoules"),
    [
        ("category=1.A.4.b; fuel=natural-gas; unit=TJ; A=500", 3500),
        (f"{ROAD}; A=2000", 3000),
        (f"{ROAD}; technology=oxidation-catalyst; A=500", 3500),
    ],
)
def test_merging_sectors(tmp_path, second, terajoules):
    run("merge", *tables(tmp_path, FIRST, f"combustion 1 {second}"), "-o", tmp_path / "all.xlsx")
    assert value(tmp_path / "all.xlsx", "combustion/total/C") == terajoules


def test_two_figures_for_one_row_conflict(tmp_path):
    ran = run("merge", *tables(tmp_path, FIRST, f"combustion 1 {ROAD}; A=1"), "-o", tmp_path / "all.xlsx")
    assert ran.code == 1
    assert "Agree on one value, and type it here. [combustion/2/A]" in ran.out + ran.err


def test_reordered_rows_are_no_difference(tmp_path):
    reordered = f"combustion 1 {ROAD}; A=2000\ncombustion 9 {GAS}; A=1000"
    assert run("diff", *tables(tmp_path, FIRST, reordered)).code == 0


def test_a_changed_technology_is_one_row_gone_and_one_new(tmp_path):
    paths = tables(tmp_path, FIRST, FIRST + "combustion 2 technology=oxidation-catalyst")
    diff = worksheets.diff(*paths)
    # Table 3.2.2: 33 kg/TJ uncontrolled, and 25 with a catalyst.
    methane = diff.shares.query("total == 'CH4'").share
    assert sorted(methane) == pytest.approx([-2000 * 33e-6, 2000 * 25e-6])
    assert str(diff).count("only in the") == 2
    assert "name changed" not in str(diff)
    assert "combustion-by" not in str(diff)


def test_a_change_of_approach_takes_the_whole_move(tmp_path):
    both = f"combustion 1 {GAS}; A=1000\nreference-2006 natural-gas unit=TJ; B=1100\n"
    shares = worksheets.diff(*tables(tmp_path, both, both + "cover approach value=reference")).shares
    assert list(shares.row) == ["approach"]
    assert shares.share[0] == pytest.approx(1100 * 15.3 * 44 / 12 / 1000 - 56.1)


def test_explain_goes_from_the_national_total_to_the_line_that_was_taken(tmp_path):
    (path,) = tables(tmp_path, FIRST)
    text = run("explain", path, "summary/CH4/tonnes").out
    assert text.startswith("National total, CH₄ = 67 t")
    assert "no line 1.A.2.c/natural-gas/any, and falls back to 1.A.2/natural-gas/any" in text
    assert (text.count("falls back"), text.count("Table 2.3 (checked)")) == (1, 1)
    assert "summary/N2O/tonnes" in run("explain", path, "summary/NO2/tonnes").err


def test_a_series_follows_a_row_wherever_it_stands(tmp_path):
    years = [(2019, 1, 1000), (2020, 4, "interpolate"), (2021, 2, 1100), (2022, 3, 9000)]
    lines = [(year, *line) for year, row, a in years for line in lines_of(f"combustion {row} {GAS}; A={a}")]
    path = tmp_path / "series.csv"
    path.write_text(csv_of([("year", "worksheet", "row", "column", "value"), *lines]), encoding="utf-8")
    assert "2020,combustion,4,A,1050,TJ,estimated" in run("export", path).out
    assert "9000 in 2022, against 1100 in 2021" in run("check", path).out


def test_cells_with_one_default_move_together(tmp_path):
    more = "combustion 2 category=1.A.2.a; A=3000\ncombustion 3 category=1.A.1.a; A=4000"
    rows = f"combustion 1 {GAS}; A=1000\ncombustion 2 {GAS}\ncombustion 3 {GAS}\n{more}"
    (path,) = tables(tmp_path, rows)
    lines = run("summary", path, "--uncertainty", "--format", "csv").rows
    percent = {
        own["substance"]: float(own["propagation_percent"]) for own in lines if own["scope"] == "total"
    }
    # One CO2 factor, of 54,300 to 58,300. For CH4, Tables 2.2 and 2.3 each have 1, of 0.3 to 3.
    assert percent["CO2"] == pytest.approx(100 * 2000 / 56100)
    assert percent["CH4"] == pytest.approx(135 / math.sqrt(2))
    assert "100.0%  CO₂ factor, Natural gas" in run("summary", path, "--uncertainty").out


def test_a_copy_with_only_values_keeps_its_totals_and_its_defaults(tmp_path):
    path = workbook(tmp_path / "values.xlsx", FIRST)
    openpyxl.load_workbook(path, data_only=True).save(path)
    own = read(path)
    assert codes(own) == []
    assert value(own, "combustion/total/E") == pytest.approx(56.1 + 2 * 69.3)
    assert {address.column for address in own.calc.entered} == {"category", "fuel", "unit", "A"}


def test_a_heading_shows_factors_that_have_two_keys(tmp_path):
    sheet = openpyxl.load_workbook(workbook(tmp_path / "a.xlsx", FIRST))["CRT 1"]
    assert "D = A + B × 28 + C × 265" in [cell for row in sheet.values for cell in row]
