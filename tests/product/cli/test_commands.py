import json
import os
import subprocess
import sys

import pytest

import worksheets
from tests.support import (
    GAS,
    GASOLINE,
    SAMPLES,
    TOTAL,
    TWO_FUELS,
    Opened,
    at,
    codes,
    editing,
    read,
    run,
    table,
    value,
    workbook,
)
from worksheet_engine.core.values import Fault

PAIR = [SAMPLES / f"slovenia-2021-submitted-{year}.xlsx" for year in (2023, 2024)]


def test_list_and_show():
    assert "stored-carbon" in run("list").out
    shown = run("show", "1-7").out
    assert all(text in shown for text in ("A × B", "western-europe 300", "Table 1-6 (checked)"))
    assert "Did you mean 'reference'" in run("show", "referense").err
    assert worksheets.show("reference").set_index("column").formula["F"] == "A + B − C − D − E"
    assert set(worksheets.list_worksheets()["set"]) == {"all", "ipcc1996", "ominea", "ipcc2006"}


def test_template_options(tmp_path):
    path = tmp_path / "modèle vierge.xlsx"
    options = [
        "--lang",
        "fr",
        "--country",
        "=Côte",
        "--year",
        2020,
        "--region",
        "Western Europe",
        "--unit",
        "ktep",
    ]
    assert run("template", "bunkers", "-o", path, *options).code == 0
    own = read(path)
    assert own.form.names == ["cover", "reference", "bunkers", "stored-carbon", "uncertainty"]
    assert (own.title, own.inputs.lang, value(own, "reference/lpg/G"), own.findings) == (
        "=Côte 2020",
        "fr",
        41.868,
        [],
    )


@pytest.mark.parametrize(
    "arguments",
    [
        ["ipcc1997"],
        ["--unit", "barrel"],
        ["--region", "Mars"],
        ["--year", "20"],
        ["-o", "a.csv"],
        ["--from", "none"],
    ],
)
def test_template_refusals(tmp_path, arguments):
    ran = run("template", "-o", tmp_path / "a.xlsx", *arguments)
    assert (ran.code, ran.err.startswith("error: "), list(tmp_path.iterdir())) == (2, True, [])


def test_template_from_last_year(tmp_path):
    cells = """
    reference gasoline I=19.1; note-2=Study; L=2
    reference natural-gas note=Balance 2020
    reference extra-solid-2 name=Tyres; B=4; G=30; I=22
    """
    last = workbook(tmp_path / "last.xlsx", TWO_FUELS + cells, "fr")
    own = read(worksheets.template(tmp_path / "next.xlsx", last_year=last))
    assert {f"{a.row}/{a.column}": v for a, v in own.calc.entered.items()} == {
        "country/value": "Utopia",
        "year/value": 2021,
        "gasoline/unit": "kt",
        "gasoline/I": 19.1,
        "gasoline/note-2": "Study",
        "natural-gas/unit": "TJ",
        "extra-solid-2/name": "Tyres",
        "extra-solid-2/G": 30,
        "extra-solid-2/I": 22,
    }
    assert (own.inputs.lang, run("template", "--from", last, "-o", last).code) == ("fr", 2)


def test_exit_status_and_streams(tmp_path):
    warned = table(tmp_path / "a.csv", TWO_FUELS + "reference gasoline I=19; G=44")
    filled, checked = run("fill", warned), run("check", warned)
    assert (filled.code, "national" in filled.out, filled.err.count("warning")) == (0, True, 1)
    assert "2 factors replace defaults with no source" in filled.err and "2 factors" in checked.out
    assert run("fill", warned, "--strict").code == run("check", warned, "--strict").code == 1
    found = json.loads(run("check", warned, "--format", "json").out)
    assert [(one["level"], one["address"], one["tab"], one["cell"]) for one in found][1] == (
        "warning",
        "reference/gasoline/I",
        "1-1 s2",
        "G13",
    )
    bad = table(tmp_path / "b.csv", "reference lpg unit=TJ; B=x")
    assert [run(command, bad).code for command in ("check", "export", "summary")] == [1, 1, 1]
    assert run("diff", warned, bad).code == run("check", warned, tmp_path / "none.csv").code == 2


def test_export(returned, tmp_path):
    ran = run("export", returned)
    assert ran.out.startswith("country,year,worksheet,row,column,value,unit,origin,tab,cell\n")
    assert "Utopia,2020,reference,gasoline,G,44.8,TJ/kt,default,1-1 s2,E13\n" in ran.out
    assert "Utopia,2020,reference,gasoline,A,,kt,empty,1-1 s1,F13\n" in run("export", returned, "--all").out
    [total] = [
        row
        for row in json.loads(run("export", returned, "--format", "json").out)
        if at(TOTAL) == (row["worksheet"], row["row"], row["column"])
    ]
    assert total["value"] == value(returned, TOTAL)


@pytest.mark.parametrize("name", ["exemple-ipcc1996", "exemple-ominea", "slovenia-2021-submitted-2024"])
@pytest.mark.parametrize("options", [[], ["--all"]])
def test_an_export_is_a_values_table(tmp_path, name, options):
    run("export", SAMPLES / f"{name}.xlsx", "-o", tmp_path / "a.csv", *options)
    old, new = read(SAMPLES / f"{name}.xlsx"), read(tmp_path / "a.csv")
    assert (new.calc.entered, codes(new)) == (old.calc.entered, codes(old))
    assert all(new.calc[address] == old.calc[address] for address in old.form.rules)


def test_an_edited_export_follows_its_entries(tmp_path):
    cells = "reference lubricants unit=kt; B={}\ncover region value={}\noil-gas-ch4 gas-production A=100"
    text = run("export", table(tmp_path / "a.csv", cells.format(100, "rest-of-world"))).out
    text = text.replace("lubricants,B,100,", "lubricants,B,200,").replace("rest-of-world", "usa-canada")
    (edited := tmp_path / "edited.csv").write_text(text, encoding="utf-8")
    assert run("diff", edited, table(tmp_path / "b.csv", cells.format(200, "usa-canada"))).code == 0
    assert run("summary", edited, "-o", edited).code == 2


def test_an_export_keeps_a_figure_changed_on_the_factors_tab(returned, tmp_path):
    with editing(returned) as opened:
        next(row for row in opened.workbook["Factors"] if row[0].value == "fuels/gasoline/ncv")[3].value = 44
    run("export", returned, "-o", tmp_path / "a.csv")
    assert (value(tmp_path / "a.csv", "reference/gasoline/H"), codes(read(tmp_path / "a.csv"))) == (
        4400,
        [("no-source", "reference/gasoline/G")],
    )


@pytest.mark.parametrize("name", ["exemple-ipcc1996", "example-ominea", "slovenia-2021-submitted-2024"])
def test_a_template_from_any_sample_is_blank(tmp_path, name):
    assert run("template", "--from", SAMPLES / f"{name}.xlsx", "-o", tmp_path / "a.xlsx").code == 0
    assert not any(isinstance(tonnes, float) for tonnes in worksheets.summary(tmp_path / "a.xlsx").tonnes)


def test_summary(tmp_path):
    path = table(
        tmp_path / "a.csv", TWO_FUELS + "cover region value=western-europe\noil-gas-ch4 oil-transport A=1000"
    )
    ran = run("summary", path, "--format", "csv")
    assert ran.out.splitlines()[::2] == [
        "country,year,worksheet,category,substance,scope,tonnes",
        "Utopia,2020,oil-gas-ch4,1.B.2,CH4,national,745",
    ]
    assert f"{GASOLINE + GAS + 0.745 * 28:.3f}" in run("summary", "--gwp", path).out
    assert "AR4 (CO2 1, CH4 25)" in run("summary", path, "--gwp", "ar4").out
    assert list(worksheets.summary(path, gwp="SAR").tonnes_co2e) == pytest.approx(
        [1000 * (GASOLINE + GAS), 745 * 21]
    )
    assert run("summary", path, "--gwp", "AR9").code == 2


def test_summary_with_uncertainty():
    path = SAMPLES / "exemple-ipcc1996.xlsx"
    ran = run("summary", path, "--uncertainty", "--draws", 2000)
    assert all(text in ran.out for text in ("Drive the interval", "No stated uncertainty", "unknown"))
    totals = (
        worksheets.summary(path, uncertainty=True, gwp=True, draws=20_000)
        .query("scope == 'total'")
        .set_index("substance")
    )
    assert totals.monte_carlo_high["CO2"] == pytest.approx(totals.propagation_high["CO2"], 0.002)
    assert totals.propagation_percent.isna()["SO2"] and totals.tonnes["CO2e"] > totals.tonnes["CO2"]


def test_diff_of_slovenias_recalculation():
    ran = run("diff", *PAIR)
    assert (ran.code, "1 changed input" in ran.out, ran.out.count("+18.016")) == (1, True, 2)
    assert "reference-2006/total/P" in run("diff", *PAIR, "--all").out
    rows = run("diff", *PAIR, "--format", "csv").rows
    assert list(rows[0]) == ["worksheet", "row", "column", "origin", "old", "new", "difference", "percent"]
    assert [row["origin"] for row in rows] == ["entered"] + ["computed"] * (len(rows) - 1)
    document = json.loads(run("diff", *PAIR, "--format", "json").out)
    assert document["inputs"][0]["shares"][0]["share"] == pytest.approx(document["totals"][0]["difference"])


def test_a_french_twin_is_no_difference():
    ran = run("diff", SAMPLES / "example-ominea.xlsx", SAMPLES / "exemple-ominea.xlsx")
    assert (ran.code, "No differences" in ran.out, "Compared" in ran.out) == (0, True, True)


def test_diff_as_a_workbook(tmp_path):
    assert run("diff", *PAIR, "-o", tmp_path / "a.xlsx").code == 1
    opened = Opened(tmp_path / "a.xlsx")
    rows = list(opened.workbook.worksheets[0].values)
    [heading] = [number for number, row in enumerate(rows) if row[-1] == "Reason"]
    assert (rows[heading + 1][0], rows[heading + 1][-1]) == ("Petroleum coke, L (carbon excluded)", None)
    cell = opened["reference-2006/petroleum-coke/L"]
    assert (cell.comment.text, cell.fill.fgColor.rgb) == ("Was: 19.997135", "FFCDB4F0")
    assert run("diff", *PAIR, "--format", "xlsx").code == run("diff", *PAIR, "-o", PAIR[0]).code == 2


def test_explain(returned):
    ran = run("explain", returned, "reference/gasoline/P")
    expected = ("H = F × G = 100 × 44.8", "120.5 kt  [entered, '1-1 s1'!G13", "Table 1-2 (checked)")
    assert (ran.code, [text for text in expected if text not in ran.out]) == (0, [])
    assert (
        run("explain", returned, "'1-1 s3'!I13").out
        == run("explain", returned, "1-1 s3/Essence/P").out
        == ran.out
    )
    assert "Did you mean reference/gasoline/P?" in run("explain", returned, "referense/gasolin/P").err
    assert "Did you mean '1-1 s3'!I13?" in run("explain", returned, "'1-1 ss3'!I13").err
    assert len(worksheets.explain(returned, TOTAL, depth=1).beneath) == 2


def test_explain_reaches_every_cell_of_every_sample():
    from worksheet_engine.analysis.explain import explain

    for own in map(read, sorted(SAMPLES.glob("exemple*.xlsx"))):
        assert all(str(address) in str(explain(own, address, 1)) for address in own.form.rules)


def test_the_api_neither_prints_nor_exits(tmp_path, capsys):
    bad = table(tmp_path / "a.csv", "reference lpg unit=TJ; B=x")
    assert list(worksheets.check(bad).code) == ["not-a-number"]
    assert [outcome.ok for outcome in worksheets.fill([bad, tmp_path / "none.xlsx"])] == [False, False]
    with pytest.raises(worksheets.DataError):
        worksheets.diff(bad, bad)
    with pytest.raises(worksheets.FileError):
        worksheets.export(tmp_path / "none.xlsx")
    assert capsys.readouterr() == ("", "")


@pytest.mark.parametrize("arguments", [["fill"], ["explain", TOTAL], ["export"]])
def test_a_windows_console(tmp_path, arguments):
    path = table(tmp_path / "données é.csv", TWO_FUELS + "cover country value=Česko")
    command = [sys.executable, "-m", "worksheets", arguments[0], path, *arguments[1:]]
    ran = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    assert (ran.returncode, b"363.17" in ran.stdout, b"?" in ran.stdout) == (0, True, False)


def test_a_tab_of_a_worksheet_that_is_not_in_the_catalog(returned):
    with editing(returned) as opened:
        opened.workbook["1-8 s3"]["C3"] = "Kilns"
        opened.workbook["1-8 s3"].delete_rows(5, 4)
        opened.workbook["1-8 s3"].title = "Kilns"
    assert "--catalog" in run("check", returned).out
    assert value(returned, "summary/CO2/tonnes") == Fault()
    assert run("template", "--from", returned, "-o", returned.with_name("next.xlsx")).code == 2
