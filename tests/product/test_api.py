import pytest

import worksheets
from tests.support import (
    table,
)


def test_the_api_neither_prints_nor_exits(tmp_path, capsys):
    bad = table(tmp_path / "a.csv", "reference lpg unit=TJ; B=x")
    assert list(worksheets.check(bad).code) == ["not-a-number"]
    assert [outcome.ok for outcome in worksheets.fill([bad, tmp_path / "none.xlsx"])] == [False, False]
    with pytest.raises(worksheets.DataError):
        worksheets.diff(bad, bad)
    with pytest.raises(worksheets.FileError):
        worksheets.export(tmp_path / "none.xlsx")
    assert capsys.readouterr() == ("", "")
