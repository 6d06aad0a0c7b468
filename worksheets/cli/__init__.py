"""The `worksheets` command. Each command imports what it needs when it runs, so that `--help` is quick."""

from __future__ import annotations

import gc

import click

from .. import __version__
from . import read_commands, serve_command, write_commands
from .options import catalog_option
from .startup import Main, start


@click.group(cls=Main, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(__version__, prog_name="worksheets")
@catalog_option
def cli() -> None:
    """Emission inventory worksheets: hand out Excel templates, fill them, compare them.

    \b
      worksheets serve
      worksheets template -o blank.xlsx
      worksheets fill returned.xlsx
      worksheets diff last.xlsx this.xlsx

    Exit status: 0 done; 1 errors in the data (diff: differences); 2 could not run.

    En français : définissez la variable d'environnement WORKSHEETS_LANG=fr.
    """


for command in (*serve_command.COMMANDS, *write_commands.COMMANDS, *read_commands.COMMANDS):
    cli.add_command(command)


def main() -> None:
    start()
    try:
        cli(prog_name="worksheets")
    finally:
        gc.freeze()  # Or Python would walk through every cell once more as it exits.
