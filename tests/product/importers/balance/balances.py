"""Made-up balances, and what their import must give. These labels are not read from the product."""

import csv
import gzip
import io
import random
from collections import Counter
from pathlib import Path

import openpyxl

from worksheets.importers.balance.importer import BalanceImporter
from worksheets.importers.importer import ImportOptions
from worksheets.importers.outside_file import OutsideFile
from worksheets.paths.reader import BookReader

# Code: English, French, and the row of the reference approach with the fuel of the sectoral one.
PRODUCTS = {
    "C0129": (
        "Other bituminous coal",
        "Autres charbons bitumineux",
        "other-bituminous-coal",
        "other-bituminous-coal",
    ),
    "C0220": ("Lignite", "Lignite", "lignite", "lignite"),
    "O4630": ("LPG", "GPL", "lpg", "lpg"),
    "O4652XR5210B": ("Motor gasoline", "Essence", "gasoline", "gasoline"),
    "O4651": ("Aviation gasoline", "Essence aviation", "gasoline", "aviation-gasoline"),
    "O4661XR5230B": ("Jet kerosene", "Carburéacteur", "jet-kerosene", "jet-kerosene"),
    "O4671XR5220B": ("Gas/diesel oil", "Gasoil", "gas-diesel-oil", "gas-diesel-oil"),
    "G3000": ("Natural gas", "Gaz naturel", "natural-gas", "natural-gas"),
    "R5160": ("Charcoal", "Charbon de bois", "solid-biomass", "charcoal"),
    "E7000": ("Electricity", "Électricité", None, None),
}
GROUPS = {
    "C0000X0350-0370": ("Coal", "Charbon", ["C0129", "C0220"]),
    "O4000XBIO": ("Oil", "Produits pétroliers", [code for code in PRODUCTS if code.startswith("O")]),
    "TOTAL": ("Total", "Total", list(PRODUCTS)),
}
# Code: English, French, and its column of the reference approach with its category.
FLOWS = {
    "PPRD": ("Production", "Production", "A", None),
    "IMP": ("Imports", "Importations", "B", None),
    "EXP": ("Exports", "Exportations", "C", None),
    "INTMARB": ("International marine bunkers", "Soutes maritimes", "D", "1.D.1.b"),
    "INTAVI": ("International aviation bunkers", "Soutes aériennes", "D", "1.D.1.a"),
    "STK_CHG": ("Stock changes", "Variations de stocks", "E", None),
    "TI_EHG_MAPE_E": ("Electricity plants", "Centrales électriques", None, "1.A.1.a"),
    "TI_EHG_APE_E": ("Autoproducers", "Autoproducteurs", None, "1.A.2.g"),
    "TI_BF_E": ("Blast furnaces", "Hauts fourneaux", None, None),
    "DL": ("Losses", "Pertes", None, None),
    "FC_IND_IS_E": ("Iron and steel", "Sidérurgie", None, "1.A.2.a"),
    "FC_IND_CPC_E": ("Chemical and petrochemical", "Chimie", None, "1.A.2.c"),
    "FC_IND_CON_E": ("Construction", "Construction", None, "1.A.2.g"),
    "FC_TRA_ROAD_E": ("Road", "Route", None, "1.A.3.b"),
    "FC_TRA_PIPE_E": ("Pipeline transport", "Transport par conduites", None, "1.A.3.e"),
    "FC_OTH_HH_E": ("Residential", "Résidentiel", None, "1.A.4.b"),
    "FC_OTH_FISH_E": ("Fishing", "Pêche", None, "1.A.4.c"),
    "FC_NE": ("Non-energy use", "Usages non énergétiques", "non-energy", None),
}
SECTORS = {
    "FC_IND_E": ("Industry", "Industrie", [code for code in FLOWS if code.startswith("FC_IND")]),
    "FC_TRA_E": ("Transport", "Transports", [code for code in FLOWS if code.startswith("FC_TRA")]),
    "FC_E": (
        "Final energy consumption",
        "Consommation finale énergétique",
        [code for code in FLOWS if code.startswith("FC_") and code != "FC_NE"],
    ),
}
SUPPLY = {"NRGSUP": ("Total energy supply", "Approvisionnement total")}
PRIMARY = ("C0129", "C0220", "G3000", "R5160")
# The flows that each convention writes with the other sign than the forms.
REVERSED = {
    "forms": (),
    "eurostat": ("STK_CHG",),
    "iea": ("STK_CHG", "EXP", "INTMARB", "INTAVI", "TI_EHG_MAPE_E", "TI_EHG_APE_E", "TI_BF_E", "DL"),
}


def random_figures(seed):
    """In thousandths of a TJ, with the signs of the forms."""
    draw = random.Random(seed)
    figures = Counter()
    for flow in FLOWS:
        for product in PRODUCTS:
            if (draw.random() < 0.6 or flow == "IMP") and (flow != "PPRD" or product in PRIMARY):
                size = draw.randrange(5_000, 900_000) * (40 if flow == "IMP" else 1)
                figures[flow, product] = draw.choice((1, -1)) * size if flow == "STK_CHG" else size
    return figures


def expected(figures):
    cells = Counter()
    for (flow, product), amount in figures.items():
        column, category = FLOWS[flow][2:]
        row, fuel = PRODUCTS[product][2:]
        if row and column:
            cells[row, column] += amount
        if fuel and category:
            cells[category, fuel] += amount
    return {cell: amount / 1000 for cell, amount in cells.items()}


def with_totals(figures, convention, left_out=()):
    """In TJ, as that convention prints them. The flows `left_out` stand only in their sector's total."""
    table = Counter(
        {key: -amount if key[0] in REVERSED[convention] else amount for key, amount in figures.items()}
    )
    for product in PRODUCTS:
        added = figures["PPRD", product] + figures["IMP", product]
        table["NRGSUP", product] = added - sum(
            figures[flow, product] for flow in ("EXP", "INTMARB", "INTAVI", "STK_CHG")
        )
        for sector, (*_, parts) in SECTORS.items():
            table[sector, product] = sum(figures[part, product] for part in parts)
    for flow in (*FLOWS, *SECTORS, *SUPPLY):
        for group, (*_, parts) in GROUPS.items():
            table[flow, group] = sum(table[flow, part] for part in parts)
    return {key: amount / 1000 for key, amount in table.items() if amount and key[0] not in left_out}


def label(code, lang):
    return (
        code if lang == "code" else {**PRODUCTS, **GROUPS, **FLOWS, **SECTORS, **SUPPLY}[code][lang == "fr"]
    )


def _shuffled(table, draw):
    sides = [sorted({key[side] for key in table}) for side in (0, 1)]
    for codes in sides:
        draw.shuffle(codes)
    return sides


def matrix_rows(table, draw, lang, transposed=False):
    flows, products = _shuffled(table, draw)
    rows = [["", *(label(product, lang) for product in products)]]
    rows += [
        [label(flow, lang), *(table.get((flow, product), "-") for product in products)] for flow in flows
    ]
    rows = [list(row) for row in zip(*rows, strict=True)] if transposed else rows
    return [["Bilan énergétique 2019" if lang == "fr" else "Energy balance, 2019"], ["(TJ)"], [], *rows]


def sdmx_rows(table, draw, geo="SI", year=2019):
    rows = [
        ["ESTAT:NRG_BAL_C(1.0)", "A", flow, product, unit, geo, year, round(amount / tj, 3), ""]
        for (flow, product), amount in table.items()
        for unit, tj in (("KTOE", 41.868), ("TJ", 1), ("GWH", 3.6))
    ]
    draw.shuffle(rows)
    return [
        ["DATAFLOW", "freq", "nrg_bal", "siec", "unit", "geo", "TIME_PERIOD", "OBS_VALUE", "OBS_FLAG"],
        *rows,
    ]


def tsv_text(table, draw):
    flows, products = _shuffled(table, draw)
    lines = [
        f"A,{flow},{product},TJ,SI\t: \t{table.get((flow, product), 0)} "
        for flow in flows
        for product in products
    ]
    return "\n".join(["freq,nrg_bal,siec,unit,geo\\TIME_PERIOD\t2018 \t2019 ", *lines])


def csv_file(path, rows, french=False):
    text = io.StringIO()
    if french:
        rows = [
            [str(own).replace(".", ",") if isinstance(own, float) else own for own in row] for row in rows
        ]
    csv.writer(text, delimiter=";" if french else ",").writerows(rows)
    data = text.getvalue().encode("cp1252" if french else "utf-8")
    path.write_bytes(gzip.compress(data) if path.suffix == ".gz" else data)
    return path


def text_file(path, text):
    path.write_bytes(gzip.compress(text.encode()) if path.suffix == ".gz" else text.encode())
    return path


def xlsx_file(path, tabs):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, rows in tabs.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append([None if own == "" else own for own in row])
    workbook.save(path)
    return path


def books(path, **options):
    """Without writing the workbooks, which takes most of an import's time."""
    importer = BalanceImporter(BookReader(), ImportOptions(**options), None, only_labels=False)
    file = OutsideFile(Path(path))
    assert not importer.nearness(file).lacks
    return [imported.make().book for imported in importer.read(file)]


def quantities(book):
    """By row and column of the reference approach, and by category and fuel."""
    entries = book.inputs.entries
    cells = {}
    for address, value in entries.items():
        if address.worksheet == "reference-2006" and address.column in (
            "A",
            "B",
            "C",
            "D",
            "E",
            "non-energy",
        ):
            cells[address.row, address.column] = value
        elif address.column_key == ("combustion", "A"):
            cells[entries[address.beside("category")], entries[address.beside("fuel")]] = value
    return cells


def said(book, *levels):
    """The import's own findings, by code. Those that every import of these tests gives are left out."""
    findings = (found for found in book.inputs.findings if found.level in (levels or ("error", "warning")))
    return {
        found.code: found.text.en for found in findings if found.code not in ("not-stated", "first-draft")
    }


def small(tmp_path, text, **options):
    """The book of a matrix in TJ, given with bars between its cells."""
    rows = [[cell.strip() for cell in line.split("|")] for line in text.strip().splitlines()]
    [book] = books(csv_file(tmp_path / "balance.csv", rows), **{"unit": "TJ", **options})
    return book
