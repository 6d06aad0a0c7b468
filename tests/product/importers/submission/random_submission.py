"""A made-up Table1.A(a), nested at random. It is built from the fuels up, so its true totals are known."""

import random
from typing import NamedTuple

GROUPS = {
    "liquid": "Liquid fuels",
    "solid": "Solid fuels",
    "gaseous": "Gaseous fuels (6)",
    "other": "Other fossil fuels(4)",
    "peat": "Peat",
    "biomass": "Biomass(3)",
}
LETTERS = {1: "abc", 2: "abcdefg", 3: "abcde", 4: "abc", 5: "ab"}
NUMERALS = ["i", "ii", "iii", "iv"]
# Some are the names of categories, or start as those of fuels do.
OWN_NAMES = [
    "Other (please specify)",
    "Military use",
    "Chemicals",
    "Residential",
    "Stationary",
    "Biomass boilers",
    "Peat extraction",
    "Lignite",
    "Railways",
    "All other",
]
OWN_FUELS = ["Tyres", "Solvents", "Biodiesel", "Fossil part of FAME"]


class Burning(NamedTuple):
    """`figures` has the TJ and the three gases. A consumption that no total counts is None."""

    category: str
    group: str
    figures: tuple


def summed(burnings, with_biomass=True):
    def column(at):
        counted = (one for one in burnings if with_biomass or at != 1 or one.group != "biomass")
        return sum(one.figures[at] or 0 for one in counted)

    return [column(at) for at in range(4)]


class RandomSubmission:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.is_crt = self.chance(0.5)
        self.totals_count_withheld = self.chance(0.3)
        self.as_text = self.chance(0.2)
        self.lines, self.burnings = [], []
        for sector in LETTERS:
            lines, burnings = self.sector(sector)
            self.lines += lines
            self.burnings += burnings
        self.lines[:0] = [self.total("1.A. Fuel combustion", self.burnings), *self.fuels(self.burnings)]
        self.lines += [["Information item:(15)"], self.fuel("Biomass", self.burnings[:1])]

    def chance(self, share):
        return self.random.random() < share

    def written(self, figures, burnings):
        key = "C" if burnings else "NO"
        numbers = [f"{number:,.12f}" if self.as_text and number else number for number in figures]
        return [numbers[0] or key, *(number or "NO" for number in numbers[1:])]

    def total(self, label, burnings):
        energy, *gases = self.written(summed(burnings, with_biomass=False), burnings)
        return [label, energy, "NCV", None, None, None, *gases]

    def fuel(self, label, burnings):
        energy, *gases = self.written(summed(burnings), burnings)
        return [label, energy, "NCV", *[1 if burnings else "NO"] * 3, *gases]

    def fuels(self, burnings, all_groups=True):
        by_group = {label: [one for one in burnings if one.group == group] for group, label in GROUPS.items()}
        return [self.fuel(label, some) for label, some in by_group.items() if some or all_groups]

    def burning(self, category, group):
        energy = 10 ** self.random.uniform(0, 5)
        gases = [energy * self.random.uniform(0.5, 2) * size for size in (0.07, 1e-5, 1e-6)]
        is_withheld = not self.totals_count_withheld and self.chance(0.1)
        return Burning(category, group, (None if is_withheld else energy, *gases))

    def sector(self, sector):
        """At most one category omits its fuels: the split between two could not be known."""
        collapsed = self.random.choice(LETTERS[sector]) if self.chance(0.3) else ""
        lines, burnings = [], []
        for letter in LETTERS[sector]:
            code = f"1.A.{sector}.{letter}"
            label = f"{code}. Category" if self.is_crt else f"{letter}.  Category"
            own_lines, own = self.branch(code, code, label, depth=0)
            lines += own_lines[:1] if letter == collapsed else own_lines
            burnings += own
        return [self.total(f"1.A.{sector} Sector", burnings), *self.fuels(burnings), *lines], burnings

    def branch(self, category, code, label, depth):
        if self.chance(0.12):
            key = self.random.choice(["NO", "IE", "NO,IE"])
            return [[label, key, "NCV", None, None, None, key, key, key]], []
        if depth == 4 or self.chance(0.55):
            return self.leaf(category, label)
        style = self.random.choice(["code", "name", "numeral"] if depth == 0 else ["code", "name"])
        lines, burnings = [], []
        for numeral in NUMERALS[: self.random.randint(1, 4)]:
            name = self.random.choice(OWN_NAMES)
            finer = f"{code}.{numeral}" if code and style != "name" else ""
            prefix = f"{numeral}." if style == "numeral" else finer
            own_lines, own = self.branch(category, finer, f"{prefix} {name}".strip(), depth + 1)
            lines += own_lines
            burnings += own
        repeated = self.fuels(burnings, self.chance(0.5)) if self.chance(0.5) else []
        return [self.total(label, burnings), *repeated, *lines], burnings

    def leaf(self, category, label):
        groups = self.random.sample(list(GROUPS), self.random.randint(1, 4))
        lines, burnings = [], []
        for group, fuel in GROUPS.items():
            if group not in groups:
                lines += [self.fuel(fuel, [])] if self.chance(0.5) else []
            elif group == "other" and self.chance(0.5):
                names = self.random.sample(OWN_FUELS, self.random.randint(1, 3))
                parts = [self.burning(category, group) for _ in names]
                lines.append(self.total("Other fossil fuels (please specify)", parts))
                lines += [self.fuel(name, [part]) for name, part in zip(names, parts, strict=True)]
                burnings += parts
            else:
                burnings.append(self.burning(category, group))
                lines.append(self.fuel(fuel, burnings[-1:]))
                if self.totals_count_withheld and self.chance(0.1):
                    lines[-1][1] = "C"
        return [self.total(label, burnings), *lines], burnings
