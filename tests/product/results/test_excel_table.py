"""`export` and `summary` to .xlsx. The files are read with openpyxl, and with LibreOffice."""

import csv
import json
import shutil
import zipfile

import openpyxl
import pytest

from tests.spreadsheet.package_rules import faults
from tests.support import (
    GAS,
    GASOLINE,
    SAMPLES,
    TOTAL,
    TWO_FUELS,
    codes,
    libreoffice,
    read,
    run,
    table,
    value,
)
from worksheet_engine.writing import table_workbook

TEXTS = ["=1+1", "+33 1", "@home", "007", "'quoted", "<b>&amp;", "a_x000D_b", "#N/A", "two\nlines"]
NOTED = ("gasoline", "natural-gas", "crude-oil", "lignite", "peat", "bitumen", "naphtha", "ethane", "lpg")


@pytest.fixture
def values(tmp_path):
    return table(tmp_path / "values.csv", TWO_FUELS)


def records_in(path):
    records = []
    for sheet in openpyxl.load_workbook(path):
        headings, *rows = sheet.values
        records += [dict(zip(headings, row, strict=True)) for row in rows]
    return records


def with_texts(path):
    lines = [("reference", row, "note", text) for row, text in zip(NOTED, TEXTS, strict=True)]
    with path.open("a", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(lines)
    return path


@pytest.mark.parametrize(
    "command",
    [["export"], ["export", "--all"], ["summary"], ["summary", "--gwp", "--uncertainty", "--draws", "200"]],
    ids=" ".join,
)
def test_it_is_the_same_table_with_every_digit(tmp_path, command):
    sample, path = SAMPLES / "exemple-ipcc1996.xlsx", tmp_path / "table.xlsx"
    assert run(*command, sample, "-o", path).code == 0
    columns = run(*command, sample, "--format", "csv").out.partition("\n")[0].split(",")
    expected = [
        {column: None if record.get(column) == "" else record.get(column) for column in columns}
        for record in json.loads(run(*command, sample, "--format", "json").out)
    ]
    found = records_in(path)
    assert (list(found[0]), found) == (columns, expected)
    assert faults(path.read_bytes(), ".xlsx") == set()


def test_it_is_laid_out_as_a_list(values, tmp_path):
    run("summary", values, "-o", tmp_path / "a.XLSX")
    sheet = openpyxl.load_workbook(tmp_path / "a.XLSX").active
    assert [cell.value for cell in sheet[2]][:2] == ["Utopia", 2020]
    assert sheet["G2"].value == pytest.approx(1000 * (GASOLINE + GAS))
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("A2", f"A1:G{sheet.max_row}")
    assert sheet.column_dimensions["C"].width > len("reference")
    # This reader believes the size that the tab states.
    assert openpyxl.load_workbook(tmp_path / "a.XLSX", read_only=True).active.max_row == sheet.max_row


def test_text_stays_text_and_reads_back(values, tmp_path):
    run("export", with_texts(values), "-o", tmp_path / "a.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "a.xlsx").active
    assert [row[5].data_type for row in sheet.rows if row[4].value == "note"] == ["s"] * len(TEXTS)
    back = read(tmp_path / "a.xlsx")
    assert [value(back, f"reference/{row}/note") for row in NOTED] == TEXTS


def test_libreoffice_sees_the_same(values, tmp_path):
    run("export", with_texts(values), "-o", tmp_path / "a.xlsx")
    (folder := tmp_path / "saved").mkdir()
    (saved,) = libreoffice([tmp_path / "a.xlsx"], folder)
    back = read(saved)
    assert [value(back, f"reference/{row}/note") for row in NOTED] == TEXTS
    assert value(back, TOTAL) == pytest.approx(GASOLINE + GAS)
    shutil.copy(values, folder)
    assert "a.xlsx was passed over, as an export" in run("check", folder).err


@pytest.mark.parametrize("name", ["exemple-ipcc1996", "exemple-ominea", "example-sectoral"])
def test_an_export_is_a_values_table(tmp_path, name):
    run("export", SAMPLES / f"{name}.xlsx", "-o", tmp_path / "a.xlsx")
    old, new = read(SAMPLES / f"{name}.xlsx"), read(tmp_path / "a.xlsx")
    assert (new.calc.entered, codes(new)) == (old.calc.entered, codes(old))
    assert all(new.calc[address] == old.calc[address] for address in old.form.rules)


def test_an_edited_export_is_filled(values, tmp_path):
    run("export", values, "-o", path := tmp_path / "a.xlsx")
    edited = openpyxl.load_workbook(path)
    next(row for row in edited.active.rows if (row[3].value, row[4].value) == ("natural-gas", "A"))[
        5
    ].value = 2000
    edited.save(path)
    assert run("fill", path).code == 0
    assert value(tmp_path / "a.filled.xlsx", TOTAL) == pytest.approx(GASOLINE + 2 * GAS)


def test_what_could_not_be_read_is_still_an_error(tmp_path):
    faulty = table(tmp_path / "a.csv", TWO_FUELS + "reference lignite unit=kt; A=about 5\nreference nope A=1")
    assert run("export", faulty, "-o", tmp_path / "b.xlsx").code == 1
    assert [code for code, _ in codes(read(tmp_path / "b.xlsx"))] == [code for code, _ in codes(read(faulty))]


def test_a_long_table_goes_on_in_further_tabs(values, tmp_path, monkeypatch):
    run("export", values, "-o", tmp_path / "whole.xlsx")
    whole = records_in(tmp_path / "whole.xlsx")
    monkeypatch.setattr(table_workbook, "LAST_ROW", len(whole) + 1)
    path = tmp_path / "cut.xlsx"
    assert run("export", values, "-o", path).err == ""
    monkeypatch.setattr(table_workbook, "LAST_ROW", len(whole))
    assert "cut.xlsx has it on 2 tabs" in run("export", values, "-o", path).err
    assert [sheet.max_row for sheet in openpyxl.load_workbook(path)] == [len(whole), 2]
    assert records_in(path) == whole
    assert faults(path.read_bytes(), ".xlsx") == set()
    assert value(path, TOTAL) == pytest.approx(GASOLINE + GAS)


def test_no_emissions_give_the_headings_alone(tmp_path):
    run("summary", table(tmp_path / "a.csv", "cover year value=2020"), "-o", tmp_path / "a.xlsx")
    assert [row[0] for row in openpyxl.load_workbook(tmp_path / "a.xlsx").active.values] == ["country"]


@pytest.mark.parametrize("is_saved_again", [False, True])
def test_a_folder_passes_over_the_tables(values, tmp_path, is_saved_again):
    for command in ("export", "summary"):
        run(command, values, "-o", path := tmp_path / f"{command}.xlsx")
        if is_saved_again:
            saved = openpyxl.load_workbook(path)
            saved.create_sheet("Summary", 0)
            saved.save(path)
    ran = run("fill", tmp_path)
    assert (ran.code, [path.name for path in tmp_path.glob("*.filled.xlsx")]) == (0, ["values.filled.xlsx"])
    assert "export.xlsx was passed over, as an export" in ran.err


def test_a_workbook_with_a_table_copied_in_is_not_passed_over(small_returned, tmp_path):
    saved = openpyxl.load_workbook(small_returned)
    saved.create_sheet("worksheets summary", 0)
    saved.save(small_returned)
    assert float(run("summary", tmp_path, "--format", "csv").rows[0]["tonnes"]) == pytest.approx(
        1000 * (GASOLINE + GAS)
    )


def test_a_damaged_workbook_in_a_folder_is_still_reported(values, tmp_path):
    (tmp_path / "cut.xlsx").write_bytes(b"PK\x03\x04 and no more")
    with zipfile.ZipFile(tmp_path / "other.xlsx", "w") as archive:
        archive.writestr("a.txt", "a")
    ran = run("check", tmp_path)
    assert (ran.code, "cut.xlsx" in ran.err, "other.xlsx" in ran.err) == (2, True, True)


@pytest.mark.parametrize("command", ["export", "summary"])
def test_a_workbook_is_never_destroyed(values, small_returned, command):
    before = small_returned.read_bytes()
    assert run(command, small_returned, "-o", small_returned).code == 2
    assert run(command, values.with_name("missing.csv"), "-o", small_returned).code == 2
    assert small_returned.read_bytes() == before
    assert "kept as returned.backup.xlsx" in run(command, values, "-o", small_returned).err
    assert small_returned.with_name("returned.backup.xlsx").read_bytes() == before


def test_an_earlier_table_is_kept_only_if_someone_has_saved_it(values, tmp_path):
    path = tmp_path / "a.xlsx"
    for _ in range(2):
        assert run("export", values, "-o", path).err == ""
    openpyxl.load_workbook(path).save(path)
    assert "kept as a.backup.xlsx" in run("export", values, "-o", path).err


@pytest.mark.parametrize(
    ("options", "cure"),
    [
        (["--format", "xlsx"], "add -o table.xlsx"),
        (["--format", "xlsx", "-o", "a.json"], "ends in .xlsx"),
        (["--format", "csv", "-o", "a.xlsx"], "leave it out"),
        (["-o", "a.ods"], "in .xlsx or .csv"),
    ],
)
def test_a_format_and_a_name_that_do_not_go_together(values, tmp_path, monkeypatch, options, cure):
    monkeypatch.chdir(tmp_path)
    ran = run("export", values, *options)
    assert (ran.code, cure in ran.err, list(tmp_path.iterdir())) == (2, True, [values])
