"""A book's totals as a graph of arithmetic, with each lookup and condition fixed at its present outcome."""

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

    @property
    def factor(self) -> Address | None:
        """The default that is the variable, if it is a single one."""
        match self.variable:
            case (Address() as factor,):
                return factor
        return None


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
        operands = [term for _, term in parts]
        weights = [weight for weight, _ in parts]
        return self.add(Term(value, operands, weights=weights))

    def cell(self, address: Address) -> Term:
        if address not in self._cells:
            self._cells[address] = self.add(self._cell_term(address))
        return self._cells[address]

    def _cell_term(self, address: Address) -> Term:
        calc = self.calc
        value = calc[address]
        if not isinstance(value, float):
            return Term(0.0)
        factors = calc.form.catalog.factors
        if address.is_factor:
            is_exact = factors[address].source.exact and not calc.is_own(address)
            return Term(value, address=address, unstated=bool(value) and not is_exact)
        rules = calc.form.rules
        rule = rules[address]
        with calc.as_published(), calc.untraced() as cells_read:
            default = calc.evaluate(rule.formula, address) if rule.formula and rule.enterable else None
        # A default typed in again is still that default.
        is_default = not calc.is_own(address) or (rule.kind == "default" and same(value, default))
        is_calculated = is_default or address not in calc.entered
        reads_only_factors = all(cell not in rules or rules[cell].role == "setting" for cell in cells_read)
        is_looked_up = rule.kind == "default" and reads_only_factors
        if rule.formula and is_calculated and not is_looked_up:
            return self._calculated_term(address, value, rule.formula)
        inexact_factors = [cell for cell in cells_read if cell in factors and not factors[cell].source.exact]
        return self._input_term(address, value, is_default, inexact_factors)

    def _calculated_term(self, address: Address, value: float, formula: Node) -> Term:
        rule = self.calc.form.rules[address]
        percent = self.stated.cells.get(address) if rule.enterable else None
        if percent is None and rule.kind == "default":
            percent = self.stated.columns.get(address)
        operand = self._node_term(formula, address)
        spread = None if percent is None else self._percent_spread(address, address, percent)
        return Term(value, [operand], weights=[1.0], address=address, spread=spread)

    def _input_term(
        self, address: Address, value: float, is_default: bool, inexact_factors: list[Address]
    ) -> Term:
        """An entry or a published default. A stated uncertainty takes precedence over a published range."""
        rule = self.calc.form.rules[address]
        is_exact = (is_default and not inexact_factors) or rule.role == "setting"
        # Cells that take the same default rise and fall together.
        variable = tuple(sorted(inexact_factors)) if is_default and inexact_factors else address
        column_percent = None if is_exact else self.stated.columns.get(address)
        percent = self.stated.cells.get(address, column_percent)
        if percent is not None:
            return Term(value, address=address, spread=self._percent_spread(address, variable, percent))
        ends = self.calc.range(address) if is_default and value else None
        if ends and min(ends) <= value <= max(ends):
            low, high = ends
            spread = Spread(
                variable=rule.together or variable,
                low=low / value,
                high=high / value,
                kind="alternatives" if rule.together else "range",
                least=0.0,
                most=rule.maximum,
            )
            return Term(value, address=address, spread=spread)
        return Term(value, address=address, unstated=bool(value) and not is_exact)

    def _percent_spread(self, address: Address, variable: Hashable, percent: float) -> Spread:
        rule = self.calc.form.rules[address]
        return Spread(variable, 1 - percent / 100, 1 + percent / 100, "percent", rule.minimum, rule.maximum)

    def _node_term(self, node: Node, at: Address) -> Term:
        calc = self.calc
        if isinstance(node, If):
            return self._node_term(node.then if calc.holds(node.test, at) else node.otherwise, at)
        if isinstance(node, Ref) and isinstance(target := calc.target(node, at), Address):
            return self.cell(target)
        if isinstance(node, Sum):
            return self.total([(sign, self._node_term(term, at)) for sign, term in node.terms])
        if isinstance(node, ColumnSum) and isinstance(members := calc.members(node, at), Sequence):
            return self.total([(1, self.cell(cell)) for cell in members if isinstance(calc[cell], float)])
        value = number_or_zero(calc.evaluate_untraced(node, at))
        if isinstance(node, Arithmetic):
            operand_values = (calc.evaluate_untraced(operand, at) for operand in node.operands)
            if all(isinstance(operand_value, float) for operand_value in operand_values):
                operands = [self._node_term(operand, at) for operand in node.operands]
                return self.add(Term(value, operands, node.shape))
        return self.add(Term(value))
