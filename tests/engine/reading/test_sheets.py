"""Workbooks whose tabs, rows and columns have been changed."""

import re

import openpyxl
import pytest
from openpyxl.styles import PatternFill

from tests.support import (
    GAS,
    GASOLINE,
    TOTAL,
    Opened,
    book,
    codes,
    editing,
    read,
    rezip,
    run,
    value,
    workbook,
)
from worksheet_engine.values import Fault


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


def needed_row_and_computed_column_deleted(opened):
    opened.workbook["1-1 s2"].delete_rows(13)
    opened.workbook["1-1 s2"].delete_cols(6)


def merged_hidden_and_filtered(opened):
    sheet = opened.workbook["1-1 s1"]
    sheet.merge_cells("E13:E16")
    sheet.merge_cells("K11:K12")
    sheet.row_dimensions[13].hidden = sheet.column_dimensions["G"].hidden = True
    sheet.auto_filter.ref = "A9:L50"
    opened.workbook["1-1 s2"].sheet_state = "hidden"


def formatted_to_the_last_row(opened):
    opened.workbook["1-1 s1"].cell(1_048_576, 30).fill = PatternFill("solid", "FFFF00")


def assert_same(path, findings=()):
    """Before and after filling, and in the results that are stored."""
    assert (value(path, TOTAL), codes(read(path))) == (pytest.approx(GASOLINE + GAS), list(findings))
    assert run("fill", path, "-o", path).code == 0
    assert (value(path, TOTAL), codes(read(path))) == (pytest.approx(GASOLINE + GAS), [])
    assert Opened(path, data_only=True)[TOTAL].value == pytest.approx(GASOLINE + GAS)


@pytest.mark.parametrize(
    "change",
    [
        title_above,
        rows_and_columns_inserted,
        rows_sorted,
        tabs_renamed_and_reordered,
        labels_retyped,
        letters_deleted,
        unused_rows_deleted,
        needed_row_and_computed_column_deleted,
        merged_hidden_and_filtered,
        formatted_to_the_last_row,
    ],
)
def test_same(returned, change):
    with editing(returned) as opened:
        change(opened)
    assert_same(returned)


@pytest.mark.parametrize("dimension", [b"", b'<dimension ref="A1:B2"/>', b'<dimension ref="A1:XFD1048576"/>'])
def test_a_wrong_dimension(returned, dimension):
    name = "xl/worksheets/sheet2.xml"
    assert_same(
        rezip(
            returned, lambda parts: parts.update({name: re.sub(b"<dimension[^>]*>", dimension, parts[name])})
        )
    )


def test_a_million_formatted_rows_are_not_read(returned):
    rows = b"".join(b'<row r="%d"><c r="A%d" s="1"/></row>' % (n, n) for n in range(100, 1_048_577))
    name = "xl/worksheets/sheet2.xml"
    rezip(
        returned,
        lambda parts: parts.update({name: parts[name].replace(b"</sheetData>", rows + b"</sheetData>")}),
    )
    assert read(returned, editable=True).original.workbook["1-1 s1"].max_row < 100
    assert_same(returned)


def test_a_cover_without_its_top(returned):
    with editing(returned) as opened:
        opened.workbook["Cover"].delete_rows(1, 6)
    assert_same(returned)
    assert read(returned).title == "Utopia 2020"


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


def test_a_needed_tab_is_restored(returned):
    with editing(returned) as opened:
        del opened.workbook["1-1 s2"], opened.workbook["Factors"]
    assert_same(returned, [("tab-restored", "'1-1 s2'")])
    assert openpyxl.load_workbook(returned).sheetnames[1:4] == ["1-1 s1", "1-1 s2", "1-1 s3"]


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
def test_a_row_that_has_no_place(returned, label, said):
    with editing(returned) as opened:
        sheet = opened.workbook["1-1 s1"]
        sheet.insert_rows(20)
        sheet["C20"], sheet["G20"] = label, 77
    for _ in range(2):
        ran = run("fill", returned, "-o", returned)
        assert (ran.code, "'1-1 s1'!G20" in ran.err, said in ran.err) == (1, True, True)
    assert Opened(returned, data_only=True)[TOTAL].value == "#N/A"
    assert openpyxl.load_workbook(returned)["1-1 s1"]["G20"].value == 77


def test_an_input_column_deleted(returned):
    with editing(returned) as opened:
        opened.workbook["1-1 s1"].delete_cols(8)
    for _ in range(2):
        ran = run("fill", returned, "-o", returned)
        assert (ran.code, "“C Exports” is missing" in ran.err, value(returned, TOTAL)) == (1, True, Fault())


def test_a_copied_tab_is_not_counted_twice(returned):
    with editing(returned) as opened:
        opened.workbook.copy_worksheet(opened.workbook["1-1 s1"])
    assert (value(returned, TOTAL), codes(read(returned))) == (
        pytest.approx(GASOLINE + GAS),
        [("tab-twice", "'1-1 s1 Copy'")],
    )


def test_rows_inserted_in_an_open_list(tmp_path):
    path = workbook(tmp_path / "a.xlsx", "lightning 1 name=North; A=1000")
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
