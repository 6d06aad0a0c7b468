"""Times whole processes side by side, and prints the tables of docs/speed.md. Needs Linux."""

from __future__ import annotations

import compileall
import importlib.util
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import click

import worksheet_engine
import worksheets

HERE = Path(__file__).resolve().parent
OURS = [sys.executable, "-m", "worksheets"]
PEER = [sys.executable, str(HERE / "peers.py")]
_ALWAYS_RECALCULATE = """<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load">
<prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item></oor:items>"""
Command = Sequence[str | Path]


class Measure(NamedTuple):
    """`megabytes` is the peak of the largest process."""

    seconds: float
    megabytes: float


def measure(command: Command, folder: Path) -> Measure:
    shutil.rmtree(folder / "out", ignore_errors=True)
    (folder / "out").mkdir()
    start = time.perf_counter()
    with subprocess.Popen(
        command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) != ("diff" in command):
        raise click.ClickException(f"this failed: {' '.join(map(str, command))}")
    return Measure(time.perf_counter() - start, usage.ru_maxrss / 1024)


def table(title: str, commands: Mapping[str, Command], folder: Path, runs: int) -> None:
    """The commands take turns, so that a busy moment falls on all. Ratios are to the first."""
    rounds = [[measure(command, folder) for command in commands.values()] for _ in range(runs)]
    found = [Measure(*map(statistics.median, zip(*own, strict=True))) for own in zip(*rounds, strict=True)]
    print(f"\n| {title} | Seconds | Ratio | Peak MB |\n| --- | ---: | ---: | ---: |")
    for name, (seconds, megabytes) in zip(commands, found, strict=True):
        print(f"| {name} | {seconds:.2f} | {seconds / found[0].seconds:.2f} | {megabytes:.0f} |", flush=True)


def make(folder: Path, what: str, name: str, *args: int | str, module: str = "workloads") -> Path:
    """In a process of its own: a child's peak memory is never less than its parent's size."""
    call = f"import pathlib, {module}; {module}.{what}(pathlib.Path({str(folder / name)!r}), *{args})"
    subprocess.run([sys.executable, "-c", call], cwd=HERE, check=True)
    return folder / name


def peers(folder: Path, book: Path) -> Iterator[tuple[str, Command]]:
    yield "openpyxl, load and save", [*PEER, "openpyxl", "out", book]
    if soffice := shutil.which("soffice"):
        (folder / "profile/user").mkdir(parents=True)
        (folder / "profile/user/registrymodifications.xcu").write_text(_ALWAYS_RECALCULATE)
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        command: Command = [soffice, profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", book]
        measure(command, folder)  # Its first start builds the profile.
        yield "LibreOffice, recalculate and save", command
    if importlib.util.find_spec("ironcalc"):
        yield "`ironcalc`, recalculate and save", [*PEER, "ironcalc", "out", book]


def one(folder: Path, runs: int) -> None:
    book, other = make(folder, "complete", "a.xlsx", 0), make(folder, "complete", "b.xlsx", 1000)
    fill: dict[str, Command] = {"`fill`": [*OURS, "fill", book, "-o", "out"]}
    table("One workbook", fill | dict(peers(folder, book)), folder, runs)
    if importlib.util.find_spec("formulas"):
        slow: Command = [*PEER, "formulas", "out", book]
        table("One workbook, one run", fill | {"`formulas`, recalculate and save": slow}, folder, 1)
    others: dict[str, Command] = {
        "`check`": [*OURS, "check", book],
        "`summary`": [*OURS, "summary", book],
        "`diff`, ten inputs changed": [*OURS, "diff", book, make(folder, "complete", "c.xlsx", 10)],
        "`diff`, every input changed": [*OURS, "diff", book, other],
        "`summary --uncertainty`, 100,000 draws": [*OURS, "summary", book, "--uncertainty"],
    }
    table("Other commands", fill | others, folder, runs)
    starts = {
        "Python with click alone": [sys.executable, "-c", "import click"],
        "`--help`": [*OURS, "--help"],
    }
    table("Start", starts, folder, 3 * runs)


def many(folder: Path, runs: int) -> None:
    book = make(folder, "complete", "a.xlsx", 0)
    for count in (35, 350):
        (folder / str(count)).mkdir()
        for number in range(count):
            shutil.copy(book, folder / f"{count}/{number}.xlsx")
    commands: dict[str, Command] = {
        "openpyxl, 35 workbooks, one core": [*PEER, "openpyxl", "out", *(folder / "35").iterdir()],
        "`fill`, 35 workbooks, two cores": [*OURS, "fill", "35", "-o", "out", "--jobs", "2"],
        "`fill`, 350 workbooks, two cores": [*OURS, "fill", "350", "-o", "out", "--jobs", "2"],
    }
    table("Many workbooks, one run", commands, folder, 1)


def large(folder: Path, runs: int) -> None:
    sizes: dict[str, Command] = {
        f"`fill`, a list of {count:,} rows": [
            *OURS,
            "fill",
            make(folder, "areas", f"{count}.xlsx", count),
            "-o",
            "out",
        ]
        for count in (1_000, 10_000)
    }
    table("Ten times the cells, one run", sizes, folder, 1)
    stands, weather = make(folder, "stands", "stands.xlsx", 96 * 27), make(folder, "weather", "weather.csv")
    france: dict[str, Command] = {
        "`import`, 30 stations × 8,760 hours": [
            *OURS,
            "import",
            weather,
            "--into",
            stands,
            "-o",
            "france.xlsx",
        ],
        "`fill`, 96 departments × 27 species": [*OURS, "fill", "france.xlsx", "-o", "out"],
    }
    table("France's size, one run", france, folder, 1)


def combustion(folder: Path, runs: int) -> None:
    book, long = (make(folder, "combustion", f"{count}.xlsx", count) for count in (300, 3_000))
    fill: dict[str, Command] = {"`fill`, 300 rows": [*OURS, "fill", book, "-o", "out"]}
    bare: dict[str, Command] = {"openpyxl, load and save": [*PEER, "openpyxl", "out", book]}
    table("Fuel combustion", bare | fill, folder, runs)
    longer: dict[str, Command] = {"`fill`, 3,000 rows": [*OURS, "fill", long, "-o", "out"]}
    table("Fuel combustion, ten times the rows", fill | longer, folder, min(runs, 3))


def balances(folder: Path, runs: int) -> None:
    def importing(years: int, countries: int = 1) -> Command:
        download = make(
            folder, "download", f"{years}-{countries}.csv.gz", years, countries, module="balances"
        )
        return [*OURS, "import", download, "--country", "SI", "-o", "out"]

    one_year = importing(1)
    subprocess.run([*one_year, "-o", "imported.xlsx"], cwd=folder, check=True, capture_output=True)
    commands: dict[str, Command] = {
        "`fill`, a full `ipcc1996` workbook": [
            *OURS,
            "fill",
            make(folder, "complete", "a.xlsx", 0),
            "-o",
            "out",
        ],
        "`fill`, the imported workbook": [*OURS, "fill", "imported.xlsx", "-o", "out"],
        "`import`, one balance": one_year,
    }
    table("An energy balance", commands, folder, runs)
    years = {
        "`import`, one year": one_year,
        "35 years": importing(35),
        "35 years, out of a download of 40 countries": importing(35, 40),
    }
    table("More balances, one run", years, folder, 1)


def own_data(folder: Path, runs: int) -> None:
    sizes = {
        "`fill`, one input changed": 0,
        "With 200,000 cells on a tab of the expert's": 200_000,
        "With 1,000,000": 1_000_000,
    }
    sources = make(folder, "complete", "a.xlsx", 0).name, make(folder, "complete", "b.xlsx", 1).name
    commands: dict[str, Command] = {}
    for name, cells in sizes.items():
        book = make(folder, "edited", f"{cells}.xlsx", *sources, cells, module="own_tab")
        commands[name] = [*OURS, "fill", book, "-o", "out"]
    table("The expert's own data", commands, folder, runs)


PARTS: dict[str, Callable[[Path, int], None]] = {
    "one": one,
    "many": many,
    "own-data": own_data,
    "large": large,
    "combustion": combustion,
    "balances": balances,
}


@click.command(help=__doc__)
@click.argument("parts", nargs=-1, type=click.Choice(list(PARTS)))
@click.option("--runs", default=11, help="How many runs each median is taken from.")
@click.option("--submission", multiple=True, type=click.Path(exists=True, resolve_path=True, path_type=Path))
def main(parts: Sequence[str], runs: int, submission: Sequence[Path]) -> None:
    for package in (worksheets, worksheet_engine):  # As an installed package is.
        compileall.compile_dir(package.__path__[0], quiet=1)
    for part in parts or PARTS:
        with tempfile.TemporaryDirectory() as folder:
            PARTS[part](Path(folder), runs)
    if submission:
        with tempfile.TemporaryDirectory() as folder:
            imports: dict[str, Command] = {
                own.stem: [*OURS, "import", own, "-o", "out"] for own in submission
            }
            table("`import`", imports, Path(folder), runs)


if __name__ == "__main__":
    main()
