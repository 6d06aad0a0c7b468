"""A zip file, read within limits and no further than needed, and written again without unpacking."""

from __future__ import annotations

import io
import struct
import zipfile
import zlib
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from copy import copy

from ...core.text import grouped, refusal
from ...errors import FileError
from ..limits import MAX_PARTS, MAX_READ_BYTES, MAX_UNPACKED_BYTES
from ..safe_files import SIGNATURE

_ENTITY_DECLARATIONS = (b"<!ENTITY", "<!ENTITY".encode("utf-16-le"))
_PROLOGUE_BYTES = 2000
_CHUNK_BYTES = 1 << 20
_HAS_DESCRIPTOR = 0x08
# A fixed date, so that the same content gives the same bytes.
_DATE = (1980, 1, 1, 0, 0, 0)


@contextmanager
def _unpacking() -> Iterator[None]:
    try:
        yield
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OSError):
        raise FileError(refusal("truncated")) from None
    except RuntimeError:
        raise FileError(refusal("encrypted")) from None


def _refuse_entities(name: str, part: bytes) -> None:
    """A part may have any name, so XML is told by its content. A vector picture is never parsed."""
    is_xml = part[:200].lstrip(b"\xef\xbb\xbf\xfe\xff\0 \t\r\n")[:1] in (b"<", b"")
    if is_xml and not name.endswith(".svg") and any(entity in part for entity in _ENTITY_DECLARATIONS):
        raise FileError(refusal("entities"))


class Archive:
    """`members` has the parts by name. `allowances` has what some may add to the limit on reading."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        with _unpacking():
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        listed = [member for member in self._zip.infolist() if not member.is_dir()]
        if len(listed) > MAX_PARTS or sum(member.file_size for member in listed) > MAX_UNPACKED_BYTES:
            megabytes = MAX_UNPACKED_BYTES // 10**6
            raise FileError(refusal("large-unpacked", megabytes=megabytes, parts=grouped(MAX_PARTS)))
        self.members = {member.filename.replace("\\", "/").lstrip("/"): member for member in listed}
        self.allowances: dict[str, int] = {}
        self._read: dict[str, bytes] = {}
        for name in self.members:
            self.start_of(name, _PROLOGUE_BYTES)

    def start_of(self, name: str, size: int) -> bytes:
        # Reading no more than the stated size defeats a header that understates it.
        with _unpacking(), self._zip.open(self.members[name]) as part:
            start = part.read(min(size, self.members[name].file_size))
        _refuse_entities(name, start)
        return start

    def read(self, name: str) -> bytes:
        if name not in self._read:
            size = self.members[name].file_size
            if size + sum(map(len, self._read.values())) > MAX_READ_BYTES + sum(self.allowances.values()):
                raise FileError(refusal("large-tabs", megabytes=MAX_READ_BYTES // 10**6))
            self._read[name] = self.start_of(name, size)
        return self._read[name]

    def mentions(self, name: str, words: Collection[bytes]) -> bool:
        """Whether a part holds any of these lower-case words, in any case. It is never held whole."""
        overlap = max(map(len, words), default=0)
        text = b""
        for chunk in self.chunks(name):
            text = text[len(text) - overlap :] + chunk.lower()
            if any(word in text for word in words):
                return True
        return False

    def chunks(self, name: str) -> Iterator[bytes]:
        with _unpacking(), self._zip.open(self.members[name]) as part:
            while chunk := part.read(_CHUNK_BYTES):
                yield chunk

    def rewritten(self, changes: Mapping[str, bytes | None]) -> bytes:
        """A new zip file. A part whose change is None is left out."""
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as output:
            output.comment = SIGNATURE
            for name in {**self.members, **changes}:
                if name not in changes:
                    self._copy_packed(name, output, buffer)
                elif (part := changes[name]) is not None:
                    output.writestr(zipfile.ZipInfo(name, _DATE), part, zipfile.ZIP_DEFLATED, 2)
        return buffer.getvalue()

    def _copy_packed(self, name: str, output: zipfile.ZipFile, buffer: io.BytesIO) -> None:
        """`zipfile` has no way to copy a member without unpacking it, so its records are written here."""
        member = copy(self.members[name])
        name_size, extra_size = struct.unpack_from("<HH", self._data, member.header_offset + 26)
        start = member.header_offset + 30 + name_size + extra_size
        member.filename = name
        member.extra = b""
        member.flag_bits &= ~_HAS_DESCRIPTOR
        member.header_offset = buffer.tell()
        buffer.write(member.FileHeader())
        buffer.write(memoryview(self._data)[start : start + member.compress_size])
        output.filelist.append(member)
        output.start_dir = buffer.tell()
