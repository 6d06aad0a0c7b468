"""After any edit, each total is the one that LibreOffice shows, or a finding says where they part.

Set RANDOM_EDITS to the number of edited workbooks wanted; run with `-s` to see how each ended.
"""

import os
import random
from functools import cache

import pytest

import worksheets
from tests.spreadsheet.random_edits import HARMLESS, KINDS, RandomEdits
from tests.support import ROOT, SAMPLES, read
from worksheet_engine.core.places import Place
from worksheet_engine.core.values import Address, Fault, Keys
from worksheet_engine.formats.grid import RawCell
from worksheet_engine.reading.cell_values import is_blank, notation_keys
from worksheet_engine.reading.locate import locate_summary
from worksheets.paths.reader import BookReader

TABLES = ("exemple-ipcc1996", "slovenia-2021-submitted-2024", "example-ominea", "example-sectoral")
STARTS = [(table, lang) for lang in ("en", "fr") for table in TABLES]


@pytest.fixture(scope="module")
def starts(tmp_path_factory):
    """Each set in both languages, and the frozen workbooks of each earlier format."""
    folder = tmp_path_factory.mktemp("starts")
    paths = [
        worksheets.fill(SAMPLES / f"values/{table}.csv", folder / f"{table}-{lang}.xlsx", lang=lang)[0].output
        for table, lang in STARTS
    ]
    return [read(path) for path in (*paths, *sorted(ROOT.glob("tests/frozen/1/*.xlsx")))]


@cache
def places_of_totals(path):
    """As they stand in the file: an older Summary lacks the results that were declared since."""
    book, source = BookReader().open_one(path)
    name = source.generated["summary"]
    tab = locate_summary(source.content.spreadsheet.tab(name), book.form)
    places = {row: Place(name, number, tab.columns["tonnes"]) for row, number in tab.rows.items()}
    assert any(book.form.rows["summary"][row].is_total for row in places)
    return {Address("summary", row, "tonnes"): place for row, place in places.items()}


def agrees(shown, ours):
    if isinstance(ours, float):
        return isinstance(shown, float) and shown == pytest.approx(ours, 1e-9, 1e-9)
    if isinstance(ours, Keys):
        return isinstance(shown, str) and (notation_keys(shown) or Keys("?")) <= ours
    return shown == "#" or is_blank(RawCell(shown))


def of_the_screen(book):
    return [found for found in book.findings if found.lasting or found.code.startswith("screen-")]


def warnings(book):
    return {(found.code, found.address) for found in book.findings if found.level != "note"}


@pytest.mark.parametrize("seed", range(int(os.environ.get("RANDOM_EDITS", 45))))
def test_the_invariant(office, starts, tmp_path, seed):
    draw, start = random.Random(seed), starts[seed % len(starts)]
    kinds = [KINDS[seed % len(KINDS)], *draw.choices(KINDS, k=draw.choice([0, 0, 1, 2]))]
    edits = [RandomEdits(start, draw).make(kind) for kind in kinds]
    totals = places_of_totals(start.path)
    path = tmp_path / "edited.xlsx"
    shown = office.edit(start.path, path, edits, totals.values())

    book = read(path)
    given = {a: own for a, own in zip(totals, shown, strict=True) if not isinstance(book.calc[a], Fault)}
    differing = {a: (own, book.calc[a]) for a, own in given.items() if not agrees(own, book.calc[a])}
    assert len(given) == len(totals) or book.errors, edits
    assert not differing or of_the_screen(book), (edits, differing)
    if set(kinds) <= set(HARMLESS):
        assert (warnings(book), differing) == (warnings(start), {}), edits
    if set(kinds) <= {"rename_tab", "copy_tab", "type"}:
        assert [found for found in of_the_screen(book) if found.lasting] == [], edits

    [outcome] = worksheets.fill(path)
    filled = read(outcome.output)
    assert [filled.calc[total] for total in totals] == [book.calc[total] for total in totals], edits
    kept = [found for found in of_the_screen(filled) if found.lasting]
    assert {f.code for f in kept} == {f.code for f in book.findings if f.lasting} or book.errors, edits
    ending = "reported" if differing else "same" if len(given) == len(totals) else "error"
    print(f"\nENDED {ending} edits={len(edits)} warnings={len(kept)} {[f.code for f in kept]} {edits}")
