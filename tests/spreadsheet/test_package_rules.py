"""Each rule can fail, and no rule fails on what Excel saves."""

import io
import zipfile

import pytest

from tests.spreadsheet.features import FEATURES, add_thread, add_unknown_parts, building, with_features
from tests.spreadsheet.package_rules import faults
from tests.spreadsheet.parts import MAIN, TYPES, Parts
from tests.support import shared

BOOK = "xl/workbook.xml"
LINKS = "xl/_rels/workbook.xml.rels"
SHEET = "xl/worksheets/sheet1.xml"
STYLES = "xl/styles.xml"
STRINGS = "xl/sharedStrings.xml"
COMMENTS = "xl/comments1.xml"
BOXES = "xl/drawings/vmlDrawing1.vml"
TWICE = r"\g<0>\g<0>"


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    path = tmp_path_factory.mktemp("rules") / "sound.xlsx"
    with building(path) as (workbook, sheet):
        style = workbook.add_format({"bold": True, "num_format": "0.0000"})
        sheet.write_row("A1", [1.5, "text", "=A1"], style)
        sheet.write_row("A2", [2, 3, "=A2"])
        sheet.merge_range("A4:B5", "merged", style)
        sheet.set_column("A:B", 20)
        sheet.freeze_panes(1, 1)
        sheet.write_comment("A1", "A remark")
        sheet.conditional_format("A1", {"type": "no_blanks", "format": style})
        sheet.print_area("A1:C5")
        workbook.add_worksheet("Other")
    parts = Parts.of(path)
    parts.replace(SHEET, "<f>A1</f>", '<f t="shared" ref="C1:C2" si="0">A1</f>')
    parts.replace(SHEET, "<f>A2</f>", '<f t="shared" si="0"/>')
    parts.add(
        "xl/calcChain.xml", f'<calcChain xmlns="{MAIN}"><c r="C1" i="1"/><c r="C2"/></calcChain>', "a/b"
    )
    parts.link(BOOK, "calcChain", "xl/calcChain.xml")
    add_thread(parts, "Mine", "A1")
    assert faults(parts.to_bytes(), ".xlsx") == set()
    return parts


def rules(data, ending=None):
    return {fault.rpartition(": ")[0] for fault in faults(data, ending)}


@pytest.mark.parametrize(
    ("rule", "part", "old", "new"),
    [
        ("broken XML", SHEET, "</row>", ""),
        ("broken XML", SHEET, "<cols>", '<cols x:y="1">'),
        ("broken XML", LINKS, "</Relationships>", ""),
        ("broken XML", STRINGS, "<sst", '<!DOCTYPE sst [<!ENTITY a "b">]><sst'),
        ("no workbook", "_rels/.rels", "xl/workbook", "xl/gone"),
        ("content type given twice", TYPES, "<Override [^>]*>", TWICE),
        ("content type with no part", TYPES, "/docProps/app", "/docProps/gone"),
        ("part with no content type", TYPES, '<Default Extension="vml"[^>]*>', ""),
        ("link to a part of no particular type", TYPES, '<Override PartName="/xl/comments[^>]*>', ""),
        ("ending disagrees with content type", TYPES, "sheet.main", "other.main"),
        ("macros in a plain workbook", LINKS, 'relationships/theme"', 'relationships/vbaProject"'),
        ("link id given twice", LINKS, "<Relationship [^>]*>", TWICE),
        ("relationship with no part", LINKS, "theme1", "theme2"),
        ("link id with no relationship", BOOK, "rId2", "rId99"),
        ("ignorable prefix not declared", SHEET, "<worksheet", r'\g<0> xmlns:mc="m" mc:Ignorable="x14ac"'),
        ("run of spaces without xml:space", STRINGS, "<t>text", "<t> "),
        ("elements out of order", BOOK, "(<definedNames>.*)(<calcPr[^>]*>)", r"\2\1"),
        ("elements out of order", SHEET, "(<pageMargins[^>]*>)(<legacyDrawing[^>]*>)", r"\2\1"),
        ("elements out of order", SHEET, "<legacyDrawing[^>]*>", TWICE),
        ("elements out of order", STYLES, "(<numFmts.*</numFmts>)(<fonts.*</fonts>)", r"\2\1"),
        ("tab name given twice", BOOK, '"Other"', '"MINE"'),
        ("tab name not allowed", BOOK, '"Other"', '"a/b"'),
        ("tab name not allowed", BOOK, "Other", "x" * 32),
        ("tab id given twice", BOOK, 'sheetId="2"', 'sheetId="1"'),
        ("name defined twice", BOOK, "<definedName .*</definedName>", TWICE),
        ("localSheetId out of range", BOOK, 'localSheetId="0"', 'localSheetId="2"'),
        ("print range on another tab", BOOK, 'localSheetId="0"', 'localSheetId="1"'),
        ("activeTab out of range", BOOK, "<workbookView", r'\g<0> activeTab="2"'),
        ("active tab hidden", BOOK, 'name="Mine"', r'\g<0> state="hidden"'),
        ("several tabs selected", BOOK, "<workbookView", r'\g<0> activeTab="1"'),
        ("several tabs selected", "xl/worksheets/sheet2.xml", "<sheetView ", r'\g<0>tabSelected="1" '),
        ("count disagrees", STYLES, '<fonts count="', r"\g<0>1"),
        ("count disagrees", STRINGS, 'uniqueCount="', r"\g<0>1"),
        ("count disagrees", SHEET, '<mergeCells count="', r"\g<0>1"),
        ("empty list", SHEET, "<cols>.*</cols>", "<cols/>"),
        ("number format given twice", STYLES, "<numFmt [^>]*>", TWICE),
        ("numFmtId out of range", STYLES, '<xf numFmtId="164"', '<xf numFmtId="170"'),
        ("fontId out of range", STYLES, 'fontId="1"', 'fontId="9"'),
        ("fillId out of range", STYLES, 'fillId="0"', 'fillId="2"'),
        ("borderId out of range", STYLES, 'borderId="0"', 'borderId="1"'),
        ("xfId out of range", STYLES, 'xfId="0"', 'xfId="1"'),
        ("style out of range", SHEET, ' s="1"', ' s="2"'),
        ("style out of range", SHEET, "<col ", '<col style="2" '),
        ("dxf out of range", SHEET, 'dxfId="0"', 'dxfId="1"'),
        ("shared string out of range", SHEET, 't="s"><v>0', 't="s"><v>2'),
        ("cell metadata out of range", SHEET, '<c r="A1"', r'\g<0> cm="1"'),
        ("value metadata out of range", SHEET, '<c r="A1"', r'\g<0> vm="1"'),
        ("rows out of order", SHEET, '<row r="2".*?</row>', TWICE),
        ("cells out of order", SHEET, 'r="B2"', 'r="A2"'),
        ("cells out of order", SHEET, 'r="B2"', 'r="AA2"'),
        ("cell in another row", SHEET, 'r="B2"', 'r="B3"'),
        ("text stored as a number", SHEET, "<v>1.5", "<v>nan"),
        ("formula too long", SHEET, ">A1</f>", f">{'1+' * 4096}1</f>"),
        ("shared formula with no master", SHEET, '<f t="shared" ref[^>]*>', "<f>"),
        ("shared formula with two masters", SHEET, 'si="0"/>', 'si="0" ref="C2">A2</f>'),
        ("chain names a cell with no formula", SHEET, '<f t="shared" si="0"/>', ""),
        ("overlapping columns", SHEET, "</cols>", '<col min="2" max="3"/></cols>'),
        ("pane selected twice", SHEET, "<selection [^>]*>", TWICE),
        ("overlapping merges", SHEET, "</mergeCells>", '<mergeCell ref="B5:C6"/></mergeCells>'),
        ("rule priority given twice", SHEET, "<cfRule.*</cfRule>", TWICE),
        ("rule with no cells", SHEET, 'Formatting sqref="A1"', 'Formatting sqref=""'),
        ("comment with no box", SHEET, "<legacyDrawing[^>]*>", ""),
        ("comment with no box", BOXES, "<x:Row>0", "<x:Row>1"),
        ("box with no comment", COMMENTS, "<comment .*</comment>", ""),
        ("shape id given twice", BOXES, "<v:shape .*</v:shape>", TWICE),
        ("two comments on a cell", COMMENTS, "<comment .*</comment>", TWICE),
        ("author out of range", COMMENTS, 'authorId="0"', 'authorId="1"'),
        ("thread with no comment", "xl/threadedComments/threadedComment1.xml", '"A1"', '"A2"'),
    ],
    ids=lambda text: text[:30],
)
def test_each_rule_can_fail(sound, rule, part, old, new):
    parts = Parts(sound)
    parts.replace(part, old, new)
    assert rule in rules(parts.to_bytes())


def test_the_rules_of_the_file_itself(sound):
    assert rules(b"a,b") == {"not a zip"}
    assert rules(sound.to_bytes(), ".xlsm") == {"ending disagrees with content type"}
    buffer = io.BytesIO(sound.to_bytes())
    with zipfile.ZipFile(buffer, "a") as archive:
        archive.writestr("xl/Styles.xml", sound[STYLES])
    assert rules(buffer.getvalue()) == {"part stored twice"}


@pytest.mark.parametrize("name", FEATURES)
def test_what_xlsxwriter_writes_is_sound(tmp_path, name):
    parts = Parts.of(with_features(tmp_path / "a.xlsx", name))
    add_unknown_parts(parts, "Mine")
    assert faults(parts.to_bytes()) == set()


def test_what_excel_saves_is_sound():
    found = {path.name: faults(path.read_bytes(), ".xlsx") for path in shared("excel-saved").glob("*.xlsx")}
    assert found
    assert {name: own for name, own in found.items() if own} == {}
