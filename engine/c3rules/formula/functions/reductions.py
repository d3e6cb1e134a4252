"""Totals and extremes over one axis, whole or by group."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np

from c3rules.core.arrays import Array, aligned
from c3rules.core.choices import CODE, words
from c3rules.core.errors import Error
from c3rules.core.values import Value
from c3rules.formula import types
from c3rules.formula.functions.arithmetic import add
from c3rules.formula.functions.base import TWO, Function, along, made
from c3rules.formula.functions.limits import greatest, least
from c3rules.formula.types import Type


def reduced(array: Type, axis: Type) -> Type:
    """The type of a numeric array with one axis taken out."""
    axes = types.numeric(array).axes - {types.axis_of(array, axis)}
    return Type(array.unit, axes, array.basis, array.power)


def _counted(array: Type, axis: Type) -> Type:
    types.axis_of(array, axis)
    return Type("count")


def _reduction(operation: Callable[..., Any]) -> Callable[[Value, str], Value]:
    def compute(value: Value, axis: str) -> Value:
        others, _, data = along(value, axis)
        return made(others, operation(data, axis=-1))

    return compute


def count(value: Value, axis: str) -> Fraction:
    return Fraction(len(along(value, axis)[1]))


total = _reduction(np.sum)


def _sum_by(value: Value, keys: Value, axis: str, groups: str) -> Array:
    others, labels, data = along(value, axis)
    along(keys, axis)
    assert isinstance(keys, Array)
    found = aligned(keys, {axis: labels})
    if found.dtype != CODE and (found % 1).any():
        raise Error("A group must be a whole number or a choice.", "Number the groups.")
    distinct = (
        np.flatnonzero(np.bincount(found)).astype(CODE) if found.dtype == CODE else np.unique(found)
    )
    names = words(distinct) if found.dtype == CODE else distinct.astype(np.int64)
    order = np.argsort(names)
    if found.dtype == CODE and not others and data.dtype.kind == "f":
        return Array({groups: names[order]}, np.bincount(found, data)[distinct[order]])
    sums = [(data * (found == key)).sum(axis=-1) for key in distinct[order]]
    return Array({groups: names[order], **others}, np.stack(sums))


def _add_groups(first: Array, second: Array) -> Array:
    """The sums of two blocks, which need not have the same groups."""
    groups, *_ = first.axes
    axes = dict(first.axes) | {groups: np.union1d(first.axes[groups], second.axes[groups])}
    result = np.zeros([len(labels) for labels in axes.values()])
    for part in (first, second):
        own = axes | {groups: part.axes[groups]}
        result[np.searchsorted(axes[groups], own[groups])] += aligned(part, own)
    return Array(axes, result)


def _sum_by_type(array: Type, keys: Type, axis: Type, groups: Type) -> Type:
    if types.need(keys, "choice", "count").axes != {types.axis_of(keys, axis)}:
        raise Error("The groups must vary along that axis alone.", "Give each label one group.")
    result = reduced(array, axis)
    return replace(result, axes=result.axes | types.need(groups, "axis").choices)


FAMILY = (
    Function("sum", "sum(a, axis)", "The total over an axis.", TWO, reduced, total, merge=add),
    Function(
        "sum_by",
        "sum_by(a, group, axis, group_axis)",
        "The total over an axis for each group, which is a choice or a whole number.",
        range(4, 5),
        _sum_by_type,
        _sum_by,
        merge=_add_groups,
    ),
    Function(
        "product",
        "product(a, axis)",
        "The product over an axis.",
        TWO,
        lambda array, axis: reduced(types.need(array, "ratio"), axis),
        _reduction(np.prod),
    ),
    Function("mean", "mean(a, axis)", "The plain average.", TWO, reduced, _reduction(np.mean)),
    Function(
        "lowest",
        "lowest(a, axis)",
        "The least value.",
        TWO,
        reduced,
        _reduction(np.min),
        merge=least,
    ),
    Function(
        "highest",
        "highest(a, axis)",
        "The greatest.",
        TWO,
        reduced,
        _reduction(np.max),
        merge=greatest,
    ),
    Function(
        "count", "count(a, axis)", "How many labels the axis has.", TWO, _counted, count, merge=add
    ),
)
