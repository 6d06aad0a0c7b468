"""A fault of our own in one file, which must not stop a job on the others."""

from __future__ import annotations

import os
from pathlib import Path

from worksheet_engine.core.text import LANGUAGES, Text
from worksheet_engine.errors import explained

from ..results.outcome import Outcome
from ..wording.phrases import colon


def unexpected_failure(source: Path, error: Exception) -> Outcome:
    if os.environ.get("WORKSHEETS_TRACEBACK"):
        raise error
    reasons = (f"{source}{colon(lang)} {explained(error, lang)}" for lang in LANGUAGES)
    return Outcome.failed(source, Text(*reasons))
