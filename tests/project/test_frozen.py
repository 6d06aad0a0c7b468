"""Workbooks and tables as each released format version wrote them. These files are never changed."""

import csv

import pytest

import worksheets
from tests.support import CATALOG, ROOT, read, run
from worksheet_engine.calculation.placement import FORMAT_VERSION

FROZEN = ROOT / "tests/frozen"


def assert_holds(expected, path, *columns):
    """A later release may add cells."""
    ran = run("export", path)
    assert ran.code == 0
    found = {(row["worksheet"], row["row"], row["column"]): row for row in ran.rows}
    for row in expected:
        own = found[row["worksheet"], row["row"], row["column"]]
        for name in (name for name in columns if own[name] != row[name]):
            assert float(own[name]) == pytest.approx(float(row[name]), 1e-12), row


@pytest.mark.parametrize(
    "path", sorted(FROZEN.glob("*/*.xlsx")), ids=lambda path: f"{path.parent.name}/{path.stem}"
)
def test_it_opens_whole(path, tmp_path):
    with path.with_suffix(".csv").open(encoding="utf-8", newline="") as file:
        expected = list(csv.DictReader(file))
    assert_holds(expected, path, "value", "unit", "origin", "tab", "cell")
    [outcome] = worksheets.fill(path, tmp_path)
    assert_holds(expected, outcome.output, "value", "origin")
    assert_holds(expected, path.with_suffix(".csv"), "value")


def test_each_version_has_its_workbooks():
    assert {path.name for path in FROZEN.iterdir() if path.is_dir()} == {
        str(version) for version in range(1, FORMAT_VERSION + 1)
    }
    for version in range(1, FORMAT_VERSION + 1):
        assert {path.stem for path in FROZEN.glob(f"{version}/*.xlsx")} == set(CATALOG.sets)


@pytest.mark.parametrize(
    "path", sorted(FROZEN.glob("*/*.xlsx")), ids=lambda path: f"{path.parent.name}/{path.stem}"
)
def test_what_a_release_printed_is_no_remark_of_an_experts(path):
    assert read(path).inputs.remarks == []
