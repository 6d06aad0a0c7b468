"""What one book has calculated of a blank worksheet never shows in a book in which something reaches it."""

import pytest

from tests.support import at
from worksheet_engine.calculation.book import Book
from worksheet_engine.calculation.inputs import Inputs
from worksheets.paths.reader import BookReader

PITS = """
worksheet: pits
title: Pits
rows: [{id: pit, label: Pit}]
columns:
  A: {label: Rock, unit: t, default: 10, source: definition}
"""
DUST = """
worksheet: pit-dust
title: Dust
rows: [{id: pit, label: Pit}]
columns:
  A: {label: Dust, unit: t, empirical: true, formula: pits.A * 2}
results: [{cell: pit/A, substance: TSP}]
"""


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, 20),
        ({"entries": {at("pits/pit/A"): 7.0}}, 14),
        ({"issued": {at("@pits/all/A"): 3.0}}, 6),
    ],
)
def test_a_book_between_two_blank_ones(tmp_path, change, expected):
    (tmp_path / "pits.yaml").write_text(PITS)
    (tmp_path / "pit-dust.yaml").write_text(DUST)
    catalog = BookReader((tmp_path,)).catalog
    books = [Book(catalog, Inputs(["pit-dust"], **given)) for given in ({}, change, {})]
    assert [own.calc[at("pit-dust/pit/A")] for own in books] == [20, expected, 20]
    assert [own.calc.operands[at("pit-dust/pit/A")] for own in books] == [[at("pits/pit/A")]] * 3
