"""The native form of each function that looks in a table."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from c3rules.backends.native.arithmetic import greater, lesser
from c3rules.backends.native.lanes import Builder, Element, Index, Lanes, joint, without
from c3rules.backends.native.program import Operation, Program, Table, Uncompilable
from c3rules.core.arrays import Array, Data, aligned
from c3rules.core.choices import code
from c3rules.formula.functions.interpolation import NO_WEIGHT, PackedTable, packed, segments
from c3rules.formula.functions.shapes import numbered

_COMPARED = 8
"""Up to this many labels, a key is compared with each. More are searched by halves."""

Locate = Callable[[Operation], tuple[Operation, Operation]]
"""From a key, its position and whether it has one."""


class Words(Lanes):
    """A key that is a choice."""


def _gatherer(builder: Builder, values: Any, reach: int = 0) -> Callable[..., Operation]:
    """Reads a table at a position, plus an offset of up to `reach`. No read can leave the table."""
    table = np.ascontiguousarray(values, np.float64)
    if not reach < table.size < 2**31:
        raise Uncompilable
    buffer = builder.buffer(table)

    def gather(position: Operation, offset: int = 0) -> Operation:
        assert 0 <= offset <= reach
        return builder.program.make(
            "gather", position, detail=Table(buffer, table.size - reach, offset)
        )

    return gather


def _searcher(builder: Builder, rising: Data) -> Locate:
    """The position of the last value that is no more than a key."""
    program, count = builder.program, len(rising)
    steps = [2**n for n in reversed(range((count - 1).bit_length()))]
    value_at = _gatherer(builder, np.concatenate([rising, np.full(count, np.inf)]))
    edges = [builder.argument(value) for value in rising[: count if count <= _COMPARED else 1]]

    def locate(key: Operation) -> tuple[Operation, Operation]:
        position = program.constant(0)
        for number, edge in enumerate(edges[1:], 1):
            position = program.select(
                program.compare("<=", edge, key), program.constant(number), position
            )
        for step in steps if count > _COMPARED else ():
            further = program.make("+", position, program.constant(step))
            position = program.select(
                program.compare("<=", value_at(further), key), further, position
            )
        return position, program.compare("<=", edges[0], key)

    return locate


def _keys_of(labels: Data, key: Lanes) -> Data:
    """The number that a key is where it names each label. No key is NaN."""
    if isinstance(key, Words):
        return np.array([code(str(label)) for label in labels], np.float64)
    return labels.astype(np.float64) if labels.dtype.kind == "i" else np.full(len(labels), np.nan)


def _finder(builder: Builder, labels: Data, key: Lanes) -> Locate:
    program, keys = builder.program, _keys_of(labels, key)
    if np.isnan(keys).any() or not len(keys):
        raise Uncompilable
    if isinstance(key, Words):
        positions = np.full(int(keys.max()) + 2, -1.0)  # The last stands for any later code.
        positions[keys.astype(int)] = range(len(keys))
        position_of = _gatherer(builder, positions)

        def by_code(word: Operation) -> tuple[Operation, Operation]:
            position = position_of(word)
            return position, program.compare(">=", position, program.constant(0))

        return by_code
    if keys[-1] - keys[0] == len(keys) - 1:
        first, last = program.constant(keys[0]), program.constant(keys[-1])

        def by_offset(number: Operation) -> tuple[Operation, Operation]:
            nearest = lesser(program, greater(program, program.make("floor", number), first), last)
            return program.make("-", nearest, first), program.compare("==", nearest, number)

        return by_offset
    search, key_at = _searcher(builder, keys), _gatherer(builder, keys)

    def by_search(number: Operation) -> tuple[Operation, Operation]:
        position, _ = search(number)
        return position, program.compare("==", key_at(position), number)

    return by_search


def _looked_up(
    builder: Builder,
    table: Array,
    keys: dict[str, tuple[Lanes, Locate]],
    otherwise: Sequence[Lanes],
) -> Lanes:
    program = builder.program
    axes = {axis: np.sort(labels) for axis, labels in table.axes.items()}
    value_at = _gatherer(builder, aligned(table, axes))
    strides = {a: math.prod(table.data.shape[n + 1 :]) for n, a in enumerate(axes)}
    rest = without(axes, *keys)
    offsets = np.zeros([len(labels) for labels in rest.values()])
    for axis, positions in zip(rest, np.indices(offsets.shape), strict=True):
        offsets += strides[axis] * positions
    start = builder.uniform(Array(rest, offsets))
    parts = [start, *(key for key, _ in keys.values()), *otherwise]

    def element(index: Index) -> Element:
        undefined = builder.undefined_anywhere([part.at(index) for part in parts], None)
        place, found = start.at(index).value, program.yes
        located = [(a, locate(key.at(index).value)) for a, (key, locate) in keys.items()]
        for axis, (position, exists) in sorted(located, key=lambda one: bool(one[1][0].loop)):
            step = program.make("*", position, program.constant(strides[axis]))
            place = program.make("+", place, position if strides[axis] == 1 else step)
            found = program.both(found, exists)
        return _found_or(builder, found, Element(value_at(place), undefined), otherwise, index)

    return builder.lanes(joint(parts), element)


def _found_or(
    builder: Builder, found: Operation, element: Element, otherwise: Sequence[Lanes], index: Index
) -> Element:
    program = builder.program
    if not otherwise:
        return Element(element.value, element.undefined | {program.opposite(found)})
    value = program.select(found, element.value, otherwise[0].at(index).value)
    return Element(value, element.undefined)


def _in_own_row(builder: Builder, table: Lanes, key: Lanes, axis: str, *otherwise: Lanes) -> Lanes:
    """A look-up in a table that each row has of its own."""
    if axis in key.axes or len(otherwise) > 1 or axis in joint(otherwise):
        raise Uncompilable
    program, labels = builder.program, table.axes[axis]
    loop, names = (
        builder.loop(axis, labels),
        builder.uniform(Array({axis: labels}, _keys_of(labels, key))),
    )

    def element(index: Index) -> Element:
        elements, wanted = builder.along(table, axis, index), key.at(index)
        matches = [
            program.compare("==", n.value, wanted.value) for n in builder.along(names, axis, {})
        ]
        terms = [
            program.select(m, e.value, program.constant(0))
            for m, e in zip(matches, elements, strict=True)
        ]
        value = builder.running(
            terms, loop, program.constant(0), lambda a, b: program.make("+", a, b)
        )[-1]
        found = builder.running(matches, loop, program.no, program.either)[-1]
        value, found = (program.last(value), program.last(found)) if loop else (value, found)
        others = builder.undefined_anywhere([wanted, *(one.at(index) for one in otherwise)], None)
        undefined = builder.undefined_anywhere(elements, loop) | others
        return _found_or(builder, found, Element(value, undefined), otherwise, index)

    rest = Lanes(without(table.axes, axis), (), {})
    return builder.lanes(joint([rest, key, *otherwise]), element)


def _lookup(builder: Builder, table: Array | Lanes, *rest: Any) -> Lanes:
    if isinstance(table, Lanes):
        return _in_own_row(builder, table, *rest)
    keys = {
        axis: (key, _finder(builder, np.sort(table.axes[axis]), key))
        for key, axis in zip(rest[:-1:2], rest[1::2], strict=True)
    }
    return _looked_up(builder, table, keys, rest[len(rest) // 2 * 2 :])


def _band(builder: Builder, table: Array | Lanes, key: Lanes, axis: str) -> Lanes:
    if isinstance(table, Lanes) or not len(labels := numbered(table, axis)):
        raise Uncompilable
    return _looked_up(builder, table, {axis: (key, _searcher(builder, np.sort(labels)))}, ())


def _position(builder: Builder, nodes: Array | Lanes, value: Lanes, axis: str) -> Lanes:
    if isinstance(nodes, Lanes):
        raise Uncompilable
    program, (starts, labels, slopes) = builder.program, segments(nodes, axis)
    search, ends = _searcher(builder, starts), [builder.argument(starts[n]) for n in (0, -1)]
    start_at, label_at, slope_at = (_gatherer(builder, own) for own in (starts, labels, slopes))

    def element(given: Element) -> Element:
        program.watch(given.value)
        inside = lesser(program, greater(program, given.value, ends[0]), ends[1])
        place, _ = search(inside)
        rise = program.make("*", slope_at(place), program.make("-", inside, start_at(place)))
        return Element(program.make("+", rise, label_at(place)), given.undefined)

    return builder.elementwise([value], element)


def _place(
    program: Program, nodes: PackedTable, key: Operation, goes_on: Mapping[int, Operation]
) -> tuple[Operation, Operation]:
    make, constant = program.make, program.constant
    place, possible = constant(1 - nodes.least * nodes.digits[0][1]), program.yes
    for stride, step, greatest in nodes.digits:
        digit = make("floor", make("/", key, constant(stride)))
        key = make("-", key, make("*", digit, constant(stride)))
        place = make("+", place, make("*", digit, constant(step)))
        most = program.select(
            goes_on.get(stride, program.no), constant(greatest - 1), constant(greatest)
        )
        possible = program.both(possible, program.compare("<=", digit, most))
    possible = program.both(possible, program.compare(">", place, constant(0)))
    return place, program.both(possible, program.compare("==", key, constant(0)))


def _interpolate(
    builder: Builder, table: Array | Lanes, axis: str, key: Lanes, *pairs: Any
) -> Lanes:
    if isinstance(table, Lanes):
        raise Uncompilable
    program, nodes = builder.program, packed(table, axis, pairs[::2])
    make, zero, slight = program.make, program.constant(0), program.constant(NO_WEIGHT)
    steps = [nodes.step(int(stride)) for stride in pairs[::2]]
    value_at = _gatherer(builder, nodes.values, sum(steps))

    def blend(place: Operation, offset: int, dimensions: Sequence[tuple[Any, ...]]) -> Operation:
        if not dimensions:
            return value_at(place, offset)
        (step, counts, share), *inner = dimensions
        low, high = blend(place, offset, inner), blend(place, offset + step, inner)
        return program.select(counts, make("+", low, make("*", make("-", high, low), share)), low)

    def element(start: Element, *positions: Element) -> Element:
        lowest, dimensions = start.value, []
        for stride, step, position in zip(pairs[::2], steps, positions, strict=True):
            lower = make("floor", make("+", position.value, slight))
            share = make("-", position.value, lower)
            lowest = make("+", lowest, make("*", program.constant(stride), lower))
            dimensions.append((step, program.compare(">", share, slight), share))
        goes_on = {int(stride): own[1] for stride, own in zip(pairs[::2], dimensions, strict=True)}
        place, possible = _place(program, nodes, lowest, goes_on)
        value = blend(place, 0, dimensions)
        finite = program.compare("<", make("abs", value), program.constant(math.inf))
        found = program.both(finite, possible)
        undefined = builder.undefined_anywhere([start, *positions], None)
        return Element(program.select(found, value, zero), undefined | {program.opposite(found)})

    return builder.elementwise([key, *pairs[1::2]], element)


FORMS: dict[str, Callable[..., Lanes]] = {
    "lookup": _lookup,
    "band": _band,
    "position": _position,
    "interpolate": _interpolate,
}
