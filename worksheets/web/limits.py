"""How much the page takes in, and how much it keeps."""

from __future__ import annotations

from typing import NamedTuple

from worksheet_engine.formats.limits import MAX_FILE_BYTES

MEGABYTE = 1_000_000
# A form's own fields and boundaries do not count against the files.
_FORM_BYTES = 100_000


class Limits(NamedTuple):
    upload_bytes: int = MAX_FILE_BYTES
    upload_files: int = 200
    kept_bytes: int = 500 * MEGABYTE
    kept_results: int = 100
    waiting_jobs: int = 32

    @property
    def request_bytes(self) -> int:
        return self.upload_bytes + _FORM_BYTES

    @property
    def stated(self) -> dict[str, int]:
        """The parts of each phrase that states the limits."""
        return {
            "megabytes": self.upload_bytes // MEGABYTE,
            "files": self.upload_files,
            "kept": self.kept_bytes // MEGABYTE,
            "results": self.kept_results,
        }
