"""Refuses an upload that is too large as soon as its size is known, in a way that the sender can read.

waitress would answer in bare English and close at once. A browser that is still sending then shows
"connection reset", and not the answer.
"""

from __future__ import annotations

import socket
import threading
import time
from contextlib import suppress

from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.utilities import RequestEntityTooLarge

_LINGER_SECONDS = 30
_SILENCE_SECONDS = 5
_CHUNK_BYTES = 1 << 20


class _Parser(HTTPRequestParser):
    """Hands a request that is too large to the application, which refuses it by its length."""

    is_too_large = False

    def received(self, data: bytes) -> int:
        consumed = super().received(data)
        if not isinstance(self.error, RequestEntityTooLarge):
            return consumed
        self.is_too_large = True
        self.error = None
        self.expect_continue = False
        self.headers = {
            **self.headers,
            "CONTENT_LENGTH": str(self.adj.max_request_body_size),
            "CONNECTION": "close",
        }
        return len(data)


class LingeringChannel(HTTPChannel):
    """After such a refusal, reads and drops what is still being sent."""

    parser_class = _Parser
    _lingers = False

    def service(self) -> None:
        self._lingers = getattr(self.requests[0], "is_too_large", False)
        super().service()

    def handle_close(self) -> None:
        if self._lingers and self.socket:
            self._lingers = False
            with suppress(OSError):
                threading.Thread(target=_drop_the_rest, args=(self.socket.dup(),), daemon=True).start()
        super().handle_close()


def _drop_the_rest(connection: socket.socket) -> None:
    deadline = time.monotonic() + _LINGER_SECONDS
    with connection, suppress(OSError):
        connection.settimeout(_SILENCE_SECONDS)
        connection.shutdown(socket.SHUT_WR)
        while connection.recv(_CHUNK_BYTES) and time.monotonic() < deadline:
            pass
