"""A value in a workbook: the text of a formula for each of its cells."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import product
from typing import Any

import numpy as np

from c3rules.core.arrays import Axes

At = Mapping[str, Any]
"""A label for each of some axes."""


class NotLive(Exception):
    """A formula that a spreadsheet cannot hold, so that its result stands as a value."""


@dataclass(frozen=True, eq=False)
class Grid:
    axes: Axes
    cell: Callable[[At], str]
    span: Callable[[str, At], str | None] = lambda axis, at: None
    """The range that holds every label of an axis, where those cells stand together."""

    def along(self, axis: str, at: At) -> list[str]:
        return [self.cell({**at, axis: label}) for label in self.axes[axis].tolist()]

    def without(self, axis: str) -> Axes:
        if axis not in self.axes:
            raise NotLive
        return {name: labels for name, labels in self.axes.items() if name != axis}


def single(text: str) -> Grid:
    return Grid({}, lambda _: text)


MISSING = single("NA()")


def literal(value: object) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, str):
        return '"' + value.replace('"', '""') + '"'
    if isinstance(value, date):
        return f"DATE({value.year},{value.month},{value.day})"
    text = repr(float(value)).removesuffix(".0").upper()  # type: ignore[arg-type]
    return f"({text})" if text.startswith("-") else text


def fits(grid: Grid, axes: Axes) -> bool:
    shared = grid.axes.keys() & axes.keys()
    return all(np.array_equal(np.sort(grid.axes[a]), np.sort(axes[a])) for a in shared)


def joint(grids: Sequence[Grid]) -> Axes:
    axes: dict[str, Any] = {}
    for grid in grids:
        if not fits(grid, axes):
            raise NotLive
        axes = {**grid.axes, **axes}
    return axes


def combined(grids: Sequence[Grid], form: Callable[..., str]) -> Grid:
    return Grid(joint(grids), lambda at: form(*(grid.cell(at) for grid in grids)))


def everywhere(axes: Axes) -> Iterator[dict[str, Any]]:
    for labels in product(*(own.tolist() for own in axes.values())):
        yield dict(zip(axes, labels, strict=True))
