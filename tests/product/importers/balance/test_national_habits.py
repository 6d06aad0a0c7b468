"""How statistical offices lay out and word their balances. All figures are made up."""

import pytest

from tests.product.importers.balance.balances import (
    books,
    csv_file,
    quantities,
    said,
    small,
    text_file,
    xlsx_file,
)
from tests.support import value
from worksheet_engine.errors import FileError, MissingOptionError

MATRIX = [["", "Lignite", "Natural gas"], ["Imports", 10, 20], ["Industry", 10, 20]]


def burnt(book, fuel):
    return {row: tj for (row, column), tj in quantities(book).items() if column == fuel}


@pytest.mark.parametrize(
    ("flow", "category"),
    [
        ("Main activity producer CHP plants (transf.)", "1.A.1.a"),
        ("Oil refineries (energy)", "1.A.1.b"),
        ("Non-specified (energy)", "1.A.1.c"),
        ("Electricity, CHP and heat plants (TJ)", "1.A.1.a"),
        ("Major power producers [note 3]", "1.A.1.a"),
        ("Food, beverages etc", "1.A.2.e"),
        ("Industries n.e.s", "1.A.2.g"),
        ("SECTEUR TRANSPORT", "1.A.3.e"),
        ("Total residential", "1.A.4.b"),
        ("Households / Ménages", "1.A.4.b"),
        ("fc_oth_hh_e", "1.A.4.b"),
    ],
)
def test_the_wording_of_a_flow(tmp_path, flow, category):
    book = small(tmp_path, f"| LPG | Diesel\nImports | 9 | 9\n{flow} | 7 | 2")
    assert (burnt(book, "lpg"), said(book)) == ({category: 7}, {})


@pytest.mark.parametrize(
    ("product", "fuel"),
    [
        ("Gas/diesel oil excl. biofuels", "gas-diesel-oil"),
        ("Hard coal (if no detail)", "other-bituminous-coal"),
        ("Natural gas [note 2]", "natural-gas"),
        ("DDO", "gas-diesel-oil"),
    ],
)
def test_the_wording_of_a_product(tmp_path, product, fuel):
    book = small(tmp_path, f"| {product} | LPG\nImports | 9 | 9\nIndustry | 7 | 2")
    assert (burnt(book, fuel), said(book)) == ({"1.A.2.g": 7}, {})


def test_two_different_flows_in_one_label_are_not_known(tmp_path):
    book = small(tmp_path, "| LPG | Diesel\nImports | 9 | 9\nRoad | 1 | 1\nIndustry / Households | 7 | 2")
    assert list(said(book)) == ["unknown-label"]


def test_plants_listed_as_inputs_as_outputs_and_in_own_use(tmp_path):
    book = small(
        tmp_path,
        """
                              | Coking coal | Coke | Electricity
        Transformation input  | 900         | 300  |
        Power plants          | 100         |      |
        Coke ovens            | 800         |      |
        Blast furnaces        |             | 300  |
        Transformation output |             | 600  | 45
        Power plants          |             |      | 40
        Other sources         |             |      | 5
        Coke ovens            |             | 600  |
        Energy sector         |             | 27   |
        Coke ovens            |             | 20   |
        Blast furnaces        |             | 7    |
        """,
    )
    assert said(book) == {}
    assert quantities(book) == {
        ("1.A.1.a", "coking-coal"): 100,
        ("1.A.1.c", "coke"): 20,
        ("1.A.2.a", "coke"): 7,
    }


@pytest.mark.parametrize(("cells", "category"), [("", None), ("| - | -", "1.A.2.c")])
def test_a_heading_opens_a_section_and_a_line_of_dashes_does_not(tmp_path, cells, category):
    book = small(tmp_path, f"| LPG | Diesel\nRoad | | 50\nNon-energy use {cells}\nChemicals | 40 |")
    assert burnt(book, "lpg") == ({category: 40} if category else {})
    assert quantities(book).get(("lpg", "non-energy")) == (None if category else 40)


def test_sectors_that_stand_beside_their_usual_total(tmp_path):
    book = small(
        tmp_path,
        """
                                 | Diesel | LPG
        Industry                 | 1000   | 500
        Construction             | 300    | 100
        Households               | 50     | 30
        Other sectors            | 70     | 90
        Final energy consumption | 1420   | 720
        """,
    )
    assert (burnt(book, "lpg"), said(book)) == ({"1.A.2.g": 600, "1.A.4.b": 30, "1.A.5.a": 90}, {})


def test_other_sectors_cannot_hold_larger_ones(tmp_path):
    book = small(tmp_path, "| Diesel | LPG\nHouseholds | 50 | 300\nOther sectors | 7 | 9")
    assert (burnt(book, "lpg"), said(book)) == ({"1.A.4.b": 300, "1.A.5.a": 9}, {})


def test_a_fuel_that_stands_beside_its_usual_total(tmp_path):
    book = small(
        tmp_path, "| Natural gas | LNG | Total\nImports | 900 | 300 | 1200\nIndustry | 800 | 200 | 1000"
    )
    assert (burnt(book, "natural-gas"), said(book)) == ({"1.A.2.g": 1000}, {})


def test_briquettes_are_of_the_group_that_they_complete(tmp_path):
    book = small(
        tmp_path,
        """
                   | Briquettes | Lignite | Sod peat | Peat | Total
        Exports    | 60         |         |          | 60   | 60
        Households | 50         | 90      | 120      | 170  | 260
        """,
    )
    assert (burnt(book, "peat"), said(book)) == ({"1.A.4.b": 170}, {})


def test_a_memo_column_is_not_checked_as_a_total(tmp_path):
    book = small(
        tmp_path,
        """
                   | Wood | Hydro | Total | of which: renewables
        Production | 90   | 50    | 140   | 120
        Households | 90   |       | 90    | 70
        """,
    )
    assert said(book) == {}


def test_a_total_with_no_parts_is_not_dropped_in_silence(tmp_path):
    book = small(tmp_path, "| Lignite | Renewables\nProduction | 750 | 250\nIndustry | 750 | 250")
    assert (
        "“Renewables” is a total with none of its parts, so it is left out: 250 TJ" in said(book)["no-parts"]
    )


def test_a_total_above_all_its_parts_is_faulty_and_has_no_rest(tmp_path):
    book = small(
        tmp_path,
        """
                                 | LPG | Diesel
        Final energy consumption | 900 | 60
        Industry                 | 100 | 10
        Transport                | 200 | 20
        Other sectors            | 300 | 30
        """,
    )
    assert (sum(burnt(book, "lpg").values()), list(said(book))) == (600, ["parts-differ"])


@pytest.mark.parametrize(
    ("first", "exports", "production"), [("Crude oil", 0, None), ("Crude oil", 900, 800), ("Lignite", 0, 800)]
)
def test_the_output_of_refineries_is_not_counted_beside_their_crude(tmp_path, first, exports, production):
    book = small(
        tmp_path, f"| {first} | Diesel\nProduction | | 800\nImports | 900 | 100\nExports | {exports}"
    )
    assert quantities(book).get(("gas-diesel-oil", "A")) == production
    assert list(said(book)) == ([] if production else ["secondary-production"])


@pytest.mark.parametrize("build", [10, -10])
def test_a_draw_and_a_build_on_two_lines(tmp_path, build):
    book = small(tmp_path, f"| LPG | Diesel\nImports | 90 | 90\nStock draw | 30 |\nStock build | {build} |")
    assert quantities(book)["lpg", "E"] == -20


def test_a_flow_with_the_wrong_sign_is_not_taken_off_another(tmp_path):
    book = small(
        tmp_path, "| LPG | Diesel\nPower plants | -300 | -100\nAutoproducers | 30 | 20\nIndustry | 500 |"
    )
    assert (burnt(book, "lpg"), list(said(book))) == ({"1.A.1.a": 300, "1.A.2.g": 500}, ["wrong-sign"])


def test_a_fuel_with_no_figure_is_nil_where_the_total_adds_up_without_it(tmp_path):
    book = small(
        tmp_path, "| LPG | Peat | Total\nImports | 90 | : | 90\nRoad | 90 | : | 90\nRail | : | : | :"
    )
    assert not any("peat" in cell for cell in quantities(book))


def test_marks_in_and_beside_the_figures(tmp_path):
    book = small(tmp_path, "| LPG | Diesel\nImports | *90 | 80 *\nExports | Z | n.d.")
    assert (quantities(book)["lpg", "B"], quantities(book)["gas-diesel-oil", "B"]) == (90, 80)
    assert (("lpg", "C") in quantities(book), list(said(book))) == (False, ["not-available"])


def test_a_last_row_of_formulas_with_no_result_is_not_taken_for_a_footnote(tmp_path):
    [book] = books(xlsx_file(tmp_path / "a.xlsx", {"TJ": [*MATRIX, ["Households", "=1+1"]]}))
    assert [error.code for error in book.errors] == ["unreadable-figure"]


@pytest.mark.parametrize("mark", ",.")
def test_thousands_among_whole_numbers(tmp_path, mark):
    flows = ("Road", "Rail", "Households", "Services", "Fishing")
    book = small(
        tmp_path, f"| LPG | Diesel\nImports | 2{mark}262 |\n" + "\n".join(f"{own} | 5 | 70" for own in flows)
    )
    assert quantities(book)["lpg", "B"] == 2262


@pytest.mark.parametrize(
    "title", ["toe ('000)", "tep x 10³", "10^4 tce", "10 000 tce", "M tep", "hundred toe"]
)
def test_a_multiple_that_is_not_understood_is_not_dropped(tmp_path, title):
    with pytest.raises(MissingOptionError):
        books(csv_file(tmp_path / "a.csv", [[title], *MATRIX]))


@pytest.mark.parametrize(
    ("lines", "tj"),
    [
        ("Product,Flow,2019\nLPG,Imports (PJ),5", 5000),
        ("Product,Flow,2019 Provisional\nLPG,Imports (mln toe),1", 41868),
        ("Product,Flow,Year,Unit,UNIT_MULT,Value\nLPG,Imports,2019,toe,3,1", 41.868),
        (",nrg_bal,siec,unit,time,values\n1,IMP,O4630,TJ,2019-01-01,5", 5),
    ],
)
def test_the_unit_and_the_year_of_a_long_table(tmp_path, lines, tj):
    [book] = books(text_file(tmp_path / "a.csv", lines))
    assert (book.year, value(book, "reference-2006/lpg/H")) == (2019, pytest.approx(tj))


def test_the_unit_of_one_line_does_not_contradict_the_option(tmp_path):
    book = small(tmp_path, "| LPG | Diesel\nImports | 9 | 9\nRoad | 9 | 9\nElectricity output (GWh) | | 2")
    assert quantities(book)["lpg", "B"] == 9


@pytest.mark.parametrize("title", ["Bilan (milliers de tonnes)", "Bilan en unités physiques"])
def test_a_tab_in_tonnes_is_skipped_beside_one_in_energy_and_refused_alone(tmp_path, title):
    tonnes = [[title], MATRIX[0], ["Imports", 1, 2], ["Exports", 1, 2]]
    [book] = books(xlsx_file(tmp_path / "a.xlsx", {"A": tonnes, "B": [["TJ"], *MATRIX]}))
    assert (value(book, "reference-2006/lignite/H"), said(book)) == (10, {})
    with pytest.raises(FileError, match="not in ktoe"):
        books(csv_file(tmp_path / "a.csv", tonnes), unit="ktoe")


def test_a_fuel_in_tonnes_and_in_energy(tmp_path):
    book = small(tmp_path, "| LPG | LPG\n| kt | TJ\nImports | 1 | 47\nRoad | 1 | 47")
    assert (quantities(book)["lpg", "B"], said(book)) == (47, {})


@pytest.mark.parametrize(
    ("titles", "year"),
    [
        (["Energy balance 2019/20"], 2019),
        (["Statistical digest 2023", "Energy balance 2021"], 2021),
        (["Energy balance 2019, 2021 edition"], 2019),
        (["World energy balances 2021: Ghana 2019"], None),
    ],
)
def test_the_year_among_others(tmp_path, titles, year):
    [book] = books(csv_file(tmp_path / "a.csv", [*([title] for title in titles), *MATRIX]), unit="TJ")
    assert book.year == year


def test_years_beneath_each_other_under_one_header(tmp_path):
    rows = [MATRIX[0], [2018], *MATRIX[1:], [2019], ["Imports", 11, 21]]
    found = books(csv_file(tmp_path / "a.csv", rows), unit="TJ")
    assert [(book.year, quantities(book)["lignite", "B"]) for book in found] == [(2018, 10), (2019, 11)]


def test_a_sign_that_a_spreadsheet_saved_with_a_decimal(tmp_path):
    mapping = text_file(tmp_path / "labels.csv", "label,sign\nStock change,1.0\n")
    book = small(tmp_path, "| LPG | Diesel\nImports | 9 | 9\nStock change | 2 |", mapping=mapping)
    assert quantities(book)["lpg", "E"] == 2


def test_a_place_in_the_balance_is_in_the_workbooks_language_and_is_no_cell_of_it(tmp_path):
    lines = "Flux,Produit,Valeur\nImportations,GPL,5\nImportations,Zork,2\nRoute,GPL,beaucoup"
    [book] = books(text_file(tmp_path / "a.csv", lines), unit="TJ", lang="fr")
    found = {own.code: own for own in book.inputs.findings}
    assert found["unknown-label"].where == "bilan, ligne 3"
    assert "ligne 4" in found["unreadable-figure"].text.fr
    [book] = books(xlsx_file(tmp_path / "a.xlsx", {"2019": [*MATRIX, ["Zork", 1]]}), unit="TJ")
    assert "balance, tab 2019, B4" in [own.where for own in book.inputs.findings]
