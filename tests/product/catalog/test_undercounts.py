"""What worksheets 1-7 and 1-8 would leave out in silence. All quantities are made up."""

import pytest

from tests.support import CATALOG, SAMPLES, book, codes, keys, read, run, table, value, workbook
from worksheet_engine.calculation.loose_names import name_words, recognise
from worksheets.results.totals import summary_lines

USSR, USA, EUROPE = "former-ussr-eastern-europe", "usa-canada", "western-europe"
EXPORTERS, REST = "other-oil-exporters", "rest-of-world"
PRODUCED, CONSUMED = "gas-network-produced", "gas-network-consumed"
STORAGE_ALONE = "cover refining-tier value=2\noil-storage fixed-roof A=100\n"


def methane(region, *rows):
    return book("\n".join([f"cover region value={region}", *(f"oil-gas-ch4 {row}" for row in rows)]))


def incomplete_totals(own):
    return {line.substance: line.tonnes for line in summary_lines(own) if line.incomplete}


@pytest.mark.parametrize(
    ("region", "row", "used", "named", "factor"),
    [
        (USSR, CONSUMED, PRODUCED, "(by production)", (288_000 + 628_000) / 2),
        (USA, PRODUCED, CONSUMED, "(by consumption)", (57_000 + 118_000) / 2),
        (EUROPE, "leakage-residential", CONSUMED, "(by consumption)", (72_000 + 133_000) / 2),
        (USA, "venting-gas", "venting-combined", "oil and gas together", (3_000 + 14_000) / 2),
        (EUROPE, "venting-gas", "venting-oil", "flaring, oil”", (1_000 + 3_000) / 2),
        (REST, "venting-oil", "venting-gas", "flaring, gas”", (175_000 + 209_000) / 2),
    ],
)
def test_a_quantity_on_a_row_that_the_region_does_not_use(region, row, used, named, factor):
    alone = methane(region, f"{row} A=400")
    assert codes(alone) == [("other-basis", f"oil-gas-ch4/{row}/A")]
    assert named in alone.findings[0].text.en
    assert incomplete_totals(alone) == {"CH4": keys("NA")}
    both = methane(region, f"{row} A=400", f"{used} A=300")
    assert (codes(both), incomplete_totals(both)) == ([], {})
    assert value(both, "summary/CH4/tonnes") == pytest.approx(300 * factor / 1000)


def test_a_factor_of_ones_own_makes_the_row_count():
    own = methane(USSR, f"{CONSUMED} A=400; B=100000; note=Study")
    assert (codes(own), value(own, "oil-gas-ch4/total/D")) == ([], 40)


@pytest.mark.parametrize("region", [EXPORTERS, REST])
@pytest.mark.parametrize(
    ("row", "other", "whole"), [(PRODUCED, CONSUMED, 288_000), (CONSUMED, PRODUCED, 118_000)]
)
def test_one_network_row_alone(region, row, other, whole):
    for beside in ([], [f"{other} A=NO"]):
        alone = methane(region, f"{row} A=100", *beside)
        assert codes(alone) == [("half-factor", f"oil-gas-ch4/{row}/B")]
        assert f"{whole:,}" in alone.findings[0].text.en
        assert value(alone, "oil-gas-ch4/total/C") == 100 * whole / 2
    assert codes(methane(region, f"{row} A=100", f"{other} A=50")) == []
    assert codes(methane(region, f"{row} A=100; B={whole}; note=Table 1-6")) == []


# 1000 kt × 42 TJ/kt = 42 PJ of crude, and 50 PJ with the feedstocks: 37.8 to 55 PJ agree.
@pytest.mark.parametrize(("refined", "warned"), [(37.7, 1), (37.9, 0), (46.5, 0), (54.9, 0), (55.1, 1)])
def test_oil_refined_against_crude_oil(refined, warned):
    own = book(f"""
    cover region value={EUROPE}
    reference crude-oil unit=kt; B=1000; G=42
    reference refinery-feedstocks unit=PJ; B=8
    oil-gas-ch4 oil-refining A={refined}
    """)
    assert codes(own) == [("differs-from-reference", "oil-gas-ch4/oil-refining/A")] * warned


@pytest.mark.parametrize(
    ("region", "countries"),
    [
        (USA, "USA;U.S.A.;the United States of America;ETATS UNIS;Canada"),
        (EUROPE, "Allemagne;Pays-Bas;The Netherlands;UK;Iles Faeroe;France (métropole);Austria;Grece 2020"),
        (USSR, "la Russie;Russian Federation;Czech Republic;Slovénie;Estonia;Kazakstan;FYROM;Ex-URSS"),
        (EXPORTERS, "l'Algerie;Iran (Islamic Republic of);Nigéria;Equateur;Emirats Arabes Unis;Irak"),
        (REST, "Niger;Australia;Cote d'Ivoire;Ivory Coast;Zaïre;Burma;Viet Nam;Korea, Republic of"),
    ],
)
def test_a_country_under_another_region(region, countries):
    wrong = REST if region == USA else USA
    label = CATALOG.choices["regions"].options[region].label
    for country in countries.split(";"):
        cover = f"cover country value={country}\ncover region value="
        [found] = book(cover + wrong).findings
        assert (found.code, label.en in found.text.en, label.fr in found.text.fr) == (
            "other-region",
            True,
            True,
        )
        assert book(cover + region).findings == []


@pytest.mark.parametrize("country", ["Utopia", "Pays fictif", "Nigera", "Cyprus", "the", "2020"])
def test_a_country_that_is_unknown_or_in_doubt_has_no_region(country):
    assert book(f"cover country value={country}\ncover region value={USA}").findings == []


def test_each_name_is_of_one_country():
    countries = CATALOG.choices["countries"]
    names = [
        (name, id_) for id_, own in countries.options.items() for name in (*own.label, *own.aliases, id_)
    ]
    assert [name for name, id_ in names if name_words(name) and recognise(name, countries) != id_] == []


def test_tier_2_with_storage_alone():
    own = book(STORAGE_ALONE)
    assert codes(own) == [("empty-sheet", "cracking/throughput/A"), ("empty-sheet", "sulphur-recovery/so2/A")]
    assert "CO, NOx, NMVOC and SO2" in own.findings[0].text.en
    not_estimated = dict.fromkeys(["CO", "NOx", "SO2"], keys("NE"))
    assert incomplete_totals(own) == {"NMVOC": pytest.approx(100 * 4.9), **not_estimated}


@pytest.mark.parametrize(
    ("cells", "substances"),
    [
        ("oil-storage fixed-roof A=100", "CO NOx NMVOC SO2"),
        ("cover refining-tier value=2\nrefining throughput A=100", "CO NOx NMVOC SO2"),
        (STORAGE_ALONE + "cracking throughput A=20", "SO2"),
        ("cracking throughput A=20\nsulphur-recovery so2 A=5", "NMVOC"),
        (STORAGE_ALONE + "cracking throughput A=NO\nsulphur-recovery so2 A=0", ""),
        (STORAGE_ALONE + "cover refining-tier value=1\nrefining throughput A=100", ""),
        ("cover refining-tier value=2\nrefining throughput A=NO", ""),
        ("refining throughput A=100", ""),
    ],
)
def test_which_totals_an_empty_sheet_leaves_incomplete(cells, substances):
    own = book(cells)
    assert set(incomplete_totals(own)) == set(substances.split())
    noted = {address for code, address in codes(own, "note") if code == "incomplete"}
    assert noted == {f"summary/{substance}/tonnes" for substance in substances.split()}


def test_the_summary_and_the_report_mark_those_totals(tmp_path):
    path = workbook(tmp_path / "a.xlsx", STORAGE_ALONE)
    marked = [
        line.split()[0] for line in run("summary", path).out.splitlines() if line.endswith("incomplete")
    ]
    assert marked == ["NOx", "CO", "NMVOC", "SO2"]
    assert run("summary", table(tmp_path / "a.csv", STORAGE_ALONE), "--uncertainty", "--gwp").code == 0
    run("report", path, "-o", tmp_path / "a.html")
    assert (tmp_path / "a.html").read_text(encoding="utf-8").count("National total – incomplete") == 4


def test_weather_that_stands_for_no_hours():
    assert codes(book("weather 1 station=S; month=July; B=25; C=600")) == [("no-hours", "weather/1/A")]


def test_the_sample_leaves_nothing_out():
    new = {"other-basis", "half-factor", "other-region", "empty-sheet", "differs-from-reference"}
    assert new.isdisjoint(found.code for found in read(SAMPLES / "exemple-ipcc1996.xlsx").findings)
