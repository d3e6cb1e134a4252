"""A step of a calculation as it stands at one label of some axes, such as one row and one year."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from c3rules.analysis.results import Evaluation
from c3rules.core.arrays import Array, short
from c3rules.core.errors import Error, listed, nearest
from c3rules.core.values import cell
from c3rules.evaluate.blocks import Rows
from c3rules.evaluate.trace import Node, behind
from c3rules.formula.functions import FUNCTIONS
from c3rules.formula.functions.base import Step
from c3rules.formula.tree import walk
from c3rules.rulebook.domain import label
from c3rules.rulebook.version import reach

At = Mapping[str, Any]
"""A label for each of some axes."""


def narrow(evaluation: Evaluation, name: str, written: Mapping[str, object]) -> dict[str, Any]:
    """Read `--at`, and point the evaluation at the one row of any table that it names."""
    version = evaluation.version
    at: dict[str, int | str] = {}
    version.definition(name)
    used = {a for n in reach([name], version.reads) for a in version.definitions[n].domain.axes}
    for key, raw in written.items():
        if not (axes := [axis for axis in sorted(used) if key in (axis, short(axis))]):
            mend = nearest(
                key, map(short, used), f"It has {listed(sorted(set(map(short, used)))) or 'none'}."
            )
            raise Error(f"Nothing behind {name} has an axis {key}.", mend)
        at |= dict.fromkeys(axes, label(raw))
    for axis in sorted(at.keys() & version.tables.keys()):
        if evaluation.scope.block is None and (rows := Rows.of(evaluation.scope, axis)):
            at[axis] = at[axis] if rows.labels.dtype.kind == "i" else str(at[axis])
            if (found := (rows.labels == at[axis]).nonzero()[0]).size:
                evaluation.scope = rows.scope(found[:1], tracing=True)
    return at


def require_labels(root: Node, at: At) -> None:
    """Each label must be on some array behind the result."""
    arrays = [node.value for node in behind([root]) if isinstance(node.value, Array)]
    for noun in dict.fromkeys(map(short, at)):
        own = {axis: wanted for axis, wanted in at.items() if short(axis) == noun}
        if not any(
            (a.axes[axis] == own[axis]).any() for a in arrays for axis in own.keys() & a.axes
        ):
            wanted = next(iter(own.values()))
            raise Error(f"There is no {noun} {wanted} behind {root.name}.", "Check the label.")


def focused(node: Node, at: At) -> Node:
    if not at:
        return node
    source = node
    if node.periods and isinstance(node.value, Array):
        axis, labels = next(iter(node.value.axes.items()))
        if axis in at and at[axis] in labels:
            source = node.periods[labels.tolist().index(at[axis])]
    steps = [_step(step, at) for step in source.steps]
    untaken = {
        id(inner)
        for step in steps
        for part, value in zip(step.call.arguments, step.arguments, strict=True)
        if value is None
        for inner in walk(part)
    }
    return replace(
        node,
        value=cell(node.value, at),
        parts={
            key: replace(used, value=cell(used.value, at)) for key, used in source.parts.items()
        },
        steps=[step for step in steps if id(step.call) not in untaken],
    )


def _step(step: Step, at: At) -> Step:
    if not FUNCTIONS[step.call.function].sides:
        return replace(step, result=cell(step.result, at))
    arguments = [cell(argument, at) for argument in step.arguments]
    conditions = arguments[:-1:2]
    if step.call.function == "If" and Array not in map(type, conditions):
        taken = 2 * conditions.index(True) + 1 if True in conditions else len(arguments) - 1
        for index in range(len(arguments)):
            if index > taken or (index % 2 and index != taken):
                arguments[index] = None
    return Step(step.call, arguments, cell(step.result, at))
