"""The fuels of a category that lists none: what its parent has of each group, less the other categories."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from worksheet_engine.core.findings import Finding
from worksheet_engine.core.text import Text, join
from worksheet_engine.core.values import Keys, number_or_zero
from worksheet_engine.declaration.model import Choices

from ..layout import finding, import_phrase
from .published_totals import both_figures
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
    is_withheld,
    sectoral_layout,
)
from .sectoral_nesting import Burnt, Node, adds_up, total_of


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
    parents = [name for name in trees if name not in counted and trees[name].has_own_numbers]
    sectors = dict(_sectors_above_their_categories(trees, counted, categories, waiting))
    findings = [_not_broken_down(name, head, counted, categories) for name, head in sectors.items()]
    waiting |= sectors
    counted |= {name: [] for name in sectors}
    for parent in sorted(parents, key=len, reverse=True):
        lacking = {name: line for name, line in waiting.items() if parent in categories.lineage(name)}
        left = list(_left_over(trees[parent].fuels, beneath(parent, counted, categories))) if lacking else []
        if not left:
            continue
        gaps = {name: _gap(trees[name], beneath(name, counted, categories)) for name in lacking}
        gaps = _with_withheld(gaps, left)
        is_shared = len(lacking) > 1 and len(left) > 1
        for name, line in lacking.items():
            counted[name] += [_share(burnt, gaps[name], list(gaps.values())) for burnt in left]
            level, code = ("warning", "fuels-shared-out") if is_shared else ("note", "fuels-from-parent")
            if name != parent:
                findings.append(finding(level, code, place_of(line), label=line.label, parent=parent))
            del waiting[name]
    layout = sectoral_layout()
    group = layout["unknown-group"]
    for name, line in waiting.items():
        gap = replace(line, figures=_gap(trees[name], beneath(name, counted, categories)), has_factors=False)
        counted[name].append(Burnt(gap, layout["groups"][group]["fuel"], group, is_guess=True))
    # A category with only notation keys needs a row to keep them.
    for name, fuels in counted.items():
        if not fuels and (head := trees[name].head) and not head.is_blank:
            fuels.append(Burnt(head, layout["groups"][group]["fuel"], group))
    return findings


def row_category(name: str) -> str:
    """The category whose rows take the fuels of this one."""
    return str(sectoral_layout()["catch-all"].get(name, name))


def _sectors_above_their_categories(
    trees: Mapping[str, Node], counted: Mapping[str, list[Burnt]], categories: Choices, waiting: Iterable[str]
) -> Iterator[tuple[str, Line]]:
    """Those with fuel that is in none of their categories, as opposed to a total that is wrong."""
    for name, tree in trees.items():
        head = tree.head
        if name in counted or categories.parents.get(name) != sectoral_layout()["root"] or not head:
            continue
        listed = beneath(name, counted, categories)
        if adds_up(head, listed) or any(name in categories.lineage(other) for other in waiting):
            continue
        own = (other for other in counted if name in categories.lineage(other))
        heads = ((trees[other].head, counted[other]) for other in own)
        are_sound = all(adds_up(line, fuels) for line, fuels in heads if line)
        is_borne_out = (
            adds_up(head, tree.fuels)
            if tree.has_own_numbers
            else not any(burnt.line.has_numbers for burnt in listed)
        )
        left = [_gap(tree, listed), *(burnt.line.figures for burnt in _left_over(tree.fuels, listed))]
        is_more = all(number_or_zero(figures[measure]) >= 0 for figures in left for measure in MEASURES)
        if are_sound and is_borne_out and is_more:
            yield name, head


def _not_broken_down(
    name: str, head: Line, counted: Mapping[str, list[Burnt]], categories: Choices
) -> Finding:
    listed = beneath(name, counted, categories)
    figures = differences(
        {measure: (head.figures[measure], total_of(listed, measure)) for measure in MEASURES}
    )
    return finding(
        "warning",
        "not-broken-down",
        place_of(head),
        label=name,
        figures=join(figures, "; "),
        to=row_category(name),
    )


def differences(pairs: Mapping[str, tuple[Figure, Figure]]) -> list[Text]:
    """Both figures of each measure whose published one is not the computed one."""
    return [
        import_phrase("published-figure", column=measure, **both_figures(published, computed or 0.0))
        for measure, (published, computed) in pairs.items()
        if published is not None and not is_withheld(published) and not agree(published, computed)
    ]


def _with_withheld(gaps: Mapping[str, Figures], left: Sequence[Burnt]) -> dict[str, Figures]:
    """The categories that withhold a figure have equal parts of what the others do not account for."""
    filled = {name: dict(gap) for name, gap in gaps.items()}
    for measure in MEASURES:
        withheld = [name for name, gap in gaps.items() if is_withheld(gap[measure])]
        rest = _less(total_of(left, measure), added(gap[measure] for gap in gaps.values()))
        for name in withheld:
            filled[name][measure] = max(number_or_zero(rest), 0.0) / len(withheld)
    return filled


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
        # Where a line withholds its consumption, what is left of the group's is not known.
        is_hidden = any(other.line.hides_activity for other in listed if other.group == group)
        if is_hidden or not figures[ACTIVITY]:
            figures[ACTIVITY] = None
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
