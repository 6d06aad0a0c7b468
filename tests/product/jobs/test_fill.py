import os
import signal
import subprocess
import sys
import zipfile

import pytest

import worksheets
from tests.support import TOTAL, editing, process, run, table, value
from worksheets.paths.reader import BookReader


def small(path, amount=1):
    return table(path, f"reference lpg unit=TJ; B={amount}")


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def test_a_folder_passes_over_locks_and_our_own_outputs(tmp_path):
    small(tmp_path / "a.csv")
    for name in (
        "~$a.xlsx",
        ".~lock.a.xlsx#",
        "._a.xlsx",
        "a.filled.xlsx",
        "a-2020.filled.xlsx",
        "b.filled.xlsx",
        "notes.docx",
    ):
        (tmp_path / name).write_text("no workbook")
    run("summary", tmp_path / "a.csv", "-o", tmp_path / "totals.csv")
    assert [path.name for path in BookReader().files(tmp_path, to_fill=True)] == ["a.csv"]
    assert [path.name for path in BookReader().files(tmp_path)] == ["a.csv", "b.filled.xlsx"]


def test_an_edited_copy_is_neither_overwritten_nor_passed_over_in_silence(tmp_path):
    [first] = worksheets.fill(small(tmp_path / "a.csv"))
    run("export", first.output, "-o", tmp_path / "export.csv")
    with editing(first.output) as opened:
        opened["reference/lpg/B"] = 7
    ran = run("fill", tmp_path)
    assert ("a.filled.xlsx was edited" in ran.err, "export.csv was passed over" in ran.err) == (True, True)
    assert [value(tmp_path / f"{name}.filled.xlsx", "reference/lpg/B") for name in ("a", "a-2")] == [7, 1]


def test_a_batch_goes_on_and_ends_with_what_failed(tmp_path):
    small(tmp_path / "a.csv"), small(tmp_path / "c.csv", "x")
    (tmp_path / "b.xlsx").write_bytes(b"PK broken")
    ran = run("fill", tmp_path, "-o", tmp_path / "out", "--jobs", 1, "--progress")
    assert (ran.code, names(tmp_path / "out"), "Filled 2 of 3" in ran.err) == (
        2,
        ["a.filled.xlsx", "c.filled.xlsx"],
        True,
    )
    assert [
        "c.csv: 1 error" in ran.err.splitlines()[-2],
        "b.xlsx: truncated" in ran.err.splitlines()[-1],
    ] == [True, True]


def test_two_inputs_never_share_an_output(tmp_path):
    (tmp_path / "other").mkdir()
    series = tmp_path / "x.csv"
    series.write_text("worksheet,row,column,2020,2021\nreference,lpg,unit,TJ,TJ\nreference,lpg,B,3,4")
    files = [small(tmp_path / "x-2020.csv", 1), small(tmp_path / "other/X-2020.csv", 2), series]
    outcomes = worksheets.fill(files, tmp_path / "out")
    assert [round(value(one.output, TOTAL) / value(files[0], TOTAL)) for one in outcomes] == [1, 2, 3, 4]
    assert len({one.output.name.lower() for one in outcomes}) == 4
    assert run("fill", *files, "-o", tmp_path / "one.xlsx").code == 2


def test_an_output_never_takes_an_inputs_name(small_returned):
    filled = small_returned.with_name("returned.filled.xlsx")
    filled.write_bytes(before := small_returned.read_bytes() + b" ")
    assert [outcome.ok for outcome in worksheets.fill([small_returned, filled])] == [True, True]
    assert filled.read_bytes() == before


def test_spawned_processes(tmp_path):
    (tmp_path / "a.csv").write_text(
        "worksheet,row,column,2020,2021\nreference,lpg,unit,TJ,TJ\nreference,lpg,B,3,NO"
    )
    small(tmp_path / "b.csv")
    spawning = "import multiprocessing as m; m.set_start_method('spawn')"
    subprocess.run(process(spawning, "fill", tmp_path, "-o", tmp_path / "out", "--jobs", 2), check=True)
    assert names(tmp_path / "out") == ["a-2020.filled.xlsx", "a-2021.filled.xlsx", "b.filled.xlsx"]


@pytest.mark.skipif(sys.platform == "win32", reason="sends Ctrl-C to a process group")
def test_ctrl_c_stops_cleanly(tmp_path):
    for number in range(80):
        small(tmp_path / f"{number}.csv")
    heeding = "import signal as s; s.signal(s.SIGINT, s.default_int_handler)"
    command = process(heeding, "fill", tmp_path, "-o", tmp_path / "out", "--jobs", 2)
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, start_new_session=True
    ) as running:
        assert running.stdout.readline().startswith("Wrote")
        os.killpg(running.pid, signal.SIGINT)
        _, said = running.communicate()
    written = list((tmp_path / "out").iterdir())
    assert (running.returncode, "Traceback" in said, 0 < len(written) < 80) == (130, False, True)
    assert all(zipfile.ZipFile(path).testzip() is None for path in written)
