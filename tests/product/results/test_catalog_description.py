import worksheets
from tests.support import (
    run,
)


def test_list_and_show():
    assert "stored-carbon" in run("list").out
    shown = run("show", "1-7").out
    assert all(text in shown for text in ("A × B", "western-europe 300", "Table 1-6 (checked)"))
    assert "Did you mean 'reference'" in run("show", "referense").err
    assert worksheets.show("reference").set_index("column").formula["F"] == "A + B − C − D − E"
    assert set(worksheets.list_worksheets()["set"]) == {"all", "ipcc1996", "ominea", "ipcc2006"}
