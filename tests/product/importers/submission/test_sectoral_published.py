"""Table1.A(a) as countries have published it."""

import re

import openpyxl
import pytest

import worksheets
from tests.support import read, shared, value
from worksheet_engine.core.values import Address


@pytest.mark.parametrize(
    "name",
    [
        "italy-1990-crt-submitted-2025",
        "slovenia-2019-crf-submitted-2024",
        "slovenia-2021-crf-submitted-2023",
        "slovenia-2021-crf-submitted-2024",
    ],
)
def test_published_totals(tmp_path, name):
    """Against Table1, which the importer does not read."""
    path = shared(f"published/{name}.xlsx")
    [outcome] = worksheets.import_files(path, tmp_path / "a.xlsx", sectoral=True)
    book = read(outcome.output)
    theirs = openpyxl.load_workbook(path, read_only=True, data_only=True)
    tabs = [tab for tab in theirs if tab.title in ("Table1", "Table1s1", "Table1s2")]
    lines = [[cell for cell in row if cell is not None] for tab in tabs for row in tab.values]
    labels = {
        "1.A": "Fuel combustion activities",
        "1.A.1": "Energy industries",
        "1.A.2": "Manufacturing industries",
        "1.A.3": "Transport",
        "1.A.4": "Other sectors",
        "1.A.5": r"5\. +Other",
        "1.D.1": "International bunkers",
    }
    for category, label in labels.items():
        published = next(line[1:4] for line in lines if len(line) > 3 and re.search(label, str(line[0])))
        ours = [book.calc[Address("combustion-by-category", category, column)] for column in "ABC"]
        assert ours == pytest.approx(published, rel=1e-9), category
    assert Address("sectoral", "liquid", "A") not in book.calc.inputs.entries
    assert value(book, "sectoral/total/A") == pytest.approx(value(book, "combustion/total/E"))
    false = {"total-differs", "comparison-differs", "no-source", "no-factor", "unknown-fuel"}
    assert (outcome.errors, false & {found.code for found in outcome.findings}) == ([], set())
