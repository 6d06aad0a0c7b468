"""What the routes of one server share."""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from pathlib import Path

from flask import current_app

from ..paths.reader import BookReader
from .job_calls import JOB_CALLS
from .limits import Limits
from .menus import Menus
from .store import Result, Stage, Store
from .task import Task
from .wording import web_phrase
from .worker import Worker


class Site:
    """`log` hears of unexpected faults, which no page may show."""

    def __init__(self, root: Path, reader: BookReader, limits: Limits, log: Callable[[object], None]) -> None:
        self.reader = reader
        self.limits = limits
        self.log = log
        self.menus = Menus.of(reader.catalog)
        self.store = Store(root, limits)
        self.worker = Worker(limits.waiting_jobs)
        self._lock = threading.Lock()

    def start(self, result: Result, lang: str) -> Future[None]:
        """Queues the result's job, unless it is running or its page exists in that language."""
        with self._lock:
            if result.work and (result.is_busy or lang in result.view_files):
                return result.work
            result.stage = Stage(web_phrase("stage-waiting"))
            result.work = self.worker.submit(partial(self._run, result, lang))
            return result.work

    def _run(self, result: Result, lang: str) -> None:
        Task(result, self.store, self.reader, lang, self.log).run(*JOB_CALLS[result.order.job])


def site() -> Site:
    own: Site = current_app.extensions["worksheets"]
    return own
