"""The fuels of a category that lists none: what its parent has of each group, less the other categories."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from worksheet_engine.core.findings import Finding
from worksheet_engine.core.values import Keys, number_or_zero
from worksheet_engine.declaration.model import Choices

from ..layout import finding
from .sectoral_lines import (
    ACTIVITY,
    CAPTURED,
    CO2,
    MEASURES,
    Figure,
    Figures,
    Line,
    added,
    agree,
    sectoral_layout,
)
from .sectoral_nesting import Burnt, Node, total_of


def place_of(line: Line) -> str:
    return f"{line.tab}:{line.row}"


def beneath(parent: str, counted: Mapping[str, list[Burnt]], categories: Choices) -> list[Burnt]:
    return [burnt for name, fuels in counted.items() if parent in categories.lineage(name) for burnt in fuels]


def of_group(fuels: Sequence[Burnt], group: str, measure: str) -> Figure:
    return added(burnt.line.figures[measure] for burnt in fuels if burnt.group == group)


def add_remainders(
    trees: Mapping[str, Node], counted: dict[str, list[Burnt]], categories: Choices
) -> list[Finding]:
    """Sectors come first, so that what is left of the whole belongs to those with no fuels of their own."""
    waiting = {name: lines[0] for name in counted if (lines := trees[name].undetailed())}
    findings = []
    parents = (name for name in trees if name not in counted and trees[name].has_own_numbers)
    for parent in sorted(parents, key=len, reverse=True):
        lacking = {name: line for name, line in waiting.items() if parent in categories.lineage(name)}
        left = list(_left_over(trees[parent].fuels, beneath(parent, counted, categories))) if lacking else []
        if not left:
            continue
        gaps = {name: _gap(trees[name], counted[name]) for name in lacking}
        is_shared = len(lacking) > 1 and len(left) > 1
        for name, line in lacking.items():
            counted[name] += [_share(burnt, gaps[name], list(gaps.values())) for burnt in left]
            level, code = ("warning", "fuels-shared-out") if is_shared else ("note", "fuels-from-parent")
            findings.append(finding(level, code, place_of(line), label=line.label, parent=parent))
            del waiting[name]
    layout = sectoral_layout()
    group = layout["unknown-group"]
    for name, line in waiting.items():
        gap = replace(line, figures=_gap(trees[name], counted[name]), has_factors=False)
        counted[name].append(Burnt(gap, layout["groups"][group]["fuel"], group, is_guess=True))
    # A category with only notation keys needs a row to keep them.
    for name, fuels in counted.items():
        if not fuels and (head := trees[name].head) and not head.is_blank:
            fuels.append(Burnt(head, layout["groups"][group]["fuel"], group))
    return findings


def _gap(tree: Node, fuels: Sequence[Burnt]) -> Figures:
    """What a category has beyond its listed fuels."""
    heads = [tree.head] if tree.head and tree.head.has_numbers else tree.undetailed()
    listed = fuels if tree.head in heads else []
    stated = {measure: added(head.figures[measure] for head in heads) for measure in MEASURES}
    gaps = {measure: _less(stated[measure], total_of(listed, measure)) for measure in MEASURES}
    return gaps | {CAPTURED: None}


def _less(whole: Figure, part: Figure) -> Figure:
    if not isinstance(whole, float):
        return whole
    return 0.0 if agree(whole, part) else whole - number_or_zero(part)


def _left_over(published: Sequence[Burnt], listed: Sequence[Burnt]) -> Iterator[Burnt]:
    groups = sectoral_layout()["groups"]
    for group, burnt in {burnt.group: burnt for burnt in published}.items():
        figures = {
            measure: _less(of_group(published, group, measure), of_group(listed, group, measure))
            for measure in (*MEASURES, CAPTURED)
        }
        line = replace(burnt.line, figures=figures)
        if line.has_numbers:
            yield Burnt(line, groups[group]["fuel"], group, is_remainder=True)


def _share(burnt: Burnt, gap: Figures, gaps: Sequence[Figures]) -> Burnt:
    """In proportion to what each category lacks, so that both its total and the group's hold."""

    def part(measure: str) -> Figure:
        figure = burnt.line.figures[measure]
        if figure is None or isinstance(figure, Keys):
            return figure
        key = CO2 if measure == CAPTURED else measure
        if key == CO2 and burnt.group == sectoral_layout()["memo-group"]:
            key = ACTIVITY
        whole = sum(number_or_zero(other[key]) for other in gaps)
        return figure * (number_or_zero(gap[key]) / whole if whole else 1 / len(gaps))

    figures = {measure: part(measure) for measure in burnt.line.figures}
    return burnt._replace(line=replace(burnt.line, figures=figures))
