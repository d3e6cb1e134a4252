"""Multilinear interpolation in a table whose nodes are known by a composite key."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from c3rules.core.arrays import Array, Data
from c3rules.core.errors import Error
from c3rules.core.values import cell
from c3rules.formula import types
from c3rules.formula.functions.base import (
    AXIS,
    KEY,
    SINGLE,
    THREE,
    VALUE,
    Application,
    Function,
    whole,
)
from c3rules.formula.functions.lifting import made, operands
from c3rules.formula.functions.shapes import numbered
from c3rules.formula.types import Type

_MOST_KEYS = 20_000_000
NO_WEIGHT = 1e-12
_dense: WeakKeyDictionary[Array, tuple[int, Data]] = WeakKeyDictionary()


def _position(nodes: Array, value: Any, axis: str) -> Any:
    nodes = nodes.by_label(axis)
    labels = numbered(nodes, axis)
    if len(nodes.axes) > 1 or not len(labels) or (np.diff(nodes.floats) <= 0).any():
        raise Error("The nodes must rise along their one axis.", "Correct the table.")
    if isinstance(value, Array):
        return Array(value.axes, np.interp(value.floats, nodes.floats, labels))
    return float(np.interp(float(value), nodes.floats, labels))


def _position_type(nodes: Type, value: Type, axis: Type) -> Type:
    types.axis_of(nodes, axis)
    types.alike([nodes, value])
    return Type("count", value.axes)


def dense_table(table: Array, axis: str) -> tuple[int, Data]:
    """The least key, and the values at their keys less that, with NaN between and at the end."""
    if table not in _dense:
        keys = numbered(table, axis)
        if len(table.axes) > 1 or not len(keys) or keys.max() - keys.min() > _MOST_KEYS:
            message = (
                f"The table must have one axis, with keys within {_MOST_KEYS:,} of each other."
            )
            span = f"They run from {keys.min()} to {keys.max()}. " if len(keys) else ""
            raise Error(message, f"{span}Correct the stray key.")
        dense = np.full(keys.max() - keys.min() + 2, np.nan)
        dense[keys - keys.min()] = table.floats
        _dense[table] = int(keys.min()), dense
    return _dense[table]


def _cell_of(key: Any, pairs: Sequence[Any]) -> tuple[Any, list[tuple[Any, Any]]]:
    """The key of the lowest corner, and for each dimension the step to the next and its weight.

    The step is 0 where the next node has no weight, so that it need not exist.
    """
    dimensions = []
    for stride, position in zip(pairs[::2], pairs[1::2], strict=True):
        lower = np.floor(position + NO_WEIGHT)
        counts = (share := position - lower) > NO_WEIGHT
        key = key + float(stride) * lower
        dimensions.append((counts * float(stride), np.where(counts, share, 0.0)))
    return key, dimensions


def _node(table: Array, axis: str, key: Any) -> Any:
    least, dense = dense_table(table, axis)
    place = np.asarray(key - least)
    whole = place.astype(np.intp)
    return dense.take(np.where((whole == place) & (whole >= 0), whole, len(dense)), mode="clip")


def _interpolate(table: Array, axis: str, *rest: Any) -> Any:
    def blend(key: Any, dimensions: Sequence[tuple[Any, Any]]) -> Any:
        if not dimensions:
            return _node(table, axis, key)
        (step, share), *inner = dimensions
        low = blend(key, inner)
        return low + (blend(key + step, inner) - low) * share

    axes, (key, *pairs) = operands(rest)
    return made(axes, blend(*_cell_of(key, pairs)))


def _absent_node(application: Application, at: dict[str, Any]) -> str:
    table, axis, *rest = application.arguments
    key, *pairs = (float(cell(argument, at)) for argument in rest)
    lowest, dimensions = _cell_of(key, pairs)
    corners = (lowest + sum(steps) for steps in product(*((0, step) for step, _ in dimensions)))
    for corner in corners:
        if np.isnan(_node(table, axis, corner)):
            name = application.call.arguments[0].text
            return f"needs the key {corner:.15g}, which {name} does not have,"
    return "gives a number that is too large"


def _interpolate_type(table: Type, axis: Type, key: Type, *pairs: Type) -> Type:
    if any(
        not stride.constant or stride.constant % 1 or stride.constant < 0 for stride in pairs[::2]
    ):
        raise Error("Each stride must be a whole number above zero, written out.", "Write it out.")
    types.axis_of(table, axis)
    axes = types.axes_of([types.need(one, "count") for one in (key, *pairs[1::2])])
    return Type(types.numeric(table).unit, axes, table.basis, table.power)


FAMILY = (
    Function(
        "position",
        "position(nodes, a, axis)",
        "Where a lies among rising nodes, as a label with a fraction. Beyond them, the nearer end.",
        THREE,
        _position_type,
        _position,
        reads=(whole(2), VALUE, AXIS),
        gives="float",
    ),
    Function(
        "interpolate",
        "interpolate(table, axis, key, stride, position, ...)",
        "Multilinear interpolation. The node at whole positions has the label key + each stride "
        "times its position. A node that has weight and is absent is an error that names it.",
        range(5, 20, 2),
        _interpolate_type,
        _interpolate,
        reads=lambda count: (whole(1), AXIS, KEY, *(SINGLE, VALUE) * (count // 2 - 1)),
        gives="float",
        undefined=_absent_node,
    ),
)
