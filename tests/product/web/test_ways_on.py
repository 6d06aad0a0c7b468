"""Where a user goes wrong, the page says so in their language and offers the next step."""

import re

import openpyxl
import pytest

from tests.product.web.served import gas_table

FRENCH = {"Accept-Language": "fr"}
ROWS = [
    ["", "Gaz naturel", "Lignite", "Zorbex"],
    ["Production", 0, 0, 0],
    ["Importations", 1000, 0, 200],
    ["Exportations", 0, 0, 0],
    ["Industrie", 600, 0, 0],
    ["Pirogues", 400, 0, 200],
]


def balance(title="Bilan énergétique 2020 (TJ)"):
    return ("file", "bilan.csv", "\n".join([title, *(";".join(map(str, row)) for row in ROWS)]).encode())


def mapping(product, flow):
    lines = f"type;intitulé;sens;signe\nproduit;Zorbex;{product};\nflux;Pirogues;{flow};\n"
    return ("mapping", "sens.csv", lines.encode())


def test_units_have_their_french_names(served):
    asked = served.job("/import", [balance("Bilan énergétique")], FRENCH)
    assert '<option value="ktoe">ktep</option>' in asked.source
    assert '<option value="ktoe">ktoe</option>' in served.get(f"/results/{asked.token}").source


@pytest.mark.parametrize("headers", [{}, FRENCH])
def test_the_meanings_that_the_page_suggests_are_known(served, headers):
    """400 TJ of natural gas at the IPCC's 56,100 kg/TJ, and 200 TJ of LPG at 63,100, are 35.06 Gg."""
    first = served.job("/import", [balance()], headers)
    advice = re.search("(For a product|Pour un produit),.*?ignorer? ?[”»]", first.text)[0]
    fuel, flow, category, ignore = re.findall("[“«] ?(.*?) ?[”»]", advice)
    for meanings, total in (((fuel, flow), "35.060"), ((ignore, category), "22.440")):
        assert total in served.job("/import", [mapping(*meanings)], again=first.token).text


def test_a_faulty_mapping_file_can_be_sent_again(served):
    refused = served.job("/import", [balance(), mapping("Xyzzy", "Pêche")])
    assert "sens.csv, line 2" in refused.text
    assert "Correct the mapping file" in refused.text
    corrected = served.job("/import", [mapping("GPL", "Pêche")], again=refused.token)
    assert "35.060" in corrected.text
    assert "Correct the mapping file" not in corrected.text


@pytest.mark.parametrize("own_set", ["ipcc1996", "ipcc2006"])
def test_a_template_sent_to_import_is_known_for_ours(served, own_set):
    template = served.get(f"/template?set={own_set}&lang=fr").body
    answer = served.job("/import", [("file", "a.xlsx", template)])
    assert "already one of our workbooks" in answer.text
    assert "Check and complete it" in answer.text


def test_another_workbook_is_not_taken_for_ours(served, tmp_path):
    openpyxl.Workbook().save(path := tmp_path / "a.xlsx")
    assert (
        "not a file that can be imported"
        in served.job("/import", [("file", "a.xlsx", path.read_bytes())]).text
    )


def test_a_balance_sent_to_compare_can_be_imported(served):
    refused = served.post("/diff", [("old", "a.csv", gas_table(1)), ("new", *balance()[1:])])
    assert "“Import” for an energy balance" in refused.text
    assert "Import it" in refused.text
    assert "33.660" in served.job("/import", again=refused.token, upload=1).text  # 600 TJ of natural gas.


def test_errors_are_followed_by_a_field_for_the_corrected_workbook(served):
    assert "Corrected workbook" in served.fill(gas_table("plenty")).text
    assert "Corrected workbook" not in served.fill(gas_table(1)).text


def test_errors_that_stop_a_comparison_have_no_address(served):
    answer = served.post("/diff", [("old", "a.csv", gas_table(1)), ("new", "b.csv", gas_table("plenty"))])
    assert "“plenty”" in answer.text
    assert "[reference/" not in answer.text


def test_a_notice_follows_the_switch_of_language(served, tmp_path):
    workbook = openpyxl.Workbook()
    for name in ("2020", "Brouillon"):
        tab = workbook.create_sheet(name)
        for row in [["Bilan énergétique (TJ)"], *ROWS]:
            tab.append(row)
    workbook.save(path := tmp_path / "bilan.xlsx")
    french = served.job("/import", [("file", path.name, path.read_bytes())], FRENCH)
    assert "onglets sans année" in french.text
    english = served.finished(f"/results/{french.token}?lang=en")
    assert ("state no year" in english.text, "onglets sans année" in english.text) == (True, False)
    assert english.links(".imported.xlsx")[0] == french.links(".imported.xlsx")[0]
