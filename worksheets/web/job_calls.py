"""How each of the page's forms calls its job."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from worksheet_engine.analysis.compare.changes import ATOL, RTOL
from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import Text
from worksheet_engine.errors import WorksheetsError

from ..importers.importer import ImportOptions
from ..jobs.diff import compare_files
from ..jobs.fill import fill_files
from ..jobs.import_files import import_all
from ..jobs.merge import merge_files
from ..jobs.report import write_report
from ..jobs.template import write_template
from ..paths.reader import BookReader, silent
from ..results.outcome import Outcome
from ..results.records import DEFAULT_GWP, DRAWS
from .file_names import stored_name
from .result_view import FindingLine
from .task import Task, year_of
from .wording import cures_named, web_phrase

_COVER_OPTIONS = ("country", "year", "region")


def _file_name(kind: str, lang: str, ending: str, *parts: object) -> str:
    """Such as `report-Slovenia-2019.html`."""
    words = [web_phrase(f"file-{kind}")(lang), *(str(part) for part in parts if part)]
    return stored_name("-".join(words).replace(" ", "-") + ending)


def blank_template(
    names: list[str], options: Mapping[str, str], lang: str, reader: BookReader, root: Path
) -> tuple[str, bytes]:
    """Its name and its content. It is no result, so nothing is kept."""
    cover = {name: options.get(name) or None for name in _COVER_OPTIONS}
    subject = names[0] if len(names) == 1 else ""
    name = _file_name("template", lang, ".xlsx", subject, cover["country"], cover["year"])
    with TemporaryDirectory(dir=root) as folder:
        path = Path(folder, "template.xlsx")
        write_template(path, names, reader, lang, cover, options.get("unit"))
        return name, path.read_bytes()


def _template(task: Task) -> None:
    options = task.order.options
    cover = {name: options.get(name) or None for name in _COVER_OPTIONS}
    path = task.output / "template.xlsx"
    written: list[Book] = []
    reader = replace(task.reader, wrote=lambda book, _: written.append(book))
    messages = write_template(
        path, [], reader, options.get("lang") or None, cover, None, task.order.path("file")
    )
    [book] = written
    name = _file_name("template", book.inputs.lang, ".xlsx", book.country, book.year)
    task.offer(path.replace(path.with_name(name)), "download-template")
    task.view.title = book.title
    for message in messages:
        cell, about, text = (Text(text, text) for text in (message.cell, message.about, message.message))
        line = FindingLine(message.level, cell, about, task.reword(text))
        task.view.tabs.setdefault(message.tab, []).append(line)


def _fill(task: Task) -> None:
    task.follow(_filled(task))


def _filled(task: Task) -> Iterator[Outcome]:
    for number, (chosen, paths) in enumerate(task.order.groups()):
        reader = task.showing_reader(chosen)
        lang = chosen.get("lang") or task.order.lang
        yield from fill_files(paths, task.output / str(number), reader, 1, lang, task.progress)


def _import(task: Task) -> None:
    task.follow(_imported(task))


def _imported(task: Task) -> Iterator[Outcome]:
    order = task.order
    for number, (chosen, paths) in enumerate(order.groups()):
        folder = task.output / str(number)
        options = ImportOptions(
            lang=chosen.get("lang") or order.lang,
            into=order.path("into"),
            year=year_of(chosen),
            sectoral=bool(chosen.get("sectoral")),
            unit=chosen.get("unit") or None,
            country=chosen.get("country") or None,
            mapping=order.path("mapping"),
        )
        to_map: set[Path | None] = set()
        for outcome in import_all(paths, folder, task.showing_reader(chosen), options, task.progress):
            if _calls_for_a_mapping(outcome):
                # With `into`, an outcome's source is that workbook.
                to_map |= {outcome.source} if outcome.source in paths else {*paths}
            yield outcome
        if to_map:
            _draft_mapping(task, [path for path in paths if path in to_map], folder, options)


def _calls_for_a_mapping(outcome: Outcome) -> bool:
    said = [outcome.failure, *(finding.message for finding in outcome.findings if finding.level != "note")]
    return any("mapping" in cures_named(text) for text in said)


def _draft_mapping(task: Task, paths: list[Path], folder: Path, options: ImportOptions) -> None:
    """In a run of its own, since asking for a draft makes any table count as a balance."""
    draft = folder / _file_name("mapping", task.lang, ".csv")
    task.show(web_phrase("stage-mapping"))
    # The first run has reported what is wrong, and what is skipped.
    reader = replace(task.reader, tell=silent)
    with suppress(WorksheetsError):
        list(import_all(paths, None, reader, replace(options, write_mapping=draft, into=None)))
    if draft.exists():
        task.view.mapping_drafts.append(task.result.offer(draft))


def _merge(task: Task) -> None:
    options = task.order.options
    path = task.output / _file_name("merge", task.order.lang, ".xlsx")
    merge_files(task.order.paths(), path, task.showing_reader(options), options.get("lang") or None)


def _diff(task: Task) -> None:
    old, new = (task.order.paths(field)[0] for field in ("old", "new"))
    differences = compare_files(old, new, task.reader, RTOL, ATOL, year_of(task.order.options), task.lang)
    task.show(web_phrase("stage-drawing"), 1, 2)
    workbook, page = (task.output / _file_name("diff", task.lang, ending) for ending in (".xlsx", ".html"))
    task.offer(differences.write(workbook), "download-for-excel")
    task.offer(differences.write(page), "download-as-page")
    task.embed(page)


def _report(task: Task) -> None:
    countries: list[str] = []
    years: list[int] = []

    def noted(books: Iterable[Book]) -> Iterator[Book]:
        for book in books:
            countries.append(book.country)
            years.extend([book.year] if book.year else [])
            yield book

    page = task.output / "report.html"
    gwp = task.order.options.get("gwp") or DEFAULT_GWP
    write_report(noted(task.books()), page, task.lang, gwp, DRAWS, seed=0)
    if countries:
        period = sorted({min(years), max(years)}) if years else []
        page = page.replace(page.with_name(_file_name("report", task.lang, ".html", max(countries), *period)))
        task.offer(page, "download-report")
        task.embed(page)


class JobCall(NamedTuple):
    """A job whose result is not `in_both_languages` runs again when the other one is asked for."""

    run: Callable[[Task], None]
    in_both_languages: bool


JOB_CALLS = {
    "template": JobCall(_template, in_both_languages=False),
    "fill": JobCall(_fill, in_both_languages=True),
    "diff": JobCall(_diff, in_both_languages=False),
    "import": JobCall(_import, in_both_languages=True),
    "merge": JobCall(_merge, in_both_languages=True),
    "report": JobCall(_report, in_both_languages=False),
}
