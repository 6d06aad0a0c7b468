import pytest

import worksheets
from tests.support import (
    GAS,
    GASOLINE,
    SAMPLES,
    TWO_FUELS,
    run,
    table,
)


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
