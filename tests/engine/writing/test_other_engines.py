"""The live formulas, recalculated by two other engines, against ours."""

import openpyxl
import pytest

from tests.spreadsheet.engines import assert_agree, by_libreoffice, disagreements
from tests.support import (
    CATALOG,
    ROOT,
    SAMPLES,
    at,
    editing,
    random_inputs,
    read,
    sound_book,
    source_of,
    workbook,
    write_book,
)
from worksheet_engine.calculation.book import Book
from worksheet_engine.core.values import Fault
from worksheets.paths.reader import BookReader


def test_after_an_input_and_a_unit_are_changed(tmp_path):
    paths = []
    for name, changes in {
        "exemple-ipcc1996": {
            "reference/gasoline/B": 999.5,
            "reference/lpg/unit": "ktep",
            "reference/naphtha/B": "NE",
        },
        "slovenia-2019": {
            "reference/gasoline/B": 1,
            "reference/lignite/unit": "TJ",
            "reference/lignite/L": "IE",
        },
        "slovenia-2021-submitted-2024": {"reference-2006/lpg/B": 7, "reference-2006/lpg/unit": "t"},
        "example-ominea": {"cover/year/value": 1999, "biogenic-voc/1/A": 5, "weather/7/F": "NE"},
    }.items():
        paths.append(path := tmp_path / f"{name}.xlsx")
        path.write_bytes((SAMPLES / path.name).read_bytes())
        with editing(path) as opened:
            for address, content in changes.items():
                opened[address] = content
    assert_agree(paths, tmp_path)


@pytest.mark.parametrize("name", CATALOG.sets)
def test_random_inputs(name, tmp_path):
    """Half of the books lack factors, so that errors must spread alike too."""
    names, paths = CATALOG.named(name), []
    for seed in range(4):
        paths.append(path := tmp_path / f"{seed}.xlsx")
        write_book(sound_book(names, seed) if seed % 2 else Book(CATALOG, random_inputs(names, seed)), path)
        openpyxl.load_workbook(path).save(path)
    assert_agree(paths, tmp_path)


def test_every_function_of_the_language(tmp_path):
    reader = BookReader((ROOT / "tests/frozen/1/user-catalog/catalog",))
    catalog = reader.catalog
    paths = [tmp_path / f"{seed}.xlsx" for seed in range(8)]
    for seed, path in enumerate(paths):
        inputs = random_inputs(catalog.named("brickworks"), seed, keyed=0.2, catalog=catalog)
        assert "probe" in inputs.worksheets
        write_book(Book(catalog, inputs), path)
        openpyxl.load_workbook(path).save(path)
    assert_agree(paths, tmp_path, reader=reader.one)


def test_blank_templates_calculate_to_nothing(tmp_path):
    paths = [tmp_path / f"{name}.xlsx" for name in CATALOG.sets]
    for path in paths:
        openpyxl.load_workbook(SAMPLES.parent / f"templates/{path.stem}-fr.xlsx").save(path)
    assert_agree(paths, tmp_path)


def test_what_is_wrong_never_counts_as_zero(tmp_path):
    paths = []
    wrong = [("B", "about 12"), ("B", "?"), ("N", 99), ("A", 5), ("unit", "barrels"), ("I", "#REF!")]
    for number, (column, content) in enumerate(wrong):
        paths.append(path := workbook(tmp_path / f"{number}.xlsx"))
        with editing(path) as opened:
            opened[f"reference/gasoline/{column}"] = content
        assert read(path).calc[at("reference/total/P")] == Fault()
    assert_agree(paths, tmp_path)


def test_formulas_follow_rows_and_columns_that_were_moved(returned, tmp_path):
    with editing(returned) as opened:
        first, second = opened.workbook["1-1 s1"], opened.workbook["1-1 s2"]
        first.insert_rows(15, 2)
        first.insert_cols(7)
        second.delete_rows(13)
        second.title = "L'onglet 2"
    write_book(read(returned), returned, source_of(returned))
    with editing(returned) as opened:
        opened["reference/gasoline/B"] = 321
    assert_agree([returned], tmp_path)


def test_the_comparison_can_fail(returned, tmp_path):
    with editing(returned) as opened:
        opened["reference/gasoline/H"] = '=IF(1,5,"auto")'
    [recalculated] = by_libreoffice([returned], tmp_path / "recalculated")
    assert ("reference/gasoline/H", pytest.approx(4480), 5) in disagreements(read(returned), recalculated)
