"""A stored result that rests on our cells is right or absent. Any other is left alone."""

import pytest

from tests.spreadsheet.features import building, chart
from tests.spreadsheet.joining import join
from tests.spreadsheet.parts import Parts
from tests.spreadsheet.written_back import Filled
from tests.support import at, editing, read, workbook

OLD, NEW = 0.55, 1.1
# `{0}` is the total, `{1}` its column, and `{2}` its row. Each has a tab, a cell, and its result for a total.
RESTING = {
    "directly": ("Mine", "A1", "Lightning!{0}*2", lambda total: total * 2),
    "through a formula": ("Mine", "A2", "A1+1", lambda total: total * 2 + 1),
    "through a later formula": ("Mine", "A3", "A4+1", lambda total: total + 1),
    "through a name": ("Mine", "A4", "Emitted", lambda total: total),
    "through a name of a name": ("Mine", "A5", "Doubled", lambda total: total * 2),
    "through a local name": ("Mine", "A6", "Near", lambda total: total),
    "through a whole column": ("Mine", "A7", "MAX(Lightning!{1}:{1})", lambda total: total),
    "through a range": ("Mine", "A8", "SUM('Lightning'!{0}:{1}{2})", lambda total: total),
    "in another case": ("Mine", "A9", "LIGHTNING!{0}", lambda total: total),
    "beyond us": ("Mine", "A10", "SUMSQ(Lightning!{0})", lambda total: total**2),
    "through one beyond us": ("Mine", "A11", "A10*2", lambda total: 2 * total**2),
    "as text": ("Mine", "A12", 'IF(A1>2,"a<b","low")', lambda total: "a<b" if total > 1 else "low"),
    "indirectly": ("Mine", "A13", 'INDIRECT("Light"&"ning!{0}")', lambda total: total),
    "through an offset": ("Mine", "A14", "SUM(OFFSET(Lightning!{1}1,{2}-1,0))", lambda total: total),
    "through another tab": ("It's & more", "A1", "Mine!A2*10", lambda total: total * 20 + 10),
    "and back": ("Mine", "A15", "'It''s & more'!A1", lambda total: total * 20 + 10),
    "through two other tabs": ("Third", "A1", "'It''s & more'!A1", lambda total: total * 20 + 10),
    "through several tabs at once": ("Stack", "A1", "SUM(Third:Figures!A1)", lambda total: total * 20 + 15),
    "through a table": ("Tabled", "A1", "SUM(Results[Column1])", lambda total: total),
    "in a table": ("Figures", "D2", "Lightning!{0}", lambda total: total),
    "on our tab": ("Lightning", "AZ1", "{0}*3", lambda total: total * 3),
    "on our tab, beyond us": ("Lightning", "AZ2", "SUMSQ(AZ1)", lambda total: 9 * total**2),
    "through our tab": ("Beside", "A1", "Lightning!AZ1", lambda total: total * 3),
}
# These store 999, which is not what they give: nothing has any cause to work them out again.
APART = {
    ("Mine", "C1"): "1+1",
    ("Mine", "C2"): "SUMSQ(Figures!A1)",
    ("Mine", "C3"): "C1*2",
    ("Apart", "A1"): "Mine!C1",
    ("Apart", "A2"): 'LEN("Lightning!F20")',
    ("Lightning", "AZ3"): "SUMSQ(Figures!A1)",
}


def experts_workbook(path, total):
    column = total.cell.removesuffix(str(total.row))
    fixed = f"Lightning!${column}${total.row}"
    with building(path) as (book, mine):
        for name in ("It's & more", "Third", "Figures", "Stack", "Tabled", "Beside", "Apart", "Lightning"):
            book.add_worksheet(name)
        tab = book.get_worksheet_by_name
        tab("Figures").write("A1", 5)
        tab("Figures").add_table("D1:D2", {"name": "Results"})
        book.define_name("Emitted", f"={fixed}")
        book.define_name("Doubled", "=Emitted*2")
        book.define_name("Mine!Near", f"={fixed}")
        for name, cell, formula, result in RESTING.values():
            tab(name).write_formula(cell, formula.format(total.cell, column, total.row), None, result(OLD))
        for (name, cell), formula in APART.items():
            tab(name).write_formula(cell, formula, None, 999)
        mine.write_array_formula("E1:E2", f"{{={fixed}*{{1;2}}}}", None, OLD)
        mine.write("E2", 2 * OLD)
        mine.write_formula("E3", "E2", None, 2 * OLD)
        mine.insert_chart("K1", chart(book, "=Mine!$A$1:$A$2"))
        tab("Apart").insert_chart("K1", chart(book, "=Figures!$A$1:$A$1"))
    parts = Parts.of(path)
    dragged = (
        f'<row r="30"><c r="A30"><f t="shared" ref="A30:A31" si="0">Lightning!{column}{total.row - 1}</f>'
        f'<v>0</v></c></row><row r="31"><c r="A31"><f t="shared" si="0"/><v>{OLD}</v></c></row>'
    )
    parts.insert(parts.tabs["Mine"], "</sheetData>", dragged)
    return parts.to_bytes()


def joined(folder, edit):
    ours = workbook(folder / "ours.xlsx", "lightning 1 name=North; A=1000")
    theirs = experts_workbook(folder / "theirs.xlsx", read(ours).placement.place(at("lightning/total/D")))
    edit(ours)
    return Filled(join(theirs, ours).save(folder / "joined.xlsx"))


def dropping_results(path):
    with editing(path) as opened:
        opened["lightning/1/A"] = 2000


def keeping_results(path):
    """As a spreadsheet does that is set to calculate by hand."""
    cell = read(path).placement.place(at("lightning/1/A")).cell
    parts = Parts.of(path)
    parts.replace(parts.tabs["Lightning"], f'(<c r="{cell}"[^>]*><v>)[^<]*', r"\g<1>2000")
    parts.save(path)


@pytest.fixture(scope="module", params=[dropping_results, keeping_results], ids=lambda edit: edit.__name__)
def changed(request, tmp_path_factory):
    return joined(tmp_path_factory.mktemp("changed"), request.param)


def is_right_or_absent(stored, right):
    return stored is None or stored == pytest.approx(right)


@pytest.mark.parametrize("way", RESTING)
def test_a_result_is_never_stale(changed, way):
    tab, cell, _, result = RESTING[way]
    after = changed.after.cells(tab)[cell]
    assert after.formula == changed.before.cells(tab)[cell].formula
    assert is_right_or_absent(after.value, result(NEW)), after


@pytest.mark.parametrize(("cell", "right"), [("E1", NEW), ("E2", 2 * NEW), ("E3", 2 * NEW), ("A31", NEW)])
def test_nor_is_that_of_an_array_or_a_shared_formula(changed, cell, right):
    after = changed.after.cells("Mine")[cell]
    assert after.formula == changed.before.cells("Mine")[cell].formula
    assert is_right_or_absent(after.value, right), after


def test_nor_are_the_figures_that_a_chart_stores(changed):
    def figures(parts):
        return [point.text for point in parts.xml("xl/charts/chart1.xml").iterfind(".//{*}pt/{*}v")]

    assert len(figures(changed.before)) == 2
    assert list(map(float, figures(changed.after))) in ([], pytest.approx([2 * NEW, 2 * NEW + 1]))


def test_simple_arithmetic_is_worked_out(changed):
    cells = changed.after.cells("Mine")
    assert [cells["A1"].value, cells["A2"].value] == pytest.approx([2 * NEW, 2 * NEW + 1])


def test_other_results_are_left_alone(changed):
    assert {place: changed.after.cells(place[0])[place[1]].value for place in APART} == dict.fromkeys(
        APART, 999
    )
    resting = {changed.before.tabs[tab] for tab, *_ in RESTING.values()}
    changed.assert_whole(but=[*resting, "xl/charts/chart1.xml"])


def test_with_nothing_changed_every_result_stays(tmp_path):
    filled = joined(tmp_path, lambda path: None)
    filled.assert_whole()
    assert filled.after.cells("Lightning")["AZ2"].value == pytest.approx(9 * OLD**2)


def test_no_number_rests_on_a_cell_in_error(tmp_path, strikes):
    (ours := tmp_path / "ours.xlsx").write_bytes(strikes)
    theirs = experts_workbook(tmp_path / "theirs.xlsx", read(ours).placement.place(at("lightning/total/D")))
    with editing(ours) as opened:
        opened["lightning/1/A"] = "oops"
    after = Filled(join(theirs, ours).save(tmp_path / "joined.xlsx"), code=1).after
    stored = {way: after.cells(tab)[cell].value for way, (tab, cell, *_) in RESTING.items()}
    assert {way: result for way, result in stored.items() if result not in (None, "#N/A")} == {}
