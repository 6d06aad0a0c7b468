"""A comparison of two workbooks, in each of the forms that `diff` writes."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from worksheet_engine.analysis.compare.changes import CONSEQUENCE, Change, Comparison, Move, Total
from worksheet_engine.core.text import chosen_language
from worksheet_engine.core.values import plain_value
from worksheet_engine.errors import InputError

from ..paths.backups import save_text, save_workbook
from ..paths.output_names import refuse_overwriting, workbook_name
from ..paths.reader import BookReader, StrPath
from ..results.csv_and_json import as_csv
from ..results.diff_text import diff_text
from ..results.messages import alerts, message, refuse_errors
from ..results.records import Record
from ..wording.phrases import refusal

if TYPE_CHECKING:
    import pandas

_ADDRESS_COLUMNS = ("worksheet", "row", "column")
_MOVE_COLUMNS = ("old", "new", "difference", "percent")
COLUMNS = (*_ADDRESS_COLUMNS, "origin", *_MOVE_COLUMNS)
FORMATS = ("text", "csv", "json", "xlsx", "html")


def format_of(output: StrPath | None) -> str:
    ending = Path(output or "").suffix.lower().lstrip(".")
    if ending in ("pdf", "xls", "xlsm", "ods", "doc", "docx"):
        raise InputError(refusal("comparison-ending", file=str(output)))
    if ending == "htm":
        return "html"
    return ending if ending in FORMATS else "text"


def compare_files(
    old: StrPath,
    new: StrPath,
    reader: BookReader,
    rtol: float,
    atol: float,
    year: int | None,
    lang: str | None = None,
) -> Diff:
    lang = lang and chosen_language(lang)
    if not (rtol >= 0 and atol >= 0):
        raise InputError(refusal("tolerance"))
    books = reader.one(old, year), reader.one(new, year)
    refuse_errors(books, "compared")
    return Diff(Comparison(*books, rtol, atol), lang, reader.user_lang)


def _move_fields(move: Move) -> Record:
    return {
        "old": plain_value(move.old),
        "new": plain_value(move.new),
        "difference": move.difference,
        "percent": move.percent,
    }


class Diff:
    """True if the workbooks differ. Printed, it is the text form.

    `findings` says where either workbook's screen showed other figures than those compared.
    `lang` is the language of every form but `xlsx`, which is a copy of the new workbook. Without it, the
    text and the findings are in `user_lang`, a page is in the new workbook's language, and data in English.
    """

    def __init__(self, comparison: Comparison, lang: str | None = None, user_lang: str = "en") -> None:
        self._comparison = comparison
        self._lang = lang
        self._text_lang = lang or user_lang
        self._data_lang = lang or "en"
        self.findings = [alert for book in comparison.books for alert in alerts(book, self._text_lang)]

    def __bool__(self) -> bool:
        return bool(self._comparison)

    def __str__(self) -> str:
        return self.text()

    @property
    def changes(self) -> pandas.DataFrame:
        """Every cell that differs: the inputs, then their consequences."""
        import pandas

        records = map(self._change_record, self._comparison.changes)
        return pandas.DataFrame(records, columns=[*COLUMNS, "kind", "unit"])

    @property
    def totals(self) -> pandas.DataFrame:
        import pandas

        records = map(self._total_record, self._comparison.moved)
        return pandas.DataFrame(records, columns=["id", "substance", "scope", "unit", *_MOVE_COLUMNS])

    @property
    def shares(self) -> pandas.DataFrame:
        """Each changed input's share of each total."""
        import pandas

        inputs = map(self._change_record, self._comparison.inputs)
        records = (change | share for change in inputs for share in change["shares"])
        return pandas.DataFrame(records, columns=[*_ADDRESS_COLUMNS, "total", "share", "unit"])

    def _change_record(self, change: Change) -> Record:
        effects = self._comparison.effects(change)
        return {
            **change.address._asdict(),
            "origin": change.origin,
            **_move_fields(change),
            "kind": change.kind,
            "unit": change.unit,
            "about": change.label(self._data_lang),
            "old_cell": str(change.old_place or ""),
            "new_cell": str(change.new_place or ""),
            "shares": [{"total": total.id, "share": share, "unit": total.unit} for total, share in effects],
        }

    def _total_record(self, total: Total) -> Record:
        causes = [
            {"about": label(self._data_lang), "share": share}
            for label, share in self._comparison.causes(total)
        ]
        parts = [
            {"id": part.id, "about": part.label(self._data_lang), "unit": part.unit, **_move_fields(part)}
            for part in total.parts
        ]
        return {
            "id": total.id,
            "about": total.label(self._data_lang),
            "substance": total.substance,
            "scope": total.scope,
            "unit": total.unit,
            **_move_fields(total),
            "causes": causes,
            "parts": parts,
        }

    def text(self, consequences: bool = False) -> str:
        return diff_text(self._comparison, consequences, self._text_lang)

    def render(self, format: str = "text", consequences: bool = False) -> str:
        """Any form but `xlsx`."""
        if format == "text":
            return self.text(consequences)
        if format == "csv":
            return "".join(as_csv(COLUMNS, map(self._change_record, self._comparison.changes)))
        if format == "json":
            return self._json()
        if format == "html":
            from ..pages.comparison import comparison_page

            return comparison_page(self._comparison, self._lang)
        raise InputError(refusal("comparison-not-text", format=format))

    def _json(self) -> str:
        import json

        comparison = self._comparison
        old, new = comparison.books
        changes = [self._change_record(change) for change in comparison.changes]
        document = {
            "old": str(old.path),
            "new": str(new.path),
            "compared": len(comparison.cells),
            "totals": [self._total_record(total) for total in comparison.moved],
            "one_side": [
                {**vars(extra), "label": extra.label(self._data_lang)} for extra in comparison.extras
            ],
            "inputs": [change for change in changes if change["kind"] != CONSEQUENCE],
            "consequences": [change for change in changes if change["kind"] == CONSEQUENCE],
        }
        return json.dumps(document, ensure_ascii=False, indent=1) + "\n"

    def write(self, output: StrPath, format: str | None = None, consequences: bool = False) -> Path:
        """With no `format`, the file's ending gives it."""
        path = Path(output)
        format = format or format_of(output)
        old, new = self._comparison.books
        refuse_overwriting(path, [old.path, new.path])
        if format == "xlsx":
            from worksheet_engine.writing.diff_workbook import comparison_bytes

            notes = save_workbook(workbook_name(path), comparison_bytes(self._comparison), new.form.catalog)
        else:
            notes = save_text(path, [self.render(format, consequences).encode()])
        self.findings += [message(new, note, self._text_lang) for note in notes]
        return path
