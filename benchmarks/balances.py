"""A download of energy balances in Eurostat's SDMX-CSV, at its real size. The figures are made up."""

from __future__ import annotations

import gzip
import random
from collections import Counter
from pathlib import Path

from worksheets.importers.balance.declared import layout
from worksheets.importers.balance.vocabulary import FLOW, PRODUCT, Entry, vocabularies
from worksheets.paths.reader import BookReader

_HEADER = "DATAFLOW,LAST UPDATE,freq,nrg_bal,siec,unit,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\n"
_UNITS = {"GWH": 3.6, "KTOE": 41.868, "TJ": 1.0}
# With these, the file has about as many flows as Eurostat's, and as many figures as Slovenia's balance.
_OUTPUTS = [f"TO_{number}" for number in range(70)]
_FUELS = 22
_SHARE_IN_USE = 0.2


def _figures(flows: list[Entry], products: list[Entry]) -> Counter[tuple[str, str]]:
    """In TJ, with totals and a supply that add up."""
    draw = random.Random(0)
    totals = {above for entry in (*flows, *products) for above in entry.lineage[1:]}
    uses = [flow for flow in flows if flow.use.startswith("1.A") and flow not in totals]
    supply = [flow for flow in flows if flow.code in ("IMP", "NRGSUP", "GIC", "GAE")]
    figures: Counter[tuple[str, str]] = Counter()
    for product in draw.sample([own for own in products if own not in totals and own.parent], _FUELS):
        for use in (use for use in uses if draw.random() < _SHARE_IN_USE):
            amount = draw.randrange(1, 20_000)
            for flow in (*use.lineage, *supply):
                figures.update({(flow.code, own.code): amount for own in product.lineage})
    return figures


def download(path: Path, years: int, countries: int) -> None:
    sides = vocabularies(BookReader().catalog)
    flows, products = (
        [entry for entry in sides[side].entries.values() if entry.code] for side in (FLOW, PRODUCT)
    )
    figures = _figures(flows, products)
    codes = ["SI", *(code for code in layout("countries") if code != "SI")][:countries]
    keys = [f"{code},{year}," for code in sorted(codes) for year in range(2025 - years, 2025)]
    with gzip.open(path, "wt", compresslevel=1) as file:
        file.write(_HEADER)
        for flow in (*(flow.code for flow in flows), *_OUTPUTS):
            for product in products:
                for unit, tj in _UNITS.items():
                    start = f"ESTAT:NRG_BAL_C(1.0),01/01/25 23:00:00,A,{flow},{product.code},{unit},"
                    end = f"{figures[flow, product.code] / tj:.3f},\n"
                    file.write("".join(f"{start}{key}{end}" for key in keys))
