"""A book's totals as a graph of arithmetic, with each lookup and condition settled as it stands."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from ...calculation.calculator import Calculation
from ...calculation.stated_uncertainty import stated_uncertainty
from ...core.values import Address, number_or_zero, same
from ...formula.tree import Arithmetic, ColumnSum, If, Node, Ref, Shape, Sum


@dataclass(frozen=True)
class Spread:
    """A 95% interval, as ratios to the value. Spreads of one `variable` rise and fall together.

    `kind` is `percent`, `range`, or `alternatives` for ranges that share out one estimate.
    """

    variable: Hashable
    low: float
    high: float
    kind: str = "percent"
    least: float | None = None
    most: float | None = None


@dataclass(eq=False)
class Term:
    """Arithmetic on `operands` if it has a `shape`, else their sum by `weights`, else an input."""

    value: float
    operands: Sequence[Term] = ()
    shape: Shape | None = None
    weights: Sequence[float] = ()
    address: Address | None = None
    spread: Spread | None = None
    unstated: bool = False


class Graph:
    """`terms` has each term after its operands."""

    def __init__(self, calc: Calculation) -> None:
        self.calc = calc
        self.stated = stated_uncertainty(calc)
        self.terms: list[Term] = []
        self._cells: dict[Address, Term] = {}

    def add(self, term: Term) -> Term:
        self.terms.append(term)
        return term

    def total(self, parts: Sequence[tuple[float, Term]]) -> Term:
        value = sum(weight * term.value for weight, term in parts)
        return self.add(Term(value, [term for _, term in parts], weights=[weight for weight, _ in parts]))

    def cell(self, address: Address) -> Term:
        if address not in self._cells:
            self._cells[address] = self.add(self._cell(address))
        return self._cells[address]

    def _cell(self, address: Address) -> Term:
        calc, value = self.calc, self.calc[address]
        if not isinstance(value, float):
            return Term(0.0)
        if address.is_factor:
            exact = calc.form.catalog.factors[address].source.exact and not calc.is_own(address)
            return Term(value, address=address, unstated=bool(value) and not exact)
        rule = calc.form.rules[address]
        with calc.as_published(), calc.untraced() as read:
            default = calc.evaluate(rule.formula, address) if rule.formula and rule.enterable else None
        # A default typed in again is still that default.
        is_default = not calc.is_own(address) or (rule.kind == "default" and same(value, default))
        known = calc.form.catalog.factors
        factors = [a for a in read if a in known and not known[a].source.exact]
        of_factors_alone = all(a not in calc.form.rules or calc.form.rules[a].role == "setting" for a in read)
        is_calculated = is_default or address not in calc.entered
        if rule.formula and is_calculated and not (rule.kind == "default" and of_factors_alone):
            percent = self.stated.cells.get(address) if rule.enterable else None
            if percent is None and rule.kind == "default":
                percent = self.stated.columns.get(address)
            beneath = [self._of(rule.formula, address)]
            spread = None if percent is None else self._spread(address, address, percent)
            return Term(value, beneath, weights=[1.0], address=address, spread=spread)
        exact = (is_default and not factors) or rule.role == "setting"
        variable = tuple(sorted(factors)) if is_default and factors else address
        percent = self.stated.cells.get(address, None if exact else self.stated.columns.get(address))
        if percent is not None:
            return Term(value, address=address, spread=self._spread(address, variable, percent))
        if is_default and value and (ends := calc.range(address)) and min(ends) <= value <= max(ends):
            kind = "alternatives" if rule.together else "range"
            spread = Spread(
                rule.together or variable, ends[0] / value, ends[1] / value, kind, 0.0, rule.maximum
            )
            return Term(value, address=address, spread=spread)
        return Term(value, address=address, unstated=bool(value) and not exact)

    def _spread(self, address: Address, variable: Hashable, percent: float) -> Spread:
        rule = self.calc.form.rules[address]
        return Spread(variable, 1 - percent / 100, 1 + percent / 100, "percent", rule.minimum, rule.maximum)

    def _of(self, node: Node, at: Address) -> Term:
        calc = self.calc
        if isinstance(node, If):
            return self._of(node.then if calc.holds(node.test, at) else node.otherwise, at)
        if isinstance(node, Ref) and isinstance(target := calc.target(node, at), Address):
            return self.cell(target)
        if isinstance(node, Sum):
            return self.total([(sign, self._of(term, at)) for sign, term in node.terms])
        if isinstance(node, ColumnSum) and isinstance(members := calc.members(node, at), Sequence):
            return self.total([(1, self.cell(cell)) for cell in members if isinstance(calc[cell], float)])
        value = number_or_zero(calc.evaluate_untraced(node, at))
        if isinstance(node, Arithmetic) and all(
            isinstance(calc.evaluate_untraced(o, at), float) for o in node.operands
        ):
            return self.add(Term(value, [self._of(operand, at) for operand in node.operands], node.shape))
        return self.add(Term(value))
