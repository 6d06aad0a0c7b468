"""What the expert puts on our tabs stays, and all of it follows a row or a column that is put back."""

import re

import pytest
from openpyxl.utils import get_column_letter

from tests.spreadsheet.features import add_thread, building, chart, picture
from tests.spreadsheet.joining import join
from tests.spreadsheet.parts import Parts, canonical
from tests.spreadsheet.written_back import Filled
from tests.support import GAS, GASOLINE, TOTAL, at, editing, value

TAB = "1-1 s1"
GASOLINE_ROW = 13
FAR_COLUMN = 52


def additions(path, row=GASOLINE_ROW, column=FAR_COLUMN, note="L"):
    """The expert's things, placed by the row of gasoline, by a column of their own and by our notes."""
    own = get_column_letter(column)
    other = get_column_letter(column + 1)
    cell = f"{own}{row}"
    cells = f"${own}${row}:${own}${row + 1}"
    far = f"'{TAB}'!{cells}"
    with building(path) as (workbook, mine):
        bold = workbook.add_format({"bold": True})
        ours = workbook.add_worksheet(TAB)
        ours.write_column(cell, [7, 8], bold)
        ours.write(f"{other}{row}", f'=G{row}*{cell}+$G$10&"G12"', None, "843.5G12")
        ours.write_dynamic_array_formula(row + 3, column - 1, row + 4, column - 1, f"=SORT({cells})", None, 7)
        ours.write_rich_string(row + 5, column - 1, bold, "a", " ", bold, "b")
        ours.insert_checkbox(row + 6, column - 1, True)
        ours.embed_image(row + 7, column - 1, "seal.png", picture())
        ours.write_url(row + 8, column - 1, "external:source.pdf")
        ours.merge_range(row + 9, column - 1, row + 10, column, "merged", bold)
        ours.add_table(row + 12, column - 1, row + 14, column)
        ours.write_comment(f"G{row}", "Ask customs")
        ours.write_comment(cell, "Why?")
        ours.insert_button(row + 1, column + 2, {"macro": "go"})
        ours.insert_image(row + 3, column + 2, "photo.jpeg", picture("JPEG"))
        ours.insert_textbox(row + 5, column + 2, "", {"textlink": f"=${own}${row}"})
        ours.insert_chart(row + 7, column + 2, chart(workbook, f"={far}"))
        ours.add_sparkline(row, column, {"range": far})
        ours.conditional_format(f"G{row}", {"type": "formula", "criteria": f"={cell}>777", "format": bold})
        ours.conditional_format(cells, {"type": "data_bar", "data_bar_2010": True})
        ours.data_validation(
            f"{note}{row}", {"validate": "list", "source": f"={cells}", "input_title": "777"}
        )
        ours.print_area(0, 0, row + 50, column)
        ours.set_h_pagebreaks([row + 20])

        mine.write("A1", f"='{TAB}'!G{row}+G12+LOG10(5)", None, 121.2)
        mine.write("A2", f"=SUM('{TAB}'!$G$10:G{row},'{TAB}'!{own}:{own},'{TAB}'!{row}:{row})", None, 1)
        mine.write("A3", f"=\"'{TAB}'!G12\"&'1-1 s2'!C12", None, "text")
        mine.write_array_formula("A4:A5", f"{{={far}*2}}", None, 14)
        mine.write_url("A6", f"internal:'{TAB}'!{cell}", string="go")
        mine.conditional_format("A1", {"type": "formula", "criteria": f"='{TAB}'!{cell}>1", "format": bold})
        mine.data_validation("B1", {"validate": "list", "source": f"={far}"})
        mine.add_sparkline("B2", {"range": far})
        mine.insert_chart("D20", chart(workbook, f"={far}"))
        mine.write_comment("G20", "Stays where it is")
        workbook.add_chartsheet("Graph").set_chart(chart(workbook, f"={far}"))
        workbook.define_name("Petrol", f"='{TAB}'!$G${row}")
        workbook.define_name("Mine!Near", f"={far}")
    parts = Parts.of(path)
    add_thread(parts, TAB, cell)
    # Dragged from above the row of Orimulsion to below it.
    sources = [10, row - 1, row] if row == GASOLINE_ROW else [10, 11, 12]
    formulas = [f"<f>'{TAB}'!G{source}</f>" for source in sources]
    if row != GASOLINE_ROW:
        formulas = [f'<f t="shared" ref="A30:A32" si="0">\'{TAB}\'!G10</f>', *['<f t="shared" si="0"/>'] * 2]
    rows = (f'<row r="{n}"><c r="A{n}">{formula}</c></row>' for n, formula in enumerate(formulas, 30))
    parts.insert(parts.tabs["Mine"], "</sheetData>", "".join(rows))
    return parts.to_bytes()


def texts(root, path):
    return [element.text for element in root.iterfind(path)]


def on_tab(parts, tab, kind):
    return parts.related(parts.tabs[tab], kind)


def own_cells(parts, tab):
    cells = parts.cells(tab).items()
    return {name: cell for name, cell in cells if tab != TAB or re.match("A[V-Z]|B[A-Z]", name)}


def formulas(parts, tab):
    arrays = [each.get("ref") for each in parts.xml(parts.tabs[tab]).iterfind(".//{*}f[@t='array']")]
    return arrays, {name: cell.formula for name, cell in own_cells(parts, tab).items() if cell.formula}


def constants(parts, tab):
    cells = own_cells(parts, tab).items()
    return {name: cell.value for name, cell in cells if not cell.formula and (tab, name) != ("Mine", "A5")}


def cell_attributes(parts, tab):
    cells = own_cells(parts, tab).items()
    return {name: [cell.attributes.get(key) for key in ("s", "cm", "vm")] for name, cell in cells}


def format_rules(parts, tab):
    ranges = parts.xml(parts.tabs[tab]).iterfind("{*}conditionalFormatting")
    rules = [(each.get("sqref"), rule) for each in ranges for rule in each]
    described = [
        (cells, rule.get("type"), rule.get("dxfId"), texts(rule, "{*}formula")) for cells, rule in rules
    ]
    return sorted(rule for rule in described if tab != TAB or rule[1] == "dataBar" or "777" in str(rule[3]))


def drop_downs(parts, tab):
    listed = parts.xml(parts.tabs[tab]).iterfind("{*}dataValidations/*")
    return [canonical(each) for each in listed if tab != TAB or each.get("promptTitle") == "777"]


def hyperlinks(parts, tab):
    targets = {link.id: link.target for link in parts.links(parts.tabs[tab])}
    listed = parts.xml(parts.tabs[tab]).iterfind("{*}hyperlinks/*")
    return [sorted(targets.get(text, text) for text in each.attrib.values()) for each in listed]


def extensions(parts, tab):
    return canonical(parts.xml(parts.tabs[tab]).find("{*}extLst"))


def anchors(parts, tab):
    root = parts.xml(on_tab(parts, tab, "drawing"))
    links = [shape.get("textlink") for shape in root.iterfind(".//{*}sp")]
    return texts(root, ".//{*}row"), texts(root, ".//{*}col"), links


def boxes(parts, tab):
    shapes = parts.xml(on_tab(parts, tab, "vmlDrawing")).iterfind(".//{*}ClientData")
    return sorted([re.sub(r"\s", "", child.text or child.tag) for child in shape] for shape in shapes)


def charts(parts, tab):
    hanging = sorted(part for part in parts.hanging_on(parts.tabs[tab]) if "charts/" in part)
    return [texts(parts.xml(part), ".//{*}f") for part in hanging]


def merges(parts, tab):
    merged = parts.xml(parts.tabs[tab]).iterfind("{*}mergeCells/*")
    return [each.get("ref") for each in merged if re.match("A[V-Z]|B[A-Z]", each.get("ref"))]


def names(parts, tab):
    wanted = [("Petrol", None), ("Near", "Mine"), ("_xlnm.Print_Area", tab)]
    return [parts.names[name] for name in wanted]


def page_breaks(parts, tab):
    return [each.get("id") for each in parts.xml(parts.tabs[tab]).iterfind("{*}rowBreaks/*")]


def table(parts, tab):
    return canonical(parts.xml(on_tab(parts, tab, "table")))


def threads(parts, tab):
    return canonical(parts.xml(on_tab(parts, tab, "threadedComment")))


ON_BOTH = [formulas, constants, cell_attributes, format_rules, drop_downs, hyperlinks, extensions]
ON_BOTH += [anchors, boxes, charts, Parts.comments]
ASPECTS = [
    *((aspect, tab) for aspect in ON_BOTH for tab in (TAB, "Mine")),
    *((aspect, TAB) for aspect in (merges, names, page_breaks, table, threads)),
    (charts, "Graph"),
]
each_aspect = pytest.mark.parametrize(
    ("aspect", "tab"), ASPECTS, ids=[f"{aspect.__name__} on {tab}" for aspect, tab in ASPECTS]
)


@pytest.fixture(scope="module")
def fill(tmp_path_factory, two_fuels_bytes):
    def filled(edit, code=0, **placing):
        folder = tmp_path_factory.mktemp("added")
        (ours := folder / "ours.xlsx").write_bytes(two_fuels_bytes)
        with editing(ours) as opened:
            edit(opened)
        joined = join(additions(folder / "theirs.xlsx", **placing), ours)
        return Filled(joined.save(folder / "joined.xlsx"), code=code)

    return filled


@pytest.fixture(scope="module")
def unmoved(fill):
    return fill(lambda opened: None)


@pytest.fixture(scope="module")
def row_put_back(fill):
    return fill(lambda opened: opened.workbook[TAB].delete_rows(11), row=GASOLINE_ROW - 1)


@each_aspect
def test_it_stays(unmoved, aspect, tab):
    assert aspect(unmoved.after, tab) == aspect(unmoved.before, tab)
    assert aspect(unmoved.after, tab)


def test_the_parts_on_our_tab_keep_their_bytes(unmoved):
    unmoved.assert_whole(but=[unmoved.before.tabs["Mine"]])
    elements = [child.tag for child in unmoved.after.xml(unmoved.after.tabs[TAB])]
    assert {child.tag for child in unmoved.before.xml(unmoved.before.tabs[TAB])} <= set(elements)


@each_aspect
def test_it_follows_a_row(unmoved, row_put_back, aspect, tab):
    assert aspect(row_put_back.after, tab) == aspect(unmoved.before, tab)


def test_a_workbook_with_a_row_put_back_is_sound(row_put_back):
    row_put_back.assert_sound()
    assert row_put_back.after.cells(TAB)["C11"].value == "Orimulsion"
    assert row_put_back.stored(at(TOTAL)) == value(row_put_back.book, TOTAL) == pytest.approx(GASOLINE + GAS)
    media = [part for part in row_put_back.before if "media/" in part]
    assert [row_put_back.after[part] for part in media] == [row_put_back.before[part] for part in media]


@pytest.fixture(scope="module")
def column_put_back(fill, tmp_path_factory):
    """The filled workbook, and the additions as they should be wherever the expert's column now stands."""

    def delete(opened):
        opened.workbook[TAB].delete_cols(opened["reference/gasoline/F"].column)

    filled = fill(delete, column=FAR_COLUMN - 1, note="K")
    cells = filled.after.cells(TAB)
    [column] = [n for n in (FAR_COLUMN - 1, FAR_COLUMN) if is_seven(cells.get(f"{get_column_letter(n)}13"))]
    note = filled.place(at("reference/gasoline/note")).cell.removesuffix("13")
    theirs = additions(tmp_path_factory.mktemp("expected") / "theirs.xlsx", column=column, note=note)
    return filled, Parts.of(theirs)


def is_seven(cell):
    return cell and cell.value == 7


@each_aspect
def test_it_follows_a_column(column_put_back, aspect, tab):
    filled, expected = column_put_back
    assert aspect(filled.after, tab) == aspect(expected, tab)


def test_a_column_is_put_back_in_its_place(column_put_back, unmoved):
    filled, _ = column_put_back
    filled.assert_sound()
    address = at("reference/gasoline/F")
    assert (filled.place(address), filled.stored(address)) == (unmoved.place(address), 100)


def test_our_comment_comes_and_goes_beside_theirs(fill):
    def mistype(opened):
        opened["reference/gasoline/B"] = opened["reference/lpg/B"] = "oops"

    marked = fill(mistype, code=1)
    marked.assert_sound()
    comments = marked.after.comments(TAB)
    other = marked.place(at("reference/lpg/B")).cell
    assert "Ask customs" in comments["G13"]
    assert "neither a number" in comments["G13"] and "neither a number" in comments[other]
    assert all(box in boxes(marked.after, TAB) for box in boxes(marked.before, TAB))

    parts = Parts(marked.after)
    for cell, content in (("G13", "<v>120.5</v>"), (other, "")):
        parts.replace(
            parts.tabs[TAB], f'<c r="{cell}"[^>]*?( s="\\d+").*?</c>', rf'<c r="{cell}"\1>{content}</c>'
        )
    cleared = Filled(parts.save(marked.source.with_stem("corrected")))
    cleared.assert_sound()
    assert cleared.after.comments(TAB) == marked.before.comments(TAB)
    assert boxes(cleared.after, TAB) == boxes(marked.before, TAB)
