"""Carries out an order with the jobs that the commands use, and keeps what its page will show."""

from __future__ import annotations

import html
import re
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from worksheet_engine.calculation.book import Book
from worksheet_engine.core.text import LANGUAGES, Text
from worksheet_engine.errors import DataError, MissingOptionError, WorksheetsError

from ..paths.reader import BookReader
from ..results.outcome import Outcome
from .result_view import Download, Failure, Question, ResultView, workbook_view
from .store import Result, Stage, Store
from .wording import Refusal, Rewording, cures_named, error_text, web_phrase, without_addresses


class Stopped(BaseException):
    """Ends a job from within. It is no `Exception`, since the jobs carry on past those."""


class Task:
    """One run of an order. `lang` is the language in which its page is wanted."""

    def __init__(
        self, result: Result, store: Store, reader: BookReader, lang: str, log: Callable[[object], None]
    ) -> None:
        self.result = result
        self.order = result.order
        self.lang = lang
        self.view = ResultView()
        self.output = result.folder / "out"
        decimal = self.order.options.get("decimal") or reader.decimal
        self.reader = replace(reader, decimal=decimal, user_lang=lang)
        self.reword = Rewording(store.root, {upload.path: upload.name for upload in self.order.uploads})
        self._store = store
        self._log = log

    def run(self, job: Callable[[Task], None], in_both_languages: bool) -> None:
        try:
            self._attempt(job)
            # A job gives its notices in one language, so it runs again for the other.
            self._keep_view(LANGUAGES if in_both_languages and not self.view.notices else (self.lang,))
        except Refusal as no_room:
            shutil.rmtree(self.output, ignore_errors=True)
            self.result.downloads.clear()
            self.view = ResultView()
            self.fail(no_room)
            with suppress(Refusal):
                self._keep_view(LANGUAGES)
        finally:
            if self.result.is_deleted:
                self._store.delete(self.result)

    def _keep_view(self, languages: tuple[str, ...]) -> None:
        if not self.result.is_deleted:
            self.result.keep_view(self.view, languages)
            self._store.make_room_for(self.result)

    def _attempt(self, job: Callable[[Task], None]) -> None:
        try:
            self.show(web_phrase(f"stage-{self.order.job}"))
            job(self)
        except Stopped:
            pass
        except (Refusal, KeyboardInterrupt):
            raise
        except WorksheetsError as error:
            self.fail(error)
        except BaseException as error:  # A panic in a compiled library is no `Exception`.
            if not self.result.is_deleted:
                self._log(error)
                self.fail(None)

    def show(self, text: Text, done: int = 0, total: int = 0) -> None:
        self._stop_if_deleted()
        self.result.stage = Stage(text, done, total)

    def progress(self, line: str) -> None:
        """What the job would say in a terminal."""
        self.show(self.reword(Text(line, line)), self.result.stage.done, self.result.stage.total)

    def _stop_if_deleted(self) -> None:
        if self.result.is_deleted:
            raise Stopped

    def fail(self, error: WorksheetsError | None, source: Path | None = None) -> None:
        """With no `error` the fault is unexpected, and its own words may hold paths."""
        reason = error_text(error) if error else web_phrase("unexpected-in-file")
        cures = cures_named(reason.en)
        if isinstance(error, DataError):
            reason, cures = without_addresses(reason), cures | {"fill"}
        if (mapping := self.order.path("mapping")) and reason.en.startswith((f"{mapping}:", f"{mapping},")):
            self.view.has_faulty_mapping = True
        named = (upload.path for upload in self.order.uploads if reason.en.startswith(f"{upload.path}:"))
        path = next(named, source)
        own_name = re.compile(rf"^{re.escape(str(path))}\s?: ")
        reason = self.reword(Text(*(own_name.sub("", text) for text in reason)))
        upload = self.order.position(path)
        if isinstance(error, MissingOptionError) and error.options and upload is not None:
            self.view.questions[upload] = Question(_without_cure(reason), error.options)
        else:
            self.view.failures.append(Failure(reason, cures, upload))

    def showing_reader(self, options: Mapping[str, str]) -> BookReader:
        """A reader that puts on the page each workbook as it is written, and all that was skipped."""
        decimal = options.get("decimal") or self.reader.decimal
        return replace(self.reader, decimal=decimal, wrote=self._add_workbook, tell=self._add_notice)

    def _add_notice(self, line: str) -> None:
        self.view.notices.append(self.reword.line(line, self.lang))

    def _add_workbook(self, book: Book, path: Path) -> None:
        workbook = workbook_view(book, self.result.offer(path), self.order, self.reword)
        self.view.workbooks.append(workbook)
        self.view.workbooks.sort(key=lambda workbook: workbook.upload or 0)
        unstated = [
            found.address.row for found in book.findings if found.code == "not-stated" and found.address
        ]
        if unstated and workbook.upload is not None and book.path in self.order.paths():
            self.view.questions[workbook.upload] = Question(
                web_phrase("not-stated"), dict.fromkeys(unstated, ())
            )

    def follow(self, outcomes: Iterable[Outcome]) -> None:
        """The bar counts files. How many workbooks the last of them will give is not known."""
        total = len(self.order.paths())
        finished = set()
        for outcome in outcomes:
            self._stop_if_deleted()
            if outcome.failure:
                if not outcome.cause:
                    self._log(outcome.failure)
                self.fail(outcome.cause, outcome.source)
            self._store.make_room_for(self.result)
            finished.add(outcome.source)
            self.show(self.result.stage.text, len(finished), total if len(finished) < total else 0)

    def books(self) -> Iterator[Book]:
        """Those of the order's files that can be read."""
        paths = self.order.paths()
        for done, path in enumerate(paths):
            for book in self.reader.books(path, self.fail):
                self.show(web_phrase("stage-read", name=book.title or path.name), done + 1, len(paths) + 1)
                yield book
        self.show(web_phrase("stage-drawing"), len(paths), len(paths) + 1)

    def offer(self, path: Path, label: str) -> None:
        self.view.downloads.append(Download(self.result.offer(path), web_phrase(label)))

    def embed(self, page: Path) -> None:
        """Shows a page of ours inside the result page, which has the same style sheet."""
        text = page.read_text(encoding="utf-8")
        title, _, rest = text.partition("<h1>")[2].partition("</h1>")
        self.view.title = html.unescape(title)
        self.view.document = rest.rpartition("</body>")[0]


def _without_cure(reason: Text) -> Text:
    """The question's own fields take the place of all that follows the semicolon."""
    return Text(*(text.partition(";")[0].rstrip() for text in reason))


def year_of(options: Mapping[str, str]) -> int | None:
    return int(options["year"]) if options.get("year") else None
