"""What each operation of a plan gives, from the results of its operands."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from math import isfinite
from typing import Any

import numpy as np

from c3rules.backends.interpreter.results import (
    UNDEFINED,
    Evaluator,
    Fault,
    Partial,
    Result,
    as_floats,
    failed,
    joined,
    masked,
    split,
)
from c3rules.core.arrays import Array, TrialsDiverge, aligned, broadcast
from c3rules.core.errors import Error
from c3rules.core.values import cell
from c3rules.formula.functions.arithmetic import bounded
from c3rules.formula.functions.flags import (
    Flags,
    any_along,
    anywhere,
    both,
    either,
    opposite,
    where,
)
from c3rules.formula.functions.lifting import is_float
from c3rules.plan.nodes import Apply, InRange, Node, Previous, Select

Read = Callable[[Node, frozenset[str]], Result]

_each_exact: Any = np.frompyfunc(Fraction, 1, 1)
_each_bounded: Any = np.frompyfunc(bounded, 1, 1)


def arguments(node: Apply, read: Read) -> tuple[list[Any], Flags]:
    """What a function is given, and where its result is undefined because one of those is."""
    values: list[Any] = []
    undefined: Flags = False
    for index, (operand, use) in enumerate(zip(node.operands, node.uses, strict=True)):
        value = read(operand, use.along)
        if type(value) is Partial:
            undefined = either(undefined, any_along(value.undefined, node.read_whole(index)))
            value = value.value
        if use.role == "single" and type(value) is Array:
            value = _single(value)
        values.append(as_floats(value) if use.as_floats else value)
    return values, undefined


def _single(trials: Array) -> Any:
    if (trials.data != trials.data.flat[0]).any():
        raise TrialsDiverge
    return cell(trials, {axis: labels[0] for axis, labels in trials.axes.items()})


def apply(evaluator: Evaluator, node: Apply) -> Result:
    try:
        values, undefined = arguments(node, evaluator.read)
        if undefined is True:
            return UNDEFINED
        return computed(node, undefined, node.function.compute, *values)
    except Error as error:
        return failed(node, error)


def computed(node: Node, undefined: Flags, compute: Any, *values: Any) -> Result:
    """A function's result as its node's kind. It is undefined wherever it is not finite."""
    try:
        with np.errstate(all="ignore"):
            result = compute(*values)
        if node.kind == "exact":
            return masked(_as_exact(result), undefined)
    except (ArithmeticError, LookupError, ValueError):
        return Partial(None, True, Fault(node, opposite(undefined)))
    if node.kind == "float":
        result = as_floats(result)
        if type(result) is not Array:
            if not isfinite(result):
                return Partial(None, True, Fault(node, opposite(undefined)))
        elif not (finite := np.isfinite(result.data)).all():
            wrong = Array(result.axes, ~finite)
            fault = Fault(node, both(wrong, opposite(undefined)))
            return masked(where(wrong, 1.0, result), either(undefined, wrong), fault)
    return masked(result, undefined)


def _as_exact(number: Any) -> Any:
    if type(number) is not Array:
        return bounded(number) if type(number) is Fraction else Fraction(number)
    return Array(number.axes, (_each_exact if is_float(number) else _each_bounded)(number.data))


def routes(evaluator: Evaluator, node: Select) -> tuple[dict[int, Flags], Flags]:
    """The elements that come to each operand, if any do, and those whose way is unknown."""
    found: dict[int, Flags] = {}
    remaining: Flags = True
    unknown: Flags = False
    for index in range(0, len(node.operands) - 1, 2):
        found[index] = remaining
        holds, undefined = split(evaluator.value(node.operands[index]))
        if undefined is not False:
            unknown = either(unknown, both(remaining, undefined))
            if not anywhere(remaining := both(remaining, opposite(undefined))):
                break
        if anywhere(here := both(remaining, holds)):
            found[index + 1] = here
        if not anywhere(remaining := both(remaining, opposite(holds))):
            break
    else:
        found[len(node.operands) - 1] = remaining
    evaluator.reached[node] = sum(1 << index for index in found)
    return found, unknown


def is_branch(node: Node, index: int) -> bool:
    return index % 2 == 1 or index == len(node.operands) - 1


def select(evaluator: Evaluator, node: Select) -> Result:
    """Each element is that of its own branch. A branch that no element takes is not evaluated."""
    result = None
    try:
        found, undefined = routes(evaluator, node)
        for index, here in found.items():
            if is_branch(node, index):
                value, lacking = split(evaluator.value(node.operands[index]))
                undefined = either(undefined, both(here, lacking))
                if value is not None:
                    value = as_floats(value) if node.kind == "float" else value
                    result = _over(here, value) if result is None else where(here, value, result)
        return masked(result, undefined)
    except Error as error:
        return failed(node, error)


def _over(flags: Flags, value: Any) -> Any:
    if not isinstance(flags, Array):
        return value
    value = broadcast(value, flags.axes)
    aligned(flags, value.axes)  # Their labels must be the same.
    return value


def in_range(evaluator: Evaluator, node: InRange) -> Result:
    value, undefined = split(evaluator.value(node.operands[0]))
    if value is None:
        return UNDEFINED
    holds = node.target.domain.holds
    inside: Flags = (
        holds(value)
        if type(value) is not Array
        else Array(
            value.axes,
            holds(value.data) if is_float(value) else np.vectorize(holds, [bool])(value.data),
        )
    )
    outside = both(opposite(inside), opposite(undefined))
    return masked(value, either(undefined, outside), Fault(node, outside))


def shifted(evaluator: Evaluator, node: Previous, earlier: Result) -> Result:
    """Each period has the value of the period before, and the first has the initial value."""
    along = frozenset({node.period})
    periods, undefined = split(evaluator.read(node.operands[1], along))
    if undefined is not False:
        return UNDEFINED
    labels = np.sort(periods.axes[node.period])
    parts = [
        (slice(0, 1), at_periods(evaluator.value(node.operands[2]), node.period, labels, 0, 1))
    ]
    if len(labels) > 1:
        parts.append((slice(1, None), at_periods(earlier, node.period, labels, 0, len(labels) - 1)))
    floats = [(at, transformed(result, as_floats)) for at, result in parts]
    return joined(floats, node.period, labels)


def transformed(result: Result, change: Callable[[Any], Any]) -> Result:
    """A result with the same change made to its value and to where that is undefined."""
    if type(result) is not Partial:
        return change(result)
    return (
        result if result.value is None else masked(change(result.value), change(result.undefined))
    )


def at_periods(result: Result, axis: str, labels: Any, start: int, stop: int) -> Result:
    def cut(value: Any) -> Any:
        if type(value) is not Array or axis not in value.axes:
            return value
        axes = {**value.axes, axis: labels}
        return Array(axes, aligned(value, axes)).take(axis, slice(start, stop))

    return transformed(result, cut)
