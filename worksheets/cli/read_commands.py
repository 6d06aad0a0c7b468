"""The commands that answer a question about workbooks, and change none."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

import click

from . import options
from .startup import Command


@click.command(cls=Command)
@options.files
@options.formats("text", "json")
@options.strict
@options.reading
def check(files: tuple[str, ...], format: str | None, strict: bool) -> None:
    """Print the findings, and write nothing.

    Several years of one country are also checked against each other.
    """
    from ..jobs.check import check_books
    from ..results.csv_and_json import as_json
    from ..results.plain_text import counted
    from .terminal import CommandRun, echo, emit

    run = CommandRun(strict)
    found = check_books(run.books(files, errors_shown=False))
    if format == "json":
        listed = list(found)
        run.levels.update(own.level for own in listed)
        emit(as_json(map(vars, listed)), None)
    else:
        for (file, year), own in groupby(found, lambda own: (own.file, own.year)):
            run.findings(list(own), f"{file}{f' ({year})' if year else ''}:", err=False)
        echo(f"Checked {counted(run.done, 'workbook')}: {run.tally}.")
    run.finish()


@click.command(cls=Command)
@options.files
@options.formats("csv", "json")
@click.option("--all", "empty_too", is_flag=True, help="Empty cells too.")
@options.output("The default is standard output.")
@options.reading
def export(files: tuple[str, ...], format: str | None, empty_too: bool, output: str | None) -> None:
    """Write the cells as a table."""
    from ..results.csv_and_json import as_csv, as_json
    from ..results.records import EXPORT, cells
    from .terminal import CommandRun, chosen_format, emit

    run, format = CommandRun(), chosen_format(format, output, ("csv", "json"), files)
    records = (record for book in run.books(files) for record in cells(book, empty_too))
    emit(as_json(records) if format == "json" else as_csv(EXPORT, records), output)
    run.finish()


class _WithGwp(Command):
    def parse_args(self, context: click.Context, args: list[str]) -> list[str]:
        """`--gwp` may stand alone, even before a file's name."""
        following = [*args[1:], ""]
        bare = [
            a == "--gwp" and not re.fullmatch(r"(?i)[A-Z]AR|AR\d+", b)
            for a, b in zip(args, following, strict=False)
        ]
        return super().parse_args(
            context, ["--gwp=AR5" if alone else a for a, alone in zip(args, bare, strict=True)]
        )


_gwp = click.option("--gwp", metavar="[SET]", help="CO2 equivalents, by SAR, AR4, AR5 (the default) or AR6.")


@click.command(cls=_WithGwp)
@options.files
@options.formats("table", "csv", "json")
@_gwp
@click.option("--uncertainty", is_flag=True, help="95% intervals, by error propagation and by Monte Carlo.")
@options.drawing
@options.output("The default is standard output.")
@options.reading
def summary(
    files: tuple[str, ...],
    format: str | None,
    gwp: str | None,
    uncertainty: bool,
    draws: int,
    seed: int,
    output: str | None,
) -> None:
    """Print emissions by worksheet and substance."""
    from ..results import plain_text as texts
    from ..results import records
    from ..results.csv_and_json import as_csv, as_json
    from .terminal import CommandRun, chosen_format, emit, title

    run, format, gwp = (
        CommandRun(),
        chosen_format(format, output, ("table", "json", "csv"), files),
        gwp and gwp.upper(),
    )
    columns = records.EMISSIONS + records.EQUIVALENTS * bool(gwp)
    if uncertainty:
        from ..results.intervals import COLUMNS, headline, interval_records, intervals

    def tables() -> Iterator[str]:
        for number, book in enumerate(run.books(files)):
            yield "\n" * bool(number) + f"{title(book)}\n{texts.totals_text(book, gwp)}\n"
            if uncertainty and (found := headline(intervals(book, draws, seed, gwp))):
                yield f"\n{texts.intervals_text(book, found, draws)}\n"

    lines = (
        record
        for book in run.books(files)
        for record in (
            interval_records(book, draws, seed, gwp) if uncertainty else records.emissions(book, gwp)
        )
    )
    if format == "table":
        emit(tables(), output, is_data=False)
    elif format == "json":
        emit(as_json(lines), output)
    else:
        emit(as_csv(columns + COLUMNS if uncertainty else columns, lines), output)
    run.finish()


@click.command(cls=Command)
@click.argument("old")
@click.argument("new")
@options.formats("text", "csv", "json", "xlsx", "html")
@options.output("The default is standard output.")
@click.option("--all", "consequences", is_flag=True, help="List the consequences in the text form too.")
@click.option(
    "--rtol", default=1e-9, show_default=True, help="Ignore differences this small beside the value."
)
@click.option("--atol", default=1e-12, show_default=True, help="Ignore differences this small.")
@options.series_year
@options.reading
def diff(
    old: str,
    new: str,
    format: str | None,
    output: str | None,
    consequences: bool,
    rtol: float,
    atol: float,
    year: int | None,
) -> None:
    """Show what changed, and what it did to the totals.

    Exit status: 0 no differences; 1 differences; 2 errors in the data, or could not run.
    """
    from ..jobs.diff import compare_files, format_of
    from .terminal import CommandRun, echo, emit

    format = format or format_of(output)
    if format == "xlsx" and not output:
        raise click.UsageError("--format xlsx needs a file to write: add -o changes.xlsx")
    found = compare_files(old, new, options.reader(), rtol, atol, year)
    if output and output != "-":
        found.write(output, format, consequences)
        echo(f"Wrote {output}{'' if found else ' (no differences)'}", err=True)
    else:
        emit([found.render(format, consequences)], None, is_data=format != "text")
    for file, own in groupby(found.findings, lambda own: own.file):
        CommandRun().findings(list(own), f"{file}:")
    click.get_current_context().exit(int(bool(found)))


@click.command(cls=Command)
@click.argument("file")
@click.argument("address")
@click.option("--depth", type=click.IntRange(0), metavar="N", help="Go no more than N steps down.")
@options.series_year
@options.reading
def explain(file: str, address: str, depth: int | None, year: int | None) -> None:
    """Show one cell's calculation, down to inputs and sources.

    ADDRESS is worksheet/row/column, such as reference/crude-oil/P, or a cell such as "'1-1 s3'!H12".
    """
    from worksheet_engine.analysis import explain as explaining

    from ..results.messages import alerts
    from .terminal import CommandRun, echo

    book, run = options.reader().one(file, year), CommandRun()
    echo(str(explaining.explain(book, explaining.find_cell(book, address), depth)))
    run.findings(alerts(book))
    run.finish()


@click.command(cls=_WithGwp)
@options.files
@options.output("The page to write.", required=True, metavar="FILE.html")
@options.lang("The default is the workbook's language.")
@_gwp
@options.drawing
@options.reading
def report(
    files: tuple[str, ...], output: str, lang: str | None, gwp: str | None, draws: int, seed: int
) -> None:
    """Write a report for people, as one self-contained page."""
    from ..pages.report import write_report
    from ..results.records import DEFAULT_GWP
    from .terminal import CommandRun, echo

    run = CommandRun()
    write_report(run.books(files), Path(output), lang, (gwp or DEFAULT_GWP).upper(), draws, seed)
    echo(f"Wrote {output}")
    run.finish()


COMMANDS = (check, export, summary, diff, explain, report)
