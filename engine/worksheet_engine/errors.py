"""The exceptions that a user can cause. Faults in the data are findings, not exceptions."""


class WorksheetsError(Exception):
    """The job could not be done. The message says where, why, and what to do."""


class DeclarationError(WorksheetsError):
    """A worksheet declaration or a factor table is wrong."""


class FormulaError(WorksheetsError):
    """A formula does not parse, or names something that does not exist."""


class FileError(WorksheetsError):
    """A file cannot be read or written."""


class InputError(WorksheetsError):
    """The request is wrong: an unknown name, or files that do not go together."""


class DataError(WorksheetsError):
    """The job needs sound data, and the data has errors."""


def explained(error: Exception) -> str:
    """What to tell a user of any exception, in place of a traceback."""
    if isinstance(error, WorksheetsError | OSError):
        return str(error)
    return f"an unexpected fault, {error!r}. Save the file again from Excel; if that fails, please report it."
