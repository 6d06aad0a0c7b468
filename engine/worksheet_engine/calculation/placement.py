"""Where each cell stands in a workbook: as we lay it out, or as it was found."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import TypeAlias

from ..core.places import Place
from ..core.values import Address
from ..declaration.model import COVER, SUMMARY, Worksheet
from .form import Form

FORMAT_VERSION = 1
COVER_HEADING_ROW = 7
LISTING_HEADING_ROW = 4
# A worksheet's id, and the position of one of its sheets.
SheetKey: TypeAlias = tuple[str, int]


@dataclass
class Tab:
    """`columns` may also have `name`, repeated from the worksheet's first tab."""

    name: str
    heading_row: int
    label_column: int
    rows: dict[str, int] = field(default_factory=dict)
    columns: dict[str, int] = field(default_factory=dict)
    # Holds numbers that we could not place, so it must stay as its author left it.
    faulty: bool = False

    def copy(self) -> Tab:
        return replace(self, rows=dict(self.rows), columns=dict(self.columns))


@dataclass
class Placement:
    form: Form
    tabs: dict[tuple[str, int], Tab] = field(default_factory=dict)
    factors: dict[Address, Place] = field(default_factory=dict)

    def place(self, address: Address) -> Place | None:
        worksheet = self.form.worksheets.get(address.worksheet)
        if not worksheet:
            return self.factors.get(address)
        tab = self.tabs.get((worksheet.id, worksheet.sheet_of[address.column]))
        if tab and address.row in tab.rows and address.column in tab.columns:
            return Place(tab.name, tab.rows[address.row], tab.columns[address.column])
        return None

    def address(self, place: Place) -> Address | None:
        for (worksheet, _), tab in self.tabs.items():
            if tab.name.lower() == place.tab.lower():
                row = next((name for name, at in tab.rows.items() if at == place.row), "")
                column = next((name for name, at in tab.columns.items() if at == place.column), "")
                if (address := Address(worksheet, row, column)) in self.form.rules:
                    return address
        return None

    def is_as_drawn(self, fresh: Placement) -> bool:
        """Whether every row and column stands where it does in a new workbook."""
        tabs = ((tab, fresh.tabs[key]) for key, tab in self.tabs.items() if key[0] != SUMMARY)
        rows = sorted(place.row for place in self.factors.values())
        has_all_factors = rows == list(range(LISTING_HEADING_ROW + 1, LISTING_HEADING_ROW + 1 + len(rows)))
        return has_all_factors and all((a.rows, a.columns) == (b.rows, b.columns) for a, b in tabs)


def lay_out(form: Form, lang: str) -> Placement:
    """The places in a new workbook."""
    sheets = ((w, index) for w in form.worksheets.values() for index in range(len(w.sheets)))
    return Placement(form, {(w.id, index): new_tab(form, w, index, lang) for w, index in sheets})


def new_tab(form: Form, worksheet: Worksheet, index: int, lang: str) -> Tab:
    sheet, rows = worksheet.sheets[index], form.rows[worksheet.id]
    name = sheet.tab(lang)
    label_column = 1 + max(len(row.groups) for row in worksheet.rows) if worksheet.rows else 1
    first_column = label_column + 1 + any(row.basis for row in worksheet.rows)
    columns = [worksheet.columns[column] for column in sheet.columns]
    if worksheet.id == COVER:
        heading_row, first_row = COVER_HEADING_ROW, COVER_HEADING_ROW + 1
    elif worksheet.id == SUMMARY:
        heading_row, first_row, label_column, first_column = 4, 5, 2, 4
    else:
        steps, lettered = any(c.step for c in columns), any(c.letter for c in columns)
        heading_row = 5 + bool(worksheet.codes) + steps + lettered
        first_row = heading_row + 3
    ids = ["name"] * (index > 0 and "name" in worksheet.columns) + list(sheet.columns)
    return Tab(
        name,
        heading_row,
        label_column,
        {row: position for position, row in enumerate(rows, first_row)},
        {column: position for position, column in enumerate(ids, first_column)},
    )
