"""What may be typed in a cell, as Excel tests it."""

from __future__ import annotations

from typing import NamedTuple

from ...core.values import NOTATION_KEYS, exact_text

# The names of three things on the hidden tab of lists.
KEYS_NAME = "NotationKeys"
SPELLINGS_NAME = "KeySpellings"
OUTCOMES_NAME = "KeyOutcomes"
# In order of rank: what a sum gives is what its member of the highest rank holds. An error outranks all.
OUTCOMES = ("", *NOTATION_KEYS, 0.0)
NUMBER_RANK = len(OUTCOMES) - 1
ERROR_RANK = len(OUTCOMES)
# Each rank weighs a million times the one before, which is more than any list has rows.
DIGITS_OF_A_RANK = 6


def spelling_entry(spelling: str, rank: int) -> str:
    return f"{rank}<{spelling}>"


def _rank(cell: str) -> str:
    """As a text; an error if the cell is neither blank nor a key. FIND takes no "?" for a wildcard."""
    return f'MID({SPELLINGS_NAME},FIND("<"&UPPER({cell})&">",{SPELLINGS_NAME})-1,1)'


def weight(state: str) -> str:
    """One SUMIFS over these tells whether the rows that match hold a number, a key, an error or nothing."""
    rank = f"IF(ISNUMBER({state}),{NUMBER_RANK},IFERROR(VALUE({_rank(state)}),{ERROR_RANK}))"
    return f"10^({DIGITS_OF_A_RANK}*{rank})"


def outcome(weights: str) -> str:
    """The state of a sum, from the sum of its members' weights."""
    return f"IFERROR(INDEX({OUTCOMES_NAME},1+INT(LOG10(1+{weights})/{DIGITS_OF_A_RANK}+0.01)),NA())"


class AllowedValues(NamedTuple):
    """A choice from a named list, or keys and numbers within limits."""

    choices: str = ""
    minimum: float | None = None
    maximum: float | None = None

    def _is_outside(self, cell: str) -> str:
        ends = (("<", self.minimum), (">", self.maximum))
        tests = [f"{cell}{sign}{exact_text(end)}" for sign, end in ends if end is not None]
        return f"OR({','.join(tests)})" if tests else ""

    def refuses(self, cell: str) -> str:
        if self.choices:
            return f'AND({cell}<>"",ISNA(MATCH({cell}&"",{self.choices},0)))'
        is_no_key = f'ISERROR(FIND(";"&UPPER({cell})&";",{KEYS_NAME}))'
        if is_outside := self._is_outside(cell):
            return f"IF(ISNUMBER({cell}),{is_outside},{is_no_key})"
        return f"{is_no_key}>ISNUMBER({cell})"

    def state(self, cell: str, if_empty: str = '""') -> str:
        """0 for a sound number, or a choice's place in its list. Otherwise "", the keys, or #N/A."""
        if self.choices:
            return f'IF({cell}="",{if_empty},MATCH({cell}&"",{self.choices},0))'
        is_outside = self._is_outside(cell)
        of_number = f"IF({is_outside},NA(),0)" if is_outside else "0"
        of_text = f'IFERROR(IF({_rank(cell)}="0","",UPPER({cell})),NA())'
        return f"IF(ISNUMBER({cell}),{of_number},{of_text})"


def text_state(cell: str) -> str:
    return f'IF({cell}="","",0)'
