"""The commands that answer a question about workbooks, and change none."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import groupby, zip_longest
from pathlib import Path
from typing import TYPE_CHECKING

import click

from . import options
from .language import file_lang_option, lang_option, said
from .startup import Command

if TYPE_CHECKING:
    from worksheet_engine.calculation.book import Book

    from ..results.records import Record


@click.command(cls=Command)
@options.files
@options.formats("text", "json")
@options.strict
@lang_option()
@options.reader_options
def check(files: tuple[str, ...], format: str | None, strict: bool, lang: str | None) -> None:
    """Print the findings, and write nothing.

    Several years of one country are also checked against each other.
    """
    from ..jobs.check import check_books
    from ..results.csv_and_json import as_json
    from ..wording.phrases import counted
    from .terminal import CommandRun, echo, emit, file_heading

    run = CommandRun(strict)
    books = run.books(files, errors_shown=False)
    if format == "json":
        all_findings = list(check_books(books, lang or "en"))
        run.levels.update(finding.level for finding in all_findings)
        emit(as_json(map(vars, all_findings)), None)
    else:
        findings = check_books(books, run.lang)
        for (file, year), of_book in groupby(findings, lambda finding: (finding.file, finding.year)):
            run.print_findings(list(of_book), file_heading(file, year), err=False)
        echo(counted(run.done, "checked-workbook", tally=run.tally)(run.lang))
    run.finish()


@click.command(cls=Command)
@options.files
@options.formats("csv", "json", "xlsx")
@click.option("--all", "empty_too", is_flag=True, help="Empty cells too.")
@options.output("The default is standard output.")
@lang_option("The language of findings.")
@options.reader_options
def export(
    files: tuple[str, ...], format: str | None, empty_too: bool, output: str | None, lang: str | None
) -> None:
    """Write the cells as a table."""
    from ..paths.table_files import EXPORT_TAB
    from ..results.records import EXPORT, cells
    from .terminal import CommandRun, chosen_format, emit_table

    run = CommandRun()
    format = chosen_format(format, output, ("csv", "json", "xlsx"), files)
    records = (record for book in run.books(files) for record in cells(book, empty_too))
    emit_table(format, EXPORT_TAB, EXPORT, records, output)
    run.finish()


class _CommandWithGwp(Command):
    def parse_args(self, context: click.Context, args: list[str]) -> list[str]:
        """`--gwp` may stand alone, even before a file's name."""
        completed = []
        for argument, following in zip_longest(args, args[1:], fillvalue=""):
            is_bare = argument == "--gwp" and not re.fullmatch(r"(?i)[A-Z]AR|AR\d+", following)
            completed.append("--gwp=AR5" if is_bare else argument)
        return super().parse_args(context, completed)


_gwp_option = click.option(
    "--gwp", metavar="[SET]", help="CO2 equivalents, by SAR, AR4, AR5 (the default) or AR6."
)


@click.command(cls=_CommandWithGwp)
@options.files
@options.formats("table", "csv", "json", "xlsx")
@_gwp_option
@click.option("--uncertainty", is_flag=True, help="95% intervals, by error propagation and by Monte Carlo.")
@options.monte_carlo_options
@options.output("The default is standard output.")
@lang_option()
@options.reader_options
def summary(
    files: tuple[str, ...],
    format: str | None,
    gwp: str | None,
    uncertainty: bool,
    draws: int,
    seed: int,
    output: str | None,
    lang: str | None,
) -> None:
    """Print emissions by worksheet and substance."""
    from ..paths.table_files import SUMMARY_TAB
    from ..results.records import emission_columns, emissions
    from .terminal import CommandRun, chosen_format, emit, emit_table

    run = CommandRun()
    format = chosen_format(format, output, ("table", "json", "csv", "xlsx"), files)
    gwp = gwp.upper() if gwp else None
    books = run.books(files)
    if format == "table":
        emit(_summary_tables(books, gwp, uncertainty, draws, seed, run.lang), output, is_data=False)
        run.finish()
    if gwp:
        books = _with_caveats_on_stderr(books, gwp)
    columns = emission_columns(gwp)
    records: Iterator[Record]
    if uncertainty:
        from ..results.intervals import COLUMNS, interval_records

        columns += COLUMNS
        records = (
            record for book in books for record in interval_records(book, draws, seed, gwp, lang or "en")
        )
    else:
        records = (record for book in books for record in emissions(book, gwp))
    emit_table(format, SUMMARY_TAB, columns, records, output)
    run.finish()


def _with_caveats_on_stderr(books: Iterable[Book], gwp: str) -> Iterator[Book]:
    """Data has no place for a caveat. Each is said once, however many books call for it."""
    from ..results.gwp_caveats import gwp_caveats
    from .terminal import tell

    told = set()
    for book in books:
        for caveat in gwp_caveats(book, gwp):
            if caveat not in told:
                told.add(caveat)
                tell("note", caveat)
        yield book


def _summary_tables(
    books: Iterable[Book], gwp: str | None, uncertainty: bool, draws: int, seed: int, lang: str
) -> Iterator[str]:
    from ..results.plain_text import intervals_text, totals_text
    from .terminal import title

    for position, book in enumerate(books):
        separator = "\n" if position else ""
        yield f"{separator}{title(book)}\n{totals_text(book, gwp, lang)}\n"
        if uncertainty:
            from ..results.intervals import headline, intervals

            shown = headline(intervals(book, draws, seed, gwp))
            if shown:
                yield f"\n{intervals_text(book, shown, draws, lang)}\n"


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
@lang_option()
@options.reader_options
def diff(
    old: str,
    new: str,
    format: str | None,
    output: str | None,
    consequences: bool,
    rtol: float,
    atol: float,
    year: int | None,
    lang: str | None,
) -> None:
    """Show what changed, and what it did to the totals.

    Exit status: 0 no differences; 1 differences; 2 errors in the data, or could not run.
    """
    from ..jobs.diff import compare_files, format_of
    from .terminal import CommandRun, echo, emit, file_heading, usage_error

    format = format or format_of(output)
    if format == "xlsx" and not output:
        raise usage_error("comparison-needs-file")
    differences = compare_files(old, new, options.reader(), rtol, atol, year, lang)
    if output and output != "-":
        differences.write(output, format, consequences)
        echo(said("wrote" if differences else "wrote-no-differences", file=output), err=True)
    else:
        emit([differences.render(format, consequences)], None, is_data=format != "text")
    for file, of_file in groupby(differences.findings, lambda finding: finding.file):
        CommandRun().print_findings(list(of_file), file_heading(file))
    click.get_current_context().exit(1 if differences else 0)


@click.command(cls=Command)
@click.argument("file")
@click.argument("address")
@click.option("--depth", type=click.IntRange(0), metavar="N", help="Go no more than N steps down.")
@options.series_year
@lang_option()
@options.reader_options
def explain(file: str, address: str, depth: int | None, year: int | None, lang: str | None) -> None:
    """Show one cell's calculation, down to inputs and sources.

    ADDRESS is worksheet/row/column, such as reference/crude-oil/P, or a cell such as "'1-1 s3'!H12".
    """
    from worksheet_engine.analysis.explain import explain as explain_cell
    from worksheet_engine.analysis.explain import find_cell

    from ..results.messages import alerts
    from .terminal import CommandRun, echo

    book = options.reader().one(file, year)
    cell = find_cell(book, address)
    run = CommandRun()
    echo(str(explain_cell(book, cell, depth, run.lang)))
    run.print_findings(alerts(book, run.lang))
    run.finish()


@click.command(cls=_CommandWithGwp)
@options.files
@options.output("The page to write.", required=True, metavar="FILE.html")
@file_lang_option("The default is the workbook's language.")
@_gwp_option
@options.monte_carlo_options
@options.reader_options
def report(
    files: tuple[str, ...], output: str, lang: str | None, gwp: str | None, draws: int, seed: int
) -> None:
    """Write a report for people, as one self-contained page."""
    from ..jobs.report import write_report
    from ..results.records import DEFAULT_GWP
    from .terminal import CommandRun, echo

    run = CommandRun()
    write_report(run.books(files), Path(output), lang, (gwp or DEFAULT_GWP).upper(), draws, seed)
    echo(said("wrote", file=output))
    run.finish()


COMMANDS = (check, export, summary, diff, explain, report)
