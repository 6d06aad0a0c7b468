"""The files that a first visit can try."""

from __future__ import annotations

from pathlib import Path

# A wheel has them beside this module: see `force-include` in pyproject.toml. A checkout has them in samples/.
_FOLDERS = (Path(__file__).with_name("sample_files"), Path(__file__).parents[2] / "samples")
_SAMPLES = {
    "fill": {"file": "values/slovenia-2019.csv"},
    "diff": {
        "old": "values/slovenia-2021-submitted-2023.csv",
        "new": "values/slovenia-2021-submitted-2024.csv",
    },
    "import": {"file": "balances/balance-slovenia-2019.csv"},
}
# The phrase that credits each sample.
CREDITS = {"fill": "credit-submission", "diff": "credit-submission", "import": "credit-balance"}


def sample_files(job: str) -> dict[str, Path]:
    """By the field of the form. Empty if the job has no sample."""
    for folder in _FOLDERS:
        files = {field: folder / name for field, name in _SAMPLES.get(job, {}).items()}
        if all(path.is_file() for path in files.values()):
            return files
    return {}
