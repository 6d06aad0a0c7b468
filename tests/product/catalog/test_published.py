"""The worksheets against figures that were worked out apart from this project."""

import csv
from itertools import groupby

import pytest

import worksheets
from tests.support import (
    CATALOG,
    SAMPLES,
    TOTAL,
    at,
    books_of,
    codes,
    csv_of,
    editing,
    keys,
    read,
    run,
    shared,
    value,
)
from worksheet_engine.calculation.form import find_row
from worksheet_engine.core.values import Keys, number_or_zero

COLUMNS = {"unit": "unit", "production": "A", "imports": "B", "exports": "C", "bunkers": "D"}
COLUMNS |= {"stock_change": "E", "conversion_factor": "G", "carbon_ef": "I", "carbon_stored": "L"}
COLUMNS |= {"fraction_oxidised": "N"}


def rows(name):
    with shared(name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def cell(row):
    return f"{row['worksheet']}/{row['row']}/{row['column']}"


@pytest.mark.parametrize("lang", [None, "en", "fr"])
def test_the_ipcc1996_example(tmp_path, lang):
    """As a values table, and typed into a template."""
    path = shared("examples/ipcc1996-inputs.csv")
    if lang:
        with editing(path := worksheets.template(tmp_path / "a.xlsx", lang=lang)) as opened:
            for row in rows("examples/ipcc1996-inputs.csv"):
                opened[cell(row)] = float(row["value"]) if row["value"][-1].isdigit() else row["value"]
    [outcome] = worksheets.fill(path, tmp_path / "filled.xlsx")
    own, expected = read(outcome.output), rows("examples/ipcc1996-expected.csv")
    assert outcome.ok and len(expected) > 100
    for row in expected:
        wanted = keys(row["value"]) if row["value"][0].isalpha() else pytest.approx(float(row["value"]), 1e-9)
        assert value(own, cell(row)) == wanted, cell(row)


def test_the_ominea_example():
    ran = run("summary", shared("examples/ominea-inputs.csv"), "--format", "csv")
    found = {
        (row["worksheet"], row["substance"]): float(row["tonnes"])
        for row in ran.rows
        if row["tonnes"] != "NE"
    }
    expected = {
        (r["worksheet"], r["substance"]): float(r["tonnes"]) for r in rows("examples/ominea-expected.csv")
    }
    assert found == pytest.approx(expected, 1e-9)


@pytest.mark.parametrize("worksheet", ["reference", "reference-2006"])
def test_every_published_line(worksheet):
    """The 1996 form lacks some fuels, and so the published totals."""
    checked = warnings = 0
    for _, group in groupby(
        rows("published/reference-approach.csv"), lambda row: (row["country"], row["year"])
    ):
        lines = [row for row in group if find_row(CATALOG.worksheets[worksheet], row["row"])]
        lines = [row for row in lines if worksheet != "reference" or row["row"] != "total"]
        fuels = [row for row in lines if not row["row"].startswith("total")]
        typed = [
            (worksheet, row["row"], column, row[name]) for row in fuels for name, column in COLUMNS.items()
        ]
        typed += [
            (worksheet, row["row"], "name", row["fuel"]) for row in fuels if row["row"].startswith("extra")
        ]
        [own] = books_of(csv_of([("worksheet", "row", "column", "value"), *typed]))
        assert own.errors == []
        warnings = max(warnings, sum(code != "no-source" for code, _ in codes(own)))
        for row in lines:
            if worksheet == "reference" and row["row"] == "total-biomass":
                continue
            ours = own.calc[at(f"{worksheet}/{row['row']}/P")]
            if row["co2"][0].isalpha():
                assert isinstance(ours, Keys), row
            else:
                assert number_or_zero(ours) == pytest.approx(float(row["co2"]), 1e-9, 1e-9), row
            checked += 1
    assert checked > 1100
    assert warnings <= 4


def test_slovenia_2019_is_its_published_total_less_waste():
    assert value(SAMPLES / "slovenia-2019.xlsx", TOTAL) == pytest.approx(
        13094.937670189727 - 162.12106146133348
    )


def test_slovenia_in_one_call(tmp_path):
    ran = run("fill", SAMPLES / "values/slovenia-1986-2022.csv", "-o", tmp_path, "--jobs", 2)
    assert (ran.code, len(list(tmp_path.iterdir()))) == (0, 37)
    export = worksheets.export(tmp_path).query(
        "worksheet == 'reference-2006' and row == 'total' and column == 'P'"
    )
    totals = dict(zip(export.year, export.value, strict=True))
    assert (list(totals), totals[2019]) == (list(range(1986, 2023)), pytest.approx(13094.937670189727, 1e-12))
    published = [
        row
        for row in rows("published/reference-approach.csv")
        if (row["country"], row["row"]) == ("SVN", "total")
    ]
    assert totals == pytest.approx({int(row["year"]): float(row["co2"]) for row in published}, 1e-12)


def test_the_defaults_are_those_of_the_factor_files():
    ours = {(a.worksheet, a.row, a.column): factor.value for a, factor in CATALOG.factors.items()}
    for table, file in (("@fuels", "ipcc1996-fuels.csv"), ("@fuels-2006", "ipcc2006-fuels.csv")):
        for row in rows(f"factors/{file}"):
            name = next(iter(row.values()))
            figures = {float(text) for text in row.values() if text.replace(".", "").isdigit()}
            assert {own for (t, r, _), own in ours.items() if (t, r) == (table, name) and own} == figures, (
                name
            )
