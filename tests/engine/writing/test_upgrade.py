"""`fill` takes a workbook of format version 1 to today's, with all that the expert added."""

import csv
import io

import openpyxl
import pytest
from openpyxl.comments import Comment
from openpyxl.drawing.image import Image
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor
from openpyxl.utils import get_column_letter
from PIL import Image as Pixels

import worksheets
from tests.project.test_frozen import FROZEN, assert_holds
from tests.spreadsheet.engines import assert_agree
from tests.spreadsheet.formula_shape import formula_cells, hidden_columns
from tests.support import Opened, editing

CELL = "reference/gasoline/H"


def picture(anchor):
    data = io.BytesIO()
    Pixels.new("RGB", (400, 60)).save(data, "PNG")
    image = Image(data)
    image.anchor = anchor
    return image


@pytest.fixture(scope="module")
def paths(tmp_path_factory):
    """Before and after. Three tabs have something in the margin, where hidden columns would go."""
    path = tmp_path_factory.mktemp("upgrade") / "old.xlsx"
    path.write_bytes((FROZEN / "1/ipcc1996.xlsx").read_bytes())
    with editing(path) as opened:
        figure = opened[CELL]
        sheet, margin = figure.parent, figure.parent.max_column + 1
        sheet.cell(figure.row, margin, "ask the refinery")
        sheet.cell(figure.row, margin + 1, f"={figure.coordinate}*2")
        sheet.cell(figure.row, margin + 3).comment = Comment("in the margin", "Awa")
        figure.comment = Comment("on the figure", "Awa")
        first, third = opened["reference/gasoline/F"].parent, opened["reference/gasoline/P"].parent
        corners = AnchorMarker(first.max_column, row=8), AnchorMarker(first.max_column + 5, row=12)
        first.add_image(picture(TwoCellAnchor("twoCell", *corners)))
        third.add_image(picture(f"{get_column_letter(third.max_column + 1)}9"))
    return path, worksheets.fill(path)[0].output


@pytest.fixture(scope="module")
def upgraded(paths):
    return Opened(paths[1])


def test_the_export_is_the_frozen_one_before_and_after(paths):
    with (FROZEN / "1/ipcc1996.csv").open(encoding="utf-8", newline="") as file:
        expected = list(csv.DictReader(file))
    for path in paths:
        assert_holds(expected, path, "value", "origin")


def test_no_formula_of_the_old_form_is_left(paths, upgraded):
    def old(workbook):
        return [cell for cell in formula_cells(workbook) if cell.value.endswith('"auto")')]

    assert old(openpyxl.load_workbook(paths[0]))
    assert old(upgraded.workbook) == []


def test_notes_and_comments_stay_in_sight(upgraded):
    figure = upgraded[CELL]
    row = figure.parent[figure.row]
    [note] = [cell for cell in row if cell.value == "ask the refinery"]
    [comment] = [cell for cell in row if cell.comment and cell.comment.text == "in the margin"]
    assert figure.comment.text == "on the figure"
    assert note.offset(0, 1).value == f"={figure.coordinate}*2"
    assert comment.column == note.column + 3
    assert min(hidden_columns(figure.parent)) > comment.column


def test_a_picture_between_two_cells_is_over_no_hidden_column(upgraded):
    sheet = upgraded["reference/gasoline/F"].parent
    [image] = sheet._images
    assert image.anchor.to.col - image.anchor._from.col == 5
    assert min(hidden_columns(sheet)) > image.anchor.to.col + 1


def test_a_picture_of_fixed_size_starts_in_a_visible_column(upgraded):
    sheet = upgraded["reference/gasoline/P"].parent
    [image] = sheet._images
    assert min(hidden_columns(sheet)) > image.anchor._from.col + 1


def test_it_gains_the_owner_and_the_unit(upgraded):
    assert any("Pays" in str(cell.value) for cell in upgraded[CELL].parent[1])
    unit = upgraded["reference/gasoline/unit"]
    source = f"'{unit.parent.title}'!${unit.column_letter}${unit.row}"
    assert any(cell.value == f'=T(""&{source})' for cell in upgraded[CELL].parent[upgraded[CELL].row])


def test_the_new_formulas_are_live(paths, tmp_path):
    (path := tmp_path / "edited.xlsx").write_bytes(paths[1].read_bytes())
    with editing(path) as opened:
        opened["reference/gasoline/B"] = 999.5
        opened["reference/lpg/unit"] = "ktep"
    assert_agree([path], tmp_path, ["ironcalc"])
