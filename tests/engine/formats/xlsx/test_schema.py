"""A sample of each kind of output has no fault of schema beyond those of its input."""

import json
import re
import subprocess

import pytest
from openpyxl.comments import Comment

from tests.spreadsheet.features import FEATURES, with_features
from tests.spreadsheet.joining import join
from tests.spreadsheet.package_rules import faults
from tests.spreadsheet.parts import Parts
from tests.spreadsheet.written_back import weather_file
from tests.support import TWO_FUELS, editing, libreoffice, program, run, shared, workbook

STRIKES = "lightning 1 name=North; A={}"


@pytest.fixture
def schema_faults():
    """The validator's warnings are left out: they say what Excel would spell in another way when it saves."""
    command = [program("openxml-audit"), "--format", "microsoft365", "--output", "json", "--max-errors", "0"]

    def found(path):
        ran = subprocess.run([*command, path], capture_output=True, text=True, timeout=300)
        [report] = json.loads(ran.stdout)
        errors = (error for error in report["errors"] if error["severity"] != "warning")
        return {(e["part_uri"], re.sub(r"\[\d+\]", "", e["path"] or ""), e["description"]) for e in errors}

    return found


@pytest.fixture
def check(tmp_path, schema_faults):
    def checked(*command, source=None, code=0):
        output = tmp_path / f"output{source.suffix if source else '.xlsx'}"
        ran = run(*command, "-o", output)
        assert ran.code == code, ran.err
        assert faults(output.read_bytes(), output.suffix) == set()
        found = schema_faults(output)
        if found and source:
            found -= schema_faults(source)
        assert found == set()

    return checked


def test_the_validator_finds_a_fault(tmp_path, schema_faults):
    path = with_features(tmp_path / "a.xlsx")
    assert schema_faults(path) == set()
    parts = Parts.of(path)
    parts.replace("xl/styles.xml", "(<sz [^>]*>)(.*?)(</font>)", r"\2\1\3")
    assert schema_faults(parts.save(path))


@pytest.mark.parametrize("name", ["ipcc1996", "ipcc2006", "ominea"])
def test_a_template(check, name):
    check("template", name)


@pytest.mark.parametrize("lang", ["en", "fr"])
def test_filled_with_errors_and_comments(tmp_path, check, lang):
    path = workbook(tmp_path / "a.xlsx", TWO_FUELS, lang)
    with editing(path) as opened:
        opened["reference/gasoline/B"] = "about 12"
        opened["reference/gasoline/B"].comment = Comment("Ask customs", "Expert")
        opened["reference/natural-gas/N"] = 99
        opened["reference/natural-gas/F"] = 5
    check("fill", path, source=path, code=1)


def test_filled_from_a_table_with_errors(tmp_path, check):
    (path := tmp_path / "a.csv").write_text(
        "worksheet,row,column,value\nlightning,1,A,oops\nlightning,1,Z,1\n"
    )
    check("fill", path, code=1)


def test_filled_after_libreoffice(tmp_path, check):
    [path] = libreoffice([workbook(tmp_path / "a.xlsx", STRIKES.format("oops"))], tmp_path / "saved")
    check("fill", path, source=path, code=1)


def test_filled_among_the_experts_tabs(tmp_path, check, strikes):
    path = join(with_features(tmp_path / "theirs.xlsx", *FEATURES), strikes).save(tmp_path / "a.xlsm")
    check("fill", path, source=path)


def test_filled_with_a_thread(check):
    path = shared("cases/packages/threaded-comment.xlsx")
    check("fill", path, source=path, code=1)


@pytest.mark.parametrize("command", ["merge", "diff"])
def test_made_of_two_that_differ(tmp_path, check, command):
    paths = [workbook(tmp_path / f"{count}.xlsx", STRIKES.format(count)) for count in (1000, 2000)]
    check(command, *paths, code=1)


@pytest.mark.parametrize("command", ["export", "summary"])
def test_a_table_for_excel(returned, check, command):
    check(command, returned)


def test_imported(tmp_path, check):
    check("import", weather_file(tmp_path / "weather.csv"))
