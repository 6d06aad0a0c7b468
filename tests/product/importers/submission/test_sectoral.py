"""Table1.A(a). The small tables are built here, with made-up figures."""

import re

import openpyxl
import pytest

import worksheets
from tests.product.importers.submission.random_submission import RandomSubmission, summed
from tests.support import codes, keys, read, run, value
from worksheet_engine.calculation.book import Book
from worksheet_engine.core.values import Address, number_or_zero
from worksheets.importers.importer import ImportOptions
from worksheets.importers.outside_file import OutsideFile
from worksheets.importers.submission.reference_table import read_submission
from worksheets.paths.reader import BookReader

HEADINGS = [
    ["TABLE 1.A(a)", *[None] * 8, "Inventory 2020"],
    [*[None] * 9, "Ruritania"],
    ["CATEGORIES", "ACTIVITY DATA", None, "IMPLIED EMISSION FACTORS", None, None, "EMISSIONS"],
    [None, "Consumption", None, "CO2(1)", "CH4", "N2O", "CO2(2)", "CH4", "N2O", "CO2"],
    [None, "(TJ)", "NCV/GCV(3)", "(t/TJ)", "(kg/TJ)", None, "(kt)"],
]


def gases(energy, co2):
    """Every fuel gives 3 kg of CH4 and 1 kg of N2O a TJ."""
    return [co2, energy * 3e-6, energy * 1e-6]


def fuel(label, energy, co2, mark="NCV", captured="NO"):
    return [label, energy, mark, 1, 1, 1, *gases(energy, co2), captured]


def total(label, energy, co2):
    return [label, energy, "NCV", None, None, None, *gases(energy, co2)]


def keyed(label, key, *emissions):
    return [label, key, "NCV", key, key, key, *(emissions or [key] * 3)]


def write(path, lines, tab="Table1.A(a)s1"):
    workbook = openpyxl.Workbook()
    workbook.active.title = tab
    for line in [*HEADINGS, *lines]:
        workbook.active.append(line)
    workbook.save(path)
    return path


@pytest.fixture
def imported(tmp_path):
    def of(*lines, lang=None):
        reader, file = BookReader(), OutsideFile(write(tmp_path / "a.xlsx", lines))
        inputs = read_submission(file, reader, ImportOptions(sectoral=True, lang=lang))
        return Book(reader.catalog, inputs, file.path)

    return of


def sector(number, energy, co2):
    return [total("1.A. Fuel combustion", energy, co2), total(f"1.A.{number} Sector", energy, co2)]


def rows(book, column="E"):
    entries = book.calc.inputs.entries
    cells = (cell for cell in entries if cell.column_key == ("combustion", "category"))
    return {(entries[cell], entries[cell.beside("fuel")]): book.calc[cell.beside(column)] for cell in cells}


def said(book, code):
    return [found.text.en for found in book.findings if found.code == code]


def faults(book):
    """Made-up factors may be unusual."""
    return [code for code, _ in codes(book) if code not in ("outside-range", "far-from-default")]


def test_nested_sub_categories_count_once(imported):
    book = imported(
        *sector(2, 1000, 62),
        total("g. Other (please specify)(9)", 1000, 62),
        total("1.A.2.g.vii Off-road vehicles", 100, 7),
        fuel("Liquid Fuels", 100, 7),
        total("1.A.2.g.viii Other (please specify)", 900, 55),
        fuel("Liquid Fuels", 700, 55),
        fuel("Biomass", 200, 22),
        total("Chemicals", 500, 25),
        fuel("Liquid Fuels", 300, 25),
        fuel("Biomass", 200, 22),
        total("a. Rubber", 400, 30),
        fuel("Liquid Fuels", 400, 30),
    )
    liquid, biomass = ("1.A.2.g", "unspecified-liquid"), ("1.A.2.g", "unspecified-biomass")
    assert (rows(book), faults(book)) == (pytest.approx({liquid: 62, biomass: 22}), [])
    assert rows(book, "D")[liquid] == pytest.approx(77_500)
    assert re.findall(r"row (\d+)", rows(book, "note")[liquid]) == ["10", "12"]


def test_twin_sub_categories_both_count(imported):
    twins = [line for name in "AB" for line in (total(name, 50, 4), fuel("Liquid fuels", 50, 4))]
    book = imported(*sector(5, 100, 8), total("b. Mobile", 100, 8), *twins)
    assert (list(rows(book).values()), faults(book)) == ([pytest.approx(8)], [])


def test_transport_fuels_and_the_fossil_part_of_biofuels(imported):
    book = imported(
        *sector(3, 1120, 75.5),
        total("b. Road transportation(11)", 1120, 75.5),
        fuel("Diesel oil", 1000, 74),
        total("Other liquid fuels (please specify)", 10, 0.7),
        fuel("Lubricants", 10, 0.7),
        fuel("Biomass(6)", 100, 7),
        total("Other fossil fuels (please specify)(4)", 10, 0.8),
        fuel("Biodiesel", 10, 0.8),
    )
    expected = {"gas-diesel-oil": 74, "lubricants": 0.7, "unspecified-biomass": 7, "unspecified-other": 0.8}
    assert {name: co2 for (_, name), co2 in rows(book).items()} == pytest.approx(expected)
    assert (value(book, "sectoral/other/A"), faults(book)) == (pytest.approx(0.8), [])


def test_french_labels_and_information_items(imported):
    book = imported(
        *sector(5, 30, 2),
        total("a. Sources fixes (à préciser)", 30, 2),
        fuel("Combustibles gazeux", 20, 2),
        fuel("Biomasse", 10, 1),
        ["Poste indicatif :"],
        fuel("Biomasse", 10, 1),
        lang="fr",
    )
    assert (list(rows(book).values()), faults(book)) == (pytest.approx([2, 1]), [])
    assert "ligne 9 (Combustibles gazeux)" in rows(book, "note")["1.A.5.a", "unspecified-gaseous"]


def test_missing_parents(imported):
    book = imported(
        total("1.A. Fuel combustion", 30, 3),
        total("1.A.1.a.i Electricity generation", 10, 1),
        fuel("Solid fuels", 10, 1),
        total("b. Residential", 20, 2),
        fuel("Peat(5)", 20, 2),
    )
    assert rows(book) == pytest.approx({("1.A.1.a", "unspecified-solid"): 1, ("1.A.4.b", "peat"): 2})
    assert faults(book) == ["no-published-total"] * 3


def test_keys_and_emissions_with_no_activity(imported):
    book = imported(
        ["1.A. Fuel combustion", 100, "NCV", None, None, None, 12, 0.5, "NO"],
        ["1.A.1 Energy industries", 100, "NCV", None, None, None, 12, 0.5, "NO"],
        ["a. Public electricity", 100, "NCV", None, None, None, 12, 0.5, "NO"],
        keyed("Liquid fuels", "C", 5, 0.5, "NO"),
        keyed("Solid fuels", "NO,IE"),
        ["Peat", 100, "NCV", 70, "NA", None, 7, "NA", None],
        ["b. Petroleum refining", "IE", "NCV", None, None, None, "IE", "IE", "IE"],
    )
    assert list(rows(book, "A").values()) == [keys("C"), keys("IE,NO"), 100, keys("IE")]
    assert list(rows(book).values()) == [5, keys("IE,NO"), pytest.approx(7), keys("IE")]
    assert list(rows(book, "I").values()) == [keys("NO"), keys("IE,NO"), keys("NE"), keys("IE")]
    assert faults(book) == []


def test_captured_co2_and_gross_values(imported):
    book = imported(
        *sector(1, 1000, 40), total("b. Refining", 1000, 40), fuel("Gaseous fuels", 1000, 40, "GCV", -10)
    )
    [note] = rows(book, "note").values()
    assert (list(rows(book, "D").values()), "GCV" in note, "Net of 10 kt" in note) == ([40_000], True, True)
    assert (len(said(book, "net-of-capture")), len(said(book, "gross-energy")), faults(book)) == (1, 1, [])


def test_a_total_that_does_not_add_up(imported):
    book = imported(*sector(1, 100, 7), total("b. Refining", 100, 7.5), fuel("Liquid fuels", 100, 7))
    [warning] = said(book, "total-differs")
    assert "“1.A.1.b”" in warning
    assert "CO2 is published as 7.5 and comes to 7." in warning


def test_biomass_that_does_not_add_up(imported):
    lines = [fuel("Biomass", 10, 1.5), total("b. Residential", 10, "NO"), fuel("Biomass", 10, 1)]
    [warning] = said(imported(*sector(4, 10, "NO"), *lines), "total-differs")
    assert "CO2 is published as 1.5 and comes to 1." in warning


def test_a_category_without_fuels_takes_what_its_sector_has_left(imported):
    book = imported(
        *sector(2, 300, 20),
        fuel("Liquid fuels", 200, 14),
        fuel("Gaseous fuels", 100, 6),
        total("a. Iron and steel", 50, 4),
        fuel("Liquid fuels", 50, 4),
        total("g. Other", 250, 16),
    )
    assert (list(rows(book).values()), faults(book)) == (pytest.approx([4, 10, 6]), [])


def test_two_categories_without_fuels_share_them(imported):
    fuels = [fuel("Liquid fuels", 200, 14), fuel("Gaseous fuels", 100, 6)]
    book = imported(*sector(5, 300, 20), *fuels, total("a. Stationary", 75, 5), total("b. Mobile", 225, 15))
    assert list(rows(book).values()) == pytest.approx([3.5, 1.5, 10.5, 4.5])
    assert faults(book) == ["fuels-shared-out"] * 2


def test_a_confidential_category_keeps_the_total_whole(imported):
    hidden = ["b. Mobile", "C", "NCV", None, None, None, "C", "C", "C"]
    book = imported(*sector(5, 200, 14), fuel("Liquid fuels", 200, 14), hidden)
    assert (rows(book), faults(book)) == (pytest.approx({("1.A.5.b", "unspecified-liquid"): 14}), [])


@pytest.mark.parametrize(("number", "category"), [(1, "1.A.1"), (4, "1.A.4.a"), (5, "1.A.5.a")])
@pytest.mark.parametrize("child", ["a. First", "b. Second"])
def test_a_sector_whose_categories_are_included_elsewhere(imported, number, category, child):
    elsewhere = [child, "IE", "NCV", None, None, None, "IE", "IE", "IE"]
    book = imported(*sector(number, 200, 14), fuel("Liquid fuels", 200, 14), elsewhere)
    assert rows(book)[category, "unspecified-liquid"] == pytest.approx(14)
    assert faults(book) == ["not-broken-down"]
    assert "CO2 is published as 14 and comes to" in said(book, "not-broken-down")[0]


def test_a_sector_with_no_categories_and_no_fuels(imported):
    book = imported(total("1.A. Fuel combustion", 20, 1), fuel("Peat", 20, 1), total("1.A.5 Other", 20, 1))
    assert (rows(book), faults(book)) == (pytest.approx({("1.A.5.a", "peat"): 1}), ["not-broken-down"])


def test_a_sector_with_more_than_its_categories(imported):
    listed = [total("b. Refining", 50, 4), fuel("Liquid fuels", 50, 4)]
    book = imported(*sector(1, 200, 14), fuel("Liquid fuels", 200, 14), *listed)
    assert (list(rows(book).values()), faults(book)) == (pytest.approx([4, 10]), ["not-broken-down"])


def test_a_wrong_total_of_a_sector_is_not_made_up_for(imported):
    listed = [total("b. Refining", 50, 4), fuel("Liquid fuels", 50, 4)]
    book = imported(*sector(1, 50, 5), fuel("Liquid fuels", 50, 4), *listed)
    assert (list(rows(book).values()), faults(book)) == (pytest.approx([4]), ["total-differs"] * 2)


def test_a_confidential_category_beside_one_without_fuels(imported):
    hidden = ["b. Mobile", "C", "NCV", None, None, None, "C", "C", "C"]
    book = imported(*sector(5, 200, 14), fuel("Liquid fuels", 200, 14), total("a. Stationary", 50, 4), hidden)
    assert (list(rows(book).values()), faults(book)) == (pytest.approx([4, 10]), [])


def test_biomass_in_the_totals_is_said_once(imported):
    book = imported(
        *sector(4, 30, 3), total("b. Residential", 30, 3), fuel("Peat", 20, 2), fuel("Biomass", 10, 1)
    )
    [warning] = said(book, "total-differs")
    assert "CO2 is published as 3 and comes to 2; the published CO2 includes that of biomass" in warning


@pytest.mark.parametrize(("energy", "expected"), [(20, []), (30, []), (15, ["total-differs"] * 3)])
def test_totals_may_count_a_withheld_consumption(imported, energy, expected):
    totals = [*sector(4, 30, 3), total("b. Residential", 30, 3)]
    for line in totals:
        line[1] = energy
    assert (
        faults(imported(*totals, fuel("Peat", 20, 2), keyed("Solid fuels", "C", *gases(10, 1)))) == expected
    )


def test_the_layout_before_2015(tmp_path):
    lines = [
        total("1.A. Fuel Combustion", 300, 22.7),
        total("1.A.2 Manufacturing Industries and Construction", 200, 15),
        total("f. Other (please specify)(4)", 200, 15),
        total("1.A.2.f.1 Cement", 200, 15),
        fuel("Other Fuels", 200, 15),
        total("1.A.3 Transport", 100, 7.7),
        total("d. Navigation", 100, 7.7),
        fuel("Residual Oil (Residual Fuel Oil)", 100, 7.7),
    ]
    workbook = openpyxl.load_workbook(path := write(tmp_path / "a.xlsx", lines))
    bunkers = workbook.create_sheet("Table1.C")
    for line in [*HEADINGS[2:], total("Marine Bunkers", 10, 0.74), fuel("Gas/Diesel Oil", 10, 0.74)]:
        bunkers.append(line)
    workbook.save(path)
    [outcome] = worksheets.import_files(path, sectoral=True)
    book = read(outcome.output)
    expected = {
        ("1.A.2.g", "unspecified-other"): 15,
        ("1.A.3.d", "residual-fuel-oil"): 7.7,
        ("1.D.1.b", "gas-diesel-oil"): 0.74,
    }
    assert (rows(book), faults(book)) == (pytest.approx(expected), [])


def test_bunkers_without_headings(tmp_path):
    path = write(tmp_path / "a.xlsx", [total("1.A.1.b", 10, 1), fuel("Peat", 10, 1)])
    workbook = openpyxl.load_workbook(path)
    workbook.create_sheet("Table1.D").append(["International aviation", 10])
    workbook.save(path)
    [outcome] = worksheets.import_files(path, sectoral=True)
    assert "bunkers-unread" in [found.code for found in outcome.findings]


@pytest.mark.parametrize("seed", [*range(12), 26, 28, 74])
def test_random_nesting(imported, seed):
    table = RandomSubmission(seed)
    book = imported(*table.lines)
    assert faults(book) == []
    for category in {burning.category for burning in table.burnings}:
        burnt = [burning for burning in table.burnings if burning.category == category]
        ours = [book.calc[Address("combustion-by-category", category, column)] for column in "ABC"]
        expected = summed(burnt, with_biomass=False)[1:]
        assert list(map(number_or_zero, ours)) == pytest.approx(expected, rel=1e-7, abs=1e-10), category


@pytest.mark.parametrize("fuels", [[], [fuel("Moon dust", 10, 1)]])
def test_an_unknown_fuel_still_counts(imported, fuels):
    book = imported(*sector(5, 10, 1), total("b. Mobile", 10, 1), *fuels)
    assert rows(book) == pytest.approx({("1.A.5.b", "unspecified-other"): 1})
    assert faults(book) == ["unknown-fuel"]


@pytest.mark.parametrize(
    ("lines", "flags", "message"),
    [
        ([total("1.A.1.b", 1, 1), ["Peat", "lots"]], ["--sectoral"], "B7"),
        ([], ["--sectoral"], "is it filled in?"),
        ([], [], "add --sectoral"),
    ],
)
def test_refusals(tmp_path, lines, flags, message):
    ran = run("import", write(tmp_path / "a.xlsx", lines), *flags)
    assert (ran.code, message in ran.err) == (2, True)


def test_the_flag_needs_the_table(tmp_path):
    supply = "Fuel,Unit,Production,Imports,Exports,Bunkers,Stock change"
    headings = f"{supply},Conversion,Emission factor,Carbon stored,Fraction"
    (table := tmp_path / "a.csv").write_text(f"{headings}\nCrude oil,TJ,1,1,1,,1,1,20,0,1\n")
    [outcome] = worksheets.import_files(table, sectoral=True)
    assert "has no Table1.A(a)" in outcome.failure
    assert "retirez --sectoral" in outcome.cause.message("fr")
