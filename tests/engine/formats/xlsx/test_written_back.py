"""The output is the input's zip with our changes put in: all that is the expert's comes back as it was."""

import zipfile

import pytest

import worksheets
from tests.spreadsheet.features import FEATURES, MACROS, add_unknown_parts, with_features
from tests.spreadsheet.joining import join
from tests.spreadsheet.package_rules import WORKBOOK_TYPES, faults
from tests.spreadsheet.parts import MAIN, TYPES, Parts
from tests.spreadsheet.written_back import Filled, every_command_reads, weather_file
from tests.support import ROOT, at, editing, run, shared, value, workbook

NOX = "lightning/total/D"
EXCEL_SAVED = sorted(path.name for path in (ROOT.parent / "shared/excel-saved").glob("*.xlsx")) or ["absent"]
WITHOUT_MACROS = [name for name in FEATURES if name != "macros"]


def with_our_tabs(folder, ours, *features):
    theirs = with_features(folder / "theirs.xlsx", *features)
    return join(theirs, ours).save(folder / ("joined.xlsm" if "macros" in features else "joined.xlsx"))


def assert_comes_back(theirs, path):
    filled = Filled(path)
    filled.assert_whole()
    for tab in Parts.of(theirs).tabs.values():
        assert filled.after[tab] == Parts.of(theirs)[tab]
    assert filled.before.names.items() >= Parts.of(theirs).names.items() <= filled.after.names.items()
    assert filled.stored(at(NOX)) == value(filled.book, NOX) == pytest.approx(1.1)


@pytest.mark.parametrize("name", EXCEL_SAVED)
def test_what_excel_saved_comes_back(tmp_path, strikes, name):
    theirs = shared(f"excel-saved/{name}")
    assert_comes_back(theirs, join(theirs, strikes).save(tmp_path / name))


@pytest.mark.parametrize("name", FEATURES)
def test_each_feature_comes_back(tmp_path, strikes, name):
    assert_comes_back(tmp_path / "theirs.xlsx", with_our_tabs(tmp_path, strikes, name))


@pytest.mark.parametrize("tab", ["Mine", "Lightning"])
def test_parts_of_unknown_kinds_come_back(tmp_path, strikes, tab):
    parts = Parts.of(with_our_tabs(tmp_path, strikes, *WITHOUT_MACROS))
    add_unknown_parts(parts, tab)
    filled = Filled(parts.save(tmp_path / "unknown.xlsx"))
    filled.assert_whole()
    kept = filled.after.xml(filled.after.tabs[tab]).find("{*}extLst/*/{urn:example}future")
    assert (kept.text, kept.attrib) == ("a & b", {"{urn:example}kept": "yes"})


def test_every_command_reads_a_workbook_of_all_the_features(tmp_path, strikes):
    parts = Parts.of(with_our_tabs(tmp_path, strikes, *FEATURES))
    add_unknown_parts(parts, "Mine")
    assert "North" in every_command_reads(parts.save(tmp_path / "all.xlsm"), tmp_path, NOX)


def test_deleted_tabs_of_ours_are_put_back_among_theirs(tmp_path, strikes):
    (ours := tmp_path / "ours.xlsx").write_bytes(strikes)
    with editing(ours) as opened:
        del opened.workbook["Cover"], opened.workbook["Summary"]
    filled = Filled(with_our_tabs(tmp_path, ours, *WITHOUT_MACROS))
    filled.assert_whole()
    assert {"Cover", "Summary"} <= filled.after.tabs.keys()
    assert filled.after.names["Local", "Mine"] == "Mine!$A$2"


@pytest.mark.parametrize("typed", [2000, "oops"])
def test_ten_rounds_change_nothing(tmp_path, strikes, typed):
    (ours := tmp_path / "ours.xlsx").write_bytes(strikes)
    with editing(ours) as opened:
        opened["lightning/1/A"] = typed
    path = with_our_tabs(tmp_path, ours, *FEATURES)
    worksheets.fill(path, path)
    first = Parts.of(path)
    size = path.stat().st_size
    for _ in range(10):
        [outcome] = worksheets.fill(path, path)
        assert not outcome.failure
        again = Parts.of(path)
        assert {part for part in {*first, *again} if first.get(part) != again.get(part)} == set()
        assert path.stat().st_size <= size


def test_filling_a_fresh_workbook_changes_nothing(returned):
    filled = Filled(returned)
    assert {
        part for part in {*filled.before, *filled.after} if filled.before.get(part) != filled.after.get(part)
    } == set()


def test_a_second_selected_tab_is_let_go(tmp_path, strikes):
    parts = Parts.of(with_our_tabs(tmp_path, strikes))
    parts.replace(parts.tabs["Lightning"], "<sheetView ", r'\g<0>tabSelected="1" ')
    filled = Filled(parts.save(tmp_path / "grouped.xlsx"))
    assert faults(filled.output.read_bytes()) == set()


def test_macros_are_left_out_of_an_xlsx_and_that_is_said(tmp_path, strikes):
    filled = Filled(with_our_tabs(tmp_path, strikes, "macros", "button"), tmp_path / "plain.xlsx")
    assert "macros" in filled.ran.err
    assert faults(filled.output.read_bytes(), ".xlsx") == set()
    assert MACROS not in filled.after.values()
    assert b"vbaProject" not in filled.after[TYPES]
    mine = filled.before.tabs["Mine"]
    for part in (mine, *filled.before.hanging_on(mine)):
        assert filled.after[part] == filled.before[part]


def test_macros_stay_by_default(tmp_path, strikes):
    [outcome] = worksheets.fill(with_our_tabs(tmp_path, strikes, "macros"))
    assert (outcome.output.name, list(outcome.findings)) == ("joined.filled.xlsm", [])
    assert MACROS in Parts.of(outcome.output).values()


@pytest.mark.parametrize("new", [".xlsx", ".xlsm"])
@pytest.mark.parametrize("old", WORKBOOK_TYPES)
def test_an_ending_and_its_content_type_agree(tmp_path, strikes, old, new):
    parts = Parts.of(strikes)
    parts[TYPES] = parts.text(TYPES).replace(WORKBOOK_TYPES[".xlsx"], WORKBOOK_TYPES[old]).encode()
    filled = Filled(parts.save(tmp_path / f"old{old}"), tmp_path / f"new{new}")
    assert faults(filled.output.read_bytes(), new) == set()
    assert "macros" not in filled.ran.err


@pytest.mark.parametrize("command", ["template", "merge", "diff"])
def test_a_new_workbook_is_refused_or_agrees_with_its_ending(tmp_path, strikes, command):
    (path := tmp_path / "ours.xlsx").write_bytes(strikes)
    arguments = {"template": ["lightning"], "merge": [path], "diff": [path, path, "--format", "xlsx"]}
    output = tmp_path / "new.xlsm"
    ran = run(command, *arguments[command], "-o", output)
    assert (ran.code == 2 and not output.exists()) or faults(output.read_bytes(), ".xlsm") == set()


@pytest.mark.parametrize("features", [WITHOUT_MACROS, FEATURES], ids=["xlsx", "xlsm"])
def test_import_into_keeps_the_file_whole(tmp_path, features):
    stands = "biogenic-voc 1 department=D; station=S; species=pinus-sylvestris; A=1"
    path = with_our_tabs(tmp_path, workbook(tmp_path / "stands.xlsx", stands), *features)
    parts = Parts.of(path)
    add_unknown_parts(parts, "Mine")
    command = ("import", weather_file(tmp_path / "weather.csv"), "--into", parts.save(path))
    filled = Filled(path, command=command)
    filled.assert_whole()
    assert filled.stored(at("weather/total/G")) == pytest.approx(8760 * 0.646294, 1e-6)


def sheet_of(rows):
    return f'<worksheet xmlns="{MAIN}"><sheetData>{rows}</sheetData></worksheet>'


@pytest.fixture(scope="module")
def large_tab():
    """700,000 cells, each of which holds the number of its row."""
    row = '<row r="{0}">' + "".join(f'<c r="{column}{{0}}"><v>{{0}}</v></c>' for column in "ABCDEFGHIJ")
    return sheet_of("".join(row.format(number) + "</row>" for number in range(1, 70_001)))


def test_a_tab_over_the_cell_limit_stops_no_command(tmp_path, strikes, large_tab):
    (ours := tmp_path / "ours.xlsx").write_bytes(strikes)
    with editing(ours) as opened:
        opened["lightning/1/A"] = "=Data!C2000"
    parts = Parts.of(ours)
    parts.add_tab("Data", large_tab)
    filled = Filled(parts.save(tmp_path / "large.xlsx"))
    filled.assert_whole()
    assert filled.stored(at(NOX)) == pytest.approx(1.1)
    every_command_reads(filled.source, tmp_path, NOX)


BROKEN = {
    "cut short": sheet_of('<row r="1"><c r="A1"><v>1</v></c></row>')[:-30],
    "tags crossed": sheet_of('<row r="1"><c r="A1"><v>1</c></v></row><br>'),
    "not XML": b"\x00\xff\xfe<<&",
    "empty": b"",
    "bad values": sheet_of(
        '<row r="x"><c r="1A" s="9999" t="s"><v>9999</v></c><c><v>one</v></c><c t="d"><v>?</v></c></row>'
    ),
    "bad formulas": sheet_of(
        '<row r="1"><c r="A1"><f t="shared" si="7"/></c><c r="B1"><f>SUM((&apos;</f><v>1</v></c></row>'
    ),
}


@pytest.mark.parametrize("kind", BROKEN)
def test_a_broken_tab_of_the_experts_stops_no_command(tmp_path, strikes, kind):
    parts = Parts.of(strikes)
    parts.add_tab("Data", BROKEN[kind])
    filled = Filled(parts.save(tmp_path / "broken.xlsx"))
    filled.assert_whole()
    assert filled.stored(at(NOX)) == pytest.approx(1.1)
    for command in ("check", "export", "summary"):
        assert run(command, filled.source).code == 0


def test_broken_parts_on_a_tab_of_the_experts_stop_no_command(tmp_path, strikes):
    parts = Parts.of(with_our_tabs(tmp_path, strikes, "chart", "table", "comment", "image"))
    for part in parts.hanging_on(parts.tabs["Mine"]):
        parts[part] = parts[part][: len(parts[part]) // 2]
    Filled(parts.save(tmp_path / "broken.xlsx")).assert_whole()
    every_command_reads(tmp_path / "broken.xlsx", tmp_path, NOX)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("kind", ["workbook", "our tab", "styles", "sharedStrings", "types", "links"])
def test_entities_are_refused(tmp_path, strikes, kind, encoding):
    parts = Parts.of(with_our_tabs(tmp_path, strikes, "styles"))
    named = {
        "workbook": parts.workbook,
        "our tab": parts.tabs["Lightning"],
        "types": TYPES,
        "links": "xl/_rels/workbook.xml.rels",
    }
    part = named.get(kind) or parts.related(parts.workbook, kind)
    body = parts.text(part).rpartition("?>")[2]
    parts[part] = f'<!DOCTYPE x [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]>{body}'.encode(encoding)
    path = parts.save(tmp_path / "entities.xlsx")
    for command in ("fill", "check"):
        ran = run(command, path)
        assert (ran.code, "XML entities" in ran.err) == (2, True), ran.err


def test_a_zip_with_folders_and_stored_parts_comes_back(tmp_path, strikes):
    parts = Parts.of(with_our_tabs(tmp_path, strikes, "image"))
    with zipfile.ZipFile(path := tmp_path / "rezipped.xlsx", "w", zipfile.ZIP_STORED) as archive:
        archive.mkdir("xl")
        for name in sorted(parts, reverse=True):
            archive.writestr(name, parts[name])
    Filled(path).assert_whole()
