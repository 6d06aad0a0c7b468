"""Checks the rows taken from Table1.A(a) against the totals that it publishes."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from worksheet_engine.core.findings import Finding
from worksheet_engine.core.text import Text, join
from worksheet_engine.declaration.model import Choices

from ..layout import finding, import_phrase
from .published_totals import both_figures
from .sectoral_lines import CO2, MEASURES, Figure, Line, added, agree, is_withheld, sectoral_layout
from .sectoral_nesting import Burnt, Node, adds_up, total_of
from .sectoral_remainders import beneath, of_group, place_of


def prove(
    trees: Mapping[str, Node], counted: Mapping[str, list[Burnt]], categories: Choices
) -> Iterator[Finding]:
    root = sectoral_layout()["root"]
    lineages = (categories.lineage(name)[::-1] for name in counted)
    for name in dict.fromkeys([*trees, *(name for names in lineages if root in names for name in names)]):
        tree = trees.get(name, Node(None))
        fuels = beneath(name, counted, categories)
        if tree.head and not tree.head.is_blank:
            yield from _against_total(name, tree, tree.head, fuels)
        elif any(burnt.line.has_numbers for burnt in fuels):
            yield finding("warning", "no-published-total", name)
        if name in counted:
            yield from _sub_categories(tree)


def _against_total(name: str, tree: Node, head: Line, fuels: Sequence[Burnt]) -> Iterator[Finding]:
    differing = _differing(head, fuels)
    if differing:
        yield finding("warning", "total-differs", place_of(head), label=name, figures=join(differing, "; "))
    memo = sectoral_layout()["memo-group"]
    for group, burnt in {burnt.group: burnt for burnt in tree.fuels}.items():
        if any(own.line is burnt.line for own in fuels):
            continue
        # Where the total differs, so does some group: only the CO2 of biomass is news then.
        measures = MEASURES if not differing else (CO2,) if group == memo else ()
        pairs = {own: (of_group(tree.fuels, group, own), of_group(fuels, group, own)) for own in measures}
        if figures := _phrases(pairs):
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


def _differing(head: Line, fuels: Sequence[Burnt]) -> list[Text]:
    pairs = {measure: (head.figures[measure], total_of(fuels, measure)) for measure in MEASURES}
    if agree(head.figures[CO2], added(burnt.line.figures[CO2] for burnt in fuels)) and not agree(*pairs[CO2]):
        return [*_phrases(pairs), import_phrase("with-biomass")]
    return _phrases(pairs)


def _phrases(pairs: Mapping[str, tuple[Figure, Figure]]) -> list[Text]:
    return [
        import_phrase("published-figure", column=measure, **both_figures(published, computed or 0.0))
        for measure, (published, computed) in pairs.items()
        if published is not None and not is_withheld(published) and not agree(published, computed)
    ]
