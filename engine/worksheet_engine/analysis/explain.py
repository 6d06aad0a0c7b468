"""Why a cell has its value: its formula with the numbers in it, down to entries and defaults."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ..calculation.book import Book
from ..calculation.calculator import Calculation
from ..calculation.find_address import find_addresses, why_unknown
from ..calculation.form import Form, find_row
from ..core.places import Place
from ..core.text import Index, Phrases, Text, fold, phrase, refusal
from ..core.values import Address, Fault, Value, format_value
from ..declaration.fallback import ANY
from ..declaration.model import SUMMARY, UNITS, Source
from ..declaration.summary import TONNES
from ..errors import InputError
from ..formula.caption import caption
from ..formula.tree import OWN_ROW, ColumnSum, If, Node, Ref

_words = Phrases(Path(__file__).with_name("phrases.yaml"))
_MOST_TERMS = 12
_UNLIMITED_DEPTH = 10**6


@dataclass
class Step:
    """One cell of an explanation. Printed, it is the whole tree beneath it.

    `address` and `origin` are ids, the same in either language.
    """

    address: str
    label: str
    value: str
    origin: str
    place: str
    details: list[str] = field(default_factory=list)
    beneath: list[Step] = field(default_factory=list)
    lang: str = field(default="en", repr=False)

    @property
    def origin_label(self) -> str:
        return _words(f"origin-{self.origin}")(self.lang)

    def lines(self) -> Iterator[str]:
        tags = ", ".join(filter(None, (self.origin_label, self.place, self.address)))
        yield f"{self.label} = {self.value}  [{tags}]"
        indent = "│  " if self.beneath else "   "
        for text in self.details:
            yield from (indent + line for line in text.split("\n"))
        for step in self.beneath:
            first, *rest = step.lines()
            is_last = step is self.beneath[-1]
            branch = "└─ " if is_last else "├─ "
            indent = "   " if is_last else "│  "
            yield branch + first
            yield from (indent + line for line in rest)

    def __str__(self) -> str:
        return "\n".join(self.lines())


def find_cell(book: Book, text: str) -> Address:
    """From an address, in ids or in labels, or from an Excel reference."""
    if "!" in text and (place := Place.parse(text.strip().removeprefix("="))):
        return _cell_at(book, place)
    worksheet, _, rest = text.strip().partition("/")
    row, _, column = rest.rpartition("/")
    matches = _matching_cells(book, worksheet, row, column)
    if len(matches) == 1:
        return matches[0]
    if matches:
        raise InputError(refusal("several-cells", typed=text, cells=", ".join(map(str, matches))))
    raise InputError(_unknown_cell(book, worksheet, row, column, text))


def _cell_at(book: Book, place: Place) -> Address:
    if address := book.placement.address(place):
        return address
    tabs = Index((tab.name, [tab.name]) for tab in book.placement.tabs.values())
    if tabs.all(place.tab):
        raise InputError(refusal("outside-worksheets", place=str(place)))
    nearest = tabs.nearest(place.tab)
    hint = (
        refusal("nearest-cell", cell=str(place._replace(tab=nearest))) if nearest else refusal("see-export")
    )
    raise InputError(refusal("no-tab", tab=place.tab, hint=hint))


def _matching_cells(book: Book, worksheet: str, row: str, column: str) -> list[Address]:
    """Among the declared rows, or else among the rows that the user named."""
    form = book.form
    declared = find_addresses(form.catalog, worksheet, row, column)
    matches = [address for address in declared if address in form.rules]
    if matches or not row:
        return matches
    if worksheet == SUMMARY:
        return [address for address in [Address(SUMMARY, row, column)] if address in form.rules]
    in_column = (address for address in form.rules if address.column_key == (worksheet, column))
    return [address for address in in_column if fold(book.calc.row_name(address)) == fold(row)]


def _unknown_cell(book: Book, worksheet: str, row: str, column: str, text: str) -> Text:
    def with_hint(name: str, **parts: Text | str) -> Text:
        return refusal("no-cell", typed=text, hint=refusal(name, **parts))

    form = book.form
    if worksheet == SUMMARY:
        totals = (f"{SUMMARY}/{name}/{TONNES}" for name, own in form.rows[SUMMARY].items() if own.is_total)
        return with_hint("national-totals", totals=", ".join(totals) or refusal("none"))
    known = [str(address) for address in form.rules if address.worksheet != SUMMARY]
    guess = _nearest_address(form, worksheet, row, column)
    if guess in known:
        return with_hint("nearest-cell", cell=str(guess))
    if nearest := Index((name, [name]) for name in known).nearest(text):
        return with_hint("nearest-cell", cell=nearest)
    if row and not list(find_addresses(form.catalog, worksheet, row, column)):
        return refusal("no-cell-because", typed=text, why=why_unknown(form.catalog, worksheet, row, column))
    return with_hint("address-form")


def _nearest_address(form: Form, worksheet: str, row: str, column: str) -> str | None:
    """Corrects the spelling of each part. The result may still not be a cell."""
    worksheets = form.catalog.index
    name = worksheet if worksheet in form.names else worksheets.one(worksheets.nearest(worksheet))
    if name not in form.names or not row:
        return None
    declared = form.worksheets[str(name)]
    declared_row = find_row(declared, row) or find_row(declared, declared.row_index.nearest(row))
    if not declared_row:
        return None
    columns = declared.column_index
    column_id = columns.one(column) or columns.one(columns.nearest(column))
    return f"{name}/{declared_row.id}/{column_id}"


def explain(book: Book, address: Address, depth: int | None = None, lang: str = "en") -> Step:
    return _Explainer(book, lang).step(address, _UNLIMITED_DEPTH if depth is None else depth)


class _Explainer:
    def __init__(self, book: Book, lang: str) -> None:
        self.book = book
        self.lang = lang
        self.calc = book.calc
        self.seen: set[Address] = set()

    def _say(self, name: str, **parts: Text | str) -> str:
        return _words(name, **parts)(self.lang)

    def _figure(self, value: Value) -> str:
        return format_value(value, lang=self.lang)

    def _cited(self, source: Source) -> str:
        return self._say("cited", title=source.title, grade=phrase(f"grade-{source.grade}"))

    def step(self, address: Address, depth: int) -> Step:
        calc = self.calc
        lang = self.lang
        value = calc[address]
        unit = calc.unit(address) if isinstance(value, float) else ""
        if lang == "fr":
            unit = calc.form.catalog.units.label(unit).fr
        text = f"{calc.form.display(address, value, lang)} {unit}".strip()
        label = calc.describe(address)(lang)
        place = str(self.book.placement.place(address) or "")
        if address in calc.inputs.national:
            return Step("", label, text, "entered", place, self._national_factor_details(address), lang=lang)
        if address.is_factor:
            cited = self._cited(calc.form.catalog.factors[address].source)
            return Step("", label, text, "default", "", [cited], lang=lang)
        step = Step(str(address), label, text, calc.origin(address), place, lang=lang)
        if address in self.seen and address in calc.operands:
            step.details.append(self._say("as-above"))
        elif address in calc.operands:
            self._add_formula(step, address, depth)
        elif address in calc.entered:
            step.details += self._entry_details(address)
        elif address in calc.blocked:
            step.details.append(self._say("blocked"))
        if isinstance(value, Fault) or value is None:
            errors = (error for error in self.book.errors if error.address == address)
            step.details += [self._say("error", error=error.text) for error in errors]
        self.seen.add(address)
        return step

    def _national_factor_details(self, address: Address) -> list[str]:
        default = self._figure(self.calc.published_default(address))
        return [
            self._say("national-factor", value=default),
            self._say("own-source", source=self.calc.note(address) or phrase("none-given")),
        ]

    def _entry_details(self, address: Address) -> Iterator[str]:
        rule = self.calc.form.rules[address]
        default = self.calc.default(address) if rule.formula else None
        if default is not None:
            yield self._say(f"replaces-{rule.kind}", value=self._figure(default))
        identity = self.calc.form.worksheets[address.worksheet].identity
        only_names_row = address.column in identity or rule.choices == UNITS
        if rule.role != "note" and not only_names_row and (note := self.calc.note(address)):
            yield self._say("note", note=note)

    def _add_formula(self, step: Step, address: Address, depth: int) -> None:
        calc = self.calc
        rule = calc.form.rules[address]
        writer = _FormulaWriter(calc, address, self.lang)
        with_names = writer.with_names(rule.formula) if rule.formula else ""
        with_values = writer.with_values(rule.formula) if rule.formula else ""
        step.details.append(" = ".join(dict.fromkeys((address.column, with_names, with_values))))
        step.details += dict.fromkeys(writer.conditions)
        step.details += dict.fromkeys(writer.fallbacks)
        cells = list(dict.fromkeys(writer.cells))
        factor_sources = (
            calc.form.catalog.factors[cell].source for cell in cells if cell in calc.form.factors
        )
        if calc.national_factors(address):
            if note := calc.note(address):
                step.details.append(self._say("note", note=note))
        elif rule.source and rule.source not in factor_sources:
            step.details.append(self._cited(rule.source))
        if not depth:
            return
        for cell in cells:
            if calc[cell] is not None or ("missing", cell) in calc.problems:
                step.beneath.append(self.step(cell, depth - 1))


class _FormulaWriter:
    """Writes the branches of a cell's formula that apply, and collects their `cells` and `conditions`."""

    def __init__(self, calc: Calculation, address: Address, lang: str) -> None:
        self.calc = calc
        self.lang = lang
        self.address = address
        self.cells: list[Address] = []
        self.conditions: list[str] = []
        self.fallbacks: list[str] = []

    def with_names(self, node: Node) -> str:
        return caption(node, self._name, self.lang)

    def with_values(self, node: Node) -> str:
        return caption(node, self._value, self.lang)

    def _name(self, node: Node) -> str | None:
        """None leaves the node as `caption` writes it."""
        if isinstance(node, If):
            holds = self.calc.holds(node.test, self.address)
            test = self.with_names(node.test)
            outcome = "in-error" if holds is None else str(holds).lower()
            self.conditions.append(_words(f"since-{outcome}", test=test)(self.lang))
            return self.with_names(node.then if holds else node.otherwise)
        if isinstance(node, ColumnSum):
            self.cells += self._filled_members(node)
        elif isinstance(node, Ref):
            self.cells += self._targets(node)
            self.fallbacks += self._fallback(node)
            if node.scope == self.address.worksheet and node.keys == OWN_ROW:
                return node.column
        return None

    def _value(self, node: Node) -> str | None:
        if isinstance(node, If):
            holds = self.calc.holds(node.test, self.address)
            return self.with_values(node.then if holds else node.otherwise)
        if isinstance(node, ColumnSum):
            members = self._filled_members(node)
            self.cells += members
            return self._sum_text(members)
        if isinstance(node, Ref):
            self.cells += self._targets(node)
            return format_value(self.calc.evaluate_untraced(node, self.address), lang=self.lang)
        return None

    def _fallback(self, node: Ref) -> Iterator[str]:
        """Says which line a lookup took, where that is not the one asked for."""
        if node.scope not in self.calc.form.catalog.fallbacks:
            return
        keys = (self.calc.evaluate_untraced(key, self.address) for key in node.keys)
        asked = "/".join(key if isinstance(key, str) else ANY for key in keys)
        taken = self.calc.target(node, self.address)
        if isinstance(taken, Address) and taken.row != asked:
            yield _words("fallback", asked=asked, taken=taken.row)(self.lang)

    def _filled_members(self, node: ColumnSum) -> list[Address]:
        members = self.calc.members(node, self.address)
        if not isinstance(members, Sequence):
            return []
        return [member for member in members if self.calc[member] is not None]

    def _targets(self, node: Ref) -> list[Address]:
        """The cells that choose the row of a reference, and then the cell that it reads."""
        refs = (ref for ref in (*node.keys, node) if isinstance(ref, Ref))
        targets = (self.calc.target(ref, self.address) for ref in refs)
        return [target for target in targets if isinstance(target, Address)]

    def _sum_text(self, cells: list[Address]) -> str:
        if len(cells) > _MOST_TERMS:
            return _words("long-sum", count=len(cells))(self.lang)
        values = [self.calc[cell] for cell in cells]
        return " + ".join(format_value(value, lang=self.lang) for value in values or [None])
