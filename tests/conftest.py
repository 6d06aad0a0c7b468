import gc
import inspect
import os
from functools import cache
from pathlib import Path

import pytest
from hypothesis import settings

pytest.register_assert_rewrite("tests.support")
examples = 300 if os.environ.get("CI") else 100
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=examples, database=None)
settings.load_profile("seeded")
# As the command does. With Python's default, much of the time goes to walking through live cells.
gc.set_threshold(400_000, 5, 5)
os.environ.pop("WORKSHEETS_LANG", None)  # The tests read English, whatever their runner speaks.


@pytest.hookimpl(tryfirst=True)  # Before `-m` selects.
def pytest_collection_modifyitems(items):
    from tests.spreadsheet.engines import assert_agree
    from tests.support import program

    slow = set(Path(__file__).with_name("slow.txt").read_text(encoding="utf-8").split())
    wanted = (program, assert_agree)
    for item in items:
        fixtures = (found[-1].func for found in item._fixtureinfo.name2fixturedefs.values())
        if "office" in item.fixturenames or any(calls(own, *wanted) for own in (item.function, *fixtures)):
            item.add_marker(pytest.mark.needs_program)
        if item.nodeid.removeprefix("tests/").partition("[")[0] in slow:
            item.add_marker(pytest.mark.slow)


def pytest_collection_finish():
    gc.freeze()  # The modules and the catalog stay until the end.


@cache
def calls(function, *wanted):
    """Whether `function` names any of `wanted`, itself or through other functions of the tests."""
    waiting = [function]
    seen = set()
    while waiting:
        current = inspect.unwrap(waiting.pop())
        if current in wanted:
            return True
        if current not in seen:
            seen.add(current)
            named = map(current.__globals__.get, global_names(current.__code__))
            waiting += filter(is_function_of_the_tests, named)
    return False


def global_names(code):
    yield from code.co_names
    for inner in filter(inspect.iscode, code.co_consts):
        yield from global_names(inner)


def is_function_of_the_tests(value):
    return inspect.isfunction(value) and value.__module__.startswith("tests.")


@pytest.fixture(scope="session", autouse=True)
def every_workbook_obeys_the_package_rules():
    """Whatever a test writes has no fault that its input lacked."""
    from tests.spreadsheet.package_rules import faults
    from worksheet_engine.formats.xlsx.editor import WorkbookEditor

    unchecked = WorkbookEditor.to_bytes

    def to_bytes(editor, as_xlsm=False):
        data = unchecked(editor, as_xlsm)
        if found := faults(data, ".xlsm" if as_xlsm else ".xlsx"):
            found -= faults(editor.package.archive.rewritten({}))
        if found:
            pytest.fail(f"Excel would offer a repair: {sorted(found)}")
        return data

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(WorkbookEditor, "to_bytes", to_bytes)
        yield


@pytest.fixture(scope="session", autouse=True)
def openpyxl_leaves_merged_cells_bare():
    """Half of its time to load a workbook goes to copying borders into the cells that a merge covers."""
    from openpyxl.worksheet.merge import MergedCellRange

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(MergedCellRange, "format", lambda merge: None)
        patch.setattr(MergedCellRange, "_get_borders", _find_start_cell)
        yield


def _find_start_cell(merge):
    merge.start_cell = merge.ws.cell(merge.min_row, merge.min_col)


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
def small_two_fuels_bytes(tmp_path_factory):
    from tests.small_workbooks import small_workbook

    return small_workbook(tmp_path_factory.mktemp("small") / "small.xlsx").read_bytes()


@pytest.fixture
def small_returned(tmp_path, small_two_fuels_bytes):
    """As `returned`, with the reference approach alone. It takes half the time."""
    path = tmp_path / "returned.xlsx"
    path.write_bytes(small_two_fuels_bytes)
    return path


@pytest.fixture(scope="session")
def office(tmp_path_factory):
    from tests.spreadsheet.office import running_office

    with running_office(tmp_path_factory.mktemp("office")) as running:
        yield running
