"""What the tests share. `cells` text reads `worksheet row column=value; column=value`, a row to a line."""

import csv
import io
import os
import random
import shutil
import subprocess
import sys
import zipfile
from contextlib import contextmanager
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

import openpyxl
import pytest
from click.testing import CliRunner

from worksheet_engine.calculation.book import Book
from worksheet_engine.calculation.form import Form
from worksheet_engine.calculation.inputs import Inputs
from worksheet_engine.core.values import Address, Keys
from worksheet_engine.formats.csv_text import read_delimited
from worksheet_engine.formats.file_kinds import content_of
from worksheet_engine.reading.open_file import inputs_in
from worksheet_engine.reading.values_table.entries import table_entries
from worksheet_engine.reading.values_table.years import read_table
from worksheet_engine.writing.workbook import write_workbook
from worksheets.cli import cli
from worksheets.paths.reader import BookReader

ROOT = Path(__file__).resolve().parent.parent
SAMPLES = ROOT / "samples"
CATALOG = BookReader().catalog

# 100 kt × 44.8 TJ/kt × 18.9 t C/TJ × 0.99 × 44/12 = 307.35936 Gg
# 1000 TJ × 15.3 t C/TJ × 0.995 × 44/12 = 55.8195 Gg
TWO_FUELS = """
cover country value=Utopia
cover year value=2020
reference gasoline unit=kt; B=120.5; C=20.5
reference natural-gas unit=TJ; A=1000
"""
GASOLINE, GAS = 307.35936, 55.8195
TOTAL = "reference/total/P"


def at(text):
    worksheet, _, rest = text.partition("/")
    return Address(worksheet, *rest.rsplit("/", 1))


def keys(text):
    return Keys(text.split(","))


def lines_of(cells):
    for line in filter(str.strip, cells.splitlines()):
        worksheet, row, rest = line.split(None, 2)
        yield from ((worksheet, row, *pair.strip().split("=", 1)) for pair in rest.split(";"))


def csv_of(rows):
    buffer = io.StringIO()
    csv.writer(buffer, lineterminator="\n").writerows(rows)
    return buffer.getvalue()


def table_text(cells):
    """A later line for a cell takes the place of an earlier one."""
    values = {line[:3]: line[3] for line in lines_of(cells)}
    return csv_of([("worksheet", "row", "column", "value"), *((*k, v) for k, v in values.items())])


def table(path, cells):
    path.write_text(table_text(cells), encoding="utf-8")
    return path


def books_of(text, lang="en", catalog=CATALOG):
    entries = table_entries(read_delimited(text))
    return [Book(catalog, inputs) for inputs in read_table(entries, catalog, None, False, lang)]


def book(cells, lang="en", catalog=CATALOG):
    return books_of(table_text(cells), lang, catalog)[0]


def write_book(own, path, source=None):
    path.write_bytes(write_workbook(own, source).data)


def workbook(path, cells=TWO_FUELS, lang="en"):
    path.write_bytes(_workbook_bytes(cells, lang))
    return path


@lru_cache(maxsize=32)
def _workbook_bytes(cells, lang):
    return write_workbook(book(cells, lang)).data


def read(path, decimal=None):
    return BookReader((), decimal).one(path)


def source_of(path):
    return BookReader().open_one(path).source


def value(own, address):
    return (own if isinstance(own, Book) else read(own)).calc[at(address)]


def codes(own, *levels):
    """The code and the address of each finding, errors and warnings alone unless `levels` says."""
    wanted = (found for found in own.findings if found.level in (levels or ("error", "warning")))
    return [(found.code, str(found.address or found.where)) for found in wanted]


class Ran(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def rows(self):
        return list(csv.DictReader(io.StringIO(self.out)))


def run(*args):
    result = CliRunner().invoke(cli, [str(arg) for arg in args], catch_exceptions=False)
    assert "unexpected fault" not in result.stderr
    return Ran(result.exit_code, result.stdout, result.stderr)


def process(setup, *args):
    """The command line that runs the real program, after some Python of the test's own."""
    return [sys.executable, "-c", f"{setup}; from worksheets.cli import main; main()", *map(str, args)]


@lru_cache(maxsize=8)  # Many tests start from the same workbook.
def _placement_in(data):
    return inputs_in(content_of(data), CATALOG).book.placement


class Opened:
    """A workbook in openpyxl, as the file is now, whose cells are named by address."""

    def __init__(self, path, **options):
        self._data = Path(path).read_bytes()
        self._options = options

    @cached_property
    def placement(self):
        return _placement_in(self._data)

    @cached_property
    def workbook(self):
        return openpyxl.load_workbook(io.BytesIO(self._data), **self._options)

    def __getitem__(self, address):
        place = self.placement.place(at(address))
        return self.workbook[place.tab].cell(place.row, place.column)

    def __setitem__(self, address, content):
        self[address].value = content


@contextmanager
def editing(path):
    """Saving with openpyxl drops every stored result."""
    opened = Opened(path)
    yield opened
    opened.workbook.save(path)


def rezip(path, change):
    """`change` gets the parts of a workbook as a dict, and alters it."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    before = dict(parts)
    change(parts)
    assert parts != before
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return path


def shared(name):
    """A file of the reference material, which a bare clone does not have."""
    path = ROOT.parent / "shared" / name
    if not path.exists():
        pytest.skip("the published and example files are not beside this clone")
    return path


def program(*names):
    found = next(filter(None, map(shutil.which, names)), None)
    if not found and os.environ.get("CI"):
        pytest.fail(f"{names[0]} is needed in CI")
    return found or pytest.skip(f"{names[0]} is not installed")


def libreoffice(paths, folder, kind="xlsx"):
    """The files as LibreOffice saves them. It calculates whatever has no stored result."""
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [program("soffice", "libreoffice"), profile, "--headless", "--convert-to", kind, "--outdir"]
    subprocess.run([*command, folder, *paths], check=True, capture_output=True, timeout=600)
    return [folder / f"{path.stem}.{kind.partition(':')[0]}" for path in paths]


def random_inputs(names, seed, keyed=0.1, empty=0.15, catalog=CATALOG):
    """Numbers, keys and empty cells in all that can be typed, with no cell that is itself wrong."""
    draw, form = random.Random(seed), Form(catalog, names)
    inputs = Inputs(form.names, draw.choice(["en", "fr"]))
    for address, rule in form.rules.items():
        left = draw.random() < (0.8 if rule.formula else empty)
        if not rule.enterable or rule.role == "note" or address.worksheet == "uncertainty" or left:
            continue
        if rule.choices:
            entry = draw.choice(list(form.choices(rule.choices).options))
        elif not rule.numeric:
            entry = draw.choice(["North", "South", "01"]) + (address.row if rule.type == "text" else "")
        elif rule.type == "integer":
            entry = float(draw.randint(1995, 2025))
        elif draw.random() < keyed:
            entry = Keys(draw.sample(["NO", "NE", "NA", "IE", "C"], draw.choice([1, 1, 2])))
        else:
            low = -50 if rule.signed and rule.minimum is None else rule.minimum or 0
            entry = round(draw.uniform(low, 900 if rule.maximum is None else rule.maximum), 3)
            entry *= draw.random() > 0.04 or low > 0
        inputs.entries[address] = entry
    return inputs


def sound_book(names, seed):
    """A random book with every missing factor supplied."""
    inputs = random_inputs(names, seed)
    for _ in range(6):
        own = Book(CATALOG, inputs)
        if not own.errors:
            return own
        for address in (found.address for found in own.errors):
            rule = own.form.rules[address]
            if rule.choices:
                inputs.entries[address] = next(iter(own.form.choices(rule.choices).options))
            elif rule.enterable and rule.numeric:
                inputs.entries[address] = 2010.0 if rule.type == "integer" else 0.5
            else:
                inputs.entries = {a: v for a, v in inputs.entries.items() if a.row_key != address.row_key}
    raise AssertionError(own.errors)
