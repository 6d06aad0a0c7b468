"""The results of a running server: on disk, under addresses that cannot be guessed, in a bounded space."""

from __future__ import annotations

import pickle
import secrets
import shutil
import threading
from collections import OrderedDict
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from typing import NamedTuple

from worksheet_engine.core.text import Text

from .file_names import distinct_name
from .limits import Limits
from .order import Order
from .result_view import ResultView
from .wording import Refusal, web_phrase


class Stage(NamedTuple):
    """How far a job is. `total` is 0 if it is not known."""

    text: Text
    done: int = 0
    total: int = 0


@dataclass(eq=False)
class Result:
    """`downloads` has the only files that can be fetched, so that no address is ever read as a path."""

    token: str
    folder: Path
    order: Order
    size: int = 0
    stage: Stage = field(default_factory=lambda: Stage(web_phrase("stage-waiting")))
    work: Future[None] | None = None
    downloads: dict[str, Path] = field(default_factory=dict)
    view_files: dict[str, Path] = field(default_factory=dict)
    is_deleted: bool = False

    @property
    def is_busy(self) -> bool:
        return not (self.work and self.work.done())

    def offer(self, path: Path) -> str:
        """Makes a file downloadable, and returns its name."""
        others = [name for name, offered in self.downloads.items() if offered != path]
        name = distinct_name(path.name, others)
        self.downloads[name] = path
        return name

    def keep_view(self, view: ResultView, languages: tuple[str, ...]) -> None:
        path = self.folder / f"view-{languages[0]}.pickle"
        path.write_bytes(pickle.dumps(view))
        self.view_files |= dict.fromkeys(languages, path)

    def view(self, lang: str) -> ResultView | None:
        if lang not in self.view_files:
            return None
        view: ResultView = pickle.loads(self.view_files[lang].read_bytes())
        return view


class Store:
    """When it is full, the results that were looked at longest ago are deleted."""

    def __init__(self, root: Path, limits: Limits) -> None:
        self.root = root
        self._limits = limits
        self._results: OrderedDict[str, Result] = OrderedDict()
        self._numbers = count(1)
        self._lock = threading.RLock()

    def create(self, order: Order) -> Result:
        with self._lock:
            result = Result(secrets.token_urlsafe(24), self.root / str(next(self._numbers)), order)
            result.folder.mkdir()
            self._results[result.token] = result
            return result

    def get(self, token: str) -> Result:
        with self._lock:
            if token not in self._results:
                raise Refusal(404, "result-gone")
            self._results.move_to_end(token)
            return self._results[token]

    def delete(self, result: Result) -> None:
        """A job that is running stops at its next step, and deletes its result once more."""
        with self._lock:
            result.is_deleted = True
            self._results.pop(result.token, None)
        shutil.rmtree(result.folder, ignore_errors=True)

    def make_room_for(self, result: Result) -> None:
        """To be called whenever a result has grown."""
        result.size = _size(result.folder)
        if result.size > self._limits.kept_bytes:
            raise Refusal(413, "result-too-large", **self._limits.stated)
        with self._lock:
            finished = [other for other in self._results.values() if not other.is_busy]
            while self._is_full():
                if not finished:
                    raise Refusal(503, "busy")
                self.delete(finished.pop(0))

    def _is_full(self) -> bool:
        size = sum(result.size for result in self._results.values())
        return size > self._limits.kept_bytes or len(self._results) > self._limits.kept_results


def _size(folder: Path) -> int:
    size = 0
    with suppress(OSError):  # It may be deleted meanwhile.
        for path in folder.rglob("*"):
            size += path.stat().st_size if path.is_file() else 0
    return size
