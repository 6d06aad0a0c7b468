"""Eurostat's balances of Slovenia and Ireland, and SEAI's of Ireland."""

import csv
from collections import Counter

import pytest

from tests.product.importers.balance.balances import books, quantities, said
from tests.support import SAMPLES, shared, value

SLOVENIA = {"unit": "TJ", "country": "Slovenia", "year": 2019}
# Slovenia's submission of 2024, in kt of CO2.
SUBMITTED = {"reference-2006/total/P": 13_094.94, "combustion/total/E": 13_029.5738}


def lines_of(name):
    return list(csv.DictReader(shared(f"balances/{name}").read_text(encoding="utf-8").splitlines()))


@pytest.fixture(scope="module")
def slovenia():
    return books(shared("balances/slovenia-2019-sdmx.csv"))[0]


@pytest.mark.parametrize("name", ["codes.csv", "labels.csv"])
def test_all_layouts_give_the_same_entries(slovenia, name):
    [book] = books(shared(f"balances/slovenia-2019-{name}"), **SLOVENIA)
    assert book.inputs.entries == slovenia.inputs.entries
    assert set(said(book)) == {"unknown-label"}  # The rows that are not Eurostat's.


def test_the_tsv_differs_only_by_its_flags(slovenia):
    [book] = books(shared("balances/slovenia-2019.tsv"))
    assert (quantities(book), said(book), said(slovenia)) == (quantities(slovenia), {}, {})


def test_the_french_balance_with_the_ieas_signs_agrees_in_its_fuels(slovenia):
    [book] = books(shared("balances/slovenie-2019-signes-aie.csv"))
    for row in (
        "other-bituminous-coal",
        "lignite",
        "lpg",
        "jet-kerosene",
        "gas-diesel-oil",
        "bitumen",
        "natural-gas",
    ):
        cell = f"reference-2006/{row}/H"
        assert value(book, cell) == pytest.approx(value(slovenia, cell), abs=0.15)  # Thousandths of a ktoe.
    assert (book.title, said(book)) == ("Slovenia 2019", {})


@pytest.mark.parametrize("country", ["slovenia", "ireland"])
def test_against_a_plain_sum_of_eurostats_codes(country):
    products = {line["siec"]: line for line in lines_of("products.csv") if line["combustion_fuel"]}
    categories = {line["nrg_bal"]: line["category"] for line in lines_of("flows.csv")}
    [book] = books(shared(f"balances/{country}-2019-codes.csv"), unit="TJ")
    fuels = book.form.choices("combustion-fuels").index
    supply, burnt = Counter(), Counter()
    for line in lines_of(f"{country}-2019-codes.csv"):
        product, amount = products.get(line["siec"]), float(line["OBS_VAL"])
        if product and amount and line["nrg_bal"] == "NRGSUP":
            supply[product["reference_row"]] += amount
        elif product and amount and line["nrg_bal"] in categories:
            burnt[categories[line["nrg_bal"]], fuels.one(product["combustion_fuel"])] += amount
    assert {row: value(book, f"reference-2006/{row}/H") for row in supply} == pytest.approx(supply, abs=0.01)
    assert {
        cell: amount for cell, amount in quantities(book).items() if cell[0].startswith("1.")
    } == pytest.approx(burnt)
    assert book.errors == []


def test_the_sample_comes_within_two_percent_of_the_submission():
    [book] = books(SAMPLES / "balances/balance-slovenia-2019.csv")
    assert {cell: value(book, cell) for cell in SUBMITTED} == pytest.approx(SUBMITTED, rel=0.02)


def test_seais_workbook_gives_35_years():
    found = books(shared("balances/ireland-1990-2024-seai.xlsx"), country="Ireland")
    assert [book.year for book in found] == list(range(1990, 2025))
    assert not any(book.errors or "supply-differs" in said(book) for book in found)
    year = found[2019 - 1990]
    assert said(year) == {}
    # In ktoe, as the tab prints them: its supply of gas, and its peat briquettes in homes with its sod peat.
    assert value(year, "reference-2006/natural-gas/F") == pytest.approx(4571, abs=0.5)
    assert quantities(year)["1.A.4.b", "peat"] == pytest.approx(127.7 + 55.79, abs=0.1)
