"""The values that a name can have, and their forms for people and for JSON."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date
from fractions import Fraction
from typing import Any, Literal

import numpy as np

from c3rules.core.arrays import Array, short
from c3rules.core.choices import CODE, words
from c3rules.core.numbers import fixed, percent

Scalar = Fraction | float | bool | str | date
Value = Scalar | Array
Unit = Literal["money", "ratio", "count", "flag", "choice", "date"]
NUMERIC: tuple[Unit, ...] = ("money", "ratio", "count")
_SHOWN_WHOLE = 30


class Summary(str):
    """Words that stand in a trace for an array that is not kept, or that is partly undefined."""


def cell(value: Any, at: Mapping[str, Any]) -> Any:
    """A value at the given labels, along those of the axes that it has them on."""
    if not isinstance(value, Array):
        return value
    axes, data = dict(value.axes), value.data
    for axis in at.keys() & axes.keys():
        if (found := np.flatnonzero(axes[axis] == at[axis])).size:
            data = data[(slice(None),) * list(axes).index(axis) + (found[0], ...)]
            del axes[axis]
    return Array(axes, data) if axes else (words(data) if data.dtype == CODE else data).item()


def same(first: object, second: object) -> bool:
    """Whether two values are equal, labels and all."""
    if isinstance(first, Array) and isinstance(second, Array):
        return labels_of(first) == labels_of(second) and np.array_equal(first.data, second.data)
    return first == second


def show(value: Value, unit: Unit) -> str:
    """A value for a sentence or a formula: cents where there are any."""
    if isinstance(value, Array):
        return _show_array(value, unit)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str | date):
        return str(value)
    if unit == "ratio":
        return percent(value)
    if unit == "money":
        return fixed(value, 2).removesuffix(".00")
    return fixed(value, 4, trim=True)


def _show_array(array: Array, unit: Unit) -> str:
    if array.data.size == 0:
        return "none"
    if array.data.ndim == 1 and array.data.dtype == object and array.data.size <= _SHOWN_WHOLE:
        (labels,) = array.axes.values()
        pairs = zip(labels.tolist(), array.data.tolist(), strict=True)
        return ", ".join(f"{label}: {show(item, unit)}" for label, item in pairs)
    if unit not in NUMERIC:
        return extent(array)
    low, high = float(array.floats.min()), float(array.floats.max())
    return f"{extent(array)}, from {show(low, unit)} to {show(high, unit)}"


def extent(array: Array) -> str:
    """An array's size in words: `200 scenarios by 30 years`."""
    return " by ".join(counted(len(labels), short(axis)) for axis, labels in array.axes.items())


def counted(count: int, noun: str) -> str:
    ending = "" if count == 1 else "es" if noun[-1] in "sx" else "s"
    return f"{count:,} {noun.replace('_', ' ')}{ending}"


def _holds_dates(array: Array) -> bool:
    return bool(array.data.size) and isinstance(array.data.flat[0], date)


def plain(value: Value) -> Any:
    """A value as Python programs expect it: a float, bool, str, date or NumPy array."""
    if isinstance(value, Array):
        if value.data.dtype == CODE:
            return words(value.data)
        numeric = value.data.dtype.kind in "fO" and not _holds_dates(value)
        return value.floats + 0.0 if numeric else value.data.copy()
    return float(value) + 0.0 if isinstance(value, Fraction | float) else value


def as_json(value: Value | None) -> Any:
    """A value for JSON: unrounded, with an array as nested lists."""
    if isinstance(value, Array):
        return (value.data.astype(str) if _holds_dates(value) else plain(value)).tolist()
    if isinstance(value, date):
        return value.isoformat()
    return None if value is None else plain(value)


def labels_of(array: Array) -> dict[str, list[Any]]:
    return {short(axis): labels.tolist() for axis, labels in array.axes.items()}
