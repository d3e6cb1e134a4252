"""Tries the claims that a rulebook states, and its invariants, on a version."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from c3rules.analysis.claims.claim import KINDS, Claim, read_claim, the_one_claimed
from c3rules.analysis.claims.proof import Proof
from c3rules.analysis.claims.replay import Counterexample, Replay
from c3rules.core.errors import Error
from c3rules.core.extras import require
from c3rules.core.progress import counting
from c3rules.core.values import Scalar
from c3rules.rulebook.definitions import Parameter
from c3rules.rulebook.index import BreachSchema, ClaimSchema
from c3rules.rulebook.library import Rulebook
from c3rules.rulebook.version import Version, reach

SECONDS = 20.0


def decided(claim: Claim, book: Rulebook, seconds: float = SECONDS) -> Proof:
    require("prove", "z3")
    from c3rules.analysis.claims import prover

    alike = (one for one in book.index.proofs.claims if claim.varied == _varied(one))
    recorded = (replayed(claim, breach, book) for one in alike for breach in one.exceptions)
    return prover.decided(claim, book, seconds, filter(None, recorded))


def _varied(stated: ClaimSchema) -> str | None:
    return stated.never_falls_with or stated.never_rises_with or stated.no_jump_in


@dataclass(frozen=True)
class Trial:
    title: str
    proof: Proof
    under_parent: str | None = None
    """The verdict under the version that this one extends, where the claim does not hold here."""
    recorded: str = ""
    """Why the regulation is known to break it."""
    only_warns: bool = False
    """Whether it is an invariant that a filing may break, and be warned of."""

    @property
    def is_newly_broken(self) -> bool:
        """An unknown counts where the parent's claim was proved, since it is no proof."""
        if self.proof.verdict == "holds" or self.recorded:
            return False
        if self.under_parent is None:
            return self.proof.verdict == "fails" and not self.only_warns
        return self.under_parent == "holds"

    def as_json(self) -> dict[str, Any]:
        about = {"title": self.title, "under_parent": self.under_parent, "recorded": self.recorded}
        return about | {"newly_broken": self.is_newly_broken} | self.proof.as_json()


def stated_claim(stated: ClaimSchema, version: Version, book: Rulebook) -> Claim | None:
    """None, where the version lacks a name in it."""
    kind, target = the_one_claimed({kind: getattr(stated, kind) for kind in KINDS})
    names = [stated.rule, *[str(target)] * (str(target) in book.declared)]
    if not all(name in version.definitions for name in names):
        return None
    claim = read_claim(version, stated.rule, kind, target, stated.assume, book)
    behind = reach([stated.rule], version.reads) - {claim.varied}
    settings = {n: value for n, value in values_for_open_parameters(version).items() if n in behind}
    return replace(claim, settings=settings)


def values_for_open_parameters(version: Version) -> dict[str, Scalar]:
    """The rulebook's ordinary value for each one that the version leaves open."""
    return {
        name: found.domain.read(name, written)
        for name, written in version.index.proofs.ordinary.items()
        if isinstance(found := version.definitions.get(name), Parameter) and found.is_open
    }


def replayed(claim: Claim, breach: BreachSchema, book: Rulebook) -> Counterexample | None:
    """A recorded company, if it still refutes the claim."""
    replay, company = Replay(claim, book), breach.company
    if not breach.between or not claim.varied:
        return replay.refuted(company)
    varied = claim.subject.version.definitions[claim.varied]
    if varied.domain.axes:
        first, moved = (
            {**company, "inputs": {**company["inputs"], varied.name: own}} for own in breach.between
        )
        return replay.refuted(first, moved=moved)
    values = (varied.domain.read(varied.name, own) for own in breach.between)
    return replay.refuted(company, [one for one in values if isinstance(one, Fraction)])


def recorded_breaches(stated: ClaimSchema, book: Rulebook) -> Iterator[tuple[BreachSchema, Proof]]:
    """Each under the first of its versions. It needs no solver."""
    for breach in stated.exceptions:
        claim = stated_claim(stated, book.version(breach.versions[0]), book)
        if not claim or not (found := replayed(claim, breach, book)):
            mend = "Mend or remove that exception, under proofs in the rulebook's index."
            raise Error(f"A recorded company no longer refutes '{stated.title}'.", mend)
        yield breach, Proof("fails", [], claim, found)


def _all_claims(version: Version) -> Iterator[tuple[ClaimSchema, bool]]:
    yield from ((one, False) for one in version.index.proofs.claims)
    for one in version.invariants:
        if not one.domain.axes:
            yield (
                ClaimSchema(title=one.title, rule=one.name, same_as="yes"),
                one.severity == "warning",
            )


def all_trials(versions: Sequence[Version], book: Rulebook) -> dict[str, list[Trial]]:
    found: dict[str, list[Trial]] = {version.id: [] for version in versions}
    claims = [(version, *claim) for version in versions for claim in _all_claims(version)]
    with counting("Claims") as progress:
        for done, (version, stated, only_warns) in enumerate(claims, 1):
            if trial := _trial(stated, version, book, only_warns=only_warns):
                found[version.id].append(trial)
            progress(done, len(claims))
    return found


def _trial(
    stated: ClaimSchema, version: Version, book: Rulebook, *, only_warns: bool
) -> Trial | None:
    if not (proof := tried(stated, version, book)):
        return None
    if proof.verdict == "holds":
        return Trial(stated.title, proof)
    is_shipped = version.file in (one.file for one in book.versions)
    whys = (one.why for one in stated.exceptions if is_shipped and version.id in one.versions)
    recorded = next(whys, "")
    earlier = tried(stated, version.parent, book) if version.parent and not recorded else None
    return Trial(stated.title, proof, earlier.verdict if earlier else None, recorded, only_warns)


def tried(stated: ClaimSchema, version: Version, book: Rulebook) -> Proof | None:
    """A recorded company is tried first, since that is quick."""
    if not (claim := stated_claim(stated, version, book)):
        return None
    lineage = {one.id for one in version.lineage}
    for breach in stated.exceptions:
        if lineage.intersection(breach.versions) and (found := replayed(claim, breach, book)):
            return Proof("fails", [], claim, found)
    require("prove", "z3")
    try:
        return decided(claim, book)
    except Error as error:  # No company has the result.
        return Proof("unknown", [], claim, None, " ".join(str(error).split()))
