"""The private folder that holds a server's files, and the removal of those that a killed server left."""

from __future__ import annotations

import shutil
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

_PREFIX = "worksheets-page-"
_LOCK = "lock"
# Written once the lock is held. A folder without it is not ours, or its server is only starting.
_MARK = b"The files of `worksheets serve`. They are deleted when it stops.\n"
_ATTEMPTS = 5


@contextmanager
def scratch_folder() -> Iterator[Path]:
    remove_leftovers()
    folder = Path(tempfile.mkdtemp(prefix=_PREFIX))
    try:
        with (folder / _LOCK).open("wb") as file:
            while not _lock(file):  # Another server may be looking at it.
                time.sleep(0.01)
            file.write(_MARK)
            file.flush()
            yield folder.resolve()
    finally:
        _remove(folder)


def remove_leftovers() -> None:
    """The system releases a lock when its process ends, in whatever way."""
    for folder in Path(tempfile.gettempdir()).glob(f"{_PREFIX}*"):
        with suppress(OSError):
            if not folder.is_symlink() and _is_abandoned(folder / _LOCK):
                _remove(folder)


def _is_abandoned(lock: Path) -> bool:
    if not lock.is_file():
        return False
    with lock.open("r+b") as file:
        return _lock(file) and file.read(len(_MARK)) == _MARK


def _lock(file: IO[bytes]) -> bool:
    """False if another process holds the lock."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    except OSError:  # A disk with no locks: take the file only if it is still empty, and so our own.
        return file.mode == "wb"
    return True


def _remove(folder: Path) -> None:
    """The lock goes last, so that the next server removes what Windows would not let go of."""
    for _ in range(_ATTEMPTS):
        with suppress(OSError):
            for inner in folder.iterdir():
                if inner.is_dir():
                    shutil.rmtree(inner, ignore_errors=True)
            if not any(inner.is_dir() for inner in folder.iterdir()):
                shutil.rmtree(folder)
        if not folder.exists():
            return
        time.sleep(0.1)
