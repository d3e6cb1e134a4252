"""Arrays with named axes, which line up by name and label and never by position."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from c3rules.core.errors import Error, listed

Data = NDArray[Any]
Axes = Mapping[str, Data]

MOST_CELLS = ContextVar("MOST_CELLS", default=500_000_000)
"""The largest array that lining up may imply."""

TRIAL = "~"
"""Starts the name of an axis that holds trial values of one scalar, so that many calculations run
as one. Along such axes exact numbers stay exact, as each would in a calculation of its own."""


@dataclass(frozen=True, eq=False)
class Array:
    """Values with the labels of each axis.

    A company's numbers are float64. A parameter's table holds exact fractions (dtype object), and
    an array of choices holds their codes.
    """

    axes: Axes
    data: Data

    @cached_property
    def floats(self) -> Data:
        return self.data.astype(np.float64, copy=False)

    @cached_property
    def exact(self) -> bool:
        """Whether arithmetic with it keeps exact numbers exact."""
        return self.data.dtype.kind != "f" and all(axis.startswith(TRIAL) for axis in self.axes)

    def first(self) -> dict[str, Any]:
        """Of an array of flags, the labels of the first that holds."""
        position = np.unravel_index(int(np.argmax(self.data)), self.data.shape)
        return {axis: own[i] for (axis, own), i in zip(self.axes.items(), position, strict=True)}

    def ordered(self, axes: Sequence[str]) -> Array:
        """The same array, with these axes first."""
        order = {axis: self.axes[axis] for axis in (*axes, *self.axes) if axis in self.axes}
        return Array(order, aligned(self, order))


def located(at: Mapping[str, Any]) -> str:
    """Labels in words: `scenario 7, year 3`."""
    return ", ".join(f"{short(axis)} {label}" for axis, label in at.items() if axis[0] != TRIAL)


def short(name: str) -> str:
    """A name without its module."""
    return name.rpartition(".")[2]


def module_of(name: str) -> str:
    return name.partition(".")[0]


def joint_axes(values: Sequence[object]) -> dict[str, Data]:
    """The axes of all the arrays among `values`, with the first one's order of labels.

    The longest comes last, where NumPy is fastest.
    """
    axes: dict[str, Data] = {}
    for value in values:
        if isinstance(value, Array):
            for axis, labels in value.axes.items():
                axes.setdefault(axis, labels)
    if (cells := math.prod(map(len, axes.values()))) > MOST_CELLS.get():
        raise Error(
            f"An array by {listed(map(short, axes))} would have {cells:,} cells.",
            f"The most is {MOST_CELLS.get():,}. Sum over one axis before bringing in the next.",
        )
    return dict(sorted(axes.items(), key=lambda item: len(item[1]))) if len(axes) > 1 else axes


def aligned(array: Array, axes: Axes, *, floats: bool = False) -> Data:
    """The array's data in the order of `axes`, with length 1 along those that it lacks."""
    data = array.floats if floats else array.data
    for position, (axis, labels) in enumerate(array.axes.items()):
        wanted = axes[axis]
        if labels is not wanted and not np.array_equal(labels, wanted):
            data = data.take(_positions(axis, labels, wanted), position)
    if (own := list(array.axes)) == list(axes):
        return data
    data = data.transpose([own.index(axis) for axis in axes if axis in array.axes])
    return data.reshape([len(axes[axis]) if axis in array.axes else 1 for axis in axes])


def _positions(axis: str, labels: Data, wanted: Data) -> list[int]:
    index = {label: position for position, label in enumerate(labels.tolist())}
    if odd := sorted(index.keys() ^ set(wanted.tolist()), key=str):
        name = short(axis)
        raise Error(
            f"Two arrays do not have the same {name} labels: one has {len(wanted):,} and the "
            f"other {len(labels):,}, and only one of them has {name} {listed(odd, most=4)}.",
            f"Give both the same {name} labels, in any order.",
        )
    return [index[label] for label in wanted.tolist()]
