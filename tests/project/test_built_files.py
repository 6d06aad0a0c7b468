"""The templates, samples and set pages are what the catalog gives today."""

import zipfile

import openpyxl

from tests.support import ROOT
from tools.build_files import build


def contents(path):
    """A workbook is compared by its cells, since its bytes hold the time at which it was made."""
    if path.suffix != ".xlsx":
        return path.read_text(encoding="utf-8")
    sheets = openpyxl.load_workbook(path).worksheets
    return [(s.title, c.coordinate, c.value, c.style_id) for s in sheets for row in s.rows for c in row]


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist() if name != "docProps/core.xml"}


def is_same(built, committed):
    """Equal parts are quick to see, but another version of openpyxl may write the same cells otherwise."""
    if built.suffix == ".xlsx" and parts(built) == parts(committed):
        return True
    return contents(built) == contents(committed)


def test_they_match_the_catalog(tmp_path):
    build(tmp_path)
    built = [path.relative_to(tmp_path) for path in tmp_path.rglob("*.*")]
    assert len(built) == 16
    stale = [str(path) for path in built if not is_same(tmp_path / path, ROOT / path)]
    assert stale == [], "run python tools/build_files.py"
