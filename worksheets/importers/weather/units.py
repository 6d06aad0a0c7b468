"""The units that weather comes in, and the one that a station's readings seem to have."""

from __future__ import annotations

import math
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from worksheet_engine.core.text import fold

from ..layout import layout


class Unit(NamedTuple):
    name: str
    zero: float
    factor: float

    def converted(self, number: float) -> float:
        """In the worksheet's unit."""
        return (number - self.zero) * self.factor


@cache
def units_of(column: str) -> dict[str, Unit]:
    """By each of their folded names."""
    return {
        fold(spelling): Unit(name, float(unit.get("zero", 0)), float(Fraction(unit.get("factor", 1))))
        for name, unit in layout("weather")["units"].get(column, {}).items()
        for spelling in (name, *unit.get("also", ()))
    }


def likely_unit(column: str, peak: float, usual_peak: float) -> str:
    """The unit in which `peak` comes nearest to the usual one."""
    units = units_of(column).values()
    return min(units, key=lambda unit: abs(math.log(unit.converted(peak) / usual_peak))).name
