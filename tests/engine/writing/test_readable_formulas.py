"""What a reviewer sees in the formula bar of each blank template."""

import re
from statistics import median

import openpyxl
import pytest
from openpyxl.formula.tokenizer import Token, Tokenizer

import worksheets
from tests.spreadsheet.formula_shape import formula_cells, hidden_columns, shape_of
from tests.support import CATALOG, Opened, at, read
from worksheet_engine.formula.tree import Ref, references

# Each is in Excel 2010, and in LibreOffice.
FUNCTIONS = (
    "ABS AND AVERAGE COUNT EXP FIND IF IFERROR INDEX INT ISERROR ISNUMBER LEFT LN LOG10 MATCH MEDIAN MID N "
    "NA NOT OR SQRT SUM SUMIFS T UPPER VALUE VLOOKUP"
)
# In a row that the table of defaults does not list, such as an added fuel.
NO_DEFAULT = '=T("")'


class Template:
    def __init__(self, path):
        self.book = read(path)
        self.workbook = openpyxl.load_workbook(path)
        self.hidden = {sheet.title: hidden_columns(sheet) for sheet in self.workbook}
        self.cells = formula_cells(self.workbook)
        shown = (cell for cell in self.cells if cell.parent.sheet_state == "visible")
        self.visible = [cell for cell in shown if cell.column not in self.hidden[cell.parent.title]]

    def cell(self, address):
        place = self.book.placement.place(address)
        return self.workbook[place.tab].cell(place.row, place.column)

    def visible_references(self, cell):
        """As the tab, and the first cell of each range."""
        for token in Tokenizer(cell.value).items:
            if token.subtype == Token.RANGE and re.search(r"[A-Z]\$?[0-9]+$", token.value):
                tab, _, cells = token.value.rpartition("!")
                sheet = self.workbook[tab.strip("'").replace("''", "'")] if tab else cell.parent
                first = sheet[cells.replace("$", "").partition(":")[0]]
                if first.column not in self.hidden[sheet.title]:
                    yield first


@pytest.fixture(
    scope="module", params=[(n, lang) for n in CATALOG.sets for lang in ("en", "fr")], ids="-".join
)
def template(request, tmp_path_factory):
    name, lang = request.param
    return Template(worksheets.template(tmp_path_factory.mktemp("blank") / "blank.xlsx", name, lang=lang))


def test_visible_formulas_are_short(template):
    lengths = [len(cell.value) for cell in template.visible]
    assert median(lengths) <= 60
    assert [(cell, cell.value) for cell in template.visible if len(cell.value) > 250][:3] == []


def test_no_formula_is_a_bare_pointer_to_a_hidden_cell(template):
    """Whatever is calculated from other cells names one that can be seen."""
    form = template.book.form
    lacking = []
    for address, rule in form.rules.items():
        if not rule.formula or not rule.numeric or not list(references(rule.formula)):
            continue
        cell = template.cell(address)
        if cell.value != NO_DEFAULT and not list(template.visible_references(cell)):
            lacking.append((str(address), cell.value))
    assert lacking[:5] == []


def test_a_default_leads_to_its_figure_on_the_factors_tab(template):
    form = template.book.form
    [factors] = {place.tab for place in template.book.placement.factors.values()}
    tables = {address.worksheet for address in form.factors}
    defaults = [
        template.cell(address)
        for address, rule in form.rules.items()
        if rule.kind == "default"
        and any(isinstance(ref, Ref) and ref.scope in tables for ref in references(rule.formula))
    ]
    defaults = [cell for cell in defaults if cell.value != NO_DEFAULT]
    assert len(defaults) > 20
    tabs = {cell: {own.parent.title for own in template.visible_references(cell)} for cell in defaults}
    assert [(cell, cell.value) for cell in defaults if factors not in tabs[cell]][:5] == []


def test_only_what_excel_2010_has_and_no_array_evaluation(template):
    names = template.workbook.defined_names
    ranges = {name for name, own in names.items() if ":" in own.attr_text.rpartition("!")[2]}
    assert [cell for cell in template.cells if not isinstance(cell.value, str)] == []
    for formula in {re.sub(r"(?<=[A-Z])[0-9]+\b(?!\()", "1", cell.value) for cell in template.cells}:
        shape = shape_of(formula, ranges)
        assert (shape.functions - set(FUNCTIONS.split()), shape.arrays) == (set(), []), formula


@pytest.mark.parametrize("formula", ['=SUM(--(A1:A3=""))', "=SUM(A1:A3*2)", "=IF(Names,1)", "=SUM({1,2})"])
def test_array_evaluation_is_seen(formula):
    assert shape_of(formula, {"Names"}).arrays


def test_apparent_consumption_is_the_printed_sum(template):
    form = template.book.form
    for worksheet in {"reference", "reference-2006"} & set(form.worksheets):
        for row in ("crude-oil", "gasoline", "natural-gas"):
            cell = template.cell(at(f"{worksheet}/{row}/F"))
            a, b, c, d, e = (template.cell(at(f"{worksheet}/{row}/{own}")).coordinate for own in "ABCDE")
            assert len(cell.value) <= 80
            assert f"N({a})+N({b})-N({c})-N({d})-N({e})" in cell.value


def test_a_fixed_default_is_a_plain_reference(small_returned):
    opened = Opened(small_returned)
    [(column, row)] = set(re.findall(r"Factors!\$([A-Z])\$([0-9]+)", opened["reference/gasoline/I"].value))
    assert opened.workbook["Factors"][column + row].value == 18.9
