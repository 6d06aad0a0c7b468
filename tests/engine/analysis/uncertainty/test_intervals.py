import math

import pytest

from tests.support import CATALOG, GAS, GASOLINE, TWO_FUELS, at, book, codes, run, table
from worksheet_engine.analysis.uncertainty.simulation import simulate
from worksheet_engine.analysis.uncertainty.terms import Graph
from worksheets.results.intervals import intervals


def stating(cells, *lines):
    own = (
        f"uncertainty {n} worksheet={w}; row={r}; column={c}; percent={p}"
        for n, (w, r, c, p) in enumerate(lines, 1)
    )
    made = book("\n".join([cells, *own]))
    assert "uncertainty-unused" not in dict(codes(made))
    return made


def interval(own, substance="CO2", seed=0):
    found = intervals(own, 40_000, seed)
    return [
        one
        for one in found
        if one.line.substance == substance and (one.line.scope == "memo") == (substance == "NOx")
    ][-1]


def simulated_percent(found):
    return 50 * (found.simulated[1] - found.simulated[0]) / found.tonnes


def test_three_and_four_percent_multiply_to_five():
    own = stating(
        "reference natural-gas unit=TJ; A=1000",
        ("reference", "natural-gas", "A", 3),
        ("1-1 s2", "Natural gas (dry)", "I", 4),
    )
    found = interval(own)
    assert (found.percent, simulated_percent(found)) == (pytest.approx(5), pytest.approx(5, 0.02))
    assert [(a.column, share) for a, share in found.propagated.drivers] == [
        ("I", pytest.approx(0.64)),
        ("A", pytest.approx(0.36)),
    ]


def test_sums_combine_in_quadrature():
    found = interval(
        stating(TWO_FUELS, ("reference", "gasoline", "I", 2), ("reference", "natural-gas", "I", 10))
    )
    assert found.propagated.half_width == pytest.approx(1000 * math.hypot(0.02 * GASOLINE, 0.1 * GAS))
    assert simulated_percent(found) == pytest.approx(found.percent, 0.02)


@pytest.mark.parametrize(
    "where", [("reference", "naphtha", "I"), ("stored-carbon", "naphtha", "D"), ("reference", "", "I")]
)
def test_a_shared_carbon_factor_is_fully_correlated(where):
    """Of 100 of carbon, 72 is stored. Drawn apart, 10% on each would give √(10² + 7.2²) / 28 = 44%."""
    found = interval(stating("reference naphtha unit=kt; B=100\nstored-carbon naphtha A=90", (*where, 10)))
    assert (found.percent, simulated_percent(found)) == (pytest.approx(10), pytest.approx(10, 0.02))


def test_one_default_in_many_rows_is_drawn_once_and_activities_apart():
    cells = "\n".join(f"lightning {n} name=Area {n}; A=1000" for n in range(1, 5))
    assert interval(stating(cells, ("lightning", "", "B", 10)), "NOx").percent == pytest.approx(10)
    assert interval(stating(cells, ("lightning", "", "A", 10)), "NOx").percent == pytest.approx(5)
    assert interval(stating(cells, ("lightning", "Area 2", "A", 10)), "NOx").percent == pytest.approx(2.5)


def test_a_default_brings_its_range():
    """Gas production in Western Europe: 15,000 to 27,000 kg/PJ."""
    found = interval(book("cover region value=western-europe\noil-gas-ch4 gas-production A=1000"), "CH4")
    assert found.propagated.half_width == pytest.approx(6000)
    assert found.simulated == pytest.approx((15_000, 27_000), 0.01)


@pytest.mark.parametrize("region", CATALOG.choices["regions"].options)
def test_the_ranges_of_worksheet_1_7_give_no_negative_draw(region):
    rows = [
        row
        for row, own in book(TWO_FUELS).form.rows["oil-gas-ch4"].items()
        if own.basis and row != "exploration"
    ]
    own = book("\n".join([f"cover region value={region}", *(f"oil-gas-ch4 {row} A=100" for row in rows)]))
    graph = Graph(own.calc)
    draws = simulate(graph.terms, [graph.cell(at(f"oil-gas-ch4/{row}/D")) for row in rows], 20_000, 0)
    assert draws.min() == 0 < draws.std(axis=1).max()


def test_alternative_factors_are_not_drawn_apart():
    """288,000 on production is the high estimate, and 118,000 on consumption the low one."""
    cells = """
    cover region value=rest-of-world
    oil-gas-ch4 gas-network-produced A=1
    oil-gas-ch4 gas-network-consumed A=1
    """
    assert interval(book(cells), "CH4").simulated == pytest.approx((118, 288), 0.02)


def test_a_large_percentage_keeps_its_mean_and_stays_positive():
    graph = Graph(stating(TWO_FUELS, ("reference", "natural-gas", "A", 150)).calc)
    [draws] = simulate(graph.terms, [graph.cell(at("reference/natural-gas/P"))], 100_000, 0)
    assert (draws.min() > 0, draws.mean(), draws.std()) == (
        True,
        pytest.approx(GAS, 0.01),
        pytest.approx(GAS * 1.5 / 1.96, 0.03),
    )


def test_what_is_not_stated_is_never_taken_for_exact():
    bare = interval(book(TWO_FUELS))
    assert (bare.percent, bare.is_stated, bare.propagated.unstated_share) == (None, False, 1)
    found = interval(stating(TWO_FUELS, *(("reference", "natural-gas", column, 1) for column in "AIN")))
    assert found.propagated.unstated_share == pytest.approx(GASOLINE / (GASOLINE + GAS))
    assert {str(a) for a, _ in found.propagated.unstated} == {
        f"reference/gasoline/{column}" for column in "BCGIN"
    }


def test_the_seed_settles_the_draws():
    own = stating(TWO_FUELS, ("reference", "", "B", 5))
    assert interval(own).simulated == interval(own).simulated != interval(own, seed=1).simulated


def test_an_interval_that_leaves_out_an_input_says_at_least(tmp_path):
    stated = "uncertainty {} worksheet=sulphur-recovery; column={}; percent={}\n"
    cells = "sulphur-recovery so2 A=1000\n" + stated.format(1, "A", 3)
    partial = table(tmp_path / "a.csv", cells)
    whole = table(tmp_path / "b.csv", cells + stated.format(2, "B", 4))
    for path, said in ((partial, "at least ± 3.0%"), (whole, "± 5.0%")):
        run("report", path, "-o", tmp_path / "a.html", "--draws", 100)
        for text in (run("summary", path, "--uncertainty").out, (tmp_path / "a.html").read_text("utf-8")):
            assert (said in text, "at least ±" in text) == (True, path == partial)


def test_an_interval_holds_its_total_where_draws_can_only_fall():
    rows = (
        "gasoline",
        "lpg",
        "ethane",
        "naphtha",
        "jet-kerosene",
        "other-kerosene",
        "gas-diesel-oil",
        "peat",
    )
    cells = "".join(f"reference {row} unit=TJ; B=100; N=1\n" for row in rows)
    [total, *_] = intervals(book(cells + "uncertainty 1 worksheet=reference; column=N; percent=9"), 1000, 0)
    assert total.simulated[0] < total.tonnes == total.simulated[1]
