"""Edits after which the screen and the inputs part. LibreOffice makes them, and gives the totals expected."""

import json
import re

import openpyxl
import pytest

import worksheets
from tests.support import (
    GAS,
    GASOLINE,
    ROOT,
    SAMPLES,
    TOTAL,
    TWO_FUELS,
    Opened,
    at,
    codes,
    editing,
    read,
    rezip,
    run,
    value,
    workbook,
)
from worksheet_engine.core.values import Fault

CELLS = """
cover country value=Utopia
cover year value=2020
reference-2006 gasoline unit=kt; B=300
reference-2006 jet-kerosene unit=kt; B=50
reference-2006 gas-diesel-oil unit=kt; B=900; C=100; D=60
reference-2006 lpg unit=kt; B=180
reference-2006 bitumen unit=kt; B=50; non-energy=50
reference-2006 natural-gas unit=TJ; A=1000
"""
SUM = "reference-2006/total/P"


class Edited:
    """Edits name their cells by address, without the worksheet."""

    def __init__(self, office, start, folder):
        self.office, self.start, self.path = office, start, folder / "edited.xlsx"

    def place(self, cell):
        return self.start.placement.place(at(cell if cell.startswith("@") else f"reference-2006/{cell}"))

    def cell(self, cell):
        return [self.place(cell).tab, self.place(cell).cell]

    def cells(self, first, last):
        return [self.place(first).tab, f"{self.place(first).cell}:{self.place(last).cell}"]

    def __call__(self, *edits):
        [self.shown] = self.office.edit(self.start.path, self.path, edits, [self.place("total/P")])
        return read(self.path)


@pytest.fixture(scope="module")
def start(tmp_path_factory):
    return read(workbook(tmp_path_factory.mktemp("start") / "start.xlsx", CELLS, "fr"))


@pytest.fixture
def edit(office, start, tmp_path):
    return Edited(office, start, tmp_path)


def only_warning(book):
    [found] = [found for found in book.findings if found.level != "note"]
    return found


@pytest.mark.parametrize("ending", [".xlsx", ".ods"])
@pytest.mark.parametrize("target", ["own tab", "gas-diesel-oil/note", "other-kerosene/B"])
def test_cut_and_paste(edit, target, ending):
    edit.path = edit.path.with_suffix(ending)
    tab, cell = ["Draft", "B2"] if target == "own tab" else edit.cell(target)
    unit = ["type", *edit.cell("other-kerosene/unit"), "kt"]
    book = edit(unit, ["cut", *edit.cell("gas-diesel-oil/B"), tab, cell])
    found = only_warning(book)
    assert (found.code, str(found.address)) == ("screen-moved", "reference-2006/gas-diesel-oil/F")
    expected = ("showed 740, and we count -160", f"'{tab}'!{cell}", "“900”", f"{edit.shown:.7g}"[:4])
    assert [text for text in expected if text not in found.text.en] == []


def test_every_command_says_so(edit, start, tmp_path):
    edit(["cut", *edit.cell("lpg/B"), "Draft", "B2"])
    out = tmp_path / "out.xlsx"
    for command, *rest in (
        ["summary"],
        ["export"],
        ["explain", SUM],
        ["diff", start.path],
        ["report", "-o", tmp_path / "a.html", "--draws", 100],
        ["merge", "-o", out],
        ["template", "-o", out, "--from"],
    ):
        arguments = [*rest, edit.path] if command == "template" else [edit.path, *rest]
        assert "showed 180, and we count empty" in run(command, *arguments).err, command


def test_the_warning_stays_until_it_is_settled(edit):
    edit(["cut", *edit.cell("lpg/B"), "Draft", "B2"])
    for _ in range(2):
        run("fill", edit.path, "-o", edit.path)
    opened = Opened(edit.path)
    assert "affichait 180" in opened["reference-2006/lpg/F"].comment.text
    assert "affichait 180" in str(list(opened.workbook["Contrôles"].values))
    assert "showed 180" in only_warning(read(edit.path)).text.en
    warned = edit.path.read_bytes()
    with editing(edit.path) as opened:
        opened["reference-2006/lpg/B"] = 180
    assert run("fill", edit.path, "-o", edit.path, "--strict").code == 0
    assert Opened(edit.path)["reference-2006/lpg/F"].comment is None
    edit.path.write_bytes(warned)
    with editing(edit.path) as opened:
        opened["reference-2006/lpg/F"].comment = None
    assert codes(read(edit.path)) == []


def test_a_filled_row_deleted(edit):
    found = only_warning(edit(["delete_row", *edit.place("lpg/B")[:2]]))
    assert (edit.shown, found.code, "The row “LPG”" in found.text.en) == ("#", "screen-deleted", True)


@pytest.mark.parametrize("ending", [".xlsx", ".xls"])
def test_a_link_cleared(edit, ending):
    edit.path = edit.path.with_suffix(ending)
    found = only_warning(edit(["clear", *edit.cell("bitumen/L")]))
    assert (found.code, str(found.address)) == ("screen-cleared", "reference-2006/bitumen/L")
    assert "showed empty, and we count 44.22" in found.text.en  # 50 kt × 40.2 TJ/kt × 22 t C/TJ


@pytest.mark.parametrize("ending", [".xlsx", ".ods", ".xls"])
def test_a_default_filled_down(edit, ending):
    edit.path = edit.path.with_suffix(ending)
    book = edit(["fill_down", *edit.cells("gasoline/I", "lpg/I")])
    assert (value(book, SUM), value(book, "reference-2006/lpg/I")) == (pytest.approx(edit.shown), 18.9)
    assert {("outside-range", "reference-2006/lpg/I"), ("no-source", "reference-2006/lpg/I")} < set(
        codes(book)
    )
    [outcome] = worksheets.fill(edit.path)
    assert value(outcome.output, SUM) == pytest.approx(edit.shown)


def test_a_default_edited_inside(edit, start):
    place = edit.place("gas-diesel-oil/I")
    formula = openpyxl.load_workbook(start.path)[place.tab][place.cell].value
    old, new = (';"auto")', '*1.05;"auto")') if "auto" in formula else (")", "*1.05)")
    book = edit(["replace_in_formula", *edit.cell("gas-diesel-oil/I"), old, new])
    assert value(book, "reference-2006/gas-diesel-oil/I") == pytest.approx(20.2 * 1.05)
    assert value(book, SUM) == pytest.approx(edit.shown)
    assert [code for code, _ in codes(book)] == ["outside-range", "no-source"]


def test_a_default_copied_to_an_added_fuel(edit):
    typed = {"name": "Associated gas", "unit": "TJ", "A": 1000.0}
    book = edit(
        *(["type", *edit.cell(f"extra-gaseous-1/{column}"), content] for column, content in typed.items()),
        ["copy", *edit.cell("natural-gas/I"), *edit.cell("extra-gaseous-1/I")],
    )
    assert (value(book, "reference-2006/extra-gaseous-1/P"), codes(book)) == (pytest.approx(56.1), [])
    assert value(book, SUM) == pytest.approx(edit.shown)


def test_a_sort_does_not_turn_links_into_entries(office, tmp_path):
    start = read(SAMPLES / "exemple-ipcc1996.xlsx")
    first, last = (start.placement.place(at(f"reference/{row}/note-2")) for row in ("gasoline", "other-oil"))
    office.edit(
        start.path, path := tmp_path / "a.xlsx", [["sort", first.tab, f"C{first.row}:{last.cell}", 0]]
    )
    book = read(path)
    assert book.calc.entered == start.calc.entered
    assert "screen-moved" in dict(codes(book))


def test_a_tab_copied_and_swapped(edit):
    tab, cell = edit.cell("gas-diesel-oil/B")
    swap = [["copy_tab", tab, "copy"], ["rename_tab", tab, "2023"], ["rename_tab", "copy", tab]]
    book = edit(*swap, ["type", "copy", cell, 2000.0])
    assert (value(book, SUM), codes(book)) == (pytest.approx(edit.shown), [("tab-twice", f"'{tab}'")])


@pytest.mark.parametrize("dash", ["-", "–", "..", " "])
def test_a_dash_is_empty_in_both(edit, start, dash):
    book = edit(["type", *edit.cell("lpg/C"), dash])
    assert (edit.shown, book.findings) == (pytest.approx(value(start, SUM)), [])


def test_a_number_typed_as_text(edit):
    book = edit(["type", *edit.cell("lpg/B"), "1 180,5"])
    assert (edit.shown, only_warning(book).code, value(book, "reference-2006/lpg/B")) == (
        "#",
        "screen-text",
        1180.5,
    )


def test_a_column_added(edit):
    tab, row, column = edit.place("lpg/C")
    book = edit(["insert_column", tab, column], ["type", *edit.cell("lpg/C"), 77.0])
    assert (value(book, SUM), codes(book)) == (pytest.approx(edit.shown), [])
    assert codes(book, "note") == [("added-column", f"'{tab}'!H{row}")]


@pytest.mark.parametrize("ending", [".xlsx", ".ods", ".xls"])
@pytest.mark.parametrize("runs", [[("260", ""), ("1", "raised")], [("250", "struck"), ("260", "")]])
def test_raised_and_struck_out_figures(edit, runs, ending):
    edit.path = edit.path.with_suffix(ending)
    book = edit(["format_text", *edit.cell("lpg/B"), runs])
    assert value(book, "reference-2006/lpg/B") == 260
    assert ("marks-ignored", "reference-2006/lpg/B") in codes(book, "note")


def replaced(path, *pairs):
    """As a script edits a file: the stored results stay as they were."""

    def change(parts):
        for old, new in pairs:
            [name] = [name for name in parts if re.search(old, parts[name])]
            parts[name] = re.sub(old, new, parts[name], count=1)

    return rezip(path, change)


def test_inputs_that_a_script_changed(returned):
    book = read(
        replaced(returned, (b"<v>120.5</v>", b"<v>220.5</v>"), (rb'(r="E44"[^>]*><is><t[^>]*>)TJ', rb"\1GJ"))
    )
    assert (value(book, TOTAL), codes(book)) == (pytest.approx(2 * GASOLINE + GAS / 1000), [])
    assert codes(book, "note") == [("screen-stale", "reference/gasoline/F")]


MANUAL = (rb"<calcPr[^>]*>", b'<calcPr calcMode="manual"/>')


def test_a_stale_result_of_the_experts_formula(returned):
    book = read(replaced(returned, MANUAL, (b"<v>120.5</v>", b"<f>ROUND(220.54,1)</f><v>120.5</v>")))
    assert (value(book, "reference/gasoline/B"), codes(book)) == (
        220.5,
        [("stale-result", "reference/gasoline/B")],
    )


@pytest.mark.parametrize(("settings", "expected"), [([MANUAL], ["unverified-result"]), ([], [])])
def test_a_result_that_we_cannot_check(returned, settings, expected):
    book = read(replaced(returned, *settings, (b"<v>120.5</v>", b"<f>BESSELJ(1,2)</f><v>120.5</v>")))
    assert (value(book, "reference/gasoline/B"), [code for code, _ in codes(book)]) == (120.5, expected)


def test_a_default_changed_where_no_result_is_stored(small_returned):
    with editing(small_returned) as opened:
        opened["reference/gasoline/I"] = opened["reference/lpg/I"].value.replace("19", "13")
    assert codes(read(small_returned)) == [("screen-unseen", "reference/gasoline/I")]


def test_two_lines_are_two_numbers(small_returned):
    with editing(small_returned) as opened:
        opened["reference/gasoline/B"] = "250\n260"
    for _ in range(2):
        assert (codes(read(small_returned)), value(small_returned, TOTAL)) == (
            [("not-a-number", "reference/gasoline/B")],
            Fault(),
        )
        run("fill", small_returned, "-o", small_returned)


def test_escapes(tmp_path):
    path = workbook(tmp_path / "a.xlsx", TWO_FUELS + "reference gasoline note=a_x000D_b")
    replaced(
        path,
        (
            rb'(r="C13"[^>]*><is><t[^>]*>Gasoline)(?=.*Production)|(?<=Production)(.*?>Gasoline)<',
            rb"\2_x000D_\n<",
        ),
    )
    assert (codes(read(path)), value(path, "reference/gasoline/note")) == ([], "a_x000D_b")


def test_a_version_shown_as_a_date(small_returned):
    with editing(small_returned) as opened:
        opened.workbook["Cover"]["B4"].number_format = "dd/mm/yyyy"
    assert value(small_returned, TOTAL) == pytest.approx(GASOLINE + GAS)


@pytest.mark.parametrize(
    "path", [*sorted(SAMPLES.glob("*.xlsx")), *sorted(ROOT.glob("tests/frozen/*/*.xlsx"))], ids=str
)
def test_no_false_alarm(path):
    found = json.loads(run("check", path, "--format", "json").out)
    new = ("screen-", "formula-entered", "added-column", "negative-total", "stale-", "as-issued")
    assert [own["code"] for own in found if own["code"].startswith(new)] == []
    assert read(path).inputs.national == {}
