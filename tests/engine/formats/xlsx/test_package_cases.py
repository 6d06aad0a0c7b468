"""The example packages: every command reads each, and `fill` gives it back whole and sound."""

import re
from functools import cache

import pytest

from tests.spreadsheet.package_rules import faults
from tests.spreadsheet.parts import canonical
from tests.spreadsheet.written_back import Filled, every_command_reads
from tests.support import TOTAL, at, shared, value

SLOVENIA = 12932.8166
TAB = "1-1 s1"
DELETED = "row-deleted-and-pointed-at.xlsx"
WITH_ERRORS = ["button-and-error.xlsm", "threaded-comment.xlsx"]
WITH_TOTAL = [
    "blank-text-run.xlsx",
    "chart-tab.xlsx",
    "formats-cleared.xlsx",
    "link-as-excel-365-saves-it.xlsx",
    "link-to-other-file.xlsx",
    "phone-photo.xlsx",
    "spill-and-extension.xlsx",
    "values-only.xlsx",
    DELETED,
]
CASES = [*WITH_TOTAL, *WITH_ERRORS, "grouped-pivot.xlsx"]


@pytest.fixture(scope="module")
def fill(tmp_path_factory):
    @cache
    def filled(name):
        output = tmp_path_factory.mktemp("case") / name
        return Filled(shared(f"cases/packages/{name}"), output, code=name in WITH_ERRORS)

    return filled


def test_no_case_is_left_out():
    assert {path.name for path in shared("cases/packages").iterdir()} == set(CASES)


@pytest.mark.parametrize("name", CASES)
def test_every_command_reads_it(tmp_path, name):
    address = "lightning/total/D" if "pivot" in name else TOTAL
    every_command_reads(shared(f"cases/packages/{name}"), tmp_path, address)


@pytest.mark.parametrize("name", CASES)
def test_it_comes_back_whole_and_sound(fill, name):
    filled = fill(name)
    following = ("xl/worksheets/sheet18.xml", "xl/charts/chart2.xml", "xl/charts/chart3.xml")
    filled.assert_whole(but=following if name == DELETED else ())
    assert faults(filled.output.read_bytes(), filled.output.suffix) == set()
    if name in WITH_TOTAL:
        assert filled.stored(at(TOTAL)) == value(filled.book, TOTAL) == pytest.approx(SLOVENIA)


@pytest.mark.parametrize("name", CASES)
def test_filling_it_again_changes_nothing(fill, name):
    # The first filled copy reports the row that was put back, and the next has nothing to report.
    first = Filled(fill(name).output) if name == DELETED else fill(name)
    again = Filled(first.output, first.output.with_stem("again"), first.ran.code).after
    assert {part for part in {*first.after, *again} if first.after.get(part) != again.get(part)} == set()


@pytest.mark.parametrize(
    ("name", "cell", "formula", "result"),
    [
        ("link-to-other-file.xlsx", "H13", "[1]Oil!$A$1", 260.25),
        ("link-as-excel-365-saves-it.xlsx", "G13", "[1]Bilan!$B$2", 651.033),
    ],
)
def test_a_link_to_another_file_keeps_its_result(fill, name, cell, formula, result):
    assert fill(name).after.cells(TAB)[cell][:2] == (formula, result)


def test_a_button_stays_beside_our_comment(fill):
    filled = fill("button-and-error.xlsm")
    before, after = (
        parts.text(parts.related(parts.tabs[TAB], "vmlDrawing")) for parts in (filled.before, filled.after)
    )
    assert re.search("<v:shape .*</v:shape>", before)[0] in after
    assert "neither a number" in filled.after.comments(TAB)["G13"]


def test_a_button_and_an_error_in_an_xlsx(tmp_path):
    filled = Filled(shared("cases/packages/button-and-error.xlsm"), tmp_path / "plain.xlsx", code=1)
    assert faults(filled.output.read_bytes(), ".xlsx") == set()
    assert "macros" in filled.ran.err
    assert "xl/vbaProject.bin" not in filled.after


def test_a_run_of_spaces_stays(fill):
    filled = fill("blank-text-run.xlsx")

    def places(parts):
        cells = ((tab, *item) for tab in ("Cover", TAB) for item in parts.cells(tab).items())
        return [(tab, name, cell.attributes["t"]) for tab, name, cell in cells if cell.value == "Bilan 2019"]

    assert places(filled.after) == places(filled.before) != []


def test_print_ranges_stay_on_their_tabs(fill):
    filled = fill("chart-tab.xlsx")
    assert filled.after.names["_xlnm.Print_Titles", TAB] == f"'{TAB}'!$7:$9"
    assert "Summary" in filled.after.names["_xlnm.Print_Area", "Summary"]
    assert "Graph1" not in {tab for _, tab in filled.after.names}


def test_a_formula_still_spills_and_a_drop_down_stays(fill):
    filled = fill("spill-and-extension.xlsx")
    before, after = (parts.xml(parts.tabs[TAB]) for parts in (filled.before, filled.after))
    cell = ".//{*}c[@r='G13']"
    assert after.find(cell).get("cm") == "1"
    assert list(map(canonical, after.find(cell))) == list(map(canonical, before.find(cell)))
    assert canonical(after.find("{*}extLst")) == canonical(before.find("{*}extLst"))


def test_a_thread_keeps_the_comment_that_stands_for_it(fill):
    after = fill("threaded-comment.xlsx").after
    comments = after.xml(after.related(after.tabs[TAB], "comments"))
    author = int(comments.find(".//{*}comment[@ref='G13']").get("authorId"))
    assert comments.findall("{*}authors/*")[author].text.startswith("tc={1111")
    assert "A vérifier" in after.comments(TAB)["G13"]


def test_all_that_points_past_the_deleted_row_follows(fill):
    after = fill(DELETED).after
    mine = after.xml(after.tabs["Mine"])
    cells = after.cells("Mine")
    assert (cells["A1"].formula, cells["A4"].formula) == (f"'{TAB}'!H13", f"SUM('{TAB}'!H13:H14)")
    assert {cells["A1"].value, cells["A2"].value} <= {260.25, None}
    assert after.names["petrol", None] == f"'{TAB}'!$H$13"
    assert mine.findtext(".//{*}cfRule/{*}formula") == f"'{TAB}'!$H$13>1"
    assert mine.findtext(".//{*}formula1") == f"'{TAB}'!$C$13:$C$14"
    assert mine.find(".//{*}hyperlink").get("location") == f"'{TAB}'!H13"
    assert after.xml(after.tabs[TAB]).find(".//{*}hyperlink").get("ref") == "L13"
    for chart in ("xl/charts/chart2.xml", "xl/charts/chart3.xml"):
        assert after.xml(chart).findtext(".//{*}f") == f"'{TAB}'!$H$13:$H$14"
