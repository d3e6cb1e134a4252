"""A node's value in a kernel. A short axis is written out, and one long axis is a loop."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import Any

import numpy as np

from c3rules.backends.native.program import Address, Loop, Operation, Program, Type, Uncompilable
from c3rules.core.arrays import Array, Axes, Data, aligned
from c3rules.core.choices import code

SHORT_AXIS = 8
_MOST_WRITTEN_OUT = 128

Index = Mapping[str, int]
"""A position along each of some axes that are written out."""
Combine = Callable[[Operation, Operation], Operation]


@dataclass(frozen=True, slots=True)
class Element:
    value: Operation
    undefined: frozenset[Operation] = frozenset()
    """It is undefined where any of these flags holds, and `value` is then a finite stand-in."""


@dataclass(frozen=True)
class Lanes:
    axes: Axes
    """All but that of the rows, with rising labels."""
    written_out: tuple[str, ...]
    elements: Mapping[tuple[int, ...], Element]

    def at(self, index: Index) -> Element:
        return self.elements[tuple([index[axis] for axis in self.written_out])]


@dataclass
class Builder:
    """Makes a program, and lays out the numbers that it is given."""

    always_loops: frozenset[str]
    program: Program = field(default_factory=Program)
    arguments: list[Data] = field(default_factory=list)
    """Parameters and other values that are the same in every row. They make up buffer 0."""
    buffers: list[Any] = field(default_factory=lambda: [None])
    """A table, or what stands for a buffer that each block of rows has of its own."""
    width: int = 1
    """The most values that a row has in any node."""
    _loops: dict[tuple[str, bytes], Loop] = field(default_factory=dict)
    _argument_count: int = 0

    def loop(self, axis: str, labels: Data) -> Loop | None:
        if not len(labels):
            raise Uncompilable
        if axis not in self.always_loops and len(labels) <= SHORT_AXIS:
            return None
        return self._loops.setdefault((axis, labels.tobytes()), Loop(len(self._loops), len(labels)))

    def layout(self, axes: Axes) -> tuple[dict[str, Data], Loop | None]:
        """The axes in the order in which buffers hold them, with the loop's last, and that loop."""
        loops = {axis: loop for axis in axes if (loop := self.loop(axis, axes[axis]))}
        if len(loops) > 1:
            raise Uncompilable
        order = sorted(axes, key=lambda axis: (axis in loops, axis))
        return {axis: axes[axis] for axis in order}, next(iter(loops.values()), None)

    def indices(self, axes: Axes) -> Iterator[dict[str, int]]:
        ordered, loop = self.layout(axes)
        names = list(ordered)[: -1 if loop else None]
        if math.prod(len(axes[axis]) for axis in names) > _MOST_WRITTEN_OUT:
            raise Uncompilable
        for positions in product(*(range(len(axes[axis])) for axis in names)):
            yield dict(zip(names, positions, strict=True))

    def lanes(self, axes: Axes, element: Callable[[Index], Element]) -> Lanes:
        if not axes:
            return Lanes(axes, (), {(): element({})})
        indices = list(self.indices(axes))
        self.width = max(self.width, math.prod(map(len, axes.values())))
        return Lanes(axes, tuple(indices[0]), {tuple(i.values()): element(i) for i in indices})

    def addresses(self, axes: Axes, first: Address) -> Callable[[Index], Address]:
        """Where each element starts, in a buffer that holds an array with these axes."""
        ordered, _ = self.layout(axes)

        def address(index: Index) -> Address:
            position = 0
            for axis, labels in ordered.items():
                position = position * len(labels) + index.get(axis, 0)
            return Address(first.buffer, first.position + position, first.layout, first.stored_as)

        return address

    def loaded(self, axes: Axes, first: Address, type: Type) -> Lanes:
        address, loop = self.addresses(axes, first), self.layout(axes)[1]
        return self.lanes(axes, lambda i: Element(self.program.load(address(i), loop, type)))

    def buffer(self, content: Any) -> int:
        for number, known in enumerate(self.buffers):
            if known is content:
                return number
        self.buffers.append(content)
        return len(self.buffers) - 1

    def uniform(self, value: Any) -> Lanes:
        """A value that is the same in every row. A single flag is written into the program."""
        if isinstance(value, bool):
            return single(self.program.yes if value else self.program.no)
        if not isinstance(value, Array):
            value = Array({}, np.asarray(code(value) if isinstance(value, str) else value))
        axes, _ = self.layout({axis: np.sort(labels) for axis, labels in value.axes.items()})
        first = Address(0, self._argument_count, "uniform")
        self.arguments.append(aligned(value, axes).astype(np.float64).ravel())
        self._argument_count += value.data.size
        return self.loaded(axes, first, "flag" if value.data.dtype == bool else "number")

    def argument(self, number: float) -> Operation:
        return self.uniform(float(number)).at({}).value

    def elementwise(self, parts: Sequence[Lanes], compute: Callable[..., Element]) -> Lanes:
        return self.lanes(joint(parts), lambda index: compute(*(part.at(index) for part in parts)))

    def along(self, lanes: Lanes, axis: str, index: Index) -> list[Element]:
        """Each element along an axis, or along a loop the one that stands for them all."""
        if self.loop(axis, lanes.axes[axis]):
            return [lanes.at(index)]
        return [lanes.at({**index, axis: n}) for n in range(len(lanes.axes[axis]))]

    def first_turn(self, loop: Loop) -> Operation:
        return self.program.make("first turn", type="flag", loop=loop)

    def running(
        self,
        terms: Sequence[Operation],
        loop: Loop | None,
        initial: Operation,
        combine: Combine,
        *,
        backward: bool = False,
    ) -> list[Operation]:
        """What combining the terms so far gives at each of them."""
        if loop:
            carried = self.program.carry(initial, loop, backward=backward)
            carried.update = combine(carried, terms[0])
            return [carried.update]
        found = [terms[-1 if backward else 0]]
        for term in terms[-2::-1] if backward else terms[1:]:
            found.append(combine(found[-1], term))
        return found[::-1] if backward else found

    def undefined_anywhere(
        self, elements: Sequence[Element], loop: Loop | None
    ) -> frozenset[Operation]:
        """What is read whole along an axis must be defined, and finite, all along it."""
        program = self.program
        for element in elements:
            program.watch(element.value)
        flags = frozenset[Operation]().union(*(element.undefined for element in elements))
        if not (inside := {flag for flag in flags if loop and flag.loop is loop}):
            return flags
        (ever,) = self.running([program.any_of(inside)], loop, program.no, program.either)
        return flags - inside | {program.last(ever)}


def single(value: Operation, *undefined: Operation) -> Lanes:
    return Lanes({}, (), {(): Element(value, frozenset(undefined))})


def joint(parts: Sequence[Lanes]) -> dict[str, Data]:
    axes: dict[str, Data] = {}
    for part in parts:
        for axis, labels in part.axes.items():
            known = axes.setdefault(axis, labels)
            if known is not labels and not np.array_equal(known, labels):
                raise Uncompilable
    return axes


def without(axes: Axes, *dropped: str) -> dict[str, Data]:
    return {axis: labels for axis, labels in axes.items() if axis not in dropped}
