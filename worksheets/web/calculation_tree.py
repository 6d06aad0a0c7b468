"""A total's calculation, cut to the size of a page."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass, field
from pathlib import Path

from worksheet_engine.analysis.explain import Step, explain, find_cell
from worksheet_engine.calculation.book import Book
from worksheet_engine.core.values import Address, Fault, Keys

from ..paths.reader import BookReader

_MOST_STEPS = 2000
# The terms of a longer sum start closed, so that the whole sum can be seen.
_MOST_OPEN_TERMS = 3


@dataclass
class Branch:
    """`keys_only` has the terms of a long sum that are notation keys. What `is_cut` has a page of its own."""

    step: Step
    is_open: bool = True
    is_in_error: bool = False
    is_cut: bool = False
    beneath: list[Branch] = field(default_factory=list)
    keys_only: list[Branch] = field(default_factory=list)


def calculation_tree(reader: BookReader, path: Path, address: str, lang: str) -> tuple[str, Branch]:
    """The workbook's title, and the tree. It is read again, so that the cells are those of the download."""
    book = reader.one(path)
    top = Branch(explain(book, find_cell(book, address), lang=lang))
    waiting = deque([top])
    room = _MOST_STEPS
    while waiting:
        branch = waiting.popleft()
        steps = branch.step.beneath
        branch.is_in_error = isinstance(_value(book, branch.step), Fault)
        if len(steps) > room and branch is not top:
            branch.is_cut = True
            continue
        room -= len(steps)
        is_long = sum(bool(step.beneath) for step in steps) > _MOST_OPEN_TERMS
        for step in steps:
            value = _value(book, step)
            term = Branch(step, is_open=not is_long or isinstance(value, Fault))
            (branch.keys_only if is_long and isinstance(value, Keys) else branch.beneath).append(term)
            waiting.append(term)
    return book.title, top


def _value(book: Book, step: Step) -> object:
    """None for a default factor, which has no address."""
    if not step.address:
        return None
    worksheet, _, rest = step.address.partition("/")
    return book.calc[Address(worksheet, *rest.rsplit("/", 1))]
