import shutil

import pytest

from tests.support import CATALOG
from worksheet_engine.calculation.verify_catalog import verify_catalog
from worksheet_engine.declaration.loader import load_catalog
from worksheet_engine.errors import DeclarationError
from worksheets.paths.reader import BUNDLED


def test_the_units_of_every_declared_formula_agree():
    verify_catalog(CATALOG)
    assert sum(bool(rule.formula) for own in CATALOG.worksheets.values() for rule in own.rules) > 200


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("ipcc1996/reference.yaml", "J / 1000", "J / 100"),
        ("ipcc1996/reference.yaml", "O * 44 / 12", "O * 12 / 44"),
        ("ipcc1996/oil-gas-ch4.yaml", "C / 10^6", "C / 10^3"),
        ("ominea/biogenic-voc.yaml", "F * H / 10^8", "F * H / 10^9"),
    ],
)
def test_a_wrong_power_of_ten_fails(tmp_path, file, old, new):
    path = shutil.copytree(BUNDLED, tmp_path / "catalog") / file
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    with pytest.raises(DeclarationError, match="power of ten"):
        verify_catalog(load_catalog([tmp_path / "catalog"]))
