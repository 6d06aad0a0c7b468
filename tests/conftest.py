import pytest
from hypothesis import settings

pytest.register_assert_rewrite("tests.support")
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=300, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def two_fuels_bytes(tmp_path_factory):
    from tests.support import workbook

    return workbook(tmp_path_factory.mktemp("clean") / "clean.xlsx").read_bytes()


@pytest.fixture
def returned(tmp_path, two_fuels_bytes):
    """A filled workbook of `TWO_FUELS`, to be made untidy."""
    path = tmp_path / "returned.xlsx"
    path.write_bytes(two_fuels_bytes)
    return path


@pytest.fixture(scope="session")
def office(tmp_path_factory):
    from tests.spreadsheet.office import running_office

    with running_office(tmp_path_factory.mktemp("office")) as running:
        yield running
