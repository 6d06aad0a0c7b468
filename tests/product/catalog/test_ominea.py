"""What the OMINEA worksheets say of doubtful entries, and how they treat the workbooks of older releases."""

import shutil
from statistics import median

import pytest

import worksheets
from tests.support import CATALOG, ROOT, at, book, codes, editing, libreoffice, read, run, value, workbook

RED = "wine 1 region=N; colour=red; A=1000; B=80\n"
STAND = "weather 1 station=S; month=July; F=1; G=1\nbiogenic-voc 1 department=D; station=S; A=1; species="
CONIFERS = "abies larix picea pinus pseudotsuga"
BROADLEAVES = "acer alnus betula carpinus eucalyptus fagus fraxinus olea robinia tilia ulmus"


@pytest.fixture(params=["1"])
def old(request, tmp_path):
    return shutil.copy(ROOT / "tests/frozen" / request.param / "ominea.xlsx", tmp_path / "old.xlsx")


@pytest.mark.parametrize(
    ("cells", "found", "cell", "counted"),
    [
        (RED + "food red-wine A=3000", ("wine-twice", "food/red-wine/A"), "food/total/C", 0.24),
        (RED + "food red-wine B=70", ("wine-twice", "food/red-wine/B"), "food/total/C", 0.08),
        (RED + "wine 2 region=S; A=500; B=70", ("no-colour", "wine/2/colour"), "food/total/C", 0.08),
        ("lightning 1 name=A; A=1000; arcs=2", ("arcs-unused", "lightning/1/arcs"), "lightning/1/D", 0.55),
        (
            "wood-panels 1 name=A; type=OSB; A=1000; declared-nmvoc=3; C=4; E=1",
            ("declared-twice", "wood-panels/1/declared-nmvoc"),
            "wood-panels/total/C",
            4,
        ),
    ],
)
def test_a_doubtful_entry_gives_one_warning(cells, found, cell, counted):
    own = book(cells)
    assert codes(own) == [found]
    assert value(own, cell) == pytest.approx(counted)


@pytest.mark.parametrize(
    ("cells", "cure"),
    [
        ("food cider A=10", "OMINEA gives no factor"),
        ("food liqueurs A=10", "OMINEA gives no factor"),
        ("wine 1 region=N; colour=red; A=10", "65 to 80 for red"),
        ("lightning 1 name=A; A=10; counted=arcs", "how many make a flash"),
        ("wood-panels 1 name=A; type=OSB; A=10", "emissions for OSB"),
        ("wood-panels 1 name=A; A=10", "choose the type of panel"),
        (STAND + "palm", "dry leaf mass"),
        (STAND + "grassland", "in C to F"),
    ],
)
def test_with_no_default_the_error_says_what_to_enter(cells, cure):
    errors = book(cells).errors
    assert errors
    assert all(cure in error.text.en for error in errors)


@pytest.mark.parametrize(("name", "genera"), [("conifers", CONIFERS), ("other-broadleaves", BROADLEAVES)])
def test_a_broad_class_has_the_median_of_its_species(name, genera):
    trees = {cell: factor.value for cell, factor in CATALOG.factors.items() if cell.worksheet == "@trees"}
    members = {cell.row for cell in trees if cell.row.partition("-")[0] in genera.split()}
    for column in ("density", "isoprene", "light", "stored", "other"):
        figures = [trees[at(f"@trees/{member}/{column}")] for member in members]
        assert trees[at(f"@trees/{name}/{column}")] == median(figures)


def test_an_older_workbook_has_no_warning_for_the_tab_and_rows_that_it_lacks(old, tmp_path):
    assert codes(read(old)) == []
    [outcome] = worksheets.fill(old, tmp_path / "out")
    filled = read(outcome.output)
    assert codes(filled) == []
    assert ("wine", 0) in filled.tabs
    assert "cider" in filled.tabs["food", 0].rows


def test_a_default_issued_empty_stays_empty_and_is_not_national(old):
    with editing(old) as cells:
        cells["biogenic-voc/1/species"] = "Conifers"
    own = read(old)
    assert own.inputs.national == {}
    assert own.errors
    assert all("a new template has one" in error.text.en for error in own.errors)


def test_figures_typed_where_no_default_was_issued_depart_from_none(old, tmp_path):
    with editing(old) as cells:
        cells["biogenic-voc/1/species"] = "Conifers"
        for column, figure in zip("BCDEF", (1000, 1, 0, 5, 1), strict=True):
            cells[f"biogenic-voc/1/{column}"] = figure
    export = tmp_path / "export.csv"
    export.write_text(run("export", old).out, encoding="utf-8")
    [outcome] = worksheets.fill(old, tmp_path / "out")
    for path in (old, export, outcome.output):
        own = read(path)
        assert (codes(own), own.inputs.national) == ([], {})


def test_a_figure_typed_in_an_empty_line_of_the_factors_tab_is_national(old):
    with editing(old) as cells:
        cells["@trees/conifers/density"] = 900
    assert list(read(old).inputs.national) == [at("@trees/conifers/density")]


def test_a_mean_that_the_screen_could_not_show_is_reported(tmp_path):
    path = workbook(
        tmp_path / "panels.xlsx",
        "wood-panels 1 name=A; type=OSB; A=1000; declared-nmvoc=1; declared-tsp=1\n"
        "wood-panels 2 name=B; type=OSB; A=1000\nwood-panels 3 name=C; type=OSB; A=2000",
    )
    with editing(path) as cells:
        cells["wood-panels/2/C"] = 3
    [seen] = libreoffice([path], tmp_path / "seen")
    own = read(seen)
    assert codes(own) == [("screen-taken", "wood-panels/total/C")]
    assert "showed 6, and we count 8" in own.alerts[0].text.en
    [outcome] = worksheets.fill(seen, tmp_path / "out")
    assert value(outcome.output, "wood-panels/2/declared-nmvoc") == 3


def test_deleting_a_wine_tab_that_fed_the_results_does_not_pass_unseen(tmp_path):
    path = workbook(tmp_path / "wine.xlsx", RED + "food bread A=10")
    with editing(path) as cells:
        del cells.workbook["Wine"]
    [seen] = libreoffice([path], tmp_path / "seen")
    assert any(found.address.worksheet == "food" for found in read(seen).alerts)
