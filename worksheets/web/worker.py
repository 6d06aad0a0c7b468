"""Runs the page's jobs one at a time: neither matplotlib nor the catalog may be used by two threads."""

from __future__ import annotations

import gc
import queue
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, NoReturn, TypeVar

from .wording import Refusal

T = TypeVar("T")
# On Windows, Ctrl+C does not interrupt a wait that has no end.
_WAKE_SECONDS = 0.5


class Worker:
    def __init__(self, most_waiting: int) -> None:
        self._waiting: queue.Queue[tuple[Callable[[], Any], Future[Any]]] = queue.Queue(most_waiting)

    def submit(self, job: Callable[[], T]) -> Future[T]:
        future: Future[T] = Future()
        try:
            self._waiting.put_nowait((job, future))
        except queue.Full:
            raise Refusal(503, "busy") from None
        return future

    def run(self) -> NoReturn:
        """For the main thread, where Ctrl+C stops a job at once, so that nothing is written afterwards."""
        while True:
            if self._run_next():
                gc.collect()  # A workbook is full of cycles.

    def _run_next(self) -> bool:
        try:
            job, future = self._waiting.get(timeout=_WAKE_SECONDS)
        except queue.Empty:
            return False
        try:
            future.set_result(job())
        except Exception as error:
            future.set_exception(error)
        return True
