"""A page as a list of headings, paragraphs, tables and charts. The template escapes every text."""

from __future__ import annotations

from collections.abc import Container, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple, TypeAlias

import jinja2

from worksheet_engine.core.text import Phrases, Text, storable

# A Text or a str. A type checker infers this type for a list that holds both.
Words: TypeAlias = Sequence[str]
page_phrase = Phrases(Path(__file__).with_name("phrases.yaml"))
STYLE_SHEET = Path(__file__).with_name("page.css")


class KeyFigure(NamedTuple):
    """A figure in large type. Unless it `is_given`, `figure` says that there is none and `detail` why."""

    label: Words
    figure: Words
    detail: Words
    is_given: bool = True


class Block(NamedTuple):
    kind: str
    text: str = ""
    svg: str = ""
    narrow_svg: str = ""
    figures: Sequence[KeyFigure] = ()
    rows: list[list[str]] = []  # noqa: RUF012 (never changed)
    numbers: Container[int] = ()
    strong: Container[int] = ()


class Page:
    def __init__(self, lang: str) -> None:
        self.lang = lang
        self.blocks: list[Block] = []

    def _localized(self, text: Words) -> str:
        return storable(text(self.lang) if isinstance(text, Text) else str(text))

    def add(self, kind: str, text: Text | str) -> None:
        """`kind` is `h2`, `h3`, `p`, or a paragraph that stands out: `lead`, `caution` or `alert`."""
        self.blocks.append(Block(kind, self._localized(text)))

    def chart(self, description: Text | str, svg: str, narrow_svg: str = "") -> None:
        """A phone shows `narrow_svg`. Without one, it scrolls the chart sideways."""
        self.blocks.append(Block("chart", self._localized(description), svg, narrow_svg))

    def key_figures(self, figures: Iterable[KeyFigure]) -> None:
        local = self._localized
        texts = [
            KeyFigure(local(label), local(figure), local(detail), is_given)
            for label, figure, detail, is_given in figures
        ]
        self.blocks.append(Block("figures", figures=texts))

    def table(
        self,
        headings: Iterable[Words],
        rows: Iterable[Iterable[Words]],
        numbers: Container[int] = (),
        strong: Container[int] = (),
        folded_under: Words = "",
    ) -> None:
        """`numbers` has the columns that are aligned right, and `strong` the rows that are totals.

        With `folded_under`, the table shows only after a click on those words.
        """
        texts = [list(map(self._localized, row)) for row in (headings, *rows)]
        self.blocks.append(
            Block("table", self._localized(folded_under), rows=texts, numbers=numbers, strong=strong)
        )

    def html(self, title: Text | str) -> str:
        source = Path(__file__).with_name("page.html").read_text(encoding="utf-8")
        template = jinja2.Template(source, autoescape=True, trim_blocks=True)
        style = STYLE_SHEET.read_text(encoding="utf-8")
        return str(
            template.render(title=self._localized(title), lang=self.lang, style=style, blocks=self.blocks)
        )
