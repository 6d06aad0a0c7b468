"""A running LibreOffice, which `driver.py` edits workbooks in."""

import json
import os
import subprocess
from contextlib import contextmanager
from pathlib import Path

import pytest

from tests.support import program


class Office:
    def __init__(self, process):
        self.process = process

    def edit(self, source, target, edits, watched=()):
        """Saves the edited workbook, and returns what the `watched` places show. An error is `#`."""
        copy = target.with_name(f"source{source.suffix}")  # LibreOffice locks the file that it opens.
        copy.write_bytes(source.read_bytes())
        cells = [(place.tab, place.cell) for place in watched]
        job = {"source": str(copy), "target": str(target), "edits": edits, "watched": cells}
        print(json.dumps(job), file=self.process.stdin, flush=True)
        return json.loads(self.process.stdout.readline())


def python_with_uno():
    for python in filter(os.path.exists, ["/usr/bin/python3"]):
        if subprocess.run([python, "-c", "import uno"], capture_output=True).returncode == 0:
            return python
    return (pytest.fail if os.environ.get("CI") else pytest.skip)("python3-uno is not installed")


@contextmanager
def running_office(folder):
    driver = Path(__file__).with_name("driver.py")
    command = [python_with_uno(), driver, program("soffice", "libreoffice"), (folder / "profile").as_uri()]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
        yield Office(process)
