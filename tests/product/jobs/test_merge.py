import openpyxl
import pytest
from openpyxl.comments import Comment

import worksheets
from tests.small_workbooks import small_workbook
from tests.support import (
    SAMPLES,
    TOTAL,
    TWO_FUELS,
    Opened,
    codes,
    editing,
    read,
    run,
    table,
    value,
    write_book,
)
from worksheet_engine.calculation.book import Book
from worksheet_engine.calculation.inputs import Inputs
from worksheet_engine.core.values import Fault


def merged(folder, *books):
    paths = [
        small_workbook(folder / f"{name}.xlsx", cells) for name, cells in zip("abc", books, strict=False)
    ]
    return run("merge", *paths, "-o", folder / "all.xlsx"), folder / "all.xlsx"


@pytest.mark.parametrize("name", ["exemple-ipcc1996", "example-ominea"])
def test_split_and_merged_is_the_original(tmp_path, name):
    """The cells are dealt out in turn; both experts have the cover and the names of the rows."""
    original = read(SAMPLES / f"{name}.xlsx")
    form, entries = original.form, list(original.calc.entered.items())
    both = {
        a: v
        for a, v in entries
        if a.worksheet == "cover" or a.column in form.worksheets[a.worksheet].identity
    }
    if name == "example-ominea":
        both |= {a: v for a, v in entries if a.column_key == ("biogenic-voc", "A")}
    for side, lang in enumerate(("en", "fr")):
        inputs = Inputs(form.names, lang, both | dict(entries[side::2]))
        write_book(Book(form.catalog, inputs), tmp_path / f"{side}.xlsx")
    assert worksheets.merge(tmp_path, tmp_path / "all.xlsx").ok
    assert not worksheets.diff(SAMPLES / f"{name}.xlsx", tmp_path / "all.xlsx")


def test_an_entry_goes_before_a_default_and_notes_are_joined(tmp_path):
    ran, path = merged(
        tmp_path,
        TWO_FUELS + "reference gasoline note=Customs",
        "reference gasoline unit=TJ; I=19; note=Study",
    )
    cells = [value(path, f"reference/gasoline/{column}") for column in ("unit", "I", "note")]
    assert (ran.code, cells) == (0, ["kt", 19, "Customs\nStudy"])
    run("fill", path, "-o", path)
    origins = {row[0]: row[3:] for row in openpyxl.load_workbook(path)["Provenance"].values}
    assert origins["reference/gasoline/I"] == ("b.xlsx", "'1-1 s2'!H13")


def test_a_conflict_names_both_and_stays_an_error(tmp_path):
    ran, path = merged(tmp_path, TWO_FUELS, "reference gasoline unit=kt; B=99; C=20.5")
    assert (ran.code, ran.err.count("error:")) == (1, 1)
    assert "a.xlsx '1-1 s1'!G13 has “120.5” and b.xlsx '1-1 s1'!G13 has “99”" in ran.err
    assert (value(path, TOTAL), Opened(path)["reference/gasoline/B"].value) == (Fault(), "120.5 ≠ 99")


@pytest.mark.parametrize("other", ["cover country value=Erewhon", "cover year value=2021"])
def test_another_country_or_year_is_refused(tmp_path, other):
    ran, path = merged(tmp_path, TWO_FUELS, other)
    assert (ran.code, "b.xlsx is for" in ran.err, path.exists()) == (2, True, False)


def test_open_lists_are_joined_by_name(tmp_path):
    ran, path = merged(
        tmp_path,
        "batteries 1 name=North; A=10\nbatteries 2 name=East; pb=1",
        "batteries 1 name=South; pb=2\nbatteries 2 name=NORTH; pb=4",
    )
    own = read(path)
    rows = [[value(own, f"batteries/{row}/{column}") for column in ("name", "A", "pb")] for row in (1, 2, 3)]
    assert (ran.code, rows) == (0, [["North", 10, 4], ["East", None, 1], ["South", None, 2]])


def test_a_conflict_of_units_leaves_no_total(tmp_path):
    ran, path = merged(tmp_path, TWO_FUELS, "reference gasoline unit=TJ; G=1")
    assert (ran.code, value(path, TOTAL), {code for code, _ in codes(read(path))}) == (
        1,
        Fault(),
        {"conflict-left"},
    )


def test_a_unit_is_in_use_through_a_linked_worksheet_too(tmp_path):
    ran, _ = merged(
        tmp_path,
        "reference naphtha unit=kt; B=1000",
        "reference naphtha unit=TJ\nstored-carbon naphtha A=500",
    )
    assert (ran.code, "has “kt” and b.xlsx" in ran.err) == (1, True)


@pytest.mark.parametrize("cell", ["worksheet=lightning; row=1; column=A", "worksheet=lightning/1/A"])
def test_an_uncertainty_stays_with_its_row(tmp_path, cell):
    stated = f"lightning 1 name=East; A=9\nuncertainty 1 {cell}; percent=50"
    _, path = merged(tmp_path, "lightning 1 name=North; A=1", stated)
    assert worksheets.summary(path, uncertainty=True, draws=100).propagation_percent[0] == pytest.approx(45)
    assert run("merge", tmp_path, "-o", path).code == 0
    assert "all.xlsx" not in str(list(openpyxl.load_workbook(path)["Provenance"].values))


def test_a_figure_with_no_cell_stops_the_merge(tmp_path):
    ran = run("merge", table(tmp_path / "a.csv", "reference gasolene B=5"), "-o", tmp_path / "all.xlsx")
    assert (ran.code, "gasolene" in ran.err, (tmp_path / "all.xlsx").exists()) == (1, True, False)


def test_comments_and_remarks_are_carried_with_their_file(small_returned, tmp_path):
    with editing(small_returned) as opened:
        cell = opened["reference/gasoline/B"]
        cell.comment = Comment("Ask customs", "Expert")
        cell.parent.cell(cell.row, 30, "=provisional").data_type = "s"
        cell.parent.cell(70, 3, "Checked in May")
    worksheets.merge(
        [table(tmp_path / "a.csv", "reference lpg unit=TJ; B=1"), small_returned], tmp_path / "all.xlsx"
    )
    cell = Opened(tmp_path / "all.xlsx")["reference/gasoline/B"]
    assert cell.comment.text == "Ask customs [returned.xlsx '1-1 s1'!G13]"
    assert ("=provisional [returned.xlsx '1-1 s1'!AD13]", "s") in [
        (c.value, c.data_type) for c in cell.parent[13]
    ]
    assert "Checked in May [returned.xlsx" in str(list(cell.parent.values))


def test_unnamed_rows_of_one_number_are_two_rows(tmp_path):
    ran, path = merged(tmp_path, "lightning 1 A=100", "lightning 1 A=30")
    assert (ran.code, value(path, "lightning/total/A")) == (0, 130)
