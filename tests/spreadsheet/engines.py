"""Other spreadsheet engines, which recalculate a workbook, and the comparison of their results with ours."""

import os
import re
import zipfile

import openpyxl
import pytest

from tests.support import libreoffice, read
from worksheet_engine.core.values import Fault, Keys

ERROR = object()


def _saved_results(path):
    workbook = openpyxl.load_workbook(path, data_only=True)

    def result(place):
        cell = workbook[place.tab].cell(place.row, place.column)
        return ERROR if cell.data_type == "e" else cell.value

    return result


def by_libreoffice(paths, folder):
    """It calculates only what has no stored result, so the files must have none."""
    return list(map(_saved_results, libreoffice(paths, folder)))


def _copy_for_ironcalc(path, copy):
    """It misreads what openpyxl writes for the path of comments, and for an empty cell."""
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(copy, "w") as target:
        for name in source.namelist():
            part = re.sub(rb'<Relationship [^>]*/comments"[^>]*>', b"", source.read(name))
            target.writestr(name, re.sub(rb' t="n"\s*(/>|></c>)', b"/>", part))
    return copy


def by_ironcalc(paths, folder):
    ironcalc = __import__("ironcalc") if os.environ.get("CI") else pytest.importorskip("ironcalc")
    folder.mkdir(exist_ok=True)
    for path in paths:
        copy = _copy_for_ironcalc(path, folder / f"source-{path.name}")
        model = ironcalc.load_from_xlsx(str(copy), "en", "UTC")
        model.evaluate()
        model.save_to_xlsx(str(folder / path.name))
    return [_saved_results(folder / path.name) for path in paths]


ENGINES = {"libreoffice": by_libreoffice, "ironcalc": by_ironcalc}


def disagreements(book, result_at):
    found = []
    for address, rule in book.form.rules.items():
        if not rule.formula or address in book.calc.entered:
            continue
        ours = book.calc[address]
        theirs = result_at(book.placement.place(address))
        if isinstance(ours, Fault):
            agrees = theirs is ERROR
        elif isinstance(ours, Keys):
            agrees = isinstance(theirs, str) and set(theirs.split(",")) <= ours
        elif isinstance(ours, float):
            agrees = isinstance(theirs, int | float) and theirs == pytest.approx(ours, 1e-9, 1e-9)
        else:
            agrees = (theirs or None) == (ours and book.form.display(address, ours, book.inputs.lang))
            agrees = agrees and theirs != 0
        if not agrees:
            found.append((str(address), ours, theirs))
    return found


def assert_agree(paths, folder, engines=tuple(ENGINES), reader=read):
    books = list(map(reader, paths))
    for name in engines:
        for book, result_at in zip(books, ENGINES[name](paths, folder / name), strict=True):
            assert disagreements(book, result_at)[:10] == [], (name, book.path.name)
