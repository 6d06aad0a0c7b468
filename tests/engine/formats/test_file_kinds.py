"""Files of every kind, sound and broken."""

import random
import re
import subprocess
import sys
import zipfile

import openpyxl
import pytest

import worksheets
from tests.support import (
    GAS,
    GASOLINE,
    SAMPLES,
    TOTAL,
    TWO_FUELS,
    books_of,
    codes,
    editing,
    libreoffice,
    lines_of,
    process,
    read,
    rezip,
    run,
    table,
    table_text,
    value,
)
from worksheet_engine.core.values import Fault
from worksheet_engine.errors import WorksheetsError

TEXT = table_text(TWO_FUELS + "cover country value=Côte d’Ivoire")
FRENCH = TEXT.replace(",", ";").replace(".", ",")


def assert_same(path):
    [outcome] = worksheets.fill(path)
    assert (outcome.ok, [found for found in outcome.findings if found.level != "note"]) == (True, [])
    assert value(path, TOTAL) == value(outcome.output, TOTAL) == pytest.approx(GASOLINE + GAS)
    return outcome


@pytest.mark.parametrize(
    "data",
    [
        *(
            TEXT.encode(encoding)
            for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")
        ),
        FRENCH.encode("cp1252"),
        TEXT.encode() + "cover,year,note,révisé\n".encode("cp1252")[:-2],
        ("sep=;\r\n" + FRENCH.replace("\n", "\r\n")).encode(),
        TEXT.replace(",", "\t").encode("utf-16"),
        TEXT.replace("\n", "\r").encode(),
        ("Inventory, draft\n\n" + TEXT + ",,,\n").encode(),
        TEXT.replace("worksheet,row,column,value", " Worksheet ,ROW,Column,Valeur").encode(),
        "\n".join(",".join(reversed(line.split(","))) for line in TEXT.splitlines()).encode(),
        TEXT.replace("reference,gasoline", "1-1,Essence")
        .replace("natural-gas", "NATURAL GAS (DRY)")
        .encode(),
    ],
    ids=lambda data: data[:12].hex(),
)
def test_tables(tmp_path, data):
    (path := tmp_path / "données 2020.csv").write_bytes(data)
    assert (value(path, TOTAL), read(path).country) == (pytest.approx(GASOLINE + GAS), "Côte d’Ivoire")


def test_years_with_marks_and_columns_of_countries_and_units():
    text = "country,worksheet,row,column,unit,2020,2021 (prov.)\n,reference,lpg,unit,,kt,kt\n"
    books = books_of(text + "A,reference,lpg,B,Gg,1,2\nB,reference,lpg,B,t,3,4")
    assert [(own.title, value(own, "reference/lpg/B"), len(codes(own))) for own in books] == [
        ("A 2020", 1, 0),
        ("A 2021", 2, 0),
        ("B 2020", Fault("3 t"), 1),
        ("B 2021", Fault("4 t"), 1),
    ]


def test_a_table_in_a_spreadsheet(tmp_path):
    own = openpyxl.Workbook()
    for line in [("Worksheet", "Row", "Column", "Value"), *lines_of(TWO_FUELS)]:
        own.active.append(line)
    own.save(path := tmp_path / "table.xlsx")
    assert_same(path)


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("reference,gasolene,B,5", "Did you mean “Gasoline”"),
        ("referense,lpg,B,5", "Did you mean “reference”"),
        ("reference,lpg,Z,5", "no column “Z”"),
        ("reference,gasoline,B,5", "given twice"),
        ("reference,lpg,B,5,5", "do not fit the header"),
        ("reference,lpg,B,,5", "do not fit the header"),
    ],
)
def test_a_line_that_has_no_place_is_kept(tmp_path, line, said):
    (path := tmp_path / "a.csv").write_text(TEXT + line + "\n", encoding="utf-8")
    ran = run("fill", path)
    assert (ran.code, "line 9" in ran.err, said in ran.err) == (1, True, True)
    assert run("check", tmp_path / "a.filled.xlsx").code == 1
    unplaced = openpyxl.load_workbook(tmp_path / "a.filled.xlsx")["Unplaced"]
    assert [cell.value for cell in unplaced[5]][:3] == line.split(",")[:3]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (TEXT + "reference;lpg;B;3,5\n", 1),
        (TEXT.replace(",value\n", ",value,note\n", 1).replace("120.5", "120,5"), 1),
        (TEXT.replace("reference,gasoline,unit", 'reference,lpg,note,"open\nreference,gasoline,unit'), 2),
    ],
    ids=["another separator", "a decimal comma before a note", "an open quote"],
)
def test_a_line_is_never_lost_in_silence(tmp_path, text, code):
    (path := tmp_path / "a.csv").write_text(text, encoding="utf-8")
    assert run("check", path).code == code


def test_an_unplaced_value_moves_once_it_is_mended(tmp_path):
    [outcome] = worksheets.fill(
        table(tmp_path / "a.csv", "reference gasoline unit=kt\nreference gasolene B=100")
    )
    assert value(outcome.output, TOTAL) == Fault()
    with editing(outcome.output) as opened:
        opened.workbook["Unplaced"]["B5"] = "Gasoline"
    assert run("fill", outcome.output, "-o", outcome.output).code == 0
    assert value(outcome.output, TOTAL) == pytest.approx(GASOLINE)
    assert "Unplaced" not in openpyxl.load_workbook(outcome.output).sheetnames


@pytest.mark.parametrize("kind", ["xlsx", "ods", "xls", "xlsm:Calc MS Excel 2007 VBA XML"])
def test_saved_by_libreoffice(returned, tmp_path, kind):
    with editing(returned) as opened:
        opened.workbook.create_sheet("Mine")["B4"] = 0.1205
        opened["reference/gasoline/B"] = "=Mine!B4*1000"
    sample = SAMPLES / "exemple-ominea.xlsx"
    saved, other = libreoffice([returned, sample], tmp_path / "saved", kind)
    outcome = assert_same(saved)
    assert ("fresh-copy" in [found.code for found in outcome.findings]) == (kind in ("ods", "xls"))
    assert openpyxl.load_workbook(outcome.output)["Mine"]["B4"].value == 0.1205
    assert run("diff", returned, saved).code == run("diff", sample, other).code == 0


def test_saved_by_wps_or_google_sheets(returned):
    def change(parts):
        styles = parts["xl/styles.xml"].replace(b"</fills>", b"<fill/></fills>")
        parts["xl/styles.xml"] = re.sub(rb'<family val="\d+"', b'<family val="34"', styles)

    assert_same(rezip(returned, change))


def test_no_calculation_settings(returned):
    name = "xl/workbook.xml"
    assert_same(
        rezip(returned, lambda parts: parts.update({name: re.sub(b"<calcPr[^>]*>", b"", parts[name])}))
    )


def test_strict(returned):
    def change(parts):
        for usual, strict in (
            (b"spreadsheetml/2006/main", b"spreadsheetml/main"),
            (b"officeDocument/2006/relationships", b"officeDocument/relationships"),
            (b"drawingml/2006/", b"drawingml/"),
        ):
            for name, part in parts.items():
                parts[name] = part.replace(
                    b"schemas.openxmlformats.org/" + usual, b"purl.oclc.org/ooxml/" + strict
                )

    assert_same(rezip(returned, change))


def newer(path):
    with editing(path) as opened:
        opened.workbook["Cover"]["B4"] = 3


def entities(path):
    doctype = b'<!DOCTYPE x [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]>'
    rezip(path, lambda parts: parts.update({"xl/workbook.xml": doctype + parts["xl/workbook.xml"]}))


def not_a_workbook(path):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("word/document.xml", "<document/>")


@pytest.mark.parametrize(
    ("spoil", "said"),
    [
        (lambda path: path.write_bytes(b""), "empty"),
        (lambda path: path.write_bytes(path.read_bytes()[:5000]), "truncated"),
        (
            lambda path: path.write_bytes(b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le")),
            "encrypted",
        ),
        (lambda path: path.write_bytes(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\x81\x8d"), "neither a workbook"),
        (lambda path: path.write_text("Dear colleague"), "not one of our workbooks"),
        (lambda path: openpyxl.Workbook().save(path), "not one of our workbooks"),
        (lambda path: path.unlink(), "no such file"),
        (lambda path: path.write_text("a,b\n" * 600_001), "over the limit"),
        (lambda path: path.write_text("," * 100_001), "over the limit"),
        (not_a_workbook, "not a workbook"),
        (newer, "format version 3"),
        (entities, "XML entities"),
    ],
)
def test_refusals(returned, spoil, said):
    spoil(returned)
    for command in ("fill", "check"):
        ran = run(command, returned)
        assert (ran.code, ran.out, ran.err.count("\n")) == (2, "", 1)
        assert said in ran.err and returned.name in ran.err


@pytest.mark.skipif(sys.platform != "linux", reason="the memory cap is set in a way that only Linux honours")
@pytest.mark.parametrize(
    ("filler", "count", "said"),
    [(b" " * 1000, 200_000, "MB"), (b"<c><v>1</v></c>" * 100, 10_000, "cells")],
    ids=["size", "cells"],
)
def test_over_a_limit_is_refused_within_500_mb(returned, filler, count, said):
    name, more = "xl/worksheets/sheet2.xml", b'<row r="99">' + filler * count + b"</row></sheetData>"
    rezip(returned, lambda parts: parts.update({name: parts[name].replace(b"</sheetData>", more)}))
    capped = process("import resource as r; r.setrlimit(r.RLIMIT_AS, (500 << 20,) * 2)", "fill", returned)
    ran = subprocess.run(capped, capture_output=True, text=True)
    assert (ran.returncode, "over the limit" in ran.stderr, said in ran.stderr) == (2, True, True)


@pytest.mark.parametrize("seed", range(12))
def test_a_damaged_workbook_raises_only_our_errors(returned, seed):
    draw = random.Random(seed)

    def damage(parts):
        name = draw.choice(sorted(parts))
        digits = [match.start() for match in re.finditer(rb"[0-9a-z]", parts[name])]
        part = bytearray(parts[name])
        for position in draw.sample(digits, 3):
            part[position] = draw.choice(b"0123456789xQ")
        parts[name] = bytes(part) + b" "

    try:
        own = read(rezip(returned, damage))
    except WorksheetsError as error:
        assert returned.name in str(error)
    else:
        assert isinstance(codes(own), list) and "reference" in own.form.names


@pytest.mark.parametrize("seed", range(60))
def test_a_damaged_table_raises_only_our_errors(tmp_path, seed):
    draw, data = random.Random(seed), bytearray(TEXT.encode())
    for _ in range(draw.randint(1, 12)):
        data[draw.randrange(len(data))] = draw.choice(b',;"\n\r\t\0\xff(=-/ 19e')
    (path := tmp_path / "a.csv").write_bytes(data)
    assert run("export", path).code in (0, 1, 2)
