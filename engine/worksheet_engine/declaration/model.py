"""What a declaration says, once it is loaded."""

from __future__ import annotations

import re
from collections import ChainMap
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..core.text import NO_TEXT, Index, Text
from ..core.values import Address, Value
from ..formula.tree import ColumnSum, Condition, Const, Node, Ref, references

COVER = "cover"
SUMMARY = "summary"
UNCERTAINTY = "uncertainty"
UNITS = "units"
NUMERIC = ("number", "fraction", "integer")


@dataclass(frozen=True)
class Source:
    """Where a default comes from. It is `checked` against the publication, or `unconfirmed`."""

    title: Text
    grade: str
    exact: bool = False  # True of definitions, which carry no uncertainty.


@dataclass(frozen=True)
class Check:
    """A finding to give when a test holds. `parts` are the formulas that its text quotes.

    `omits` has the substances whose national totals are incomplete while the test holds.
    """

    when: Condition | None
    text: Text
    parts: dict[str, Node]
    level: str = "warning"
    code: str = ""
    at: Node | None = None
    omits: tuple[str, ...] = ()
    # Given only at the first cell of a worksheet where it holds, with the number of the others.
    once: bool = False


@dataclass(frozen=True, eq=False)
class Rule:
    """How one cell gets its value, and what it may hold."""

    kind: str = "entered"
    type: str = "number"
    role: str = "activity"
    formula: Node | None = None
    unit: str = ""
    choices: str = ""
    recognises: str = ""
    minimum: float | None = None
    maximum: float | None = None
    refusal: Text = NO_TEXT
    signed: bool = False
    source: Source | None = None
    range: tuple[Node, Node] | None = None
    together: str = ""
    empirical: bool = False
    informative: bool = False
    digits: int = 2
    overridable: bool = False
    # The columns in which a figure makes it an error to leave this cell empty.
    needed_by: tuple[str, ...] = ()
    hint: Text = NO_TEXT
    missing: tuple[Check, ...] = ()
    checks: tuple[Check, ...] = ()
    where: str = ""

    @cached_property
    def enterable(self) -> bool:
        return self.kind != "computed" or self.overridable

    @cached_property
    def numeric(self) -> bool:
        return self.type in NUMERIC

    def allows(self, number: float) -> bool:
        too_low = self.minimum is not None and number < self.minimum
        within_maximum = self.maximum is None or number <= self.maximum
        return within_maximum and not too_low


@dataclass(frozen=True)
class Column:
    """A column that came `later` is missing from older workbooks, which is no fault of theirs."""

    id: str
    label: Text
    rule: Rule
    letter: str = ""
    step: Text = NO_TEXT
    width: int = 0
    aliases: tuple[str, ...] = ()
    later: bool = False
    takes_entry_of: str = ""

    @property
    def names(self) -> tuple[str, ...]:
        return *self.label, *self.aliases


@dataclass(frozen=True)
class Row:
    """With `spare`, a pattern for as many numbered rows as are needed. `rules` has the cells that exist."""

    id: str
    label: Text
    aliases: tuple[str, ...] = ()
    groups: tuple[Text, ...] = ()
    tags: frozenset[str] = frozenset()
    basis: Text = NO_TEXT
    unit: str = ""
    spare: int = 0
    family: str | None = None
    is_total: bool = False
    optional: bool = False
    # For a total: the choices that it goes by, and whether it is one of the finest among others.
    where: tuple[tuple[str, str], ...] = ()
    is_detail: bool = False
    rules: dict[str, Rule] = field(default_factory=dict)

    def numbered(self, number: int) -> Row:
        if number not in self._numbered:
            name = f"{self.id}-{number}".lstrip("-")
            label = Text(*(f"{text} {number}".strip() for text in self.label))
            self._numbered[number] = replace(self, id=name, label=label, spare=0, family=self.id)
        return self._numbered[number]

    @cached_property
    def _numbered(self) -> dict[int, Row]:
        return {}

    @property
    def is_bold(self) -> bool:
        return self.is_total and not self.is_detail

    @property
    def names(self) -> tuple[str, ...]:
        return *self.label, self.id, *self.aliases


@dataclass(frozen=True)
class Sheet:
    """One tab of a worksheet. `number` reads like "2 of 5"."""

    tab: Text
    columns: tuple[str, ...]
    number: Text
    title: Text = NO_TEXT
    footnotes: tuple[Text, ...] = ()


@dataclass(frozen=True)
class Result:
    """A cell that goes to the summary. `scope` is a formula that gives one of the choices `scopes`."""

    address: Address
    substance: str
    category: str
    scope: Node
    label: Text = NO_TEXT


@dataclass(frozen=True, eq=False)
class Worksheet:
    """`identity` has the columns that tell one spare row from another, in any book."""

    id: str
    title: Text
    columns: dict[str, Column]
    rows: tuple[Row, ...]
    sheets: tuple[Sheet, ...]
    number: Text = NO_TEXT
    module: Text = NO_TEXT
    stub: Text = NO_TEXT
    aliases: tuple[str, ...] = ()
    codes: Text = NO_TEXT
    about: Text = NO_TEXT
    departures: tuple[str, ...] = ()
    identity: tuple[str, ...] = ()
    collects: tuple[str, str] | None = None
    brings: tuple[str, ...] = ()
    replaces: tuple[str, ...] = ()
    results: tuple[Result, ...] = ()
    later: bool = False  # Older workbooks lack its tabs, which is no fault of theirs.
    # Whether two rows of the same identity are a mistake.
    unique: bool = False
    # For each of some columns, the choices at whose level the key categories are told apart.
    key_categories: tuple[tuple[str, tuple[str, ...]], ...] = ()

    @cached_property
    def sheet_of(self) -> dict[str, int]:
        return {column: index for index, sheet in enumerate(self.sheets) for column in sheet.columns}

    @cached_property
    def rules(self) -> list[Rule]:
        return list(dict.fromkeys(rule for row in self.rows for rule in row.rules.values()))

    @cached_property
    def checked_columns(self) -> set[str]:
        """Those in which something wrong can be typed."""
        cells = ((column, rule) for row in self.rows for column, rule in row.rules.items())
        return {column for column, rule in cells if rule.enterable and (rule.numeric or rule.choices)}

    def repeated_columns(self, index: int) -> list[str]:
        """The columns of earlier sheets that a sheet shows again: the row's name, and its unit."""
        own = self.sheets[index].columns
        repeated = ["name"]
        if any("unit" in re.split("[ /]", self.columns[column].rule.unit) for column in own):
            repeated.append("unit")
        return [column for column in repeated if self.sheet_of.get(column, index) < index]

    @cached_property
    def references(self) -> list[Ref | ColumnSum]:
        """What the formulas of the cells refer to. One sum stands for all that differ in constants alone."""
        formulas = {cells_key(rule.formula): rule.formula for rule in self.rules if rule.formula}
        return list(dict.fromkeys(ref for formula in formulas.values() for ref in references(formula)))

    @cached_property
    def scopes_read(self) -> set[str]:
        return {ref.scope for ref in self.references}

    @cached_property
    def column_index(self) -> Index[str]:
        columns = self.columns.values()
        return Index((column.id, (column.id, column.letter, *column.names)) for column in columns)

    @cached_property
    def row_index(self) -> Index[Row]:
        return Index((row, row.names) for row in self.rows if not row.spare)

    @cached_property
    def spare_index(self) -> Index[Row]:
        return Index((row, row.names) for row in self.rows if row.spare)

    @property
    def open_list(self) -> Row | None:
        return next((row for row in self.rows if row.spare and not row.id), None)


def cells_key(formula: Node) -> Hashable:
    """The same for two formulas only if they read the same cells."""
    if not isinstance(formula, ColumnSum):
        return formula
    where = [column if isinstance(wanted, Const) else (column, wanted) for column, wanted in formula.where]
    return formula.scope, formula.column, formula.tags, *where


@dataclass(frozen=True)
class Choice:
    label: Text
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Choices:
    """A drop-down list. `ambiguous` spellings could mean two things, and are refused.

    `headings` cannot be chosen, but can be `parents`. `order` has both kinds as they were declared.
    """

    options: dict[str, Choice]
    ambiguous: tuple[str, ...] = ()
    headings: dict[str, Choice] = field(default_factory=dict)
    parents: dict[str, str] = field(default_factory=dict)
    order: list[str] = field(default_factory=list)
    # The options that name a row no differently from an empty cell.
    same_as_empty: set[str] = field(default_factory=set)

    @property
    def everything(self) -> Mapping[str, Choice]:
        return ChainMap(self.options, self.headings) if self.headings else self.options

    def lineage(self, name: str) -> list[str]:
        """A choice, its parent, and so on."""
        parent = self.parents.get(name)
        return [name, *self.lineage(parent)] if parent else [name]

    @cached_property
    def spellings(self) -> dict[str, str]:
        return {
            name: key
            for key, option in self.options.items()
            for name in (*option.aliases, *option.label, key)
        }

    @cached_property
    def index(self) -> Index[str]:
        return Index((key, [name]) for name, key in self.spellings.items())


@dataclass(frozen=True)
class Factor:
    """A default value. `applies` says to what: a row, a choice, or both.

    One that is an `end_of` the range of another column's factor is printed beside that one.
    """

    value: Value
    label: Text
    applies: Text
    unit: str
    source: Source
    choices: str = ""
    end_of: str = ""
