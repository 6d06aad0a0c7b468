"""How the command runs: its start, and what it says when it cannot go on."""

from __future__ import annotations

import codecs
import gc
import os
import sys
from typing import Any

import click

from .language import refuse_unknown_language, said, terminal_language

# What a Windows console cannot show becomes the nearest that it can.
_PLAINER = {
    "→": "->",
    "−": "-",
    "│": "|",
    "├": "+",
    "└": "`",
    "─": "-",
    "≈": "~",
    "≠": "/=",
    "γ": "gamma",
    "Σ": "sum",
}


def _plainer(error: UnicodeError) -> tuple[str, int]:
    import unicodedata

    if not isinstance(error, UnicodeEncodeError):
        raise error
    letter = error.object[error.start]
    bare = unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode()
    return _PLAINER.get(letter) or bare or "?", error.start + 1


def start() -> None:
    codecs.register_error("plainer", _plainer)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="plainer")
    # Nearly all that a run makes lives until its end, so looking for garbage early is wasted.
    gc.set_threshold(400_000, 5, 5)


class _NoNumpyForOpenpyxl:
    """An import hook. openpyxl would bring numpy with it, which takes a fifth of a fill, to no purpose."""

    @staticmethod
    def find_spec(name: str, path: object = None, target: object = None) -> None:
        openpyxl = sys.modules.get("openpyxl")
        is_being_imported = openpyxl is not None and not hasattr(openpyxl, "load_workbook")
        if name == "numpy" and is_being_imported:
            raise ModuleNotFoundError(name)


class Command(click.Command):
    def invoke(self, context: click.Context) -> Any:
        if _NoNumpyForOpenpyxl not in sys.meta_path:
            sys.meta_path.insert(0, _NoNumpyForOpenpyxl)
        refuse_unknown_language()
        return super().invoke(context)


class Main(click.Group):
    def invoke(self, context: click.Context) -> Any:
        try:
            return super().invoke(context)
        except (click.ClickException, click.exceptions.Exit, click.Abort, BrokenPipeError):
            raise
        except KeyboardInterrupt:
            click.echo("\n" + said("stopped"), err=True)
            context.exit(130)
        except Exception as error:
            from worksheet_engine.errors import explained

            from ..wording.phrases import with_level

            if os.environ.get("WORKSHEETS_TRACEBACK"):
                raise
            lang = terminal_language()
            click.echo(with_level("error", explained(error, lang), lang), err=True)
            context.exit(2)

    def list_commands(self, context: click.Context) -> list[str]:
        return list(self.commands)
