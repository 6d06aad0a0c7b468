"""A test that is renamed or removed must not linger in the list of slow ones."""

from tests.slow import AFTER_THE_FIRST_CASE, WHOLLY
from tests.support import ROOT


def exists(test):
    file, name = test.split("::")
    path = ROOT / "tests" / file
    return path.exists() and f"def {name}(" in path.read_text(encoding="utf-8")


def test_each_slow_test_exists():
    assert [test for test in (*WHOLLY, *AFTER_THE_FIRST_CASE) if not exists(test)] == []
