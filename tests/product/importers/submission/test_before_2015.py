"""The layout in which peat is a solid fuel, and the year of a table. The figures are made up."""

import pytest

import worksheets
from tests.support import read, shared, value

HEADINGS = (
    "Fuel,,Unit,Production,Imports,Exports,International bunkers,Stock change,Conversion factor,"
    "Carbon emission factor,Carbon stored,Fraction oxidized,Actual CO2"
)


def imported(tmp_path, solids, stated="2005", nation="Utopia", **options):
    """Each 1,000 TJ at 30 t of carbon a TJ gives 110 Gg of CO2."""
    lines = [
        f"Table 1.A(b),,,,,,,,,,,,{stated}",
        f",,,,,,,,,,,,{nation}",
        HEADINGS,
        "",
        "",
        "Solid Fossil,Lignite,TJ,,1000,,,,1,30.0001,,1,110",
        ",Peat,TJ,,2000,,,,1,30,,1,220",
        ",Cinders,TJ,,4000,,,,1,30,,1,440",
        f"Solid Fossil Totals,,,,,,,,,,,,{solids}",
        "Total,,,,,,,,,,,,770",
    ]
    (path := tmp_path / "old.csv").write_text("\n".join(lines), encoding="utf-8")
    [outcome] = worksheets.import_files(path, **options)
    return outcome


def warnings(outcome):
    return [found.code for found in outcome.findings if found.level == "warning"]


def test_peat_among_the_solids_is_no_difference(tmp_path):
    outcome = imported(tmp_path, 770)
    assert "published-differs" not in warnings(outcome)
    assert "counted-apart" in [found.code for found in outcome.findings]
    totals = [value(outcome.output, f"reference-2006/{row}/P") for row in ("total-solid", "peat", "total")]
    assert totals == pytest.approx([550, 220, 770])


def test_a_wrong_total_of_the_solids_is_still_one(tmp_path):
    assert "published-differs" in warnings(imported(tmp_path, 790))


def test_year_dates_a_table_that_has_none_and_never_another(tmp_path):
    assert read(imported(tmp_path, 770, "", year=2007).output).year == 2007
    assert "another year than 2007" in imported(tmp_path, 770, year=2007).failure


def test_country_names_a_table_that_has_none_and_never_another(tmp_path):
    assert "not-stated" in warnings(imported(tmp_path, 770, nation=""))
    named = imported(tmp_path, 770, nation="", country="Erewhon")
    assert (named.country, "not-stated" in warnings(named)) == ("Erewhon", False)
    kept = imported(tmp_path, 770, country="Erewhon")
    assert (kept.country, "country-stated" in [found.code for found in kept.findings]) == ("Utopia", True)


def test_a_whole_table(tmp_path):
    [outcome] = worksheets.import_files(shared("cases/crf-before-2015.csv"), tmp_path)
    total = value(outcome.output, "reference-2006/total/P")
    assert (total, warnings(outcome)) == (pytest.approx(4245.839, abs=5e-4), [])
