import json
import os
import re
import subprocess
from html import unescape

import pytest

import worksheets
from tests.support import SAMPLES, TWO_FUELS, program, run, table

NAME = "<b>A & B</b>"


def in_chromium(page, folder):
    """The page's text, its console messages, and the addresses that it asked for."""
    log = folder / "network.json"
    flags = [
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
    ]
    flags += ["--disable-component-update", "--disable-sync", f"--user-data-dir={folder / 'profile'}"]
    flags += [
        "--enable-logging=stderr",
        f"--log-net-log={log}",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--dump-dom",
    ]
    flags += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    command = [program("chromium", "chromium-browser", "google-chrome"), *flags, page.as_uri()]
    ran = subprocess.run(command, capture_output=True, encoding="utf-8", check=True, timeout=180)
    events = (
        json.loads(line.rstrip(",]\n"))
        for line in log.read_text().splitlines()
        if '"initiator"' in line and line[0] == "{"
    )
    # The browser's own requests have no page as their initiator.
    asked = [
        event["params"]["url"]
        for event in events
        if event.get("params", {}).get("initiator") in ("null", "file://")
    ]
    return (
        unescape(re.sub("<[^>]*>", " ", ran.stdout)),
        [line for line in ran.stderr.splitlines() if "CONSOLE" in line],
        asked,
    )


def test_the_report_in_a_browser(tmp_path):
    path = table(
        tmp_path / "a.csv",
        TWO_FUELS
        + f"cover country value={NAME}\nreference extra-solid-1 name=$x_{{$ {NAME}; B=1; G=1; I=1; N=0.5",
    )
    text, console, asked = in_chromium(worksheets.report(path, tmp_path / "report.html", draws=500), tmp_path)
    assert (f"Emission inventory: {NAME} 2020" in text, "363.18" in text, console, asked) == (
        True,
        True,
        [],
        [],
    )
    assert text.count(NAME) > 3


def test_the_comparison_in_a_browser(tmp_path):
    pair = [SAMPLES / f"slovenia-2021-submitted-{year}.xlsx" for year in (2023, 2024)]
    text, console, asked = in_chromium(worksheets.diff(*pair).write(tmp_path / "a.html"), tmp_path)
    assert ("+18.016" in text, "Old total" in text, console, asked) == (True, True, [], [])


def test_the_browser_check_can_fail(tmp_path):
    page = tmp_path / "a.html"
    page.write_text('<img src="http://nowhere.invalid/a.png"><script>console.error("wrong")</script>')
    _, console, asked = in_chromium(page, tmp_path)
    assert console and asked == ["http://nowhere.invalid/a.png"]


def test_a_series_has_trends(tmp_path):
    page = worksheets.report(
        SAMPLES / "values/slovenia-1986-2022.csv", tmp_path / "a.html", draws=500
    ).read_text("utf-8")
    assert all(
        text in page for text in ("Slovenia 1986–2022", "Trends", "13,094.94", "by trend from 1986 to 2022")
    )
    assert (page.count("<figure"), "http:" in page) == (2, False)


@pytest.mark.parametrize(
    ("name", "said"), [("exemple-ipcc1996", "Étude nationale (fictive)"), ("exemple-ominea", "Pour mémoire")]
)
def test_a_french_workbook_has_a_french_report(tmp_path, name, said):
    page = worksheets.report(SAMPLES / f"{name}.xlsx", tmp_path / "a.html", draws=500).read_text("utf-8")
    assert ('lang="fr"' in page, said in page, "Totaux nationaux" in page, "National total" in page) == (
        True,
        True,
        True,
        False,
    )


@pytest.mark.parametrize(
    ("cells", "code", "said"),
    [
        (TWO_FUELS + "reference lpg unit=TJ; B=x", 1, "1 error"),
        ("cover year value=2020", 0, "No activity data"),
    ],
)
def test_a_report_on_faulty_or_no_data(tmp_path, cells, code, said):
    ran = run("report", table(tmp_path / "a.csv", cells), "-o", tmp_path / "a.html", "--draws", 500)
    page = (tmp_path / "a.html").read_text("utf-8")
    assert (ran.code, said in page, "363.18" in page) == (code, True, False)


def test_a_report_is_for_one_country_and_each_year_once(tmp_path):
    first = table(tmp_path / "a.csv", TWO_FUELS)
    for other in (TWO_FUELS, TWO_FUELS + "cover country value=Erewhon\ncover year value=2021"):
        assert run("report", first, table(tmp_path / "b.csv", other), "-o", tmp_path / "a.html").code == 2
