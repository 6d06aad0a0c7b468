import pytest

import worksheets
from tests.support import (
    SAMPLES,
    TWO_FUELS,
    read,
    run,
    value,
    workbook,
)


def test_template_options(tmp_path):
    path = tmp_path / "modèle vierge.xlsx"
    options = [
        "--lang",
        "fr",
        "--country",
        "=Côte",
        "--year",
        2020,
        "--region",
        "Western Europe",
        "--unit",
        "ktep",
    ]
    assert run("template", "bunkers", "-o", path, *options).code == 0
    own = read(path)
    assert own.form.names == ["cover", "reference", "bunkers", "stored-carbon", "uncertainty"]
    assert (own.title, own.inputs.lang, value(own, "reference/lpg/G"), own.findings) == (
        "=Côte 2020",
        "fr",
        41.868,
        [],
    )


@pytest.mark.parametrize(
    "arguments",
    [
        ["ipcc1997"],
        ["--unit", "barrel"],
        ["--region", "Mars"],
        ["--year", "20"],
        ["-o", "a.csv"],
        ["--from", "none"],
    ],
)
def test_template_refusals(tmp_path, arguments):
    ran = run("template", "-o", tmp_path / "a.xlsx", *arguments)
    assert (ran.code, ran.err.startswith("error: "), list(tmp_path.iterdir())) == (2, True, [])


def test_template_from_last_year(tmp_path):
    cells = """
    reference gasoline I=19.1; note-2=Study; L=2
    reference natural-gas note=Balance 2020
    reference extra-solid-2 name=Tyres; B=4; G=30; I=22
    """
    last = workbook(tmp_path / "last.xlsx", TWO_FUELS + cells, "fr")
    own = read(worksheets.template(tmp_path / "next.xlsx", last_year=last))
    assert {f"{a.row}/{a.column}": v for a, v in own.calc.entered.items()} == {
        "country/value": "Utopia",
        "year/value": 2021,
        "gasoline/unit": "kt",
        "gasoline/I": 19.1,
        "gasoline/note-2": "Study",
        "natural-gas/unit": "TJ",
        "extra-solid-2/name": "Tyres",
        "extra-solid-2/G": 30,
        "extra-solid-2/I": 22,
    }
    assert (own.inputs.lang, run("template", "--from", last, "-o", last).code) == ("fr", 2)


@pytest.mark.parametrize("name", ["exemple-ipcc1996", "example-ominea", "slovenia-2021-submitted-2024"])
def test_a_template_from_any_sample_is_blank(tmp_path, name):
    assert run("template", "--from", SAMPLES / f"{name}.xlsx", "-o", tmp_path / "a.xlsx").code == 0
    assert not any(isinstance(tonnes, float) for tonnes in worksheets.summary(tmp_path / "a.xlsx").tonnes)
