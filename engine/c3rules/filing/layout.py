"""Finds an array in a sheet: long, with a column for each axis, or wide along one of them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from c3rules.core.arrays import Array, Data, short
from c3rules.core.errors import Error, Place, listed
from c3rules.filing import cells
from c3rules.filing.sheets import Sheet
from c3rules.rulebook.definitions import Axis, Definition
from c3rules.rulebook.domain import label

WHOLE = "all"
"""The one label of an optional axis that a filing leaves out."""

_NUMBER = re.compile(r"[-+]?[0-9.][0-9.,eE+-]*")


@dataclass(frozen=True)
class Options:
    column: str | None = None
    id: str | None = None
    """The heading of the first axis's labels, where it is not a usual one."""
    scale: float = 1.0


def _folded(heading: str) -> str:
    return re.sub(r"[\s_]+", "", heading).lower()


class Layout:
    def __init__(
        self, sheet: Sheet, definition: Definition, axes: Sequence[Axis], options: Options
    ) -> None:
        self.sheet, self.definition, self.axes, self.options = sheet, definition, axes, options
        self.origin = sheet.name
        self.warnings: list[str] = []
        self.free = list(range(len(sheet.headings)))
        """The columns that have no use yet."""

    def array(self) -> Array:
        rows: dict[str, tuple[Data, Data]] = {}
        absent: list[Axis] = []
        for axis in self.axes:
            named = self.options.id if axis is self.axes[0] else None
            column = self.require(named) if named else self.take(axis.columns)
            if column is not None:
                locate = partial(self.sheet.place, column=column)
                rows[axis.name] = cells.labels(self.sheet.columns[column], axis, locate)
            elif axis.name in self.definition.domain.optional_axes:
                rows[axis.name] = np.array([WHOLE]), np.zeros(len(self.sheet.lines), np.intp)
            else:
                absent.append(axis)
        if len(self.axes) == 1 and absent:
            return self.unlabelled(absent[0])
        if not absent:
            return self.fill(rows, self.values(self.value_column()), {})
        if len(absent) == 1 and absent[0] is not self.axes[0]:
            return self.wide(rows, absent[0])
        noun = short(absent[0].name)
        mend = f"Head that column {noun}. The headings are {listed(self.sheet.headings, most=8)}."
        raise self.error(f"No column says which {noun} each row is for.", mend)

    def error(self, message: str, mend: str) -> Error:
        return Error(message, mend, Place(self.sheet.name))

    def take(self, names: Sequence[str]) -> int | None:
        """The one free column under any of these headings."""
        wanted = set(map(_folded, names))
        found = [i for i in self.free if _folded(self.sheet.headings[i]) in wanted]
        if len(found) > 1:
            twins = listed(self.sheet.headings[i] for i in found)
            raise self.error(f"The columns {twins} may be the same thing.", "Rename all but one.")
        if found:
            self.free.remove(found[0])
        return found[0] if found else None

    def require(self, heading: str) -> int:
        if (column := self.take([heading])) is None:
            mend = f"Its headings are {listed(self.sheet.headings, most=12)}."
            raise Error(f"{self.sheet.name} has no column {heading}.", mend)
        return column

    def value_column(self) -> int:
        if self.options.column:
            column: int | None = self.require(self.options.column)
        elif len(self.free) == 1:
            column = self.free.pop()
        else:
            column = self.take(["value", short(self.definition.name)])
        if column is None:
            others = listed((self.sheet.headings[i] for i in self.free), "or", most=12)
            mend = f"Add column: and one of {others}." if others else "Add a column of values."
            raise Error(f"It is unclear which column of {self.sheet.name} to read.", mend)
        if _NUMBER.fullmatch(heading := self.sheet.headings[column]):
            mend = "Put a row of headings above the data."
            raise self.error(f"The heading {heading} looks like data, not a heading.", mend)
        self.origin += f", column {heading}"
        self.origin += f", times {self.options.scale:g}" if self.options.scale != 1 else ""
        return column

    def values(self, column: int) -> Data:
        locate = partial(self.sheet.place, column=column)
        return cells.values(self.sheet.columns[column], self.definition, locate, self.options.scale)

    def unlabelled(self, axis: Axis) -> Array:
        data, noun = self.values(self.value_column()), short(axis.name)
        if self.free:
            self.warnings.append(
                f"{self.sheet.name} has no {noun} column, so its rows are numbered in order. If "
                f"a column names each {noun}, add id: and its heading."
            )
        first = 1 if axis.first is None else axis.first
        return Array({axis.name: np.arange(first, first + len(data))}, data)

    def wide(self, rows: dict[str, tuple[Data, Data]], axis: Axis) -> Array:
        headings = [self.sheet.headings[i] for i in self.free]
        noun = short(axis.name)
        if self.options.column or not any(isinstance(label(h), int) for h in headings):
            mend = f"Add a column {noun}, or head a column for each {noun} with its number."
            raise self.error(f"No column says which {noun} each value is for.", mend)
        top = Place(self.sheet.name, detail="row of headings")
        labels, positions = cells.labels(headings, axis, lambda _: top)
        if len(labels) < len(headings):
            twice = labels[np.bincount(positions).argmax()]
            raise Error(f"There are two columns for {noun} {twice}.", "Remove one.", top)
        block = np.column_stack([self.values(self.free[i]) for i in np.argsort(positions)])
        return self.fill(rows, block, {axis.name: labels})

    def fill(self, rows: dict[str, tuple[Data, Data]], block: Data, wide: dict[str, Data]) -> Array:
        """Put each row in its place, and see that each place has one row."""
        axes = {name: labels for name, (labels, _) in rows.items()}
        shape = tuple(map(len, axes.values()))
        slots = np.ravel_multi_index([positions for _, positions in rows.values()], shape)
        order = np.argsort(slots, kind="stable")
        if (repeats := np.flatnonzero(np.diff(slots[order]) == 0)).size:
            first, second = order[repeats[0] : repeats[0] + 2]
            raise Error(
                f"There is a second row for {_named(axes, slots[first])}.",
                f"Keep this one or the one on line {self.sheet.lines[first]}.",
                self.sheet.place(second),
            )
        if len(slots) < np.prod(shape):
            gap = np.argmin(np.append(slots[order], -1) == np.arange(len(slots) + 1))
            raise self.error(f"There is no row for {_named(axes, gap)}.", "Add it.")
        names = [*axes, *wide]
        data = block[order].reshape(shape + block.shape[1:])
        declared = {axis.name: (axes | wide)[axis.name] for axis in self.axes}
        return Array(declared, data.transpose([names.index(name) for name in declared]).copy())


def _named(axes: dict[str, Data], slot: np.intp) -> str:
    position = np.unravel_index(slot, tuple(map(len, axes.values())))
    pairs = zip(axes.items(), position, strict=True)
    return ", ".join(f"{short(name)} {ids[i]}" for (name, ids), i in pairs if ids[i] != WHOLE)
