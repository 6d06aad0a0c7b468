"""A user's catalog, with the workbook and results that release 1.0 made of it. These are never changed."""

import csv
import json
import math
import re

import pytest
import yaml

import worksheets
from tests.support import ROOT, run

FOLDER = ROOT / "tests/frozen/1/user-catalog"
OWN = FOLDER / "catalog"
VALUES, WORKBOOK = FOLDER / "values.csv", FOLDER / "workbook.xlsx"
N2O = {"SAR": 310, "AR4": 298, "AR5": 265, "AR6": 273}

RULE = (
    "formula default link type role unit min max refusal signed together empirical digits hint choices "
    "source range missing checks"
)
KEYS = {
    "": "worksheet title rows columns number module stub codes about aliases departures extends sheets "
    "identity collects brings replaces results units unit-names sources choices more-choices tables "
    "more-tables sets always",
    "rows": "id ids from label group tags basis unit spare total where optional",
    "columns.*": f"{RULE} label letter step width total only rows",
    "columns.*.rows.*": "default",
    "columns.*.checks": "code when say level at",
    "columns.*.missing": "say when at",
    "sheets": "tab columns number title footnotes",
    "results": "cell substance category scope label",
    "sources.*": "title grade exact",
    "sources.*.title": "en fr",
    "choices.*": "options file ambiguous",
    "more-choices.*": "options",
    "tables.*": "keys columns file lines",
    "tables.*.columns.*": "label source unit choices",
    "more-tables.*": "keys columns lines",
    "sets.*": "title worksheets",
}
FUNCTIONS = "EXP LN SQRT ABS AVERAGE INTERPOLATE SUM IF AND OR NOT ISNUMBER KEY ENTERED"
OPERATORS = "+ - * / ^ = <> < <= > >="


def frozen(name):
    with (FOLDER / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def output(*args):
    ran = run(*args, "--catalog", OWN)
    assert ran.code == 0, ran.err
    return ran


def assert_holds(expected, rows, key, but=()):
    """A later release may add lines and columns."""
    found = {tuple(row[name] for name in key): row for row in rows}
    assert expected
    for row in expected:
        own = found[tuple(row[name] for name in key)]
        for name in (name for name in row if name not in but and own[name] != row[name]):
            assert float(own[name]) == pytest.approx(float(row[name]), 1e-12), row


def assert_frozen_results(path, but=("tab", "cell")):
    assert_holds(frozen("export.csv"), output("export", path).rows, ("worksheet", "row", "column"), but)
    for name in N2O:
        expected = [row for row in frozen("summary.csv") if row["gwp_set"] == name]
        rows = output("summary", path, "--gwp", name, "--format", "csv").rows
        assert_holds(expected, rows, ("worksheet", "substance"))
    findings = json.loads(output("check", path, "--format", "json").out)
    assert_holds(frozen("findings.csv"), findings, ("level", "code", "address"))


def test_it_loads(tmp_path):
    listed = worksheets.list_worksheets(catalog=OWN)
    assert list(listed.query("set == 'brickworks'").worksheet) == ["kilns", "clay-measured"]
    blank = worksheets.template(tmp_path / "blank.xlsx", "brickworks", lang="fr", catalog=OWN)
    held = set(worksheets.export(blank, all=True, catalog=OWN).worksheet)
    assert held >= {"kilns", "kiln-towns", "clay", "clay-measured", "probe"}


def test_the_values_table_gives_the_frozen_results():
    assert_frozen_results(VALUES)


def test_the_workbook_gives_the_frozen_results():
    assert_frozen_results(WORKBOOK, but=())


@pytest.mark.parametrize("path", [VALUES, WORKBOOK], ids=lambda path: path.name)
def test_fill_keeps_the_frozen_results(path, tmp_path):
    output("fill", path, "-o", tmp_path / "filled.xlsx")
    assert_frozen_results(tmp_path / "filled.xlsx")


@pytest.mark.parametrize("name", N2O)
def test_the_totals_follow_by_arithmetic(name):
    totals = worksheets.summary(WORKBOOK, gwp=name, catalog=OWN).set_index(["worksheet", "substance"])
    n2o = (50_000 * 20 + 8000 * 50 * (1 - 0.25) + 10_000 * 35 + 1000 * 70) / 1e6
    assert totals.tonnes["kilns", "N2O"] == pytest.approx(n2o)
    assert totals.tonnes_co2e["kilns", "N2O"] == pytest.approx(n2o * N2O[name])
    assert totals.tonnes["clay-measured", "CO2"] == pytest.approx((62_000 * 44 + 8000 * 10) / 1000)
    assert totals.tonnes["clay", "CO2"] == pytest.approx(
        (62_000 * 40 + 8000 * 10 + 400 * 5 + 100 * 30) / 1000
    )
    assert totals.scope["clay", "CO2"] == "alternative"


def test_the_functions_follow_by_arithmetic():
    cells = worksheets.export(WORKBOOK, catalog=OWN).query("worksheet == 'probe' and row == 'large'")
    # As in Excel, a sign binds tighter than a power.
    expected = [
        9,
        4,
        9 + 4,
        (-9) ** 2 + 4,
        math.exp(9 / 4),
        math.log(9),
        3,
        5,
        6.5,
        30,
        1,
        9 / 14,
        3,
        0,
        "NA",
        9,
    ]
    assert dict(zip(cells.column, cells.value, strict=True)) == pytest.approx(
        dict(zip("XYABCDEFGHIJKLMN", expected, strict=True))
    )


def under(node, steps):
    if isinstance(node, list):
        for item in node:
            yield from under(item, steps)
    elif not steps:
        yield node
    elif isinstance(node, dict):
        for key, inner in node.items():
            if steps[0] in (key, "*"):
                yield from under(inner, steps[1:])


def declared(place):
    files = [yaml.load(path.read_bytes(), yaml.BaseLoader) for path in OWN.glob("*.yaml")]
    return list(under(files, place.split(".") if place else []))


@pytest.mark.parametrize("place", KEYS)
def test_it_uses_every_key(place):
    assert {key for node in declared(place) if isinstance(node, dict) for key in node} == set(
        KEYS[place].split()
    )


def test_it_uses_every_function_and_operator():
    formulas = " ".join(declared("columns.*.formula") + declared("columns.*.checks.when"))
    assert set(re.findall(r"([A-Z]+)\(", formulas)) == set(FUNCTIONS.split())
    assert set(formulas.split()) >= set(OPERATORS.split())
