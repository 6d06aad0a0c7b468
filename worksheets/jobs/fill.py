"""Fills many files, on several processes if asked, carrying on past those that fail."""

from __future__ import annotations

import gc
import os
import signal
from collections import deque
from collections.abc import Callable, Generator, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import NamedTuple, TypeAlias

from worksheet_engine.calculation.book import Book
from worksheet_engine.calculation.inputs import Inputs
from worksheet_engine.core.text import chosen_language
from worksheet_engine.errors import FileError, WorksheetsError
from worksheet_engine.reading.open_file import Opened, read_inputs

from ..paths.backups import save_book
from ..paths.output_names import OutputNames
from ..paths.reader import BookReader, Paths, Progress, StrPath, silent
from ..results.outcome import Outcome
from ..wording.phrases import refusal, terminal_phrase
from .faults import unexpected_failure


class _Task(NamedTuple):
    """`inputs` is one year of a series. `named` is true of an output that the user chose."""

    source: Path
    output: Path
    named: bool
    lang: str
    inputs: Inputs | None = None


# A file is filled, or is found to be a series, whose years are then filled one by one.
_Done: TypeAlias = Outcome | list[Inputs]
_MOST_WORKERS = 60  # Windows waits on no more.


def all_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def fill_files(
    files: Paths,
    output: StrPath | None,
    reader: BookReader,
    jobs: int = 1,
    lang: str | None = None,
    progress: Progress = silent,
) -> Generator[Outcome]:
    """In the order of the files; the years of a series come last."""
    sources = reader.files(files, to_fill=True)
    names = OutputNames(sources, output, ".filled.xlsx", len(sources) > 1)
    is_named = bool(names.file)
    language = chosen_language(lang)
    tasks = [_Task(source, names.claim(source), is_named, language) for source in sources]
    reader.catalog  # noqa: B018 (a wrong declaration stops the job, and is not each file's failure)
    done = 0
    total = len(tasks)

    def tell(name: str, **parts: str | int) -> None:
        progress(terminal_phrase(name, **parts)(reader.user_lang))

    while tasks:
        years: list[_Task] = []
        is_alone = total == 1
        tell("filling" if is_alone else "filled", file=tasks[0].source.name, done=done, total=total)
        with _results(tasks, reader, jobs, progress if is_alone else silent) as results:
            for task, result in zip(tasks, results, strict=True):
                if isinstance(result, Outcome):
                    yield result
                    done += 1
                    tell("filled", done=done, total=total)
                else:
                    total += len(result) - 1
                    years += [_task_for_year(task, inputs, names) for inputs in result]
        tasks = years


def _task_for_year(series: _Task, inputs: Inputs, names: OutputNames) -> _Task:
    return series._replace(output=names.claim(series.source, inputs.year, True), inputs=inputs)


@contextmanager
def _results(
    tasks: list[_Task], reader: BookReader, jobs: int, progress: Progress
) -> Iterator[Iterator[_Done]]:
    jobs = min(jobs, len(tasks), _MOST_WORKERS)
    if jobs < 2:
        yield (_fill(reader, task, progress, collect=len(tasks) > 1) for task in tasks)
        return
    from concurrent.futures import ProcessPoolExecutor
    from concurrent.futures.process import BrokenProcessPool

    def outcome(task: _Task, result: Callable[[], _Done]) -> _Done:
        try:
            return result()
        except BrokenProcessPool:
            return Outcome.failed(task.source, FileError(refusal("worker-killed", file=str(task.source))))

    # Workers ignore Ctrl-C, so that each finishes its file; those not yet begun are cancelled.
    pool = ProcessPoolExecutor(jobs, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN))
    try:
        futures = deque(pool.submit(partial(_fill, collect=True), reader, task) for task in tasks)
        yield (outcome(task, futures.popleft().result) for task in tasks)
    finally:
        pool.shutdown(cancel_futures=True)


def _fill(reader: BookReader, task: _Task, progress: Progress = silent, collect: bool = False) -> _Done:
    if collect:  # A workbook is full of cycles, and many would pile up.
        gc.collect()
    try:
        read = _read(reader, task)
        return _write(read, task, reader, progress) if isinstance(read, Opened) else read
    except WorksheetsError as error:
        return Outcome.failed(task.source, error)
    except Exception as error:
        return unexpected_failure(task.source, error)


def _read(reader: BookReader, task: _Task) -> Opened | list[Inputs]:
    """One book, or the years of a series."""
    catalog = reader.catalog
    read = [task.inputs] if task.inputs else read_inputs(task.source, catalog, reader.decimal, task.lang)
    if isinstance(read, Opened) or len(read) > 1:
        return read
    return Opened(Book(catalog, read[0], task.source))


def _write(opened: Opened, task: _Task, reader: BookReader, progress: Progress) -> Outcome:
    book, source = opened
    has_macros = bool(source and source.content.has_macros)
    output = task.output.with_suffix(".xlsm") if has_macros and not task.named else task.output
    progress(terminal_phrase("writing", file=output.name)(reader.user_lang))
    is_xlsx = bool(source and source.content.archive)
    is_in_place = is_xlsx and output.exists() and output.samefile(task.source)
    loses_macros = has_macros and output.suffix.lower() != ".xlsm"
    may_replace = not task.named or (is_in_place and not loses_macros)
    saved = save_book(book, output, source, may_replace)
    reader.wrote(saved, output)
    return Outcome.of(saved, output)
