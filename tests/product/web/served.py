"""A real `worksheets serve` on loopback, and a plain HTTP client with no cookie, token or Origin."""

import html
import http.client
import io
import os
import re
import subprocess
from contextlib import contextmanager
from typing import NamedTuple
from urllib.parse import urlsplit

from tests.support import ROOT, process, table_text

BOUNDARY = "a-boundary-of-the-tests"
MULTIPART = {"Content-Type": f"multipart/form-data; boundary={BOUNDARY}"}


def gas(terajoules, year=2020, country="Utopia"):
    """The cells of a book whose CO2 is 0.0558195 Gg for each TJ: 15.3 t C/TJ × 0.995 × 44/12."""
    cover = f"cover country value={country}\ncover year value={year}\n"
    return f"{cover}reference natural-gas unit=TJ; A={terajoules}\n"


def gas_table(*args, **options):
    return table_text(gas(*args, **options)).encode()


def multipart(files=(), **fields):
    """`files` has the field, the name and the content of each."""
    parts = [(f'name="{name.replace("_", "-")}"', str(value).encode()) for name, value in fields.items()]
    parts += [(f'name="{field}"; filename="{name}"', content) for field, name, content in files]
    start = f"--{BOUNDARY}\r\nContent-Disposition: form-data; "
    body = b"".join(f"{start}{heading}\r\n\r\n".encode() + content + b"\r\n" for heading, content in parts)
    return body + f"--{BOUNDARY}--\r\n".encode()


class Answer(NamedTuple):
    status: int
    headers: http.client.HTTPMessage
    body: bytes

    @property
    def source(self):
        return self.body.decode()

    @property
    def text(self):
        """What a reader sees, with every kind of space as one plain space."""
        return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", self.source)).split())

    @property
    def file(self):
        return io.BytesIO(self.body)

    @property
    def token(self):
        return re.search(r"/results/([\w-]+)", self.source)[1]

    def links(self, part):
        found = map(html.unescape, re.findall(r'href="([^"]*)"', self.source))
        return list(dict.fromkeys(link for link in found if part in link))


class Served:
    """`folder` is the server's folder for temporary files."""

    def __init__(self, running, folder):
        self.process = running
        self.folder = folder
        first_line = running.stdout.readline()
        assert "http://" in first_line, first_line + running.stderr.read()
        self.address = re.search(r"http://\S+(?=/)", first_line)[0]
        self.port = urlsplit(self.address).port

    def connect(self):
        return http.client.HTTPConnection("127.0.0.1", self.port, timeout=300)

    def request(self, method, path, body=None, headers=None):
        connection = self.connect()
        try:
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            answer = Answer(response.status, response.headers, response.read())
        finally:
            connection.close()
        if answer.headers.get_content_type() == "text/html":
            secrets = ("Traceback", "worksheets-page-", str(self.folder), str(ROOT))
            assert [secret for secret in secrets if secret in answer.source] == []
        return answer

    def get(self, path, headers=None):
        return self.request("GET", path, headers=headers)

    def post(self, path, files=(), headers=None, **fields):
        return self.request("POST", path, multipart(files, **fields), MULTIPART | (headers or {}))

    def finished(self, path, headers=None):
        """The page at `path`, once it shows no more progress."""
        while (answer := self.get(path, headers)).status == 202:
            pass
        return answer

    def job(self, path, files=(), headers=None, **fields):
        """Sends a form as the page's script does, and returns the result."""
        sent = self.post(path, files, headers, progress=1, **fields)
        assert sent.status == 303, sent.text
        return self.finished(sent.headers["Location"], headers)

    def fill(self, content, name="a.csv", headers=None):
        return self.post("/fill", [("file", name, content)], headers)

    def files(self):
        return [path for path in self.folder.rglob("*") if path.is_file() and path.name != "lock"]

    def stop(self, signal_number):
        """Returns the exit status, and what was printed since the first line."""
        self.process.send_signal(signal_number)
        status = self.process.wait(120)
        return status, self.process.stdout.read(), self.process.stderr.read()


@contextmanager
def serving(folder, setup="pass", options=("--no-browser",), **limits):
    """`setup` is Python that runs first, with the module `server` at hand."""
    folder.mkdir(exist_ok=True)
    script = f"from worksheets.web import server; server.LIMITS = server.Limits(**{limits}); {setup}"
    environment = {name: value for name, value in os.environ.items() if not name.startswith("WORKSHEETS_")}
    with subprocess.Popen(
        process(script, "serve", "--port", 0, *options),
        env=environment | {"TMPDIR": str(folder), "PYTHONUTF8": "1"},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
    ) as running:
        try:
            yield Served(running, folder)
        finally:
            running.kill()
