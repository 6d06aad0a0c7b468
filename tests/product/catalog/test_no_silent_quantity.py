"""In every activity cell, under every choice on the cover, a quantity moves a result or gives a finding."""

from functools import lru_cache
from itertools import product

import pytest

from tests.support import CATALOG, at
from worksheet_engine.calculation.book import Book
from worksheet_engine.calculation.form import Form
from worksheet_engine.calculation.inputs import Inputs
from worksheet_engine.core.values import Address
from worksheet_engine.declaration.model import COVER
from worksheet_engine.declaration.summary import ALTERNATIVE
from worksheets.paths.reader import BookReader
from worksheets.results.totals import summary_lines

YEAR = {Address(COVER, "year", "value"): 2020.0}
# Weather is no source by itself: it counts through a stand at its station.
STAND = {"department": "North", "station": "North", "species": "picea-abies", "A": 10.0}
CONTEXT = {"weather": {at(f"biogenic-voc/1/{column}"): entry for column, entry in STAND.items()}}
# All of bitumen's carbon is stored, so the method itself takes its imports off again.
CANCELLED = {"reference": [("reference/bitumen/B", 2020.0)]}


def covers(form):
    """Every combination of the choices that the form's cover offers, each also left empty."""
    cells = [cell for cell, rule in form.rules.items() if cell.worksheet == COVER and rule.choices]
    options = [[None, *form.choices(form.rules[cell].choices).options] for cell in cells]
    for chosen in product(*options):
        yield YEAR | {cell: option for cell, option in zip(cells, chosen, strict=True) if option}


def activity_cells(form, name):
    """Of each run of spare rows, the first. A cell that refuses any quantity cannot lose one."""
    for cell, rule in form.rules.items():
        is_activity = rule.enterable and rule.numeric and rule.role == "activity" and rule.maximum != 0
        is_first = form.row(cell).family is None or cell.row.rpartition("-")[2] == "1"
        if cell.worksheet == name and is_activity and is_first and not rule.informative:
            yield cell


def some_entry(form, cell):
    rule = form.rules[cell]
    if rule.choices:
        return next(iter(form.choices(rule.choices).options))
    if not rule.numeric:
        return "North"
    return next(number for number in (3.0, 0.5, rule.minimum, rule.maximum) if rule.allows(number))


def row_settings(form, cell):
    """The names and choices of the cell's row, whose absence would give a finding of its own."""
    rules = form.row(cell).rules.items()
    wanted = (column for column, rule in rules if rule.kind == "entered" and rule.role == "setting")
    return {cell.beside(column): some_entry(form, cell.beside(column)) for column in wanted}


def outcome(own):
    counted = (line for line in summary_lines(own) if line.result and line.scope != ALTERNATIVE)
    return {line.address: line.tonnes for line in counted if isinstance(line.tonnes, float) and line.tonnes}


def warnings(own):
    return {(found.code, found.address) for found in own.findings if found.level != "note"}


def missing_cells(own):
    """But for a quantity that is worked out from others: typing over it would cut them off."""
    for found in own.errors:
        rule = own.form.rules[found.address]
        if rule.kind == "entered" or (rule.enterable and rule.role != "activity"):
            yield found.address


@lru_cache(maxsize=8)
def calculated(catalog, names, entries):
    return Book(catalog, Inputs(list(names), entries=dict(entries)))


def is_silent(catalog, form, cover, cell):
    """Whatever is reported as missing is supplied first: the quantity must count once the row is whole."""

    def book_of(entries):
        return calculated(catalog, tuple(form.names), tuple(entries.items()))

    entries = cover | CONTEXT.get(cell.worksheet, {}) | row_settings(form, cell)
    entries[cell] = some_entry(form, cell)
    own = book_of(entries)
    while missing := set(missing_cells(own)) - set(entries):
        entries |= {address: some_entry(form, address) for address in missing}
        own = book_of(entries)
    row_quantities = {a for a in entries if a.row_key == cell.row_key and form.rules[a].role == "activity"}
    without = book_of({address: entry for address, entry in entries.items() if address not in row_quantities})
    row_is_in_error = any(found.address.row_key == cell.row_key for found in own.errors)
    if row_is_in_error or warnings(own) - warnings(without):
        return False
    del entries[cell]
    return outcome(own) == outcome(book_of(entries))


def silent_cells(catalog, name):
    """The worksheet stands with those that read it, and with the other sheets of its number."""
    group = catalog.set_of(name)
    others = [catalog.worksheets[other] for other in (group.worksheets if group else ())]
    number = catalog.worksheets[name].number
    beside = [
        other.id
        for other in others
        if other.results and (name in other.scopes_read or other.number == number)
    ]
    form = Form(catalog, [name, *beside])
    own_covers = list(covers(Form(catalog, [name])))
    return [
        (str(cell), *cover.values())
        for cell, cover in product(activity_cells(form, name), own_covers)
        if is_silent(catalog, form, cover, cell)
    ]


@pytest.mark.parametrize("name", [name for name in CATALOG.worksheets if name not in CATALOG.always])
def test_a_quantity_moves_a_result_or_gives_a_finding(name):
    assert silent_cells(CATALOG, name) == CANCELLED.get(name, [])


@pytest.mark.parametrize(("informative", "silent"), [("false", [("pits/pit/B", 2020.0)]), ("true", [])])
def test_a_column_that_nothing_reads_is_found_unless_declared_so(tmp_path, informative, silent):
    (tmp_path / "pits.yaml").write_text(f"""
worksheet: pits
title: Pits
rows: [{{id: pit, label: Pit}}]
columns:
  A: {{label: Dust, unit: t}}
  B: {{label: Rock, unit: t, informative: {informative}}}
results: [{{cell: pit/A, substance: TSP}}]
""")
    assert silent_cells(BookReader((tmp_path,)).catalog, "pits") == silent
