"""The sizes beyond which a file is refused."""

from __future__ import annotations

from ..errors import FileError

MAX_FILE_BYTES = 100_000_000
MAX_CELLS = 600_000

MAX_UNPACKED_BYTES = 150_000_000
MAX_PARTS = 5_000
MAX_ELEMENTS = 4 * MAX_CELLS
MAX_STYLE_BYTES = 8_000_000


def too_many_cells() -> FileError:
    return FileError(
        f"over the limit of {MAX_CELLS:,} cells; remove the tabs that the inventory does not need"
    )
