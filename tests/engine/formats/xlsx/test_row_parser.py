"""Our own quick reading of ordinary rows says what openpyxl's parser says, and misses nothing."""

import io

import pytest
import xlsxwriter
from openpyxl.styles import numbers

from worksheet_engine.errors import FileError
from worksheet_engine.formats.grid import RawCell
from worksheet_engine.formats.xlsx import number_formats
from worksheet_engine.formats.xlsx.archive import Archive
from worksheet_engine.formats.xlsx.load import WorkbookReader, refusing_damage
from worksheet_engine.formats.xlsx.package import Package
from worksheet_engine.formats.xlsx.workbook_part import WorkbookPart
from worksheet_engine.formats.xlsx.xml_text import MAIN

ORDINARY = [
    '<c r="B2"><v>-0</v></c>',
    '<c r="B2" t="n"><v>1.5E-3</v></c><c r="AA2" s="1"><v>0.25</v></c>',
    '<c r="B2"><v>1e999</v></c>',
    '<c r="A2" s="1"/><c r="B2" t="s"><v>0</v></c><c r="C2" s="1" t="n" />',
    '<c r="B2" t="inlineStr"><is><t xml:space="preserve"> é &amp;lt; _x0041_&#10;</t></is></c>',
    '<c r="B2" t="str"><v></v></c>',
    '<c r="B2" t="str"><f>IF(A1&lt;&gt;&quot;&quot;,"a"&amp;"b")</f><v></v></c>',
    '<c r="B2"><f aca="false">1+1</f><v>2</v></c><c r="C2"><f>B2</f><v/></c><c r="D2"><f>B2</f></c>',
    '<c r="B2" t="e"><f>NA()</f><v>#N/A</v></c><c r="C2" t="b"><v>0</v></c>',
]
RARER = [
    '<c r="B2" s="2"><v>45000</v></c>',
    '<c r="B2"><v>1</v></c><c><v>2</v></c>',
    '<c r="B2"><f t="shared" ref="B2:C2" si="0">A1</f></c><c r="C2"><f t="shared" si="0"/></c>',
    '<c r="B2" t="str"><v><![CDATA[a</row>]]></v></c>',
    '<c r="B2" t="str"><v>a\r\nb</v></c>',
    '<c t="s" r="B2"><v>0</v></c>',
]


@pytest.fixture(scope="module")
def reader():
    """Style 1 is a percentage, and style 2 a date."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as workbook:
        sheet = workbook.add_worksheet()
        sheet.write(0, 0, "R&D_x000D_", workbook.add_format({"num_format": 9}))
        sheet.write(0, 1, 1, workbook.add_format({"num_format": 14}))
    return WorkbookReader(WorkbookPart(Package(Archive(file.getvalue()))))


@pytest.mark.parametrize("cells", ORDINARY + RARER)
def test_a_row_is_read_as_openpyxl_reads_it(reader, cells):
    rows = f'<row r="1" ht="3"/><row r="2" spans="1:3">{cells}</row><row r="3"/>'
    parser = reader.parser(b"")
    expected = reader.parser(b"").cell_parser.cells(f'<sheetData xmlns="{MAIN}">{rows}</sheetData>'.encode())
    assert parser.rows(rows.encode()) == dict(expected)
    assert ("cell_parser" in vars(parser)) == (cells in RARER)


def test_a_row_with_no_number_follows_an_ordinary_one(reader):
    rows = b'<row r="7"><c r="A7"><v>1</v></c></row><row><c><v>2</v></c></row>'
    assert reader.parser(b"").rows(rows) == {7: {1: RawCell(1.0)}, 8: {1: RawCell(2.0)}}


@pytest.mark.parametrize(
    "cell", [b"<v>nan</v>", b"<v>1</v", b"<f>A1&B1</f>", b"<f>\x01</f>", b"<f>\xff</f>", b"<v>1.2.3</v>"]
)
def test_a_damaged_cell_is_refused(reader, cell):
    with pytest.raises(FileError, match="damaged"), refusing_damage():
        reader.parser(b"").rows(b'<row r="1"><c r="A1">%b</c></row>' % cell)


def test_number_formats_are_those_of_openpyxl():
    assert number_formats.BUILTIN_FORMATS == numbers.BUILTIN_FORMATS
    for code in [*numbers.BUILTIN_FORMATS.values(), '0" days"', "[Red]0", "[h]", r"0\d", "0;dd"]:
        assert number_formats.is_date_format(code) == numbers.is_date_format(code), code


def test_every_formula_of_a_long_tab_is_listed():
    """It is unpacked a megabyte at a time, and these formulas lie across the cuts."""
    formulas = {f"a{row}" + "+1" * 2000 for row in range(1, 800)}
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as workbook:
        workbook.add_worksheet().write_column(0, 1, [f"={formula.upper()}" for formula in formulas])
    listed = Package(Archive(file.getvalue())).formulas_of("xl/worksheets/sheet1.xml")
    assert set(listed.decode().split("<")) == formulas
