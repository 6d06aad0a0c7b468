"""The tab that accounts for every figure of a balance: the cell that it went to, or why it was left out."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.findings import Finding
from worksheet_engine.core.places import Place
from worksheet_engine.core.text import NO_TEXT, Text, join
from worksheet_engine.core.values import Address
from worksheet_engine.formats.xlsx.editor import WorkbookEditor
from worksheet_engine.reading.locate import has_text
from worksheet_engine.reading.open_file import SourceFile
from worksheet_engine.writing.report_tab import ReportTab, Row

from .allocation import USED, Allocation, Portion, Target
from .declared import balance_phrase, place_in_words
from .notes import flags_in_words
from .review import assumptions
from .vocabulary import FLOW, PRODUCT

_WIDTHS = (44, 34, 14, 16, 48, 15, 12, 14, 14)
_HEADINGS = ("flow", "product", "figure", "tj", "fate", "cell", "also", "place", "flag")


def earlier_account(source: SourceFile | None) -> str:
    """The name of the tab that an earlier import drew, if any."""
    grids = source.content.grids if source and source.content.archive else []
    return next((grid.name for grid in grids if has_text(grid, balance_phrase("account-title"))), "")


class Account:
    """`findings` are those of the import, which the next fill would take off the Checks tab."""

    def __init__(
        self,
        allocation: Allocation,
        addresses: Mapping[Target, Address],
        findings: Sequence[Finding],
        file: str,
        earlier: str,
    ) -> None:
        self.allocation = allocation
        self.table = allocation.table
        self.addresses = addresses
        self.findings = findings
        self.file = file
        self.earlier = earlier

    def draw(self, editor: WorkbookEditor, book: Book) -> None:
        tab = ReportTab(editor, balance_phrase("account"), book.inputs.lang, _WIDTHS, self.earlier)
        tab.title(balance_phrase("account-title"))
        tab.paragraph(balance_phrase("account-about", file=self.file))
        tab.heading(balance_phrase("account-assumptions"))
        for text in assumptions(self.allocation):
            tab.paragraph(text)
        tab.paragraph(balance_phrase("account-signs", signs=self.allocation.signs.explanation))
        if warnings := [found for found in self.findings if found.level != "note"]:
            tab.heading(balance_phrase("account-warnings"))
            for found in warnings:
                tab.paragraph(join([place_in_words(book.where(found)), found.text], ": "))
        tab.heading(balance_phrase("account-energy"))
        tab.paragraph(balance_phrase("account-energy-about", zeros=self.table.zeros))
        headings = [balance_phrase(f"account-{name}") for name in ("fate", "count", "tj")]
        tab.table(headings, *self._energy_rows())
        tab.heading(balance_phrase("account-figures"))
        headings = [balance_phrase(f"account-{name}", unit=self._units()) for name in _HEADINGS]
        rows = [self._figure_row(portion, book) for portion in self.allocation.portions]
        tab.table(headings, [*rows, *self._repeated_rows()], is_filtered=True)
        tab.finish()

    def _units(self) -> str:
        written = (
            figure.written.unit or self.table.unit for figure in self.table.figures.values() if figure.number
        )
        return ", ".join(sorted({unit.name for unit in written}))

    def _energy_rows(self) -> tuple[list[Row], list[Row]]:
        """A row for each fate; then their sum, against that of the file's figures as they were read."""
        amounts: dict[str, list[Portion]] = {USED: []}
        for portion in self.allocation.portions:
            amounts.setdefault(portion.fate, []).append(portion)
        energy = {
            fate: self._tj(portion.amount for portion in portions) for fate, portions in amounts.items()
        }
        rows: list[Row] = [
            [
                balance_phrase(f"reason-{fate}"),
                float(sum(own.figure is not None for own in amounts[fate])),
                energy[fate],
            ]
            for fate in amounts
        ]
        signs = self.allocation.signs.of
        read = self._tj(signs[flow] * value for flow in signs for value in flow.values.values())
        accounted = math.fsum(energy.values())
        count = float(sum(portion.figure is not None for portion in self.allocation.portions))
        totals: list[Row] = [
            [balance_phrase("account-out"), count, accounted],
            [balance_phrase("account-in"), float(len(self.table.figures)), read],
            [
                balance_phrase("account-difference"),
                count - len(self.table.figures),
                round(accounted - read, 3) + 0.0,
            ],
        ]
        return rows, totals

    def _tj(self, amounts: Iterable[float]) -> float:
        return self.table.in_tj(math.fsum(amounts))

    def _figure_row(self, portion: Portion, book: Book) -> Row:
        figure = portion.figure
        places: list[Place | None] = [
            book.placement.place(self.addresses[target]) for target in portion.targets
        ]
        cell, also = [*places, None, None][:2]
        return [
            portion.flow.name,
            portion.product.name,
            (figure.number or figure.written.raw.text) if figure else None,
            self.table.in_tj(portion.amount) if portion.amount else None,
            self._fate(portion),
            cell,
            also,
            place_in_words(figure.written.place) if figure else None,
            flags_in_words(figure.flags) if figure else NO_TEXT,
        ]

    def _fate(self, portion: Portion) -> Text:
        """A used figure's row is named too, since a cell's place changes when rows are sorted."""
        if portion.fate != USED:
            return balance_phrase(f"reason-{portion.fate}")
        use = portion.flow.use_for(portion.product)
        vocabularies = self.table.vocabularies
        what = Text(use, use) if use in vocabularies[FLOW].choices.options else balance_phrase(f"use-{use}")
        fuel = vocabularies[PRODUCT].choices.options[portion.product.use].label
        return balance_phrase("used-rest" if portion.is_rest else "used-as", use=what, fuel=fuel)

    def _repeated_rows(self) -> list[Row]:
        reason = balance_phrase("reason-repeated")
        return [
            [
                str(flow),
                str(product),
                figure.raw.content,
                None,
                reason,
                None,
                None,
                place_in_words(figure.place),
                None,
            ]
            for flow, product, figure in self.table.balance.repeats
        ]
