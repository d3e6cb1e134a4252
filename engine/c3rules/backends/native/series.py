"""The native form of each function along an axis other than the rows."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import cache, partial, reduce
from typing import Any

import numpy as np

from c3rules.backends.native.arithmetic import greater, lesser
from c3rules.backends.native.lanes import Builder, Element, Index, Lanes, joint, without
from c3rules.backends.native.program import Loop, Operation, Uncompilable
from c3rules.backends.native.summation import PARTS, added, rounded_once

_COMBINATIONS: dict[str, tuple[float, Callable[..., Operation]]] = {
    "add": (0, lambda program, *pair: program.make("+", *pair)),
    "multiply": (1, lambda program, *pair: program.make("*", *pair)),
    "greater": (-math.inf, greater),
    "lesser": (math.inf, lesser),
}


def _scan(
    builder: Builder, how: str, terms: Sequence[Operation], loop: Loop | None, backward: bool
) -> list[Operation]:
    program = builder.program
    if how == "both":
        return builder.running(terms, loop, program.yes, program.both)
    initial, combine = _COMBINATIONS[how]
    start = program.constant(initial)
    return builder.running(terms, loop, start, partial(combine, program), backward=backward)


def _sum(builder: Builder, terms: Sequence[Operation], loop: Loop | None) -> Operation:
    program = builder.program
    if loop:
        carried = [program.carry(program.constant(0), loop) for _ in range(PARTS)]
        updates = added(program, carried, terms[0])
        for part, update in zip(carried, updates, strict=True):
            part.update = update
        terms = [program.last(update) for update in updates]
    elif len(terms) > PARTS:
        terms = reduce(partial(added, program), terms, list[Operation]())
    return rounded_once(program, terms)


def _reduction(how: str, builder: Builder, array: Lanes, axis: str) -> Lanes:
    program, loop = builder.program, builder.loop(axis, array.axes[axis])

    def element(index: Index) -> Element:
        elements = builder.along(array, axis, index)
        terms = [one.value for one in elements]
        if how in ("sum", "mean"):
            value = _sum(builder, terms, loop)
        else:
            value = _scan(builder, how, terms, loop, False)[-1]
            value = program.last(value) if loop else value
        if how == "mean":
            value = program.make("/", value, program.constant(len(array.axes[axis])))
        return Element(value, builder.undefined_anywhere(elements, loop))

    return builder.lanes(without(array.axes, axis), element)


def _running(how: str, backward: bool, builder: Builder, array: Lanes, axis: str) -> Lanes:
    loop = builder.loop(axis, array.axes[axis])

    @cache
    def series(others: tuple[tuple[str, int], ...]) -> list[Element]:
        elements = builder.along(array, axis, dict(others))
        undefined = builder.undefined_anywhere(elements, loop)
        values = _scan(builder, how, [one.value for one in elements], loop, backward)
        return [Element(value, undefined) for value in values]

    def element(index: Index) -> Element:
        return series(tuple(pair for pair in index.items() if pair[0] != axis))[index.get(axis, 0)]

    return builder.lanes(array.axes, element)


def _stack(builder: Builder, axis: str, *pairs: Any) -> Lanes:
    labels, parts = zip(
        *sorted(zip(pairs[::2], pairs[1::2], strict=True), key=lambda pair: pair[0]), strict=True
    )
    if builder.loop(axis, np.array(labels)):
        raise Uncompilable

    def element(index: Index) -> Element:
        undefined = builder.undefined_anywhere([part.at(index) for part in parts], None)
        return Element(parts[index[axis]].at(index).value, undefined)

    return builder.lanes({**joint(parts), axis: np.array(labels)}, element)


def _rename(builder: Builder, array: Lanes, axis: str, other: str) -> Lanes:
    if builder.loop(axis, labels := array.axes[axis]) or builder.loop(other, labels):
        raise Uncompilable

    def element(index: Index) -> Element:
        elements = builder.along(array, axis, index)
        return Element(elements[index[other]].value, builder.undefined_anywhere(elements, None))

    return builder.lanes({**without(array.axes, axis), other: labels}, element)


FORMS: dict[str, Callable[..., Lanes]] = {
    "sum": partial(_reduction, "sum"),
    "mean": partial(_reduction, "mean"),
    "product": partial(_reduction, "multiply"),
    "highest": partial(_reduction, "greater"),
    "lowest": partial(_reduction, "lesser"),
    "all": partial(_reduction, "both"),
    "running_sum": partial(_running, "add", False),
    "running_product": partial(_running, "multiply", False),
    "remaining_sum": partial(_running, "add", True),
    "remaining_highest": partial(_running, "greater", True),
    "stack": _stack,
    "rename": _rename,
}
