"""Results that run along an axis: so far, still to come, and one period before."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from c3rules.core.arrays import Array, aligned, joint_axes, short
from c3rules.core.errors import Error
from c3rules.core.values import Value
from c3rules.formula import types
from c3rules.formula.functions.base import THREE, TWO, Function, along
from c3rules.formula.types import Type

MOST_PERIODS = 2_000
_WIDE = 200
"""From this many values in each period, NumPy is faster one period at a time."""


def _running(operation: np.ufunc, *, backward: bool = False) -> Callable[[Value, str], Value]:
    def compute(value: Value, axis: str) -> Value:
        others, labels, data = along(value, axis)
        data = np.moveaxis(data, -1, 0)
        result = np.empty(data.shape, data.dtype)
        source, target = (data[::-1], result[::-1]) if backward else (data, result)
        if data.size < _WIDE * len(labels):
            operation.accumulate(source, out=target)
        else:
            target[0] = source[0]
            for period in range(1, len(labels)):
                operation(target[period - 1], source[period], out=target[period])
        return Array({axis: labels, **others}, result)

    return compute


def _sequence(length: Any, axis: str) -> Array:
    if isinstance(length, Array) or length % 1 or not 1 <= length <= MOST_PERIODS:
        message = (
            f"The count of {short(axis)}s must be one whole number from 1 to {MOST_PERIODS:,}."
        )
        raise Error(message, "Correct it.")
    labels = np.arange(1, int(length) + 1)
    return Array({axis: labels}, labels.astype(np.float64))


def _previous(value: Any, periods: Array, initial: Any) -> Array:
    (axis,) = periods.axes
    axes = {axis: periods.axes[axis]} | joint_axes([periods, value, initial])
    earlier, first = (
        aligned(one, axes, floats=True)
        if isinstance(one, Array)
        else np.full([1] * len(axes), float(one))
        for one in (value, initial)
    )
    result = np.empty([len(labels) for labels in axes.values()])
    result[0], result[1:] = first[0], earlier[:-1] if len(earlier) > 1 else earlier
    return Array(axes, result)


def _previous_type(value: Type, periods: Type, initial: Type) -> Type:
    if len(types.need(periods, "count").axes) != 1:
        raise Error("The periods must be an array along one axis.", "Use a rule made by sequence.")
    result = types.alike([types.numeric(value), initial])
    return replace(result, axes=result.axes | periods.axes)


def _kept(array: Type, axis: Type) -> Type:
    types.axis_of(array, axis)
    return Type(types.numeric(array).unit, array.axes, array.basis, array.power)


def _along(name: str, summary: str, compute: Callable[..., Any], *units: str) -> Function:
    def typed(array: Type, axis: Type) -> Type:
        return _kept(types.need(array, *units) if units else array, axis)

    return Function(name, f"{name}(a, axis)", summary, TWO, typed, compute)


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
    ),
    Function(
        "previous",
        "previous(name, periods, initial)",
        "The name's value one period before, and `initial` in the first. It may close a cycle.",
        THREE,
        _previous_type,
        _previous,
    ),
)
