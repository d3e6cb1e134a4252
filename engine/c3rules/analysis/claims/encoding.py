"""A claim as terms: what a company must meet to count, and what it takes to refute the claim."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from c3rules.analysis.claims.claim import Claim, Subject
from c3rules.backends.solver import terms
from c3rules.backends.solver.company import Company
from c3rules.backends.solver.scope import Scope
from c3rules.backends.solver.terms import Cell, Term, both, either, negation
from c3rules.backends.solver.translator import BETWEEN, Point, Translator
from c3rules.core.values import NUMERIC


def scopes_of(claim: Claim) -> list[Scope]:
    """One for each subject. Two rules of one version share theirs."""

    def scope(subject: Subject, rules: list[str]) -> Scope:
        known = subject.version.definitions
        settings = {name: value for name, value in claim.settings.items() if name in known}
        asked = [*rules, *subject.assumed, *claim.invariants_assumed(subject)]
        return Scope(subject.version, asked, claim.varied, settings, claim.elections)

    if claim.is_across_versions:
        return [scope(one, [one.rule]) for one in claim.subjects]
    return [scope(claim.subject, [one.rule for one in claim.subjects])] * len(claim.subjects)


class Encoding:
    def __init__(
        self, claim: Claim, scopes: list[Scope], *, is_particular: bool, count: int | None = None
    ) -> None:
        self.claim, self.scopes = claim, scopes
        self.company = Company(claim.varied, is_particular, count)
        self.translators: list[Translator] = []
        self.premises: list[Term] = []
        """The company has each result, and meets each condition."""
        self._runs_away = terms.NO
        may_be_a_gap = is_particular and claim.kind == "no_jump_in"
        self.first = self._counted(claim.subject, scopes[0], "first", any_divisor=may_be_a_gap)
        if claim.other:
            self.second = self._counted(claim.other, scopes[1], "first")
        elif claim.kind == "no_jump_in":
            self.second = self._limit()
        elif claim.varied:
            self.second = self._counted(claim.subject, scopes[0], "moved")
        else:
            self.second = self.company.literal(claim.bound)

    def _result(
        self, subject: Subject, scope: Scope, point: Point, *, any_divisor: bool = False
    ) -> Cell:
        translator = Translator(scope, self.company, point, any_divisor=any_divisor)
        self.translators.append(translator)
        result = translator.name(subject.rule).only
        flags = (translator.name(name).only for name in subject.assumed)
        met = [both(flag.defined, flag.value) for flag in flags]
        met += map(translator.passes, self.claim.invariants_assumed(subject))
        return Cell(result.value, both(result.defined, *met))

    def _counted(
        self, subject: Subject, scope: Scope, point: Point, *, any_divisor: bool = False
    ) -> Term:
        result = self._result(subject, scope, point, any_divisor=any_divisor)
        self.premises.append(result.defined)
        return result.value

    def _limit(self) -> Term:
        """What the result tends to. Where a divisor tends to zero, it may tend to anything."""
        subject, scope = self.claim.subject, self.scopes[0]
        if self.translators[0].has_a_moving_divisor:
            self._runs_away = negation(self._result(subject, scope, "limit").defined)
        return self._counted(subject, scope, "limit", any_divisor=True)

    def usual_checks(self) -> dict[str, set[str]]:
        """Each check that only compares its figures and only warns, with those figures."""
        scope, read = self.scopes[0], {one.definition.name for one in self.company.figures.values()}
        known, found = scope.version.definitions, {}
        for name in sorted({check for one in scope.reached for check in known[one].checks}):
            check, reads = known[name], set(scope.version.reads[name])
            figures = {
                n for n in read & reads if known[n].unit in NUMERIC and not known[n].domain.axes
            }
            if getattr(check, "severity", "") == "warning" and len(reads) > 1 and reads == figures:
                found[name] = figures
        return found

    def usual_relations(self) -> Iterator[Term]:
        for name in self.usual_checks():
            yield Translator(self.scopes[0], self.company).passes(name)

    def gap(self) -> Term | None:
        """A divisor is zero between two values that have a result, and a jump may hide there."""
        if self.claim.kind != "no_jump_in" or not self.translators[0].has_a_moving_divisor:
            return None
        result = partial(self._result, self.claim.subject, self.scopes[0])
        varied = partial(
            self.company.values, self.scopes[0].version.definitions[self.claim.varied or ""]
        )
        low, middle, high = varied((), {}), varied(BETWEEN, {}), varied((), {}, is_moved=True)
        return both(
            low.only.value < middle.only.value,
            middle.only.value < high.only.value,
            result("moved").defined,
            result("between", any_divisor=True).defined,
            negation(result("between").defined),
        )

    def breach(self, by_over: Fraction = Fraction(0)) -> Term:
        first, second, kind = self.first, self.second, self.claim.kind
        if self.claim.subject.definition.unit == "flag":
            return first != second
        margin = terms.number(by_over)
        if kind in ("at_least", "never_rises_with"):
            return second - first > margin
        if kind in ("at_most", "never_falls_with"):
            return first - second > margin
        differs = either(second - first > margin, first - second > margin)
        return (
            both(differs, negation(self._runs_away))
            if by_over
            else either(differs, self._runs_away)
        )
