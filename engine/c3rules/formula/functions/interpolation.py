"""Multilinear interpolation in a table whose nodes are known by a composite key."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from c3rules.core.arrays import Array, Data, aligned, joint_axes
from c3rules.core.errors import Error
from c3rules.core.values import cell
from c3rules.formula import types
from c3rules.formula.functions.base import THREE, Function, Step, made
from c3rules.formula.functions.shapes import numbered
from c3rules.formula.types import Type

_MOST_KEYS = 20_000_000
_NO_WEIGHT = 1e-12
_by_key: WeakKeyDictionary[Array, Data] = WeakKeyDictionary()
_by_digits: WeakKeyDictionary[Array, dict[tuple[int, ...], Data]] = WeakKeyDictionary()


def _position(nodes: Array, value: Any, axis: str) -> Any:
    labels = numbered(nodes, axis)
    if len(nodes.axes) > 1 or (np.diff(nodes.floats) <= 0).any():
        raise Error("The nodes must rise along their one axis.", "Correct the table.")
    if isinstance(value, Array):
        return Array(value.axes, np.interp(value.floats, nodes.floats, labels))
    return float(np.interp(float(value), nodes.floats, labels))


def _position_type(nodes: Type, value: Type, axis: Type) -> Type:
    types.axis_of(nodes, axis)
    types.alike([nodes, value])
    return Type("count", value.axes)


def _require_close(table: Array, keys: Data) -> None:
    if len(table.axes) > 1 or keys[-1] - keys[0] > _MOST_KEYS:
        message = f"The table must have one axis, with keys within {_MOST_KEYS:,} of each other."
        raise Error(message, f"They run from {keys[0]} to {keys[-1]}. Correct the stray key.")


def _dense(table: Array, keys: Data) -> Data:
    """The values at their keys less the least key, with NaN between them and at the end."""
    if table not in _by_key:
        _require_close(table, keys)
        dense = np.full(keys[-1] - keys[0] + 2, np.nan)
        dense[keys - keys[0]] = table.floats
        _by_key[table] = dense
    return _by_key[table]


def _packed(table: Array, keys: Data, strides: Sequence[int]) -> tuple[Data, Sequence[int]]:
    """The values with no room for digits that no key has, so that they fit the cache.

    Each is paired with the rise to the next, as a complex number, so that one look-up finds both.
    It needs each stride to be a multiple of the next. The sizes are of all digits but the first.
    """
    own = _by_digits.setdefault(table, {})
    if tuple(strides) not in own:
        _require_close(table, keys)
        digits = [keys % outer // inner for outer, inner in pairwise(strides)]
        first = keys // strides[0] - keys[0] // strides[0]
        packed = np.full([first.max() + 2, *(digit.max() + 2 for digit in digits)], np.nan)
        packed[first, *digits] = table.floats
        pairs = np.empty(packed.shape, complex)
        pairs.real, pairs.imag = packed, np.diff(packed, append=np.nan)
        own[tuple(strides)] = pairs
    packed = own[tuple(strides)]
    return packed.ravel(), packed.shape[1:]


def _quickly(
    table: Array,
    keys: Data,
    strides: Sequence[int],
    key: Data,
    lower: Sequence[Data],
    shares: Sequence[Data],
) -> Data:
    """NaN where a corner is absent, and throughout where the keys are not made of digits."""
    first = np.floor(key / strides[0])
    if (
        strides[-1] == 1
        and not any(a % b for a, b in pairwise(strides))
        and (first * strides[0] == key).all()
    ):
        packed, sizes = _packed(table, keys, strides)
        index = first + (lower[0] - keys[0] // strides[0])
        inside = index.min() >= 0 and all(
            own.max() < size - 1 for own, size in zip(lower[1:], sizes, strict=True)
        )
        if inside:
            for own, size in zip(lower[1:], sizes, strict=True):
                index = index * size + own
            steps = [math.prod(sizes[place:]) for place in range(len(strides))]
            return _blend(packed, index.astype(np.intp), steps, shares)
    return np.full(len(key), np.nan)


def _interpolate(table: Array, axis: str, key: Any, *pairs: Any) -> Any:
    keys, strides = numbered(table, axis), [int(stride) for stride in pairs[::2]]
    axes = joint_axes([key, *pairs[1::2]])
    shape = [len(labels) for labels in axes.values()]
    start, *positions = (
        np.broadcast_to(
            aligned(one, axes, floats=True) if isinstance(one, Array) else float(one), shape
        ).ravel()
        for one in (key, *pairs[1::2])
    )
    lower = [np.maximum(np.ceil(position) - 1, 0) for position in positions]
    shares = [position - own for position, own in zip(positions, lower, strict=True)]
    result = _quickly(table, keys, strides, start, lower, shares)
    if (rest := np.flatnonzero(np.isnan(result))).size:  # A node with no weight need not exist.
        index = start[rest] - keys[0] + np.dot(strides, [own[rest] for own in lower])
        corners = _corners(
            _dense(table, keys), index.astype(np.intp), strides, [share[rest] for share in shares]
        )
        result[rest] = sum(term for _, term in corners)
    return made(axes, result.reshape(shape))


def _blend(dense: Data, index: Data, strides: Sequence[int], shares: Sequence[Data]) -> Data:
    """Interpolate one dimension at a time. A key past the end reads the NaN that stands there."""
    if len(strides) == 1:
        pairs = dense.take(index, mode="clip")
        result: Data = pairs.imag * shares[0]
        result += pairs.real
        return result
    low = _blend(dense, index, strides[1:], shares[1:])
    high = _blend(dense[strides[0] :], index, strides[1:], shares[1:])
    high -= low
    high *= shares[0]
    high += low
    return high


def _corners(
    dense: Data, index: Data, strides: Sequence[int], shares: Sequence[Data]
) -> Iterator[tuple[Data, Data]]:
    """For each corner, its place in the table and its weighted value."""
    for ups in product((0, 1), repeat=len(strides)):
        place = index + np.dot(ups, strides)
        weight = np.prod([s if up else 1 - s for up, s in zip(ups, shares, strict=True)], axis=0)
        values = dense.take(np.where(place < 0, len(dense), place), mode="clip")
        yield place, np.where(weight > _NO_WEIGHT, weight * values, 0)


def _absent_node(step: Step, at: dict[str, Any]) -> str:
    table, axis, key, *pairs = step.arguments
    keys, strides = table.axes[axis], [int(stride) for stride in pairs[::2]]
    positions = np.array([[float(cell(position, at))] for position in pairs[1::2]])
    lower = np.floor(positions)
    index = (float(cell(key, at)) - keys[0] + np.dot(strides, lower)).astype(np.intp)
    corners = _corners(_dense(table, keys), index, strides, list(positions - lower))
    absent = next(place[0] + keys[0] for place, term in corners if np.isnan(term[0]))
    return f"needs the key {absent}, which {step.call.arguments[0].text} does not have,"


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
    ),
    Function(
        "interpolate",
        "interpolate(table, axis, key, stride, position, ...)",
        "Multilinear interpolation. The node at whole positions has the label key + each stride "
        "times its position. A node that has weight and is absent is an error that names it.",
        range(5, 20, 2),
        _interpolate_type,
        _interpolate,
        undefined=_absent_node,
    ),
)
