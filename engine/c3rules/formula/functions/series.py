"""Results that run along an axis: so far, still to come, and one period before."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from c3rules.core.arrays import Array, aligned, short
from c3rules.core.errors import Error
from c3rules.formula import types
from c3rules.formula.functions.base import AXIS, SINGLE, THREE, TWO, Function, whole
from c3rules.formula.functions.lifting import along
from c3rules.formula.types import Type

MOST_PERIODS = 2_000
_WIDE = 200
"""From this many values in each period, NumPy is faster one period at a time."""


def _running(operation: np.ufunc, *, backward: bool = False) -> Callable[[Array, str], Array]:
    def compute(array: Array, axis: str) -> Array:
        others, labels, data = along(array.by_label(axis), axis)
        data = np.moveaxis(data, -1, 0)
        result = np.empty(data.shape, data.dtype)
        source, target = (data[::-1], result[::-1]) if backward else (data, result)
        if data.size <= _WIDE * len(labels):
            operation.accumulate(source, out=target)
        else:
            target[0] = source[0]
            for period in range(1, len(labels)):
                operation(target[period - 1], source[period], out=target[period])
        axes = {axis: array.axes[axis], **others}
        return Array(axes, aligned(Array({axis: labels, **others}, result), axes))

    return compute


def _sequence(length: Any, axis: str) -> Array:
    if length % 1 or not 1 <= length <= MOST_PERIODS:
        message = (
            f"The count of {short(axis)}s must be one whole number from 1 to {MOST_PERIODS:,}."
        )
        raise Error(message, "Correct it.")
    labels = np.arange(1, int(length) + 1)
    return Array({axis: labels}, labels.astype(np.float64))


def _previous_type(value: Type, periods: Type, initial: Type) -> Type:
    if len(types.need(periods, "count").axes) != 1:
        raise Error("The periods must be an array along one axis.", "Use a rule made by sequence.")
    if value.unit in ("flag", "choice", "date"):
        mend = "Carry a number, such as If(flag, 1, 0), and test that."
        raise Error(f"previous takes a number, and this is {value}.", mend)
    result = types.alike([types.numeric(value), initial])
    return replace(result, axes=result.axes | periods.axes)


def _kept(array: Type, axis: Type) -> Type:
    types.axis_of(array, axis)
    return Type(types.numeric(array).unit, array.axes, array.basis, array.power)


def _along(name: str, summary: str, compute: Callable[..., Any], *units: str) -> Function:
    def typed(array: Type, axis: Type) -> Type:
        return _kept(types.need(array, *units) if units else array, axis)

    return Function(
        name, f"{name}(a, axis)", summary, TWO, typed, compute, reads=(whole(1), AXIS), makes=1
    )


def _sequence_type(length: Type, axis: Type) -> Type:
    types.need(length, "count")
    return Type("count", types.need(axis, "axis").choices)


FAMILY = (
    _along("running_sum", "The total so far, at each label.", _running(np.add)),
    _along("running_product", "The product so far.", _running(np.multiply), "ratio"),
    _along("remaining_sum", "The total from each label on.", _running(np.add, backward=True)),
    _along(
        "remaining_highest", "The greatest from each label on.", _running(np.maximum, backward=True)
    ),
    Function(
        "sequence",
        "sequence(n, axis)",
        "The numbers 1 to n, along an axis.",
        TWO,
        _sequence_type,
        _sequence,
        reads=(SINGLE, AXIS),
        makes=1,
        gives="float",
    ),
    Function(
        "previous",
        "previous(name, periods, initial)",
        "The name's value one period before, and `initial` in the first. It may close a cycle.",
        THREE,
        _previous_type,
        None,
    ),
)
