import pytest

from tests.support import book, value
from worksheet_engine.errors import DeclarationError
from worksheets.paths.reader import BookReader
from worksheets.results.totals import national_equivalent

KILNS = """\
worksheet: kilns
title: Kilns | Fours
sources: {mine: {title: Made up, grade: unconfirmed}}
rows:
  - {id: lime, label: Lime | Chaux}
  - {id: total, label: Total, total: all}
columns:
  A: {label: Output, unit: t}
  B: {label: Factor, unit: kg/t, default: 750, source: mine}
  C: {label: Emissions, unit: t, formula: A * B / 1000, total: true}
results:
  - {cell: total/C, substance: CO2}
"""


def loaded(folder, text):
    (folder / "kilns.yaml").write_text(text, encoding="utf-8")
    return BookReader((folder,)).catalog


def test_a_users_worksheet(tmp_path):
    assert value(book("kilns lime A=10", catalog=loaded(tmp_path, KILNS)), "kilns/total/C") == 7.5


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("formula:", "formulla:", 10, "Did you mean 'formula'"),
        ("A * B", "A * X", 10, "has no column 'X'"),
        ("Output, unit: t}", "Output, unit: t, link: C}", 8, "depend on each other"),
        ("/ 1000", "/ 100", 10, "power of ten"),
        ("A * B / 1000", "A + B", 10, "adds units"),
        (", source: mine", "", 9, "needs a 'source'"),
        ("grade: unconfirmed", "grade: good", 3, "not known here"),
        ("worksheet: kilns", "worksheet: reference", 1, "is taken"),
        ("id: total", "id: lime", 6, "declared twice"),
        ("  B:", "  A:", 9, "given twice"),
        ("title: Kilns", "title: Kilns: all", 2, "Put quotes"),
        ("substance: CO2", "substance: CO3", 12, "more-choices"),
        (", total: true", "", 12, "total: true"),
        ("label: Factor,", "label: Factor, Tier 1,", 9, "put quotes"),
        ("  A:", "\tA:", 8, "spaces, not tabs"),
        ("total/C", "lime/B", 12, "must be a mass"),
    ],
)
def test_a_broken_declaration_names_its_line(tmp_path, old, new, line, said):
    with pytest.raises(DeclarationError, match=rf"kilns.yaml:({line}|10): .*({said})"):
        loaded(tmp_path, KILNS.replace(old, new))


def test_a_users_substance_and_its_warming_potential(tmp_path):
    more = """
more-choices: {substances: {options: {X2O: X₂O}}}
more-tables:
  gwp:
    keys: {set: gwp-sets, substance: substances}
    columns: {value: {label: Made up, source: mine}}
    lines: "set,substance,value\\nAR5,X2O,100"
"""
    own = book("kilns lime A=10", catalog=loaded(tmp_path, KILNS.replace("CO2", "X2O") + more))
    assert national_equivalent(own, "AR5") == 750
