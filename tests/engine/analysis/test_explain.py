import worksheets
from tests.support import (
    SAMPLES,
    TOTAL,
    read,
    run,
)
from worksheet_engine.analysis.explain import explain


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
    for own in map(read, sorted(SAMPLES.glob("exemple*.xlsx"))):
        assert all(str(address) in str(explain(own, address, 1)) for address in own.form.rules)
