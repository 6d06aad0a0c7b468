import pytest

from tests.small_workbooks import small_workbook
from tests.support import editing

pytest.register_assert_rewrite("tests.spreadsheet.written_back")


@pytest.fixture(scope="session")
def strikes(tmp_path_factory):
    """A small workbook with no stored results: 2,000 strikes × 2.75 kg × 0.2 are 1.1 t."""
    path = tmp_path_factory.mktemp("strikes") / "strikes.xlsx"
    small_workbook(path, "lightning 1 name=North; A=1000")
    with editing(path) as opened:
        opened["lightning/1/A"] = 2000
    return path.read_bytes()
