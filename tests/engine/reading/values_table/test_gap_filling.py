import pytest

from tests.support import at, books_of, codes, read, value, write_book
from worksheet_engine.core.values import Fault


def series(*lines, years="1987,1988,1989,1990,1991"):
    return books_of("\n".join([f"worksheet,row,column,{years}", *lines]))


def values(books, address):
    return [value(own, address) for own in books]


def test_hold_for_every_year_that_has_no_figure():
    books = books_of(
        "worksheet,row,column,year,value\nlightning,1,A,,hold(1989)\nlightning,1,name,,France\n"
        "lightning,1,A,1989,400000\nlightning,1,A,1990,500000\ncover,country,value,1988,France\ncover,country,value,,France"
    )
    assert values(books, "lightning/1/A") == [400_000, 400_000, 500_000]
    assert [own.calc.origin(at("lightning/1/A")) for own in books] == ["estimated", "entered", "entered"]
    assert "Held at the value of 1989" in value(books[0], "lightning/1/note")


def test_interpolate():
    books = series("pulp,kraft,A,100,interpolate,interpolate,160,200")
    assert values(books, "pulp/kraft/A") == pytest.approx([100, 120, 140, 160, 200])


@pytest.mark.parametrize("typed", ["mean(1988-1990)", "moyenne(1988 1989 1990)", '"Mean(1988, 1989,1990)"'])
def test_mean(typed):
    assert values(series(f"pulp,kraft,A,{typed},10,20,60,1000"), "pulp/kraft/A")[0] == 30


@pytest.mark.parametrize(
    ("years", "expected"), [("", 20), (" 1991", 30), (" 1990-1991", 1000 * 160 / 6000), (" 2.5%", 25)]
)
def test_ratio(years, expected):
    """Carbonate follows paper: 40 t for 2,000 t in 1990, and 120 t for 4,000 t in 1991."""
    books = series(
        "paper-carbonates,1,paper,1000,2000,4000",
        f"paper-carbonates,1,A,ratio(paper-carbonates/1/paper{years}),40,120",
        years="1989,1990,1991",
    )
    assert values(books, "paper-carbonates/1/A") == pytest.approx([expected, 40, 120])


def test_a_ratio_to_a_cell_that_is_itself_filled_in():
    books = series(
        "food,cereals,harvest,100,interpolate,300",
        "food,cereals,A,80,ratio(food/cereals/harvest 1989),200",
        years="1989,1990,1991",
    )
    assert values(books, "food/cereals/A")[1] == pytest.approx(160)


def test_a_named_row_is_followed_from_year_to_year():
    names = ("lightning,1,name,North,South,North", "lightning,2,name,South,North,South")
    books = series(
        *names, "lightning,1,A,100,9000,300", "lightning,2,A,8000,interpolate,10000", years="2000,2001,2002"
    )
    assert value(books[1], "lightning/2/A") == 200


def test_nothing_is_filled_unasked():
    assert values(series("pulp,kraft,A,100,,,,200"), "pulp/kraft/A") == [100, None, None, None, 200]


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("hold(1950)", "no number"),
        ("interpolate", "one before and one after"),
        ("mean(x)", "Write hold"),
        ("ratio(A)", "Write hold"),
    ],
)
def test_a_gap_that_cannot_be_filled(typed, said):
    first = series(f"pulp,kraft,A,{typed},10,20,60,1000")[0]
    assert (codes(first), value(first, "pulp/total/C")) == ([("gap", "pulp/kraft/A")], Fault())
    assert said in first.errors[0].text.en


def test_years_in_other_units_are_not_mixed():
    first, _ = series("reference,lpg,unit,kt,TJ", "reference,lpg,B,hold(1990),5", years="1989,1990")
    assert "another unit in 1990" in first.errors[0].text.en


def test_an_estimate_stays_one_in_its_workbook(tmp_path):
    write_book(series("pulp,kraft,A,hold,10", years="1989,1990")[0], tmp_path / "a.xlsx")
    assert read(tmp_path / "a.xlsx").calc.origin(at("pulp/kraft/A")) == "estimated"
