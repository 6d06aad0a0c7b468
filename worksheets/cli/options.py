"""The options that commands share. Some are stored in click's context, and not passed to the command."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

if TYPE_CHECKING:
    from ..paths.reader import BookReader

F = TypeVar("F", bound=Callable[..., Any])
_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)


def _store(context: click.Context, option: click.Parameter, value: Any) -> None:
    values = context.meta.setdefault(f"worksheets.{option.name}", [])
    if isinstance(value, tuple):
        values.extend(value)
    elif value is not None:
        values.append(value)


def _stored_values(name: str) -> list[Any]:
    """`--catalog` may be given both before and after the name of the command."""
    return list(click.get_current_context().meta.get(f"worksheets.{name}", ()))


def stored_value(name: str, default: Any = None) -> Any:
    values = _stored_values(name)
    return values[0] if values else default


def _warn(lang: str, text: str) -> None:
    from ..wording.phrases import with_level

    click.echo(with_level("warning", text, lang), err=True)


def reader() -> BookReader:
    from ..paths.reader import BookReader
    from .language import terminal_language

    folders = tuple(_stored_values("catalog"))
    lang = terminal_language()
    return BookReader(folders, stored_value("decimal"), tell=partial(_warn, lang), user_lang=lang)


def _stored_option(*names: str, **settings: Any) -> Callable[[F], F]:
    return click.option(*names, expose_value=False, callback=_store, **settings)


def catalog_option(command: F) -> F:
    help = "A folder of your own worksheet declarations."
    return _stored_option("--catalog", multiple=True, type=_FOLDER, metavar="DIR", help=help)(command)


def reader_options(command: F) -> F:
    help = "The decimal mark, for numbers such as 1,200."
    decimal_option = _stored_option("--decimal", type=click.Choice([",", "."]), help=help)
    return catalog_option(decimal_option(command))


def progress_option(command: F) -> F:
    help = "Show progress. The default is to, on a terminal."
    return _stored_option("--progress/--no-progress", default=None, help=help)(command)


def output(help: str, required: bool = False, metavar: str = "FILE") -> Callable[[F], F]:
    return click.option("-o", "--output", required=required, metavar=metavar, help=help)


def formats(*names: str) -> Callable[[F], F]:
    help = f"The default is {names[0]}, or what the output's name ends in."
    return click.option("--format", type=click.Choice(names), help=help)


def monte_carlo_options(command: F) -> F:
    seed = click.option("--seed", default=0, show_default=True, help="The seed of the random draws.")
    draws = click.option("--draws", default=100_000, show_default=True, help="How many Monte Carlo draws.")
    return draws(seed(command))


files = click.argument("files", nargs=-1, required=True, metavar="FILE...")
strict = click.option("--strict", is_flag=True, help="Exit with 1 on warnings too.")
series_year = click.option("--year", type=int, help="The year to take from a series.")
