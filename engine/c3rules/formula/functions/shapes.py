"""Working with an axis itself: its labels, a part of it, a new one, or another name for it."""

from __future__ import annotations

from dataclasses import replace
from datetime import date
from fractions import Fraction
from typing import Any

import numpy as np

from c3rules.core.arrays import Array, Data, aligned, joint_axes, short
from c3rules.core.errors import Error
from c3rules.core.values import Value
from c3rules.formula import types
from c3rules.formula.functions.base import ONE, THREE, TWO, Function, along
from c3rules.formula.types import Type


def numbered(value: Value, axis: str) -> Data:
    labels = along(value, axis)[1]
    if labels.dtype.kind != "i":
        raise Error(f"The {short(axis)} labels are not numbers.", "Number them.")
    return labels


def _labels(value: Value, axis: str) -> Array:
    labels = numbered(value, axis)
    return Array({axis: labels}, labels.astype(np.float64))


def _hold_last(value: Value, model: Value, axis: str) -> Array:
    others, _, data = along(value, axis)
    wanted = numbered(model, axis)
    positions = np.searchsorted(numbered(value, axis), wanted, side="right") - 1
    if (positions < 0).any():
        message = f"There is no value for {short(axis)} {wanted[0]} or before it."
        raise Error(message, f"Start both arrays at the same {short(axis)}.")
    return Array({**others, axis: wanted}, data[..., positions])


def _between(value: Value, first: Any, last: Any, axis: str) -> Array:
    others, labels, data = along(value, axis)
    if Array in (type(first), type(last)):
        raise Error("The ends of a range must be single values.", "Give one of each.")
    if not (kept := (numbered(value, axis) >= float(first)) & (labels <= float(last))).any():
        raise Error(f"There is no {short(axis)} from {first} to {last}.", "Give data for them.")
    return Array({**others, axis: labels[kept]}, data[..., kept])


def _stack(axis: str, *pairs: Any) -> Array:
    parts = dict(sorted(zip(pairs[::2], pairs[1::2], strict=True), key=lambda pair: pair[0]))
    others = joint_axes(list(parts.values()))
    data = np.empty([len(parts), *map(len, others.values())])
    for row, part in enumerate(parts.values()):
        data[row] = aligned(part, others) if isinstance(part, Array) else float(part)
    return Array({axis: np.array(list(parts)), **others}, data)


def _stack_type(axis: Type, *pairs: Type) -> Type:
    labels = [types.need(label, "choice").choices for label in pairs[::2]]
    if len(frozenset().union(*labels)) != len(labels) or max(map(len, labels)) > 1:
        raise Error("Each label must be a different word in quotes.", "Correct the labels.")
    result = types.numeric(types.alike(pairs[1::2]))
    return replace(result, axes=result.axes | types.need(axis, "axis").choices)


def _rename(value: Value, axis: str, other: str) -> Array:
    others, labels, data = along(value, axis)
    return Array({**others, other: labels}, data)


def _rename_type(array: Type, axis: Type, other: Type) -> Type:
    axes = array.axes - {types.axis_of(array, axis)} | types.need(other, "axis").choices
    if len(axes) < len(array.axes):
        raise Error("The array already has that axis.", "Declare another.")
    return replace(array, axes=axes)


def _unchanged(array: Type, *rest: Type) -> Type:
    types.axis_of(array, rest[-1])
    return array


def _year_of(day: date) -> Fraction:
    return Fraction(day.year)


FAMILY = (
    Function(
        "labels",
        "labels(a, axis)",
        "The array's labels along an axis, as numbers.",
        TWO,
        lambda array, axis: Type("count", frozenset({types.axis_of(array, axis)})),
        _labels,
    ),
    Function(
        "hold_last",
        "hold_last(a, b, axis)",
        "The values of a at the labels of b, with a's last value held where b runs longer.",
        THREE,
        _unchanged,
        _hold_last,
    ),
    Function(
        "between",
        "between(a, first, last, axis)",
        "The part of the array whose labels are in a range, with both ends.",
        range(4, 5),
        _unchanged,
        _between,
    ),
    Function(
        "stack",
        "stack(axis, 'label', a, ...)",
        "Several values, set along a new axis.",
        range(3, 1000, 2),
        _stack_type,
        _stack,
    ),
    Function(
        "rename",
        "rename(a, axis, other_axis)",
        "The array with one axis under another name, so that it can be paired with itself.",
        THREE,
        _rename_type,
        _rename,
    ),
    Function(
        "year_of",
        "year_of(date)",
        "The calendar year.",
        ONE,
        lambda day: Type("count", types.need(day, "date").axes),
        _year_of,
    ),
)
