"""A figure changed on the Factors tab is a national factor; one that a release issued is its default."""

import openpyxl
import pytest

import worksheets
from tests.support import ROOT, at, codes, editing, read, run, table, value, workbook

CARBON = "reference-2006/gas-diesel-oil/I"
DIESEL = "reference-2006 gas-diesel-oil unit=TJ; B=1000"


def change(path, factor, figure, source=None):
    with editing(path) as opened:
        row = next(row for row in opened.workbook["Factors"] if row[0].value == factor)
        row[3].value = figure
        row[5].value = source or row[5].value
    return path


@pytest.fixture
def national(tmp_path):
    return change(workbook(tmp_path / "a.xlsx", DIESEL), "fuels-2006/gas-diesel-oil/carbon", 24)


def test_it_is_checked_and_listed_as_a_national_factor(national, tmp_path):
    for _ in range(2):
        own = read(national)
        assert (value(own, "reference-2006/total/P"), own.calc.origin(at(CARBON))) == (
            pytest.approx(88),
            "entered",
        )
        assert codes(own) == [("outside-range", CARBON), ("no-source", CARBON)]
        run("fill", national, "-o", national)
    assert (24, 20.2, "none given") in [row[3:] for row in openpyxl.load_workbook(national)["Checks"].values]
    explained = run("explain", national, CARBON).out
    assert ("national factor, in place of the default value, 20.2" in explained, "IPCC" in explained) == (
        True,
        False,
    )
    page = worksheets.report(national, tmp_path / "a.html", draws=100).read_text(encoding="utf-8")
    assert ">24<" in page.partition("Factors that depart")[2]


def test_it_has_no_published_range(national):
    [total] = (
        worksheets.summary(national, uncertainty=True, draws=1000).query("scope == 'total'").itertuples()
    )
    assert (total.drivers, CARBON in [own["address"] for own in total.unstated]) == ([], True)


def test_diff_export_merge_and_next_year(national, tmp_path):
    clean = workbook(tmp_path / "clean.xlsx", DIESEL)
    assert worksheets.diff(clean, national).changes.kind[0] == "default-replaced"
    run("export", national, "-o", tmp_path / "a.csv")
    worksheets.merge([clean, national], tmp_path / "all.xlsx")
    worksheets.template(tmp_path / "next.xlsx", last_year=national)
    for name in ("a.csv", "all.xlsx", "next.xlsx"):
        own = read(tmp_path / name)
        assert (value(own, CARBON), own.calc.origin(at(CARBON))) == (24, "entered")


def test_a_source_typed_beside_it(tmp_path):
    path = change(
        workbook(tmp_path / "a.xlsx", DIESEL), "fuels-2006/gas-diesel-oil/carbon", 20.3, "Lab, 2020"
    )
    run("fill", path, "-o", path)
    assert (codes(read(path)), "Lab, 2020" in run("explain", path, CARBON).out) == ([], True)


def test_in_a_workbook_of_the_first_release(tmp_path):
    path = tmp_path / "a.xlsx"
    path.write_bytes((ROOT / "tests/frozen/1/ominea.xlsx").read_bytes())
    assert "far-from-default" in dict(codes(read(change(path, "pulp/kraft/B", 200))))


def test_a_default_that_the_catalog_has_changed_since(tmp_path):
    declaration = """
    worksheet: kilns
    title: Kilns
    sources: {made-up: {title: Made up, grade: checked}}
    rows: [{id: lime, label: Lime}]
    columns:
      A: {label: Output, unit: t}
      B: {label: Factor, unit: kg/t, default: %s, source: made-up}
      C: {label: Dust, unit: kg, formula: A * B}
    """
    (catalog := tmp_path / "mine").mkdir()
    (catalog / "kilns.yaml").write_text(declaration % 2)
    [outcome] = worksheets.fill(table(tmp_path / "a.csv", "kilns lime A=10"), catalog=catalog)
    (catalog / "kilns.yaml").write_text(declaration % 30)
    for _ in range(2):
        [outcome] = worksheets.fill(outcome.output, outcome.output, catalog=catalog)
        cells = worksheets.export(outcome.output, catalog=catalog).query("worksheet == 'kilns'")
        assert [found.code for found in outcome.findings] == ["as-issued"]
        assert (list(cells.value), cells.origin.iloc[1]) == ([10, 2, 20], "default")
