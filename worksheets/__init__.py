"""Emission inventory worksheets: hand out templates, fill them, compare them.

The functions here do the jobs of the commands of the same names. They neither print nor exit.
"""

from __future__ import annotations

TYPE_CHECKING = False  # The `typing` module would slow `--help`.
if TYPE_CHECKING:
    from worksheet_engine.errors import DataError, DeclarationError, FileError, InputError, WorksheetsError

    from .api import *  # noqa: F403
    from .jobs.diff import Diff
    from .results.messages import Message
    from .results.outcome import Outcome

__version__ = "1.1.0"
__all__ = [  # noqa: F405
    "DataError",
    "DeclarationError",
    "Diff",
    "FileError",
    "InputError",
    "Message",
    "Outcome",
    "WorksheetsError",
    "check",
    "diff",
    "explain",
    "export",
    "fill",
    "import_files",
    "list_worksheets",
    "merge",
    "report",
    "show",
    "summary",
    "template",
]


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module 'worksheets' has no attribute '{name}'")
    from importlib import import_module

    return getattr(
        import_module("worksheet_engine.errors" if name.endswith("Error") else ".api", __name__), name
    )


def __dir__() -> list[str]:
    return __all__
