"""What a function must define, and the lifting of a scalar operation to labelled arrays."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np

from c3rules.core.arrays import Array, Axes, Data, aligned, joint_axes, short
from c3rules.core.choices import code
from c3rules.core.errors import Error
from c3rules.core.values import Value
from c3rules.formula.tree import Call
from c3rules.formula.types import Type

ONE, TWO, THREE, MANY = range(1, 2), range(2, 3), range(3, 4), range(2, 1000)


@dataclass(frozen=True, slots=True)
class Step:
    """One application of a function. An argument that was not needed is None."""

    call: Call
    arguments: Sequence[Any]
    result: Value


@dataclass(frozen=True)
class Sides:
    """The ways that a decision can go."""

    untaken: Callable[[Call], list[str]]
    """What to say of each side if it is never taken."""
    taken: Callable[[Step], list[bool]]


@dataclass(frozen=True)
class Function:
    """An operator or function: its types, its NumPy form, and its printed and SymPy forms."""

    name: str
    usage: str
    summary: str
    arity: range
    types: Callable[..., Type]
    compute: Callable[..., Any] | None
    """None where the evaluator itself decides which arguments to work out."""
    precedence: int = 0
    """Of an operator, how tightly it binds when printed."""
    symbolic: str = ""
    """The name of SymPy's own form, if it has one."""
    undefined: str | Callable[[Step, dict[str, Any]], str] = ""
    """What went wrong where the result is not a finite number, which may depend on the labels."""
    merge: Callable[[Any, Any], Any] | None = None
    """Of a reduction, how its results on two parts of the axis combine."""
    remark: Callable[[Step], str] | None = None
    """What an explanation says of one application."""
    sides: Sides | None = None
    state: Callable[[Step], Any] | None = None
    """Of a function that can jump, something that changes wherever it may."""


def anywhere(flags: Any) -> bool:
    """Whether a flag holds, or any in an array of them."""
    return bool(flags.data.any() if isinstance(flags, Array) else flags)


def made(axes: Axes, data: Any) -> Value:
    """An array, or a scalar where no axis is left."""
    if axes:
        return Array(axes, data)
    scalar: Value = data.item() if isinstance(data, np.ndarray | np.generic) else data
    return Fraction(scalar) if type(scalar) is int else scalar


def inexact(value: object) -> bool:
    return type(value) is float or (type(value) is Array and not value.exact)


def operands(values: Sequence[Any]) -> tuple[Axes, list[Any]]:
    """Values as NumPy can combine them. Exact numbers turn to floats only beside a float."""
    arrays = [value for value in values if type(value) is Array]
    axes = arrays[0].axes if arrays else {}
    if any(array.axes is not axes for array in arrays):
        axes = joint_axes(arrays)
    floats = any(map(inexact, values))
    data = []
    for value in values:
        if (kind := type(value)) is Array:
            convert = floats and value.data.dtype == object
            value = (
                value.data
                if value.axes is axes and not convert
                else aligned(value, axes, floats=convert)
            )
        elif kind is str:
            value = code(value)
        elif kind is Fraction and floats:
            value = value.numerator / value.denominator
        data.append(value)
    return axes, data


def elementwise(
    on_scalars: Callable[..., Any], on_arrays: Callable[..., Any]
) -> Callable[..., Any]:
    def compute(*values: Any) -> Any:
        kinds = set(map(type, values))
        if Array in kinds:
            axes, data = operands(values)
            return Array(axes, on_arrays(*data))
        return on_scalars(*(map(float, values) if float in kinds else values))

    return compute


def along(value: Value, axis: str) -> tuple[dict[str, Data], Data, Data]:
    """The other axes, the labels of `axis`, and the data with `axis` last."""
    if not isinstance(value, Array) or axis not in value.axes:
        raise Error(
            f"Expected an array by {short(axis)}, and the branch taken does not vary by it.",
            f"Make each branch an array by {short(axis)}, or move the condition outside.",
        )
    others = {name: labels for name, labels in value.axes.items() if name != axis}
    position = list(value.axes).index(axis)
    data = value.data if position == len(others) else np.moveaxis(value.data, position, -1)
    return others, value.axes[axis], data


def pick(table: Array, axis: str, position: Array | int) -> Value:
    """The table's value at each position along `axis`."""
    others, labels, data = along(table, axis)
    if not isinstance(position, Array):
        return made(others, data[..., position])
    axes = joint_axes([Array(others, data), position])
    data = aligned(table, {**axes, axis: labels})
    return Array(axes, np.take_along_axis(data, aligned(position, axes)[..., None], -1)[..., 0])
