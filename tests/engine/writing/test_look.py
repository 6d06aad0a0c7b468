"""How a workbook prints, and how its figures, notes and units show."""

import re
import shutil
import subprocess
import zipfile

import openpyxl
import pytest

from tests.small_workbooks import small_workbook
from tests.support import CATALOG, ROOT, Opened, book, codes, editing, libreoffice, program, read, run, value

FROZEN = ROOT / "tests/frozen/1"
A4 = {"landscape": (841.9, 595.3), "portrait": (595.3, 841.9)}
DIGIT = 11 * 1038 / 2048  # Of Calibri 11, in points: the unit of a column's width.
WEATHER = "weather 1 station=S; month=April; A=1; B=20; C=500"
WELLS = "cover region value=rest-of-world\noil-gas-ch4 exploration A=3; B=10"


def filled(path, folder):
    output = folder / f"filled-{path.name}"
    assert run("fill", path, "-o", output).code == 0
    return output


def template(folder, name, lang):
    path = folder / f"{name}.xlsx"
    assert run("template", name, "--lang", lang, "-o", path).code == 0
    return path


def smallest_print(sheet):
    """At best: where the columns are cut between pages is left out."""
    widths = {}
    for own in sheet.column_dimensions.values():
        widths |= dict.fromkeys(range(own.min, own.max + 1), 0 if own.hidden else own.width * DIGIT)
    cells = [cell for row in sheet.rows for cell in row if cell.value is not None and widths.get(cell.column)]
    setup, margins = sheet.page_setup, sheet.page_margins
    paper_width, paper_height = A4[setup.orientation]
    across = setup.fitToWidth or 1
    repeated = openpyxl.utils.column_index_from_string(sheet.print_title_cols[-1]) if across > 1 else 0
    width = sum(widths.values()) + (across - 1) * sum(widths[column + 1] for column in range(repeated))
    scale = min(1, across * (paper_width - 72 * (margins.left + margins.right)) / width)
    if setup.fitToHeight in (None, 1):
        rows = (sheet.row_dimensions[row] for row in range(1, sheet.max_row + 1))
        height = sum(row.height or 15 for row in rows if not row.hidden)
        scale = min(scale, (paper_height - 72 * (margins.top + margins.bottom)) / height)
    return scale * min(cell.font.sz for cell in cells)


def assert_legible(path):
    for sheet in (own for own in openpyxl.load_workbook(path) if own.sheet_state == "visible"):
        assert smallest_print(sheet) >= 7, sheet.title
        if sheet.title.startswith(("1-1", "1.A(b)")):
            assert sheet.page_setup.fitToWidth == 1, sheet.title


@pytest.mark.parametrize("lang", ["en", "fr"])
@pytest.mark.parametrize("name", CATALOG.sets)
def test_no_tab_of_a_template_prints_under_7_points(tmp_path, name, lang):
    assert_legible(template(tmp_path, name, lang))


@pytest.mark.parametrize("name", CATALOG.sets)
def test_format_1_gets_the_new_pages_once(tmp_path, name):
    once = filled(FROZEN / f"{name}.xlsx", tmp_path)
    assert_legible(once)
    first, second = map(zipfile.ZipFile, (once, filled(once, tmp_path)))
    assert [part for part in first.namelist() if first.read(part) != second.read(part)] == []


def test_a_users_catalog_prints_as_large(tmp_path):
    folder = FROZEN / "user-catalog"
    for source in ("workbook.xlsx", "values.csv"):
        output = tmp_path / f"{source}.xlsx"
        assert run("fill", folder / source, "--catalog", folder / "catalog", "-o", output).code == 0
        assert_legible(output)


def test_libreoffice_prints_nothing_under_7_points(tmp_path):
    paths = [template(tmp_path, "ominea", "fr"), filled(FROZEN / "ipcc1996.xlsx", tmp_path)]
    for pdf in libreoffice(paths, tmp_path / "printed", "pdf"):
        command = [program("pdftohtml"), "-xml", "-zoom", "3", "-i", "-stdout", pdf]
        xml = subprocess.run(command, capture_output=True, text=True, check=True).stdout
        assert min(map(int, re.findall(r'<fontspec id="\d+" size="(\d+)"', xml))) >= 3 * 7


def test_a_wide_list_repeats_what_names_its_rows(tmp_path):
    sheet = openpyxl.load_workbook(small_workbook(tmp_path / "a.xlsx", WEATHER))["Weather"]
    assert (sheet.page_setup.fitToWidth, sheet.print_title_cols) == (3, "$A:$C")
    assert sheet.print_title_rows


@pytest.mark.parametrize("is_old", [True, False])
def test_the_experts_page_setup_stays(tmp_path, is_old):
    path = tmp_path / "a.xlsx"
    shutil.copy(FROZEN / "ipcc1996.xlsx", path) if is_old else small_workbook(path)
    with editing(path) as opened:
        sheet = opened["reference/gasoline/B"].parent
        sheet.page_setup.orientation = "portrait"
    setup = openpyxl.load_workbook(filled(path, tmp_path))[sheet.title].page_setup
    assert (setup.orientation, setup.fitToWidth or 1) == ("portrait", 1)


def test_our_pages_and_rules_are_known_after_libreoffice(tmp_path):
    def rules(path):
        sheet = openpyxl.load_workbook(path)["Weather"]
        return sorted(rule.formula[0] for own in sheet.conditional_formatting for rule in own.rules)

    path = small_workbook(tmp_path / "a.xlsx", WEATHER)
    [saved] = libreoffice([path], tmp_path / "saved")
    with editing(saved) as opened:
        opened.workbook["Weather"].column_dimensions["A"].width = 40
        opened.workbook["Weather"].column_dimensions["B"].width = 70
    again = filled(saved, tmp_path)
    assert rules(again) == rules(path)
    assert openpyxl.load_workbook(again)["Weather"].page_setup.fitToWidth > 2


def test_figures_typed_later_are_grouped_and_whole(tmp_path):
    path = small_workbook(tmp_path / "a.xlsx")
    with editing(path) as opened:
        opened["reference/crude-oil/A"] = 144000
        opened["reference/crude-oil/B"] = 1234.56789
    [pdf] = libreoffice([path], tmp_path / "printed", "pdf")
    words = subprocess.run([program("pdftotext"), pdf, "-"], capture_output=True, text=True).stdout.split()
    assert {"144,000", "1,234.56789", "1,000", "120.5", "2020"} <= set(words)
    assert "2,020" not in words


def test_notes_are_indented_in_old_workbooks_too(tmp_path):
    for path in (small_workbook(tmp_path / "a.xlsx"), filled(FROZEN / "ipcc1996.xlsx", tmp_path)):
        assert Opened(path)["reference/gasoline/note"].alignment.indent == 1


def test_a_default_is_quiet_while_its_row_is_empty(tmp_path):
    cell = Opened(small_workbook(tmp_path / "a.xlsx", "lightning 1 name=North; A=5"))["lightning/2/B"]
    rules = [
        rule for own in cell.parent.conditional_formatting if cell.coordinate in own for rule in own.rules
    ]
    quiet = [rule for rule in rules if rule.dxf.font and not rule.dxf.fill]
    assert quiet
    assert all(re.search(r'\$B\d+&\$C\d+.*=""', rule.formula[0]) for rule in quiet)


@pytest.mark.parametrize(("line", "is_read"), [("(PJ)", True), (None, True), ("(TJ)", False)])
def test_the_heading_over_wells_names_them(tmp_path, line, is_read):
    path = small_workbook(tmp_path / "a.xlsx", WELLS)
    with editing(path) as opened:
        wells = opened["oil-gas-ch4/exploration/A"]
        heading = wells.offset(-2)
        assert heading.value == "(PJ; Exploration and drilling: well)"
        heading.value = line or heading.value
    assert (not read(path).errors) == is_read
    if is_read:
        assert "well" in Opened(filled(path, tmp_path))["oil-gas-ch4/exploration/A"].offset(-2).value


def test_the_steps_of_gamma():
    own = book(WEATHER)
    # 0.0027 × 1028.25 = 2.776275, and 1.066 × 2.776275 / √8.707703 = 1.002924
    steps = [value(own, f"weather/1/{column}") for column in ("kelvin", "par", "cl")]
    assert steps == pytest.approx([293.15, 1028.25, 1.002924], 1e-6)


@pytest.mark.parametrize("radiation", [0, 500])
def test_an_empty_temperature_is_named(radiation):
    assert ("missing", "weather/1/B") in codes(book(f"weather 1 station=S; month=April; A=1; C={radiation}"))
