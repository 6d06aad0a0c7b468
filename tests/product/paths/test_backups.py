"""No command destroys entries or edits that are not in its output."""

import pytest

from tests.small_workbooks import small_workbook
from tests.support import TOTAL, TWO_FUELS, editing, run, table, value
from worksheets.paths.reader import BookReader

OTHER = "reference lpg unit=TJ; B=5"


def names(folder):
    return sorted(path.name for path in folder.iterdir())


@pytest.mark.parametrize("command", ["template", "merge", "fill", "diff"])
def test_work_is_kept(small_returned, tmp_path, command):
    other = table(tmp_path / "other.csv", OTHER)
    inputs = {"template": [], "diff": [other, other]}.get(command, [other])
    before = small_returned.read_bytes()
    ran = run(command, *inputs, "-o", small_returned)
    assert (ran.code, "kept as returned.backup.xlsx" in ran.err) == (0, True)
    assert ((tmp_path / "returned.backup.xlsx").read_bytes(), small_returned.read_bytes() != before) == (
        before,
        True,
    )


def test_an_earlier_backup_stays_and_folders_skip_them(tmp_path):
    for amount in (1, 2):
        run("template", "-o", small_workbook(tmp_path / "a.xlsx", f"reference lpg unit=TJ; B={amount}"))
    assert [value(tmp_path / f"a.{mark}.xlsx", "reference/lpg/B") for mark in ("backup", "backup-2")] == [
        1,
        2,
    ]
    assert BookReader().files(tmp_path) == [tmp_path / "a.xlsx"]


def test_no_backup_where_nothing_is_lost(small_returned, tmp_path):
    for country in "AB":
        run("template", "-o", tmp_path / "blank.xlsx", "--country", country, "--unit", "kt")
    with editing(small_returned) as opened:
        opened.workbook.create_sheet("Mine")["A1"] = 5
    run("fill", small_returned, "-o", small_returned)
    for _ in range(2):
        run("fill", small_returned, "-o", tmp_path / "out.xlsx")
        run("merge", small_returned, "-o", tmp_path / "all.xlsx")
    assert names(tmp_path) == ["all.xlsx", "blank.xlsx", "out.xlsx", "returned.xlsx"]


def test_merging_onto_an_input_that_has_a_tab_of_its_own(small_returned, tmp_path):
    with editing(small_returned) as opened:
        opened.workbook.create_sheet("Mine")["A1"] = 5
    run("fill", small_returned, "-o", small_returned)
    assert run("merge", small_returned, table(tmp_path / "b.csv", OTHER), "-o", small_returned).code == 0
    assert value(tmp_path / "returned.backup.xlsx", TOTAL) < value(small_returned, TOTAL)


def test_a_values_table_is_kept_too(small_returned, tmp_path):
    typed = table(tmp_path / "a.csv", TWO_FUELS).read_bytes()
    for _ in range(2):
        run("export", small_returned, "-o", tmp_path / "a.csv")
    assert (names(tmp_path)[:2], (tmp_path / "a.backup.csv").read_bytes()) == (
        ["a.backup.csv", "a.csv"],
        typed,
    )
