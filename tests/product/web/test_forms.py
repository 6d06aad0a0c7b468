"""The routes, as a plain HTTP client uses them."""

import re
import zipfile

import openpyxl
import pytest

from tests.product.web.served import gas, gas_table
from tests.small_workbooks import small_workbook
from tests.support import GAS, GASOLINE, TOTAL, editing, read, shared, table_text, value

FRENCH = {"Accept-Language": "fr"}
WEATHER = "station,time,temperature_c,global_radiation_w_m2\n"


def downloaded(served, link, tmp_path):
    answer = served.get(link)
    assert answer.status == 200
    assert answer.headers.get_content_disposition() == "attachment"
    (path := tmp_path / "downloaded.xlsx").write_bytes(answer.body)
    return read(path)


@pytest.mark.parametrize(
    ("headers", "lang"),
    [
        ({}, "en"),
        ({"Accept-Language": "fr-CI,en;q=0.5"}, "fr"),
        ({"Accept-Language": "de,fr;q=0.4,en;q=0.6"}, "en"),
        ({"Accept-Language": "pt,fr;q=0"}, "en"),
        ({"Accept-Language": "en", "Cookie": "worksheets-lang=fr"}, "fr"),
        ({"Accept-Language": "fr", "Cookie": "worksheets-lang=xx"}, "fr"),
    ],
)
def test_the_language(served, headers, lang):
    assert f'<html lang="{lang}">' in served.get("/", headers).source


def test_a_template(served, tmp_path):
    link = "/template?set=ominea&lang=fr&country=C%C3%B4te+d%27Ivoire&year=2024"
    book = downloaded(served, link, tmp_path)
    assert (book.title, book.inputs.lang, "wine" in book.form.names) == ("Côte d'Ivoire 2024", "fr", True)
    assert "Set-Cookie" not in served.get("/template?set=wine&lang=fr").headers


def test_a_template_with_every_field_empty(served, tmp_path):
    book = downloaded(served, "/template?set=&lang=&country=&year=", tmp_path)
    assert (book.title, book.inputs.lang, "reference" in book.form.names) == ("", "en", True)


@pytest.mark.parametrize(
    ("query", "said"),
    [
        ("set=omineaa", "Did you mean 'ominea'?"),
        ("year=soon", "“soon” is not a year"),
        ("year=9999", "“Year”"),
        ("lang=de", "“de” is not a choice"),
    ],
)
def test_a_wrong_template(served, query, said):
    answer = served.get(f"/template?{query}")
    assert (answer.status, said in answer.text) == (400, True), answer.text


def test_totals_come_first_then_findings_by_tab_and_cell(served, small_returned, tmp_path):
    with editing(small_returned) as cells:
        cells["reference/gasoline/B"] = "120,5 "
        cells["reference/gasoline/G"] = 44.8001
        tab, cell = cells["reference/gasoline/G"].parent.title, cells["reference/gasoline/G"].coordinate
    answer = served.fill(small_returned.read_bytes(), "returned.xlsx")
    assert answer.status == 200
    assert (
        answer.text.index("363.180") < answer.text.index(f"Tab {tab}") < answer.text.index(f"Warning {cell}")
    )
    [link] = answer.links("/files/")
    assert link.endswith("/returned.filled.xlsx")
    assert value(downloaded(served, link, tmp_path), TOTAL) == pytest.approx(GASOLINE + GAS, 1e-5)
    assert "363,180" in served.get(f"/results/{answer.token}?lang=fr").text


def test_errors_in_the_data_still_give_a_workbook(served):
    answer = served.fill(gas_table("plenty"))
    assert (answer.status, len(answer.links("/files/"))) == (200, 1)
    assert "No total" in answer.text
    assert "“plenty” is" in answer.text


@pytest.mark.parametrize("content", [b"", b"PK\x03\x04 cut short", b"%PDF-1.4", b"a,b\n1,2\n"])
def test_a_file_that_cannot_be_read(served, content):
    bad = ("bad.xlsx", content)
    for answer in (
        served.post("/fill", [("file", *bad)]),
        served.post("/diff", [("old", "a.csv", gas_table(1)), ("new", *bad)]),
    ):
        assert (answer.status, "bad.xlsx" in answer.text, answer.links("/files/")) == (422, True, [])
        assert "`" not in answer.text


@pytest.mark.parametrize(
    ("path", "fields"), [("/fill", []), ("/diff", ["old"]), ("/diff", ["old", "old", "new"])]
)
def test_missing_and_surplus_files(served, path, fields):
    before = served.files()
    assert served.post(path, [(field, "a.csv", gas_table(1)) for field in fields]).status == 400
    assert served.files() == before


def test_one_bad_file_and_two_of_one_name(served, tmp_path):
    contents = [gas_table(1000, 2019), b"\x00\x01", gas_table(2000, 2020)]
    answer = served.post("/fill", [("file", "énergie.csv", content) for content in contents])
    assert answer.status == 200
    assert 'role="alert"><strong>énergie (2).csv' in answer.source
    archive = zipfile.ZipFile(served.get(answer.links("all.zip")[0]).file)
    assert archive.namelist() == ["énergie.filled.xlsx", "énergie (3).filled.xlsx"]
    totals = [value(tmp_path / archive.extract(name, tmp_path), TOTAL) for name in archive.namelist()]
    assert totals == pytest.approx([GAS, 2 * GAS])
    report = served.job("/report", workbooks_of=answer.token)
    assert "Utopia 2019–2020" in report.text
    assert "+100.0%" in report.text


def test_the_decimal_mark_is_asked_for_each_file(served):
    files = [("file", name, gas_table("2,000")) for name in ("a.csv", "b.csv")]
    first = served.post("/fill", files)
    assert first.text.count("Which decimal mark") == 2
    second = served.post("/fill", again=first.token, decimal_1=".")
    assert (second.text.count("Which decimal mark"), "111.639" in second.text) == (1, True)
    third = served.post("/fill", again=second.token, decimal_0=",")
    assert third.text.index("0.112") < third.text.index("111.639")
    assert "A (production) 2000 TJ" in served.get(third.links("b.filled.xlsx&")[0]).text


def test_a_comparison_in_each_language(served):
    answer = served.post("/diff", [("old", "a.csv", gas_table(1000)), ("new", "a.csv", gas_table(3000))])
    assert answer.status == 200
    assert "+111.64 Gg CO₂ (100%)" in answer.text
    assert "Totals that moved" in answer.text
    french = served.finished(f"/results/{answer.token}?lang=fr")
    assert "+111,64 Gg CO₂" in french.text
    assert "Totals that moved" not in french.text
    assert openpyxl.load_workbook(served.get(answer.links(".xlsx")[0]).file).sheetnames


def test_workbooks_with_errors_are_not_compared(served):
    answer = served.post(
        "/diff", [("old", "a.csv", gas_table(1)), ("new", "b.csv", gas_table("plenty"))], FRENCH
    )
    assert (answer.status, "b.csv" in answer.text, "« plenty »" in answer.text) == (422, True, True)
    assert len(served.post("/fill", again=answer.token).links("/files/")) == 2


def test_a_report_of_two_countries_names_the_files(served):
    files = [("file", f"{name}<i>.csv", gas_table(1, country=name)) for name in ("North", "South")]
    assert "South<i>.csv is for South and North<i>.csv for North" in served.job("/report", files).text


def test_a_long_calculation_goes_on_in_other_pages(served):
    rows = (f"combustion {row} category=1.A.1.a; fuel=natural-gas; unit=TJ; A={row}" for row in range(1, 401))
    answer = served.fill(table_text("\n".join(rows)).encode())
    top = served.get(answer.links("/calculation")[0])
    deeper = [link for link in top.links("/calculation") if "lang=" not in link]
    assert deeper
    assert "56,100" in served.get(deeper[-1]).text  # The IPCC's factor for natural gas, in kg/TJ.


def test_a_cell_that_does_not_exist(served):
    link = served.fill(gas_table(1)).links("/calculation")[0]
    assert served.get(link + "x/y").status == 404


def test_weather_goes_into_a_workbook(served, tmp_path):
    stands = small_workbook(tmp_path / "s.xlsx", "biogenic-voc 1 department=D; station=S; A=1")
    hours = "".join(f"S,2001-07-{day:02} {hour:02}:00,25,0\n" for day in range(1, 32) for hour in range(24))
    weather = (WEATHER + hours).encode()
    answer = served.job("/import", [("file", "w.csv", weather), ("into", "s.xlsx", stands.read_bytes())])
    book = downloaded(served, answer.links("/files/")[0], tmp_path)
    assert value(book, "biogenic-voc/1/A") == 1
    assert value(book, "weather/total/G") == pytest.approx(744 * 0.646294, 1e-5)


def test_each_file_is_asked_for_its_own_year(served):
    def typical_year(name):
        """As PVGIS gives it, with each month from another year."""
        lines = ["Latitude (decimal degrees): 47.9", "Longitude (decimal degrees): 1.9", "time(UTC),T2m,G(h)"]
        lines += [f"{2000 + month}{month:02}01:1200,25,600" for month in range(1, 13)]
        return ("file", f"{name}.csv", "\n".join(lines).encode())

    asked = served.job(
        "/import", [typical_year("North"), ("file", "bad.csv", b"\x00"), typical_year("South")]
    )
    assert re.findall(r'name="(year-\d)"', asked.source) == ["year-0", "year-2"]
    answer = served.job("/import", again=asked.token, year_0=2018, year_2=2019)
    assert re.search("2018 North.csv .* 2019 South.csv", answer.text)
    assert "bad.csv" in answer.text


def test_the_sample_balance_becomes_a_report_in_two_clicks(served):
    imported = served.job("/import", sample=1)
    report = served.job("/report", workbooks_of=imported.token)
    assert "Emission inventory: Slovenia 2019" in report.text
    assert "Eurostat" in report.text


def test_a_workbook_of_ours_sent_to_import_can_be_filled_instead(served, tmp_path):
    workbook = small_workbook(tmp_path / "a.xlsx", gas(1000)).read_bytes()
    answer = served.job("/import", [("file", "a.xlsx", workbook)])
    assert "Check and complete it" in answer.text
    assert "55.820" in served.post("/fill", again=answer.token, upload=0).text


def test_a_submission_sent_to_fill_is_imported_with_its_sectoral_approach(served):
    submission = shared("published/slovenia-2019-crf-submitted-2024.xlsx").read_bytes()
    refused = served.fill(submission, "SVN.xlsx")
    assert (refused.status, "Import it" in refused.text) == (422, True)
    imported = served.job("/import", again=refused.token, upload=0)
    assert "Import it too" in imported.text
    assert "--sectoral" not in imported.text
    assert "Energy industries" in served.job("/import", again=imported.token, sectoral=1).text
