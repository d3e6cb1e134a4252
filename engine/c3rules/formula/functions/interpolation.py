"""Multilinear interpolation in a table whose nodes are known by a composite key."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise, product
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
_packed: WeakKeyDictionary[Array, dict[tuple[int, ...], PackedTable]] = WeakKeyDictionary()


def segments(nodes: Array, axis: str) -> tuple[Data, Data, Data]:
    """For each node, its value, its label, and how fast the label rises from there."""
    nodes = nodes.by_label(axis)
    labels = numbered(nodes, axis).astype(np.float64)
    if len(nodes.axes) > 1 or not len(labels) or (np.diff(nodes.floats) <= 0).any():
        raise Error("The nodes must rise along their one axis.", "Correct the table.")
    return nodes.floats, labels, np.append(np.diff(labels) / np.diff(nodes.floats), 0)


def _position(nodes: Array, value: Any, axis: str) -> Any:
    starts, labels, slopes = segments(nodes, axis)
    axes, (numbers,) = operands([value])
    inside = np.clip(numbers, starts[0], starts[-1])
    place = np.searchsorted(starts, inside, side="right") - 1
    return made(axes, slopes[place] * (inside - starts[place]) + labels[place])


def _position_type(nodes: Type, value: Type, axis: Type) -> Type:
    types.axis_of(nodes, axis)
    types.alike([nodes, value])
    return Type("count", value.axes)


@dataclass(frozen=True)
class PackedTable:
    """A table's values at places that follow from their keys, with NaN first, last and between.

    Where a key is made of digits, one for each stride, no room is left for digits that no key has.
    The table then fits a processor's cache.
    """

    values: Data
    least: int
    """Of the leading digits."""
    digits: Sequence[tuple[int, int, int]]
    """For each, from the leading one: its stride in the keys, its stride here, and its greatest."""

    def step(self, stride: int) -> int:
        return next((here for own, here, _ in self.digits if own == stride), stride)

    def place(self, key: Any, goes_on: Mapping[int, Any]) -> Any:
        """Negative where the table cannot have the key, or the next along a stride that goes on."""
        place, possible = 1 - self.least * self.digits[0][1], True
        for stride, step, greatest in self.digits:
            digit = np.floor(key / stride)
            key, place = key - digit * stride, place + digit * step
            possible &= digit + goes_on.get(stride, 0) <= greatest
        return np.where(possible & (key == 0) & (place > 0), place, -np.inf)

    def at(self, place: Any) -> Any:
        return self.values.take(np.maximum(place, 0).astype(np.intp), mode="clip")


def packed(table: Array, axis: str, strides: Sequence[Any]) -> PackedTable:
    own, wanted = _packed.setdefault(table, {}), tuple(sorted(map(int, strides), reverse=True))
    if wanted not in own:
        keys = numbered(table, axis)
        if len(table.axes) > 1 or not len(keys) or keys.max() - keys.min() > _MOST_KEYS:
            message = (
                f"The table must have one axis, with keys within {_MOST_KEYS:,} of each other."
            )
            span = f"They run from {keys.min()} to {keys.max()}. " if len(keys) else ""
            raise Error(message, f"{span}Correct the stray key.")
        if wanted[0] > _MOST_KEYS:
            raise Error(f"A stride cannot be over {_MOST_KEYS:,}.", "Number the keys more closely.")
        in_digits = wanted[-1] == 1 and all(
            outer % inner == 0 and (keys % outer // inner).max() + 1 < outer // inner
            for outer, inner in pairwise(wanted)
        )
        own[wanted] = _in_digits(keys, table.floats, wanted if in_digits else (1,), sum(wanted))
    return own[wanted]


def _in_digits(keys: Data, values: Data, strides: Sequence[int], spare: int) -> PackedTable:
    """With room after the last key, so that every corner of its cell is inside."""
    leading = keys // strides[0]
    digits = [leading - leading.min(), *(keys % a // b for a, b in pairwise(strides))]
    sizes = [int(digit.max()) + 1 for digit in digits]
    data = np.full(1 + math.prod(sizes) + spare, np.nan)
    data[1 + np.ravel_multi_index(digits, sizes)] = values
    steps = [math.prod(sizes[index + 1 :]) for index in range(len(sizes))]
    greatest = [int(leading.max()), *(size - 1 for size in sizes[1:])]
    return PackedTable(data, int(leading.min()), list(zip(strides, steps, greatest, strict=True)))


def _cell_of(key: Any, pairs: Sequence[Any]) -> tuple[Any, list[tuple[int, Any, Any]]]:
    """The key of the lowest corner, and each dimension's stride, whether its next node has weight,
    and that weight. A node with none need not exist."""
    dimensions = []
    for stride, position in zip(map(int, pairs[::2]), pairs[1::2], strict=True):
        lower = np.floor(position + NO_WEIGHT)
        counts = (share := position - lower) > NO_WEIGHT
        key = key + stride * lower
        dimensions.append((stride, counts, np.where(counts, share, 0.0)))
    return key, dimensions


def _interpolate(array: Array, axis: str, *rest: Any) -> Any:
    def blend(place: Any, steps: Sequence[tuple[Any, Any]]) -> Any:
        if not steps:
            return table.at(place)
        (step, share), *inner = steps
        low = blend(place, inner)
        return low + (blend(place + step, inner) - low) * share

    axes, (key, *pairs) = operands(rest)
    table, (lowest, dimensions) = packed(array, axis, pairs[::2]), _cell_of(key, pairs)
    steps = [(counts * table.step(stride), share) for stride, counts, share in dimensions]
    place = table.place(lowest, {stride: counts for stride, counts, _ in dimensions})
    return made(axes, blend(place, steps))


def _absent_node(application: Application, at: dict[str, Any]) -> str:
    table, axis, *rest = application.arguments
    key, *pairs = (float(cell(argument, at)) for argument in rest)
    lowest, dimensions = _cell_of(key, pairs)
    for steps in product(*((0, counts * stride) for stride, counts, _ in dimensions)):
        if (corner := lowest + sum(steps)) not in table.axes[axis]:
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
