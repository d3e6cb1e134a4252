"""Totals and extremes over one axis, whole or by group."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial, reduce
from typing import Any

import numpy as np

from c3rules.core import summation
from c3rules.core.arrays import Array, aligned, joint_axes, short
from c3rules.core.choices import CODE, words
from c3rules.core.errors import Error
from c3rules.core.values import Value
from c3rules.formula import types
from c3rules.formula.functions.arithmetic import divide
from c3rules.formula.functions.base import AXIS, TWO, Function, InParts, whole
from c3rules.formula.functions.flags import both
from c3rules.formula.functions.lifting import along, made
from c3rules.formula.functions.limits import greatest, least
from c3rules.formula.types import Type

OVER_AN_AXIS = (whole(1), AXIS)
PART = "part"
"""The last axis of a subtotal, which holds numbers that are yet to be added."""


def reduced(array: Type, axis: Type) -> Type:
    """The type of a numeric array with one axis taken out."""
    axes = types.numeric(array).axes - {types.axis_of(array, axis)}
    return Type(array.unit, axes, array.basis, array.power)


def _counted(array: Type, axis: Type) -> Type:
    types.axis_of(array, axis)
    return Type("count")


def count(array: Array, axis: str) -> Fraction:
    return Fraction(len(array.axes[axis]))


def total(array: Array, axis: str) -> Value:
    others, _, data = along(array, axis)
    return made(others, summation.total(data))


def _subtotal(array: Array, axis: str) -> Array:
    others, _, data = along(array, axis)
    parts = summation.split_total(data)
    return Array({**others, PART: np.arange(parts.shape[-1])}, parts)


def _add_subtotals(subtotals: Sequence[Array]) -> Value:
    axes = joint_axes([Array(along(part, PART)[0], part.data) for part in subtotals])
    shape = [*map(len, axes.values()), -1]
    terms = (aligned(part, {**axes, PART: part.axes[PART]}) for part in subtotals)
    spread = [np.broadcast_to(own, [*shape[:-1], own.shape[-1]]) for own in terms]
    return made(axes, summation.total(np.concatenate(spread, axis=-1)))


def _filled(array: Array, axis: str) -> Array:
    if not len(array.axes[axis]):
        raise Error(f"The table has no {short(axis)}.", "Give it at least one value.")
    return array


def _reduction(operation: np.ufunc) -> Callable[[Array, str], Value]:
    def compute(array: Array, axis: str) -> Value:
        others, _, data = along(
            array if operation is np.logical_and else _filled(array, axis), axis
        )
        return made(others, operation.reduce(data, axis=-1))

    return compute


def _product(array: Array, axis: str) -> Value:
    others, labels, data = along(array.by_label(axis), axis)
    if not len(labels):
        return Fraction(1)
    return made(others, np.multiply.accumulate(data, axis=-1)[..., -1])


def _subtotals_by(array: Array, keys: Array, axis: str, groups: str) -> Array:
    others, labels, data = along(array, axis)
    if len(keys.axes) > 1:
        raise Error("The groups must vary along that axis alone.", "Give each label one group.")
    found = aligned(keys, {axis: labels})
    if found.dtype != CODE and (found % 1).any():
        raise Error("A group must be a whole number or a choice.", "Number the groups.")
    order = np.argsort(found, kind="stable")
    starts = np.flatnonzero(np.concatenate([[True], np.diff(found[order]) != 0]))
    distinct = found[order[starts]]
    names = words(distinct) if found.dtype == CODE else distinct.astype(np.int64)
    add_up = partial(np.add.reduceat, indices=starts, axis=-1)
    parts = summation.split_total(data[..., order], add_up)
    axes = {**others, groups: names, PART: np.arange(parts.shape[-1])}
    return Array(axes, parts).by_label(groups)


def _add_groups(subtotals: Sequence[Array]) -> Value:
    """The parts of a table need not have the same groups."""
    *_, groups, _ = subtotals[0].axes
    names = reduce(np.union1d, (part.axes[groups] for part in subtotals))
    widened = []
    for part in subtotals:
        data = np.zeros([*part.data.shape[:-2], len(names), part.data.shape[-1]])
        data[..., np.searchsorted(names, part.axes[groups]), :] = part.data
        widened.append(Array({**part.axes, groups: names}, data))
    return _add_subtotals(widened)


def _sum_by_type(array: Type, keys: Type, axis: Type, groups: Type) -> Type:
    if types.need(keys, "choice", "count").axes != {types.axis_of(keys, axis)}:
        raise Error("The groups must vary along that axis alone.", "Give each label one group.")
    result = reduced(array, axis)
    return replace(result, axes=result.axes | types.need(groups, "axis").choices)


def _extreme(
    name: str, summary: str, operation: np.ufunc, combine: Callable[[Any, Any], Any]
) -> Function:
    compute = _reduction(operation)
    return Function(
        name,
        f"{name}(a, axis)",
        summary,
        TWO,
        reduced,
        compute,
        reads=OVER_AN_AXIS,
        in_parts=InParts(compute, partial(reduce, combine)),
    )


ALL = _extreme("all", "Whether every flag holds.", np.logical_and, both)
"""The plan makes a check with this. A formula cannot call it."""

FAMILY = (
    Function(
        "sum",
        "sum(a, axis)",
        "The total over an axis.",
        TWO,
        reduced,
        total,
        reads=OVER_AN_AXIS,
        in_parts=InParts(_subtotal, _add_subtotals),
    ),
    Function(
        "sum_by",
        "sum_by(a, group, axis, group_axis)",
        "The total over an axis for each group, which is a choice or a whole number.",
        range(4, 5),
        _sum_by_type,
        lambda array, keys, axis, groups: _add_groups(
            [_subtotals_by(_filled(array, axis), keys, axis, groups)]
        ),
        reads=(whole(2), whole(2, role="key"), AXIS, AXIS),
        makes=3,
        gives="float",
        in_parts=InParts(_subtotals_by, _add_groups),
    ),
    Function(
        "product",
        "product(a, axis)",
        "The product over an axis.",
        TWO,
        lambda array, axis: reduced(types.need(array, "ratio"), axis),
        _product,
        reads=OVER_AN_AXIS,
    ),
    Function(
        "mean",
        "mean(a, axis)",
        "The plain average.",
        TWO,
        reduced,
        lambda array, axis: divide(total(_filled(array, axis), axis), count(array, axis)),
        reads=OVER_AN_AXIS,
        in_parts=InParts(
            lambda array, axis: (_subtotal(array, axis), count(array, axis)),
            lambda parts: divide(_add_subtotals([p for p, _ in parts]), sum(n for _, n in parts)),
        ),
    ),
    _extreme("lowest", "The least value.", np.minimum, least),
    _extreme("highest", "The greatest.", np.maximum, greatest),
    Function(
        "count",
        "count(a, axis)",
        "How many labels the axis has.",
        TWO,
        _counted,
        count,
        reads=(whole(1, role="labels"), AXIS),
        gives="whole number",
        in_parts=InParts(count, lambda counts: Fraction(sum(counts))),
    ),
)
