"""Working with labels: looking a value up, and taking an array's labels as numbers."""

from __future__ import annotations

from dataclasses import replace
from datetime import date
from fractions import Fraction
from typing import Any

import numpy as np

from c3rules.core.arrays import Array, short
from c3rules.core.errors import Error
from c3rules.core.values import Value
from c3rules.formula import types
from c3rules.formula.functions.base import ONE, THREE, TWO, Function, along, pick
from c3rules.formula.functions.conditions import where
from c3rules.formula.types import Type


def _lookup(table: Array, key: Any, axis: str, otherwise: Any = None) -> Any:
    labels = along(table, axis)[1].tolist()
    index = {label: position for position, label in enumerate(labels)}
    if not isinstance(key, Array):
        if key in index:
            return pick(table, axis, index[key])
        return np.nan if otherwise is None else otherwise
    table = table if key.exact else Array(table.axes, table.floats)
    keys, inverse = np.unique(key.data, return_inverse=True)
    positions = np.array([index.get(one, -1) for one in keys.tolist()])[inverse]
    if not labels:
        return where(Array(key.axes, positions >= 0), np.nan, otherwise)
    found = pick(table, axis, Array(key.axes, positions))
    if (positions >= 0).all():
        return found
    return where(Array(key.axes, positions >= 0), found, np.nan if otherwise is None else otherwise)


def _lookup_type(table: Type, key: Type, axis: Type, *otherwise: Type) -> Type:
    axes = table.axes - {types.axis_of(table, axis)} | types.need(key, "count", "choice").axes
    return types.alike([replace(types.numeric(table), axes=axes), *otherwise])


def _numbered(value: Value, axis: str) -> Any:
    labels = along(value, axis)[1]
    if labels.dtype.kind != "i":
        raise Error(f"The {short(axis)} labels are not numbers.", "Number them.")
    return labels


def _labels(value: Value, axis: str) -> Array:
    labels = _numbered(value, axis)
    return Array({axis: labels}, labels.astype(np.float64))


def _hold_last(value: Value, model: Value, axis: str) -> Array:
    others, _, data = along(value, axis)
    wanted = _numbered(model, axis)
    positions = np.searchsorted(_numbered(value, axis), wanted, side="right") - 1
    if (positions < 0).any():
        message = f"There is no value for {short(axis)} {wanted[0]} or before it."
        raise Error(message, f"Start both arrays at the same {short(axis)}.")
    return Array({**others, axis: wanted}, data[..., positions])


def _hold_last_type(array: Type, model: Type, axis: Type) -> Type:
    types.axis_of(array, axis)
    types.axis_of(model, axis)
    return array


def _year_of(day: date) -> Fraction:
    return Fraction(day.year)


FAMILY = (
    Function(
        "lookup",
        "lookup(table, label, axis, otherwise)",
        "The table's value at a label. Without `otherwise`, a label that it lacks is an error.",
        range(3, 5),
        _lookup_type,
        _lookup,
        undefined="looks up a label that the table does not have",
        state=lambda step: step.arguments[1],
    ),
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
        _hold_last_type,
        _hold_last,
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
