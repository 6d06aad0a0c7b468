"""What a cell holds, as a value: in a workbook and in a values table alike."""

import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import TOTAL, TWO_FUELS, Opened, book, codes, editing, keys, read, run, value
from worksheet_engine.core.values import Fault, Keys
from worksheet_engine.formats.grid import RawCell
from worksheet_engine.reading.cell_values import Notation, Unreadable
from worksheet_engine.reading.numbers import decimal_marks

B = "reference/gasoline/B"
READABLE = {
    **dict.fromkeys(["1234.5", " 1234.5 ", "1,234.5", "1 234,5", "1\u00a0234,5", "1\u202f234,5"], 1234.5),
    **dict.fromkeys(["1.234,5", "1'234.5", "1’234.5", "+1234.5", "\u200b1234.5", "１２３４.５"], 1234.5),
    **{"0,5": 0.5, ",5": 0.5, "1,2E+03": 1200, "−12": -12, "(12)": -12, "1,234,567": 1234567, "0,995": 0.995},
    **dict.fromkeys(["845³", "845 ⁽¹⁾", "²845", "845\t"], 845),
    **dict.fromkeys(["12 kt", "12kt", "12 Gg"], 12),
    **{"no": keys("NO"), "N.O.": keys("NO"), "NO, NE": keys("NE,NO"), "n/a": keys("NA"), "NE(1)": keys("NE")},
    **{"NA": keys("NA"), "c": keys("C"), "Néant": keys("NO"), "s.o.": keys("NA"), "ie/no": keys("IE,NO")},
    **dict.fromkeys(["-", "–", "..", "   ", "…"]),
}
UNREADABLE = {
    **dict.fromkeys(
        ["about 12", "nan", "inf", "1_0", "TRUE", "12-15", "1 2", "1.2.3", "<5", "1e999"], "not-a-number"
    ),
    **dict.fromkeys(["250\t260", "250  260", "10³", "25³0"], "not-a-number"),
    **{"12 t": "wrong-unit", "12 TJ": "wrong-unit", "5%": "wrong-unit", "1,200": "ambiguous-number"},
}


def typed(text, column="B", decimal_evidence=""):
    return book(f"reference gasoline unit=kt; {column}={text}\n{decimal_evidence}")


@pytest.mark.parametrize("text", READABLE)
def test_readable(text):
    own = typed(text)
    assert (value(own, B), own.errors) == (READABLE[text], [])


@pytest.mark.parametrize("text", UNREADABLE)
def test_unreadable(text):
    own = typed(text)
    assert (codes(own), value(own, TOTAL)) == ([(UNREADABLE[text], B)], Fault())


def test_text_is_written_back_as_what_it_means(small_returned):
    rows = [row for row, own in read(small_returned).form.rows["reference"].items() if "B" in own.rules]
    cells = [f"reference/{row}/{column}" for row in rows for column in "BE"]
    with editing(small_returned) as opened:
        for cell, text in zip(cells, READABLE, strict=False):
            opened[cell], opened[cell[:-1] + "unit"] = text, "kt"
    run("fill", small_returned, "-o", small_returned)
    opened = Opened(small_returned)
    expected = [str(own) if isinstance(own, Keys) else own for own in READABLE.values()]
    assert [opened[cell].value for cell in cells[: len(expected)]] == expected


def test_a_doubtful_number_is_settled_by_the_others_or_refused():
    assert value(typed("1,200", decimal_evidence="reference lpg B=0,5"), B) == 1.2
    assert value(typed("1,200", decimal_evidence="reference lpg B=0.5"), B) == 1200
    assert value(typed("1.200", decimal_evidence="reference lpg B=0,5"), B) == 1200
    assert value(typed("1.200"), B) == 1.2
    [error] = typed("1.200", decimal_evidence="reference lpg unit=kt; B=0,5; C=0.5").errors
    assert "1.2 or 1200" in error.text.en


def test_decimal_option_and_a_doubt_that_lasts(small_returned):
    with editing(small_returned) as opened:
        opened[B], opened["reference/gasoline/C"], opened["reference/gasoline/E"] = "1.200", "0,5", "0.5"
    assert [value(read(small_returned, mark), B) for mark in ",."] == [1200, 1.2]
    assert run("fill", small_returned, "-o", small_returned).code == 1
    assert run("fill", small_returned, "-o", small_returned).code == 1


def test_percent_in_a_fraction():
    assert value(typed("99%", "N"), "reference/gasoline/N") == 0.99
    assert "type 0.99" in typed("99", "N").errors[0].text.en
    assert codes(typed("-0.1", "N")) == [("out-of-bounds", "reference/gasoline/N")]


@pytest.mark.parametrize(
    ("text", "unit"),
    {
        "KT": "kt",
        "Gg": "kt",
        "1000 t": "kt",
        "ktep": "ktoe",
        "tj": "TJ",
        "Mm3": "10^6 m3",
        "Mt": "Mt",
    }.items(),
)
def test_units(text, unit):
    assert value(book(f"reference lpg unit={text}"), "reference/lpg/unit") == unit


@pytest.mark.parametrize(
    ("text", "code"), [("MT", "ambiguous-choice"), ("tons", "ambiguous-choice"), ("bbl", "bad-choice")]
)
def test_doubtful_units(text, code):
    assert codes(book(f"reference lpg unit={text}")) == [(code, "reference/lpg/unit")]


@pytest.mark.parametrize(
    ("content", "code"), [(True, "boolean"), ("#REF!", "error-value"), (datetime.date(2020, 5, 1), "date")]
)
def test_cells_of_another_type(small_returned, content, code):
    with editing(small_returned) as opened:
        opened[B] = content
    assert codes(read(small_returned)) == [(code, B)]
    run("fill", small_returned, "-o", small_returned)
    assert value(small_returned, TOTAL) == Fault()


def test_a_workbook_and_a_table_agree(returned):
    assert read(returned).calc.values == book(TWO_FUELS).calc.values


STYLES = [
    (",", "."),
    (".", ","),
    (" ", ","),
    ("\u00a0", ","),
    ("\u202f", ","),
    ("'", "."),
    ("", "."),
    ("", ","),
    (" ", "."),
]


@given(
    st.lists(st.tuples(st.integers(-(10**10), 10**10), st.integers(0, 5)), min_size=1, max_size=4),
    st.sampled_from(STYLES),
    st.booleans(),
)
def test_no_locale_gives_a_wrong_number(numbers, style, told):
    """The one assumption: with no sign of decimal commas in a file, `1.200` has a decimal point."""
    values = [whole / 10**decimals for whole, decimals in numbers]
    texts = [
        f"{number:,.{decimals}f}".translate({ord(","): style[0], ord("."): style[1]})
        for number, (_, decimals) in zip(values, numbers, strict=True)
    ]
    marks = decimal_marks(texts) or frozenset(".," if style[0] == "." else "")
    for text, number in zip(texts, values, strict=True):
        try:
            assert Notation(marks, style[1] if told else None).number(RawCell(text)) == (number, "")
        except Unreadable as problem:
            assert (problem.code, told) == ("ambiguous-number", False)


@given(st.text(max_size=30) | st.text("0123456789.,' -+eE()%kt\u00a0²", max_size=14))
def test_the_reader_raises_only_its_own_error(text):
    try:
        number, _ = Notation().number(RawCell(text))
    except Unreadable as problem:
        assert problem.text.fr
    else:
        assert number is None or isinstance(number, Keys) or abs(number) < float("inf")
