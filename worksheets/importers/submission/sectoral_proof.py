"""Checks the rows taken from Table1.A(a) against the totals that it publishes."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from worksheet_engine.core.findings import Finding
from worksheet_engine.core.text import Text, join
from worksheet_engine.declaration.model import Choices

from ..layout import finding, import_phrase
from .sectoral_lines import ACTIVITY, CO2, MEASURES, Figure, Line, agree, fits, sectoral_layout
from .sectoral_nesting import Burnt, Node, adds_up, total_of
from .sectoral_remainders import beneath, differences, of_group, place_of

# The published and the computed figure of each measure.
_Pairs = dict[str, tuple[Figure, Figure]]


def prove(
    trees: Mapping[str, Node], counted: Mapping[str, list[Burnt]], categories: Choices
) -> Iterator[Finding]:
    root = sectoral_layout()["root"]
    is_biomass_said = False
    lineages = (categories.lineage(name)[::-1] for name in counted)
    for name in dict.fromkeys([*trees, *(name for names in lineages if root in names for name in names)]):
        tree = trees.get(name, Node(None))
        fuels = beneath(name, counted, categories)
        if tree.head and not tree.head.is_blank:
            # Biomass in the totals is said once, at the top: it is in every total beneath.
            with_biomass = _has_biomass(tree.head, fuels)
            yield from _against_total(name, tree, tree.head, fuels, skip_co2=with_biomass and is_biomass_said)
            is_biomass_said |= with_biomass
        elif any(burnt.line.has_numbers for burnt in fuels):
            yield finding("warning", "no-published-total", name)
        if name in counted:
            yield from _sub_categories(tree)


def _against_total(
    name: str, tree: Node, head: Line, fuels: Sequence[Burnt], skip_co2: bool
) -> Iterator[Finding]:
    differing = _differing(head, fuels, skip_co2)
    if differing:
        yield finding("warning", "total-differs", place_of(head), label=name, figures=join(differing, "; "))
    memo = sectoral_layout()["memo-group"]
    for group, burnt in {burnt.group: burnt for burnt in tree.fuels}.items():
        if any(own.line is burnt.line for own in fuels):
            continue
        # Where the total differs, so does some group: only the CO2 of biomass is news then.
        measures = MEASURES if not differing else (CO2,) if group == memo else ()
        pairs = {own: (of_group(tree.fuels, group, own), of_group(fuels, group, own)) for own in measures}
        members = [own for own in fuels if own.group == group]
        if figures := differences(_unexplained(pairs, members)):
            label = f"{name}, {burnt.line.label}"
            yield finding(
                "warning", "total-differs", place_of(burnt.line), label=label, figures=join(figures, "; ")
            )


def _sub_categories(tree: Node) -> Iterator[Finding]:
    for node in tree.walk():
        if node is tree or not node.head or not node.has_own_numbers or node.is_confidential:
            continue
        if not adds_up(node.head, node.counted()):
            figures = join(_differing(node.head, node.counted()), "; ")
            yield finding(
                "warning", "total-differs", place_of(node.head), label=node.head.label, figures=figures
            )


def _differing(head: Line, fuels: Sequence[Burnt], skip_co2: bool = False) -> list[Text]:
    measures = (measure for measure in MEASURES if not (skip_co2 and measure == CO2))
    pairs = {measure: (head.figures[measure], total_of(fuels, measure)) for measure in measures}
    figures = differences(_unexplained(pairs, fuels))
    return (
        [*figures, import_phrase("with-biomass")] if _has_biomass(head, fuels) and not skip_co2 else figures
    )


def _has_biomass(head: Line, fuels: Sequence[Burnt]) -> bool:
    published = head.figures[CO2]
    return fits(CO2, published, [burnt.line for burnt in fuels]) and not agree(
        published, total_of(fuels, CO2)
    )


def _unexplained(pairs: _Pairs, fuels: Sequence[Burnt]) -> _Pairs:
    """Without a consumption that is larger only because a line hides its own."""
    lines = [burnt.line for burnt in fuels]
    return {
        measure: pair
        for measure, pair in pairs.items()
        if measure != ACTIVITY or not fits(measure, pair[0], lines)
    }
