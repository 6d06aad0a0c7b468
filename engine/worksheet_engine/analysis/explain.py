"""Why a cell has its value: its formula with the numbers in it, down to entries and defaults."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ..calculation.book import Book
from ..calculation.find_address import find_addresses, why_unknown
from ..calculation.form import find_row
from ..core.places import Place
from ..core.text import Index, fold
from ..core.values import Address, Fault, format_value
from ..declaration.model import SUMMARY, Source
from ..errors import InputError
from ..formula.caption import caption
from ..formula.tree import OWN_ROW, ColumnSum, If, Node, Ref

_MOST_TERMS = 12


@dataclass
class Step:
    """One cell of an explanation. Printed, it is the whole tree beneath it."""

    address: str
    label: str
    value: str
    origin: str
    place: str
    details: list[str] = field(default_factory=list)
    beneath: list[Step] = field(default_factory=list)

    def lines(self) -> Iterator[str]:
        tags = ", ".join(filter(None, (self.origin, self.place, self.address)))
        yield f"{self.label} = {self.value}  [{tags}]"
        yield from (
            ("│  " if self.beneath else "   ") + line for text in self.details for line in text.split("\n")
        )
        for step in self.beneath:
            first, *rest = step.lines()
            last = step is self.beneath[-1]
            yield ("└─ " if last else "├─ ") + first
            yield from (("   " if last else "│  ") + line for line in rest)

    def __str__(self) -> str:
        return "\n".join(self.lines())


def find_cell(book: Book, text: str) -> Address:
    """From an address, in ids or in labels, or from an Excel reference."""
    form = book.form
    if "!" in text and (place := Place.parse(text.strip().removeprefix("="))):
        if address := book.placement.address(place):
            return address
        tabs = Index((tab.name, [tab.name]) for tab in book.placement.tabs.values())
        if tabs.all(place.tab):
            raise InputError(f"{place} is no cell of a worksheet; name one in the rows of the table")
        close = tabs.nearest(place.tab)
        hint = f"Did you mean {place._replace(tab=close)}?" if close else "`export` lists the tabs and cells."
        raise InputError(f"the workbook has no tab '{place.tab}'. {hint}")
    worksheet, _, rest = text.strip().partition("/")
    row, _, column = rest.rpartition("/")
    found = [
        address for address in find_addresses(form.catalog, worksheet, row, column) if address in form.rules
    ]
    found = found or [
        address
        for address in form.rules
        if address.column_key == (worksheet, column)
        and row
        and fold(book.calc.row_name(address)) == fold(row)
    ]
    if len(found) == 1:
        return found[0]
    if found:
        raise InputError(f"'{text}' fits several cells: {', '.join(map(str, found))}. Name one.")
    raise InputError(f"there is no cell '{text}' in this workbook{_why(book, worksheet, row, column, text)}")


def _why(book: Book, worksheet: str, row: str, column: str, text: str) -> str:
    form = book.form
    known = {str(address): address for address in form.rules if address.worksheet != SUMMARY}
    name = (
        worksheet
        if worksheet in form.names
        else form.catalog.index.one(form.catalog.index.nearest(worksheet))
    )
    if name in form.names and row:
        declared = form.worksheets[str(name)]
        own = find_row(declared, row) or find_row(declared, declared.row_index.nearest(row))
        columns = declared.column_index
        guess = f"{name}/{own and own.id}/{columns.one(column) or columns.one(columns.nearest(column))}"
        if guess in known:
            return f". Did you mean {guess}?"
    if close := Index((name, [name]) for name in known).nearest(text):
        return f". Did you mean {close}?"
    if row and not list(find_addresses(form.catalog, worksheet, row, column)):
        return f": {why_unknown(form.catalog, worksheet, row, column).en}"
    return ". Write worksheet/row/column, or 'tab'!H12; `export` lists them."


def explain(book: Book, address: Address, depth: int | None = None) -> Step:
    return _Explainer(book).step(address, 10**6 if depth is None else depth)


def _cited(source: Source) -> str:
    return f"source: {source.title.en} ({source.grade})"


class _Explainer:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.calc = book.calc
        self.seen: set[Address] = set()

    def step(self, address: Address, depth: int) -> Step:
        calc, value = self.calc, self.calc[address]
        unit = calc.unit(address) if isinstance(value, float) else ""
        text = f"{calc.form.display(address, value, 'en')} {unit}".strip()
        label = calc.describe(address).en
        if address in calc.inputs.national:
            default = format_value(calc.published_default(address))
            details = [
                f"national factor, in place of the default value, {default}",
                f"source: {calc.note(address) or 'none given'}",
            ]
            return Step("", label, text, "entered", str(self.book.placement.place(address) or ""), details)
        if address.is_factor:
            return Step("", label, text, "default", "", [_cited(calc.form.catalog.factors[address].source)])
        place = str(self.book.placement.place(address) or "")
        step = Step(str(address), label, text, calc.origin(address), place)
        rule = calc.form.rules[address]
        if address in self.seen and address in calc.operands:
            step.details.append("as above")
        elif address in calc.operands:
            self._calculated(step, address, depth)
        elif address in calc.entered:
            if rule.formula and (default := calc.default(address)) is not None:
                step.details.append(f"in place of the {rule.kind} value, {format_value(default)}")
            if rule.role != "note" and (note := calc.note(address)):
                step.details.append(f"note: {note}")
        elif address in calc.blocked:
            step.details.append("its worksheet has figures that could not be placed; see `worksheets check`")
        if isinstance(value, Fault) or value is None:
            step.details += [
                f"error: {found.text.en}" for found in self.book.errors if found.address == address
            ]
        self.seen.add(address)
        return step

    def _calculated(self, step: Step, address: Address, depth: int) -> None:
        calc, rule = self.calc, self.calc.form.rules[address]
        cells: list[Address] = []
        conditions: list[str] = []

        def written(node: Node, values: bool) -> str | None:
            if isinstance(node, If):
                held = calc.holds(node.test, address)
                if not values:
                    test = caption(node.test, lambda part: written(part, False))
                    conditions.append(f"since {test} is {'in error' if held is None else str(held).lower()}")
                return caption(node.then if held else node.otherwise, lambda part: written(part, values))
            if isinstance(node, ColumnSum):
                members = calc.members(node, address)
                found = [m for m in members if calc[m] is not None] if isinstance(members, Sequence) else []
                cells.extend(found)
                return self._terms(found) if values else None
            if not isinstance(node, Ref):
                return None
            pointed = (calc.target(ref, address) for ref in (*node.keys, node) if isinstance(ref, Ref))
            cells.extend(cell for cell in pointed if isinstance(cell, Address))
            if values:
                return format_value(calc.evaluate_untraced(node, address))
            return node.column if node.scope == address.worksheet and node.keys == OWN_ROW else None

        def both(values: bool) -> str:
            return caption(rule.formula, lambda node: written(node, values)) if rule.formula else ""

        sides = dict.fromkeys((address.column, both(False), both(True)))
        step.details += [" = ".join(sides), *dict.fromkeys(conditions)]
        if calc.national_factors(address):
            step.details += [f"note: {note}" for note in [calc.note(address)] if note]
        elif rule.source and not any(
            calc.form.catalog.factors[c].source == rule.source for c in cells if c in calc.form.factors
        ):
            step.details.append(_cited(rule.source))
        for cell in dict.fromkeys(cells) if depth else ():
            if calc[cell] is not None or ("missing", cell) in calc.problems:
                step.beneath.append(self.step(cell, depth - 1))

    def _terms(self, cells: list[Address]) -> str:
        if len(cells) > _MOST_TERMS:
            return f"the sum of {len(cells)} cells"
        return " + ".join(format_value(self.calc[cell]) for cell in cells) or "empty"
