"""Loads the cells that a worksheet sends to the summary."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..core.text import NO_TEXT, join, suggestion
from ..core.values import Address
from ..formula.tree import Const
from .model import Result, Row
from .rules import RuleLoader
from .totals import choices_in
from .yaml_items import YamlItem


def load_results(item: YamlItem, rows: list[Row], loader: RuleLoader) -> Iterator[Result]:
    """Where the row of `cell` is the tag of totals by a choice, each is a result, named by its choice."""
    fields = item.fields(("cell", "substance"), ("category", "scope", "label"))
    cell = fields["cell"].string()
    name, _, column = cell.partition("/")
    tagged = [row for row in rows if name in row.tags and row.where]
    if not tagged or any(row.id == name for row in rows):
        yield _result(cell, fields, rows, loader)
        return
    for row in tagged:
        result = _result(f"{row.id}/{column}", fields, rows, loader)
        key, choice = row.where[-1]
        label = choices_in(key, item, loader.worksheet, loader).everything[choice].label
        yield replace(result, category=result.category or choice, label=join([label, result.label]))


def _result(cell: str, fields: dict[str, YamlItem], rows: list[Row], loader: RuleLoader) -> Result:
    fixed_rows = [row for row in rows if not row.spare]
    cells = {f"{row.id}/{column}": rule for row in fixed_rows for column, rule in row.rules.items()}
    row_id, _, column = cell.partition("/")
    has_row = any(row.id == row_id for row in rows)
    has_column = column in loader.names.columns[loader.worksheet]
    if has_row and has_column and cell not in cells:
        raise fields["cell"].wrong(
            f"row '{row_id}' has no {column}; for a total, give that column `total: true`"
        )
    if cell not in cells:
        raise fields["cell"].wrong(f"'{cell}' is not known here. {suggestion(cell, cells)}")
    substances = loader.catalog.choices["substances"].options
    substance = fields["substance"].string()
    if substance not in substances:
        cure = f"Add it under `more-choices`, or use one of: {', '.join(substances)}."
        raise fields["substance"].wrong(f"there is no substance '{substance}'. {cure}")
    if loader.catalog.units.ratio(cells[cell].unit, "t") is None:
        raise fields["cell"].wrong(f"a result must be a mass, and the unit of {cell} is '{cells[cell].unit}'")
    scopes = loader.catalog.choices["scopes"].options
    scope = fields["scope"].string() if "scope" in fields else next(iter(scopes))
    return Result(
        address=Address(loader.worksheet, *cell.split("/")),
        substance=substance,
        category=fields["category"].string() if "category" in fields else "",
        scope=Const(scope) if scope in scopes else loader.formula(fields["scope"]),
        label=join([fields["label"].text()]) if "label" in fields else NO_TEXT,
    )
