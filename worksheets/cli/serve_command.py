"""The command that starts the local page."""

from __future__ import annotations

import os
import threading
from contextlib import suppress
from functools import partial

import click

from . import options
from .language import terminal_language
from .startup import Command


def _log(lang: str, fault: object) -> None:
    """It is called from any thread, and click's context is the main thread's alone."""
    import traceback

    from worksheet_engine.errors import explained

    from ..wording.phrases import with_level
    from .terminal import echo

    if isinstance(fault, Exception) and os.environ.get("WORKSHEETS_TRACEBACK"):
        traceback.print_exception(fault)
    text = explained(fault, lang) if isinstance(fault, Exception) else str(fault)
    echo(with_level("error", text, lang), err=True)


def _open_browser(address: str) -> None:
    import webbrowser

    with suppress(webbrowser.Error, OSError):  # The address has been printed.
        webbrowser.open(address)


@click.command(cls=Command)
@click.option("--host", default="127.0.0.1", show_default=True, help="Another one lets other computers in.")
@click.option(
    "--port", default=8765, show_default=True, type=click.IntRange(0, 65535), help="0 is any free one."
)
@click.option("--no-browser", is_flag=True, help="Do not open the browser.")
@options.reader_options
def serve(host: str, port: int, no_browser: bool) -> None:
    """Do these jobs on a page in your browser.

    The page runs on this computer, until Ctrl+C. Its files are then deleted.
    """
    from ..web import server
    from ..web.wording import web_phrase
    from .terminal import echo

    lang = terminal_language()

    def ready() -> None:
        echo(web_phrase("serving", address=address)(lang))
        echo(web_phrase("how-to-stop")(lang))
        if not no_browser:  # Some browsers keep the call until they are closed.
            threading.Thread(target=_open_browser, args=(address,), daemon=True).start()

    listener = server.listen(host, port)
    address = server.address_of(listener)
    if server.is_open(listener):
        echo(web_phrase("no-login", host=host)(lang), err=True)
    server.serve(listener, host, options.reader(), ready, partial(_log, lang))
    with suppress(OSError):  # The terminal may be gone.
        echo(web_phrase("stopped")(lang))


COMMANDS = (serve,)
