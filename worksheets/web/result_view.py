"""What a result page shows, in both languages. It is small, so that no book need be kept."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.findings import LEVELS, Finding
from worksheet_engine.core.places import Place
from worksheet_engine.core.text import LANGUAGES, NO_TEXT, Text, fold, phrase
from worksheet_engine.core.values import Fault
from worksheet_engine.declaration.summary import NATIONAL

from ..pages.page import page_phrase
from ..results.totals import SummaryLine, category_name, format_figure, repeats_its_only_source, summary_lines
from .order import OPTIONS, Order
from .wording import Rewording, web_phrase

# The Checks tab has the rest.
_MOST_FINDINGS = 300


class TotalLine(NamedTuple):
    """`scope` is empty for what counts in the national total."""

    address: str
    substance: Text
    category: str
    source: Text
    figure: Text
    unit: str
    remark: Text
    scope: Text
    is_total: bool
    is_in_error: bool


class FindingLine(NamedTuple):
    level: str
    cell: Text
    about: Text
    message: Text


class WorkbookView(NamedTuple):
    """`name` is that of its download; `source` and `upload` are the name and position of its one input.

    `tabs` has the findings by tab. Those with no tab are under an empty name.
    """

    name: str
    source: str
    upload: int | None
    country: str
    year: int | None
    headline: list[TotalLine]
    lines: list[TotalLine]
    tabs: dict[str, list[FindingLine]]
    counts: Counter[str]
    codes: set[str]

    @property
    def title(self) -> str:
        return " ".join(filter(None, (self.country, str(self.year or ""))))

    @property
    def unlisted(self) -> int:
        return max(self.counts.total() - _MOST_FINDINGS, 0)


class Failure(NamedTuple):
    """`cures` has the options and jobs that the reason names. `upload` is the file's position."""

    reason: Text
    cures: set[str]
    upload: int | None


class Question(NamedTuple):
    """`options` has what a file does not say, each with its choices if they are known."""

    reason: Text
    options: Mapping[str, Sequence[str]]


class Download(NamedTuple):
    name: str
    label: Text


@dataclass
class ResultView:
    """`questions` go by the file's position. `document` is the body of a report or of a comparison."""

    workbooks: list[WorkbookView] = field(default_factory=list)
    failures: list[Failure] = field(default_factory=list)
    questions: dict[int, Question] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)
    downloads: list[Download] = field(default_factory=list)
    tabs: dict[str, list[FindingLine]] = field(default_factory=dict)
    mapping_drafts: list[str] = field(default_factory=list)
    has_faulty_mapping: bool = False
    title: str = ""
    document: str = ""

    @property
    def has_failed(self) -> bool:
        return not (self.workbooks or self.downloads)

    @property
    def codes(self) -> set[str]:
        return {code for workbook in self.workbooks for code in workbook.codes}

    @property
    def needs_options(self) -> bool:
        """Whether a failure names an option that the page does not ask for."""
        return any(failure.cures & {*OPTIONS} for failure in self.failures)

    @property
    def _is_one_country(self) -> bool:
        return len({fold(workbook.country) for workbook in self.workbooks if workbook.country}) < 2

    @property
    def makes_one_report(self) -> bool:
        years = {workbook.year for workbook in self.workbooks if workbook.year}
        return len(self.workbooks) == 1 or (self._is_one_country and len(years) == len(self.workbooks) > 0)

    @property
    def can_be_merged(self) -> bool:
        years = {workbook.year for workbook in self.workbooks if workbook.year}
        return len(self.workbooks) > 1 and self._is_one_country and len(years) < 2


def workbook_view(book: Book, name: str, order: Order, reword: Rewording) -> WorkbookView:
    upload = None if order.job == "merge" else order.position(book.path)
    lines = sorted(summary_lines(book), key=lambda line: line.scope != NATIONAL)
    shown = [line for line in lines if not repeats_its_only_source(line, lines)]
    return WorkbookView(
        name=name,
        source="" if upload is None else order.uploads[upload].name,
        upload=upload,
        country=book.country,
        year=book.year,
        headline=[_total_line(book, line) for line in lines if not line.result],
        lines=[_total_line(book, line) for line in shown],
        tabs=findings_by_tab(book, book.findings, reword),
        counts=Counter(finding.level for finding in book.findings),
        codes={finding.code for finding in book.findings},
    )


def _total_line(book: Book, line: SummaryLine) -> TotalLine:
    is_in_error = isinstance(line.tonnes, Fault)
    figure = Text(*(format_figure(line.amount, lang) for lang in LANGUAGES))
    source = (category_name(line.result) or line.label) if line.result else phrase("national-total")
    return TotalLine(
        address=str(line.address),
        substance=book.form.choices("substances").options[line.substance].label,
        category=line.result.category if line.result else "",
        source=source,
        figure=web_phrase("no-total") if is_in_error else figure,
        unit=line.unit if isinstance(line.amount, float) else "",
        remark=page_phrase("incomplete") if line.incomplete and not is_in_error else NO_TEXT,
        scope=NO_TEXT if line.scope == NATIONAL else book.form.choices("scopes").options[line.scope].label,
        is_total=not line.result,
        is_in_error=is_in_error,
    )


def findings_by_tab(
    book: Book, findings: Sequence[Finding], reword: Rewording
) -> dict[str, list[FindingLine]]:
    """The gravest first, both of the tabs and within each."""
    tabs: dict[str, list[FindingLine]] = {}
    for finding in sorted(findings, key=lambda finding: LEVELS.index(finding.level))[:_MOST_FINDINGS]:
        where = book.where(finding)
        place = Place.parse(where)
        cell = Text(place.cell, place.cell) if place else reword(_elsewhere(where))
        line = FindingLine(finding.level, cell, book.about(finding), reword(finding.text))
        tabs.setdefault(place.tab if place else "", []).append(line)
    return tabs


def _elsewhere(where: str) -> Text:
    number = where.removeprefix("line ")
    return Text(where, where) if number == where else web_phrase("line", number=number)
