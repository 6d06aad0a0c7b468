"""How the command runs: its start, and what it says when it cannot go on."""

from __future__ import annotations

import codecs
import gc
import os
import sys
from typing import Any

import click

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


def _import_openpyxl() -> None:
    """It would bring numpy with it, which takes a tenth of a fill and which few commands use."""
    if "numpy" not in sys.modules:
        sys.modules["numpy"] = None  # type: ignore[assignment]
        try:
            import openpyxl  # noqa: F401
        finally:
            del sys.modules["numpy"]


class Command(click.Command):
    def invoke(self, context: click.Context) -> Any:
        _import_openpyxl()
        return super().invoke(context)


class Main(click.Group):
    def invoke(self, context: click.Context) -> Any:
        try:
            return super().invoke(context)
        except (click.ClickException, click.exceptions.Exit, click.Abort, BrokenPipeError):
            raise
        except KeyboardInterrupt:
            click.echo("\nStopped. The files written so far are whole.", err=True)
            context.exit(130)
        except Exception as error:
            from worksheet_engine.errors import explained

            if os.environ.get("WORKSHEETS_TRACEBACK"):
                raise
            click.echo(f"error: {explained(error)}", err=True)
            context.exit(2)

    def list_commands(self, context: click.Context) -> list[str]:
        return list(self.commands)
