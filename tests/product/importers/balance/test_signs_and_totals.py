"""All figures are made up, and in TJ."""

import pytest

from tests.product.importers.balance.balances import quantities, said, small
from tests.support import keys

SUPPLY = """
                    | Lignite | Natural gas
Production          | 1000    |
Imports             | 200     | 500
Exports             | 50      | 20
Stock changes       | 100     | -30
"""


@pytest.mark.parametrize(("supply", "build"), [("1250 | 450", -100), ("1050 | 510", 100)])
def test_the_supply_line_settles_the_sign_of_stocks(tmp_path, supply, build):
    book = small(tmp_path, f"{SUPPLY}Total energy supply | {supply}")
    assert (quantities(book)["lignite", "E"], said(book, "warning", "note")) == (build, {})


def test_a_supply_that_does_not_add_up_names_the_fuel_and_the_gap(tmp_path):
    book = small(tmp_path, f"{SUPPLY}Total energy supply | 1250 | 490")
    assert list(said(book)) == ["supply-differs"]
    assert "Natural gas" in said(book)["supply-differs"]
    assert "a gap of 40" in said(book)["supply-differs"]
    assert quantities(book)["natural-gas", "E"] == 30


def test_with_no_supply_line_the_signs_are_stated_with_their_reason(tmp_path):
    book = small(tmp_path, SUPPLY)
    assert "a positive stock change is a draw. The balance has no supply line" in said(book)["signs-assumed"]
    assert quantities(book)["lignite", "E"] == -100


def test_the_mapping_file_states_a_sign(tmp_path):
    (mapping := tmp_path / "mapping.csv").write_text("kind,label,means,sign\nflow,stock changes,,1\n")
    book = small(tmp_path, SUPPLY, mapping=mapping)
    assert (quantities(book)["lignite", "E"], said(book)) == (100, {})


def test_international_aviation_under_transport_is_a_bunker(tmp_path):
    book = small(
        tmp_path,
        """
                               | Jet kerosene | Diesel
        Imports                | 1000         | 700
        Primary energy supply  | 1000         | 700
        Transport              | 1000         | 700
        Road                   |              | 600
        Domestic aviation      | 40           |
        International aviation | 960          |
        """,
    )
    assert said(book) == {}
    assert quantities(book) == {
        ("jet-kerosene", "B"): 1000,
        ("jet-kerosene", "D"): 960,
        ("gas-diesel-oil", "B"): 700,
        ("1.A.3.a", "jet-kerosene"): 40,
        ("1.A.3.b", "gas-diesel-oil"): 600,
        ("1.A.3.e", "gas-diesel-oil"): 100,
        ("1.D.1.a", "jet-kerosene"): 960,
    }


def test_bunkers_in_one_line_go_by_the_fuel(tmp_path):
    book = small(
        tmp_path, "| Jet fuel | Fuel oil\nImports | 900 | 800\nBunkers | -300 | -200\nTPES | 600 | 600"
    )
    assert (
        quantities(book)["1.D.1.a", "jet-kerosene"],
        quantities(book)["1.D.1.b", "residual-fuel-oil"],
    ) == (300, 200)
    assert said(book) == {}


def test_a_total_that_is_less_than_its_parts_is_a_warning(tmp_path):
    book = small(tmp_path, "| Natural gas | LPG\nIndustry | 500 | 90\nChemicals | 400 | 90\nPaper | 300 |")
    assert "500 TJ, against 700" in said(book)["parts-differ"]
    assert quantities(book) == {
        ("1.A.2.c", "natural-gas"): 400,
        ("1.A.2.d", "natural-gas"): 300,
        ("1.A.2.c", "lpg"): 90,
    }


def test_a_faulty_total_of_products_is_checked_and_not_used(tmp_path):
    book = small(
        tmp_path,
        "| Oil products | LPG | Diesel\nImports | 900 | 300 | 600\nRoad | 900 | 100 | 500\nRail | 50 | | 50",
    )
    assert "900 TJ, against 600" in said(book)["parts-differ"]
    assert sum(quantities(book).values()) == 900 + 600 + 50


@pytest.mark.parametrize(("coal", "bituminous"), [("300 | 200", None), ("100 | 900", 100)])
def test_the_figures_tell_whether_coal_is_a_total(tmp_path, coal, bituminous):
    book = small(tmp_path, f"| Imports | Industry\nCoal | {coal}\nLignite | 250 | 150\nCoke | 50 | 50")
    assert quantities(book).get(("other-bituminous-coal", "B")) == bituminous
    assert list(said(book)) == (["group-assumed"] if bituminous else [])


def test_the_rest_of_a_group_of_fuels_is_counted_with_a_warning(tmp_path):
    book = small(tmp_path, "| Produits pétroliers | dont gazole\nImportations | 900 | 600\nRoute | 800 | 550")
    assert list(said(book)) == ["group-rest"]
    assert (quantities(book)["other-oil", "B"], quantities(book)["1.A.3.b", "other-oil"]) == (300, 250)


def test_a_label_takes_its_meaning_from_its_section(tmp_path):
    book = small(
        tmp_path,
        """
                                 | Natural gas | Naphtha
        Transformation input     |             |
        Electricity plants       | 900         |
        Refineries               | 70          |
        Transformation output    |             |
        Refineries               |             | 500
        Energy sector own use    |             |
        Refineries               | 30          |
        Final energy consumption |             |
        Industry                 | 400         |
        Non-energy use           | 60          | 500
        Industry                 | 60          | 500
        """,
    )
    assert said(book) == {}
    assert quantities(book) == {
        ("1.A.1.a", "natural-gas"): 900,
        ("1.A.1.b", "natural-gas"): 30,
        ("1.A.2.g", "natural-gas"): 400,
        ("natural-gas", "non-energy"): 60,
        ("naphtha", "non-energy"): 500,
    }


@pytest.mark.parametrize(("other", "rest"), [("Other | 900 | 80\n", 100), ("", 30)])
def test_other_is_a_total_or_a_part(tmp_path, other, rest):
    last = "" if other else "Other | 30 |"
    book = small(
        tmp_path,
        f"""
        | Natural gas | LPG
        Industry | 500 | 10
        Transport | 20 |
        {other}Residential | 600 | 80
        Services | 200 |
        {last}
        """,
    )
    assert (quantities(book)["1.A.5.a", "natural-gas"], said(book)) == (rest, {})


def test_a_bare_total_closes_its_section(tmp_path):
    book = small(
        tmp_path,
        """
        | LPG | Diesel
        Industry
        Chemicals | 40 | 10
        Total | 100 | 10
        Transport
        Road | | 70
        Total | | 70
        """,
    )
    assert said(book) == {}
    assert sum(quantities(book).values()) == 100 + 10 + 70


def test_final_consumption_may_hold_non_energy_use(tmp_path):
    book = small(
        tmp_path,
        "| Bitumen | LPG\nTotal final consumption | 300 | 100\nIndustry | | 80\nNon-energy use | 300 | 20",
    )
    assert (sum(quantities(book).values()), said(book)) == (400, {})


def test_an_unknown_label_gives_its_share_of_the_supply(tmp_path):
    book = small(
        tmp_path, "| Lignite | Natural gaz | Total\nImports | 750 | 250 | 1000\nIndustry | 750 | 250 | 1000"
    )
    assert list(said(book)) == ["unknown-label"]
    assert "250 TJ, or 25% of the supply. The nearest is “Natural gas”" in said(book)["unknown-label"]
    assert {fuel for _, fuel in quantities(book)} == {"B", "lignite"}


def test_a_line_given_twice_counts_once(tmp_path):
    book = small(tmp_path, "| LPG | Diesel\nImports | 5 | 9\nHouseholds | 5 | 9\nResidential | 5 | 9")
    assert (quantities(book)["1.A.4.b", "lpg"], list(said(book))) == (5, ["label-twice"])


def test_a_figure_with_the_wrong_sign_is_left_out_with_a_warning(tmp_path):
    book = small(tmp_path, "| LPG | Diesel\nImports | 50 | 900\nExports | 10 | -300")
    assert quantities(book) == {("lpg", "B"): 50, ("gas-diesel-oil", "B"): 900, ("gas-diesel-oil", "C"): 300}
    assert "Exports × LPG" in said(book)["wrong-sign"]


def test_the_production_of_a_secondary_fuel_stays_in_its_supply(tmp_path):
    book = small(
        tmp_path,
        "| Lubricants | LPG\nRecovered products | 30 |\nImports | 100 | 5\nTotal energy supply | 130 | 5",
    )
    assert (quantities(book)["lubricants", "A"], book.errors) == (30, [])


def test_a_figure_that_is_not_available_is_not_zero(tmp_path):
    book = small(
        tmp_path,
        """
        | LPG | Diesel
        Imports | : c | 900
        Exports | 10 | :
        Total energy supply | 70 | 900
        Road | : | 900
        """,
    )
    assert (quantities(book)["lpg", "B"], quantities(book)["1.A.3.b", "lpg"]) == (keys("C"), keys("NE"))
    assert ("gas-diesel-oil", "C") not in quantities(book)  # The supply adds up without it.
    assert list(said(book)) == ["supply-differs", "not-available"]


def test_a_missing_part_is_in_the_rest_of_its_total(tmp_path):
    book = small(
        tmp_path,
        """
        | LPG | Diesel
        Industry | 100 | :
        Chemicals | : | 20
        Paper | 30 | 5
        Final energy consumption | 100 | 25
        """,
    )
    assert said(book) == {}
    assert quantities(book) == {
        ("1.A.2.c", "lpg"): keys("IE"),
        ("1.A.2.d", "lpg"): 30,
        ("1.A.2.g", "lpg"): 70,
        ("1.A.2.c", "gas-diesel-oil"): 20,
        ("1.A.2.d", "gas-diesel-oil"): 5,
    }


def test_an_unreadable_figure_is_an_error_at_its_cell(tmp_path):
    book = small(tmp_path, "| LPG | Diesel | Electricity\nImports | 5 | 900 | ??\nRoad | 5 | about 900 | 1")
    [error] = book.errors
    assert (error.code, error.address.column_key) == ("unreadable-figure", ("combustion", "A"))
    assert "at C3" in error.text.en
