"""Lifts operations on single values to labelled arrays."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

import numpy as np

from c3rules.core.arrays import Array, Axes, Data, aligned, joint_axes
from c3rules.core.choices import code
from c3rules.core.values import Value

_ALONG = "along"
"""Stands for an axis that is read whole, where another argument may have the same axis."""


def made(axes: Axes, data: Any) -> Value:
    """An array, or a single value where no axis is left."""
    if axes:
        return Array(axes, data)
    single: Value = data.item() if isinstance(data, np.ndarray | np.generic) else data
    return Fraction(single) if type(single) is int else single


def is_float(value: object) -> bool:
    return type(value) is float or (type(value) is Array and value.data.dtype.kind == "f")


def operands(values: Sequence[Any]) -> tuple[Axes, list[Any]]:
    """Values as NumPy can combine them. Exact numbers turn to floats only beside a float."""
    arrays = [value for value in values if type(value) is Array]
    axes = arrays[0].axes if arrays else {}
    if any(array.axes is not axes for array in arrays):
        axes = joint_axes(arrays)
    floats = any(map(is_float, values))
    data = []
    for value in values:
        if (kind := type(value)) is Array:
            value = value.in_floats if floats and value.data.dtype == object else value
            value = value.data if value.axes is axes else aligned(value, axes)
        elif kind is str:
            value = code(value)
        elif kind is Fraction and floats:
            value = float(value)
        data.append(value)
    return axes, data


def elementwise(
    on_singles: Callable[..., Any], on_arrays: Callable[..., Any]
) -> Callable[..., Any]:
    """The two forms must agree to the last bit."""

    def compute(*values: Any) -> Any:
        kinds = set(map(type, values))
        if Array in kinds:
            axes, data = operands(values)
            return Array(axes, on_arrays(*data))
        return on_singles(*(map(float, values) if float in kinds else values))

    return compute


def by_kind(
    on_exact: Callable[..., Any], on_floats: Callable[..., Any], arity: int = 1
) -> Callable[..., Any]:
    """A function with one form for an exact number, and one in NumPy for any number of floats."""
    on_each = np.frompyfunc(on_exact, arity, 1)

    def compute(*values: Any) -> Any:
        axes, data = operands(values)
        if any(map(is_float, values)):
            return made(axes, on_floats(*data))
        return Array(axes, on_each(*data)) if axes else on_exact(*data)

    return compute


def along(array: Array, axis: str) -> tuple[dict[str, Data], Data, Data]:
    """The other axes, the labels of `axis`, and the data with `axis` last."""
    others = {name: labels for name, labels in array.axes.items() if name != axis}
    position = list(array.axes).index(axis)
    data = array.data if position == len(others) else np.moveaxis(array.data, position, -1)
    return others, array.axes[axis], data


def pick(table: Array, axis: str, position: Array | int) -> Value:
    """The table's value at each position along `axis`."""
    others, labels, data = along(table, axis)
    if not isinstance(position, Array):
        return made(others, data[..., position])
    axes = joint_axes([Array(others, data), position])
    data = aligned(Array({**others, _ALONG: labels}, data), {**axes, _ALONG: labels})
    return Array(axes, np.take_along_axis(data, aligned(position, axes)[..., None], -1)[..., 0])
