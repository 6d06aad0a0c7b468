"""Rows that an expert adds to the list of fuel combustion in LibreOffice. The quantities are made up."""

import pytest

from tests.support import at, codes, read, value, workbook

ROWS = """
combustion 1 category=1.A.2.c; fuel=natural-gas; unit=TJ; A=1000
combustion 2 category=1.A.1.a; fuel=lignite; unit=TJ; A=1000
"""


@pytest.mark.parametrize("is_copy", [True, False])
def test_an_added_row_counts(office, tmp_path, is_copy):
    source = workbook(tmp_path / "list.xlsx", ROWS)
    place = read(source).placement.place
    first = place(at("combustion/1/A")).row
    new = first + 1
    edits = [("insert_row", "1.A", new)]
    if is_copy:
        edits.append(("copy", "1.A", f"A{first}:AZ{first}", "1.A", f"A{new}"))
    typed = {"B": "1.A.4.b Residential", "C": "Natural gas", "E": "TJ", "F": 2000}
    edits += [("type", "1.A", f"{column}{new}", content) for column, content in typed.items()]
    target = tmp_path / "edited.xlsx"
    (shown,) = office.edit(source, target, edits, [place(at("combustion-by-category/1.A/B"))])
    # Tables 2.2, 2.3 and 2.5: 1, 1 and 5 kg/TJ.
    methane = (1000 + 1000 + 2000 * 5) / 1e6
    assert value(target, "combustion-by-category/1.A/B") == pytest.approx(methane)
    if is_copy:
        assert shown == pytest.approx(methane)
        assert codes(read(target)) == []
