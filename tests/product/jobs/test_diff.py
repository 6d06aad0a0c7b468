import json

import pytest

from tests.support import (
    SAMPLES,
    Opened,
    run,
)

PAIR = [SAMPLES / f"slovenia-2021-submitted-{year}.xlsx" for year in (2023, 2024)]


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
