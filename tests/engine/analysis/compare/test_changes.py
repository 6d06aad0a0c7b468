import random
from dataclasses import replace

import pytest

from tests.support import CATALOG, GASOLINE, TWO_FUELS, at, book, sound_book
from worksheet_engine.analysis.compare.changes import Comparison
from worksheet_engine.analysis.compare.wording import sides
from worksheet_engine.calculation.book import Book


def compared(old, new, base=TWO_FUELS, **tolerance):
    return Comparison(book(f"{base}\n{old}"), book(f"{base}\n{new}"), **tolerance)


def kinds(comparison):
    return {str(change.address): change.kind for change in comparison.inputs}


def shares(comparison, name="CO2"):
    return {
        str(a): share for total in comparison.totals if total.id == name for a, share in total.shares.items()
    }


@pytest.mark.parametrize(
    ("old", "new", "kind"),
    [
        ("B=1", "B=2", "activity"),
        ("I=19", "I=20", "factor"),
        ("I=", "I=20", "default-replaced"),
        ("I=19", "I=", "default-restored"),
        ("unit=kt", "unit=TJ", "unit"),
        ("note=a", "note=b", "note"),
        ("F=", "F=7", "typed-over"),
        ("E=", "E=0", "activity"),
        ("E=0", "E=NO", "activity"),
        ("E=NO", "E=NE", "activity"),
    ],
)
def test_kinds(old, new, kind):
    comparison = compared(f"reference gasoline {old}", f"reference gasoline {new}")
    assert kinds(comparison) == {f"reference/gasoline/{old.partition('=')[0]}": kind}


def test_a_default_that_was_issued_with_another_value():
    new = book(TWO_FUELS)
    new = Book(CATALOG, replace(new.inputs, issued={at("@fuels/gasoline/carbon"): 2 * 18.9}))
    comparison = Comparison(book(TWO_FUELS), new)
    assert kinds(comparison) == {"reference/gasoline/I": "default-changed"}
    assert shares(comparison) == {"reference/gasoline/I": pytest.approx(GASOLINE)}


def test_the_order_of_keys_is_no_difference():
    assert not compared("reference lpg B=NO,IE", "reference lpg B=IE, NO")


@pytest.mark.parametrize(
    ("old", "new", "tolerance", "differ"),
    [
        (100, 100.00000001, {}, False),
        (100, 100.000001, {}, True),
        (-100, -100.00000001, {}, False),
        (-100, 100, {}, True),
        (0, 1e-13, {}, False),
        (0, 1e-9, {}, True),
        (-100, -100.9, {"rtol": 0.01}, False),
        (-100, -101.1, {"rtol": 0.01}, True),
        (0, 0.4, {"atol": 0.5}, False),
    ],
)
def test_tolerance(old, new, tolerance, differ):
    assert (
        bool(compared(f"reference gasoline E={old}", f"reference gasoline E={new}", **tolerance).inputs)
        == differ
    )


def test_enough_digits_show_the_difference():
    comparison = compared("reference gasoline B=123456.7891", "reference gasoline B=123456.7899")
    assert sides(comparison, comparison.inputs[0], "en") == ("123,456.7891", "123,456.7899")


def test_two_factors_of_a_product_split_their_joint_effect():
    """Doubling both quadruples the result: each takes half of three times the old one."""
    found = shares(compared("", "reference gasoline B=220.5; I=37.8"))
    assert found == pytest.approx(
        {"reference/gasoline/B": 1.5 * GASOLINE, "reference/gasoline/I": 1.5 * GASOLINE}
    )


def test_changes_that_cancel_out_still_have_their_effects():
    comparison = compared("", "reference gasoline B=130.5; C=30.5")
    assert comparison.moved == []
    assert shares(comparison) == pytest.approx(
        {"reference/gasoline/B": GASOLINE / 10, "reference/gasoline/C": -GASOLINE / 10}
    )


def test_a_new_fuel_is_put_down_to_its_quantities():
    found = shares(compared("", "reference gasoline unit=kt; B=150; C=50", base="reference lpg unit=kt"))
    assert found == pytest.approx(
        {"reference/gasoline/B": 1.5 * GASOLINE, "reference/gasoline/C": -0.5 * GASOLINE}
    )


def test_a_change_of_unit_and_its_figures_are_one_change():
    assert shares(compared("", "reference gasoline unit=t; B=120500; C=20500")) == {}
    found = shares(compared("", "reference gasoline unit=t; B=220500; C=20500"))
    assert found == {"reference/gasoline/unit": pytest.approx(GASOLINE)}


def test_a_switch_takes_all_that_it_switches():
    base = "refining throughput A=1000\ncracking throughput A=100"
    comparison = compared("cover refining-tier value=1", "cover refining-tier value=2", base)
    assert shares(comparison, "CO") == {"cover/refining-tier/value": pytest.approx(4.26 - 0.09)}


def test_named_rows_are_matched_by_name():
    old = "lightning 1 name=North; A=1000\nlightning 2 name=South; A=2000\nlightning 3 name=East; A=1"
    new = "lightning 1 name=south; A=2000\nlightning 2 name=West; A=5\nlightning 40 name=North; A=3000"
    comparison = compared(old, new, "")
    assert [(extra.side, extra.label.en) for extra in comparison.extras] == [("old", "East"), ("new", "West")]
    [north] = [change for change in comparison.inputs if change.difference]
    assert (str(north.address), north.old, north.new) == ("lightning/40/A", 1000, 3000)


def test_a_cell_that_picks_an_added_fuel_follows_it():
    cells = """
    reference extra-liquid-{0} name=Wax; unit=TJ; B=100; I=20
    stored-carbon other-1 fuel=extra-liquid-{0}; A=9; G=1
    """
    assert not compared(cells.format(1), cells.format(5))


def test_a_worksheet_on_one_side():
    comparison = compared("", "reference-2006 gasoline unit=TJ; B=1000")
    assert {(extra.side, extra.worksheet) for extra in comparison.extras} == {
        ("new", "reference-2006"),
        ("new", "sectoral"),
        ("new", "combustion"),
        ("new", "combustion-by-category"),
        ("new", "combustion-by-group"),
    }
    [national] = [total for total in comparison.moved if total.id == "CO2"]
    assert comparison.causes(national) == [
        (CATALOG.worksheets["reference-2006"].title, pytest.approx(national.move))
    ]


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("name", CATALOG.sets)
def test_shares_add_up_and_change_sign(name, seed):
    """Between two unrelated books, and between one and itself with a few of the other's rows."""
    old, new = sound_book(CATALOG.named(name), seed), sound_book(CATALOG.named(name), seed + 100)
    if seed % 2:
        draw = random.Random(seed)
        scaled = {
            a: v * draw.random()
            for a, v in old.calc.entered.items()
            if isinstance(v, float) and draw.random() < 0.3 and a.row != "year"
        }
        new = Book(CATALOG, replace(old.inputs, entries=old.calc.entered | scaled))
    forth, back = Comparison(old, new), Comparison(new, old)
    assert forth.moved
    undone = {total.id: total for total in back.totals}
    for total in forth.totals:
        size = 1e-9 * sum(map(abs, total.shares.values()))
        assert sum(total.shares.values()) == pytest.approx(total.move, abs=size)
        assert set(total.shares) <= {change.key for change in forth.inputs}
        theirs = undone[total.id]
        assert sorted(s for s in total.shares.values() if abs(s) > size) == pytest.approx(
            sorted(-s for s in theirs.shares.values() if abs(s) > size), abs=size
        )
