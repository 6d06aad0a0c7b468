"""What an expert does to a workbook, done to its zip file. The figures are made up, from a fixed seed."""

from __future__ import annotations

import random
import re
from collections.abc import Iterator
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_HEADINGS = ("Meter", "Site", "Q1", "Q2", "Q3", "Q4", "Share", "Price", "Hours", "Total")
_SITES = 500
_TYPED_NUMBER = re.compile(r'<c r="\w+" s="[0-9]+"><v>[^<]+</v></c>')


def _parts(path: Path) -> dict[str, str]:
    with ZipFile(path) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def _save(path: Path, parts: dict[str, str]) -> None:
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        for name, xml in parts.items():
            archive.writestr(name, xml)


def _with_an_input_retyped(path: Path, changed: Path) -> dict[str, str]:
    """Takes the first typed number that differs in `changed`, and leaves the stored results as they were."""
    parts = _parts(path)
    for name, xml in _parts(changed).items():
        for old, new in zip(_TYPED_NUMBER.findall(parts[name]), _TYPED_NUMBER.findall(xml), strict=True):
            if old != new:
                return parts | {name: parts[name].replace(old, new)}
    raise SystemExit(f"{changed.name} has no other number than {path.name}")


def _rows(count: int) -> Iterator[str]:
    """As Excel saves them: shared strings, and a dragged formula that is spelt out once."""
    draw = random.Random(0)
    headings = (f'<c r="{column}1" t="s"><v>{at}</v></c>' for at, column in enumerate("ABCDEFGHIJ"))
    yield f'<row r="1" spans="1:10">{"".join(headings)}</row>'
    for row in range(2, count + 1):
        meter = len(_HEADINGS) + _SITES + row - 2
        site = len(_HEADINGS) + draw.randrange(_SITES)
        numbers = {column: round(draw.uniform(0, 5000), 2) for column in "CDEFGHI"}
        formula = '<f t="shared" si="0"/>'
        if row == 2:
            formula = f'<f t="shared" ref="J2:J{count}" si="0">SUM(C2:F2)</f>'
        yield (
            f'<row r="{row}" spans="1:10">'
            f'<c r="A{row}" t="s"><v>{meter}</v></c><c r="B{row}" t="s"><v>{site}</v></c>'
            + "".join(f'<c r="{column}{row}"><v>{number}</v></c>' for column, number in numbers.items())
            + f'<c r="J{row}">{formula}<v>{sum(numbers[column] for column in "CDEF")}</v></c></row>'
        )


def _add_own_tab(parts: dict[str, str], cells: int) -> None:
    """Of each ten cells, two are texts, seven are numbers and one is a formula on its own row."""
    count = cells // len(_HEADINGS)
    texts = [*_HEADINGS, *(f"Site {n}" for n in range(_SITES)), *(f"M-{n:07}" for n in range(count - 1))]
    strings = "".join(f"<si><t>{text}</t></si>" for text in texts)
    rows = "".join(_rows(count))
    parts["xl/sharedStrings.xml"] = f'<sst xmlns="{_MAIN}">{strings}</sst>'
    parts["xl/worksheets/own.xml"] = f'<worksheet xmlns="{_MAIN}"><sheetData>{rows}</sheetData></worksheet>'

    def append(part: str, parent: str, xml: str) -> None:
        parts[part] = parts[part].replace(f"</{parent}>", f"{xml}</{parent}>")

    for kind, target in {"worksheet": "worksheets/own.xml", "sharedStrings": "sharedStrings.xml"}.items():
        link = f'<Relationship Id="{kind}" Type="{_RELATIONSHIPS}/{kind}" Target="{target}"/>'
        append("xl/_rels/workbook.xml.rels", "Relationships", link)
        override = f'<Override PartName="/xl/{target}" ContentType="{_TYPES}.{kind}+xml"/>'
        append("[Content_Types].xml", "Types", override)
    tab = f'<sheet xmlns:r="{_RELATIONSHIPS}" name="Meters" sheetId="999" r:id="worksheet"/>'
    append("xl/workbook.xml", "sheets", tab)


def edited(path: Path, original: str, changed: str, cells: int) -> None:
    """An input is changed too, so that `fill` must look for the expert's formulas that rest on ours."""
    parts = _with_an_input_retyped(path.with_name(original), path.with_name(changed))
    if cells:
        _add_own_tab(parts, cells)
    _save(path, parts)
