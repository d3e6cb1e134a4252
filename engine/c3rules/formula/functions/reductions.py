"""Totals, extremes and running results over one axis."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from typing import Any

import numpy as np

from c3rules.core.arrays import Array
from c3rules.core.values import Value
from c3rules.formula import types
from c3rules.formula.functions.base import TWO, Function, along, made
from c3rules.formula.types import Type


def reduced(array: Type, axis: Type) -> Type:
    """The type of a numeric array with one axis taken out."""
    axes = types.numeric(array).axes - {types.axis_of(array, axis)}
    return Type(array.unit, axes, array.basis, array.power)


def _kept(array: Type, axis: Type) -> Type:
    types.axis_of(array, axis)
    return Type(types.numeric(array).unit, array.axes, array.basis, array.power)


def _counted(array: Type, axis: Type) -> Type:
    types.axis_of(array, axis)
    return Type("count")


def _reduction(operation: Callable[..., Any]) -> Callable[[Value, str], Value]:
    def compute(value: Value, axis: str) -> Value:
        others, _, data = along(value, axis)
        return made(others, operation(data, axis=-1))

    return compute


def _running(operation: Callable[..., Any]) -> Callable[[Value, str], Value]:
    def compute(value: Value, axis: str) -> Value:
        others, labels, data = along(value, axis)
        return Array({**others, axis: labels}, operation(data, axis=-1))

    return compute


def count(value: Value, axis: str) -> Fraction:
    return Fraction(len(along(value, axis)[1]))


total = _reduction(np.sum)

FAMILY = (
    Function("sum", "sum(a, axis)", "The total over an axis.", TWO, reduced, total),
    Function("mean", "mean(a, axis)", "The plain average.", TWO, reduced, _reduction(np.mean)),
    Function("lowest", "lowest(a, axis)", "The least value.", TWO, reduced, _reduction(np.min)),
    Function("highest", "highest(a, axis)", "The greatest.", TWO, reduced, _reduction(np.max)),
    Function("count", "count(a, axis)", "How many labels the axis has.", TWO, _counted, count),
    Function(
        "running_sum",
        "running_sum(a, axis)",
        "The total so far, at each label.",
        TWO,
        _kept,
        _running(np.cumsum),
    ),
    Function(
        "running_product",
        "running_product(a, axis)",
        "The product so far, at each label.",
        TWO,
        lambda array, axis: _kept(types.need(array, "ratio"), axis),
        _running(np.cumprod),
    ),
)
