"""The algebra of units, which proves the powers of ten in declared formulas."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from typing import NamedTuple

from ..core.text import Text


class Unit(NamedTuple):
    scale: float = 1.0
    dimensions: tuple[tuple[str, float], ...] = ()

    def times(self, other: Unit, power: float = 1) -> Unit:
        powers = dict(self.dimensions)
        for name, exponent in other.dimensions:
            powers[name] = powers.get(name, 0) + exponent * power
        dimensions = sorted((name, exponent) for name, exponent in powers.items() if exponent)
        return Unit(self.scale * other.scale**power, tuple(dimensions))

    def matches(self, other: Unit) -> bool:
        return self.dimensions == other.dimensions and math.isclose(self.scale, other.scale)

    def __str__(self) -> str:
        words = (name if exponent == 1 else f"{name}^{exponent:g}" for name, exponent in self.dimensions)
        return " ".join([f"{self.scale:g}", *words])


@dataclass
class Units:
    """`definitions` gives a word in terms of others (`t: 1000 kg`); any other word is a base unit."""

    definitions: dict[str, Unit] = field(default_factory=dict)
    names: dict[str, Text] = field(default_factory=dict)

    def parse(self, text: str) -> Unit:
        """Words multiply, and all that follows a slash divides: `t C/TJ`, `µg/g/h`."""
        unit = Unit()
        for position, part in enumerate(text.split("/")):
            for word in part.split():
                if re.fullmatch(r"[1-9][0-9]*(\.[0-9]+)?(e-?[0-9]{1,2})?", word):
                    factor = Unit(float(word))
                else:
                    factor = self.definitions.get(word, Unit(1.0, ((word, 1),)))
                unit = unit.times(factor, -1 if position else 1)
        return unit

    def label(self, text: str) -> Text:
        words = [self.names.get(word, Text(word, word)) for word in re.split(r"([ /])", text)]
        return Text("".join(word.en for word in words), "".join(word.fr for word in words))

    def tonnes(self, unit: str) -> float:
        """The size of a result's unit, which the loader has proved to be a mass."""
        return self.ratio(unit, "t") or 1.0

    def ratio(self, unit: str, to: str) -> float | None:
        """How many `to` make one `unit`, ignoring what it is a unit of (`Gg CO2` to `t`)."""
        given = self.parse(unit.partition(" ")[0])
        wanted = self.parse(to)
        if "/" in unit or given.dimensions != wanted.dimensions:
            return None
        return float(f"{given.scale / wanted.scale:.12g}")
