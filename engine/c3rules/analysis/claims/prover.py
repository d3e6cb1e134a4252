"""Decides a claim: by a proof for every company, or by one company that refutes it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import Any

import z3

from c3rules.analysis.claims import elections, filings
from c3rules.analysis.claims.claim import Claim
from c3rules.analysis.claims.encoding import Encoding, scopes_of
from c3rules.analysis.claims.granted import taken_for_granted
from c3rules.analysis.claims.proof import Proof, Verdict
from c3rules.analysis.claims.replay import Counterexample, Replay
from c3rules.analysis.claims.search import Clock, models
from c3rules.backends.solver.terms import Term
from c3rules.core.errors import Error, listed
from c3rules.rulebook.definitions import Parameter, Table
from c3rules.rulebook.library import Rulebook

_MARGINS = {"money": (100_000, 1), "ratio": (Fraction(1, 100), Fraction(1, 10**6))}
"""A breach is more telling if it is by over these."""


def decided(claim: Claim, book: Rulebook, seconds: float, known: Iterable[Counterexample]) -> Proof:
    """It is tried for a company that makes no election, and then for each that it may make.

    An election for which it cannot be decided is listed as one that the company does not make.
    """
    plain = Prover(claim, book, clock := Clock(seconds))
    offers = elections.offered(plain.every_company)
    proof, undecided = plain.proof(known), set[str]()
    if proof.verdict != "holds":
        return proof
    for made in elections.combinations(offers):
        if clock.has_run_out:
            undecided = set(offers)
            break
        own = Prover(replace(claim, elections=made), book, clock).refutation()
        if own and own.verdict == "fails":
            return own
        undecided.update(made if own else ())
    return replace(proof, assumes=list(taken_for_granted(plain.every_company, undecided)))


class Prover:
    def __init__(self, claim: Claim, book: Rulebook, clock: Clock) -> None:
        self.claim, self.clock, self.replay = claim, clock, Replay(claim, book)
        self.scopes = scopes_of(claim)
        self.every_company = Encoding(claim, self.scopes, is_particular=False)

    def _companies(self) -> Iterator[Encoding]:
        """With the usual number of scenarios, and then with any other that a version allows or
        an assumption speaks of."""
        axes = self.scopes[0].version.index.sizes
        counts = [size for scope in self.scopes for axis in axes for size in scope.sizes(axis)[1:]]
        for condition in (text for text in self.claim.conditions if "count" in text):
            named = (
                int(digits) for digits in re.findall(r"(?<![\w.])\d{1,4}(?![\w.%])", condition)
            )
            counts += (count + more for count in named for more in (0, 1, -1) if count + more > 0)
        for count in dict.fromkeys([None, *counts]):
            if not count or not self.clock.has_run_out:
                yield Encoding(self.claim, self.scopes, is_particular=True, count=count)

    def refutation(self, known: Iterable[Counterexample] = ()) -> Proof | None:
        """None, where no company can refute it. One that is already `known` to do so serves if
        the search finds none."""
        for way_to_fail in (self.every_company.breach, self.every_company.gap):
            if (breach := way_to_fail()) is None or self._is_impossible(breach, exactly=False):
                continue
            if found := self._counterexample() or next(iter(known), None):
                return self._proof("fails", found)
            is_curved = self.every_company.company.curves.are_used
            if not is_curved or not self._is_impossible(breach, exactly=True):
                return self._proof("unknown", reason=self._why_unknown())
        return None

    def proof(self, known: Iterable[Counterexample] = ()) -> Proof:
        if refutation := self.refutation(known):
            return refutation
        witness = self
        if self.claim.kind == "no_jump_in" and self.claim.conditions:  # They may leave one value.
            at_two_values = replace(self.claim, kind="never_falls_with")
            witness = Prover(at_two_values, self.replay.book, self.clock)
        if witness._some_company_counts():
            return self._proof("holds")
        if any(witness._is_impossible(exactly=exactly) for exactly in (False, True)):
            return self._no_company()
        reason = "No company was found that has this result and meets what is assumed."
        return self._proof("unknown", reason=f"{reason} {self._obstacle()}".strip())

    def _proof(
        self, verdict: Verdict, found: Counterexample | None = None, reason: str = ""
    ) -> Proof:
        assumes = list(taken_for_granted(self.every_company, ()))
        return Proof(verdict, assumes, self.claim, found, reason)

    def _is_impossible(self, *outcomes: Term, exactly: bool) -> bool:
        encoding, solver = self.every_company, z3.Solver()
        solver.add(*encoding.company.facts(exactly=exactly), *encoding.premises, *outcomes)
        return bool(self.clock.check(solver, most=self.clock.seconds / 2) == z3.unsat)

    def _points(self, encoding: Encoding, model: Any) -> list[Fraction]:
        figures = encoding.company.figures.values()
        varied = (one for one in figures if one.definition.name == self.claim.varied)
        values = (filings.value_of(one, encoding, model) for one in varied if not one.values.axes)
        return sorted(value for value in values if isinstance(value, Fraction))

    def _counterexample(self) -> Counterexample | None:
        return next(filter(None, map(self._refuting, self._companies())), None)

    def _refuting(self, encoding: Encoding) -> Counterexample | None:
        varied, is_jump = self.claim.varied, self.claim.kind == "no_jump_in"
        margins = _MARGINS.get(self.claim.subject.definition.unit, ())
        outcomes = [encoding.breach(Fraction(by)) for by in (*margins, 0)]
        related = set[str]().union(*encoding.usual_checks().values())
        last_resorts: list[Callable[[], Counterexample | None]] = []
        for number, model in enumerate(models(encoding, self.clock, outcomes)):
            filing, points = filings.filing_of(encoding, model), self._points(encoding, model)
            moved = (
                filings.filing_of(encoding, model, is_moved=True) if varied and not points else None
            )
            # The solver's first company takes no account of how steep a curve is.
            is_rough = not number and encoding.company.curves.are_used
            changes = filings.changes(filing, varied) if is_rough and not is_jump else []
            for change in [dict[str, int](), *changes]:
                first, second = (
                    filings.changed(filing, change),
                    moved and filings.changed(moved, change),
                )
                replay = partial(self.replay.refuted, first, points, second)
                if not related.isdisjoint(change):  # It may set two figures at odds.
                    last_resorts.append(replay)
                elif found := replay():
                    return found
        return next(filter(None, (replay() for replay in last_resorts)), None)

    def _some_company_counts(self) -> bool:
        """What is true of no company at all has not been proved of any."""
        return any(
            self.replay.counts(filings.filing_of(encoding, model), self._points(encoding, model))
            for encoding in self._companies()
            for model in models(encoding, self.clock, [])
        )

    def _no_company(self) -> Proof:
        known = [
            scope.calculation.definition(n) for scope in self.scopes for n in sorted(scope.reached)
        ]
        left_open = [one.name for one in known if isinstance(one, Parameter) and one.is_open]
        tables = [one.name for one in known if isinstance(one, Table)]
        if tables and not self.claim.conditions and not left_open:
            reason = f"It needs a table, which cannot be translated: {listed(tables, 'or')}."
            return self._proof("unknown", reason=reason)
        mend = "Assume less, or mend the conditions so that they can all be true."
        if left_open:
            mend = f"The version leaves {listed(left_open)} open. Choose a value with --set."
        what = "meets these assumptions and has" if self.claim.conditions else "has"
        where = f" at two values of {self.claim.varied}" * bool(self.claim.varied)
        raise Error(f"No company {what} a value for {self.claim.subject.rule}{where}.", mend)

    def _obstacle(self) -> str:
        found = []
        if untranslated := self.every_company.company.untranslated:
            assumed = {name for one in self.claim.subjects for name in one.assumed}
            uses = (
                f"{function} in {'an assumption' if rule in assumed else rule}"
                for function, rule in untranslated.items()
            )
            found.append(f"These functions cannot be translated: {listed(uses, most=4)}.")
        if self.clock.has_cut_short:
            found.append(
                f"The solver met a time limit, in one step or in all {self.clock.seconds:g} "
                "seconds. For one claim, prove --seconds allows more."
            )
        return " ".join(found)

    def _why_unknown(self) -> str:
        return self._obstacle() or (
            "What the solver knows allows a counterexample, but none reproduced in the interpreter."
            " It tries only simple companies. If you suspect another, run its filing."
        )
