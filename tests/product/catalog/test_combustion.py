"""The sectoral approach. The quantities are made up."""

import csv

import pytest

from tests.support import CATALOG, book, codes, keys, shared, value
from worksheet_engine.reading.cell_values import Unreadable, read_choice
from worksheets.results.key_categories import emission_sources
from worksheets.results.records import emissions

GAS = "combustion 1 category=1.A.2.c; fuel=natural-gas; unit=TJ; A=1000\n"
SUPPLY = "reference-2006 natural-gas unit=TJ; B=1000\n"
STATIONARY = {
    **dict.fromkeys(["1.A.1.a", "1.A.1.b", "1.A.1.c"], "1.A.1"),
    **{f"1.A.2.{letter}": "1.A.2" for letter in "abcdefg"},
    **dict.fromkeys(["1.A.4.a", "1.A.5.a"], "1.A.4.a"),
    **dict.fromkeys(["1.A.4.b", "1.A.4.c"], "1.A.4.b 1.A.4.c"),
}
MOBILE = {f"1.A.3.{letter}": f"1.A.3.{letter}" for letter in "abcde"}
MOBILE |= {"1.A.5.b": "", "1.D.1.a": "1.A.3.a", "1.D.1.b": "1.A.3.d"}


def published(name):
    with shared(f"factors/ipcc2006-combustion-{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def listed(rows):
    lines = (
        f"combustion {number} category={category}; fuel={fuel}; unit=kt; A=2"
        + (f"; technology={technology}" if technology else "")
        + ("; B=10" if fuel == "Industrial Wastes" else "")
        for number, (category, fuel, technology) in enumerate(rows, 1)
    )
    return book("\n".join(lines))


def test_every_category_and_fuel_against_the_factor_files():
    fuels = {line["fuel"]: line for line in published("fuels")}
    gases = {(g["category"], g["fuel"], g["technology"], g["gas"]): g for g in published("ch4-n2o")}
    tables = STATIONARY | MOBILE
    rows = [(category, fuel, "") for category in tables for fuel in fuels]
    own = listed(rows)
    assert own.errors == []
    for number, (category, fuel, _) in enumerate(rows, 1):
        energy = 2 * float(fuels[fuel]["ncv_tj_per_kt"] or 10)
        co2 = energy * float(fuels[fuel]["co2_kg_per_tj"]) / 1e6
        assert value(own, f"combustion/{number}/E") == pytest.approx(co2, 1e-12)
        technology = "Uncontrolled" if (category, fuel) == ("1.A.3.b", "Motor Gasoline") else ""
        for gas, column in (("CH4", "G"), ("N2O", "I")):
            factor = gases.get((tables[category], fuel, technology, gas))
            expected = (
                pytest.approx(energy * float(factor["kg_per_tj"]) / 1e6, 1e-12) if factor else keys("NE")
            )
            assert value(own, f"combustion/{number}/{column}") == expected, (category, fuel, gas)


def test_every_technology_against_the_factor_file():
    lines = [line for line in published("ch4-n2o") if line["technology"]]
    categories = {"off-road": "1.A.2.g", "1.A.3.b": "1.A.3.b"}
    own = listed([(categories[line["category"]], line["fuel"], line["technology"]) for line in lines])
    columns = {"CH4": "F", "N2O": "H"}
    factors = [value(own, f"combustion/{row}/{columns[line['gas']]}") for row, line in enumerate(lines, 1)]
    assert (len(lines), factors) == (31, [float(line["kg_per_tj"]) for line in lines])


def summary(own):
    return {(r["worksheet"], r["category"], r["substance"], r["scope"]): r["tonnes"] for r in emissions(own)}


def test_biomass_and_bunkers_are_memo_items():
    own = book(
        GAS
        + """
        combustion 2 category=1.A.4.b; fuel=wood; unit=TJ; A=100
        combustion 3 category=1.D.1.b; fuel=residual-fuel-oil; unit=TJ; A=10
        """
    )
    assert summary(own) == pytest.approx(
        {
            ("combustion", "1.A.2", "CO2", "national"): 56_100,
            ("combustion", "1.A.2", "CH4", "national"): 1,
            ("combustion", "1.A.2", "N2O", "national"): 0.1,
            ("combustion", "1.A.4", "CH4", "national"): 30,
            ("combustion", "1.A.4", "N2O", "national"): 0.4,
            ("combustion", "1.D.1.b", "CO2", "memo"): 774,
            ("combustion", "1.D.1.b", "CH4", "memo"): 0.07,
            ("combustion", "1.D.1.b", "N2O", "memo"): 0.02,
            ("combustion", "1.D.3", "CO2", "memo"): 11_200,
        }
    )
    assert value(own, "combustion-by-category/1.A/D") == pytest.approx(56.1 + 0.031 * 28 + 0.0005 * 265)
    assert [value(own, f"combustion-by-group/1.A-biomass/{column}") for column in "ABCDE"] == pytest.approx(
        [100, 112, 300, 4, 11.2]
    )
    assert value(own, "combustion-by-group/1.A/E") == pytest.approx(56.1)


def test_keys_reach_the_crt_tables():
    own = book("combustion 1 category=1.A.1.b; fuel=peat; A=NO")
    assert {value(own, f"combustion-by-group/1.A.1-peat/{column}") for column in "ABCDEFG"} == {keys("NO")}
    assert (value(own, "combustion-by-category/1.A/A"), codes(own)) == (keys("NO"), [])


@pytest.mark.parametrize(
    ("cells", "tonnes", "warned"),
    [
        (SUPPLY, 1000 * 15.3 * 44 / 12, []),
        (GAS + "combustion 1 D=56000; note=Analysis\n" + SUPPLY, 56_000, []),
        (
            GAS + "combustion 1 D=56000; note=Analysis\n" + SUPPLY + "cover approach value=reference",
            56_100,
            [],
        ),
        (SUPPLY + "combustion 1 category=1.A.1.a; fuel=lignite; A=NO", 56_100, []),
        (SUPPLY + "cover approach value=sectoral", None, ["empty-approach"]),
        (GAS + "cover approach value=reference", None, ["empty-approach"]),
    ],
)
def test_the_two_approaches_are_never_added(cells, tonnes, warned):
    own = book(cells)
    assert (value(own, "summary/CO2/tonnes") or None) == (tonnes and pytest.approx(tonnes))
    assert [code for code, _ in codes(own)] == warned


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (GAS + GAS.replace(" 1 ", " 2 "), [("listed-twice", "combustion/2/category")]),
        (
            GAS + GAS.replace(" 1 ", " 2 ") + "combustion 2 technology=stationary",
            [("listed-twice", "combustion/2/category")],
        ),
        (GAS + "combustion 1 D=60000; note=Analysis", [("outside-range", "combustion/1/D")]),
        (GAS + "combustion 1 E=60", [("emission-typed", "combustion/1/E")]),
        (GAS + "combustion 1 technology=uncontrolled", [("technology-unused", "combustion/1/technology")]),
        ("combustion 1 fuel=lignite; unit=TJ; A=5", [("missing", "combustion/1/category")]),
        ("combustion 1 fuel=lignite; E=5", [("no-category", "combustion/1/category")]),
        ("combustion 1 category=1.A.1.a; fuel=Solid fuels; A=NE; E=5; G=0.1; I=0.1", []),
        (GAS + SUPPLY + "reference-2006 natural-gas B=1400; non-energy=400", []),
        (
            GAS + SUPPLY + "reference-2006 natural-gas B=1400\nsectoral gaseous A=78",
            [("far-from-supply", "reference-2006/natural-gas/H")],
        ),
        (
            GAS + SUPPLY + "reference-2006 jet-kerosene unit=TJ; B=50; D=50",
            [("bunkers-differ", "reference-2006/jet-kerosene/D")],
        ),
        (
            GAS + SUPPLY + "reference-2006 jet-kerosene unit=TJ; B=50; D=50\n"
            "combustion 2 category=1.D.1.a; fuel=jet-kerosene; unit=TJ; A=50",
            [],
        ),
    ],
)
def test_findings(cells, expected):
    assert codes(book(cells)) == expected


def test_one_warning_for_all_the_rows_with_no_factor():
    own = book(
        """
        combustion 1 category=1.A.3.b; fuel=biodiesels; unit=TJ; A=10
        combustion 2 category=1.A.3.e; fuel=natural-gas; unit=TJ; A=10
        """
    )
    assert codes(own) == [("no-factor", "combustion/1/F")]
    assert own.findings[0].text.en.endswith("Other rows like it: 1 (2).")
    assert (value(own, "combustion/total/E"), value(own, "combustion/total/G")) == (0.561, keys("NE"))


@pytest.mark.parametrize(
    "typed", ["1A2c", "1.A.2.c.", "1 A 2 c", "1.a.2.C Chemicals", "1A2c - Chemical industry", "Chimie"]
)
def test_a_category_as_people_write_it(typed):
    assert read_choice(typed, CATALOG.choices["combustion-categories"]) == "1.A.2.c"


@pytest.mark.parametrize("typed", ["1.A.2.c Residential", "1.A.2.z", "1.A.4.c.ii", "1.A", "Other"])
def test_a_doubtful_category_is_refused(typed):
    with pytest.raises(Unreadable):
        read_choice(typed, CATALOG.choices["combustion-categories"])


def test_key_categories_go_by_category_fuel_group_and_gas():
    own = book(
        GAS
        + """
        combustion 2 category=1.A.2.f; fuel=natural-gas; unit=TJ; A=1000
        combustion 3 category=1.A.2.f; fuel=petroleum-coke; unit=TJ; A=100
        combustion 4 category=1.A.2.a; fuel=lpg; unit=TJ; A=100
        """
    )
    sources = emission_sources(own).values()
    co2 = {
        source.label.en.rpartition(", ")[2]: source.tonnes for source in sources if source.substance == "CO2"
    }
    assert (len(sources), co2) == (6, pytest.approx({"Gaseous fuels": 112_200, "Liquid fuels": 16_060}))
