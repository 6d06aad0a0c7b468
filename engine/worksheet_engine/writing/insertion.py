"""Where missing rows or columns go among those that a returned tab has, which keep their order."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple


class Insertion(NamedTuple):
    """`moved` says what becomes of each old position. `added` has the positions of the new ones."""

    moved: Callable[[int], int]
    added: dict[str, int]

    def applied_to(self, found: Mapping[str, int]) -> dict[str, int]:
        return {name: self.moved(position) for name, position in found.items()} | self.added


def insertion(wanted: Iterable[str], found: Mapping[str, int], first: int) -> Insertion:
    """Each one that is missing goes after the one that comes before it in a new workbook."""
    missing = []
    before = min(found.values(), default=first)
    for name in wanted:
        if name in found:
            before = found[name] + 1
        else:
            missing.append((before, name))
    missing.sort(key=lambda pair: pair[0])
    positions = [position for position, _ in missing]
    added = {name: position + count for count, (position, name) in enumerate(missing)}
    return Insertion(lambda position: position + bisect_right(positions, position), added)
