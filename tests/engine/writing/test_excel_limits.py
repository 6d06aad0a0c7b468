"""Excel refuses a file for one formula over 8,192 characters, 64 levels or 255 arguments."""

import openpyxl
import pytest

from tests.spreadsheet.engines import by_ironcalc, disagreements
from tests.spreadsheet.formula_shape import formula_cells, shape_of
from tests.support import at, book, codes, write_book
from worksheet_engine.writing.workbook import write_workbook
from worksheets.paths.reader import BookReader

PITS = """
worksheet: pits
title: Pits | Fosses
rows:
  - {spare: 3}
  - {id: total, label: Total, total: all}
columns:
  name: {label: Pit | Fosse, type: text}
  town: {label: Town | Ville, type: name}
  A: {label: Dug | Extrait, total: true}
  B: {label: In its town | Dans sa ville, formula: "SUM(pits.A, town = town)"}
"""
LONG = """
worksheet: long
title: Long | Longue
rows: [{id: one, label: One | Un}, {id: two, label: Two | Deux}, {id: three, label: Three | Trois}]
columns:
  X: {label: X, role: setting}
  Y: {label: Y, role: setting}
  Z: {label: Z, empirical: true, formula: 'FORMULA'}
"""


def nested(pattern, times):
    formula = "X"
    for number in range(times):
        formula = pattern.format(inner=formula, number=number + 1)
    return formula


# The language takes 2,000 characters, 100 operators and 32 levels.
AT_THE_LIMITS = {
    "terms": " + ".join("XY"[number % 2] for number in range(101)),
    "factors": " * ".join("XY"[number % 2] for number in range(101)),
    "products": " + ".join(f"X * {number + 1}" for number in range(50)),
    "ratios": " + ".join(f"{number + 1} / X" for number in range(50)),
    "functions": nested("ABS({inner})", 32),
    "brackets": nested("Y * (Y + {inner})", 32),
    "else-branches": nested("IF(Y > {number}, {number}, {inner})", 32),
    "then-branches": nested("IF(Y < {number}, {inner}, Y)", 32),
    "tests": nested("IF({inner} > {number}, Y, X)", 32),
    "lines-of-lines": nested("INTERPOLATE(Y, 0, {inner}, 9, X)", 32),
    "lines": nested("INTERPOLATE({inner}, 0, 1, 9, Y)", 32),
}


def reader_of(folder, declaration):
    (folder / "catalog").mkdir()
    (folder / "catalog/own.yaml").write_text(declaration, encoding="utf-8")
    return BookReader((folder / "catalog",))


def assert_within_limits(path):
    for cell in formula_cells(openpyxl.load_workbook(path)):
        assert len(cell.value) <= 8192, cell
        shape = shape_of(cell.value)
        assert (shape.levels <= 64, shape.arguments <= 255) == (True, True), cell


def assert_live_or_reported(reader, path):
    """Returns whether every formula is live. One that is held back has its warning."""
    opened = reader.open_one(path)
    written = write_workbook(opened.book, opened.source)
    path.write_bytes(written.data)
    assert_within_limits(path)
    [result_at] = by_ironcalc([path], path.parent / "ironcalc")
    differing = {address for address, *_ in disagreements(written.book, result_at)}
    assert differing <= {address for code, address in codes(written.book) if code == "formula-too-long"}
    return not differing


def pits(reader, path, count):
    cells = "\n".join(f"pits {n} name=Pit {n}; town=Town {n % 7}; A={n}" for n in range(1, count + 1))
    write_book(book(cells, catalog=reader.catalog), path)
    return path


def test_the_limits_are_measured():
    shape = shape_of('=IF(A1,SUM(1,2,3,N(4)),"a,(b")')
    assert (shape.levels, shape.arguments, shape.functions) == (3, 4, {"IF", "SUM", "N"})


def test_formulas_do_not_grow_with_a_list(tmp_path):
    reader = reader_of(tmp_path, PITS)
    path = pits(reader, tmp_path / "long.xlsx", 400)
    assert max(len(cell.value) for cell in formula_cells(openpyxl.load_workbook(path))) < 500
    assert reader.one(path).calc[at("pits/total/A")] == 400 * 401 / 2


@pytest.mark.parametrize(("count", "is_live"), [(30, True), (120, False), (300, False)])
def test_a_list_scattered_by_subtotals(tmp_path, count, is_live):
    reader = reader_of(tmp_path, PITS.replace("SUM(pits.A, town = town)", "A"))
    path = pits(reader, tmp_path / "scattered.xlsx", count)
    tab = reader.one(path).placement.tabs["pits", 0]
    workbook = openpyxl.load_workbook(path)
    sheet = workbook[tab.name]
    for merge in [own for own in sheet.merged_cells.ranges if own.min_row > tab.rows["1"]]:
        sheet.unmerge_cells(str(merge))
    for number in range(count, 0, -1):
        sheet.insert_rows(tab.rows[str(number)] + 1)
    for number in range(count):
        row = tab.rows["1"] + 2 * number
        figure = sheet.cell(row, tab.columns["A"]).coordinate
        sheet.cell(row + 1, tab.label_column, "Subtotal")
        sheet.cell(row + 1, tab.columns["A"], f"=SUM({figure}:{figure})")
    workbook.save(path)
    assert assert_live_or_reported(reader, path) or not is_live
    assert reader.one(path).calc[at("pits/total/A")] == count * (count + 1) / 2


@pytest.mark.parametrize("name", AT_THE_LIMITS)
def test_a_formula_at_the_limits_of_the_language(tmp_path, name):
    reader = reader_of(tmp_path, LONG.replace("FORMULA", AT_THE_LIMITS[name]))
    cells = "long one X=1.5; Y=0.5\nlong two X=NE; Y=1.25\nlong three X=3; Y=NO"
    write_book(book(cells, catalog=reader.catalog), path := tmp_path / "long.xlsx")
    assert assert_live_or_reported(reader, path) or name in ("terms", "tests", "lines-of-lines")
