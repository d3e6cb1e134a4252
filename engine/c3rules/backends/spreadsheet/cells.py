"""A value in a workbook: the text of a formula for each of its cells."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from itertools import accumulate, product
from typing import Any

from c3rules.core.arrays import Axes, same_labels

At = Mapping[str, Any]
"""A label for each of some axes."""

MOST_ARGUMENTS = _LONGEST_TEXT = 255
_MOST_CHARACTERS, _MOST_NESTED = 6_000, 60
"""Under Excel's 8,192 and 64, with room for longer addresses and for the test of the entries."""


class NotLive(Exception):
    """A formula that a spreadsheet cannot hold, so that its result stands as a value."""


@dataclass(frozen=True, eq=False)
class Cells:
    axes: Axes
    cell: Callable[[At], str]
    span: Callable[[str, At], str | None] = lambda axis, at: None
    """The range that holds every label of an axis, where those cells stand together."""

    def along(self, axis: str, at: At) -> list[str]:
        return [self.cell({**at, axis: label}) for label in self.axes[axis].tolist()]

    def without(self, axis: str) -> Axes:
        return {name: labels for name, labels in self.axes.items() if name != axis}

    def over(self, axes: Axes) -> Cells:
        """The same formulas at every label of some more axes."""
        return Cells({**self.axes, **axes}, self.cell) if axes else self

    @cached_property
    def first(self) -> str:
        """The formula of the first cell."""
        return next(map(self.cell, every_label({a: own[:1] for a, own in self.axes.items()})), "0")

    @cached_property
    def size(self) -> tuple[int, int]:
        """How long the first formula is, and how deeply its brackets nest."""
        depths = accumulate((mark == "(") - (mark == ")") for mark in self.first if mark in "()")
        return len(self.first), max(depths, default=0)

    def checked(self) -> Cells:
        """The same cells, if Excel takes such formulas."""
        if self.size[0] > _MOST_CHARACTERS or self.size[1] > _MOST_NESTED:
            raise NotLive
        return self


def single(text: str) -> Cells:
    return Cells({}, lambda _: text)


MISSING = single("NA()")


def bare(formula: str) -> str:
    """A formula without brackets around it. One that starts with a bracket is wholly within it."""
    return formula[1:-1] if formula[0] == "(" else formula


def literal(value: object) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, str):
        if len(value) > _LONGEST_TEXT:
            raise NotLive
        return '"' + value.replace('"', '""') + '"'
    if isinstance(value, date):
        return f"DATE({value.year},{value.month},{value.day})"
    text = repr(float(value)).removesuffix(".0").upper()  # type: ignore[arg-type]
    return f"({text})" if text.startswith("-") else text


def fits(cells: Cells, axes: Axes) -> bool:
    return all(
        same_labels(cells.axes[axis], axes[axis]) for axis in cells.axes.keys() & axes.keys()
    )


def joint(parts: Sequence[Cells]) -> Axes:
    axes: dict[str, Any] = {}
    for cells in parts:
        if not fits(cells, axes):
            raise NotLive
        axes = {**cells.axes, **axes}
    return axes


def combined(parts: Sequence[Cells], form: Callable[..., str]) -> Cells:
    return Cells(joint(parts), lambda at: form(*(cells.cell(at) for cells in parts)))


def only_if(conditions: Sequence[Cells], cells: Cells) -> Cells:
    """The cells, or #N/A unless each of some single flags holds."""
    tests = [test for test in dict.fromkeys(c.first for c in conditions) if test != "TRUE"]
    if not tests or cells is MISSING:
        return cells
    if len(tests) > MOST_ARGUMENTS:
        raise NotLive
    test = tests[0] if len(tests) == 1 else f"AND({','.join(tests)})"
    return Cells(cells.axes, lambda at: f"IF({test},{cells.cell(at)},NA())")


def every_label(axes: Axes) -> Iterator[dict[str, Any]]:
    for labels in product(*(own.tolist() for own in axes.values())):
        yield dict(zip(axes, labels, strict=True))
