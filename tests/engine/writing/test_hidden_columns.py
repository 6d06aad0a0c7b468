"""The hidden cells: their stored results, what they survive, and how `fill` puts them back."""

import openpyxl
import pytest

import worksheets
from tests.small_workbooks import small_workbook
from tests.spreadsheet.engines import ERROR, assert_agree, by_ironcalc
from tests.spreadsheet.formula_shape import formula_cells, hidden_columns
from tests.support import (
    CATALOG,
    GAS,
    GASOLINE,
    TOTAL,
    Opened,
    at,
    codes,
    editing,
    random_inputs,
    read,
    write_book,
)
from worksheet_engine.calculation.book import Book
from worksheet_engine.core.places import Place, letters

FIRST = "1-1 s1"


@pytest.mark.parametrize("name", CATALOG.sets)
def test_stored_results_are_what_another_engine_calculates(name, tmp_path):
    """A spreadsheet that does not recalculate on opening goes on from them at the first edit."""
    write_book(Book(CATALOG, random_inputs(CATALOG.named(name), 1)), path := tmp_path / "random.xlsx")
    [result_at] = by_ironcalc([path], tmp_path / "ironcalc")
    stored = openpyxl.load_workbook(path, data_only=True)
    hidden = [
        cell for cell in formula_cells(openpyxl.load_workbook(path)) if cell.value.endswith('"helper")')
    ]
    differing = []
    for place in (Place(cell.parent.title, cell.row, cell.column) for cell in hidden):
        cell = stored[place.tab].cell(place.row, place.column)
        if not is_same(ERROR if cell.data_type == "e" else cell.value, result_at(place)):
            differing.append((str(place), cell.value, result_at(place)))
    assert len(hidden) > 500
    assert differing[:10] == []


def is_same(ours, theirs):
    """Where we join the keys of several operands, a spreadsheet has those of one."""
    if isinstance(ours, str) and isinstance(theirs, str):
        return set(theirs.split(",")) <= set(ours.split(","))
    return theirs == (pytest.approx(ours) if isinstance(ours, int | float) else ours)


def test_they_are_hidden_and_the_cover_says_so(small_returned):
    workbook = openpyxl.load_workbook(small_returned)
    helpers = [cell for cell in formula_cells(workbook) if cell.value.endswith('"helper")')]
    hidden = {sheet.title: hidden_columns(sheet) for sheet in workbook}
    assert helpers
    assert [cell for cell in helpers if cell.column not in hidden[cell.parent.title]] == []
    assert any("Hidden columns" in str(text) for row in workbook["Cover"].values for text in row)


class TestInAList:
    """After each edit the screen is right at once, with no fill."""

    CELLS = """
    weather 1 station=Brest; month=january; A=100; B=5; C=8
    weather 2 station=Metz; month=july; A=200; B=NE; C=15
    weather 3 station=Nice; month=june; A=300; B=25; C=14
    """

    @pytest.fixture
    def start(self, tmp_path):
        return read(small_workbook(tmp_path / "start.xlsx", self.CELLS))

    def shown(self, office, start, tmp_path, edits_of):
        """Each station, with the absolute temperature that LibreOffice showed for it."""
        path = tmp_path / "edited.xlsx"
        tabs = [tab for (name, _), tab in start.placement.tabs.items() if name == "weather"]
        office.edit(start.path, path, edits_of(tabs[0]))
        book, stored = read(path), Opened(path, data_only=True)
        rows = [row for row in book.form.rows["weather"] if row != "total"]
        shown = [
            (stored[f"weather/{row}/station"].value, stored[f"weather/{row}/kelvin"].value) for row in rows
        ]
        assert [code for code, _ in codes(book) if code.startswith("screen-")] == []
        return [own for own in shown if own[0]]

    @pytest.mark.parametrize("with_hidden", [True, False])
    def test_sorting(self, office, start, tmp_path, with_hidden):
        def edits(tab):
            last = tab.last_column if with_hidden else max(tab.columns.values())
            cells = f"A{tab.rows['1']}:{letters(last)}{tab.rows['3']}"
            return [["sort", tab.name, cells, tab.columns["station"] - 1]]

        shown = self.shown(office, start, tmp_path, edits)
        assert dict(shown) == {"Nice": 298.15, "Metz": "NE", "Brest": 278.15}

    def test_inserting_and_copying(self, office, start, tmp_path):
        def edits(tab):
            first, new = tab.rows["1"], tab.rows["3"]
            return [
                ["insert_row", tab.name, new],
                ["copy", tab.name, f"A{first}:{letters(tab.last_column)}{first}", tab.name, f"A{new}"],
                ["type", tab.name, f"{letters(tab.columns['station'])}{new}", "Lyon"],
                ["type", tab.name, f"{letters(tab.columns['B'])}{new}", 10],
            ]

        shown = self.shown(office, start, tmp_path, edits)
        assert dict(shown) == {"Brest": 278.15, "Metz": "NE", "Lyon": 283.15, "Nice": 298.15}


def damage(name, tab):
    row, first, last = tab.rows["gasoline"], tab.helper_columns[0], tab.helper_columns[-1]
    return {
        "deleted": [["delete_column", FIRST, first] for _ in tab.helper_columns],
        "one deleted": [["delete_column", FIRST, last]],
        "cleared": [["clear", FIRST, f"{letters(first)}1:{letters(last)}{max(tab.rows.values())}"]],
        "pasted over": [["type", FIRST, f"{letters(last)}{row}", "see the balance"]],
    }[name]


@pytest.mark.parametrize("name", ["deleted", "one deleted", "cleared", "pasted over"])
def test_fill_puts_them_back(office, small_returned, tmp_path, name):
    start, path = read(small_returned), tmp_path / "edited.xlsx"
    tab = start.placement.tabs["reference", 0]
    [shown] = office.edit(small_returned, path, damage(name, tab), [start.placement.place(at(TOTAL))])
    book = read(path)
    assert book.calc[at(TOTAL)] == pytest.approx(GASOLINE + GAS)
    assert shown != pytest.approx(GASOLINE + GAS)
    said = [found.text.en for found in book.findings if found.code.startswith("screen-")]
    assert ("deleted" if "deleted" in name else "The hidden cell") in said[0]

    filled = worksheets.fill(path)[0].output
    sheet = openpyxl.load_workbook(filled)[FIRST]
    hidden = hidden_columns(sheet)
    assert len(hidden) == len(tab.helper_columns)
    notes = [cell for cell in sheet[tab.rows["gasoline"]] if cell.value == "see the balance"]
    assert [cell.column in hidden for cell in notes] == [False] * (name == "pasted over")
    with editing(filled) as opened:
        opened["reference/gasoline/B"] = "NE"
        opened["reference/lpg/A"] = "about 5"
    assert_agree([filled], tmp_path, ["ironcalc"])


def test_a_second_fill_adds_no_column(small_returned):
    before = {sheet.title: hidden_columns(sheet) for sheet in openpyxl.load_workbook(small_returned)}
    filled = openpyxl.load_workbook(worksheets.fill(small_returned)[0].output)
    assert {sheet.title: hidden_columns(sheet) for sheet in filled} == before
