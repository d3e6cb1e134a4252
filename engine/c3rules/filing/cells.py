"""Turns runs of cells into numbers and labels, and says which cell is at fault."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from c3rules.core.arrays import Data, short
from c3rules.core.errors import Error, Place, listed
from c3rules.core.numbers import exact
from c3rules.core.values import NUMERIC
from c3rules.rulebook.definitions import Axis, Definition
from c3rules.rulebook.domain import Domain, label

Locate = Callable[[int], Place]

_ANY_NUMBER = Domain("count")


def values(cells: Sequence[Any], definition: Definition, locate: Locate, scale: float = 1) -> Data:
    domain, name = definition.domain, definition.name
    if domain.unit not in NUMERIC:
        return np.array(_each(cells, lambda cell: domain.read(name, cell), locate))
    numbers = _plain_numbers(cells)
    if numbers is None:
        numbers = np.array(_each(cells, lambda cell: float(_ANY_NUMBER.read(name, cell)), locate))  # type: ignore[arg-type]
    numbers = numbers * scale
    if not np.all(inside := domain.holds(numbers)):
        row = int(np.argmin(inside))
        _each([numbers[row]], lambda cell: domain.within(name, exact(cell)), lambda _: locate(row))
    return numbers


def _plain_numbers(cells: Sequence[Any]) -> Data | None:
    """All the cells at once, if each is a finite number with nothing around it."""
    kinds = {cells.dtype.type} if isinstance(cells, np.ndarray) else set(map(type, cells))
    if kinds == {str} and "_" in "".join(cells):
        return None
    if all(issubclass(kind, str | int | float | np.integer | np.floating) for kind in kinds):
        with suppress(ValueError, OverflowError):
            numbers = np.array(cells, dtype=np.float64)
            if bool not in kinds and np.isfinite(numbers).all():
                return numbers
    return None


def _each(cells: Sequence[Any], read: Callable[[Any], Any], locate: Locate) -> list[Any]:
    found: list[Any] = []
    try:
        for cell in cells:
            if cell is None or not str(cell).strip():
                raise Error("This cell is empty.", "Fill it in. Write 0 where the value is zero.")
            found.append(read(cell))
    except Error as error:
        raise error.placed(locate(len(found))) from None
    return found


def labels(cells: Sequence[Any], axis: Axis, locate: Locate) -> tuple[Data, Data]:
    """The axis's labels in order, and the position among them of each cell."""
    found = _each(cells, label, locate)
    kinds = Counter(map(type, found))
    noun = short(axis.name)
    if str in kinds and not axis.keep_order and (axis.first is not None or int in kinds):
        row = next(row for row, one in enumerate(found) if isinstance(one, str))
        mend = "Remove a total or a note. Otherwise, number it like the others."
        raise Error(f"Expected a {noun} number, and found '{found[row]}'.", mend, locate(row))
    if len(kinds) > 1:
        found = list(map(str, found))
    ordered = list(dict.fromkeys(found)) if axis.keep_order else sorted(set(found))
    if axis.first is not None:
        _require_run(ordered, axis, lambda one: locate(found.index(one)))
    index = {one: position for position, one in enumerate(ordered)}
    return np.array(ordered), np.array([index[one] for one in found], dtype=np.intp)


def _require_run(ordered: list[Any], axis: Axis, locate: Callable[[Any], Place]) -> None:
    noun = short(axis.name)
    for expected, found in enumerate(ordered, axis.first or 0):
        if found != expected:
            start = listed(range(axis.first or 0, (axis.first or 0) + 3), "and then")
            raise Error(
                f"Expected {noun} {expected} next, and found {noun} {found}.",
                f"Number them {start} onward, with none before and none left out.",
                locate(found),
            )
