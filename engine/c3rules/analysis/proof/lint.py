"""Faults in a draft that do not stop it from loading."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from c3rules.analysis.liveness import live_reads
from c3rules.core.arrays import Array, short
from c3rules.core.errors import Problem, listed
from c3rules.evaluate.leaves import weights_fault
from c3rules.rulebook.definitions import Input, Parameter
from c3rules.rulebook.version import Version, reach


def lint(version: Version) -> list[Problem]:
    live = reach(version.reads.keys() - version.read_by.keys(), live_reads(version))
    found: list[Problem] = []
    for definition in version.definitions.values():
        if not definition.source and not isinstance(definition, Input):
            mend = "Add source: {document: ..., at: ...}."
            found.append(Problem(f"{definition.name} has no citation.", mend, definition.place))
        if isinstance(definition, Parameter):
            found += _unread(definition, version, live)
            found += _table_faults(definition)
    return found


def _unread(parameter: Parameter, version: Version, live: frozenset[str]) -> Iterator[Problem]:
    name = parameter.name
    if name not in version.read_by and name not in version.bears_on:
        mend = "Use it in a formula, or remove it."
        yield Problem(f"Nothing reads the parameter {name}.", mend, parameter.place)
    elif name not in live and Path(parameter.place.file).resolve() == version.file:
        yield Problem(
            f"{version.id} sets {name}, and under its other choices nothing reads it.",
            f"It is read only through {listed(version.read_by[name], most=3)}, on a branch that "
            "this version never takes. Change the choice that leads there, or remove it.",
            parameter.place,
        )


def _table_faults(parameter: Parameter) -> Iterator[Problem]:
    if fault := weights_fault(parameter):
        yield Problem(fault, "Correct the weights.", parameter.place)
    if (
        isinstance(table := parameter.value, Array)
        and table.data.size
        and not parameter.domain.labels
    ):
        ((axis, labels),) = table.axes.items()
        after = [int(label) + 1 for label in labels[:-1] if label + 1 not in labels]
        if after:
            message = f"{parameter.name} has a gap: it leaves out {short(axis)} {listed(after)}."
            yield Problem(message, "List it, with 0 if that is meant.", parameter.place)
