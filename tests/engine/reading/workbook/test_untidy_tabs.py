"""Workbooks whose tabs, rows and columns have been changed."""

import re
from contextlib import closing

import openpyxl
import pytest
from openpyxl.styles import PatternFill

from tests.small_workbooks import small_workbook
from tests.support import (
    GAS,
    GASOLINE,
    SAMPLES,
    TOTAL,
    Opened,
    at,
    book,
    codes,
    editing,
    read,
    rezip,
    run,
    source_of,
    value,
    workbook,
)
from worksheet_engine.analysis.compare.changes import Comparison
from worksheet_engine.core.values import Fault, Keys


def each(opened):
    return opened.workbook.worksheets[1:12]


def title_above(opened):
    for sheet in opened.workbook.worksheets[:12]:
        sheet.insert_rows(1, 3)
        sheet["A1"] = "Ministry of Energy, 2020"


def rows_and_columns_inserted(opened):
    for sheet in each(opened):
        sheet.insert_rows(12, 2)
        sheet.insert_cols(6)
        sheet.insert_cols(1)
    opened.workbook["1-1 s1"]["G8"], opened.workbook["1-1 s1"]["G15"] = "Last year", 999


def rows_sorted(opened):
    sheet = opened.workbook["1-1 s1"]
    rows = sorted(([cell.value for cell in row] for row in sheet["C10:L50"]), key=lambda row: row[0])
    for cells, values in zip(sheet["C10:L50"], rows, strict=True):
        for cell, content in zip(cells, values, strict=True):
            cell.value = content


def tabs_renamed_and_reordered(opened):
    for number, sheet in enumerate(opened.workbook.worksheets):
        sheet.title = f"Onglet {number}"
    opened.workbook._sheets.reverse()


def labels_retyped(opened):
    sheet = opened.workbook["1-1 s1"]
    sheet["C13"], sheet["C44"], sheet["C10"] = "  GASOLINE (a) ", "gaz naturel (sec)", "petrole  brut*"
    sheet["G7"], sheet["H7"] = "importations", "EXPORTS (1)"


def letters_deleted(opened):
    opened.workbook["1-1 s1"].delete_rows(6)


def unused_rows_deleted(opened):
    opened.workbook["1-1 s1"].delete_rows(31, 5)


def computed_column_deleted(opened):
    opened.workbook["1-1 s2"].delete_cols(7)


def merged_hidden_and_filtered(opened):
    sheet = opened.workbook["1-1 s1"]
    sheet.merge_cells("E13:E16")
    sheet.merge_cells("K11:K12")
    sheet.row_dimensions[13].hidden = sheet.column_dimensions["G"].hidden = True
    sheet.auto_filter.ref = "A9:L50"
    opened.workbook["1-1 s2"].sheet_state = "hidden"


def formatted_to_the_last_row(opened):
    opened.workbook["1-1 s1"].cell(1_048_576, 30).fill = PatternFill("solid", "FFFF00")


def stored_result(book, address):
    """As openpyxl sees it in the book's file. Only the one tab is read."""
    place = book.placement.place(at(address))
    with closing(openpyxl.load_workbook(book.path, read_only=True, data_only=True)) as stored:
        return stored[place.tab].cell(place.row, place.column).value


def assert_same(path, findings=()):
    """Before and after filling, and in the results that are stored."""
    before = read(path)
    assert (value(before, TOTAL), codes(before)) == (pytest.approx(GASOLINE + GAS), list(findings))
    assert run("fill", path, "-o", path).code == 0
    after = read(path)
    assert (value(after, TOTAL), codes(after)) == (pytest.approx(GASOLINE + GAS), [])
    assert stored_result(after, TOTAL) == pytest.approx(GASOLINE + GAS)


@pytest.mark.parametrize("change", [title_above, rows_and_columns_inserted, tabs_renamed_and_reordered])
def test_a_change_to_every_tab(returned, change):
    with editing(returned) as opened:
        change(opened)
    assert_same(returned)


@pytest.mark.parametrize(
    "change",
    [
        rows_sorted,
        labels_retyped,
        letters_deleted,
        unused_rows_deleted,
        computed_column_deleted,
        merged_hidden_and_filtered,
        formatted_to_the_last_row,
    ],
)
def test_a_change_to_the_reference_approach(small_returned, change):
    with editing(small_returned) as opened:
        change(opened)
    assert_same(small_returned)


@pytest.mark.parametrize("dimension", [b"", b'<dimension ref="A1:B2"/>', b'<dimension ref="A1:XFD1048576"/>'])
def test_a_wrong_dimension(small_returned, dimension):
    name = "xl/worksheets/sheet2.xml"
    assert_same(
        rezip(
            small_returned,
            lambda parts: parts.update({name: re.sub(b"<dimension[^>]*>", dimension, parts[name])}),
        )
    )


def test_a_million_formatted_rows_are_not_read(small_returned):
    rows = b"".join(b'<row r="%d"><c r="A%d" s="1"/></row>' % (n, n) for n in range(100, 1_048_577))
    name = "xl/worksheets/sheet2.xml"
    rezip(
        small_returned,
        lambda parts: parts.update({name: parts[name].replace(b"</sheetData>", rows + b"</sheetData>")}),
    )
    assert max(source_of(small_returned).content.spreadsheet.tab("1-1 s1").rows) < 100
    assert_same(small_returned)


def test_a_cover_without_its_top(small_returned):
    with editing(small_returned) as opened:
        opened.workbook["Cover"].delete_rows(1, 6)
    assert_same(small_returned)
    assert read(small_returned).title == "Utopia 2020"


def test_unused_tabs_deleted(returned):
    with editing(returned) as opened:
        for name in (
            "1-1 s4",
            "1-1 s5",
            "1-7",
            "1-8 s1",
            "1-8 s2",
            "1-8 s3",
            "1-8 s4",
            "Summary",
            "Checks",
            "Lists",
        ):
            del opened.workbook[name]
    assert_same(returned)


def test_a_needed_tab_is_restored(small_returned):
    with editing(small_returned) as opened:
        del opened.workbook["1-1 s2"], opened.workbook["Factors"]
    assert_same(small_returned, [("tab-restored", "'1-1 s2'")])
    assert openpyxl.load_workbook(small_returned).sheetnames[1:4] == ["1-1 s1", "1-1 s2", "1-1 s3"]


def test_a_needed_row_is_restored(small_returned):
    with editing(small_returned) as opened:
        opened.workbook["1-1 s2"].delete_rows(13)
    assert_same(small_returned, [("row-restored", "'1-1 s2'")])


def changed(tmp_path, sample, tab, values_only=False, **cells):
    own = openpyxl.load_workbook(SAMPLES / f"{sample}.xlsx", data_only=values_only)
    for cell, content in cells.items():
        own[tab][cell] = content
    own.save(tmp_path / "changed.xlsx")
    return read(tmp_path / "changed.xlsx")


@pytest.mark.parametrize("sample", ["exemple-ipcc1996", "example-ominea", "slovenia-2019"])
def test_values_only_samples(tmp_path, sample):
    own, clean = changed(tmp_path, sample, "", values_only=True), read(SAMPLES / f"{sample}.xlsx")
    assert codes(own) == codes(clean)
    # One key typed over a link that has several cannot be told from the one that Excel shows.
    assert [change for change in Comparison(clean, own).changes if not isinstance(change.new, Keys)] == []


def test_a_values_only_copy_that_was_edited(tmp_path):
    own = changed(tmp_path, "exemple-ipcc1996", "1-1 f1", values_only=True, G22=148)
    assert codes(own) == [("typed-over", "reference/bitumen/F")]
    assert value(own, "stored-carbon/bitumen/A") == 148 + 65
    own = changed(tmp_path, "exemple-ipcc1996", "Accueil", values_only=True, B10="Europe occidentale")
    assert ("stale", "oil-gas-ch4/gas-production/B") in codes(own)
    own = changed(tmp_path, "example-ominea", "Food 1", values_only=True, D13=5)
    assert ("stale", "food/cereals/A") in codes(own, "note")


@pytest.mark.parametrize(
    "cells",
    [{"B12": "Both", "C12": "=SUM(C10:C11)"}, {"A12": "Sous-total", "C12": 305000}, {"C21": "=SUM(C10:C19)"}],
)
def test_a_subtotal_in_a_list_is_not_counted(tmp_path, cells):
    path = small_workbook(
        tmp_path / "a.xlsx", "lightning 1 name=North; A=125000\nlightning 2 name=South; A=180000"
    )
    with editing(path) as opened:
        for cell, content in cells.items():
            opened.workbook["Lightning"][cell] = content
    for _ in range(2):
        assert "taken for a total" in run("fill", path, "-o", path).err
        assert value(path, "lightning/total/A") == 305_000


@pytest.mark.parametrize(
    ("sample", "tab", "cells", "code"),
    [
        ("example-ominea", "Food 1", {"B10": "kt"}, "heading"),
        ("example-ominea", "Pulp", {"B8": "kt"}, "heading"),
        ("exemple-ipcc1996", "1-1 f2", {"H8": "(kg CO2/TJ)"}, "heading"),
        ("exemple-ipcc1996", "1-1 f1", {"G7": "Importations (t)"}, "heading-changed"),
        ("exemple-ipcc1996", "1-1 f1", {"C13": "Essence (t)"}, "unknown-row"),
    ],
)
def test_a_unit_written_into_the_form(tmp_path, sample, tab, cells, code):
    assert codes(changed(tmp_path, sample, tab, **cells))[0][0] == code


def test_a_tab_that_lost_its_headings(small_returned):
    with editing(small_returned) as opened:
        opened.workbook["1-1 s3"].delete_rows(1, 9)
    assert (codes(read(small_returned))[0][0], value(small_returned, TOTAL)) == ("column-deleted", Fault())


def test_a_merged_factor_holds_for_its_rows_and_a_merged_quantity_counts_once(small_returned):
    with editing(small_returned) as opened:
        opened["reference/natural-gas-liquids/N"] = 1
        opened.workbook["1-1 s3"].merge_cells("G12:G14")
        opened.workbook["1-1 s1"].merge_cells("G13:G14")
    assert value(small_returned, TOTAL) == pytest.approx(GASOLINE / 0.99 + GAS)


def test_values_only(tmp_path):
    cells = "reference bitumen unit=kt; B=100; I=21; note-2=Lab\nreference lpg unit=TJ; B=NO; D=IE"
    source, copy = (
        openpyxl.load_workbook(workbook(tmp_path / "a.xlsx", cells, "fr"), data_only=True),
        openpyxl.Workbook(),
    )
    for number, sheet in enumerate(source):
        own = copy.create_sheet(f"Feuil{number}")
        for row in sheet.values:
            own.append(row)
    copy.save(path := tmp_path / "values.xlsx")
    for _ in range(2):
        own, clean = read(path), book(cells)
        assert (own.calc.values, codes(own), own.inputs.lang) == (clean.calc.values, codes(clean), "fr")
        assert list(map(own.calc.origin, own.form.rules)) == list(map(clean.calc.origin, clean.form.rules))
        run("fill", path, "-o", path)


@pytest.mark.parametrize(
    ("label", "said"),
    [
        ("Gasolene", "Did you mean “Gasoline”"),
        ("Whale oil", "Other liquid fuel 1"),
        ("Gasoline", "has a row already"),
    ],
)
def test_a_row_that_has_no_place(small_returned, label, said):
    with editing(small_returned) as opened:
        sheet = opened.workbook["1-1 s1"]
        sheet.insert_rows(20)
        sheet["C20"], sheet["G20"] = label, 77
    for _ in range(2):
        ran = run("fill", small_returned, "-o", small_returned)
        assert (ran.code, "'1-1 s1'!G20" in ran.err, said in ran.err) == (1, True, True)
    assert stored_result(read(small_returned), TOTAL) == "#N/A"
    assert openpyxl.load_workbook(small_returned)["1-1 s1"]["G20"].value == 77


def test_an_input_column_deleted(small_returned):
    with editing(small_returned) as opened:
        opened.workbook["1-1 s1"].delete_cols(8)
    for _ in range(2):
        ran = run("fill", small_returned, "-o", small_returned)
        assert (ran.code, "“C Exports” is missing" in ran.err, value(small_returned, TOTAL)) == (
            1,
            True,
            Fault(),
        )


def test_a_copied_tab_is_not_counted_twice(small_returned):
    with editing(small_returned) as opened:
        opened.workbook.copy_worksheet(opened.workbook["1-1 s1"])
    assert (value(small_returned, TOTAL), codes(read(small_returned))) == (
        pytest.approx(GASOLINE + GAS),
        [("tab-twice", "'1-1 s1 Copy'")],
    )


def test_rows_inserted_in_an_open_list(tmp_path):
    path = small_workbook(tmp_path / "a.xlsx", "lightning 1 name=North; A=1000")
    with editing(path) as opened:
        sheet, row = opened.workbook["Lightning"], opened["lightning/total/A"].row
        sheet.insert_rows(row, 30)
        for number in range(30):
            sheet.cell(row + number, 2, f"Area {number}")
            sheet.cell(row + number, 3, 100)
    assert run("fill", path, "-o", path).code == 0
    stored = Opened(path, data_only=True)
    assert stored["lightning/40/D"].value == pytest.approx(100 * 2.75 * 0.2 / 1000)
    assert stored["lightning/total/D"].value == pytest.approx(4000 * 2.75 * 0.2 / 1000)


def test_a_tab_of_a_worksheet_that_is_not_in_the_catalog(returned):
    with editing(returned) as opened:
        opened.workbook["1-8 s3"]["C3"] = "Kilns"
        opened.workbook["1-8 s3"].delete_rows(5, 4)
        opened.workbook["1-8 s3"].title = "Kilns"
    assert "--catalog" in run("check", returned).out
    assert value(returned, "summary/CO2/tonnes") == Fault()
    assert run("template", "--from", returned, "-o", returned.with_name("next.xlsx")).code == 2
