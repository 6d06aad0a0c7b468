"""A comparison of two workbooks, in each of the forms that `diff` writes."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from worksheet_engine.analysis.compare.changes import CONSEQUENCE, Change, Comparison, Move, Total
from worksheet_engine.analysis.compare.wording import effect_line, percent, sides, signed
from worksheet_engine.core.text import phrase
from worksheet_engine.core.values import plain_value
from worksheet_engine.errors import InputError

from ..paths.backups import save_text, save_workbook
from ..paths.output_names import refuse_overwriting, workbook_name
from ..paths.reader import BookReader, StrPath
from ..results.csv_and_json import as_csv
from ..results.messages import alerts, message, refuse_errors
from ..results.plain_text import counted, table
from ..results.records import Record

if TYPE_CHECKING:
    import pandas

COLUMNS = ("worksheet", "row", "column", "origin", "old", "new", "difference", "percent")
FORMATS = ("text", "csv", "json", "xlsx", "html")


def format_of(output: StrPath | None) -> str:
    ending = Path(output or "").suffix.lower().lstrip(".")
    if ending in ("pdf", "xls", "xlsm", "ods", "doc", "docx"):
        raise InputError(
            f"{output}: a comparison is written as .txt, .csv, .json, .html or .xlsx; choose one"
        )
    return ending if ending in FORMATS else "html" if ending == "htm" else "text"


def compare_files(
    old: StrPath, new: StrPath, reader: BookReader, rtol: float, atol: float, year: int | None
) -> Diff:
    if not (rtol >= 0 and atol >= 0):
        raise InputError("a tolerance is a number, 0 or more")
    books = reader.one(old, year), reader.one(new, year)
    refuse_errors(books, "compared")
    return Diff(Comparison(*books, rtol, atol))


def _moved(move: Move) -> Record:
    return {
        "old": plain_value(move.old),
        "new": plain_value(move.new),
        "difference": move.difference,
        "percent": move.percent,
    }


class Diff:
    """True if the workbooks differ. Printed, it is the text form.

    `findings` says where either workbook's screen showed other figures than those compared.
    """

    def __init__(self, comparison: Comparison) -> None:
        self._comparison = comparison
        self.findings = [found for book in comparison.books for found in alerts(book)]

    def __bool__(self) -> bool:
        return bool(self._comparison)

    def __str__(self) -> str:
        return self.text()

    @property
    def changes(self) -> pandas.DataFrame:
        """Every cell that differs: the inputs, then their consequences."""
        import pandas

        return pandas.DataFrame(
            map(self._change, self._comparison.changes), columns=[*COLUMNS, "kind", "unit"]
        )

    @property
    def totals(self) -> pandas.DataFrame:
        import pandas

        columns = ["id", "substance", "scope", "unit", *COLUMNS[4:]]
        return pandas.DataFrame(map(self._total, self._comparison.moved), columns=columns)

    @property
    def shares(self) -> pandas.DataFrame:
        """Each changed input's share of each total."""
        import pandas

        inputs = map(self._change, self._comparison.inputs)
        rows = (change | share for change in inputs for share in change["shares"])
        return pandas.DataFrame(rows, columns=[*COLUMNS[:3], "total", "share", "unit"])

    def _change(self, change: Change) -> Record:
        effects = self._comparison.effects(change)
        return (
            change.address._asdict()
            | {"origin": change.origin, **_moved(change), "kind": change.kind, "unit": change.unit}
            | {
                "about": change.label.en,
                "old_cell": str(change.old_place or ""),
                "new_cell": str(change.new_place or ""),
            }
            | {
                "shares": [
                    {"total": total.id, "share": share, "unit": total.unit} for total, share in effects
                ]
            }
        )

    def _total(self, total: Total) -> Record:
        named = {"id": total.id, "about": total.label.en, "substance": total.substance, "scope": total.scope}
        causes = [{"about": label.en, "share": share} for label, share in self._comparison.causes(total)]
        parts = [
            {"id": part.id, "about": part.label.en, "unit": part.unit, **_moved(part)} for part in total.parts
        ]
        return named | {"unit": total.unit, **_moved(total), "causes": causes, "parts": parts}

    def text(self, consequences: bool = False) -> str:
        return "\n".join(self._text(consequences)) + "\n"

    def _text(self, consequences: bool) -> Iterator[str]:
        comparison = self._comparison
        old, new = comparison.books
        if not comparison:
            tolerance = f"rtol {comparison.rtol:g}, atol {comparison.atol:g}"
            yield f"No differences between {old.path} and {new.path}."
            yield f"Compared {len(comparison.cells):,} cells ({tolerance}) of: {', '.join(new.form.names)}."
            return
        rows = [["Totals that moved", "old", "new", "difference", "percent", ""]]
        for whole in comparison.moved:
            for total in (whole, *whole.parts):
                label = (
                    f"  {total.substance}, {total.label.en}" if total is whole else f"    {total.label.en}"
                )
                moved = (signed(total.move, "en"), percent(total.percent, "en"))
                rows.append([label, *sides(comparison, total, "en"), *moved, total.unit])
        yield table(rows, range(1, 5)) if comparison.moved else "No total moved."
        if comparison.extras:
            yield "\nOn one side only"
        for extra in comparison.extras:
            what = (
                f"row “{extra.label.en}” of {extra.worksheet}"
                if extra.row
                else f"worksheet {extra.worksheet}"
            )
            yield f"  {what}: {phrase(f'only-{extra.side}').en}"
            yield from (
                f"      {effect_line(comparison, *effect, 'en')}" for effect in comparison.effects(extra)
            )
        if comparison.inputs:
            yield f"\n{counted(len(comparison.inputs), 'changed input')}"
        for change in comparison.inputs:
            yield f"  {change.new_place or change.old_place or ''}  {change.label.en} [{change.address}]"
            yield f"      {phrase(f'kind-{change.kind}').en}: {self._step(change)}"
            yield from (
                f"      {effect_line(comparison, *effect, 'en')}" for effect in comparison.effects(change)
            )
        following = [change for change in comparison.changes if change.kind == CONSEQUENCE]
        if following:
            yield f"\n{counted(len(following), 'consequence')}{'' if consequences else ' (--all lists them)'}"
        yield from (f"  {change.address}: {self._step(change)}" for change in following if consequences)

    def _step(self, change: Change) -> str:
        old, new = (" ".join(side.split()) for side in sides(self._comparison, change, "en"))
        moved = ", ".join(filter(None, (signed(change.difference, "en"), percent(change.percent, "en"))))
        return " ".join(filter(None, (f"{old} → {new}", change.unit, moved and f"({moved})")))

    def render(self, format: str = "text", consequences: bool = False) -> str:
        """Any form but `xlsx`."""
        comparison = self._comparison
        if format == "text":
            return self.text(consequences)
        if format == "csv":
            return "".join(as_csv(COLUMNS, map(self._change, comparison.changes)))
        if format == "html":
            from ..pages.comparison import comparison_page

            return comparison_page(comparison)
        if format != "json":
            raise InputError(
                f"'{format}' is no form of text; choose text, csv, json or html, or write a file"
            )
        import json

        changes = [self._change(change) for change in comparison.changes]
        document = {
            "old": str(comparison.books[0].path),
            "new": str(comparison.books[1].path),
            "compared": len(comparison.cells),
            "totals": [self._total(total) for total in comparison.moved],
            "one_side": [{**vars(extra), "label": extra.label.en} for extra in comparison.extras],
            "inputs": [change for change in changes if change["kind"] != CONSEQUENCE],
            "consequences": [change for change in changes if change["kind"] == CONSEQUENCE],
        }
        return json.dumps(document, ensure_ascii=False, indent=1) + "\n"

    def write(self, output: StrPath, format: str | None = None, consequences: bool = False) -> Path:
        """With no `format`, the file's ending gives it."""
        path, format = Path(output), format or format_of(output)
        refuse_overwriting(path, [book.path for book in self._comparison.books])
        new = self._comparison.books[1]
        if format == "xlsx":
            from worksheet_engine.writing.diff_workbook import comparison_bytes

            notes = save_workbook(workbook_name(path), comparison_bytes(self._comparison), new.form.catalog)
        else:
            notes = save_text(path, [self.render(format, consequences).encode()])
        self.findings += [message(new, note) for note in notes]
        return path
