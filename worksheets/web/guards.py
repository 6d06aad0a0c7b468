"""Keeps other sites away from the page, and the page away from other sites."""

from __future__ import annotations

import ipaddress
import re
import socket
from typing import NamedTuple

from flask import Response, g, request

from .site import site
from .wording import Refusal

_HOST = re.compile(r"(?:\[(?P<ipv6>[0-9a-f:.]+)\]|(?P<name>[\w.-]+))(?::[0-9]{1,5})?")
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'{charts}; img-src 'self'; connect-src 'self'; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "Cross-Origin-Resource-Policy": "same-origin",
    # With `no-referrer`, browsers would send our own forms with the origin `null`.
    "Referrer-Policy": "same-origin",
}


class OwnHosts(NamedTuple):
    """`named` is the value of `--host`. A server that `is_open` can be reached from other computers."""

    named: str
    is_open: bool

    def include(self, header: str) -> bool:
        """Another site can point a name of its own at this computer. It cannot do so with a number."""
        match = _HOST.fullmatch(header.lower())
        if not match:
            return False
        host = match["ipv6"] or match["name"]
        try:
            return ipaddress.ip_address(host).is_loopback or self.is_open
        except ValueError:
            computer = socket.gethostname().lower()
            on_the_network = (computer, f"{computer}.local") if self.is_open else ()
            return host in ("localhost", self.named.lower(), *on_the_network)


def refuse_foreign(hosts: OwnHosts) -> None:
    host = request.headers.get("Host", "")
    if not hosts.include(host):
        raise Refusal(403, "foreign-host")
    own_origin = f"http://{host}".lower()
    if request.headers.get("Origin", own_origin).lower() != own_origin:
        raise Refusal(403, "foreign-origin")
    # An image or a link on another site comes with no `Origin`. Such a link may only open the first page.
    if request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site") and request.path != "/":
        raise Refusal(403, "foreign-origin")


def refuse_large() -> None:
    limits = site().limits
    if (request.content_length or 0) > limits.request_bytes:
        raise Refusal(413, "too-large", **limits.stated)


def add_headers(response: Response) -> Response:
    # The SVG that matplotlib draws has its styles inline.
    charts = " 'unsafe-inline'" if g.get("has_charts") else ""
    response.headers.update(_HEADERS)
    response.headers["Content-Security-Policy"] = _POLICY.format(charts=charts)
    if request.endpoint not in ("static", "report_style"):
        response.headers["Cache-Control"] = "no-store"
    return response
