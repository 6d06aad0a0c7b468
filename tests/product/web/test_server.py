"""Starting, stopping, and working under load."""

import re
import signal
import socket
import sys
import tomllib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from tests.product.web.served import gas, gas_table, serving
from tests.small_workbooks import small_workbook
from tests.support import ROOT, SAMPLES, TOTAL, run, value
from worksheets.web import server
from worksheets.web.order import NEEDED_FILES
from worksheets.web.samples import sample_files

LONG_JOB = [("file", "series.csv", (SAMPLES / "values/slovenia-1986-2022.csv").read_bytes())]


def start_long_job(own):
    """Returns its address, once it has written a workbook and shows its progress."""
    address = own.post("/fill", LONG_JOB, progress=1).headers["Location"]
    while not re.search(r"Filled [1-9]\d* of 37", (page := own.get(address)).text):
        assert page.status == 202
    return address


def test_it_opens_the_browser_on_loopback(tmp_path):
    setup = "import webbrowser; webbrowser.open = lambda address: print('opened', address, flush=True)"
    with serving(tmp_path / "tmp", setup, options=()) as own:
        assert own.address.startswith("http://127.0.0.1:")
        assert "Ctrl+C" in own.process.stdout.readline()
        assert own.process.stdout.readline() == f"opened {own.address}/\n"


@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM"])
def test_stopping_in_the_middle_of_a_job_leaves_nothing(tmp_path, name):
    with serving(tmp_path / "tmp") as own:
        start_long_job(own)
        assert own.files()
        status, printed, errors = own.stop(getattr(signal, name))
    assert (status, errors, "files are deleted" in printed) == (0, "", True)
    assert list(own.folder.iterdir()) == []


def test_a_signal_that_a_library_swallows_still_stops_it(tmp_path):
    deaf = """
def deaf_once(worker, run=Worker.run):
    with contextlib.suppress(BaseException):
        print(1, flush=True)
        time.sleep(60)
    run(worker)
Worker.run = deaf_once
"""
    setup = f"import contextlib, time; from worksheets.web.worker import Worker; exec({deaf!r})"
    with serving(tmp_path / "tmp", setup) as own:
        while own.process.stdout.readline() != "1\n":
            pass
        status, printed, _ = own.stop(signal.SIGTERM)
    assert (status, "files are deleted" in printed) == (0, True)


def test_the_next_server_removes_what_a_killed_one_left_and_nothing_else(tmp_path):
    folder = tmp_path / "tmp"
    with serving(folder) as living:
        link = living.fill(gas_table(1), "living.csv").links("/files/")[0]
        with serving(folder) as killed:
            killed.fill(gas_table(1), "killed.csv")
        (folder / "worksheets-page-notes").mkdir()
        for name in ("lock", "mine.csv"):
            (folder / "worksheets-page-notes" / name).write_text("someone's own")
        assert list(folder.rglob("killed.csv"))
        with serving(folder):
            assert {path.name for path in folder.rglob("*.csv")} == {"living.csv", "mine.csv"}
        assert living.get(link).status == 200


def test_a_job_can_be_stopped_and_the_queue_is_bounded(tmp_path):
    with serving(tmp_path / "tmp", waiting_jobs=1) as own:
        running = start_long_job(own)
        waiting, refused = (
            own.post("/fill", [("file", "a.csv", gas_table(1000))], progress=1) for _ in range(2)
        )
        assert (waiting.status, refused.status) == (303, 503)
        own.post(f"{running}/delete")
        assert "55.820" in own.finished(waiting.headers["Location"]).text
        assert [path.name for path in own.files() if "series" in path.name] == []


def test_a_port_in_use():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        ran = run("serve", "--port", port)
    assert (ran.code, ran.err.startswith(f"error: port {port} is in use.")) == (2, True)


class _Listener:
    """Stands for a socket, so that no test listens beyond loopback."""

    def __init__(self, host, port):
        self.getsockname = lambda: (host, port)


@pytest.mark.parametrize(("host", "warns"), [("0.0.0.0", True), ("192.0.2.1", True), ("::1", False)])
def test_another_host_warns_that_there_is_no_login(monkeypatch, host, warns):
    monkeypatch.setattr(server, "listen", _Listener)
    monkeypatch.setattr(server, "serve", lambda *given: None)
    assert ("no login" in run("serve", "--host", host).err) == warns


def test_ten_uploads_at_once_each_get_their_own_result(served, tmp_path):
    def totals(number):
        answer = served.fill(gas_table(20_000 * number, 2000 + number), "same name.csv")
        (path := tmp_path / f"{number}.xlsx").write_bytes(served.get(answer.links("/files/")[0]).body)
        return re.search(r"Utopia (\d+) .* national total ([\d,.]+)", answer.text).groups(), path

    with ThreadPoolExecutor(10) as pool:
        results = list(pool.map(totals, range(1, 11)))
    for number, (shown, path) in enumerate(results, 1):
        assert shown == (str(2000 + number), f"{1116.39 * number:,.3f}")
        assert value(path, TOTAL) == pytest.approx(1116.39 * number)


@pytest.mark.skipif(sys.platform != "linux", reason="reads the memory from /proc")
def test_memory_is_flat_over_a_hundred_uploads(tmp_path):
    """Keeping each book would add about 30 MB."""
    content = small_workbook(tmp_path / "a.xlsx", gas(1)).read_bytes()

    def kilobytes_after(count):
        assert {own.fill(content, "a.xlsx").status for _ in range(count)} == {200}
        return int(re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{own.process.pid}/status").read_text())[1])

    with serving(tmp_path / "tmp") as own:
        warm = kilobytes_after(20)
        assert kilobytes_after(80) - warm < 8_000


def test_a_wheel_has_every_sample():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    names = [
        path.relative_to(SAMPLES).as_posix() for job in NEEDED_FILES for path in sample_files(job).values()
    ]
    assert names
    assert project["tool"]["hatch"]["build"]["targets"]["wheel"]["force-include"] == {
        f"samples/{name}": f"worksheets/web/sample_files/{name}" for name in names
    }
