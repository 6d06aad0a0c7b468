"""Which lines of a category count. Codes and sums show the nesting, since labels repeat."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import takewhile
from typing import NamedTuple

from worksheet_engine.core.text import fold
from worksheet_engine.declaration.model import Choices

from ..layout import starts_with
from .sectoral_categories import Block, depth_of
from .sectoral_lines import (
    ACTIVITY,
    CO2,
    MEASURES,
    Figure,
    Line,
    added,
    agree,
    fits,
    is_withheld,
    sectoral_layout,
)

# Of the lines that one line adds up.
_MOST_PARTS = 200
_BRACKETED = re.compile(r"\(([^()]*)\)")


class Burnt(NamedTuple):
    """A line of fuel. `is_guess` if nothing tells its group; `is_remainder` if the table lacks the line."""

    line: Line
    fuel: str
    group: str
    is_guess: bool = False
    is_remainder: bool = False


def total_of(fuels: Sequence[Burnt], measure: str) -> Figure:
    """As the table's totals have it: without the CO2 of biomass."""
    left_out = sectoral_layout()["memo-group"] if measure == CO2 else ""
    return added(burnt.line.figures[measure] for burnt in fuels if burnt.group != left_out)


def adds_up(head: Line, fuels: Sequence[Burnt]) -> bool:
    """A total's CO2 may be with biomass or without."""
    return all(
        agree(head.figures[measure], total_of(fuels, measure))
        or fits(measure, head.figures[measure], [burnt.line for burnt in fuels])
        for measure in _stated(head)
    )


def _stated(head: Line) -> list[str]:
    """A key for the activity may hide a number that the lines beneath give."""
    return [measure for measure in MEASURES if isinstance(head.figures[measure], float)]


def _parts_of(head: Line, lines: Sequence[Line]) -> int:
    """How many of the first lines add up to `head`; 0 if none do."""
    for count in range(1, min(len(lines), _MOST_PARTS) + 1 if head.has_numbers else 0):
        if all(fits(measure, head.figures[measure], lines[:count]) for measure in _stated(head)):
            return count
    return 0


@dataclass
class Node:
    """A category or sub-category, with its own lines of fuel and those sub-categories that repeat them."""

    head: Line | None
    fuels: list[Burnt] = field(default_factory=list)
    children: list[Node] = field(default_factory=list)

    @property
    def has_own_numbers(self) -> bool:
        return any(burnt.line.has_numbers for burnt in self.fuels)

    @property
    def lacks_fuels(self) -> bool:
        """Whether its list of fuels has begun, and does not add up yet."""
        return bool(self.head and self.fuels and not adds_up(self.head, self.fuels))

    @property
    def is_confidential(self) -> bool:
        return any(is_withheld(burnt.line.figures[CO2]) for burnt in self.fuels)

    def counted(self) -> list[Burnt]:
        """The least detailed lines that add up: the country's own sums, where it gives them."""
        beneath = [burnt for child in self.children for burnt in child.counted()]
        if self.head and self.head.has_numbers:
            for fuels in (self.fuels, _until_repeated(self.fuels), beneath, self.fuels + beneath):
                if adds_up(self.head, fuels):
                    return fuels
        return self.fuels if self.has_own_numbers else self.fuels + beneath

    def undetailed(self) -> list[Line]:
        """The lines that have figures, and hide or omit their fuels."""
        if self.head and adds_up(self.head, self.counted()) and self.head.has_numbers:
            return []
        beneath = [line for child in self.children for line in child.undetailed()]
        own = (
            [self.head]
            if self.head and (self.head.has_numbers or is_withheld(self.head.figures[CO2]))
            else []
        )
        if self.is_confidential or not (beneath or any(burnt.line.has_numbers for burnt in self.counted())):
            return own
        return [] if self.has_own_numbers else beneath

    def walk(self) -> Iterator[Node]:
        yield self
        for child in self.children:
            yield from child.walk()


def _until_repeated(fuels: list[Burnt]) -> list[Burnt]:
    """A label that comes again starts a sub-category whose own line is missing."""
    labels = [fold(burnt.line.label) for burnt in fuels]
    return fuels[: next((at for at, label in enumerate(labels) if label in labels[:at]), len(fuels))]


class Nesting:
    def __init__(self, fuels: Choices) -> None:
        self.fuels = fuels
        self.layout = sectoral_layout()

    def tree(self, block: Block) -> Node:
        root, *others = self._runs(block)
        root.children = _nested(others)
        if root.head and not root.has_own_numbers and not adds_up(root.head, root.counted()):
            # Two neighbours with the same figures look like a parent and its child.
            flat = Node(root.head, root.fuels, [Node(node.head, node.fuels) for node in others])
            if adds_up(root.head, flat.counted()):
                return flat
        return root

    def _runs(self, block: Block) -> list[Node]:
        """Each heading, with the fuels straight beneath it."""
        runs = [Node(block.head)]
        lines = [line for line in block.lines if not line.is_blank or not self._known(line)]
        with_factors = any(line.has_factors for line in lines)
        position = 0
        while position < len(lines):
            line, following = lines[position], lines[position + 1 :]
            position += 1
            if line.is_blank and line.label.endswith(":"):
                break  # The information items, in words that we do not know.
            if self._is_heading(line, following, runs[-1], with_factors):
                runs.append(Node(line))
            elif group := self._group_named(line):
                parts = self._specified(line, following)
                position += len(parts)
                runs[-1].fuels += self._of_group(line, group, parts)
            else:
                runs[-1].fuels.append(self._known(line) or self._unknown(line))
        return runs

    def _group_named(self, line: Line) -> str:
        """The group that a line stands for as a whole."""
        fuel = self._fuel_named(line)
        whole = fold(_BRACKETED.sub("", line.label))
        for name, group in self.layout["groups"].items():
            if fuel == group["fuel"] or whole in map(fold, group["labels"]):
                return str(name)
        for name, group in self.layout["groups"].items():
            if line.has_factors and not fuel and starts_with(line.label, *group["labels"]):
                return str(name)
        return ""

    def _fuel_named(self, line: Line) -> str | None:
        older = (fuel for fuel, label in self.layout["older-fuels"].items() if starts_with(line.label, label))
        return self.fuels.index.one(line.label) or next(older, None)

    def _known(self, line: Line) -> Burnt | None:
        groups = self.layout["groups"]
        if group := self._group_named(line):
            return Burnt(line, groups[group]["fuel"], group)
        if fuel := self._fuel_named(line):
            return Burnt(line, fuel, next(name for name in self.fuels.lineage(fuel) if name in groups))
        return None

    def _unknown(self, line: Line) -> Burnt:
        group = self.layout["unknown-group"]
        is_fossil_part = any(fold(words) in fold(line.label) for words in self.layout["fossil-part"])
        return Burnt(line, self.layout["groups"][group]["fuel"], group, is_guess=not is_fossil_part)

    def _is_heading(self, line: Line, following: Sequence[Line], above: Node, with_factors: bool) -> bool:
        if depth_of(line):
            return True
        known = self._known(line)
        if known and (line.has_factors or self._group_named(line)):
            return False
        if not known and not line.has_factors:
            return True
        # A sub-category may bear the name of a fuel, or have implied factors.
        if self._sums_fuels(line, following):
            return True
        if not (known and with_factors and following) or above.lacks_fuels:
            return False
        opens_a_list = not following[0].has_factors or bool(self._group_named(following[0]))
        return opens_a_list or isinstance(line.figures[ACTIVITY], float)

    def _sums_fuels(self, line: Line, following: Sequence[Line]) -> bool:
        beneath = list(self._straight_beneath(following)) if line.has_numbers else []
        return any(adds_up(line, beneath[:end]) for end in range(1, len(beneath) + 1))

    def _straight_beneath(self, lines: Sequence[Line]) -> Iterator[Burnt]:
        """The fuels at the start, less those that specify an “Other … fuels” line."""
        is_specifying = False
        for line in lines[:_MOST_PARTS]:
            if self._group_named(line):
                is_specifying = not line.has_factors
            elif is_specifying and line.has_factors:
                continue
            if not (known := self._known(line)):
                return
            yield known

    def _specified(self, line: Line, following: Sequence[Line]) -> list[Line]:
        """The fuels that a country lists beneath a group's line."""
        listed: list[Line] = []
        for at, part in enumerate(following):
            is_sub_category = not part.has_factors and self._sums_fuels(part, following[at + 1 :])
            if depth_of(part) or self._group_named(part) or part.is_blank or is_sub_category:
                break
            listed.append(part)
        with_factors = list(takewhile(lambda part: part.has_factors, listed))
        if with_factors and not line.has_factors:
            return with_factors
        count = _parts_of(line, listed)
        is_sub_category = line.has_factors and not all(part.has_factors for part in listed[:count])
        return [] if is_sub_category else listed[:count]

    def _of_group(self, line: Line, group: str, parts: list[Line]) -> list[Burnt]:
        """A part stays in its group: “Biodiesel” beneath other fossil fuels is the fossil part of it."""
        whole = Burnt(line, self.layout["groups"][group]["fuel"], group)
        fuels = [
            known if (known := self._known(part)) and known.group == group else whole._replace(line=part)
            for part in parts
        ]
        return fuels if fuels and adds_up(line, fuels) else [whole]


def _nested(runs: list[Node]) -> list[Node]:
    """From the last up, each heading takes those after it that have finer codes, or that add up to it."""
    later: list[Node] = []
    for node in reversed(runs):
        assert node.head
        depth = depth_of(node.head)
        heads = [other.head for other in later if other.head]
        candidates = list(takewhile(lambda head: not depth_of(head) or depth_of(head) > depth > 0, heads))  # noqa: B023
        finer = [count for count, head in enumerate(candidates, 1) if depth_of(head)]
        count = max([_parts_of(node.head, candidates), *finer])
        if depth and not count and not node.fuels:
            count = len(candidates)
        node.children = later[:count]
        later = [node, *later[count:]]
    return later
