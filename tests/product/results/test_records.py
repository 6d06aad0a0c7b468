import json

import pytest

from tests.support import (
    SAMPLES,
    TOTAL,
    at,
    codes,
    editing,
    read,
    run,
    table,
    value,
)


def test_export(small_returned, tmp_path):
    ran = run("export", small_returned)
    assert ran.out.startswith("country,year,worksheet,row,column,value,unit,origin,tab,cell\n")
    assert "Utopia,2020,reference,gasoline,G,44.8,TJ/kt,default,1-1 s2,F13\n" in ran.out
    assert (
        "Utopia,2020,reference,gasoline,A,,kt,empty,1-1 s1,F13\n"
        in run("export", small_returned, "--all").out
    )
    [total] = [
        row
        for row in json.loads(run("export", small_returned, "--format", "json").out)
        if at(TOTAL) == (row["worksheet"], row["row"], row["column"])
    ]
    assert total["value"] == value(small_returned, TOTAL)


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


def test_an_export_keeps_a_figure_changed_on_the_factors_tab(small_returned, tmp_path):
    with editing(small_returned) as opened:
        next(row for row in opened.workbook["Factors"] if row[0].value == "fuels/gasoline/ncv")[3].value = 44
    run("export", small_returned, "-o", tmp_path / "a.csv")
    assert (value(tmp_path / "a.csv", "reference/gasoline/H"), codes(read(tmp_path / "a.csv"))) == (
        4400,
        [("no-source", "reference/gasoline/G")],
    )
