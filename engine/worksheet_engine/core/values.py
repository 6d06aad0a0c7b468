"""What a cell can hold, and how a cell is addressed."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

NOTATION_KEYS = ("C", "FX", "IE", "NA", "NE", "NO", "NR")
INCOMPLETE_KEYS = frozenset({"C", "NE"})


class Keys(frozenset[str]):
    """Notation keys, alone or combined. They are neither zero nor empty."""

    def __str__(self) -> str:
        return ",".join(sorted(self))

    def __repr__(self) -> str:
        return f"Keys({str(self)!r})"


@dataclass(frozen=True)
class Fault:
    """A cell in error. `typed` is what the user put there, which is written back as it was."""

    typed: str | float | None = None


Value: TypeAlias = float | Keys | str | Fault | None


class Address(NamedTuple):
    """A cell of a worksheet, or a factor, whose `worksheet` is its table's name after an `@`."""

    worksheet: str
    row: str
    column: str

    def __str__(self) -> str:
        return "/".join(self)

    @property
    def is_factor(self) -> bool:
        return self.worksheet.startswith("@")

    @property
    def row_key(self) -> tuple[str, str]:
        """What the cells of one row have in common."""
        return self.worksheet, self.row

    @property
    def column_key(self) -> tuple[str, str]:
        return self.worksheet, self.column

    def beside(self, column: str) -> Address:
        return Address(self.worksheet, self.row, column)


def same(a: Value, b: Value, rtol: float = 1e-9, atol: float = 1e-12) -> bool:
    """Whether two values are equal, numbers to within rounding noise."""
    if isinstance(a, float) and isinstance(b, float):
        return math.isclose(a, b, rel_tol=rtol, abs_tol=atol)
    return a == b


def is_result(stored: Value, result: Value) -> bool:
    """Whether a stored value is a formula's result. Where that has several keys, Excel shows one."""
    if isinstance(stored, Keys) and isinstance(result, Keys):
        return stored <= result
    return same(stored, result)


def number_or_zero(value: Value) -> float:
    """What a value adds to a total."""
    return value if isinstance(value, float) else 0.0


def plain_value(value: Value) -> float | str | None:
    """A value as it stands in a table: keys as text, and nothing for a cell in error."""
    if isinstance(value, Fault):
        return None
    return str(value) if isinstance(value, Keys) else value


def exact_text(number: float) -> str:
    """The shortest text that reads back as the same number."""
    return repr(number + 0.0).removesuffix(".0")


def format_value(value: Value, digits: int = 10, lang: str = "en") -> str:
    """A value for people to read."""
    if isinstance(value, Fault):
        return "erreur" if lang == "fr" else "error"
    if value is None:
        return "vide" if lang == "fr" else "empty"
    if not isinstance(value, float):
        return str(value)
    whole_digits = len(f"{abs(value):.0f}")
    # Four-figure numbers take no separator: most of them are years.
    separator = "," if whole_digits > 4 else ""
    precision = max(digits, min(whole_digits, 15))
    text = f"{value + 0.0:{separator}.{precision}g}"
    return text.replace(",", "\u202f").replace(".", ",") if lang == "fr" else text
