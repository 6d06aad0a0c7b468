"""CRF and CRT tables. The small ones are built here, with made-up figures."""

import openpyxl
import pytest

import worksheets
from tests.support import csv_of, keys, read, run, shared, value

TOTAL = "reference-2006/total/P"
HEADINGS = [
    "Unit",
    "Production",
    "Imports",
    "Exports",
    "International|bunkers",
    "Stock change",
    "Apparent|consumption",
    "Conversion|factor|(TJ/Unit)1",
    "NCV/ GCV (2)",
    "Apparent|consumption|(TJ)",
    "Carbon emission|factor|(t C/TJ)",
    "Carbon|content|(kt)",
    "Carbon|stored[C excluded]|(kt C)",
    "Net carbon|emissions|((kt) C)",
    "Fraction of|carbon|oxidized",
    "Actual CO2|emissions|((kt) CO2)",
]


def fuel(unit, imports, conversion, carbon, stored=0, production=None, mark="NCV"):
    supply = imports + (production or 0)
    content = supply * conversion * carbon / 1000
    net = content - stored
    inputs = [unit, production, imports, "NO", None, "NO"]
    return [
        *inputs,
        supply,
        conversion,
        mark,
        supply * conversion,
        carbon,
        content,
        stored or "NO",
        net,
        0.9936,
        net * 0.9936 * 44 / 12,
    ]


def total(rows):
    return [None] * 15 + [sum(row[-1] for row in rows)]


def fuels():
    added = {f"Solvent {n}": fuel("kt", 1.234 * n, 43.217, 20) for n in range(1, 5)}
    added["Gasoline"] = fuel("TJ", 9, 1, 19.1, production=3)
    liquid = {"Crude oil": fuel("PJ", 12.3456, 1000, 20), "Gasoline": fuel("kt", 350.123, 43.851, 18.9, 2.5)}
    coal, briquettes = fuel("10^3 short tons", 70, 24.7, 26.8), fuel("kt", 5, 16.2, 27)
    gas = fuel("10^6 m^3", 950.5, 37.9, 13.8, production=5, mark="GCV")
    waste, peat, wood = fuel("TJ", 2000, 1, 25), fuel("TJ", 10, 1, 28.9), fuel("TJ", 25000, 1, 30.5)
    fossil = [*liquid.values(), *added.values(), coal, briquettes, gas, waste, peat]
    return [
        (["Liquid fossil ", "Primary fuels", "Crude oil"], liquid["Crude oil"]),
        (["", "", "Orimulsion"], ["NO", "NO", "NO", "NO", None, "NO", "NO", "NA", "NCV", "NO,NA", "NA"]),
        (["", "Secondary fuels ", "Gasoline"], liquid["Gasoline"]),
        (["Other liquid fossil (please specify)", "", ""], total(added.values())),
        *((["", "", name], row) for name, row in added.items()),
        (["Liquid fossil totals", "", ""], total([*liquid.values(), *added.values()])),
        (["Solid fossil", "Primary fuels", "Anthracite(3)"], coal),
        (["", "Other solid fossil", ""], total([briquettes])),
        (["", "", "Peat briquettes"], briquettes),
        (["Gaseous fossil (5) ", "", "Natural gas (dry)"], gas),
        (["Waste (non-biomass fraction)", "", ""], waste),
        (["Other fossil fuels", "", ""], [None] * 15 + ["NO"]),
        (["Peat(5,6)", "", ""], peat),
        (["Total", "", ""], total(fossil)),
        (["Biomass total", "", ""], total([wood])),
        (["", "", "Solid biomass"], wood),
        (["(1) If consumption data are not reported, see the note.", "", ""], []),
    ]


PUBLISHED = next(row[-1] for labels, row in fuels() if labels[0] == "Total")


def lines(layout):
    """CRT is one column to the right, has its headings on one row, and gives groups rows of their own."""
    parts = [[*heading.split("|"), "", ""] for heading in HEADINGS]
    corner = (
        ["Inventory 2021", "Submission 2023 v4", "UTOPIA"]
        if layout == "crf"
        else [2021, "UTO-CRT-2025-V0.2", "UTOPIA"]
    )
    rows = [["TABLE 1.A(b)", *[None] * 17, text] for text in corner] + [[]]
    if layout == "crf":
        rows += [["FUEL TYPES" * (n == 0), "", "", *(part[n] for part in parts)] for n in range(3)]
        return rows + [labels + row for labels, row in fuels()]
    rows += [
        ["FUEL TYPES", "", "", *(" ".join(part[:2]) for part in parts)],
        ["", "", "", *(part[2] for part in parts)],
    ]
    for labels, row in fuels():
        rows += [labels[:2], ["", "", labels[2], *row]] if labels[2] and any(labels[:2]) else [labels + row]
    return [[None, *row] for row in rows]


def saved(path, rows):
    own = openpyxl.Workbook()
    own.active.title = "Index"
    sheet, comparison = own.create_sheet("Table1.A(b)"), own.create_sheet("Table1.A(c)")
    for row in rows:
        sheet.append(row)
    comparison.append(
        ["FUEL TYPES", "REFERENCE APPROACH", None, "SECTORAL APPROACH (1)", None, "DIFFERENCE (2)"]
    )
    comparison.append(
        [None, "Energy", "CO2 emissions", "Energy consumption", "CO2 emissions (5)", "CO2 emissions"]
    )
    comparison.append(["Gaseous fuels", 1, 2, 3, 1800, 5])
    own.save(path)
    return path


def imported(path):
    [outcome] = worksheets.import_files(path)
    assert outcome.ok, outcome
    return read(outcome.output), [found for found in outcome.findings if "differs" in found.code]


@pytest.mark.parametrize("layout", ["crf", "crt"])
def test_both_layouts(tmp_path, layout):
    own, differing = imported(saved(tmp_path / "a.xlsx", lines(layout)))
    assert (value(own, TOTAL), own.title, differing) == (pytest.approx(PUBLISHED, 1e-12), "UTOPIA 2021", [])
    assert value(own, "sectoral/gaseous/A") == 1800
    cells = (
        "extra-liquid-5/name",
        "extra-solid-1/name",
        "natural-gas/calorific",
        "crude-oil/unit",
        "orimulsion/G",
        "anthracite/note",
    )
    expected = ["Gasoline", "Peat briquettes", "GCV", "PJ", keys("NA"), "10^3 short tons"]
    assert [value(own, f"reference-2006/{cell}") for cell in cells] == expected


def as_csv(path, rows, written):
    path.write_text(
        csv_of([written(v) if isinstance(v, float) else v for v in row] for row in rows), encoding="cp1252"
    )
    return path


@pytest.mark.parametrize(
    "written", [repr, "{:,.2f}".format, "{:.6g}".format, lambda v: f"{v:.2f}".replace(".", ",")]
)
def test_the_rounding_of_a_csv_is_allowed_for(tmp_path, written):
    own, differing = imported(as_csv(tmp_path / "a.csv", lines("crf"), written))
    assert (value(own, TOTAL), differing) == (pytest.approx(PUBLISHED, 0.005), [])


@pytest.mark.parametrize(("as_text", "error"), [(False, 1.000001), (True, 1.02)])
def test_a_published_figure_that_does_not_follow(tmp_path, as_text, error):
    rows = lines("crt")
    next(row for row in rows if "Natural gas (dry)" in row)[-1] *= error
    path = as_csv(tmp_path / "a.csv", rows, "{:.2f}".format) if as_text else saved(tmp_path / "a.xlsx", rows)
    assert [found.address for found in imported(path)[1]] == ["reference-2006/natural-gas/P"]


def test_a_subtotal_with_nothing_beneath_it_is_reported(tmp_path):
    rows = [row for row in lines("crf") if "Peat briquettes" not in row]
    assert any(
        "Other solid fossil" in found.message for found in imported(saved(tmp_path / "a.xlsx", rows))[1]
    )


def test_a_secondary_fuel_with_a_production_takes_a_spare_row(tmp_path):
    rows = lines("crf")
    gasoline = next(row for row in rows if "Gasoline" in row)
    gasoline[4:6] = 50, gasoline[5] - 50
    own, differing = imported(saved(tmp_path / "a.xlsx", rows))
    assert (value(own, TOTAL), differing) == (pytest.approx(PUBLISHED), [])
    assert value(own, "reference-2006/extra-liquid-1/name") == "Gasoline"


def test_a_table_that_was_cut_short(tmp_path):
    [outcome] = worksheets.import_files(as_csv(tmp_path / "a.csv", lines("crf")[:10], repr))
    assert "no-published-total" in [found.code for found in outcome.findings]


def test_a_submission_is_not_taken_for_a_workbook_of_ours(tmp_path):
    ran = run("fill", saved(tmp_path / "a.xlsx", lines("crt")))
    assert (ran.code, "worksheets import" in ran.err) == (2, True)


def test_refusals(tmp_path, returned):
    rows = [row[:5] + row[6:] for row in lines("crf")]
    ran = run("import", saved(tmp_path / "a.xlsx", rows), returned, "-o", tmp_path / "out")
    assert (ran.code, "no column “Import…”" in ran.err, "use `worksheets fill`" in ran.err) == (2, True, True)


def test_the_published_workbooks(tmp_path):
    names = [
        "italy-1990-crt-submitted-2025",
        "slovenia-2021-crf-submitted-2023",
        "slovenia-2021-crf-submitted-2024",
    ]
    outcomes = worksheets.import_files([shared(f"published/{name}.xlsx") for name in names], tmp_path)
    for name, outcome in zip(names, outcomes, strict=True):
        theirs = openpyxl.load_workbook(shared(f"published/{name}.xlsx"), read_only=True, data_only=True)[
            "Table1.A(b)"
        ]
        published = next([v for v in row if v][-1] for row in theirs.values if "Total" in row)
        assert value(outcome.output, TOTAL) == pytest.approx(published, abs=1e-6)
        assert len(outcome.findings) <= 4
    shares = worksheets.diff(outcomes[1].output, outcomes[2].output).shares
    assert shares[["row", "column"]].values.tolist() == [["petroleum-coke", "L"]]
    assert shares.share[0] == pytest.approx(18.016, abs=5e-4)
