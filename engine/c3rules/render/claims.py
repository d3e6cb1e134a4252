"""A claim's verdict in words, and its counterexample in a few lines or as files."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import groupby
from typing import Any

import yaml

from c3rules.analysis.claims.proof import Proof
from c3rules.analysis.claims.replay import Document
from c3rules.analysis.claims.stated import Trial, recorded_breaches
from c3rules.backends.symbolic import literal
from c3rules.core.arrays import short
from c3rules.core.errors import listed
from c3rules.core.values import counted
from c3rules.render.layout import wrapped
from c3rules.rulebook.definitions import Definition
from c3rules.rulebook.index import ClaimSchema
from c3rules.rulebook.library import Rulebook

FIRST_LINE = "A synthetic company, for which this claim fails:"
MOVED = "moved.yaml"
VERDICTS = {
    "holds": "It holds for every company.",
    "fails": "It fails.",
    "unknown": "Unknown: it is neither proved nor refuted.",
}


def _known(proof: Proof) -> dict[str, Definition]:
    return {n: d for one in proof._claim.subjects for n, d in one.version.definitions.items()}


def _figure(definition: Definition, raw: Any) -> str:
    if not isinstance(raw, list):
        return definition.domain.show(definition.domain.read(definition.name, raw))
    if isinstance(raw[0], list):
        return counted(len(raw), short(definition.domain.axes[0]))
    return ", ".join(f"{len(list(own))} at {_figure(definition, one)}" for one, own in groupby(raw))


def _in_full(definition: Definition, value: Fraction) -> str:
    """With every digit, since a flaw may lie between two cents."""
    shown, exactly = definition.domain.show(value), literal(value, definition.unit)
    if not exactly or replace(definition.domain, bounds={}).read(definition.name, shown) == value:
        return shown
    return exactly.text.strip("()")


def figures(filing: Document, known: Mapping[str, Definition]) -> Iterator[str]:
    if "amounts_in" in filing:
        yield f"Amounts are in {filing['amounts_in']}"
    if "valuation_date" in filing:
        yield f"Valuation date: {filing['valuation_date']}"
    for name, raw in filing.get("elections", {}).items():
        yield f"It elects, for {known[name].title}: {_figure(known[name], raw)}"
    for run in (filing, *filing.get("runs", ())):
        when = "; ".join(
            f"{known[n].title}: {_figure(known[n], v)}" for n, v in run.get("when", {}).items()
        )
        for name, raw in run["inputs"].items():
            yield f"{known[name].title}{f' ({when})' * bool(when)}: {_figure(known[name], raw)}"


def company(proof: Proof) -> list[str]:
    """Without the figure that the outcomes vary."""
    if not (found := proof.counterexample):
        return []
    is_set = any(one.at is not None for one in found.outcomes)
    inputs = {n: v for n, v in found.filing["inputs"].items() if not (is_set and n == found.varied)}
    return list(figures({**found.filing, "inputs": inputs}, _known(proof)))


def outcomes(proof: Proof) -> Iterator[str]:
    """What the interpreter gives for the counterexample."""
    if not (found := proof.counterexample):
        return
    known, claim = _known(proof), proof._claim
    names = {one.version.id: one.version.short_name for one in claim.subjects}
    for number, one in enumerate(found.outcomes):
        where = f"Under {names[one.version]}"
        if isinstance(one.at, Fraction) and found.varied:
            where = f"With '{known[found.varied].title}' at {_in_full(known[found.varied], one.at)}"
        elif found.moved_filing:
            before = set(figures(found.filing, known))
            moved = "; ".join(
                text for text in figures(found.moved_filing, known) if text not in before
            )
            where = f"With {moved}" if number else "As it is"
        yield f"{where}, '{known[one.rule].title}' is {known[one.rule].domain.show(one.value)}."
        if one.refusal:
            yield f"A run withholds that figure. {one.refusal}"


def _listed(texts: Sequence[str]) -> Iterator[str]:
    return (line for text in texts for line in wrapped(text, "  - "))


def _counterexample(proof: Proof) -> list[str]:
    own = company(proof)
    lines = (
        ["Take this synthetic company:", *_listed(own)]
        if own
        else ["Take a company that gives no other figure."]
    )
    return [*lines, *(line for text in outcomes(proof) for line in wrapped(text, indent=2))]


def verdict(proof: Proof) -> list[str]:
    lines = [*wrapped(proof.claim, "Claim: ", 2), VERDICTS[proof.verdict], ""]
    if proof.verdict == "holds":
        return [*lines, "This is taken for granted:", *_listed(proof.assumes)]
    return [*lines, *(_counterexample(proof) if proof.counterexample else wrapped(proof.reason))]


def as_files(proof: Proof) -> dict[str, bytes]:
    found = proof.counterexample
    assert found
    texts = [" ".join(text.split()) for text in (proof.claim, *outcomes(proof))]
    heading = [FIRST_LINE]
    heading += (line for text in texts for line in wrapped(text))
    comment = "".join(f"# {line}\n" for line in heading)
    filings = {"filing.yaml": found.filing, MOVED: found.moved_filing}
    return {
        name: (comment + _as_yaml(filing)).encode() for name, filing in filings.items() if filing
    }


class _Dumper(yaml.SafeDumper):
    """It writes a list of figures across the page, and never refers back to one."""

    def ignore_aliases(self, data: object) -> bool:
        return True

    def represent_list(self, data: Any) -> yaml.SequenceNode:
        is_flat = not any(isinstance(one, dict | list) for one in data)
        return self.represent_sequence("tag:yaml.org,2002:seq", data, flow_style=is_flat)


_Dumper.add_representer(list, _Dumper.represent_list)


def _as_yaml(filing: Document) -> str:
    return yaml.dump(dict(filing), Dumper=_Dumper, sort_keys=False, allow_unicode=True)


def standing(trial: Trial) -> str:
    if trial.is_newly_broken:
        return "NEWLY BROKEN" if trial.proof.verdict == "fails" else "NO LONGER PROVED"
    if trial.proof.verdict != "fails":
        return trial.proof.verdict.capitalize()
    if trial.only_warns:
        return "Can warn"
    return (
        "Known exception"
        if trial.recorded
        else "Parent fails too"
        if trial.under_parent == "fails"
        else "Fails"
    )


def worth_showing(found: Sequence[Trial]) -> list[Trial]:
    """The invariants that only warn of a filing's figures are left out, unless newly broken."""
    return [one for one in found if not one.only_warns or one.is_newly_broken]


def trials(version: str, found: Sequence[Trial]) -> list[str]:
    shown = worth_showing(found)
    known = {name: own for one in found for name, own in _known(one.proof).items()}
    settings = {name: v for one in found for name, v in one.proof._claim.settings.items()}
    at = listed(f"{name} at {known[name].domain.show(value)}" for name, value in settings.items())
    lines = ["", *wrapped(f"Claims under {version}{f', with {at}' * bool(at)}:")]
    lines += ["  The rulebook states none about this version's results."] * (not shown)
    lines += (line for one in shown for line in wrapped(one.title, f"  {standing(one):<18}", 20))
    for one in shown:
        if one.is_newly_broken or one.proof.verdict == "unknown":
            lines += ["", *verdict(one.proof)]
    return lines


def with_exceptions(
    stated: Sequence[ClaimSchema], book: Rulebook
) -> dict[str, list[dict[str, Any]]]:
    """For the site: by each claim's title, the companies for which it is known to fail."""
    return {
        claim.title: [
            {
                "versions": [book.version(one).short_name for one in breach.versions],
                "why": breach.why,
                "company": company(proof),
                "outcomes": list(outcomes(proof)),
            }
            for breach, proof in recorded_breaches(claim, book)
        ]
        for claim in stated
    }
