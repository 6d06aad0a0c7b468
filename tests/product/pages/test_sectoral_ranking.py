"""Key categories on made-up data, worked by hand with the 2006 Guidelines' default factors."""

import re

import worksheets
from tests.support import table

# 1,000 TJ of each. The rows move, and change their sub-category and fuel within a key category.
YEARS = {
    1990: ["1.A.1.a natural-gas", "1.A.1.b natural-gas", "1.A.2.a lpg", "1.A.4.b wood"],
    2020: ["1.A.4.b wood", "1.A.2.f petroleum-coke", "1.A.2.c lpg", "1.A.1.c natural-gas", "1.D.1.b lpg"],
}


def rows_under(heading, page):
    body = page.partition(heading)[2].partition("</table>")[0].partition("</thead>")[2]
    return [re.findall("<td[^>]*>(.*?)</td>", row) for row in re.findall("<tr.*?</tr>", body, re.DOTALL)]


def test_the_report_ranks_by_category_fuel_group_and_gas(tmp_path):
    paths = []
    for year, rows in YEARS.items():
        lines = [
            f"combustion {number} category={category}; fuel={fuel}; unit=TJ; A=1000"
            for number, (category, fuel) in enumerate(map(str.split, rows), 1)
        ]
        paths.append(table(tmp_path / f"{year}.csv", "\n".join([f"cover year value={year}", *lines])))
    page = worksheets.report(paths, tmp_path / "a.html", draws=100).read_text("utf-8")
    liquid = ["1.A.2", "Manufacturing industries and construction, Liquid fuels, CO₂"]
    gas = ["1.A.1", "Energy industries, Gaseous fuels, CO₂"]
    # In Gg of CO2 equivalent: gas 56.1545, LPG 63.1545, coke 97.743, wood 8.4 + 1.06 without its CO2.
    # So 2020 has 226.512, bunkers apart.
    assert rows_under("by level in 2020", page) == [
        [*liquid, "160.60", "70.9%", "70.9%"],
        [*gas, "56.10", "24.8%", "95.7%"],
    ]
    # 1990 has 184.9235, so the whole grows by 22.49%. The departures from that are 83.309 for the liquid
    # fuels' CO2, 81.333 for that of gas, 2.128 for wood and 0.310 for the other CH4 and N2O: 167.080 in all.
    assert rows_under("by trend from 1990 to 2020", page) == [
        [*liquid, "63.10", "160.60", "49.9%", "49.9%"],
        [*gas, "112.20", "56.10", "48.7%", "98.5%"],
    ]
