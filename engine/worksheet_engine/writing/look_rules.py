"""Conditional formats that only change the look: bare whole numbers, and quiet rows that are not in use."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from ..calculation.placement import Tab
from ..core.places import letters
from ..declaration.model import Row
from ..formats.xlsx.rules import FormatRule, column_ranges
from ..formats.xlsx.sheet import Sheet
from .styles import AS_TYPED, WHOLE

# Always true. It tells our rules from the expert's, whichever spreadsheet has saved them.
_MARK = 'AND(N("look")=0,'
_QUIET = "B4BEB0"
# A default that is worked out, such as 44/12, fills all 15 digits; one that is published does not.
_LONGEST_DEFAULT = 15
_ROUNDED = "#,##0.0#####"


def is_look_rule(formula: str) -> bool:
    return formula.replace(" ", "").lower().startswith(_MARK.lower())


def look_rules(sheet: Sheet, tab: Tab, rows: Mapping[str, Row]) -> Iterator[FormatRule]:
    """For a tab whose cells have been written."""
    telling = {family: _telling_columns(tab, row) for family, row in _families(tab, rows).items()}
    for name, column in sorted(tab.columns.items(), key=lambda pair: pair[1]):
        alike: dict[tuple[bool, bool, tuple[int, ...]], list[int]] = {}
        for row_name, position in tab.rows.items():
            row = rows[row_name]
            rule = row.rules.get(name)
            if rule and rule.enterable:
                cell = sheet.cell(position, column)
                is_as_typed = sheet.styles.look(cell.style).format == AS_TYPED
                is_default = bool(rule.formula and cell.value.formula)
                entries = telling.get(row.family, ()) if is_default else ()
                alike.setdefault((is_as_typed, is_default, entries), []).append(position)
        for (is_as_typed, is_default, entries), covered in alike.items():
            yield from column_rules(sheet, column, sorted(covered), is_as_typed, is_default, entries)


def _families(tab: Tab, rows: Mapping[str, Row]) -> dict[str | None, Row]:
    """A row of each open list."""
    return {rows[name].family: rows[name] for name in tab.rows if rows[name].family == ""}


def _telling_columns(tab: Tab, row: Row) -> tuple[int, ...]:
    """The columns that are empty as long as nobody uses the row."""
    rules = ((column, row.rules.get(name)) for name, column in tab.columns.items())
    return tuple(sorted(column for column, rule in rules if rule and rule.enterable and not rule.formula))


def column_rules(
    sheet: Sheet,
    column: int,
    rows: Sequence[int],
    is_as_typed: bool = True,
    is_default: bool = False,
    entries: Sequence[int] = (),
) -> Iterator[FormatRule]:
    """LibreOffice applies only the first rule that holds, so each combination has its own."""
    cell = f"{letters(column)}{rows[0]}"
    formats = {}
    if is_as_typed:
        formats[f"IF(ISNUMBER({cell}),{cell}=INT({cell}),FALSE)"] = WHOLE
        if is_default:
            formats[f"IF(ISNUMBER({cell}),AND({cell}>0.01,LEN({cell})>{_LONGEST_DEFAULT}),FALSE)"] = _ROUNDED
    looks = [(test, "", format) for test, format in formats.items()]
    if entries:
        unused = "&".join(f"${letters(entry)}{rows[0]}" for entry in entries) + '=""'
        quiet = [(f"{unused},{test}", _QUIET, format) for test, format in formats.items()]
        looks = [*quiet, (unused, _QUIET, ""), *looks]
    cells = column_ranges(column, rows)
    for test, colour, format in looks:
        yield FormatRule(cells, f"{_MARK}{test})", sheet.styles.rule_format(colour, format=format))
