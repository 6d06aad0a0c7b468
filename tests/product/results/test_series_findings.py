import pytest

from tests.support import read, table
from worksheets.jobs.check import check_books


def plant(folder, name, year, lead):
    """A values table with one plant, in the first spare row."""
    cells = f"cover year value={year}\nbatteries 1 name={name}; A={lead}; pb=140"
    return read(table(folder / f"{name}-{year}.csv", cells))


@pytest.mark.parametrize("order", [list, reversed])
def test_two_files_of_one_year_use_the_same_row_for_different_plants(tmp_path, order):
    books = [
        plant(tmp_path, "Valmont", 2020, lead=100),
        plant(tmp_path, "Rivebelle", 2020, lead=300),
        plant(tmp_path, "Valmont", 2021, lead=9000),
        plant(tmp_path, "Rivebelle", 2021, lead=310),
    ]
    [jump] = [message for message in check_books(order(books)) if message.code == "jump"]
    assert jump.file == str(tmp_path / "Valmont-2021.csv")
    assert jump.about == "Valmont, A (lead used)"
    assert jump.address == "batteries/1/A"
