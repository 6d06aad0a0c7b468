import json
import os
import subprocess
import sys

import pytest

from tests.support import (
    TOTAL,
    TWO_FUELS,
    run,
    table,
)


def test_exit_status_and_streams(tmp_path):
    warned = table(tmp_path / "a.csv", TWO_FUELS + "reference gasoline I=19; G=44")
    filled, checked = run("fill", warned), run("check", warned)
    assert (filled.code, "national" in filled.out, filled.err.count("warning")) == (0, True, 1)
    assert "2 factors replace defaults with no source" in filled.err and "2 factors" in checked.out
    assert run("fill", warned, "--strict").code == run("check", warned, "--strict").code == 1
    found = json.loads(run("check", warned, "--format", "json").out)
    assert [(one["level"], one["address"], one["tab"], one["cell"]) for one in found][1] == (
        "warning",
        "reference/gasoline/I",
        "1-1 s2",
        "H13",
    )
    bad = table(tmp_path / "b.csv", "reference lpg unit=TJ; B=x")
    assert [run(command, bad).code for command in ("check", "export", "summary")] == [1, 1, 1]
    assert run("diff", warned, bad).code == run("check", warned, tmp_path / "none.csv").code == 2


@pytest.mark.parametrize("arguments", [["fill"], ["explain", TOTAL], ["export"]])
def test_a_windows_console(tmp_path, arguments):
    path = table(tmp_path / "données é.csv", TWO_FUELS + "cover country value=Česko")
    command = [sys.executable, "-m", "worksheets", arguments[0], path, *arguments[1:]]
    ran = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    assert (ran.returncode, b"363.17" in ran.stdout, b"?" in ran.stdout) == (0, True, False)
