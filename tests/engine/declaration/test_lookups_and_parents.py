"""Choices with parents, lookups that fall back, totals by a choice, shares, and names that clash."""

import openpyxl
import pytest

from tests.spreadsheet.engines import assert_agree
from tests.support import book, codes, keys, value, write_book
from worksheet_engine.core.values import Fault
from worksheet_engine.errors import DeclarationError
from worksheets.paths.reader import BookReader
from worksheets.results.totals import national_equivalent

# The factors are made up.
FLEET = """\
worksheet: fleet
title: Fleet | Parc
sources: {mine: {title: Made up, grade: checked}}
choices:
  vehicles:
    options: {all: All, road: Road, car: Car, van: Van, taxi: Taxi, boat: Boat}
    parents: {road: all, car: road, van: road, taxi: all, boat: all}
    headings: [all]
  drives: {options: {petrol: Petrol, diesel: Diesel}}
  ages: {options: {old: Old, new: New}}
tables:
  exhaust:
    keys: {vehicle: vehicles, drive: drives, age: ages}
    fallback: [age, vehicle]
    same-as: {vehicle: {taxi: car}}
    columns:
      nox: {label: NOx, unit: kg/t, source: mine}
      low: {label: Low, end-of: nox, unit: kg/t, source: mine}
      high: {label: High, end-of: nox, unit: kg/t, source: mine}
    lines: |
      vehicle,drive,age,nox,low,high
      road,petrol,,10,5,20
      road,petrol,old,30,,
      car,petrol,,7,6,8
      car,petrol,new,2,1,3
      ,diesel,,40,,
rows:
  - {spare: 9}
  - {id: total, label: "Total {id}", by: {vehicle: [road, taxi, boat]}, tags: kinds}
  - {id: total, label: Total, total: all, where: {vehicle: all}}
columns:
  vehicle: {label: Vehicle, choices: vehicles, needed-by: A}
  drive: {label: Drive, choices: drives}
  age: {label: Age, choices: ages}
  A: {label: Fuel, unit: t}
  B:
    label: Factor
    unit: kg/t
    default: exhaust[vehicle, drive, age].nox
    range: ["exhaust[vehicle, drive, age].low", "exhaust[vehicle, drive, age].high"]
  C: {label: Emissions, unit: t, formula: A * B / 1000, total: true}
  D: {label: Capped, unit: t, formula: "MAX(MIN(C, 5), 1)"}
  E: {label: Half, unit: t, formula: C * 0.5}
  F: {label: Its kind, unit: t, formula: "SUM(C, vehicle = vehicle)"}
results:
  - {cell: kinds/C, substance: NOx}
"""
ROWS = """
fleet 1 vehicle=car; drive=petrol; age=new; A=1000
fleet 2 vehicle=car; drive=petrol; age=old; A=1000
fleet 3 vehicle=van; drive=petrol; age=old; A=1000
fleet 4 vehicle=road; drive=petrol; A=1000
fleet 5 vehicle=taxi; drive=petrol; A=1000
fleet 6 vehicle=boat; drive=diesel; age=old; A=NE
"""


def loaded(folder, text=FLEET):
    (folder / "fleet.yaml").write_text(text, encoding="utf-8")
    return BookReader((folder,)).catalog


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("fleet")
    loaded(path)
    return path


@pytest.fixture(scope="module")
def catalog(folder):
    return BookReader((folder,)).catalog


def test_a_lookup_falls_back_in_the_stated_order(catalog):
    own = book(ROWS, catalog=catalog)
    assert [value(own, f"fleet/{row}/B") for row in range(1, 7)] == [2, 7, 30, 10, 7, 40]


def test_with_no_line_the_factor_is_missing(catalog):
    own = book("fleet 1 vehicle=boat; drive=petrol; A=1", catalog=catalog)
    assert codes(own) == [("missing", "fleet/1/B")]


def test_the_range_is_that_of_the_line_found(catalog):
    own = book("fleet 1 vehicle=taxi; drive=petrol; A=1; B=9; note=Tests", catalog=catalog)
    assert [found.text.en[:45] for found in own.findings] == ["9 is outside the published range, 6 to 8. Che"]


def test_a_choice_sums_into_its_parents(catalog):
    own = book(ROWS, catalog=catalog)
    totals = [value(own, f"fleet/{row}/C") for row in ("total-road", "total-taxi", "total-boat", "total")]
    assert totals == [2 + 7 + 30 + 10, 7, keys("NE"), 56]
    assert [value(own, f"fleet/{row}/F") for row in (1, 3, 4)] == [9, 30, 49]
    assert [result.category for result in own.form.results] == ["road", "taxi", "boat"]
    assert value(own, "summary/NOx/tonnes") == 56


def test_a_heading_cannot_be_chosen(catalog):
    assert codes(book("fleet 1 vehicle=all", catalog=catalog)) == [("bad-choice", "fleet/1/vehicle")]


def test_a_quantity_needs_its_choice(catalog):
    own = book(ROWS + "fleet 7 drive=diesel; A=1", catalog=catalog)
    assert (codes(own), value(own, "fleet/total/C")) == ([("missing", "fleet/7/vehicle")], Fault())


def test_min_max_and_a_share(catalog):
    own = book(ROWS + "fleet 7 vehicle=car; drive=petrol; A=1", catalog=catalog)
    assert [value(own, f"fleet/{row}/D") for row in (1, 2, 6, 7)] == [2, 5, keys("NE"), 1]
    assert value(own, "fleet/2/E") == 3.5


def test_spreadsheets_agree(tmp_path, folder, catalog):
    paths = []
    for number, more in enumerate(
        ["", "fleet 7 drive=diesel; A=1", "fleet 7 vehicle=van; drive=petrol; age=?; A=1"]
    ):
        paths.append(path := tmp_path / f"{number}.xlsx")
        write_book(book(ROWS + more, catalog=catalog), path)
        openpyxl.load_workbook(path).save(path)
    assert_agree(paths, tmp_path, reader=BookReader((folder,)).one)


@pytest.mark.parametrize(
    "formula", ["C * 0.5", "C / 4", "A * B * 0.25 / 1000", "C * 10%", "C * 0.3 + C * 0.7"]
)
def test_a_share_is_no_conversion(tmp_path, formula):
    assert "fleet" in loaded(tmp_path, FLEET.replace("C * 0.5", formula)).worksheets


@pytest.mark.parametrize("formula", ["C * 0.1", "C * 500", "A * B * 0.5", "A * B * 0.5 / 100", "C * 44 / 12"])
def test_a_wrong_power_of_ten_is_still_caught(tmp_path, formula):
    with pytest.raises(DeclarationError, match="power of ten"):
        loaded(tmp_path, FLEET.replace("C * 0.5", formula))


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("car: road,", "car: rode,", "no parent 'rode'. Did you mean 'road'"),
        ("road: all,", "road: car,", "its own ancestor"),
        ("[age, vehicle]", "[age, vehicles]", "Did you mean 'vehicle'"),
        ("default: exhaust[vehicle, drive, age]", "default: exhaust[vehicle, drive]", "has other keys"),
        ("where: {vehicle: all}", "where: {vehicle: al}", "cannot be 'al'"),
        ("by: {vehicle:", "by: {A:", "no declared list of choices"),
        (",diesel,,40", "car,,,40", "is not known here"),
    ],
)
def test_a_broken_declaration_says_what_to_mend(tmp_path, old, new, said):
    with pytest.raises(DeclarationError, match=rf"fleet.yaml:\d+: .*{said}"):
        loaded(tmp_path, FLEET.replace(old, new))


def test_a_users_names_and_figures_take_precedence_over_later_ones_of_ours(tmp_path):
    catalog = loaded(
        tmp_path,
        FLEET.replace("worksheet: fleet", "worksheet: combustion")
        .replace("ages", "approaches")
        .replace("exhaust", "combustion-fuels")
        .replace("mine", "ipcc2006-2-2")
        .replace("substance: NOx", "substance: N2O")
        + """
unit-names: {N2O: laughing gas}
more-choices: {substances: {options: {N2O: N₂O}}}
more-tables:
  gwp:
    keys: {set: gwp-sets, substance: substances}
    columns: {value: {label: Made up, source: gwp}}
    lines: "set,substance,value\\nAR5,N2O,300"
""",
    )
    own = book(ROWS.replace("fleet", "combustion"), catalog=catalog)
    assert (national_equivalent(own, "AR5"), national_equivalent(own, "AR4")) == (56 * 300, 56 * 298)
    ours = book("combustion-built-in 1 category=1.A.1.a; fuel=lignite; unit=TJ; A=1000", catalog=catalog)
    assert value(ours, "sectoral/solid/A") == 101
