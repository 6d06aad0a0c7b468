"""What a user asked for: a job, its files and its options."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

# The fields of each job's form that hold files: those that it needs, and those that it may have.
NEEDED_FILES = {
    "template": ("file",),
    "fill": ("file",),
    "diff": ("old", "new"),
    "import": ("file",),
    "merge": ("file",),
    "report": ("file",),
}
OPTIONAL_FILES = {"import": ("into", "mapping")}
OPTIONS = ("lang", "country", "year", "unit", "region", "decimal", "sectoral", "gwp")
# What the page can ask about one file.
QUESTIONS = ("unit", "country", "year", "decimal")


class Upload(NamedTuple):
    """`name` is the user's own. `answers` are the options that hold for this file alone."""

    field: str
    name: str
    path: Path
    answers: dict[str, str]


@dataclass
class Order:
    """`lang` is that of the page when it was sent. `earlier` is the result whose workbooks it takes.

    A sample has a `credit`, which is the name of a phrase.
    """

    job: str
    lang: str
    options: dict[str, str] = field(default_factory=dict)
    uploads: list[Upload] = field(default_factory=list)
    credit: str = ""
    earlier: str = ""

    def paths(self, field: str = "file") -> list[Path]:
        return [upload.path for upload in self.uploads if upload.field == field]

    def path(self, field: str) -> Path | None:
        return next(iter(self.paths(field)), None)

    def position(self, path: Path | None) -> int | None:
        return next((position for position, upload in enumerate(self.uploads) if upload.path == path), None)

    def groups(self) -> list[tuple[dict[str, str], list[Path]]]:
        """The files that have the same answers, with all their options. Weather may come in several files."""
        paths: dict[frozenset[tuple[str, str]], list[Path]] = {}
        for upload in self.uploads:
            if upload.field == "file":
                paths.setdefault(frozenset(upload.answers.items()), []).append(upload.path)
        return [(self.options | dict(answers), group) for answers, group in paths.items()]
