"""Times the tests that need no program, and writes tests/slow.txt: those that the quick run leaves out."""

from __future__ import annotations

from pathlib import Path

import pytest

SLOW_LIST = Path(__file__).resolve().parent.parent / "tests" / "slow.txt"
# A test function is slow if its usual case, or all its cases together, take more seconds than these.
_MOST_FOR_A_CASE = 0.3
_MOST_IN_ALL = 2.5


class Timer:
    def __init__(self) -> None:
        self.seconds: dict[str, dict[str, float]] = {}

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        cases = self.seconds.setdefault(report.nodeid.partition("[")[0], {})
        cases[report.nodeid] = cases.get(report.nodeid, 0.0) + report.duration

    def slow(self) -> list[str]:
        totals = {name: sum(cases.values()) for name, cases in self.seconds.items()}
        limits = {
            name: min(_MOST_IN_ALL, _MOST_FOR_A_CASE * len(cases)) for name, cases in self.seconds.items()
        }
        return sorted(name.removeprefix("tests/") for name in totals if totals[name] > limits[name])


def main() -> None:
    timer = Timer()
    if status := pytest.main(["-q", "-n", "auto", "-m", "not needs_program"], plugins=[timer]):
        raise SystemExit(status)
    SLOW_LIST.write_text("".join(f"{name}\n" for name in timer.slow()), encoding="utf-8")


if __name__ == "__main__":
    main()
