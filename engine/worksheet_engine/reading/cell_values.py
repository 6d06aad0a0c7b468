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
_MAX_CHOICES_LISTED = 15
CONFLICT = " ≠ "
_KEYS_IN_WORDS = Index((key, phrase(f"key-{key}")) for key in NOTATION_KEYS)
DOUBT = " (?)"
_BLANK_TEXT = re.compile(r"[-–—−‐‑‒.…\s]*")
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
_CODE_AND_NAME = re.compile(r"(?P<code>[0-9][\w.]*(?: [0-9A-Za-z]\b\.?)*)[\s:–—-]+(?P<name>\S{3}.*)")
_RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_RAISED = _RAISED_DIGITS + "ᵃᵇᶜᵈᵉ⁽⁾"
_RAISED_MARK = re.compile(rf"(?<=[0-9)%])\s*[{_RAISED}]+|^\s*[{_RAISED}]+")


class Unreadable(Exception):
    """Becomes an error at the cell."""

    def __init__(self, code: str, /, **parts: Text | Value) -> None:
        self.code = code
        self.text = phrase(code, **parts)


def is_blank(raw: RawCell) -> bool:
    if isinstance(raw.content, str):
        return _BLANK_TEXT.fullmatch(normalised(raw.content)) is not None
    return raw.content is None and not raw.problem


def is_number(raw: RawCell) -> bool:
    """Whether a cell looks like a figure, even a doubtful one."""
    if isinstance(raw.content, float):
        return True
    first_line = without_marks(raw).text.partition("\n")[0]
    digits, _ = split_off_unit(first_line)
    return bool(possible_numbers(digits, frozenset()))


def without_marks(raw: RawCell) -> RawCell:
    """A figure without the footnote marks and the struck-out figures beside it."""
    if not isinstance(raw.content, str) or raw.problem:
        return raw
    text = raw.content if raw.unmarked is None else raw.unmarked
    remainder = text if text.isascii() else _RAISED_MARK.sub("\n", text)
    if remainder == raw.content:
        return raw
    # In 10³ the raised figure is a power, and in m³ it is part of the unit.
    is_mark_after_ten = re.search(r"(?<![0-9.,])10\n", remainder) and not re.search(r"10\s", raw.content)
    if is_mark_after_ten and re.search(rf"10[-−0-9{_RAISED_DIGITS}]", raw.content):
        return RawCell(raw.content, raw.formula, "not-a-number")
    if re.search(r"[a-z]\n\s*$", remainder) and raw.content.rstrip().endswith(("m2", "m3")):
        return RawCell(raw.content, raw.formula)
    return RawCell(remainder.strip(), raw.formula)


def notation_keys(text: str) -> Keys | None:
    text = without_footnotes(normalised(text)).upper()
    if key_in_words := _KEYS_IN_WORDS.one(text):
        text = key_in_words
    elif fold(text) == "so":  # French: sans objet.
        text = "NA"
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
    matches = choices.index.all(text) or _by_code(text, choices)
    if len(matches) == 1 and not _is_listed_as_ambiguous(text, choices):
        return matches[0]
    is_ambiguous = bool(matches) or _is_listed_as_ambiguous(text, choices)
    code = "ambiguous-choice" if is_ambiguous else "bad-choice"
    raise Unreadable(code, typed=text, cure=_how_to_choose(text, choices))


def _by_code(text: str, choices: Choices) -> list[str]:
    """For a code and any wording after it, such as `1.A.2.c - Chemical industry`, unless they disagree."""
    coded = _CODE_AND_NAME.fullmatch(text) if choices.parents else None
    if not coded:
        return []
    by_code = choices.index.all(coded["code"])
    by_name = choices.index.all(coded["name"])
    return by_code + [name for name in by_name if name not in by_code] if by_code else []


def _is_listed_as_ambiguous(text: str, choices: Choices) -> bool:
    return fold(text) in map(fold, choices.ambiguous)


def _how_to_choose(text: str, choices: Choices) -> Text:
    # A short list is given whole: the nearest spelling of a unit may be a million times another.
    if len(choices.options) <= _MAX_CHOICES_LISTED:
        labels = [option.label for option in choices.options.values()]
        return phrase("one-of", choices=join(labels))
    nearest = choices.index.one(choices.index.nearest(text))
    hint = phrase("nearest", name=choices.options[nearest].label) if nearest else NO_TEXT
    return join([hint, phrase("invalid-choice")], " ")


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
            small, large = numbers
            raise Unreadable("ambiguous-number", typed=raw.text, small=small, large=f"{large:.0f}")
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
        raw = cells[address]
        rule = form.rules[address]
        value: Value
        try:
            value = _read_value(raw, rule, form, notation, row_unit(form, inputs, address))
        except Unreadable as problem:
            if address not in typed and raw.problem == "error-value":
                continue
            value = _as_fault(raw, problem)
            if rule.enterable:
                inputs.entries[address] = value
                if problem.code != "deleted":  # A deleted column has one error, not one a row.
                    inputs.findings.append(Finding("error", problem.code, problem.text, address))
                continue
        if rule.numeric and address in typed:
            unmarked = without_marks(raw)
            if unmarked.content != raw.content:
                note = finding("note", "marks-ignored", address, typed=raw.text, left=unmarked.text or None)
                inputs.findings.append(note)
        if value is not None:
            destination = inputs.entries if address in typed else inputs.pasted
            destination[address] = value


def _as_fault(raw: RawCell, problem: Unreadable) -> Fault:
    """What is kept of an unreadable cell, to be written back."""
    is_ambiguous_point = problem.code == "ambiguous-number" and "." in raw.text
    if is_ambiguous_point or problem.code == "ambiguous-choice" or raw.unmarked is not None:
        # Without this mark it would no longer look doubtful, to Excel or to the next fill.
        return Fault(raw.text.removesuffix(DOUBT) + DOUBT)
    return Fault(storable(raw.content) if isinstance(raw.content, str) else raw.content)


def notation_of(form: Form, cells: Mapping[Address, RawCell], decimal: str | None) -> Notation:
    texts = (without_marks(raw).content for address, raw in cells.items() if form.rules[address].numeric)
    return Notation(decimal_marks(text for text in texts if isinstance(text, str)), decimal)


def row_unit(form: Form, inputs: Inputs, address: Address) -> str:
    """A cell's unit, as far as the entries tell it before anything is calculated."""
    unit = form.rules[address].unit
    unit_cell = address.beside("unit")
    formula = form.rules[unit_cell].formula if unit_cell in form.rules else None
    if isinstance(formula, Ref):
        unit_cell = unit_cell._replace(worksheet=formula.scope)
    chosen = form.row(address).unit or inputs.entries.get(unit_cell)
    if "unit" not in unit:
        return unit
    return unit.replace("unit", chosen) if isinstance(chosen, str) else ""


def _read_value(raw: RawCell, rule: Rule, form: Form, notation: Notation, unit: str) -> Value:
    if CONFLICT in raw.text and (rule.numeric or rule.choices):
        raise Unreadable("conflict-left", typed=raw.text)
    if not rule.numeric:
        return _read_text(raw, rule, form)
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
        raise _out_of_bounds(number, rule)
    return number


def _out_of_bounds(number: float, rule: Rule) -> Unreadable:
    if rule.refusal:
        return Unreadable("refused", reason=rule.refusal)
    if rule.type == "fraction" and 1 < number <= 100:
        return Unreadable("percent", typed=number, fraction=number / 100)
    low = "…" if rule.minimum is None else rule.minimum
    high = "…" if rule.maximum is None else rule.maximum
    return Unreadable("out-of-bounds", typed=number, low=low, high=high)


def as_unit(text: str, form: Form) -> str:
    try:
        return read_choice(text, form.choices("units"))
    except Unreadable:
        units = form.catalog.units
        return text if text in units.definitions or text in units.names else ""


def same_unit(typed: str, unit: str, form: Form) -> bool:
    units = form.catalog.units
    spellings = {unit, *units.label(unit)}
    if "/" not in unit:
        first_word = unit.partition(" ")[0]
        spellings.add(first_word)
    if _compact_unit(typed) in map(_compact_unit, spellings):
        return True
    typed_unit = as_unit(typed, form)
    if not typed_unit:
        return False
    return typed_unit == unit or units.ratio(unit, typed_unit) == 1


def _compact_unit(spelling: str) -> str:
    return spelling.replace(" ", "").replace("³", "3")


def _read_text(raw: RawCell, rule: Rule, form: Form) -> str | None:
    if raw.problem in ("error-value", "no-result", "deleted") and rule.role != "note":
        raise Unreadable(raw.problem, typed=raw.text or raw.formula)
    if is_blank(raw) and not (rule.role == "note" and raw.text):
        return None
    if rule.choices:
        return read_choice(raw.text, form.choices(rule.choices))
    text = storable(raw.text.partition(" = ")[0] if raw.problem == "date" else raw.text)
    if len(text) > MAX_TEXT:
        raise Unreadable("too-long", limit=float(MAX_TEXT))
    if rule.type == "name":
        if re.search(r"[*?~]", text):
            raise Unreadable("wildcard", typed=text)
        text = normalised(text)
    return text or None
