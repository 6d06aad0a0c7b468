"""The exceptions that a user can cause. Faults in the data are findings, not exceptions."""

from __future__ import annotations

from collections.abc import Mapping, Sequence


class WorksheetsError(Exception):
    """The job could not be done. The message says where, why, and what to do.

    It is given in English, or as a `Text` in English and French. `str(error)` is always English.
    """

    def __init__(self, message: str | tuple[str, str] = "", *details: object) -> None:
        english, self.french = message if isinstance(message, tuple) else (message, message)
        super().__init__(english, *details)

    def message(self, lang: str) -> str:
        return self.french if lang == "fr" else str(self)


class DeclarationError(WorksheetsError):
    """A worksheet declaration or a factor table is wrong."""


class FormulaError(WorksheetsError):
    """A formula does not parse, or names something that does not exist."""


class FileError(WorksheetsError):
    """A file cannot be read or written."""


class MissingOptionError(FileError):
    """A file does not say something that an option can. `options` has each one, with its choices if known."""

    def __init__(
        self, message: str | tuple[str, str], options: Mapping[str, Sequence[str]] | None = None
    ) -> None:
        super().__init__(message)
        self.options = dict(options or {})


class InputError(WorksheetsError):
    """The request is wrong: an unknown name, or files that do not go together."""


class DataError(WorksheetsError):
    """The job needs sound data, and the data has errors."""


def explained(error: Exception, lang: str = "en") -> str:
    """What to tell a user of any exception, in place of a traceback."""
    if isinstance(error, WorksheetsError):
        return error.message(lang)
    if isinstance(error, OSError):
        return str(error)
    if lang == "fr":
        return (
            f"anomalie imprévue, {error!r}. Enregistrez de nouveau le fichier avec Excel\u00a0; "
            "si cela ne suffit pas, merci de nous la signaler."
        )
    return f"an unexpected fault, {error!r}. Save the file again from Excel; if that fails, please report it."
