"""The one place that turns what a cell holds into a value."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

from ..calculation.form import Form
from ..calculation.inputs import Inputs
from ..core.findings import Finding, finding
from ..core.text import NO_TEXT, Index, Text, fold, join, phrase, storable, without_footnotes
from ..core.values import NOTATION_KEYS, Address, Fault, Keys, Value
from ..declaration.model import Choices, Rule
from ..formats.grid import RawCell
from ..formula.tree import Ref
from .numbers import decimal_marks, normalised, possible_numbers, split_off_unit

MAX_TEXT = 32_000
CONFLICT = " ≠ "
_IN_WORDS = Index((key, phrase(f"key-{key}")) for key in NOTATION_KEYS)
DOUBT = " (?)"
_NOTHING = re.compile(r"[-–—−‐‑‒.…\s]*")
# What a workbook's own formulas take for an empty cell.
BLANK_SPELLINGS = (
    "",
    " ",
    "  ",
    "-",
    "--",
    "–",
    "—",
    "−",
    "‐",
    "‑",
    "‒",
    ".",
    "..",
    "...",
    "…",
    " - ",
    "- ",
    " -",
)
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉ⁽⁾"
_RAISED_MARK = re.compile(rf"(?<=[0-9)%])\s*[{_RAISED}]+|^\s*[{_RAISED}]+")


class Unreadable(Exception):
    """Becomes an error at the cell."""

    def __init__(self, code: str, /, **parts: Text | Value) -> None:
        self.code = code
        self.text = phrase(code, **parts)


def is_blank(raw: RawCell) -> bool:
    if isinstance(raw.content, str):
        return _NOTHING.fullmatch(normalised(raw.content)) is not None
    return raw.content is None and not raw.problem


def is_number(raw: RawCell) -> bool:
    """Whether a cell looks like a figure, even a doubtful one."""
    if isinstance(raw.content, float):
        return True
    first_line = without_marks(raw).text.partition("\n")[0]
    return bool(possible_numbers(split_off_unit(first_line)[0], frozenset()))


def without_marks(raw: RawCell) -> RawCell:
    """A figure without the footnote marks and the struck-out figures beside it."""
    if not isinstance(raw.content, str) or raw.problem:
        return raw
    text = raw.content if raw.unmarked is None else raw.unmarked
    left = text if text.isascii() else _RAISED_MARK.sub("\n", text)
    # In 10³ the raised figure is a power, and in m³ it is part of the unit.
    is_power = re.search(r"(?<![0-9.,])10\n", left) and not re.search(r"10\s", raw.content)
    if left == raw.content:
        return raw
    if is_power and re.search(rf"10[-−0-9{_RAISED[:10]}]", raw.content):
        return RawCell(raw.content, raw.formula, "not-a-number")
    if re.search(r"[a-z]\n\s*$", left) and raw.content.rstrip()[-2:] in ("m2", "m3"):
        return RawCell(raw.content, raw.formula)
    return RawCell(left.strip(), raw.formula)


def notation_keys(text: str) -> Keys | None:
    text = without_footnotes(normalised(text)).upper()
    text = _IN_WORDS.one(text) or ("NA" if fold(text) == "so" else text)
    text = re.sub(r"\b([A-Z])(?:\. ?|/)([A-Z])\b\.?", r"\1\2", text)
    keys = [key.rstrip(".") for key in re.split(r"[\s,;/+&]+", text.strip("()\"' ")) if key]
    return Keys(keys) if keys and all(key in NOTATION_KEYS for key in keys) else None


def key_spellings() -> list[str]:
    """The usual other ways to write a key, in capitals, for a workbook's own formulas to accept."""
    dotted = (f"{'.'.join(key)}{end}" for key in NOTATION_KEYS for end in (".", ""))
    in_words = (words.upper() for key in NOTATION_KEYS for words in phrase(f"key-{key}"))
    return [*dotted, "N/A", "S.O.", *in_words]


def read_choice(text: str, choices: Choices) -> str:
    text = normalised(text)
    if text in choices.spellings:
        return choices.spellings[text]
    found = choices.index.all(text)
    if len(found) == 1 and fold(text) not in map(fold, choices.ambiguous):
        return found[0]
    labels = [option.label for option in choices.options.values()]
    nearest = choices.index.one(choices.index.nearest(text))
    # A short list is given whole: the nearest spelling of a unit may be a million times another.
    cure = phrase("one-of", choices=join(labels))
    if len(labels) > 15:
        hint = phrase("nearest", name=choices.options[nearest].label) if nearest else NO_TEXT
        cure = join([hint, phrase("invalid-choice")], " ")
    doubtful = found or fold(text) in map(fold, choices.ambiguous)
    raise Unreadable("ambiguous-choice" if doubtful else "bad-choice", typed=text, cure=cure)


@dataclass(frozen=True)
class Notation:
    """How one file writes numbers: the decimal marks seen in it, and the one that the user named."""

    marks: frozenset[str] = frozenset()
    forced: str | None = None

    def number(self, raw: RawCell) -> tuple[float | Keys | None, str]:
        """The number or the keys in a cell, and any unit typed after a number."""
        raw = without_marks(raw)
        if raw.problem:
            raise Unreadable(raw.problem, typed=raw.text or raw.formula)
        if isinstance(raw.content, float):
            return raw.content, ""
        if is_blank(raw):
            return None, ""
        digits, suffix = split_off_unit(raw.text)
        numbers = possible_numbers(digits, self.marks, self.forced)
        if len(numbers) == 2:
            raise Unreadable("ambiguous-number", typed=raw.text, small=numbers[0], large=f"{numbers[1]:.0f}")
        if numbers:
            return numbers[0], suffix
        if keys := notation_keys(raw.text):
            return keys, ""
        raise Unreadable("not-a-number", typed=" ¶ ".join(raw.text[:60].splitlines()))


def read_cells(
    form: Form,
    inputs: Inputs,
    typed: Mapping[Address, RawCell],
    pasted: Mapping[Address, RawCell],
    notation: Notation,
) -> None:
    """Put the cells' values in `inputs`, with an error for each cell that has none."""
    cells = {**pasted, **typed}
    # Choices first: a quantity typed with its unit is checked against the unit chosen for its row.
    for address in sorted(cells, key=lambda address: form.rules[address].numeric):
        raw, rule = cells[address], form.rules[address]
        value: Value
        try:
            value = _value(raw, rule, form, notation, row_unit(form, inputs, address))
        except Unreadable as problem:
            if address not in typed and raw.problem == "error-value":
                continue
            value = Fault(storable(raw.content) if isinstance(raw.content, str) else raw.content)
            is_ambiguous = problem.code == "ambiguous-number" and "." in raw.text
            if is_ambiguous or problem.code == "ambiguous-choice" or raw.unmarked is not None:
                # Written back bare, it would no longer look doubtful, to Excel or to the next fill.
                value = Fault(raw.text.removesuffix(DOUBT) + DOUBT)
            if rule.enterable:
                inputs.entries[address] = value
                if problem.code != "deleted":  # A deleted column has one error, not one a row.
                    inputs.findings.append(Finding("error", problem.code, problem.text, address))
                continue
        if rule.numeric and address in typed and (left := without_marks(raw)).content != raw.content:
            inputs.findings.append(
                finding("note", "marks-ignored", address, typed=raw.text, left=left.text or None)
            )
        if value is not None:
            (inputs.entries if address in typed else inputs.pasted)[address] = value


def notation_of(form: Form, cells: Mapping[Address, RawCell], decimal: str | None) -> Notation:
    texts = (without_marks(raw).content for address, raw in cells.items() if form.rules[address].numeric)
    return Notation(decimal_marks(text for text in texts if isinstance(text, str)), decimal)


def row_unit(form: Form, inputs: Inputs, address: Address) -> str:
    """A cell's unit, as far as the entries tell it before anything is calculated."""
    unit, cell = form.rules[address].unit, address.beside("unit")
    formula = form.rules[cell].formula if cell in form.rules else None
    if isinstance(formula, Ref):
        cell = cell._replace(worksheet=formula.scope)
    chosen = form.row(address).unit or inputs.entries.get(cell)
    if "unit" not in unit:
        return unit
    return unit.replace("unit", chosen) if isinstance(chosen, str) else ""


def _value(raw: RawCell, rule: Rule, form: Form, notation: Notation, unit: str) -> Value:
    if CONFLICT in raw.text and (rule.numeric or rule.choices):
        raise Unreadable("conflict-left", typed=raw.text)
    if not rule.numeric:
        return _text(raw, rule, form)
    number, suffix = notation.number(raw)
    if not isinstance(number, float):
        if number and rule.type == "integer":
            raise Unreadable("not-whole", typed=raw.text)
        return number
    if suffix == "%" and rule.type == "fraction":
        number = float(f"{number / 100:.15g}")
    elif raw.percent and unit == "%":
        number = float(f"{number * 100:.15g}")
    elif suffix and not same_unit(suffix, unit, form):
        if not unit or not (suffix == "%" or as_unit(suffix, form)):
            raise Unreadable("not-a-number", typed=raw.text[:60])
        raise Unreadable("wrong-unit", typed=raw.text, unit=form.catalog.units.label(unit))
    if rule.type == "integer" and not number.is_integer():
        raise Unreadable("not-whole", typed=raw.text)
    if rule.enterable and not rule.allows(number):
        if rule.refusal:
            raise Unreadable("refused", reason=rule.refusal)
        if rule.type == "fraction" and 1 < number <= 100:
            raise Unreadable("percent", typed=number, fraction=number / 100)
        low, high = ("…" if end is None else end for end in (rule.minimum, rule.maximum))
        raise Unreadable("out-of-bounds", typed=number, low=low, high=high)
    return number


def as_unit(text: str, form: Form) -> str:
    try:
        return read_choice(text, form.choices("units"))
    except Unreadable:
        return text if text in (*form.catalog.units.definitions, *form.catalog.units.names) else ""


def same_unit(typed: str, unit: str, form: Form) -> bool:
    units = form.catalog.units
    spellings = {unit, *units.label(unit), unit if "/" in unit else unit.partition(" ")[0]}
    if typed.replace(" ", "").replace("³", "3") in {s.replace(" ", "").replace("³", "3") for s in spellings}:
        return True
    return bool(known := as_unit(typed, form)) and (known == unit or units.ratio(unit, known) == 1)


def _text(raw: RawCell, rule: Rule, form: Form) -> str | None:
    if raw.problem in ("error-value", "no-result", "deleted") and rule.role != "note":
        raise Unreadable(raw.problem, typed=raw.text or raw.formula)
    if is_blank(raw) and not (rule.role == "note" and raw.text):
        return None
    if rule.choices:
        return read_choice(raw.text, form.choices(rule.choices))
    text = storable(raw.text.partition(" = ")[0] if raw.problem == "date" else raw.text)
    if len(text) > MAX_TEXT:
        raise Unreadable("too-long", limit=float(MAX_TEXT))
    if rule.type == "name" and re.search(r"[*?~]", text):
        raise Unreadable("wildcard", typed=text)
    return (normalised(text) if rule.type == "name" else text) or None
