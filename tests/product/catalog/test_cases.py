from pathlib import Path

import pytest
import yaml

from tests.support import CATALOG, book, lines_of, value

CASES = yaml.safe_load(Path(__file__).with_name("cases.yaml").read_text(encoding="utf-8"))


def wrong_cells(case):
    own = book(case["inputs"])
    assert own.errors == []
    return [
        cell
        for cell, sum_ in case["expect"].items()
        if value(own, cell) != pytest.approx(eval(sum_), 1e-12, 0)
    ]


@pytest.mark.parametrize("name", CASES)
def test_case(name):
    assert wrong_cells(CASES[name]) == []


def test_a_case_can_fail():
    twin = CASES["lightning"] | {"expect": {"lightning/total/D": "400000 * 2.75 * 0.2 / 100"}}
    assert wrong_cells(twin) == ["lightning/total/D"]


def test_every_worksheet_with_a_result_has_a_case():
    named = {line[0] for case in CASES.values() for line in lines_of(case["inputs"])}
    named |= {cell.partition("/")[0] for case in CASES.values() for cell in case["expect"]}
    assert {name for name, own in CATALOG.worksheets.items() if own.results} <= named


def test_guenthers_check_values():
    own = book("weather 1 station=S; month=July; A=1; B=25; C=600")
    assert (value(own, "weather/1/D"), value(own, "weather/1/E")) == pytest.approx(
        (0.570655, 0.646294), abs=5e-7
    )


def test_natural_sources_stay_outside_the_national_total():
    own = book("volcanoes 1 name=A; type=arc; so2=7\npaper-carbonates 1 name=B; C=400")
    assert value(own, "summary/CO2/tonnes") == 400


@pytest.mark.parametrize(
    ("typed", "row"), [("Gaz naturel liquéfié", "natural-gas-liquids"), ("Gaz de cokerie", "coke")]
)
def test_the_misleading_french_labels_are_accepted_and_not_printed(typed, row):
    found = CATALOG.worksheets["reference"].row_index.one(typed)
    assert (found.id, typed in found.label.fr) == (row, False)
