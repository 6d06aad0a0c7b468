"""The value of every cell of a form, with where it came from. It opens no file."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterator, Sequence
from contextlib import contextmanager
from functools import cache, cached_property
from typing import TypeVar

from ..core.text import Text
from ..core.values import INCOMPLETE_KEYS, Address, Fault, Keys, Value, is_result
from ..declaration.model import COVER, Check, Rule, Source
from ..declaration.summary import result_address
from ..formula.evaluate import Evaluator
from ..formula.tree import OWN_ROW, ColumnSum, Condition, Const, Node, Ref, references
from .form import Form
from .inputs import QUANTITY_SOURCE, Inputs, estimate_mark
from .loose_names import recognise
from .sums_by_name import SumsByName
from .untouched import known_blanks, remember_blanks, untouched_worksheets

_Node = TypeVar("_Node", bound=Node)
_Result = TypeVar("_Result")


class Calculation(Evaluator):
    def __init__(self, form: Form, inputs: Inputs) -> None:
        self.form = form
        self.inputs = inputs
        self.entered = {cell: value for cell, value in inputs.entries.items() if cell in form.rules}
        self.typed_over: dict[Address, Value] = {}
        self.problems: dict[tuple[str, Address], Value] = {}
        self.values: dict[Address, Value] = dict(self.entered)
        # The cells whose values went into each cell; those that only chose a branch or a row are left out.
        self.operands: dict[Address, list[Address]] = {}
        self.blocked = self._blocked_cells()
        self._cells_read: list[Address] = []
        self._is_untraced = False
        self._shown_as_published: Container[Address] = {}
        self._rows_in_use = {address.row_key for address in self.entered}
        self._factor = cache(form.catalog.factors.get)
        self._sums = SumsByName(form)
        self._gaps: dict[Address, frozenset[Address]] = {}
        self._calculate_all()

    def _calculate_all(self) -> None:
        untouched = untouched_worksheets(self.form, self.inputs)
        for blank in known_blanks(untouched):
            self.values.update(blank.values)
            self.operands.update(blank.operands)
        for address, rule in self.form.rules.items():
            if address not in self.values:
                self.values[address] = self._calculate(address, rule)
        with_problems = {address.worksheet for _, address in self.problems}
        if with_problems.isdisjoint(worksheet.id for worksheet in untouched):
            remember_blanks(untouched, self.form, self.values, self.operands)

    def _blocked_cells(self) -> set[Address]:
        """The results of the blocked worksheets, and the sums over their columns."""
        worksheets = self.inputs.blocked
        if not worksheets:
            return set()
        results = (result for result in self.form.results if result.address.worksheet in worksheets)
        cells = {result_address(result) for result in results}
        for address, rule in self.form.rules.items():
            refs = references(rule.formula) if rule.formula else ()
            if any(isinstance(ref, ColumnSum) and ref.scope in worksheets for ref in refs):
                cells.add(address)
        return cells

    def __getitem__(self, address: Address) -> Value:
        if address in self.values:
            return self.values[address]
        factor = self._factor(address)
        if not factor:
            return None
        if address in self._shown_as_published:
            return factor.value
        return self.inputs.issued.get(address, factor.value)

    def read(self, address: Address) -> Value:
        self._cells_read.append(address)
        try:
            return self.values[address]
        except KeyError:
            pass
        if rule := self.form.rules.get(address):
            self.values[address] = self._calculate(address, rule)
        return self[address]

    def _calculate(self, address: Address, rule: Rule) -> Value:
        if self.blocked and address in self.blocked:
            return Fault()
        if not rule.formula:
            return self._unless_needed(address, rule) if rule.needed_by else None
        # Not a context manager like `untraced`: this runs for every cell, and must be fast.
        outer_cells = self._cells_read
        was_untraced = self._is_untraced
        self._cells_read = []
        self._is_untraced = False
        value = self.evaluate(rule.formula, address)
        self.operands[address] = self._cells_read
        self._cells_read = outer_cells
        self._is_untraced = was_untraced
        pasted = self.inputs.pasted.get(address)
        if pasted is not None and not is_result(pasted, value):
            self.typed_over[address] = pasted
        return value

    def _unless_needed(self, address: Address, rule: Rule) -> Fault | None:
        if not any(isinstance(self.entered.get(address.beside(column)), float) for column in rule.needed_by):
            return None
        self.problems["missing", address] = None
        return Fault()

    @contextmanager
    def untraced(self) -> Iterator[list[Address]]:
        """Within this, no operands or problems are recorded. Yields the list of the cells read."""
        outer_cells = self._cells_read
        was_untraced = self._is_untraced
        self._cells_read = []
        self._is_untraced = True
        yield self._cells_read
        self._cells_read = outer_cells
        self._is_untraced = was_untraced

    def _call_untraced(self, work: Callable[[_Node, Address], _Result], node: _Node, at: Address) -> _Result:
        """As within `untraced`, in a fifth of the time."""
        outer_cells = self._cells_read
        was_untraced = self._is_untraced
        self._cells_read = []
        self._is_untraced = True
        result = work(node, at)
        self._cells_read = outer_cells
        self._is_untraced = was_untraced
        return result

    def evaluate_untraced(self, node: Node, at: Address) -> Value:
        # A cell of the same row is by far the commonest case, and needs no evaluating.
        if isinstance(node, Ref) and node.keys is OWN_ROW:
            address = Address(node.scope, at.row, node.column)
            if address in self.values:
                return self.values[address]
        return self._call_untraced(self.evaluate, node, at)

    def target_untraced(self, ref: Ref, at: Address) -> Address | Fault | None:
        return self._call_untraced(self.target, ref, at)

    def holds(self, test: Condition, at: Address) -> bool | None:
        return self._call_untraced(self._holds, test, at)

    def is_true(self, test: Condition, at: Address) -> bool:
        """False too where the test depends on a cell in error."""
        return self._call_untraced(self._is_true, test, at)

    def target(self, ref: Ref, at: Address) -> Address | Fault | None:
        if ref.keys is OWN_ROW:
            return Address(ref.scope, at.row, ref.column)
        before = len(self._cells_read)
        target = super().target(ref, at)
        del self._cells_read[before:]
        if self._is_untraced and isinstance(target, Address) and isinstance(ref.keys[0], Ref):
            return self._recognised(target, ref.keys[0], at)
        return target

    def _recognised(self, target: Address, key: Ref, at: Address) -> Address | None:
        """In a check, free text is the key of the choice that it names, if its cell `recognises` some."""
        cell = self.target(key, at)
        rule = self.form.rules.get(cell) if isinstance(cell, Address) else None
        if not rule or not rule.recognises:
            return target
        option = recognise(target.row, self.form.choices(rule.recognises))
        return target._replace(row=option) if option else None

    def row_for(self, scope: str, keys: Sequence[str | None]) -> str | None:
        return self.form.catalog.row_for(scope, keys)

    def is_entered(self, address: Address) -> bool:
        return address in self.entered

    def report(self, code: str, address: Address, quantity: Value = None) -> None:
        # An error that reaches an untouched row is no sign that the row has a quantity.
        if isinstance(quantity, Fault) and address.row_key not in self._rows_in_use:
            return
        if not self._is_untraced:
            self.problems.setdefault((code, address), quantity)

    def members(self, node: ColumnSum, at: Address) -> Sequence[Address] | Fault:
        if not node.where:
            return self.form.members(node.scope, node.column, node.tags)
        wanted = [
            own.value if isinstance(own, Const) else self.evaluate_untraced(own, at) for _, own in node.where
        ]
        return self._sums.members(node, wanted, self._read_untraced)

    def _read_untraced(self, address: Address) -> Value:
        value = self.read(address)
        self._cells_read.pop()
        return value

    def national_factors(self, address: Address) -> list[Address]:
        """The figures changed on the Factors tab that the default in a cell uses."""
        national = self.inputs.national
        if not national or address not in self.operands or self.form.rules[address].kind != "default":
            return []
        return [operand for operand in self.operands[address] if operand in national]

    def is_own(self, address: Address) -> bool:
        """Whether a value is the expert's: typed in its cell, or on the Factors tab."""
        if address in self.entered or address in self.inputs.national:
            return True
        return bool(self.national_factors(address)) and self[address] is not None

    @contextmanager
    def as_published(self) -> Iterator[None]:
        """Within this, national factors have the catalog's values."""
        self._shown_as_published = self.inputs.national
        try:
            yield
        finally:
            self._shown_as_published = {}

    def origin(self, address: Address) -> str:
        value = self[address]
        if not self.is_own(address):
            return "empty" if value is None else self.form.rules[address].kind
        if isinstance(value, float) and estimate_mark(address.column, value) in self.note(address):
            return "estimated"
        return "entered"

    def linked_from(self, address: Address) -> Address:
        """The cell that a link copies: that is where the expert should type."""
        rule = self.form.rules.get(address)
        if rule and address not in self.entered and isinstance(rule.formula, Ref):
            target = self.target(rule.formula, address)
            if isinstance(target, Address) and target in self.form.rules:
                return self.linked_from(target)
        return address

    def note(self, address: Address) -> str:
        """The note on the cell's own tab, or else one on the row's other tabs."""
        if address.is_factor:
            return self.inputs.national.get(address, "")
        sheets = self.form.worksheets[address.worksheet].sheets
        note_cells = [self.form.note_address(address)]
        note_cells += [address.beside(sheet.columns[-1]) for sheet in sheets]
        notes: list[Value] = [self.inputs.national[factor] for factor in self.national_factors(address)]
        notes += [self.entered.get(cell) for cell in note_cells]
        texts = [note for note in notes if isinstance(note, str)]
        if self.form.rules[address].role == "factor":
            texts = [QUANTITY_SOURCE.sub("", text).strip() for text in texts]
        return next(filter(None, texts), "")

    def setting(self, name: str) -> Value:
        return self[Address(COVER, name, "value")]

    def unit(self, address: Address) -> str:
        """A cell's unit, with the word `unit` replaced by that of its row."""
        if address.is_factor:
            return self.form.catalog.factors[address].unit
        unit = self.form.rules[address].unit
        if "unit" not in unit:
            return unit
        row_unit = self.form.row(address).unit or self[address.beside("unit")]
        return unit.replace("unit", row_unit) if isinstance(row_unit, str) else unit

    def row_name(self, address: Address) -> str:
        """What the user calls a spare row."""
        if address.is_factor or self.form.row(address).family is None:
            return ""
        cells = [address.beside(column) for column in self.form.worksheets[address.worksheet].identity]
        named = [cell for cell in cells if cell in self.entered and isinstance(self[cell], str)]
        return " / ".join(self.form.display(cell, self[cell], self.inputs.lang) for cell in named)

    def describe(self, address: Address) -> Text:
        return self.form.describe(address, self.row_name(address))

    def default(self, address: Address) -> Value:
        """What a cell would hold if nothing were typed in it."""
        formula = self.form.rules[address].formula
        return self.evaluate_untraced(formula, address) if formula else None

    def published_default(self, address: Address) -> Value:
        """What a cell would hold if nothing were typed in it, nor changed on the Factors tab."""
        with self.as_published():
            return self[address] if address.is_factor else self.default(address)

    def range(self, address: Address) -> tuple[float, float] | None:
        """The published range of a factor: the ends for the low and for the high estimate."""
        with self.as_published():
            ends = [self.evaluate_untraced(end, address) for end in self.form.rules[address].range or ()]
        numbers = [end for end in ends if isinstance(end, float)]
        return (numbers[0], numbers[1]) if len(numbers) == 2 else None

    def sources(self, address: Address) -> list[Source]:
        """Where the default in a cell comes from."""
        if self.national_factors(address):
            return []
        sources = []
        rule_source = self.form.rules[address].source
        if rule_source and address in self.operands:
            sources.append(rule_source)
        for operand in self.operands.get(address, ()):
            factor = self.form.catalog.factors.get(operand)
            if factor and operand not in self.inputs.national:
                sources.append(factor.source)
        return list(dict.fromkeys(sources))

    @cached_property
    def used(self) -> set[Address]:
        """The numbers that go into some computed number."""
        used: set[Address] = set()
        waiting = [address for address, rule in self.form.rules.items() if not rule.enterable]
        while waiting:
            address = waiting.pop()
            if address not in used and isinstance(self[address], float):
                used.add(address)
                waiting += self.operands.get(address, ())
        return used

    @cached_property
    def omissions(self) -> dict[str, list[tuple[Check, Address]]]:
        """For each substance, the checks that find a source of it left out, and the cells that have them."""
        omissions: dict[str, list[tuple[Check, Address]]] = {}
        for address, checks in self.form.checks.items():
            for check in checks:
                if check.omits and check.when and self.is_true(check.when, address):
                    for substance in check.omits:
                        omissions.setdefault(substance, []).append((check, address))
        return omissions

    @cached_property
    def _may_have_gaps(self) -> bool:
        return any(value & INCOMPLETE_KEYS for value in self.values.values() if isinstance(value, Keys))

    def gaps(self, address: Address) -> frozenset[Address]:
        """The cells beneath this one that are not estimated or confidential."""
        if not self._may_have_gaps:
            return frozenset()
        if address not in self._gaps:
            value = self[address]
            gaps = frozenset().union(*filter(None, map(self.gaps, self.operands.get(address, ()))))
            if not gaps and isinstance(value, Keys) and value & INCOMPLETE_KEYS and not address.is_factor:
                gaps = frozenset({address})
            self._gaps[address] = gaps
        return self._gaps[address]
