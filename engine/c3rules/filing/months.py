"""Takes monthly paths to years."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from c3rules.core.arrays import Array
from c3rules.core.errors import Error
from c3rules.rulebook.definitions import Axis

MONTH = Axis("month", ("month", "time", "mo"), first=0)
MONTH_END = replace(MONTH, first=1)
"""A path with no month 0 has the end of each year, and not the start of the first."""


def yearly_axis(axes: Sequence[Axis], name: str) -> Axis:
    found = [axis for axis in axes if axis.first == 1]
    if len(found) != 1:
        raise Error(f"{name} is not by year, so it takes no monthly.", "Remove monthly.")
    return found[0]


def to_years(array: Array, year: Axis, way: str) -> Array:
    """Year t takes month 12(t - 1) as its start, 12t as its end, or the 12 from its start."""
    position = list(array.axes).index(MONTH.name)
    data = np.moveaxis(array.data, position, 0)
    if array.axes[MONTH.name][0] == 1:
        data = np.concatenate([np.full_like(data[:1], np.nan), data])
    years, over = divmod(len(data) - 1, 12)
    if over or not years:
        mend = "Give month 0 and then twelve months for each year."
        raise Error(f"This path ends at month {len(data) - 1}, within a year.", mend)
    by_year = data[:-1].reshape(years, 12, *data.shape[1:])
    taken = {"start": by_year[:, 0], "end": data[12::12], "average": by_year.mean(1)}[way]
    axes = dict(
        (year.name, np.arange(1, years + 1)) if name == MONTH.name else (name, own)
        for name, own in array.axes.items()
    )
    return Array(axes, np.moveaxis(taken, 0, position).copy())
