"""The files that the benchmark works on. Their figures are made up, from a fixed seed."""

from __future__ import annotations

import math
import random
from collections.abc import Iterable, Iterator
from datetime import datetime, timedelta
from itertools import product
from pathlib import Path

import worksheets
from worksheet_engine.calculation.form import Form
from worksheets.paths.reader import BookReader

SPECIES, STATIONS = 27, 30


def _filled(path: Path, lines: Iterable[str], sound: bool = True) -> Path:
    table = path.with_suffix(".csv")
    table.write_text("\n".join(["worksheet,row,column,value", *lines]), encoding="utf-8")
    [outcome] = worksheets.fill(table, path)
    if outcome.failure or (sound and outcome.errors):
        raise SystemExit(f"{path.name}: {outcome.failure or outcome.errors[0]}")
    return path


def complete(path: Path, changed: int) -> Path:
    """An ipcc1996 workbook with every activity and missing factor filled in, and their uncertainties.

    The first `changed` figures are a tenth lower.
    """
    catalog, draw = BookReader().catalog, random.Random(0)
    form = Form(catalog, catalog.named("ipcc1996"))
    lines = ["cover,region,value,rest-of-world", "cover,refining-tier,value,2"]
    columns: dict[tuple[str, str], None] = {}
    for address, rule in form.rules.items():
        if form.row(address).family is not None or not rule.enterable or rule.maximum == 0:
            continue
        if rule.choices == "units":
            lines.append(f"{','.join(address)},TJ")
        elif rule.numeric and rule.role != "setting":
            columns[address.worksheet, address.column] = None
            if not rule.formula:
                figure = draw.uniform(0.5, 1 if rule.maximum else 5000)
                changed -= 1
                lines.append(f"{','.join(address)},{figure * (0.9 if changed >= 0 else 1):.2f}")
    for row, (worksheet, column) in enumerate(columns, 1):
        stated = {"worksheet": worksheet, "column": column, "percent": 5}
        lines += [f"uncertainty,{row},{name},{value}" for name, value in stated.items()]
    return _filled(path, lines)


def stands(path: Path, count: int) -> Path:
    """Stands that wait for their weather."""
    catalog, draw = BookReader().catalog, random.Random(0)
    known = (a.row for a, f in catalog.factors.items() if a.column_key == ("@trees", "density") and f.value)
    species = list(known)[:SPECIES]
    lines = []
    for row in range(count):
        department = row // SPECIES
        own = {"department": f"{department + 1:02}", "station": f"S{department % STATIONS}"}
        own |= {"species": species[row % SPECIES], "A": str(draw.randint(10, 20_000))}
        lines += [f"biogenic-voc,{row + 1},{column},{value}" for column, value in own.items()]
    return _filled(path, lines, sound=False)


def areas(path: Path, count: int) -> Path:
    """A workbook whose size is set by its open list."""
    rows = range(1, count + 1)
    return _filled(
        path, (f"lightning,{row},{cell}" for row in rows for cell in (f"name,Area {row}", f"A,{row}"))
    )


def combustion(path: Path, count: int) -> Path:
    """A sectoral list. No two of its rows have the same category, fuel and technology."""
    catalog = BookReader().catalog
    draw = random.Random(0)
    categories = [name for name in catalog.choices["combustion-categories"].options if name.count(".") == 3]
    with_defaults = catalog.factors.tables["@combustion-fuels"].items()
    fuels = [address.row for address, factor in with_defaults if address.column == "ncv" and factor.value]
    rows = draw.sample(list(product(categories, fuels, ("", "stationary", "off-road-industry"))), count)
    lines = []
    for number, (category, fuel, technology) in enumerate(rows, 1):
        own = {"category": category, "fuel": fuel, "technology": technology, "unit": "kt"}
        own["A"] = f"{draw.uniform(1, 500):.2f}"
        lines += [f"combustion,{number},{column},{value}" for column, value in own.items()]
    return _filled(path, lines)


def weather(path: Path) -> Path:
    draw = random.Random(0)

    def lines() -> Iterator[str]:
        yield "station,time,temperature_c,global_radiation_w_m2"
        for station in range(STATIONS):
            for hour in range(8760):
                season, day = (-math.cos(2 * math.pi * hour / period) for period in (8760, 24))
                temperature = 12 + 8 * season + 4 * day + draw.gauss(0, 2)
                radiation = max(0, day) * (550 + 300 * season) * draw.uniform(0.3, 1)
                time = datetime(2001, 1, 1) + timedelta(hours=hour)
                yield f"S{station},{time:%Y-%m-%d %H:%M},{temperature:.1f},{radiation:.0f}"

    path.write_text("\n".join(lines()), encoding="utf-8")
    return path
