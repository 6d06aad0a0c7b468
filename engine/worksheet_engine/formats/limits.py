"""The sizes beyond which a file is refused."""

from __future__ import annotations

from ..core.text import grouped, refusal
from ..errors import FileError

MAX_FILE_BYTES = 100_000_000
MAX_UNPACKED_BYTES = 500_000_000
MAX_PARTS = 5_000
# These count what must be read: our tabs, and not the expert's own data.
MAX_READ_BYTES = 150_000_000
MAX_CELLS = 600_000
# In an .xlsx file these come on top, since each row of a list has many hidden ones.
MAX_FORMULAS = 1_300_000
BYTES_OF_A_FORMULA = 200
MAX_ELEMENTS = 4 * MAX_CELLS
MAX_STYLE_BYTES = 8_000_000


def too_many_cells() -> FileError:
    return FileError(refusal("many-cells", cells=grouped(MAX_CELLS), formulas=grouped(MAX_FORMULAS)))
