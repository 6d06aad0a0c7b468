"""All figures are made up."""

import gzip

import pytest

import worksheets
from tests.product.importers.balance.balances import (
    books,
    csv_file,
    quantities,
    said,
    small,
    text_file,
    xlsx_file,
)
from tests.product.importers.balance.xlsb import xlsb_file
from tests.support import at, libreoffice, run, value
from worksheet_engine.errors import FileError, InputError, MissingOptionError
from worksheets.importers.balance.units import units_in

MATRIX = [["", "Lignite", "Natural gas"], ["Imports", 10, 20], ["Industry", 10, 20]]
LONG = "freq,nrg_bal,siec,unit,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\n"


def tj_of_lignite(book):
    return value(book, "reference-2006/lignite/H")


@pytest.mark.parametrize(
    ("title", "tj"),
    [
        ("Unit: TJ", 1),
        ("2019    Units = ktoe", 41.868),
        ("Thousand tonnes of oil equivalent", 41.868),
        ("en milliers de tonnes d’équivalent pétrole", 41.868),
        ("1 000 tep", 41.868),
        ("'000 toe", 41.868),
        ("10³ toe", 41.868),
        ("million toe", 41868),
        ("en tep", 0.041868),
        ("Gigawatt-hours", 3.6),
        ("thousand TJ", 1000),
        ("Térajoules", 1),
        ("Balance in ktoe (1 ktoe = 41.868 TJ)", 41.868),
    ],
)
def test_the_unit_in_a_title(tmp_path, title, tj):
    [book] = books(csv_file(tmp_path / "a.csv", [[title], *MATRIX]))
    assert tj_of_lignite(book) == pytest.approx(10 * tj)


@pytest.mark.parametrize("title", ["Energy balance", "toe (thousands)", "ktoe and TJ", "Potato steps"])
def test_the_unit_is_never_guessed(tmp_path, title):
    path = csv_file(tmp_path / "a.csv", [[title], *MATRIX])
    [outcome] = worksheets.import_files(path)
    assert "--unit" in outcome.failure
    assert "ktoe" in outcome.cause.options["unit"]
    assert list(tmp_path.iterdir()) == [path]
    assert tj_of_lignite(books(path, unit="ktep")[0]) == pytest.approx(418.68)


def test_a_year_before_a_unit_is_no_multiple():
    assert {unit.name for unit in units_in("Balance 2000 ktoe")} == {"ktoe"}


def test_a_unit_that_is_wrong_is_refused(tmp_path):
    path = csv_file(tmp_path / "a.csv", [["Unit: TJ"], *MATRIX])
    with pytest.raises(FileError, match="states its figures in TJ, not in ktoe"):
        books(path, unit="ktoe")
    with pytest.raises(InputError, match="no unit of energy"):
        books(path, unit="kt")


@pytest.mark.parametrize(
    "rows",
    [
        [["", "Lignite (ktoe)", "Natural gas (TJ)"], *MATRIX[1:]],
        [MATRIX[0], ["", "ktoe", "TJ"], *MATRIX[1:]],
        [MATRIX[0], ["Unit", "ktoe", "TJ"], *MATRIX[1:]],
        [["", "Unit", "Imports", "Industry"], ["Lignite", "ktoe", 10, 10], ["Natural gas", "TJ", 20, 20]],
    ],
)
def test_a_unit_for_each_product(tmp_path, rows):
    [book] = books(csv_file(tmp_path / "a.csv", rows))
    assert (tj_of_lignite(book), value(book, "reference-2006/natural-gas/H")) == pytest.approx((418.68, 20))
    assert said(book) == {}


def test_physical_units_are_refused(tmp_path):
    with pytest.raises(FileError, match="B3: the figures are in “1000 t”"):
        books(csv_file(tmp_path / "a.csv", [MATRIX[0], ["", "1000 t", "TJ"], *MATRIX[1:]]))


def test_titles_give_the_country_and_the_year(tmp_path):
    titles = [["Mise à jour : 12/03/2022"], ["Bilan énergétique de la Guinée équatoriale, 2020"]]
    [book] = books(csv_file(tmp_path / "a.csv", [*titles, *MATRIX, [], ["Unité : TJ"]]), lang="fr")
    assert (book.country, book.year) == ("Guinée équatoriale", 2020)


def test_options_supply_what_the_file_does_not_say(tmp_path):
    path = csv_file(tmp_path / "a.csv", MATRIX)
    [book] = books(path, unit="TJ", country="Sénégal", year=2021)
    assert (book.country, book.year) == ("Sénégal", 2021)
    [book] = books(path, unit="TJ")
    assert [found.code for found in book.findings].count("not-stated") == 2


def test_groups_above_the_fuels_and_sections_before_the_flows(tmp_path):
    book = small(
        tmp_path,
        """
                          |      |                | Oil products |        |       | Gas
                          |      |                | LPG          | Diesel | Total | Natural gas
        Supply            | 1.   | Imports (+)    | 10           | 20     | 30    | 7
        Final consumption | 2.1  | Households (a) | 10           |        | 10    | 7
                          | 2.2  | Road*          |              | 20     | 20    |
        """,
    )
    assert (sum(quantities(book).values()), said(book, "warning", "error")) == (74, {})


def test_matrices_beneath_each_other_and_a_column_of_years(tmp_path):
    stacked = [["2018 (TJ)"], *MATRIX, [], ["2019"], MATRIX[0], ["Imports", 11, 21], ["Industry", 11, 21]]
    listed = [
        ["Year", "Flow", *MATRIX[0][1:]],
        *([2018, *row] for row in MATRIX[1:]),
        [2019, "Imports", 11, 21],
    ]
    for rows in (stacked, listed):
        found = books(csv_file(tmp_path / "a.csv", rows), unit="TJ")
        assert [(book.year, tj_of_lignite(book)) for book in found] == [(2018, 10), (2019, 11)]


def test_eurostats_labels_and_flags(tmp_path):
    rows = [
        [
            "STRUCTURE",
            "nrg_bal: Energy balance",
            "siec",
            "unit",
            "geo",
            "TIME_PERIOD",
            "OBS_VALUE",
            "OBS_FLAG",
        ],
        ["x", "IMP:Imports", "Lignite", "Terajoule", "EL:Greece", 2019, 10, "e"],
        [
            "x",
            "Final consumption - industry sector - iron and steel - energy use",
            "Lignite",
            "TJ",
            "Greece",
            2019,
            6,
            "",
        ],
        ["x", "Energy sector - coke ovens - energy use", "Lignite", "TJ", "Greece", 2019, 3, ""],
        ["x", "Final consumption - industry sector - non-energy use", "Lignite", "TJ", "Greece", 2019, 1, ""],
        ["x", "Transformation input - coke ovens - energy use", "Lignite", "TJ", "Greece", 2019, 50, ""],
        ["x", "Transformation output - coke ovens", "Lignite", "TJ", "Greece", 2019, 50, ""],
        ["x", "Exports", "Lignite", "TJ", "Greece", 2019, "", "z"],
    ]
    [book] = books(csv_file(tmp_path / "a.csv", rows))
    assert (book.country, said(book)) == ("Greece", {})
    assert quantities(book) == {
        ("lignite", "B"): 10,
        ("lignite", "non-energy"): 1,
        ("1.A.1.c", "lignite"): 3,
        ("1.A.2.a", "lignite"): 6,
    }
    assert "B = Imports (IMP) (e: estimated) × Lignite (C0220)" in book.calc.note(
        at("reference-2006/lignite/B")
    )


def test_the_data_browsers_workbook_has_flags_beside_the_figures(tmp_path):
    def tab(country, amount):
        return [
            ["Data extracted on 03/02/2025 10:00:00 from [ESTAT]"],
            ["Unit of measure", "", "Terajoule"],
            ["Geopolitical entity (reporting)", "", country],
            ["Time", "", "2019"],
            ["SIEC (Labels)", "Lignite", "", "Natural gas", ""],
            ["NRG_BAL (Labels)"],
            ["Imports", amount, "p", 20, ""],
            ["Exports", 1, "", 2, ""],
        ]

    path = xlsx_file(tmp_path / "a.xlsx", {"Sheet 1": tab("Austria", 5), "Sheet 2": tab("Malta", 7)})
    [book] = books(path, country="MT")
    assert (book.title, tj_of_lignite(book), said(book)) == ("Malta 2019", 6, {})
    assert "p: provisional" in book.calc.note(at("reference-2006/lignite/B"))


def eurostats_tab(imports):
    return [
        ["Slovenia"],
        ["ktoe", "", "", "", "Total", "Lignite", "Natural gas"],
        ["", "", "", "", "TOTAL", "C0220", "G3000"],
        ["+", "Imports", "", "IMP", imports + 5, imports, 5],
        ["=", "Total energy supply", "", "NRGSUP", imports + 5, imports, 5],
        ["Energy sector", "", "", "NRG_E", 2, "", 2],
        ["", "+", "Coke ovens", "NRG_CO_E", 2, "", 2],
    ]


def test_a_binary_workbook_with_a_tab_a_year(tmp_path):
    tabs = {"Cover": [["Energy balances"]], "2019": eurostats_tab(10), "2018": eurostats_tab(20)}
    found = books(xlsb_file(tmp_path / "a.xlsb", tabs))
    assert [(book.title, quantities(book)["lignite", "B"], said(book)) for book in found] == [
        ("Slovenia 2018", 20, {}),
        ("Slovenia 2019", 10, {}),
    ]
    assert quantities(found[0])["1.A.1.c", "natural-gas"] == 2


def test_a_binary_workbook_is_held_to_the_limits(tmp_path):
    [outcome] = worksheets.import_files(
        xlsb_file(tmp_path / "a.xlsb", {"2019": eurostats_tab(1)}, last_row=10**6)
    )
    assert "over the limit" in outcome.failure


@pytest.mark.parametrize("kind", ["ods", "xls"])
def test_other_kinds_of_workbook(tmp_path, kind):
    path = xlsx_file(tmp_path / "a.xlsx", {"2019": eurostats_tab(10)})
    [converted] = libreoffice([path], tmp_path / "out", kind)
    assert quantities(books(converted)[0]) == quantities(books(path)[0])


def download(countries, years):
    lines = (
        f"A,{flow},C0220,TJ,{geo},{year},{amount},\n"
        for flow in ("IMP", "FC_IND_E")
        for geo in countries
        for year, amount in years.items()
    )
    return LONG + "".join(lines)


def test_several_years_give_a_workbook_each_and_empty_ones_are_skipped(tmp_path):
    path = text_file(tmp_path / "a.csv", download(["SI"], {2018: 5, 2019: 6, 2020: ":"}))
    ran = run("import", path, "-o", tmp_path / "out" / "si.xlsx")
    assert (ran.code, "no figures for 2020" in ran.err) == (0, True)
    assert sorted(file.name for file in (tmp_path / "out").iterdir()) == ["si-2018.xlsx", "si-2019.xlsx"]
    assert [book.year for book in books(path, year=2019)] == [2019]
    with pytest.raises(MissingOptionError, match="2018, 2019, 2020"):
        books(path, year=2001)


def test_several_countries_need_one_to_be_chosen(tmp_path):
    path = text_file(
        tmp_path / "a.csv", download(["AT", "EU27_2020"], {2019: 5}) + download(["SI"], {2019: 6})
    )
    [outcome] = worksheets.import_files(path)
    assert outcome.cause.options == {"country": ["Austria", "EU27_2020", "Slovenia"]}
    for country in ("SI", "slovénie", "Slovenia"):
        assert [(book.country, tj_of_lignite(book)) for book in books(path, country=country)] == [
            ("Slovenia", 6)
        ]
    with pytest.raises(MissingOptionError, match="no figures for “Peru”"):
        books(path, country="Peru")


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_a_long_download_is_read_as_a_stream(tmp_path, monkeypatch, pack):
    monkeypatch.setattr("worksheets.importers.outside_file._LONG_BYTES", 2000)
    monkeypatch.setattr("worksheets.importers.outside_file._PIECE_BYTES", 1000)
    monkeypatch.setattr("worksheets.importers.outside_file.MAX_UNPACKED_BYTES", 5000)
    monkeypatch.setattr("worksheet_engine.formats.safe_files.MAX_FILE_BYTES", 5000)
    monkeypatch.setattr("worksheets.importers.outside_file.MAX_FILE_BYTES", 5000)
    text = download([*(f"X{number}" for number in range(3000)), "SI"], {2019: 6})
    (path := tmp_path / "a.csv").write_bytes(pack(text.encode()))
    [outcome] = worksheets.import_files(path, country="SI")
    tonnes = [line["tonnes"] for line in outcome.emissions if line["category"] == "1.A.2"]
    assert tonnes[0] == pytest.approx(6 * 101)


def test_a_figure_given_twice_with_two_values(tmp_path):
    [book] = books(text_file(tmp_path / "a.csv", download(["SI"], {2019: 5}) + "A,IMP,C0220,TJ,SI,2019,7,\n"))
    assert (tj_of_lignite(book), list(said(book))) == (5, ["figure-twice"])


def test_a_table_that_is_nearly_a_balance_is_refused_with_what_it_lacks(tmp_path):
    [outcome] = worksheets.import_files(text_file(tmp_path / "a.csv", "nrg_bal,siec,unit\nIMP,C0220,TJ\n"))
    assert "nearest to an energy balance, but has no column “OBS_VALUE”" in outcome.failure
