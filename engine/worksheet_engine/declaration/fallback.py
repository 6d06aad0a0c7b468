"""Which line of a table a lookup takes, where the table has none for exactly its keys."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import product
from typing import TypeVar

from .model import Choices

# In the id of a line, a key that was left empty: the line holds for any value of it.
ANY = "any"
T = TypeVar("T")


class Fallback:
    """`relaxed` has the positions of the keys that may fall back, in the order in which they do.

    A key falls back to the value that it is `same_as`, or else to its parent, and at last to `ANY`.
    """

    def __init__(
        self,
        keys: Sequence[Choices],
        relaxed: Sequence[int],
        same_as: Sequence[Mapping[str, str]],
        lines: Collection[tuple[str, ...]],
    ) -> None:
        self.relaxed = relaxed
        self._keys = keys
        self._same_as = same_as
        self._lines = set(lines)
        self._in_use = [set(values) for values in zip(*lines, strict=True)] or [set() for _ in keys]
        self._found: dict[tuple[str | None, ...], str | None] = {}

    def chain(self, position: int, value: str | None) -> list[str]:
        """The values to try for one key, of those that some line has."""
        if position not in self.relaxed:
            return [value] if value else []
        values: list[str] = []
        while value and value not in values:
            values.append(value)
            value = self._same_as[position].get(value) or self._keys[position].parents.get(value)
        return [own for own in (*values, ANY) if own in self._in_use[position]]

    def in_order(self, chains: Sequence[Sequence[T]]) -> Iterator[tuple[T, ...]]:
        """Each combination of the keys' values. The key that falls back first changes fastest."""
        fixed = [position for position in range(len(chains)) if position not in self.relaxed]
        order = [*fixed, *reversed(self.relaxed)]
        for values in product(*(chains[position] for position in order)):
            by_position = dict(zip(order, values, strict=True))
            yield tuple(by_position[position] for position in range(len(chains)))

    def row(self, keys: Sequence[str | None]) -> str | None:
        asked = tuple(keys)
        if asked not in self._found:
            chains = [self.chain(position, key) for position, key in enumerate(keys)]
            lines = (line for line in self.in_order(chains) if line in self._lines)
            self._found[asked] = next(map("/".join, lines), None)
        return self._found[asked]
