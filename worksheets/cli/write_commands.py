"""The commands that describe the catalog and write workbooks."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import closing
from typing import TYPE_CHECKING, Any

import click

from . import options
from .language import file_lang_option, lang_option, said, terminal_language
from .startup import Command

if TYPE_CHECKING:
    from ..results.outcome import Outcome
    from .terminal import CommandRun


@click.command("list", cls=Command)
@lang_option("The language of the titles.")
@options.catalog_option
def list_(lang: str | None) -> None:
    """List the sets and their worksheets."""
    from ..results.catalog_description import LISTED, listing
    from ..results.plain_text import table
    from .terminal import echo

    catalog = options.reader().catalog
    lang = lang or terminal_language()
    worksheet_rows = [list(record.values()) for record in listing(catalog, lang)]
    set_rows = [(name, worksheet_set.title(lang)) for name, worksheet_set in catalog.sets.items()]
    echo(table([LISTED, *worksheet_rows]))
    echo("\n" + table(set_rows))


@click.command(cls=Command)
@click.argument("worksheet")
@lang_option("The language of the labels.")
@options.catalog_option
def show(worksheet: str, lang: str | None) -> None:
    """Show a worksheet's columns, formulas, defaults and sources."""
    from ..results.catalog_description import description
    from .terminal import echo

    catalog = options.reader().catalog
    for name in catalog.named(worksheet):
        echo(description(catalog, catalog.worksheets[name], lang or terminal_language()))


@click.command(cls=Command)
@click.argument("names", nargs=-1, metavar="[NAME]...")
@options.output("The workbook to write.", required=True)
@file_lang_option("The workbook's language. The default is English, or last year's.")
@click.option("--country", help="For the cover.")
@click.option("--year", type=int, help="For the cover.")
@click.option("--region", help="For the cover; it picks the factors of worksheet 1-7.")
@click.option("--unit", help="The unit of every fuel, such as kt or TJ.")
@click.option(
    "--from", "last", metavar="FILE", help="Keep last year's units, named rows, factors and sources."
)
@options.reader_options
def template(
    names: tuple[str, ...], output: str, lang: str | None, unit: str | None, last: str | None, **cover: Any
) -> None:
    """Write a blank workbook.

    NAME is a set (ipcc1996, the default; ominea; ipcc2006) or a worksheet, which brings those it links to.
    """
    from ..jobs.template import write_template
    from .terminal import CommandRun, echo

    findings = write_template(output, names, options.reader(), lang, cover, unit, last)
    run = CommandRun()
    echo(said("wrote", file=output))
    run.print_findings(findings)
    run.finish()


def _print_outcomes(run: CommandRun, outcomes: Iterable[Outcome]) -> None:
    """Print each outcome as it comes, and end with a line for each file that needs attention."""
    from ..wording.phrases import counted

    error_lines = []
    count = 0
    for outcome in outcomes:
        count += 1
        run.print_outcome(outcome)
        if outcome.errors:
            errors = counted(len(outcome.errors), "error")
            error_lines.append(
                said("marked-in", file=str(outcome.source), errors=errors, output=str(outcome.output))
            )
    is_batch = count > 1
    if is_batch:
        batch = counted(run.done, "batch-workbook", count=str(run.done), total=str(count), tally=run.tally)
        click.echo(f"\n{batch(run.lang)}", err=True)
    run.finish(error_lines if is_batch else [])


@click.command(cls=Command)
@options.files
@options.output("The default is NAME.filled.xlsx beside each file.", metavar="FILE|DIR")
@file_lang_option("The language of a workbook made from a values table.")
@options.strict
@click.option(
    "--jobs", type=click.IntRange(1), metavar="N", help="How many processes. The default is one a core."
)
@options.progress_option
@options.reader_options
def fill(
    files: tuple[str, ...], output: str | None, lang: str | None, strict: bool, jobs: int | None
) -> None:
    """Complete workbooks, and print their totals and findings.

    FILE is a workbook, a values table (worksheet,row,column,value) or a folder of them.
    """
    from ..jobs.fill import all_cores, fill_files
    from .terminal import CommandRun

    run = CommandRun(strict)
    outcomes = fill_files(files, output, options.reader(), jobs or all_cores(), lang, run.progress)
    with closing(outcomes):
        _print_outcomes(run, outcomes)


@click.command(cls=Command)
@options.files
@options.output("The workbook to write.", required=True)
@file_lang_option("The default is the first workbook's language.")
@options.strict
@options.reader_options
def merge(files: tuple[str, ...], output: str, lang: str | None, strict: bool) -> None:
    """Make one workbook of several experts' workbooks."""
    from worksheet_engine.errors import DataError

    from ..jobs.merge import merge_files
    from .terminal import CommandRun, tell

    try:
        outcome = merge_files(files, output, options.reader(), lang)
    except DataError as error:
        tell("error", error.message(terminal_language()))
        click.get_current_context().exit(1)
    _print_outcomes(CommandRun(strict), [outcome])


@click.command("import", cls=Command)
@options.files
@options.output("The default is NAME.imported.xlsx beside each file.", metavar="FILE|DIR")
@click.option("--into", metavar="FILE", help="Put the balance or the weather in a copy of this workbook.")
@click.option(
    "--year", type=int, help="The year to take of several, or that of a typical year or undated table."
)
@click.option("--sectoral", is_flag=True, help="From a CRF or CRT workbook, read Table1.A(a) too.")
@click.option("--unit", help="The unit of a file that states none.")
@click.option("--country", help="The country to take of several, or that of a file that states none.")
@click.option("--mapping", metavar="FILE", help="Your own labels of an energy balance.")
@click.option("--write-mapping", metavar="FILE", help="Write a draft of that file, unknown labels first.")
@file_lang_option("The workbook's language.")
@options.strict
@options.progress_option
@options.reader_options
def import_(files: tuple[str, ...], output: str | None, strict: bool, **chosen: Any) -> None:
    """Make a workbook of an energy balance, a CRF or CRT table, or hourly weather."""
    from ..importers.importer import ImportOptions
    from ..jobs.import_files import import_all
    from .terminal import CommandRun

    run = CommandRun(strict)
    _print_outcomes(run, import_all(files, output, options.reader(), ImportOptions(**chosen), run.progress))


COMMANDS = (list_, show, template, fill, merge, import_)
