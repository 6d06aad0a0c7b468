import pytest

from tests.support import books_of
from worksheets.jobs.check import check_books


def across(*lines):
    books = books_of("\n".join(["worksheet,row,column,2000,2001,2002,2003,2004", *lines]))
    return [
        (found.year, found.code, found.address) for found in check_books(books) if found.code != "no-source"
    ]


STEADY = ("reference,lpg,unit,TJ,TJ,TJ,TJ,TJ", "reference,lpg,B,100,104,99,103,108")


def test_a_steady_series_is_quiet():
    assert across(*STEADY, "reference,lpg,I,17.1,17.15,17.2,17.25,17.3") == []


@pytest.mark.parametrize(("last", "warned"), [(124, False), (126, True), (81, False), (79, True)])
def test_a_jump_in_a_total(last, warned):
    found = across(STEADY[0], f"reference,lpg,B,100,100,100,100,{last}")
    assert found == [(2004, "jump", "reference/total/P")] * warned


def test_a_jump_in_an_activity_that_the_total_hides():
    found = across(*STEADY, "reference,ethane,unit,TJ,TJ,TJ,TJ,TJ", "reference,ethane,B,1,1,1,10,10")
    assert found == [(2003, "jump", "reference/ethane/B")]


def test_a_factor_in_one_year_alone():
    assert across(*STEADY, "reference,lpg,I,,,17.5,,") == [(2002, "one-year-alone", "reference/lpg/I")]


def test_a_lasting_change_of_factor_is_no_finding():
    assert across(*STEADY, "reference,lpg,I,,,17.5,17.5,17.5") == []


def test_a_unit_in_one_year_alone():
    found = across("reference,lpg,unit,TJ,GJ,TJ,TJ,TJ", "reference,lpg,B,100,100000,100,100,100")
    assert found == [(2001, "one-year-alone", "reference/lpg/unit")]


@pytest.mark.parametrize(
    ("later", "expected"),
    [
        (["10", "20", "30", "40", "51"], ["same-as-other-year"]),
        (["10", "20", "31", "41", "51"], []),
        (["hold", "hold", "hold", "hold", "51"], []),
    ],
)
def test_a_year_that_was_copied_and_not_updated(later, expected):
    rows = ("bread", "sugar", "flour", "beer", "cereals")
    lines = (
        f"food,{row},A,{10 * n},{typed}" for n, (row, typed) in enumerate(zip(rows, later, strict=True), 1)
    )
    found = check_books(books_of("\n".join(["worksheet,row,column,2020,2021", *lines])))
    assert [own.code for own in found if own.level == "warning"] == expected
