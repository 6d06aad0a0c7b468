import random

import pytest

from tests.product.importers.balance.balances import (
    REVERSED,
    books,
    csv_file,
    expected,
    matrix_rows,
    quantities,
    random_figures,
    said,
    sdmx_rows,
    text_file,
    tsv_text,
    with_totals,
    xlsx_file,
)

LAYOUTS = {
    "sdmx": lambda folder, table, draw: csv_file(folder / "a.csv", sdmx_rows(table, draw)),
    "sdmx.gz": lambda folder, table, draw: csv_file(folder / "a.csv.gz", sdmx_rows(table, draw)),
    "tsv.gz": lambda folder, table, draw: text_file(folder / "a.tsv.gz", tsv_text(table, draw)),
    "codes": lambda folder, table, draw: csv_file(folder / "a.csv", matrix_rows(table, draw, "code")),
    "english": lambda folder, table, draw: csv_file(folder / "a.csv", matrix_rows(table, draw, "en")),
    "french": lambda folder, table, draw: csv_file(
        folder / "a.csv", matrix_rows(table, draw, "fr"), french=True
    ),
    "turned": lambda folder, table, draw: csv_file(
        folder / "a.csv", matrix_rows(table, draw, "en", transposed=True)
    ),
    "workbook": lambda folder, table, draw: xlsx_file(
        folder / "a.xlsx",
        {"Read me": [["Made up"]], "2019": matrix_rows(table, draw, "fr", transposed=draw.random() < 0.5)},
    ),
}


@pytest.mark.parametrize("convention", REVERSED)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_random_balance_gives_its_figures_back(tmp_path, layout, convention):
    for seed in range(2):
        draw = random.Random(f"{layout} {convention} {seed}")
        figures = random_figures(draw.random())
        left_out = draw.choice([(), ("FC_IND_CON_E", "FC_TRA_PIPE_E")])
        [book] = books(LAYOUTS[layout](tmp_path, with_totals(figures, convention, left_out), draw))
        assert (book.year, said(book)) == (2019, {})
        assert quantities(book) == pytest.approx(expected(figures), abs=1e-9)
