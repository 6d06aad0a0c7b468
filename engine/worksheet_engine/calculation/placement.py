"""Where each cell stands in a workbook: as we lay it out, or as it was found."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import TypeAlias

from ..core.places import Place
from ..core.values import Address
from ..declaration.model import COVER, SUMMARY, Worksheet
from .form import Form

FORMAT_VERSION = 2
COVER_HEADING_ROW = 7
LISTING_HEADING_ROW = 4
_TITLE_ROWS = 4
# A worksheet's id, and the position of one of its sheets.
SheetKey: TypeAlias = tuple[str, int]


@dataclass
class Tab:
    """`columns` also has those that are repeated from an earlier tab. `helper_columns` are hidden."""

    name: str
    heading_row: int
    label_column: int
    rows: dict[str, int] = field(default_factory=dict)
    columns: dict[str, int] = field(default_factory=dict)
    helper_columns: list[int] = field(default_factory=list)
    # Holds numbers that we could not place, so it must stay as its author left it.
    faulty: bool = False

    def copy(self) -> Tab:
        return replace(
            self, rows=dict(self.rows), columns=dict(self.columns), helper_columns=list(self.helper_columns)
        )

    @property
    def last_column(self) -> int:
        return max((*self.columns.values(), *self.helper_columns), default=self.label_column)


@dataclass
class Placement:
    form: Form
    tabs: dict[SheetKey, Tab] = field(default_factory=dict)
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

    @property
    def has_gaps(self) -> bool:
        """Whether a row or a column is missing, or stands out of its order, or has another beside it."""
        sequences = [sorted(place.row for place in self.factors.values())]
        for (name, index), tab in self.tabs.items():
            if name != SUMMARY:
                fresh = new_tab(self.form, self.form.worksheets[name], index, "en")
                if tab.rows != fresh.rows or tab.label_column != fresh.label_column:
                    return True
                worksheet = self.form.worksheets[name]
                missing = (column for column in worksheet.sheets[index].columns if column not in tab.columns)
                if not all(worksheet.columns[column].later for column in missing):
                    return True
                sequences.append([tab.columns[column] for column in fresh.columns if column in tab.columns])
        return any(later != earlier + 1 for own in sequences for earlier, later in pairwise(own))


def lay_out(form: Form, lang: str) -> Placement:
    """The places in a new workbook."""
    tabs = {
        (worksheet.id, index): new_tab(form, worksheet, index, lang)
        for worksheet in form.worksheets.values()
        for index in range(len(worksheet.sheets))
    }
    return Placement(form, tabs)


def new_tab(form: Form, worksheet: Worksheet, index: int, lang: str) -> Tab:
    sheet = worksheet.sheets[index]
    label_column = 1 + max((len(row.groups) for row in worksheet.rows), default=0)
    first_column = label_column + 1 + any(row.basis for row in worksheet.rows)
    if worksheet.id == COVER:
        heading_row = COVER_HEADING_ROW
        first_row = heading_row + 1
    elif worksheet.id == SUMMARY:
        heading_row = LISTING_HEADING_ROW
        first_row = heading_row + 1
        label_column = 2
        first_column = 4
    else:
        heading_row = _heading_row(worksheet, index)
        first_row = heading_row + 3  # The units and the formulas stand between.
    rows = form.rows[worksheet.id]
    columns = [*worksheet.repeated_columns(index), *sheet.columns]
    return Tab(
        sheet.tab(lang),
        heading_row,
        label_column,
        {row: position for position, row in enumerate(rows, first_row)},
        {column: position for position, column in enumerate(columns, first_column)},
    )


def _heading_row(worksheet: Worksheet, index: int) -> int:
    columns = [worksheet.columns[name] for name in worksheet.sheets[index].columns]
    has_steps = any(column.step for column in columns)
    has_letters = any(column.letter for column in columns)
    return _TITLE_ROWS + bool(worksheet.codes) + has_steps + has_letters + 1
