"""The account, the notes, the mapping file and --into. All figures are made up."""

import csv
import random
import shutil

import openpyxl
import pytest

import worksheets
from tests.product.importers.balance.balances import (
    csv_file,
    matrix_rows,
    quantities,
    random_figures,
    with_totals,
)
from tests.support import at, codes, editing, libreoffice, read, run, value
from worksheet_engine.core.places import Place

FIRST = [
    ["Energy balance of Peru, 2019 (TJ)"],
    ["", "Lignite", "Natural gas", "LPG", "Electricity"],
    ["Imports", 1190, 2000, 50, 70],
    ["Total energy supply", 1190, 2000, 50, 70],
    ["Industry", 1190, 500, "", 70],
    ["Households", "", 1500, 50, ""],
]
REVISED = [
    *FIRST[:2],
    ["Imports", 2380, 2000, "", 70],
    ["Total energy supply", 2380, 2000, "", 70],
    ["Industry", 2380, 400, "", 70],
    ["Households", "", 1500, "", ""],
    ["Services", "", 100, "", ""],
]
# The rows of the list are in the order of the categories.
LIGNITE, GAS, LPG, HOMES = (f"combustion/{row}" for row in (1, 2, 3, 4))


@pytest.fixture(scope="module")
def imported_once(tmp_path_factory):
    folder = tmp_path_factory.mktemp("balance")
    [outcome] = worksheets.import_files(csv_file(folder / "first.csv", FIRST), folder / "first.xlsx")
    assert [found.code for found in outcome.findings] == ["first-draft"]
    return outcome.output


@pytest.fixture
def first(tmp_path, imported_once):
    return shutil.copyfile(imported_once, tmp_path / "first.xlsx")


def revise(first, rows=REVISED):
    [outcome] = worksheets.import_files(
        csv_file(first.with_name("revised.csv"), rows), first.with_name("revised.xlsx"), into=first
    )
    return outcome


def account_rows(path, name="Balance"):
    return [list(row) for row in openpyxl.load_workbook(path, read_only=True)[name].values]


def test_both_approaches_agree_with_hand_arithmetic(first):
    book = read(first)
    assert value(book, "combustion/total/E") == pytest.approx(
        (1190 * 101_000 + 2000 * 56_100 + 50 * 63_100) / 1e6
    )
    assert value(book, "reference-2006/total/P") == pytest.approx(
        (1190 * 27.6 + 2000 * 15.3 + 50 * 17.2) * 44 / 12_000
    )
    assert (book.title, codes(book, "error", "warning")) == ("Peru 2019", [])


def test_a_workbook_of_ours_is_not_taken_for_a_balance(first):
    [outcome] = worksheets.import_files(first)
    assert "already one of our workbooks" in outcome.failure


def test_explain_leads_back_to_the_balance(first):
    assert "A = Industry × Lignite" in run("explain", first, f"{LIGNITE}/E").out


def test_the_workbook_names_its_assumptions(first):
    text = " ".join(row[0] for row in account_rows(first) if row and isinstance(row[0], str))
    for words in (
        "first draft",
        "default factors",
        "Autoproducers",
        "2.C.1",
        "Non-energy use",
        "“Total energy supply” adds up",
    ):
        assert words in text


def test_the_account_has_every_figure_and_the_cells_have_what_it_says(tmp_path):
    table = with_totals(random_figures(1), "eurostat", left_out=["FC_IND_CON_E"])
    [outcome] = worksheets.import_files(
        csv_file(tmp_path / "a.csv", matrix_rows(table, random.Random(1), "en"))
    )
    rows = account_rows(outcome.output)
    figures = rows[[row[0] if row else None for row in rows].index("Flow") + 1 : -2]
    assert sorted(row[2] for row in figures if row[2]) == sorted(table.values())
    by_cell = {}
    for row in figures:
        assert bool(row[5]) == row[4].startswith("Used")
        for cell in filter(None, row[5:7]):
            by_cell[cell] = by_cell.get(cell, 0) + row[3]
    book = read(outcome.output)
    assert len(by_cell) == len(quantities(book))
    assert by_cell == pytest.approx(
        {cell: book.calc[book.placement.address(Place.parse(cell))] for cell in by_cell}
    )
    sums = {row[0]: row[1:3] for row in rows if row}
    stocks = sum(amount for (flow, _), amount in table.items() if flow == "STK_CHG")
    assert sums["Used or left out"] == pytest.approx([len(table), sum(table.values()) - 2 * stocks])
    assert sums["Difference"] == [0, 0]
    assert {
        "Left out: a total",
        "Left out: not a fuel",
        "Left out: transformation input",
        "Left out: losses",
    } < set(sums)


def test_a_label_stays_text(tmp_path):
    rows = [*FIRST, ["=HYPERLINK(1)", 5]]
    [outcome] = worksheets.import_files(
        csv_file(tmp_path / "a.csv", rows), tmp_path / "a.xlsx", write_mapping=tmp_path / "m.csv", lang="fr"
    )
    [cell] = [
        cell for cell in openpyxl.load_workbook(outcome.output)["Bilan"]["A"] if cell.value == "=HYPERLINK(1)"
    ]
    assert cell.data_type == "s"
    assert "flux;'=HYPERLINK(1);" in (tmp_path / "m.csv").read_text(encoding="utf-8-sig")


def test_the_balances_note_is_no_source_for_a_national_factor(first):
    with editing(first) as cells:
        cells[f"{LIGNITE}/D"] = 103_000
    assert codes(read(first), "warning") == [("no-source", f"{LIGNITE}/D")]


def test_a_mapping_is_drafted_and_used(tmp_path):
    rows = [
        ["", "Gaz naturelle", "Lignite"],
        ["Imports", 90, 5],
        ["Cimenterie du Nord", 60, 5],
        ["Industry", 90, 5],
        ["Memo item", 1, 1],
    ]
    path, mapping = csv_file(tmp_path / "a.csv", rows), tmp_path / "mapping.csv"
    ran = run("import", path, "--write-mapping", mapping)
    assert (ran.code, sorted(tmp_path.iterdir())) == (0, [path, mapping])
    draft = list(csv.DictReader(mapping.read_text(encoding="utf-8-sig").splitlines()))
    unknown = {line["label"]: line["suggestion"] for line in draft[:3]}
    assert (unknown["Gaz naturelle"], {line["means"] for line in draft}) == ("Gaz naturel", {""})
    means = {"Gaz naturelle": "Gaz naturel", "Cimenterie du Nord": "1A2f", "Memo item": "ignore"}
    assert set(unknown) == set(means)
    csv_file(
        mapping,
        [list(draft[0]), *({**line, "means": means.get(line["label"], "")}.values() for line in draft)],
    )
    [outcome] = worksheets.import_files(path, unit="TJ", country="Mali", year=2020, mapping=mapping)
    assert [found.code for found in outcome.findings if found.level != "note"] == []
    found = quantities(read(outcome.output))
    assert (found["1.A.2.f", "natural-gas"], found["1.A.2.g", "natural-gas"]) == (60, 30)

    edited = mapping.read_bytes()
    assert run("import", path, "--write-mapping", mapping).code == 0
    assert (tmp_path / "mapping.backup.csv").read_bytes() == edited


def test_a_table_with_no_known_label_gets_a_draft(tmp_path):
    path = csv_file(
        tmp_path / "a.csv",
        [["", "Erdgas", "Braunkohle", "Strom"], ["Einfuhr", 1, 2, 3], ["Haushalte", 1, 2, 3]],
    )
    assert "5 labels, of which 5 unknown" in run("import", path, "--write-mapping", tmp_path / "m.csv").out


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("product,Erdgas,Naturl gas,", "line 2: “Naturl gas” is no"),
        ("flow,Exports,,minus", "line 2: the sign is “minus”"),
    ],
)
def test_a_wrong_line_of_a_mapping_is_named(tmp_path, line, said):
    (mapping := tmp_path / "m.csv").write_text(f"kind,label,means,sign\n{line}\n")
    ran = run("import", csv_file(tmp_path / "a.csv", FIRST), "--mapping", mapping)
    assert (ran.code, said in ran.err) == (2, True)


def test_a_revised_balance_keeps_what_the_expert_added(first):
    with editing(first) as cells:
        cells[f"{GAS}/D"] = 55_500
        cells[f"{GAS}/note"].value += " Gas study"
        cells[f"{LIGNITE}/unit"], cells[f"{LIGNITE}/A"] = "kt", 100
        for column, content in {"category": "1.A.2.f", "fuel": "Waste oils", "unit": "TJ", "A": 7}.items():
            cells[f"combustion/9/{column}"] = content
        cells.workbook.create_sheet("Mine")["A1"] = "kept"
    before = first.read_bytes()
    outcome = revise(first)
    book = read(outcome.output)
    assert first.read_bytes() == before
    assert quantities(book) == {
        ("lignite", "B"): 2380,
        ("natural-gas", "B"): 2000,
        ("1.A.2.g", "lignite"): 200,  # In kt, at 11.9 TJ/kt.
        ("1.A.2.g", "natural-gas"): 400,
        ("1.A.4.a", "natural-gas"): 100,
        ("1.A.4.b", "natural-gas"): 1500,
        ("1.A.2.f", "waste-oils"): 7,
    }
    assert (value(book, f"{GAS}/D"), book.calc.note(at(f"{GAS}/D"))) == (55_500, "Gas study")
    assert not any(address.row_key == ("combustion", "3") for address in book.inputs.entries)
    assert book.inputs.own_tabs == ["Balance", "Mine"]
    assert "revised.csv" in account_rows(outcome.output)[1][0]
    assert "own-figures-kept" in [found.code for found in outcome.findings]
    moved = 1190 * 101_000 - 100 * 55_500 + 100 * 56_100 - 50 * 63_100
    assert value(book, "combustion/total/E") - value(read(first), "combustion/total/E") == pytest.approx(
        moved / 1e6
    )
    assert "activity changed: 100 → 200 kt" in run("diff", first, outcome.output).out


def test_formulas_and_split_rows_are_left_with_a_warning(first):
    with editing(first) as cells:
        cells[f"{LIGNITE}/A"] = "=1000+190"
        cells[f"{GAS}/A"] = 300
        for column, content in {
            "category": "1.A.2.g",
            "fuel": "Natural gas",
            "technology": "industry",
            "unit": "TJ",
            "A": 200,
        }.items():
            cells[f"combustion/9/{column}"] = content
        cells.workbook["Balance"]["K30"] = "my remark"
    outcome = revise(first)
    warnings = [found.message for found in outcome.findings if found.code == "not-updated"]
    assert [
        "1190 TJ, where the balance has 2380" in warnings[0],
        "500 TJ, where the balance has 400" in warnings[1],
    ] == [True, True]
    assert value(read(outcome.output), f"{LIGNITE}/A") == 1190
    assert openpyxl.load_workbook(outcome.output)["Balance (old)"]["K30"].value == "my remark"


def test_a_workbook_that_a_spreadsheet_saved_is_revised(first, tmp_path):
    [saved] = libreoffice([first], tmp_path / "saved")
    outcome = revise(saved)
    assert [found.code for found in outcome.findings] == ["first-draft"]
    assert read(outcome.output).inputs.own_tabs == ["Balance"]


@pytest.mark.parametrize(
    ("title", "said"), [("Peru 2020, TJ", "the workbook is for 2019"), ("Chile 2019, TJ", "is for Peru")]
)
def test_a_balance_of_another_year_or_country_is_refused(first, title, said):
    assert said in revise(first, [[title], *REVISED[1:]]).failure
