import re

import worksheets
from tests.support import (
    run,
)


def test_list_and_show():
    assert "stored-carbon" in run("list").out
    shown = run("show", "1-7").out
    assert all(text in shown for text in ("A × B", "Table 1-6 (checked)"))
    assert re.search("oil-production +western-europe +300 +5000", shown)
    assert "Did you mean 'reference'" in run("show", "referense").err
    assert worksheets.show("reference").set_index("column").formula["F"] == "A + B − C − D − E"
    assert set(worksheets.list_worksheets()["set"]) == {"all", "ipcc1996", "ominea", "ipcc2006"}


def test_factors_are_in_tables_under_their_sources():
    blocks = run("show", "combustion").out.split("\nTable ")
    (industry,) = (block for block in blocks if "Table 2.3 (checked)" in " ".join(block.split()))
    assert re.search(r"1\.A\.2 +lignite +\(any\) +10 \(3 to 30\) +1\.5 \(0\.5 to 5\)", industry)
    assert "(unconfirmed)" in industry


def test_a_worksheet_of_totals_has_its_columns_and_a_short_list_of_rows():
    shown = run("show", "combustion-by-group").out
    assert 'SUM(combustion.E, fuel = "fossil")' in shown
    assert "E / A × 1000" in shown
    assert "1.A.4.b-peat" not in shown
