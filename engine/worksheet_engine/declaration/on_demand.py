"""Mappings whose values are loaded when they are first asked for, so that a job pays only for its own set."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import Any, TypeVar

from ..core.values import Address
from .model import Factor

T = TypeVar("T")


class OnDemand(Mapping[str, T]):
    def __init__(self) -> None:
        self.loaders: dict[str, Callable[[], T]] = {}
        self._loaded: dict[str, T] = {}

    def __getitem__(self, name: str) -> T:
        if name not in self._loaded:
            self._loaded[name] = self.loaders[name]()
        return self._loaded[name]

    def __contains__(self, name: object) -> bool:
        return name in self.loaders

    def __iter__(self) -> Iterator[str]:
        return iter(self.loaders)

    def __len__(self) -> int:
        return len(self.loaders)


class Factors(Mapping[Address, Factor]):
    """`tables` has them by the `worksheet` of their addresses."""

    def __init__(self) -> None:
        self.tables: OnDemand[dict[Address, Factor]] = OnDemand()

    def __getitem__(self, address: Address) -> Factor:
        return self.tables[address.worksheet][address]

    def get(self, address: Address, default: Any = None) -> Factor | Any:
        if address.worksheet not in self.tables:
            return default
        return self.tables[address.worksheet].get(address, default)

    def __iter__(self) -> Iterator[Address]:
        return (address for table in self.tables.values() for address in table)

    def __len__(self) -> int:
        return sum(map(len, self.tables.values()))
