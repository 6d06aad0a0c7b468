"""Listens, serves until it is stopped, and leaves nothing behind."""

from __future__ import annotations

import errno
import gc
import ipaddress
import logging
import signal
import socket
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

from waitress.server import create_server

from worksheet_engine.errors import InputError

from ..paths.reader import BookReader
from .app import create_app
from .guards import OwnHosts
from .large_uploads import LingeringChannel
from .limits import Limits
from .scratch_folder import scratch_folder
from .site import Site
from .wording import web_phrase

LIMITS = Limits()
# A request that waits for its job holds a thread. There are fewer threads than places in the queue,
# so that such a request waits for its turn and is never refused.
_THREADS = 16
_REPEAT_SECONDS = 1.0
# A closed terminal sends SIGHUP. On Windows, Ctrl+Break sends SIGBREAK.
_STOP_SIGNALS = [
    getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)
]


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host.strip("[]"), port), family=family, backlog=128)
    except (OSError, TypeError, UnicodeError) as error:
        causes = {errno.EADDRINUSE: "port-in-use", errno.EACCES: "port-forbidden"}
        name = causes.get(getattr(error, "errno", 0), "no-such-host")
        raise InputError(web_phrase(name, host=host, port=port, other=port % 65535 + 1)) from None


def is_open(listener: socket.socket) -> bool:
    """Whether other computers can reach it."""
    return not ipaddress.ip_address(listener.getsockname()[0]).is_loopback


def address_of(listener: socket.socket) -> str:
    """Where a browser on this computer finds it."""
    number, port, *_ = listener.getsockname()
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(number, number)
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def serve(
    listener: socket.socket,
    host: str,
    reader: BookReader,
    ready: Callable[[], None],
    log: Callable[[object], None],
) -> None:
    """The last thing that a process does: it returns once its files are deleted.

    `log` hears of unexpected faults.
    """
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # Waiting in line is no fault.
    with suppress(KeyboardInterrupt), scratch_folder() as root, _stopped_by_signals():
        site = Site(root, reader, LIMITS, log)
        server: Any = create_server(
            create_app(site, OwnHosts(host, is_open(listener))),
            sockets=[listener],
            threads=_THREADS,
            max_request_body_size=LIMITS.request_bytes + 1,
            ident="worksheets",
            log_socket_errors=False,
        )
        server.channel_class = LingeringChannel
        gc.collect()
        gc.freeze()  # The modules and the catalog stay until the end.
        threading.Thread(target=server.run, daemon=True).start()
        ready()
        site.worker.run()


@contextmanager
def _stopped_by_signals() -> Iterator[None]:
    """Afterwards they are ignored, so that a second one cannot cut the deletion short."""

    def stop(number: int, frame: object) -> None:
        # An exception is lost in a finalizer, and in some libraries. So the signal is sent again.
        again = threading.Timer(_REPEAT_SECONDS, signal.raise_signal, (number,))
        again.daemon = True
        again.start()
        raise KeyboardInterrupt

    for number in _STOP_SIGNALS:
        is_under_nohup = number.name == "SIGHUP" and signal.getsignal(number) == signal.SIG_IGN
        if not is_under_nohup:
            signal.signal(number, stop)
    try:
        yield
    finally:
        for number in _STOP_SIGNALS:
            signal.signal(number, signal.SIG_IGN)
