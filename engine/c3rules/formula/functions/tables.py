"""Looking values up in a table, by label or by band."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from c3rules.core.arrays import Array, Data, aligned, joint_axes, short
from c3rules.core.choices import CODE, code
from c3rules.core.errors import listed
from c3rules.core.values import cell, show
from c3rules.formula import types
from c3rules.formula.functions.base import THREE, Function, Step, along, pick
from c3rules.formula.functions.conditions import where
from c3rules.formula.functions.shapes import numbered
from c3rules.formula.types import Type


def _positions(labels: Data, key: Any) -> Any:
    """Where each key stands among the labels, and -1 where it does not."""
    if not isinstance(key, Array):
        return labels.tolist().index(key) if key in labels.tolist() else -1
    if key.data.dtype == CODE:
        codes = [code(str(label)) for label in labels]
        table = np.full(max([key.data.max(), *codes]) + 1, -1)
        table[codes] = range(len(labels))
        return table.take(key.data)
    keys = key.floats
    if labels.dtype.kind != "i":
        return np.full(keys.shape, -1)
    if labels[0] <= keys.min() <= keys.max() <= labels[-1] == labels[0] + len(labels) - 1:
        found = keys.astype(np.intp)
        if (found == keys).all():
            found -= labels[0]
            return found
    found = np.minimum(np.searchsorted(labels, keys), len(labels) - 1)
    return np.where(labels[found] == keys, found, -1)


def _lookup(table: Any, *rest: Any) -> Any:
    otherwise = rest[-1] if len(rest) % 2 else np.nan
    arrays: dict[str, Array] = {}
    for key, axis in zip(rest[:-1:2], rest[1::2], strict=True):
        position = _positions(along(table, axis)[1], key)
        if isinstance(key, Array):
            arrays[axis] = Array(key.axes, position)
        elif position < 0:
            return otherwise
        else:
            table = pick(table, axis, position)
    if not arrays:
        return table
    positions = {a: Array({a: own}, np.arange(len(own))) for a, own in table.axes.items()} | arrays
    axes = joint_axes(list(positions.values()))
    index: Any = 0
    for axis, position in positions.items():
        index = index * len(table.axes[axis]) + aligned(position, axes)
    exact = all(position.exact for position in arrays.values())
    data = (table.data if exact else table.floats) if table.data.size else np.array([np.nan])
    result = Array(axes, data.ravel().take(index, mode="clip"))
    for position in arrays.values():
        if position.data.min() < 0:
            result = where(Array(position.axes, position.data >= 0), result, otherwise)
    return result


def _not_there(step: Step, at: dict[str, Any]) -> str:
    rest = step.arguments[1:]
    pairs = zip(rest[:-1:2], rest[1::2], strict=True)
    keys = listed(f"{short(axis)} {show(cell(key, at), 'count')}" for key, axis in pairs)
    return f"finds nothing for {keys} in {step.call.arguments[0].text}"


def _lookup_type(table: Type, *rest: Type) -> Type:
    axes = table.axes - {types.axis_of(table, axis) for axis in rest[1::2]}
    axes |= types.axes_of([types.need(key, "count", "choice") for key in rest[:-1:2]])
    return types.alike([replace(types.numeric(table), axes=axes), *rest[len(rest) // 2 * 2 :]])


def _band_of(table: Array, key: Any, axis: str) -> Any:
    """The greatest label that is no more than the key."""
    labels = numbered(table, axis)
    if not isinstance(key, Array):
        return float(max((label for label in labels if label <= key), default=np.nan))
    steps = np.concatenate([[np.nan], labels])
    return Array(key.axes, steps.take(np.searchsorted(labels, key.floats, side="right")))


FAMILY = (
    Function(
        "lookup",
        "lookup(table, label, axis, ..., otherwise)",
        "The table's value at a label on each axis named. With no `otherwise`, one that it lacks "
        "is an error.",
        range(3, 1000),
        _lookup_type,
        _lookup,
        undefined=_not_there,
        state=lambda step: step.result,
    ),
    Function(
        "band",
        "band(table, a, axis)",
        "The table's value at the greatest label that is no more than a.",
        THREE,
        _lookup_type,
        lambda table, key, axis: _lookup(table, _band_of(table, key, axis), axis),
        undefined=_not_there,
        state=lambda step: step.result,
    ),
)
