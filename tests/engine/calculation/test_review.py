"""The checks that a reviewer makes."""

import pytest

from tests.support import TWO_FUELS, book, codes, keys, value

LPG = "reference lpg unit=kt; B=100; note-2=Study; "
GAS = "cover region value=western-europe\nreference natural-gas unit=TJ; A=100000\n"


@pytest.mark.parametrize(
    ("cells", "code", "address", "said"),
    [
        ("reference crude-oil unit=kt; B=5", "missing", "reference/crude-oil/G", "2006 default: 42.3"),
        ("reference natural-gas unit=Mm3; B=5", "missing", "reference/natural-gas/G", "TJ/10⁶ m³"),
        ("reference lpg B=5", "missing", "reference/lpg/unit", "Choose their unit"),
        (LPG + "A=5", "refused", "reference/lpg/A", "secondary fuel"),
        (LPG + "C=-5", "negative", "reference/lpg/C", "positive"),
        (LPG + "D=5", "no-bunker-row", "reference/lpg/D", "no row for this fuel"),
        (LPG + "I=NA", "cancelled", "reference/lpg/I", "cancels a quantity of 4731"),
        (LPG + "I=63.1", "far-from-default", "reference/lpg/I", "CO2 for C"),
        (LPG + "G=13", "far-from-default", "reference/lpg/G", "Check its unit"),
        ("volcanoes 1 name=A; type=arc; days=9", "not-declared", "volcanoes/1/so2", "counts for nothing"),
        ("batteries 1 name=A; pb=1; pb-2004=5; tsp-2004=9", "no-year", "cover/year/value", "Enter the year"),
        (LPG + "I=17200", "far-from-default", "reference/lpg/I", "t for kt"),
        (LPG + "N=0.0099", "far-from-default", "reference/lpg/N", "percent for a fraction"),
        (LPG + "G=0.04731", "unit-misfit", "reference/lpg/G", "t for kt"),
        ("reference lpg unit=TJ; B=100; G=47; note=x", "unit-misfit", "reference/lpg/G", "one TJ is 1 TJ"),
        ("reference lpg unit=kt; B=100; I=17", "no-source", "reference/lpg/I", "17.2"),
        ("reference lpg L=3", "stored-without-fuel", "reference/lpg/L", "no supply"),
        (
            "reference bitumen unit=kt; C=10",
            "negative-stored",
            "stored-carbon/bitumen/A",
            "domestic production",
        ),
        ("reference solid-biomass unit=TJ; A=5", "not-estimated", "reference/solid-biomass/N", "NE"),
        ("reference extra-solid-1 unit=TJ; B=5; I=25", "unnamed", "reference/extra-solid-1/name", "no name"),
        ("oil-gas-ch4 oil-transport A=5", "missing", "cover/region/value", "Choose the region"),
        (
            GAS + "oil-gas-ch4 gas-production A=102.1",
            "differs-from-reference",
            "oil-gas-ch4/gas-production/A",
            "100 PJ",
        ),
        (
            GAS + "oil-gas-ch4 gas-production A=100; B=28000; note=x",
            "outside-range",
            "oil-gas-ch4/gas-production/B",
            "27,000",
        ),
        (
            "refining throughput A=5\ncracking throughput A=1",
            "both-tiers",
            "refining/throughput/A",
            "Tier 2 counts",
        ),
        (
            "reference-2006 lpg unit=TJ; B=1000\nsectoral total note=x\nsectoral liquid A=66.5",
            "sectoral-gap",
            "sectoral/liquid/D",
            "5%",
        ),
        (
            "uncertainty 1 worksheet=reference; row=nothing; column=B; percent=5",
            "uncertainty-unused",
            "uncertainty/1/percent",
            "no input cell",
        ),
    ],
)
def test_finding(cells, code, address, said):
    own = book(cells)
    assert codes(own)[0] == (code, address)
    assert said in own.findings[0].text.en
    assert own.findings[0].text.fr != own.findings[0].text.en


@pytest.mark.parametrize(
    "cells",
    [
        TWO_FUELS,
        LPG + "A=NO; E=-3; C=150\nreference natural-gas unit=TJ; A=9000",
        "reference crude-oil B=5; G=42",
        "reference crude-oil unit=kt; B=0",
        GAS + "oil-gas-ch4 gas-production A=101.9",
        "cover region value=rest-of-world\noil-gas-ch4 venting-oil A=5\noil-gas-ch4 venting-gas A=NO",
        "reference-2006 lpg unit=TJ; B=1000\nsectoral liquid A=66.3",
    ],
)
def test_no_finding(cells):
    assert codes(book(cells)) == []


@pytest.mark.parametrize(
    ("produced", "consumed", "warned"), [(288000, 118000, True), (288000, 0, False), ("", "", False)]
)
def test_alternative_factors(produced, consumed, warned):
    own = book(f"""
    cover region value=rest-of-world
    oil-gas-ch4 gas-network-produced A=100; B={produced}; note=Table 1-6
    oil-gas-ch4 gas-network-consumed A=100; B={consumed}; note=Table 1-6
    """)
    assert [code for code, _ in codes(own)] == ["alternatives-added"] * warned


def test_a_pasted_total_in_a_list():
    assert codes(book("lightning 1 name=North; A=1\nlightning 2 name=Total France; A=1")) == [
        ("named-total", "lightning/2/name")
    ]


def test_one_wrong_cell_is_one_error():
    own = book(
        "weather 1 station=S; month=May; F=1; G=1\nbiogenic-voc 1 department=D; station=S; species=x; A=1"
    )
    assert codes(own) == [("bad-choice", "biogenic-voc/1/species")]


def test_a_total_over_a_gap_says_so():
    own = book(TWO_FUELS + "reference lignite A=NE\nreference peat A=NO")
    assert codes(own, "note") == [("incomplete", "reference/total/P")]
    assert value(own, "reference/total-solid/P") == keys("NE,NO")


def test_an_unconfirmed_default_is_noted_only_when_used():
    assert codes(book("refining throughput A=5"), "note") == [("unconfirmed", "refining/co/C")]
    assert codes(book("refining throughput A=NO"), "note") == []


def test_a_negative_national_total_names_its_rows():
    [found] = book(TWO_FUELS + "reference gasoline C=320.5").findings
    assert (found.level, found.code) == ("warning", "negative-total")
    assert (
        "Gasoline, P (actual CO₂ emissions), -614.719 Gg" in found.text.en
        and "gas (dry)" not in found.text.en
    )
