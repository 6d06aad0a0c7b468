import pytest

import worksheets
from tests.support import table
from worksheet_engine.errors import InputError

FIRST = "cover country value=Utopia\ncover year value=2020"


@pytest.mark.parametrize(
    ("other", "output", "english", "french"),
    [
        ("cover year value=2021", "a.pdf", "a.pdf: a report is a web page", "un rapport est une page web"),
        ("cover country value=Erewhon", "a.html", "b.csv is for Erewhon", "deux pays (Erewhon, Utopia)"),
        ("cover country value=Utopia", "a.html", "b.csv has no year", "b.csv n’indique pas d’année"),
        (FIRST, "a.html", "b.csv are both for 2020", "tous deux sur 2020"),
    ],
)
def test_a_refusal_is_in_both_languages(tmp_path, other, output, english, french):
    paths = [table(tmp_path / "a.csv", FIRST), table(tmp_path / "b.csv", other)]
    with pytest.raises(InputError) as raised:
        worksheets.report(paths, tmp_path / output)
    assert english in str(raised.value)
    assert french in raised.value.message("fr")
