"""How a tab prints, and how it is protected."""

from __future__ import annotations

from collections.abc import Sequence

from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet as Sheet

from ..core.places import letters


def set_page(sheet: Sheet, widths: Sequence[float]) -> None:
    """Landscape A4, one page wide."""
    for column, width in enumerate(widths, 1):
        if width:
            sheet.column_dimensions[letters(column)].width = width
    sheet.sheet_view.showGridLines = False
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    setup, margins = sheet.page_setup, sheet.page_margins
    setup.orientation, setup.paperSize, setup.fitToHeight = "landscape", sheet.PAPERSIZE_A4, 0
    margins.left = margins.right = margins.top = 0.45
    margins.bottom, margins.footer = 0.6, 0.3
    sheet.print_options.horizontalCentered = True
    sheet.oddFooter.center.text = "&A – &P / &N"


def protect(sheet: Sheet) -> None:
    """Against slips only: there is no password, and rows can be inserted and formatted."""
    sheet.protection.sheet = True
    for allowed in (
        "insertRows",
        "insertColumns",
        "formatCells",
        "formatColumns",
        "formatRows",
        "autoFilter",
    ):
        setattr(sheet.protection, allowed, False)
