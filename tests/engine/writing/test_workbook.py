"""Writing back: results are stored, faults are marked, and nothing of the expert's is lost."""

import errno
import os
import zipfile

import openpyxl
import pandas
import pytest
from openpyxl.comments import Comment
from openpyxl.drawing.image import Image
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Font, PatternFill
from openpyxl.workbook.defined_name import DefinedName
from PIL import Image as Picture

import worksheets
from tests.small_workbooks import small_workbook
from tests.support import (
    GAS,
    GASOLINE,
    TOTAL,
    TWO_FUELS,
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
from worksheet_engine.writing.styles import FILLS

B = "reference/gasoline/B"


def refill(path):
    ran = run("fill", path, "-o", path)
    return ran, Opened(path), Opened(path, data_only=True)


def colour(cell):
    return cell.fill.fgColor.rgb[2:]


def test_pandas_sees_the_results(small_returned):
    sheet = pandas.read_excel(small_returned, "1-1 s3", header=None, engine="openpyxl")
    assert sheet[sheet[2] == "Total"].iloc[0, 8] == pytest.approx(GASOLINE + GAS)


def test_filling_again_changes_nothing(tmp_path):
    path = workbook(
        tmp_path / "a.xlsx", TWO_FUELS + "reference lpg unit=TJ; B=0.30000000000000004; C=oops; I=20", "fr"
    )

    def contents():
        books = [openpyxl.load_workbook(path, data_only=stored) for stored in (False, True)]
        cells = (cell for own in books for sheet in own for row in sheet.iter_rows() for cell in row)
        return [(cell.value, cell.comment and cell.comment.text, colour(cell)) for cell in cells]

    refill(path)
    before = contents()
    refill(path)
    assert contents() == before
    assert value(path, "reference/lpg/B") == 0.1 + 0.2


def test_bad_cells_are_all_named_marked_and_later_cleared(small_returned):
    with editing(small_returned) as opened:
        opened[B], opened["reference/natural-gas/N"] = "about 12", 99
        opened[B].comment = Comment("Ask customs", "Expert")
    ran, opened, stored = refill(small_returned)
    assert (ran.code, "'1-1 s1'!G13" in ran.err, "'1-1 s3'!G44" in ran.err) == (1, True, True)
    assert (opened[B].value, colour(opened[B])) == ("about 12", FILLS["error"])
    assert "Ask customs" in opened[B].comment.text and "neither a number" in opened[B].comment.text
    assert stored[TOTAL].value == stored["summary/CO2/tonnes"].value == "#N/A"
    assert opened.workbook["Checks"]["B5"].hyperlink.location == "'1-1 s1'!G13"
    with editing(small_returned) as opened:
        opened[B], opened["reference/natural-gas/N"] = 120.5, None
    ran, opened, stored = refill(small_returned)
    assert (ran.code, opened[B].comment.text, colour(opened[B])) == (0, "Ask customs", FILLS["entered"])
    assert (stored["reference/natural-gas/N"].value, colour(opened["reference/natural-gas/N"])) == (
        0.995,
        FILLS["default"],
    )


def test_a_number_typed_over_a_result(small_returned):
    with editing(small_returned) as opened:
        opened["reference/gasoline/F"], opened["reference/natural-gas/F"] = 95, 1000
    assert codes(read(small_returned)) == [("typed-over", "reference/gasoline/F")]
    refill(small_returned)
    _, opened, stored = refill(small_returned)
    assert (opened["reference/gasoline/F"].data_type, stored["reference/gasoline/F"].value) == ("f", 100)
    assert "95 was typed" in opened["reference/gasoline/F"].comment.text


@pytest.mark.parametrize(
    "formula", ["=100+20.5", "=Data!B4*1000", "=SUM(Data!B4:B5)*100%*1000", "='Data'!$B$4/0.001"]
)
def test_a_formula_in_an_input_cell(small_returned, formula):
    with editing(small_returned) as opened:
        opened.workbook.create_sheet("Data")["B4"] = 0.1205
        opened[B] = formula
    ran, opened, stored = refill(small_returned)
    assert (ran.code, opened[B].value, stored[B].value) == (0, formula, pytest.approx(120.5))
    assert stored[TOTAL].value == pytest.approx(GASOLINE + GAS)


@pytest.mark.parametrize(
    "formula", ["=VLOOKUP(1,A1:B2,2)", "=G13+1", "=" + "(" * 500 + "1" + ")" * 500, "=1/0"]
)
def test_a_formula_beyond_us_is_never_empty(small_returned, formula):
    with editing(small_returned) as opened:
        opened[B] = formula
    ran, opened, _ = refill(small_returned)
    assert (ran.code, "Open the file" in ran.err, opened[B].value) == (1, True, formula)


def test_the_experts_own_things_survive(small_returned, tmp_path):
    Picture.new("RGB", (8, 8), "red").save(tmp_path / "logo.png")
    with editing(small_returned) as opened:
        mine = opened.workbook.create_sheet("Mine", 1)
        mine["A1"], mine["A2"], mine["A3"] = "=ROUND(120.54,1)", "='1-1 s3'!I46*2", '=UPPER("a<b")'
        mine.add_image(Image(tmp_path / "logo.png"), "C3")
        opened[B] = "=Mine!A1"
        opened[B].fill, opened[B].font = PatternFill("solid", "FF00FF00"), Font(italic=True)
        opened.workbook["1-1 s1"]["Z13"] = "beside the table"
        opened.workbook["1-1 s1"].conditional_formatting.add(
            "G10:G20", CellIsRule(">", ["5"], font=Font(b=True))
        )
        opened.workbook["Checks"]["H5"] = "my reply"

    def store(parts):
        for name in ("xl/worksheets/sheet2.xml", "xl/worksheets/sheet3.xml"):
            part = parts[name].replace(b"<v></v>", b"<v />").replace(b"<v/>", b"<v />")
            for end in (b"1)</f>", b"Mine!A1</f>"):
                part = part.replace(end + b"<v />", end + b"<v>120.5</v>")
            parts[name] = part.replace(b'"A3">', b'"A3" t="str">').replace(
                b'b")</f><v />', b'b")</f><v>A&lt;B</v>'
            )

    ran, opened, stored = refill(rezip(small_returned, store))
    assert ran.code == 0
    assert [cell.value for cell in stored.workbook["Mine"]["A"]] == [
        120.5,
        pytest.approx(2 * (GASOLINE + GAS)),
        "A<B",
    ]
    assert (opened.workbook["Mine"]["A1"].value, len(opened.workbook["Mine"]._images)) == (
        "=ROUND(120.54,1)",
        1,
    )
    assert (colour(opened[B]), opened[B].font.italic) == ("00FF00", True)
    assert opened.workbook["1-1 s1"]["Z13"].value == "beside the table"
    assert "cellIs" in [
        rule.type for own in opened.workbook["1-1 s1"].conditional_formatting for rule in own.rules
    ]
    assert opened.workbook["Checks (old)"]["H5"].value == "my reply"
    assert len(opened.workbook["Summary"]._charts) == 1


def test_the_experts_references_follow_a_row_that_is_put_back(small_returned):
    with editing(small_returned) as opened:
        opened.workbook["1-1 s1"].delete_rows(11)
        opened.workbook["1-1 s1"]["Z12"] = '=G12*2&"G12"'
        opened.workbook.create_sheet("Mine")["A1"] = "=SUM('1-1 s1'!$G$10:G12)+G12+LOG10(5)"
        opened.workbook.defined_names["Mine"] = DefinedName("Mine", attr_text="'1-1 s1'!$G$12")
    _, opened, _ = refill(small_returned)
    assert opened.workbook["1-1 s1"]["C11"].value == "Orimulsion"
    assert opened.workbook["1-1 s1"]["Z13"].value == '=G13*2&"G12"'
    assert opened.workbook["Mine"]["A1"].value == "=SUM('1-1 s1'!$G$10:G13)+G12+LOG10(5)"
    assert opened.workbook.defined_names["Mine"].attr_text == "'1-1 s1'!$G$13"


def test_macros_stay_in_an_xlsm(small_returned):
    path = rezip(small_returned, lambda parts: parts.update({"xl/vbaProject.bin": b"macros"})).rename(
        small_returned.with_suffix(".xlsm")
    )
    [kept], [dropped] = worksheets.fill(path), worksheets.fill(path, small_returned)
    assert zipfile.ZipFile(kept.output).read("xl/vbaProject.bin") == b"macros"
    assert (kept.output.name, [found.code for found in dropped.findings]) == (
        "returned.filled.xlsm",
        ["not-kept"],
    )


@pytest.mark.parametrize(
    "text", ["=1+1", "+33 1 23", "-see above", "@SUM(A1)", "<b>x</b>", "#N/A", "'=quoted", "bell\x07"]
)
def test_text_stays_text(tmp_path, text):
    path = small_workbook(
        tmp_path / "a.xlsx", f"reference lpg note={text}; unit=TJ; B=1; I=18\ncover country value={text}"
    )
    _, opened, _ = refill(path)
    kept = text.replace("\x07", "␇").removeprefix("'")
    assert (opened["reference/lpg/note"].value, opened["reference/lpg/note"].data_type) == (kept, "s")
    assert not any(cell.data_type == "f" for row in opened.workbook["Checks"] for cell in row)
    ran = run("export", path)
    assert not any(field[:1] in tuple("=+-@") for row in ran.rows for field in row.values())
    (export := tmp_path / "export.csv").write_text(ran.out, encoding="utf-8")
    assert value(export, "reference/lpg/note") == kept


def test_checks_lists_each_national_factor_with_its_source(tmp_path):
    path = workbook(
        tmp_path / "a.xlsx", TWO_FUELS + "reference gasoline I=19.1; note-2=Refinery study; N=0.98"
    )
    rows = [row[1:] for row in openpyxl.load_workbook(path)["Checks"].values]
    assert ("'1-1 s2'!H13", "Gasoline, I (carbon emission factor)", 19.1, 18.9, "Refinery study") in rows


def test_cells_are_guarded_as_they_are_typed(returned):
    opened = Opened(returned)
    sheet = opened.workbook["1-1 s1"]
    [red] = [own.rules[0] for own in sheet.conditional_formatting if "G13" in own.sqref]
    [listed] = [own for own in sheet.data_validations.dataValidation if "E13" in own.sqref]
    assert ("NotationKeys" in red.formula[0], listed.type, sheet.protection.sheet) == (True, "list", True)
    assert (opened[B].protection.locked, opened["reference/gasoline/F"].protection.locked) == (False, True)
    assert not sheet.protection.password


def test_the_input_is_left_alone(small_returned):
    before = small_returned.read_bytes()
    run("fill", small_returned)
    assert (small_returned.read_bytes(), value(small_returned.with_name("returned.filled.xlsx"), TOTAL)) == (
        before,
        value(book(TWO_FUELS), TOTAL),
    )


@pytest.mark.parametrize(
    ("step", "error", "code", "said"),
    [
        ("replace", PermissionError(errno.EACCES, "in use"), 2, "open in Excel"),
        ("fsync", OSError(errno.ENOSPC, "no space"), 2, "disk is full"),
        ("fsync", OSError(errno.EROFS, "read-only"), 2, "read-only"),
        ("fsync", KeyboardInterrupt(), 130, "Stopped"),
    ],
)
def test_a_failed_write_leaves_the_earlier_file(small_returned, monkeypatch, step, error, code, said):
    def fail(*args):
        raise error

    before = small_returned.read_bytes()
    monkeypatch.setattr(os, step, fail)
    ran = run("fill", small_returned, "-o", small_returned)
    assert (ran.code, said in ran.err) == (code, True)
    assert (small_returned.read_bytes(), list(small_returned.parent.iterdir())) == (before, [small_returned])
