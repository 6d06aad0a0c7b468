import pytest

from tests.support import SAMPLES, run, table

ROW = "combustion 1 category=1.A.4.b; fuel={}; unit=TJ; A={}"


@pytest.mark.parametrize(
    ("fuel", "amount", "gwp", "is_said"),
    [
        ("wood", 10, "AR6", True),
        ("wood", 10, "AR5", False),
        ("lpg", 10, "AR6", False),
        ("wood", "NO", "AR6", False),
    ],
)
def test_the_caveat_on_methane_from_biomass(tmp_path, fuel, amount, gwp, is_said):
    path = table(tmp_path / "a.csv", ROW.format(fuel, amount))
    assert ("fossil methane" in run("summary", path, "--gwp", gwp).out) == is_said
    ran = run("summary", path, "--gwp", gwp, "--format", "csv")
    assert ("fossil methane" in ran.err, "fossil" in ran.out) == (is_said, False)


def test_the_summary_says_each_category_once_and_totals_before_the_memo_items():
    text = run("summary", SAMPLES / "values/example-sectoral.csv", "--gwp").out
    lines = [line.split() for line in text.splitlines()]
    assert ["CO2", "Transport", "1.A.3", "national"] in [line[:4] for line in lines]
    assert text.count("1.A.3") == 3
    assert text.index("\nCO2e") < text.index("memo")
