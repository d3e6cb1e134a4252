"""Ranks and tails: the greatest values along an axis."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np

from c3rules.core.arrays import Array, aligned, short
from c3rules.core.errors import Error, listed
from c3rules.core.numbers import fixed
from c3rules.core.values import Value, counted
from c3rules.formula import types
from c3rules.formula.functions.arithmetic import add, ceiling, divide, floor, multiply, subtract
from c3rules.formula.functions.base import THREE, Function, Step, along, elementwise, inexact, pick
from c3rules.formula.functions.conditions import above, equal, where
from c3rules.formula.functions.limits import greatest
from c3rules.formula.functions.reductions import count, reduced, total
from c3rules.formula.types import Type

BOUNDARIES = ("fractional", "up", "down")
_NAMED = 20
_ONE = Fraction(1)
_snapped = elementwise(lambda size: round(size, 9), lambda sizes: sizes.round(9))


def _floats(value: Any) -> Any:
    return value.floats if isinstance(value, Array) else np.float64(value)


def _descending(value: Value, axis: str) -> Array:
    others, labels, data = along(value, axis)
    return Array({**others, axis: labels}, np.sort(data.astype(np.float64, copy=False))[..., ::-1])


def _position(rank: Any) -> Array | int:
    """The position in a sorted array of a rank, which is rounded up."""
    positions = np.ceil(_floats(rank)).astype(np.intp) - 1
    return Array(rank.axes, positions) if isinstance(rank, Array) else int(positions)


def ranked(value: Value, rank: Any, axis: str) -> Value:
    ranks, length = _floats(rank), count(value, axis)
    if (wrong := (ranks < 1) | (ranks > float(length)) | (ranks % 1 != 0)).any():
        message = f"There is no rank {ranks[wrong][0]:g} among {counted(int(length), short(axis))}."
        raise Error(message, "A rank is a whole number from 1 to the count.")
    return pick(_descending(value, axis), axis, _position(rank))


def _value_at_rank(wanted: Array, value: Array, rank: Any, axis: str) -> Value:
    ranked(value, rank, axis)
    others, labels, data = along(value, axis)
    order = pick(
        Array({**others, axis: labels}, np.argsort(-data, kind="stable")), axis, _position(rank)
    )
    paired = Array({**wanted.axes, axis: labels}, aligned(wanted, {**wanted.axes, axis: labels}))
    return pick(paired, axis, order if isinstance(order, Array) else int(order))  # type: ignore[arg-type]


def _quantile(value: Value, share: Any, axis: str) -> Any:
    if (_floats(share) < 0).any() or (_floats(share) > 1).any():
        raise Error("A quantile must be from 0% to 100%.", "Change it.")
    rank = subtract(count(value, axis), multiply(share, count(value, axis) - 1))
    low, high = (ranked(value, whole(rank), axis) for whole in (floor, ceiling))
    return add(low, multiply(subtract(rank, floor(rank)), subtract(high, low)))


def tail_size(value: Value, level: Any, axis: str, boundary: Any = "fractional") -> Any:
    if isinstance(boundary, Array):
        raise Error("The boundary of a tail must be a single choice.", "Give one boundary.")
    size = multiply(count(value, axis), subtract(_ONE, level))
    size = _snapped(size) if inexact(size) else size
    sizes = _floats(size)
    if (sizes <= 0).any() or (sizes > float(count(value, axis))).any():
        raise Error("The level of a tail must be at least 0% and under 100%.", "Change the level.")
    if boundary == "fractional":
        return size
    return ceiling(size) if boundary == "up" else greatest(_ONE, floor(size))


def tail_mean(value: Value, level: Any, axis: str, boundary: Any = "fractional") -> Any:
    size = tail_size(value, level, axis, boundary)
    size = Array(size.axes, size.floats) if isinstance(size, Array) else float(size)
    ordered, last = _descending(value, axis), _position(size)
    # Summing the gaps below the greatest value keeps a tail of equal values exact.
    gaps = Array(ordered.axes, ordered.data - ordered.data[..., :1])
    whole = pick(Array(gaps.axes, gaps.data.cumsum(-1)), axis, last)
    surplus = multiply(subtract(ceiling(size), size), pick(gaps, axis, last))
    return add(pick(ordered, axis, 0), divide(subtract(whole, surplus), size))


def tail_mask(value: Value, level: Any, axis: str, boundary: Any = "fractional") -> Any:
    size = tail_size(value, level, axis, boundary)
    edge = pick(_descending(value, axis), axis, _position(size))
    inside, tied = where(above(value, edge), 1.0, 0.0), where(equal(value, edge), 1.0, 0.0)
    share = divide(subtract(size, total(inside, axis)), total(tied, axis))
    return add(inside, multiply(tied, share))


def _remark(step: Step) -> str:
    value, axis = step.arguments[0], step.arguments[2]
    mask = tail_mask(*step.arguments)
    if len(mask.axes) > 1:
        return ""
    noun, labels, weights = short(axis), mask.axes[axis], mask.data
    worst_first = np.argsort(-value.floats, kind="stable")
    whole = labels[worst_first][weights[worst_first] == 1]
    partial = labels[(weights > 0) & (weights < 1)]
    size = fixed(tail_size(*step.arguments), 4, trim=True)
    text = f"The tail is the greatest {size} of {counted(len(labels), noun)}"
    text += f": {listed(whole, most=_NAMED)}." if len(whole) else "."
    if len(partial):
        share = fixed(weights[weights < 1].max(), 4, trim=True)
        text += f" On its boundary, each with weight {share}: {listed(partial, most=_NAMED)}."
    return text


def _whole_size(step: Step) -> Any:
    return tail_size(*step.arguments) if {"up", "down"} & {*step.arguments[3:]} else None


def _mean_type(array: Type, level: Type, axis: Type, boundary: Type | None = None) -> Type:
    if boundary and (wrong := types.need(boundary, "choice").choices - set(BOUNDARIES)):
        message = f"The boundary of a tail cannot be {listed(sorted(wrong), 'or')}."
        raise Error(message, f"The choices are {listed(BOUNDARIES)}.")
    result = reduced(array, axis)
    return replace(result, axes=result.axes | types.need(level, "ratio").axes)


def _size_type(*found: Type) -> Type:
    _mean_type(*found)
    return Type("count", found[1].axes)


def _ranked_type(array: Type, rank: Type, axis: Type) -> Type:
    result = reduced(array, axis)
    return replace(result, axes=result.axes | types.need(rank, "count").axes)


FAMILY = (
    Function(
        "ranked",
        "ranked(a, rank, axis)",
        "The value at a rank, where rank 1 is the greatest. The rank may be an array.",
        THREE,
        _ranked_type,
        ranked,
    ),
    Function(
        "value_at_rank",
        "value_at_rank(b, a, rank, axis)",
        "The value of b where a has a rank. Of tied values, the earlier label ranks first.",
        range(4, 5),
        lambda b, a, rank, axis: _ranked_type(replace(b, axes=b.axes | a.axes), rank, axis),
        _value_at_rank,
        state=lambda step: step.result,
    ),
    Function(
        "quantile",
        "quantile(a, share, axis)",
        "A quantile, interpolated as by Excel's PERCENTILE.INC.",
        THREE,
        _mean_type,
        _quantile,
    ),
    Function(
        "tail_mean",
        "tail_mean(a, level, axis, boundary)",
        "The mean of the greatest (1 - level) share of the values.",
        range(3, 5),
        _mean_type,
        tail_mean,
        remark=_remark,
        state=_whole_size,
    ),
    Function(
        "tail_mask",
        "tail_mask(a, level, axis, boundary)",
        "Each value's weight in the tail, from 0 to 1. Values tied on the boundary share equally.",
        range(3, 5),
        lambda *found: Type("count", _mean_type(*found).axes | found[0].axes),
        tail_mask,
        remark=_remark,
        state=_whole_size,
    ),
    Function(
        "tail_size",
        "tail_size(a, level, axis, boundary)",
        "How many values the tail holds.",
        range(3, 5),
        _size_type,
        tail_size,
        state=_whole_size,
    ),
)
