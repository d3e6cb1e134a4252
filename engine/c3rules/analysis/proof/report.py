"""What `check` finds."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from os import PathLike
from typing import Any

from c3rules.analysis.claims.stated import Trial, all_trials
from c3rules.analysis.proof import mutation as mutations
from c3rules.analysis.proof.cases import Case, Failure, load_cases
from c3rules.analysis.proof.coverage import Coverage, coverage
from c3rules.analysis.proof.lint import lint
from c3rules.backends.calculation import Calculation
from c3rules.core.display import Displayed
from c3rules.core.errors import Problem
from c3rules.core.progress import Progress
from c3rules.rulebook.library import Rulebook
from c3rules.rulebook.typecheck import Unsound
from c3rules.rulebook.version import Version


@dataclass(frozen=True)
class VersionReport:
    version: str
    cases: dict[str, int]
    """How many golden cases it has, by origin."""
    failures: list[Failure]
    coverage: Coverage


@dataclass(frozen=True, repr=False)
class CheckReport(Displayed):
    lint: list[Problem]
    versions: list[VersionReport] = field(default_factory=list)
    mutation: mutations.Mutation | None = None
    claims: dict[str, list[Trial]] = field(default_factory=dict)
    """By version, if they were asked for."""

    @property
    def passed(self) -> bool:
        survivors = self.mutation.survivors if self.mutation else []
        failed = any(report.failures for report in self.versions)
        failed |= any(one.is_newly_broken for own in self.claims.values() for one in own)
        return not self.lint and not failed and all(one.reason for one in survivors)

    def as_json(self) -> dict[str, Any]:
        return {
            "passed": self.passed,
            "lint": [vars(problem) | {"place": str(problem.place)} for problem in self.lint],
            "versions": [
                {
                    "version": report.version,
                    "cases": report.cases,
                    "failures": [vars(f) | {"place": str(f.place)} for f in report.failures],
                    "coverage": {"share": report.coverage.share} | asdict(report.coverage),
                }
                for report in self.versions
            ],
            "mutation": self.mutation and asdict(self.mutation),
            "claims": {id: [one.as_json() for one in own] for id, own in self.claims.items()},
        }


def check(
    book: Rulebook,
    references: Sequence[str | PathLike[str]],
    mutate: bool,
    progress: Progress,
    prove: bool = False,
) -> CheckReport:
    try:
        versions = [book.version(reference) for reference in references] or list(book.versions)
    except Unsound as error:
        return CheckReport(list(error.problems))
    problems = list(dict.fromkeys(problem for version in versions for problem in lint(version)))
    cases = load_cases(book, versions)
    started = [(case, case.start()) for case in cases]
    reports = [_report(version, started) for version in versions]
    claims = all_trials(versions, book) if prove else {}
    if not mutate or any(report.failures for report in reports):
        return CheckReport(problems, reports, None, claims)
    folder = book.folder / "golden_cases"
    return CheckReport(
        problems, reports, mutations.mutate(versions, started, folder, progress), claims
    )


def _report(version: Version, started: Sequence[tuple[Case, Calculation]]) -> VersionReport:
    own = [(case, calculation) for case, calculation in started if case.version.id == version.id]
    failures = [failure for case, calculation in own for failure in case.failures(calculation)]
    expected = [
        calculation.evaluate(entry.name) for case, calculation in own for entry in case.expected
    ]
    origins = Counter[str](case.origin for case, _ in own)
    return VersionReport(version.id, dict(origins), failures, coverage(version, expected))
