"""The forms by which our formulas are told from an expert's, however a spreadsheet has rewritten them.

Nobody writes the constant first in a comparison, or wraps a text in `T`.
"""

from __future__ import annotations

import re
from functools import lru_cache

_REFERENCE = r"(?:'[^']*'|[^,'])+"
_CALCULATION = re.compile(
    rf"""=IF\((?:0|"")=({_REFERENCE}),.*,\1\)|=\s*IF\(\s*1\s*,.*,\s*"auto"\s*\)\s*""",
    re.DOTALL | re.IGNORECASE,
)
_TEXT = re.compile(r'=T\((?:".*|NA\(\))\)', re.DOTALL | re.IGNORECASE)
_HELPER_END = ',"helper")'
# A result that is held back until an error elsewhere is corrected, in each format version.
HELD_BACK = "=T(NA())"
_HELD_BACK_FORMS = (HELD_BACK, '=IF(1,NA(),"auto")')
# One of ours, in a file whose formulas we cannot read.
UNREADABLE_FORMULA = '=IF(1,?,"auto")'


def guarded(arithmetic: str, guard: str) -> str:
    """The cell `guard` is 0 where the arithmetic applies, and otherwise holds what to show."""
    return f"=IF(0={guard},{arithmetic},{guard})"


def copied(cell: str) -> str:
    """A bare reference to an empty cell would show 0."""
    return f'=IF(""={cell},"",{cell})'


def text_formula(text: str) -> str:
    """`text` must start with a text in quotes."""
    return f"=T({text})"


def helper_formula(expression: str) -> str:
    return f"=IF(1,{expression}{_HELPER_END}"


def is_helper(formula: str) -> bool:
    return formula.endswith(_HELPER_END)


def is_calculation(formula: str) -> bool:
    """True of our formulas that an expert sees, but for those that only repeat a text."""
    return not formula.endswith(_HELPER_END) and _CALCULATION.fullmatch(formula) is not None


def is_marked(formula: str) -> bool:
    """Whether it is any formula of ours."""
    if not formula:
        return False
    return formula.endswith(_HELPER_END) or _is_visible(formula)


@lru_cache(maxsize=8192)  # Reading and writing each ask several times about every cell.
def _is_visible(formula: str) -> bool:
    return bool(_CALCULATION.fullmatch(formula) or _TEXT.fullmatch(formula))


def is_held_back(formula: str) -> bool:
    return formula in _HELD_BACK_FORMS
