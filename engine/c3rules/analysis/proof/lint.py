"""Faults in a draft that do not stop it from loading."""

from __future__ import annotations

from collections.abc import Iterator

from c3rules.analysis.liveness import idle_changes
from c3rules.core.arrays import Array, short
from c3rules.core.errors import Problem, listed
from c3rules.plan.inputs import weights_fault
from c3rules.rulebook.definitions import Input, Parameter
from c3rules.rulebook.version import Version


def lint(version: Version) -> list[Problem]:
    found = idle_changes(version)
    for definition in version.definitions.values():
        if not definition.source and not isinstance(definition, Input):
            mend = "Add source: {document: ..., at: ...}."
            found.append(Problem(f"{definition.name} has no citation.", mend, definition.place))
        if isinstance(definition, Parameter):
            if definition.name not in version.read_by and definition.name not in version.bears_on:
                mend = "Use it in a formula, or remove it."
                found.append(
                    Problem(
                        f"Nothing reads the parameter {definition.name}.", mend, definition.place
                    )
                )
            found += _table_faults(definition, version)
    return found


def _table_faults(parameter: Parameter, version: Version) -> Iterator[Problem]:
    if fault := weights_fault(parameter):
        yield Problem(fault, "Correct the weights.", parameter.place)
    for axis, labels in parameter.value.axes.items() if isinstance(parameter.value, Array) else ():
        numbered = labels.dtype.kind == "i" and not version.axes[axis].bands
        if numbered and (after := [int(n) + 1 for n in labels[:-1] if n + 1 not in labels]):
            message = f"{parameter.name} has a gap: it leaves out {short(axis)} {listed(after)}."
            yield Problem(message, "List it, with 0 if that is meant.", parameter.place)
