"""The labels of a value that does not vary along an axis, found without working out any branch."""

from __future__ import annotations

import numpy as np

from c3rules.backends.interpreter.operations import arguments, is_branch, routes
from c3rules.backends.interpreter.results import Evaluator, Result, Unlabelled, split
from c3rules.core.arrays import Array, Data, Misaligned, broadcast, same_labels, short
from c3rules.plan.inference import is_array
from c3rules.plan.nodes import Apply, Node, Select


def find_labels(evaluator: Evaluator, node: Node, axis: str) -> Data:
    """They are those of its sources. Where it has several, they must agree."""
    found: Data | None = None
    origins, noun = _origins(evaluator, node, axis), short(axis)
    for origin in origins:
        labels = _own_labels(evaluator, origin, axis)
        if found is not None and labels is not None and not same_labels(found, labels):
            raise Misaligned(
                f"The branch taken does not vary by {noun}, and the others differ in its labels.",
                f"Give every branch the same {noun} labels.",
            )
        found = labels if found is None else found
    if found is None:
        error = Unlabelled(f"Nothing says which {noun}s there are.", f"Give an array by {noun}.")
        error.sources = origins
        raise error
    return found


def _origins(evaluator: Evaluator, root: Node, axis: str) -> list[Node]:
    found, seen, waiting = [], set[Node](), [root]
    while waiting:
        if (node := waiting.pop()) not in seen:
            seen.add(node)
            if sources := _taken(evaluator, node, axis) or node.label_sources(axis):
                waiting += reversed(sources)
            else:
                found.append(node)
    return found


def _taken(evaluator: Evaluator, node: Node, axis: str) -> list[Node]:
    """Where single conditions choose a branch that has the axis, only that branch counts."""
    if not isinstance(node, Select) or any(is_array(c.axes) for c in node.operands[:-1:2]):
        return []
    taken = [node.operands[i] for i in routes(evaluator, node)[0] if is_branch(node, i)]
    return taken if all(axis in branch.axes for branch in taken) else []


def _own_labels(evaluator: Evaluator, origin: Node, axis: str) -> Data | None:
    value = (
        _on_stand_ins(evaluator, origin) if isinstance(origin, Apply) else evaluator.value(origin)
    )
    return getattr(split(value)[0], "axes", {}).get(axis)


def _on_stand_ins(evaluator: Evaluator, node: Apply) -> Result:
    """A function's result where only the operands that can decide its labels are evaluated."""
    deciding = {
        operand
        for operand, use in zip(node.operands, node.uses, strict=True)
        if use.role in ("single", "axis") or (use.role == "key" and use.along)
    }

    def read(operand: Node, along: frozenset[str]) -> Result:
        if operand in deciding:
            return evaluator.read(operand, along)
        return broadcast(0.0, {a: evaluator.labels(operand, a) for a in along}) if along else 0.0

    assert node.function.compute
    try:
        values, undefined = arguments(node, read)
    except Unlabelled:
        return None
    with np.errstate(all="ignore"):
        return node.function.compute(*values) if undefined is False else None


def with_labels(evaluator: Evaluator, node: Node, value: Result, axes: frozenset[str]) -> Result:
    own = value.axes if type(value) is Array else {}
    if value is None or own.keys() >= axes:
        return value
    return broadcast(value, {a: evaluator.labels(node, a) for a in sorted(axes) if a not in own})
