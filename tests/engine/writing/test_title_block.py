"""What a tab repeats from others: whose worksheet it is, and the unit of each row."""

import openpyxl
import pytest

import worksheets
from tests.spreadsheet.engines import by_ironcalc
from tests.support import Opened, editing, read
from worksheet_engine.core.places import Place

LISTINGS = ("Cover", "Summary", "Checks", "Factors", "Lists")


def owner(sheet):
    [cell] = [cell for cell in sheet[1] if "Country" in str(cell.value)]
    return cell


def test_each_tab_says_whose_it_is(returned):
    stored = openpyxl.load_workbook(returned, data_only=True)
    shown = {sheet.title: owner(sheet).value for sheet in stored if sheet.title not in LISTINGS}
    assert shown.pop("1-7").startswith("Country: Utopia  ·  Year: 2020  ·  Region:")
    assert set(shown.values()) == {"Country: Utopia  ·  Year: 2020"}


def test_it_follows_the_cover(returned, tmp_path):
    with editing(returned) as opened:
        opened["cover/country/value"] = "Erewhon"
        opened["cover/year/value"] = 2021
        opened["cover/region/value"] = "Western Europe"
        places = [Place(tab, 1, owner(opened.workbook[tab]).column) for tab in ("1-1 s3", "1-7")]
    expected = [
        "Country: Erewhon  ·  Year: 2021",
        "Country: Erewhon  ·  Year: 2021  ·  Region: Western Europe",
    ]
    [result_at] = by_ironcalc([returned], tmp_path / "ironcalc")
    assert list(map(result_at, places)) == expected
    stored = openpyxl.load_workbook(worksheets.fill(returned)[0].output, data_only=True)
    assert [owner(stored[place.tab]).value for place in places] == expected


@pytest.fixture
def unit_place(small_returned):
    tab = read(small_returned).placement.tabs["reference", 1]
    return Place(tab.name, tab.rows["gasoline"], tab.columns["unit"])


def test_the_unit_stands_beside_its_conversion_factor(small_returned, unit_place, tmp_path):
    factor = Opened(small_returned, data_only=True)["reference/gasoline/G"]
    assert factor.offset(0, -1).value == "kt"
    with editing(small_returned) as opened:
        opened["reference/gasoline/unit"] = "ktoe"
    [result_at] = by_ironcalc([small_returned], tmp_path / "ironcalc")
    assert result_at(unit_place) == "ktoe"


def test_a_unit_typed_over_its_repetition_is_kept_in_a_comment(small_returned, unit_place):
    with editing(small_returned) as opened:
        opened.workbook[unit_place.tab][unit_place.cell] = "TJ"
    stored = openpyxl.load_workbook(worksheets.fill(small_returned)[0].output, data_only=True)
    cell = stored[unit_place.tab][unit_place.cell]
    assert cell.value == "kt"
    assert "“TJ”" in cell.comment.text
