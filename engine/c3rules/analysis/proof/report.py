"""What `check` finds."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from c3rules.analysis.proof.cases import Failure, load_cases
from c3rules.rulebook.library import Rulebook
from c3rules.rulebook.version import Version


@dataclass(frozen=True)
class VersionReport:
    version: str
    cases: dict[str, int]
    """How many golden cases it has, by origin."""
    failures: list[Failure]


@dataclass(frozen=True)
class CheckReport:
    versions: list[VersionReport]

    @property
    def passed(self) -> bool:
        return not any(report.failures for report in self.versions)

    def as_json(self) -> dict[str, Any]:
        return {
            "passed": self.passed,
            "versions": [
                {
                    "version": report.version,
                    "cases": report.cases,
                    "failures": [vars(f) | {"place": str(f.place)} for f in report.failures],
                }
                for report in self.versions
            ],
        }


def check(book: Rulebook, versions: Sequence[Version]) -> CheckReport:
    cases = load_cases(book)
    reports = []
    for version in versions:
        own = [case for case in cases if case.version.id == version.id]
        failures = [failure for case in own for failure in case.failures(case.start())]
        reports.append(VersionReport(version.id, dict(Counter(c.origin for c in own)), failures))
    return CheckReport(reports)
