"""Reading and writing files, with a plain message for each way that it can fail."""

from __future__ import annotations

import errno
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..core.text import Text, refusal
from ..errors import FileError
from .limits import MAX_FILE_BYTES

SIGNATURE = b"written by worksheets"
_CHUNK_BYTES = 1 << 20


def read_file(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            too_large = os.fstat(file.fileno()).st_size > MAX_FILE_BYTES
            data = b"" if too_large else file.read(MAX_FILE_BYTES + 1)
    except FileNotFoundError:
        raise FileError(refusal("no-file")) from None
    except OSError as error:
        raise FileError(refusal("unreadable", reason=system_reason(error))) from None
    if too_large or len(data) > MAX_FILE_BYTES:
        raise FileError(refusal("large-file", megabytes=MAX_FILE_BYTES // 10**6))
    if not data.strip():
        raise FileError(refusal("empty"))
    return data


def is_saved_by_others(path: Path) -> bool:
    """Whether a workbook lacks our signature at its end. Any spreadsheet program drops it on saving."""
    try:
        with path.open("rb") as file:
            is_zip = file.read(2) == b"PK"
            file.seek(-len(SIGNATURE), os.SEEK_END)
            return is_zip and file.read() != SIGNATURE
    except OSError:
        return False


def write_file(path: Path, data: bytes | Iterable[bytes]) -> None:
    """All or nothing: the data goes to a temporary file, which is then renamed."""
    chunks = [data] if isinstance(data, bytes) else data
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".~{os.urandom(6).hex()}.tmp")
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(b"".join(chunks))  # A device or a pipe, which renaming would replace.
            return
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, "Permission denied")
        target.parent.mkdir(parents=True, exist_ok=True)
        with temporary.open("xb") as file:
            file.writelines(chunks)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            temporary.chmod(target.stat().st_mode)
        temporary.replace(target)
    except OSError as error:
        raise _write_error(path, error) from None
    finally:
        with suppress(OSError):
            temporary.unlink()


def copy_file(path: Path, names: Iterable[Path]) -> Path:
    """Copies a file to the first of `names` that is free."""
    name = next(name for name in names if not os.path.lexists(name))
    try:
        with path.open("rb") as file:
            write_file(name, iter(lambda: file.read(_CHUNK_BYTES), b""))
    except OSError as error:
        raise _write_error(name, error) from None
    return name


def _write_error(path: Path, error: OSError) -> FileError:
    if error.errno == errno.ENOSPC:
        return FileError(refusal("disk-full", file=str(path)))
    if isinstance(error, PermissionError) or error.errno == errno.EROFS:
        return FileError(refusal("read-only", file=str(path)))
    return FileError(refusal("unwritable", file=str(path), reason=system_reason(error)))


def system_reason(error: OSError) -> Text:
    """The system's own words, and our French for the usual ones."""
    words = error.strerror or str(error)
    code = errno.errorcode.get(error.errno or 0, "")
    return Text(words, refusal(code).fr if code in refusal else words)


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Puts the file's name at the start of the message of any `FileError`."""
    try:
        yield
    except FileError as error:
        error.args = (f"{path}: {error}",)
        error.french = f"{path}\u00a0: {error.french}"
        raise
