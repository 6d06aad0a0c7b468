import re
from pathlib import Path

import pytest
import yaml

from tests.support import ROOT
from worksheet_engine.core.text import Text
from worksheets.web.file_names import distinct_name, shown_name, stored_name
from worksheets.web.wording import Rewording


@pytest.mark.parametrize(
    ("sent", "stored"),
    [
        ("Côte d’Ivoire (2).xlsx", "Côte d’Ivoire (2).xlsx"),
        ("Co\u0302te.xlsx", "Côte.xlsx"),
        ("C:\\Users\\Awa\\a.xlsx", "a.xlsx"),
        ("C:a.xlsx:stream", "C_a.xlsx_stream"),
        ("con.xlsx", "_con.xlsx"),
        ("LPT1 .old.csv", "_LPT1 .old.csv"),
        ("console.csv", "console.csv"),
        ('a<>"|?*\x00\u202e.csv. ', "a______.csv"),
        ("../..", "file"),
        ("é" * 300 + ".csv.gz", "é" * 40 + ".csv.gz"),
    ],
)
def test_a_name_that_windows_can_hold(sent, stored):
    assert stored_name(shown_name(sent)) == stored


def test_names_that_differ_only_in_case():
    assert distinct_name("a.csv.gz", ["A.CSV.GZ", "a (2).csv.gz"]) == "a (3).csv.gz"


def test_a_message_for_the_terminal_is_fitted_to_the_page():
    root = Path("/srv/worksheets-page-x")
    reword = Rewording(root, {root / "7/in/a_b.csv": "a:b --year.csv"})
    line = f"{root / '7/in/a_b.csv'} and {root / '7/out/0/c.xlsx'}: give --year, or use `worksheets import`"
    assert reword(Text(line, "--unit")) == (
        "a:b --year.csv and c.xlsx: give “Year”, or use “Import”",
        "«\u00a0Unité\u00a0»",
    )


def test_every_phrase_has_both_languages_with_the_same_parts():
    phrases = yaml.safe_load((ROOT / "worksheets/web/phrases.yaml").read_text(encoding="utf-8"))
    parts = {
        name: [set(re.findall("{.*?}", half)) for half in line.split(" | ")] for name, line in phrases.items()
    }
    assert [name for name, halves in parts.items() if len(halves) != 2 or halves[0] != halves[1]] == []
