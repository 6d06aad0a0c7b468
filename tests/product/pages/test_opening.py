"""Made-up data. A TJ of gas in 1.A.1 emits 56,100 kg CO2, 1 kg CH4 and 0.1 kg N2O (2006 Guidelines)."""

import re
from html import unescape

import pytest

import worksheets
from tests.support import SAMPLES, TWO_FUELS, table
from worksheets.pages.charts import axis_numbers


def gas(terajoules, category="1.A.1.a", row=1):
    return f"combustion {row} category={category}; fuel=natural-gas; unit=TJ; A={terajoules}\n"


REFERENCE = "reference-2006 natural-gas unit=TJ; B=1000\n"


def report(folder, years, **options):
    paths = [
        table(folder / f"{year}.csv", f"cover year value={year}\n{cells}") for year, cells in years.items()
    ]
    return worksheets.report(paths, folder / "a.html", draws=100, **options).read_text("utf-8")


def words(html):
    return " ".join(unescape(re.sub("<[^>]*>", " ", html)).split())


def opening(html):
    return words(html.partition("</h1>")[2].partition("<h2>")[0])


def test_the_report_opens_with_the_answer(tmp_path):
    # 1,000 TJ make 56.1 + 0.028 + 0.0265 = 56.1545 Gg.
    page = report(tmp_path, {1990: gas(5000), 2019: gas(1600), 2020: gas(2000)})
    assert opening(page).startswith(
        "Greenhouse gas emissions, 2020 112.31 Gg CO₂ eq. "
        "Change on 2019 +25.0% +22.46 Gg, from 89.85 "
        "Change on 1990 −60.0% −168.46 Gg, from 280.77 "
        "The total covers CO₂, CH₄, N₂O from 1.A.1 Energy industries."
    )


def test_the_opening_in_french(tmp_path):
    text = opening(report(tmp_path, {2019: gas(1600), 2020: gas(2000)}, lang="fr"))
    assert "112,31 Gg éq. CO₂ Évolution depuis 2019 +25,0 %" in text
    assert text.count("Évolution") == 1


@pytest.mark.parametrize(
    ("before", "after", "why"),
    [
        (REFERENCE, REFERENCE + gas(2000), "another approach counts in 2019"),
        (gas(1000), gas(1000) + REFERENCE + "cover approach value=reference", "another approach"),
        (gas("x"), gas(2000), "the total for 2019 is in error"),
        (gas(1000), gas("x"), "the total for 2020 is in error"),
        (gas(1000) + gas(50, "1.A.1.b", 2), gas(1000) + gas("NE", "1.A.1.b", 2), "for 2020 is incomplete"),
        (gas(1000) + gas("C", "1.A.1.b", 2), gas(1000) + gas(50, "1.A.1.b", 2), "for 2019 is incomplete"),
        (
            gas(9) + gas("NE", "1.A.1.b", 2),
            gas(9) + gas("NE", "1.A.1.c", 2) + gas(3, "1.A.1.b", 3),
            "in different ways",
        ),
        (gas(1000) + gas(500, "1.A.4.b", 2), gas(1000), "do not cover 1.A.4 alike"),
        ("", gas(1000), "there is no total for 2019"),
    ],
)
def test_a_misleading_change_is_not_given(tmp_path, before, after, why):
    page = report(tmp_path, {2019: before, 2020: after})
    assert why in opening(page)
    assert "Change on 2019 Not comparable" in opening(page)
    assert "by trend from 2019 to" not in page or "A gap can pass for a trend" in page


def test_with_gaps_the_change_is_given_for_the_rest(tmp_path):
    years = {2019: gas(1000) + gas("NE", "1.A.2.a", 2), 2020: gas(1100) + gas(900, "1.A.2.a", 2)}
    page = report(tmp_path, years)
    assert "without the sources concerned, +10.0%" in opening(page) and "+100.0%" not in page
    assert "A gap can pass for a trend" in page


@pytest.mark.parametrize(
    ("before", "after", "said"),
    [
        (gas(1000) + gas("NE", "1.A.1.b", 2), gas(2000) + gas("NE", "1.A.1.b", 7), "with the same gaps"),
        (gas(1000) + gas("NE", "1.A.1.b", 2), gas(1995) + gas(5, "1.A.1.b", 2), "sources concerned, +99.5%"),
        (gas(1000) + gas("NO", "1.A.4.b", 2), gas(2000), "+56.15 Gg"),
    ],
)
def test_like_is_compared_with_like(tmp_path, before, after, said):
    text = opening(report(tmp_path, {2019: before, 2020: after}))
    assert "+100.0%" in text and said in text


def test_after_a_change_of_approach_the_earliest_like_year_is_the_base(tmp_path):
    text = opening(report(tmp_path, {1990: REFERENCE, 2000: gas(1000), 2020: gas(1500)}))
    assert "there is no total for 2019" in text
    assert "Change on 1990 Not comparable" in text and "Change on 2000 +50.0%" in text
    assert "The approach that counts changes in 2000" in text
    assert "%" not in text.partition("Change on 2000")[0]


def test_categories_and_gases_and_the_order_of_the_sections(tmp_path):
    page = report(tmp_path, {year: gas(6000) + gas(2000, "1.A.2.c", 2) for year in (2019, 2020)})
    assert "1.A.1 Energy industries 336.93 75.0% 336.60 0.168 0.159" in words(page)
    assert 'aria-label="By category"' in page and 'aria-label="By gas"' in page
    assert page.index("Largest sources") < page.index("Year by year") < page.index(">Year</th>")


def test_one_source_in_one_year_is_said_once(tmp_path):
    page = worksheets.report(table(tmp_path / "a.csv", TWO_FUELS), tmp_path / "a.html", draws=100).read_text(
        "utf-8"
    )
    totals = words(page.partition("National totals, 2020")[2].partition("<h2>")[0])
    assert "363.18" in totals and "National total" not in totals
    assert "Change on" not in page and "by category" not in page


def test_substances_with_no_potential_are_named(tmp_path):
    page = worksheets.report(SAMPLES / "exemple-ominea.xlsx", tmp_path / "a.html", lang="en", draws=100)
    assert "no CO₂ equivalent: CO, NMVOC" in opening(page.read_text("utf-8"))


def test_a_series_with_no_greenhouse_gas(tmp_path):
    years = {2019: "sulphur-recovery so2 A=1000", 2020: "sulphur-recovery so2 A=1100"}
    text = opening(report(tmp_path, years))
    assert text.startswith("The national total has no greenhouse gas") and "+10.0%" in text


def test_the_caveat_on_methane_holds_for_any_year(tmp_path):
    years = {2019: gas(10).replace("natural-gas", "wood"), 2020: gas(10)}
    assert "fossil methane" in opening(report(tmp_path, years, gwp="AR6"))


@pytest.mark.parametrize(
    ("values", "lang", "texts"),
    [
        ([0, 5000, 10000], "en", ["0", "5,000", "10,000"]),
        ([-1e-17, 0.25, 0.1 + 0.4], "en", ["0.00", "0.25", "0.50"]),
        ([999.5, 1000], "fr", ["999,5", "1\u202f000,0"]),
        ([1e-9, 1.5e-9], "en", ["1.0e-09", "1.5e-09"]),
    ],
)
def test_an_axis_writes_its_numbers_in_one_way(values, lang, texts):
    assert axis_numbers(values, lang) == texts
