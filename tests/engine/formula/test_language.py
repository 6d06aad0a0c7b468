import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import keys
from worksheet_engine.core.values import Address, Fault
from worksheet_engine.errors import FormulaError
from worksheet_engine.formula.caption import caption
from worksheet_engine.formula.evaluate import Evaluator
from worksheet_engine.formula.parse import parse
from worksheet_engine.formula.tree import OWN_ROW, Ref


class OneRow(Evaluator):
    def __init__(self, cells):
        self.cells, self.reports = cells, []

    def read(self, address):
        return self.cells.get(address.column)

    def is_entered(self, address):
        return address.column in self.cells

    def members(self, node, at):
        return []

    def report(self, code, address, quantity=None):
        self.reports.append((code, address.column))


def tree(text):
    return parse(text, lambda ref: Ref("w", OWN_ROW, ref.column))


def evaluated(text, **cells):
    row = OneRow(cells)
    return row.evaluate(tree(text), Address("w", "r", "Z")), row.reports


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("A + B * 2", 8),
        ("(A + B) * 2", 10),
        ("A - B - 1", -2),
        ("12 / A / B", 2),
        ("-A ^ 2", 4),  # As in Excel.
        ("A ^ B ^ 2", 64),
        ("EXP(0) + SQRT(A * 8)", 5),
        ("LN(EXP(B)) * ABS(-A)", 6),
        ("AVERAGE(A, B)", 2.5),
        ("INTERPOLATE(A, 0, 10, 4, 30)", 20),
        ("INTERPOLATE(B * 9, 0, 10, 4, 30)", 30),
        ("IF(AND(A < B, NOT(A = B)), A, B)", 2),
    ],
)
def test_arithmetic(text, expected):
    assert evaluated(text, A=2.0, B=3.0) == (pytest.approx(expected), [])


@pytest.mark.parametrize(
    ("text", "cells", "expected", "reports"),
    [
        ("A + B - C", {"A": 5.0, "B": keys("NO")}, 5, []),
        ("A + B - C", {"A": keys("NO"), "C": keys("IE,NA")}, keys("IE,NA,NO"), []),
        ("A + B - C", {}, None, []),
        ("A + B - C", {"A": 5.0, "C": Fault()}, Fault(), []),
        ("A + B - C", {"A": 0.1, "B": 0.2, "C": 0.3}, 0, []),
        ("A * B", {"A": keys("NO"), "B": 2.0}, keys("NO"), []),
        ("A * B", {"A": 5.0, "B": keys("NA")}, keys("NA"), [("cancelled", "B")]),
        ("A * B", {"A": 0.0, "B": keys("NA")}, keys("NA"), []),
        ("A * B", {"A": 5.0}, Fault(), [("missing", "B")]),
        ("A * B", {"A": 0.0}, 0, []),
        ("A * B", {"B": 5.0}, None, []),
        ("A * (1 - B)", {"A": 5.0}, Fault(), [("missing", "B")]),
        ("A / B", {"A": 5.0, "B": 0.0}, Fault(), [("impossible", "Z")]),
        ("A * B", {"A": 1e300, "B": 1e300}, Fault(), [("impossible", "Z")]),
        ("SQRT(A)", {"A": -1.0}, Fault(), [("impossible", "Z")]),
    ],
)
def test_keys_empty_cells_and_errors(text, cells, expected, reports):
    assert evaluated(text, **cells) == (expected, reports)


def test_caption():
    assert caption(tree("(A+B)*44/12"), lambda node: getattr(node, "column", None)) == "(A + B) × 44 / 12"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("A +", "expected a name"),
        ("__import__('os')", "cannot read"),
        ("SQR(A)", "Did you mean 'SQRT'"),
        ("EXP(A, B)", "takes 1 argument"),
        ("(" * 40 + "A" + ")" * 40, "nested more than"),
        ("A+" * 1500 + "A", "longer than"),
        ("-" * 500 + "A", "operators"),
        ('A * "x"', "needs numbers"),
    ],
)
def test_refusals(text, said):
    with pytest.raises(FormulaError, match=said):
        tree(text)


PIECES = [
    "A",
    "b-c",
    "row",
    "1",
    "2.5e3",
    "1e999",
    '"x"',
    "IF",
    "SUM",
    "KEY",
    "AND",
    "EXP",
    " ",
    *"+-*/^=<>(),.[]",
]


@given(st.text(max_size=60) | st.lists(st.sampled_from(PIECES), max_size=25).map("".join))
def test_the_parser_raises_only_its_own_error(text):
    try:
        node = tree(text)
    except FormulaError:
        return
    assert caption(node)


EXPRESSIONS = st.recursive(
    st.sampled_from(["A", "B", "C", "2", "0.5"]),
    lambda inner: st.tuples(inner, st.sampled_from("+-*/"), inner, st.booleans()).map(
        lambda parts: ("({} {} {})" if parts[3] else "{} {} {}").format(*parts)
    ),
    max_leaves=8,
)


@given(EXPRESSIONS)
def test_arithmetic_agrees_with_python(text):
    cells = {"A": math.pi, "B": -math.e, "C": 1.7}
    try:
        expected = eval(text, {}, cells)
    except ZeroDivisionError:
        expected = Fault()
    ours = evaluated(text, **cells)[0]
    assert ours == (expected if isinstance(ours, Fault) else pytest.approx(expected, 1e-9, 1e-9))
