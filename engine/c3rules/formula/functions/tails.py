"""Ranks and tails: the greatest values along an axis."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np

from c3rules.core.arrays import Array, aligned, is_trial, short
from c3rules.core.errors import Error, listed
from c3rules.core.numbers import fixed
from c3rules.core.values import cell, counted, show
from c3rules.formula import types
from c3rules.formula.functions.arithmetic import add, ceiling, divide, floor, multiply, subtract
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
from c3rules.formula.functions.flags import Flags, above, equal, where
from c3rules.formula.functions.lifting import along, elementwise, is_float, made, pick
from c3rules.formula.functions.limits import greatest
from c3rules.formula.functions.reductions import count, reduced, total
from c3rules.formula.types import Type

BOUNDARIES = ("fractional", "up", "down")
_NAMED = 20
_ONE = Fraction(1)
_snapped = elementwise(lambda size: float(np.round(size, 9)), lambda sizes: sizes.round(9))
_OF_A_TAIL = (whole(2), KEY, AXIS, SINGLE)
_NO_TAIL = "needs a tail's level to be at least 0% and under 100%"


def _floats(value: Any) -> Any:
    return value.floats if isinstance(value, Array) else np.float64(value)


def _inside(value: Any, test: Callable[[Any], Any], stand_in: float) -> tuple[Any, Flags]:
    """Where a value passes a test, and the value with a harmless one wherever it does not."""
    passes = test(_floats(value))
    if passes.all():
        return value, True
    flags: Any = made(getattr(value, "axes", {}), passes)
    return where(flags, value, stand_in), flags


def _descending(array: Array, axis: str) -> Array:
    others, labels, data = along(array, axis)
    return Array({**others, axis: labels}, np.sort(data)[..., ::-1])


def _position(rank: Any) -> Array | int:
    """The position in a sorted array of a rank, which is rounded up."""
    positions = np.ceil(_floats(rank)).astype(np.intp) - 1
    return Array(rank.axes, positions) if isinstance(rank, Array) else int(positions)


def _rank(array: Array, rank: Any, axis: str) -> tuple[Array | int, Flags]:
    last = len(array.axes[axis])
    rank, valid = _inside(rank, lambda own: (own >= 1) & (own <= last) & (own % 1 == 0), 1.0)
    return _position(rank), valid


def ranked(array: Array, rank: Any, axis: str) -> Any:
    position, valid = _rank(array, rank, axis)
    return where(valid, pick(_descending(array, axis), axis, position), np.nan)


def _no_such_rank(application: Application, at: dict[str, Any]) -> str:
    *_, array, rank, axis = application.arguments
    among = counted(len(array.axes[axis]), short(axis))
    return f"finds no rank {show(cell(rank, at), 'count')} among {among}"


def _place_of_rank(array: Array, rank: Any, axis: str) -> tuple[Any, Flags]:
    """The position of a rank among the rising labels."""
    position, valid = _rank(array, rank, axis)
    others, labels, data = along(array.by_label(axis), axis)
    order = pick(Array({**others, axis: labels}, np.argsort(-data, kind="stable")), axis, position)
    return order if isinstance(order, Array) else int(_floats(order)), valid


def _value_at_rank(wanted: Array, array: Array, rank: Any, axis: str) -> Any:
    place, valid = _place_of_rank(array, rank, axis)
    axes = {**wanted.axes, axis: np.sort(array.axes[axis])}
    return where(valid, pick(Array(axes, aligned(wanted, axes)), axis, place), np.nan)


def _quantile(array: Array, share: Any, axis: str) -> Any:
    share, valid = _inside(share, lambda own: (own >= 0) & (own <= 1), 0.0)
    rank = subtract(count(array, axis), multiply(share, count(array, axis) - 1))
    low, high = (ranked(array, rounded(rank), axis) for rounded in (floor, ceiling))
    between = add(low, multiply(subtract(rank, floor(rank)), subtract(high, low)))
    return where(valid, between, np.nan)


def _size(array: Array, level: Any, axis: str, boundary: Any = "fractional") -> tuple[Any, Flags]:
    last = len(array.axes[axis])
    size = multiply(Fraction(last), subtract(_ONE, level))
    size = _snapped(size) if is_float(size) else size
    size, valid = _inside(size, lambda own: (own > 0) & (own <= last), 1.0)
    if boundary != "fractional":
        size = ceiling(size) if boundary == "up" else greatest(_ONE, floor(size))
    return size, valid


def tail_size(*arguments: Any) -> Any:
    size, valid = _size(*arguments)
    return where(valid, size, np.nan)


def tail_mean(array: Array, level: Any, axis: str, *boundary: Any) -> Any:
    size, valid = _size(array, level, axis, *boundary)
    size = size.in_floats if isinstance(size, Array) else float(size)
    ordered, last = _descending(array, axis), _position(size)
    # Summing the gaps below the greatest value keeps a tail of equal values exact.
    gaps = Array(ordered.axes, ordered.data - ordered.data[..., :1])
    summed = pick(Array(gaps.axes, gaps.data.cumsum(-1)), axis, last)
    surplus = multiply(subtract(ceiling(size), size), pick(gaps, axis, last))
    mean = add(pick(ordered, axis, 0), divide(subtract(summed, surplus), size))
    return where(valid, mean, np.nan)


def tail_mask(array: Array, level: Any, axis: str, *boundary: Any) -> Any:
    size, valid = _size(array, level, axis, *boundary)
    edge = pick(_descending(array, axis), axis, _position(size))
    inside, tied = where(above(array, edge), 1.0, 0.0), where(equal(array, edge), 1.0, 0.0)
    share = divide(subtract(size, total(inside, axis)), total(tied, axis))
    return where(valid, add(inside, multiply(tied, share)), np.nan)


def _remark(application: Application) -> str:
    value, level, axis, *boundary = application.arguments
    if len(value.axes) > 1 or isinstance(level, Array):
        return ""
    value = value.in_floats
    mask = tail_mask(value, level, axis, *boundary)
    noun, labels, weights = short(axis), mask.axes[axis], mask.data
    worst_first = np.argsort(-value.floats, kind="stable")
    inside = labels[worst_first][weights[worst_first] == 1]
    partial = labels[(weights > 0) & (weights < 1)]
    size = fixed(tail_size(*application.arguments), 4, trim=True)
    text = f"The tail is the greatest {size} of {counted(len(labels), noun)}"
    text += f": {listed(inside, most=_NAMED)}." if len(inside) else "."
    if len(partial):
        share = fixed(weights[weights < 1].max(), 4, trim=True)
        text += f" On its boundary, each with weight {share}: {listed(partial, most=_NAMED)}."
    return text


def _whole_size(application: Application) -> list[Any]:
    return (
        [tail_size(*application.arguments)] if {"up", "down"} & {*application.arguments[3:]} else []
    )


def _members(application: Application) -> list[Any]:
    """Which values are in the tail, if trial values can change their order."""
    if not any(map(is_trial, application.arguments[0].axes)):
        return _whole_size(application)
    return [above(application.result, 0.0), equal(application.result, 1.0)]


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


def _value_at_rank_type(wanted: Type, array: Type, rank: Type, axis: Type) -> Type:
    result = _ranked_type(wanted, rank, axis)
    return replace(result, axes=result.axes | reduced(array, axis).axes)


FAMILY = (
    Function(
        "ranked",
        "ranked(a, rank, axis)",
        "The value at a rank, where rank 1 is the greatest. The rank may be an array.",
        THREE,
        _ranked_type,
        ranked,
        reads=(whole(2), KEY, AXIS),
        gives="float",
        undefined=_no_such_rank,
    ),
    Function(
        "value_at_rank",
        "value_at_rank(b, a, rank, axis)",
        "The value of b where a has a rank. Of tied values, the earlier label ranks first.",
        range(4, 5),
        _value_at_rank_type,
        _value_at_rank,
        reads=(whole(3), whole(3), KEY, AXIS),
        gives="float",
        undefined=_no_such_rank,
        state=lambda application: _place_of_rank(*application.arguments[1:])[:1],
    ),
    Function(
        "quantile",
        "quantile(a, share, axis)",
        "A quantile, interpolated as by Excel's PERCENTILE.INC.",
        THREE,
        _mean_type,
        _quantile,
        reads=(whole(2), KEY, AXIS),
        gives="float",
        undefined="needs a quantile to be from 0% to 100%",
    ),
    Function(
        "tail_mean",
        "tail_mean(a, level, axis, boundary)",
        "The mean of the greatest (1 - level) share of the values.",
        range(3, 5),
        _mean_type,
        tail_mean,
        reads=_OF_A_TAIL,
        gives="float",
        undefined=_NO_TAIL,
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
        reads=_OF_A_TAIL,
        makes=2,
        gives="float",
        undefined=_NO_TAIL,
        remark=_remark,
        state=_members,
    ),
    Function(
        "tail_size",
        "tail_size(a, level, axis, boundary)",
        "How many values the tail holds.",
        range(3, 5),
        _size_type,
        tail_size,
        reads=(whole(2, role="labels"), VALUE, AXIS, SINGLE),
        undefined=_NO_TAIL,
        state=_whole_size,
    ),
)
